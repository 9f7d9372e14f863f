#include "core/steel/pieces/weld_spec.h"

#include "core/base/text.h"
#include "core/geometry/path.h"
#include "core/steel/pieces/stated.h"
#include "core/steel/placeholder_text.h"

namespace gusset::steel {
namespace {

using WeldKind = WeldSpec::Kind;

WeldKind weldKindIn(const std::string& words)
{
    std::string text = " " + lowerCase(words) + " ";
    std::ranges::replace_if(
        text, [](char c) { return c == '-' || c == '_' || c == '(' || c == ')'; }, ' ');
    if (mentions(text, {"flare"}))
        return mentions(text, {"bevel"}) ? WeldKind::FlareBevel : WeldKind::FlareVee;
    static const std::vector<std::pair<WeldKind, std::vector<std::string_view>>> signs{
        {WeldKind::Fillet, {"fillet", "kehl", "hoeklas", "d'angle", "en ángulo", "d'angolo", "すみ肉", "隅肉", "角焊"}},
        {WeldKind::Bevel, {"bevel", " hv ", "halve v", "demi v", "レ形"}},
        {WeldKind::J, {" j ", " hu "}},
        {WeldKind::U, {" u "}},
        {WeldKind::Vee, {" v ", "v形"}},
        {WeldKind::Square, {"square", " i naht", " i naad", " i las"}},
        {WeldKind::Plug, {"plug", "slot", "lochnaht", "proplas", "bouchon"}},
        {WeldKind::Spot, {"spot", "punkt", "puntlas"}},
        {WeldKind::Seam, {"seam", "liniennaht"}},
        {WeldKind::Stud, {"stud", "bolzen"}},
        {WeldKind::Surfacing, {"surfacing", "auftrag"}},
        {WeldKind::Butt, {"butt", "groove", "stumpf", "stomp", "bout à bout", "突合"}},
    };
    for (const auto& [kind, own] : signs)
        if (std::ranges::any_of(own, [&](std::string_view sign) { return mentions(text, {sign}); }))
            return kind;
    return WeldKind::Unknown;
}

WeldSpec::Side sideOf(const std::string& words, double size, const std::string& sizeName)
{
    const std::string name = lowerCase(trimmed(sizeName));
    WeldSpec::Side side{weldKindIn(words), size};
    if (side.kind == WeldKind::Unknown && !isPlaceholderText(words) && lowerCase(words) != "undefined")
        side.words = words;
    if (side.kind == WeldKind::Fillet && (name == "a" || mentions(name, {"throat"})))
        side.gauge = WeldSpec::Gauge::Throat;
    else if (side.kind == WeldKind::Fillet && (name == "z" || mentions(name, {"leg"})))
        side.gauge = WeldSpec::Gauge::Leg;
    return side;
}

/// What the file calls the size, or the name of the property that gives it.
std::string sizeNameOf(const Part& part, double size)
{
    if (std::string name = statedText(part, {"SizeName", "Size prefix1"}); !name.empty())
        return name;
    for (const auto& [property, name] : {std::pair{"a", "a"}, {"z", "z"}, {"LegY", "z"}})
        if (std::abs(statedNumber(part, {property}).value_or(infinity) - size) < 0.01)
            return name;
    return {};
}

} // namespace

WeldSpec weldSpecOf(const Part& weld)
{
    const Weld made = weld.weld.value_or(Weld());
    const std::string groove = statedText(weld, {"Groove"});
    WeldSpec spec{.arrow =
                      sideOf(made.type + (groove.empty() ? "" : " " + groove), made.size, sizeNameOf(weld, made.size)),
                  .place = made.place,
                  .length = weld.length};
    const double otherSize = statedNumber(weld, {"Size2"}).value_or(0);
    if (mentions(lowerCase(statedText(weld, {"Sides"}) + groove), {"both", "double"}))
        spec.other = spec.arrow;
    else if (otherSize > 0 && statedNumber(weld, {"Size1"}) > 0)
        spec.other = sideOf(statedText(weld, {"Type2"}), otherSize, statedText(weld, {"Size prefix2"}));

    spec.isAllRound = mentions(lowerCase(statedText(weld, {"Edge/Around"})),
                               {"around", "rondom", "umlauf", "ringsum", "périph", "autour", "全周"});
    if (const auto* curves = weld.axis.as<Curves>())
        for (const Path& path : curves->paths) {
            spec.length += weld.length > 0 ? 0 : lengthOf(path);
            // A spot is drawn as a ring.
            spec.isAllRound = spec.isAllRound || (spec.length > 1 && path.size() > 2 &&
                                                  norm(path.front().point - path.back().point) < 0.1);
        }
    if (made.stitchLength > 0 && made.stitchSpacing > 0) {
        // IFC's e is the gap between two runs, as in ISO 2553.
        const bool isGap = statedValue(weld, {"e"}) || made.stitchSpacing <= made.stitchLength;
        spec.stitch = made.stitchLength;
        spec.pitch = made.stitchSpacing + (isGap ? made.stitchLength : 0);
    }
    return spec;
}

} // namespace gusset::steel

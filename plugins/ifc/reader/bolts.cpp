#include "plugins/ifc/reader/bolts.h"

#include "core/base/text.h"
#include "core/geometry/plane/outline.h"
#include "core/geometry/solid/body.h"
#include "core/geometry/solid/operands.h"
#include "plugins/ifc/reader/reading.h"

namespace gusset::ifc_reader {
namespace {

/// What exporters' own sets say of a fastener. Tekla has used the same names since version 16.
struct Stated {
    double hole = 0;
    Vec2 slot;
    std::optional<double> count;
    double fittings = 0;
    /// The names and standards, in lower case.
    std::string words;
};

void learn(const Property& property, Stated& stated)
{
    const std::string_view name = property.name;
    const auto* quantity = std::get_if<Quantity>(&property.value);
    const double length = quantity && quantity->measure == Measure::Length ? std::max(0.0, quantity->value) : 0;
    const auto* text = std::get_if<std::string>(&property.value);
    if (name == "Bolt hole diameter" || name == "BoltHoleDiameter" || name == "HoleDiameter" || name == "Hole Diameter")
        stated.hole = length;
    else if (name == "Slotted hole x")
        stated.slot.x = length;
    else if (name == "Slotted hole y")
        stated.slot.y = length;
    else if (name == "Bolt count")
        stated.count = numberIn(property.value);
    else if (name == "Nut count" || name == "Washer count")
        stated.fittings += numberIn(property.value).value_or(0);
    else if (text && (name == "Bolt standard" || name == "Bolt Name" || name == "BoltStandard" || name == "Standard" ||
                      name == "HeadShape"))
        stated.words += lowerCase(*text) + '\n';
}

Stated statedOf(const Part& fastener)
{
    Stated stated;
    for (const SharedProperties& set : fastener.properties)
        for (const Property& property : set->properties)
            learn(property, stated);
    stated.words += lowerCase(fastener.name + '\n' + fastener.description + '\n' + fastener.typeName);
    return stated;
}

/// Whether one of them stands in the text, and is not part of a longer word or number.
bool mentions(std::string_view text, std::initializer_list<std::string_view> words)
{
    const auto kindOf = [](char c) { return c >= '0' && c <= '9' ? 1 : c >= 'a' && c <= 'z' ? 2 : 0; };
    for (const std::string_view word : words)
        for (std::size_t at = text.find(word); at != std::string_view::npos; at = text.find(word, at + 1)) {
            const std::size_t end = at + word.size();
            if ((at == 0 || kindOf(text[at - 1]) != kindOf(word.front())) &&
                (end == text.size() || kindOf(text[end]) != kindOf(word.back())))
                return true;
        }
    return false;
}

/// The width of a plain rod or slot, by its box; 0 for any other solid.
double boreOf(const Shape& solid, Vec2 slot)
{
    constexpr double faceting = 0.04;
    std::vector<Vec2> sections;
    if (const auto* prism = solid.as<Extrusion>()) {
        sections = {boundsOf(prism->profile).size()};
    } else if (const auto* faces = solid.as<Faces>()) {
        const Vec3 size = boxOf(faces->points).size();
        sections = {{size.x, size.z}, {size.x, size.y}, {size.y, size.z}};
    }
    for (const Vec2 size : sections)
        for (const Vec2 round : {size - slot, size - Vec2{slot.y, slot.x}})
            if (round.x > 0 && std::abs(round.x - round.y) < faceting * round.x)
                return std::max(round.x, round.y);
    return 0;
}

/// Tekla draws a hole as a rod of the hole's size. A bolt has a thinner shank, and a wider head.
bool isOnlyHoles(const Part& fastener, const Stated& stated)
{
    if (stated.count == 0 || stated.fittings > 0 || !fastener.body)
        return stated.count == 0;
    const double diameter = fastener.bolt->diameter;
    double size = stated.hole;
    for (const Placed& member : gusset::membersOf({fastener.body})) {
        const double bore = boreOf(member.shape, stated.slot) * norm(member.transform.x);
        if (size == 0 && diameter > 0 && bore > diameter + 0.4)
            size = bore;
        if (size == 0 || std::abs(bore - size) > 0.04 * size)
            return false;
    }
    return true;
}

/// Tekla's bolts stand along Z where they are extruded, and along Y where they are faces.
Vec3 axisOf(const Shape& body)
{
    const std::vector<Placed> members = gusset::membersOf({body});
    const auto* prism = members.empty() ? nullptr : members.front().shape.as<Extrusion>();
    return prism ? (members.front().transform * prism->position).direction(prism->direction) : Vec3{0, 1, 0};
}

} // namespace

void readBoltHoles(Exporter exporter, Part& fastener)
{
    Bolt& bolt = fastener.bolt.value();
    const Stated stated = statedOf(fastener);
    const bool isStud = mentions(stated.words, {"stud", "studs", "shear connector", "nelson", "kopfbolzen", "13918"}) &&
                        !mentions(stated.words, {"stud bolt", "threaded"}) && stated.fittings == 0;
    if (bolt.kind == "Bolt" && isStud)
        bolt.kind = "Shear stud";
    bolt.isCountersunk =
        mentions(stated.words, {"countersunk", "csk", "senkschraube", "verzonken", "7969", "7991", "10642", "14399-7"});
    bolt.holeDiameter = stated.hole;
    if (stated.slot != Vec2{}) {
        const Transform axes = frameKeepingZ({}, axisOf(fastener.body), {1, 0, 0});
        bolt.slotRuns = {axes.x * stated.slot.x, axes.y * stated.slot.y};
    }
    const bool isTeklas = exporter == Exporter::Tekla || stated.hole > 0 || fastener.name == "Bolt assembly";
    bolt.isHoleOnly = isTeklas && !isStud && isOnlyHoles(fastener, stated);
}

} // namespace gusset::ifc_reader

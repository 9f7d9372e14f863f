#include "core/steel/recognise/statement.h"

#include "core/base/text.h"
#include "core/geometry/plane/outline.h"
#include "core/steel/cutting/cutouts.h"

#include <set>

namespace gusset::recognise {
namespace {

/// Files round lengths and widths to the millimetre or the sixteenth, and thicknesses more finely.
constexpr double roundedLength = 1;
constexpr double roundedThickness = 0.5;

/// Gusset's own sets, NIST's "PSet_Cutout" and those of AISC EM.11.
class CutoutSet {
public:
    explicit CutoutSet(const PropertySet& set) : set_(set) {}

    /// An Opening where it gives no cutout.
    FeatureParameters cutout() const
    {
        if (set_.name == "AISC_EM11_Pset_SkewedEnd")
            return Mitre{{}, number("SkewedAngleX"), number("SkewedAngleY")};
        if (set_.name == "AISC_EM11_Pset_CutCope")
            for (const char* kind : {"Notch", "Chamfer", "FlangeNotch", "FlangeChamfer"})
                if (number(std::string(kind) + "Length") > 0)
                    return sized(lowerCase(kind), kind);
        if (!isOwn())
            return Opening{};
        std::string kind = word("Cutout");
        std::erase_if(kind, [](char letter) { return letter == ' ' || letter == '_'; });
        if (kind == "mitre" || kind == "miter")
            return Mitre{corner(), number("SkewAngle1") + number("Angle1"), number("SkewAngle2") + number("Angle2")};
        const Vec3 normal{number("NormalX"), number("NormalY"), number("NormalZ")};
        if (kind == "cuttingplane" && norm(normal) > 0)
            return CuttingPlane{{number("PointX"), number("PointY"), number("PointZ")}, normalized(normal)};
        return sized(kind, "");
    }

    bool isOfRound(const Holes& holes) const
    {
        return isOwn() && holes.form == Holes::Form::Round &&
               std::abs(number("Diameter") - holes.height) <= roundedThickness;
    }
    double threadPitch() const { return std::max(0.0, number("ThreadPitch")); }

    void addFactsTo(Holes& holes) const
    {
        if (!isOwn())
            return;
        const Property* derived = findProperty(set_.properties, "Derived");
        holes.isDerived = derived && derived->value == PropertyValue(true);
        if (!isOfRound(holes))
            return;
        holes.threadPitch = threadPitch();
        holes.countersinkDepth = std::max(0.0, number("CountersinkDepth"));
        holes.countersinkAngle = number("CountersinkAngle");
    }

private:
    bool isOwn() const { return !set_.isForeign && set_.name.starts_with("Cutout"); }

    FeatureParameters sized(const std::string& kind, const std::string& prefix) const
    {
        const double length = number(prefix + "Length");
        const double size = number(prefix + (kind.starts_with("flange") ? "Width" : "Depth"));
        const double radius = std::max(0.0, number(prefix + "Radius"));
        if (!(length > 0 && size > 0))
            return Opening{};
        if (kind == "notch")
            return Notch{corner(), length, size, radius};
        if (kind == "chamfer")
            return Chamfer{corner(), length, size};
        if (kind == "flangenotch")
            return FlangeNotch{corner(), length, size, radius};
        if (kind == "flangechamfer")
            return FlangeChamfer{corner(), length, size};
        return Opening{};
    }

    Corner corner() const
    {
        const Property* original = findProperty(set_.properties, "OriginalFace");
        return {word("TopOrBottomEdge") != "bottom_edge", word("StartOrEndFace") != "end_face",
                word("LeftOrRightHand") != "right_hand",
                !original || (original->value != PropertyValue(false) && word("OriginalFace") != "f")};
    }

    double number(const std::string& name) const
    {
        const Property* property = findProperty(set_.properties, name);
        const auto* quantity = property ? std::get_if<Quantity>(&property->value) : nullptr;
        return quantity && std::isfinite(quantity->value) ? quantity->value : 0;
    }

    std::string word(const char* name) const
    {
        const Property* property = findProperty(set_.properties, name);
        return property ? lowerCase(displayText(property->value)) : std::string();
    }

    const PropertySet& set_;
};

/// Those of Gusset and NIST come first, since they name their corner.
std::vector<FeatureParameters> cutoutsOf(const Item& item)
{
    std::vector<FeatureParameters> cutouts;
    for (const bool isForeign : {false, true})
        for (const SharedProperties& set : item.properties)
            if (set->isForeign == isForeign)
                if (FeatureParameters cutout = CutoutSet(*set).cutout(); !std::holds_alternative<Opening>(cutout))
                    cutouts.push_back(std::move(cutout));
    return cutouts;
}

Corner* cornerIn(FeatureParameters& cutout)
{
    return std::visit(
        [](auto& cut) -> Corner* {
            if constexpr (requires { cut.corner; })
                return &cut.corner;
            return nullptr;
        },
        cutout);
}

} // namespace

const Bar* Statement::bar() const
{
    return cutting::barOf(section);
}

bool Statement::hasSection(const Profile& drawn) const
{
    if (const Bar* own = cutting::barOf(drawn))
        return hasThickness(std::min(own->depth, own->width)) && hasWidth(std::max(own->depth, own->width));
    // Programs leave out fillets, and draw a round as an octagon.
    return isRolled() && std::abs(areaOf(drawn) / areaOf(section) - 1) < 0.2 &&
           std::abs(perimeterOf(drawn) / perimeterOf(section) - 1) < 0.1;
}

bool Statement::hasThickness(double drawn) const
{
    return bar() && std::abs(std::min(bar()->depth, bar()->width) - drawn) < roundedThickness;
}

bool Statement::hasWidth(double drawn) const
{
    return bar() && std::abs(std::max(bar()->depth, bar()->width) - drawn) < roundedLength;
}

bool Statement::hasLength(double drawn) const
{
    return length > 0 && std::abs(length - drawn) < roundedLength;
}

Digest Statement::digest() const
{
    const Digest named = digestOf(section);
    std::string text = toText(named.high) + ' ' + toText(named.low) + ' ' + toText(length) + (isPlate ? "P" : "M");
    for (const std::vector<FeatureParameters>* list : {&cutouts, &ofFeature})
        for (const FeatureParameters& cutout : *list) {
            text += ';';
            for (const Property& property : describe(cutout).properties)
                text += displayText(property.value) + ',';
        }
    return digestOf(text);
}

Statement statementOf(const Part& part, Profile namedSection)
{
    // Equal parts state lengths that differ by round-off.
    Statement statement{std::move(namedSection), std::round(part.length * 10) / 10, part.className == "Plate",
                        cutoutsOf(part)};
    for (const Feature& feature : part.features) {
        statement.ofFeature.emplace_back();
        if (const std::vector<FeatureParameters> own = cutoutsOf(feature); !own.empty())
            statement.cutouts.push_back(statement.ofFeature.back() = own.front());
    }
    return statement;
}

Holes withStatedFacts(Holes holes, const Feature& opening)
{
    for (const SharedProperties& set : opening.properties)
        CutoutSet(*set).addFactsTo(holes);
    return holes;
}

std::optional<double> threadStatedOn(const Part& part, const Holes& holes)
{
    std::set<double> pitches;
    for (const SharedProperties& set : part.properties)
        if (const CutoutSet stated(*set); stated.isOfRound(holes))
            pitches.insert(stated.threadPitch());
    return pitches.size() > 1 ? std::nullopt : std::optional(pitches.empty() ? 0 : *pitches.begin());
}

std::vector<FeatureParameters> atEachCorner(const FeatureParameters& cutout)
{
    if (!cutting::cornerOf(cutout))
        return {cutout};
    const bool hasHand = std::holds_alternative<FlangeNotch>(cutout) || std::holds_alternative<FlangeChamfer>(cutout);
    std::vector<FeatureParameters> all(hasHand ? 8 : 4, cutout);
    for (std::size_t i = 0; i < all.size(); ++i) {
        Corner& corner = *cornerIn(all[i]);
        corner.start ^= (i & 1) != 0;
        corner.top ^= (i & 2) != 0;
        corner.left ^= (i & 4) != 0;
    }
    return all;
}

} // namespace gusset::recognise

#include "plugins/ifc/reader/styles.h"

#include "plugins/ifc/reader/placements.h"

namespace gusset::ifc_reader {
namespace {

using drafting::LineStyle;

/// Of a text that gives none, in mm on paper.
constexpr double usualTextHeight = 2.5;

/// An IfcSizeSelect in mm; empty where it is a ratio or a word.
std::optional<double> readLength(const Value& size, const Units& units)
{
    if (!size)
        return {};
    if (size.kind() == Value::Kind::Reference)
        return size.instance()["ValueComponent"].real() * sizeInSi(size.instance()["UnitComponent"].instance()) * 1000;
    const bool isLength =
        size.typeName().empty() || units.convert(1, Name::of(size.typeName())).measure == Measure::Length;
    return isLength ? std::optional(units.length(size)) : std::nullopt;
}

/// From IFC4 on a style may say that its sizes are on paper.
double scaleOf(const Instance& style, const Paper& paper)
{
    return style.find("ModelOrDraughting").logical().value_or(true) ? 1 : paper.scale;
}

/// In mm on paper.
std::vector<double> predefinedDashes(const std::string& name)
{
    if (name == "chain")
        return {7, 1, 1, 1};
    if (name == "chain double dash")
        return {7, 1, 1, 1, 1, 1};
    if (name == "dashed")
        return {4, 1.5};
    return name == "dotted" ? std::vector{1.0, 1.0} : std::vector<double>();
}

/// Empty where the pattern is left to the layer. `scale` is that of the style.
std::optional<std::vector<double>> readDashes(const Value& reference, double scale, const Paper& paper)
{
    if (!reference)
        return std::vector<double>();
    Instance font = reference.instance();
    std::optional<double> stated;
    if (font.is("IfcCurveStyleFontAndScaling")) {
        stated = font["CurveFontScaling"].real();
        const Value inner = font.find("CurveFont");
        font = (inner ? inner : font["CurveStyleFont"]).instance();
    }
    std::vector<double> dashes;
    if (font.is("IfcCurveStyleFont")) {
        scale *= stated.value_or(1);
        for (const Value pattern : font["PatternList"])
            dashes.insert(dashes.end(), {paper.units.length(pattern.instance()["VisibleSegmentLength"]),
                                         paper.units.length(pattern.instance()["InvisibleSegmentLength"])});
    } else {
        const std::string name = lowerCase(font["Name"].text());
        if (name == "by layer")
            return {};
        dashes = predefinedDashes(name);
        scale = stated.value_or(paper.scale);
    }
    double period = 0;
    for (double& dash : dashes)
        period += dash = std::max(dash * scale, 0.0);
    return std::isnormal(period) ? dashes : std::vector<double>();
}

void readFont(const Instance& font, double scale, const Units& units, drafting::TextStyle& style)
{
    const Value families = font.find("FontFamily");
    style.font = families.size() > 0 ? (*families.begin()).text() : font["Name"].text();
    if (style.font == "sans-serif" || font.is("IfcDraughtingPreDefinedTextFont"))
        style.font.clear();
    if (const auto size = readLength(font.find("FontSize"), units); size > 0)
        style.height = *size * scale;
    const std::string weight = font.find("FontWeight").text();
    const std::string face = lowerCase(font.find("FontStyle").text() + weight + font.find("ItemReference").text());
    style.isBold = face.find("bold") != std::string::npos || parseNumber(weight).value_or(0) >= 600;
    style.isItalic = face.find("italic") != std::string::npos || face.find("oblique") != std::string::npos;
}

} // namespace

std::vector<Instance> stylesIn(const Value& list)
{
    std::vector<Instance> styles;
    for (const Value reference : list) {
        if (reference.kind() != Value::Kind::Reference)
            continue;
        const Instance style = reference.instance();
        if (!style.is("IfcPresentationStyleAssignment")) {
            styles.push_back(style);
            continue;
        }
        for (const Value inner : style["Styles"])
            if (inner.kind() == Value::Kind::Reference)
                styles.push_back(inner.instance());
    }
    return styles;
}

std::optional<Colour> readColour(const Value& reference)
{
    // In the order of the bits red, green and blue.
    static constexpr std::array<std::string_view, 8> predefined{"black", "red",     "green", "yellow",
                                                                "blue",  "magenta", "cyan",  "white"};
    if (!reference)
        return {};
    const Instance colour = reference.instance();
    if (colour.is("IfcColourRgb")) {
        const auto share = [&](Name channel) {
            return static_cast<float>(std::clamp(colour[channel].real(), 0.0, 1.0));
        };
        return Colour{share("Red"), share("Green"), share("Blue")};
    }
    const auto bits = std::ranges::find(predefined, lowerCase(colour["Name"].text())) - predefined.begin();
    if (bits == std::ssize(predefined))
        return {};
    return Colour{static_cast<float>(bits & 1), static_cast<float>(bits >> 1 & 1), static_cast<float>(bits >> 2)};
}

LineStyle readLineStyle(const Instance& style, const LineStyle& ofLayer, const Paper& paper)
{
    const double scale = scaleOf(style, paper);
    const Value given = style["CurveWidth"];
    const std::optional<double> width = readLength(given, paper.units);
    return {readColour(style["CurveColour"]),
            width   ? std::max(*width, 0.0) * scale
            : given ? ofLayer.width
                    : 0,
            readDashes(style["CurveFont"], scale, paper).value_or(ofLayer.dashes)};
}

drafting::TextStyle readTextStyle(const Instance& literal, const std::optional<Instance>& style, const Paper& paper)
{
    drafting::TextStyle read{.height = usualTextHeight * paper.scale};
    if (const Value font = literal.find("Font"))
        readFont(font.instance(), 1, paper.units, read);
    if (!style)
        return read;

    std::vector<Instance> details = stylesIn(style->find("TextStyles"));
    if (const Value detail = style->find("TextStyle"))
        details.push_back(detail.instance());
    for (const Instance& detail : details)
        if (const auto height = readLength(detail.find("BoxHeight"), paper.units); height > 0)
            read.height = *height;
    if (const Value font = style->find("TextFontStyle"))
        readFont(font.instance(), scaleOf(*style, paper), paper.units, read);
    const Value appearance = style->find("TextCharacterAppearance");
    const Value ink = appearance ? appearance : style->find("CharacterGlyphAppearance");
    read.colour = readColour(ink && ink.instance().is("IfcTextStyleForDefinedFont") ? ink.instance()["Colour"] : ink);
    return read;
}

Vec2 readVector(const Value& reference, const Units& units)
{
    const Instance vector = reference.instance();
    return inPlane(readDirection(vector["Orientation"]) * units.length(vector["Magnitude"]));
}

drafting::Hatch readHatch(const Instance& hatching, const Paper& paper, const Scope& scope)
{
    const double given = hatching["HatchLineAngle"].real();
    drafting::Hatch hatch{readLineStyle(hatching["HatchLineAppearance"].instance("IfcCurveStyle"), {}, paper),
                          given * angleUnitFor(std::abs(given), scope)};
    if (const Value next = hatching["StartOfNextHatchLine"]; next.kind() == Value::Kind::Reference) {
        const Vec2 step =
            readVector(next.instance().is("IfcVector") ? next : next.instance()["RepeatFactor"], paper.units);
        const double across = std::abs(cross({std::cos(hatch.angle), std::sin(hatch.angle)}, step));
        hatch.spacing = across > samePoint ? across : norm(step);
    } else {
        hatch.spacing = std::abs(paper.units.length(next));
    }
    if (hatch.spacing < samePoint)
        reject(hatching, tr("has no spacing"));
    for (const Name attribute : std::array<Name, 2>{"PatternStart", "PointOfReferenceHatchLine"})
        if (const Value point = hatching[attribute])
            hatch.start = inPlane(paper.units.point(point));
    return hatch;
}

drafting::Layer readLayer(const Instance& assignment, const Paper& paper)
{
    drafting::Layer layer{assignment["Name"].text(),
                          assignment["Description"].text(),
                          agrees(assignment.find("LayerOn")),
                          {readColour(assignment.find("LayerColour")),
                           readLength(assignment.find("LayerCurveWidth"), paper.units).value_or(0),
                           readDashes(assignment.find("LayerCurveFont"), 1, paper).value_or(std::vector<double>())}};
    for (const Instance& style : stylesIn(assignment.find("LayerStyles")))
        if (style.is("IfcCurveStyle"))
            layer.style = readLineStyle(style, {}, paper);
    return layer;
}

} // namespace gusset::ifc_reader

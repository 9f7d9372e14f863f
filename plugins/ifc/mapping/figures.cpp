#include "plugins/ifc/mapping/figures.h"

#include "core/drafting/flatten.h"
#include "core/drafting/lettering.h"
#include "core/geometry/plane/outline.h"
#include "plugins/ifc/mapping/curves.h"

namespace gusset::ifc {
namespace {

using namespace drafting;

constexpr auto terminators = std::to_array<std::string_view>(
    {"blanked arrow", "blanked box", "blanked dot", "dimension origin", "filled arrow", "filled box", "filled dot",
     "integral symbol", "open arrow", "slash", "unfilled arrow"});
constexpr auto markers =
    std::to_array<std::string_view>({"asterisk", "circle", "dot", "plus", "square", "triangle", "x"});
constexpr auto dimensionSymbols =
    std::to_array<std::string_view>({"arc length", "conical taper", "counterbore", "countersink", "depth", "diameter",
                                     "plus minus", "radius", "slope", "spherical diameter", "spherical radius"});

Vec2 inPlane(Vec3 point)
{
    return {point.x, point.y};
}

/// IFC2x2 styles drafting by the subtypes of IfcStyledItem. Later programs read the plain one best.
Name occurrenceOr(const Output& out, Name occurrence)
{
    return out.since(Schema::Ifc2x3) ? Name("IfcStyledItem") : occurrence;
}

Ref writeLiteral(Output& out, const Text& text)
{
    constexpr std::array alignments{"bottom-left",  "bottom-middle", "bottom-right", "middle-left", "center",
                                    "middle-right", "top-left",      "top-middle",   "top-right"};
    const char* alignment =
        alignments.at(3 * static_cast<std::size_t>(text.upright) + static_cast<std::size_t>(text.across));
    const bool isIfc2x2 = !out.since(Schema::Ifc2x3);
    // Since IFC2x3 a text without a box is deprecated.
    const bool hasBox = text.extent != Vec2() || !isIfc2x2;
    const Vec2 size = text.extent != Vec2() || !hasBox ? text.extent : boxOf(text).size();
    const Ref extent = !hasBox ? Ref()
                               : out.writer.shared("IfcPlanarExtent", {{"SizeInX", out.units.length(size.x)},
                                                                       {"SizeInY", out.units.length(size.y)}});
    return out.writer.add(hasBox ? Name("IfcTextLiteralWithExtent") : Name("IfcTextLiteral"),
                          {{"Literal", text.text},
                           {"Placement", out.axes(text.frame)},
                           {"Path", Enum{"RIGHT"}},
                           ifPresent("Extent", extent),
                           ifPresent(isIfc2x2 ? Name("Alignment") : Name("BoxAlignment"), alignment),
                           ifPresent("Font", isIfc2x2 ? writeFontOfIfc2x2(out, text.style) : Ref())});
}

Ref writeSymbolItem(Output& out, const Symbol& symbol)
{
    const auto isAmong = [&](const auto& names) { return std::ranges::count(names, symbol.name) > 0; };
    const Name entity = isAmong(terminators)        ? Name("IfcPreDefinedTerminatorSymbol")
                        : isAmong(markers)          ? Name("IfcPreDefinedPointMarkerSymbol")
                        : isAmong(dimensionSymbols) ? Name("IfcPreDefinedDimensionSymbol")
                                                    : Name("IfcExternallyDefinedSymbol");
    const Ref definition =
        out.writer.shared(entity, {{"Name", symbol.name.empty() ? "Symbol" : out.label(symbol.name)}});
    const Transform& frame = symbol.frame;
    const double width = out.positiveLength(norm(frame.x));
    const double height = out.positiveLength(norm(frame.y));
    const Ref target = out.writer.shared(width == height ? Name("IfcCartesianTransformationOperator2D")
                                                         : Name("IfcCartesianTransformationOperator2DnonUniform"),
                                         {{"Axis1", out.direction(normalized(inPlane(frame.x)))},
                                          {"Axis2", out.direction(normalized(inPlane(frame.y)))},
                                          {"LocalOrigin", out.point(inPlane(frame.origin))},
                                          {"Scale", width},
                                          ifPresent("Scale2", height)});
    return out.writer.add("IfcDefinedSymbol", {{"Definition", definition}, {"Target", target}});
}

/// The styled items that IFC4 repeats.
std::vector<Ref> writeTile(Output& out, const Symbol& symbol)
{
    std::vector<Ref> items;
    for (const Graphic& piece : flatten(std::array{Graphic{symbol}})) {
        if (const auto* stroke = std::get_if<Stroke>(&piece.figure))
            items.push_back(applyStyle(out, writeCurve(out, *stroke), writeLineStyle(out, stroke->style)));
        else if (const auto* text = std::get_if<Text>(&piece.figure))
            items.push_back(writeText(out, *text).occurrence);
        else
            items.push_back(writeArea(out, std::get<Area>(piece.figure)).front().occurrence);
    }
    return items;
}

Ref writeTiles(Output& out, const Tiling& tiling, const Transform& frame)
{
    step::Writer& writer = out.writer;
    const Ref first = writeVector(out, inPlane(frame.direction({tiling.firstStep.x, tiling.firstStep.y, 0})));
    const Ref second = writeVector(out, inPlane(frame.direction({tiling.secondStep.x, tiling.secondStep.y, 0})));
    std::vector<Ref> tiles;
    for (Symbol symbol : tiling.tile) {
        symbol.frame = frame * symbol.frame;
        if (out.since(Schema::Ifc4)) {
            std::ranges::copy(writeTile(out, symbol), std::back_inserter(tiles));
            continue;
        }
        const Ref occurrence = applyStyle(out, writeSymbolItem(out, symbol), writeSymbolStyle(out, symbol.colour),
                                          "IfcAnnotationSymbolOccurrence");
        tiles.push_back(writer.add("IfcFillAreaStyleTileSymbolWithStyle", {{"Symbol", occurrence}}));
    }
    const Datum pattern = out.since(Schema::Ifc4)
                              ? Datum::list({first, second})
                              : Datum(writer.shared("IfcTwoDirectionRepeatFactor",
                                                    {{"RepeatFactor", first}, {"SecondRepeatFactor", second}}));
    return writer.add("IfcFillAreaStyleTiles",
                      {{"TilingPattern", pattern}, {"Tiles", Datum::list(asSet(tiles))}, {"TilingScale", 1.0}});
}

Styled writeFilled(Output& out, const Region& region, const std::vector<Ref>& fills)
{
    const Ref outer = writeLoop(out, region.outer);
    std::vector<Ref> holes;
    for (const Loop& hole : region.holes)
        holes.push_back(writeLoop(out, hole));
    holes = asSet(std::move(holes));
    std::erase(holes, outer);
    const bool isIfc2x2 = !out.since(Schema::Ifc2x3);
    if (isIfc2x2)
        holes.insert(holes.begin(), outer);
    const Ref area = out.writer.add("IfcAnnotationFillArea",
                                    {ifPresent("OuterBoundary", outer),
                                     {isIfc2x2 ? Name("Boundaries") : Name("InnerBoundaries"), Datum::list(holes)}});
    if (fills.empty())
        return {area};
    return {area,
            applyStyle(out, area, writeFillStyle(out, fills), occurrenceOr(out, "IfcAnnotationFillAreaOccurrence"),
                       {ifPresent("FillStyleTarget", isIfc2x2 ? out.point(Vec2()) : Ref())})};
}

/// A fill of IFC is opaque, so a pale one is given as it looks on white.
Colour onWhite(const Colour& colour)
{
    const auto mixed = [&](float channel) { return 1 - (1 - channel) * colour.opacity; };
    return {mixed(colour.red), mixed(colour.green), mixed(colour.blue)};
}

/// The geometry and the styles of a callout's pieces. All that can fail is done before any of them becomes an
/// occurrence, since a dimension curve must not stand alone.
struct CalloutItems {
    std::vector<std::pair<Ref, Ref>> lines, extensionLines, symbols, texts;

    CalloutItems(Output& out, const Callout& callout)
    {
        for (const Stroke& line : callout.lines)
            lines.emplace_back(writeCurve(out, line), writeLineStyle(out, line.style));
        for (const Stroke& line : callout.extensionLines)
            extensionLines.emplace_back(writeCurve(out, line), writeLineStyle(out, line.style));
        for (const Symbol& symbol : callout.terminators)
            symbols.emplace_back(writeSymbolItem(out, symbol), writeSymbolStyle(out, symbol.colour));
        for (const Text& text : callout.texts)
            texts.emplace_back(writeLiteral(out, text), writeTextStyle(out, text.style));
    }
};

/// Whether the callout's first terminator is at the start of its dimension line. One with two has one at each end.
bool beginsAtOrigin(const Callout& callout)
{
    const std::vector<Vec3> points = pointsOf(callout.lines.front(), 1);
    const Vec3 tip = callout.terminators.front().frame.origin;
    return norm(tip - points.front()) <= norm(tip - points.back());
}

} // namespace

bool isFlat(const Transform& frame)
{
    return std::abs(frame.origin.z) < flatness && std::abs(frame.x.z) <= 1e-9 * norm(frame.x) &&
           std::abs(frame.y.z) <= 1e-9 * norm(frame.y);
}

bool isFlat(const Stroke& stroke)
{
    const auto* bezier = std::get_if<Bezier>(&stroke.curve);
    return bezier ? std::ranges::all_of(bezier->points, [](Vec3 point) { return std::abs(point.z) < flatness; })
                  : isFlat(std::get<Path>(stroke.curve));
}

bool isSkew(const Transform& frame)
{
    return !(std::abs(dot(frame.x, frame.y)) < 1e-6 * norm(frame.x) * norm(frame.y));
}

bool isDefinedSymbol(const Symbol& symbol)
{
    return symbol.content.empty() && isFlat(symbol.frame) && !isSkew(symbol.frame);
}

Ref writeCurve(Output& out, const Stroke& stroke)
{
    if (const auto* bezier = std::get_if<Bezier>(&stroke.curve))
        return writeBezier(out, *bezier, isFlat(stroke));
    return writePath(out, std::get<Path>(stroke.curve), {.isFlat = isFlat(stroke), .isOwn = true}).ref;
}

Styled writeText(Output& out, const Text& text)
{
    const Ref style = writeTextStyle(out, text.style);
    const Ref literal = writeLiteral(out, text);
    return {literal, applyStyle(out, literal, style, occurrenceOr(out, "IfcAnnotationTextOccurrence"))};
}

Styled writeDefinedSymbol(Output& out, const Symbol& symbol)
{
    const Ref item = writeSymbolItem(out, symbol);
    if (!symbol.colour)
        return {item};
    return {item, applyStyle(out, item, writeSymbolStyle(out, symbol.colour),
                             occurrenceOr(out, "IfcAnnotationSymbolOccurrence"))};
}

std::vector<Styled> writeArea(Output& out, const Area& area)
{
    const bool isFromBehind = area.frame.z.z < 0;
    const Placement2 placement{inPlane(area.frame.origin), inPlane(area.frame.x) * (isFromBehind ? -1 : 1),
                               isFromBehind};
    const Region region = transformed(area.region, placement);
    std::vector<Ref> fills;
    if (area.fill)
        fills.push_back(writeColour(out, onWhite(*area.fill)));
    for (const Hatch& hatch : area.hatches) {
        const Vec2 along = placement.direction({std::cos(hatch.angle), std::sin(hatch.angle)});
        fills.push_back(writeHatching(
            out, {hatch.line, std::atan2(along.y, along.x), hatch.spacing, placement.point(hatch.start)}));
    }
    std::vector<Styled> written;
    // No style may have both hatches and tiles.
    if (!area.hatches.empty() && !area.tilings.empty())
        written.push_back(writeFilled(out, region, std::exchange(fills, {})));
    for (const Tiling& tiling : area.tilings)
        fills.push_back(writeTiles(out, tiling, area.frame));
    written.push_back(writeFilled(out, region, fills));
    return written;
}

Ref writeCallout(Output& out, const Callout& callout)
{
    const CalloutItems pieces(out, callout);
    const bool isDimension = callout.kind != Callout::Kind::Leader && !pieces.lines.empty();
    std::vector<Ref> contents;
    const auto add = [&](const std::pair<Ref, Ref>& piece, Name entity, Fields more = {}) {
        contents.push_back(applyStyle(out, piece.first, piece.second, entity, more));
    };
    // A dimension has one line of its own, and at most two extension lines and two terminators. More are plain.
    constexpr Name plainCurve = "IfcAnnotationCurveOccurrence";
    for (std::size_t i = 0; i < pieces.lines.size(); ++i)
        add(pieces.lines[i], isDimension && i == 0 ? Name("IfcDimensionCurve") : plainCurve);
    for (std::size_t i = 0; i < pieces.extensionLines.size(); ++i)
        add(pieces.extensionLines[i], !isDimension || i < 2 ? Name("IfcProjectionCurve") : plainCurve);
    for (std::size_t i = 0; i < pieces.symbols.size(); ++i) {
        if (isDimension && i < 2)
            add(pieces.symbols[i], "IfcDimensionCurveTerminator",
                {{"AnnotatedCurve", contents.front()},
                 {"Role", Enum{beginsAtOrigin(callout) == (i == 0) ? "ORIGIN" : "TARGET"}}});
        else if (!isDimension && !pieces.lines.empty())
            add(pieces.symbols[i], "IfcTerminatorSymbol", {{"AnnotatedCurve", contents.front()}});
        else
            add(pieces.symbols[i], "IfcAnnotationSymbolOccurrence");
    }
    for (const auto& text : pieces.texts)
        add(text, "IfcAnnotationTextOccurrence", {{"Name", isDimension ? "dimension value" : ""}});

    constexpr std::array<Name, 4> dimensions{"IfcLinearDimension", "IfcAngularDimension", "IfcRadiusDimension",
                                             "IfcDiameterDimension"};
    return out.writer.add(isDimension ? dimensions.at(static_cast<std::size_t>(callout.kind))
                                      : Name("IfcDraughtingCallout"),
                          {{"Contents", Datum::list(contents)}});
}

} // namespace gusset::ifc

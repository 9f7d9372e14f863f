#include "plugins/ifc/reader/graphics.h"

#include "core/drafting/flatten.h"
#include "core/geometry/path.h"
#include "core/geometry/plane/outline.h"

#include <utility>

namespace gusset::ifc_reader {
namespace {

using namespace drafting;
using Graphics = std::vector<Graphic>;

/// Items and points beyond the file's own size, which only mapped items can make.
constexpr std::size_t maxGraphics = 2'000'000;
/// Of the marker for a point, in mm on paper.
constexpr double markerSize = 2;

/// What an item has from its styled items, or from what holds it.
struct Look {
    std::string layer;
    std::optional<Instance> line;
    std::optional<Instance> text;
    std::optional<Instance> fill;
    std::optional<Instance> symbol;
    std::optional<Colour> surface;
    /// Where a fill's pattern starts.
    Vec2 patternOrigin;
};

/// The XY plane, raised to the path if that is level, or else the path's own plane.
Transform planeOf(const Path& path)
{
    std::vector<Vec3> points;
    for (const PathPoint& step : path) {
        if (step.via)
            points.push_back(*step.via);
        points.push_back(step.point);
    }
    const Vec3 first = points.front();
    Vec3 normal;
    for (std::size_t i = 1; i < points.size(); ++i)
        normal = normal + cross(points[i - 1] - first, points[i] - first);
    return areParallel(normal, {0, 0, 1}) ? Transform{{0, 0, first.z}} : frameKeepingZ(first, normal, {1, 0, 0});
}

Loop loopOf(const Path& path, const Transform& toPlane)
{
    Loop loop = verticesOf(moved(path, toPlane));
    if (loop.size() > 1 && norm(loop.back().point - loop.front().point) < samePoint)
        loop.pop_back();
    return loop;
}

/// The largest border is the outer one. Its outline is empty if it encloses nothing.
Area areaWithin(const std::vector<Path>& borders)
{
    Area area{.frame = planeOf(borders.front())};
    std::vector<Loop> loops;
    for (const Path& border : borders)
        loops.push_back(loopOf(border, area.frame.inverse()));
    std::ranges::stable_sort(loops, {}, [](const Loop& loop) { return -std::abs(signedArea(loop)); });
    if (std::abs(signedArea(loops.front())) > samePoint * samePoint)
        area.region = makeRegion(loops.front(), {loops.begin() + 1, loops.end()});
    return area;
}

/// "top-left" and so on, or one of IFC2x2's words for the place along the line alone.
void align(Text& text, const std::string& alignment)
{
    const auto has = [&](std::string_view word) { return alignment.find(word) != std::string::npos; };
    if (alignment.empty())
        return;
    text.across = has("left") ? Text::Across::Left : has("right") ? Text::Across::Right : Text::Across::Centre;
    if (has("top"))
        text.upright = Text::Upright::Top;
    else if (alignment.starts_with("middle") || alignment == "center")
        text.upright = Text::Upright::Middle;
}

Callout::Kind calloutKindOf(const Instance& callout)
{
    static constexpr std::array<Name, 4> dimensions{"IfcLinearDimension", "IfcAngularDimension", "IfcRadiusDimension",
                                                    "IfcDiameterDimension"};
    return static_cast<Callout::Kind>(std::ranges::find_if(dimensions, [&](Name kind) { return callout.is(kind); }) -
                                      dimensions.begin());
}

class GraphicReader {
public:
    GraphicReader(const Reading& reading, const Paper& paper, Remarks& remarks, std::size_t& pieces)
        : reading_(reading), units_(reading.units), paper_(paper), remarks_(remarks), pieces_(pieces)
    {
    }

    Graphics readAll(const Instance& owner, const Value& items, const Look& outer, int depth)
    {
        // Old files may list a styled item beside the item that it styles.
        std::vector<std::uint64_t> listed;
        for (const Value item : items)
            listed.push_back(item.referenceId());
        std::ranges::sort(listed);

        const Look look = lookOf(owner, outer);
        Graphics graphics;
        for (const Value reference : items) {
            try {
                const Instance item = reference.instance();
                if (!item.is("IfcStyledItem") ||
                    (item["Item"] && !std::ranges::binary_search(listed, item["Item"].referenceId())))
                    read(item, look, depth + 1, graphics);
            } catch (const BadData& fault) {
                if (depth > 0 && dynamic_cast<const Excessive*>(&fault))
                    throw;
                remarks_.add(notices::badGraphic, fault.what());
            }
        }
        return graphics;
    }

private:
    void count(const Instance& item, std::size_t more)
    {
        checkExpansion(item, pieces_ += more, maxGraphics + 10 * reading_.file.size());
    }

    void addStyles(const Instance& styled, Look& look) const
    {
        for (const Instance& style : stylesIn(styled.find("Styles"))) {
            if (style.is("IfcCurveStyle"))
                look.line = style;
            else if (style.is("IfcTextStyle"))
                look.text = style;
            else if (style.is("IfcFillAreaStyle"))
                look.fill = style;
            else if (style.is("IfcSymbolStyle"))
                look.symbol = style;
        }
        if (const auto colour = reading_.figures.colourOf(styled))
            look.surface = colour;
        if (const Value target = styled.find("FillStyleTarget"))
            look.patternOrigin = inPlane(units_.point(target));
    }

    Look lookOf(const Instance& item, Look look) const
    {
        if (const auto layer = reading_.relations.first(item, Link::Layer))
            look.layer = (*layer)["Name"].text();
        for (const Instance& styled : reading_.relations.all(item, Link::Style))
            addStyles(styled, look);
        return look;
    }

    LineStyle lineStyleOf(const Look& look) const
    {
        const std::vector<Layer>& layers = reading_.model.layers;
        const auto layer = std::ranges::find(layers, look.layer, &Layer::name);
        const LineStyle ofLayer =
            layer == layers.end() ? LineStyle() : LineStyle{{}, layer->style.width, layer->style.dashes};
        return look.line ? readLineStyle(*look.line, ofLayer, paper_) : ofLayer;
    }

    std::optional<Colour> symbolColourOf(const Look& look) const
    {
        if (look.symbol)
            return readColour((*look.symbol)["StyleOfSymbol"]);
        return look.line ? readColour((*look.line)["CurveColour"]) : std::nullopt;
    }

    void read(const Instance& item, const Look& outer, int depth, Graphics& graphics)
    {
        checkNesting(item, depth);
        count(item, 1);
        Look look = lookOf(item, outer);
        if (item.is("IfcStyledItem")) {
            addStyles(item, look);
            read(item["Item"].instance(), look, depth + 1, graphics);
        } else if (item.is("IfcAnnotationSurface")) {
            read(item["Item"].instance(), look, depth + 1, graphics);
        } else if (item.is("IfcGeometricSet")) {
            std::ranges::move(readAll(item, item["Elements"], look, depth), std::back_inserter(graphics));
        } else if (item.is("IfcMappedItem")) {
            addMapped(item, look, depth, graphics);
        } else if (item.is("IfcCurve")) {
            graphics.push_back({readStroke(item, look), look.layer});
        } else if (item.is("IfcTextLiteral")) {
            graphics.push_back({readText(item, look), look.layer});
        } else if (item.is("IfcAnnotationFillArea")) {
            addArea(item, look, depth, graphics);
        } else if (item.is("IfcDraughtingCallout")) {
            graphics.push_back({readCallout(item, look, depth), look.layer});
        } else if (item.is("IfcDefinedSymbol")) {
            const Transform target = readOperator(item["Target"].instance(), units_);
            graphics.push_back({Symbol{item["Definition"].instance()["Name"].text(),
                                       target * scaling(units_.millimetres()), symbolColourOf(look)},
                                look.layer});
        } else if (item.is("IfcCartesianPoint")) {
            const Transform place{units_.coordinates(item["Coordinates"])};
            graphics.push_back(
                {Symbol{"plus", place * scaling(markerSize * paper_.scale), symbolColourOf(look)}, look.layer});
        } else {
            addSurface(item, look, graphics);
        }
    }

    static Transform scaling(double factor) { return {{}, {factor, 0, 0}, {0, factor, 0}, {0, 0, factor}}; }

    Path readPath(const Instance& curve)
    {
        Path path = pathOf(readCurve(curve, {units_, remarks_}));
        if (path.size() < 2)
            reject(curve, tr("has no length"));
        count(curve, path.size());
        return path;
    }

    Stroke readStroke(const Instance& curve, const Look& look)
    {
        Path path = readPath(curve);
        const bool isOneSpan =
            curve.is("IfcBSplineCurve") && curve.find("Knots").size() <= 2 &&
            curve["ControlPointsList"].size() == static_cast<std::size_t>(curve["Degree"].integer()) + 1;
        if (!isOneSpan)
            return {std::move(path), lineStyleOf(look)};
        Bezier bezier;
        for (const Value point : curve["ControlPointsList"])
            bezier.points.push_back(units_.point(point));
        readWeights(curve, curve.find("WeightsData"), bezier.weights);
        if (!bezier.weights.empty())
            bezier.weights.resize(bezier.points.size(), 1);
        return {std::move(bezier), lineStyleOf(look)};
    }

    /// Its Path is ignored: programs write LEFT and RIGHT alike for text that reads as usual.
    Text readText(const Instance& literal, const Look& look) const
    {
        Text text{.text = literal["Literal"].text(),
                  .frame = readFrame(literal["Placement"], units_),
                  .style = readTextStyle(literal, look.text, paper_)};
        if (text.text.find('\n') == std::string::npos)
            std::ranges::replace(text.text, '\r', '\n');
        std::erase(text.text, '\r');
        align(text, lowerCase(literal.find("BoxAlignment").text() + literal.find("Alignment").text()));
        if (const Value extent = literal.find("Extent"))
            text.extent = {units_.length(extent.instance()["SizeInX"]), units_.length(extent.instance()["SizeInY"])};
        return text;
    }

    /// One with a name or several graphics is a symbol. Any other only brings its content to a place.
    void addMapped(const Instance& item, const Look& look, int depth, Graphics& graphics)
    {
        const Instance map = item["MappingSource"].instance();
        const Instance content = map["MappedRepresentation"].instance("IfcRepresentation");
        const auto styled = reading_.relations.first(item, Link::Style);
        Symbol symbol{styled ? styled->find("Name").text() : std::string(),
                      readOperator(item["MappingTarget"].instance(), units_) * readFrame(map["MappingOrigin"], units_),
                      symbolColourOf(look), readAll(content, content["Items"], look, depth)};
        const bool isPlain = symbol.name.empty() && symbol.frame.isRigid() &&
                             (symbol.content.size() == 1 || symbol.frame == Transform{});
        if (isPlain)
            for (Graphic& graphic : symbol.content)
                graphics.push_back(transformed(std::move(graphic), symbol.frame));
        else if (!symbol.content.empty())
            graphics.push_back({std::move(symbol), look.layer});
    }

    Tiling readTiling(const Instance& tiles, Vec2 origin, int depth)
    {
        Tiling tiling;
        if (const Value pattern = tiles["TilingPattern"]; pattern.kind() == Value::Kind::List) {
            for (const Value step : pattern)
                tiling.firstStep = std::exchange(tiling.secondStep, readVector(step, units_));
        } else {
            const Value second = pattern.instance().find("SecondRepeatFactor");
            tiling.firstStep = readVector(pattern.instance()["RepeatFactor"], units_);
            tiling.secondStep = second ? readVector(second, units_) : perpendicular(tiling.firstStep);
        }
        const double scale = tiles["TilingScale"].realOr(1);
        if (std::abs(cross(tiling.firstStep, tiling.secondStep)) < samePoint * samePoint || scale <= 0)
            reject(tiles, tr("has no spacing"));

        const Transform frame = Transform{{origin.x, origin.y, 0}} * scaling(scale);
        Graphics pieces;
        for (const Value reference : tiles["Tiles"]) {
            const Value symbol = reference.instance().find("Symbol");
            read((symbol ? symbol : reference).instance(), {}, depth + 1, pieces);
        }
        Symbol others{.frame = frame};
        for (Graphic& piece : pieces) {
            if (auto* symbol = std::get_if<Symbol>(&piece.figure))
                tiling.tile.emplace_back(*symbol).frame = frame * symbol->frame;
            else
                others.content.push_back(std::move(piece));
        }
        if (!others.content.empty())
            tiling.tile.push_back(std::move(others));
        return tiling;
    }

    /// Its borders are drawn if it has a curve style, or nothing that fills it.
    void addArea(const Instance& item, const Look& look, int depth, Graphics& graphics)
    {
        std::vector<Path> borders;
        if (const Value outer = item.find("OuterBoundary"))
            borders.push_back(readPath(outer.instance()));
        for (const Name list : std::array<Name, 2>{"InnerBoundaries", "Boundaries"})
            for (const Value border : item.find(list))
                borders.push_back(readPath(border.instance()));
        Area area = borders.empty() ? Area() : areaWithin(borders);
        if (area.region.outer.empty())
            reject(item, tr("encloses no area"));

        area.fill = look.surface;
        if (look.fill)
            for (const Value reference : (*look.fill)["FillStyles"]) {
                const Instance fill = reference.instance();
                if (fill.is("IfcFillAreaStyleHatching")) {
                    Hatch& hatch = area.hatches.emplace_back(readHatch(fill, paper_, {units_, remarks_}));
                    hatch.start = hatch.start + look.patternOrigin;
                } else if (fill.is("IfcFillAreaStyleTiles")) {
                    area.tilings.push_back(readTiling(fill, look.patternOrigin, depth));
                } else if (fill.is("IfcExternallyDefinedHatchStyle")) {
                    remarks_.add(notices::badGraphic, faultIn(fill, tr("is a pattern that is not in the file")));
                } else {
                    area.fill = readColour(reference).value_or(Colour());
                }
            }
        const bool isFilled = area.fill || !area.hatches.empty() || !area.tilings.empty();
        if (isFilled)
            graphics.push_back({std::move(area), look.layer});
        if (look.line || !isFilled)
            for (Path& border : borders)
                graphics.push_back({Stroke{std::move(border), lineStyleOf(look)}, look.layer});
    }

    /// Each face is a filled area.
    void addSurface(const Instance& item, const Look& look, Graphics& graphics)
    {
        const Shape shape = solidOf(reading_.figures.ofItem(item));
        const auto* surface = shape.as<Faces>();
        if (!surface)
            rejectKind(item);
        count(item, surface->points.size());
        for (const Face& face : surface->faces) {
            std::vector<Path> borders;
            for (const auto& loop : face) {
                Path& border = borders.emplace_back();
                for (const std::uint32_t corner : loop)
                    border.push_back({surface->points[corner]});
            }
            Area area = areaWithin(borders);
            area.fill = look.surface.value_or(Colour{0.7F, 0.7F, 0.7F});
            if (!area.region.outer.empty())
                graphics.push_back({std::move(area), look.layer});
        }
    }

    Callout readCallout(const Instance& item, const Look& look, int depth)
    {
        Callout callout{calloutKindOf(item)};
        for (const Value reference : item["Contents"]) {
            const Instance content = reference.instance();
            Graphics pieces;
            read(content, look, depth + 1, pieces);
            for (Graphic& piece : pieces) {
                if (auto* stroke = std::get_if<Stroke>(&piece.figure)) {
                    auto& lines = content.is("IfcProjectionCurve") ? callout.extensionLines : callout.lines;
                    lines.insert(content.is("IfcDimensionCurve") ? lines.begin() : lines.end(), std::move(*stroke));
                } else if (auto* text = std::get_if<Text>(&piece.figure)) {
                    callout.texts.push_back(std::move(*text));
                } else if (auto* symbol = std::get_if<Symbol>(&piece.figure)) {
                    callout.terminators.push_back(std::move(*symbol));
                } else {
                    callout.terminators.push_back({.content = {std::move(piece)}});
                }
            }
        }
        return callout;
    }

    const Reading& reading_;
    const Units& units_;
    const Paper& paper_;
    Remarks& remarks_;
    std::size_t& pieces_;
};

} // namespace

std::vector<Graphic> readGraphics(const Reading& reading, const Instance& representation, const Paper& paper,
                                  Remarks& remarks, std::size_t& pieces)
{
    return GraphicReader(reading, paper, remarks, pieces).readAll(representation, representation["Items"], {}, 0);
}

} // namespace gusset::ifc_reader

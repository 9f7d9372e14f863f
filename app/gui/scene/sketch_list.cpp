#include "app/gui/scene/sketch_list.h"

#include "core/drafting/lettering.h"

#include <numeric>

namespace gusset::gui {
namespace {

using Figure = Sketch::Figure;

// All in pixels.
constexpr double leastTextHeight = 2.2;
constexpr double leastFigure = 0.4;
constexpr double widestHairline = 1.5;
constexpr double leastDashPeriod = 3;
constexpr double pickReach = 4;

constexpr double mostDashesToAChord = 2000;
constexpr std::size_t cornersPerLetter = 80;

/// A figure in view, and the pixels to a millimetre at its nearest.
struct SeenFigure {
    const Figure* figure = nullptr;
    double scale = 0;
    double pixels = 0;
};

std::vector<SeenFigure> figuresInView(const Sketch& sketch, const SketchLook& look, const Projector& projector)
{
    std::vector<SeenFigure> seen;
    for (const Figure& figure : sketch.figures) {
        if (!look.shows(figure))
            continue;
        const double radius = (norm(figure.box.size()) + sketch.pens[figure.pen].width) / 2;
        if (const double scale = projector.scaleInView(figure.box.centre(), radius); scale > 0)
            seen.push_back({&figure, scale, 2 * radius * scale});
    }
    return seen;
}

bool isLegible(const Sketch& sketch, const SeenFigure& seen, double coarseness)
{
    return sketch.texts[seen.figure->first].style.height * seen.scale >= leastTextHeight * coarseness;
}

std::size_t cornersOf(const Sketch& sketch, const SeenFigure& seen, double coarseness)
{
    const Figure& figure = *seen.figure;
    if (seen.pixels < leastFigure * coarseness * coarseness)
        return 0;
    if (figure.kind == Figure::Kind::Text)
        return isLegible(sketch, seen, coarseness) ? cornersPerLetter * sketch.texts[figure.first].text.size() : 2;
    if (figure.kind == Figure::Kind::Fill)
        return figure.count;
    const drafting::LineStyle& pen = sketch.pens[figure.pen];
    const double period = std::accumulate(pen.dashes.begin(), pen.dashes.end(), 0.0) * seen.scale;
    const double dashes =
        period >= leastDashPeriod * coarseness ? std::min(seen.pixels / period, mostDashesToAChord) : 0;
    const double chords = std::min<double>(figure.count - 1, 1 + 3 * seen.pixels / coarseness) + dashes;
    return static_cast<std::size_t>(chords) * (pen.width * seen.scale > widestHairline ? 6 : 2);
}

double coarsenessFor(const Sketch& sketch, const std::vector<SeenFigure>& figures, Budget budget)
{
    const std::size_t allowed = budget.chunks * DrawList::cornersPerChunk;
    double coarseness = 1;
    for (; coarseness < budget.coarsest; coarseness *= 1.4) {
        std::size_t cost = 0;
        for (auto seen = figures.begin(); seen != figures.end() && cost <= allowed; ++seen)
            cost += cornersOf(sketch, *seen, coarseness);
        if (cost <= allowed)
            break;
    }
    return coarseness;
}

/// Works in the eye's frame.
class Plotter {
public:
    Plotter(DrawList& list, const Sketch& sketch, const Projector& projector, double coarseness)
        : list_(list), sketch_(sketch), camera_(projector.camera()), toEye_(projector.toEye()), coarseness_(coarseness)
    {
    }

    void addFill(const Figure& figure, Rgba colour)
    {
        for (const Vec3 point : sketch_.pointsOf(figure))
            list_.fills.push_back(lineEnd(toEye_.point(point), colour));
    }

    void addText(const SeenFigure& seen, Rgba colour, const SketchTools& tools)
    {
        const drafting::Text& text = sketch_.texts[seen.figure->first];
        const Transform frame = toEye_ * text.frame;
        const double height = text.style.height;
        if (!isLegible(sketch_, seen, coarseness_)) {
            const double width = drafting::widthOf(text.text, text.style);
            colour.alpha = static_cast<std::uint8_t>(colour.alpha * std::min(0.6, height * seen.scale / 3));
            for (const double end : {0, 1})
                list_.hairlines.push_back(
                    lineEnd(frame.point({(end - shareLeftOf(text)) * width, height / 2, 0}), colour));
            return;
        }
        const Lettered& line = tools.letter(text);
        const Vec3 across = frame.x * (height * line.squeeze);
        const Vec3 up = frame.y * height;
        for (const Lettered::Glyph& glyph : line.glyphs) {
            const Vec3 origin =
                frame.origin + across * (glyph.offset.x - line.width * shareLeftOf(text)) + up * glyph.offset.y;
            for (const Vec2 corner : *glyph.triangles)
                list_.inks.push_back(lineEnd(origin + across * corner.x + up * corner.y, colour));
        }
    }

    void addLine(const SeenFigure& seen, Rgba colour)
    {
        pen_ = &sketch_.pens[seen.figure->pen];
        period_ = std::accumulate(pen_->dashes.begin(), pen_->dashes.end(), 0.0);
        colour_ = colour;
        const std::span<const Vec3> points = sketch_.pointsOf(*seen.figure);
        const double shortest = coarseness_ / seen.scale;
        Vec3 from = toEye_.point(points.front());
        double travelled = 0;
        for (std::size_t i = 1; i < points.size(); ++i) {
            const Vec3 to = toEye_.point(points[i]);
            const double length = norm(to - from);
            if (length == 0 || (length < shortest && i + 1 < points.size()))
                continue;
            addChord(from, (to - from) / length, length, travelled);
            travelled += length;
            from = to;
        }
    }

private:
    double scaleAt(Vec3 point) const { return camera_.pixelsPerMm(std::max(-point.z, 1e-3)); }

    /// The stretch of a chord that is in view, or near enough for the pen's width to show.
    std::pair<double, double> stretchInView(Vec3 from, Vec3 along, double length) const
    {
        const Vec2 reach = camera_.viewport / 2 / camera_.pixelsPerMm(1);
        double first = 0;
        double last = length;
        for (const auto& [side, half] : {std::pair(Vec3{1, 0, 0}, reach.x),
                                         {Vec3{-1, 0, 0}, reach.x},
                                         {Vec3{0, 1, 0}, reach.y},
                                         {Vec3{0, -1, 0}, reach.y}}) {
            const Vec3 outward = camera_.isPerspective ? side + Vec3{0, 0, half} : side;
            const double room = (camera_.isPerspective ? 0 : half) + pen_->width - dot(outward, from);
            const double approach = dot(outward, along);
            if (approach > 0)
                last = std::min(last, room / approach);
            else if (approach < 0)
                first = std::max(first, room / approach);
            else if (room < 0)
                last = 0;
        }
        return {first, last};
    }

    void addChord(Vec3 from, Vec3 along, double length, double travelled)
    {
        const auto [first, last] = stretchInView(from, along, length);
        if (!(first < last))
            return;
        const double scale = scaleAt(from + along * ((first + last) / 2));
        if (period_ * scale < leastDashPeriod * coarseness_ || last - first > mostDashesToAChord * period_) {
            // The overlap closes the gap at a corner.
            const double overlap = pen_->width * scale > widestHairline ? pen_->width * 0.4 : 0;
            addStroke(from + along * (first - overlap), from + along * (last + overlap), scale);
            return;
        }
        double place = first - std::fmod(travelled + first, period_);
        const auto periods = static_cast<int>((last - place) / period_);
        for (int period = 0; period <= periods; ++period)
            for (std::size_t i = 0; i < pen_->dashes.size(); place += pen_->dashes[i++]) {
                const double start = std::max(place, first);
                const double end = std::min(place + std::max({pen_->dashes[i], 1 / scale}), last);
                if (i % 2 == 0 && start < end)
                    addStroke(from + along * start, from + along * end, scale);
            }
    }

    void addStroke(Vec3 from, Vec3 to, double scale)
    {
        const Vec3 toEye = camera_.isPerspective ? -normalized(from + to) : Vec3{0, 0, 1};
        const Vec3 across = cross(to - from, toEye);
        if (pen_->width * scale <= widestHairline || norm(across) == 0) {
            list_.hairlines.insert(list_.hairlines.end(), {lineEnd(from, colour_), lineEnd(to, colour_)});
            return;
        }
        // The ribbon faces the eye, and is lifted so that it does not sink into the floor that it lies on.
        const Vec3 side = normalized(across) * (pen_->width / 2);
        for (const Vec3 corner : {from - side, from + side, to + side, from - side, to + side, to - side})
            list_.inks.push_back(lineEnd(corner + toEye * pen_->width, colour_));
    }

    DrawList& list_;
    const Sketch& sketch_;
    const Camera& camera_;
    const Transform& toEye_;
    double coarseness_;
    const drafting::LineStyle* pen_ = nullptr;
    double period_ = 0;
    Rgba colour_;
};

bool passes(const Projector& projector, Vec3 from, Vec3 to, Vec2 pixel, double reach)
{
    const auto ends = projector.pixelsOf(from, to);
    return ends && distanceToSegment(pixel, (*ends)[0], (*ends)[1]) <= reach;
}

bool isAt(const Sketch& sketch, const SeenFigure& seen, const Projector& projector, Vec2 pixel)
{
    if (seen.figure->kind == Figure::Kind::Text) {
        const drafting::Text& text = sketch.texts[seen.figure->first];
        const Box2 box = drafting::boxOf(text);
        const double middle = text.style.height / 2;
        return passes(projector, text.frame.point({box.min.x, middle, 0}), text.frame.point({box.max.x, middle, 0}),
                      pixel, std::max(pickReach, middle * seen.scale));
    }
    const std::span<const Vec3> points = sketch.pointsOf(*seen.figure);
    for (std::size_t i = 1; i < points.size() && seen.figure->kind == Figure::Kind::Line; ++i)
        if (passes(projector, points[i - 1], points[i], pixel, pickReach))
            return true;
    return false;
}

} // namespace

double shareLeftOf(const drafting::Text& text)
{
    using enum drafting::Text::Across;
    return text.across == Left ? 0 : text.across == Centre ? 0.5 : 1;
}

void listSketch(DrawList& list, const Sketch& sketch, const SketchLook& look, const Projector& projector, Budget budget,
                const SketchTools& tools)
{
    const std::vector<SeenFigure> figures = figuresInView(sketch, look, projector);
    const double coarseness = coarsenessFor(sketch, figures, budget);
    Plotter plotter(list, sketch, projector, coarseness);
    for (const SeenFigure& seen : figures) {
        const Figure& figure = *seen.figure;
        if (seen.pixels < leastFigure * coarseness * coarseness)
            continue;
        Rgba colour = colourOn(tools.paper, tools.ink, sketch, figure);
        if (look.selected[figure.annotation]) {
            colour = selectionColour;
            colour.alpha = figure.kind == Figure::Kind::Fill ? 110 : 255;
        }
        if (figure.kind == Figure::Kind::Line)
            plotter.addLine(seen, colour);
        else if (figure.kind == Figure::Kind::Fill)
            plotter.addFill(figure, colour);
        else
            plotter.addText(seen, colour, tools);
    }
}

SketchHit pickSketch(const Sketch& sketch, const SketchLook& look, const Camera& camera, Vec2 pixel)
{
    const Projector projector(camera);
    const Ray ray = camera.rayThrough(pixel);
    SketchHit hit;
    for (const SeenFigure& seen : figuresInView(sketch, look, projector)) {
        if (!isAt(sketch, seen, projector, pixel))
            continue;
        const double reach = pickReach / seen.scale + sketch.pens[seen.figure->pen].width;
        const double entry =
            entryInto(seen.figure->box, ray, std::max(reach, pickReach / camera.pixelsPerMm(camera.distance())));
        if (const double depth = entry < infinity ? -projector.toEye().point(ray.at(entry)).z : infinity;
            depth < hit.depth)
            hit = {seen.figure->annotation, depth};
    }
    return hit;
}

} // namespace gusset::gui

// Moving and measuring graphics.
#include "core/drafting/flatten.h"
#include "core/drafting/lettering.h"
#include "core/geometry/path.h"
#include "core/geometry/plane/contour.h"

namespace gusset::drafting {
namespace {

constexpr int mostChords = 256;

int clampedCount(double wanted, int least)
{
    return wanted > least ? static_cast<int>(std::min(std::ceil(wanted), double(mostChords))) : least;
}

/// By de Casteljau's steps, on weighted points.
Vec3 pointOn(const Bezier& bezier, double t)
{
    std::vector<double> weights = bezier.weights;
    weights.resize(bezier.points.size(), 1);
    std::vector<Vec3> points;
    for (std::size_t i = 0; i < weights.size(); ++i)
        points.push_back(bezier.points[i] * weights[i]);
    for (std::size_t left = points.size() - 1; left > 0; --left)
        for (std::size_t i = 0; i < left; ++i) {
            points[i] = points[i] * (1 - t) + points[i + 1] * t;
            weights[i] = weights[i] * (1 - t) + weights[i + 1] * t;
        }
    return points.front() / weights.front();
}

std::vector<Vec3> chordsOf(const Bezier& bezier, double tolerance)
{
    const std::vector<Vec3>& controls = bezier.points;
    if (controls.size() < 3)
        return controls;
    // A chord strays by an eighth of the second derivative, which the control points' second differences bound.
    double bend = 0;
    for (std::size_t i = 2; i < controls.size(); ++i)
        bend = std::max(bend, norm(controls[i] - controls[i - 1] * 2 + controls[i - 2]));
    const auto degree = static_cast<double>(controls.size() - 1);
    const int count =
        clampedCount(std::sqrt(degree * (degree - 1) * bend / (8 * tolerance)) * (bezier.weights.empty() ? 1 : 2), 4);
    std::vector<Vec3> points;
    for (int i = 0; i <= count; ++i)
        points.push_back(pointOn(bezier, static_cast<double>(i) / count));
    return points;
}

std::vector<Vec3> chordsOf(const Path& path, double tolerance)
{
    std::vector<Vec3> points;
    for (const PathPoint& next : path) {
        if (const auto turn = points.empty() ? std::nullopt : turnOf(points.back(), next)) {
            const Vec3 from = points.back();
            const double radius = norm(from - turn->centre);
            const int count = clampedCount(std::abs(turn->angle) * std::sqrt(radius / (8 * tolerance)),
                                           clampedCount(std::abs(turn->angle) * 6 / pi, 2));
            for (int i = 1; i < count; ++i)
                points.push_back(turn->part(static_cast<double>(i) / count).point(from));
        }
        points.push_back(next.point);
    }
    return points;
}

class Mover {
public:
    explicit Mover(const Transform& transform) : transform_(transform), scale_(norm(transform.x)) {}

    void operator()(Stroke& stroke) const
    {
        if (Bezier* bezier = std::get_if<Bezier>(&stroke.curve)) {
            for (Vec3& point : bezier->points)
                point = transform_.point(point);
        } else {
            stroke.curve = moved(std::get<Path>(std::move(stroke.curve)), transform_);
        }
        scale(stroke.style);
    }

    void operator()(Text& text) const
    {
        text.frame = rigid(text.frame);
        text.style.height *= scale_;
        text.extent = text.extent * scale_;
    }

    void operator()(Symbol& symbol) const { symbol.frame = transform_ * symbol.frame; }

    void operator()(Area& area) const
    {
        area.frame = rigid(area.frame);
        scale(area.region.outer);
        for (Loop& hole : area.region.holes)
            scale(hole);
        for (Hatch& hatch : area.hatches) {
            scale(hatch.line);
            hatch.spacing *= scale_;
            hatch.start = hatch.start * scale_;
        }
        for (Tiling& tiling : area.tilings) {
            tiling.firstStep = tiling.firstStep * scale_;
            tiling.secondStep = tiling.secondStep * scale_;
            for (Symbol& symbol : tiling.tile)
                symbol.frame = Transform{{}, {scale_, 0, 0}, {0, scale_, 0}, {0, 0, scale_}} * symbol.frame;
        }
    }

    void operator()(Callout& callout) const
    {
        const auto moveAll = [this](auto&... lists) { (std::for_each(lists.begin(), lists.end(), *this), ...); };
        moveAll(callout.lines, callout.extensionLines, callout.terminators, callout.texts);
        if (callout.measurement)
            for (Vec3* point : {&callout.measurement->from, &callout.measurement->to})
                *point = transform_.point(*point);
    }

private:
    /// A mirror image shows as a frame that is seen from behind.
    Transform rigid(const Transform& frame) const
    {
        const Transform moved = transform_ * frame;
        return frameKeepingX(moved.origin, moved.x, cross(moved.x, moved.y));
    }

    void scale(LineStyle& style) const
    {
        style.width *= scale_;
        for (double& dash : style.dashes)
            dash *= scale_;
    }

    void scale(Loop& loop) const
    {
        for (Vertex& vertex : loop)
            vertex.point = vertex.point * scale_;
    }

    Transform transform_;
    double scale_;
};

} // namespace

Graphic transformed(Graphic graphic, const Transform& transform)
{
    std::visit(Mover(transform), graphic.figure);
    return graphic;
}

std::vector<Vec3> pointsOf(const Stroke& stroke, double tolerance)
{
    return std::visit([&](const auto& curve) { return chordsOf(curve, tolerance); }, stroke.curve);
}

std::vector<std::vector<Vec3>> bordersOf(const Area& area, double tolerance)
{
    std::vector<std::vector<Vec3>> borders;
    for (const Loop& loop : loopsOf(area.region)) {
        borders.emplace_back();
        for (const Vec2 point : flattened(loop, tolerance))
            borders.back().push_back(area.frame.point(lifted(point)));
    }
    return borders;
}

Box3 boundsOf(const Graphic& graphic)
{
    constexpr double tolerance = 0.05;
    Box3 box;
    std::vector<Vec3> points;
    if (const auto* stroke = std::get_if<Stroke>(&graphic.figure)) {
        points = pointsOf(*stroke, tolerance);
    } else if (const auto* area = std::get_if<Area>(&graphic.figure)) {
        points = bordersOf(*area, tolerance).front();
    } else if (const auto* text = std::get_if<Text>(&graphic.figure)) {
        const auto [low, high] = boxOf(*text);
        for (const Vec2 corner : {low, Vec2{high.x, low.y}, high, Vec2{low.x, high.y}})
            points.push_back(text->frame.point(lifted(corner)));
    } else {
        for (const Graphic& piece : flatten({&graphic, 1}))
            if (const Box3 own = boundsOf(piece); !own.isEmpty())
                points.insert(points.end(), {own.min, own.max});
    }
    for (const Vec3 point : points)
        box.add(point);
    return box;
}

} // namespace gusset::drafting

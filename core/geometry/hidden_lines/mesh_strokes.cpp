#include "core/geometry/box_tree.h"
#include "core/geometry/hidden_lines/strokes.h"
#include "core/geometry/plane/contour.h"
#include "core/geometry/solid/body.h"
#include "core/geometry/solid/compose.h"
#include "core/geometry/solid/operands.h"
#include "core/geometry/watch.h"

namespace gusset {
namespace {

using Edge = std::array<std::uint32_t, 2>;
using Span = std::pair<double, double>;

Vec3 normalOf(const Mesh& mesh, const Triangle& corners)
{
    const auto& [a, b, c] = corners;
    return normalized(cross(mesh.points[b] - mesh.points[a], mesh.points[c] - mesh.points[a]));
}

/// The mesh's own edges, and those at which its surface turns from the eye.
std::vector<Edge> edgesToDraw(const Mesh& mesh, std::span<const Vec3> normals)
{
    std::vector<std::pair<Edge, int>> uses;
    for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
        const Triangle& corners = mesh.triangles[i];
        for (std::size_t k = 0; k < 3 && std::isfinite(normals[i].z); ++k) {
            const auto [low, high] = std::minmax(corners[k], corners[(k + 1) % 3]);
            uses.push_back({{low, high}, facingOf(normals[i])});
        }
    }
    std::ranges::sort(uses);
    std::vector<Edge> edges = mesh.edges;
    for (std::size_t i = 1; i < uses.size(); ++i)
        if (uses[i].first == uses[i - 1].first && uses[i].second != uses[i - 1].second)
            edges.push_back(uses[i].first);
    return edges;
}

/// Narrows the span to where a quantity that runs evenly from `start` to `end` is positive.
void keepPositive(Span& span, double start, double end)
{
    if (start <= 0 && end <= 0)
        span = {1, 0};
    else if (start < 0)
        span.first = std::max(span.first, start / (start - end));
    else if (end < 0)
        span.second = std::min(span.second, start / (start - end));
}

class Screen {
public:
    explicit Screen(const Mesh& mesh) : mesh_(mesh)
    {
        std::vector<Box3> boxes(mesh.triangles.size());
        for (std::size_t i = 0; i < boxes.size(); ++i)
            if (facingOf(normals.emplace_back(normalOf(mesh, mesh.triangles[i]))) != 0)
                for (const std::uint32_t corner : mesh.triangles[i])
                    boxes[i].add(mesh.points[corner]);
        tree_ = BoxTree(boxes);
    }

    /// The fractions of the way that lie under triangles, in order of their starts.
    std::vector<Span> hiddenSpans(Vec3 from, Vec3 to) const
    {
        Box3 column = boxOf(std::array{from, to});
        column.min.z += flushTolerance;
        column.max.z = infinity;
        std::vector<Span> spans;
        double limit = pointTolerance;
        std::size_t visits = 10;
        tree_.search([&](const Box3& box) { return -thicknessOf(overlapOf(column, box)); }, limit,
                     [&](std::uint32_t triangle) {
                         ++visits;
                         const Span span = spanUnder(triangle, from, to);
                         if (span.first < span.second)
                             spans.push_back(span);
                         if (span == Span{0, 1})
                             limit = -infinity;
                     });
        Watch::spend(visits);
        std::ranges::sort(spans);
        return spans;
    }

    std::vector<Vec3> normals;

private:
    Span spanUnder(std::uint32_t triangle, Vec3 from, Vec3 to) const
    {
        const Triangle& corners = mesh_.triangles[triangle];
        const double facing = facingOf(normals[triangle]);
        const auto depth = [&](Vec3 p) { return facing * dot(mesh_.points[corners[0]] - p, normals[triangle]); };
        Span span{0, 1};
        keepPositive(span, depth(from) - flushTolerance, depth(to) - flushTolerance);
        for (std::size_t i = 0; i < 3 && span.first < span.second; ++i) {
            const Vec2 corner = fromAbove(mesh_.points[corners[i]]);
            const Vec2 side = normalized(fromAbove(mesh_.points[corners[(i + 1) % 3]]) - corner) * facing;
            // A little beyond each side, so that nothing shows between two triangles.
            const auto within = [&](Vec3 p) { return cross(side, fromAbove(p) - corner) + 1e-6; };
            keepPositive(span, within(from), within(to));
        }
        return span;
    }

    const Mesh& mesh_;
    BoxTree tree_;
};

/// The circles of a shape's prisms that face the eye, so that their chords are drawn as arcs.
class Circles {
public:
    Circles(const Shape& shape, const Transform& turn, double deviation) : slack_(deviation + pointTolerance)
    {
        add(shape, turn);
        std::vector<Box3> boxes;
        for (const auto& [centre, radius] : circles_)
            boxes.push_back({lifted(centre - Vec2{radius, radius}), lifted(centre + Vec2{radius, radius})});
        tree_ = BoxTree(boxes);
    }

    /// Null unless the edge is a chord of one, or a piece of a chord.
    const Circle* of(Vec2 from, Vec2 to) const
    {
        const Circle* found = nullptr;
        tree_.search([&](const Box3& box) { return distanceTo(box, lifted(from)); }, slack_,
                     [&](std::uint32_t i) {
                         const auto isOn = [&](Vec2 point) {
                             return std::abs(norm(point - circles_[i].centre) - circles_[i].radius + slack_ / 2) <
                                    slack_ / 2 + pointTolerance;
                         };
                         if (isOn(from) && isOn(to) && isChord(norm(to - from), circles_[i].radius))
                             found = &circles_[i];
                     });
        return found;
    }

private:
    void add(const Shape& shape, const Transform& transform)
    {
        Watch::spend(1);
        if (const auto* boolean = shape.as<Boolean>()) {
            const Boolean whole = unchained(*boolean);
            add(whole.base, transform);
            for (const Shape& tool : whole.tools)
                add(tool, transform);
        } else if (const auto* compound = shape.as<Compound>()) {
            for (const Placed& member : compound->members)
                add(member.shape, transform * member.transform);
        } else if (const auto* prism = shape.as<Extrusion>()) {
            const Transform frame = transform * prism->position;
            if (!areParallel(frame.z, {0, 0, 1}) || !areParallel(prism->direction, {0, 0, 1}))
                return;
            for (const Region& region : regionsOf(prism->profile))
                for (const Loop& loop : loopsOf(region))
                    for (std::size_t i = 0; i < loop.size(); ++i)
                        if (const Vec2 to = loop[(i + 1) % loop.size()].point; !isStraight(loop[i], to))
                            circles_.push_back({fromAbove(frame.point(lifted(arcOf(loop[i], to).centre))),
                                                arcOf(loop[i], to).radius * norm(frame.x)});
        }
    }

    bool isChord(double length, double radius) const
    {
        return length < 1.05 * chordAngle * radius && length * length / 8 / radius < 1.05 * slack_;
    }

    double slack_;
    std::vector<Circle> circles_;
    BoxTree tree_;
};

} // namespace

Strokes strokesOf(const Shape& shape, const Mesh& own, const Transform& turn)
{
    Mesh mesh;
    addMember(mesh, own, {shape, turn});
    const Screen screen(mesh);
    const Circles circles(shape, turn, own.deviation);
    Strokes strokes{.outcome = mesh.outcome};
    for (const auto& [a, b] : edgesToDraw(mesh, screen.normals)) {
        const Vec2 start = fromAbove(mesh.points[a]);
        const Vec2 way = fromAbove(mesh.points[b]) - start;
        if (norm(way) <= pointTolerance)
            continue;
        std::vector<Span> spans = screen.hiddenSpans(mesh.points[a], mesh.points[b]);
        const Circle* circle = circles.of(start, start + way);
        const auto add = [&](std::vector<Stroke>& list, double from, double to) {
            if (circle)
                addArc(list, *circle, start + way * from, start + way * to);
            else
                addLine(list, start + way * from, start + way * to);
        };
        if (!spans.empty())
            add(strokes.hidden, 0, 1);
        spans.emplace_back(1, 1);
        double reached = 0;
        for (const auto& [from, to] : spans) {
            // An edge that dives behind a face shows until it is deep enough.
            if ((from - reached) * norm(way) > (spans.size() > 1 ? chordDeviation : 0))
                add(strokes.visible, reached, from);
            reached = std::max(reached, to);
        }
    }
    return strokes;
}

} // namespace gusset

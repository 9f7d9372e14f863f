#include "plugins/drawing/shop/corners.h"

#include "core/geometry/box_tree.h"
#include "core/geometry/plane/contour.h"
#include "core/steel/recognise/stocks.h"
#include "plugins/drawing/paper/canvas.h"

namespace gusset::drawing {
namespace {

/// A corner this near to a dimension is fixed by it.
constexpr double cornerSlack = 0.4;
constexpr std::array<double Vec3::*, 3> coordinates{&Vec3::x, &Vec3::y, &Vec3::z};

/// Where three faces meet that are no chords of one curve.
struct MeshCorner {
    Vec3 point;
    std::vector<Vec3> normals;
};

/// From the top down, without those of holes.
std::vector<MeshCorner> cornersOf(const Solid& solid)
{
    const Mesh& mesh = *solid.mesh;
    std::vector<MeshCorner> all;
    for (const Vec3 point : mesh.points)
        all.push_back({solid.placement.point(point)});
    for (const auto& triangle : mesh.triangles) {
        const Vec3 area =
            cross(all[triangle[1]].point - all[triangle[0]].point, all[triangle[2]].point - all[triangle[0]].point);
        for (const std::uint32_t index : triangle)
            if (norm(area) > 1e-3 && std::ranges::none_of(all[index].normals, [&](Vec3 known) {
                    return dot(known, normalized(area)) > 0.93;
                }))
                all[index].normals.push_back(normalized(area));
    }
    std::vector<int> edges(all.size());
    for (const auto& edge : mesh.edges)
        for (const std::uint32_t end : edge)
            ++edges[end];
    const std::vector<Hole> holes = placedHolesOf(solid);
    const auto isOfToldHole = [&](const Hole& hole, Vec3 point) {
        return hole.form != Hole::Form::Other && isOfHole(point, {hole});
    };
    std::vector<MeshCorner> corners;
    for (std::size_t i = 0; i < all.size(); ++i)
        if (edges[i] >= 3 && all[i].normals.size() >= 3 &&
            std::ranges::none_of(holes, [&](const Hole& hole) { return isOfToldHole(hole, all[i].point); }))
            corners.push_back(std::move(all[i]));
    std::ranges::stable_sort(corners, std::greater(),
                             [](const MeshCorner& corner) { return std::round(corner.point.z); });
    return corners;
}

/// The borders of what the part is cut from, in Y and Z. A section's name or its own view tells them.
std::vector<Line> stockOutlineOf(std::span<const ShopView> views, const Workpiece& piece, const Part& part)
{
    const Solid& main = piece.solids.front();
    if (piece.isFlat) {
        const Box3 box = placedBoxOf(main);
        return {rectangle({{box.min.y, box.min.z}, {box.max.y, box.max.z}})};
    }
    const std::optional<Extrusion> prism = recognise::rightPrismOf(steel::uncutSolidOf(part));
    const Transform frame = main.placement * (prism ? prism->position : Transform());
    if (!prism || !areParallel(frame.z, {1, 0, 0}))
        return views.size() > 3 && !views[3].images.empty() ? rimsOf(views[3].images.front().cuts)
                                                            : std::vector<Line>();
    std::vector<Line> outline = rimsOf(regionsOf(prism->profile));
    for (Line& line : outline)
        for (Vertex& vertex : line) {
            const Vec3 point = frame.point(lifted(vertex.point));
            vertex = {{point.y, point.z}, vertex.bulge * std::copysign(1, frame.z.x)};
        }
    return outline;
}

class CornerFixer {
public:
    CornerFixer(std::span<ShopView> views, const Box3& box, std::vector<Line> stock, double slack, bool isPlate)
        : views_(views), stock_(std::move(stock)), slack_(slack), isPlate_(isPlate)
    {
        for (const Vec3 corner : {box.min, box.max})
            for (std::size_t axis = 0; axis < 3; ++axis)
                given_.at(axis).push_back(corner.*coordinates.at(axis));
        for (const ShopView& view : views)
            for (const auto& [stops, way] :
                 {std::pair{&view.cutsAlong, view.view.frame.x}, {&view.cutsUp, view.view.frame.y}})
                for (const Vec2 stop : *stops)
                    for (std::size_t axis = 0; axis < 3; ++axis)
                        if (std::abs(way.*coordinates.at(axis)) > 0.5)
                            given_.at(axis).push_back(view.view.frame.point(lifted(stop)).*coordinates.at(axis));
        for (const Line& line : stock_)
            for (std::size_t i = 1; i < line.size(); ++i) {
                const Vec2 span = line[i].point - line[i - 1].point;
                if (line[i - 1].bulge == 0 && norm(span) > 2 && std::min(std::abs(span.x), std::abs(span.y)) < 0.05)
                    std::abs(span.x) < 0.05 ? given_[1].push_back(line[i].point.x)
                                            : given_[2].push_back(line[i].point.y);
            }
    }

    /// Gives each face at the corner that is square to an axis.
    void fixFaces(const MeshCorner& corner)
    {
        for (const Vec3 normal : corner.normals)
            for (std::size_t axis = 0; axis < 3; ++axis)
                if (std::abs(normal.*coordinates.at(axis)) > 0.99999 && !isGiven(corner.point, axis) &&
                    !isOfStock(corner.point, normal))
                    give(corner.point, axis);
    }

    void fix(Vec3 point)
    {
        const bool hasY = isGiven(point, 1);
        const bool hasZ = isGiven(point, 2);
        const Vec2 across{point.y, point.z};
        const auto isAtCorner = [&](const Line& line) {
            return std::ranges::any_of(line,
                                       [&](const Vertex& vertex) { return norm(vertex.point - across) < slack_; });
        };
        // On the stock's surface, one coordinate gives the other unless the surface runs that way.
        const bool yGivesZ =
            isOnStock(across) && !isOnStock(across + Vec2{0, 8 * slack_}) && !isOnStock(across - Vec2{0, 8 * slack_});
        const bool zGivesY =
            isOnStock(across) && !isOnStock(across + Vec2{8 * slack_, 0}) && !isOnStock(across - Vec2{8 * slack_, 0});
        if (!(hasY && (hasZ || yGivesZ)) && !(hasZ && zGivesY) && std::ranges::none_of(stock_, isAtCorner)) {
            if (!hasZ && (zGivesY || !yGivesZ))
                give(point, 2);
            if (!hasY && !zGivesY)
                give(point, 1);
        }
        if (!isGiven(point, 0))
            give(point, 0);
    }

private:
    bool isOnStock(Vec2 across) const
    {
        return std::ranges::any_of(stock_, [&](const Line& line) { return distanceTo(line, across) < slack_; });
    }

    /// Whether the face is a chord of the stock's own surface, as on a pipe.
    bool isOfStock(Vec3 point, Vec3 normal) const
    {
        const Vec2 along = Vec2{-normal.z, normal.y} * (3 * slack_);
        return std::abs(normal.x) < 0.5 && isOnStock(Vec2{point.y, point.z} + along) &&
               isOnStock(Vec2{point.y, point.z} - along);
    }

    bool isGiven(Vec3 point, std::size_t axis) const
    {
        const double value = point.*coordinates.at(axis);
        if (std::ranges::any_of(given_.at(axis), [&](double known) { return std::abs(known - value) < cornerSlack; }))
            return true;
        return std::ranges::any_of(views_, [&](const ShopView& view) {
            const Vec2 seen = view.seen(point);
            const auto isWithin = [&](const Line& edge) {
                return distanceTo(edge, seen) < slack_ && norm(seen - edge.front().point) > slack_ &&
                       norm(seen - edge.back().point) > slack_;
            };
            return std::abs(view.view.frame.z.*coordinates.at(axis)) < 0.5 &&
                   std::ranges::any_of(view.toldEdges, isWithin);
        });
    }

    void give(Vec3 point, std::size_t axis)
    {
        given_.at(axis).push_back(point.*coordinates.at(axis));
        const bool isInFlange = std::abs(point.y - views_[1].main.centre().y) > views_[1].main.size().y / 2 - slack_;
        const bool isFromFront = axis == 2 || (axis == 0 && (isPlate_ || !isInFlange));
        ShopView& view = views_[isFromFront ? 0 : point.z < -samePlace && !isPlate_ ? 2 : 1];
        (axis == 0 ? view.cutsAlong : view.cutsUp).push_back(view.seen(point));
    }

    std::span<ShopView> views_;
    std::vector<Line> stock_;
    /// For what lies on a curve, which the mesh follows only in chords.
    double slack_;
    bool isPlate_;
    /// By axis.
    std::array<std::vector<double>, 3> given_;
};

} // namespace

void fixCorners(std::span<ShopView> views, const Workpiece& piece, std::span<const Interval> saddles, const Job& job)
{
    const Solid& main = piece.solids.front();
    std::vector<MeshCorner> corners = cornersOf(main);
    std::erase_if(corners, [&](const MeshCorner& corner) {
        // The corners of a bent bar are told by its centre line and its section, unless they are of a cut.
        const Vec3 inPose = (main.placement * main.pose).inverse().point(corner.point);
        if (!piece.centreLine.empty())
            return std::ranges::none_of(main.piece->cuts, [&](const steel::Cut& cut) {
                return gusset::distanceTo(cut.box, inPose) < cornerSlack;
            });
        return std::ranges::any_of(saddles, [&](Interval saddle) { return saddle.holds(corner.point.x, cornerSlack); });
    });
    CornerFixer fixer(views, placedBoxOf(main),
                      piece.centreLine.empty() ? stockOutlineOf(views, piece, job.model.parts[main.part])
                                               : std::vector<Line>(),
                      cornerSlack + main.mesh->deviation, piece.isFlat);
    for (const MeshCorner& corner : corners)
        fixer.fixFaces(corner);
    for (const MeshCorner& corner : corners)
        fixer.fix(corner.point);
}

bool hasLooseCurve(std::span<const ShopView> views, const Solid& main, std::vector<Interval> told)
{
    constexpr double slack = 1;
    const Box3 box = placedBoxOf(main);
    told.insert(told.end(), {{box.min.x, box.min.x}, {box.max.x, box.max.x}});
    for (const ShopView& view : views.first(3))
        for (const Vec2 stop : view.cutsAlong)
            told.push_back({stop.x, stop.x});
    told = merged(std::move(told), slack);
    const std::vector<Hole> holes = placedHolesOf(main);
    const auto isLoose = [&](std::uint32_t index) {
        const Vec3 point = main.placement.point(main.mesh->points[index]);
        return std::ranges::none_of(told, [&](Interval span) { return span.holds(point.x, slack); }) &&
               !isOfHole(point, holes);
    };
    return std::ranges::any_of(main.mesh->edges,
                               [&](const auto& edge) { return isLoose(edge[0]) || isLoose(edge[1]); });
}

} // namespace gusset::drawing

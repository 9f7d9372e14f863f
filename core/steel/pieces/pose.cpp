#include "core/steel/pieces/pose.h"

#include "core/geometry/plane/contour.h"
#include "core/geometry/solid/operands.h"
#include "core/steel/recognise/stocks.h"

#include <map>

namespace gusset::steel {
namespace {

/// Finds the directions that have the most weight, forwards and backwards together.
class Tally {
public:
    void add(Vec3 weighted)
    {
        if (norm(weighted) < 1e-9)
            return;
        const Vec3 way = normalized(weighted) * (sortKeyOf(weighted) < 0 ? -1 : 1);
        const auto step = [](double value) { return std::lround(value * 500); };
        Vec3& sum = sums_[{step(way.x), step(way.y), step(way.z)}];
        sum = sum + way * norm(weighted);
    }

    /// Each is as long as its weight. The heaviest is first.
    std::vector<Vec3> heaviest(std::size_t count) const
    {
        std::vector<Vec3> all;
        for (const auto& [key, sum] : sums_)
            all.push_back(sum);
        std::ranges::stable_sort(all, std::greater(), [](Vec3 sum) { return std::round(2000 * std::log(norm(sum))); });
        all.resize(std::min(all.size(), count));
        return all;
    }

    Vec3 winner(Vec3 fallback) const { return sums_.empty() ? fallback : normalized(heaviest(1).front()); }

private:
    std::map<std::array<long, 3>, Vec3> sums_;
};

/// What a pose is measured on.
struct Corners {
    std::vector<Vec3> points;
    /// The straight ones, each from end to end.
    std::vector<Vec3> edges;
};

Corners cornersOf(const Mesh& mesh)
{
    Corners corners{mesh.points};
    for (const auto& [from, to] : mesh.edges)
        corners.edges.push_back(mesh.points[to] - mesh.points[from]);
    return corners;
}

Corners cornersOf(const Extrusion& prism)
{
    constexpr double deviation = 0.01;
    Corners corners;
    for (const Region& region : regionsOf(prism.profile)) {
        for (const Vec2 point : flattened(region.outer, deviation))
            for (const double along : {0.0, prism.length})
                corners.points.push_back(prism.position.point({point.x, point.y, along}));
        for (std::size_t i = 0; i < region.outer.size(); ++i)
            if (const Vec2 to = region.outer[(i + 1) % region.outer.size()].point; isStraight(region.outer[i], to))
                corners.edges.push_back(prism.position.direction(lifted(to - region.outer[i].point)));
    }
    corners.edges.push_back(prism.position.z * prism.length);
    return corners;
}

Pose measured(Form form, const Transform& axes, const Corners& corners)
{
    Box3 box;
    for (const Vec3 point : corners.points)
        box.add({dot(point, axes.x), dot(point, axes.y), dot(point, axes.z)});
    if (box.isEmpty())
        return {};
    return {form, {axes.direction({box.min.x, box.centre().y, box.centre().z}), axes.x, axes.y, axes.z}, box.size()};
}

Transform frameWithY(Vec3 x, Vec3 y)
{
    const Transform frame = frameKeepingZ({}, y, x);
    return {{}, frame.x, frame.z, -frame.y};
}

bool isSquareTo(Vec3 direction, Vec3 unit)
{
    return std::abs(dot(direction, unit)) <= 1e-3 * norm(direction);
}

bool isNear(double size, double stated)
{
    return stated > 0 && std::abs(size - stated) <= sizeTolerance;
}

Vec3 doubleAreaOf(const Mesh& mesh, const Triangle& corners)
{
    const Vec3 first = mesh.points[corners[0]];
    return cross(mesh.points[corners[1]] - first, mesh.points[corners[2]] - first);
}

/// The way that most of its surface faces, of those square to `axis`. A zero axis allows all.
Vec3 chiefNormal(const Mesh& mesh, Vec3 axis)
{
    Tally tally;
    for (const Triangle& triangle : mesh.triangles)
        if (const Vec3 area = doubleAreaOf(mesh, triangle); isSquareTo(area, axis))
            tally.add(area);
    return tally.winner({0, 1, 0});
}

/// The same for its edges. Long ones count for more, or the chords of an arc would outvote them.
Tally edgesSquareTo(Vec3 normal, const Corners& corners)
{
    Tally tally;
    for (const Vec3 edge : corners.edges)
        if (isSquareTo(edge, normal))
            tally.add(edge * norm(edge));
    return tally;
}

/// Whether it is thin along the pose's Y, and fills that thickness.
bool isFlatIn(const Pose& pose, const Mesh& mesh)
{
    double face = 0;
    for (const Triangle& triangle : mesh.triangles)
        face += std::max(0.0, dot(doubleAreaOf(mesh, triangle), pose.frame.y)) / 2;
    return 2 * pose.size.y < std::min(pose.size.x, pose.size.z) && mesh.volume.value_or(0) > 0.9 * face * pose.size.y;
}

/// Lays a flat part along one of its edges, or square to one.
Pose flatPose(Form form, Vec3 normal, const Corners& corners, double length, double width)
{
    constexpr std::size_t mostEdges = 24;
    std::vector<Vec3> edges = edgesSquareTo(normal, corners).heaviest(mostEdges);
    if (edges.empty())
        edges.push_back(frameWithY({1, 0, 0}, normal).x);
    Pose best;
    std::tuple<bool, bool, double, double> bestRank{false, false, -1, 0};
    for (const Vec3 edge : edges) {
        // Two edges that meet square are what a plate is set out from.
        double weight = 0;
        for (const Vec3 other : edges)
            if (isSquareTo(other, normalized(edge)) || isSquareTo(other, normalized(cross(edge, normal))))
                weight += std::sqrt(norm(other));
        for (const Vec3 along : {edge, cross(edge, normal)}) {
            const Pose pose = measured(form, frameWithY(along, normal), corners);
            const std::tuple rank{isNear(pose.size.x, length), isNear(pose.size.z, width), std::round(weight * 10),
                                  std::round(pose.size.x * 10)};
            if (rank > bestRank)
                std::tie(best, bestRank) = std::pair(pose, rank);
        }
    }
    best.isFlat = true;
    return best;
}

/// Whether the box of the uncut prism may be larger than the part.
bool mayBeShortened(const Part& part, const Extrusion& prism)
{
    const double depth = boundsOf(prism.profile).size().y;
    std::array<double, 2> notched{};
    for (const Feature& feature : part.features) {
        const auto* holes = std::get_if<Holes>(&feature.parameters);
        if (const auto* notch = std::get_if<Notch>(&feature.parameters))
            notched.at(notch->corner.start ? 0 : 1) += notch->depth;
        else if (!holes || holes->form == Holes::Form::Rectangular || holes->length > depth / 2)
            return true;
    }
    return !part.body.as<Extrusion>() || std::max(notched[0], notched[1]) > depth / 2;
}

Pose poseOfPrism(const Extrusion& prism, const Corners& corners, double length, double width)
{
    const Profile& profile = prism.profile;
    const Vec2 bounds = boundsOf(profile).size();
    const double area = areaOf(profile);
    // A plate is thinner than its outline is wide, on the whole. A short length of a tube is none, and a washer is.
    if (profile.sections.size() == 1 && !isRolled(profile.sections.front().section) &&
        prism.length < std::min({2.5 * area / perimeterOf(profile), bounds.x - 0.1, bounds.y - 0.1}))
        return flatPose(Form::Plate, prism.position.z, corners, length, width);

    const Vec2 up = profile.sections.size() == 1 ? perpendicular(profile.sections.front().placement.xAxis) : Vec2{0, 1};
    Pose pose =
        measured(Form::Member, frameKeepingX({}, prism.position.z, prism.position.direction(lifted(up))), corners);
    pose.isOfRolled = profile.sections.size() == 1 && isRolled(profile.sections.front().section);
    const auto [thin, wide] = std::minmax(pose.size.y, pose.size.z);
    if (area < 0.95 * thin * wide || 2 * thin >= std::min(wide, pose.size.x) ||
        std::ranges::any_of(profile.sections, isRolled, &PlacedSection::section))
        return pose;
    const Vec3 normal = pose.size.y < pose.size.z ? pose.frame.y : pose.frame.z;
    return flatPose(Form::Member, normal, {corners.points, {pose.frame.x}}, length, width);
}

/// The normal of the plane in which its axis bends, and a line from end to end; empty for a straight one.
std::optional<std::pair<Vec3, Vec3>> bendOf(const Shape& shape)
{
    if (const auto* revolution = shape.as<Revolution>()) {
        const Vec3 axis = revolution->axisDirection;
        const Vec3 middle = rotation(axis, revolution->angle / 2).direction({0, 0, 1});
        return {{revolution->position.direction(axis), revolution->position.direction(middle)}};
    }
    const auto* sweep = shape.as<Sweep>();
    if (!sweep || sweep->path.size() < 2)
        return std::nullopt;
    const Path& path = sweep->path;
    const Vec3 first = path[1].via.value_or(path[1].point) - path[0].point;
    const Vec3 chord = path.back().point - path[0].point;
    for (const PathPoint& step : path)
        if (const Vec3 normal = cross(first, step.point - path[0].point); norm(normal) > 0.01 * norm(first))
            return {{normalized(normal), norm(chord) > 1 ? chord : first}};
    return std::nullopt;
}

Pose poseOfFaces(const Part& part, const Mesh& mesh, double width)
{
    const Corners corners = cornersOf(mesh);
    if (const Pose flat = flatPose(Form::Plate, chiefNormal(mesh, {}), corners, part.length, width);
        isFlatIn(flat, mesh))
        return flat;
    // Of the likeliest axes, one along which it has its stated length.
    Pose best;
    for (const Vec3 edge : edgesSquareTo({}, corners).heaviest(4)) {
        const Pose pose = measured(Form::Other, frameWithY(edge, chiefNormal(mesh, normalized(edge))), corners);
        if (best.size == Vec3() || (isNear(pose.size.x, part.length) && !isNear(best.size.x, part.length)))
            best = pose;
    }
    if (best.size == Vec3())
        best = measured(Form::Other, {}, corners);
    const bool isOnItsSide = std::abs(part.placement.direction(best.frame.y).z) > 0.7;
    return isOnItsSide ? measured(Form::Other, frameKeepingX({}, best.frame.x, best.frame.y), corners) : best;
}

} // namespace

Placed uncutSolidOf(const Part& part)
{
    return peeled(part.body).solid;
}

Pose poseOf(const Part& part, double namedWidth, Kernel& kernel)
{
    if (!part.body)
        return {};
    const Placed uncut = uncutSolidOf(part);
    const std::optional<Extrusion> prism = recognise::rightPrismOf(uncut);
    if (prism && !mayBeShortened(part, *prism))
        return poseOfPrism(*prism, cornersOf(*prism), part.length, namedWidth);

    const auto mesh = kernel.mesh(finishedShape(part));
    if (prism)
        return poseOfPrism(*prism, mesh->points.empty() ? cornersOf(*prism) : cornersOf(*mesh), part.length,
                           namedWidth);
    if (const auto* loft = uncut.shape.as<Loft>(); loft && !loft->stations.empty()) {
        const Transform start = uncut.transform * loft->stations.front().position;
        return measured(Form::Member, frameKeepingX({}, start.z, start.y), cornersOf(*mesh));
    }
    const auto bend = bendOf(uncut.shape);
    if (!bend)
        return poseOfFaces(part, *mesh, namedWidth);
    const Transform axes = frameWithY(uncut.transform.direction(bend->second), uncut.transform.direction(bend->first));
    Pose pose = measured(Form::Bent, axes, cornersOf(*mesh));
    pose.isFlat = isFlatIn(pose, *mesh);
    return pose;
}

Transform asErected(const Pose& pose, const Transform& placement)
{
    const Vec3 along = placement.direction(pose.frame.x);
    const bool isBackwards = dot(along, {1, 0.9, std::abs(along.z) > 0.7 ? 10.0 : 0.0}) < 0;
    const bool isUpsideDown = placement.direction(pose.frame.z).z < -0.1;
    return frameKeepingX(pose.frame.point({isBackwards ? pose.size.x : 0, 0, 0}), pose.frame.x * (isBackwards ? -1 : 1),
                         pose.frame.z * (isUpsideDown ? -1 : 1));
}

std::vector<Transform> symmetriesOf(Vec3 size)
{
    constexpr std::array<Vec3, 6> ways{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {-1, 0, 0}, {0, -1, 0}, {0, 0, -1}}};
    const Vec3 middle{size.x / 2, 0, 0};
    std::vector<Transform> turns;
    for (const Vec3 x : ways)
        for (const Vec3 y : ways)
            if (dot(x, y) == 0 && isNear(std::abs(dot(x, size)), size.x) && isNear(std::abs(dot(y, size)), size.y))
                turns.push_back(Transform{middle, x, y, cross(x, y)} * Transform{-middle});
    return turns;
}

} // namespace gusset::steel

#include "core/geometry/measure/faceting.h"

#include "core/geometry/plane/arcs.h"
#include "core/geometry/solid/body.h"
#include "core/geometry/watch.h"

#include <numeric>
#include <unordered_map>
#include <unordered_set>

namespace gusset {
namespace {

/// Below this, two triangles are one plane.
constexpr double leastBend = 1e-3;
/// In mm. Finer facets can hide nothing that matters.
constexpr double coarseSagitta = 0.11;

/// An edge between two triangles.
struct Hinge {
    std::array<std::uint32_t, 2> points;
    std::array<std::uint32_t, 2> triangles;
    Vec3 direction;
    /// Positive where the surface is convex.
    double bend = 0;
    double sagitta = 0;
};

bool holdsFaces(const Shape& shape)
{
    std::vector<Shape> pending{shape};
    std::unordered_set<Shape, ShapeHash> seen;
    while (!pending.empty()) {
        const Shape next = std::move(pending.back());
        pending.pop_back();
        if (next.as<Faces>())
            return true;
        if (!seen.insert(next).second)
            continue;
        if (const auto* boolean = next.as<Boolean>()) {
            pending.push_back(boolean->base);
            pending.insert(pending.end(), boolean->tools.begin(), boolean->tools.end());
        } else if (const auto* compound = next.as<Compound>()) {
            for (const Placed& member : compound->members)
                pending.push_back(member.shape);
        }
    }
    return false;
}

std::vector<Hinge> hingesOf(const Mesh& mesh)
{
    std::vector<Hinge> hinges;
    std::vector<Vec3> normals(mesh.triangles.size());
    std::unordered_map<std::uint64_t, std::uint32_t> owners;
    const auto key = [](std::uint64_t from, std::uint64_t to) { return from << 32 | to; };
    for (std::uint32_t t = 0; t < mesh.triangles.size(); ++t) {
        const auto& corners = mesh.triangles[t];
        const Vec3 first = mesh.points[corners[0]];
        normals[t] = cross(mesh.points[corners[1]] - first, mesh.points[corners[2]] - first);
        if (norm(normals[t]) < 1e-9)
            continue;
        for (std::size_t i = 0; i < 3; ++i) {
            const std::uint32_t from = corners[i];
            const std::uint32_t to = corners[(i + 1) % 3];
            const auto twin = owners.find(key(to, from));
            if (twin == owners.end()) {
                owners.emplace(key(from, to), t);
                continue;
            }
            const Vec3 direction = normalized(mesh.points[to] - mesh.points[from]);
            const Vec3 beyond = normals[twin->second];
            const double bend = std::atan2(dot(cross(normals[t], beyond), direction), dot(normals[t], beyond));
            hinges.push_back({{from, to}, {t, twin->second}, direction, bend});
        }
    }
    return hinges;
}

/// For each triangle, the one triangle that stands for all those joined to it in its plane.
std::vector<std::uint32_t> facetsOf(const Mesh& mesh, const std::vector<Hinge>& hinges)
{
    std::vector<std::uint32_t> facets(mesh.triangles.size());
    std::iota(facets.begin(), facets.end(), 0);
    for (const Hinge& hinge : hinges)
        if (std::abs(hinge.bend) < leastBend)
            facets[leaderOf(facets, hinge.triangles[0])] = leaderOf(facets, hinge.triangles[1]);
    for (std::uint32_t t = 0; t < facets.size(); ++t)
        facets[t] = leaderOf(facets, t);
    return facets;
}

/// An arc bends the same way at least twice in a row. One bend alone is a kink, as in a haunch.
void dropKinks(std::vector<Hinge>& hinges, const std::vector<std::uint32_t>& facets)
{
    struct Neighbours {
        std::optional<std::uint32_t> first;
        bool hasMore = false;
    };
    std::vector<std::array<Neighbours, 2>> neighbours(facets.size());
    const auto beside = [&](const Hinge& hinge, std::size_t side) -> Neighbours& {
        return neighbours[facets[hinge.triangles[side]]][hinge.bend > 0 ? 1 : 0];
    };
    for (const Hinge& hinge : hinges)
        for (const std::size_t side : {0U, 1U}) {
            Neighbours& known = beside(hinge, side);
            const std::uint32_t other = facets[hinge.triangles[1 - side]];
            known.first = known.first.value_or(other);
            known.hasMore = known.hasMore || known.first != other;
        }
    std::erase_if(hinges, [&](const Hinge& hinge) { return !beside(hinge, 0).hasMore && !beside(hinge, 1).hasMore; });
}

/// How far the points reach from the hinge's line.
double widthOf(const std::vector<Vec3>& points, Vec3 onHinge, Vec3 direction)
{
    Watch::spend(points.size());
    double width = 0;
    for (const Vec3 point : points)
        width = std::max(width, norm(cross(point - onHinge, direction)));
    return width;
}

/// Beside a much narrower facet, a wide one is no chord but the flat that a fillet runs into.
double sagittaOf(double bend, double width, double otherWidth)
{
    return sagOfChord(std::min(std::max(width, otherWidth), 4 * std::min(width, otherWidth)), bend);
}

Landmark middleOf(const Hinge& hinge, const Mesh& mesh, Slack slack)
{
    return {(mesh.points[hinge.points[0]] + mesh.points[hinge.points[1]]) / 2,
            {std::max(0.0, slack.outward - hinge.sagitta), std::max(0.0, slack.inward - hinge.sagitta), slack.sideways},
            hinge.triangles[0]};
}

/// A facet's sagittas to one side. It has two where it is curved both ways, as on a bent pipe.
struct Bulge {
    double first = 0;
    double second = 0;
    Vec3 direction;

    /// Give it the largest first.
    void add(const Hinge& hinge)
    {
        if (first == 0) {
            first = hinge.sagitta;
            direction = hinge.direction;
        } else if (second == 0 && std::abs(dot(direction, hinge.direction)) < 0.5) {
            second = hinge.sagitta;
        }
    }
};

/// Twice the slack of the facets that a triangle touches, which is enough for a mitre of 60°.
void addSidewaysSlack(const Mesh& mesh, std::vector<Slack>& slacks)
{
    std::vector<double> atPoint(mesh.points.size());
    for (std::size_t t = 0; t < slacks.size(); ++t)
        for (const std::uint32_t corner : mesh.triangles[t])
            atPoint[corner] = std::max(atPoint[corner], slacks[t].most());
    for (std::size_t t = 0; t < slacks.size(); ++t)
        for (const std::uint32_t corner : mesh.triangles[t])
            slacks[t].sideways = std::max(slacks[t].sideways, 2 * atPoint[corner]);
}

} // namespace

Faceting facetingOf(const Shape& shape, const Mesh& mesh)
{
    Faceting faceting{std::vector<Slack>(mesh.triangles.size())};
    const double limit = holdsFaces(shape) ? infinity : mesh.deviation;
    if (limit == 0)
        return faceting;

    std::vector<Hinge> hinges = hingesOf(mesh);
    const std::vector<std::uint32_t> facets = facetsOf(mesh, hinges);
    std::vector<std::vector<Vec3>> facetPoints(facets.size());
    for (std::size_t t = 0; t < facets.size(); ++t)
        for (const std::uint32_t corner : mesh.triangles[t])
            facetPoints[facets[t]].push_back(mesh.points[corner]);

    std::erase_if(hinges, [](const Hinge& h) { return std::abs(h.bend) < leastBend || !turnsLikeChords(h.bend); });
    if (limit == infinity)
        dropKinks(hinges, facets);
    for (Hinge& hinge : hinges) {
        const auto width = [&](std::size_t side) {
            return widthOf(facetPoints[facets[hinge.triangles[side]]], mesh.points[hinge.points[0]], hinge.direction);
        };
        hinge.sagitta = sagittaOf(hinge.bend, width(0), width(1));
    }
    std::ranges::sort(hinges, std::greater(), &Hinge::sagitta);

    std::vector<Bulge> outward(facets.size());
    std::vector<Bulge> inward(facets.size());
    for (const Hinge& hinge : hinges) {
        for (const std::uint32_t t : hinge.triangles)
            (hinge.bend > 0 ? outward : inward)[facets[t]].add(hinge);
    }
    const auto depth = [&](const Bulge& bulge) { return std::min(limit, bulge.first + bulge.second); };
    for (std::size_t t = 0; t < facets.size(); ++t)
        faceting.ofTriangle[t] = {depth(outward[facets[t]]), depth(inward[facets[t]])};
    addSidewaysSlack(mesh, faceting.ofTriangle);
    for (const Hinge& hinge : hinges)
        if (std::min(limit, hinge.sagitta) > coarseSagitta)
            faceting.bends.push_back(middleOf(hinge, mesh, faceting.ofTriangle[hinge.triangles[0]]));
    return faceting;
}

} // namespace gusset

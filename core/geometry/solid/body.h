#pragma once

#include "core/geometry/mesh.h"

#include <span>

// The form in which every shape is made, in process or by a worker, before it becomes a Mesh or a Brep.
namespace gusset {

/// How far a chord may lie from its arc.
inline constexpr double chordDeviation = 0.1;
/// The widest turn from one chord to the next: 24 to a circle.
inline constexpr double chordAngle = 2 * pi / 24;
/// Points nearer than this are one point, and a face that leaves its plane by less is planar.
inline constexpr double pointTolerance = 1e-3;
/// In a boolean, faces nearer than this count as flush, which allows for the rounding in files.
inline constexpr double flushTolerance = 2e-2;
/// The least turn at an edge that is drawn: between true planes, and beside facets that may stand for a curved surface.
inline constexpr double creaseBetweenPlanes = pi / 180;
inline constexpr double creaseBesideCurves = 25 * pi / 180;

using Ring = std::vector<std::uint32_t>;
using Triangle = std::array<std::uint32_t, 3>;

struct Facet {
    /// Holes run against the outer loop.
    Face loops;
    /// 0 for a true plane. Any other number is shared by the facets that stand for one surface, which may be curved.
    std::uint32_t surface = 0;
};

/// One solid with its voids, or an open shell.
struct Lump {
    std::vector<Vec3> points;
    std::vector<Facet> facets;
    bool isClosed = true;
};

/// The fields mean what they do in a Mesh.
struct Body {
    std::vector<Lump> lumps;
    std::vector<Vec3> centres;
    std::optional<double> volume;
    double deviation = 0;
    Outcome outcome;
};

/// Keeps the graver of the two, or else the earlier.
void worsen(Outcome& outcome, const Outcome& other);

/// Square to the ring, and as long as its area is large.
Vec3 areaVector(std::span<const Vec3> points, const Ring& ring);
/// Less that of its holes.
double areaOf(std::span<const Vec3> points, const Face& face);
/// How far the face's points lie from the plane through its first.
double warpOf(std::span<const Vec3> points, const Face& face);
/// Negative where the facets look inwards.
double volumeOf(std::span<const Vec3> points, std::span<const Facet> facets);
Box3 boxOf(std::span<const Vec3> points);
Box3 overlapOf(const Box3& a, const Box3& b);
/// The least side. It is negative for the overlap of boxes that lie apart.
double thicknessOf(const Box3& box);

void reverse(Face& face);
void shift(Face& face, std::uint32_t offset);
/// The facets with only the points that they use.
Lump lumpOf(std::span<const Vec3> points, std::vector<Facet> facets, bool isClosed);
/// Replaces each facet that is not planar, or that visits a point twice, with triangles.
void splitIrregularFacets(std::span<const Vec3> points, std::vector<Facet>& facets);

/// Calls `visit(from, to)` for each edge of each loop.
template <typename Visit>
void forEachEdge(const Face& face, Visit visit)
{
    for (const Ring& ring : face)
        for (std::size_t i = 0; i < ring.size(); ++i)
            visit(ring[i], ring[i + 1 == ring.size() ? 0 : i + 1]);
}

struct EdgeUse {
    /// The lower index comes first.
    std::array<std::uint32_t, 2> ends;
    std::uint32_t facet = 0;
    bool isForward = true;
};

/// Which facets meet at each edge.
class EdgeTable {
public:
    explicit EdgeTable(std::span<const Facet> facets);
    EdgeTable(const EdgeTable&) = delete;
    EdgeTable& operator=(const EdgeTable&) = delete;

    auto begin() const { return edges_.begin(); }
    auto end() const { return edges_.end(); }

private:
    std::vector<EdgeUse> uses_;
    std::vector<std::span<const EdgeUse>> edges_;
};

/// Whether the edge is used as often one way as the other.
bool isBalanced(std::span<const EdgeUse> edge);
bool isWatertight(std::span<const Facet> facets);

/// The distance along a slanting line, by which to look for near points. Many points of a building share an x, a y or a
/// z.
inline double sortKeyOf(Vec3 point)
{
    return dot(point, {0.7549, 0.5698, 0.3247});
}

inline bool isBackwards(Vec3 direction)
{
    return dot(direction, {1, 0.1, 0.01}) < 0;
}

/// The same for a line whichever way it is given.
inline Vec3 forwards(Vec3 direction)
{
    return isBackwards(direction) ? -direction : direction;
}

/// The item that stands for all that are joined to this one. Each item names its leader, and at first itself.
inline std::uint32_t leaderOf(std::vector<std::uint32_t>& leaders, std::uint32_t item)
{
    while (leaders[item] != item)
        item = leaders[item] = leaders[leaders[item]];
    return item;
}

/// For each point, the index of the point that stands for all within `tolerance` of it.
std::vector<std::uint32_t> weld(std::span<const Vec3> points, double tolerance);
std::vector<Vec3> distinctPoints(std::span<const Vec3> points);

void moveRigidly(Body& body, const Transform& transform);
Mesh meshOf(const Body& body);
Measures measuresOf(const Body& body);
Brep brepOf(Body body);

} // namespace gusset

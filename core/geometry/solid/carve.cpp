// What meets what is decided with the grown cutter, nudged aside, so that nothing is flush and no point lies on a face.
// Where the new points lie is worked out with the true cutter. Whatever that leaves without width is welded away.
#include "core/geometry/solid/carve.h"

#include "core/geometry/plane/triangulate.h"
#include "core/geometry/solid/facets.h"
#include "core/geometry/solid/repair.h"
#include "core/geometry/solid/shells.h"
#include "core/geometry/watch.h"

#include <map>
#include <numeric>

namespace gusset {
namespace {

constexpr Vec3 nudge{0.0311 * flushTolerance, 0.0473 * flushTolerance, 0.0237 * flushTolerance};
/// How far the growth of the cutter may shift a point. More means a razor edge, or an edge all but in a face.
constexpr double greatestShift = 0.5;
/// The sine of the least angle at which the facets of two cylinders tell how the cylinders meet.
constexpr double grazing = 0.3;

/// A facet that may be cut.
struct Patch {
    Facet facet;
    bool isOfCutter = false;
    Vec3 normal;
    Box3 box;
    /// Where the other solid's facets pass through it, with what stays on the left.
    std::vector<DirectedEdge> cuts;
};

/// An edge of one patch passes through the plane of another.
struct Passage {
    double along = 0;
    DirectedEdge edge;
    const Patch* through = nullptr;
};

struct Crossing {
    double fraction = 0;
    const Patch* through = nullptr;
    std::uint32_t point = 0;
};

/// With the cutter turned inside out, each solid keeps what lies behind the other's faces.
class Carving {
public:
    /// The cutters lie apart from one another.
    Carving(Polyhedron& base, const std::vector<const Cutter*>& cutters)
        : base_(base), points_(base.lump.points), probes_(base.lump.points),
          firstOfCutter_(static_cast<std::uint32_t>(points_.size()))
    {
        for (const Cutter* cutter : cutters)
            add(*cutter);
    }

    void run()
    {
        std::vector<Facet*> untouched;
        for (Facet& facet : base_.lump.facets) {
            if (const Box3 box = boxOf(facet); touch(box, reach_))
                patches_.push_back({facet, false, normalOf(facet), box});
            else
                untouched.push_back(&facet);
        }
        const std::size_t basePatches = patches_.size();
        for (const Facet& facet : cutterFacets_)
            patches_.push_back({facet, true, normalOf(facet), boxOf(facet)});
        for (Patch& own : std::span(patches_).first(basePatches)) {
            Watch::spend(cutterFacets_.size());
            for (Patch& other : std::span(patches_).subspan(basePatches))
                if (touch(own.box, other.box))
                    intersect(own, other);
        }
        decideWhatStays();

        std::vector<Facet> facets;
        for (Facet* facet : untouched)
            facets.push_back(std::move(*facet));
        for (const Patch& patch : patches_)
            addRemains(patch, facets);
        base_.lump = lumpOf(points_, std::move(facets), true);
    }

private:
    void add(const Cutter& cutter)
    {
        const auto firstPoint = static_cast<std::uint32_t>(points_.size());
        points_.insert(points_.end(), cutter.solid.lump.points.begin(), cutter.solid.lump.points.end());
        for (const Vec3 point : cutter.grownPoints)
            reach_.add(probes_.emplace_back(point + nudge));
        const std::uint32_t firstSurface = addSagsOf(cutter.solid, base_);
        for (const Facet& facet : cutter.solid.lump.facets)
            cutterFacets_.push_back(insideOut(facet, firstPoint, firstSurface));
    }

    static bool touch(const Box3& a, const Box3& b) { return thicknessOf(overlapOf(a, b)) >= 0; }

    Box3 boxOf(const Facet& facet) const
    {
        Box3 box;
        for (const std::uint32_t index : facet.loops.front())
            box.add(probes_[index]);
        return box;
    }

    Vec3 normalOf(const Facet& facet) const { return normalized(areaVector(probes_, facet.loops.front())); }
    double sagAt(const Patch& patch) const { return base_.sags[patch.facet.surface].greatestHeight; }

    static double heightOver(const Patch& patch, const std::vector<Vec3>& points, std::uint32_t index)
    {
        return dot(points[index] - points[patch.facet.loops[0][0]], patch.normal);
    }

    static double fractionTo(const Patch& patch, const std::vector<Vec3>& points, DirectedEdge edge)
    {
        const double height = heightOver(patch, points, edge[0]);
        return height / (height - heightOver(patch, points, edge[1]));
    }

    static Vec3 pointOn(const std::vector<Vec3>& points, DirectedEdge edge, double fraction)
    {
        return points[edge[0]] + (points[edge[1]] - points[edge[0]]) * fraction;
    }

    bool isBehind(const Patch& patch, std::uint32_t index) const { return heightOver(patch, probes_, index) < 0; }

    void addPassages(const Patch& patch, const Patch& through, Vec3 line)
    {
        forEachEdge(patch.facet.loops, [&](std::uint32_t from, std::uint32_t to) {
            if (isBehind(through, from) == isBehind(through, to))
                return;
            const DirectedEdge edge{std::min(from, to), std::max(from, to)};
            passages_.push_back(
                {dot(pointOn(probes_, edge, fractionTo(through, probes_, edge)), line), edge, &through});
        });
    }

    /// Walks along the line that the two planes share, and cuts both patches wherever it is within both.
    void intersect(Patch& own, Patch& other)
    {
        const Vec3 line = cross(own.normal, other.normal);
        passages_.clear();
        addPassages(other, own, line);
        if (passages_.empty())
            return;
        Watch::spend(own.facet.loops.size() + own.facet.loops.front().size());
        addPassages(own, other, line);
        std::ranges::sort(passages_, {}, &Passage::along);
        bool inOwn = false;
        bool inOther = false;
        for (std::size_t i = 0; i + 1 < passages_.size(); ++i) {
            (passages_[i].through == &other ? inOwn : inOther) ^= true;
            if (!inOwn || !inOther)
                continue;
            if (sagAt(own) > 0 && sagAt(other) > 0 && norm(line) < grazing)
                throw NoShortcut();
            const std::uint32_t from = pointAt(passages_[i], own);
            const std::uint32_t to = pointAt(passages_[i + 1], own);
            own.cuts.push_back({from, to});
            other.cuts.push_back({to, from});
        }
    }

    std::uint32_t pointAt(const Passage& passage, const Patch& own)
    {
        const Patch& through = *passage.through;
        // A corner that only a chord spares would have gone to the arc, and might be left as a long splinter.
        if (through.isOfCutter && sagAt(own) == 0) {
            const std::uint32_t spared = passage.edge[isBehind(through, passage.edge[0]) ? 0 : 1];
            if (-heightOver(through, probes_, spared) < sagAt(through))
                throw NoShortcut();
        }
        std::vector<Crossing>& known = crossings_[passage.edge];
        if (const auto same = std::ranges::find(known, &through, &Crossing::through); same != known.end())
            return same->point;
        const double fraction = fractionTo(through, probes_, passage.edge);
        const Vec3 probe = pointOn(probes_, passage.edge, fraction);
        const Vec3 point = pointOn(points_, passage.edge, fractionTo(through, points_, passage.edge));
        if (!(norm(point - probe) < greatestShift))
            throw NoShortcut();
        known.push_back({fraction, &through, static_cast<std::uint32_t>(points_.size())});
        points_.push_back(point);
        probes_.push_back(probe);
        return known.back().point;
    }

    void decideWhatStays()
    {
        leaders_.resize(points_.size());
        std::iota(leaders_.begin(), leaders_.end(), 0);
        for (const Patch& patch : patches_) {
            forEachEdge(patch.facet.loops, [&](std::uint32_t from, std::uint32_t to) {
                if (!crossings_.contains({std::min(from, to), std::max(from, to)}))
                    leaders_[leaderOf(leaders_, from)] = leaderOf(leaders_, to);
            });
        }
        fates_.resize(points_.size());
        for (auto& [edge, crossings] : crossings_) {
            std::ranges::sort(crossings, {}, &Crossing::fraction);
            settle(edge[0], isBehind(*crossings.front().through, edge[0]));
            settle(edge[1], isBehind(*crossings.back().through, edge[1]));
        }
        for (const Patch& patch : patches_)
            for (const Ring& ring : patch.facet.loops)
                if (!fates_[leaderOf(leaders_, ring[0])])
                    settle(ring[0], staysByItself(ring[0]));
    }

    void settle(std::uint32_t index, bool stays)
    {
        std::optional<bool>& fate = fates_[leaderOf(leaders_, index)];
        if (fate == !stays)
            throw NoShortcut();
        fate = stays;
    }

    bool staysByItself(std::uint32_t index) const
    {
        const Vec3 probe = probes_[index];
        if (index >= firstOfCutter_)
            return encloses(probes_, base_.lump.facets, probe);
        return !touch({probe, probe}, reach_) || !encloses(probes_, cutterFacets_, probe);
    }

    bool stays(std::uint32_t index) { return fates_[leaderOf(leaders_, index)] == true; }

    void addRemains(std::uint32_t from, std::uint32_t to, std::vector<DirectedEdge>& edges)
    {
        bool isStaying = stays(from);
        if (const auto found = crossings_.find({std::min(from, to), std::max(from, to)}); found != crossings_.end()) {
            const std::vector<Crossing>& crossings = found->second;
            const bool isForward = from < to;
            for (std::size_t i = 0; i < crossings.size(); ++i) {
                const std::uint32_t point = crossings[isForward ? i : crossings.size() - 1 - i].point;
                if (isStaying)
                    edges.push_back({from, point});
                from = point;
                isStaying = !isStaying;
            }
        }
        if (isStaying != stays(to))
            throw NoShortcut();
        if (isStaying)
            edges.push_back({from, to});
    }

    void addRemains(const Patch& patch, std::vector<Facet>& facets)
    {
        const Face& loops = patch.facet.loops;
        if (patch.cuts.empty() && std::ranges::all_of(loops, [&](const Ring& ring) { return stays(ring[0]); }))
            return facets.push_back(patch.facet);
        std::vector<DirectedEdge> edges = patch.cuts;
        forEachEdge(loops, [&](std::uint32_t from, std::uint32_t to) { addRemains(from, to, edges); });
        if (edges.empty())
            return;
        const std::vector<Face> faces = facesOf(probes_, chainLoops(probes_, edges), patch.normal);
        if (faces.empty())
            throw NoShortcut();
        for (const Face& face : faces)
            facets.push_back({face, patch.facet.surface});
    }

    Polyhedron& base_;
    /// The base's points, then the cutter's, then the new ones.
    std::vector<Vec3> points_;
    /// The same for the grown cutter.
    std::vector<Vec3> probes_;
    std::uint32_t firstOfCutter_;
    Box3 reach_;
    Shell cutterFacets_;
    std::vector<Patch> patches_;
    std::vector<Passage> passages_;
    std::map<DirectedEdge, std::vector<Crossing>> crossings_;
    /// Points that are joined by an uncut edge share their fate, which one of them holds for all.
    std::vector<std::uint32_t> leaders_;
    std::vector<std::optional<bool>> fates_;
};

/// The move of a corner that takes it flushTolerance out of each face that meets there.
class Growth {
public:
    void addFace(Vec3 normal)
    {
        Vec3 fresh = normal;
        for (const Vec3 axis : axes_)
            fresh = fresh - axis * dot(fresh, axis);
        const double shortfall = flushTolerance - dot(move_, normal);
        if (norm(fresh) > 1e-3) {
            move_ = move_ + fresh * (shortfall / dot(fresh, fresh));
            axes_.push_back(normalized(fresh));
        } else if (!(std::abs(shortfall) < flushTolerance / 100)) {
            throw NoShortcut();
        }
    }

    Vec3 move() const { return move_; }

private:
    Vec3 move_;
    /// The directions in which the move is settled.
    std::vector<Vec3> axes_;
};

std::size_t loopCount(const Lump& lump)
{
    std::size_t count = 0;
    for (const Facet& facet : lump.facets)
        count += facet.loops.size();
    return count;
}

void weldSlivers(Lump& lump)
{
    constexpr double width = 2.5 * flushTolerance;
    const std::size_t loops = loopCount(lump);
    weldFacets(lump.points, lump.facets, width);
    // A hole may have grown to fill its face.
    std::erase_if(lump.facets, [&](const Facet& facet) {
        return facet.loops.size() > 1 && areaOf(lump.points, facet.loops) < pointTolerance;
    });
    if (loopCount(lump) == loops || isWatertight(lump.facets))
        return;
    closeTJunctions(lump.points, lump.facets, width);
    if (!isWatertight(lump.facets))
        throw NoShortcut();
}

/// Sorts the cutters that reach into the box into a few sets, in each of which all lie apart.
std::vector<std::vector<const Cutter*>> roundsOf(std::span<const Cutter> cutters, const Box3& box)
{
    std::vector<std::vector<const Cutter*>> rounds;
    for (const Cutter& cutter : cutters) {
        if (thicknessOf(overlapOf(box, cutter.box)) < flushTolerance)
            continue;
        const auto liesApart = [&](const Cutter* other) {
            return thicknessOf(overlapOf(cutter.box, other->box)) < -2 * greatestShift;
        };
        Watch::spend(cutters.size());
        const auto free =
            std::ranges::find_if(rounds, [&](const auto& round) { return std::ranges::all_of(round, liesApart); });
        (free == rounds.end() ? rounds.emplace_back() : *free).push_back(&cutter);
    }
    return rounds;
}

} // namespace

std::uint32_t addSagsOf(const Polyhedron& tool, Polyhedron& base)
{
    const auto first = static_cast<std::uint32_t>(base.sags.size());
    for (ChordSag sag : tool.sags) {
        sag.meanHeight = -sag.meanHeight;
        base.sags.push_back(sag);
    }
    return first;
}

Facet insideOut(Facet facet, std::uint32_t firstPoint, std::uint32_t firstSurface)
{
    reverse(facet.loops);
    shift(facet.loops, firstPoint);
    facet.surface += facet.surface == 0 ? 0 : firstSurface;
    return facet;
}

Cutter::Cutter(Polyhedron polyhedron) : solid(std::move(polyhedron)), box(boxOf(solid.lump.points))
{
    const std::vector<Vec3>& points = solid.lump.points;
    std::vector<Growth> growths(points.size());
    for (const Facet& facet : solid.lump.facets) {
        const Vec3 normal = normalized(areaVector(points, facet.loops.front()));
        forEachEdge(facet.loops, [&](std::uint32_t from, std::uint32_t) { growths[from].addFace(normal); });
    }
    for (std::size_t i = 0; i < points.size(); ++i)
        grownPoints.push_back(points[i] + growths[i].move());
    for (const Facet& facet : solid.lump.facets) {
        forEachEdge(facet.loops, [&](std::uint32_t from, std::uint32_t to) {
            const bool turnsOver = dot(grownPoints[to] - grownPoints[from], points[to] - points[from]) <= 0;
            if (turnsOver || norm(growths[from].move()) > greatestShift)
                throw NoShortcut();
        });
    }
}

void carve(Polyhedron& base, std::span<const Cutter> cutters)
{
    for (const std::vector<const Cutter*>& round : roundsOf(cutters, boxOf(base.lump.points))) {
        Watch::spend(base.lump.points.size());
        Carving(base, round).run();
        weldSlivers(base.lump);
    }
}

void requireFlatFacets(const Lump& lump)
{
    // Triangles that fold over one another cover more than their faces do.
    double facets = 0;
    std::vector<Triangle> triangles;
    for (const Facet& facet : lump.facets) {
        facets += areaOf(lump.points, facet.loops);
        triangulate(lump.points, facet.loops, triangles);
    }
    double covered = 0;
    for (const auto& [a, b, c] : triangles)
        covered += norm(cross(lump.points[b] - lump.points[a], lump.points[c] - lump.points[a])) / 2;
    if (!(covered <= facets * (1 + 1e-6)))
        throw NoShortcut();
}

double volumeOf(const Polyhedron& solid)
{
    double volume = volumeOf(solid.lump.points, solid.lump.facets);
    for (const Facet& facet : solid.lump.facets)
        if (const double height = solid.sags[facet.surface].meanHeight; height != 0)
            volume += height * areaOf(solid.lump.points, facet.loops);
    return volume;
}

} // namespace gusset

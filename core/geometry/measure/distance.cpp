#include "core/geometry/measure/distance.h"

#include "core/geometry/watch.h"

#include <utility>

namespace gusset {
namespace {

/// A convex piece of a triangle.
using Patch = std::vector<Vec3>;

/// A point of a surface, with what is known of the surface there.
struct Probe {
    Vec3 point;
    Vec3 normal;
    Slack slack;
};

/// The cosine of the widest angle between two facets that stand for the same piece of an arc.
constexpr double likeFacing = 0.82;
/// Members closer than this touch, in mm.
constexpr double contact = 0.02;
/// Points closer than this are one, in mm.
constexpr double hair = 1e-3;

Vec3 centreOf(const Patch& patch)
{
    Vec3 sum;
    for (const Vec3 corner : patch)
        sum = sum + corner;
    return sum / static_cast<double>(patch.size());
}

Vec3 furthestFrom(const Patch& patch, Vec3 point)
{
    return std::ranges::max(patch, {}, [&](Vec3 corner) { return dot(corner - point, corner - point); });
}

/// Cuts off and returns what lies beyond a plane.
Patch cutOff(Patch& patch, Vec3 onPlane, Vec3 normal)
{
    const auto height = [&](Vec3 point) { return dot(point - onPlane, normal); };
    if (std::ranges::none_of(patch, [&](Vec3 corner) { return height(corner) > 1e-6; }))
        return {};
    Patch kept;
    Patch beyond;
    for (std::size_t i = 0; i < patch.size(); ++i) {
        const Vec3 from = patch[i];
        const Vec3 to = patch[(i + 1) % patch.size()];
        (height(from) > 0 ? beyond : kept).push_back(from);
        if ((height(from) > 0) != (height(to) > 0)) {
            kept.push_back(from + (to - from) * (height(from) / (height(from) - height(to))));
            beyond.push_back(kept.back());
        }
    }
    patch = std::move(kept);
    return beyond;
}

/// Looks for the point of `own` that lies furthest from `other`, by branch and bound. The gap to one triangle is a
/// convex function of the point, so a patch whose corners are all near one triangle is near it throughout. Other
/// patches are cut up along the edges of the triangle below them, or else halved.
class FurthestPoint {
public:
    struct Goal {
        double tolerance = 0;
        /// The search ends at a gap larger than this.
        double enough = infinity;
        /// Whether a point within the other solid has no gap.
        bool mayLieWithin = false;
    };

    FurthestPoint(const Surface& own, const Surface& other, const Transform& toOther, Goal goal)
        : own_(own), other_(other), toOther_(toOther), toOwn_(toOther.inverse()), goal_(goal),
          curveSlack_(own.curveSlack() + other.curveSlack()), isSettled_(own.triangles().size())
    {
    }

    /// These two return the furthest point, in the coordinates of `own`, if its gap is larger than `known`.
    std::optional<Gap> amongLandmarks(double known)
    {
        start(known);
        for (const Landmark& mark : own_.landmarks()) {
            if (furthest_ > goal_.enough || isSettled(mark.triangle))
                continue;
            face_ = {{}, toOther_.direction(own_.triangles()[mark.triangle].normal), mark.slack};
            measure(toOther_.point(mark.point), furthest_);
        }
        return found_;
    }

    std::optional<Gap> onFaces(double known)
    {
        start(known);
        for (std::size_t t = 0; t < isSettled_.size() && furthest_ <= goal_.enough; ++t) {
            if (isSettled(t))
                continue;
            const auto& [corners, normal, slack] = own_.triangles()[t];
            face_ = {{}, toOther_.direction(normal), slack};
            pending_ = {{toOther_.point(corners[0]), toOther_.point(corners[1]), toOther_.point(corners[2])}};
            while (!pending_.empty() && furthest_ <= goal_.enough) {
                Patch patch = std::move(pending_.back());
                pending_.pop_back();
                examine(std::move(patch));
            }
        }
        return found_;
    }

private:
    struct Nearest {
        const Tile* triangle = nullptr;
        double gap = infinity;
    };

    void start(double known)
    {
        furthest_ = known;
        found_.reset();
    }

    bool isSettled(std::size_t triangle)
    {
        std::optional<bool>& known = isSettled_[triangle];
        if (!known)
            known = liesOnOne(own_.triangles()[triangle]);
        return *known;
    }

    /// Two meshes of one shape share most of their triangles, and this finds those quickly. A sliver has nothing to
    /// add.
    bool liesOnOne(Tile triangle) const
    {
        if (triangle.normal == Vec3{} && triangle.corners[1] != triangle.corners[2])
            return true;
        for (Vec3& corner : triangle.corners)
            corner = toOther_.point(corner);
        const Box3 box = triangle.box();
        double limit = hair;
        other_.tree().search([&](const Box3& around) { return overhang(around, box); }, limit,
                             [&](std::uint32_t index) {
                                 const auto isOnIt = [&](Vec3 corner) {
                                     return norm(other_.triangles()[index].offsetOf(corner)) < hair;
                                 };
                                 Watch::spend(1);
                                 if (std::ranges::all_of(triangle.corners, isOnIt))
                                     limit = 0;
                             });
        return limit == 0;
    }

    /// Slack counts only between faces that look the same way, so a thin wall's inside never passes for its outside.
    double gapTo(const Tile& triangle, const Probe& probe, Vec3 offset) const
    {
        if (dot(probe.normal, triangle.normal) < likeFacing)
            return std::max(0.0, norm(offset) - curveSlack_);
        const double height = dot(offset, triangle.normal);
        const double across = std::max({0.0, height - triangle.slack.outward - probe.slack.inward,
                                        -height - triangle.slack.inward - probe.slack.outward});
        const double slide = std::max(triangle.slack.sideways, probe.slack.sideways);
        return norm(Vec2{across, std::max(0.0, norm(offset - triangle.normal * height) - slide)});
    }

    /// The search ends at the first gap below `nearEnough`.
    Nearest nearestTo(const Probe& probe, double nearEnough) const
    {
        // Among triangles with no gap, this prefers the one right below the point.
        constexpr double tieBreak = 1e-3;
        const double reach = 1.5 * std::max(probe.slack.sideways, other_.slack()) + curveSlack_;
        Nearest nearest;
        double best = infinity;
        std::size_t visits = 1;
        const auto remoteness = [&](const Box3& box) {
            const double distance = distanceTo(box, probe.point);
            return std::max(0.0, distance - reach) + tieBreak * distance;
        };
        other_.tree().search(remoteness, best, [&](std::uint32_t index) {
            ++visits;
            const Tile& triangle = other_.triangles()[index];
            const Vec3 offset = triangle.offsetOf(probe.point);
            const double gap = gapTo(triangle, probe, offset);
            if (const double score = gap + tieBreak * norm(offset); score < best) {
                nearest = {&triangle, gap};
                best = norm(offset) < hair || gap < nearEnough ? 0 : score;
            }
        });
        Watch::spend(visits);
        return nearest;
    }

    /// Gaps up to this are of no more interest.
    double bound() const { return furthest_ > goal_.tolerance ? 1.01 * furthest_ : goal_.tolerance; }
    double resolution() const { return std::max(bound() / 25, 0.005); }
    Probe probeAt(Vec3 point) const { return {point, face_.normal, face_.slack}; }

    bool isBuried(Vec3 point) const { return own_.contains(toOwn_.point(point + face_.normal * contact)); }

    Nearest measure(Vec3 point, double nearEnough)
    {
        const Nearest nearest = nearestTo(probeAt(point), nearEnough);
        if (nearest.gap > furthest_ && !isBuried(point) && !(goal_.mayLieWithin && other_.contains(point))) {
            furthest_ = nearest.gap;
            found_ = {nearest.gap, toOwn_.point(point)};
        }
        return nearest;
    }

    bool isBuriedOrNear(const Patch& patch, Vec3 centre) const
    {
        return std::ranges::all_of(patch, [&](Vec3 corner) {
            return isBuried(corner + (centre - corner) * 1e-3) || nearestTo(probeAt(corner), bound()).gap <= bound();
        });
    }

    /// The corner that lies furthest from the triangle, if it lies further than `limit`.
    std::optional<Vec3> strayCorner(const Patch& patch, const Tile& triangle, double limit) const
    {
        std::optional<Vec3> stray;
        for (const Vec3 corner : patch) {
            if (const double gap = gapTo(triangle, probeAt(corner), triangle.offsetOf(corner)); gap > limit) {
                limit = gap;
                stray = corner;
            }
        }
        return stray;
    }

    /// Keeps what lies over the triangle, with a margin against slivers, and leaves the rest for later.
    void trimTo(const Tile& triangle, Patch& patch, Vec3 centre)
    {
        const double margin = bound() / 5;
        for (std::size_t i = 0; i < 3; ++i)
            if (!(dot(centre - triangle.corners[i], triangle.outOfEdge(i)) < margin / 2))
                return;
        for (std::size_t i = 0; i < 3; ++i) {
            const Vec3 out = triangle.outOfEdge(i);
            if (Patch beyond = cutOff(patch, triangle.corners[i] + out * margin, out); !beyond.empty())
                pending_.push_back(std::move(beyond));
        }
    }

    /// Cuts square to `direction`, or to the patch's length where it is too narrow for that.
    void halve(Patch patch, Vec3 direction)
    {
        direction = normalized(direction - face_.normal * dot(direction, face_.normal));
        auto [from, to] = std::ranges::minmax(patch, {}, [&](Vec3 corner) { return dot(corner, direction); });
        if (!(dot(to - from, direction) > resolution())) {
            from = furthestFrom(patch, patch.front());
            to = furthestFrom(patch, from);
            direction = normalized(to - from);
        }
        if (Patch half = cutOff(patch, (from + to) / 2, direction); !half.empty()) {
            pending_.push_back(std::move(half));
            pending_.push_back(std::move(patch));
        }
    }

    void examine(Patch patch)
    {
        const Vec3 centre = centreOf(patch);
        const double radius = norm(furthestFrom(patch, centre) - centre);
        const auto [triangle, gap] = measure(centre, 0);
        const double limit = std::max(bound(), gap + resolution());
        if (!triangle || gap + radius <= limit)
            return;
        if (gap > bound()) {
            if (!isBuriedOrNear(patch, centre))
                halve(std::move(patch), {});
        } else if (strayCorner(patch, *triangle, limit)) {
            trimTo(*triangle, patch, centre);
            // Cutting where the offset changes keeps a long member's patches long, and so few.
            if (const auto stray = strayCorner(patch, *triangle, limit))
                halve(std::move(patch), triangle->offsetOf(*stray) - triangle->offsetOf(centre));
        }
    }

    const Surface& own_;
    const Surface& other_;
    Transform toOther_;
    Transform toOwn_;
    Goal goal_;
    double curveSlack_;
    std::vector<std::optional<bool>> isSettled_;
    double furthest_ = 0;
    std::optional<Gap> found_;
    /// The triangle that is being examined and its patches, in the other's coordinates.
    Probe face_;
    std::vector<Patch> pending_;
};

Gap furthestGap(const Surface& a, const Surface& b, const Transform& placement, FurthestPoint::Goal goal,
                const std::function<bool()>& cornersWillDo)
{
    Gap furthest;
    FurthestPoint ofA(a, b, placement.inverse(), goal);
    FurthestPoint ofB(b, a, placement, goal);
    const auto searchBoth = [&](auto search) {
        if (const auto gap = (ofA.*search)(furthest.size))
            furthest = *gap;
        if (const auto gap = (ofB.*search)(furthest.size))
            furthest = {gap->size, placement.point(gap->point), false};
    };
    // The landmarks mostly hold the answer, and knowing it spares most of the work on the faces.
    searchBoth(&FurthestPoint::amongLandmarks);
    if (furthest.size <= goal.tolerance || !cornersWillDo())
        searchBoth(&FurthestPoint::onFaces);
    return furthest;
}

} // namespace

Gap surfaceDistance(const Surface& a, const Surface& b, const Transform& placement, double tolerance,
                    const std::function<bool()>& cornersWillDo)
{
    return furthestGap(a, b, placement, {tolerance}, cornersWillDo);
}

std::optional<double> distanceWithin(const Surface& a, const Surface& b, const Transform& placement, double tolerance)
{
    const double distance = furthestGap(a, b, placement, {tolerance, tolerance}, [] { return true; }).size;
    return distance <= tolerance ? std::optional(distance) : std::nullopt;
}

bool cornersLieOn(const Surface& part, const Surface& whole, const Transform& placement, double tolerance)
{
    return !FurthestPoint(part, whole, placement, {tolerance, tolerance, true}).amongLandmarks(tolerance);
}

} // namespace gusset

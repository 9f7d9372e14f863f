#include "core/compare/distance.h"

#include <optional>
#include <utility>

namespace gusset {
namespace {

/// A convex piece of a triangle.
using Patch = std::vector<Vec3>;

/// The cosine of the widest angle between two facets that stand for the same piece of an arc.
constexpr double likeFacing = 0.82;
/// Members closer than this touch, in mm.
constexpr double contact = 0.02;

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
    };

    FurthestPoint(const Surface& own, const Surface& other, const Transform& toOther, Goal goal, double& furthest)
        : own_(own), other_(other), toOther_(toOther), toOwn_(toOther.inverse()), goal_(goal), furthest_(furthest),
          slide_(2 * (own.slack() + other.slack())), curveSlack_(own.curveSlack() + other.curveSlack())
    {
    }

    void tryLandmarks()
    {
        for (const Probe& mark : own_.landmarks()) {
            if (furthest_ > goal_.enough)
                return;
            const Probe probe{toOther_.point(mark.point), toOther_.direction(mark.normal), mark.slack};
            const double gap = nearestTo(probe).gap;
            if (gap > furthest_ && !own_.contains(mark.point + mark.normal * contact))
                furthest_ = gap;
        }
    }

    void tryFaces()
    {
        for (const Triangle& triangle : own_.triangles()) {
            const auto& [a, b, c] = triangle.corners;
            face_ = {{}, toOther_.direction(triangle.normal), triangle.slack};
            pending_ = {{toOther_.point(a), toOther_.point(b), toOther_.point(c)}};
            while (!pending_.empty() && furthest_ <= goal_.enough) {
                Patch patch = std::move(pending_.back());
                pending_.pop_back();
                examine(std::move(patch));
            }
        }
    }

private:
    struct Nearest {
        const Triangle* triangle = nullptr;
        double gap = infinity;
    };

    /// Slack counts only between faces that look the same way, so a thin wall's inside never passes for its outside.
    /// Along such faces the point may slide as well, since the rim of a flat face is faceted with its neighbour.
    double gapTo(const Triangle& triangle, const Probe& probe, Vec3 offset) const
    {
        if (dot(probe.normal, triangle.normal) < likeFacing)
            return std::max(0.0, norm(offset) - curveSlack_);
        const double height = dot(offset, triangle.normal);
        const double across = std::max({0.0, height - triangle.slack.outward - probe.slack.inward,
                                        -height - triangle.slack.inward - probe.slack.outward});
        return norm(Vec2{across, std::max(0.0, norm(offset - triangle.normal * height) - slide_)});
    }

    Nearest nearestTo(const Probe& probe) const
    {
        // Among triangles with no gap, this prefers the one right below the point.
        constexpr double tieBreak = 1e-3;
        const double reach = 1.2 * slide_ + curveSlack_;
        Nearest nearest;
        double best = infinity;
        const auto remoteness = [&](const Box3& box) {
            const double distance = distanceTo(box, probe.point);
            return std::max(0.0, distance - reach) + tieBreak * distance;
        };
        other_.tree().search(remoteness, best, [&](std::uint32_t index) {
            const Triangle& triangle = other_.triangles()[index];
            const Vec3 offset = triangle.offsetOf(probe.point);
            const double gap = gapTo(triangle, probe, offset);
            if (const double score = gap + tieBreak * norm(offset); score < best) {
                nearest = {&triangle, gap};
                best = score < 1e-7 ? 0 : score;
            }
        });
        return nearest;
    }

    /// Gaps up to this are of no more interest.
    double bound() const { return furthest_ > goal_.tolerance ? 1.01 * furthest_ : goal_.tolerance; }
    double resolution() const { return std::max(bound() / 25, 0.005); }
    Probe probeAt(Vec3 point) const { return {point, face_.normal, face_.slack}; }

    bool isBuried(Vec3 point) const { return own_.contains(toOwn_.point(point + face_.normal * contact)); }

    bool isBuriedOrNear(const Patch& patch, Vec3 centre) const
    {
        return std::ranges::all_of(patch, [&](Vec3 corner) {
            return isBuried(corner + (centre - corner) * 1e-3) || nearestTo(probeAt(corner)).gap <= bound();
        });
    }

    /// The corner that lies furthest from the triangle, if it lies further than `limit`.
    std::optional<Vec3> strayCorner(const Patch& patch, const Triangle& triangle, double limit) const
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
    void trimTo(const Triangle& triangle, Patch& patch, Vec3 centre)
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
        const auto [triangle, gap] = nearestTo(probeAt(centre));
        if (gap > furthest_ && !isBuried(centre))
            furthest_ = gap;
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
    double& furthest_;
    double slide_;
    double curveSlack_;
    /// The triangle that is being examined and its patches, in the other's coordinates.
    Probe face_;
    std::vector<Patch> pending_;
};

double furthestGap(const Surface& a, const Surface& b, const Transform& placement, FurthestPoint::Goal goal)
{
    double furthest = 0;
    FurthestPoint ofA(a, b, placement.inverse(), goal, furthest);
    FurthestPoint ofB(b, a, placement, goal, furthest);
    // The landmarks mostly hold the answer, and knowing it spares most of the work on the faces.
    ofA.tryLandmarks();
    ofB.tryLandmarks();
    ofA.tryFaces();
    ofB.tryFaces();
    return furthest;
}

} // namespace

double surfaceDistance(const Surface& a, const Surface& b, const Transform& placement, double tolerance)
{
    return furthestGap(a, b, placement, {tolerance});
}

bool coincide(const Surface& a, const Surface& b, const Transform& placement, double tolerance)
{
    return furthestGap(a, b, placement, {tolerance, tolerance}) <= tolerance;
}

} // namespace gusset

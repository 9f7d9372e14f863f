// The triangles of one mesh are counted against those of the other. In a plane they cancel if their edges do.
#include "core/geometry/measure/same_mesh.h"

#include "core/geometry/solid/body.h"
#include "core/geometry/watch.h"

#include <map>
#include <numeric>
#include <set>
#include <utility>

namespace gusset {
namespace {

/// One edge of one triangle.
struct Side {
    /// The lower point.
    std::uint32_t from = 0;
    std::uint32_t to = 0;
    /// Among the triangles of both meshes.
    std::uint32_t triangle = 0;
    /// 1 or -1, by its direction and its mesh; 0 once it is cancelled.
    int sign = 0;
};

class Balance {
public:
    Balance(const Mesh& a, const Mesh& b, const Transform& placement, double nearness)
        : nearness_(nearness), firstOfB_(a.triangles.size()), points_(a.points)
    {
        for (const Vec3 point : b.points)
            points_.push_back(placement.point(point));
        leaders_ = weld(points_, nearness);
        add(a, 0, 1);
        add(b, static_cast<std::uint32_t>(a.points.size()), -1);
    }

    bool isEven()
    {
        if (!cancelSides())
            return false;
        if (sides_.empty())
            return true;
        splitSides();
        return cancelSides() && sides_.empty();
    }

    /// No two corners that are taken for one lie further apart.
    double offset() const
    {
        std::vector<double> reach(points_.size());
        double furthest = 0;
        for (std::size_t i = 0; i < points_.size(); ++i) {
            const double own = norm(points_[i] - points_[leaders_[i]]);
            furthest = std::max(furthest, own + reach[leaders_[i]]);
            reach[leaders_[i]] = std::max(reach[leaders_[i]], own);
        }
        return furthest + furthestOffSide_;
    }

private:
    /// Leaves those that find no partner. False where they are many.
    bool cancelSides()
    {
        constexpr std::size_t mostLeft = 200;
        std::vector<Side> sides = groupedSides();
        sides_.clear();
        for (auto side = sides.begin(); side != sides.end() && sides_.size() <= mostLeft; ++side) {
            for (auto other = side + 1; side->sign != 0 && other != sides.end() && other->from == side->from; ++other) {
                Watch::spend(1);
                if (other->to == side->to && other->sign == -side->sign && lieFlush(side->triangle, other->triangle))
                    side->sign = other->sign = 0;
            }
            if (side->sign != 0)
                sides_.push_back(*side);
        }
        return sides_.size() <= mostLeft;
    }

    /// Where two cuts meet flush, one mesh may have a corner in the middle of the other's edge.
    void splitSides()
    {
        const std::vector<Side> whole = std::exchange(sides_, {});
        std::set<std::uint32_t> ends;
        for (const Side& side : whole)
            ends.insert({side.from, side.to});
        for (const Side& side : whole) {
            const Vec3 from = points_[side.from];
            const Vec3 run = points_[side.to] - from;
            std::map<double, std::uint32_t> stops{{1, side.to}};
            for (const std::uint32_t end : ends) {
                const double share = dot(points_[end] - from, run) / dot(run, run);
                const double off = norm(points_[end] - from - run * share);
                if (end != side.to && share > 0 && share < 1 && off < std::min(nearness_, flushTolerance)) {
                    stops.emplace(share, end);
                    furthestOffSide_ = std::max(furthestOffSide_, off);
                }
            }
            for (std::uint32_t last = side.from; const auto& [share, next] : stops)
                addSide(std::exchange(last, next), next, side.triangle, side.sign);
        }
    }

    void addSide(std::uint32_t from, std::uint32_t to, std::uint32_t triangle, int sign)
    {
        if (from != to)
            sides_.push_back({std::min(from, to), std::max(from, to), triangle, from < to ? sign : -sign});
    }

    void add(const Mesh& mesh, std::uint32_t firstPoint, int sign)
    {
        for (Triangle corners : mesh.triangles) {
            for (std::uint32_t& corner : corners)
                corner += firstPoint;
            for (std::size_t i = 0; i < 3; ++i)
                addSide(leaders_[corners[i]], leaders_[corners[(i + 1) % 3]],
                        static_cast<std::uint32_t>(triangles_.size()), sign);
            triangles_.push_back(corners);
            const Vec3 first = points_[corners[0]];
            normals_.push_back(normalized(cross(points_[corners[1]] - first, points_[corners[2]] - first)));
        }
    }

    /// Sorted by `from`, by counting.
    std::vector<Side> groupedSides() const
    {
        std::vector<std::uint32_t> starts(points_.size() + 1);
        for (const Side& side : sides_)
            ++starts[side.from + 1];
        std::partial_sum(starts.begin(), starts.end(), starts.begin());
        std::vector<Side> grouped(sides_.size());
        for (const Side& side : sides_)
            grouped[starts[side.from]++] = side;
        return grouped;
    }

    bool liesInPlaneOf(std::uint32_t triangle, std::uint32_t other) const
    {
        const double limit = (triangle < firstOfB_) == (other < firstOfB_) ? pointTolerance : nearness_;
        return std::ranges::all_of(triangles_[triangle], [&](std::uint32_t corner) {
            return std::abs(dot(points_[corner] - points_[triangles_[other][0]], normals_[other])) < limit;
        });
    }

    bool lieFlush(std::uint32_t a, std::uint32_t b) const
    {
        return dot(normals_[a], normals_[b]) > 0 && liesInPlaneOf(a, b) && liesInPlaneOf(b, a);
    }

    double nearness_;
    std::size_t firstOfB_;
    double furthestOffSide_ = 0;
    std::vector<Vec3> points_;
    std::vector<std::uint32_t> leaders_;
    std::vector<Triangle> triangles_;
    std::vector<Vec3> normals_;
    std::vector<Side> sides_;
};

} // namespace

std::optional<double> offsetOfSameMesh(const Mesh& a, const Mesh& b, const Transform& placement, double nearness)
{
    constexpr std::ptrdiff_t mostExtraCorners = 16;
    if (a.triangles.empty() || std::abs(std::ssize(a.points) - std::ssize(b.points)) > mostExtraCorners)
        return std::nullopt;
    Balance balance(a, b, placement, nearness);
    return balance.isEven() ? std::optional(balance.offset()) : std::nullopt;
}

} // namespace gusset

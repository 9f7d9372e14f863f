// Ear clipping. Each hole is first joined to the outer loop by a bridge, there and back.
#include "core/geometry/triangulate.h"

#include <numeric>

namespace gusset {
namespace {

/// A point this near to a line lies on it.
constexpr double slack = 1e-6;

/// 1 if `p` lies to the left of the line from `a` to `b`, -1 to its right, 0 on it.
int sideOf(Vec2 a, Vec2 b, Vec2 p)
{
    const double area = cross(b - a, p - a);
    if (area * area <= slack * slack * dot(b - a, b - a))
        return 0;
    return area > 0 ? 1 : -1;
}

/// Whether the edge from `c` to `d` crosses the way from `a` to `b`, or starts on it.
bool obstructs(Vec2 a, Vec2 b, Vec2 c, Vec2 d)
{
    const int side = sideOf(a, b, c);
    if (side == 0)
        return dot(c - a, c - b) < 0;
    return side * sideOf(a, b, d) < 0 && sideOf(c, d, a) * sideOf(c, d, b) < 0;
}

class Polygon {
public:
    Polygon(std::span<const Vec3> points, const Face& face, Vec3 normal)
    {
        const Transform plane = frameKeepingZ(points[face[0][0]], normal, {});
        std::vector<std::size_t> holes;
        for (const Ring& ring : face) {
            const std::size_t first = corners_.size();
            std::size_t rightmost = first;
            for (std::size_t i = 0; i < ring.size(); ++i) {
                const Vec3 offset = points[ring[i]] - plane.origin;
                corners_.push_back({{dot(offset, plane.x), dot(offset, plane.y)},
                                    ring[i],
                                    first + (i + ring.size() - 1) % ring.size(),
                                    first + (i + 1) % ring.size()});
                if (corners_.back().at.x > at(rightmost).x)
                    rightmost = first + i;
            }
            if (first > 0)
                holes.push_back(rightmost);
        }
        // From the right, so that no hole yet to be joined lies in a bridge's way.
        std::ranges::stable_sort(holes, std::greater(), [&](std::size_t hole) { return at(hole).x; });
        for (const std::size_t hole : holes)
            bridge(bridgeheadFor(hole), hole);
    }

    void clipEars(std::vector<Triangle>& triangles)
    {
        byX_.resize(corners_.size());
        std::iota(byX_.begin(), byX_.end(), 0);
        std::ranges::sort(byX_, {}, [&](std::size_t corner) { return at(corner).x; });

        std::size_t corner = 0;
        for (std::size_t left = corners_.size(); left > 2; --left) {
            corner = left == 3 ? corner : nextEar(corner);
            Corner& ear = corners_[corner];
            const Triangle triangle{corners_[ear.previous].index, ear.index, corners_[ear.next].index};
            if (triangle[0] != triangle[1] && triangle[1] != triangle[2] && triangle[2] != triangle[0])
                triangles.push_back(triangle);
            link(ear.previous, ear.next);
            ear.isClipped = true;
            corner = next(ear.next);
        }
    }

private:
    struct Corner {
        Vec2 at;
        std::uint32_t index = 0;
        std::size_t previous = 0;
        std::size_t next = 0;
        bool isClipped = false;
    };

    Vec2 at(std::size_t corner) const { return corners_[corner].at; }
    std::size_t next(std::size_t corner) const { return corners_[corner].next; }
    std::size_t previous(std::size_t corner) const { return corners_[corner].previous; }
    bool isConvex(std::size_t corner) const { return sideOf(at(previous(corner)), at(next(corner)), at(corner)) < 0; }

    void link(std::size_t from, std::size_t to)
    {
        corners_[from].next = to;
        corners_[to].previous = from;
    }

    /// Whether the way from the corner to `target` starts into the polygon.
    bool opensTowards(std::size_t corner, Vec2 target) const
    {
        const bool leftOfArrival = sideOf(at(previous(corner)), at(corner), target) > 0;
        const bool leftOfDeparture = sideOf(at(corner), at(next(corner)), target) > 0;
        return isConvex(corner) ? leftOfArrival && leftOfDeparture : leftOfArrival || leftOfDeparture;
    }

    bool sees(std::size_t corner, std::size_t hole) const
    {
        if (at(corner) == at(hole))
            return opensTowards(corner, at(next(hole)));
        if (!opensTowards(corner, at(hole)))
            return false;
        for (std::size_t edge = 0; edge < corners_.size(); ++edge)
            if (obstructs(at(hole), at(corner), at(edge), at(next(edge))))
                return false;
        return true;
    }

    /// The nearest corner of the outer loop that sees the hole's rightmost corner.
    std::size_t bridgeheadFor(std::size_t hole) const
    {
        std::vector<std::pair<double, std::size_t>> candidates;
        std::size_t corner = 0;
        do {
            const Vec2 way = at(corner) - at(hole);
            if (way.x >= 0)
                candidates.emplace_back(dot(way, way), corner);
            corner = next(corner);
        } while (corner != 0);
        std::ranges::sort(candidates);
        for (const auto& [distance, candidate] : candidates)
            if (sees(candidate, hole))
                return candidate;
        return candidates.empty() ? 0 : candidates.front().second;
    }

    void bridge(std::size_t outer, std::size_t hole)
    {
        const std::size_t onward = next(outer);
        const std::size_t lastOfHole = previous(hole);
        const std::size_t holeAgain = corners_.size();
        const std::size_t outerAgain = holeAgain + 1;
        corners_.push_back(corners_[hole]);
        corners_.push_back(corners_[outer]);
        link(outer, hole);
        link(lastOfHole, holeAgain);
        link(holeAgain, outerAgain);
        link(outerAgain, onward);
    }

    bool isEar(std::size_t corner) const
    {
        const Vec2 a = at(previous(corner));
        const Vec2 b = at(corner);
        const Vec2 c = at(next(corner));
        if (a == b || b == c || a == c)
            return true;
        if (!isConvex(corner))
            return false;
        const auto [left, right] = std::minmax({a.x, b.x, c.x});
        const auto [bottom, top] = std::minmax({a.y, b.y, c.y});
        auto other = std::ranges::lower_bound(byX_, left - slack, {}, [&](std::size_t i) { return at(i).x; });
        for (; other != byX_.end() && at(*other).x <= right + slack; ++other) {
            const Vec2 p = at(*other);
            if (corners_[*other].isClipped || p.y < bottom - slack || p.y > top + slack || p == a || p == b || p == c)
                continue;
            if (sideOf(c, a, p) >= 0 && sideOf(a, b, p) >= 0 && sideOf(b, c, p) >= 0)
                return false;
        }
        return true;
    }

    /// A polygon that crosses itself may have no ear; then the corner whose loss matters least stands in.
    std::size_t nextEar(std::size_t start) const
    {
        std::pair<double, std::size_t> slightest{infinity, start};
        std::size_t corner = start;
        do {
            if (isEar(corner))
                return corner;
            const double area = std::abs(cross(at(previous(corner)) - at(corner), at(next(corner)) - at(corner)));
            slightest = std::min(slightest, {area, corner});
            corner = next(corner);
        } while (corner != start);
        return slightest.second;
    }

    std::vector<Corner> corners_;
    std::vector<std::size_t> byX_;
};

bool isConvexQuad(std::span<const Vec3> points, const Ring& ring, Vec3 normal)
{
    const auto turnsLeft = [&](std::size_t i) {
        const Vec3 corner = points[ring[i]];
        const Vec3 turn = cross(points[ring[(i + 1) % 4]] - corner, points[ring[(i + 3) % 4]] - corner);
        return dot(turn, normal) > slack * dot(normal, normal);
    };
    return ring.size() == 4 && turnsLeft(0) && turnsLeft(1) && turnsLeft(2) && turnsLeft(3);
}

} // namespace

void triangulate(std::span<const Vec3> points, const Face& face, std::vector<Triangle>& triangles)
{
    const Ring& outer = face.front();
    const Vec3 normal = areaVector(points, outer);
    if (face.size() == 1 && (outer.size() == 3 || isConvexQuad(points, outer, normal))) {
        for (std::size_t i = 2; i < outer.size(); ++i)
            triangles.push_back({outer[0], outer[i - 1], outer[i]});
        return;
    }
    Polygon(points, face, norm(normal) > 0 ? normal : Vec3{0, 0, 1}).clipEars(triangles);
}

} // namespace gusset

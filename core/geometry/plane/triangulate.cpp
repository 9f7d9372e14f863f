// Ear clipping, the smallest ear first. Each hole is first joined to the outer loop by a bridge, there and back.
#include "core/geometry/plane/triangulate.h"

#include "core/geometry/box_tree.h"
#include "core/geometry/watch.h"

#include <numeric>
#include <queue>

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

/// An anticlockwise triangle, which may be as flat as a line.
class Wedge {
public:
    Wedge(Vec2 a, Vec2 b, Vec2 c) : corners_{a, b, c}, sides_{b - a, c - b, a - c}
    {
        for (const Vec2 corner : corners_)
            box_.add(corner);
    }

    /// Whether their boxes meet.
    bool spans(const std::array<Vec2, 2>& edge) const
    {
        const auto [a, b] = edge;
        return std::min(a.x, b.x) <= box_.max.x + slack && std::max(a.x, b.x) >= box_.min.x - slack &&
               std::min(a.y, b.y) <= box_.max.y + slack && std::max(a.y, b.y) >= box_.min.y - slack;
    }

    bool comesNear(const Box3& box) const
    {
        if (box.min.x > box_.max.x + slack || box.max.x < box_.min.x - slack || box.min.y > box_.max.y + slack ||
            box.max.y < box_.min.y - slack)
            return false;
        for (std::size_t i = 0; i < 3; ++i) {
            const Vec2 side = sides_[i];
            const Vec2 leftmost{side.y > 0 ? box.min.x : box.max.x, side.x > 0 ? box.max.y : box.min.y};
            if (cross(side, leftmost - corners_[i]) < -2 * slack * (std::abs(side.x) + std::abs(side.y)))
                return false;
        }
        return true;
    }

private:
    std::array<Vec2, 3> corners_;
    std::array<Vec2, 3> sides_;
    Box2 box_;
};

class Polygon {
public:
    Polygon(std::span<const Vec3> points, const Face& face, Vec3 normal)
    {
        const Transform plane = frameKeepingZ(points[face[0][0]], normal, {});
        std::vector<std::size_t> holes;
        corners_.reserve(std::accumulate(face.begin(), face.end(), std::size_t{0},
                                         [](std::size_t sum, const Ring& ring) { return sum + ring.size() + 2; }));
        for (const Ring& ring : face) {
            const std::size_t first = corners_.size();
            std::size_t rightmost = first;
            for (std::size_t i = 0; i < ring.size(); ++i) {
                const Vec3 offset = points[ring[i]] - plane.origin;
                corners_.push_back({.at = {dot(offset, plane.x), dot(offset, plane.y)},
                                    .index = ring[i],
                                    .previous = first + (i + ring.size() - 1) % ring.size(),
                                    .next = first + (i + 1) % ring.size(),
                                    .isJoined = first == 0});
                box_.add(corners_.back().at);
                if (corners_.back().at.x > at(rightmost).x)
                    rightmost = first + i;
            }
            if (first > 0)
                holes.push_back(rightmost);
        }
        indexEdges();
        // From the right, so that no hole yet to be joined lies in a bridge's way.
        std::ranges::stable_sort(holes, std::greater(), [&](std::size_t hole) { return at(hole).x; });
        for (const std::size_t hole : holes)
            bridge(bridgeheadFor(hole), hole);
    }

    void clipEars(std::vector<Triangle>& triangles)
    {
        for (std::size_t left = corners_.size(); left > 2; --left) {
            Corner& ear = corners_[left == 3 ? unclipped_ : nextEar()];
            const Triangle triangle{corners_[ear.previous].index, ear.index, corners_[ear.next].index};
            if (triangle[0] != triangle[1] && triangle[1] != triangle[2] && triangle[2] != triangle[0])
                triangles.push_back(triangle);
            link(ear.previous, ear.next);
            ear.isClipped = true;
            unclipped_ = ear.next;
            propose(ear.previous);
            propose(ear.next);
        }
    }

private:
    static constexpr std::size_t none = std::numeric_limits<std::size_t>::max();

    struct Corner {
        Vec2 at;
        std::uint32_t index = 0;
        std::size_t previous = 0;
        std::size_t next = 0;
        /// The loop passes the ends of a bridge twice. This leads from a corner of the face through all its doubles.
        std::size_t twin = none;
        /// How often its neighbours have changed.
        std::uint32_t changes = 0;
        bool isJoined = false;
        bool isClipped = false;
    };

    struct Candidate {
        int size = 0;
        std::uint32_t corner = 0;
        std::uint32_t changes = 0;
        auto operator<=>(const Candidate&) const = default;
    };

    struct Spot {
        Vec2 at;
        std::size_t corner = 0;
    };

    /// For the few corners of most faces, a tree costs more than it saves.
    bool isLarge() const { return edges_.size() > 400; }

    std::vector<Spot>::const_iterator firstSpotFrom(double x) const
    {
        return std::ranges::lower_bound(fromLeft_, x, {}, [](const Spot& spot) { return spot.at.x; });
    }

    void indexEdges()
    {
        edges_.reserve(corners_.size());
        for (std::size_t i = 0; i < corners_.size(); ++i)
            edges_.push_back({at(i), at(next(i))});
        if (!isLarge()) {
            fromLeft_.reserve(corners_.size());
            for (std::size_t i = 0; i < corners_.size(); ++i)
                fromLeft_.push_back({at(i), i});
            std::ranges::sort(fromLeft_, {}, [](const Spot& spot) { return spot.at.x; });
            return;
        }
        std::vector<Box3> boxes(corners_.size());
        for (std::size_t i = 0; i < corners_.size(); ++i)
            for (const Vec2 end : edges_[i])
                boxes[i].add({end.x, end.y, 0});
        tree_ = BoxTree(boxes);
    }

    /// Whether the test holds for any edge of the face that comes near the wedge.
    bool anyEdgeNear(const Wedge& wedge, const auto& test) const
    {
        if (!isLarge()) {
            for (std::size_t edge = 0; edge < edges_.size(); ++edge)
                if (wedge.spans(edges_[edge]) && test(edge))
                    return true;
            return false;
        }
        double limit = 1;
        std::size_t visits = 1;
        tree_.search([&](const Box3& around) { return wedge.comesNear(around) ? 0.0 : 1.0; }, limit,
                     [&](std::uint32_t edge) {
                         ++visits;
                         if (test(edge))
                             limit = 0;
                     });
        Watch::spend(visits);
        return limit == 0;
    }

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
        const auto isInTheWay = [&](const std::array<Vec2, 2>& edge) {
            return obstructs(at(hole), at(corner), edge[0], edge[1]);
        };
        Watch::spend(bridges_.size());
        return !anyEdgeNear({at(hole), at(corner), at(corner)}, [&](std::size_t i) { return isInTheWay(edges_[i]); }) &&
               std::ranges::none_of(bridges_, isInTheWay);
    }

    /// The nearest corner of the outer loop, to the right of the hole, that passes the test.
    std::size_t nearestTo(std::size_t hole, double distance, const auto& test) const
    {
        const Vec2 from = at(hole);
        std::size_t nearest = none;
        const auto remoteness = [&](const Box3& box) {
            return box.max.x < from.x ? infinity : distanceTo(box, {from.x, from.y, 0});
        };
        const auto consider = [&](std::size_t corner) {
            const Vec2 way = at(corner) - from;
            if (!corners_[corner].isJoined || way.x < 0 || dot(way, way) >= distance * distance)
                return;
            while (corner != none && !test(corner))
                corner = corners_[corner].twin;
            if (corner != none) {
                nearest = corner;
                distance = norm(way);
            }
        };
        tree_.search(remoteness, distance, consider);
        for (auto next = firstSpotFrom(from.x); next != fromLeft_.end() && next->at.x < from.x + distance; ++next)
            consider(next->corner);
        return nearest;
    }

    /// In a face that crosses itself, no corner may see the hole's rightmost one.
    std::size_t bridgeheadFor(std::size_t hole) const
    {
        std::size_t found = none;
        // In growing circles, since most far corners are hidden, and it takes long to find that out.
        for (double share = 64; found == none && share >= 0.25; share /= 4)
            found = nearestTo(hole, norm(box_.size()) / share, [&](std::size_t corner) { return sees(corner, hole); });
        if (found == none)
            found = nearestTo(hole, infinity, [](std::size_t) { return true; });
        return found == none ? 0 : found;
    }

    std::size_t addTwin(std::size_t corner)
    {
        corners_.push_back(corners_[corner]);
        return corners_[corner].twin = corners_.size() - 1;
    }

    void bridge(std::size_t outer, std::size_t hole)
    {
        const std::size_t onward = next(outer);
        const std::size_t lastOfHole = previous(hole);
        for (std::size_t corner = hole; !corners_[corner].isJoined; corner = next(corner))
            corners_[corner].isJoined = true;
        const std::size_t holeAgain = addTwin(hole);
        const std::size_t outerAgain = addTwin(outer);
        bridges_.push_back({at(outer), at(hole)});
        link(outer, hole);
        link(lastOfHole, holeAgain);
        link(holeAgain, outerAgain);
        link(outerAgain, onward);
    }

    /// Whether two of it and its neighbours are one point.
    bool isVoid(std::size_t corner) const
    {
        return at(previous(corner)) == at(corner) || at(corner) == at(next(corner)) ||
               at(previous(corner)) == at(next(corner));
    }

    /// For a convex corner.
    bool isEar(std::size_t corner) const
    {
        const Vec2 a = at(previous(corner));
        const Vec2 b = at(corner);
        const Vec2 c = at(next(corner));
        const auto isWithin = [&](std::size_t other) {
            const Vec2 p = at(other);
            while (other != none && corners_[other].isClipped)
                other = corners_[other].twin;
            return other != none && p != a && p != b && p != c && sideOf(c, a, p) >= 0 && sideOf(a, b, p) >= 0 &&
                   sideOf(b, c, p) >= 0;
        };
        if (isLarge())
            return !anyEdgeNear({a, b, c}, isWithin);
        const auto [left, right] = std::minmax({a.x, b.x, c.x});
        const auto [low, high] = std::minmax({a.y, b.y, c.y});
        for (auto next = firstSpotFrom(left - slack); next != fromLeft_.end() && next->at.x <= right + slack; ++next)
            if (next->at.y >= low - slack && next->at.y <= high + slack && isWithin(next->corner))
                return false;
        return true;
    }

    void propose(std::size_t corner)
    {
        const Vec2 diagonal = at(next(corner)) - at(previous(corner));
        ++corners_[corner].changes;
        // Sizes go in coarse steps, away from round lengths, so that two files of one face get the same triangles.
        const int size =
            isVoid(corner) ? std::numeric_limits<int>::min() : std::ilogb(dot(diagonal, diagonal) * 0.7853);
        if (isVoid(corner) || isConvex(corner))
            candidates_.push({size, static_cast<std::uint32_t>(corner), corners_[corner].changes});
    }

    std::size_t smallestEar()
    {
        while (!candidates_.empty()) {
            const auto [size, corner, changes] = candidates_.top();
            candidates_.pop();
            if (!corners_[corner].isClipped && changes == corners_[corner].changes && (isVoid(corner) || isEar(corner)))
                return corner;
        }
        return none;
    }

    /// A polygon that crosses itself may have no ear; then the corner whose loss matters least stands in.
    std::size_t nextEar()
    {
        if (const std::size_t ear = smallestEar(); ear != none)
            return ear;
        std::pair<double, std::size_t> slightest{infinity, unclipped_};
        std::size_t corner = unclipped_;
        do {
            Watch::spend(1);
            propose(corner);
            const double area = std::abs(cross(at(previous(corner)) - at(corner), at(next(corner)) - at(corner)));
            slightest = std::min(slightest, {area, corner});
            corner = next(corner);
        } while (corner != unclipped_);
        const std::size_t ear = smallestEar();
        return ear == none ? slightest.second : ear;
    }

    std::vector<Corner> corners_;
    /// Those of the face as it was given, by the corner at which they start.
    std::vector<std::array<Vec2, 2>> edges_;
    /// A large face has the first, and any other the second.
    BoxTree tree_;
    std::vector<Spot> fromLeft_;
    Box2 box_;
    std::vector<std::array<Vec2, 2>> bridges_;
    std::size_t unclipped_ = 0;
    std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> candidates_;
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

#include "plugins/drawing/view/aspect.h"

#include "core/geometry/plane/contour.h"
#include "core/geometry/plane/triangulate.h"

#include <map>
#include <set>

namespace gusset::drawing {
namespace {

/// A line is hidden by a face that is this much nearer, which allows for the chords of curved faces.
constexpr double depthMargin = 0.3;
/// A line behind the very border of a face counts as hidden, so that it is not drawn twice.
constexpr double borderReach = 0.02;

using Corners = std::array<Vec3, 3>;
using EdgeKey = std::array<std::uint32_t, 2>;

EdgeKey keyOf(std::uint32_t a, std::uint32_t b)
{
    return {std::min(a, b), std::max(a, b)};
}

/// The z of its unit normal.
double facing(const Corners& corners)
{
    const Vec3 normal = cross(corners[1] - corners[0], corners[2] - corners[0]);
    return norm(normal) > 0 ? normal.z / norm(normal) : 0;
}

constexpr double edgeOn = 1e-5;

double heightAt(const Screen::Ramp& ramp, double share)
{
    return ramp.fromZ + (ramp.toZ - ramp.fromZ) * (share - ramp.shares.from) / ramp.shares.length();
}

/// A mesh as the viewer sees it, less what is above a cut.
class CutMesh {
public:
    CutMesh(const Mesh& mesh, const Transform& turn, double cut) : mesh_(mesh), cut_(cut)
    {
        for (const Vec3 point : mesh.points)
            points_.push_back(turn.point(point));
        for (const Triangle& triangle : mesh.triangles)
            add(triangle);
        closeCuts();
    }

    Aspect bareAspect()
    {
        Aspect aspect{.cuts = cuts_, .screen = Screen(std::move(front_)), .box = boxOf(points_)};
        aspect.box.max.z = std::min(aspect.box.max.z, cut_);
        return aspect;
    }

    /// Its creases and silhouettes, where the screen does not hide them.
    std::vector<Line> visibleLines(const Screen& screen) const
    {
        std::set<EdgeKey> edges;
        for (const auto& [a, b] : mesh_.edges)
            edges.insert(keyOf(a, b));
        std::map<EdgeKey, int> frontFaces;
        for (const Triangle& triangle : mesh_.triangles)
            for (std::size_t i = 0; i < 3 && facing(cornersOf(triangle)) > edgeOn; ++i)
                ++frontFaces[keyOf(triangle[i], triangle[(i + 1) % 3])];
        for (const auto& [edge, count] : frontFaces)
            if (count == 1)
                edges.insert(edge);

        std::vector<Line> lines = openCuts_;
        for (const auto& [a, b] : edges) {
            const Vec3 from = isAbove(a) ? crossing(a, b) : points_[a];
            const Vec3 to = isAbove(b) ? crossing(a, b) : points_[b];
            const Line edge{{flat(from)}, {flat(to)}};
            const double length = norm(flat(to - from));
            if ((isAbove(a) && isAbove(b)) || length < borderReach)
                continue;
            std::vector<Interval> hidden;
            screen.addHidden(from, to, hidden);
            for (const Interval seen : without({0, 1}, merged(std::move(hidden), 0)))
                if (seen.length() == 1 || seen.length() * length > depthMargin)
                    lines.push_back(stretchOf(edge, seen));
        }
        // The facets of a pipe behind its cut face peep out along its rim.
        const std::vector<Line> rims = rimsOf(cuts_);
        const auto isOnRim = [&](Vec2 point) {
            return std::ranges::any_of(rims, [&](const Line& rim) { return distanceTo(rim, point) < depthMargin; });
        };
        std::erase_if(lines, [&](const Line& line) {
            return line.size() == 2 && isOnRim(line[0].point) && isOnRim(line[1].point) && isOnRim(pointAt(line, 0.5));
        });
        lines = withoutRepeats(lines, {});
        for (Line& line : lines)
            line = withArcs(line);
        return lines;
    }

private:
    Corners cornersOf(const Triangle& triangle) const
    {
        return {points_[triangle[0]], points_[triangle[1]], points_[triangle[2]]};
    }

    bool isAbove(std::uint32_t point) const { return points_[point].z > cut_; }

    Vec3 crossing(std::uint32_t a, std::uint32_t b) const
    {
        const double rise = points_[b].z - points_[a].z;
        return rise == 0 ? points_[a] : points_[a] + (points_[b] - points_[a]) * ((cut_ - points_[a].z) / rise);
    }

    void add(const Triangle& triangle)
    {
        std::array<Vec3, 4> kept;
        std::size_t count = 0;
        std::optional<EdgeKey> rising;
        EdgeKey falling{};
        for (std::size_t i = 0; i < 3; ++i) {
            const std::uint32_t a = triangle[i];
            const std::uint32_t b = triangle[(i + 1) % 3];
            if (!isAbove(a))
                kept[count++] = points_[a];
            if (isAbove(a) == isAbove(b))
                continue;
            kept[count++] = crossing(a, b);
            if (isAbove(b))
                rising = keyOf(a, b);
            else
                falling = keyOf(a, b);
        }
        if (rising)
            nextOnCut_[falling] = *rising;
        const double side = facing(cornersOf(triangle));
        for (std::size_t i = 2; i < count; ++i)
            if (side > edgeOn)
                front_.push_back({kept[0], kept[i - 1], kept[i]});
            else if (side < -edgeOn && !mesh_.volume)
                front_.push_back({kept[0], kept[i], kept[i - 1]});
    }

    void closeCuts()
    {
        std::vector<Loop> holes;
        while (!nextOnCut_.empty()) {
            const EdgeKey start = nextOnCut_.begin()->first;
            EdgeKey edge = start;
            Line line{{flat(crossing(edge[0], edge[1]))}};
            while (const auto next = nextOnCut_.extract(edge)) {
                edge = next.mapped();
                line.push_back({flat(crossing(edge[0], edge[1]))});
            }
            line = chained({line}).front();
            if (edge != start || line.size() < 4) {
                openCuts_.push_back(line);
                continue;
            }
            line.pop_back();
            if (signedArea(line) > 0)
                cuts_.push_back({line});
            else
                holes.push_back(line);
        }
        std::stable_sort(cuts_.begin(), cuts_.end(),
                         [](const Region& a, const Region& b) { return signedArea(a.outer) < signedArea(b.outer); });
        for (const Loop& hole : holes) {
            const auto around = std::find_if(cuts_.begin(), cuts_.end(), [&](const Region& region) {
                return signedArea(region.outer) > -signedArea(hole) && contains({region.outer}, hole.front().point);
            });
            if (around == cuts_.end())
                cuts_.push_back(makeRegion(hole));
            else
                around->holes.push_back(hole);
        }
        for (Region& region : cuts_)
            cap(region);
    }

    /// Lets the cut face hide what is behind it, and gives it its arcs.
    void cap(Region& region)
    {
        std::vector<Vec3> corners;
        Face face;
        const auto take = [&](Loop& loop) {
            face.emplace_back();
            for (const Vertex& vertex : loop) {
                face.back().push_back(static_cast<std::uint32_t>(corners.size()));
                corners.push_back({vertex.point.x, vertex.point.y, cut_ + 2 * depthMargin});
            }
            loop = withArcs(closed(loop));
            loop.pop_back();
        };
        take(region.outer);
        std::for_each(region.holes.begin(), region.holes.end(), take);
        std::vector<Triangle> triangles;
        triangulate(corners, face, triangles);
        for (const auto& [a, b, c] : triangles)
            if (const Corners triangle{corners[a], corners[b], corners[c]}; facing(triangle) > edgeOn)
                front_.push_back(triangle);
    }

    const Mesh& mesh_;
    double cut_;
    std::vector<Vec3> points_;
    std::vector<Corners> front_;
    std::map<EdgeKey, EdgeKey> nextOnCut_;
    std::vector<Region> cuts_;
    std::vector<Line> openCuts_;
};

void findChords(Aspect& aspect)
{
    for (std::size_t index = 0; index < aspect.visible.size(); ++index) {
        const Line& line = aspect.visible[index];
        const std::vector<double> places = chordPlaces(line);
        for (std::size_t i = 1; i < places.size(); ++i) {
            const Vec2 from = pointAt(line, places[i - 1]);
            const Vec2 to = pointAt(line, places[i]);
            const auto place = [&](double share) { return std::lerp(places[i - 1], places[i], share); };
            const auto point = [&](double share, double z) {
                return lifted(from + (to - from) * share) + Vec3{0, 0, z};
            };
            for (const auto& [shares, fromZ, toZ] : aspect.screen.heightsAlong(from, to, aspect.box.max.z))
                aspect.chords.push_back(
                    {index, {place(shares.from), place(shares.to)}, point(shares.from, fromZ), point(shares.to, toZ)});
        }
    }
}

} // namespace

Screen::Screen(std::vector<Corners> triangles) : triangles_(std::move(triangles))
{
    std::vector<Box3> boxes;
    for (const Corners& corners : triangles_)
        boxes.push_back(boxOf(corners));
    tree_ = BoxTree(boxes);
}

std::vector<Screen::Ramp> Screen::crossings(Vec2 from, Vec2 to, double reach, double lowest) const
{
    const Vec2 along = to - from;
    const auto within = [&](const Box3& box) {
        Interval shares{0, 1};
        shares.keepWhere(from.x - box.min.x + reach, along.x);
        shares.keepWhere(box.max.x + reach - from.x, -along.x);
        shares.keepWhere(from.y - box.min.y + reach, along.y);
        shares.keepWhere(box.max.y + reach - from.y, -along.y);
        return shares;
    };
    std::vector<Ramp> ramps;
    const auto visit = [&](std::uint32_t index) {
        const Corners& corners = triangles_[index];
        const Box3 box = boxOf(corners);
        Interval shares = within(box);
        for (std::size_t i = 0; i < 3; ++i) {
            const Vec2 edge = flat(corners[(i + 1) % 3] - corners[i]);
            shares.keepWhere(cross(edge, from - flat(corners[i])) + reach * norm(edge), cross(edge, along));
        }
        const Vec3 normal = cross(corners[1] - corners[0], corners[2] - corners[0]);
        if (!(shares.length() > 0 && normal.z > 0))
            return;
        const auto height = [&](double share) {
            const double z = corners[0].z - dot(flat(normal), from + along * share - flat(corners[0])) / normal.z;
            return std::clamp(z, box.min.z, box.max.z);
        };
        ramps.push_back({shares, height(shares.from), height(shares.to)});
    };
    tree_.search([&](const Box3& box) { return box.max.z > lowest && within(box).length() > 0 ? 0.0 : 2.0; }, 1.0,
                 visit);
    return ramps;
}

void Screen::addHidden(Vec3 from, Vec3 to, std::vector<Interval>& hidden) const
{
    for (Ramp& ramp : crossings(flat(from), flat(to), borderReach, std::min(from.z, to.z) + depthMargin)) {
        const double slope = (ramp.toZ - ramp.fromZ) / ramp.shares.length();
        ramp.shares.keepWhere(ramp.fromZ - slope * ramp.shares.from - from.z - depthMargin, slope - (to.z - from.z));
        if (ramp.shares.length() > 0)
            hidden.push_back(ramp.shares);
    }
}

std::vector<Screen::Ramp> Screen::heightsAlong(Vec2 from, Vec2 to, double fallback) const
{
    const std::vector<Ramp> ramps = crossings(from, to, 1.5 * chordDeviation, -infinity);
    std::vector<double> shares{0, 1};
    for (const Ramp& ramp : ramps)
        shares.insert(shares.end(), {ramp.shares.from, ramp.shares.to});
    std::sort(shares.begin(), shares.end());
    shares.erase(std::unique(shares.begin(), shares.end()), shares.end());

    std::vector<Ramp> top;
    for (std::size_t i = 1; i < shares.size(); ++i) {
        const double middle = (shares[i - 1] + shares[i]) / 2;
        const Ramp* highest = nullptr;
        for (const Ramp& ramp : ramps)
            if (ramp.shares.from <= middle && middle <= ramp.shares.to &&
                (!highest || heightAt(ramp, middle) > heightAt(*highest, middle)))
                highest = &ramp;
        const Ramp next{{shares[i - 1], shares[i]},
                        highest ? heightAt(*highest, shares[i - 1]) : fallback,
                        highest ? heightAt(*highest, shares[i]) : fallback};
        const auto goesOn = [&](const Ramp& last) {
            const Ramp both{{last.shares.from, next.shares.to}, last.fromZ, next.toZ};
            const double z = heightAt(both, next.shares.from);
            return std::abs(z - last.toZ) < borderReach && std::abs(z - next.fromZ) < borderReach;
        };
        if (!top.empty() && goesOn(top.back()))
            top.back() = {{top.back().shares.from, next.shares.to}, top.back().fromZ, next.toZ};
        else
            top.push_back(next);
    }
    return top;
}

Aspect aspectOf(const Mesh& mesh, const Transform& turn, const HiddenLines& found)
{
    Aspect aspect = CutMesh(mesh, turn, infinity).bareAspect();
    const auto linesOf = [](const std::vector<Path>& paths) {
        std::vector<Line> lines;
        for (const Path& path : paths)
            if (path.size() > 1)
                lines.push_back(lineOf(path));
        return chained(std::move(lines));
    };
    aspect.visible = linesOf(found.visible);
    aspect.hidden = linesOf(found.hidden);
    findChords(aspect);
    return aspect;
}

Aspect aspectOf(const Mesh& mesh, const Transform& turn, double cut)
{
    CutMesh cutMesh(mesh, turn, cut);
    Aspect aspect = cutMesh.bareAspect();
    aspect.visible = cutMesh.visibleLines(aspect.screen);
    findChords(aspect);
    return aspect;
}

} // namespace gusset::drawing

#include "plugins/drawing/shop/bent_bar.h"

#include "core/drafting/flatten.h"
#include "core/geometry/path.h"
#include "core/geometry/plane/contour.h"
#include "core/geometry/solid/compose.h"

namespace gusset::drawing {
namespace {

constexpr double leastKink = 0.005;

double angleBetween(Vec3 a, Vec3 b)
{
    return std::atan2(norm(cross(a, b)), dot(a, b));
}

Vec3 legTo(const Path& path, std::size_t i)
{
    return path[i].point - path[i - 1].point;
}

/// The normal of the turn between two straights, as long as its angle; zero where the path does not kink so.
Vec3 kinkAt(const Path& path, std::size_t i)
{
    if (i == 0 || i + 1 >= path.size() || path[i].via || path[i + 1].via)
        return {};
    const double angle = angleBetween(legTo(path, i), legTo(path, i + 1));
    return angle < leastKink ? Vec3() : normalized(cross(legTo(path, i), legTo(path, i + 1))) * angle;
}

/// Whether the straight that ends at `i` is a chord of a bend, in a bar this thick.
bool isChord(const Path& path, std::size_t i, double thickness)
{
    const auto isSlight = [](Vec3 kink) { return kink != Vec3() && norm(kink) < 0.81; };
    const auto isLike = [&](std::size_t other) {
        return std::abs(norm(legTo(path, other)) / norm(legTo(path, i)) - 1) < 0.15;
    };
    const Vec3 before = kinkAt(path, i - 1);
    const Vec3 after = kinkAt(path, i);
    // At an end of the bar, only one of several equal chords can be told.
    if (i == 1 || i + 1 == path.size())
        return path.size() > 3 && isSlight(before + after) && isLike(i == 1 ? 2 : i - 1) && isLike(i == 1 ? 3 : i - 2);
    return isSlight(before) && isSlight(after) && dot(normalized(before), normalized(after)) > 0.99 &&
           (norm(legTo(path, i)) < 2 * thickness || isLike(i - 1) || isLike(i + 1));
}

Path withBendsAsArcs(const Path& path, double thickness)
{
    Path result{path.front()};
    for (std::size_t i = 1; i < path.size(); ++i) {
        const std::size_t first = i - 1;
        while (i + 1 < path.size() && isChord(path, i, thickness) && isChord(path, i + 1, thickness))
            ++i;
        result.push_back(path[i]);
        if (!isChord(path, i, thickness))
            continue;
        if (first == 0 || i + 1 == path.size()) {
            result.back().via = i - first > 1 ? std::optional(path[(first + i) / 2].point) : std::nullopt;
            continue;
        }
        // It meets both straights without a kink.
        Vec3 turn;
        for (std::size_t corner = first; corner <= i; ++corner)
            turn = turn + kinkAt(path, corner);
        const Vec3 chord = path[i].point - path[first].point;
        result.back().via =
            path[first].point + chord / 2 + cross(chord, normalized(turn)) * (std::tan(norm(turn) / 4) / 2);
    }
    return result;
}

/// With the arcs of one circle made one.
Path withWholeArcs(const Path& path)
{
    Path result{path.front()};
    for (std::size_t i = 1; i < path.size(); ++i) {
        const std::optional<Turn> own = turnOf(path[i - 1].point, path[i]);
        const std::optional<Turn> last =
            result.size() > 1 ? turnOf(result[result.size() - 2].point, result.back()) : std::nullopt;
        if (own && last && norm(own->centre - last->centre) < samePlace && own->angle + last->angle < 2 * pi - 0.01)
            result.back() = {path[i].point, path[i - 1].point};
        else if (norm(legTo(path, i)) > 0.1)
            result.push_back(path[i]);
    }
    return result;
}

/// Of the box around a bent member's section.
Vec2 sectionOf(const Part& part)
{
    const Placed uncut = steel::uncutSolidOf(part);
    const auto* sweep = uncut.shape.as<Sweep>();
    return boundsOf(sweep ? sweep->profile : uncut.shape.as<Revolution>()->profile).size() * norm(uncut.transform.x);
}

} // namespace

Path centreLineOf(const Part& part)
{
    const Placed uncut = steel::uncutSolidOf(part);
    Path path;
    double thickness = 0;
    if (const auto* revolution = uncut.shape.as<Revolution>()) {
        const Vec3 start = lifted(boundsOf(revolution->profile).centre());
        const Turn turn = turnOf(*revolution);
        path = moved({{start},
                      {turn.part(0.5).point(start), turn.part(0.25).point(start)},
                      {turn.part(1).point(start), turn.part(0.75).point(start)}},
                     revolution->position);
    } else if (const auto* sweep = uncut.shape.as<Sweep>()) {
        const Box2 bounds = boundsOf(sweep->profile);
        const Vec3 middle = lifted(bounds.centre());
        thickness = std::max(bounds.size().x, bounds.size().y);
        for (const Leg& leg : courseOf(*sweep).legs) {
            if (path.empty())
                path.push_back({leg.from.point(middle)});
            path.push_back({leg.to.point(middle), leg.turn
                                                      ? std::optional(leg.turn->part(0.5).point(leg.from.point(middle)))
                                                      : std::nullopt});
        }
    }
    return path.empty() ? path : moved(withWholeArcs(withBendsAsArcs(path, thickness)), uncut.transform);
}

std::array<Vec3, 2> longestStraightOf(const Path& centreLine)
{
    std::array<Vec3, 2> ends{};
    for (std::size_t i = 1; i < centreLine.size(); ++i)
        if (const Vec3 leg = legTo(centreLine, i);
            !centreLine[i].via && std::abs(leg.y) < samePlace && norm(leg) > norm(ends[1] - ends[0]) + 1)
            ends = {centreLine[i - 1].point, centreLine[i].point};
    return ends;
}

Transform layingFlat(const Path& centreLine, const Mesh& mesh, const Transform& placement)
{
    const auto [from, to] = longestStraightOf(centreLine);
    const Vec3 longest = to - from;
    const Vec3 along = norm(longest) < 0.1 * lengthOf(centreLine)
                           ? Vec3{1, 0, 0}
                           : normalized(Vec3{longest.x, 0, longest.z}) * (longest.x < 0 ? -1 : 1);
    const Transform turn = Transform{{}, along, {0, 1, 0}, cross(along, {0, 1, 0})}.inverse();
    const Box3 box = gusset::boxOf(mesh, turn * placement);
    return Transform{{-box.min.x, -box.centre().y, -box.centre().z}} * turn;
}

void dimensionBends(Survey& survey, const Workpiece& piece, const Job& job)
{
    const Path& path = piece.centreLine;
    const Solid& main = piece.solids.front();
    ShopView& front = survey.views.front();
    const Vec2 section = sectionOf(job.model.parts[main.part]);
    const bool isPlane = std::ranges::all_of(path, [&](const PathPoint& at) {
        return std::abs(at.point.y - path.front().point.y) < samePlace &&
               std::abs(at.via.value_or(at.point).y - at.point.y) < samePlace;
    });
    // Of the two sizes of its section, one lies across the plane of the bends.
    const double depth =
        isPlane && std::abs(section.x - placedBoxOf(main).size().y) > std::abs(section.y - placedBoxOf(main).size().y)
            ? section.x
            : section.y;
    for (ShopView& view : std::span(survey.views).first(isPlane ? 1 : 2))
        for (const Vec3 point : drafting::pointsOf({path}, chordDeviation)) {
            view.centreLines.resize(1);
            view.centreLines.front().push_back({view.seen(point)});
        }
    for (std::size_t i = 1; i < path.size(); ++i) {
        const Vec3 from = path[i - 1].point;
        if (const std::optional<Turn> turn = turnOf(from, path[i])) {
            const Vec3 arm = from - turn->centre;
            const double radius = norm(cross(arm, turn->axis));
            front.remarks.push_back({front.seen(turn->part(0.5).point(from)),
                                     job.tr("bend %1", degreesText(turn->angle)) + ", " +
                                         job.tr("R%1 inside", job.sizeText(std::max(0.0, radius - depth / 2)))});
        } else if (isPlane) {
            front.reaches.push_back({front.seen(from), front.seen(path[i].point), depth / 2});
        }
        if (const Vec3 kink = kinkAt(path, i); kink != Vec3())
            front.remarks.push_back({front.seen(path[i].point),
                                     job.tr("bend %1", degreesText(norm(kink))) + ", " + job.tr("sharp in the model")});
    }
    // A bar that is bent in space is set out by the ends of its straights.
    for (ShopView& view : std::span(survey.views).first(isPlane ? 0 : 2))
        for (const PathPoint& at : path)
            view.workPoints.push_back(view.seen(at.point));
    survey.notes.push_back(job.tr("Developed length: %1. Straights are measured on the centre line.",
                                  job.lengthText(main.piece->blank.length)));
}

} // namespace gusset::drawing

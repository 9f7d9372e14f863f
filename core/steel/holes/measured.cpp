#include "core/steel/holes/measured.h"

#include "core/steel/holes/bores.h"

#include <map>

namespace gusset::steel {
namespace {

using recognise::HoleOutline;
using recognise::tidied;

/// Chords this near to a circle are that circle, as in the proof.
constexpr double unseenSag = 0.5;

std::optional<HoleOutline> outlineOf(const Bore::Rim& rim)
{
    // Where a hole of few sides meets a curved face, its rim has corners along those sides too.
    const recognise::Polygon corners = recognise::simplified(rim.outline, 3 * recognise::noise);
    if (corners.size() <= 2 * fewestSidesOfCircle && corners.size() < rim.outline.size())
        if (const auto few = recognise::holeOutlineOf(corners, Chords::Coarse);
            few && few->size.form == Holes::Form::Round)
            return few;
    const std::optional<HoleOutline> exact = recognise::holeOutlineOf(rim.outline);
    return exact ? exact : recognise::holeOutlineOf(rim.outline, Chords::Coarse);
}

/// The bore as a hole of its own. A cone is as wide as its narrower end, and sunk from the other.
std::optional<Hole> holeOf(const Bore& bore)
{
    const auto& [lower, higher] = bore.rims;
    const double middle = (lower.level + higher.level) / 2;
    const auto inSpace = [&](Vec2 point) { return bore.frame.point({middle, point.x, point.y}); };
    Hole hole{.direction = bore.frame.x,
              .depth = higher.level - lower.level,
              .reach = {middle - lower.furthest, higher.furthest - middle}};
    for (const std::size_t end : {0U, 1U})
        hole.ends.at(end).facesSteel = bore.rims.at(end).hasFloor;

    const std::size_t narrow = recognise::areaOf(lower.outline) < recognise::areaOf(higher.outline) ? 0 : 1;
    std::optional<HoleOutline> outline = outlineOf(bore.rims.at(narrow));
    if (!outline && !bore.isCone)
        outline = outlineOf(bore.rims.at(1 - narrow));
    if (bore.isCone && (!outline || outline->size.form == Holes::Form::Rectangular))
        return std::nullopt;
    if (!outline) {
        const Box2 box = recognise::boxOf(lower.outline);
        hole.form = Hole::Form::Other;
        hole.centre = inSpace(box.centre());
        hole.width = tidied(std::min(box.size().x, box.size().y));
        hole.length = tidied(std::max(box.size().x, box.size().y));
        hole.way = box.size().x < box.size().y ? bore.frame.z : bore.frame.y;
        for (const Vec2 corner : lower.outline)
            hole.outline.push_back(inSpace(corner));
        return hole;
    }
    hole.form = formOf(outline->size);
    hole.centre = inSpace(outline->centre);
    hole.width = outline->size.height;
    hole.length = outline->size.length;
    hole.way = bore.frame.direction({0, outline->along.x, outline->along.y});
    hole.cornerRadius = outline->size.radius;
    hole.isFaceted = outline->sag > unseenSag;
    if (bore.isCone) {
        const double half = (hole.length - hole.width) / 2;
        double radius = 0;
        for (const Vec2 corner : bore.rims.at(1 - narrow).outline) {
            const Vec2 offset = corner - outline->centre;
            radius =
                std::max(radius, norm(offset - outline->along * std::clamp(dot(offset, outline->along), -half, half)));
        }
        Hole::End& wide = hole.ends.at(1 - narrow);
        wide = {tidied(2 * radius), tidied(hole.depth), true, wide.facesSteel};
    }
    return hole;
}

/// Whether the steel around the bore is thin for its depth. That of a washer is not.
bool isHollowOfTube(const Hole& hole, const Bore& bore, const Mesh& mesh, const MeshIndex& probe)
{
    const double thickest = std::min(hole.depth / 3, hole.depth > 10 * hole.width ? infinity : hole.width);
    struct Side {
        Vec3 area;
        Vec3 middle;
    };
    std::map<long, Side> sides;
    for (const std::uint32_t triangle : bore.triangles) {
        const auto& [a, b, c] = mesh.triangles[triangle];
        const Vec3 area = cross(mesh.points[b] - mesh.points[a], mesh.points[c] - mesh.points[a]) / 2;
        Side& side = sides[std::lround(std::atan2(dot(area, bore.frame.z), dot(area, bore.frame.y)) * 4 / pi)];
        if (norm(area) > norm(side.area))
            side = {area, (mesh.points[a] + mesh.points[b] + mesh.points[c]) / 3};
    }
    double largest = 0;
    for (const auto& [eighth, side] : sides)
        largest = std::max(largest, norm(side.area));
    for (const auto& [eighth, side] : sides)
        if (norm(side.area) > largest / 20)
            for (const cutting::Span& wall :
                 spansThrough(probe, side.middle, -normalized(side.area), {-samePlace, thickest + 1}))
                if (wall.from < samePlace && wall.to > thickest)
                    return false;
    return true;
}

Vec3 endOf(const Hole& hole, double outwards)
{
    return hole.centre + hole.direction * (outwards * hole.depth / 2);
}

/// Whether `next` goes on from the hole's far end. Both point one way.
bool goesOn(const Hole& hole, const Hole& next)
{
    const double widest = std::max(hole.width, hole.ends[1].sunkWidth);
    const bool isSame = next.form == hole.form && std::abs(next.width - hole.width) < samePlace &&
                        std::abs(next.length - hole.length) < samePlace;
    const bool isWider =
        (next.form == Hole::Form::Round || (next.form == Hole::Form::Slot && hole.form == Hole::Form::Slot)) &&
        std::max(next.width, next.ends[1].sunkWidth) > widest + samePlace && next.length > hole.length - samePlace;
    return liesAlong(next, hole.centre, hole.direction) &&
           std::abs(dot(endOf(next, -1) - endOf(hole, 1), hole.direction)) < samePlace &&
           (isWider || (isSame && hole.ends[1].sunkWidth == 0));
}

void lengthen(Hole& hole, const Hole& next)
{
    const double more = dot(endOf(next, 1) - endOf(hole, 1), hole.direction);
    hole.centre = hole.centre + hole.direction * (more / 2);
    hole.depth += more;
    hole.reach = {hole.reach[0] + more / 2, (hole.depth - next.depth) / 2 + next.reach[1]};
    Hole::End& end = hole.ends[1];
    if (const double widest = std::max(next.width, next.ends[1].sunkWidth); widest > hole.width + samePlace) {
        end.isCountersunk = next.ends[1].isCountersunk && (end.isCountersunk || end.sunkWidth == 0);
        end.sunkWidth = widest;
        end.sunkDepth = tidied(end.sunkDepth + more);
    }
    end.facesSteel = next.ends[1].facesSteel;
}

/// Each bore, the narrowest first, takes in those that continue it.
std::vector<Hole> stacked(std::vector<Hole> bores)
{
    std::ranges::stable_sort(bores, {}, [](const Hole& bore) {
        return bore.width + (bore.ends[0].isCountersunk || bore.ends[1].isCountersunk ? samePlace : 0);
    });
    std::vector<Box3> axes;
    for (const Hole& bore : bores)
        axes.push_back(boxOf(std::array{endOf(bore, -1), endOf(bore, 1)}));
    const BoxTree tree(axes);
    std::vector<bool> isTaken(bores.size());
    const auto takeNext = [&](Hole& hole) {
        const Vec3 end = endOf(hole, 1);
        bool isLonger = false;
        tree.search([&](const Box3& box) { return distanceTo(box, end); }, hole.width / 2,
                    [&](std::uint32_t i) {
                        const Hole next = dot(bores[i].direction, hole.direction) < 0 ? reversed(bores[i]) : bores[i];
                        if (!isTaken[i] && goesOn(hole, next)) {
                            lengthen(hole, next);
                            isTaken[i] = true;
                            isLonger = true;
                        }
                    });
        return isLonger;
    };
    std::vector<Hole> holes;
    for (std::size_t i = 0; i < bores.size(); ++i) {
        if (isTaken[i])
            continue;
        isTaken[i] = true;
        Hole hole = bores[i];
        for (int end = 0; end < 2; ++end) {
            while (takeNext(hole)) {
            }
            hole = reversed(std::move(hole));
        }
        hole.depth = tidied(hole.depth);
        hole.isBlind = hole.ends[0].facesSteel || hole.ends[1].facesSteel;
        // With a floor at each end, it is a void.
        if (!hole.ends[0].facesSteel || !hole.ends[1].facesSteel)
            holes.push_back(hole.ends[0].facesSteel ? reversed(hole) : hole);
    }
    return holes;
}

} // namespace

std::vector<Hole> measuredHolesOf(const Mesh& mesh, const MeshIndex& probe)
{
    std::vector<Hole> bores;
    for (const Bore& bore : boresOf(mesh.points, mesh.triangles))
        if (const std::optional<Hole> hole = holeOf(bore); hole && !isHollowOfTube(*hole, bore, mesh, probe))
            bores.push_back(*hole);
    return stacked(std::move(bores));
}

Hole::Form formOf(const Holes& holes)
{
    if (holes.form == Holes::Form::CurvedSlot)
        return Hole::Form::Other;
    if (holes.form == Holes::Form::Rectangular)
        return Hole::Form::Rectangle;
    return holes.form == Holes::Form::Slotted && holes.length > holes.height + pointTolerance ? Hole::Form::Slot
                                                                                              : Hole::Form::Round;
}

bool liesAlong(const Hole& hole, Vec3 point, Vec3 direction)
{
    return norm(cross(hole.direction, direction)) < 0.02 && norm(cross(hole.centre - point, direction)) < samePlace;
}

} // namespace gusset::steel

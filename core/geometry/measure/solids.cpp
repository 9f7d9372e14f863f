#include "core/geometry/measure/solids.h"

#include "core/base/parallel.h"
#include "core/geometry/kernel.h"
#include "core/geometry/measure/congruence.h"
#include "core/geometry/measure/distance.h"
#include "core/geometry/measure/same_faces.h"
#include "core/geometry/measure/same_mesh.h"
#include "core/geometry/memo.h"
#include "core/geometry/solid/body.h"
#include "core/geometry/solid/compose.h"
#include "core/geometry/solid/solid_digest.h"

#include <tuple>
#include <unordered_map>
#include <unordered_set>

namespace gusset {
namespace {

/// Recipes with one digest may differ by this much, in mm.
constexpr double leastTolerance = 1e-3;

using Pose = std::array<double, 12>;
/// Two shapes, and how the second lies in the coordinates of the first.
using Meeting = std::tuple<Digest, Digest, Pose>;

bool isFinite(const Transform& placement)
{
    return std::isfinite(norm(placement.point({1, 1, 1})));
}

/// Rounded so finely that no point within 100 m of the origin moves by more than a few thousandths of a millimetre.
Pose poseOf(const Transform& placement)
{
    Pose pose{};
    auto next = pose.begin();
    for (const Vec3 scaled : {placement.origin * 1e3, placement.x * 1e8, placement.y * 1e8, placement.z * 1e8})
        for (const double value : {scaled.x, scaled.y, scaled.z})
            *next++ = std::round(value);
    return pose;
}

/// Measuring the rounded placement keeps the result the same whichever thread asks first.
Transform placementOf(const Pose& pose)
{
    const auto at = [&](std::size_t i) { return Vec3{pose[i], pose[i + 1], pose[i + 2]}; };
    return {at(0) / 1e3, at(3) / 1e8, at(6) / 1e8, at(9) / 1e8};
}

double furthestMove(const Box3& box, const Transform& move)
{
    double furthest = 0;
    for (int i = 0; i < 8; ++i)
        furthest = std::max(furthest, norm(move.point(box.corner(i)) - box.corner(i)));
    return furthest;
}

Departure::Kind reshapingAt(const Gap& gap, const Surface& left, const Surface& right, const Transform& placement)
{
    if (!left.isSolid() || !right.isSolid())
        return Departure::Kind::Reshaped;
    const bool isCut = gap.isOnFirst ? !right.contains(placement.inverse().point(gap.point)) : left.contains(gap.point);
    return isCut ? Departure::Kind::Cut : Departure::Kind::Grown;
}

constexpr std::size_t none = std::numeric_limits<std::size_t>::max();

struct CutSolid {
    Shape shape;
    /// Its solidDigestOf().
    Digest digest;
};

/// Each shape once.
std::vector<CutSolid> cutSolidsIn(std::span<const Shape> shapes, unsigned threads, const Progress& progress)
{
    std::vector<CutSolid> solids;
    std::unordered_set<Digest, DigestHash> seen;
    for (const Shape& shape : shapes)
        if (shape.as<Boolean>() && seen.insert(shape.digest()).second)
            solids.push_back({shape});
    parallelFor(solids.size(), threads, [&](std::size_t i) {
        progress.throwIfCancelled();
        solids[i].digest = solidDigestOf(solids[i].shape);
    });
    return solids;
}

} // namespace

struct Solids::State {
    struct Solid {
        std::shared_ptr<const Measures> measures;
        /// Null where they are those of a Mesh.
        Shape toMesh;
    };

    Kernel& kernel;
    double tolerance = 0;
    Progress progress;
    std::unordered_map<Digest, Solid, DigestHash> solids;
    Memo<Digest, std::shared_ptr<const Mesh>> lateMeshes;
    RecentSurfaces surfaces;
    Memo<Digest, MeshIndex> indexes;
    Memo<Meeting, std::optional<double>> smallDeviations;
    Memo<Meeting, Departure> departures;
    Memo<Meeting, bool> containments;
    Memo<Meeting, bool> shifts;
    Memo<Meeting, bool> overlaps;
    Memo<std::pair<Digest, Digest>, std::optional<Transform>> motions;
};

Solids::Solids(std::span<const Shape> shapes, Kernel& kernel, double tolerance, const Progress& progress)
    : state_(new State{kernel, std::max(tolerance, leastTolerance), progress})
{
    addMeshes(shapes, progress);
}

Solids::Solids(std::span<const Shape> left, std::span<const Shape> right, Kernel& kernel, double tolerance,
               const Progress& progress)
    : Solids({}, kernel, tolerance, progress)
{
    const auto onLeft = cutSolidsIn(left, kernel.settings().workers, progress);
    const auto onRight = cutSolidsIn(right, kernel.settings().workers, progress);
    // One spelling stands for all those of a solid.
    std::vector<Shape> common;
    std::unordered_map<Digest, std::size_t, DigestHash> positions;
    for (const CutSolid& cut : onRight)
        positions.try_emplace(cut.digest, none);
    for (const CutSolid& cut : onLeft)
        if (const auto found = positions.find(cut.digest); found != positions.end() && found->second == none) {
            found->second = common.size();
            common.push_back(cut.shape);
        }
    const double share = static_cast<double>(common.size()) / static_cast<double>(onLeft.size() + 1) * 0.9;
    const auto measures = kernel.measures(common, progress.share(0, share));
    for (const std::vector<CutSolid>* side : {&onLeft, &onRight})
        for (const CutSolid& cut : *side)
            if (const auto found = positions.find(cut.digest); found != positions.end() && found->second != none)
                state_->solids[cut.shape.digest()] = {measures[found->second], common[found->second]};
    std::vector<Shape> all(left.begin(), left.end());
    all.insert(all.end(), right.begin(), right.end());
    addMeshes(all, progress.share(share, 1));
}

void Solids::addMeshes(std::span<const Shape> shapes, const Progress& progress)
{
    std::vector<Shape> fresh;
    for (const Shape& shape : shapes)
        if (state_->solids.try_emplace(shape.digest()).second)
            fresh.push_back(shape);
    auto meshes = state_->kernel.meshes(fresh, progress);
    for (std::size_t i = 0; i < fresh.size(); ++i)
        state_->solids[fresh[i].digest()].measures = std::move(meshes[i]);
}

Solids::~Solids() = default;

template <typename Result>
Result Solids::inTime(Result otherwise, const auto& measure) const
{
    try {
        const Watch watch(state_->kernel.settings().deadline, state_->progress);
        return measure();
    } catch (const Overdue&) {
        return otherwise;
    }
}

const Measures& Solids::measuresOf(const Shape& shape) const
{
    return *state_->solids.at(shape.digest()).measures;
}

const Mesh& Solids::meshOf(const Shape& shape) const
{
    const State::Solid& solid = state_->solids.at(shape.digest());
    if (!solid.toMesh)
        return static_cast<const Mesh&>(*solid.measures);
    return *state_->lateMeshes.get(solid.toMesh.digest(), [&] {
        auto mesh = state_->kernel.mesh(solid.toMesh, state_->progress.share(1, 1));
        // Callers have gone by the outcome of the measures, and two empty meshes would pass for equal.
        if (mesh->outcome.status > solid.measures->outcome.status)
            throw Overdue();
        return mesh;
    });
}

std::shared_ptr<const Surface> Solids::surfaceOf(const Shape& shape) const
{
    return state_->surfaces.of(shape, meshOf(shape));
}

const MeshIndex& Solids::indexOf(const Shape& shape) const
{
    return state_->indexes.get(shape.digest(), [&] { return MeshIndex(meshOf(shape)); });
}

Box3 Solids::boxOf(const Placed& solid) const
{
    return gusset::boxOf(measuresOf(solid.shape), solid.transform);
}

std::optional<double> Solids::smallDeviation(const Shape& left, const Shape& right, const Transform& relative) const
{
    if (!isFinite(relative))
        return std::nullopt;
    if (const Measures& own = measuresOf(left); &own == &measuresOf(right)) {
        if (const double move = furthestMove(own.box, relative); move <= state_->tolerance)
            return move;
        if (plainShift(left, right, relative))
            return std::nullopt;
    }
    const Pose pose = poseOf(relative);
    return state_->smallDeviations.get({left.digest(), right.digest(), pose}, [&]() -> std::optional<double> {
        // The first allows for rounding, but takes the ends of a tiny edge for one. The second does not.
        for (const double nearness : {std::min(state_->tolerance, 1.0), pointTolerance})
            if (const auto offset = offsetOfSameMesh(meshOf(left), meshOf(right), placementOf(pose), nearness);
                offset && *offset <= state_->tolerance)
                return *offset < pointTolerance ? 0 : *offset;
        if (haveSameFaces(left, right, placementOf(pose)))
            return 0;
        return distanceWithin(*surfaceOf(left), *surfaceOf(right), placementOf(pose), state_->tolerance);
    });
}

std::optional<double> Solids::plainShift(const Shape& left, const Shape& right, const Transform& placement) const
{
    const Measures& own = measuresOf(left);
    const Vec3 shift = boxOf({right, placement}).centre() - own.box.centre();
    // A smaller one may be lost in the faceting. A solid lies from its shifted self as far as the shift is long.
    if (!(norm(shift) > 2 * state_->tolerance + 4 * own.deviation))
        return std::nullopt;
    const Transform back = Transform{-shift} * placement;
    const bool isSame = (&own == &measuresOf(right) && furthestMove(own.box, back) < pointTolerance) ||
                        offsetOfSameMesh(meshOf(left), meshOf(right), back, pointTolerance);
    return isSame ? std::optional(norm(shift)) : std::nullopt;
}

Departure Solids::compare(const Placed& left, const Placed& right) const
{
    const Transform relative = left.transform.inverse() * right.transform;
    if (!isFinite(relative))
        return {Departure::Kind::Shifted, infinity};
    return inTime(Departure{Departure::Kind::Unknown}, [&] {
        if (const auto shift = plainShift(left.shape, right.shape, relative))
            return Departure{Departure::Kind::Shifted, *shift};
        if (const auto deviation = smallDeviation(left.shape, right.shape, relative))
            return Departure{Departure::Kind::None, *deviation};
        const Pose pose = poseOf(relative);
        return state_->departures.get({left.shape.digest(), right.shape.digest(), pose},
                                      [&] { return departureOf(left.shape, right.shape, placementOf(pose)); });
    });
}

Departure Solids::departureOf(const Shape& left, const Shape& right, const Transform& placement) const
{
    const auto a = surfaceOf(left);
    const auto b = surfaceOf(right);
    const auto isOneSolid = [&] { return motionOnto(left, right).has_value(); };
    const Gap gap = surfaceDistance(*a, *b, placement, state_->tolerance, isOneSolid);
    if (isShifted(left, right, placement))
        return {Departure::Kind::Shifted, gap.size};
    if (isOneSolid())
        return {Departure::Kind::Turned, gap.size};
    return {reshapingAt(gap, *a, *b, placement), gap.size, gap.point};
}

bool Solids::isShifted(const Shape& left, const Shape& right, const Transform& placement) const
{
    // Many parts share a turn while each has a shift of its own, as when a whole model is turned a little.
    const Pose turn = poseOf({{}, placement.x, placement.y, placement.z});
    return state_->shifts.get({left.digest(), right.digest(), turn}, [&] {
        return shiftOnto(*surfaceOf(left), *surfaceOf(right), placementOf(turn), state_->tolerance).has_value();
    });
}

bool Solids::coincide(const Placed& left, const Placed& right) const
{
    const Transform relative = left.transform.inverse() * right.transform;
    return inTime(false, [&] { return smallDeviation(left.shape, right.shape, relative).has_value(); });
}

bool Solids::isPartOf(const Placed& part, const Placed& whole) const
{
    const Transform relative = whole.transform.inverse() * part.transform;
    if (!isFinite(relative))
        return false;
    const Pose pose = poseOf(relative);
    const auto measure = [&] {
        return cornersLieOn(*surfaceOf(part.shape), *surfaceOf(whole.shape), placementOf(pose), state_->tolerance);
    };
    return inTime(false, [&] {
        return state_->containments.get({part.shape.digest(), whole.shape.digest(), pose}, measure);
    });
}

bool Solids::overlap(const Placed& left, const Placed& right) const
{
    const Transform relative = left.transform.inverse() * right.transform;
    if (!isFinite(relative))
        return false;
    const Pose pose = poseOf(relative);
    const auto measure = [&] { return gusset::overlap(indexOf(left.shape), indexOf(right.shape), placementOf(pose)); };
    return inTime(true, [&] {
        return state_->overlaps.get({left.shape.digest(), right.shape.digest(), pose}, measure);
    });
}

std::optional<Transform> Solids::motionOnto(const Shape& left, const Shape& right) const
{
    if (left == right || &measuresOf(left) == &measuresOf(right))
        return Transform();
    const auto measure = [&] { return gusset::motionOnto(*surfaceOf(left), *surfaceOf(right), state_->tolerance); };
    return inTime(std::optional<Transform>(), [&] {
        return state_->motions.get({left.digest(), right.digest()}, measure);
    });
}

} // namespace gusset

#include "core/steel/pieces/sameness.h"

namespace gusset::steel {
namespace {

/// A drill is chosen more finely than the tolerance.
constexpr double sameDiameter = 0.2;

/// What no turn or mirror changes.
bool lookAlike(const Specimen& a, const Specimen& b)
{
    // A pose that rests on bare faces may be chosen either way.
    const bool hasSureLength = a.blank->pose.form != Form::Other || !a.shape;
    // Chords take a share from a small round bar.
    const double faceting = a.hasArcs == b.hasArcs ? 0 : 0.03 * a.volume;
    const auto isNear = [](double first, double second) { return std::abs(first - second) < 2 * pieceTolerance; };
    return (!hasSureLength || std::abs(a.blank->length - b.blank->length) <= pieceTolerance) &&
           std::abs(a.volume - b.volume) <= std::max(a.leeway, b.leeway) + faceting &&
           std::ranges::equal(a.holeDistances, b.holeDistances, isNear);
}

std::vector<double> diametersOf(const Specimen& specimen)
{
    std::vector<double> diameters;
    for (const Hole& hole : specimen.holes)
        diameters.push_back(hole.width);
    std::ranges::sort(diameters);
    return diameters;
}

/// Frames along its axis that turn with its cuts, since the pose of a round member does not.
std::vector<Transform> framesAtCuts(const Specimen& specimen)
{
    const Pose& pose = specimen.blank->pose;
    const Vec3 middle = pose.frame.point({pose.size.x / 2, 0, 0});
    std::vector<Vec3> ways{specimen.centroid - middle};
    for (const Hole& hole : std::span(specimen.holes).first(std::min<std::size_t>(specimen.holes.size(), 8)))
        ways.insert(ways.end(), {hole.direction, -hole.direction});
    std::vector<Transform> frames;
    for (const Vec3 way : ways)
        for (const double sense : {1, -1})
            if (norm(cross(way, pose.frame.x)) > 1e-3)
                frames.push_back(frameKeepingX(specimen.centroid, pose.frame.x * sense, way));
    return frames;
}

/// A solid's surface is allowed its chords on top of the tolerance, but a hole's centre is not.
bool haveHolesInLine(const Specimen& a, const Transform& view, const Specimen& b, const Transform& motion)
{
    const Transform toA = view.inverse() * motion;
    return std::ranges::all_of(b.holes, [&](const Hole& hole) {
        return std::ranges::any_of(a.holes, [centre = toA.point(hole.centre)](const Hole& own) {
            return norm(cross(centre - own.centre, own.direction)) <= pieceTolerance;
        });
    });
}

/// `image` is the shape of `a` under `view`. `solids()` has both shapes, and is called only if the holes agree.
std::optional<Transform> search(const Specimen& a, const Shape& image, const Transform& view, const Specimen& b,
                                const std::function<const Solids&()>& solids)
{
    // A mirrored frame is made right-handed again.
    const Transform back = view.determinant() < 0 ? mirrorInY : Transform();
    const auto fits = [&](const Transform& motion) {
        return norm(motion.point(b.centroid) - view.point(a.centroid)) < 4 * pieceTolerance &&
               haveHolesInLine(a, view, b, motion) && solids().coincide({image}, {b.shape, motion});
    };
    const Pose& pose = a.blank->pose;
    for (const Transform& turn : symmetriesOf(pose.size))
        if (const Transform motion = view * pose.frame * back * turn * b.blank->pose.frame.inverse(); fits(motion))
            return motion;
    if (pose.isOfRolled && b.blank->pose.isOfRolled)
        return std::nullopt;
    if (const std::vector<Transform> own = framesAtCuts(a); !own.empty())
        for (const Transform& frame : framesAtCuts(b))
            if (const Transform motion = view * own.front() * back * frame.inverse(); fits(motion))
                return motion;
    const std::optional<Transform> motion = solids().motionOnto(image, b.shape);
    return motion && haveHolesInLine(a, view, b, *motion) ? motion : std::nullopt;
}

bool haveSameDrills(const Specimen& a, const Specimen& b)
{
    const auto isSame = [](double first, double second) { return std::abs(first - second) < sameDiameter; };
    return std::ranges::equal(diametersOf(a), diametersOf(b), isSame);
}

} // namespace

Specimen::Specimen(const Part& part, const Shape& finished, const Mesh& mesh, const Blank& itsBlank)
    : shape(finished), blank(&itsBlank), volume(mesh.volume.value_or(0)), hasArcs(mesh.deviation > 0),
      figure(itsBlank.length)
{
    if (mesh.triangles.empty())
        return;
    const Pose& pose = blank->pose;
    const Vec3 origin = mesh.box.centre();
    double sixVolumes = 0;
    double squares = 0;
    Vec3 moment;
    for (const auto& triangle : mesh.triangles) {
        const Vec3 a = mesh.points[triangle[0]] - origin;
        const Vec3 b = mesh.points[triangle[1]] - origin;
        const Vec3 c = mesh.points[triangle[2]] - origin;
        const double own = dot(a, cross(b, c));
        sixVolumes += own;
        moment = moment + (a + b + c) * (own / 4);
        squares += own * (dot(a, a) + dot(b, b) + dot(c, c) + dot(a + b + c, a + b + c)) / 20;
        // The faces that the mill made are the same in both, and those that the shop cuts may lie a little apart.
        const Vec3 face = cross(b - a, c - a) / 2;
        area += norm(face);
        leeway += pieceTolerance * (pose.isFlat                 ? norm(cross(face, pose.frame.y))
                                    : pose.form == Form::Member ? std::abs(dot(face, pose.frame.x))
                                                                : norm(face) / 8);
    }
    leeway += 1e-4 * volume;
    const bool isSolid = volume > 0 && sixVolumes > 0;
    centroid = isSolid ? origin + moment / sixVolumes : origin;
    figure =
        isSolid ? std::sqrt(std::max(squares / sixVolumes - dot(moment, moment) / (sixVolumes * sixVolumes), 0.0)) : 0;
    holes = holesOf(part, mesh, {});
    for (const Hole& hole : holes) {
        holeDistances.push_back(norm(hole.centre - centroid));
        figure += holeDistances.back() / static_cast<double>(holes.size());
    }
    std::ranges::sort(holeDistances);
}

std::optional<Transform> motionOnto(const Specimen& a, const Specimen& b, const Solids& solids)
{
    if (!lookAlike(a, b) || !haveSameDrills(a, b))
        return std::nullopt;
    return a.shape == b.shape ? Transform() : search(a, a.shape, {}, b, [&]() -> const Solids& { return solids; });
}

bool isMirrorImage(const Specimen& a, const Specimen& b, const Work& work)
{
    if (!a.shape || !b.shape || !lookAlike(a, b) || !haveSameDrills(a, b))
        return false;
    const Shape image = placed(a.shape, mirrorInY);
    std::optional<Solids> solids;
    const auto meshed = [&]() -> const Solids& {
        if (!solids)
            solids.emplace(std::array{image, b.shape}, work.kernel, pieceTolerance, work.progress.share(0, 0));
        return *solids;
    };
    return search(a, image, mirrorInY, b, meshed).has_value();
}

} // namespace gusset::steel

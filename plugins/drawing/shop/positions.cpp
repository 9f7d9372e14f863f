#include "plugins/drawing/shop/positions.h"

#include "core/base/natural_order.h"
#include "core/steel/pieces/stated.h"

namespace gusset::drawing {
namespace {

using AssemblyCopy = steel::AssemblyMark::Copy;

/// The main part of one copy, from one end of its axis to the other, in the world.
struct Lie {
    std::array<Vec3, 2> ends;
    double top = 0;
    /// How much more its fittings, holes and cuts lie towards the second end than towards the first.
    double lean = 0;

    void turn()
    {
        std::swap(ends[0], ends[1]);
        lean = -lean;
    }
    bool isUpright() const { return std::abs(normalized(ends[1] - ends[0]).z) > 0.7; }
};

/// With its west, south or lower end first.
Lie lieOf(const AssemblyCopy& copy, const Job& job)
{
    const Index main = copy.parts.front();
    const Transform frame = job.frameOf(main);
    steel::Pose pose = job.pieceOf(main).blank.pose;
    const Vec3 size = pose.size;
    Lie lie{{frame.origin, frame.point({size.x, 0, 0})},
            movedBox({{0, -size.y / 2, -size.z / 2}, {size.x, size.y / 2, size.z / 2}}, frame).max.z};
    for (const Index part : copy.parts) {
        const Vec3 middle = job.frameOf(part).point({job.pieceOf(part).blank.pose.size.x / 2, 0, 0});
        lie.lean += (dot(middle - frame.origin, frame.x) - size.x / 2) * (1 + job.pieceOf(part).net.value_or(0));
    }
    for (const steel::Hole& hole : job.pieceOf(main).holes)
        lie.lean += hole.centre.x - size.x / 2;
    for (const steel::Cut& cut : job.pieceOf(main).cuts)
        lie.lean += cut.box.centre().x - size.x / 2;
    pose.frame = job.account.poses[main];
    if (dot(steel::asErected(pose, job.model.parts[main].placement).x, pose.frame.x) < 0)
        lie.turn();
    return lie;
}

std::array<std::string, 2> endNamesOf(const Lie& lie, const Job& job)
{
    const Vec3 along = lie.ends[1] - lie.ends[0];
    const Vec2 north = job.model.trueNorth.value_or(Vec2{0, 1});
    const double northwards = dot(flat(along), north);
    const double eastwards = cross(flat(along), north);
    const auto ordered = [](double way, const std::string& first, const std::string& second) {
        return way > 0 ? std::array{first, second} : std::array{second, first};
    };
    if (lie.isUpright())
        return ordered(along.z, job.tr("Bottom end"), job.tr("Top end"));
    return std::abs(eastwards) > std::abs(northwards) ? ordered(eastwards, job.tr("West end"), job.tr("East end"))
                                                      : ordered(northwards, job.tr("South end"), job.tr("North end"));
}

std::string positionOf(const Lie& lie, const SettingOut& settingOut, const Job& job)
{
    const std::string first = gridPositionOf(settingOut, lie.ends[0]);
    const std::string second = gridPositionOf(settingOut, lie.ends[1]);
    const std::string plan = first == second ? first : job.tr("%1 to %2", first, second);
    return lie.isUpright()
               ? job.tr("%1, from %2 to %3", plan, job.heightText(lie.ends[0].z), job.heightText(lie.ends[1].z))
               : job.tr("%1, top at %2", plan, job.heightText(lie.top));
}

} // namespace

void addPositions(Workpiece& piece, const AssemblyCopy& shown, const std::vector<const AssemblyCopy*>& all,
                  const SettingOut& settingOut, const Job& job)
{
    constexpr std::size_t mostPositions = 8;
    constexpr double evenLean = 5;
    const Lie drawn = lieOf(shown, job);
    piece.ends = endNamesOf(drawn, job);
    std::map<std::string, std::size_t, decltype(&isNaturallyBefore)> counts(isNaturallyBefore);
    for (const AssemblyCopy* copy : all) {
        Lie lie = lieOf(*copy, job);
        if (std::abs(drawn.lean) > evenLean && lie.lean * drawn.lean < 0)
            lie.turn();
        if (endNamesOf(lie, job) != piece.ends)
            piece.ends = {job.tr("End 1"), job.tr("End 2")};
        const std::string position = positionOf(lie, settingOut, job);
        // The project's other drawings have a grid that the file lacks.
        const std::string code =
            settingOut.hasOwnGrid || copy->assembly == noIndex
                ? ""
                : steel::statedText(job.model.assemblies[copy->assembly], {"Assembly/Cast unit position code"});
        ++counts[code.empty() ? position : position + " " + job.tr("(%1 on the model's grid)", code)];
    }
    std::vector<std::string> positions;
    std::size_t untold = 0;
    for (const auto& [position, count] : counts)
        if (positions.size() < mostPositions)
            positions.push_back(count > 1 ? job.tr("%1 at %2", count, position) : position);
        else
            untold += count;
    if (untold > 0)
        positions.push_back(job.tr("%1 more, on the plans", untold));
    piece.notes.push_back(job.tr("Position on the plans' grid, left end first: %1.", join(positions, "; ")));
    if (piece.isFlat || !piece.centreLine.empty())
        piece.ends = {};
}

} // namespace gusset::drawing

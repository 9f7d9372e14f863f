#include "plugins/drawing/general/setting_out.h"

#include "core/base/natural_order.h"
#include "core/drafting/flatten.h"
#include "core/geometry/plane/contour.h"
#include "core/geometry/solid/compose.h"
#include "core/steel/steelwork.h"
#include "plugins/drawing/notices.h"

namespace gusset::drawing {
namespace {

/// Floors are at least this far apart.
constexpr double storeyGap = 1800;

/// A place, and how much speaks for it.
struct Vote {
    double place = 0;
    double weight = 0;
};

/// The places with the most votes, no two within `gap` and none with less than `share` of the best. They rise.
std::vector<double> elect(std::vector<Vote> votes, double samePlace, double gap, double share, std::size_t most)
{
    std::stable_sort(votes.begin(), votes.end(), [](Vote a, Vote b) { return a.place < b.place; });
    std::vector<Vote> counted;
    for (const Vote vote : votes)
        if (counted.empty() || vote.place - counted.back().place > samePlace)
            counted.push_back(vote);
        else
            counted.back().weight += vote.weight;
    std::stable_sort(counted.begin(), counted.end(),
                     [](Vote a, Vote b) { return std::round(a.weight) > std::round(b.weight); });
    std::vector<double> places;
    for (const Vote vote : counted)
        if (places.size() < most && vote.weight >= share * counted.front().weight &&
            std::none_of(places.begin(), places.end(),
                         [&](double place) { return std::abs(place - vote.place) < gap; }))
            places.push_back(vote.place);
    std::sort(places.begin(), places.end());
    return places;
}

/// The direction in plan that most grid lines, or else most edges of members and walls, run along or across.
double mainAngle(const Job& job)
{
    std::vector<Vote> votes;
    const auto count = [&](Vec3 along) {
        if (norm(flat(along)) > 500)
            votes.push_back({std::remainder(std::atan2(along.y, along.x), pi / 2), norm(flat(along))});
    };
    for (const Grid& grid : job.model.grids)
        for (const GridLine& line : grid.lines)
            count(grid.placement.direction(lifted(line.to - line.from)));
    const bool hasGrid = !votes.empty();
    for (const Solid& solid : job.solids) {
        if (hasGrid || (solid.kind != Solid::Kind::Member && !job.isWall(solid)))
            continue;
        Vec3 longest;
        for (const auto& [a, b] : solid.mesh->edges)
            if (const Vec3 along = solid.placement.direction(solid.mesh->points[b] - solid.mesh->points[a]);
                norm(flat(along)) > norm(flat(longest)))
                longest = along;
        count(longest);
    }
    const std::vector<double> best = elect(std::move(votes), 1e-4, 0, 0, 1);
    return best.empty() || std::abs(best.front()) < 1e-4 ? 0 : best.front();
}

/// Where a solid is, by its axis in an analysis model, whose nodes are what was set out.
Box3 extentOf(const Job& job, const Solid& solid, const Transform& toFrame)
{
    const Curves* axis = solid.part == noIndex || job.model.analysis.elements.empty()
                             ? nullptr
                             : job.model.parts[solid.part].axis.as<Curves>();
    Box3 box;
    if (axis)
        for (const Path& path : axis->paths)
            for (const PathPoint& next : path)
                box.add(toFrame.point(solid.placement.point(next.point)));
    return box.isEmpty() ? gusset::boxOf(*solid.mesh, toFrame * solid.placement) : box;
}

class Surveyor {
public:
    explicit Surveyor(const Job& job) : job_(job)
    {
        result_.frame = rotation({0, 0, 1}, mainAngle(job));
        toFrame_ = result_.frame.inverse();
        for (const Solid& solid : job.solids) {
            const bool counts =
                solid.kind == Solid::Kind::Column || solid.kind == Solid::Kind::Member || job.isWall(solid);
            extents_.push_back(counts ? extentOf(job, solid, toFrame_) : Box3());
            const Transform transform = toFrame_ * solid.placement;
            if (overhangs(movedBox(solid.mesh->box, transform)))
                include(gusset::boxOf(*solid.mesh, transform));
        }
        if (job.solids.empty())
            for (const Annotation& annotation : job.model.annotations)
                for (const drafting::Graphic& graphic : annotation.graphics)
                    include(movedBox(drafting::boundsOf(graphic), toFrame_ * annotation.placement));
    }

    SettingOut survey(bool withLevels) &&
    {
        takeGrids();
        takeStoreys();
        if (withLevels && !result_.box.isEmpty())
            deriveLevels();
        if (!result_.hasOwnGrid && !job_.solids.empty())
            deriveGrid();
        return std::move(result_);
    }

private:
    bool overhangs(const Box3& box) const
    {
        const Box3& all = result_.box;
        return box.min.x < all.min.x || box.min.y < all.min.y || box.min.z < all.min.z || box.max.x > all.max.x ||
               box.max.y > all.max.y || box.max.z > all.max.z;
    }

    void include(const Box3& box)
    {
        if (box.isEmpty())
            return;
        result_.box.add(box.min);
        result_.box.add(box.max);
    }

    /// What lies further than this from the parts would only shrink them on the sheet.
    double reach() const { return result_.box.isEmpty() ? infinity : std::max(30'000.0, norm(result_.box.size())); }

    void takeGrids()
    {
        std::vector<GridLine>& lines = result_.lines;
        for (const Grid& grid : job_.model.grids)
            for (GridLine line : grid.lines) {
                line.from = flat((toFrame_ * grid.placement).point(lifted(line.from)));
                line.to = flat((toFrame_ * grid.placement).point(lifted(line.to)));
                const Vec2 along = normalized(line.to - line.from);
                const auto distance = [&](Vec2 point) { return std::abs(cross(along, point - line.from)); };
                const auto same = std::find_if(lines.begin(), lines.end(), [&](const GridLine& known) {
                    return known.label == line.label && distance(known.from) < 5 && distance(known.to) < 5;
                });
                if (norm(line.to - line.from) < 1 || same != lines.end())
                    continue;
                if (result_.box.isEmpty() || distance(flat(result_.box.centre())) < reach())
                    lines.push_back(line);
                else
                    job_.context.report.add(notices::farAway, subjectOf(grid), line.label);
            }
        result_.hasOwnGrid = !lines.empty();
        if (job_.solids.empty())
            for (const GridLine& line : lines)
                for (const Vec2 end : {line.from, line.to})
                    result_.box.add(lifted(end));
    }

    void takeStoreys()
    {
        for (Index index = 0; index < job_.model.storeys.size(); ++index) {
            const Storey& storey = job_.model.storeys[index];
            if (result_.box.isEmpty() || std::abs(storey.elevation - result_.box.centre().z) < reach())
                result_.levels.push_back(
                    {storey.name.empty() ? job_.tr("Level %1", index + 1) : storey.name, storey.elevation, index});
            else
                job_.context.report.add(notices::farAway, subjectOf(storey), storey.name);
        }
    }

    /// At the tops of level beams and at the foot of the columns, where the model's storeys leave them out.
    void deriveLevels()
    {
        std::vector<Vote> votes;
        double foot = infinity;
        for (std::size_t i = 0; i < extents_.size(); ++i) {
            const Vec3 size = extents_[i].size();
            if (job_.solids[i].kind == Solid::Kind::Member && size.z < std::min(1200.0, 0.3 * norm(flat(size))))
                votes.push_back({extents_[i].max.z, norm(flat(size))});
            else if (job_.solids[i].kind != Solid::Kind::Member)
                foot = std::min(foot, extents_[i].min.z);
        }
        std::vector<double> heights = elect(std::move(votes), 2, storeyGap, 0.05, 200);
        if (foot < (heights.empty() ? infinity : heights.front() - storeyGap / 2))
            heights.insert(heights.begin(), foot);
        std::vector<Level>& levels = result_.levels;
        if (heights.empty() && levels.empty())
            heights.push_back(result_.box.min.z);
        const std::vector<Level> own = levels;
        std::vector<std::string> added;
        for (const double height : heights) {
            const bool isKnown = std::any_of(own.begin(), own.end(), [&](const Level& level) {
                return std::abs(level.height - height) < storeyGap;
            });
            if (isKnown || (job_.hasWalls() && !own.empty()))
                continue;
            const std::string figures = job_.heightText(height);
            levels.push_back({job_.tr("Level %1", own.empty() ? toText(added.size() + 1) : figures), height});
            added.push_back(figures);
        }
        std::stable_sort(levels.begin(), levels.end(),
                         [](const Level& a, const Level& b) { return a.height < b.height; });
        if (!added.empty())
            job_.context.report.add(notices::derivedLevels, {}, join(added, ", "));
    }

    /// Where lines square to `across` belong.
    std::vector<double> linePlaces(Vec2 across) const
    {
        std::vector<Vote> columns;
        std::vector<Vote> walls;
        std::vector<Vote> members;
        for (std::size_t i = 0; i < extents_.size(); ++i) {
            if (extents_[i].isEmpty())
                continue;
            const Vec3 size = extents_[i].size();
            const double place = dot(flat(extents_[i].centre()), across);
            const double length = std::abs(cross(flat(size), across));
            if (job_.solids[i].kind == Solid::Kind::Column)
                columns.push_back({place, size.z});
            else if (dot(flat(size), across) < std::min(700.0, length / 3))
                (job_.solids[i].kind == Solid::Kind::Member ? members : walls).push_back({place, length});
        }
        const double extent = dot(flat(result_.box.size()), across);
        std::vector<double> places = columns.size() > (walls.empty() ? 0 : 3)
                                         ? elect(columns, 2, std::max(600.0, extent / 80), 0.04, 80)
                                     : !walls.empty() ? elect(walls, 2, std::max(1500.0, extent / 15), 0.15, 10)
                                                      : elect(members, 2, std::max(1000.0, extent / 15), 0.3, 10);
        if (places.empty())
            places.push_back(dot(flat(result_.box.centre()), across));
        return places;
    }

    void deriveGrid()
    {
        constexpr std::string_view letters = "ABCDEFGHJKLMNPQRSTUVWXYZ";
        const Box3& box = result_.box;
        std::size_t count = 0;
        for (const double x : linePlaces({1, 0}))
            result_.lines.push_back({toText(++count), {x, box.min.y - 1}, {x, box.max.y + 1}, 0});
        count = 0;
        for (const double y : linePlaces({0, 1})) {
            std::string label(1, letters[count % letters.size()]);
            if (count >= letters.size())
                label.insert(label.begin(), letters[count / letters.size() - 1]);
            result_.lines.push_back({label, {box.min.x - 1, y}, {box.max.x + 1, y}, 1});
            ++count;
        }
        job_.context.report.add(notices::derivedGrid, {}, result_.lines.size());
    }

    const Job& job_;
    Transform toFrame_;
    /// For each solid; empty unless it is a column, a member or a wall.
    std::vector<Box3> extents_;
    SettingOut result_;
};

} // namespace

SettingOut settingOutOf(const Job& job, bool withLevels)
{
    if (!job.isFiltered())
        return Surveyor(job).survey(withLevels);
    // A level, a grid line and the number of its sheet must be the same under any filter.
    Report report;
    Context context{job.context.options, report, job.context.kernel, job.context.progress.share(0, 0),
                    job.context.threads};
    context.steelwork = job.context.steelwork;
    const Job whole(context.steelwork->whole(), context, context.progress);
    report = {};
    SettingOut settingOut = Surveyor(whole).survey(withLevels);
    job.context.report.append(report);
    settingOut.box = {};
    const Transform toFrame = settingOut.frame.inverse();
    for (const Solid& solid : job.solids)
        for (const Vec3 point : solid.mesh->points)
            settingOut.box.add(toFrame.point(solid.placement.point(point)));
    return settingOut;
}

std::string gridPositionOf(const SettingOut& settingOut, Vec3 point)
{
    // A member ends short of its line by half of what it frames into.
    constexpr double onLine = 400;
    const Vec2 place = flat(settingOut.frame.inverse().point(point));
    std::map<int, std::multimap<double, const GridLine*>, std::greater<>> families;
    for (const GridLine& line : settingOut.lines) {
        const Vec2 along = normalized(line.to - line.from);
        families[line.family].emplace(cross(dot(along, {0.8, -0.6}) < 0 ? -along : along, place - line.from), &line);
    }
    std::vector<std::string> labels;
    for (const auto& [family, lines] : families) {
        const auto nearest = std::ranges::min_element(lines, {}, [](const auto& line) { return std::abs(line.first); });
        const auto beyond = lines.lower_bound(0);
        if (std::abs(nearest->first) < onLine)
            labels.push_back(nearest->second->label);
        else if (beyond == lines.begin() || beyond == lines.end())
            labels.push_back("(" + nearest->second->label + ")");
        else
            labels.push_back(std::min(beyond->second->label, std::prev(beyond)->second->label, isNaturallyBefore) +
                             "-" +
                             std::max(beyond->second->label, std::prev(beyond)->second->label, isNaturallyBefore));
    }
    std::ranges::stable_sort(labels, {}, [](const std::string& label) {
        return label.find_first_not_of("0123456789.-()") == std::string::npos;
    });
    return join(labels, "/");
}

} // namespace gusset::drawing

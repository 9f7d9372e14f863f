// Which plans and elevations there are, what each shows, and on what paper.
#include "plugins/drawing/general/arrangement.h"

#include "core/drafting/flatten.h"
#include "core/geometry/plane/contour.h"
#include "plugins/drawing/notices.h"

#include <set>

namespace gusset::drawing {
namespace {

/// A plan is cut this far above its level, and an elevation this far in front of its line, where there is room.
constexpr double planCut = 1200;
constexpr double elevationCut = 700;
/// On paper. An erection drawing shows no fittings smaller than this.
constexpr double smallestFitting = 4;

std::vector<Arrangement> plansOf(const Job& job, const SettingOut& settingOut)
{
    const Box2 parts = flat(settingOut.box);
    Box2 box = parts;
    // It reaches to the point of each grid line that is nearest to the middle of the parts.
    for (const GridLine& line : settingOut.lines) {
        const Vec2 along = normalized(line.to - line.from);
        box.add(line.from + along * dot(parts.centre() - line.from, along));
    }
    std::vector<Arrangement> plans;
    const auto add = [&](const std::string& title, double height, double cut, Index storey) {
        const double floor = plans.empty() ? -infinity : plans.back().view.cut;
        plans.push_back({.title = title,
                         .view = {settingOut.frame, cut, floor},
                         .plane = height,
                         .box = box,
                         .lines = settingOut.lines,
                         .remark = cut < settingOut.box.max.z
                                       ? job.tr("Level %1, cut at %2", job.heightText(height), job.heightText(cut))
                                       : job.tr("Level %1, seen from above", job.heightText(height)),
                         .storey = storey});
    };
    const std::vector<Level>& levels = settingOut.levels;
    for (std::size_t i = 0; i < levels.size(); ++i) {
        const auto above = std::find_if(levels.begin(), levels.end(),
                                        [&](const Level& level) { return level.height > levels[i].height + 1; });
        const double room = above == levels.end() ? infinity : above->height - levels[i].height;
        add(levels[i].name, levels[i].height, levels[i].height + std::min(planCut, room / 2), levels[i].storey);
        if (i > 0 && levels[i].height - levels[i - 1].height <= 1)
            plans.back().view.floor = plans[i - 1].view.floor;
    }
    const bool isSomeLeft =
        !plans.empty() && std::any_of(job.solids.begin(), job.solids.end(), [&](const Solid& solid) {
            const Box3 own = movedBox(solid.mesh->box, solid.placement);
            return (solid.kind == Solid::Kind::Column ? own.min.z : own.centre().z) > plans.back().view.cut - 1;
        });
    if (isSomeLeft) {
        const double floor = plans.back().view.floor;
        add(job.tr("Roof"), settingOut.box.max.z, infinity, noIndex);
        plans.back().view.floor = floor;
    }
    return plans;
}

Arrangement elevationOf(const Job& job, const SettingOut& settingOut, const GridLine& line)
{
    Vec2 along = normalized(line.to - line.from);
    along = readsBackwards(along) ? -along : along;
    const Vec2 toViewer = -perpendicular(along);
    const Transform local{lifted(line.from), lifted(along), {0, 0, 1}, lifted(toViewer)};
    const Box3 box = movedBox(settingOut.box, local.inverse());
    Arrangement elevation{.isPlan = false,
                          .title = line.label,
                          .view = {settingOut.frame * local},
                          .box = flat(box),
                          .levels = settingOut.levels};
    double ahead = infinity;
    double behind = infinity;
    for (const GridLine& other : settingOut.lines) {
        const Vec2 direction = normalized(other.to - other.from);
        const double offset = dot(other.from - line.from, toViewer);
        if (std::abs(cross(along, direction)) < 0.02) {
            ahead = offset > 1 ? std::min(ahead, offset) : ahead;
            behind = offset < -1 ? std::min(behind, -offset) : behind;
            continue;
        }
        const double x = cross(other.from - line.from, direction) / cross(along, direction);
        const bool isSquare = std::abs(dot(along, direction)) < 0.02;
        if (isSquare || (x > box.min.x - 1 && x < box.max.x + 1)) {
            elevation.lines.push_back({other.label, {x, box.min.y - 1}, {x, box.max.y + 1}});
            elevation.box.add({x, box.min.y});
        }
    }
    for (const Level& level : elevation.levels)
        elevation.box.add({box.min.x, level.height});
    // The only line of a derived grid shows the whole model.
    if (settingOut.hasOwnGrid || std::isfinite(std::min(ahead, behind))) {
        elevation.view.cut = std::min(elevationCut, std::max(ahead / 2, 300.0));
        elevation.view.floor = -std::min(elevationCut, std::max(behind / 2, 300.0));
        if (job.hasWalls())
            elevation.view.floor = -behind;
        elevation.remark = job.tr("Cut %1 in front of the grid line", job.lengthText(elevation.view.cut));
    }
    return elevation;
}

/// Gives each annotation to the views in whose plane it lies.
void shareOutAnnotations(const Job& job, std::vector<Arrangement>& arrangements)
{
    for (const Annotation& annotation : job.model.annotations) {
        if (annotation.description == generatedMark)
            continue;
        Box3 own;
        for (const drafting::Graphic& graphic : annotation.graphics)
            if (const Box3 box = drafting::boundsOf(graphic); !box.isEmpty()) {
                own.add(box.min);
                own.add(box.max);
            }
        if (own.isEmpty())
            continue;
        const auto boxIn = [&](const Arrangement& arrangement) {
            return movedBox(own, arrangement.view.frame.inverse() * annotation.placement);
        };
        const auto misfit = [&](const Arrangement& arrangement) {
            const Box3 box = boxIn(arrangement);
            const double z = box.centre().z;
            if (box.size().z > 1 + 0.1 * norm(box.size()))
                return infinity;
            if (!arrangement.isPlan)
                return z < arrangement.view.cut && z > arrangement.view.floor ? 1e9 + std::abs(z) : infinity;
            const bool isItsStorey = annotation.storey != noIndex && annotation.storey == arrangement.storey;
            return isItsStorey ? 0 : 1 + std::abs(z - arrangement.plane) * (z < arrangement.plane - 1 ? 4 : 1);
        };
        const auto best =
            std::min_element(arrangements.begin(), arrangements.end(),
                             [&](const Arrangement& a, const Arrangement& b) { return misfit(a) < misfit(b); });
        if (best == arrangements.end() || misfit(*best) == infinity) {
            job.context.report.add(notices::annotationAside, subjectOf(annotation));
            continue;
        }
        best->annotations.push_back(&annotation);
        best->box = united(best->box, flat(boxIn(*best)));
    }
}

/// Where on the paper a drawing of this size goes, clear of the title block; empty if it does not fit.
std::optional<Vec2> centreFor(const Paper& paper, Vec2 size)
{
    const Box2 inside = paper.inside();
    const Box2 block = paper.titleBlock();
    for (const Box2& room :
         {Box2{{inside.min.x, block.max.y}, inside.max}, Box2{inside.min, {block.min.x, inside.max.y}}})
        if (size.x <= room.size().x && size.y <= room.size().y)
            return room.centre();
    return std::nullopt;
}

/// One paper and scale for all: the smallest paper on which the labels have room, and the largest scale that fits it.
void choosePaper(const Job& job, std::span<Arrangement> arrangements)
{
    std::vector<double> lengths;
    for (const Solid& solid : job.solids)
        if (solid.kind == Solid::Kind::Member)
            lengths.push_back(norm(solid.mesh->box.size()));
    std::sort(lengths.begin(), lengths.end());
    // Doors and partitions need 1:50, unless the building is large.
    const bool isHouse = job.hasWalls() && !arrangements.empty() && norm(arrangements.front().box.size()) < 40'000;
    // A label needs some 35 mm of its member.
    const double forLabels = lengths.empty() ? 100 : std::clamp(lengths[lengths.size() / 3] / 35, 20.0, 100.0);
    const double legible = job.scale.value_or(isHouse ? 50 : forLabels);
    const std::vector<double> scales = scalesFor(job);
    std::optional<std::pair<Paper, double>> best;
    for (const Paper& paper : papersFor(job)) {
        const double scale = *std::find_if(scales.begin(), scales.end() - 1, [&](double tried) {
            return std::all_of(arrangements.begin(), arrangements.end(), [&](const Arrangement& each) {
                return centreFor(paper, withMargins({each.box.min / tried, each.box.max / tried}, each, job).size());
            });
        });
        if (!best || (best->second > legible && scale < best->second))
            best = {paper, scale};
    }
    for (Arrangement& arrangement : arrangements)
        std::tie(arrangement.paper, arrangement.scale) = *best;
}

void drawArrangementSheets(const std::vector<Arrangement>& arrangements, const Job& job, std::vector<Sheet>& sheets,
                           const Progress& progress)
{
    std::vector<Canvas> canvases = drawArrangements(job, arrangements, progress);
    std::vector<Draft> plans;
    std::vector<Draft> elevations;
    for (std::size_t i = 0; i < arrangements.size(); ++i) {
        const Arrangement& arrangement = arrangements[i];
        const Canvas canvas = std::move(canvases[i]);
        const std::optional<Vec2> centre = centreFor(arrangement.paper, canvas.bounds().size());
        std::vector<Draft>& drafts = arrangement.isPlan ? plans : elevations;
        drafts.push_back({.paper = arrangement.paper,
                          .title = arrangement.title,
                          .kind = arrangement.isPlan ? job.tr("Plan") : job.tr("Elevation"),
                          .scale = arrangement.scale,
                          .isOverfull = !centre,
                          .serial = arrangement.serial});
        drafts.back().add(canvas, centre.value_or(arrangement.paper.inside().centre()) - canvas.bounds().centre());
        const Draft blank{.paper = papersFor(job).front(),
                          .title = job.tr("%1: walls and openings", arrangement.title),
                          .kind = job.tr("Schedule"),
                          .serial = arrangement.serial};
        for (Draft& draft : fillSheets(scheduleOf(arrangement.building, arrangement.plane, job), blank, 0))
            drafts.push_back(std::move(draft));
    }
    addSheets(std::move(plans), 'P', job, sheets);
    addSheets(std::move(elevations), 'E', job, sheets);
}

} // namespace

std::vector<Arrangement> arrangementsOf(const Job& job, const SettingOut& settingOut, Selection& selection)
{
    if (!selection.wantsSome(Selection::Plans) && !selection.wantsSome(Selection::Elevations))
        return {};
    if (settingOut.box.isEmpty())
        return {};
    std::vector<Arrangement> all = plansOf(job, settingOut);
    const std::size_t planCount = all.size();
    for (const GridLine& line : settingOut.lines)
        all.push_back(elevationOf(job, settingOut, line));
    for (std::size_t i = 0; i < all.size(); ++i)
        all[i].serial = i < planCount ? Serial{i + 1, settingOut.levels.size() + 1}
                                      : Serial{i + 1 - planCount, settingOut.lines.size()};
    shareOutAnnotations(job, all);
    choosePaper(job, std::span(all).first(planCount));
    choosePaper(job, std::span(all).subspan(planCount));

    std::vector<Arrangement> wanted;
    std::set<const Solid*> leftOff;
    for (Arrangement& arrangement : all) {
        if (!selection.wants(arrangement.isPlan ? Selection::Plans : Selection::Elevations, arrangement.title))
            continue;
        arrangement.title = arrangement.isPlan ? job.tr("Plan at %1", arrangement.title)
                                               : job.tr("Elevation on grid line %1", arrangement.title);
        for (const Solid& solid : job.solids) {
            const Vec3 size = solid.mesh->box.size();
            if (solid.kind == Solid::Kind::Fitting && job.isAttached(solid) &&
                std::max({size.x, size.y, size.z}) < smallestFitting * arrangement.scale)
                leftOff.insert(&solid);
            else
                arrangement.view.offer(solid);
        }
        if (job.isFiltered() && arrangement.view.solids.empty())
            continue;
        if (arrangement.isPlan)
            arrangement.building = buildingPlanOf(arrangement.view, arrangement.plane, job);
        if (!settingOut.hasOwnGrid && !arrangement.lines.empty())
            arrangement.remark +=
                (arrangement.remark.empty() ? "" : ". ") + job.tr("Grid lines derived from the parts");
        wanted.push_back(std::move(arrangement));
    }
    if (!leftOff.empty())
        job.context.report.add(notices::smallFittings, {}, leftOff.size());
    return wanted;
}

void addArrangementSheets(const Job& job, const SettingOut& settingOut, Selection& selection,
                          std::vector<Sheet>& sheets, const Progress& progress)
{
    std::vector<Arrangement> arrangements = arrangementsOf(job, settingOut, selection);
    if (!job.isOnDemand)
        return drawArrangementSheets(arrangements, job, sheets, progress);
    for (Arrangement& arrangement : arrangements) {
        Sheet& listed = sheets.emplace_back(
            Sheet{.number = numberOf(arrangement.isPlan ? 'P' : 'E', arrangement.serial), .title = arrangement.title});
        listed.draw = [&job, arrangement = std::move(arrangement)](const Progress& own) {
            DrawingDocument pages;
            drawArrangementSheets({arrangement}, job, pages.sheets, own);
            return pages;
        };
    }
}

} // namespace gusset::drawing

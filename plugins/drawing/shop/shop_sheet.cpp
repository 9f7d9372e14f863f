// Chooses the paper and scale of a workpiece's sheet, and lays its views out.
#include "plugins/drawing/shop/shop_sheet.h"

#include "core/base/parallel.h"
#include "core/steel/steelwork.h"
#include "plugins/drawing/notices.h"
#include "plugins/drawing/shop/arranger.h"
#include "plugins/drawing/shop/details.h"
#include "plugins/drawing/shop/material_list.h"
#include "plugins/drawing/shop/view_drawing.h"

namespace gusset::drawing {
namespace {

/// Either side of a long view, for its dimensions.
constexpr double sideRoom = 45;
/// At a smaller scale, holes and copes are too fine to read.
constexpr double smallestScale = 25;

/// The first sections decide the scale. Others go on further sheets where there is no room for them.
constexpr std::size_t viewsOnFirstSheet = 7;

/// The views at one scale, and where each goes on one paper.
struct Layout {
    Paper paper;
    double scale = 1;
    std::vector<Arranger> pages;
    bool fits = false;
    bool isShortened = false;

    bool hasAllLabels() const
    {
        return std::ranges::all_of(pages, [](const Arranger& page) {
            return std::ranges::all_of(page.canvases, [](const Canvas& canvas) { return canvas.homeless.empty(); });
        });
    }
};

/// The rows of the list that stand above the title block. The rest go on further sheets.
std::size_t rowsOnSheet(const Schedule& list, const Paper& paper)
{
    return std::min(list.rows.size(), static_cast<std::size_t>(paper.size.y / 3 / Schedule::rowHeight));
}

Box2 listBox(const Schedule& list, const Paper& paper)
{
    const Box2 block = paper.titleBlock();
    return {block.min, block.max + Vec2{0, Schedule::rowHeight * static_cast<double>(rowsOnSheet(list, paper) + 1)}};
}

std::string titleOf(const Workpiece& piece, const Job& job)
{
    const std::string& mark = piece.batches.front().mark;
    return piece.batches.size() > 1 ? job.tr("%1 and %2 alike", mark, piece.batches.size() - 1) : mark;
}

class SheetMaker {
public:
    SheetMaker(const Workpiece& piece, const Survey& survey, const Schedule& list, const Job& job)
        : piece_(piece), survey_(survey), list_(list), job_(job)
    {
    }

    std::vector<Draft> make() const
    {
        const Layout layout = bestLayout();
        const std::string title = titleOf(piece_, job_);
        Draft blank{.paper = layout.paper,
                    .title = job_.tr("%1, continued", title),
                    .kind = piece_.isAssembly ? job_.tr("Assembly") : job_.tr("Part"),
                    .guids = piece_.guids,
                    .serial = piece_.serial};
        for (const Workpiece::Batch& batch : piece_.batches)
            blank.marks.push_back(batch.mark);
        std::vector<Draft> drafts;
        for (const Arranger& page : layout.pages) {
            drafts.emplace_back(blank).scale = layout.scale;
            for (std::size_t i = 0; i < page.canvases.size(); ++i)
                drafts.back().add(page.canvases[i], page.shifts[i]);
        }
        drafts.front().title = title;
        drafts.front().isOverfull = !layout.fits;

        const Box2 box = listBox(list_, layout.paper);
        const std::size_t rows = rowsOnSheet(list_, layout.paper);
        Canvas canvas;
        list_.draw(canvas, {box.min.x, box.max.y}, 0, rows);
        std::vector<std::string> notes{job_.isFirstAngle ? job_.tr("First-angle projection.")
                                                         : job_.tr("Third-angle projection."),
                                       job_.tr("Weights are net.")};
        if (layout.isShortened)
            notes.push_back(job_.tr("Long views are broken: do not scale."));
        if (rows < list_.rows.size() || drafts.size() > 1)
            notes.push_back(job_.tr("It goes on, on the next sheet."));
        writeFitted(
            canvas,
            textAt(join(notes, " "), {box.min.x, box.max.y + 1.5}, smallTextHeight, Across::Left, Upright::Bottom),
            titleBlockWidth, Pen::Notes);
        drafts.front().add(canvas, {});
        std::ranges::move(fillSheets(list_, blank, rows), std::back_inserter(drafts));
        return drafts;
    }

private:
    /// The smallest paper that holds it at a legible scale, or else the one that allows the largest scale.
    Layout bestLayout() const
    {
        std::optional<Layout> best;
        for (const Paper& paper : papersFor(job_)) {
            Layout layout = layoutOn(paper);
            const auto rank = [](const Layout& each) {
                return std::tuple{each.fits, each.hasAllLabels(), -each.scale, -std::ssize(each.pages)};
            };
            if (!best || rank(layout) > rank(*best))
                best = std::move(layout);
            if (best->fits && best->hasAllLabels() && best->scale <= job_.scale.value_or(legibleScale()))
                break;
        }
        return std::move(*best);
    }

    /// One at which the labels of a view have room around what they point at.
    double legibleScale() const
    {
        constexpr double paperPerLabel = 200;
        double scale = smallestScale;
        for (const ShopView& view : std::span(survey_.views).first(2))
            if (const std::size_t labels = view.marks.size() + view.boltLabels.size() + view.weldMarks.size();
                labels > 6) {
                const Vec2 size = view.box.size();
                scale = std::min(
                    scale, std::sqrt(size.x * std::max(size.y, 300.0) / (paperPerLabel * static_cast<double>(labels))));
            }
        return scale;
    }

    /// At the largest scale that fits.
    Layout layoutOn(const Paper& paper) const
    {
        const Vec2 room = paper.inside().size();
        const Box2& front = survey_.views[0].box;
        const Interval whole{front.min.x, front.max.x};
        Layout layout;
        for (const double scale : scalesFor(job_)) {
            const Shortening shortening(scale, whole, survey_.plain, room.x - 2 * sideRoom);
            const Vec2 size = shortening.onPaper(front).size() + Vec2{0, survey_.views[1].box.size().y / scale};
            // To break a piece is worth it only where its details would be too small otherwise.
            const bool isNeedlesslyLarge = !job_.scale && !shortening.breaks().empty() && size.y > 0.4 * room.y;
            if (size.x > room.x || size.y > room.y || isNeedlesslyLarge)
                continue;
            // Dimensions do not shrink, so a much smaller view would not help.
            const bool isLastTry = norm(size) < 0.1 * room.y;
            layout = layoutAt(paper, shortening, isLastTry);
            if (layout.fits || isLastTry)
                break;
        }
        layout.paper = paper;
        return layout;
    }

    /// Unless it `isLastTry`, it gives up at the first view that does not fit.
    Layout layoutAt(const Paper& paper, const Shortening& shortening, bool isLastTry) const
    {
        const double scale = shortening.scale();
        const std::vector<ShopView> details = detailsOf(survey_, scale);
        Layout layout{paper, scale, {{paper.inside(), listBox(list_, paper)}}, false, !shortening.breaks().empty()};
        std::vector<Canvas> stack;
        for (const ShopView& view : survey_.views)
            if (view.isLong())
                stack.push_back(drawView(view, survey_, details, piece_, shortening, job_));
        const std::size_t longViews = stack.size();
        std::swap(stack[0], stack[1]);
        if (job_.isFirstAngle)
            std::ranges::reverse(stack);
        layout.fits = layout.pages[0].stack(std::move(stack), job_.isFirstAngle ? longViews - 2 : 1, job_.isFirstAngle);
        for (std::size_t i = longViews; i < survey_.views.size() && (layout.fits || isLastTry); ++i) {
            const ShopView& view = survey_.views[i];
            Canvas canvas = drawView(view, survey_, {}, piece_, Shortening(scale), job_);
            if (layout.pages[0].add(canvas, view.kind == ShopView::Kind::Section))
                continue;
            layout.fits = layout.fits && (isLastTry || i >= viewsOnFirstSheet);
            carryOver(layout, std::move(canvas));
        }
        for (std::size_t i = 0; i < details.size() && (layout.fits || isLastTry); ++i)
            addDetail(layout, details[i]);
        for (Arranger& page : layout.pages)
            page.centre();
        return layout;
    }

    static void carryOver(Layout& layout, Canvas canvas)
    {
        if (layout.pages.size() > 1 && layout.pages.back().add(canvas, false))
            return;
        Arranger& page = layout.pages.emplace_back(layout.paper.inside(), layout.paper.titleBlock());
        if (!page.add(canvas, false)) {
            page.force(std::move(canvas));
            layout.fits = false;
        }
    }

    /// At the smallest standard scale that is twice the sheet's or more.
    void addDetail(Layout& layout, const ShopView& detail) const
    {
        const std::vector<double> scales = standardScales(job_.isImperial);
        const double scale = *std::prev(std::ranges::upper_bound(scales, layout.scale / 2));
        Canvas canvas = drawView(detail, survey_, {}, piece_, Shortening::ofWindow(scale, detail.window), job_);
        if (!layout.pages[0].add(canvas, false))
            carryOver(layout, std::move(canvas));
    }

    const Workpiece& piece_;
    const Survey& survey_;
    const Schedule& list_;
    const Job& job_;
};

/// Puts on the sheet and in the report what the survey could not dimension, or had to guess.
void warnOfOmissions(Workpiece& piece, const Survey& survey, const Job& job, Report& report)
{
    const Subject subject = subjectOf(*piece.solids.front().item);
    if (std::ranges::any_of(survey.views,
                            [](const ShopView& view) { return std::ranges::any_of(view.holes, &Hole::isFaceted); }))
        report.add(notices::facetedHoles, subject);
    if (survey.isIntricate) {
        piece.warnings.push_back(
            job.tr("Not all corners, holes and fittings are dimensioned. Take the rest from the model."));
        report.add(notices::intricate, subject);
    } else if (survey.hasLooseCut) {
        piece.warnings.push_back(job.tr("Not all cuts are dimensioned. Take the rest from the model."));
        report.add(notices::looseCut, subject);
    }
}

void drawShopSheets(std::vector<Workpiece> pieces, const Job& job, std::vector<Sheet>& sheets, const Progress& progress)
{
    std::vector<View> views;
    for (const Workpiece& piece : pieces)
        for (View& view : viewsOf(piece))
            views.push_back(std::move(view));
    const Projector projector(views, job.context, progress.share(0, 0.7));

    std::vector<std::vector<Draft>> drafts(pieces.size());
    std::vector<Report> reports(pieces.size());
    parallelFor(pieces.size(), job.context.threads, [&](std::size_t i) {
        progress.share(0.7, 1).advance(i, pieces.size());
        const Survey survey = surveyOf(pieces[i], projector, job);
        warnOfOmissions(pieces[i], survey, job, reports[i]);
        pieces[i].notes.insert(pieces[i].notes.begin(), survey.notes.begin(), survey.notes.end());
        drafts[i] = SheetMaker(pieces[i], survey, materialListOf(pieces[i], job), job).make();
    });
    std::vector<Draft> assemblies;
    std::vector<Draft> parts;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        job.context.report.append(reports[i]);
        std::move(drafts[i].begin(), drafts[i].end(), std::back_inserter(pieces[i].isAssembly ? assemblies : parts));
    }
    addSheets(std::move(assemblies), 'A', job, sheets);
    addSheets(std::move(parts), 'M', job, sheets);
    progress.advance(1);
}

} // namespace

void addShopSheets(const Job& job, const SettingOut& settingOut, Selection& selection, std::vector<Sheet>& sheets,
                   const Progress& progress)
{
    std::vector<Workpiece> pieces = workpiecesOf(job, settingOut, selection);
    if (pieces.empty())
        return;
    steel::reportDoubts(job.model, job.account, job.context.report);
    if (!job.isOnDemand)
        return drawShopSheets(std::move(pieces), job, sheets, progress);
    for (Workpiece& piece : pieces) {
        Sheet& listed = sheets.emplace_back(Sheet{.number = numberOf(piece.isAssembly ? 'A' : 'M', piece.serial),
                                                  .title = titleOf(piece, job),
                                                  .guids = piece.guids});
        listed.draw = [&job, piece = std::move(piece)](const Progress& own) {
            DrawingDocument pages;
            drawShopSheets({piece}, job, pages.sheets, own);
            return pages;
        };
    }
}

} // namespace gusset::drawing

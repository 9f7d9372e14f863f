#include "plugins/drawing/paper/title_block.h"

#include "core/base/environment.h"
#include "core/display/wildcards.h"
#include "core/geometry/plane/contour.h"
#include "plugins/drawing/notices.h"

namespace gusset::drawing {
namespace {

using Revision = Letterhead::Revision;

constexpr double titleRow = 10;
constexpr double companyRow = Letterhead::logoRoom.y + 2 * cellPadding;
constexpr double stampRow = 7;
constexpr std::size_t mostRevisions = 6;

struct Field {
    std::string caption;
    std::string value;
    double width = 0;
    double height = textHeight;
};

/// One is left blank for a first revision by hand.
std::size_t revisionRows(const Job& job)
{
    return std::clamp<std::size_t>(job.letterhead ? job.letterhead->revisions.size() : 0, 1, mostRevisions);
}

std::vector<Revision> revisionsOn(const Draft& draft, const std::string& number, const Letterhead& head)
{
    std::vector<std::string> names = draft.marks;
    names.push_back(number.substr(0, number.find('.')));
    const auto isThis = [&](const std::string& pattern) {
        return std::ranges::any_of(
            names, [&](const std::string& name) { return matchesWildcards(lowerCase(pattern), lowerCase(name)); });
    };
    std::vector<Revision> own;
    std::ranges::copy_if(head.revisions, std::back_inserter(own), [&](const Revision& revision) {
        return revision.sheets.empty() || std::ranges::any_of(revision.sheets, isThis);
    });
    return own;
}

class BlockDrawer {
public:
    BlockDrawer(Canvas& canvas, Vec2 corner) : canvas_(canvas), corner_(corner) {}

    void addRow(const std::vector<Field>& fields)
    {
        Vec2 at = corner_;
        for (const Field& field : fields) {
            canvas_.draw(rectangle({at, at + Vec2{field.width, titleRow}}), Pen::TitleBlock);
            writeFitted(canvas_,
                        textAt(field.caption, at + Vec2{cellPadding, titleRow - 0.9}, 1.6, Across::Left, Upright::Top),
                        field.width - 2 * cellPadding, Pen::TitleBlock);
            write(field.value, at + Vec2{0, 1.9}, field.width, field.height);
            at.x += field.width;
        }
        corner_.y += titleRow;
    }

    /// The truncated cone of ISO 5456-2, in the row below. In third angle its end view is on its left.
    void addProjectionSymbol(double x, bool isFirstAngle)
    {
        const Vec2 middle = corner_ + Vec2{x, -titleRow / 2};
        const Vec2 cone = middle + Vec2{isFirstAngle ? -4.0 : 4.0, 0};
        canvas_.draw(
            closed({{cone + Vec2{-3, -1.5}}, {cone + Vec2{3, -3}}, {cone + Vec2{3, 3}}, {cone + Vec2{-3, 1.5}}}),
            Pen::TitleBlock);
        for (const double radius : {1.5, 3.0})
            canvas_.draw(closed(circleLoop(middle * 2 - cone, radius)), Pen::TitleBlock);
    }

    void addCompany(const Letterhead& head)
    {
        canvas_.draw(rectangle({corner_, corner_ + Vec2{titleBlockWidth, companyRow}}), Pen::TitleBlock);
        for (drafting::Area area : head.logo) {
            area.frame.origin = lifted(corner_ + Vec2{cellPadding, cellPadding});
            canvas_.add({std::move(area), standardLayers()[static_cast<std::size_t>(Pen::TitleBlock)].name});
        }
        const double indent = head.logo.empty() ? 0 : Letterhead::logoRoom.x + 2 * cellPadding;
        write(head.company, corner_ + Vec2{indent, 8.5}, titleBlockWidth - indent, 4.5);
        write(head.address, corner_ + Vec2{indent, 3}, titleBlockWidth - indent, textHeight);
        corner_.y += companyRow;
    }

    void addStamp(const std::string& words)
    {
        canvas_.draw(rectangle({corner_, corner_ + Vec2{titleBlockWidth, stampRow}}), Pen::TitleBlock);
        write(words, corner_ + Vec2{0, 2}, titleBlockWidth, 3);
        corner_.y += stampRow;
    }

    void addRevisions(std::span<const Revision> revisions, const Job& job)
    {
        Schedule block{.columns = {{job.tr("Rev."), 0.08},
                                   {job.tr("Date"), 0.14},
                                   {job.tr("Description"), 0.66},
                                   {job.tr("By"), 0.12}},
                       .pen = Pen::TitleBlock};
        for (const Revision& revision : revisions)
            block.rows.push_back({{revision.mark, revision.date, revision.description, revision.by}});
        block.rows.resize(revisionRows(job), {std::vector<std::string>(block.columns.size())});
        block.draw(canvas_, corner_ + Vec2{0, Schedule::rowHeight * static_cast<double>(block.rows.size() + 1)}, 0,
                   block.rows.size());
    }

private:
    void write(const std::string& words, Vec2 at, double width, double height)
    {
        drafting::Text text = textAt(words, at + Vec2{cellPadding, 0}, height, Across::Left, Upright::Bottom);
        text.style.isBold = height > textHeight;
        writeFitted(canvas_, std::move(text), width - 2 * cellPadding, Pen::TitleBlock);
    }

    Canvas& canvas_;
    Vec2 corner_;
};

} // namespace

double titleBlockHeight(const Job& job)
{
    return 3 * titleRow + (job.letterhead ? titleRow + companyRow : 0) + (job.isAnalysis ? stampRow : 0) +
           Schedule::rowHeight * static_cast<double>(revisionRows(job) + 1);
}

void drawTitleBlock(Canvas& canvas, const Draft& draft, const std::string& number, const Job& job)
{
    static const Letterhead blank;
    const Letterhead& head = job.letterhead ? *job.letterhead : blank;
    const std::vector<Revision> revisions = revisionsOn(draft, number, head);
    BlockDrawer block(canvas, draft.paper.titleBlock().min);
    block.addRow({{job.tr("Scale"), draft.scale > 0 ? scaleText(draft.scale, job.isImperial) : job.tr("none"), 36},
                  {job.tr("Paper"), std::string(draft.paper.name), 22},
                  {job.tr("Dimensions in"), job.isImperial ? job.tr("feet and inches") : "mm", 36},
                  {job.tr("Date"), isoTime(timeStamp()).substr(0, 10), 36},
                  {job.tr("Drawn by"), head.drawnBy.empty() ? "Gusset " + std::string(version()) : head.drawnBy, 40}});
    block.addRow({{draft.kind, draft.title, 130, 4},
                  {job.tr("Sheet"), number, 28, 4},
                  {job.tr("Rev."), revisions.empty() ? "" : revisions.back().mark, 12, 4}});
    block.addRow({{job.tr("Project"), head.project.empty() ? job.model.project.name : head.project, 110},
                  {"", "", 20},
                  {job.tr("Checked by"), head.checkedBy, 40}});
    if (!draft.marks.empty())
        block.addProjectionSymbol(120, job.isFirstAngle);
    if (job.letterhead) {
        block.addRow({{job.tr("Client"), head.client, 70},
                      {job.tr("Job"), head.job, 40},
                      {job.tr("Status"), head.status, 60, 3}});
        block.addCompany(head);
    }
    if (job.isAnalysis)
        block.addStamp(job.tr("ANALYSIS MODEL, without connections: not for fabrication"));
    if (revisions.size() > mostRevisions)
        job.context.report.add(notices::oldRevisions, {}, number, mostRevisions);
    block.addRevisions(std::span(revisions).last(std::min(revisions.size(), mostRevisions)), job);
}

} // namespace gusset::drawing

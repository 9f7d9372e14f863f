#include "plugins/drawing/cutting/cutting_sheets.h"

#include "core/base/tenths.h"
#include "core/display/shop_words.h"
#include "core/drafting/lettering.h"
#include "core/geometry/plane/clipping.h"

#include <utility>

namespace gusset::drawing {
namespace {

/// All in mm of paper.
constexpr double barHeight = 6;
constexpr double linePitch = 3.8;
constexpr double countWidth = 36;

class BarPrinter {
public:
    BarPrinter(const Job& job, const nesting::Supply& supply)
        : job_(job), kerf_(supply.kerf), paper_(papersFor(job).front()), room_(grown(paper_.inside(), -8))
    {
        room_.min.y = paper_.titleBlock().max.y + 4;
        y_ = room_.max.y;
    }

    void add(const nesting::CuttingList& list)
    {
        const std::string name(trimmed(list.section + " " + list.grade));
        makeRoom(8 + barHeight + 3 * linePitch);
        heading_.clear();
        write(job_.tr("%1. Bars: %2. Lower bound: %3. Kerf: %4. Waste: %5%.", name, list.barCount(), list.lowerBound,
                      job_.sizeText(kerf_), list.bars.empty() ? 0 : tenths(100 * list.waste() / list.stockLength())),
              room_.min.x, true);
        heading_ = job_.tr("%1, continued", name);
        double longest = 0;
        for (const nesting::Bars& bars : list.bars)
            longest = std::max(longest, bars.length);
        for (const nesting::Bars& bars : list.bars)
            add(bars, (room_.size().x - countWidth) / longest);
        for (const Index piece : list.uncut) {
            const std::vector<Index> all(job_.account.pieces[piece].parts.size(), piece);
            write(job_.tr("NOT PLANNED, since no bar is long enough: %1", cutsText(all, job_.account, job_.isImperial)),
                  room_.min.x, true);
        }
        heading_.clear();
        y_ -= linePitch;
    }

    std::vector<Draft> finish() &&
    {
        endSheet();
        for (Draft& draft : drafts_)
            draft.serial.highest = drafts_.size();
        return std::move(drafts_);
    }

private:
    void add(const nesting::Bars& bars, double perMillimetre)
    {
        makeRoom(barHeight + 2 * linePitch);
        const double bottom = y_ - barHeight - 1;
        const auto boxAt = [&](double from, double to) {
            const double left = room_.min.x + countWidth;
            return Box2{{left + from * perMillimetre, bottom}, {left + to * perMillimetre, bottom + barHeight}};
        };
        canvas_.write(textAt(toText(bars.count) + " × " + job_.sizeText(bars.length),
                             {room_.min.x, bottom + barHeight / 2}, textHeight, Across::Left),
                      Pen::Dimensions);
        double reached = 0;
        for (const Index index : bars.pieces) {
            const steel::Piece& piece = job_.account.pieces[index];
            const Box2 box = boxAt(reached, reached + piece.blank.length);
            canvas_.draw(rectangle(box), Pen::Outline);
            if (drafting::widthOf(piece.mark, {.height = smallTextHeight}) < box.size().x - 0.6)
                canvas_.write(textAt(piece.mark, box.centre(), smallTextHeight), Pen::Marks);
            reached += piece.blank.length + kerf_;
        }
        if (bars.offcut * perMillimetre > 0.1)
            canvas_.drawCut(rectangleOf(boxAt(reached, bars.length)), false, false);
        y_ = bottom - 0.5;
        write(
            job_.tr("%1. Offcut: %2", cutsText(bars.pieces, job_.account, job_.isImperial), job_.sizeText(bars.offcut)),
            room_.min.x + countWidth, false);
        y_ -= 1.5;
    }

    void write(const std::string& words, double left, bool isBold)
    {
        const drafting::TextStyle style{.height = isBold ? textHeight : smallTextHeight, .isBold = isBold};
        for (const std::string& line : drafting::wrapped(words, room_.max.x - left, style)) {
            makeRoom(linePitch);
            drafting::Text text = textAt(line, {left, y_ - linePitch / 2}, style.height, Across::Left);
            text.style = style;
            canvas_.write(std::move(text), Pen::Notes);
            y_ -= linePitch * (isBold ? 1.2 : 1);
        }
    }

    void makeRoom(double height)
    {
        if (y_ - height >= room_.min.y || y_ == room_.max.y)
            return;
        endSheet();
        y_ = room_.max.y;
        if (const std::string heading = std::exchange(heading_, {}); !heading.empty()) {
            write(heading, room_.min.x, true);
            heading_ = heading;
        }
    }

    void endSheet()
    {
        if (canvas_.bounds().isEmpty())
            return;
        drafts_.push_back({.paper = paper_,
                           .title = job_.tr("Cutting plan"),
                           .kind = job_.tr("Schedule"),
                           .serial = {drafts_.size() + 1}});
        drafts_.back().add(std::exchange(canvas_, {}), {});
    }

    const Job& job_;
    double kerf_;
    Paper paper_;
    Box2 room_;
    double y_ = 0;
    /// What the next sheet begins with.
    std::string heading_;
    Canvas canvas_;
    std::vector<Draft> drafts_;
};

} // namespace

void addCuttingSheets(const Job& job, const nesting::Supply& supply, Selection& selection, std::vector<Sheet>& sheets)
{
    BarPrinter printer(job, supply);
    for (const nesting::CuttingList& list : nesting::cuttingPlanOf(job.model, job.account, supply, job.tools))
        if (selection.wants(Selection::Cutting, list.section))
            printer.add(list);
    addSheets(std::move(printer).finish(), 'C', job, sheets);
}

} // namespace gusset::drawing

#include "plugins/drawing/paper/schedule.h"

#include "core/drafting/lettering.h"

namespace gusset::drawing {

void writeFitted(Canvas& canvas, drafting::Text text, double width, Pen pen)
{
    constexpr double leastHeight = 1.2;
    if (const double wanted = drafting::widthOf(text.text, text.style); wanted > width)
        text.style.height = std::max(leastHeight, 0.999 * text.style.height * width / wanted);
    if (drafting::widthOf(text.text, text.style) > width) {
        canvas.homeless.push_back(text.text);
        constexpr std::size_t mostBytes = 600;
        std::size_t size = std::min(text.text.size(), mostBytes);
        const auto isWithinCharacter = [&] { return (static_cast<unsigned char>(text.text[size]) & 0xC0) == 0x80; };
        while (size > 0 &&
               (isWithinCharacter() || drafting::widthOf(text.text.substr(0, size) + "...", text.style) > width))
            --size;
        text.text = text.text.substr(0, size) + "...";
    }
    canvas.write(std::move(text), pen);
}

void Schedule::add(const std::vector<std::string>& cells, bool isBold)
{
    const std::size_t first = rows.size();
    for (std::size_t column = 0; column < cells.size(); ++column) {
        const bool spans = cells.size() == 1;
        const double width = titleBlockWidth * (spans ? 1 : columns[column].share) - 2 * cellPadding;
        // A cell is rather lettered a little smaller than broken.
        const drafting::TextStyle style{.height = spans ? smallTextHeight : 0.65 * smallTextHeight, .isBold = isBold};
        std::size_t row = first;
        for (std::string& line : drafting::wrapped(cells[column], width, style)) {
            if (row == rows.size())
                rows.push_back({std::vector<std::string>(cells.size()), isBold, row > first});
            rows[row++].cells[column] = std::move(line);
        }
    }
}

void Schedule::draw(Canvas& canvas, Vec2 corner, std::size_t first, std::size_t count) const
{
    Row heading{.isBold = true};
    for (const Column& column : columns)
        heading.cells.push_back(column.title);
    const auto rowAt = [&](std::size_t i) -> const Row& { return i == 0 ? heading : rows[first + i - 1]; };
    const auto top = [&](std::size_t i) { return corner.y - rowHeight * static_cast<double>(i); };
    canvas.draw(rectangle({{corner.x, top(count + 1)}, {corner.x + titleBlockWidth, corner.y}}), pen);
    std::vector<Interval> ruled;
    for (std::size_t i = 0; i <= count; ++i) {
        const Row& row = rowAt(i);
        const bool spans = row.cells.size() == 1;
        if (i > 0 && !row.isContinued && !(spans && rowAt(i - 1).cells.size() == 1))
            canvas.draw({{{corner.x, top(i)}}, {{corner.x + titleBlockWidth, top(i)}}}, pen);
        if (!spans)
            ruled.push_back({top(i + 1), top(i)});
        double left = corner.x;
        for (std::size_t j = 0; j < row.cells.size(); ++j) {
            const double width = titleBlockWidth * (spans ? 1 : columns[j].share);
            const Across across = spans ? Across::Left : columns[j].across;
            drafting::Text text = textAt(
                row.cells[j],
                {across == Across::Left ? left + cellPadding : left + width - cellPadding, top(i) - rowHeight / 2},
                smallTextHeight, across);
            text.style.isBold = row.isBold;
            writeFitted(canvas, std::move(text), width - 2 * cellPadding, pen);
            left += width;
        }
    }
    for (const Interval stretch : merged(std::move(ruled), 0.01)) {
        double x = corner.x;
        for (std::size_t j = 0; j + 1 < columns.size(); ++j) {
            x += titleBlockWidth * columns[j].share;
            canvas.draw({{{x, stretch.from}}, {{x, stretch.to}}}, pen);
        }
    }
}

} // namespace gusset::drawing

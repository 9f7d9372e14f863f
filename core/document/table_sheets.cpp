#include "core/document/table_sheets.h"

#include "core/base/text.h"
#include "core/drafting/lettering.h"

#include <numeric>

namespace gusset {
namespace {

using drafting::TextStyle;

/// All in mm of paper.
constexpr Vec2 listPaper{297, 210};
constexpr double listMargin = 14;
constexpr double columnGap = 3;
constexpr double rowPitch = 4;
constexpr double listLettering = 2.2;

/// Any row may be bold, so all are measured so.
TextStyle widestStyle()
{
    return {.height = listLettering, .isBold = true};
}

std::string cellText(const Table::Cell& cell)
{
    if (const auto* number = std::get_if<double>(&cell))
        return toText(*number);
    if (const auto* link = std::get_if<Table::Link>(&cell))
        return link->text;
    return std::holds_alternative<std::string>(cell) ? std::get<std::string>(cell) : "";
}

class ListPrinter {
public:
    ListPrinter(const Table& table, DrawingDocument& document) : table_(table), document_(document)
    {
        for (const Table::Column& column : table.columns) {
            titles_.push_back(column.title);
            widths_.push_back(drafting::widthOf(column.title, widestStyle()));
        }
        for (std::size_t i = 0; i < table.rowCount; ++i) {
            const std::vector<std::string> texts = textsOf(table.row(i));
            for (std::size_t column = 0; column < widths_.size(); ++column)
                widths_[column] = std::max(widths_[column], drafting::widthOf(texts[column], widestStyle()));
        }
        const double room = listPaper.x - 2 * listMargin - columnGap * static_cast<double>(widths_.size() - 1);
        while (std::accumulate(widths_.begin(), widths_.end(), 0.0) > room)
            *std::ranges::max_element(widths_) *= 0.98;
    }

    void print()
    {
        beginSheet();
        for (std::size_t i = 0; i < table_.rowCount; ++i) {
            const Table::Row row = table_.row(i);
            const std::vector<std::string> texts = textsOf(row);
            if (y_ - heightOf(texts) < listMargin)
                beginSheet();
            addRow(texts, row.isTotal);
        }
    }

private:
    std::vector<std::string> textsOf(const Table::Row& row) const
    {
        std::vector<std::string> texts;
        std::ranges::transform(row.cells, std::back_inserter(texts), cellText);
        texts.resize(table_.columns.size());
        return texts;
    }

    double heightOf(const std::vector<std::string>& texts) const
    {
        std::size_t lines = 1;
        for (std::size_t column = 0; column < texts.size(); ++column)
            lines = std::max(lines, drafting::wrapped(texts[column], widths_[column], widestStyle()).size());
        return rowPitch * (static_cast<double>(lines) + 0.4);
    }

    void write(const std::string& text, Vec2 at, const TextStyle& style, bool isFigure = false)
    {
        using Across = drafting::Text::Across;
        document_.sheets.back().graphics.push_back({drafting::Text{.text = text,
                                                                   .frame = {{at.x, at.y, 0}},
                                                                   .across = isFigure ? Across::Right : Across::Left,
                                                                   .style = style}});
    }

    void beginSheet()
    {
        const std::string number = toText(document_.sheets.size() + 1);
        document_.sheets.push_back({number, table_.name, "A4", listPaper});
        y_ = listPaper.y - listMargin - 2 * rowPitch;
        write(table_.name + ": " + document_.title, {listMargin, y_ + rowPitch}, {.height = 3, .isBold = true});
        write(number, {listPaper.x - listMargin, listMargin / 2}, {.height = listLettering}, true);
        addRow(titles_, true);
    }

    void addRow(const std::vector<std::string>& texts, bool isBold)
    {
        double x = listMargin;
        for (std::size_t column = 0; column < texts.size(); ++column) {
            const bool isFigure = table_.columns[column].decimals >= 0;
            double y = y_;
            for (const std::string& line : drafting::wrapped(texts[column], widths_[column], widestStyle()))
                write(line, {isFigure ? x + widths_[column] : x, y -= rowPitch},
                      {.height = listLettering, .isBold = isBold}, isFigure);
            x += widths_[column] + columnGap;
        }
        y_ -= heightOf(texts);
        document_.sheets.back().graphics.push_back({drafting::Stroke{
            Path{{{listMargin, y_, 0}}, {{listPaper.x - listMargin, y_, 0}}}, {.width = isBold ? 0.35 : 0.1}}});
    }

    const Table& table_;
    DrawingDocument& document_;
    std::vector<std::string> titles_;
    std::vector<double> widths_;
    double y_ = 0;
};

} // namespace

DrawingDocument sheetsOf(const TableDocument& tables)
{
    DrawingDocument document{tables.title, {{"List"}}};
    for (const Table& table : tables.tables)
        ListPrinter(table, document).print();
    for (Sheet& sheet : document.sheets)
        for (drafting::Graphic& graphic : sheet.graphics)
            graphic.layer = document.layers.front().name;
    return document;
}

} // namespace gusset

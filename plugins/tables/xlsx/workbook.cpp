#include "plugins/tables/xlsx/workbook.h"

#include "core/base/environment.h"

#include <xlsxwriter.h>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace gusset::tables {
namespace {

constexpr Notice shortened{"table.long-cell", Severity::Lost,
                           translatable("a value in the sheet %1 is longer than a cell can hold."),
                           translatable("It is cut short, and ends in dots. A CSV file holds it whole.")};

// Excel's limits. One row of each sheet holds the titles.
constexpr std::size_t rowsPerSheet = LXW_ROW_MAX - 1;
constexpr std::size_t linksPerSheet = 65'530;
constexpr std::size_t longestCell = 32'767;
constexpr std::size_t longestSheetName = 31;
constexpr std::size_t longestTextInFormula = 255;

/// Past this many rows, they go to the disk as they come.
constexpr std::size_t mostRowsInMemory = 50'000;

/// At most so many bytes, ending in dots where it is cut.
std::string abridged(std::string text, std::size_t most)
{
    if (text.size() <= most)
        return text;
    std::size_t end = most - 3;
    while (end > 0 && (static_cast<unsigned char>(text[end]) & 0xC0) == 0x80)
        --end;
    return text.substr(0, end) + "...";
}

/// A reader takes _x0041_ for the letter A, unless its first underscore is itself written that way.
std::string withLiteralUnderscores(std::string text)
{
    for (std::size_t at = text.find("_x"); at != std::string::npos; at = text.find("_x", at + 1))
        if (text.find_first_not_of("0123456789abcdefABCDEF", at + 2) == at + 6 && text[at + 6] == '_') {
            text.insert(at + 1, "x005F_");
            at += 6;
        }
    return text;
}

/// For each table, the names of its sheets.
std::vector<std::vector<std::string>> sheetNamesOf(const TableDocument& document)
{
    std::set<std::string> taken{"history"};
    std::vector<std::vector<std::string>> names;
    for (const Table& table : document.tables) {
        std::string stem = table.name;
        std::replace_if(
            stem.begin(), stem.end(),
            [](char c) { return std::string_view("[]:*?/\\'\"").find(c) != std::string_view::npos; }, '_');
        names.emplace_back();
        for (int number = 1; names.back().size() * rowsPerSheet < std::max<std::size_t>(table.rowCount, 1); ++number) {
            const std::string suffix = number == 1 && !stem.empty() ? "" : " (" + toText(number) + ")";
            std::string name = abridged(stem, longestSheetName - suffix.size()) + suffix;
            if (taken.insert(lowerCase(name)).second)
                names.back().push_back(std::move(name));
        }
    }
    return names;
}

std::size_t widthOf(const Table::Cell& cell)
{
    if (const auto* link = std::get_if<Table::Link>(&cell))
        return link->text.size();
    if (const auto* number = std::get_if<double>(&cell))
        return toText(*number).size() + 2;
    const auto* text = std::get_if<std::string>(&cell);
    return text ? text->size() : 0;
}

class Workbook {
public:
    Workbook(const TableDocument& document, const std::string& path, std::string folder, Report& report)
        : folder_(std::move(folder)), title_(document.title), sheetNames_(sheetNamesOf(document)), report_(report)
    {
        for (const Table& table : document.tables)
            rowCount += table.rowCount;
        lxw_workbook_options options{.constant_memory = rowCount > mostRowsInMemory, .tmpdir = folder_.data()};
        book_ = workbook_new_opt(path.c_str(), &options);
        require(book_ ? LXW_NO_ERROR : LXW_ERROR_MEMORY_MALLOC_FAILED);
        lxw_doc_properties properties{.title = title_.data(), .created = std::max<std::int64_t>(timeStamp(), 1)};
        workbook_set_properties(book_, &properties);
        heading_ = workbook_add_format(book_);
        format_set_bold(heading_);
        format_set_bg_color(heading_, 0xDDE3EA);
        format_set_bottom(heading_, LXW_BORDER_THIN);
    }

    ~Workbook()
    {
        if (book_)
            lxw_workbook_free(book_);
    }
    Workbook(const Workbook&) = delete;
    Workbook& operator=(const Workbook&) = delete;

    void add(const Table& table, std::size_t tableIndex, const Progress& progress)
    {
        std::size_t first = 0;
        for (const std::string& name : sheetNames_[tableIndex]) {
            const std::size_t count = std::min(table.rowCount - first, rowsPerSheet);
            beginSheet(name, table);
            lxw_row_t lastSortable = 0;
            for (lxw_row_t line = 1; line <= count; ++line) {
                progress.advance(rowsDone_++, rowCount);
                const Table::Row row = table.row(first + line - 1);
                for (std::size_t i = 0; i < std::min(row.cells.size(), table.columns.size()); ++i)
                    write(row.cells[i], line, static_cast<lxw_col_t>(i),
                          formatOf(table.columns[i].decimals, row.isTotal));
                lastSortable = row.isTotal ? lastSortable : line;
            }
            if (lastSortable > 0)
                worksheet_autofilter(sheet_, 0, 0, lastSortable, static_cast<lxw_col_t>(table.columns.size() - 1));
            first += count;
        }
    }

    void close() { require(workbook_close(std::exchange(book_, nullptr))); }

    std::size_t rowCount = 0;

private:
    void require(lxw_error error) const
    {
        if (error != LXW_NO_ERROR)
            throw FileError(
                tr("%1: the workbook cannot be put together in this folder: %2.", folder_, lxw_strerror(error)));
    }

    void beginSheet(const std::string& name, const Table& table)
    {
        sheet_ = workbook_add_worksheet(book_, name.c_str());
        require(sheet_ ? LXW_NO_ERROR : LXW_ERROR_CREATING_TMPFILE);
        sheetName_ = name;
        links_ = 0;
        std::vector<std::size_t> widths;
        for (const Table::Column& column : table.columns)
            widths.push_back(column.title.size() + 3);
        constexpr std::size_t samples = 200;
        const std::size_t stride = table.rowCount / samples + 1;
        for (std::size_t fromEnd = 0; fromEnd < table.rowCount; fromEnd += stride) {
            const Table::Row row = table.row(table.rowCount - 1 - fromEnd);
            for (std::size_t i = 0; i < std::min(row.cells.size(), widths.size()); ++i)
                widths[i] =
                    std::clamp<std::size_t>(widthOf(row.cells[i]), widths[i], std::max<std::size_t>(widths[i], 60));
        }
        for (std::size_t i = 0; i < widths.size(); ++i) {
            const auto column = static_cast<lxw_col_t>(i);
            worksheet_set_column(sheet_, column, column, static_cast<double>(widths[i]) * 1.1 + 1, nullptr);
            write(table.columns[i].title, 0, column, heading_);
        }
        worksheet_freeze_panes(sheet_, 1, 1);
    }

    lxw_format* formatOf(int decimals, bool isTotal)
    {
        const auto [entry, isNew] = formats_.try_emplace({decimals, isTotal}, nullptr);
        if (!isNew)
            return entry->second;
        lxw_format* format = entry->second = workbook_add_format(book_);
        if (decimals >= 0)
            format_set_num_format(format, (decimals == 0 ? "0" : "#,##0." + std::string(decimals, '0')).c_str());
        if (isTotal) {
            format_set_bold(format);
            format_set_top(format, LXW_BORDER_THIN);
        }
        return format;
    }

    void write(const Table::Cell& cell, lxw_row_t line, lxw_col_t column, lxw_format* format)
    {
        if (const auto* number = std::get_if<double>(&cell))
            require(worksheet_write_number(sheet_, line, column, *number, format));
        else if (const auto* text = std::get_if<std::string>(&cell))
            require(worksheet_write_string(sheet_, line, column, fitted(*text).c_str(), format));
        else if (const auto* link = std::get_if<Table::Link>(&cell))
            writeLink(*link, line, column);
    }

    /// Past Excel's limit on links, a formula does the same.
    void writeLink(const Table::Link& link, lxw_row_t line, lxw_col_t column)
    {
        const std::string place =
            "'" + sheetNames_.at(link.table).at(link.row / rowsPerSheet) + "'!A" + toText(link.row % rowsPerSheet + 2);
        if (++links_ <= linksPerSheet) {
            require(worksheet_write_url_opt(sheet_, line, column, ("internal:" + place).c_str(), nullptr,
                                            fitted(link.text).c_str(), nullptr));
        } else if (link.text.size() <= longestTextInFormula && link.text.find_first_of("\"\r\n") == std::string::npos) {
            const std::string formula = "=HYPERLINK(\"#" + place + "\",\"" + link.text + "\")";
            require(worksheet_write_formula_str(sheet_, line, column, formula.c_str(),
                                                workbook_get_default_url_format(book_), link.text.c_str()));
        } else {
            write(link.text, line, column, nullptr);
        }
    }

    std::string fitted(const std::string& text)
    {
        std::string literal = withLiteralUnderscores(text);
        if (literal.size() > longestCell)
            report_.add(shortened, {}, sheetName_);
        return abridged(std::move(literal), longestCell);
    }

    std::string folder_;
    std::string title_;
    std::vector<std::vector<std::string>> sheetNames_;
    Report& report_;
    lxw_workbook* book_ = nullptr;
    lxw_format* heading_ = nullptr;
    std::map<std::pair<int, bool>, lxw_format*> formats_;
    std::size_t rowsDone_ = 0;
    lxw_worksheet* sheet_ = nullptr;
    std::string sheetName_;
    std::size_t links_ = 0;
};

} // namespace

void writeWorkbook(const TableDocument& document, const std::string& path, std::string folder, Report& report,
                   const Progress& progress)
{
    Workbook workbook(document, path, std::move(folder), report);
    for (std::size_t i = 0; i < document.tables.size(); ++i)
        workbook.add(document.tables[i], i, progress.share(0, 0.7));
    workbook.close();
}

} // namespace gusset::tables

#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// CSV as spreadsheets and people write it.
namespace gusset::sections {

struct CsvRow {
    std::uint64_t line = 0;
    /// As it stands in the file, without its line end.
    std::string_view text;
    /// Trimmed, and without their quotes.
    std::vector<std::string> cells;
    bool hasOpenQuote = false;
};

std::vector<CsvRow> parseCsv(std::string_view text, char delimiter);
/// Quotes what needs it, and keeps a spreadsheet from taking text for a formula.
std::string csvLine(const std::vector<std::string>& cells, char delimiter);

/// The decimal mark that a number is sure to use: none for 12 or for 1,200.
std::optional<char> decimalMarkIn(std::string_view number);
/// Reads 12.5, 12,5, 1 200, 3/8 and 1-1/2. For 1,200 it needs the file's decimal mark.
std::optional<double> parseCsvNumber(std::string_view number, std::optional<char> decimalMark);

} // namespace gusset::sections

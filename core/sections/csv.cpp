#include "core/sections/csv.h"

#include "core/base/text.h"

#include <algorithm>

namespace gusset::sections {
namespace {

constexpr std::string_view digits = "0123456789";

bool looksLikeFormula(std::string_view text)
{
    return text.find_first_of("=+-@") == 0 && !parseCsvNumber(text, ',');
}

std::string withPlainBlanks(std::string text)
{
    std::ranges::replace_if(
        text, [](unsigned char c) { return c < ' '; }, ' ');
    for (const std::string_view blank : {"\xC2\xA0", "\xE2\x80\xAF"}) {
        for (auto at = text.find(blank); at != std::string::npos; at = text.find(blank, at))
            text.replace(at, blank.size(), " ");
    }
    return text;
}

/// `text` starts behind the opening quote. Empty if the closing one is missing.
std::optional<std::string> takeQuoted(std::string_view& text)
{
    std::string cell;
    for (auto quote = text.find('"'); quote != text.npos; quote = text.find('"')) {
        const bool isDoubled = text.substr(quote + 1).starts_with('"');
        cell += text.substr(0, quote + isDoubled);
        text.remove_prefix(quote + 1 + isDoubled);
        if (!isDoubled)
            return cell;
    }
    return std::nullopt;
}

void takeCell(std::string_view& text, char delimiter, CsvRow& row)
{
    std::string cell;
    text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
    if (text.starts_with('"') || text.starts_with("=\"")) {
        text.remove_prefix(text.find('"') + 1);
        const auto quoted = takeQuoted(text);
        row.hasOpenQuote |= !quoted;
        cell = quoted.value_or("");
    }
    const auto end = std::min(text.find_first_of(std::string{delimiter, '\r', '\n'}), text.size());
    cell = withPlainBlanks(cell.append(text.substr(0, end)));
    text.remove_prefix(end);
    const auto content = trimmed(cell);
    row.cells.emplace_back(content.substr(content.starts_with('\'') ? 1 : 0));
}

/// Whether the only mark could as well part thousands, as in 1,200.
bool mayPartThousands(std::string_view number, std::size_t mark)
{
    return mark >= 1 && mark <= 3 && number.front() != '0' && number.size() == mark + 4;
}

std::optional<double> parseFraction(std::string_view number)
{
    const auto slash = number.find('/');
    const auto gap = number.substr(0, slash).find_last_of(" -");
    const auto start = gap == number.npos ? 0 : gap + 1;
    const auto whole = start == 0 ? 0 : parseNumber(number.substr(0, gap));
    const auto above = parseNumber(number.substr(start, slash - start));
    const auto below = parseNumber(number.substr(slash + 1));
    if (!whole || !above || !below || *whole < 0 || *above >= *below || *above <= 0)
        return std::nullopt;
    return *whole + *above / *below;
}

} // namespace

std::vector<CsvRow> parseCsv(std::string_view text, char delimiter)
{
    std::vector<CsvRow> rows;
    for (std::uint64_t line = 1; !text.empty();) {
        CsvRow row{line, text};
        takeCell(text, delimiter, row);
        while (text.starts_with(delimiter)) {
            text.remove_prefix(1);
            takeCell(text, delimiter, row);
        }
        row.text.remove_suffix(text.size());
        text.remove_prefix(text.starts_with("\r\n") ? 2 : !text.empty());
        line += 1 + static_cast<std::uint64_t>(std::ranges::count(row.text, '\n'));
        rows.push_back(std::move(row));
    }
    return rows;
}

std::string csvLine(const std::vector<std::string>& cells, char delimiter)
{
    std::vector<std::string> written;
    for (const std::string& cell : cells) {
        std::string text = looksLikeFormula(cell) || cell.starts_with('\'') ? "'" + cell : cell;
        if (text.find_first_of(std::string{delimiter, '"', '#', '\r', '\n'}) != std::string::npos)
            text = '"' + join(split(text, '"'), "\"\"") + '"';
        written.push_back(std::move(text));
    }
    return join(written, std::string(1, delimiter));
}

std::optional<char> decimalMarkIn(std::string_view number)
{
    const auto last = number.find_last_of(".,");
    if (last == number.npos || (last == number.find_first_of(".,") && mayPartThousands(number, last)))
        return std::nullopt;
    return number[last];
}

std::optional<double> parseCsvNumber(std::string_view number, std::optional<char> decimalMark)
{
    if (number.find('/') != number.npos)
        return parseFraction(number);
    const char mark = decimalMarkIn(number).value_or(decimalMark.value_or('.'));
    if (!decimalMark && !decimalMarkIn(number) && number.find(',') != number.npos)
        return std::nullopt;
    std::string plain;
    for (std::size_t i = 0; i < number.size(); ++i) {
        const bool partsThousands = i > 0 && number[i] != mark &&
                                    std::string_view(".,' ").find(number[i]) != number.npos &&
                                    std::min(number.find_first_not_of(digits, i + 1), number.size()) == i + 4;
        if (!partsThousands)
            plain += number[i] == mark ? '.' : number[i];
    }
    return parseNumber(plain);
}

} // namespace gusset::sections

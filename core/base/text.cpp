#include "core/base/text.h"

#include "core/base/language.h"

#include <QCoreApplication>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace gusset {

std::string toText(double number)
{
    const double size = std::abs(number);
    const bool fixed = size >= 0.1 && size < 1e15;
    std::array<char, 32> digits{};
    const auto format = fixed ? std::chars_format::fixed : std::chars_format::general;
    std::string text(digits.data(),
                     std::to_chars(digits.data(), digits.data() + digits.size(), number + 0.0, format, 3).ptr);
    if (fixed) {
        text.erase(text.find_last_not_of('0') + 1);
        if (text.back() == '.')
            text.pop_back();
    }
    return text;
}

std::string withLocalDecimals(std::string figures)
{
    std::ranges::replace(figures, '.', spokenLanguage().decimalSign);
    return figures;
}

std::string inThousands(std::size_t number)
{
    std::string digits = toText(number);
    for (std::size_t end = digits.size(); end > 3; end -= 3)
        digits.insert(end - 3, 1, spokenLanguage().thousandsSign);
    return digits;
}

std::string phrase(const char* sentence, std::span<const std::string> arguments)
{
    return withArguments(QCoreApplication::translate("gusset", sentence).toStdString(), arguments);
}

std::string withArguments(const std::string& pattern, std::span<const std::string> arguments)
{
    std::string text;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const auto argument = static_cast<std::size_t>(pattern[i + 1] - '1');
        if (pattern[i] == '%' && argument < 9 && argument < arguments.size()) {
            text += arguments[argument];
            ++i;
        } else {
            text += pattern[i];
        }
    }
    return text;
}

std::string_view trimmed(std::string_view text)
{
    constexpr std::string_view blanks = " \t\r\n";
    const auto first = text.find_first_not_of(blanks);
    return first == std::string_view::npos ? "" : text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

namespace {

std::string shiftLetters(std::string_view text, char from, char to)
{
    std::string shifted(text);
    for (char& c : shifted)
        if (c >= from && c < from + 26)
            c = static_cast<char>(c - from + to);
    return shifted;
}

} // namespace

std::string upperCase(std::string_view text)
{
    return shiftLetters(text, 'a', 'A');
}

std::string lowerCase(std::string_view text)
{
    return shiftLetters(text, 'A', 'a');
}

std::vector<std::string> split(std::string_view text, char separator)
{
    std::vector<std::string> items;
    for (auto end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
        items.emplace_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    items.emplace_back(text);
    return items;
}

std::string join(std::span<const std::string> items, std::string_view separator)
{
    std::string text;
    for (const std::string& item : items) {
        if (&item != items.data())
            text += separator;
        text += item;
    }
    return text;
}

std::optional<double> parseNumber(std::string_view text)
{
    text = trimmed(text);
    if (text.starts_with('+'))
        text.remove_prefix(1);
    double number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(number))
        return std::nullopt;
    return number;
}

} // namespace gusset

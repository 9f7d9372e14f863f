#pragma once

#include <concepts>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// All text is UTF-8, and nothing here depends on the C locale. Only the user's language changes what tr() gives.
namespace gusset {

/// Marks a sentence that is translated later, when it is shown.
constexpr const char* translatable(const char* sentence)
{
    return sentence;
}

/// A number as a person would write it: at most three decimals, and three digits of a smaller one.
std::string toText(double number);
inline std::string toText(std::string_view text)
{
    return std::string(text);
}
template <std::integral Integer>
std::string toText(Integer number)
{
    return std::to_string(number);
}

/// Puts the user's decimal sign in a text of numbers and their units. It is not for names, nor for what goes into
/// files.
std::string withLocalDecimals(std::string figures);
/// As in "12,345", with the sign that the user's language has there.
std::string inThousands(std::size_t number);

/// Puts the arguments in place of %1 to %9.
std::string withArguments(const std::string& pattern, std::span<const std::string> arguments);
/// The same, after `sentence` is translated into the user's language.
std::string phrase(const char* sentence, std::span<const std::string> arguments);

template <typename Value>
std::string localText(const Value& value)
{
    return std::floating_point<Value> ? withLocalDecimals(toText(value)) : toText(value);
}

template <typename... Arguments>
std::string tr(const char* sentence, const Arguments&... arguments)
{
    return phrase(sentence, std::vector<std::string>{localText(arguments)...});
}

std::string_view trimmed(std::string_view text);
/// Changes ASCII letters only.
std::string upperCase(std::string_view text);
std::string lowerCase(std::string_view text);
std::vector<std::string> split(std::string_view text, char separator);
std::string join(std::span<const std::string> items, std::string_view separator);
/// The whole text as a finite number, with a decimal point.
std::optional<double> parseNumber(std::string_view text);

} // namespace gusset

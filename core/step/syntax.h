#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// The syntax of ISO 10303-21. Values are decoded from *compact* text, which has no line breaks, comments or blanks
// between its tokens. Most files are written so; a statement that is not is copied into that form once.
// Each function relies on a NUL after the text.
namespace gusset::step::syntax {

/// How deep lists and typed values may nest.
inline constexpr int maxNesting = 32;

inline bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

/// '!' begins a keyword of the writer's own.
inline bool opensKeyword(char c)
{
    return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || c == '_' || c == '!';
}

// Text as the user's file has it.

/// Skips blanks, line breaks and whole comments.
const char* skipGaps(const char* text, const char* end);
std::uint32_t countLineBreaks(const char* text, const char* end);
/// Whether the text begins with this upper-case word, in any case and however its lines are broken.
bool beginsWith(const char* text, std::string_view word);
/// Copies one statement, with its ';', in compact form. Returns what follows it, or null if it does not end.
const char* compactStatement(const char* text, const char* end, std::string& compact);
/// The first place after `text` that looks like the start of a statement, whatever quotes are open; else `end`.
const char* nextStatement(const char* text, const char* end);

// Compact text that may be malformed.

/// KEYWORD(...) and how many values it has.
struct RecordShape {
    std::string_view keyword;
    std::uint32_t valueCount = 0;
};

/// How far the first values of an instance lie from its first keyword, so that a look-up need not pass those before.
/// The very first is left out, since it follows the keyword. 0 is for a value that lies too far, or is not there.
using ValueStarts = std::array<std::uint8_t, 8>;

/// Notes the starts of values, through all the records of one instance.
struct StartNotes {
    const char* body = nullptr;
    ValueStarts starts{};
    std::size_t count = 0;

    void note(const char* value)
    {
        if (count - 1 < starts.size() && value - body <= UINT8_MAX)
            starts[count - 1] = static_cast<std::uint8_t>(value - body);
        ++count;
    }
};

/// Returns what follows the record, or null if it is malformed or not compact.
const char* checkRecord(const char* text, RecordShape& shape, StartNotes& notes);
/// Whether it is KEYWORD(...); and well formed.
bool isRecordStatement(const std::string& statement);
/// Reads the digits after a '#'. Returns what follows them, or null if there are none or they exceed 64 bits.
const char* readId(const char* text, std::uint64_t& id);

// Compact text that has been checked.

enum class Token : std::uint8_t { Null, Derived, Integer, Real, String, Binary, Enumeration, Reference, List, Typed };

Token tokenAt(const char* value);
/// The ',' or ')' after a value.
const char* endOfValue(const char* value);
/// The item after this one, or the ')' that closes their list.
inline const char* nextItem(const char* item)
{
    const char* end = endOfValue(item);
    return end + (*end == ',');
}
inline std::string_view spelling(const char* value)
{
    return {value, endOfValue(value)};
}
/// All the records of an instance, from the first keyword up to the ';'.
std::string_view recordsAt(const char* body);
/// The items of the list that `list` opens.
std::vector<const char*> itemsOf(const char* list);
/// The keyword that begins a record or a typed value.
std::string_view keywordAt(const char* text);
/// The '(' after it.
inline const char* afterKeyword(const char* text)
{
    return text + keywordAt(text).size();
}
/// Past any type names: the 2. of LENGTH_MEASURE(2.).
inline const char* untyped(const char* value)
{
    while (opensKeyword(*value))
        value = afterKeyword(value) + 1;
    return value;
}
/// An enumeration item without its dots.
inline std::string_view itemAt(const char* value)
{
    return keywordAt(value + 1);
}
std::uint64_t idAt(const char* reference);
/// Empty if it is no number, or not finite.
std::optional<double> numberAt(const char* value);
/// Adds the number of each reference in whole values or records.
void collectReferences(std::string_view text, std::vector<std::uint64_t>& ids);

} // namespace gusset::step::syntax

#pragma once

#include <cstddef>
#include <functional>
#include <string>

namespace gusset {

class Report;
struct Comparison;

enum ExitStatus : int {
    exitDone = 0,
    exitFound = 1,
    exitUsage = 2,
    exitFile = 3,
    exitInterrupted = 130,
};

struct Failure {
    /// What went wrong, and what to do next.
    std::string sentence;
    ExitStatus status = exitFile;
    /// As Error::remedy(); may be empty.
    std::string remedy;
};

/// Runs `work`. What it throws becomes one line on stderr, also given back in `failure`, and the matching status.
ExitStatus runGuarded(const std::function<ExitStatus()>& work, Failure* failure = nullptr);

/// The report with like entries grouped, the gravest first, up to `mostGroups`.
std::string reportText(const Report& report, std::size_t mostGroups);
/// The same for what was lost or assumed alone, without the notes.
std::string doubtsText(const Report& report, std::size_t mostGroups);
/// A report without severities and advice, for the findings of a check.
std::string findingsText(const Report& findings, std::size_t mostGroups);
/// The findings that are not equal, a line each up to `most`, and then the headline.
std::string comparisonText(const Comparison& comparison, std::size_t most);

/// On a terminal, where the characters from U+3000 on take two columns.
std::size_t columnsOf(std::string_view text);
/// With blanks up to that many columns, and one at least.
std::string padded(const std::string& text, std::size_t width);

} // namespace gusset

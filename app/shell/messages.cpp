#include "app/shell/messages.h"

#include "core/base/nothing_to_write.h"
#include "core/base/progress.h"
#include "core/compare/comparison.h"
#include "core/report/report.h"

#include <iostream>
#include <utility>

namespace gusset {
namespace {

std::string label(Severity severity)
{
    if (severity == Severity::Note)
        return tr("note");
    return severity == Severity::Lost ? tr("lost") : tr("assumed");
}

std::string otherPlaces(const ReportGroup& group)
{
    constexpr std::size_t mostNamed = 4;
    std::vector<std::string> places;
    for (std::size_t i = 1; i < std::min(group.entries.size(), mostNamed + 1); ++i) {
        const Subject& subject = group.entries[i]->subject;
        const std::string number = subject.source.instance != 0 ? "#" + toText(subject.source.instance) : "";
        places.emplace_back(trimmed(number + " " + subject.name));
    }
    const std::size_t unnamed = group.entries.size() - 1 - places.size();
    return unnamed > 0 ? tr("Likewise %1 and %2 more.", join(places, ", "), unnamed)
                       : tr("Likewise %1.", join(places, ", "));
}

std::string groupsText(const Report& report, std::size_t mostGroups, bool tellsWhatWasDone)
{
    const std::vector<ReportGroup> groups = report.grouped();
    std::string text;
    const Notice* advised = nullptr;
    for (std::size_t i = 0; i < std::min(groups.size(), mostGroups); ++i) {
        const ReportEntry& entry = *groups[i].entries.front();
        text += entry.location() + ": " + (tellsWhatWasDone ? label(entry.notice->severity) + ": " : "") +
                entry.message() + "\n";
        if (groups[i].entries.size() > 1)
            text += "  " + otherPlaces(groups[i]) + "\n";
        // A reader's advice on damage says what a conversion does about it.
        const bool isAdvised = tellsWhatWasDone || entry.notice->topic == Topic::Other;
        if (isAdvised && entry.notice->advice && std::exchange(advised, entry.notice) != entry.notice)
            text += "  " + entry.advice() + "\n";
    }
    if (groups.size() > mostGroups)
        text += tr("Further kinds of entry: %1. The JSON report has them all.", groups.size() - mostGroups) + "\n";
    return text;
}

} // namespace

ExitStatus runGuarded(const std::function<ExitStatus()>& work, Failure* failure)
{
    const auto fail = [&](ExitStatus status, const std::string& sentence, const char* remedy = nullptr) {
        std::cerr << sentence << '\n';
        if (failure)
            *failure = {sentence, status, remedy ? remedy : ""};
        return status;
    };
    try {
        return work();
    } catch (const UsageError& fault) {
        return fail(exitUsage, fault.what());
    } catch (const NothingToWrite& fault) {
        return fail(exitFound, fault.what());
    } catch (const Error& fault) {
        return fail(exitFile, fault.what(), fault.remedy());
    } catch (const Cancelled&) {
        return fail(exitInterrupted, tr("Interrupted. No half-written file was left."));
    } catch (const std::bad_alloc&) {
        return fail(exitFile, tr("There is not enough memory for this file."));
    } catch (const std::exception& fault) {
        return fail(exitFile, tr("Gusset met a fault of its own: %1. Please report it, with the file.", fault.what()));
    }
}

std::string reportText(const Report& report, std::size_t mostGroups)
{
    return groupsText(report, mostGroups, true);
}

std::size_t columnsOf(std::string_view text)
{
    std::size_t columns = 0;
    for (const unsigned char byte : text)
        columns += byte >= 0xE3 ? 2 : (byte & 0xC0) != 0x80;
    return columns;
}

std::string padded(const std::string& text, std::size_t width)
{
    return text + std::string(width - std::min(columnsOf(text), width - 1), ' ');
}

std::string doubtsText(const Report& report, std::size_t mostGroups)
{
    Report doubts;
    for (const ReportEntry& entry : report.entries())
        if (entry.notice->severity != Severity::Note)
            doubts.append(entry);
    return reportText(doubts, mostGroups);
}

std::string findingsText(const Report& findings, std::size_t mostGroups)
{
    return groupsText(findings, mostGroups, false);
}

std::string comparisonText(const Comparison& comparison, std::size_t most)
{
    std::string text;
    std::size_t count = 0;
    std::string last;
    for (const Finding& finding : comparison.findings) {
        const bool isRemarked = finding.isGuessed || (finding.overlay && !finding.detail.empty());
        if (finding.figures.empty() && finding.holds() && !isRemarked)
            continue;
        const std::string line = padded(verdictName(finding.verdict), 10) + kindName(finding.kind) + " " +
                                 finding.name + (finding.detail.empty() ? "" : ": " + finding.detail) + "\n";
        // The copies of a piece all say the same.
        if ((finding.overlay && line == last) || (finding.figures.empty() && ++count > most))
            continue;
        text += line;
        last = line;
    }
    if (count > most)
        text += tr("Further differences: %1. The JSON report has them all.", count - most) + "\n";
    return text + comparison.headline() + "\n";
}

} // namespace gusset

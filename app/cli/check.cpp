// The commands that say what will not fit, and what has changed.
#include "app/cli/commands.h"
#include "app/shell/bcf.h"
#include "app/shell/json_output.h"
#include "app/shell/outputs.h"
#include "core/base/environment.h"
#include "core/pipeline/revision.h"

#include <iostream>
#include <limits>

namespace gusset::cli {
namespace {

constexpr std::size_t mostDoubts = 40;

/// It is refused before the work begins.
std::optional<IssueFile> outputOf(const Pipeline& pipeline, const Request& request)
{
    if (request.output.empty())
        return std::nullopt;
    const IssueFile file{pathFromUtf8(request.output), request.bcfVersion};
    file.checkExtension();
    std::vector<std::filesystem::path> inputs = pipeline.filesNamedIn(request.options);
    inputs.push_back(pathFromUtf8(request.preset));
    for (const std::string& input : request.inputs)
        inputs.push_back(pathFromUtf8(input));
    checkOutputs(inputs, {request.output});
    return file;
}

void printIssues(const Issues& issues)
{
    std::string code;
    for (const std::vector<const Issue*>& group : issues.grouped()) {
        const Issue& first = *group.front();
        if (first.acceptance)
            continue;
        if (const std::string heading = first.isNote ? tr("%1, a note", first.code) : first.code; heading != code)
            std::cout << (code = heading) << (first.advice.empty() ? "" : ". " + first.advice) << '\n';
        std::cout << "  " << first.label() << ": " << first.message;
        if (first.at)
            std::cout << ' '
                      << (group.size() > 1 ? tr("Places: %1, the first at %2.", group.size(), pointText(*first.at))
                                           : tr("At %1.", pointText(*first.at)));
        else if (group.size() > 1)
            std::cout << ' ' << tr("Places: %1.", group.size());
        std::cout << '\n';
    }
    std::cout << issues.title << ": " << issues.headline() << '\n';
}

void printChanges(const Revision& revision)
{
    std::optional<Change::Heading> heading;
    for (const Change& change : revision.changes.list) {
        if (heading != change.heading)
            std::cout << tr(headingTitle(change.heading)) << '\n';
        heading = change.heading;
        std::cout << "  " << change.sentence() << '\n';
    }
    if (heading)
        std::cout << revision.headline() << "\n\n";
}

} // namespace

ExitStatus check(const Pipeline& pipeline, const Request& request)
{
    const std::optional<IssueFile> output = outputOf(pipeline, request);
    if (const std::string& named = request.options.text("accepted"); !named.empty())
        io::Input::fromFile(pathFromUtf8(named));
    OpenedFile file =
        pipeline.open(pathFromUtf8(request.inputs.front()), request.options, request.progress.share(0, 0.05));
    file.instances.reset();
    const double checked = output ? 0.6 : 1;
    const Issues issues = pipeline.check(file, request.options, request.progress.share(0.05, checked));
    if (output)
        exportIssues(pipeline, issues, issues.table(), *output, request.progress.share(checked, 1));
    if (request.json) {
        std::cout << issuesJson(issues);
    } else {
        std::cerr << doubtsText(issues.report, mostDoubts);
        printIssues(issues);
    }
    return std::ranges::any_of(issues.list, &Issue::isOpen) ? exitFound : exitDone;
}

ExitStatus compare(const Pipeline& pipeline, const Request& request)
{
    const std::optional<IssueFile> output = outputOf(pipeline, request);
    // What a reader lost or guessed is beyond the comparison, so the user must hear of it.
    Report reading;
    const auto open = [&](const std::string& input) {
        OpenedFile file = pipeline.open(pathFromUtf8(input), request.options, request.progress.share(0, 0.05));
        file.instances.reset();
        reading.append(file.report);
        if (!request.json)
            std::cerr << doubtsText(file.report, mostDoubts);
        return file;
    };
    const OpenedFile left = open(request.inputs.at(0));
    const OpenedFile right = open(request.inputs.at(1));
    Comparison comparison =
        pipeline.compare(left, right, request.options, request.tolerance, request.progress.share(0.05, 0.3));
    const bool isOfPieces = pipeline.holdsPieces(left) || pipeline.holdsPieces(right);
    std::optional<Revision> revision;
    if (output || (!comparison.holds() && !isOfPieces))
        revision =
            pipeline.revise(left, right, comparison, request.options, request.progress.share(0.3, output ? 0.6 : 1));
    if (revision && !isOfPieces)
        revision->explain(comparison, *left.model, *right.model);
    if (output && revision)
        exportIssues(pipeline, revision->issues(), revision->table(), *output, request.progress.share(0.6, 1));
    if (request.json) {
        std::cout << comparisonJson(comparison, *left.model, *right.model, &reading, revision ? &*revision : nullptr);
    } else {
        if (revision)
            printChanges(*revision);
        std::cout << comparisonText(comparison, std::numeric_limits<std::size_t>::max());
    }
    return comparison.holds() ? exitDone : exitFound;
}

} // namespace gusset::cli

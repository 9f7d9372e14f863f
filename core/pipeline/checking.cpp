// From a file to what will not fit.
#include "core/base/environment.h"
#include "core/compare/steel_checks.h"
#include "core/model/edit.h"
#include "core/pipeline/issues.h"
#include "core/pipeline/piece_list.h"
#include "core/pipeline/pipeline.h"
#include "core/plugin/check.h"

namespace gusset {
namespace {

/// Stands for a mapping that needs the steel as its file has it.
const PluginInfo& inspecting()
{
    static const PluginInfo info{.role = PluginInfo::Role::Mapping, .needs = {{"pieces"}, {"bolts"}, {"stated-holes"}}};
    return info;
}

/// The findings of `validate`, which are made on the file's own parts and cuts.
void addSteelFaults(const Report& findings, const Model& opened, Inspection& inspection)
{
    std::unordered_map<std::string_view, Index> byGuid;
    for (Index i = 0; i < inspection.ownCount; ++i)
        byGuid.emplace(inspection.model.parts[i].guid, i);
    for (const Part& part : opened.parts)
        if (const auto host = byGuid.find(part.guid); host != byGuid.end()) {
            const Index index = host->second;
            for (const Feature& feature : part.features)
                byGuid.emplace(feature.guid, index);
        }
    for (const ReportEntry& entry : findings.entries()) {
        Fault& fault = inspection.faults.emplace_back(Fault{entry});
        if (const auto part = byGuid.find(entry.subject.guid); part != byGuid.end())
            fault.parts = {part->second};
    }
}

std::vector<Issue> issuesOf(const Inspection& inspection, const Model& opened)
{
    std::unordered_map<std::uint64_t, const Part*> fasteners;
    for (const Part& part : opened.parts)
        if (part.isBolt() && isFromIfc(part))
            fasteners.emplace(part.source.instance, &part);
    std::vector<Issue> issues;
    for (const Fault& fault : inspection.faults) {
        Issue& issue = issues.emplace_back(Issue{.code = fault.entry.notice->code,
                                                 .message = fault.entry.message(),
                                                 .advice = fault.entry.advice(),
                                                 .depth = fault.depth,
                                                 .lines = fault.lines,
                                                 .isNote = fault.entry.notice->severity == Severity::Note});
        if (!issue.code.starts_with("steel."))
            issue.at = fault.at;
        if (fault.parts.empty())
            issue.parts.push_back({fault.entry.subject.guid, fault.entry.subject.name});
        for (const Index index : fault.parts) {
            const Part& part = inspection.model.parts[index];
            const bool isOwn = index < inspection.ownCount;
            const Index piece = isOwn ? inspection.account.pieceOf[index] : noIndex;
            const auto group = isOwn && part.isBolt() ? fasteners.find(part.source.instance) : fasteners.end();
            issue.parts.push_back({group == fasteners.end() ? part.guid : group->second->guid, part.name,
                                   piece == noIndex ? "" : inspection.account.pieces[piece].mark, index});
        }
    }
    std::ranges::stable_sort(issues, {}, [](const Issue& issue) { return std::tie(issue.isNote, issue.code); });
    return issues;
}

} // namespace

std::vector<OptionSpec> Pipeline::checkOptions() const
{
    std::vector<OptionSpec> specs{
        {.key = "with",
         .type = OptionSpec::Type::File,
         .label = translatable("Check against"),
         .help = translatable("Another model, in the same coordinates, that the steel must keep clear of."),
         .placeholder = "FILE",
         .isRepeatable = true},
        {.key = "accepted",
         .type = OptionSpec::Type::File,
         .label = translatable("Accepted findings"),
         .help = translatable("The file of accepted findings. By default it is gusset-accepted.json beside the model."),
         .placeholder = "FILE"}};
    for (const PluginInfo* check : registry_.plugins(PluginInfo::Role::Check))
        std::ranges::copy(check->options, std::back_inserter(specs));
    return specs;
}

Issues Pipeline::check(const OpenedFile& file, const Options& options, const Progress& progress) const
{
    const Options complete = withDefaults(options, checkOptions());
    Options alone = unfiltered(options);
    alone.set("drill", "false");
    Issues result{file.name};
    Report findings;
    Report doubts;
    checkSteel(*file.model, kernel_, findings, progress.share(0, 0.3), threads_, &doubts);
    const PieceList pieces = accountOf(file, inspecting(), alone, progress.share(0.3, 0.55));
    result.model = pieces.model;
    const auto ownCount = static_cast<Index>(result.model->parts.size());
    result.report = file.report;
    Options reading = options;
    reading.set("project-id", "");
    for (const std::string& path : complete.list("with")) {
        const OpenedFile other = open(pathFromUtf8(path), reading, progress.share(0.55, 0.55));
        result.report.append(other.report);
        Model merged = *result.model;
        mergeModel(merged, *other.model);
        result.model = std::make_shared<const Model>(std::move(merged));
    }
    result.report.append(doubts);
    Inspection inspection{*result.model, ownCount, pieces.account};
    addSteelFaults(findings, *file.model, inspection);
    const std::vector<const PluginInfo*> checks = registry_.plugins(PluginInfo::Role::Check);
    double done = 0.55;
    for (const PluginInfo* plugin : checks) {
        const double next = done + 0.45 / static_cast<double>(checks.size());
        Context context{complete, result.report, kernel_, progress.share(done, next), threads_};
        registry_.check(*plugin).inspect(inspection, context);
        done = next;
    }
    result.list = issuesOf(inspection, *file.model);
    result.report.setFile(file.name);
    if (!file.path.empty())
        applyAcceptances(acceptanceFileFor(file.path, complete.text("accepted")), result.list);
    return result;
}

} // namespace gusset

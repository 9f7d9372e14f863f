// From a file to its faults.
#include "core/compare/steel_checks.h"
#include "core/pipeline/pipeline.h"
#include "core/plugin/interfaces.h"
#include "core/step/schema/conformance.h"

namespace gusset {

Validation Pipeline::validate(const OpenedFile& file, const Options& options, const Progress& progress) const
{
    const PluginInfo& reader = readerOf(file);
    const std::vector<OptionSpec> checks = validationOptions();
    const Options complete = withDefaults(options, checks);
    for (const OptionSpec& check : checks)
        if (complete.text(check.key) != check.defaultValue &&
            std::ranges::find(reader.checks, check.key, &OptionSpec::key) == reader.checks.end())
            throw UsageError(tr("%1: --%2 does not apply to a %3 file.", file.name, check.key, file.formatName));

    Validation result;
    auto& [findings, warnings] = result;
    // Of the reader's entries, two topics tell of faults in the file. Its other losses may be limits in Gusset.
    for (const ReportEntry& entry : file.report.entries()) {
        if (entry.notice->topic == Topic::Syntax || entry.notice->topic == Topic::FaultyItem)
            findings.append(entry);
        else if (entry.notice->severity == Severity::Lost && entry.notice->topic == Topic::Other)
            warnings.append(entry);
    }
    if (file.instances)
        schema::checkConformance(*file.instances, findings, threads_, progress.share(0, 0.4));
    checkSteel(*file.model, kernel_, findings, progress.share(0.4, 0.8), threads_, &warnings);

    Report ofFormat;
    Context context{complete, ofFormat, kernel_, progress.share(0.8, 1), threads_};
    registry_.reader(reader).check(*file.model, file.instances.get(), context);
    for (const ReportEntry& entry : ofFormat.entries())
        (entry.notice->severity == Severity::Note ? warnings : findings).append(entry);
    findings.setFile(file.name);
    warnings.setFile(file.name);
    return result;
}

} // namespace gusset

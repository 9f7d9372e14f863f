#include "core/pipeline/validation.h"

#include "core/compare/steel_checks.h"
#include "core/schema/conformance.h"

namespace gusset {

Report validateFile(const OpenedFile& file, Kernel& kernel, unsigned threads, const Progress& progress)
{
    Report findings;
    // Of the reader's entries, these tell of faults in the file; the rest tell of limits in Gusset.
    for (const ReportEntry& entry : file.report.entries()) {
        const std::string_view code = entry.notice->code;
        if (code.starts_with("step.") || code.ends_with(".unreadable"))
            findings.append(entry);
    }
    if (file.instances)
        schema::checkConformance(*file.instances, findings, threads, progress.share(0, 0.5));
    checkSteel(*file.model, kernel, findings, progress.share(0.5, 1));
    findings.setFile(file.name);
    return findings;
}

} // namespace gusset

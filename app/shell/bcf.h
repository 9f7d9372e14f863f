#pragma once

#include "core/pipeline/issues.h"
#include "core/pipeline/pipeline.h"

// Issues for other people: buildingSMART's BIM Collaboration Format, and lists.
namespace gusset {

struct IssueFile {
    std::filesystem::path path;
    /// "2.1" or "3.0".
    std::string bcfVersion = "2.1";

    /// Throws UsageError unless it is BCF, a workbook, CSV or PDF.
    void checkExtension() const;
};

/// BCF gets a topic for each group of issues, and any other file the list. Throws FileError or UsageError.
void exportIssues(const Pipeline& pipeline, const Issues& issues, const TableDocument& list, const IssueFile& file,
                  const Progress& progress);

/// An issue for each topic of a file in BCF 2.0, 2.1 or 3.0. A broken topic costs itself alone. Throws FileError.
Issues readBcf(const std::filesystem::path& path);

} // namespace gusset

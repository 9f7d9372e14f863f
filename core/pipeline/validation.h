#pragma once

#include "core/pipeline/pipeline.h"

namespace gusset {

/// Checks a file against its schema, and then its steel. Each entry of the result is a finding.
Report validateFile(const OpenedFile& file, Kernel& kernel, unsigned threads, const Progress& progress = Progress());

} // namespace gusset

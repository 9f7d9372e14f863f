#pragma once

#include "core/base/progress.h"

namespace gusset {
class Report;
namespace step {
class File;
}
} // namespace gusset

namespace gusset::schema {

/// Adds an entry for each way in which the file breaks ISO 10303-21 or its schema, beyond those that parsing it has
/// reported. docs/reference/validation.md lists the checks.
void checkConformance(const step::File& file, Report& report, unsigned threads = 0,
                      const Progress& progress = Progress());

} // namespace gusset::schema

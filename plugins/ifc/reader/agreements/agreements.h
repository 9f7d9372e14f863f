#pragma once

#include "core/base/progress.h"

namespace gusset {
class Report;
namespace step {
class File;
}
} // namespace gusset

namespace gusset::ifc_reader {

/// Holds the file to what buildingSMART demands beyond the schema. docs/reference/validation.md lists the rules.
void checkAgreements(const step::File& file, Report& report, unsigned threads, const Progress& progress);

} // namespace gusset::ifc_reader

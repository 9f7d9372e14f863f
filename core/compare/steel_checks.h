#pragma once

#include "core/base/progress.h"

namespace gusset {

struct Model;
class Kernel;
class Report;

/// Reports steel that cannot be meant as it stands: parts without a known section or a body, parts of zero length or
/// volume, duplicates in one place, cuts and holes that miss their part, and cuts that leave nothing.
/// Where `doubts` is given, it takes what need be no fault of the file: see docs/reference/proof.md.
void checkSteel(const Model& model, Kernel& kernel, Report& report, const Progress& progress = Progress(),
                unsigned threads = 0, Report* doubts = nullptr);

} // namespace gusset

#pragma once

#include "core/compare/parts.h"

namespace gusset {

/// Makes each solid of both sides again with the built-in mesher, and fails the findings of those for which it does not
/// agree with `openCascade`. The first findings are those of `left`, in its order.
void holdMesherToKernel(const ComparedParts& left, const ComparedParts& right, Kernel& openCascade,
                        const CompareSettings& settings, const Progress& progress, std::vector<Finding>& findings);

} // namespace gusset

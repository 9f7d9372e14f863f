#pragma once

#include "core/geometry/workers/process.h"

namespace gusset::kernel {

/// Answers the next recipe with a body, a view or exact solids. False once the parent has gone.
bool answerNext(const WorkerLine& parent);

} // namespace gusset::kernel

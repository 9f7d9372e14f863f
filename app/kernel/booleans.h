#pragma once

#include "app/kernel/pieces.h"

namespace gusset::kernel {

/// Each result is checked, and a failure is tried again more tolerantly. What fails for good is left undone,
/// and `outcome` says so. The tools count as one shape.
Pieces combine(Boolean::Operation operation, const Pieces& base, const Pieces& tools, Outcome& outcome);

} // namespace gusset::kernel

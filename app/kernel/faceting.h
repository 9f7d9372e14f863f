#pragma once

#include "app/kernel/pieces.h"

namespace gusset::kernel {

/// Planar faces stay whole; curved ones become facets. Throws Error.
Body facet(const Pieces& pieces);

} // namespace gusset::kernel

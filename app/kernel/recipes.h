#pragma once

#include "core/geometry/body.h"

namespace gusset::kernel {

/// What goes wrong is told in the body's outcome.
Body makeBody(const Shape& shape);

} // namespace gusset::kernel

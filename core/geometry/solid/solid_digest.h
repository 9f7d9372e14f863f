#pragma once

#include "core/model/shape.h"

namespace gusset {

/// Stands for a prism less prisms by where their edges lie, to a ten-thousandth of a millimetre. So it is the same
/// however a file nests, orders and places them. For any other shape it is the shape's own digest.
Digest solidDigestOf(const Shape& shape);

} // namespace gusset

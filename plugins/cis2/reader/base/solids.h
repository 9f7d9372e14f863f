#pragma once

#include "plugins/cis2/reader/base/geometry.h"

namespace gusset::cis2 {

/// The solids and faces of a shape representation. Throws BadData.
Shape readShape(const Value& representation, Geometry& geometry);

} // namespace gusset::cis2

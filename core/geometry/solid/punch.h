#pragma once

#include "core/geometry/solid/carve.h"

namespace gusset {

/// Takes the tools from the base. A prism that passes right through its faces, clear of their edges, as most holes do,
/// only adds a loop to each. The other tools are carved. Throws NoShortcut.
void punchOrCarve(Polyhedron& base, std::span<const Polyhedron> tools);

} // namespace gusset

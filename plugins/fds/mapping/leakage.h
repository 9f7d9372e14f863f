#pragma once

#include "plugins/fds/mapping/own_lines.h"
#include "plugins/fds/mapping/surfaces.h"

namespace gusset::fds {

/// To FDS a shut room is airtight, unless it is a pressure zone with leaks.
struct Leakage {
    /// The zones, and the vents by which their walls and floors leak to the open air.
    Records output;
    /// For each aperture, the zones on the two sides of its leaf.
    std::vector<LeakPath> ofLeaves;
};

/// `fire` is a point whose zone leaks however small it is.
Leakage leakageOf(const Plan& plan, const std::vector<LeafState>& states, const OwnLines& own,
                  const std::optional<Vec3>& fire, Surfaces& surfaces, Context& context);

} // namespace gusset::fds

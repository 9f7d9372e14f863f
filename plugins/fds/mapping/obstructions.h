#pragma once

#include "plugins/fds/mapping/controls.h"
#include "plugins/fds/mapping/leakage.h"
#include "plugins/fds/mapping/surfaces.h"

namespace gusset::fds {

/// Into Survey::solids. Where two overlap, the later one gives the surface.
std::vector<std::size_t> writingOrder(const Plan& plan);

Records obstructionsOf(const Plan& plan, Surfaces& surfaces, Ids& ids);

/// The holes, and the leaves of those that are shut at some time.
Records openingsOf(const Plan& plan, const std::vector<LeafState>& states, const Leakage& leakage, Surfaces& surfaces,
                   Controls& controls, Ids& ids);

} // namespace gusset::fds

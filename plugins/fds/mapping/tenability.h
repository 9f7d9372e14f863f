#pragma once

#include "plugins/fds/mapping/plan.h"
#include "plugins/fds/mapping/records.h"

namespace gusset::fds {

/// For each space, and each enclosure that holds none: the height of the smoke layer, and the temperature, visibility
/// and CO at head height. `fire` is the fire's base, which may be empty.
Records tenabilityOf(const Plan& plan, const Box3& fire, Ids& ids, Report& report);

} // namespace gusset::fds

#pragma once

#include "plugins/fds/mapping/plan.h"
#include "plugins/fds/mapping/records.h"

namespace gusset::fds {

/// A sprinkler or a detector that is in the file.
struct Sensor {
    const Part* part = nullptr;
    Role role = Role::None;
    std::string id;
};

struct Sensors {
    std::vector<Sensor> all;
    Records output;
};

/// Each in a cell of gas.
Sensors sensorsOf(const Plan& plan, Ids& ids, Context& context);

/// Slices through `spot` and at head height, and what else the simulation should put out.
Records outputsOf(const Plan& plan, Vec3 spot);

} // namespace gusset::fds

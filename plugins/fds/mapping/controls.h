#pragma once

#include "plugins/fds/mapping/devices.h"
#include "plugins/fds/mapping/own_lines.h"

namespace gusset::fds {

/// What makes things happen during the simulation. Its functions throw UsageError where no device can do so.
class Controls {
public:
    Controls(const Plan& plan, const std::vector<Sensor>& sensors, const OwnLines& own, Ids& ids, Context& context);

    /// The entry by which a leaf appears or goes.
    FireRecord::Entry switchFor(const LeafState& state, const std::string& name);
    /// The ID of a clock that stops when the first sprinkler opens. Empty unless the options ask for that.
    std::string clockOfFire();

    const Records& output() const { return output_; }

private:
    std::vector<std::string> devicesNamed(const std::string& trigger) const;
    /// The ID of a control that flips when the first of the inputs does.
    std::string anyOf(std::vector<std::string> inputs, const std::string& name, bool isOnAtFirst);
    FireRecord& addClock(const std::string& id, std::string comment);

    const Plan& plan_;
    const std::vector<Sensor>& sensors_;
    const OwnLines& own_;
    Ids& ids_;
    Context& context_;
    Records output_;
};

} // namespace gusset::fds

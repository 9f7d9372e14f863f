#pragma once

#include "plugins/fds/mapping/survey.h"

namespace gusset::fds {

struct LeafState {
    bool isOpen = true;
    /// In seconds: when it changes to the other state.
    std::optional<double> changesAt;
    /// Or it does so when a device of this name goes off.
    std::string trigger;

    bool changes() const { return changesAt || !trigger.empty(); }
    bool isEverShut() const { return !isOpen || changes(); }
};

/// One for each aperture, from the options `doors`, `windows` and `opening`. Throws UsageError.
std::vector<LeafState> statesOf(const Survey& survey, Context& context);

} // namespace gusset::fds

#pragma once

#include "core/plugin/interfaces.h"
#include "plugins/fds/mapping/own_lines.h"

namespace gusset::fds {

/// What burns, by the options and by the properties of `seat`, which may be null. Throws UsageError for yields or a
/// heat that the fuel cannot give. Beside a reaction of the user's own, it has only what that refers to.
Records reactionOf(const Item* seat, const OwnLines& own, Context& context);

} // namespace gusset::fds

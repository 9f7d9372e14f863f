#pragma once

#include "core/plugin/interfaces.h"
#include "plugins/fds/common/namelist.h"
#include "plugins/fds/mapping/records.h"

namespace gusset::fds {

/// The user's own FDS input, from the options `fds-lines` and `fds-line`.
struct OwnLines {
    std::vector<Namelist> records;
    Records output;

    bool has(std::string_view group) const;
    /// May be null.
    const Namelist* find(std::string_view group, const std::string& id) const;
    /// Takes out of `file` what one of these stands in for, so that FDS does not meet it twice.
    void makeRoomIn(Records& file, Report& report) const;
};

/// Throws FileError.
OwnLines ownLinesOf(Context& context);

} // namespace gusset::fds

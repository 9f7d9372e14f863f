#pragma once

#include "core/step/header.h"

#include <functional>
#include <variant>

namespace gusset {

namespace step {
class Writer;
}

/// An IFC or CIS/2 file that is made while it is written, so that it never stands whole in memory.
struct Part21Document {
    step::Header header;
    std::function<void(step::Writer&)> writeInstances;
};

/// What a mapping hands to a writer. A plugin's metadata names the kind: "part21".
using Document = std::variant<Part21Document>;

} // namespace gusset

#pragma once

#include <cstdint>
#include <string>

namespace gusset::step {
class File;
}

namespace gusset::gui {

/// An instance, those that it refers to and those that refer to it, as HTML. Each number links to "instance:NUMBER".
/// The first page of a large file is slow, since the whole file is searched for references.
std::string instancePage(const step::File& file, std::uint64_t id);

} // namespace gusset::gui

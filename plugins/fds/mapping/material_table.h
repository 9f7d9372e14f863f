#pragma once

#include "core/io/input.h"
#include "plugins/fds/mapping/materials.h"

namespace gusset::fds {

/// The rows of a table as docs/reference/fire-models.md describes it. `input` is UTF-8. Throws FileError.
std::vector<Substance> readMaterialTable(const io::Input& input);

/// In lower case, in any script.
std::string folded(std::string_view text);

} // namespace gusset::fds

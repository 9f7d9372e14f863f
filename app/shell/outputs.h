#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace gusset {

/// Throws FileError if an output is one of the inputs, and UsageError if it is named twice or is among `otherOutputs`.
/// Empty names are passed over.
void checkOutputs(const std::vector<std::filesystem::path>& inputs, const std::vector<std::string>& outputs,
                  const std::vector<std::string>& otherOutputs = {});

} // namespace gusset

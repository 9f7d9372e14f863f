#pragma once

#include <string>

namespace gusset {

/// A part's class in the user's language, where it is a common one.
std::string classLabel(const std::string& className);

} // namespace gusset

#pragma once

#include "core/model/shape.h"

namespace gusset {

/// How deeply compounds and booleans may nest. A chain of subtractions counts once.
inline constexpr int deepestNesting = 200;

/// Why the recipe gives no solid, as a phrase for the user; empty if it does. The shapes within it are not looked at.
std::optional<std::string> faultOf(const Recipe& recipe);

} // namespace gusset

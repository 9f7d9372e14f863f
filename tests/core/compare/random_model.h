#pragma once

#include "core/model/model.h"

#include <random>

namespace gusset::test {

/// A small model with two or more of each kind of thing. The first of each has a value in every field.
Model randomModel(std::mt19937& random);

} // namespace gusset::test

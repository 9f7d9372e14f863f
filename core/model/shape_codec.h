#pragma once

#include "core/model/shape.h"

namespace gusset {

struct RecipeDigests {
    /// Of the content with its numbers rounded.
    Digest content;
    /// Of the content bit for bit.
    Digest exact;
};

RecipeDigests digestsOf(const Recipe& recipe);

} // namespace gusset

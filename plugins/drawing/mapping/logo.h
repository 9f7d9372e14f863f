#pragma once

#include "core/io/input.h"
#include "core/model/drafting.h"

namespace gusset::drawing {

/// A picture as areas of a few plain colours, since DXF cannot hold a picture. It fills a box of this size from the
/// origin as far as its proportions let it. White is left open. Throws FileError.
std::vector<drafting::Area> traceLogo(const io::Input& picture, Vec2 room);

} // namespace gusset::drawing

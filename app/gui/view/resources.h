#pragma once

#include <string_view>

namespace gusset::gui {

/// A shader or the icons, built in by gusset_embed().
std::string_view resource(std::string_view fileName);

} // namespace gusset::gui

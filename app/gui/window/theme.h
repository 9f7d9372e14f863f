#pragma once

#include <QIcon>

#include <string_view>

namespace gusset::gui {

enum class Theme : quint8 { System, Light, Dark };

void applyTheme(Theme theme);
bool isDarkTheme();

/// An element of icons.svg, drawn in the theme's colours and sharp at any size.
QIcon themedIcon(std::string_view id);

} // namespace gusset::gui

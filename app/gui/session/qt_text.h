#pragma once

#include "core/base/qt_path.h"

#include <QString>

#include <string_view>

namespace gusset::gui {

inline QString qt(std::string_view text)
{
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

} // namespace gusset::gui

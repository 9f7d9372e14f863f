#pragma once

#include <QString>

#include <filesystem>
#include <string_view>

namespace gusset::gui {

inline QString qt(std::string_view text)
{
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

inline QString pathText(const std::filesystem::path& path)
{
    return QString::fromStdU16String(path.u16string());
}

inline std::filesystem::path toPath(const QString& text)
{
    return text.toStdU16String();
}

} // namespace gusset::gui

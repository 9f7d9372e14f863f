#pragma once

#include <QString>

#include <filesystem>

namespace gusset {

inline QString pathText(const std::filesystem::path& path)
{
    return QString::fromStdU16String(path.u16string());
}

inline std::filesystem::path toPath(const QString& text)
{
    return text.toStdU16String();
}

} // namespace gusset

#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>

namespace gusset {

std::string_view version();

/// The folder that holds bin/, lib/ and libexec/. Needs a QCoreApplication.
std::filesystem::path installRoot();

/// Seconds since 1970 for time stamps in files: SOURCE_DATE_EPOCH where it is set, else now.
std::int64_t timeStamp();
/// As in 2026-01-31T12:00:00Z.
std::string isoTime(std::int64_t secondsSince1970);

/// Sends spdlog's diagnostics to stderr. They are silent unless GUSSET_LOG names a level, such as "debug".
void setUpLogging();

std::filesystem::path pathFromUtf8(std::string_view text);
std::string toUtf8(const std::filesystem::path& path);
/// In lower case, with its dot.
std::string extensionOf(const std::filesystem::path& path);

} // namespace gusset

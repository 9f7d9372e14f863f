#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace gusset::test {

/// A path below the root of the checkout.
std::filesystem::path projectFile(std::string_view relative);

/// A path below tests/cases.
std::filesystem::path caseFile(std::string_view relative);

/// A path in the optional reference folder beside the checkout. Without one, the test skips itself.
std::optional<std::filesystem::path> referenceFile(std::string_view relative);

std::string readFile(const std::filesystem::path& path);
void writeFile(const std::filesystem::path& path, std::string_view bytes);

/// A fresh folder, removed with all that it holds.
class TempFolder {
public:
    TempFolder();
    ~TempFolder();
    TempFolder(const TempFolder&) = delete;
    TempFolder& operator=(const TempFolder&) = delete;

    const std::filesystem::path& path() const { return path_; }
    std::filesystem::path operator/(std::string_view name) const { return path_ / name; }

private:
    std::filesystem::path path_;
};

} // namespace gusset::test

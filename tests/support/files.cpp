#include "tests/support/files.h"

#include "core/base/environment.h"

#include <QTemporaryDir>

#include <fstream>
#include <sstream>
#include <stdexcept>

namespace gusset::test {

std::filesystem::path projectFile(std::string_view relative)
{
    // On Windows that adds the drive.
    return std::filesystem::absolute(pathFromUtf8(GUSSET_SOURCE_DIR) / relative);
}

std::filesystem::path caseFile(std::string_view relative)
{
    return projectFile("tests/cases") / relative;
}

std::optional<std::filesystem::path> referenceFile(std::string_view relative)
{
    const auto path = (projectFile("../shared") / relative).lexically_normal();
    return std::filesystem::exists(path) ? std::optional(path) : std::nullopt;
}

std::string readFile(const std::filesystem::path& path)
{
    std::ifstream file(path, std::ios::binary);
    if (!file)
        throw std::runtime_error("cannot read " + path.string());
    std::ostringstream bytes;
    bytes << file.rdbuf();
    return bytes.str();
}

void writeFile(const std::filesystem::path& path, std::string_view bytes)
{
    std::ofstream file(path, std::ios::binary);
    if (!file.write(bytes.data(), static_cast<std::streamsize>(bytes.size())))
        throw std::runtime_error("cannot write " + path.string());
}

TempFolder::TempFolder()
{
    QTemporaryDir folder;
    folder.setAutoRemove(false);
    path_ = folder.path().toStdU16String();
}

TempFolder::~TempFolder()
{
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

} // namespace gusset::test

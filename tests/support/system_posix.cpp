#include "tests/support/system.h"

#include <filesystem>
#include <fstream>
#include <string>

namespace gusset::test {

bool isRunning(int process)
{
    // Its first thread may be gone while another still holds its files.
    std::error_code gone;
    for (const auto& thread : std::filesystem::directory_iterator("/proc/" + std::to_string(process) + "/task", gone))
        if (std::string status;
            std::getline(std::ifstream(thread.path() / "stat"), status) && status.find(") Z") == std::string::npos)
            return true;
    return false;
}

} // namespace gusset::test

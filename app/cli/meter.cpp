#include "app/cli/meter.h"

#include <fmt/format.h>
#include <spdlog/details/os.h>

#include <algorithm>

namespace gusset::cli {

Meter::Meter() : isOnTerminal_(spdlog::details::os::in_terminal(stderr)) {}

Meter::~Meter()
{
    if (shown_ >= 0)
        std::fputs("    \r", stderr);
}

void Meter::show(double fraction)
{
    if (!isOnTerminal_ || std::chrono::steady_clock::now() - start_ < std::chrono::seconds(1))
        return;
    const std::lock_guard lock(mutex_);
    if (const int percent = std::clamp(static_cast<int>(100 * fraction), 0, 99); percent > shown_) {
        shown_ = percent;
        std::fputs(fmt::format("\r{:2}%\r", percent).c_str(), stderr);
    }
}

} // namespace gusset::cli

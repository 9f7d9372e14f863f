#pragma once

#include <chrono>
#include <mutex>

namespace gusset::cli {

/// Shows on a terminal how far a long command is. It leaves the cursor before its figure, so the next line covers that.
class Meter {
public:
    Meter();
    Meter(const Meter&) = delete;
    ~Meter();

    /// Safe from several threads. The figure never goes back.
    void show(double fraction);

private:
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    bool isOnTerminal_;
    std::mutex mutex_;
    int shown_ = -1;
};

} // namespace gusset::cli

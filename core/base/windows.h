#pragma once

// Only for sources whose names end in _windows, since its macros take words such as "near".
#ifndef NOMINMAX
#define NOMINMAX
#endif
#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <chrono>
#include <memory>

namespace gusset::windows {

struct Closer {
    void operator()(HANDLE handle) const { CloseHandle(handle); }
};
using Handle = std::unique_ptr<void, Closer>;

/// `getTimes` is GetProcessTimes or GetThreadTimes.
inline std::chrono::duration<double> processorTime(decltype(GetProcessTimes)* getTimes, HANDLE of)
{
    FILETIME start{};
    FILETIME end{};
    FILETIME system{};
    FILETIME user{};
    getTimes(of, &start, &end, &system, &user);
    const auto ticks = [](FILETIME time) { return std::uint64_t{time.dwHighDateTime} << 32 | time.dwLowDateTime; };
    return std::chrono::duration<std::uint64_t, std::ratio<1, 10'000'000>>(ticks(system) + ticks(user));
}

} // namespace gusset::windows

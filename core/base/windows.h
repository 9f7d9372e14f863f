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

using Ticks = std::chrono::duration<std::uint64_t, std::ratio<1, 10'000'000>>;

} // namespace gusset::windows

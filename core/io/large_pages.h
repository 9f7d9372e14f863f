#pragma once

#include "core/base/parallel.h"

#include <cstdint>
#include <vector>

#ifdef __linux__
#include <algorithm>
#include <sys/mman.h>
#endif

namespace gusset::io {

inline constexpr std::size_t largePage = 1 << 21;

/// Reserves room in a vector or a string, and asks the system to back it with large pages. Filling tens of megabytes
/// otherwise spends most of its time in page faults.
template <typename Container>
void reserveLarge(Container& container, std::size_t count)
{
    container.reserve(count);
#ifdef MADV_HUGEPAGE
    char* begin = reinterpret_cast<char*>(container.data());
    const std::size_t size = container.capacity() * sizeof(typename Container::value_type);
    const std::size_t lead = -reinterpret_cast<std::uintptr_t>(begin) % largePage;
    if (size >= lead + largePage)
        madvise(begin + lead, size - lead, MADV_HUGEPAGE);
#endif
}

/// Has the system clear the large pages of this room now, rather than when each is first written to. What they
/// already hold is kept, so another thread may be filling them.
inline void clearAhead([[maybe_unused]] void* room, [[maybe_unused]] std::size_t size,
                       [[maybe_unused]] unsigned threads)
{
#ifdef MADV_POPULATE_WRITE
    char* begin = static_cast<char*>(room);
    const std::size_t lead = std::min(size, -reinterpret_cast<std::uintptr_t>(begin) % largePage);
    parallelFor((size - lead) / largePage, threads,
                [&](std::size_t page) { madvise(begin + lead + page * largePage, largePage, MADV_POPULATE_WRITE); });
#endif
}

/// Both, for room that will all be used.
template <typename Container>
void reserveAndClear(Container& container, std::size_t count, unsigned threads)
{
    reserveLarge(container, count);
    clearAhead(container.data(), count * sizeof(typename Container::value_type), threads);
}

} // namespace gusset::io

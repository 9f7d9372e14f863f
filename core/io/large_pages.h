#pragma once

#include <cstdint>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace gusset::io {

/// Reserves room in a vector or a string, and asks the system to back it with large pages. Filling tens of megabytes
/// otherwise spends most of its time in page faults.
template <typename Container>
void reserveLarge(Container& container, std::size_t count)
{
    container.reserve(count);
#ifdef MADV_HUGEPAGE
    constexpr std::size_t page = 1 << 21;
    char* begin = reinterpret_cast<char*>(container.data());
    const std::size_t size = container.capacity() * sizeof(typename Container::value_type);
    const std::size_t lead = -reinterpret_cast<std::uintptr_t>(begin) % page;
    if (size >= lead + page)
        madvise(begin + lead, size - lead, MADV_HUGEPAGE);
#endif
}

} // namespace gusset::io

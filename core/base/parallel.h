#pragma once

#include <cstddef>
#include <functional>

namespace gusset {

/// `wanted`, or the number of cores for 0.
unsigned threadCount(unsigned wanted);

/// Calls `work` for each index below `count`, on threadCount(threads) threads. The first exception ends the rest
/// and is thrown again here.
void parallelFor(std::size_t count, unsigned threads, const std::function<void(std::size_t)>& work);

} // namespace gusset

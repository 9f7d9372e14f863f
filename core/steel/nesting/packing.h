#pragma once

#include "core/base/progress.h"

#include <cstdint>
#include <span>
#include <vector>

// The cutting-stock problem in whole numbers: sizes are packed into bins.
namespace gusset::nesting {

using Size = std::int64_t;

struct Demand {
    Size size = 0;
    std::size_t count = 0;
};

/// Bins that are all packed alike.
struct Pattern {
    /// For each demand, how many one bin holds.
    std::vector<std::size_t> counts;
    std::size_t repeats = 0;
    /// Into the capacities.
    std::size_t bin = 0;
};

struct Packing {
    std::vector<Pattern> patterns;
    /// No packing has fewer bins.
    std::size_t lowerBound = 0;
};

/// Into the fewest bins that it finds, each then of the least capacity that holds it. Sizes fall and capacities rise,
/// and no size is over the last capacity. Its search is bounded, and does not depend on the clock.
Packing pack(std::span<const Demand> demands, std::span<const Size> capacities, const Progress& progress);

} // namespace gusset::nesting

#include "core/steel/nesting/packing.h"

#include <gtest/gtest.h>

#include <map>
#include <random>

namespace gusset::nesting {
namespace {

/// The number of bins, after it is seen that they hold what is wanted and are not overfull.
std::size_t checkedBins(const Packing& packing, const std::vector<Demand>& demands, const std::vector<Size>& capacities)
{
    std::size_t bins = 0;
    std::vector<std::size_t> packed(demands.size());
    for (const Pattern& pattern : packing.patterns) {
        Size load = 0;
        for (std::size_t i = 0; i < demands.size(); ++i) {
            load += static_cast<Size>(pattern.counts[i]) * demands[i].size;
            packed[i] += pattern.counts[i] * pattern.repeats;
        }
        EXPECT_LE(load, capacities.at(pattern.bin));
        bins += pattern.repeats;
    }
    for (std::size_t i = 0; i < demands.size(); ++i)
        EXPECT_EQ(packed[i], demands[i].count);
    return bins;
}

/// By trying every order, a subset at a time.
std::size_t fewestBins(const std::vector<Size>& sizes, Size capacity)
{
    std::vector<std::pair<std::size_t, Size>> best(std::size_t{1} << sizes.size(), {sizes.size() + 1, 0});
    best[0] = {1, 0};
    for (std::size_t set = 0; set < best.size(); ++set)
        for (std::size_t i = 0; i < sizes.size(); ++i)
            if (const auto [bins, load] = best[set]; (set >> i & 1) == 0)
                best[set | std::size_t{1} << i] = std::min(
                    best[set | std::size_t{1} << i],
                    load + sizes[i] <= capacity ? std::pair(bins, load + sizes[i]) : std::pair(bins + 1, sizes[i]));
    return best.back().first;
}

std::vector<Demand> demandsOf(const std::vector<Size>& sizes)
{
    std::map<Size, std::size_t, std::greater<>> counts;
    for (const Size size : sizes)
        ++counts[size];
    std::vector<Demand> demands;
    for (const auto& [size, count] : counts)
        demands.push_back({size, count});
    return demands;
}

TEST(Packing, BeatsFirstFitOnJohnsonsExample)
{
    // Taking the largest first needs 110 bins; 51 + 26 + 23 and 27 + 27 + 23 + 23 need 90.
    const std::vector<Demand> demands{{51, 60}, {27, 60}, {26, 60}, {23, 120}};
    const std::vector<Size> capacities{100};
    const Packing packing = pack(demands, capacities, Progress());
    EXPECT_EQ(checkedBins(packing, demands, capacities), 90);
    EXPECT_EQ(packing.lowerBound, 90);
}

TEST(Packing, ItsBoundKnowsThatThreeDoNotFit)
{
    const std::vector<Demand> demands{{35, 100}};
    EXPECT_EQ(pack(demands, std::vector<Size>{100}, Progress()).lowerBound, 50);
}

TEST(Packing, ItsBoundKnowsThatOfSizesThatAllDiffer)
{
    std::vector<Demand> demands;
    for (Size size = 39'999; size > 39'399; --size)
        demands.push_back({size, 1});
    EXPECT_EQ(pack(demands, std::vector<Size>{150'000}, Progress()).lowerBound, 600 / 3);
}

TEST(Packing, ItsBoundNeverPassesTheTrueLeast)
{
    std::seed_seq seed{1};
    std::mt19937 random(seed);
    const std::vector<Size> capacities{6000, 12000};
    for (int trial = 0; trial < 200; ++trial) {
        std::vector<Size> sizes(12);
        for (Size& size : sizes)
            size = static_cast<Size>(1500 + random() % 6000);
        const std::vector<Demand> demands = demandsOf(sizes);
        const Packing packing = pack(demands, capacities, Progress());
        EXPECT_LE(packing.lowerBound, fewestBins(sizes, 12000));
        EXPECT_LE(checkedBins(packing, demands, capacities), packing.lowerBound + 1);
    }
}

TEST(Packing, ALargeJobComesWithinABarOrAHundredthOfItsBound)
{
    std::seed_seq seed{2};
    std::mt19937 random(seed);
    const std::vector<Size> capacities{120030};
    for (const Size shortest : {3000, 25000, 35000}) {
        std::vector<Size> sizes;
        for (int kind = 0; kind < 120; ++kind)
            sizes.insert(sizes.end(), 1 + random() % 8, shortest + static_cast<Size>(random() % 50000));
        const std::vector<Demand> demands = demandsOf(sizes);
        const Packing packing = pack(demands, capacities, Progress());
        EXPECT_LE(checkedBins(packing, demands, capacities),
                  packing.lowerBound + std::max<std::size_t>(1, packing.lowerBound / 100));
    }
}

} // namespace
} // namespace gusset::nesting

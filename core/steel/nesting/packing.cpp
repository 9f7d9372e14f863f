#include "core/steel/nesting/packing.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

namespace gusset::nesting {
namespace {

using Counts = std::vector<std::size_t>;
using Patterns = std::vector<Pattern>;

constexpr double slightly = 1e-7;

std::size_t binsOf(const Patterns& patterns)
{
    return std::accumulate(patterns.begin(), patterns.end(), std::size_t{0},
                           [](std::size_t sum, const Pattern& pattern) { return sum + pattern.repeats; });
}

std::size_t wholeBins(double bins)
{
    return static_cast<std::size_t>(std::ceil(bins - 100 * slightly));
}

/// Finds the most valuable filling of one bin, by branch and bound.
class Knapsack {
public:
    Knapsack(std::span<const Demand> demands, const Counts& left, std::span<const double> values)
        : best(demands.size()), demands_(demands), left_(left), values_(values), counts_(demands.size())
    {
        for (std::size_t i = 0; i < demands.size(); ++i)
            if (left[i] > 0 && values[i] > slightly)
                order_.push_back(i);
        std::ranges::stable_sort(order_, std::greater(), [&](std::size_t i) { return density(i); });
    }

    /// Returns a value that no filling exceeds: that of `best`, unless the steps ran out.
    double fill(Size room, std::size_t& steps)
    {
        search(0, room, 0, steps);
        return steps > 0 || order_.empty() ? value : density(order_.front()) * static_cast<double>(room);
    }

    Counts best;
    double value = 0;

private:
    double density(std::size_t i) const { return values_[i] / static_cast<double>(demands_[i].size); }

    void search(std::size_t first, Size room, double sum, std::size_t& steps)
    {
        if (sum > value + slightly) {
            value = sum;
            best = counts_;
        }
        for (std::size_t next = first; next < order_.size() && steps > 0; ++next) {
            const std::size_t i = order_[next];
            if (sum + density(i) * static_cast<double>(room) <= value + slightly)
                return;
            --steps;
            const std::size_t most = std::min(left_[i], static_cast<std::size_t>(room / demands_[i].size));
            for (counts_[i] = most; counts_[i] > 0; --counts_[i])
                search(next + 1, room - static_cast<Size>(counts_[i]) * demands_[i].size,
                       sum + static_cast<double>(counts_[i]) * values_[i], steps);
        }
    }

    std::span<const Demand> demands_;
    const Counts& left_;
    std::span<const double> values_;
    std::vector<std::size_t> order_;
    Counts counts_;
};

/// Gilmore and Gomory's linear programme, which may cut a pattern a fractional number of times. It is solved by the
/// revised simplex method, with each new pattern from a knapsack.
class Relaxation {
public:
    Relaxation(std::span<const Demand> demands, const Counts& wanted, Size capacity)
        : demands_(demands), wanted_(wanted), capacity_(capacity), size_(demands.size()), inverse_(size_ * size_)
    {
        for (std::size_t i = 0; i < size_; ++i) {
            const std::size_t count = std::min(wanted[i], static_cast<std::size_t>(capacity / demands[i].size));
            basis.emplace_back(size_)[i] = count;
            inverse_[i * size_ + i] = 1 / static_cast<double>(count);
            amounts.push_back(static_cast<double>(wanted[i]) / static_cast<double>(count));
        }
    }

    /// Returns Farley's bound on the number of bins, which holds however early the search ends.
    std::size_t solve(const Progress& progress)
    {
        constexpr std::size_t stepsOfPattern = 2'000'000;
        double bound = 0;
        for (std::size_t budget = 200 * stepsOfPattern; budget > stepsOfPattern + size_ * size_;) {
            progress.throwIfCancelled();
            std::vector<double> prices(size_);
            for (std::size_t row = 0; row < size_; ++row)
                for (std::size_t i = 0; i < size_; ++i)
                    prices[i] += inverse_[row * size_ + i];
            Knapsack knapsack(demands_, wanted_, prices);
            std::size_t steps = stepsOfPattern;
            const double most = knapsack.fill(capacity_, steps);
            budget -= stepsOfPattern - steps + size_ * size_;
            double worth = 0;
            for (std::size_t i = 0; i < size_; ++i)
                worth += prices[i] > slightly ? prices[i] * static_cast<double>(wanted_[i]) : 0;
            bound = std::max(bound, worth / std::max(most, 1.0));
            if (knapsack.value < 1 + 10 * slightly || !enter(knapsack.best))
                break;
        }
        return wholeBins(bound);
    }

    std::vector<Counts> basis;
    std::vector<double> amounts;

private:
    bool enter(const Counts& pattern)
    {
        std::vector<double> column(size_);
        std::optional<std::size_t> leaving;
        for (std::size_t row = 0; row < size_; ++row) {
            for (std::size_t i = 0; i < size_; ++i)
                column[row] += inverse_[row * size_ + i] * static_cast<double>(pattern[i]);
            if (column[row] > slightly &&
                (!leaving || amounts[row] / column[row] < amounts[*leaving] / column[*leaving]))
                leaving = row;
        }
        if (!leaving)
            return false;
        const std::size_t pivot = *leaving;
        amounts[pivot] /= column[pivot];
        for (std::size_t i = 0; i < size_; ++i)
            inverse_[pivot * size_ + i] /= column[pivot];
        for (std::size_t row = 0; row < size_; ++row) {
            if (row == pivot || column[row] == 0)
                continue;
            amounts[row] = std::max(0.0, amounts[row] - column[row] * amounts[pivot]);
            for (std::size_t i = 0; i < size_; ++i)
                inverse_[row * size_ + i] -= column[row] * inverse_[pivot * size_ + i];
        }
        basis[pivot] = pattern;
        return true;
    }

    std::span<const Demand> demands_;
    const Counts& wanted_;
    Size capacity_;
    std::size_t size_;
    std::vector<double> inverse_;
};

class Packer {
public:
    Packer(std::span<const Demand> demands, std::span<const Size> capacities, const Progress& progress)
        : demands_(demands), capacities_(capacities), progress_(progress)
    {
        for (const Demand& demand : demands) {
            wanted_.push_back(demand.count);
            sizes_.push_back(static_cast<double>(demand.size));
        }
    }

    Packing pack() const
    {
        Packing best{filled(wanted_, greedySteps, false), simpleBound()};
        const auto consider = [&](Patterns other) {
            if (std::pair(binsOf(other), capacityOf(other)) <
                std::pair(binsOf(best.patterns), capacityOf(best.patterns)))
                best.patterns = std::move(other);
        };
        consider(filled(wanted_, searchSteps, false));
        if (capacities_.size() > 1)
            consider(filled(wanted_, searchSteps, true));
        constexpr std::size_t mostSizesRelaxed = 500;
        if (binsOf(best.patterns) > best.lowerBound && demands_.size() <= mostSizesRelaxed) {
            Relaxation relaxation(demands_, wanted_, capacities_.back());
            best.lowerBound = std::max(best.lowerBound, relaxation.solve(progress_));
            for (const double least : {1.0, 0.8, 0.5})
                for (const std::size_t steps : {greedySteps, searchSteps})
                    consider(rounded(relaxation, least, steps));
        }
        return best;
    }

private:
    /// Without any, a bin takes the largest sizes that fit.
    static constexpr std::size_t greedySteps = 0;
    static constexpr std::size_t searchSteps = 20'000;

    Size loadOf(const Counts& counts) const
    {
        Size load = 0;
        for (std::size_t i = 0; i < counts.size(); ++i)
            load += static_cast<Size>(counts[i]) * demands_[i].size;
        return load;
    }

    Size capacityOf(const Patterns& patterns) const
    {
        Size sum = 0;
        for (const Pattern& pattern : patterns)
            sum += static_cast<Size>(pattern.repeats) * capacities_[pattern.bin];
        return sum;
    }

    /// Martello and Toth's: sizes too large to share a bin with a small one count as whole bins. Nor does a bin
    /// hold more of the sizes from one up than it holds of that one.
    std::size_t simpleBound() const
    {
        const Size capacity = capacities_.back();
        std::size_t bound = 0;
        for (const Demand& small : demands_) {
            const Size threshold = 2 * small.size > capacity ? capacity / 2 : small.size;
            double bins = 0;
            std::size_t large = 0;
            double noSmaller = 0;
            for (const auto& [size, count] : demands_) {
                const Size counted = size > capacity - threshold ? capacity : size < threshold ? 0 : size;
                bins += static_cast<double>(counted) * static_cast<double>(count) / static_cast<double>(capacity);
                large += 2 * size > capacity ? count : 0;
                noSmaller += size >= small.size ? static_cast<double>(count) : 0;
            }
            const Size inOneBin = capacity / small.size;
            bound = std::max({bound, large, wholeBins(bins), wholeBins(noSmaller / static_cast<double>(inOneBin))});
        }
        return bound;
    }

    /// Packs as many bins like this as are wanted, and no more than `most`.
    void add(Patterns& patterns, Counts counts, std::size_t most, Counts& left) const
    {
        for (std::size_t i = 0; i < counts.size(); ++i)
            if (counts[i] = std::min(counts[i], left[i]); counts[i] > 0)
                most = std::min(most, left[i] / counts[i]);
        const Size load = loadOf(counts);
        if (load == 0)
            return;
        for (std::size_t i = 0; i < counts.size(); ++i)
            left[i] -= most * counts[i];
        const auto bin = static_cast<std::size_t>(std::ranges::lower_bound(capacities_, load) - capacities_.begin());
        patterns.push_back({std::move(counts), most, bin});
    }

    /// With the largest size that is left, and as little room as the steps can find.
    Counts fullest(std::size_t largest, Counts left, Size capacity, std::size_t steps) const
    {
        --left[largest];
        Size room = capacity - demands_[largest].size;
        Counts counts(left.size());
        if (steps > 0) {
            Knapsack knapsack(demands_, left, sizes_);
            knapsack.fill(room, steps);
            counts = std::move(knapsack.best);
            room -= loadOf(counts);
        }
        for (std::size_t i = largest; i < left.size(); ++i) {
            const std::size_t more = std::min(left[i] - counts[i], static_cast<std::size_t>(room / demands_[i].size));
            counts[i] += more;
            room -= static_cast<Size>(more) * demands_[i].size;
        }
        ++counts[largest];
        return counts;
    }

    /// Bin by bin: each of the largest capacity, or of that which `mayBeSmall` fills best.
    Patterns filled(Counts left, std::size_t steps, bool mayBeSmall) const
    {
        Patterns patterns;
        for (std::size_t largest = 0; largest < left.size(); ++largest)
            while (left[largest] > 0) {
                progress_.throwIfCancelled();
                Counts best;
                double bestShare = 0;
                for (const Size capacity : mayBeSmall ? capacities_ : capacities_.last(1)) {
                    if (capacity < demands_[largest].size)
                        continue;
                    Counts counts = fullest(largest, left, capacity, steps);
                    const double share = static_cast<double>(loadOf(counts)) / static_cast<double>(capacity);
                    if (share >= bestShare)
                        std::tie(best, bestShare) = std::pair(std::move(counts), share);
                }
                add(patterns, std::move(best), left[largest], left);
            }
        return patterns;
    }

    /// The relaxation's patterns a whole number of times, where a fraction from `least` on counts, and then the rest.
    Patterns rounded(const Relaxation& relaxation, double least, std::size_t steps) const
    {
        std::vector<std::size_t> order(wanted_.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, std::greater(), [&](std::size_t i) { return relaxation.amounts[i]; });
        Patterns patterns;
        Counts left = wanted_;
        for (const std::size_t i : order)
            if (const auto repeats = static_cast<std::size_t>(relaxation.amounts[i] + 1 - least + slightly);
                repeats > 0)
                add(patterns, relaxation.basis[i], repeats, left);
        std::ranges::move(filled(left, steps, false), std::back_inserter(patterns));
        return patterns;
    }

    std::span<const Demand> demands_;
    std::span<const Size> capacities_;
    const Progress& progress_;
    Counts wanted_;
    std::vector<double> sizes_;
};

} // namespace

Packing pack(std::span<const Demand> demands, std::span<const Size> capacities, const Progress& progress)
{
    return Packer(demands, capacities, progress).pack();
}

} // namespace gusset::nesting

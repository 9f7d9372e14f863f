#include "plugins/fds/mapping/regions.h"

#include "core/geometry/watch.h"

namespace gusset::fds {

Regions::Regions(const Cells& cells, std::uint8_t solid) : box_(cells.box()), labels_(box_.count()), regions_(2)
{
    CellBox inner = box_.grown(-1);
    inner.low[2] = box_.low[2];
    for (const bool isBorder : {true, false})
        box_.forEach([&](const Cell& cell) {
            if ((isBorder && inner.contains(cell)) || at(cell) != none || (cells[cell] & solid) != 0)
                return;
            if (!isBorder)
                regions_.emplace_back();
            flood(cell, isBorder ? outside : static_cast<std::uint32_t>(regions_.size() - 1), cells, solid);
        });
}

/// Fills a whole run along x at a time.
void Regions::flood(const Cell& seed, std::uint32_t label, const Cells& cells, std::uint8_t solid)
{
    const auto isNew = [&](const Cell& cell) {
        return box_.contains(cell) && labels_[box_.offset(cell)] == none && (cells[cell] & solid) == 0;
    };
    Region& region = regions_[label];
    for (std::vector<Cell> seeds{seed}; !seeds.empty();) {
        CellBox run = boxOf(seeds.back());
        seeds.pop_back();
        if (!isNew(run.low))
            continue;
        while (isNew(stepped(run.low, 0, -1)))
            --run.low[0];
        while (isNew(stepped(run.low, 0, run.size(0))))
            ++run.high[0];
        Watch::spend(run.count());
        std::fill_n(labels_.begin() + static_cast<std::ptrdiff_t>(box_.offset(run.low)), run.size(0), label);
        region = {region.cells + run.count(), region.bounds.with(run)};
        for (const auto& [axis, step] : {std::pair{1, -1}, {1, 1}, {2, -1}, {2, 1}}) {
            bool isInRun = false;
            for (Cell cell = stepped(run.low, axis, step); cell[0] < run.high[0]; ++cell[0]) {
                const bool isGas = isNew(cell);
                if (isGas && !isInRun)
                    seeds.push_back(cell);
                isInRun = isGas;
            }
        }
    }
}

} // namespace gusset::fds

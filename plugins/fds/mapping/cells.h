#pragma once

#include "plugins/fds/common/boxes.h"

#include <array>
#include <cstdint>
#include <vector>

namespace gusset::fds {

using Cell = std::array<int, 3>;

inline Cell stepped(Cell cell, int axis, int steps)
{
    cell[axis] += steps;
    return cell;
}

/// `high` lies just outside.
struct CellBox {
    Cell low{};
    Cell high{};

    int size(int axis) const { return std::max(0, high[axis] - low[axis]); }
    std::size_t count() const { return static_cast<std::size_t>(size(0)) * size(1) * size(2); }
    bool contains(const Cell& cell) const
    {
        return cell[0] >= low[0] && cell[0] < high[0] && cell[1] >= low[1] && cell[1] < high[1] && cell[2] >= low[2] &&
               cell[2] < high[2];
    }
    /// The place of a cell in an array of all of them.
    std::size_t offset(const Cell& cell) const
    {
        return (static_cast<std::size_t>(cell[2] - low[2]) * size(1) + (cell[1] - low[1])) * size(0) +
               (cell[0] - low[0]);
    }
    CellBox within(const CellBox& other) const;
    CellBox with(const CellBox& other) const;
    CellBox grown(int cells) const;

    template <typename Visit>
    void forEach(Visit visit) const
    {
        for (int k = low[2]; k < high[2]; ++k)
            for (int j = low[1]; j < high[1]; ++j)
                for (int i = low[0]; i < high[0]; ++i)
                    visit(Cell{i, j, k});
    }
    template <typename Test>
    bool any(Test holds) const
    {
        bool isFound = false;
        forEach([&](const Cell& cell) { isFound = isFound || holds(cell); });
        return isFound;
    }
};

inline CellBox boxOf(const Cell& cell)
{
    return {cell, {cell[0] + 1, cell[1] + 1, cell[2] + 1}};
}

/// Cubic cells, with a corner at the origin. Lengths are in metres.
struct Lattice {
    double size = 0;

    /// In cells, such that their centres lie at whole numbers: nearly, so that no round dimension hits one.
    Vec3 position(Vec3 point) const;
    Cell cellAt(Vec3 point) const;
    Vec3 centreOf(const Cell& cell) const;
    Box3 extentOf(const CellBox& box) const;
    double volumeOf(std::size_t cells) const { return static_cast<double>(cells) * std::pow(size, 3); }
    /// Each face goes to the nearest grid line, but at least one cell remains each way.
    CellBox snapped(const Box3& box) const;
    CellBox touchedBy(const Box3& box) const;
};

/// Flags for each cell of a box. Outside it they are 0 and stay so.
class Cells {
public:
    explicit Cells(const CellBox& box = {}) : box_(box), flags_(box.count()) {}

    const CellBox& box() const { return box_; }
    std::uint8_t operator[](const Cell& cell) const { return box_.contains(cell) ? flags_[box_.offset(cell)] : 0; }
    bool fills(const CellBox& box) const
    {
        return !box.any([&](const Cell& cell) { return (*this)[cell] == 0; });
    }
    void mark(const Cell& cell, std::uint8_t flags = 1)
    {
        if (box_.contains(cell))
            flags_[box_.offset(cell)] |= flags;
    }
    void mark(const std::vector<CellBox>& boxes, std::uint8_t flags = 1);
    void clear(const Cell& cell)
    {
        if (box_.contains(cell))
            flags_[box_.offset(cell)] = 0;
    }
    void clear(const std::vector<CellBox>& boxes);
    /// Few boxes that hold just the marked cells, and do not overlap.
    std::vector<CellBox> boxes() const;

private:
    CellBox box_;
    std::vector<std::uint8_t> flags_;
};

CellBox boundsOf(const std::vector<CellBox>& boxes);

} // namespace gusset::fds

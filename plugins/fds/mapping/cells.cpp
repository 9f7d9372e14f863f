#include "plugins/fds/mapping/cells.h"

namespace gusset::fds {
namespace {

/// Each box grows as far as it can along one axis after the other.
std::vector<CellBox> growBoxes(Cells left, const std::array<int, 3>& order)
{
    std::vector<CellBox> boxes;
    left.box().forEach([&](const Cell& cell) {
        if (left[cell] == 0)
            return;
        CellBox box = boxOf(cell);
        for (const int axis : order)
            for (;; ++box.high[axis]) {
                CellBox next = box;
                next.low[axis] = next.high[axis]++;
                if (!left.fills(next))
                    break;
            }
        left.clear(std::vector{box});
        boxes.push_back(box);
    });
    return boxes;
}

} // namespace

CellBox CellBox::within(const CellBox& other) const
{
    CellBox common;
    for (int axis = 0; axis < 3; ++axis) {
        common.low[axis] = std::max(low[axis], other.low[axis]);
        common.high[axis] = std::min(high[axis], other.high[axis]);
    }
    return common;
}

CellBox CellBox::with(const CellBox& other) const
{
    if (count() == 0 || other.count() == 0)
        return count() == 0 ? other : *this;
    CellBox both;
    for (int axis = 0; axis < 3; ++axis) {
        both.low[axis] = std::min(low[axis], other.low[axis]);
        both.high[axis] = std::max(high[axis], other.high[axis]);
    }
    return both;
}

CellBox CellBox::grown(int cells) const
{
    return {{low[0] - cells, low[1] - cells, low[2] - cells}, {high[0] + cells, high[1] + cells, high[2] + cells}};
}

Vec3 Lattice::position(Vec3 point) const
{
    return point / size - Vec3{0.49887, 0.49829, 0.49863};
}

Cell Lattice::cellAt(Vec3 point) const
{
    const Vec3 at = position(point);
    return {static_cast<int>(std::lround(at.x)), static_cast<int>(std::lround(at.y)),
            static_cast<int>(std::lround(at.z))};
}

Vec3 Lattice::centreOf(const Cell& cell) const
{
    return extentOf(boxOf(cell)).centre();
}

Box3 Lattice::extentOf(const CellBox& box) const
{
    return {{box.low[0] * size, box.low[1] * size, box.low[2] * size},
            {box.high[0] * size, box.high[1] * size, box.high[2] * size}};
}

CellBox Lattice::snapped(const Box3& box) const
{
    CellBox cells = boxOf(cellAt(box.centre()));
    for (int axis = 0; axis < 3; ++axis) {
        const auto low = static_cast<int>(std::ceil(along(position(box.min), axis)));
        const auto high = static_cast<int>(std::ceil(along(position(box.max), axis)));
        if (low < high) {
            cells.low[axis] = low;
            cells.high[axis] = high;
        }
    }
    return cells;
}

CellBox Lattice::touchedBy(const Box3& box) const
{
    return boxOf(cellAt(box.min)).with(boxOf(cellAt(box.max)));
}

void Cells::mark(const std::vector<CellBox>& boxes, std::uint8_t flags)
{
    for (const CellBox& box : boxes)
        box.within(box_).forEach([&](const Cell& cell) { flags_[box_.offset(cell)] |= flags; });
}

void Cells::clear(const std::vector<CellBox>& boxes)
{
    for (const CellBox& box : boxes)
        box.within(box_).forEach([&](const Cell& cell) { flags_[box_.offset(cell)] = 0; });
}

std::vector<CellBox> Cells::boxes() const
{
    std::vector<CellBox> fewest = growBoxes(*this, {0, 1, 2});
    for (const std::array<int, 3>& order : {std::array{1, 0, 2}, {2, 0, 1}, {2, 1, 0}})
        if (fewest.size() > 1)
            if (std::vector<CellBox> other = growBoxes(*this, order); other.size() < fewest.size())
                fewest = std::move(other);
    return fewest;
}

CellBox boundsOf(const std::vector<CellBox>& boxes)
{
    CellBox bounds;
    for (const CellBox& box : boxes)
        bounds = bounds.with(box);
    return bounds;
}

} // namespace gusset::fds

#include "core/geometry/box_tree.h"

#include <span>

namespace gusset {
namespace {

struct Leaf {
    /// Twice the middle of its box.
    Vec3 middle;
    std::uint32_t index = 0;
};

/// Puts the lower half of the items first, along the axis on which their middles spread most.
void halve(std::span<Leaf> items)
{
    Box3 middles;
    for (const Leaf& item : items)
        middles.add(item.middle);
    const Vec3 spread = middles.size();
    const auto axis = spread.x >= std::max(spread.y, spread.z) ? &Vec3::x : spread.y >= spread.z ? &Vec3::y : &Vec3::z;
    std::ranges::nth_element(items, items.begin() + std::ssize(items) / 2, {},
                             [axis](const Leaf& item) { return item.middle.*axis; });
}

} // namespace

BoxTree::BoxTree(const std::vector<Box3>& boxes)
{
    std::vector<Leaf> items;
    items.reserve(boxes.size());
    for (std::uint32_t i = 0; i < boxes.size(); ++i)
        if (const Vec3 size = boxes[i].size(); std::isfinite(dot(size, size)))
            items.push_back({boxes[i].min + boxes[i].max, i});
    if (items.empty())
        return;

    std::vector<std::span<Leaf>> contents{items};
    branches_.resize(2 * items.size() - 1);
    contents.reserve(branches_.size());
    for (std::size_t next = 0; next < contents.size(); ++next) {
        const std::span<Leaf> held = contents[next];
        if (held.size() == 1) {
            branches_[next] = {boxes[held.front().index], 0, held.front().index};
            continue;
        }
        halve(held);
        branches_[next].children = static_cast<std::uint32_t>(contents.size());
        contents.push_back(held.first(held.size() / 2));
        contents.push_back(held.subspan(held.size() / 2));
    }
    for (std::size_t i = branches_.size(); i-- > 0;)
        if (Branch& branch = branches_[i]; branch.children != 0) {
            branch.box = branches_[branch.children].box;
            branch.box.add(branches_[branch.children + 1].box.min);
            branch.box.add(branches_[branch.children + 1].box.max);
        }
}

} // namespace gusset

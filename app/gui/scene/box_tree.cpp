#include "app/gui/scene/box_tree.h"

namespace gusset::gui {
namespace {

constexpr std::array axes{&Vec3::x, &Vec3::y, &Vec3::z};

std::optional<double> entryInto(const Box3& box, const Ray& ray, double reach)
{
    double entry = ray.start;
    double exit = infinity;
    for (const auto axis : axes) {
        const double low = box.min.*axis - reach - ray.origin.*axis;
        const double high = box.max.*axis + reach - ray.origin.*axis;
        const double step = ray.direction.*axis;
        if (step != 0) {
            entry = std::max(entry, std::min(low / step, high / step));
            exit = std::min(exit, std::max(low / step, high / step));
        } else if (low > 0 || high < 0) {
            return std::nullopt;
        }
    }
    return entry <= exit ? std::optional(entry) : std::nullopt;
}

} // namespace

void addBox(Box3& box, const Box3& other)
{
    if (other.isEmpty())
        return;
    box.add(other.min);
    box.add(other.max);
}

Box3 transformedBox(const Box3& box, const Transform& transform)
{
    Box3 moved;
    for (int i = 0; i < 8 && !box.isEmpty(); ++i)
        moved.add(transform.point(box.corner(i)));
    return moved;
}

BoxTree::BoxTree(const std::vector<Box3>& boxes)
{
    std::vector<Index> order;
    for (Index i = 0; i < boxes.size(); ++i)
        if (!boxes[i].isEmpty())
            order.push_back(i);
    if (!order.empty())
        build(boxes, order.begin(), order.end());
}

// Each call halves its range, so the depth is logarithmic.
void BoxTree::build(const std::vector<Box3>& boxes, std::vector<Index>::iterator first,
                    std::vector<Index>::iterator last)
{
    const std::size_t self = nodes_.size();
    Box3 all;
    std::for_each(first, last, [&](Index i) { addBox(all, boxes[i]); });
    nodes_.push_back({all, last - first == 1 ? *first : noIndex});
    if (last - first > 1) {
        const auto axis = std::ranges::max(axes, {}, [&](auto each) { return all.size().*each; });
        const auto middle = first + (last - first) / 2;
        std::ranges::nth_element(first, middle, last, {}, [&](Index i) { return boxes[i].centre().*axis; });
        build(boxes, first, middle);
        build(boxes, middle, last);
    }
    nodes_[self].next = static_cast<Index>(nodes_.size());
}

std::vector<BoxTree::Crossing> BoxTree::along(const Ray& ray, double reach) const
{
    std::vector<Crossing> crossings;
    for (Index i = 0; i < nodes_.size();) {
        const Node& node = nodes_[i];
        const auto entry = entryInto(node.box, ray, reach);
        if (entry && node.leaf != noIndex)
            crossings.push_back({*entry, node.leaf});
        i = entry ? i + 1 : node.next;
    }
    std::ranges::sort(crossings, {}, &Crossing::distance);
    return crossings;
}

} // namespace gusset::gui

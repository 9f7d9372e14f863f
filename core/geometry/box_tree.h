#pragma once

#include "core/model/vec.h"

#include <array>
#include <cstdint>
#include <utility>
#include <vector>

namespace gusset {

/// 0 for a point in the box.
inline double distanceTo(const Box3& box, Vec3 p)
{
    return norm(Vec3{std::max({box.min.x - p.x, 0.0, p.x - box.max.x}),
                     std::max({box.min.y - p.y, 0.0, p.y - box.max.y}),
                     std::max({box.min.z - p.z, 0.0, p.z - box.max.z})});
}

/// 0 where they meet.
inline double distanceBetween(const Box3& a, const Box3& b)
{
    const auto gap = [&](double Vec3::*axis) {
        return std::max({a.min.*axis - b.max.*axis, b.min.*axis - a.max.*axis, 0.0});
    };
    return norm(Vec3{gap(&Vec3::x), gap(&Vec3::y), gap(&Vec3::z)});
}

/// How far a corner of `inner` lies outside `outer`.
inline double overhang(const Box3& outer, const Box3& inner)
{
    return std::max(distanceTo(outer, inner.min), distanceTo(outer, inner.max));
}

/// A bounding volume hierarchy: finds the few among many boxes that are near something.
class BoxTree {
public:
    BoxTree() = default;
    /// Empty boxes are never found.
    explicit BoxTree(const std::vector<Box3>& boxes);

    /// Calls `visit` with the index of each box whose `remoteness` is below `limit`, roughly the nearest first.
    /// A box must never be more remote than one inside it. `visit` may lower the limit.
    template <typename Remoteness, typename Visit>
    void search(Remoteness remoteness, const double& limit, Visit visit) const;

private:
    struct Branch {
        Box3 box;
        /// The first of two neighbouring branches; 0 in a leaf.
        std::uint32_t children = 0;
        std::uint32_t item = 0;
    };
    std::vector<Branch> branches_;
};

template <typename Remoteness, typename Visit>
void BoxTree::search(Remoteness remoteness, const double& limit, Visit visit) const
{
    if (branches_.empty())
        return;
    struct Pending {
        double remoteness;
        std::uint32_t branch;
    };
    // The tree is balanced, and each level leaves one branch waiting.
    std::array<Pending, 40> stack;
    std::size_t size = 0;
    stack[size++] = {remoteness(branches_[0].box), 0};
    while (size > 0) {
        const Pending next = stack[--size];
        if (!(next.remoteness < limit))
            continue;
        const Branch& branch = branches_[next.branch];
        if (branch.children == 0) {
            visit(branch.item);
            continue;
        }
        for (const std::uint32_t child : {branch.children, branch.children + 1})
            stack[size++] = {remoteness(branches_[child].box), child};
        if (stack[size - 2].remoteness < stack[size - 1].remoteness)
            std::swap(stack[size - 2], stack[size - 1]);
    }
}

} // namespace gusset

#pragma once

#include "app/gui/scene/camera.h"
#include "core/model/item.h"

#include <vector>

namespace gusset::gui {

void addBox(Box3& box, const Box3& other);
Box3 transformedBox(const Box3& box, const Transform& transform);

/// A bounding volume hierarchy, to find the boxes along a ray.
class BoxTree {
public:
    struct Crossing {
        /// Along the ray, to where it enters the box.
        double distance = 0;
        Index box = noIndex;
    };

    BoxTree() = default;
    /// Empty boxes are never found.
    explicit BoxTree(const std::vector<Box3>& boxes);

    /// The boxes that come within `reach` of the ray, the nearest first.
    std::vector<Crossing> along(const Ray& ray, double reach) const;

private:
    /// A branch's children follow it directly.
    struct Node {
        Box3 box;
        Index leaf = noIndex;
        /// The first node that is not below this one.
        Index next = 0;
    };
    void build(const std::vector<Box3>& boxes, std::vector<Index>::iterator first, std::vector<Index>::iterator last);

    std::vector<Node> nodes_;
};

} // namespace gusset::gui

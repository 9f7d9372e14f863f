#pragma once

#include "plugins/drawing/shop/survey.h"

namespace gusset::drawing {

/// A piece of a bevel, a rebate or any other face of a plate that the view of its face cannot dimension.
struct Facet {
    Box3 box;
    Vec3 normal;
    double area = 0;

    bool runsAlong() const { return std::abs(normal.x) < 0.01; }
    bool runsUp() const { return std::abs(normal.z) < 0.01; }
};

/// The largest first. None for a member, nor for an assembly, whose plates have sheets of their own.
std::vector<Facet> facetsOf(const Workpiece& piece);

/// Gives each plane bevel its angle and its face. False if some facets are of a face that no view can dimension.
bool labelBevels(ShopView& front, std::span<const Facet> facets, const Job& job);

} // namespace gusset::drawing

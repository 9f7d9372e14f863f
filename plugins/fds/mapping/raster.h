#pragma once

#include "core/geometry/mesh.h"
#include "plugins/fds/mapping/cells.h"

#include <memory>
#include <span>

namespace gusset::fds {

/// A mesh where it stands in the fire model, in metres.
struct Body {
    Body() = default;
    Body(std::shared_ptr<const Mesh> shape, const Transform& transform);
    explicit Body(const Box3& extent);

    std::shared_ptr<const Mesh> mesh;
    Transform place;
    Box3 box;

    explicit operator bool() const { return !box.isEmpty(); }
    /// 0 for an open shell.
    double volume() const;
    /// Whether it fills its box.
    bool isBox() const;
};

/// A stretch of a line that lies inside a body.
struct Span {
    double from = 0;
    double to = 0;

    bool holds(double place) const { return place >= from && place <= to; }
};

/// Along the line through `point` that runs along `axis`, by rising coordinate.
std::vector<Span> spansThrough(const Body& body, Vec3 point, int axis);

struct Cuts {
    std::span<const Body> tools;
    /// What a tool leaves of a wall along this axis is kept however thin it is, as behind a niche. -1 for none.
    int keptAxis = -1;
};

/// The cells of `window` that stand for the body: those whose centre it holds, and
/// - where it passes between two neighbouring centres, the nearer one, so that no path leads through it;
/// - where it is so slender that it passes between all lines of centres, one cell in each layer.
Cells rasterise(const Body& body, const Cuts& cuts, const Lattice& lattice, const CellBox& window);

/// Only the cells whose centre it holds.
Cells cellsInside(const Body& body, const Lattice& lattice, const CellBox& window);

} // namespace gusset::fds

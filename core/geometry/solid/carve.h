#pragma once

#include "core/geometry/solid/body.h"

#include <exception>

// Subtraction of one polyhedron from another, for the shortcuts. It checks itself, and gives up where in doubt.
namespace gusset {

/// Thrown where a shortcut cannot be sure of its result. The shape then goes to a worker.
class NoShortcut : public std::exception {};

/// What a facet leaves out of the cylinder that it stands for.
struct ChordSag {
    Vec3 axisPoint;
    Vec3 axisDirection;
    /// The volume between the facet and the cylinder, per area of the facet; negative in a hole, 0 for a plane.
    double meanHeight = 0;
    double greatestHeight = 0;
};

/// Closed and outward-facing, but not always connected.
struct Polyhedron {
    Lump lump;
    /// By Facet::surface.
    std::vector<ChordSag> sags{1};
    /// Over one loop. Its points are those of one end and then of the other, and its last two facets are those ends.
    bool isPrism = false;
};

/// Gives the base the tool's surfaces, as seen from within, and returns the number by which theirs are raised.
std::uint32_t addSagsOf(const Polyhedron& tool, Polyhedron& base);
/// A facet of a tool as it becomes part of what is cut.
Facet insideOut(Facet facet, std::uint32_t firstPoint, std::uint32_t firstSurface);

struct Cutter {
    /// Throws NoShortcut for a solid whose faces cannot all move outwards and still meet as they did.
    explicit Cutter(Polyhedron polyhedron);

    Polyhedron solid;
    Box3 box;
    /// Its points once each face has moved outwards by flushTolerance.
    std::vector<Vec3> grownPoints;
};

/// Cutters that lie apart, as the holes of a plate do, are taken in one pass. Throws NoShortcut.
void carve(Polyhedron& base, std::span<const Cutter> cutters);

/// Throws NoShortcut for a facet that folds over itself.
void requireFlatFacets(const Lump& lump);

/// Of the true solid: the sags are counted in.
double volumeOf(const Polyhedron& solid);

} // namespace gusset

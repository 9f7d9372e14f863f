#pragma once

#include "core/model/shape.h"

// What compounds and booleans are made of, and how a boolean is set up for the workers and the shortcuts alike.
namespace gusset {

/// The members side by side; a single one as it is.
Shape together(const std::vector<Shape>& members);
/// The other way: all that is no compound, in its place.
std::vector<Placed> membersOf(const Placed& whole);

struct Peeled {
    Placed solid;
    /// The outermost first.
    std::vector<Placed> tools;
};
/// What is cut, and the tools of the subtractions around it. A compound of one member is looked through.
Peeled peeled(const Shape& body);

/// Whether it is faces that lie in one plane, or a prism without depth. As a tool it takes nothing.
bool hasNoVolume(const Shape& shape);

/// One subtraction for a chain of them, whose base is no subtraction and whose tools have a volume. Any other operation
/// stays as it is.
Boolean unchained(const Boolean& boolean);

/// Whether some of its profile lies on each side of its axis.
bool crossesAxis(const Revolution& revolution);

/// A rigid frame at the shape, and square to it where it has an axis. Tolerances are absolute, so the work is done
/// there, however far that is from the origin.
Transform workFrameOf(const Shape& shape);

/// The box as the frame sees it, with room to spare.
Box3 roomFor(const Box3& box, const Transform& frame);
/// A rigid frame on the plane of the transformed half-space, with its Z pointing into it.
Transform planeOf(const HalfSpace& halfSpace, const Transform& transform);
/// A block that holds all of `reach` that lies above the frame's XY plane; empty if nothing does.
std::optional<Extrusion> blockOver(const Transform& plane, const Box3& reach);

} // namespace gusset

#pragma once

#include "plugins/ifc/reader/curves.h"

#include <functional>

namespace gusset::ifc_reader {

/// A surface by two parameters, ordered so that ∂u × ∂v is the normal that IFC gives it.
struct Surface {
    std::function<Vec3(Vec2)> at;
    /// The parameters of the point on it that is nearest.
    std::function<Vec2(Vec3)> locate;
    /// 0 for a parameter in which it does not close.
    Vec2 period;
    /// Infinite where it has no end. A closed parameter spans one period.
    Box2 domain{{-infinity, -infinity}, {infinity, infinity}};

    std::pair<Vec3, Vec3> derivatives(Vec2 parameters) const;
    /// Not of unit length, and zero at a pole.
    Vec3 normal(Vec2 parameters) const;
};

Surface readSurface(const Instance& surface, const Scope& scope, int depth = 0);
/// The curve of an IfcSweptSurface, in the surface's own coordinates.
Curve readSweptCurve(const Instance& surface, const Scope& scope);

} // namespace gusset::ifc_reader

#pragma once

#include "plugins/ifc/reader/profiles.h"

namespace gusset::ifc_reader {

/// An IfcSweptAreaSolid of any kind.
Shape readSweptArea(const Instance& solid, const Profiles& profiles, const Scope& scope);
Shape readSweptDisk(const Instance& solid, const Scope& scope);
Shape readSectionedSpine(const Instance& spine, const Profiles& profiles, const Scope& scope);
/// An IfcCsgPrimitive3D.
Shape readPrimitive(const Instance& primitive, const Units& units);
Shape readHalfSpace(const Instance& halfSpace, const Scope& scope);

} // namespace gusset::ifc_reader

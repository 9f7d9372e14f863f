#pragma once

#include "plugins/ifc/reader/curves.h"

namespace gusset::ifc_reader {

/// An IfcManifoldSolidBrep, faceted or advanced, less its voids.
Shape readBrep(const Instance& brep, const Scope& scope);
/// An IfcFaceBasedSurfaceModel, an IfcShellBasedSurfaceModel, or a single shell or face.
Shape readSurfaceModel(const Instance& model, const Scope& scope);
/// An IfcTriangulatedFaceSet or an IfcPolygonalFaceSet.
Shape readFaceSet(const Instance& set, const Units& units);
/// An IfcCurveBoundedPlane or an IfcSurfaceOfLinearExtrusion.
Shape readSheet(const Instance& surface, const Scope& scope);

} // namespace gusset::ifc_reader

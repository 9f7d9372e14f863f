#pragma once

#include "app/kernel/pieces.h"

#include <NCollection_Array1.hxx>

// The solids of the recipes that hold no other shape. Each throws Error, or OpenCASCADE's Standard_Failure.
namespace gusset::kernel {

template <typename Number>
NCollection_Array1<Number> arrayOf(const std::vector<Number>& numbers)
{
    NCollection_Array1<Number> array(1, static_cast<int>(numbers.size()));
    std::copy(numbers.begin(), numbers.end(), array.begin());
    return array;
}

/// In the frame of the recipe's position.
Pieces solidsOf(const Extrusion& extrusion);
Pieces solidsOf(const Revolution& revolution);

Pieces solidsOf(const Sweep& sweep);
Pieces solidsOf(const Loft& loft);
TopoDS_Shape pieceOf(Lump lump);
TopoDS_Shape solidOf(const std::vector<TopoDS_Shape>& shells);
TopoDS_Shape shellOf(const std::vector<TopoDS_Shape>& faces);

/// Under any affine map.
TopoDS_Shape transformed(const TopoDS_Shape& piece, const Transform& transform);

/// Of the solids alone.
double volumeOf(const Pieces& pieces);
/// It may be a little too large.
Box3 boxOf(const Pieces& pieces);

} // namespace gusset::kernel

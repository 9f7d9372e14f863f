#pragma once

#include "core/base/tenths.h"
#include "core/geometry/measure/solids.h"
#include "core/steel/pieces/account.h"

// Lays one piece on another that is not the same, to tell how they differ.
namespace gusset {

struct SolidPiece {
    const steel::Piece& piece;
    /// In its pose.
    Placed solid;
};

struct Overlay {
    /// From the right one's pose to the left one's.
    Transform motion;
    double deviation = infinity;
};

/// Of the ways to lay them end on end, the one under which most holes meet. `solids` has both shapes.
Overlay bestOverlayOf(const SolidPiece& left, const SolidPiece& right, const Solids& solids, double tolerance);

/// Whether the one is the other's mirror image, and not the same solid. `solids` has both shapes.
bool areHanded(const Placed& left, const Placed& right, const Solids& solids, Kernel& kernel, double tolerance,
               const Progress& progress);

/// Whether `b` is in the same wall as `a`, and on its axis.
bool isOnAxisOf(const steel::Hole& a, const steel::Hole& b, double tolerance);

/// Of the left piece and of the right one under this motion: the holes that the other lacks.
std::array<std::vector<steel::Hole>, 2> loneHolesOf(const steel::Piece& left, const steel::Piece& right,
                                                    const Transform& motion, double tolerance);

/// As in "Ø22" or "22 × 40".
std::string sizeTextOf(const steel::Hole& hole);

} // namespace gusset

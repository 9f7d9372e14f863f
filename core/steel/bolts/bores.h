#pragma once

#include "core/steel/bolts/plies.h"

// From the places where bolts meet a part to that part's features.
namespace gusset::bolts {

/// One hole through one wall, in the part's coordinates.
struct PlyHole {
    /// With one place in its layout.
    Holes holes;
    std::optional<cutting::Countersink> countersink;
    /// The fastener that asks for it.
    Source source;
};

/// The hole for one ply of a passage. It does not depend on which way the bolt is put in, nor on the file's rounding.
PlyHole boreFor(const Model& model, const Passage& passage, const Ply& ply, cutting::Probe& probe);

/// Gives the part one feature for each set of like holes from one face, and returns how many holes they have.
/// Of holes in one place, the largest is taken.
std::size_t addHoles(Part& part, std::vector<PlyHole> bores, cutting::Driller& driller);

} // namespace gusset::bolts

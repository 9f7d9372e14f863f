#pragma once

#include "core/steel/holes/measured.h"

namespace gusset::steel {

/// Gives the measured holes the sizes and places that the part's features state, and adds the stated ones that have
/// no whole rim: those that break an edge or each other, and those that could not be cut.
/// `probe` and the holes are in the frame to which `toFrame` takes the part's coordinates.
std::vector<Hole> withStatedHoles(std::vector<Hole> measured, const Part& part, const Transform& toFrame,
                                  const MeshIndex& probe, bool isUncut);

} // namespace gusset::steel

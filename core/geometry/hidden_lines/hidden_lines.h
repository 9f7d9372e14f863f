#pragma once

#include "core/geometry/mesh.h"

namespace gusset {

/// A shape as seen from +Z looking down, in the shape's X and Y and at z = 0: its creases, borders and silhouettes,
/// without seams or the tangent edges of fillets. No line is there twice, and no hidden one lies under a visible one.
/// Lines and circular arcs are true; any other curve is a chain of chords. A closed path ends where it starts.
struct HiddenLines {
    std::vector<Path> visible;
    std::vector<Path> hidden;
    Outcome outcome;
};

} // namespace gusset

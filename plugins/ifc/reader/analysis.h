#pragma once

#include "plugins/ifc/reader/reading.h"

namespace gusset::ifc_reader {

struct Structure {
    Positions nodes;
    Positions elements;
};

/// The vertices of a product's topology, in world coordinates: one, the two ends of its edges, or its face's outline.
std::vector<Vec3> verticesOf(const Reading& reading, const Instance& product, Report& report);

/// Load cases, combinations, loads and results.
void readLoads(Reading& reading, const Structure& structure, Report& report);

} // namespace gusset::ifc_reader

#pragma once

#include "core/model/model.h"

namespace gusset::test {

/// A plate of 200 by 100 by 10, lying flat with the middle of its underside at `origin`, and drilled with one hole of
/// 20 at x = 50.
inline Part drilledPlate(const std::string& name, Vec3 origin)
{
    Part plate;
    plate.name = name;
    plate.guid = "guid-of-" + name;
    plate.className = "Plate";
    plate.placement.origin = origin;
    plate.body = makeShape(Extrusion{profileOf(Bar{.depth = 100, .width = 200}), {}, 10});
    Feature hole;
    hole.guid = "hole-of-" + name;
    hole.tool = makeShape(Extrusion{profileOf(Round{10}), {{50, 0, -5}}, 20});
    plate.features = {hole};
    return plate;
}

} // namespace gusset::test

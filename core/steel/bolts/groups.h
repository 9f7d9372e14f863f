#pragma once

#include "core/geometry/memo.h"
#include "core/model/model.h"
#include "core/steel/bolts/turned.h"

// The bolts that a fastener holds, told by its body. This needs no geometry kernel.
namespace gusset::bolts {

/// One solid of a fastener's body.
struct Component {
    Placed solid;
    Spindle spindle;
};

/// The components on one axis, the most slender first.
using Stack = std::vector<Component>;

/// Takes the bodies of fasteners apart, and remembers what came of each. Safe from several threads.
class StackFinder {
public:
    /// One for each bolt. None if the body has anything but sound solids.
    const std::vector<Stack>& stacksIn(const Shape& body);

private:
    std::vector<Component> componentsOf(const Shape& body);

    Memo<Digest, std::vector<Component>> components_;
    Memo<Digest, std::vector<Stack>> stacks_;
};

inline bool isHoleOnly(const Part& part)
{
    return part.bolt && part.bolt->isHoleOnly;
}

/// Whether it is a fastener that may stand for several bolts, as those of IFC files do.
bool mayBeGroup(const Part& part);

/// With each bolt of a group, and without the fasteners that are only holes.
std::size_t countOf(const Model& model);

} // namespace gusset::bolts

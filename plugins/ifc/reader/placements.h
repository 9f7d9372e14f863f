#pragma once

#include "plugins/ifc/reader/memo.h"
#include "plugins/ifc/reader/relations.h"
#include "plugins/ifc/reader/units.h"

namespace gusset::ifc_reader {

/// An IfcDirection as a unit vector.
Vec3 readDirection(const Value& reference);
Vec3 readDirection(const Value& reference, Vec3 fallback);
/// An IfcPlacement of any kind; no move for a null value.
Transform readFrame(const Value& reference, const Units& units);
/// An IfcCartesianTransformationOperator, which may scale and mirror.
Transform readOperator(const Instance& transformation, const Units& units);

/// Resolves IfcObjectPlacements. Safe from several threads.
class Placements {
public:
    Placements(const Units& units, const Relations& relations) : units_(units), relations_(relations) {}

    /// In world coordinates. A product without a placement is at the origin.
    Transform of(const Instance& product) const;
    /// In the coordinates of `host`; without the round-off of world coordinates where it is placed relative to it.
    Transform relative(const Instance& product, const Instance& host) const;

private:
    struct Resolved {
        Transform world;
        int height = 0;
    };
    /// As readFrame(). Programs write one frame for many placements.
    Transform sharedFrame(const Value& reference) const;
    Resolved resolve(const Instance& placement, int depth) const;
    Resolved resolveParent(const Value& reference, int depth) const;
    Resolved resolveOnGrid(const Instance& placement, int depth) const;

    const Units& units_;
    const Relations& relations_;
    InstanceMemo<Resolved> parents_;
    InstanceMemo<Transform> frames_;
};

} // namespace gusset::ifc_reader

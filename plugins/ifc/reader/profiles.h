#pragma once

#include "plugins/ifc/reader/curves.h"
#include "plugins/ifc/reader/memo.h"

namespace gusset::ifc_reader {

/// Reads each IfcProfileDef once. Safe from several threads.
class Profiles {
public:
    Profiles(const step::File& file, const Units& units);
    const Profile& read(const Instance& profile, Remarks& remarks) const { return read(profile, remarks, 0).profile; }

private:
    struct Read {
        Profile profile;
        Remarks remarks;
        int height = 0;
    };
    const Read& read(const Instance& profile, Remarks& remarks, int depth) const;
    Read make(const Instance& profile, int depth) const;

    const Units& units_;
    /// IFC2x2 places a parameterized profile by its centroid, and later schemas by the centre of its bounding box.
    bool placesByCentroid_;
    InstanceMemo<Read> profiles_;
};

/// The area within a closed curve in the XY plane.
Region readRegion(const Instance& curve, const Scope& scope);

} // namespace gusset::ifc_reader

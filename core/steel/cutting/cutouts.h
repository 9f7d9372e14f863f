#pragma once

#include "core/model/feature.h"
#include "core/steel/cutting/probe.h"

#include <array>

// The tools that cut members, from the parameters of their cutouts. All are in the part's coordinates.
// They throw BadData for a cutout that its member cannot have.
namespace gusset::cutting {

/// How far a tool reaches past a face that it opens, so that no skin is left there.
inline constexpr double overshoot = 1;

/// A member before it is cut. It refers to its profiles, and does not own them.
struct Member {
    struct End {
        /// On the axis, with X running from the start towards the end.
        Transform frame;
        const Profile* profile = nullptr;
        Box2 bounds;
    };
    std::array<End, 2> ends;
    double length = 0;
    /// Neither tapered nor curved.
    bool isPrism = true;
    /// A flat bar or a bent plate.
    bool isPlate = false;
};

/// Null unless the profile is one flat or square bar.
const Bar* barOf(const Profile& profile);
/// A bar that is at least three times as wide as it is thick.
bool isFlat(const Profile& profile);

Shape toolOf(const Notch& notch, const Member& member);
Shape toolOf(const Chamfer& chamfer, const Member& member);
Shape toolOf(const FlangeNotch& notch, const Member& member);
Shape toolOf(const FlangeChamfer& chamfer, const Member& member);
/// Null for a square end.
Shape toolOf(const Mitre& mitre, const Member& member);
/// Null if the plane passes the box by.
Shape toolOf(const CuttingPlane& plane, const Box3& box);
Shape toolOf(const EdgeChamfer& chamfer, const Box3& box);

/// Null for a feature that is not measured from a member's corner.
const Corner* cornerOf(const FeatureParameters& parameters);

/// A cutout that is measured from a skewed end, as the same cut measured from the end before it was skewed.
Notch fromOriginalEnd(Notch cut, const Mitre& skew, const Member& member);
Chamfer fromOriginalEnd(Chamfer cut, const Mitre& skew, const Member& member);
FlangeNotch fromOriginalEnd(FlangeNotch cut, const Mitre& skew, const Member& member);
FlangeChamfer fromOriginalEnd(FlangeChamfer cut, const Mitre& skew, const Member& member);

/// An outline whose x runs along the X of `frame` and whose y is the radius, turned fully about that axis.
Shape turned(const Transform& frame, Loop outline);

} // namespace gusset::cutting

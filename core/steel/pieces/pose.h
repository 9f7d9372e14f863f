#pragma once

#include "core/geometry/kernel.h"
#include "core/model/model.h"

namespace gusset::steel {

/// What a piece is made from.
enum class Form : std::uint8_t {
    Member, ///< a straight length of a section
    Plate,  ///< an outline cut from flat stock
    Bent,   ///< a section along a curve
    Other,  ///< known by its faces alone, or not at all
};

/// Which way a part lies. A member shows its web, and a plate its face.
struct Pose {
    Form form = Form::Other;
    /// In the part's coordinates. X runs along it, from 0 at one end, and the front view looks along Y. The X axis goes
    /// through the middle of its box.
    Transform frame;
    /// Of that box, after all cuts.
    Vec3 size;
    /// A plate or a flat bar, whose thickness lies along Y.
    bool isFlat = false;
    /// Its axes are those of a rolled section, so an equal part has the same but for the turns of its box.
    bool isOfRolled = false;

    /// In its own frame.
    Box3 box() const { return {{0, -size.y / 2, -size.z / 2}, {size.x, size.y / 2, size.z / 2}}; }
};

/// A stated size is borne out by a solid that is this near to it, in mm.
inline constexpr double sizeTolerance = 1;

/// The solid that a part's cuts are taken from, in the part's coordinates.
Placed uncutSolidOf(const Part& part);

/// A flat part can be taken to run several ways. It runs the way that gives it its stated length, or else
/// `namedWidth`, which is 0 unless its section's name gives one; or else the long way.
/// A prism is meshed only if its cuts may have shortened it.
Pose poseOf(const Part& part, double namedWidth, Kernel& kernel);

/// The same pose, turned so that the part keeps its top up, and its west, south or lower end on the left.
Transform asErected(const Pose& pose, const Transform& placement);

/// The turns that lay a box of this size on itself, about its middle, in the frame of a pose. The first is none.
std::vector<Transform> symmetriesOf(Vec3 size);

} // namespace gusset::steel

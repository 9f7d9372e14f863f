#pragma once

#include "core/geometry/mesh.h"
#include "core/model/model.h"

namespace gusset::steel {

/// A hole in one wall of a part.
struct Hole {
    enum class Form : std::uint8_t { Round, Slot, Rectangle, Other };
    struct End {
        /// Of a countersink or a counterbore; 0 without one.
        double sunkWidth = 0;
        double sunkDepth = 0;
        /// What is sunk is a cone.
        bool isCountersunk = false;
        /// The part has more steel that way: the hole's floor, or another wall, be it drilled or not.
        bool facesSteel = false;
    };

    Form form = Form::Round;
    /// On its axis, halfway through its depth.
    Vec3 centre;
    /// A unit vector along its axis. A blind hole's points to its floor.
    Vec3 direction{0, 0, 1};
    /// Through the wall or to the floor, with what is sunk.
    double depth = 0;
    /// A diameter twice, or the width and overall length of any other form.
    double width = 0;
    double length = 0;
    /// A unit vector along its length.
    Vec3 way{1, 0, 0};
    /// Of a rectangle.
    double cornerRadius = 0;
    /// The corners of any other form, level with its centre.
    std::vector<Vec3> outline;
    /// It opens at one face only.
    bool isBlind = false;
    /// It is round or a slot only on the guess that its flat sides stand for arcs.
    bool isFaceted = false;
    /// The source has no such hole: it is drilled for a bolt.
    bool isDerived = false;
    /// Against its direction, then along it.
    std::array<End, 2> ends{};
    /// How far its rims reach from its centre, likewise. In a curved or sloped wall, that is over half its depth.
    std::array<double, 2> reach{};

    /// Around its walls, without what is sunk beside them.
    Box3 box() const;
};

/// One for each wall that is pierced, by rising X, Y and Z in the frame to which the rigid `toFrame` takes the part's
/// coordinates. `finished` is the mesh of the part with its cuts. What the part's features state wins; other holes are
/// measured on the mesh. The hollow of a tube is none, nor is a cut that lies open to one side.
std::vector<Hole> holesOf(const Part& part, const Mesh& finished, const Transform& toFrame);

Hole moved(Hole hole, const Transform& rigidMove);
/// The same hole with its direction turned about.
Hole reversed(Hole hole);

} // namespace gusset::steel

#pragma once

#include "core/geometry/box_tree.h"
#include "core/geometry/hidden_lines/hidden_lines.h"
#include "plugins/drawing/view/lines.h"

namespace gusset::drawing {

/// The faces of a shape that are turned to a viewer who looks down Z.
class Screen {
public:
    Screen() = default;
    explicit Screen(std::vector<std::array<Vec3, 3>> triangles);

    /// Appends the shares of the segment that lie behind it.
    void addHidden(Vec3 from, Vec3 to, std::vector<Interval>& hidden) const;

    struct Ramp {
        Interval shares;
        double fromZ = 0;
        double toZ = 0;
    };
    /// The height of its top all along the segment, and `fallback` where the segment passes beside it.
    std::vector<Ramp> heightsAlong(Vec2 from, Vec2 to, double fallback) const;

private:
    /// Of each triangle that the segment comes within `reach` of, and that rises above `lowest`.
    std::vector<Ramp> crossings(Vec2 from, Vec2 to, double reach, double lowest) const;

    std::vector<std::array<Vec3, 3>> triangles_;
    BoxTree tree_;
};

/// One shape seen from one direction, with what it takes to hide it behind others and others behind it.
struct Aspect {
    /// A straight piece of a visible line, at its true height.
    struct Chord {
        std::size_t line = 0;
        Interval places;
        Vec3 from;
        Vec3 to;
    };
    std::vector<Line> visible;
    std::vector<Line> hidden;
    /// In the order of the lines and along them.
    std::vector<Chord> chords;
    std::vector<Region> cuts;
    Screen screen;
    Box3 box;
};

/// `turn` brings the mesh to where the lines were found.
Aspect aspectOf(const Mesh& mesh, const Transform& turn, const HiddenLines& found);
/// From the mesh alone, less all that is above the height `cut`. It has no hidden lines.
Aspect aspectOf(const Mesh& mesh, const Transform& turn, double cut);

} // namespace gusset::drawing

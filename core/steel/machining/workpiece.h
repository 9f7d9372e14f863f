#pragma once

#include "core/geometry/plane/clipping.h"
#include "core/steel/pieces/account.h"

// A piece as saws, drills and cutters take it: stock, and what is done to each of its walls.
//
// Its axes start at a corner of its box: X runs along it, Y across its height, Z across its width. The front is at the
// greatest Z and the top at the greatest Y. A point of a face is (x, q), where q is Y on the front and the back, and Z
// on the top and the bottom. On a round section, q runs round the outside from the bottom, over the front.
namespace gusset::machining {

using steel::Face;

/// A channel's web, an angle's upright leg and a tee's flange lie at Z = 0.
enum class StockKind : std::uint8_t { I, Channel, LippedChannel, Angle, Tube, Tee, Plate, Pipe, Round, Special };

struct Bevel {
    /// From square. A positive one cuts the surface that the face names, a negative one the far surface.
    double angle = 0;
    /// The height above the far surface at which it begins.
    double level = 0;
};

struct Edge : Vertex {
    std::vector<Bevel> bevels;
};

/// The widest outline of a wall, or of an opening in it. In (x, q), it has the steel on its left.
struct Contour {
    Face face = Face::Front;
    bool isInner = false;
    std::vector<Edge> edges;

    Loop loop() const { return {edges.begin(), edges.end()}; }
    Vec2 endOf(std::size_t edge) const { return edges[(edge + 1) % edges.size()].point; }
};
Contour reversed(Contour contour);

struct DrilledHole {
    /// A countersink stands beside its hole, with the diameter of its top.
    enum class Kind : std::uint8_t { Plain, Threaded, Countersink };
    Face face = Face::Front;
    /// Of a slot, the centre of its first end.
    Vec2 at;
    double diameter = 0;
    /// 0 for through its wall.
    double depth = 0;
    /// How far a slot's centres lie apart, along it and across it, and how it is turned in (x, q).
    Vec2 run;
    double turn = 0;
    Kind kind = Kind::Plain;

    Vec2 centre() const;
    /// Anticlockwise.
    Loop outline() const;
};

/// On the flat plate, in the middle of what is bent.
struct Bend {
    Vec2 from;
    Vec2 to;
    /// Positive towards the front.
    double angle = 0;
    /// The inner one. A bend without any is sharp outside too.
    double radius = 0;
};

struct Stamp {
    Face face = Face::Front;
    /// Where the text begins.
    Vec2 at;
    double height = 0;
    std::string text;
};

struct Scribe {
    Face face = Face::Front;
    Loop line;
};

/// Takes away what lies on the side to which the normal points.
using SawCut = CuttingPlane;

struct Workpiece {
    StockKind stock = StockKind::Plate;
    double length = 0;
    /// Along Y and Z. A plate's thickness is its `width` and its `web`; a pipe's wall is its `web`.
    double height = 0;
    double width = 0;
    double flange = 0;
    double web = 0;
    /// Of a tube's outer corners; otherwise of the roots.
    double radius = 0;
    double lip = 0;
    /// The section of a special profile, in (Y, Z).
    Regions section;
    /// At the start and at the end: by how much x falls with q, in the web's view and in the flange's.
    std::array<double, 2> webSlopes{};
    std::array<double, 2> flangeSlopes{};

    /// Without any outer contour, the length and the slopes give its shape.
    std::vector<Contour> contours;
    std::vector<DrilledHole> bores;
    std::vector<SawCut> sawCuts;
    std::vector<Bend> bends;
    /// Where in the thickness a bend keeps its length, as a share from the inside.
    double kFactor = 0;
    std::vector<Stamp> stamps;
    std::vector<Scribe> scribes;
    double camber = 0;

    bool isRound() const { return stock == StockKind::Pipe || stock == StockKind::Round; }
};

/// One of the flat plates that a section is taken to be. A special profile has two, each as thick as all of it.
struct Wall {
    Face face = Face::Front;
    /// Whether the opposite face names it too.
    bool hasTwoFaces = false;
    /// Its extent through its thickness, and along q.
    double low = 0;
    double high = 0;
    double breadth = 0;
    /// Where it meets a wall that is none, the steel is this one's.
    bool isFlange = false;

    /// Whether its thickness lies along Z.
    bool isUpright() const { return face == Face::Front || face == Face::Back; }
    bool has(Face other) const;
    /// From (x, q, level) to the workpiece's axes.
    Transform axes() const;
    /// The level at this height above the far surface of a face.
    double levelAt(Face of, double rise) const;
};

/// None for a round section.
std::vector<Wall> wallsOf(const Workpiece& work);
/// What is left of the wall within its outer contours, or all of it if it has none.
Regions outlineOf(const Workpiece& work, const Wall& wall);
/// Moves all that lies on its faces by a step in (x, q).
void shift(Workpiece& work, Vec2 step);
/// Gives it the length of its outer contours, if it has any, and a plate their width. Returns the step by which that
/// moved them.
Vec2 fitToOutlines(Workpiece& work);
Face oppositeOf(Face face);
/// Whether the face is on the side of the greater Y or Z.
inline bool isHighSide(Face face)
{
    return face == Face::Front || face == Face::Top;
}

} // namespace gusset::machining

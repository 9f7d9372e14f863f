#pragma once

#include "core/steel/holes/holes.h"
#include "plugins/drawing/shop/workpieces.h"
#include "plugins/drawing/view/projector.h"

// What the views of a workpiece show, and what they must dimension. Nothing here depends on paper or scale.
namespace gusset::drawing {

using steel::Hole;

/// In mm.
inline constexpr double samePlace = 0.3;

/// A point in a view, with words that point at it.
struct Remark {
    Vec2 at;
    std::string words;
};

/// A fitting's mark, with the points of it that the arrow may go to, the best first.
struct FittingMark {
    std::vector<Vec2> targets;
    /// The mark, and then perhaps its side and its angle.
    std::vector<std::string> lines;
};

/// A length that is dimensioned along its own line, and this far beside it.
struct Reach {
    Vec2 from;
    Vec2 to;
    double aside = 0;
};

/// One symbol for equal welds that lie together.
struct WeldMark {
    Vec2 at;
    steel::WeldSpec spec;
    std::size_t count = 1;
};

/// All in the frame of its view.
struct ShopView {
    enum class Kind : std::uint8_t { Top, Front, Bottom, Section, Flat };

    Kind kind = Kind::Front;
    View view;
    std::vector<Image> images;
    /// Of all that it shows, and of the main part.
    Box2 box;
    Box2 main;
    /// The corners of cuts, to be dimensioned along X and along Y.
    std::vector<Vec2> cutsAlong;
    std::vector<Vec2> cutsUp;
    /// The slopes and arcs that those dimensions and the remarks fix all along.
    std::vector<Line> toldEdges;
    /// Where fittings begin, likewise.
    std::vector<Vec2> fittingsAlong;
    std::vector<Vec2> fittingsUp;
    /// Of the main part, or in a section of any part.
    std::vector<Hole> holes;
    /// The centres of the other holes that face the viewer.
    std::vector<Vec2> otherHoles;
    std::vector<Remark> remarks;
    std::vector<FittingMark> marks;
    std::vector<Line> centreLines;
    std::vector<Vec2> workPoints;
    std::vector<Reach> reaches;
    /// Each with whether its bolts are fitted on site.
    std::vector<std::pair<Remark, bool>> boltLabels;
    std::vector<WeldMark> weldMarks;
    /// The stretch of X that an enlarged detail shows. Its number is its letter.
    Interval window{-infinity, infinity};
    /// A section's letter, and where along the piece it is taken. Equal sections are drawn once.
    std::string letter;
    std::vector<double> stations;

    Vec2 seen(Vec3 point) const { return flat(view.frame.inverse().point(point)); }
    bool isLong() const { return kind != Kind::Section && kind != Kind::Flat && !isDetail(); }
    bool isDetail() const { return std::isfinite(window.length()); }
    bool looksAlong(Vec3 way) const { return norm(cross(way, view.frame.z)) < 0.02; }
    /// The point of a hole that is dimensioned. For a skew one, that is where it enters the face turned to the viewer.
    Vec2 placeOf(const Hole& hole) const;
};

struct Survey {
    /// The front view, the top view, the bottom view where it tells more, and then the sections and a flat pattern.
    std::vector<ShopView> views;
    /// The stretches along the piece in which only straight edges run on, so that they can be left out.
    std::vector<Interval> plain;
    /// Figures that are told in words, under the list of material.
    std::vector<std::string> notes;
    /// It has more corners, holes or fittings than a sheet can dimension, and some were left out.
    bool isIntricate = false;
    /// The main part has a cut that no dimension fixes.
    bool hasLooseCut = false;
};

/// In the frame of its workpiece.
struct PlacedTriangle {
    std::array<Vec3, 3> corners;
    /// Outwards, and as long as twice its area.
    Vec3 area;
    Box3 box;
};

/// The section that shows this place along the piece; null if none does.
ShopView* sectionAt(std::span<ShopView> views, double x);
Box3 placedBoxOf(const Solid& solid);
std::vector<PlacedTriangle> placedTrianglesOf(const Solid& solid);
/// In the frame of its workpiece.
std::vector<Hole> placedHolesOf(const Solid& solid);
bool isOfHole(Vec3 point, const std::vector<Hole>& holes);
/// Around the hole with its countersinks and counterbores, and a little more.
Box3 roomOf(const Hole& hole);

/// The views that surveyOf() will ask of the projector. The workpiece outlives them.
std::vector<View> viewsOf(const Workpiece& piece);
Survey surveyOf(const Workpiece& piece, const Projector& projector, const Job& job);

} // namespace gusset::drawing

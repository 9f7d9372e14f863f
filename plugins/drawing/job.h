#pragma once

#include "core/base/wording.h"
#include "core/geometry/mesh.h"
#include "core/plugin/steel_tools.h"
#include "core/steel/pieces/account.h"
#include "plugins/drawing/paper/letterhead.h"

namespace gusset::drawing {

/// Something that is drawn: a part, or an analysis element where the model has no parts.
struct Solid {
    enum class Kind : std::uint8_t {
        Column,
        Member,   ///< a beam or a brace
        Fitting,  ///< a plate, a stud, or anything else that is fixed to a member
        Building, ///< a wall, a slab, a door
    };
    Kind kind = Kind::Building;
    const Item* item = nullptr;
    Index part = noIndex;
    /// Its axis where it has no body.
    Shape shape;
    Transform placement;
    /// Never null or empty.
    std::shared_ptr<const Mesh> mesh;
    std::string mark;
    std::string section;
    /// Null unless it is steel. `pose` is where the piece's pose lies in the shape's coordinates.
    const steel::Piece* piece = nullptr;
    Transform pose;
    /// In that pose: the piece's, unless holes are left out on request.
    std::span<const steel::Hole> holes;
};

/// A drawing's place in its series, among all that the whole model has.
struct Serial {
    std::size_t number = 1;
    std::size_t highest = 1;
};

/// What all the sheets of one set rest on.
struct Job {
    /// Makes the meshes, and reports what cannot be drawn. Throws UsageError.
    Job(const Model& source, Context& jobContext, const Progress& progress);

    const Model& model;
    Context& context;
    SteelTools tools;
    Wording words;
    steel::Account account;
    bool isImperial = false;
    /// Lengths and positions are rounded to this, in mm.
    double step = 1;
    bool isFirstAngle = false;
    /// Weld symbols are those of AWS A2.4, and not of ISO 2553.
    bool isAws = false;
    /// Its members stand for the elements of an analysis, and have no connections.
    bool isAnalysis = false;
    /// Sheets are only listed, each with its Sheet::draw.
    bool isOnDemand = false;
    std::optional<Letterhead> letterhead;
    /// Empty where it is left to each sheet.
    std::string paper;
    std::optional<double> scale;
    std::vector<Solid> solids;

    /// Whether a filter has taken parts from the model.
    bool isFiltered() const { return isFiltered_; }
    bool hasWalls() const { return hasWalls_; }
    bool isWall(const Solid& solid) const;
    /// Both are for a steel part. The second is where its piece's pose lies in the world.
    const steel::Piece& pieceOf(Index part) const { return account.pieces[account.pieceOf[part]]; }
    Transform frameOf(Index part) const { return model.parts[part].placement * account.poses[part]; }
    /// The assembly that holds a steel part directly; null if there is none.
    const steel::AssemblyMark::Copy* copyOf(const Solid& solid) const;
    /// Whether it comes to the site as part of something else, or in a box of hardware.
    bool isAttached(const Solid& solid) const;

    /// To a whole number of steps.
    double rounded(double millimetres) const;
    /// Rounded, as on a dimension line: "1235" or 4'-0 5/8".
    std::string lengthText(double millimetres) const;
    /// The same for a level, with a plus sign above zero.
    std::string heightText(double millimetres) const;
    /// For a hole, a radius or a thickness, which a shop's rounding would make another size.
    std::string sizeText(double millimetres) const;
    template <typename... Arguments>
    std::string tr(const char* sentence, const Arguments&... arguments) const
    {
        return words.tr(sentence, arguments...);
    }

private:
    bool hasWalls_ = false;
    bool isFiltered_ = false;
    std::vector<const steel::AssemblyMark::Copy*> copies_;
};

/// To a tenth of a degree, without the sign.
std::string degreesText(double radians);

} // namespace gusset::drawing

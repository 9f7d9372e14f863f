#pragma once

#include "core/steel/holes/holes.h"
#include "core/steel/pieces/blank.h"

// What a shop knows of a model. Bills, sheets, the inspector and the exchange formats are views of it.
namespace gusset::steel {

/// As a piece lies in its pose. A single web, or a plate, is the front.
enum class Face : std::uint8_t { Front, Back, Top, Bottom, Start, End };
/// As in "front"; never translated.
const char* faceName(Face face);
Face faceOf(const Hole& hole, const Pose& pose);

/// Anything but a hole that is cut from a piece's stock.
struct Cut {
    FeatureParameters parameters;
    Face face = Face::Front;
    /// Of what it takes from the piece's box, in its pose.
    Box3 box;
};

/// None unless the model also has its mirror image. Of the two, the one that is listed first is the right.
enum class Hand : std::uint8_t { None, Right, Left };

/// What pieces and assemblies go by.
struct Marked {
    std::string mark;
    /// The model gives it none.
    bool isMarkMadeUp = false;
    /// How many that differ have this mark. More than one is a fault in the model.
    std::size_t namesakes = 1;
    /// Those that are equal but for their marks have the same.
    std::size_t kind = 0;
};

/// Parts of one mark, section, grade and finish that can be laid on each other.
struct Piece : Marked {
    Hand hand = Hand::None;
    /// The mark of its mirror image.
    std::string opposite;
    Substance substance;
    std::string section;
    std::string grade;
    std::string finish;
    double camber = 0;
    /// How many of its holes are tapped.
    std::size_t threads = 0;
    /// Its pose is that of the first part in the whole model; Account::poses has each part's own.
    Blank blank;
    std::vector<Hole> holes;
    std::vector<Cut> cuts;
    /// After cuts, in kg.
    std::optional<double> net;
    /// Without the inside of a hollow section, in mm².
    double paintArea = 0;
    /// Some of its body or its cuts could not be read or made.
    bool isFlawed = false;
    Outcome outcome;
    /// As Part::guess, of any of its parts.
    std::string guess;

    /// Into Model::parts. Their number is the quantity.
    std::vector<Index> parts;
    /// The marks of those that hold these parts, in their natural order.
    std::vector<std::string> assemblies;
};

/// Equal assemblies of one mark.
struct AssemblyMark : Marked {
    /// One of them.
    struct Copy {
        /// Into Model::assemblies; noIndex where it is known by the marks on its parts, or by its welds.
        Index assembly = noIndex;
        /// Into Model::parts: those that it holds directly, the main part first.
        std::vector<Index> parts;
        std::vector<Index> fasteners;
        /// What else it holds, by mark or name: sub-assemblies, what is not steel, and what a filter took.
        std::vector<std::string> others;
        bool isFiltered = false;
    };
    std::vector<Copy> copies;
    /// It is one part of the same mark, and nothing else.
    bool isBarePart = false;
    /// Into Account::pieces, whether or not a filter leaves the main part.
    Index mainPiece = noIndex;
};

/// Bolts that are ordered as one item.
struct BoltItem {
    std::string kind;
    double diameter = 0;
    double length = 0;
    std::string grade;
    std::string standard;
    Weld::Place place = Weld::Place::Unknown;
    /// On each bolt; empty where the file neither counts nor draws them.
    std::optional<double> nuts;
    std::optional<double> washers;
    /// Into Model::parts.
    std::vector<Index> bolts;
};

/// Its lists are those of the whole model. What a filter leaves none of keeps its place, with no parts.
struct Account {
    /// In the natural order of their marks; those that are made up come last.
    std::vector<Piece> pieces;
    std::vector<AssemblyMark> assemblies;
    std::vector<BoltItem> bolts;

    /// For each part, its piece and its assembly, or noIndex.
    std::vector<Index> pieceOf;
    std::vector<Index> assemblyOf;
    /// For each part of a piece: where the piece's pose lies in the part's coordinates.
    std::vector<Transform> poses;
};

/// For a part of a piece.
Transform poseInWorld(const Model& model, const Account& account, Index part);

/// The name of its material; may be empty.
std::string gradeOf(const Model& model, const Part& part);

} // namespace gusset::steel

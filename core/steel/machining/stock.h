#pragma once

#include "core/steel/machining/workpiece.h"

// Between a model's sections and a workpiece's stock.
namespace gusset::machining {

/// A part as the solid that is cut, and what cuts it. All is in the part's coordinates.
struct Raw {
    Placed solid;
    /// Where that solid is a straight length of a profile.
    std::optional<Extrusion> prism;
    struct Tool {
        Shape shape;
        bool isThreaded = false;
    };
    std::vector<Tool> tools;
};
Raw rawOf(const Part& part);

/// The part without the root fillets, rounded edges and tapers of its section, which its mill makes and no machine.
/// Flanges get their mean thickness. Pieces and their files are held to each other in this form.
Shape plainShapeOf(const Part& part);
Shape plainShapeOf(const Raw& raw);
/// The same before any cut.
Shape plainStockOf(const Raw& raw);

struct LaidStock {
    /// With its stock and the sizes of its section, and as long as the prism.
    Workpiece work;
    /// The workpiece's axes in the part's coordinates.
    Transform frame;
};
/// Of the ways in which the section can lie, the one nearest to `pose`. It is never a plate, unless it is a solid bar.
LaidStock stockOf(const Extrusion& prism, const Transform& pose);
/// A flat plate, a bent one, or a length of a section. Throws BadData for any other piece, with the cause.
LaidStock laidStockOf(const Raw& raw, const steel::Piece& piece, const Transform& pose, double kFactor);

/// Whether it is cut from flat stock, and perhaps bent.
bool isPlate(const Part& part, const steel::Piece& piece);

/// The flat plate that a bent one is folded from, without its cuts; empty for any other piece.
std::optional<Workpiece> unfoldedStockOf(const Part& part, const steel::Piece& piece, double kFactor);

/// Drawn as a part's profile is. Not for a plate.
Profile profileOf(const Workpiece& work);
/// From a workpiece's axes to those of the part that has that profile.
Transform partAxesOf(const Workpiece& work);

} // namespace gusset::machining

#pragma once

#include "core/steel/machining/stock.h"

namespace gusset::machining {

/// How a piece is made.
struct Plan {
    Workpiece work;
    /// The workpiece's axes in the coordinates of the piece's first part.
    Transform frame;
    /// What the workpiece must come to there; see plainShapeOf().
    Shape plain;
    /// For a piece that is known by its faces alone. `plain` then has its fillets, and so has this.
    Shape stock;
};

/// `pose` is that of the piece in the coordinates of `part`. Throws BadData with the cause, as a phrase for the user.
/// The plan may leave out what no workpiece can say, so prove it.
Plan planOf(const Part& part, const steel::Piece& piece, const Transform& pose, double kFactor,
            const steel::Work& work);

/// Builds `made`, and throws BadData unless it is the planned piece under the plan's turn and shift.
void proveWorkpiece(const Plan& plan, const Workpiece& made, const steel::Work& work);

} // namespace gusset::machining

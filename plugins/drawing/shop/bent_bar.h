#pragma once

#include "plugins/drawing/shop/survey.h"

namespace gusset::drawing {

/// Through the middle of a bent member's section, in the part's coordinates. A bend that is drawn in chords is an arc.
Path centreLineOf(const Part& part);

/// Of those that are square to Y; both zero if it has none.
std::array<Vec3, 2> longestStraightOf(const Path& centreLine);

/// The turn about Y that lays the line's longest straight along X, and the move that makes the result a pose.
Transform layingFlat(const Path& centreLine, const Mesh& mesh, const Transform& placement);

/// Gives each straight its length and each bend its angle and radius, and notes the developed length.
void dimensionBends(Survey& survey, const Workpiece& piece, const Job& job);

} // namespace gusset::drawing

#pragma once

#include "plugins/drawing/shop/survey.h"

namespace gusset::drawing {

/// An end of a round member that is cut to fit another.
struct Saddle {
    Interval along;
    /// A sentence with the figures for a template that is wrapped round it.
    std::string ordinates;
};

/// Whether it is a straight length of pipe or of round bar.
bool isRoundMember(const Solid& solid, const Job& job);
/// The solid is placed in the frame of its workpiece.
std::vector<Saddle> saddlesOf(const Solid& solid, const Job& job);

} // namespace gusset::drawing

#pragma once

#include "core/model/analysis.h"

#include <vector>

namespace gusset {

/// In the order of Six.
inline constexpr std::array<const char*, 6> forceNames{"N", "Vy", "Vz", "T", "My", "Mz"};

/// What one set of results holds for one bar.
struct MemberForces {
    struct Station {
        /// From the bar's start.
        double at = 0;
        /// In the bar's axes, with the file's signs.
        Six values;
    };
    struct Diagram {
        /// The distance from the start, and the value. Empty where the file does not give enough.
        std::vector<Vec2> points;
        /// Where a positive value is drawn. A moment is drawn on the side that it stretches.
        Vec3 side;
    };
    Index element = noIndex;
    /// At its start, with x along it.
    Transform axes;
    double length = 0;
    /// What the file states, from the start on.
    std::vector<Station> stations;
    std::array<Diagram, 6> diagrams;
};

/// A diagram runs through three or more stations. Between two ends it follows from the set's loads by statics, and is
/// given only if that arrives at the stated end value.
std::vector<MemberForces> memberForcesOf(const Analysis& analysis, Index resultSet);

/// Those of the six that are not zero everywhere, the most telling first.
std::vector<std::size_t> forcesIn(const std::vector<MemberForces>& members);

/// The part of its peak that a line force has at this share of its length; 1 for a linear one.
double heightOf(Action::Distribution distribution, double share);

} // namespace gusset

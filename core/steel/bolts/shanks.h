#pragma once

#include "core/steel/bolts/groups.h"
#include "core/steel/cutting/holes.h"

#include <map>

namespace gusset::bolts {

/// In mm: plies nearer than this lie on one another, and a thinner rest of a wall is no floor.
inline constexpr double packing = 3;

/// What one bolt asks of the steel that it joins. All spans are along the X of `frame`.
struct Shank {
    /// In the fastener's coordinates. X runs from the head to the tail, and Y along the first slot.
    Transform frame;
    /// Between the head or its washer and the first of the nuts.
    cutting::Span grip;
    /// All that is drawn, from the top of the head on.
    cutting::Span whole;
    /// Where the threaded rod ends, and the last nut.
    double tip = 0;
    double nutEnd = 0;
    /// No nut is drawn, so `grip` runs on to the tip.
    bool isOpenEnded = false;
    bool isHoleOnly = false;
    double diameter = 0;
    double hole = 0;
    /// The file gives no size for the hole.
    bool hasStandardHole = false;
    /// By how much the hole is drawn out along Y and along Z.
    Vec2 slot;
    /// Where the file draws the slot. Without any, it is in all plies.
    std::vector<cutting::Span> slotted;
    std::optional<cutting::Countersink> countersink;
    /// The cone is drawn, with its top where the grip begins. Otherwise it has the usual sizes.
    bool isConeDrawn = false;
};

/// Whether it is nearer to a sixteenth of an inch than to a millimetre.
bool isInchSize(double diameter);

/// Whether it is of a kind that goes through holes, as a stud, a nail and a nut are not.
bool needsHoles(const Part& part);

/// Measures bolts, each kind once.
class Shanks {
public:
    struct Found {
        /// One for each bolt of a group.
        std::vector<Shank> shanks;
        /// Bolts whose bodies show no axis.
        std::size_t unclear = 0;
    };

    explicit Shanks(cutting::Probe& probe) : probe_(probe) {}

    const Found& of(const Part& fastener);

private:
    cutting::Probe& probe_;
    StackFinder finder_;
    std::map<std::pair<Digest, std::array<double, 10>>, Found> known_;
};

} // namespace gusset::bolts

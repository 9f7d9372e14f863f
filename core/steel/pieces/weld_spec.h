#pragma once

#include "core/model/model.h"

namespace gusset::steel {

/// A weld as its symbol and the list of welds tell it. Sizes are 0 where the file gives none.
struct WeldSpec {
    /// Butt is one whose preparation is not stated.
    enum class Kind : std::uint8_t {
        Unknown,
        Fillet,
        Butt,
        Square,
        Vee,
        Bevel,
        U,
        J,
        FlareVee,
        FlareBevel,
        Plug,
        Spot,
        Seam,
        Stud,
        Surfacing,
    };
    /// What the size of a fillet measures.
    enum class Gauge : std::uint8_t { Unknown, Throat, Leg };
    struct Side {
        Kind kind = Kind::Unknown;
        double size = 0;
        Gauge gauge = Gauge::Unknown;
        /// The file's words, where the kind is unknown.
        std::string words;
        bool operator==(const Side&) const = default;
    };

    Side arrow;
    std::optional<Side> other;
    Weld::Place place = Weld::Place::Unknown;
    bool isAllRound = false;
    double length = 0;
    /// Of an intermittent weld: the length of each run, and from the middle of one to that of the next.
    double stitch = 0;
    double pitch = 0;

    /// How many runs of an intermittent weld its length holds; otherwise 0.
    long runs() const
    {
        return pitch > 0 && length >= stitch ? std::lround(std::floor((length - stitch) / pitch + 1.001)) : 0;
    }
    bool operator==(const WeldSpec&) const = default;
};

WeldSpec weldSpecOf(const Part& weld);

} // namespace gusset::steel

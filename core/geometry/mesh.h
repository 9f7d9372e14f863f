#pragma once

#include "core/model/shape.h"

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace gusset {

/// How the making of a shape went.
struct Outcome {
    enum class Status : std::uint8_t {
        Done,
        Uncut,  ///< a boolean failed, so some or all cuts are missing
        Failed, ///< there is no result, or a member of it is missing
    };
    Status status = Status::Done;
    /// The cause, as a phrase for the user. When Done, what had to be mended, if anything.
    std::string problem;
};

/// An empty result, with the cause.
template <typename Result>
Result failed(const std::string& problem)
{
    Result result;
    result.outcome = {Outcome::Status::Failed, problem};
    return result;
}

/// What it takes to weigh a shape and to box it, in the shape's coordinates.
struct Measures {
    /// In a Mesh they are shared between the triangles of one shell.
    std::vector<Vec3> points;
    Box3 box;
    /// Of the true solid, not of its facets. Empty for an open shell and for curves.
    std::optional<double> volume;
    /// The furthest that the facets lie from the true surface; 0 where all faces are planar.
    double deviation = 0;
    Outcome outcome;
};

/// A shape as triangles.
struct Mesh : Measures {
    /// Anticlockwise from outside.
    std::vector<std::array<std::uint32_t, 3>> triangles;
    /// The lines to draw: creases and free borders, or the curves of a shape without faces.
    std::vector<std::array<std::uint32_t, 2>> edges;
    /// The centres of circular edges, to snap to.
    std::vector<Vec3> centres;
};

/// A shape as closed, outward-facing shells of planar faces, one per solid, in which each edge is used once each way.
struct Brep {
    std::vector<Faces> solids;
    /// What does not close.
    std::vector<Faces> openShells;
    Outcome outcome;
};

/// A shape as solids with their true surfaces, in the words of ISO 10303-42.
struct ExactSolids {
    /// The instances of a Part 21 file, one to a line and numbered from 1, in the shape's coordinates.
    std::string instances;
    /// The numbers of the solids among them.
    std::vector<std::uint32_t> solids;
    double volume = 0;
    Outcome outcome;
};

} // namespace gusset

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

/// A shape as triangles, in the shape's coordinates.
struct Mesh {
    /// Shared between the triangles of one shell.
    std::vector<Vec3> points;
    /// Anticlockwise from outside.
    std::vector<std::array<std::uint32_t, 3>> triangles;
    /// The lines to draw: creases and free borders, or the curves of a shape without faces.
    std::vector<std::array<std::uint32_t, 2>> edges;
    /// The centres of circular edges, to snap to.
    std::vector<Vec3> centres;
    Box3 box;
    /// Of the true solid, not of its triangles. Empty for an open shell and for curves.
    std::optional<double> volume;
    /// The furthest that the triangles lie from the true surface; 0 where all faces are planar.
    double deviation = 0;
    Outcome outcome;
};

/// As much of a Mesh as it takes to weigh a shape and to box it.
struct Measures {
    std::vector<Vec3> points;
    std::optional<double> volume;
    Outcome outcome;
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

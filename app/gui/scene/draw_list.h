#pragma once

#include "app/gui/scene/atlas.h"
#include "app/gui/scene/look.h"
#include "app/gui/scene/scene.h"

#include <array>
#include <vector>

namespace gusset::gui {

/// One chunk of the atlas in its place.
struct ChunkInstance {
    /// The rows of the map to the eye's frame.
    std::array<std::array<float, 4>, 3> rows{};
    Rgba colour;
    float chunk = 0;
};

struct LineEnd {
    std::array<float, 3> point{};
    Rgba colour;
};

inline LineEnd lineEnd(Vec3 point, Rgba colour)
{
    return {{static_cast<float>(point.x), static_cast<float>(point.y), static_cast<float>(point.z)}, colour};
}

/// What one view draws. All of it is relative to the eye, worked out in double precision, so that a model far from
/// the origin stands as still as any other.
struct DrawList {
    std::vector<ChunkInstance> faces;
    std::vector<ChunkInstance> edges;
    std::vector<ChunkInstance> glassFaces;
    /// The selection's edges, which show through what is in front of them.
    std::vector<ChunkInstance> outlines;
    std::vector<LineEnd> lines;
    /// Annotation, in the order of drawing: filled areas as triangles, thin lines, then wide ones and text as
    /// triangles.
    std::vector<LineEnd> fills;
    std::vector<LineEnd> hairlines;
    std::vector<LineEnd> inks;
    /// The forms that OpenCASCADE has yet to mesh and that can be made out: the selection's, then the largest.
    std::vector<Index> pending;
    /// 0 if every part in view is drawn in full.
    double coarseness = 0;

    /// So many corners of annotation take as long as a chunk.
    static constexpr std::size_t cornersPerChunk = 40;
    std::size_t chunkCount() const
    {
        return faces.size() + edges.size() + glassFaces.size() + outlines.size() +
               (fills.size() + hairlines.size() + inks.size()) / cornersPerChunk;
    }
    void addLine(const Projector& projector, Vec3 from, Vec3 to, Rgba colour);
};

/// Over budget, the parts that look smallest lose their cuts, then become boxes, then lines, and are left out last.
struct Budget {
    std::size_t chunks = 0;
    /// At 1, parts less than 5 pixels thick become boxes. This limit goes before the number of chunks.
    double coarsest = 1;
};

/// Adds to the atlas what it draws.
DrawList listDrawing(const Scene& scene, const Appearance& appearance, const Projector& projector, Budget budget,
                     Atlas& atlas);

} // namespace gusset::gui

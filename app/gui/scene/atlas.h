#pragma once

#include "core/geometry/mesh.h"

#include <cstdint>
#include <memory>
#include <unordered_map>
#include <vector>

namespace gusset::gui {

/// The triangles and edges of the meshes that are drawn, laid out as one texture in chunks of equal size. A view is
/// then a single instanced draw of chunks, whether its parts share ten shapes or have one each. See shaders/chunk.vert.
class Atlas {
public:
    static constexpr std::uint32_t chunkCorners = 72;
    static constexpr std::uint32_t chunksPerRow = 56;

    struct Corner {
        float x = 0;
        float y = 0;
        float z = 0;
        /// A byte for each component, as one whole number.
        float normal = 0;
    };
    struct Chunks {
        std::uint32_t first = 0;
        std::uint32_t count = 0;
    };
    /// A cube with sides of 1, which stands in for what is too small to make out.
    static constexpr Chunks cube{0, 1};

    Atlas();

    /// Both add the mesh when it is first asked for, with its points relative to the centre of its box.
    Chunks facesOf(const std::shared_ptr<const Mesh>& mesh);
    Chunks edgesOf(const std::shared_ptr<const Mesh>& mesh);
    static std::size_t chunksFor(std::size_t corners) { return (corners + chunkCorners - 1) / chunkCorners; }

    /// Between two frames: starts afresh if it has grown far beyond what a frame draws.
    void tidy(std::size_t chunksDrawn);
    /// It changes whenever the corners do.
    std::uint64_t version() const { return version_; }
    /// Whole rows.
    const std::vector<Corner>& corners() const { return corners_; }

private:
    struct Entry {
        /// Another mesh may take the address of one that is gone.
        std::weak_ptr<const Mesh> mesh;
        std::optional<Chunks> faces;
        std::optional<Chunks> edges;
    };

    void clear();
    Entry& entryOf(const std::shared_ptr<const Mesh>& mesh);
    Chunks addFaces(const Mesh& mesh);
    Chunks addEdges(const Mesh& mesh);
    Chunks add(const std::vector<Corner>& corners);

    std::unordered_map<const Mesh*, Entry> entries_;
    std::size_t mostDrawn_ = 0;
    std::uint64_t version_ = 0;
    std::vector<Corner> corners_;
    std::uint32_t chunkCount_ = 0;
};

} // namespace gusset::gui

#pragma once

#include "core/geometry/measure/mesh_index.h"

#include <list>
#include <mutex>
#include <unordered_map>

namespace gusset {

/// A mesh made ready for measuring distances, in the coordinates of its shape. The mesh outlives it.
class Surface {
public:
    Surface(const Shape& shape, const Mesh& mesh);

    const std::vector<Tile>& triangles() const { return triangles_; }
    /// Its corners and bends.
    const std::vector<Landmark>& landmarks() const { return landmarks_; }
    const BoxTree& tree() const { return tree_; }
    bool isSolid() const { return index_.mesh().volume.has_value(); }
    /// The most slack of any triangle, in any direction.
    double slack() const { return slack_; }
    /// How far a curve's pieces may lie from the true curve; 0 for a surface.
    double curveSlack() const { return curveSlack_; }
    bool contains(Vec3 point) const { return index_.contains(point); }

private:
    MeshIndex index_;
    std::vector<Tile> triangles_;
    std::vector<Landmark> landmarks_;
    BoxTree tree_;
    double slack_ = 0;
    double curveSlack_ = 0;
};

/// Keeps the surfaces that were last asked for, since one takes ten times the memory of its mesh. Safe from several
/// threads. One that was Overdue is not tried again.
class RecentSurfaces {
public:
    std::shared_ptr<const Surface> of(const Shape& shape, const Mesh& mesh);

private:
    struct Entry {
        std::mutex making;
        bool isOverdue = false;
        /// These are guarded by `mutex_`.
        std::shared_ptr<const Surface> surface;
        std::list<Entry*>::iterator place;
    };

    std::mutex mutex_;
    std::unordered_map<Digest, Entry, DigestHash> entries_;
    /// Those with a surface, the latest first.
    std::list<Entry*> recent_;
    std::size_t triangles_ = 0;
};

} // namespace gusset

#pragma once

#include "core/display/rgba.h"
#include "core/geometry/mesh.h"
#include "core/model/item.h"

#include <memory>

namespace gusset {

/// A model for any 3D viewer. Like the model, it is in millimetres with Z up.
struct SceneDocument {
    using Facts = std::vector<std::pair<std::string, std::string>>;
    struct Node {
        std::string name;
        /// Such as the mark and the GlobalId, by name.
        Facts facts;
        /// Rigid, and relative to the parent.
        Transform placement;
        /// Into `meshes` and `colours`; noIndex for a node that only holds others.
        Index mesh = noIndex;
        Index colour = noIndex;
        std::vector<Index> children;
        /// Where it is not 0, the name is to be shown, in letters of this height that face the viewer.
        double letterHeight = 0;
    };
    struct Viewpoint {
        std::string name;
        /// The camera looks along its -Z, with Y up.
        Transform frame;
        /// The smaller of its two angles.
        double fieldOfView = 0;
        /// To the middle of the model.
        double distance = 0;
    };

    /// One without triangles is drawn as its edges.
    std::vector<std::shared_ptr<const Mesh>> meshes;
    std::vector<Rgba> colours;
    /// The first is the root.
    std::vector<Node> nodes;
    std::vector<Viewpoint> viewpoints;
};

} // namespace gusset

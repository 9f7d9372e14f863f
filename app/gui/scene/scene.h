#pragma once

#include "app/gui/scene/camera.h"
#include "core/base/progress.h"
#include "core/geometry/box_tree.h"
#include "core/geometry/mesh.h"
#include "core/model/item.h"
#include "core/model/shape.h"
#include "core/report/report.h"

#include <memory>
#include <vector>

namespace gusset {
class Kernel;
struct Model;
} // namespace gusset

namespace gusset::gui {

/// A model made ready to draw and to pick. It is built off the window's thread and never changes.
struct Scene {
    enum class Detail : std::uint8_t {
        Members, ///< uncut, and without bolts and welds: quick to make
        Full,
        Facets, ///< with the outline of each face of a B-rep
        Axes,
        Boxes,
    };
    struct Form {
        std::shared_ptr<const Mesh> mesh;
        /// An axis or a box that was worked out from a body, since the file has none.
        bool isDerived = false;
        /// What OpenCASCADE has yet to mesh of it. Null once it has, and for what is no solid.
        Shape pending;
        bool isByOpenCascade = false;
        /// How OpenCASCADE's mesh differs from the built-in one. Mostly empty.
        std::string disagreement;
        /// How many are outlined, with Detail::Facets.
        std::size_t facets = 0;
    };
    struct Body {
        /// Into `forms`; noIndex for a part with nothing to show.
        Index form = noIndex;
        /// A plainer form of the same size, for the distance.
        Index uncut = noIndex;
        Transform placement;
        /// How much of its placement is only for show, in an exploded view.
        Vec3 shift;
    };

    std::shared_ptr<const Model> model;
    Detail detail = Detail::Members;
    /// From the model's coordinates to the scene's. It keeps a result that was placed on a site beside its source.
    Transform alignment;
    std::vector<Form> forms;
    /// Both have one entry per part.
    std::vector<Body> bodies;
    std::vector<Box3> boxes;
    /// Of the parts and the analysis nodes.
    Box3 bounds;
    BoxTree tree;
    /// The parts that cannot be shown as they are.
    Report report;

    bool isDerived(std::size_t part) const
    {
        return bodies[part].form != noIndex && forms[bodies[part].form].isDerived;
    }
};

void addBox(Box3& box, const Box3& other);
/// False for a box that is not finite, or so far out that it would push all else from the view.
bool isDrawable(const Box3& box);

std::shared_ptr<const Scene> buildScene(std::shared_ptr<const Model> model, Kernel& kernel, Scene::Detail detail,
                                        const Transform& alignment = {}, const Progress& progress = Progress());

} // namespace gusset::gui

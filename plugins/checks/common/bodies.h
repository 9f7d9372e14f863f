#pragma once

#include "core/geometry/measure/surface.h"
#include "core/model/model.h"
#include "core/plugin/interfaces.h"
#include "core/steel/holes/line_bundle.h"

#include <deque>

namespace gusset::checks {

using cutting::Span;

/// The finished solids of a model's parts, where they stand. Safe from several threads.
class Bodies {
public:
    Bodies(const Model& model, const Context& context);

    const Model& model() const { return model_; }
    /// All three in the part's coordinates.
    const Mesh& meshOf(Index part) const { return *formOf_[part]->mesh; }
    const MeshIndex& indexOf(Index part) const { return *formOf_[part]->index; }
    std::shared_ptr<const Surface> surfaceOf(Index part) const;
    /// Empty for a part without a body.
    const Box3& boxOf(Index part) const { return boxes_[part]; }
    /// Whether it is closed, and has all its cuts.
    bool isSound(Index part) const;

    /// Where a line of the world runs through the part.
    std::vector<Span> spans(Index part, Vec3 origin, Vec3 direction, Span within = steel::wholeLine) const;
    /// A point and a direction of the world, in the part's coordinates.
    Vec3 pointIn(Index part, Vec3 point) const
    {
        return directionIn(part, point - model_.parts[part].placement.origin);
    }
    Vec3 directionIn(Index part, Vec3 direction) const;
    /// The parts whose boxes come within `reach` of this one, in rising order.
    std::vector<Index> near(const Box3& box, double reach) const;

private:
    struct Form {
        Shape shape;
        std::shared_ptr<const Mesh> mesh;
        std::optional<MeshIndex> index;
    };

    const Model& model_;
    std::deque<Form> forms_;
    std::vector<Form*> formOf_;
    std::vector<Box3> boxes_;
    BoxTree tree_;
    mutable RecentSurfaces surfaces_;
};

} // namespace gusset::checks

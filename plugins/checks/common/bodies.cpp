#include "plugins/checks/common/bodies.h"

#include "core/base/parallel.h"
#include "core/geometry/kernel.h"
#include "core/geometry/moved_box.h"

namespace gusset::checks {

Bodies::Bodies(const Model& model, const Context& context) : model_(model)
{
    std::unordered_map<Shape, Form*, ShapeHash> known;
    std::vector<Shape> shapes;
    for (const Part& part : model.parts) {
        const auto [entry, isNew] = known.try_emplace(finishedShape(part));
        if (isNew) {
            entry->second = &forms_.emplace_back();
            entry->second->shape = shapes.emplace_back(entry->first);
        }
        formOf_.push_back(entry->second);
    }
    const auto meshes = context.kernel.meshes(shapes, context.progress.share(0, 0.2));
    parallelFor(meshes.size(), context.threads, [&](std::size_t i) {
        forms_[i].mesh = meshes[i];
        forms_[i].index.emplace(*meshes[i]);
    });
    for (Index i = 0; i < model.parts.size(); ++i)
        boxes_.push_back(movedBox(meshOf(i).box, model.parts[i].placement));
    tree_ = BoxTree(boxes_);
}

std::shared_ptr<const Surface> Bodies::surfaceOf(Index part) const
{
    return surfaces_.of(formOf_[part]->shape, meshOf(part));
}

bool Bodies::isSound(Index part) const
{
    return meshOf(part).volume && meshOf(part).outcome.status == Outcome::Status::Done &&
           !model_.parts[part].isIncomplete;
}

std::vector<Span> Bodies::spans(Index part, Vec3 origin, Vec3 direction, Span within) const
{
    return steel::spansThrough(indexOf(part), pointIn(part, origin), directionIn(part, direction), within);
}

Vec3 Bodies::directionIn(Index part, Vec3 direction) const
{
    const Transform& frame = model_.parts[part].placement;
    return {dot(direction, frame.x), dot(direction, frame.y), dot(direction, frame.z)};
}

std::vector<Index> Bodies::near(const Box3& box, double reach) const
{
    std::vector<Index> parts;
    if (!box.isEmpty())
        tree_.search([&](const Box3& other) { return distanceBetween(box, other); }, reach + 1e-6,
                     [&](Index part) { parts.push_back(part); });
    std::ranges::sort(parts);
    return parts;
}

} // namespace gusset::checks

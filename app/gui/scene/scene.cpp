#include "app/gui/scene/scene.h"

#include "app/gui/scene/notices.h"
#include "core/geometry/kernel.h"
#include "core/model/model.h"

#include <map>
#include <unordered_map>

namespace gusset::gui {
namespace {

constexpr double usualBeadWidth = 10;

/// How wide a weld's path is drawn; 0 for any other part.
double beadWidthOf(const Part& part)
{
    if (!part.isWeld())
        return 0;
    for (const SharedProperties& set : part.properties) {
        const Property* size = set->name == "Weld" ? findProperty(set->properties, "Size") : nullptr;
        const auto* quantity = size ? std::get_if<Quantity>(&size->value) : nullptr;
        if (quantity && quantity->measure == Measure::Length && quantity->value > 0)
            return quantity->value;
    }
    return usualBeadWidth;
}

/// Numbers the distinct shapes in the order in which they come. A path counts once for each width of bead.
struct ShapeList {
    std::vector<Shape> shapes;
    std::vector<double> beadWidths;
    std::map<double, std::unordered_map<Shape, Index, ShapeHash>> numbers;

    Index numberOf(const Shape& shape, const Part& part)
    {
        if (!shape)
            return noIndex;
        const double beadWidth = beadWidthOf(part);
        const auto [entry, isNew] = numbers[beadWidth].try_emplace(shape, static_cast<Index>(shapes.size()));
        if (isNew) {
            shapes.push_back(shape);
            beadWidths.push_back(beadWidth);
        }
        return entry->second;
    }
};

Shape uncutShape(const Part& part)
{
    Shape shape = part.body;
    while (const auto* boolean = shape.as<Boolean>()) {
        if (boolean->operation != Boolean::Operation::Subtract)
            break;
        shape = Shape(boolean->base);
    }
    return shape ? shape : part.axis;
}

Scene::Body bodyOf(const Part& part, const Scene& scene, ShapeList& list)
{
    const bool isFull = scene.detail == Scene::Detail::Full;
    if (!isFull && (part.isBolt() || part.isWeld()))
        return {};
    const Index uncut = list.numberOf(uncutShape(part), part);
    return {.form = isFull && part.body ? list.numberOf(finishedShape(part), part) : uncut,
            .uncut = uncut,
            .placement = scene.alignment * part.placement};
}

void reportOutcome(const Outcome& outcome, const Part& part, Report& report)
{
    if (outcome.status == Outcome::Status::Uncut)
        report.add(notices::shownUncut, subjectOf(part), outcome.problem);
    else if (outcome.status == Outcome::Status::Failed)
        report.add(notices::notShown, subjectOf(part), outcome.problem);
}

void placeBodies(Scene& scene)
{
    scene.boxes.resize(scene.bodies.size());
    for (std::size_t i = 0; i < scene.bodies.size(); ++i) {
        Scene::Body& body = scene.bodies[i];
        if (body.form == noIndex)
            continue;
        const Mesh& mesh = *scene.forms[body.form].mesh;
        reportOutcome(mesh.outcome, scene.model->parts[i], scene.report);
        if (mesh.box.isEmpty()) {
            body = {};
            continue;
        }
        const Box3& uncutBox = scene.forms[body.uncut].mesh->box;
        if (uncutBox.isEmpty() || norm(uncutBox.size() - mesh.box.size()) > 0.02 * norm(mesh.box.size()))
            body.uncut = body.form;
        scene.boxes[i] = transformedBox(mesh.box, body.placement);
        addBox(scene.bounds, scene.boxes[i]);
    }
    for (const Node& node : scene.model->analysis.nodes)
        scene.bounds.add(scene.alignment.point(node.position));
}

} // namespace

void addBox(Box3& box, const Box3& other)
{
    if (other.isEmpty())
        return;
    box.add(other.min);
    box.add(other.max);
}

Box3 transformedBox(const Box3& box, const Transform& transform)
{
    Box3 moved;
    for (int i = 0; i < 8 && !box.isEmpty(); ++i)
        moved.add(transform.point(box.corner(i)));
    return moved;
}

std::shared_ptr<const Scene> buildScene(std::shared_ptr<const Model> model, Kernel& kernel, Scene::Detail detail,
                                        const Transform& alignment, const Progress& progress)
{
    auto scene = std::make_shared<Scene>();
    scene->model = std::move(model);
    scene->detail = detail;
    scene->alignment = alignment;

    ShapeList list;
    for (const Part& part : scene->model->parts)
        scene->bodies.push_back(bodyOf(part, *scene, list));
    for (std::shared_ptr<const Mesh>& mesh : kernel.meshes(list.shapes, progress.share(0, 0.95))) {
        progress.throwIfCancelled();
        const double beadWidth = list.beadWidths[scene->forms.size()];
        if (beadWidth > 0 && mesh->triangles.empty() && !mesh->edges.empty())
            mesh = std::make_shared<Mesh>(beadAlong(*mesh, beadWidth / 2));
        scene->forms.push_back({mesh, scene->atlas.addFaces(*mesh), scene->atlas.addEdges(*mesh)});
    }
    placeBodies(*scene);
    scene->tree = BoxTree(scene->boxes);
    return scene;
}

} // namespace gusset::gui

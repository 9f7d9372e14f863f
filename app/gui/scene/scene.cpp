#include "app/gui/scene/scene.h"

#include "app/gui/scene/notices.h"
#include "app/gui/scene/stand_ins.h"
#include "core/geometry/kernel.h"
#include "core/geometry/moved_box.h"
#include "core/model/model.h"

#include <unordered_map>

namespace gusset::gui {
namespace {

constexpr double usualBeadWidth = 10;

/// How wide a weld's path is drawn; 0 for any other part.
double beadWidthOf(const Part& part)
{
    if (!part.isWeld())
        return 0;
    return part.weld && part.weld->size > 0 ? part.weld->size : usualBeadWidth;
}

/// A shape, and what is to be made of its mesh.
struct Wanted {
    Shape shape;
    double beadWidth = 0;
    bool isDerived = false;

    bool operator==(const Wanted&) const = default;
};

struct WantedHash {
    std::size_t operator()(const Wanted& wanted) const { return ShapeHash()(wanted.shape); }
};

/// Numbers the distinct ones in the order in which they come.
struct ShapeList {
    std::vector<Wanted> wanted;
    std::vector<Shape> shapes;
    std::unordered_map<Wanted, Index, WantedHash> numbers;

    Index numberOf(const Wanted& next)
    {
        if (!next.shape)
            return noIndex;
        const auto [entry, isNew] = numbers.try_emplace(next, static_cast<Index>(shapes.size()));
        if (isNew) {
            shapes.push_back(next.shape);
            wanted.push_back(next);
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
    using enum Scene::Detail;
    if (scene.detail == Members && (part.isBolt() || part.isWeld()))
        return {};
    const Transform placement = scene.alignment * part.placement;
    const double bead = scene.detail == Axes ? 0 : beadWidthOf(part);
    if (scene.detail == Axes || scene.detail == Boxes) {
        const Shape& own = scene.detail == Axes ? part.axis : part.box;
        const Index form = list.numberOf({own ? own : part.body ? finishedShape(part) : part.axis, bead, !own});
        return {form, form, placement};
    }
    const Index uncut = list.numberOf({uncutShape(part), bead});
    return {scene.detail != Members && part.body ? list.numberOf({finishedShape(part), bead}) : uncut, uncut,
            placement};
}

std::shared_ptr<const Mesh> shownMesh(std::shared_ptr<const Mesh> mesh, const Wanted& wanted, Scene::Detail detail)
{
    if (wanted.beadWidth > 0 && mesh->triangles.empty() && !mesh->edges.empty())
        mesh = std::make_shared<Mesh>(beadAlong(*mesh, wanted.beadWidth / 2));
    if (!wanted.isDerived || mesh->box.isEmpty())
        return mesh;
    return std::make_shared<Mesh>(detail == Scene::Detail::Axes ? axisThrough(*mesh) : boxAround(*mesh));
}

void outlineFacets(Scene::Form& form, const Shape& shape)
{
    Mesh outlined = *form.mesh;
    form.facets = addFacetEdges(outlined, shape);
    if (form.facets > 0)
        form.mesh = std::make_shared<Mesh>(std::move(outlined));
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
        const Box3 box = movedBox(mesh.box, body.placement);
        if (mesh.box.isEmpty() || !isDrawable(box)) {
            if (!mesh.box.isEmpty())
                scene.report.add(notices::outOfReach, subjectOf(scene.model->parts[i]));
            body = {};
            continue;
        }
        const Box3& uncutBox = scene.forms[body.uncut].mesh->box;
        if (uncutBox.isEmpty() || norm(uncutBox.size() - mesh.box.size()) > 0.02 * norm(mesh.box.size()))
            body.uncut = body.form;
        scene.boxes[i] = box;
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

bool isDrawable(const Box3& box)
{
    // Map coordinates reach some 10¹⁰ mm.
    constexpr double furthest = 1e13;
    return norm(box.min) < furthest && norm(box.max) < furthest;
}

std::shared_ptr<const Scene> buildScene(std::shared_ptr<const Model> model, Kernel& kernel, Scene::Detail detail,
                                        const Transform& alignment, const Progress& progress)
{
    auto scene = std::make_shared<Scene>();
    scene->model = std::move(model);
    scene->detail = detail;
    scene->alignment = alignment;

    ShapeList list;
    scene->bodies.reserve(scene->model->parts.size());
    for (const Part& part : scene->model->parts)
        scene->bodies.push_back(bodyOf(part, *scene, list));
    for (const std::shared_ptr<const Mesh>& made : kernel.meshes(list.shapes, progress.share(0, 0.95))) {
        progress.throwIfCancelled();
        const Wanted& wanted = list.wanted[scene->forms.size()];
        Scene::Form form{.mesh = shownMesh(made, wanted, detail), .isDerived = wanted.isDerived};
        if (detail == Scene::Detail::Facets)
            outlineFacets(form, wanted.shape);
        const bool isSolid = form.mesh == made && !made->triangles.empty();
        form.isByOpenCascade = isSolid && kernel.settings().isOpenCascadeOnly;
        if (isSolid && !form.isByOpenCascade && (detail == Scene::Detail::Full || detail == Scene::Detail::Facets))
            form.pending = wanted.shape;
        scene->forms.push_back(std::move(form));
    }
    placeBodies(*scene);
    scene->tree = BoxTree(scene->boxes);
    return scene;
}

} // namespace gusset::gui

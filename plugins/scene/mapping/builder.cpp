#include "plugins/scene/mapping/builder.h"

#include "core/geometry/moved_box.h"

namespace gusset::scene {
namespace {

/// Viewers keep points as floats, which are good to a hundredth of a millimetre this far out.
constexpr double furthestPoint = 100'000;

std::vector<SceneDocument::Viewpoint> viewpointsOf(const Box3& bounds)
{
    constexpr double fieldOfView = pi / 6;
    const Vec3 centre = bounds.isEmpty() ? Vec3() : bounds.centre();
    const double radius = bounds.isEmpty() ? 1000 : std::max(norm(bounds.size()) / 2, 1.0);
    const double distance = radius / std::sin(fieldOfView / 2);
    struct Direction {
        const char* name;
        Vec3 toEye;
    };
    std::vector<SceneDocument::Viewpoint> viewpoints;
    for (const auto& [name, toEye] : {Direction{"Overview", {0.45, -0.78, 0.43}},
                                      {"Top", {0, 0, 1}},
                                      {"Front", {0, -1, 0}},
                                      {"Right", {1, 0, 0}},
                                      {"Back", {0, 1, 0}},
                                      {"Left", {-1, 0, 0}}})
        viewpoints.push_back({name,
                              frameKeepingZ(centre + normalized(toEye) * distance, toEye, cross({0, 0, 1}, toEye)),
                              fieldOfView, distance});
    return viewpoints;
}

} // namespace

Builder::Builder(const std::string& name) : scene_{.nodes = {{name}}}, worldPlacements_(1) {}

Index Builder::add(Index parent, Node node)
{
    const auto index = static_cast<Index>(scene_.nodes.size());
    worldPlacements_.push_back(node.placement);
    node.placement = worldPlacements_[parent].inverse() * node.placement;
    scene_.nodes[parent].children.push_back(index);
    scene_.nodes.push_back(std::move(node));
    return index;
}

Index Builder::add(Index parent, Node node, const std::shared_ptr<const Mesh>& mesh, Rgba colour)
{
    if (mesh->triangles.empty() && mesh->edges.empty())
        return add(parent, std::move(node));
    const Box3 box = movedBox(mesh->box, node.placement);
    bounds_.add(box.min);
    bounds_.add(box.max);
    const Stored stored = store(mesh);
    node.mesh = stored.index;
    node.placement = node.placement * Transform{stored.offset};
    const auto [entry, isNew] = colours_.try_emplace({colour.red, colour.green, colour.blue, colour.alpha},
                                                     static_cast<Index>(scene_.colours.size()));
    if (isNew)
        scene_.colours.push_back(colour);
    node.colour = entry->second;
    return add(parent, std::move(node));
}

void Builder::addLines(Index parent, const std::string& name, const std::vector<Segment>& segments, Rgba colour)
{
    if (segments.empty())
        return;
    const auto mesh = std::make_shared<Mesh>();
    for (const auto& [from, to] : segments) {
        if (mesh->points.empty() || mesh->points.back() != from)
            mesh->points.push_back(from);
        mesh->points.push_back(to);
        const auto last = static_cast<std::uint32_t>(mesh->points.size() - 1);
        mesh->edges.push_back({last - 1, last});
        mesh->box.add(from);
        mesh->box.add(to);
    }
    add(parent, {name}, mesh, colour);
}

Builder::Stored Builder::store(const std::shared_ptr<const Mesh>& mesh)
{
    const auto [entry, isNew] = meshes_.try_emplace(mesh.get());
    if (!isNew)
        return entry->second;
    entry->second = {static_cast<Index>(scene_.meshes.size()), {}, mesh};
    scene_.meshes.push_back(mesh);
    if (const Vec3 centre = mesh->box.centre(); norm(centre) > furthestPoint) {
        Mesh near{{.points = mesh->points, .volume = mesh->volume}, mesh->triangles, mesh->edges};
        for (Vec3& point : near.points) {
            point = point - centre;
            near.box.add(point);
        }
        entry->second.offset = centre;
        scene_.meshes.back() = std::make_shared<const Mesh>(std::move(near));
    }
    return entry->second;
}

SceneDocument Builder::finish()
{
    scene_.viewpoints = viewpointsOf(bounds_);
    return std::move(scene_);
}

} // namespace gusset::scene

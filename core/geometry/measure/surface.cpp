#include "core/geometry/measure/surface.h"

#include "core/geometry/watch.h"

#include <utility>

namespace gusset {

Surface::Surface(const Shape& shape, const Mesh& mesh) : index_(mesh)
{
    triangles_.reserve(mesh.triangles.size());
    Faceting faceting = facetingOf(shape, mesh);
    std::vector<std::optional<Landmark>> corners(mesh.points.size());
    const auto add = [&](const std::array<std::uint32_t, 3>& points, Slack slack) {
        for (const std::uint32_t point : points)
            if (!corners[point] || corners[point]->slack.most() < slack.most())
                corners[point] = {mesh.points[point], slack, static_cast<std::uint32_t>(triangles_.size())};
        triangles_.push_back(Tile::through({mesh.points[points[0]], mesh.points[points[1]], mesh.points[points[2]]}));
        triangles_.back().slack = slack;
        slack_ = std::max({slack_, slack.most(), slack.sideways});
    };
    for (std::size_t t = 0; t < mesh.triangles.size(); ++t)
        add(mesh.triangles[t], faceting.ofTriangle[t]);
    if (mesh.triangles.empty()) {
        curveSlack_ = mesh.deviation;
        for (const auto [from, to] : mesh.edges)
            add({from, to, to}, {});
    }

    landmarks_ = std::move(faceting.bends);
    for (const std::optional<Landmark>& corner : corners)
        if (corner)
            landmarks_.push_back(*corner);
    std::vector<Box3> boxes(triangles_.size());
    std::ranges::transform(triangles_, boxes.begin(), &Tile::box);
    tree_ = BoxTree(boxes);
}

std::shared_ptr<const Surface> RecentSurfaces::of(const Shape& shape, const Mesh& mesh)
{
    std::unique_lock lock(mutex_);
    Entry& entry = entries_[shape.digest()];
    lock.unlock();
    const std::lock_guard making(entry.making);
    if (entry.isOverdue)
        throw Overdue();
    lock.lock();
    if (entry.surface) {
        recent_.splice(recent_.begin(), recent_, entry.place);
        return entry.surface;
    }
    lock.unlock();
    std::shared_ptr<const Surface> surface;
    try {
        surface = std::make_shared<const Surface>(shape, mesh);
    } catch (const Overdue&) {
        entry.isOverdue = true;
        throw;
    }
    lock.lock();
    entry.surface = surface;
    entry.place = recent_.insert(recent_.begin(), &entry);
    triangles_ += surface->triangles().size();
    // About 25 MB. A few stay however large they are, or two such would push each other out.
    constexpr std::size_t mostTriangles = 100'000;
    constexpr std::size_t fewestKept = 16;
    for (; triangles_ > mostTriangles && recent_.size() > fewestKept; recent_.pop_back())
        triangles_ -= std::exchange(recent_.back()->surface, {})->triangles().size();
    return surface;
}

} // namespace gusset

#include "app/gui/scene/atlas.h"

#include "app/gui/scene/stand_ins.h"

namespace gusset::gui {
namespace {

/// Triangles that meet at less than about 25° are shaded as one curved face.
constexpr double smoothCosine = 0.9;
/// A point with more triangles than this is the hub of a flat fan.
constexpr std::size_t mostSmoothed = 64;

Atlas::Corner cornerAt(Vec3 point, Vec3 normal = {})
{
    const auto byte = [](double component) { return std::round(component * 127) + 127; };
    return {static_cast<float>(point.x), static_cast<float>(point.y), static_cast<float>(point.z),
            static_cast<float>(byte(normal.x) + 256 * byte(normal.y) + 65536 * byte(normal.z))};
}

struct Facet {
    Vec3 normal;
    double area = 0;
};

/// A much smaller neighbour has no say, so that a fillet does not bend the light on the flange beside it.
Vec3 smoothNormal(const Facet& own, const std::vector<const Facet*>& neighbours)
{
    if (neighbours.size() > mostSmoothed)
        return own.normal;
    Vec3 sum;
    for (const Facet* other : neighbours)
        if (dot(other->normal, own.normal) > smoothCosine && other->area * 2.5 > own.area)
            sum = sum + other->normal * other->area;
    return normalized(sum);
}

} // namespace

Atlas::Atlas()
{
    clear();
}

void Atlas::clear()
{
    entries_.clear();
    corners_ = std::vector<Corner>();
    chunkCount_ = 0;
    addFaces(boxMesh({{-0.5, -0.5, -0.5}, {0.5, 0.5, 0.5}}));
}

void Atlas::tidy(std::size_t chunksDrawn)
{
    // About 16 MB.
    constexpr std::size_t fewChunks = 14'000;
    mostDrawn_ = std::max(mostDrawn_, chunksDrawn);
    if (chunkCount_ > std::max(fewChunks, 2 * mostDrawn_))
        clear();
}

Atlas::Entry& Atlas::entryOf(const std::shared_ptr<const Mesh>& mesh)
{
    Entry& entry = entries_[mesh.get()];
    if (entry.mesh.expired())
        entry = {mesh};
    return entry;
}

Atlas::Chunks Atlas::facesOf(const std::shared_ptr<const Mesh>& mesh)
{
    std::optional<Chunks>& faces = entryOf(mesh).faces;
    return faces ? *faces : faces.emplace(addFaces(*mesh));
}

Atlas::Chunks Atlas::edgesOf(const std::shared_ptr<const Mesh>& mesh)
{
    std::optional<Chunks>& edges = entryOf(mesh).edges;
    return edges ? *edges : edges.emplace(addEdges(*mesh));
}

Atlas::Chunks Atlas::addFaces(const Mesh& mesh)
{
    std::vector<Facet> facets(mesh.triangles.size());
    std::vector<std::vector<const Facet*>> around(mesh.points.size());
    for (std::size_t i = 0; i < facets.size(); ++i) {
        const auto [a, b, c] = mesh.triangles[i];
        const Vec3 normal = cross(mesh.points[b] - mesh.points[a], mesh.points[c] - mesh.points[a]);
        if (norm(normal) == 0)
            continue;
        facets[i] = {normalized(normal), norm(normal)};
        for (const std::uint32_t point : mesh.triangles[i])
            around[point].push_back(&facets[i]);
    }
    std::vector<Corner> corners;
    for (std::size_t i = 0; i < facets.size(); ++i)
        if (facets[i].area > 0)
            for (const std::uint32_t point : mesh.triangles[i])
                corners.push_back(
                    cornerAt(mesh.points[point] - mesh.box.centre(), smoothNormal(facets[i], around[point])));
    return add(corners);
}

Atlas::Chunks Atlas::addEdges(const Mesh& mesh)
{
    std::vector<Corner> corners;
    for (const auto& edge : mesh.edges)
        for (const std::uint32_t point : edge)
            corners.push_back(cornerAt(mesh.points[point] - mesh.box.centre()));
    return add(corners);
}

Atlas::Chunks Atlas::add(const std::vector<Corner>& corners)
{
    // The rest of the last chunk stays zero: triangles and lines without extent, which draw nothing.
    const Chunks chunks{chunkCount_, static_cast<std::uint32_t>(chunksFor(corners.size()))};
    ++version_;
    chunkCount_ += chunks.count;
    const std::size_t rows = (chunkCount_ + chunksPerRow - 1) / chunksPerRow;
    corners_.resize(rows * chunksPerRow * chunkCorners);
    std::ranges::copy(corners, corners_.begin() + std::ptrdiff_t{chunks.first} * chunkCorners);
    return chunks;
}

} // namespace gusset::gui

#include "app/gui/scene/draw_list.h"

#include <map>

namespace gusset::gui {
namespace {

enum class Level : std::uint8_t { Nothing, Line, Box, Uncut, Full };

/// Edges fade in between these thicknesses, in pixels. On anything thinner they would hide the faces.
constexpr double edgesBegin = 3;
constexpr double edgesFull = 40;

/// A part in view, with the longest and the middle side of its box in pixels.
struct SeenPart {
    Index part = noIndex;
    double length = 0;
    double thickness = 0;
};

std::vector<SeenPart> partsInView(const Scene& scene, const Appearance& appearance, const Projector& projector)
{
    std::vector<SeenPart> seen;
    for (Index part = 0; part < scene.bodies.size(); ++part) {
        if (scene.bodies[part].form == noIndex || appearance.looks[part].isHidden)
            continue;
        const Vec3 size = scene.forms[scene.bodies[part].form].mesh->box.size();
        const double radius = norm(size) / 2;
        const double scale = projector.scaleInView(scene.boxes[part].centre(), radius);
        if (scale == 0 || appearance.isClipped(scene.boxes[part].centre(), radius))
            continue;
        const double longest = std::max({size.x, size.y, size.z});
        const double middle = size.x + size.y + size.z - longest - std::min({size.x, size.y, size.z});
        seen.push_back({part, longest * scale, middle * scale});
    }
    return seen;
}

Level levelOf(const SeenPart& seen, const Look& look, double coarseness)
{
    const double favour = look.isSelected ? 2 : 1;
    const double thickness = seen.thickness * favour;
    if (thickness >= 14 * coarseness)
        return Level::Full;
    if (thickness >= 5 * coarseness)
        return Level::Uncut;
    if (thickness >= 1.5 * coarseness)
        return Level::Box;
    return look.isSelected || seen.length >= std::min(3 * coarseness, 8.0) ? Level::Line : Level::Nothing;
}

const Scene::Form& formAt(const Scene& scene, Index part, Level level)
{
    return scene.forms[level == Level::Uncut ? scene.bodies[part].uncut : scene.bodies[part].form];
}

std::size_t costOf(const Scene& scene, const SeenPart& seen, Level level)
{
    if (level < Level::Uncut)
        return level == Level::Box ? 1 : 0;
    const Mesh& mesh = *formAt(scene, seen.part, level).mesh;
    return Atlas::chunksFor(3 * mesh.triangles.size()) +
           (seen.thickness > edgesBegin ? Atlas::chunksFor(2 * mesh.edges.size()) : 0);
}

double coarsenessFor(const Scene& scene, const Appearance& appearance, const std::vector<SeenPart>& parts,
                     Budget budget)
{
    for (double coarseness = 0; coarseness < budget.coarsest; coarseness = std::max(coarseness * 1.5, 0.3)) {
        std::size_t cost = 0;
        for (auto seen = parts.begin(); seen != parts.end() && cost <= budget.chunks; ++seen)
            cost += costOf(scene, *seen, levelOf(*seen, appearance.looks[seen->part], coarseness));
        if (cost <= budget.chunks)
            return coarseness;
    }
    return budget.coarsest;
}

void addChunks(std::vector<ChunkInstance>& list, Atlas::Chunks chunks, const Transform& map, Rgba colour)
{
    const auto row = [&](double Vec3::*axis) {
        return std::array{static_cast<float>(map.x.*axis), static_cast<float>(map.y.*axis),
                          static_cast<float>(map.z.*axis), static_cast<float>(map.origin.*axis)};
    };
    const std::array rows{row(&Vec3::x), row(&Vec3::y), row(&Vec3::z)};
    for (std::uint32_t i = 0; i < chunks.count; ++i)
        list.push_back({rows, colour, static_cast<float>(chunks.first + i)});
}

Rgba shaded(Rgba colour, double brightness, double opacity)
{
    const auto scaled = [](double value, double factor) { return static_cast<std::uint8_t>(value * factor); };
    return {scaled(colour.red, brightness), scaled(colour.green, brightness), scaled(colour.blue, brightness),
            scaled(255, std::clamp(opacity, 0.0, 1.0))};
}

void addPart(DrawList& list, Atlas& atlas, const Scene& scene, const Projector& projector, const SeenPart& seen,
             const Look& look)
{
    const Level level = levelOf(seen, look, list.coarseness);
    if (level == Level::Nothing)
        return;
    const Scene::Form& form = formAt(scene, seen.part, level);
    const Vec3 size = form.mesh->box.size();
    const Transform centred = scene.bodies[seen.part].placement * Transform{form.mesh->box.centre()};
    const Transform toEye = projector.toEye() * centred;
    const Rgba colour = look.isSelected ? selectionColour : look.colour;
    const bool isGlass = colour.alpha < 255;
    auto& faces = isGlass ? list.glassFaces : list.faces;

    if (form.mesh->triangles.empty() && form.mesh->edges.size() == 1 && !look.isSelected) {
        const auto end = [&](int i) {
            return scene.bodies[seen.part].placement.point(form.mesh->points[form.mesh->edges[0][i]]);
        };
        list.addLine(projector, end(0), end(1), shaded(colour, 0.7, 1));
    } else if (form.mesh->triangles.empty()) {
        addChunks(look.isSelected ? list.outlines : list.edges, atlas.edgesOf(form.mesh), toEye,
                  shaded(colour, look.isSelected ? 1 : 0.7, 1));
    } else if (level == Level::Line) {
        const Vec3 half = std::max({centred.x * size.x, centred.y * size.y, centred.z * size.z},
                                   [](Vec3 a, Vec3 b) { return dot(a, a) < dot(b, b); }) /
                          2;
        list.addLine(projector, centred.origin - half, centred.origin + half, shaded(colour, 0.8, isGlass ? 0.3 : 1));
    } else if (level == Level::Box) {
        const Vec3 solid = size + Vec3{0.1, 0.1, 0.1};
        addChunks(faces, Atlas::cube, {toEye.origin, toEye.x * solid.x, toEye.y * solid.y, toEye.z * solid.z}, colour);
    } else {
        addChunks(faces, atlas.facesOf(form.mesh), toEye, colour);
        const double strength =
            std::sqrt(std::clamp((seen.thickness - edgesBegin) / (edgesFull - edgesBegin), 0.0, 1.0));
        if (strength > 0)
            addChunks(list.edges, atlas.edgesOf(form.mesh), toEye,
                      shaded(colour, isGlass ? 0.7 : 0.2, strength * (isGlass ? 0.6 : 0.85)));
        if (look.isSelected || look.showsThrough)
            addChunks(list.outlines, atlas.edgesOf(form.mesh), toEye, shaded(colour, 0.9, look.showsThrough ? 1 : 0.4));
    }
}

std::vector<Index> pendingForms(const Scene& scene, const Appearance& appearance, const std::vector<SeenPart>& parts)
{
    // In pixels. On anything thinner, two meshes of one solid look alike.
    constexpr double leastThickness = 6;
    std::map<Index, double> sizes;
    for (const SeenPart& seen : parts) {
        const Index form = scene.bodies[seen.part].form;
        const double size = appearance.looks[seen.part].isSelected ? infinity : seen.thickness;
        if (scene.forms[form].pending && size >= leastThickness)
            sizes[form] = std::max(sizes[form], size);
    }
    std::vector<Index> forms;
    for (const auto& [form, size] : sizes)
        forms.push_back(form);
    std::ranges::stable_sort(forms, std::greater(), [&](Index form) { return sizes.at(form); });
    return forms;
}

} // namespace

void DrawList::addLine(const Projector& projector, Vec3 from, Vec3 to, Rgba colour)
{
    for (const Vec3 end : {from, to})
        lines.push_back(lineEnd(projector.toEye().point(end), colour));
}

DrawList listDrawing(const Scene& scene, const Appearance& appearance, const Projector& projector, Budget budget,
                     Atlas& atlas)
{
    const std::vector<SeenPart> parts = partsInView(scene, appearance, projector);
    DrawList list;
    list.pending = pendingForms(scene, appearance, parts);
    list.coarseness = coarsenessFor(scene, appearance, parts, budget);
    for (const SeenPart& seen : parts)
        addPart(list, atlas, scene, projector, seen, appearance.looks[seen.part]);
    return list;
}

} // namespace gusset::gui

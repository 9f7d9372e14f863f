#include "app/shell/issue_painter.h"

#include "core/geometry/kernel.h"
#include "core/geometry/moved_box.h"

#include <png.h>

namespace gusset {
namespace {

/// Red, green and blue, from 0 to 255.
using Tint = Vec3;
constexpr Tint paperTint{250, 250, 250};
constexpr Tint faintTint{170, 178, 188};
constexpr Tint lineTint{220, 0, 0};
constexpr std::array<Tint, 3> partTints{{{255, 160, 60}, {90, 160, 240}, {120, 200, 120}}};

/// A picture with the nearness of each pixel.
class Layer {
public:
    explicit Layer(const Issue::View& view)
        : toEye_(frameKeepingX(view.eye, view.direction, {0, 0, 1}).inverse()),
          focal_(IssuePainter::height / (2 * std::tan(view.angle / 2)))
    {
    }

    void drawMesh(const Mesh& mesh, const Transform& placement, Tint tint)
    {
        const Transform seen = toEye_ * placement;
        for (const auto& [a, b, c] : mesh.triangles) {
            const std::array corners{seen.point(mesh.points[a]), seen.point(mesh.points[b]),
                                     seen.point(mesh.points[c])};
            const Vec3 normal = cross(corners[1] - corners[0], corners[2] - corners[0]);
            const double light = 0.6 + 0.4 * std::abs(dot(normal, {-0.6, 0.3, 0.74})) / std::max(norm(normal), 1e-12);
            const std::vector<Vec3> front = pixelsOf(corners);
            for (std::size_t i = 2; i < front.size(); ++i)
                fill(front[0], front[i - 1], front[i], tint * light);
        }
    }

    /// Over everything.
    void drawLine(const std::array<Vec3, 2>& line)
    {
        const std::vector<Vec3> ends = pixelsOf(std::array{toEye_.point(line[0]), toEye_.point(line[1])});
        const Vec3 run = ends.size() < 2 ? Vec3() : Vec3{ends[1].x - ends[0].x, ends[1].y - ends[0].y, 0};
        if (norm(run) < 0.01)
            return;
        const Vec3 side = normalized(Vec3{-run.y, run.x, 0}) * 1.2;
        const Vec3 from{ends[0].x, ends[0].y, 1};
        fill(from - side, from + side, from + run + side, lineTint);
        fill(from - side, from + run + side, from + run - side, lineTint);
    }

    std::vector<double> nearness = std::vector<double>(std::size_t{IssuePainter::width} * IssuePainter::height);
    std::vector<Tint> tints = std::vector(nearness.size(), paperTint);

private:
    /// What is in front of the eye, as column, row and nearness. The eye looks along X.
    std::vector<Vec3> pixelsOf(std::span<const Vec3> corners) const
    {
        constexpr double nearest = 10;
        std::vector<Vec3> pixels;
        const auto add = [&](Vec3 p) {
            pixels.push_back({IssuePainter::width / 2.0 - focal_ * p.y / p.x,
                              IssuePainter::height / 2.0 - focal_ * p.z / p.x, 1 / p.x});
        };
        for (std::size_t i = 0; i < corners.size(); ++i) {
            const Vec3 from = corners[i];
            const Vec3 to = corners[(i + 1) % corners.size()];
            if (from.x > nearest)
                add(from);
            if ((from.x > nearest) != (to.x > nearest))
                add(from + (to - from) * ((nearest - from.x) / (to.x - from.x)));
        }
        return pixels;
    }

    void fill(Vec3 a, Vec3 b, Vec3 c, Tint tint)
    {
        const auto within = [](double value, int size) {
            return static_cast<int>(std::clamp(std::ceil(value), 0.0, 1.0 * size));
        };
        const int lastRow = within(std::max({a.y, b.y, c.y}), IssuePainter::height);
        for (int row = within(std::min({a.y, b.y, c.y}), IssuePainter::height); row < lastRow; ++row) {
            Vec3 left{infinity, 0, 0};
            Vec3 right{-infinity, 0, 0};
            for (const auto& [from, to] : {std::pair(a, b), {b, c}, {c, a}})
                if ((from.y <= row) != (to.y <= row)) {
                    const Vec3 met = from + (to - from) * ((row - from.y) / (to.y - from.y));
                    left = met.x < left.x ? met : left;
                    right = met.x > right.x ? met : right;
                }
            const int end = within(right.x, IssuePainter::width);
            for (int column = within(left.x, IssuePainter::width); column < end; ++column) {
                const std::size_t pixel = static_cast<std::size_t>(row) * IssuePainter::width + column;
                const double own = left.z + (right.z - left.z) * (column - left.x) / (right.x - left.x);
                if (own > nearness[pixel] * (1 + 1e-6))
                    std::tie(nearness[pixel], tints[pixel]) = std::pair(own, tint);
            }
        }
    }

    Transform toEye_;
    double focal_;
};

std::string pngOf(const std::vector<std::uint8_t>& rgb)
{
    png_image image{.version = PNG_IMAGE_VERSION,
                    .width = IssuePainter::width,
                    .height = IssuePainter::height,
                    .format = PNG_FORMAT_RGB,
                    .flags = PNG_IMAGE_FLAG_FAST};
    std::string bytes(2 * rgb.size(), '\0');
    png_alloc_size_t size = bytes.size();
    if (png_image_write_to_memory(&image, bytes.data(), &size, 0, rgb.data(), 0, nullptr) == 0)
        throw FileError(image.message);
    return bytes.substr(0, size);
}

} // namespace

IssuePainter::IssuePainter(const Model& model, Kernel& kernel, const Progress& progress) : model_(model)
{
    std::vector<Shape> shapes(model.parts.size());
    std::ranges::transform(model.parts, shapes.begin(), finishedShape);
    meshes_ = kernel.meshes(shapes, progress);
    std::vector<Box3> boxes(shapes.size());
    for (Index i = 0; i < boxes.size(); ++i)
        boxes[i] = boxOf(i);
    tree_ = BoxTree(boxes);
}

Box3 IssuePainter::boxOf(Index part) const
{
    return movedBox(meshes_[part]->box, model_.parts[part].placement);
}

Box3 IssuePainter::focusOf(const Issue& issue) const
{
    const Index first = issue.parts.empty() ? noIndex : issue.parts.front().part;
    Box3 box = issue.lines.empty() && issue.depth == 0 && first != noIndex ? boxOf(first) : Box3();
    for (const auto& [from, to] : issue.lines) {
        box.add(from);
        box.add(to);
    }
    if (box.isEmpty())
        box.add(issue.at.value_or(Vec3()));
    return box;
}

Issue::View IssuePainter::viewOf(const Issue& issue) const
{
    const Box3 focus = focusOf(issue);
    const Vec3 direction = normalized(Vec3{-0.5, 0.75, -0.45});
    constexpr double surroundings = 350;
    return {focus.centre() - direction * (1.3 * (norm(focus.size()) + surroundings)), direction, 0, pi / 4};
}

std::string IssuePainter::pictureOf(const Issue& issue, const Issue::View& view) const
{
    Layer around(view);
    Layer own(view);
    std::vector<Index> named;
    for (const Issue::Named& part : issue.parts)
        if (part.part != noIndex) {
            own.drawMesh(*meshes_[part.part], model_.parts[part.part].placement,
                         partTints.at(issue.at ? named.size() % partTints.size() : 0));
            named.push_back(part.part);
        }
    for (const auto& line : issue.lines)
        own.drawLine(line);
    const Vec3 centre = focusOf(issue).centre();
    tree_.search([&](const Box3& box) { return distanceTo(box, centre); }, norm(view.eye - centre) / 2,
                 [&](Index part) {
                     if (std::ranges::count(named, part) == 0)
                         around.drawMesh(*meshes_[part], model_.parts[part].placement, faintTint);
                 });
    std::vector<std::uint8_t> rgb;
    rgb.reserve(3 * own.tints.size());
    for (std::size_t i = 0; i < own.tints.size(); ++i) {
        const double veil = around.nearness[i] <= own.nearness[i] ? 0 : own.nearness[i] > 0 ? 0.2 : 0.5;
        const Tint tint = own.tints[i] * (1 - veil) + around.tints[i] * veil;
        for (const double channel : {tint.x, tint.y, tint.z})
            rgb.push_back(static_cast<std::uint8_t>(channel));
    }
    return pngOf(rgb);
}

} // namespace gusset

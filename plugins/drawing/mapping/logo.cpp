#include "plugins/drawing/mapping/logo.h"

#include "core/base/text.h"
#include "core/geometry/plane/clipping.h"

#include <QImage>

#include <map>

namespace gusset::drawing {
namespace {

/// In mm of paper.
constexpr double pixel = 0.08;
constexpr std::size_t mostInks = 6;

/// Red, green and blue from 0 to 1, as it looks on white paper.
Vec3 onWhite(QRgb rgb)
{
    const double opacity = qAlpha(rgb) / 255.0;
    return Vec3{1, 1, 1} * (1 - opacity) + Vec3{1.0 * qRed(rgb), 1.0 * qGreen(rgb), 1.0 * qBlue(rgb)} * (opacity / 255);
}

/// White, and then the commonest colours that differ clearly. The blends at the edges of shapes do not count.
std::vector<Vec3> inksOf(const QImage& image)
{
    std::map<std::array<long, 3>, std::pair<double, Vec3>> shades;
    for (int y = 1; y < image.height(); ++y)
        for (int x = 1; x < image.width(); ++x) {
            const Vec3 colour = onWhite(image.pixel(x, y));
            if (norm(colour - onWhite(image.pixel(x - 1, y))) + norm(colour - onWhite(image.pixel(x, y - 1))) > 0.1)
                continue;
            auto& [count, sum] =
                shades[{std::lround(colour.x * 7), std::lround(colour.y * 7), std::lround(colour.z * 7)}];
            count += 1;
            sum = sum + colour;
        }
    std::multimap<double, Vec3, std::greater<>> byCount;
    for (const auto& [key, shade] : shades)
        byCount.emplace(shade.first, shade.second / shade.first);
    std::vector<Vec3> inks{{1, 1, 1}};
    for (const auto& shade : byCount)
        if (inks.size() <= mostInks && shade.first > 20 &&
            std::ranges::all_of(inks, [&](Vec3 ink) { return norm(ink - shade.second) > 0.25; }))
            inks.push_back(shade.second);
    return inks;
}

/// Douglas and Peucker's way: keeps the corners after `first` and up to `last` that stand out by over a pixel.
void addSmoothed(const Loop& loop, std::size_t first, std::size_t last, Loop& smooth)
{
    const Vec2 from = loop[first].point;
    const Vec2 to = loop[last % loop.size()].point;
    std::size_t furthest = first;
    double most = pixel;
    for (std::size_t i = first + 1; i < last; ++i) {
        const Vec2 off = loop[i].point - from;
        if (const double distance = from == to ? norm(off) : std::abs(cross(normalized(to - from), off));
            distance > most)
            std::tie(furthest, most) = std::pair(i, distance);
    }
    if (furthest == first) {
        smooth.push_back({to});
        return;
    }
    addSmoothed(loop, first, furthest, smooth);
    addSmoothed(loop, furthest, last, smooth);
}

Loop smoothed(const Loop& loop)
{
    Loop smooth;
    addSmoothed(loop, 0, loop.size(), smooth);
    return smooth.size() > 2 ? smooth : loop;
}

} // namespace

std::vector<drafting::Area> traceLogo(const io::Input& picture, Vec2 room)
{
    const QImage given = QImage::fromData(QByteArrayView(picture.bytes()));
    if (given.isNull())
        throw FileError(tr("%1: this logo cannot be read. Save it as PNG or JPEG.", picture.name()));
    const QImage image = given
                             .scaled(static_cast<int>(room.x / pixel), static_cast<int>(room.y / pixel),
                                     Qt::KeepAspectRatio, Qt::SmoothTransformation)
                             .convertToFormat(QImage::Format_ARGB32);
    const std::vector<Vec3> inks = inksOf(image);
    const auto inkAt = [&](int x, int y) {
        const Vec3 colour = onWhite(image.pixel(x, y));
        return static_cast<std::size_t>(
            std::ranges::min_element(inks, {}, [&](Vec3 ink) { return norm(ink - colour); }) - inks.begin());
    };
    std::vector<Regions> runs(inks.size());
    const double top = (room.y + image.height() * pixel) / 2;
    for (int y = 0; y < image.height(); ++y)
        for (int x = 1, start = 0; x <= image.width(); ++x)
            if (x == image.width() || inkAt(x, y) != inkAt(start, y)) {
                runs[inkAt(start, y)].push_back(
                    rectangleOf({{start * pixel, top - (y + 1.05) * pixel}, {x * pixel, top - y * pixel}}));
                start = x;
            }
    std::vector<drafting::Area> areas;
    for (std::size_t i = 1; i < inks.size(); ++i)
        for (const Region& region : united(runs[i])) {
            if (areaOf({region}) < 6 * pixel * pixel)
                continue;
            Region smooth{smoothed(region.outer)};
            std::ranges::transform(region.holes, std::back_inserter(smooth.holes), smoothed);
            const auto [red, green, blue] = inks[i];
            areas.push_back(
                {.region = smooth,
                 .fill = Colour{static_cast<float>(red), static_cast<float>(green), static_cast<float>(blue)}});
        }
    if (areas.empty())
        throw FileError(tr("%1: this logo would be blank on white paper.", picture.name()));
    return areas;
}

} // namespace gusset::drawing

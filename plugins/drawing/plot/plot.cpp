#include "plugins/drawing/plot/plot.h"

#include "core/drafting/flatten.h"
#include "core/drafting/lettering.h"
#include "core/geometry/plane/contour.h"

#include <QString>

#include <charconv>
#include <map>
#include <utility>

namespace gusset::drawing {
namespace {

using namespace drafting;

constexpr double chordTolerance = 0.02;

bool facesUp(const Area& area)
{
    return cross(flat(area.frame.x), flat(area.frame.y)) > 1 - 1e-6;
}

Line lineThrough(const std::vector<Vec3>& points)
{
    Line line;
    for (const Vec3 point : points)
        line.push_back({flat(point)});
    return line;
}

/// Whether it leaves a mark that a format can hold.
bool isPlottable(const Graphic& graphic)
{
    if (const auto* stroke = std::get_if<Stroke>(&graphic.figure))
        return !std::holds_alternative<Path>(stroke->curve) ? std::get<Bezier>(stroke->curve).points.size() > 1
                                                            : std::get<Path>(stroke->curve).size() > 1;
    const auto* area = std::get_if<Area>(&graphic.figure);
    return area ? area->region.outer.size() > 1 : std::get<Text>(graphic.figure).style.height > 0;
}

} // namespace

std::vector<std::vector<Graphic>> plotOf(const DrawingDocument& document, const Sheet& sheet, bool isForCad)
{
    std::map<std::string_view, std::size_t> indices;
    for (const Layer& layer : document.layers)
        indices.emplace(layer.name, indices.size());
    std::vector<std::vector<Graphic>> layers(document.layers.size());
    for (const Graphic& graphic : sheet.graphics) {
        std::vector<Graphic>& plot = layers[indices.at(graphic.layer)];
        const auto* area = std::get_if<Area>(&graphic.figure);
        const auto* callout = std::get_if<Callout>(&graphic.figure);
        if (isForCad && ((area && area->tilings.empty() && facesUp(*area) && isPlottable(graphic)) ||
                         (callout && callout->measurement)))
            plot.push_back(graphic);
        else
            addPlain(graphic, plot);
    }
    return layers;
}

void addPlain(const Graphic& graphic, std::vector<Graphic>& plot)
{
    for (Graphic& piece : flatten({&graphic, 1})) {
        if (!isPlottable(piece))
            continue;
        if (const auto* text = std::get_if<Text>(&piece.figure))
            for (Text& line : linesOf(*text))
                plot.push_back({std::move(line)});
        else
            plot.push_back(std::move(piece));
    }
}

Line traceOf(const Stroke& stroke)
{
    const Path* path = std::get_if<Path>(&stroke.curve);
    const auto isLevel = [&](const PathPoint& next) {
        return std::abs(next.point.z - path->front().point.z) < 1e-3 &&
               (!next.via || std::abs(next.via->z - next.point.z) < 1e-3);
    };
    return path && std::ranges::all_of(*path, isLevel) ? lineOf(*path) : lineThrough(pointsOf(stroke, chordTolerance));
}

std::vector<Line> tracesOf(const Area& area)
{
    std::vector<Line> lines;
    if (facesUp(area))
        lines = rimsOf(std::array{transformed(area.region, {flat(area.frame.origin), flat(area.frame.x)})});
    else
        for (const std::vector<Vec3>& border : bordersOf(area, chordTolerance))
            lines.push_back(closed(lineThrough(border)));
    std::erase_if(lines, [](const Line& line) { return line.size() < 3; });
    return lines;
}

bool isClosed(const Line& line)
{
    return line.size() > 2 && norm(line.front().point - line.back().point) < 1e-6;
}

Vec2 directionOf(const Text& text)
{
    return norm(flat(text.frame.x)) > 1e-6 ? normalized(flat(text.frame.x)) : Vec2{1, 0};
}

Colour inkOf(const std::optional<Colour>& own, const Layer& layer)
{
    return own.value_or(layer.style.colour.value_or(Colour()));
}

std::uint32_t rgbOf(const Colour& colour)
{
    const auto byte = [](float share) {
        return static_cast<std::uint32_t>(std::lround(std::clamp(share, 0.F, 1.F) * 255));
    };
    return byte(colour.red) << 16 | byte(colour.green) << 8 | byte(colour.blue);
}

std::string decimal(double value, int places)
{
    constexpr double largest = 1e15;
    std::array<char, 48> buffer{};
    const double finite = std::isnan(value) ? 0 : std::clamp(value, -largest, largest);
    char* end =
        std::to_chars(buffer.data(), buffer.data() + buffer.size(), finite, std::chars_format::fixed, places).ptr;
    while (end[-1] == '0')
        --end;
    const std::string text(buffer.data(), end[-1] == '.' ? end - 1 : end);
    return text == "-0" ? "0" : text;
}

std::string hexadecimal(std::uint32_t value, std::size_t digits)
{
    std::string text;
    for (; value > 0 || text.size() < digits; value /= 16)
        text.insert(text.begin(), "0123456789ABCDEF"[value % 16]);
    return text;
}

std::u32string charactersOf(std::string_view text)
{
    std::u32string characters = QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size())).toStdU32String();
    for (char32_t& character : characters)
        if (character < ' ' || (character >= 0x7F && character < 0xA0))
            character = ' ';
        else if (QChar::isNonCharacter(character))
            character = QChar::ReplacementCharacter;
    return characters;
}

std::string utf8Of(std::u32string_view characters)
{
    return QString::fromUcs4(characters.data(), static_cast<qsizetype>(characters.size())).toStdString();
}

std::vector<Vec2> tiled(const std::vector<Vec2>& sizes)
{
    constexpr double withGap = 1.05;
    double area = 0;
    for (const Vec2 size : sizes)
        area += size.x * size.y;
    std::vector<Vec2> corners;
    Vec2 next;
    double rowHeight = 0;
    for (const Vec2 size : sizes) {
        if (next.x > std::sqrt(area))
            next = {0, next.y + std::exchange(rowHeight, 0) * withGap};
        corners.push_back(next);
        next.x += size.x * withGap;
        rowHeight = std::max(rowHeight, size.y);
    }
    return corners;
}

} // namespace gusset::drawing

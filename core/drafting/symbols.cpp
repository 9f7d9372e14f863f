#include "core/drafting/symbols.h"

#include "core/base/text.h"
#include "core/geometry/plane/contour.h"

namespace gusset::drafting {
namespace {

using Corners = std::vector<Vec2>;

struct Design {
    std::string_view name;
    std::vector<Corners> lines;
    double circleRadius = 0;
    /// Its first line, or else its circle.
    bool isFilled = false;
    std::string_view letters;
};

const std::vector<Design>& designs()
{
    constexpr double h = 0.5;
    constexpr double d = 0.354;
    constexpr double barb = 1.0 / 6;
    static const Corners arrow{{0, 0}, {-1, barb}, {-1, -barb}, {0, 0}};
    static const Corners box{{-h, -h}, {h, -h}, {h, h}, {-h, h}, {-h, -h}};
    static const Corners level{{-h, 0}, {h, 0}};
    static const Corners upright{{0, -h}, {0, h}};
    static const Corners rising{{-h, -h}, {h, h}};
    static const Corners falling{{-h, h}, {h, -h}};
    static const std::vector<Design> all{
        {"", {box, rising, falling}},
        {"asterisk", {level, upright, {{-d, -d}, {d, d}}, {{-d, d}, {d, -d}}}},
        {"circle", {}, h},
        {"dot", {}, 0.15, true},
        {"plus", {level, upright}},
        {"square", {box}},
        {"triangle", {{{-h, -0.289}, {h, -0.289}, {0, 0.577}, {-h, -0.289}}}},
        {"x", {rising, falling}},
        {"blanked arrow", {arrow}},
        {"blanked box", {box}},
        {"blanked dot", {}, h},
        {"dimension origin", {}, h},
        {"filled arrow", {arrow}, 0, true},
        {"filled box", {box}, 0, true},
        {"filled dot", {}, h, true},
        {"integral symbol", {{{-h, -h}, {-0.15, -0.42}, {0, 0}, {0.15, 0.42}, {h, h}}}},
        {"open arrow", {{{-1, barb}, {0, 0}, {-1, -barb}}}},
        {"slash", {rising}},
        {"unfilled arrow", {arrow}},
        {"arc length", {{{-h, 0}, {-d, d}, {0, h}, {d, d}, {h, 0}}}},
        {"conical taper", {{{-h, -0.25}, {h, 0}, {-h, 0.25}, {-h, -0.25}}, {{-0.7, 0}, {0.7, 0}}}},
        {"counterbore", {{{-h, d}, {-h, -d}, {h, -d}, {h, d}}}},
        {"countersink", {{{-h, d}, {0, -d}, {h, d}}}},
        {"depth", {{{-h, h}, {h, h}}, upright, {{-0.25, -0.1}, {0, -h}, {0.25, -0.1}}}},
        {"diameter", {rising}, 0.4},
        {"plus minus", {{{-d, 0.15}, {d, 0.15}}, {{0, -0.2}, {0, h}}, {{-d, -h}, {d, -h}}}},
        {"radius", {}, 0, false, "R"},
        {"slope", {{{h, -0.2}, {-h, -0.2}, {-h, 0.3}, {h, -0.2}}}},
        {"spherical diameter", {}, 0, false, "SØ"},
        {"spherical radius", {}, 0, false, "SR"},
    };
    return all;
}

Path circlePath(double radius)
{
    return {{{radius, 0, 0}}, {{-radius, 0, 0}, Vec3{0, radius, 0}}, {{radius, 0, 0}, Vec3{0, -radius, 0}}};
}

Loop filledLoopOf(const Design& design)
{
    if (design.lines.empty())
        return circleLoop({}, design.circleRadius);
    Loop loop;
    for (const Vec2 corner : design.lines.front())
        loop.push_back({corner});
    return loop;
}

} // namespace

std::vector<Graphic> predefinedSymbol(std::string_view name, const std::optional<Colour>& colour)
{
    const auto found = std::ranges::find(designs(), lowerCase(trimmed(name)), &Design::name);
    const Design& design = found == designs().end() ? designs().front() : *found;
    if (design.isFilled)
        return {{Area{.region = makeRegion(filledLoopOf(design)), .fill = colour.value_or(Colour())}}};

    std::vector<Graphic> graphics;
    for (const Corners& corners : design.lines) {
        Path path;
        for (const Vec2 corner : corners)
            path.push_back({lifted(corner)});
        graphics.push_back({Stroke{std::move(path), {colour}}});
    }
    if (design.circleRadius > 0)
        graphics.push_back({Stroke{circlePath(design.circleRadius), {colour}}});
    if (!design.letters.empty())
        graphics.push_back({Text{.text = std::string(design.letters),
                                 .across = Text::Across::Centre,
                                 .upright = Text::Upright::Middle,
                                 .style = {.height = 1, .colour = colour}}});
    return graphics;
}

} // namespace gusset::drafting

#include "core/drafting/flatten.h"
#include "core/drafting/lettering.h"
#include "core/geometry/plane/outline.h"

#include <gtest/gtest.h>

namespace gusset::drafting {
namespace {

Loop square(double from, double to)
{
    return {{{from, from}}, {{to, from}}, {{to, to}}, {{from, to}}};
}

std::vector<Graphic> flat(Graphic graphic)
{
    return flatten({&graphic, 1});
}

double strokeLength(const std::vector<Graphic>& graphics)
{
    double length = 0;
    for (const Graphic& graphic : graphics) {
        const std::vector<Vec3> points = pointsOf(std::get<Stroke>(graphic.figure), 1e-4);
        for (std::size_t i = 1; i < points.size(); ++i)
            length += norm(points[i] - points[i - 1]);
    }
    return length;
}

TEST(Drafting, HatchLinesAreAsLongAsTheAreaOverTheirSpacing)
{
    const Area area{.region = makeRegion(circleLoop({50, 50}, 100), {square(0, 100)}),
                    .hatches = {{.angle = pi / 4, .spacing = 0.5}}};
    EXPECT_NEAR(strokeLength(flat({area})) * 0.5 / (pi * 100 * 100 - 100 * 100), 1, 0.005);
}

TEST(Drafting, APatternTooFineToDrawIsATint)
{
    for (const double spacing : {1e-6, 0.0}) {
        const auto pieces = flat({Area{.region = {square(0, 100)}, .hatches = {{.spacing = spacing}}}});
        ASSERT_EQ(pieces.size(), 1U);
        EXPECT_LT(std::get<Area>(pieces.front().figure).fill->opacity, 1);
    }
}

TEST(Drafting, TilesEndAtTheBorder)
{
    // Crosses 4 wide at every 10, whose outermost ones stand on the border's lines.
    const Symbol plus{"plus", {{}, {4, 0, 0}, {0, 4, 0}}};
    const Area area{.region = {square(-1, 21)}, .tilings = {{{10, 0}, {0, 10}, {plus}}}};
    EXPECT_NEAR(strokeLength(flat({area})), 2 * 3 * (3 + 4 + 3), 1e-9);
}

TEST(Drafting, ARationalBezierCurveIsAQuarterCircle)
{
    const Stroke quarter{Bezier{{{10, 0, 0}, {10, 10, 0}, {0, 10, 0}}, {1, std::sqrt(0.5), 1}}};
    for (const Vec3 point : pointsOf(quarter, 0.01))
        EXPECT_NEAR(norm(point), 10, 1e-9);
    EXPECT_NEAR(strokeLength({{quarter}}), 5 * pi, 1e-3);
}

TEST(Drafting, ASymbolTakesItsFrame)
{
    const Box3 arrow = boundsOf({Symbol{"Filled Arrow", {{5, 5, 0}, {0, 3, 0}, {-3, 0, 0}}}});
    EXPECT_NEAR(norm(arrow.min - Vec3{4.5, 2, 0}) + norm(arrow.max - Vec3{5.5, 5, 0}), 0, 1e-9);
    // Ramanujan's perimeter of an ellipse with the semi-axes 2 and 1.
    EXPECT_NEAR(strokeLength(flat({Symbol{"circle", {{}, {4, 0, 0}, {0, 2, 0}}}})), pi * (9 - std::sqrt(35.0)), 0.02);
}

TEST(Drafting, TextIsPlacedByItsAlignment)
{
    // Helvetica's digits are 0.556 em wide, and its capitals 0.718 em high.
    const Text text{
        .text = "1234\n5", .across = Text::Across::Right, .upright = Text::Upright::Top, .style = {.height = 7.18}};
    EXPECT_NEAR(boxOf(text).min.x, -4 * 5.56, 1e-9);
    EXPECT_NEAR(boxOf(text).max.y, 0, 1e-9);
    EXPECT_NEAR(linesOf(text).at(1).frame.origin.y, -7.18 * (1 + linePitch), 1e-9);
    const Graphic doubled = transformed({text}, {{}, {2, 0, 0}, {0, 2, 0}, {0, 0, 2}});
    EXPECT_NEAR(boundsOf(doubled).min.x, -8 * 5.56, 1e-9);
}

} // namespace
} // namespace gusset::drafting

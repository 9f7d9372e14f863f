#include "app/gui/scene/sketch_list.h"
#include "core/model/model.h"

#include <gtest/gtest.h>

namespace gusset::gui {
namespace {

using namespace drafting;

constexpr Rgba white = rgb(0xffffff);
constexpr Rgba black = rgb(0x000000);

Graphic line(Vec3 from, Vec3 to, const LineStyle& style = {}, const std::string& layer = {})
{
    return {Stroke{Path{{from}, {to}}, style}, layer};
}

/// One annotation for each graphic, seen from above at one pixel to ten millimetres.
struct Drawn {
    std::shared_ptr<const Sketch> sketch;
    SketchLook look;
    Camera camera{{}, {0, pi / 2}, 6000, false, {800, 600}};

    explicit Drawn(const std::vector<Graphic>& graphics, const std::vector<Layer>& layers = {})
    {
        Model model;
        model.layers = layers;
        for (const Graphic& graphic : graphics)
            model.annotations.emplace_back().graphics = {graphic};
        sketch = sketchOf(model, {});
        look = {std::vector(sketch->layers.size(), true), std::vector(graphics.size(), true),
                std::vector(graphics.size(), false)};
    }

    DrawList list() const
    {
        DrawList drawing;
        listSketch(drawing, *sketch, look, Projector(camera), {1'000'000}, {white, black});
        return drawing;
    }
};

Vec3 pointOf(const LineEnd& end)
{
    return {end.point[0], end.point[1], end.point[2]};
}

double lengthOf(const std::vector<LineEnd>& ends)
{
    double length = 0;
    for (std::size_t i = 0; i < ends.size(); i += 2)
        length += norm(pointOf(ends[i + 1]) - pointOf(ends[i]));
    return length;
}

double areaOf(const std::vector<LineEnd>& corners)
{
    double area = 0;
    for (std::size_t i = 0; i < corners.size(); i += 3) {
        const Vec3 first = pointOf(corners[i]);
        area += norm(cross(pointOf(corners[i + 1]) - first, pointOf(corners[i + 2]) - first)) / 2;
    }
    return area;
}

TEST(Sketch, DashesAndWidthsAreTrueToScale)
{
    const DrawList dashed = Drawn({line({}, {2000, 0, 0}, {.dashes = {150, 50}})}).list();
    EXPECT_EQ(dashed.hairlines.size(), 2 * 10);
    EXPECT_NEAR(lengthOf(dashed.hairlines), 10 * 150, 0.1);
    const DrawList wide = Drawn({line({}, {2000, 0, 0}, {.width = 40, .dashes = {150, 50}})}).list();
    EXPECT_NEAR(areaOf(wide.inks), 10 * 150 * 40, 5);
}

TEST(Sketch, AFillAndItsHatchSpareTheHole)
{
    const Region frame{{{{0, 0}}, {{1000, 0}}, {{1000, 1000}}, {{0, 1000}}},
                       {{{{200, 200}}, {{200, 600}}, {{700, 600}}, {{700, 200}}}}};
    const Area area{.region = frame, .fill = Colour{1, 0, 0}, .hatches = {{.spacing = 100, .start = {0, 50}}}};
    const DrawList list = Drawn({{area}}).list();
    EXPECT_NEAR(areaOf(list.fills), 1000 * 1000 - 500 * 400, 1);
    EXPECT_EQ(list.fills.front().colour, rgb(0xff0000));
    EXPECT_NEAR(lengthOf(list.hairlines), 10 * 1000 - 4 * 500, 0.1);
}

TEST(Sketch, ALayerLendsItsColourAndCanBeSwitchedOff)
{
    Drawn drawn({line({}, {1000, 0, 0}, {}, "Blue"), line({}, {0, 300, 0}, {.colour = Colour{1, 1, 1}})},
                {{.name = "Blue", .style = {.colour = Colour{0, 0, 1}}}});
    EXPECT_EQ(drawn.list().hairlines.front().colour, rgb(0x0000ff));
    drawn.look.layers[0] = false;
    EXPECT_NEAR(lengthOf(drawn.list().hairlines), 300, 0.1);
    // White would vanish on the paper.
    EXPECT_EQ(drawn.list().hairlines.front().colour, black);
}

TEST(Sketch, IsPickedNearItsLines)
{
    const Drawn drawn({line({}, {1000, 0, 0}), line({0, 500, 0}, {1000, 500, 0})});
    const auto pickAt = [&](Vec3 point) {
        return pickSketch(*drawn.sketch, drawn.look, drawn.camera, *Projector(drawn.camera).pixelOf(point)).annotation;
    };
    EXPECT_EQ(pickAt({400, 520, 0}), 1);
    EXPECT_EQ(pickAt({400, 250, 0}), noIndex);
}

TEST(Sketch, AnElevationIsFacedFromWhereItsTextReads)
{
    const Drawn drawn({{Text{"A", frameKeepingZ({}, {1, 0, 0}, {0, 1, 0})}}});
    const Camera camera{.bearing = squareOn(*drawn.sketch, drawn.look).value()};
    EXPECT_LT(norm(camera.frame().x - Vec3{0, 1, 0}), 1e-9);
}

TEST(Sketch, AbsurdFiguresCostNoOthersAndNoTime)
{
    const Drawn drawn({line({}, {1e300, 0, 0}), line({}, {1e9, 0, 0}, {.dashes = {1e-9, 1e-9}}),
                       line({}, {0, 100, 0}, {.width = std::nan(""), .dashes = {-1, infinity}})});
    EXPECT_EQ(drawn.sketch->faulty, std::vector<Index>{0});
    // Half the view's width, and the short line.
    EXPECT_NEAR(lengthOf(drawn.list().hairlines), 4000 + 100, 1);
}

} // namespace
} // namespace gusset::gui

#include "core/geometry/kernel.h"
#include "core/steel/machining/marking.h"

#include <gtest/gtest.h>

namespace gusset::machining {
namespace {

const Workpiece beam{StockKind::I, 2000, 300, 150, 10, 8, 15};

Mesh blockOf(const Box3& box)
{
    const Shape block =
        makeShape(Extrusion{gusset::profileOf(rectangleOf({{box.min.x, box.min.y}, {box.max.x, box.max.y}})),
                            {{0, 0, box.min.z}},
                            box.size().z});
    return *Kernel(1).mesh(block);
}

TEST(Scribes, GoRoundAFittingOnTheFaceThatItTouches)
{
    // A stiffener behind the web, which lies from Z = 71 to 79.
    const std::vector<Scribe> behind = scribesFor(beam, blockOf({{500, 30, 0}, {512, 270, 71}}), {});
    ASSERT_EQ(behind.size(), 1);
    EXPECT_EQ(behind[0].face, Face::Back);
    const Box2 box = boundsOf(Regions{{behind[0].line}});
    EXPECT_LT(norm(box.min - Vec2{500, 30}) + norm(box.max - Vec2{512, 270}), 1e-3);

    // A cleat that stands out over the top flange's edge.
    const std::vector<Scribe> above = scribesFor(beam, blockOf({{900, 300, 100}, {1000, 380, 190}}), {});
    ASSERT_EQ(above.size(), 1);
    EXPECT_EQ(above[0].face, Face::Top);
    EXPECT_NEAR(areaOf(Regions{{above[0].line}}), 100 * 50, 1e-2);
    EXPECT_TRUE(scribesFor(beam, blockOf({{900, 310, 0}, {1000, 380, 100}}), {}).empty());
}

TEST(Stamps, KeepClearOfHolesOrAreLeftOut)
{
    Workpiece plate{StockKind::Plate, 120, 40, 10, 0, 10};
    plate.bores = {{.at = {25, 20}, .diameter = 30}};
    const Stamp stamp = stampFor(plate, "P12").value();
    EXPECT_GT(stamp.at.x, 40);
    EXPECT_LT(stamp.at.x + 3 * stamp.height, 120);
    plate.length = 50;
    EXPECT_FALSE(stampFor(plate, "P12"));
}

} // namespace
} // namespace gusset::machining

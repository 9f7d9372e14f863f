#include "tests/core/geometry/random_shapes.h"

#include "core/geometry/path.h"
#include "core/geometry/plane/outline.h"
#include "tests/core/geometry/solids.h"

#include <gtest/gtest.h>

namespace gusset::test {

double Dice::spoilt(double value)
{
    constexpr std::array factors{0.0,
                                 -1.0,
                                 1e-9,
                                 1e-5,
                                 1e-3,
                                 1e3,
                                 1e6,
                                 1e10,
                                 1e20,
                                 1e150,
                                 1e300,
                                 infinity,
                                 std::numeric_limits<double>::quiet_NaN()};
    return absurdity_ > 0 && upTo(absurdity_ - 1) == 0 ? value * factors.at(upTo(factors.size() - 1)) : value;
}

Transform Dice::frame(double distance)
{
    const std::array vectors{vector(distance), vector(1), vector(1)};
    return frameKeepingZ(vectors[0], vectors[1], vectors[2]);
}

Section Dice::section()
{
    const double radius = onGrid(0, 1);
    const double depth = spoilt(200);
    const double wall = spoilt(10);
    const std::array<Section, 11> sections{ISection{depth, 100, 20, wall, radius},
                                           Channel{depth, 100, wall, 20, radius},
                                           Channel{depth, 100, wall, 20, radius, radius / 2, 0.08},
                                           Angle{depth, 100, wall, radius, radius / 2},
                                           Tee{depth, 100, 20, wall, radius},
                                           Zed{depth, 60, 20, wall, radius},
                                           LippedChannel{depth, 100, wall / 4, 30, radius / 2},
                                           Tube{depth, 100, wall, 2 * radius, radius},
                                           Bar{depth, 100},
                                           Pipe{0.3 * depth, wall},
                                           Round{depth / 4}};
    return sections.at(upTo(sections.size() - 1));
}

unsigned firstSeed(unsigned count)
{
    return count * static_cast<unsigned>(GTEST_FLAG_GET(random_seed));
}

Shape gridBlock(Dice& dice)
{
    const Vec3 corner{dice.onGrid(-7, 3), dice.onGrid(-12, 8), dice.onGrid(-2, 25)};
    const Vec3 opposite = corner + Vec3{dice.onGrid(1, 12), dice.onGrid(1, 12), dice.onGrid(1, 12)};
    return dice.upTo(3) == 0 ? makeShape(blockFaces(corner, opposite)) : block(corner, opposite);
}

Shape hole(Dice& dice)
{
    const Vec3 at{dice.onGrid(-4, 4), dice.onGrid(-8, 8), dice.onGrid(1, 29)};
    const Vec3 way = dice.upTo(1) == 0 ? Vec3{dice.onGrid(6, 12), 0, 0} : Vec3{0, dice.onGrid(6, 20), 0};
    return rod(at - way, at + way, dice.between(6, 14));
}

Shape cope(Dice& dice)
{
    const Vec2 corner{dice.onGrid(4, 12), dice.onGrid(5, 9)};
    const Loop outline = roundedLoop({{{0, corner.y}}, {corner, 12}, {{corner.x, 100}}, {{0, 100}}});
    return prism(makeRegion(outline), 200, {{100, 0, 0}, {0, 0, 1}, {0, 1, 0}, {-1, 0, 0}});
}

Shape clip(Dice& dice)
{
    HalfSpace clip{{0, 0, dice.onGrid(20, 30)}, normalized(Vec3{dice.onGrid(-1, 1), dice.onGrid(-1, 1), 10})};
    if (dice.upTo(1) == 0)
        clip.boundary = {profileOf(Bar{dice.onGrid(2, 12) * 2, 100}), {{dice.onGrid(-5, 5), dice.onGrid(-9, 9), 0}}};
    return makeShape(clip);
}

Shape notchedBlock(Dice& dice)
{
    const Shape whole = gridBlock(dice);
    return subtract(whole, {gridBlock(dice), hole(dice)});
}

Shape slantingPrism(Dice& dice)
{
    const Transform frame = Transform{{0, 0, 150}} * dice.frame(100);
    return prism(dice.section(), 150, frame);
}

Shape cutMember(Dice& dice, const std::vector<Draw>& kinds)
{
    const Transform frame = dice.upTo(1) == 0 ? Transform{} : dice.frame(1e5);
    const Shape base =
        dice.upTo(7) == 0 ? makeShape(blockFaces({-50, -100, 0}, {50, 100, 300})) : prism(dice.section(), 300);
    std::vector<Shape> tools(1 + dice.upTo(3));
    for (Shape& tool : tools)
        tool = placed(kinds[dice.upTo(static_cast<int>(kinds.size()) - 1)](dice), frame);
    return subtract(placed(base, frame), tools);
}

Shape extrusion(Dice& dice)
{
    Extrusion extrusion{profileOf(dice.section()), dice.frame(1e6), dice.between(1, 9000)};
    extrusion.direction = normalized(dice.vector(0.5) + Vec3{0, 0, dice.upTo(1) == 0 ? 1.0 : -1.0});
    return makeShape(extrusion);
}

Shape revolution(Dice& dice)
{
    const Placement2 placement{{dice.upTo(1) == 0 ? 150.0 : -150.0, dice.between(-99, 99)}};
    return makeShape(
        Revolution{profileOf(dice.section(), {}, placement), dice.frame(1e6), {}, {0, 1, 0}, dice.between(-2, 2)});
}

Shape sweep(Dice& dice)
{
    Path path{{dice.vector(1e5)}};
    for (int i = dice.upTo(2); i >= 0; --i) {
        const Vec3 from = path.back().point;
        const Vec3 to = from + Vec3{1200, 0, 0} + dice.vector(400);
        path.push_back({to, dice.upTo(2) == 0 ? std::optional((from + to) / 2 + dice.vector(80)) : std::nullopt});
    }
    return makeShape(Sweep{profileOf(dice.section(), {}, {{dice.between(-40, 40), 0}}), path, dice.vector(1)});
}

Shape bentBar(Dice& dice)
{
    const auto rounded = [](Vec3 p) {
        return Vec3{std::round(p.x * 100), std::round(p.y * 100), std::round(p.z * 100)} / 100;
    };
    Transform frame = dice.frame(1e4);
    Path path{{rounded(frame.origin)}};
    for (int i = dice.upTo(2); i >= 0; --i) {
        frame = frame * Transform{{0, 0, dice.onGrid(0, 30)}} * rotation({0, 0, 1}, dice.between(0, 2 * pi));
        path.push_back({rounded(frame.origin)});
        const Turn bend{frame.point({dice.onGrid(2, 6), 0, 0}), frame.y, dice.between(0.3, pi)};
        path.push_back({rounded(bend.part(1).point(frame.origin)), rounded(bend.part(0.5).point(frame.origin))});
        frame = bend.part(1) * frame;
    }
    return makeShape(Sweep{profileOf(Round{8}), path});
}

Shape slightArc(Dice& dice)
{
    const double span = dice.between(2000, 30000);
    const double rise = 0.3 * std::pow(200, dice.between(0, 1));
    const Transform frame = dice.frame(1e5);
    const int kind = dice.upTo(2);
    if (kind == 0) {
        const double bulge = (dice.upTo(1) == 0 ? 2 : -2) * rise / span;
        return prism(makeRegion({{{0, 0}}, {{span, 0}}, {{span, 200}, bulge}, {{0, 200}}}), 10, frame);
    }
    if (kind == 1) {
        const Path path{{frame.origin}, {frame.point({span, 0, 0}), frame.point({span / 2, rise, 0})}};
        return makeShape(Sweep{profileOf(dice.section()), path, frame.z});
    }
    const double radius = span * span / (8 * rise);
    return makeShape(Revolution{profileOf(dice.section()), frame, {0, radius, 0}, {1, 0, 0}, span / radius});
}

Shape tightArc(Dice& dice)
{
    if (dice.upTo(1) == 0) {
        const double fillet = dice.between(0.2, 2);
        const Loop outline = roundedLoop({{{0, 0}, fillet}, {{40, 0}}, {{40, 30}, fillet}, {{0, 30}}});
        return subtract(prism(makeRegion(outline), 3), {rod({20, 15, -1}, {20, 15, 4}, dice.between(0.5, 2))});
    }
    const double radius = dice.between(3, 20);
    const Turn bend{{radius * dice.between(1.05, 2), 0, 100}, {0, 1, 0}, dice.between(0.5, pi)};
    const Path path{{{}}, {{0, 0, 100}}, {bend.part(1).point({0, 0, 100}), bend.part(0.5).point({0, 0, 100})}};
    return makeShape(
        Sweep{profileOf(dice.upTo(1) == 0 ? Section(Round{radius}) : Bar{radius, radius}), path, {1, 0, 0}});
}

std::pair<Shape, Shape> nearFlushCut(Dice& dice)
{
    const Vec3 size{dice.between(300, 3000), dice.between(100, 300), dice.between(10, 40)};
    const Vec3 corner{size.x * dice.between(0.2, 0.8), dice.upTo(1) == 0 ? 0 : size.y / 2, 0};
    const Shape base = block({}, size);
    const Vec3 from = corner + dice.vector(0.015);
    const Vec3 to = size + dice.vector(0.015);
    Faces faces = blockFaces(from, to);
    // One upright edge moves, so that a side closes in on the block's like a wedge.
    if (const double aside = dice.between(-0.005, 0.005); dice.upTo(1) == 0)
        for (const std::size_t i : {0, 4})
            faces.points[i].y += aside * (from.y * aside > 0 ? 0 : 1);
    return {subtract(base, {block(corner, size)}),
            subtract(base, {dice.upTo(1) == 0 ? makeShape(faces) : block(from, to)})};
}

Shape slot(Dice& dice)
{
    const Vec3 at{-100, dice.onGrid(-8, 8), dice.onGrid(1, 29)};
    const double radius = dice.between(6, 14);
    const Bar outline{2 * radius, 2 * radius + dice.onGrid(1, 4), radius};
    const Transform turn = rotation({0, 0, 1}, dice.upTo(3) * pi / 4);
    return prism(outline, dice.onGrid(10, 20), frameKeepingZ(at, {1, 0, 0}, {0, 0, 1}) * turn);
}

Shape mitre(Dice& dice)
{
    const double side = dice.upTo(1) == 0 ? 1 : -1;
    const Vec3 point{0, dice.onGrid(-1, 1) * 10, 150 + side * dice.onGrid(10, 15)};
    return makeShape(HalfSpace{point, normalized(Vec3{dice.between(-1, 1), dice.onGrid(-1, 1) / 10, side})});
}

Shape drilledPlate(Dice& dice)
{
    const int corners = 4 + dice.upTo(4);
    std::vector<RoundedCorner> outline;
    for (int i = 0; i < corners; ++i) {
        const Vec2 way{std::cos(2 * pi * i / corners), std::sin(2 * pi * i / corners)};
        outline.push_back({way * dice.onGrid(10, 25), dice.onGrid(0, 2)});
    }
    const double thickness = dice.between(3, 40);
    std::vector<Shape> tools(1 + dice.upTo(7));
    for (Shape& tool : tools) {
        const double overshoot = dice.onGrid(0, 1);
        const Vec3 at{dice.onGrid(-12, 12), dice.onGrid(-12, 12), -overshoot};
        const Section form = dice.upTo(2) == 0 ? Section(Bar{22, 48, 11}) : Round{dice.between(6, 14)};
        tool = prism(form, thickness + 2 * overshoot, {at});
    }
    return subtract(prism(makeRegion(roundedLoop(outline)), thickness), tools);
}

} // namespace gusset::test

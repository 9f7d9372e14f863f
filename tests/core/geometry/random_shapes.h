#pragma once

#include "core/model/shape.h"

#include <functional>
#include <random>

// Shapes drawn from seeds, the same on every platform.
namespace gusset::test {

class Dice {
public:
    /// One length in `absurdity` is zero, tiny, huge or no number; none for 0.
    explicit Dice(unsigned seed, int absurdity = 0) : engine_(seed), absurdity_(absurdity) {}

    int upTo(int most) { return static_cast<int>(engine_() % static_cast<unsigned>(most + 1)); }
    double between(double least, double most) { return spoilt(least + (most - least) * upTo(1'000'000) / 1e6); }
    /// From few values, so that faces are often flush and edges often meet.
    double onGrid(int least, int most) { return spoilt(10.0 * (least + upTo(most - least))); }
    Vec3 vector(double size) { return {between(-size, size), between(-size, size), between(-size, size)}; }
    Transform frame(double distance);
    /// About 200 deep and 100 wide, with most of its faces on the grid.
    Section section();

private:
    double spoilt(double value);

    std::mt19937 engine_;
    int absurdity_;
};

using Draw = std::function<Shape(Dice&)>;

/// The first seed of a test that draws `count` shapes: 0, unless --gtest_random_seed asks for other shapes.
unsigned firstSeed(unsigned count);

Shape extrusion(Dice& dice);
Shape revolution(Dice& dice);
Shape sweep(Dice& dice);
/// As files have it: rounded to hundredths, so that its arcs are not quite tangent.
Shape bentBar(Dice& dice);
/// A plate's edge or a member's axis, up to 30 m long, that rises by 0.3 to 60 mm.
Shape slightArc(Dice& dice);
/// A bar that is bent about little more than its own radius, or a plate with the smallest of fillets and holes.
Shape tightArc(Dice& dice);
/// A block with a corner cut off flush, and the same with a cutter whose faces are up to 0.015 mm out.
std::pair<Shape, Shape> nearFlushCut(Dice& dice);
/// A polygon with rounded corners, less round holes and slots.
Shape drilledPlate(Dice& dice);

/// A member 300 long, less one to four tools of these kinds.
Shape cutMember(Dice& dice, const std::vector<Draw>& kinds);
Shape gridBlock(Dice& dice);
Shape notchedBlock(Dice& dice);
Shape slantingPrism(Dice& dice);
Shape hole(Dice& dice);
Shape slot(Dice& dice);
Shape cope(Dice& dice);
Shape clip(Dice& dice);
Shape mitre(Dice& dice);

} // namespace gusset::test

#include "core/steel/bolts/bores.h"

#include "core/base/text.h"
#include "core/geometry/solid/body.h"
#include "core/geometry/solid/operands.h"
#include "core/model/guid.h"
#include "core/model/unit_sizes.h"
#include "core/steel/cutting/cutouts.h"

#include <map>

namespace gusset::bolts {
namespace {

using cutting::Span;

/// In mm: holes nearer than this are one.
constexpr double samePlace = 0.5;

/// The round metric or inch size that it is within a file's rounding, or else hundredths.
double tidied(double size)
{
    const double metric = std::remainder(size, 0.5);
    const double imperial = std::remainder(size, inch / 64);
    const double step = std::abs(metric) <= std::abs(imperial) + 1e-3 ? 0.5 : inch / 64;
    const double grid = std::abs(std::remainder(size, step)) < (step == 0.5 ? 0.021 : 0.004) ? step : 0.01;
    return std::round(size / grid) * grid + 0.0;
}

Vec3 tidied(Vec3 direction)
{
    const auto tidy = [](double share) { return std::abs(share) < 1e-3 ? 0 : std::round(share * 1e5) / 1e5; };
    return normalized(Vec3{tidy(direction.x), tidy(direction.y), tidy(direction.z)});
}

/// A hole begins at the face that is nearer to the outside of its part.
bool beginsAtFarFace(const Ply& ply, const Transform& shank, const Box3& box)
{
    if (ply.hole.length() < ply.wall.length())
        return ply.hole.from > ply.wall.from && ply.hole.to == ply.wall.to;
    const Span extent = cutting::extentAlong(box, shank.origin, shank.x);
    const double lead = (ply.wall.from - extent.from) - (extent.to - ply.wall.to);
    return std::abs(lead) > samePlace ? lead > 0 : !isBackwards(shank.x);
}

/// What is left of the head's cone at this ply's face, if it is wider than the hole there.
std::optional<cutting::Countersink> countersinkIn(const Passage& passage, const Ply& ply)
{
    const Shank& shank = *passage.shank;
    std::optional<cutting::Countersink> cone = shank.countersink;
    if (!cone)
        return std::nullopt;
    const double top = shank.isConeDrawn ? shank.grip.from : passage.solid.front().wall.from;
    cone->depth = tidied(cone->depth - (ply.wall.from - top));
    return cone->topRadius() > shank.hole / 2 + samePlace ? cone : std::nullopt;
}

Vec2 slotIn(const Shank& shank, const Ply& ply)
{
    const auto covers = [&](const Span& span) { return cutting::overlap(span, ply.hole) > ply.hole.length() / 2; };
    return shank.slotted.empty() || std::ranges::any_of(shank.slotted, covers) ? shank.slot : Vec2{};
}

Vec3 mouthOf(const Holes& holes)
{
    return holes.frame.point({0, holes.layout.front().x, holes.layout.front().y});
}

Vec3 middleOf(const PlyHole& bore)
{
    return mouthOf(bore.holes) + bore.holes.frame.x * (bore.holes.depth / 2);
}

void dropDoubles(std::vector<PlyHole>& bores)
{
    std::ranges::stable_sort(bores, std::greater(), [](const PlyHole& bore) {
        return std::tuple(bore.holes.height, bore.holes.length, bore.holes.countersinkDepth);
    });
    std::multimap<double, Vec3> taken;
    std::erase_if(bores, [&](const PlyHole& bore) {
        const Vec3 middle = middleOf(bore);
        const double key = sortKeyOf(middle);
        const bool isTaken = std::any_of(taken.lower_bound(key - samePlace), taken.upper_bound(key + samePlace),
                                         [&](const auto& known) { return norm(known.second - middle) < samePlace; });
        taken.emplace(key, middle);
        return isTaken;
    });
}

/// Equal for holes that can share a layout.
auto kindOf(const Holes& holes)
{
    const auto& [origin, x, y, z] = holes.frame;
    return std::array{x.x,
                      x.y,
                      x.z,
                      y.x,
                      y.y,
                      y.z,
                      origin.x,
                      origin.y,
                      origin.z,
                      holes.depth,
                      holes.height,
                      holes.length,
                      holes.radius,
                      holes.countersinkDepth,
                      holes.countersinkAngle};
}

Feature featureOf(std::span<const PlyHole> like, const Shape& body, cutting::Driller& driller)
{
    Holes holes = like.front().holes;
    const Vec2 first = holes.layout.front();
    holes.frame.origin = mouthOf(holes);
    holes.layout.clear();
    for (const PlyHole& bore : like)
        holes.layout.push_back(bore.holes.layout.front() - first);

    Shape tool = driller.drill({holes, std::vector<double>(like.size())}, body).tool;
    if (const auto& cone = like.front().countersink) {
        std::vector<Shape> tools;
        for (const Placed& hole : membersOf({tool}))
            tools.push_back(hole.shape);
        for (const Vec2 at : holes.layout)
            tools.push_back(cone->toolAt(holes.frame * Transform{{0, at.x, at.y}}));
        tool = together(tools);
    }
    return {{.name = kindName(holes), .description = std::string(cutting::derivedHoles), .source = like.front().source},
            holes,
            tool};
}

} // namespace

PlyHole boreFor(const Model& model, const Passage& passage, const Ply& ply, cutting::Probe& probe)
{
    const Part& fastener = model.parts[passage.fastener];
    const Part& part = model.parts[ply.part];
    const Shank& shank = *passage.shank;
    const Transform inPart = part.placement.inverse() * fastener.placement * shank.frame;
    const Vec2 slot = slotIn(shank, ply);
    PlyHole bore{.countersink = slot == Vec2{} ? countersinkIn(passage, ply) : std::nullopt, .source = fastener.source};
    const bool isReversed = !bore.countersink && beginsAtFarFace(ply, inPart, probe.box(part.body));

    const Vec3 axis = tidied(isReversed ? -inPart.x : inPart.x);
    const Vec3 along = tidied(slot.x >= slot.y ? inPart.y : inPart.z);
    const Transform axes = frameKeepingX({}, axis, slot == Vec2{} ? Vec3{0, 0, 1} : cross(axis, forwards(along)));
    const Vec3 mouth = axes.inverse().point(inPart.point({isReversed ? ply.hole.to : ply.hole.from, 0, 0}));
    const auto [least, most] = std::minmax(slot.x, slot.y);
    Holes& holes = bore.holes;
    holes = {.form = least > 0  ? Holes::Form::Rectangular
                     : most > 0 ? Holes::Form::Slotted
                                : Holes::Form::Round,
             .frame = axes * Transform{{tidied(mouth.x), 0, 0}},
             .layout = {{tidied(mouth.y), tidied(mouth.z)}},
             .depth = tidied(ply.hole.length()),
             .height = tidied(shank.hole + least),
             .length = tidied(shank.hole + most),
             .radius = least > 0 ? tidied(shank.hole) / 2 : 0,
             .isDerived = true};
    if (const auto& cone = bore.countersink) {
        holes.countersinkDepth = tidied((cone->topRadius() - shank.hole / 2) / std::tan(cone->angle / 2));
        holes.countersinkAngle = cone->angle;
    }
    return bore;
}

std::size_t addHoles(Part& part, std::vector<PlyHole> bores, cutting::Driller& driller)
{
    dropDoubles(bores);
    std::ranges::sort(bores, {}, [](const PlyHole& bore) {
        return std::tuple(kindOf(bore.holes), bore.holes.layout.front().x, bore.holes.layout.front().y);
    });
    std::size_t number = 0;
    for (auto first = bores.begin(); first != bores.end();) {
        const auto last = std::find_if(first, bores.end(),
                                       [&](const PlyHole& bore) { return kindOf(bore.holes) != kindOf(first->holes); });
        Feature feature = featureOf({first, last}, part.body, driller);
        // A part that was drilled before has some of these numbers.
        while (feature.guid.empty() || std::ranges::count(part.features, feature.guid, &Feature::guid) > 0)
            feature.guid = deriveGuid(part.guid, "bolt holes " + toText(++number));
        part.features.push_back(std::move(feature));
        first = last;
    }
    return bores.size();
}

} // namespace gusset::bolts

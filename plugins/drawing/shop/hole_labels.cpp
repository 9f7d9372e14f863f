#include "plugins/drawing/shop/hole_labels.h"

namespace gusset::drawing {
namespace {

/// The end that is turned to the viewer, then the other.
std::array<Hole::End, 2> endsIn(const ShopView& view, const Hole& hole)
{
    return dot(view.view.frame.z, hole.direction) > 0 ? std::array{hole.ends[1], hole.ends[0]} : hole.ends;
}

/// How a skew hole leans as it goes in, seen from above and from the side.
std::string skewOf(const Hole& hole, const ShopView& view, const Job& job)
{
    Vec3 inwards = view.view.frame.inverse().direction(hole.direction);
    inwards = inwards.z > 0 ? -inwards : inwards;
    std::vector<std::string> leans;
    if (const std::string angle = degreesText(std::atan2(inwards.x, -inwards.z)); std::abs(inwards.x) > 1e-3)
        leans.push_back(inwards.x > 0 ? job.tr("%1 to the right", angle) : job.tr("%1 to the left", angle));
    if (const std::string angle = degreesText(std::atan2(inwards.y, -inwards.z)); std::abs(inwards.y) > 1e-3)
        leans.push_back(inwards.y > 0 ? job.tr("%1 upwards", angle) : job.tr("%1 downwards", angle));
    return job.tr("enters here and runs %1", join(leans, ", "));
}

std::string sizeOf(const Hole& hole, const ShopView& view, const Job& job)
{
    const std::string sides = job.sizeText(hole.width) + " × " + job.sizeText(hole.length);
    std::vector<std::string> words{hole.form == Hole::Form::Round       ? "Ø" + job.sizeText(hole.width)
                                   : hole.form == Hole::Form::Slot      ? job.tr("slot %1", sides)
                                   : hole.form == Hole::Form::Rectangle ? job.tr("opening %1", sides)
                                                                        : job.tr("opening %1 overall", sides)};
    const Vec2 way = flat(view.view.frame.inverse().direction(hole.way));
    const double slant = std::atan2(std::abs(way.y), std::abs(way.x));
    if ((hole.form == Hole::Form::Slot || hole.form == Hole::Form::Rectangle) &&
        Interval{0, pi / 2}.holds(slant, -0.001))
        words.push_back(job.tr("%1 off level", degreesText(slant)));
    if (hole.cornerRadius > 0)
        words.push_back(job.tr("corners R%1", job.sizeText(hole.cornerRadius)));
    if (hole.isDerived)
        words.back() += " " + job.tr("(from bolts)");
    if (hole.isFaceted)
        words.push_back(job.tr("faceted in the model"));
    if (!view.looksAlong(hole.direction))
        words.push_back(skewOf(hole, view, job));
    if (hole.isBlind)
        words.push_back(job.tr("%1 deep", job.sizeText(hole.depth)));
    const auto [near, far] = endsIn(view, hole);
    if (near.sunkWidth > 0)
        words.push_back(
            job.tr("sunk to Ø%1 × %2 deep in near face", job.sizeText(near.sunkWidth), job.sizeText(near.sunkDepth)));
    if (far.sunkWidth > 0)
        words.push_back(
            job.tr("sunk to Ø%1 × %2 deep in far face", job.sizeText(far.sunkWidth), job.sizeText(far.sunkDepth)));
    return join(words, ", ");
}

/// Which walls have the hole, of which there are `count` in line. Nothing where the part has but one wall.
std::string sideOf(const Hole& hole, std::size_t count, const ShopView& view, const Job& job)
{
    if (count > 1)
        return count == 2 ? job.tr("both sides") : job.tr("through %1 walls", count);
    const auto [near, far] = endsIn(view, hole);
    if (near.facesSteel == far.facesSteel)
        return near.facesSteel ? job.tr("inner wall") : "";
    const std::string side = near.facesSteel ? job.tr("far side") : job.tr("near side");
    // In the same view, a fitting's near side is the front of the web.
    if (view.kind != ShopView::Kind::Top && view.kind != ShopView::Kind::Bottom)
        return side;
    return (view.kind == ShopView::Kind::Top) == far.facesSteel ? job.tr("%1 (top)", side)
                                                                : job.tr("%1 (bottom)", side);
}

/// Of the holes that are in line, one stands for all.
std::map<std::string, std::vector<const Hole*>> placesBySide(const std::vector<const Hole*>& holes,
                                                             const ShopView& view, const Job& job)
{
    std::vector<Vec2> places;
    for (const Hole* hole : holes)
        places.push_back(view.placeOf(*hole));
    std::map<std::string, std::vector<const Hole*>> sides;
    for (std::size_t i = 0; i < holes.size(); ++i) {
        const auto isInLine = [&](Vec2 other) { return norm(other - places[i]) < 0.5; };
        if (&*std::ranges::find_if(places, isInLine) == &places[i])
            sides[sideOf(*holes[i], static_cast<std::size_t>(std::ranges::count_if(places, isInLine)), view, job)]
                .push_back(holes[i]);
    }
    return sides;
}

} // namespace

std::vector<HoleLabel> holeLabelsOf(const ShopView& view, bool isPlate, const Job& job)
{
    std::vector<Interval> groups;
    for (const Hole& hole : view.holes)
        groups.push_back({view.placeOf(hole).x, view.placeOf(hole).x});
    groups = merged(std::move(groups), isPlate || !view.isLong() ? infinity : 400);
    constexpr std::size_t mostGroups = 4;
    std::vector<HoleLabel> labels;
    for (const Interval group : groups.size() > mostGroups ? std::vector{Interval{-infinity, infinity}} : groups) {
        std::map<std::string, std::vector<const Hole*>> sizes;
        for (const Hole& hole : view.holes)
            if (const double x = view.placeOf(hole).x; group.holds(x) && view.window.holds(x))
                sizes[sizeOf(hole, view, job)].push_back(&hole);
        for (const auto& [size, holes] : sizes)
            for (const auto& [side, places] : placesBySide(holes, view, job))
                labels.push_back({toText(places.size()) + " × " + size + (side.empty() ? "" : ", " + side), places});
    }
    return labels;
}

} // namespace gusset::drawing

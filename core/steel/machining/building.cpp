#include "core/steel/machining/building.h"

#include "core/geometry/plane/contour.h"
#include "core/geometry/solid/operands.h"
#include "core/steel/cutting/cutouts.h"
#include "core/steel/cutting/holes.h"
#include "core/steel/machining/folding.h"
#include "core/steel/machining/stock.h"
#include "core/steel/machining/wall_cuts.h"

namespace gusset::machining {
namespace {

using cutting::overshoot;

/// ISO 261's coarse pitch, of the greatest thread that is no wider.
double coarsePitchOf(double diameter)
{
    constexpr auto pitches = std::to_array<std::array<double, 2>>(
        {{36, 4}, {30, 3.5}, {24, 3}, {18, 2.5}, {14, 2}, {12, 1.75}, {10, 1.5}, {8, 1.25}, {6, 1}, {5, 0.8}});
    const auto found = std::ranges::find_if(pitches, [&](const auto& size) { return size[0] <= diameter; });
    return found == pitches.end() ? 0.7 : (*found)[1];
}

/// Where a bore enters, with X into the steel and Y along its slot; and how far it must go to be through.
struct Entry {
    Transform frame;
    double wall = 0;
    /// How far its tool may begin before the wall, and go on behind it.
    double before = overshoot;
    double behind = overshoot;
};

class PartBuilder {
public:
    explicit PartBuilder(const Workpiece& work) : work_(withSawnEnds(work)), toPart_(partAxesOf(work))
    {
        if (!work.bends.empty())
            folding_.emplace(work_);
    }

    Part build() &&
    {
        if (folding_)
            addBentPlate(*folding_);
        else if (work_.stock == StockKind::Plate)
            addFlatPlate();
        else
            addMember();
        for (const Contour& contour : work_.contours)
            addContour(contour);
        for (const SawCut& cut : work_.sawCuts) {
            const CuttingPlane plane{toPart_.point(cut.point), toPart_.direction(normalized(cut.normal))};
            if (const Shape tool = cutting::toolOf(plane, cutting::Probe().box(part_.body)))
                addFeature(plane, tool);
        }
        for (const DrilledHole& bore : work_.bores)
            if (bore.kind != DrilledHole::Kind::Countersink || !partnerOf(bore))
                addBore(bore);
        for (std::size_t i = 0; i < holeTools_.size(); ++i)
            addFeature(holes_[i], together(holeTools_[i]));
        return std::move(part_);
    }

private:
    void addFeature(const FeatureParameters& parameters, const Shape& tool)
    {
        part_.features.push_back({{.name = kindName(parameters)}, parameters, tool});
    }

    void addOpening(const Shape& tool, const Transform& placement = {})
    {
        addFeature(Opening(), placed(tool, toPart_ * placement));
    }

    /// Of what lies at this Y of a plate, once that is bent.
    Transform bendingAt(double y) const { return folding_ ? folding_->stretchAt(y).placement : Transform(); }

    void setBody(Profile profile, double from, double length)
    {
        for (const PlacedSection& section : profile.sections)
            if (const auto fault = faultOf(section.section))
                throw BadData(*fault);
        if (profile.sections.empty())
            throw BadData(tr("its cuts leave nothing of it"));
        part_.body = makeShape(Extrusion{std::move(profile), Transform{{from, 0, 0}} * acrossPartAxis, length});
    }

    void addMember()
    {
        setBody(profileOf(work_), 0, work_.length);
        part_.axis = lineShape({}, {work_.length, 0, 0});
        for (const Shape& tool : wasteToolsOf(work_))
            addOpening(tool);
    }

    void addFlatPlate()
    {
        Profile profile;
        for (const Region& region : outlineOf(work_, wallsOf(work_).front()))
            profile.sections.push_back({region});
        setBody(std::move(profile), -work_.web / 2, work_.web);
    }

    /// Each leg loses its waste, and that of the nearer halves of its bends.
    void addBentPlate(const Folding& folding)
    {
        setBody(gusset::profileOf(folding.section()), 0, work_.length);
        const Wall wall = wallsOf(work_).front();
        const Regions waste = wasteOf({{0, 0}, {work_.length, work_.height}}, outlineOf(work_, wall));
        const std::vector<Folding::Stretch>& stretches = folding.stretches();
        for (std::size_t i = 0; i < stretches.size(); ++i) {
            const Folding::Stretch& stretch = stretches[i];
            const double from = i == 0 ? -2 * overshoot : stretch.from;
            const double to = stretch.to + (i + 1 == stretches.size() ? 2 * overshoot : 0);
            const Region band = rectangleOf({{-2 * overshoot, from}, {work_.length + 2 * overshoot, to}});
            for (const Region& piece : to > from + 1e-3 ? within(waste, {band}) : Regions())
                if (stretch.angle == 0)
                    addOpening(prismThrough(wall, piece, 0, work_.web), stretch.placement);
                else
                    addOpening(toolInBend(stretch, boundsOf(Regions{piece})), stretch.placement);
        }
    }

    /// A sector about the bend's axis. The flat box says how far round it goes, and how far along.
    Shape toolInBend(const Folding::Stretch& bend, const Box2& flat) const
    {
        const double side = bend.angle > 0 ? 1 : -1;
        const Vec2 centre{bend.from, side > 0 ? work_.web + bend.radius : -bend.radius};
        const auto angleAt = [&](double y) { return std::abs(bend.angle) * (y - bend.from) / (bend.to - bend.from); };
        const double first = angleAt(flat.min.y);
        const double last = angleAt(flat.max.y);
        const double sharpness = bend.radius == 0 ? 1 / std::cos(bend.angle / 2) : 1;
        const auto at = [&](double angle) {
            return centre +
                   Vec2{std::sin(angle), -side * std::cos(angle)} * ((bend.radius + work_.web) * sharpness + overshoot);
        };
        const Region sector = makeRegion({{centre}, {at(first), side * std::tan((last - first) / 4)}, {at(last)}});
        return makeShape(
            Extrusion{gusset::profileOf(sector), Transform{{flat.min.x, 0, 0}} * acrossPartAxis, flat.size().x});
    }

    Wall wallAt(Face face) const
    {
        for (const Wall& wall : wallsOf(work_))
            if (wall.has(face))
                return wall;
        throw BadData(work_.isRound() ? tr("it has a contour on a round section")
                                      : tr("it is cut on a face that its section does not have"));
    }

    void addContour(const Contour& contour)
    {
        const Wall wall = wallAt(contour.face);
        const Region region = makeRegion(contour.loop());
        const Box2 box = boundsOf(Regions{region});
        if (const auto [low, high] = levelsThrough(work_, wall, box.min.y, box.max.y); contour.isInner)
            addOpening(prismThrough(wall, region, low, high), bendingAt(box.centre().y));
        for (const Shape& tool : bevelToolsOf(work_, wall, contour))
            addOpening(tool, bendingAt(cutting::Probe().box(tool).centre().y));
    }

    Entry entryOf(const DrilledHole& bore) const
    {
        const Vec2 centre = bore.centre();
        const Vec2 way{std::cos(bore.turn), std::sin(bore.turn)};
        if (work_.isRound()) {
            const double r = work_.height / 2;
            const Transform turn = rotation({1, 0, 0}, -centre.y / r);
            const Vec3 inward = turn.direction({0, 1, 0});
            const Vec3 along = turn.direction({way.x, 0, way.y});
            // Beside its axis, a pipe's wall curves away.
            return {{Vec3{centre.x, r, r} - inward * r, inward, along, cross(inward, along)},
                    work_.stock == StockKind::Pipe ? r : 2 * r,
                    overshoot,
                    work_.stock == StockKind::Pipe ? 0 : overshoot};
        }
        const Wall wall = wallAt(bore.face);
        const Box2 box = boundsOf(Regions{{bore.outline()}});
        const auto [low, high] = levelsThrough(work_, wall, box.min.y, box.max.y);
        const bool isHigh = isHighSide(bore.face);
        const Vec3 inward = wall.axes().z * (isHigh ? -1 : 1);
        const Vec3 along = wall.axes().direction(lifted(way));
        const Vec3 origin = wall.axes().point({centre.x, centre.y, isHigh ? wall.high : wall.low});
        return {bendingAt(centre.y) * Transform{origin, inward, along, cross(inward, along)}, wall.high - wall.low,
                isHigh ? high - wall.high : wall.low - low, isHigh ? wall.low - low : high - wall.high};
    }

    /// The hole of a countersink, or the countersink of a hole.
    const DrilledHole* partnerOf(const DrilledHole& bore) const
    {
        const auto isSunk = [](const DrilledHole& one) { return one.kind == DrilledHole::Kind::Countersink; };
        const auto found = std::ranges::find_if(work_.bores, [&](const DrilledHole& other) {
            return isSunk(other) != isSunk(bore) && other.face == bore.face && norm(other.at - bore.at) < 0.1 &&
                   (other.diameter > bore.diameter) == isSunk(other);
        });
        return found == work_.bores.end() ? nullptr : &*found;
    }

    void addBore(const DrilledHole& bore)
    {
        Entry entry = entryOf(bore);
        entry.frame = toPart_ * entry.frame;
        const bool isSunk = bore.kind == DrilledHole::Kind::Countersink;
        const bool isThrough = bore.depth == 0 || std::abs(bore.depth - entry.wall) < 0.06;
        const double depth = isThrough ? entry.wall : bore.depth;
        std::vector<Shape> tools;
        Holes holes{.form = bore.run == Vec2() ? Holes::Form::Round
                            : bore.run.y == 0  ? Holes::Form::Slotted
                                               : Holes::Form::Rectangular,
                    .frame = entry.frame,
                    .layout = {{}},
                    .depth = depth,
                    .height = bore.diameter + bore.run.y,
                    .length = bore.diameter + bore.run.x,
                    .radius = bore.run.y == 0 ? 0 : bore.diameter / 2,
                    .threadPitch = bore.kind == DrilledHole::Kind::Threaded ? coarsePitchOf(bore.diameter) : 0};
        if (const DrilledHole* cone = isSunk ? &bore : partnerOf(bore)) {
            // Without a depth it has the usual right angle.
            const double widening = (cone->diameter - (isSunk ? 0 : bore.diameter)) / 2;
            holes.countersinkDepth = cone->depth > 0 && !isSunk ? cone->depth : std::min(widening, depth);
            holes.countersinkAngle = isSunk ? pi / 2 : 2 * std::atan(widening / holes.countersinkDepth);
            const double bottom = isSunk ? cone->diameter - 2 * holes.countersinkDepth : bore.diameter;
            tools.push_back(
                cutting::Countersink{{}, bottom, holes.countersinkDepth, holes.countersinkAngle}.toolAt(entry.frame));
        }
        if (isSunk)
            return addFeature(Opening(), tools.front());
        const Section outline =
            holes.form == Holes::Form::Round
                ? Section(Round{bore.diameter / 2})
                : Region{DrilledHole{.at = -bore.run / 2, .diameter = bore.diameter, .run = bore.run}.outline()};
        tools.push_back(makeShape(Extrusion{gusset::profileOf(outline),
                                            entry.frame * Transform{{-entry.before, 0, 0}} * acrossPartAxis,
                                            entry.before + depth + (isThrough ? entry.behind : 0)}));
        const auto group = static_cast<std::size_t>(
            std::ranges::find_if(holes_,
                                 [&](Holes& others) {
                                     return others.countersinkDepth == holes.countersinkDepth &&
                                            others.countersinkAngle == holes.countersinkAngle &&
                                            cutting::addToLayout(others, holes);
                                 }) -
            holes_.begin());
        if (group == holes_.size()) {
            holes_.push_back(holes);
            holeTools_.emplace_back();
        }
        std::ranges::move(tools, std::back_inserter(holeTools_[group]));
    }

    Workpiece work_;
    Transform toPart_;
    std::optional<Folding> folding_;
    Part part_;
    /// Equal holes from one face, and the tools of each such group.
    std::vector<Holes> holes_;
    std::vector<std::vector<Shape>> holeTools_;
};

} // namespace

Part partOf(const Workpiece& work)
{
    return PartBuilder(work).build();
}

} // namespace gusset::machining

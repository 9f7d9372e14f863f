#include "core/steel/cutting/holes.h"

#include "core/geometry/plane/outline.h"
#include "core/geometry/solid/operands.h"
#include "core/steel/cutting/cutouts.h"

namespace gusset::cutting {
namespace {

double steelIn(const std::vector<Span>& walls, Span trace)
{
    double sum = 0;
    for (const Span& wall : walls)
        sum += overlap(wall, trace);
    return sum;
}

Section curvedSlot(const Holes& holes, double sector)
{
    // Its middle is at the origin, and it bends towards -Z.
    const auto at = [&](double angle, double offset) {
        return Vec2{std::sin(angle), std::cos(angle)} * (holes.radius + offset) - Vec2{0, holes.radius};
    };
    const double half = holes.height / 2;
    const double bulge = std::tan(sector / 4);
    return makeRegion({{at(sector / 2, half), bulge},
                       {at(-sector / 2, half), 1},
                       {at(-sector / 2, -half), -bulge},
                       {at(sector / 2, -half), 1}});
}

Section outlineOfHole(const Holes& holes, double sector)
{
    const double half = holes.height / 2;
    const double straight = holes.length / 2 - half;
    if (holes.form == Holes::Form::CurvedSlot)
        return curvedSlot(holes, sector);
    if (holes.form == Holes::Form::Rectangular)
        return withFittingRadii(Bar{holes.height, holes.length, holes.radius});
    if (holes.form == Holes::Form::Round || straight < 1e-3)
        return Round{half};
    return Region{{{{-straight, -half}}, {{straight, -half}, 1}, {{straight, half}}, {{-straight, half}, 1}}};
}

/// Finds how far one hole runs.
class HoleGauge {
public:
    HoleGauge(Probe& probe, const Shape& body, const Transform& frame, Vec2 halfSize)
        : probe_(probe), body_(body), frame_(frame), halfSize_(halfSize), walls_(wallsAt({}))
    {
    }

    const std::vector<Span>& walls() const { return walls_; }
    bool isLengthened() const { return isLengthened_; }

    bool meetsSteel(Span cut) const
    {
        bool meets = steelIn(walls_, cut) > 0;
        for (int i = 0; i < rimPoints && !meets; ++i)
            meets = steelIn(wallsAt(rim(i)), cut) > 0;
        return meets;
    }

    /// An origin may lie near its face and not on it, so a trace as long as its wall is thick goes through. A shorter
    /// one is a blind hole, unless the skin that it leaves is only the rounding of a thickness.
    Span fit(Span trace)
    {
        Span cut = trace;
        for (const Span& wall : walls_) {
            const double thickness = wall.to - wall.from;
            const bool pierces = trace.to - trace.from > thickness - 0.1 && overlap(wall, trace) > thickness / 2;
            const double skin = pierces ? thickness / 2 : std::min(nearFace, thickness / 4);
            if (overlap(wall, trace) <= 1e-6 || overlap(wall, trace) < std::min(skin, (trace.to - trace.from) / 2))
                continue;
            const Span faces = facesAround(wall);
            if (trace.from < wall.from + skin)
                cut.from = std::min(cut.from, faces.from - clearance(wall.from, -1));
            const double left = wall.to - trace.to;
            if (left >= (pierces ? skin : std::min(skin, rounding)))
                continue;
            cut.to = std::max(cut.to, faces.to + clearance(wall.to, 1));
            const bool isOnlyShifted = pierces && left < nearFace && trace.from > wall.from - nearFace;
            isLengthened_ = isLengthened_ || (left > 0.1 && !isOnlyShifted);
        }
        return cut;
    }

private:
    static constexpr int rimPoints = 8;
    static constexpr double nearFace = 3;
    /// A detailer's thickness may be this far from the table's: 1/32 inch.
    static constexpr double rounding = 0.8;

    Vec2 rim(int i) const
    {
        const double angle = 2 * pi * i / rimPoints;
        return {halfSize_.x * std::cos(angle), halfSize_.y * std::sin(angle)};
    }

    std::vector<Span> wallsAt(Vec2 offset) const
    {
        return probe_.spans(body_, frame_.point({0, offset.x, offset.y}), frame_.x);
    }

    /// On a sloped or curved wall the rim lies deeper than the axis. A rim that runs into a web is not followed.
    Span facesAround(Span wall) const
    {
        Span faces = wall;
        const double reach = std::max(halfSize_.x, halfSize_.y) * 2 + 1;
        for (int i = 0; i < rimPoints; ++i) {
            for (const Span& near : wallsAt(rim(i)))
                if (near.from > wall.from - reach && near.to < wall.to + reach && isNearest(near, wall))
                    faces = {std::min(faces.from, near.from), std::max(faces.to, near.to)};
        }
        return faces;
    }

    bool isNearest(Span near, Span wall) const
    {
        const auto distance = [&](const Span& to) { return std::abs(near.from + near.to - to.from - to.to); };
        return std::none_of(walls_.begin(), walls_.end(),
                            [&](const Span& other) { return distance(other) < distance(wall) - 1e-6; });
    }

    /// The overshoot past a face, short of the next wall.
    double clearance(double face, double direction) const
    {
        double room = overshoot;
        for (const Span& other : walls_)
            if (const double gap = ((direction > 0 ? other.from : other.to) - face) * direction; gap > 0)
                room = std::min(room, gap / 2);
        return room;
    }

    Probe& probe_;
    const Shape& body_;
    Transform frame_;
    Vec2 halfSize_;
    std::vector<Span> walls_;
    bool isLengthened_ = false;
};

Transform frameOfHole(const HoleOrder& order, const Transform& frame, std::size_t i, bool isReversed)
{
    const Vec2 at = order.holes.layout[i];
    return frame * Transform{{isReversed ? -order.starts[i] : order.starts[i], isReversed ? -at.x : at.x, at.y}};
}

/// The depth of a hole that is given by a number of walls, or by nothing.
double depthThrough(const std::vector<Span>& walls, std::int64_t count, double furthest)
{
    for (const Span& wall : walls)
        if (wall.to > 1e-3 && --count == 0)
            return wall.to;
    return walls.empty() || walls.back().to <= 0 ? std::max(furthest, overshoot) : walls.back().to;
}

} // namespace

bool addToLayout(Holes& group, const Holes& single)
{
    constexpr double samePlace = 0.01;
    const Vec3 at = group.frame.inverse().point(single.frame.point({0, single.layout[0].x, single.layout[0].y}));
    const double unlikeness = std::abs(at.x) + std::abs(group.depth - single.depth) +
                              std::abs(group.height - single.height) + std::abs(group.length - single.length) +
                              std::abs(group.radius - single.radius) + std::abs(group.threadPitch - single.threadPitch);
    const bool isAligned = norm(group.frame.x - single.frame.x) < 1e-6 &&
                           (group.form == Holes::Form::Round || areParallel(group.frame.y, single.frame.y));
    const auto isTaken = [&](Vec2 known) { return norm(known - Vec2{at.y, at.z}) < samePlace; };
    if (group.form != single.form || !isAligned || unlikeness > samePlace || std::ranges::any_of(group.layout, isTaken))
        return false;
    group.layout.push_back({at.y, at.z});
    return true;
}

const Drilling& Driller::drill(const HoleOrder& order, const Shape& body)
{
    const Holes& holes = order.holes;
    std::vector<double> numbers{static_cast<double>(holes.form),
                                holes.depth,
                                holes.height,
                                holes.length,
                                holes.radius,
                                holes.threadPitch,
                                order.sector,
                                static_cast<double>(order.walls)};
    for (const Vec3 v : {holes.frame.origin, holes.frame.x, holes.frame.z})
        numbers.insert(numbers.end(), {v.x, v.y, v.z});
    for (std::size_t i = 0; i < holes.layout.size(); ++i)
        numbers.insert(numbers.end(), {holes.layout[i].x, holes.layout[i].y, order.starts[i]});
    Digest key = digestOf({reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(double)});
    key = {key.high ^ body.digest().high, key.low ^ body.digest().low};
    const auto known = done_.find(key);
    return known != done_.end() ? known->second : done_[key] = fit(order, body);
}

Drilling Driller::fit(const HoleOrder& order, const Shape& body)
{
    Drilling result{order.holes};
    Holes& holes = result.holes;
    const Vec2 halfSize{std::max(holes.length, holes.height) / 2, holes.height / 2};
    const double reach = holes.depth > 0 ? holes.depth : infinity;
    double ahead = 0;
    double behind = 0;
    for (std::size_t i = 0; i < holes.layout.size(); ++i) {
        const HoleGauge gauge(probe_, body, frameOfHole(order, holes.frame, i, false), halfSize);
        ahead += steelIn(gauge.walls(), {0, reach});
        behind += steelIn(gauge.walls(), {-reach, 0});
    }
    const Box3& box = probe_.box(body);
    if (ahead + behind == 0 && !box.isEmpty()) {
        const Span extent = extentAlong(box, frameOfHole(order, holes.frame, 0, false).origin, holes.frame.x);
        ahead = overlap(extent, {0, reach});
        behind = overlap(extent, {-reach, 0});
    }
    result.isReversed = behind > 2 * ahead + 1e-6;
    if (result.isReversed) {
        holes.frame.x = -holes.frame.x;
        holes.frame.y = -holes.frame.y;
        for (Vec2& at : holes.layout)
            at.x = -at.x;
    }

    const Profile profile = profileOf(outlineOfHole(holes, order.sector));
    std::vector<Shape> tools;
    for (std::size_t i = 0; i < holes.layout.size(); ++i) {
        const Transform frame = frameOfHole(order, holes.frame, i, result.isReversed);
        HoleGauge gauge(probe_, body, frame, halfSize);
        const Span extent = box.isEmpty() ? Span{} : extentAlong(box, frame.origin, frame.x);
        Span trace{0, order.holes.depth};
        if (trace.to == 0) {
            trace = {order.walls == 0 ? std::min(0.0, extent.from) : 0,
                     depthThrough(gauge.walls(), order.walls, extent.to)};
            holes.depth = std::max(holes.depth, trace.to);
        }
        const Span cut = gauge.fit(trace);
        result.isLengthened = result.isLengthened || gauge.isLengthened();
        // A wide opening may hold steel between its axis and its rim.
        const bool isPlainHole = holes.form == Holes::Form::Round || holes.form == Holes::Form::Slotted;
        result.misses += isPlainHole && probe_.knowsWalls(body) && !gauge.meetsSteel(cut) ? 1 : 0;
        tools.push_back(
            makeShape(Extrusion{profile, frame * Transform{{cut.from, 0, 0}} * acrossPartAxis, cut.to - cut.from}));
    }
    result.tool = together(tools);
    return result;
}

namespace {

/// The cone to cut for a head that sits in this hole, in the part's coordinates; null if the head is elsewhere.
Shape coneFor(const Countersink& head, const Transform& inPart, const Transform& hole, const Shape& body, Probe& probe)
{
    const Vec3 offset = inPart.origin - hole.origin;
    if (!areParallel(inPart.x, hole.x) || norm(cross(offset, hole.x)) > 1)
        return {};
    if (steelIn(probe.spans(body, inPart.origin, inPart.x), {0, head.depth}) < 0.1)
        return {};
    return head.toolAt(inPart);
}

void countersink(const Part& part, Feature& feature, const std::vector<Countersink>& heads, Probe& probe)
{
    auto* holes = std::get_if<Holes>(&feature.parameters);
    if (!holes || holes->form != Holes::Form::Round)
        return;
    std::vector<Shape> tools;
    for (const Vec2 at : holes->layout) {
        const Transform hole = holes->frame * Transform{{0, at.x, at.y}};
        const double x = part.placement.point(hole.origin).x;
        const double reach = holes->depth + 3 * holes->height;
        auto head =
            std::lower_bound(heads.begin(), heads.end(), x - reach, [](const Countersink& candidate, double least) {
                return candidate.frame.origin.x < least;
            });
        for (; head != heads.end() && head->frame.origin.x <= x + reach; ++head) {
            if (norm(head->frame.origin - part.placement.point(hole.origin)) > reach)
                continue;
            if (const Shape cone = coneFor(*head, part.placement.inverse() * head->frame, hole, part.body, probe)) {
                tools.push_back(cone);
                holes->countersinkDepth = head->depth;
                holes->countersinkAngle = head->angle;
            }
        }
    }
    if (tools.empty())
        return;
    if (const auto* bores = feature.tool.as<Compound>())
        for (const Placed& bore : bores->members)
            tools.push_back(bore.shape);
    else
        tools.push_back(feature.tool);
    feature.tool = together(tools);
}

} // namespace

Shape Countersink::toolAt(const Transform& top) const
{
    const double inner = shankDiameter / 4;
    const double tip = (topRadius() - inner) / std::tan(angle / 2);
    const double rim = topRadius() + overshoot * std::tan(angle / 2);
    return turned(top, {{{-overshoot, inner}}, {{tip, inner}}, {{-overshoot, rim}}});
}

void countersinkHoles(std::vector<Part>& parts, std::vector<Countersink> heads, Probe& probe)
{
    if (heads.empty())
        return;
    std::stable_sort(heads.begin(), heads.end(),
                     [](const Countersink& a, const Countersink& b) { return a.frame.origin.x < b.frame.origin.x; });
    for (Part& part : parts)
        for (Feature& feature : part.features)
            countersink(part, feature, heads, probe);
}

} // namespace gusset::cutting

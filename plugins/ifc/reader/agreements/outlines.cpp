// Repeated points, flat arcs, and profiles that cross themselves.
#include "core/geometry/box_tree.h"
#include "plugins/ifc/reader/agreements/audit.h"
#include "plugins/ifc/reader/curves.h"

#include <cmath>
#include <optional>

namespace gusset::ifc_reader::agreements {
namespace {

/// Whether `clash` holds for two of the boxes. It is asked only of pairs that are within `reach` of each other, or few.
template <typename Clash>
bool anyPair(const std::vector<Box3>& boxes, double reach, const Clash& clash)
{
    constexpr std::size_t few = 12;
    if (boxes.size() <= few) {
        for (std::size_t i = 0; i < boxes.size(); ++i)
            for (std::size_t j = 0; j < i; ++j)
                if (clash(j, i))
                    return true;
        return false;
    }
    const BoxTree tree(boxes);
    double limit = reach;
    bool isFound = false;
    for (std::size_t i = 0; i < boxes.size() && !isFound; ++i) {
        const Box3& own = boxes[i];
        const auto gap = [&](const Box3& other) { return distanceTo({other.min - own.size(), other.max}, own.min); };
        tree.search(gap, limit, [&](std::size_t j) {
            if (j < i && clash(j, i)) {
                isFound = true;
                limit = 0;
            }
        });
    }
    return isFound;
}

void checkPoints(const Audit& audit, const Instance& curve, const Value& references, bool mayClose)
{
    std::vector<Box3> points;
    std::vector<std::uint64_t> ids;
    for (const Value reference : references) {
        points.emplace_back().add(coordinatesIn(reference.instance()["Coordinates"]));
        ids.push_back(reference.referenceId());
    }
    if (mayClose && ids.size() > 2 && ids.front() == ids.back())
        points.pop_back();
    const double precision = audit.precisionOf(curve);
    if (anyPair(points, precision,
                [&](std::size_t i, std::size_t j) { return norm(points[i].min - points[j].min) < precision; }))
        audit.add(broken::repeatedPoint, curve, curve.typeName());
}

void checkIndexed(const Audit& audit, const Instance& curve, const std::vector<Vec3>& all)
{
    const double precision = audit.precisionOf(curve);
    const auto repeats = [&](const std::vector<Vec3>& run) {
        return std::ranges::adjacent_find(run, [&](Vec3 a, Vec3 b) { return norm(a - b) < precision; }) != run.end();
    };
    bool isRepeated = !curve["Segments"] && repeats(all);
    bool isStraight = false;
    for (const Value segment : curve["Segments"]) {
        std::vector<Vec3> run;
        for (const Value index : segment.untyped()) {
            if (index.integer() < 1 || static_cast<std::size_t>(index.integer()) > all.size())
                return audit.add(broken::badIndex, curve, curve.typeName());
            run.push_back(all[static_cast<std::size_t>(index.integer()) - 1]);
        }
        isRepeated = isRepeated || repeats(run);
        if (Name::of(segment.typeName()) == Name("IfcArcIndex") && run.size() == 3)
            isStraight =
                isStraight || norm(cross(run[1] - run[0], run[2] - run[0])) < precision * norm(run[2] - run[0]);
    }
    if (isRepeated)
        audit.add(broken::repeatedPoint, curve, curve.typeName());
    if (isStraight)
        audit.add(broken::straightArc, curve);
}

struct Chord {
    Vec2 from;
    Vec2 to;

    double distanceFrom(Vec2 point) const { return distanceToSegment(point, from, to); }
    bool separates(const Chord& other) const
    {
        return cross(to - from, other.from - from) * cross(to - from, other.to - from) < 0;
    }
};

bool meet(const Chord& a, const Chord& b, double precision)
{
    if (std::min({a.distanceFrom(b.from), a.distanceFrom(b.to), b.distanceFrom(a.from), b.distanceFrom(a.to)}) <
        precision)
        return true;
    // Rounding puts the ends of two chords of one line on either side of each other.
    const Vec2 u = a.to - a.from;
    const Vec2 v = b.to - b.from;
    return std::abs(cross(u, v)) > 1e-9 * norm(u) * norm(v) && a.separates(b) && b.separates(a);
}

/// Whether `next` runs back along the chord at whose end it begins.
bool foldsBack(const Chord& chord, const Chord& next, double precision)
{
    return dot(chord.to - chord.from, next.to - next.from) < 0 &&
           std::min(chord.distanceFrom(next.to), next.distanceFrom(chord.from)) < precision;
}

bool crossesItself(const std::vector<Vec3>& points, double precision)
{
    std::vector<Chord> chords;
    std::vector<Box3> boxes;
    // Points that repeat have a finding of their own.
    for (std::size_t last = 0, i = 1; i < points.size(); ++i) {
        if (norm(points[i] - points[last]) < precision)
            continue;
        chords.push_back({inPlane(points[last]), inPlane(points[i])});
        boxes.emplace_back().add(points[last]);
        boxes.back().add(points[i]);
        last = i;
    }
    const bool isClosed = !points.empty() && norm(points.front() - points.back()) < precision;
    return anyPair(boxes, precision, [&](std::size_t i, std::size_t j) {
        if (j == i + 1)
            return foldsBack(chords[i], chords[j], precision);
        if (isClosed && i == 0 && j + 1 == chords.size())
            return foldsBack(chords[j], chords[i], precision);
        return meet(chords[i], chords[j], precision);
    });
}

void checkProfiles(const Audit& audit)
{
    const std::vector<Instance> projects = audit.file.all("IfcProject");
    Report ignored;
    // Whether a curve crosses itself does not hang on the unit, so any will do where the file has none.
    const Units units(audit.file, projects.empty() ? std::nullopt : std::optional(projects.front()), "m", ignored);
    std::vector<bool> isSeen(audit.file.size());
    const auto check = [&](const Value& reference) {
        const Instance curve = reference.instance();
        if (isSeen[curve.index()] || curve.is("IfcConic"))
            return;
        isSeen[curve.index()] = true;
        Remarks remarks;
        const double precision = std::max(audit.precisionOf(curve) * units.millimetres(), 1e-9);
        if (crossesItself(pointsOf(readCurve(curve, {units, remarks})), precision))
            audit.add(broken::crossing, curve);
    };
    audit.each("IfcArbitraryClosedProfileDef", [&](const Instance& profile) {
        check(profile["OuterCurve"]);
        for (const Value inner : profile.find("InnerCurves"))
            check(inner);
    });
}

} // namespace

void checkCurves(const Audit& audit)
{
    audit.each("IfcPolyLoop", [&](const Instance& loop) { checkPoints(audit, loop, loop["Polygon"], false); });
    audit.each("IfcPolyline", [&](const Instance& line) { checkPoints(audit, line, line["Points"], true); });
    eachWithPoints(audit, "IfcIndexedPolyCurve", "Points", checkIndexed);
    checkProfiles(audit);
}

} // namespace gusset::ifc_reader::agreements

#include "core/steel/cutting/probe.h"

#include "core/geometry/chords.h"
#include "core/geometry/kernel.h"
#include "core/geometry/path.h"
#include "core/geometry/plane/outline.h"
#include "core/geometry/solid/body.h"
#include "core/geometry/solid/shortcuts.h"

namespace gusset::cutting {
namespace {

/// Further than any line is followed.
constexpr double endless = 1e12;

/// Where a line crosses the loops, in order; entries and exits alternate.
std::vector<double> crossings(const std::vector<std::vector<Vec2>>& loops, Vec2 origin, Vec2 direction)
{
    std::vector<double> hits;
    for (const std::vector<Vec2>& loop : loops) {
        Vec2 last = loop.back();
        double before = cross(direction, last - origin);
        for (const Vec2 next : loop) {
            const double after = cross(direction, next - origin);
            if ((before > 0) != (after > 0))
                hits.push_back(dot(last + (next - last) * (before / (before - after)) - origin, direction) /
                               dot(direction, direction));
            last = next;
            before = after;
        }
    }
    std::sort(hits.begin(), hits.end());
    return hits;
}

bool encloses(const std::vector<std::vector<Vec2>>& loops, Vec2 point)
{
    const std::vector<double> hits = crossings(loops, point, {1, 0});
    return (std::ranges::lower_bound(hits, 0.0) - hits.begin()) % 2 == 1;
}

/// None where the faces do not close about the line.
std::vector<Span> spansThrough(const Faces& faces, const BoxTree& tree, Vec3 origin, Vec3 direction)
{
    // A little aside, so as not to meet an edge: the diagonal of a plate's face often runs through a bolt.
    const Transform view = frameKeepingZ({}, direction, {});
    origin = origin + view.direction({3.1e-5, 1.7e-5, 0});
    std::vector<double> hits;
    const auto remoteness = [&](const Box3& box) { return spanWithin(box, origin, direction).length() < 0 ? 1. : 0.; };
    tree.search(remoteness, 1, [&](std::uint32_t index) {
        const Face& face = faces.faces[index];
        std::vector<std::vector<Vec2>> loops;
        for (const Ring& ring : face) {
            if (ring.empty())
                continue;
            loops.emplace_back();
            for (const std::uint32_t corner : ring)
                loops.back().push_back(
                    {dot(faces.points[corner] - origin, view.x), dot(faces.points[corner] - origin, view.y)});
        }
        const Vec3 normal = areaVector(faces.points, face.front());
        if (dot(normal, direction) != 0 && encloses(loops, {}))
            hits.push_back(dot(faces.points[face.front().front()] - origin, normal) / dot(normal, direction));
    });
    std::ranges::sort(hits);
    std::vector<Span> found;
    for (std::size_t i = 0; hits.size() % 2 == 0 && i < hits.size(); i += 2)
        if (hits[i + 1] > hits[i] + 1e-6)
            found.push_back({hits[i], hits[i + 1]});
    return found;
}

} // namespace

std::vector<Span> merged(std::vector<Span> spans)
{
    std::sort(spans.begin(), spans.end(), [](const Span& a, const Span& b) { return a.from < b.from; });
    std::vector<Span> whole;
    for (const Span& span : spans)
        if (!whole.empty() && span.from < whole.back().to + 1e-6)
            whole.back().to = std::max(whole.back().to, span.to);
        else
            whole.push_back(span);
    return whole;
}

std::vector<Span> common(const std::vector<Span>& a, const std::vector<Span>& b)
{
    std::vector<Span> shared;
    for (const Span& one : a)
        for (const Span& other : b)
            if (overlap(one, other) > 1e-6)
                shared.push_back({std::max(one.from, other.from), std::min(one.to, other.to)});
    return shared;
}

std::vector<Span> without(const std::vector<Span>& spans, const std::vector<Span>& taken)
{
    if (taken.empty())
        return spans;
    std::vector<Span> gaps{{-endless, endless}};
    for (const Span& span : taken) {
        gaps.back().to = span.from;
        gaps.push_back({span.to, endless});
    }
    return common(spans, gaps);
}

double overlap(Span a, Span b)
{
    return std::max(0.0, std::min(a.to, b.to) - std::max(a.from, b.from));
}

Span spanWithin(const Box3& box, Vec3 origin, Vec3 direction)
{
    constexpr double margin = 1e-3;
    Span within{-endless, endless};
    for (const auto axis : {&Vec3::x, &Vec3::y, &Vec3::z}) {
        const double low = box.min.*axis - margin - origin.*axis;
        const double high = box.max.*axis + margin - origin.*axis;
        const double step = direction.*axis;
        if (low > high || (std::abs(step) < 1e-12 && (low > 0 || high < 0)))
            return {0, -1};
        if (std::abs(step) >= 1e-12)
            within = {std::max(within.from, std::min(low / step, high / step)),
                      std::min(within.to, std::max(low / step, high / step))};
    }
    return within;
}

std::vector<Span> Probe::spans(const Shape& body, Vec3 origin, Vec3 direction)
{
    std::vector<Span> found;
    const Solid& solid = solidOf(body);
    for (const auto& [toLocal, shape] : solid.skins) {
        const Facets& facets = facetsOf(shape);
        std::ranges::copy(
            spansThrough(*facets.faces.as<Faces>(), facets.tree, toLocal.point(origin), toLocal.direction(direction)),
            std::back_inserter(found));
    }
    for (const Prism& prism : solid.prisms) {
        const Vec3 from = prism.toLocal.point(origin);
        const Vec3 along = prism.toLocal.direction(direction);
        Span slab{-infinity, infinity};
        if (std::abs(along.z) > 1e-9)
            slab = {std::min(-from.z / along.z, (prism.length - from.z) / along.z),
                    std::max(-from.z / along.z, (prism.length - from.z) / along.z)};
        else if (from.z < 0 || from.z > prism.length)
            continue;
        if (std::hypot(along.x, along.y) < 1e-9) {
            if (encloses(*prism.outline, {from.x, from.y}))
                found.push_back(slab);
            continue;
        }
        const std::vector<double> hits = crossings(*prism.outline, {from.x, from.y}, {along.x, along.y});
        for (std::size_t i = 0; i + 1 < hits.size(); i += 2)
            if (const Span span{std::max(hits[i], slab.from), std::min(hits[i + 1], slab.to)};
                span.to > span.from + 1e-6)
                found.push_back(span);
    }
    return merged(std::move(found));
}

std::vector<Span> Probe::spansAfterCuts(const Shape& body, Vec3 origin, Vec3 direction)
{
    if (const auto* half = body.as<HalfSpace>())
        return spansBehind(*half, origin, direction);
    std::vector<Span> found;
    if (const auto* compound = body.as<Compound>()) {
        for (const auto& [member, transform] : compound->members) {
            const Transform toMember = transform.inverse();
            std::ranges::copy(spansAfterCuts(member, toMember.point(origin), toMember.direction(direction)),
                              std::back_inserter(found));
        }
        return merged(std::move(found));
    }
    const auto* boolean = body.as<Boolean>();
    if (!boolean)
        return spanWithin(box(body), origin, direction).length() < 0 ? found : spans(body, origin, direction);
    found = spansAfterCuts(boolean->base, origin, direction);
    for (const Shape& tool : boolean->tools) {
        if (boolean->operation == Boolean::Operation::Unite) {
            std::ranges::copy(spansAfterCuts(tool, origin, direction), std::back_inserter(found));
        } else if (!found.empty()) {
            const std::vector<Span> inTool = spansAfterCuts(tool, origin, direction);
            found = boolean->operation == Boolean::Operation::Subtract ? without(found, inTool) : common(found, inTool);
        }
    }
    return merged(std::move(found));
}

std::vector<Span> Probe::spansBehind(const HalfSpace& half, Vec3 origin, Vec3 direction)
{
    const double depth = dot(origin - half.point, half.normal);
    const double slope = dot(direction, half.normal);
    if (std::abs(slope) < 1e-9 && depth < 0)
        return {};
    std::vector<Span> behind{{slope >= 1e-9 ? -depth / slope : -endless, slope <= -1e-9 ? -depth / slope : endless}};
    if (!half.boundary)
        return behind;
    constexpr double reach = 1e6;
    const Transform start = half.boundary->position * Transform{{0, 0, -reach}};
    return common(behind, spans(makeShape(Extrusion{half.boundary->profile, start, 2 * reach}), origin, direction));
}

const Probe::Facets& Probe::facetsOf(const Shape& shape)
{
    const auto [entry, isNew] = facets_.try_emplace(shape, Facets{shape});
    Facets& facets = entry->second;
    if (!isNew)
        return facets;
    if (!shape.as<Faces>()) {
        const Mesh mesh = shape.as<CurvedFaces>() ? *kernel_->mesh(shape) : meshByShortcut(shape).value_or(Mesh());
        Faces triangles{mesh.points};
        for (const auto& [a, b, c] : mesh.triangles)
            triangles.faces.push_back({Ring{a, b, c}});
        facets.faces = makeShape(std::move(triangles));
    }
    const Faces& faces = *facets.faces.as<Faces>();
    std::vector<Box3> boxes(faces.faces.size());
    for (std::size_t i = 0; i < boxes.size(); ++i)
        if (!faces.faces[i].empty())
            for (const std::uint32_t corner : faces.faces[i].front())
                boxes[i].add(faces.points[corner]);
    facets.tree = BoxTree(boxes);
    return facets;
}

const Probe::Solid& Probe::solidOf(const Shape& body)
{
    const auto [entry, isNew] = solids_.try_emplace(body);
    if (isNew && body)
        add(entry->second, body, {});
    return entry->second;
}

void Probe::addPrism(Solid& solid, const Profile& profile, const Transform& position, double length)
{
    const auto [entry, isNew] = outlines_.try_emplace(digestOf(profile));
    if (isNew)
        for (const Region& region : regionsOf(profile)) {
            entry->second.push_back(flattened(region.outer, 0.02));
            for (const Loop& hole : region.holes)
                entry->second.push_back(flattened(hole, 0.02));
        }
    solid.prisms.push_back({position.inverse(), length, &entry->second});
    Box2 bounds;
    for (const std::vector<Vec2>& loop : entry->second)
        for (const Vec2 point : loop)
            bounds.add(point);
    const Box3 local{{bounds.min.x, bounds.min.y, 0}, {bounds.max.x, bounds.max.y, length}};
    for (int i = 0; i < 8; ++i)
        solid.box.add(position.point(local.corner(i)));
}

/// Sweeps and lofts count as a row of straight prisms, which is near enough to tell where their walls are.
void Probe::add(Solid& solid, const Shape& shape, const Transform& transform)
{
    solid.isExact = solid.isExact && (shape.as<Extrusion>() || shape.as<Compound>());
    if (const auto* extrusion = shape.as<Extrusion>()) {
        Transform position = extrusion->position;
        position.z = position.direction(extrusion->direction);
        addPrism(solid, extrusion->profile, transform * position, extrusion->length);
    } else if (const auto* sweep = shape.as<Sweep>()) {
        const std::vector<Vec3> points = pointsAlong(sweep->path);
        Vec3 reference = sweep->reference;
        for (std::size_t i = 1; i < points.size(); ++i) {
            const Transform frame = frameKeepingZ(points[i - 1], points[i] - points[i - 1], reference);
            addPrism(solid, sweep->profile, transform * frame, norm(points[i] - points[i - 1]));
            reference = frame.x;
        }
    } else if (const auto* loft = shape.as<Loft>()) {
        for (std::size_t i = 1; i < loft->stations.size(); ++i) {
            const Station& from = loft->stations[i - 1];
            const Station& to = loft->stations[i];
            const double half = norm(to.position.origin - from.position.origin) / 2;
            addPrism(solid, from.profile, transform * from.position, half);
            addPrism(solid, to.profile, transform * to.position * Transform{{0, 0, -half}}, half);
        }
    } else if (const auto* boolean = shape.as<Boolean>()) {
        add(solid, boolean->base, transform);
        if (boolean->operation == Boolean::Operation::Unite)
            for (const Shape& tool : boolean->tools)
                add(solid, tool, transform);
    } else if (const auto* compound = shape.as<Compound>()) {
        for (const Placed& member : compound->members)
            add(solid, member.shape, transform * member.transform);
    } else if (shape.as<Faces>() || (shape.as<CurvedFaces>() && kernel_)) {
        solid.skins.push_back({transform.inverse(), shape});
        for (const Vec3 point : (shape.as<Faces>() ? shape : facetsOf(shape).faces).as<Faces>()->points)
            solid.box.add(transform.point(point));
    } else if (const auto* revolution = shape.as<Revolution>()) {
        solid.skins.push_back({transform.inverse(), shape});
        const Box2 bounds = boundsOf(revolution->profile);
        const double reach = norm(bounds.size()) + norm(Vec3{bounds.min.x, bounds.min.y, 0} - revolution->axisPoint);
        const Vec3 centre = (transform * revolution->position).point(revolution->axisPoint);
        solid.box.add(centre - Vec3{reach, reach, reach});
        solid.box.add(centre + Vec3{reach, reach, reach});
    }
}

Span extentAlong(const Box3& box, Vec3 origin, Vec3 direction)
{
    Span span{infinity, -infinity};
    for (int i = 0; i < 8; ++i) {
        const double distance = dot(box.corner(i) - origin, direction);
        span = {std::min(span.from, distance), std::max(span.to, distance)};
    }
    return span;
}

} // namespace gusset::cutting

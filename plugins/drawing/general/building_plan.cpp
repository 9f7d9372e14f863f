#include "plugins/drawing/general/building_plan.h"

#include "core/drafting/lettering.h"
#include "core/geometry/kernel.h"
#include "core/geometry/plane/contour.h"
#include "plugins/drawing/plot/plot.h"

namespace gusset::drawing {
namespace {

using Entry = BuildingPlan::Entry;

/// What does not rise this far above a level belongs to the one below.
constexpr double kerb = 300;
/// Anything thicker is a wall that turns a corner or bends.
constexpr double thickestWall = 1200;

Vec2 longestEdgeOf(const Mesh& mesh, const Transform& toView)
{
    Vec2 longest{1, 0};
    for (const auto& [a, b] : mesh.edges)
        if (const Vec2 edge = flat(toView.direction(mesh.points[b] - mesh.points[a])); norm(edge) > norm(longest))
            longest = edge;
    return normalized(dot(longest, {1, 1e-3}) < 0 ? -longest : longest);
}

Entry entryOf(const Mesh& mesh, const Transform& placement, const View& view, Vec2 along)
{
    const Transform toView = view.frame.inverse() * placement;
    Entry entry{.along = along};
    Box2 own;
    for (const Vec3 point : mesh.points) {
        const Vec3 seen = toView.point(point);
        entry.box.add(seen);
        entry.worldBox.add(placement.point(point));
        own.add({dot(along, flat(seen)), cross(along, flat(seen))});
    }
    entry.centre = along * own.centre().x + perpendicular(along) * own.centre().y;
    entry.length = own.size().x;
    entry.thickness = own.size().y;
    return entry;
}

/// The area of the faces that look up.
double topAreaOf(const Mesh& mesh, const Transform& placement)
{
    double area = 0;
    for (const auto& [a, b, c] : mesh.triangles)
        area += std::max(
            0.0, placement.direction(cross(mesh.points[b] - mesh.points[a], mesh.points[c] - mesh.points[a])).z);
    return area / 2;
}

void addWall(BuildingPlan& plan, const Solid& solid, const View& view, double level, const Job& job)
{
    const Vec2 along = longestEdgeOf(*solid.mesh, view.frame.inverse() * solid.placement);
    Entry wall = entryOf(*solid.mesh, solid.placement, view, along);
    if (wall.box.max.z < level + kerb)
        return;
    const Part& part = job.model.parts[solid.part];
    wall.tag = "W" + toText(plan.walls.size() + 1);
    wall.name = part.name;
    wall.isStraight =
        wall.thickness < thickestWall && topAreaOf(*solid.mesh, solid.placement) > 0.6 * wall.length * wall.thickness;
    plan.walls.push_back(wall);

    // A tool may reach far beyond its wall, so it is what it takes out that is measured.
    std::vector<Shape> voids;
    for (const Feature& feature : part.features)
        voids.push_back(feature.tool && part.body
                            ? makeShape(Boolean{Boolean::Operation::Intersect, part.body, {feature.tool}})
                            : Shape());
    const auto meshes = job.context.kernel.meshes(voids);
    for (std::size_t i = 0; i < voids.size(); ++i) {
        // Some programs cut the opening into the wall's body as well.
        const auto mesh =
            meshes[i]->box.isEmpty() ? job.context.kernel.meshes({&part.features[i].tool, 1}).front() : meshes[i];
        Entry opening = entryOf(*mesh, solid.placement, view, along);
        // A wall may rise through several storeys.
        if (opening.box.isEmpty() || opening.box.max.z < level + kerb || opening.box.min.z > view.cut + 1500)
            continue;
        const Feature& feature = part.features[i];
        opening.tag = "O" + toText(plan.openings.size() + 1);
        opening.name =
            wall.tag + ": " + (feature.filling == noIndex ? feature.name : job.model.parts[feature.filling].name);
        opening.isStraight = wall.isStraight;
        if (wall.isStraight) {
            opening.thickness = wall.thickness;
            opening.centre = wall.centre + along * dot(along, opening.centre - wall.centre);
        }
        plan.openings.push_back(std::move(opening));
    }
}

/// The middle of the room's box if it lies in the room, or else that of the largest triangle of its ceiling.
Vec2 middleOf(const Mesh& mesh, const Transform& toView, Vec2 centre)
{
    Vec2 best = centre;
    double largest = 0;
    for (const auto& [i, j, k] : mesh.triangles) {
        const Vec2 a = flat(toView.point(mesh.points[i])) - centre;
        const Vec2 b = flat(toView.point(mesh.points[j])) - centre;
        const Vec2 c = flat(toView.point(mesh.points[k])) - centre;
        const double area = cross(b - a, c - a);
        if (area > 1 && std::min({cross(a, b), cross(b, c), cross(c, a)}) > -1)
            return centre;
        if (area > largest) {
            largest = area;
            best = centre + (a + b + c) / 3;
        }
    }
    return best;
}

void addRooms(BuildingPlan& plan, const View& view, const Job& job)
{
    std::vector<Shape> shapes;
    for (const Part& space : job.model.spaces)
        shapes.push_back(space.body);
    const auto meshes = job.context.kernel.meshes(shapes);
    for (std::size_t i = 0; i < shapes.size(); ++i) {
        const Part& space = job.model.spaces[i];
        const Box3 box = entryOf(*meshes[i], space.placement, view, {1, 0}).box;
        if (box.isEmpty() || box.min.z > view.cut || box.max.z < view.cut)
            continue;
        const Property* longName = space.attributes ? findProperty(space.attributes->properties, "LongName") : nullptr;
        const std::string more = longName ? displayText(longName->value) : "";
        plan.rooms.push_back({std::string(trimmed(space.name + (more == space.name ? "" : " " + more))),
                              middleOf(*meshes[i], view.frame.inverse() * space.placement, flat(box.centre())),
                              topAreaOf(*meshes[i], space.placement)});
    }
}

/// A side of the plan, as coordinates along it and away from the building.
struct Facade {
    Side side;
    Vec2 along;
    Vec2 out;

    bool runsAlong(const Entry& entry) const { return entry.isStraight && std::abs(dot(entry.along, out)) < 1e-3; }
    bool runsAcross(const Entry& entry) const { return entry.isStraight && std::abs(dot(entry.along, along)) < 1e-3; }

    /// The two corners of the entry that face this side.
    void addStops(const Entry& entry, double scale, std::vector<Stop>& stops) const
    {
        const Vec2 half =
            (runsAlong(entry) ? Vec2{entry.length, entry.thickness} : Vec2{entry.thickness, entry.length}) / 2;
        for (const double sign : {-1, 1}) {
            const Vec2 corner = entry.centre + along * (sign * half.x) + out * half.y;
            stops.push_back({corner / scale, dot(corner, along)});
        }
    }

    bool isInView(const Entry& entry, const std::vector<Entry>& walls) const
    {
        return std::none_of(walls.begin(), walls.end(), [&](const Entry& wall) {
            const Vec2 offset = wall.centre - entry.centre;
            return runsAlong(wall) && dot(offset, out) > 2 * wall.thickness + entry.thickness &&
                   std::abs(dot(offset, along)) < wall.length / 2;
        });
    }
};

void labelEntry(const Entry& entry, double scale, Pen pen, Canvas& canvas)
{
    const Vec2 centre = entry.centre / scale;
    std::vector<Spot> spots;
    const double aside = entry.thickness / scale / 2 + smallTextHeight;
    for (const double slide : {0.0, -0.2, 0.2, -0.35, 0.35})
        for (const double side : {1, -1})
            if (entry.isStraight)
                spots.push_back({{textAt(entry.tag,
                                         centre + entry.along * (slide * entry.length / scale) +
                                             perpendicular(entry.along) * (side * aside),
                                         smallTextHeight, Across::Centre, Upright::Middle, entry.along)},
                                 {},
                                 5 * std::abs(slide)});
    if (!canvas.label(spots, {pen}) && !canvas.label(Canvas::spotsAround(centre, {entry.tag}, smallTextHeight), {pen}))
        canvas.homeless.push_back(entry.tag);
}

} // namespace

BuildingPlan buildingPlanOf(const View& view, double level, const Job& job)
{
    BuildingPlan plan;
    for (const Solid* solid : view.solids)
        if (job.isWall(*solid))
            addWall(plan, *solid, view, level, job);
    if (!plan.walls.empty())
        addRooms(plan, view, job);
    return plan;
}

void dimensionWalls(const BuildingPlan& plan, double scale, Dimensioner& dimensioner)
{
    // More would only be a blur. The schedule has them all.
    constexpr std::size_t mostStops = 80;
    Box2 whole;
    for (const Entry& wall : plan.walls)
        whole = united(whole, flat(wall.box));
    if (whole.isEmpty())
        return;
    const Entry outline{.centre = whole.centre(), .length = whole.size().x, .thickness = whole.size().y};
    for (const Facade facade : {Facade{Side::Below, {1, 0}, {0, -1}},
                                {Side::Right, {0, 1}, {1, 0}},
                                {Side::Above, {1, 0}, {0, 1}},
                                {Side::Left, {0, 1}, {-1, 0}}}) {
        std::vector<Stop> ends;
        facade.addStops(outline, scale, ends);
        std::vector<Stop> openings = ends;
        for (const Entry& opening : plan.openings)
            if (facade.runsAlong(opening) && facade.isInView(opening, plan.walls))
                facade.addStops(opening, scale, openings);
        std::vector<Stop> faces = ends;
        for (const Entry& wall : plan.walls)
            if (facade.runsAcross(wall) && (facade.side == Side::Below || facade.side == Side::Right))
                facade.addStops(wall, scale, faces);
        for (std::vector<Stop>* stops : {&openings, &faces}) {
            // Lines from inner walls would run through the rooms.
            for (Stop& stop : *stops)
                stop.at = stop.at + facade.out * dot(ends.front().at - stop.at, facade.out);
            if (stops->size() > 2 && stops->size() <= 2 * mostStops)
                dimensioner.chain(facade.side, *stops);
        }
        if (facade.side == Side::Below || facade.side == Side::Right)
            dimensioner.chain(facade.side, ends);
    }
}

void labelBuilding(const BuildingPlan& plan, double scale, const Job& job, Canvas& canvas)
{
    for (const Entry& opening : plan.openings)
        labelEntry(opening, scale, Pen::Marks, canvas);
    for (const Entry& wall : plan.walls)
        labelEntry(wall, scale, Pen::Marks, canvas);
    for (const auto& [name, centre, area] : plan.rooms) {
        constexpr double squareFoot = 304.8 * 304.8;
        const std::string size = job.isImperial ? toText(std::round(area / squareFoot)) + " ft²"
                                                : toText(std::round(area / 1e5) / 10) + " m²";
        std::vector<Spot> spots;
        for (const Vec2 offset : {Vec2{0, 0}, {0, 4}, {0, -4}, {5, 0}, {-5, 0}, {0, 8}, {0, -8}}) {
            const Vec2 at = centre / scale + offset;
            spots.push_back(
                {{textAt(name, at + Vec2{0, 2}), textAt(size, at - Vec2{0, 2}, smallTextHeight)}, {}, norm(offset)});
        }
        if (!canvas.label(spots, {Pen::Notes}) &&
            !canvas.label(Canvas::spotsAround(centre / scale, {name, size}, smallTextHeight), {Pen::Notes}))
            canvas.homeless.push_back(name);
    }
}

Schedule scheduleOf(const BuildingPlan& plan, double level, const Job& job)
{
    Schedule schedule{{{job.tr("Tag"), 0.06},
                       {job.tr("Name"), 0.24},
                       {job.tr("From x, y, z"), 0.19},
                       {job.tr("To x, y, z"), 0.19},
                       {job.tr("Length"), 0.08, Across::Right},
                       {job.tr("Thick"), 0.08, Across::Right},
                       {job.tr("Height"), 0.08, Across::Right},
                       {job.tr("Sill"), 0.08, Across::Right}}};
    const auto text = [&](double length) { return job.lengthText(job.isImperial ? length : std::round(length) + 0.0); };
    const auto corner = [&](Vec3 point) { return text(point.x) + ", " + text(point.y) + ", " + text(point.z); };
    for (const std::vector<Entry>* entries : {&plan.walls, &plan.openings})
        for (const Entry& entry : *entries) {
            // The tag is what counts, so a long name is cut short.
            std::u32string name = charactersOf(entry.name);
            while (drafting::widthOf(utf8Of(name), {.height = 1.4}) > 0.22 * titleBlockWidth)
                name.resize(std::min<std::size_t>(name.size() - 1, 80));
            schedule.rows.push_back(
                {{entry.tag, utf8Of(name), corner(entry.worldBox.min), corner(entry.worldBox.max),
                  entry.isStraight ? text(entry.length) : job.tr("bent"), entry.isStraight ? text(entry.thickness) : "",
                  text(entry.box.size().z), entries == &plan.walls ? "" : text(entry.box.min.z - level)}});
        }
    return schedule;
}

} // namespace gusset::drawing

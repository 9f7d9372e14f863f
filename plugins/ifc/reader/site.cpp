// The project and where it stands: its site, building, storeys and grids.
#include "plugins/ifc/reader/reading.h"

namespace gusset::ifc_reader {
namespace {

void readProject(Reading& reading, Report& report)
{
    Model& model = reading.model;
    if (reading.project)
        readItem(reading, *reading.project, model.project, report);
    const step::Header& header = reading.file.header();
    const std::string application = model.project.history ? model.project.history->created.application : "";
    model.authoringTool = header.preprocessor.starts_with("Gusset") ? header.preprocessor
                          : header.originatingSystem.empty()        ? application
                                                                    : header.originatingSystem;
    model.sourceUnit = lengthUnitOf(reading.units.millimetres());
    reading.exporter = exporterOf(header, application);
}

void readContexts(Reading& reading, Report& report)
{
    for (const Instance& context : reading.file.all("IfcGeometricRepresentationContext"))
        attempt(report, context, [&] {
            context.markRead(true);
            if (context.is("IfcGeometricRepresentationSubContext") ||
                context["CoordinateSpaceDimension"].realOr(3) != 3)
                return;
            if (const Value north = context["TrueNorth"]; north && !reading.model.trueNorth)
                if (const Vec3 towards = readDirection(north); std::hypot(towards.x, towards.y) > 1e-9)
                    reading.model.trueNorth = normalized(inPlane(towards));
            const Transform world = readFrame(context["WorldCoordinateSystem"], reading.units);
            if (norm(world.origin) > samePoint || world.x.x < 1 - 1e-12 || world.z.z < 1 - 1e-12)
                report.add(notices::worldSystem, {context.source()});
        });
}

bool isFacility(const Instance& instance)
{
    return instance.is("IfcSpatialStructureElement") && !instance.is("IfcBuildingStorey") && !instance.is("IfcSpace");
}

/// The sites and facilities that hold it, from the nearest on.
std::vector<Instance> facilitiesAbove(const Reading& reading, const Instance& instance)
{
    std::vector<Instance> above;
    for (auto whole = reading.relations.first(instance, Link::Whole);
         whole && isFacility(*whole) && above.size() < maxNesting; whole = reading.relations.first(*whole, Link::Whole))
        above.push_back(*whole);
    return above;
}

Shape readBody(const Reading& reading, const Instance& product, Report& report)
{
    const Figure body = readShown(reading.figures, reading.units, product).body;
    body.remarks.tell(report, {product.source()});
    return solidOf(body);
}

/// The model's own building is the first, and its own site is the outermost that holds that building.
void readSiteAndBuilding(Reading& reading, const std::vector<Instance>& places, Report& report)
{
    Model& model = reading.model;
    for (const Instance& place : places) {
        if (!reading.site && place.is("IfcSite"))
            reading.site = place;
        if (!reading.building && (place.is("IfcBuilding") || place.is("IfcFacility")))
            reading.building = place;
    }
    if (reading.building) {
        readItem(reading, *reading.building, model.building, report);
        attempt(report, *reading.building, [&] { model.sitePlacement = reading.placements.of(*reading.building); });
        for (const Instance& above : facilitiesAbove(reading, *reading.building))
            if (above.is("IfcSite"))
                reading.site = above;
    }
    if (!reading.site)
        return;
    readItem(reading, *reading.site, model.site, report);
    attempt(report, *reading.site, [&] {
        const Transform placement = reading.placements.of(*reading.site);
        if (placement != Transform{})
            model.sitePlacement = placement;
        model.terrain = placed(readBody(reading, *reading.site, report), model.sitePlacement.inverse() * placement);
    });
}

void readFacilities(Reading& reading, std::vector<Instance> places, Report& report)
{
    std::erase_if(places, [&](const Instance& place) { return place == reading.site || place == reading.building; });
    std::ranges::stable_sort(places, {}, [&](const Instance& place) { return facilitiesAbove(reading, place).size(); });
    for (const Instance& place : places) {
        Facility facility;
        readItem(reading, place, facility, report);
        facility.className = classNameOf(place);
        facility.holder = placeOf(reading, place);
        attempt(report, place, [&] {
            facility.placement = reading.placements.of(place);
            facility.body = readBody(reading, place, report);
        });
        reading.facilities.set(place, reading.model.facilities.size());
        reading.model.facilities.push_back(std::move(facility));
    }
}

/// A storey stands where it is placed. Some programs place all at one height, and give only their Elevation.
void readStoreys(Reading& reading, Report& report)
{
    struct Level {
        Instance instance;
        double placed = 0;
        std::optional<double> stated;
    };
    std::vector<Level> levels;
    for (const Instance& instance : reading.file.all("IfcBuildingStorey")) {
        Level& level = levels.emplace_back(Level{instance});
        attempt(report, instance, [&] {
            level.placed = reading.placements.of(instance).origin.z;
            const auto building = reading.relations.first(instance, Link::Whole);
            const double base = building && building->is("IfcProduct") ? reading.placements.of(*building).origin.z : 0;
            if (const Value elevation = instance["Elevation"]; elevation && level.placed == base)
                level.stated = base + reading.units.length(elevation);
        });
    }
    const bool arePlaced =
        std::any_of(levels.begin(), levels.end(), [&](const Level& level) { return level.placed != levels[0].placed; });
    for (Level& level : levels)
        level.placed = arePlaced ? level.placed : level.stated.value_or(level.placed);
    std::stable_sort(levels.begin(), levels.end(), [](const Level& a, const Level& b) { return a.placed < b.placed; });
    for (const Level& level : levels) {
        reading.storeys.set(level.instance, reading.model.storeys.size());
        Storey& storey = reading.model.storeys.emplace_back();
        readItem(reading, level.instance, storey, report);
        storey.elevation = level.placed;
        storey.holder = placeOf(reading, level.instance);
    }
}

void addGridLine(const Instance& axis, int family, const Units& units, Grid& grid, Report& report)
{
    const Curve curve = readGridAxis(axis, units);
    const Vec3 from = curve.firstPoint();
    const Vec3 to = curve.lastPoint();
    const std::vector<Vec3> points = pointsOf(curve);
    const auto strays = [&](Vec3 point) { return linePiece(from, to).distanceTo(point) > curveDeviation; };
    const std::string label = axis["AxisTag"].text();
    if (std::any_of(points.begin(), points.end(), strays))
        report.add(notices::curvedGridLine, {axis.source(), label});
    else
        grid.lines.push_back({label, inPlane(from), inPlane(to), family, axis.source()});
}

void reportGridLayer(const Reading& reading, const Instance& shown, const Grid& grid, Report& report)
{
    std::optional<Instance> layer = reading.relations.first(shown, Link::Layer);
    for (const Value item : shown["Items"])
        layer = layer ? layer : reading.relations.first(item.instance(), Link::Layer);
    if (layer)
        report.add(notices::gridLayer, subjectOf(grid), (*layer)["Name"].text());
}

void readGrids(Reading& reading, Report& report)
{
    static constexpr std::array<Name, 3> families{"UAxes", "VAxes", "WAxes"};
    for (const Instance& instance : reading.file.all("IfcGrid"))
        attempt(report, instance, [&] {
            Grid grid;
            readItem(reading, instance, grid, report);
            grid.placement = reading.placements.of(instance);
            grid.storey = storeyOf(reading, instance);
            for (int family = 0; const Name attribute : families) {
                for (const Value axis : instance[attribute])
                    attempt(report, instance,
                            [&] { addGridLine(axis.instance(), family, reading.units, grid, report); });
                ++family;
            }
            // It shows the axes once more.
            if (const Value shape = instance["Representation"]) {
                shape.instance().markRead(true);
                for (const Value shown : shape.instance()["Representations"])
                    reportGridLayer(reading, shown.instance(), grid, report);
            }
            reading.model.grids.push_back(std::move(grid));
        });
}

} // namespace

void readSite(Reading& reading, Report& report)
{
    readProject(reading, report);
    readContexts(reading, report);
    std::vector<Instance> places = reading.file.all("IfcSpatialStructureElement");
    std::erase_if(places, [](const Instance& place) { return !isFacility(place); });
    readSiteAndBuilding(reading, places, report);
    readFacilities(reading, places, report);
    readStoreys(reading, report);
    readGrids(reading, report);
}

Holder placeOf(const Reading& reading, const Instance& product)
{
    auto place = reading.relations.first(product, Link::Container);
    if (!place)
        place = reading.relations.first(product, Link::Whole);
    if (!place)
        return {};
    if (reading.spaces.has(*place))
        return {Holder::Kind::Space, reading.spaces.of(place)};
    if (reading.facilities.has(*place))
        return {Holder::Kind::Facility, reading.facilities.of(place)};
    return {place == reading.building  ? Holder::Kind::Building
            : place == reading.site    ? Holder::Kind::Site
            : place == reading.project ? Holder::Kind::Project
                                       : Holder::Kind::Usual};
}

Index storeyOf(const Reading& reading, const Instance& product)
{
    std::optional<Instance> holder = product;
    for (int depth = 0; holder && depth < maxNesting; ++depth) {
        if (holder->is("IfcBuildingStorey"))
            return reading.storeys.of(holder);
        const auto container = reading.relations.first(*holder, Link::Container);
        holder = container ? container : reading.relations.first(*holder, Link::Whole);
    }
    return noIndex;
}

} // namespace gusset::ifc_reader

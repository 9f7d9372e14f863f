// The project and where it stands: its place on the map, its site, building, storeys and grids.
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
    model.authoringTool = header.originatingSystem.empty() ? application : header.originatingSystem;
    model.sourceUnit = lengthUnitOf(reading.units.millimetres());
    reading.exporter = exporterOf(header, application);
}

void checkContexts(const Reading& reading, Report& report)
{
    for (const Instance& context : reading.file.all("IfcGeometricRepresentationContext"))
        attempt(report, context, [&] {
            context.markRead(true);
            if (context.is("IfcGeometricRepresentationSubContext") ||
                context["CoordinateSpaceDimension"].realOr(3) != 3)
                return;
            const Transform world = readFrame(context["WorldCoordinateSystem"], reading.units);
            if (norm(world.origin) > samePoint || world.x.x < 1 - 1e-12 || world.z.z < 1 - 1e-12)
                report.add(notices::worldSystem, {context.source()});
        });
}

Georeference readMapConversion(const Instance& conversion, const Units& units)
{
    const Instance crs = conversion["TargetCRS"].instance();
    const Value unit = crs.find("MapUnit");
    // A scale near 1 is the projection's. One far from it converts the project's unit to the map's.
    const double scale = conversion["Scale"].realOr(1);
    const double implied = units.millimetres() / (scale > 0 && std::abs(scale - 1) > 0.01 ? scale : 1);
    const double millimetres = unit ? 1000 * sizeInSi(unit.instance()) : implied;
    const Vec3 origin{conversion["Eastings"].real(), conversion["Northings"].real(),
                      conversion["OrthogonalHeight"].realOr(0)};
    return {crs["Name"].text(), origin * millimetres,
            std::atan2(conversion["XAxisOrdinate"].realOr(0), conversion["XAxisAbscissa"].realOr(1))};
}

/// The model has one site and one building.
void readFirst(Reading& reading, const std::vector<Instance>& instances, Item& item, Report& report)
{
    for (const Instance& instance : instances) {
        attempt(report, instance, [&] {
            const Transform placement = reading.placements.of(instance);
            if (instance == instances.front() && reading.model.sitePlacement == Transform{})
                reading.model.sitePlacement = placement;
        });
        if (instance == instances.front())
            readItem(reading, instance, item, report);
        else
            report.add(notices::severalPlaces, {instance.source()}, instance.typeName());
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
    }
}

void addGridLine(const Instance& axis, int family, const Units& units, Grid& grid, Report& report)
{
    const Curve curve = readGridAxis(axis, units);
    const Vec3 from = curve.firstPoint();
    const Vec3 to = curve.lastPoint();
    const std::vector<Vec3> points = pointsOf(curve);
    const auto strays = [&](Vec3 point) { return linePiece(from, to).distanceTo(point) > chordDeviation; };
    const std::string label = axis["AxisTag"].text();
    if (std::any_of(points.begin(), points.end(), strays))
        report.add(notices::curvedGridLine, {axis.source(), label});
    else
        grid.lines.push_back({label, {from.x, from.y}, {to.x, to.y}, family, axis.source()});
}

void readGrids(Reading& reading, Report& report)
{
    static constexpr std::array<Name, 3> families{"UAxes", "VAxes", "WAxes"};
    for (const Instance& instance : reading.file.all("IfcGrid"))
        attempt(report, instance, [&] {
            Grid grid;
            readItem(reading, instance, grid, report);
            grid.placement = reading.placements.of(instance);
            for (int family = 0; const Name attribute : families) {
                for (const Value axis : instance[attribute])
                    attempt(report, instance,
                            [&] { addGridLine(axis.instance(), family, reading.units, grid, report); });
                ++family;
            }
            // It shows the axes once more.
            if (const Value shape = instance["Representation"])
                shape.instance().markRead(true);
            reading.model.grids.push_back(std::move(grid));
        });
}

} // namespace

void readSite(Reading& reading, Report& report)
{
    Model& model = reading.model;
    readProject(reading, report);
    checkContexts(reading, report);
    for (const Instance& conversion : reading.file.all("IfcMapConversion"))
        attempt(report, conversion, [&] {
            const Georeference georeference = readMapConversion(conversion, reading.units);
            model.georeference = model.georeference.value_or(georeference);
        });
    readFirst(reading, reading.file.all("IfcSite"), model.site, report);
    const std::vector<Instance> facilities = reading.file.all("IfcFacility");
    readFirst(reading, facilities.empty() ? reading.file.all("IfcBuilding") : facilities, model.building, report);
    readStoreys(reading, report);
    readGrids(reading, report);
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

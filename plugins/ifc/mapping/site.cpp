#include "plugins/ifc/mapping/site.h"

#include "core/model/guid.h"

namespace gusset::ifc {
namespace {

Identity identityOr(const Item& item, std::string_view name)
{
    Identity identity = identityOf(item);
    if (identity.name.empty())
        identity.name = name;
    return identity;
}

void writeMapConversion(Output& out, const Georeference& map)
{
    const Ref metre = out.writer.shared("IfcSIUnit", {{"UnitType", Enum{"LENGTHUNIT"}}, {"Name", Enum{"METRE"}}});
    const Ref system = out.writer.add("IfcProjectedCRS",
                                      {{"Name", map.crs.empty() ? "Unknown" : out.label(map.crs)}, {"MapUnit", metre}});
    const Units inMetres(LengthUnit::Metre);
    out.writer.add("IfcMapConversion", {{"SourceCRS", out.context()},
                                        {"TargetCRS", system},
                                        {"Eastings", inMetres.length(map.origin.x)},
                                        {"Northings", inMetres.length(map.origin.y)},
                                        {"OrthogonalHeight", inMetres.length(map.origin.z)},
                                        {"XAxisAbscissa", std::cos(map.rotation)},
                                        {"XAxisOrdinate", std::sin(map.rotation)},
                                        {"Scale", inMetres.length(millimetresPer(out.settings.unit))}});
}

Parent writeSpatial(Output& out, Name entity, const Identity& identity, const Parent& parent, const Transform& local,
                    const Datum& elevation = {})
{
    const Ref placement = out.placement(out.axes(local), parent.placement);
    const Ref written = out.root(
        entity, identity,
        {{"ObjectPlacement", placement}, {"CompositionType", Enum{"ELEMENT"}}, ifPresent("Elevation", elevation)});
    out.relate(Relation::Aggregates, parent.owner, written);
    return {{written, std::string(identity.guid)}, placement, local.inverse() * parent.fromWorld};
}

Parent writeStorey(Output& out, const Identity& identity, const Parent& building, double height)
{
    return writeSpatial(out, "IfcBuildingStorey", identity, building, {.origin = {0, 0, height}},
                        out.units.length(height));
}

/// The grid's lines as IFC's U, V and W axes.
std::array<std::vector<GridLine>, 3> familiesOf(Output& out, const Grid& grid)
{
    std::array<std::vector<GridLine>, 3> families;
    for (const GridLine& line : grid.lines)
        families.at(static_cast<std::size_t>(std::clamp(line.family, 0, 2))).push_back(line);
    std::stable_partition(families.begin(), families.end(), [](const auto& lines) { return !lines.empty(); });
    if (families[0].empty())
        throw BadData(tr("the grid has no lines"));
    if (families[1].empty()) {
        constexpr double overhang = 1000;
        const GridLine& first = families[0].front();
        const Vec2 across = perpendicular(normalized(first.to - first.from));
        const auto offset = [&](const GridLine& line) { return dot(line.from - first.from, across); };
        const auto [low, high] = std::ranges::minmax(families[0], {}, offset);
        families[1].push_back({.from = first.from + across * (offset(low) - overhang),
                               .to = first.from + across * (offset(high) + overhang)});
        out.report(notice::gridCompleted);
    }
    return families;
}

Ref writeGrid(Output& out, const Grid& grid, const Parent& building)
{
    const auto families = familiesOf(out, grid);
    const Ref axes = out.axes(building.fromWorld * grid.placement);
    std::vector<Ref> curves;
    for (const auto& lines : families)
        for (const GridLine& line : lines) {
            const Ref from = out.point(line.from);
            const Ref to = out.point(line.to);
            if (from == to)
                throw BadData(tr("the grid line \"%1\" has no length", line.label));
            curves.push_back(out.writer.add("IfcPolyline", {{"Points", Datum::list({from, to})}}));
        }

    std::array<std::vector<Ref>, 3> written;
    auto curve = curves.begin();
    for (std::size_t i = 0; i < families.size(); ++i)
        for (const GridLine& line : families[i])
            written[i].push_back(out.writer.add(
                "IfcGridAxis", {{"AxisTag", out.label(line.label)}, {"AxisCurve", *curve++}, {"SameSense", true}}));

    const bool hasCurveSets = out.since(Schema::Ifc2x2);
    const std::array footprint{out.writer.add(hasCurveSets ? Name("IfcGeometricCurveSet") : Name("IfcGeometricSet"),
                                              {{"Elements", Datum::list(curves)}})};
    const Ref shape = out.productShape(out.representation(
        "IfcShapeRepresentation", "FootPrint", hasCurveSets ? "GeometricCurveSet" : "GeometricSet", footprint));
    const Ref product = out.root("IfcGrid", identityOf(grid),
                                 {{"ObjectPlacement", out.placement(axes, building.placement)},
                                  {"Representation", shape},
                                  {"UAxes", Datum::list(written[0])},
                                  {"VAxes", Datum::list(written[1])},
                                  {"WAxes", Datum::list(written[2])}});
    // A building of IFC2x holds elements only.
    if (out.since(Schema::Ifc2x2))
        out.relate(Relation::Contains, building.owner, product);
    return product;
}

} // namespace

const Parent& Site::containerOf(Index storey) const
{
    const Parent& own = writtenAt(storeys, storey);
    return own.owner.ref ? own : elsewhere;
}

Site writeSite(Output& out, Attachments& attachments)
{
    const Model& model = out.model;
    Site site;
    site.project = out.root(
        "IfcProject", identityOr(model.project, "Project"),
        {{"RepresentationContexts", Datum::list({out.context()})}, {"UnitsInContext", out.units.assign(out.writer)}});
    out.context("Body");
    if (model.georeference && out.since(Schema::Ifc4))
        out.attempt(model.site, [&] { writeMapConversion(out, *model.georeference); });
    const Parent ground = writeSpatial(out, "IfcSite", identityOr(model.site, "Site"),
                                       {.owner = {site.project, model.project.guid}}, model.sitePlacement);
    site.building = writeSpatial(out, "IfcBuilding", identityOr(model.building, "Building"), ground, {});
    attachments.attach(site.project, model.project);
    attachments.attach(ground.owner.ref, model.site);
    attachments.attach(site.building.owner.ref, model.building);

    for (const Storey& storey : model.storeys) {
        Parent& written = site.storeys.emplace_back();
        out.attempt(storey, [&] {
            written =
                writeStorey(out, identityOf(storey), site.building, storey.elevation - model.sitePlacement.origin.z);
            attachments.attach(written.owner.ref, storey);
        });
    }
    site.elsewhere =
        model.storeys.empty()
            ? writeStorey(out, {deriveGuid(model.building.guid, "default storey"), "Storey"}, site.building, 0)
            : site.building;
    for (const Grid& grid : model.grids)
        out.attempt(grid, [&] { attachments.attach(writeGrid(out, grid, site.building), grid); });
    return site;
}

} // namespace gusset::ifc

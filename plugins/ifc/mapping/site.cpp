#include "plugins/ifc/mapping/site.h"

#include "core/model/guid.h"
#include "plugins/ifc/mapping/georeference.h"

namespace gusset::ifc {
namespace {

/// A site, a building, a storey or the like.
struct Place {
    const Item& item;
    /// Its entity, where it has none that the schema knows.
    Name entity;
    /// For one without a name.
    std::string_view name;
    /// In the coordinates of its parent.
    Transform local = {};
    Shape body = {};
};

Parent writePlace(Output& out, const Place& place, const Parent& parent, Bodies& bodies, Attachments& attachments)
{
    const schema::Entity& entity = sourceEntityOr(out, place.item, "IfcSpatialStructureElement", place.entity);
    Attributes attributes(out, entity, place.item);
    attributes.offer("CompositionType", Enum{"ELEMENT"});
    attributes.offer("Elevation", out.units.length(place.local.origin.z));
    const Ref axes = out.axes(place.local);
    const Ref shape = bodies.ofPlace(place.body);
    const Ref placement = out.placement(axes, parent.placement);
    const Ref written = out.root(Name::of(entity.name()), identityOr(place.item, place.name), attributes.take(),
                                 {{"ObjectPlacement", placement}, {"Representation", shape}});
    out.relate(Relation::Aggregates, parent.owner, written);
    attachments.attach(written, place.item, {attributes.leftover}, &entity);
    return {{written, place.item.guid}, placement, place.local.inverse() * parent.fromWorld};
}

Parent writeProject(Output& out, Attachments& attachments)
{
    const Item& project = out.model.project;
    Attributes attributes(out, *out.entity("IfcProject"), project);
    const Ref written = out.root(
        "IfcProject", identityOr(project, "Project"), attributes.take(),
        {{"RepresentationContexts", Datum::list({out.context()})}, {"UnitsInContext", out.units.assign(out.writer)}});
    out.context("Body");
    std::vector<PropertySet> sets;
    if (out.model.georeference)
        out.attempt(out.model.site, [&] { sets = writeGeoreference(out, *out.model.georeference); });
    sets.push_back(attributes.leftover);
    attachments.attach(written, project, std::move(sets), out.entity("IfcProject"));
    return {.owner = {written, project.guid}};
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

void writeGrid(Output& out, const Grid& grid, const Parent& parent, Attachments& attachments)
{
    const auto families = familiesOf(out, grid);
    const Ref axes = out.axes(parent.fromWorld * grid.placement);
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

    // In IFC2x a grid has no representation, and a building holds elements only.
    Ref shape;
    if (out.since(Schema::Ifc2x2)) {
        const std::array footprint{out.writer.add("IfcGeometricCurveSet", {{"Elements", Datum::list(curves)}})};
        shape =
            out.productShape(out.representation("IfcShapeRepresentation", "FootPrint", "GeometricCurveSet", footprint));
    }
    Attributes attributes(out, *out.entity("IfcGrid"), grid);
    const Ref product = out.root("IfcGrid", identityOf(grid), attributes.take(),
                                 {{"ObjectPlacement", out.placement(axes, parent.placement)},
                                  {"Representation", shape},
                                  {"UAxes", Datum::list(written[0])},
                                  {"VAxes", Datum::list(written[1])},
                                  {"WAxes", Datum::list(written[2])}});
    if (out.since(Schema::Ifc2x2))
        out.relate(Relation::Contains, parent.owner, product);
    attachments.attach(product, grid, {attributes.leftover});
}

} // namespace

const Parent& Site::containerOf(const Holder& holder, Index storey) const
{
    using enum Holder::Kind;
    if (holder.kind == Project || holder.kind == Site || holder.kind == Building)
        return holder.kind == Building ? building : ground;
    if (const Parent& own = entryAt(holder.kind == Space ? spaces : facilities, holder.index); own.owner.ref)
        return own;
    const Parent& level = entryAt(storeys, storey);
    return level.owner.ref ? level : elsewhere;
}

Site writeSite(Output& out, Bodies& bodies, Attachments& attachments)
{
    const Model& model = out.model;
    const auto write = [&](const Place& place, const Parent& parent) {
        return writePlace(out, place, parent, bodies, attachments);
    };
    Site site{writeProject(out, attachments)};
    site.ground = write({model.site, "IfcSite", "Site", model.sitePlacement, model.terrain}, site.project);
    site.elsewhere = site.building = write({model.building, "IfcBuilding", "Building"}, site.ground);

    for (const Facility& facility : model.facilities) {
        const bool isSite = facility.className == "Site";
        const Holder::Kind kind = facility.holder.kind;
        const Parent parent = kind == Holder::Kind::Project || (kind == Holder::Kind::Usual && isSite) ? site.project
                              : kind == Holder::Kind::Usual                                            ? site.ground
                                                            : site.containerOf(facility.holder, noIndex);
        Parent& written = site.facilities.emplace_back();
        out.attempt(facility, [&] {
            written = write({facility,
                             isSite ? Name("IfcSite") : Name("IfcBuilding"),
                             {},
                             parent.fromWorld * facility.placement,
                             facility.body},
                            parent);
        });
    }
    for (const Storey& storey : model.storeys) {
        const Parent& parent = site.containerOf(storey.holder, noIndex);
        Transform local{{0, 0, storey.elevation - model.sitePlacement.origin.z}};
        if (storey.holder.kind == Holder::Kind::Facility)
            local = parent.fromWorld * model.sitePlacement * local;
        Parent& written = site.storeys.emplace_back();
        out.attempt(storey, [&] { written = write({storey, "IfcBuildingStorey", {}, local}, parent); });
    }
    if (model.storeys.empty() && !isFromIfc(model.building)) {
        const Item storey{.guid = deriveGuid(model.building.guid, "default storey")};
        site.elsewhere = write({storey, "IfcBuildingStorey", "Storey"}, site.building);
    }
    for (const Grid& grid : model.grids)
        out.attempt(grid, [&] {
            writeGrid(out, grid, grid.storey == noIndex ? site.building : site.containerOf({}, grid.storey),
                      attachments);
        });
    return site;
}

} // namespace gusset::ifc

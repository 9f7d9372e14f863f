#include "plugins/cis2/mapping/part_form.h"

#include "core/geometry/path.h"
#include "core/geometry/plane/outline.h"
#include "core/steel/cutting/cutouts.h"
#include "core/steel/cutting/holes.h"
#include "plugins/cis2/mapping/sections.h"

namespace gusset::cis2_mapping {
namespace {

using FormKind = PartForm::Kind;

Transform partAxesAt(const Transform& position)
{
    return position * acrossPartAxis.inverse();
}

bool isMeasuredFromCorner(const Feature& feature)
{
    return cutting::cornerOf(feature.parameters) != nullptr;
}

/// Turns and shifts the axes to where a standard section can be written at a cardinal point.
void standardise(PartForm& form)
{
    const Placement2 axes = standardAxes(form.profile, form.kind == FormKind::Member);
    for (PlacedSection& piece : form.profile.sections)
        piece.placement = inverseOf(axes) * piece.placement;
    const Vec2 y = axes.xAxis;
    const Transform move{{0, axes.origin.x, axes.origin.y}, {1, 0, 0}, {0, y.x, y.y}, {0, -y.y, y.x}};
    form.frame = form.frame * move;
    form.path = moved(form.path, move.inverse());
}

PartForm prismOf(const Extrusion& prism)
{
    PartForm form{FormKind::Member, partAxesAt(prism.position), prism.profile, prism.length};
    const std::vector<PlacedSection>& pieces = prism.profile.sections;
    const Section* only = pieces.size() == 1 ? &pieces.front().section : nullptr;
    if (!std::get_if<Region>(only) && !std::get_if<Bar>(only))
        return form;
    // The model's own plates are centred on their thickness. Others are thinner than their outline is wide.
    if ((std::get_if<Region>(only) &&
         std::abs(dot(prism.position.origin, prism.position.z) + prism.length / 2) < 1e-3) ||
        prism.length < 2 * areaOf(prism.profile) / perimeterOf(prism.profile)) {
        form.kind = FormKind::Sheet;
        form.frame = form.frame * Transform{{prism.length / 2, 0, 0}};
    }
    return form;
}

PartForm memberAlong(const Profile& profile, const Path& path, Vec3 reference)
{
    const Vec3 tangent = startTangent(path);
    const Transform frame = frameKeepingX(path.front().point, tangent, cross(tangent, reference));
    if (path.size() == 2 && !turnOf(path[0].point, path[1]))
        return {FormKind::Member, frame, profile, lengthOf(path)};
    return {FormKind::Curved, frame, profile, lengthOf(path), moved(path, frame.inverse())};
}

PartForm memberAbout(const Revolution& revolution)
{
    const Turn turn = turnOf(revolution);
    const Vec3 tangent = cross(turn.axis, -turn.centre);
    if (turn.angle > 2 * pi - 1e-3 || norm(tangent) < 1 || !areParallel(tangent, {0, 0, 1}))
        return {};
    Profile profile = revolution.profile;
    if (tangent.z < 0)
        for (PlacedSection& piece : profile.sections)
            piece.placement = Placement2{.mirrored = true} * piece.placement;
    const Path arc{{}, {turn.part(1).origin, turn.part(0.5).origin}};
    return memberAlong(profile, moved(arc, revolution.position), revolution.position.x * (tangent.z < 0 ? -1 : 1));
}

PartForm taperOf(const Shape& shape)
{
    const std::vector<Station>& stations = shape.as<Loft>()->stations;
    PartForm form{.kind = FormKind::Tapered, .frame = partAxesAt(stations.front().position), .shape = shape};
    const auto cornersOf = [](const Station& station) {
        std::vector<std::size_t> counts;
        for (const Region& region : regionsOf(station.profile))
            counts.insert(counts.end(), {region.outer.size(), region.holes.size()});
        return counts;
    };
    for (const Station& station : std::span(stations).subspan(1)) {
        const Transform step = stations.front().position.inverse() * station.position;
        if (std::hypot(step.origin.x, step.origin.y) > 1e-3 || step.origin.z < form.length + 1e-3 ||
            norm(step.x - Vec3{1, 0, 0}) + norm(step.z - Vec3{0, 0, 1}) > 1e-6 ||
            cornersOf(station) != cornersOf(stations.front()))
            return {};
        form.length = step.origin.z;
    }
    return form;
}

PartForm simpleFormOf(const Shape& body)
{
    if (const auto* prism = body.as<Extrusion>(); prism && norm(prism->direction - Vec3{0, 0, 1}) < 1e-9)
        return prismOf(*prism);
    if (const auto* sweep = body.as<Sweep>(); sweep && !areParallel(startTangent(sweep->path), sweep->reference))
        return memberAlong(sweep->profile, sweep->path, sweep->reference);
    if (const auto* revolution = body.as<Revolution>())
        return memberAbout(*revolution);
    if (body.as<Loft>())
        return taperOf(body);
    const auto* compound = body.as<Compound>();
    if (!compound || compound->members.size() != 1 || !compound->members.front().transform.isRigid())
        return {};
    PartForm form = simpleFormOf(compound->members.front().shape);
    form.frame = compound->members.front().transform * form.frame;
    return form;
}

std::string sectionNameOf(const Part& part, const Profile& profile)
{
    return profile.name.empty() ? part.sectionName : profile.name;
}

void addTaper(Output& out, Record& record, const Part& part, const PartForm& form)
{
    const std::vector<Station>& stations = form.shape.as<Loft>()->stations;
    const Ref axis = writeCurve(out, {{}, {{form.length, 0, 0}}});
    std::vector<Ref> sections;
    std::vector<Ref> points;
    for (const Station& station : stations) {
        const double along = norm(station.position.origin - stations.front().position.origin);
        sections.push_back(writeSection(out, {station.profile, station.profile.name, noIndex, true}, part));
        points.push_back(out.shared("point_on_curve",
                                    {{"name", ""}, {"basis_curve", axis}, {"point_parameter", along / form.length}}));
    }
    record.with("part_prismatic_complex",
                {{"cross_sections", Datum::list(sections)},
                 {"points_defining_part_axis", Datum::list(points)},
                 {"section_orientations", Datum::list(std::vector(sections.size(), out.direction({0, 0, 1})))}});
}

void addShape(Output& out, Solids& solids, Record& record, const Part& part, const PartForm& form)
{
    if (form.kind == FormKind::Explicit) {
        record.with("part_complex", {{"part_shape", solids.write(form.shape, part)}});
    } else if (form.kind == FormKind::Tapered) {
        addTaper(out, record, part, form);
    } else if (form.kind == FormKind::Sheet) {
        const Ref boundary = out.once(Key("sheet", digestOf(form.profile)),
                                      [&] { return writeArea(out, regionsOf(form.profile).front(), acrossPartAxis); });
        record.with("part_sheet_bounded_complex",
                    {{"sheet_thickness", out.size(form.length)}, {"sheet_boundary", boundary}});
    } else if (form.kind != FormKind::None) {
        const std::string name = sectionNameOf(part, form.profile);
        record.with("part_prismatic_simple",
                    {{"profile", writeSection(out, {form.profile, name, part.sectionData}, part)},
                     {"cut_length", out.size(form.length)}});
        if (form.kind == FormKind::Curved)
            record.with("part_prismatic_simple_curved", {{"axis_definition", writeCurve(out, form.path)}});
    }
}

void addCamber(Output& out, Record& record, Facts& facts, double camber, double length)
{
    const auto* position = std::get_if<Quantity>(facts.find("Camber", "Position"));
    if (position && position->value > 0 && facts.take("Camber", "Camber"))
        record.with("part_prismatic_simple_cambered_absolute",
                    {{"absolute_offset_position", out.size(facts.takeLength("Camber", "Position").value_or(0))},
                     {"absolute_offset_y", out.length(facts.takeLength("Camber", "OffsetY").value_or(0))},
                     {"absolute_offset_z", out.length(facts.takeLength("Camber", "OffsetZ").value_or(0))}});
    else if (camber > 0)
        record.with("part_prismatic_simple_cambered_absolute", {{"absolute_offset_position", out.size(length / 2)},
                                                                {"absolute_offset_y", out.length(0)},
                                                                {"absolute_offset_z", out.length(camber)}});
    else if (facts.find("Camber", "Description"))
        record.with("part_prismatic_simple_cambered");
    facts.fill(record, "Camber", {{"Description", "camber_description"}});
}

Key keyOf(const Part& part, const PartForm& form, const std::string& name, bool isDesign)
{
    Key key("part", name, part.className, part.role, part.sectionName, part.material, part.sectionData, part.weight,
            part.camber, static_cast<int>(form.kind), digestOf(form.profile), form.length, form.shape.digest());
    for (const PathPoint& step : form.path) {
        key.add(step.point);
        key.add(step.via.value_or(step.point));
    }
    for (const SharedProperties& set : part.properties)
        if (!set->isForeign && (set->name == "Fabrication" || set->name == "Camber"))
            key.add(*set);
    if (isDesign) {
        key.add(part.mark);
        key.add(part.finish);
        key.add(part);
    }
    return key;
}

/// Derived holes stay features of a part that is given by faces, so that they can be told from the source's own.
Shape shapeBeforeDrilling(Part part)
{
    std::erase_if(part.features, [](const Feature& feature) { return feature.description == cutting::derivedHoles; });
    return finishedShape(part);
}

} // namespace

PartForm partFormOf(const Part& part)
{
    if (!part.body) {
        const auto* axis = part.axis.as<Curves>();
        if (!axis || axis->paths.size() != 1 || part.sectionName.empty() || !(lengthOf(axis->paths.front()) > 1e-3))
            return {};
        return memberAlong({}, axis->paths.front(), {0, 1, 0});
    }
    PartForm form = simpleFormOf(part.body);
    if (form.kind == FormKind::None || !form.frame.isRigid())
        return {.kind = FormKind::Explicit, .shape = shapeBeforeDrilling(part)};
    if ((form.kind == FormKind::Member || form.kind == FormKind::Curved) &&
        std::ranges::none_of(part.features, isMeasuredFromCorner))
        standardise(form);
    return form;
}

std::vector<Shape> explicitShapesOf(const Model& model)
{
    std::vector<Shape> shapes;
    for (const Part& part : model.parts)
        if (part.body && simpleFormOf(part.body).kind == FormKind::None)
            shapes.push_back(shapeBeforeDrilling(part));
        else
            for (const Feature& feature : part.features)
                shapes.push_back(feature.tool);
    return shapes;
}

Ref writeDefinition(Output& out, Solids& solids, const Part& part, const PartForm& form, Facts& facts)
{
    const bool isPrismatic = form.kind == FormKind::Member || form.kind == FormKind::Curved;
    std::string name = facts.takeText("Fabrication", "StockName");
    if (name.empty())
        name = part.mark.empty() ? part.name : part.mark;
    const std::string description = facts.takeText("Fabrication", "StockDescription");
    const char* usualMethod = form.kind == FormKind::Explicit || form.kind == FormKind::None ? "undefined" : "rolled";
    Record record = Record().with(
        "part",
        {{"fabrication_method",
          facts.takeFor("part", "Fabrication", {"FabricationMethod", "fabrication_method"}, Enum{usualMethod})}});
    facts.fill(record, "Fabrication",
               {{"ManufacturersReference", "manufacturers_ref"}, {"LifeCycleStage", "life_cycle_stage"}});
    if (isPrismatic)
        facts.fill(record.with("part_prismatic_simple"), "Fabrication",
                   {{"StockLength", "stock_length"}, {"XOffset", "x_offset"}});
    if (form.kind == FormKind::Member)
        addCamber(out, record, facts, part.camber, form.length);

    return out.once(keyOf(part, form, name, out.settings.isDesign), [&] {
        addShape(out, solids, record, part, form);
        addMaterial(out, record, part.material, part.weight);
        const Ref written = out.item(record, name, description);
        state(out, written, "Class", part.className);
        state(out, written, "Role", part.role);
        state(out, written, "Section",
              isPrismatic && sectionNameOf(part, form.profile) == part.sectionName ? "" : part.sectionName);
        if (out.settings.isDesign) {
            state(out, written, "Mark", part.mark);
            facts.noteFinish(part.finish);
            facts.attachTo(written);
        }
        return written;
    });
}

} // namespace gusset::cis2_mapping

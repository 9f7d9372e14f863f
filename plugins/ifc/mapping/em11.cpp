#include "plugins/ifc/mapping/em11.h"

#include "core/geometry/kernel.h"
#include "core/geometry/moved_box.h"
#include "core/geometry/plane/outline.h"
#include "core/model/guid.h"
#include "plugins/ifc/mapping/attributes.h"
#include "plugins/ifc/mapping/flatten.h"

namespace gusset::ifc {
namespace {

using Properties = std::vector<Property>;

/// How far a tool reaches past the part, in mm.
constexpr double overshoot = 10;

/// A body as one solid and what is cut from it.
struct Carved {
    Shape base;
    std::vector<Shape> tools;
};

/// Without tools for a body of several solids, since a feature would cut all of them.
Carved takeApart(const Shape& body, Schema schema)
{
    const auto solids = exactSolidsOf(body, schema);
    Carved carved{solids && solids->size() == 1 ? solids->front() : Shape()};
    while (const auto* cut = carved.base.as<Boolean>()) {
        if (cut->operation != Boolean::Operation::Subtract)
            break;
        carved.tools.insert(carved.tools.end(), cut->tools.begin(), cut->tools.end());
        carved.base = Shape(cut->base);
    }
    return carved;
}

/// What the half-space holds of the box, as an extrusion. Null where they do not meet.
Shape extrusionFor(const HalfSpace& half, const Box3& box)
{
    const Transform plane = frameKeepingZ(half.point, half.normal, {});
    const Box3 bounds = movedBox(box, plane.inverse());
    if (bounds.max.z <= 0)
        return {};
    const Bar cover{bounds.size().y + 2 * overshoot, bounds.size().x + 2 * overshoot};
    const Vec2 centre{bounds.centre().x, bounds.centre().y};
    const double depth = bounds.max.z + overshoot;
    if (!half.boundary)
        return makeShape(Extrusion{profileOf(cover, {}, {centre}), plane, depth});

    const Transform& position = half.boundary->position;
    const Transform toPlane = plane.inverse() * position;
    const Vec3 along = toPlane.z.z < 0 ? -toPlane.z : toPlane.z;
    if (along.z < 0.01) {
        const Box3 reach = movedBox(box, position.inverse());
        const Shape prism =
            makeShape(Extrusion{half.boundary->profile, position * Transform{{0, 0, reach.min.z - overshoot}},
                                reach.size().z + 2 * overshoot});
        return subtract(prism, {makeShape(HalfSpace{half.point, -half.normal})});
    }
    // The outline is cast onto the plane along its own axis, and extruded along that axis.
    Loop outline = regionsOf(half.boundary->profile).front().outer;
    for (Vertex& corner : outline) {
        const Vec3 point = toPlane.point({corner.point.x, corner.point.y, 0});
        corner.point = Vec2{point.x, point.y} - Vec2{along.x, along.y} * (point.z / along.z);
    }
    return makeShape(Extrusion{profileOf(makeRegion(std::move(outline))), plane, depth / along.z, along});
}

void addCuts(Part& part, const Carved& carved, const Box3& box)
{
    part.body = carved.base;
    part.memberColours.clear();
    for (const Shape& tool : carved.tools) {
        Feature cut{
            {.guid = deriveGuid(part.guid, "cut/" + toText(part.features.size())), .source = part.source}, {}, tool};
        if (const auto* half = tool.as<HalfSpace>()) {
            cut.tool = extrusionFor(*half, box);
            if (!half->boundary)
                cut.parameters = CuttingPlane{half->point, half->normal};
        }
        if (cut.tool)
            part.features.push_back(std::move(cut));
    }
}

/// Null for a shape of extrusions alone.
const Notice* shortfallOf(const Shape& shape, Schema schema)
{
    if (!shape || shape.as<Extrusion>() || !pathsOf(shape).empty())
        return nullptr;
    const auto solids = exactSolidsOf(shape, schema);
    if (!solids || std::ranges::any_of(*solids, [](const Shape& solid) { return solid.as<Faces>() != nullptr; }))
        return &notice::em11Brep;
    const bool isExtruded =
        std::ranges::all_of(*solids, [](const Shape& solid) { return solid.as<Extrusion>() != nullptr; });
    return isExtruded ? nullptr : &notice::em11NotExtruded;
}

void reportShortfalls(const Part& part, Schema schema, Report& report)
{
    if (const Notice* shortfall = shortfallOf(part.body, schema))
        report.add(*shortfall, subjectOf(part));
    for (const Feature& feature : part.features)
        if (const Notice* shortfall = shortfallOf(feature.tool, schema))
            report.add(*shortfall, {feature.source, part.name, feature.guid});
}

/// Leaves out the properties that say nothing.
void addSet(std::vector<PropertySet>& sets, const Item& item, const char* name, Properties properties)
{
    PropertySet set{std::string("AISC_EM11_Pset_") + name, std::move(properties), true};
    std::erase_if(set.properties, [](const Property& property) {
        return property.value.index() == 0 || property.value == PropertyValue(std::string());
    });
    if (std::ranges::count(item.properties, set.name, &PropertySet::name) == 0)
        sets.push_back(std::move(set));
}

Property length(const char* name, double value)
{
    return {name, Quantity{value, Measure::Length}};
}

Property lengthIfKnown(const char* name, double value)
{
    return value > 0 ? length(name, value) : Property();
}

/// From one of Gusset's own sets.
PropertyValue ownValue(const Part& part, std::string_view setName, std::string_view name)
{
    for (const SharedProperties& set : part.properties)
        if (const Property* found =
                !set->isForeign && set->name == setName ? findProperty(set->properties, name) : nullptr)
            return found->value;
    return {};
}

PropertyValue isOnSite(const Part& part, std::string_view setName)
{
    const PropertyValue place = ownValue(part, setName, "Place");
    return place.index() == 0 ? place : PropertyValue(place == PropertyValue(std::string("Site")));
}

struct FeatureSet {
    const char* name = nullptr;
    Properties properties = {};
};

struct FeatureDescriber {
    template <typename Other>
    FeatureSet operator()(const Other& /*cut*/) const
    {
        return {};
    }
    FeatureSet operator()(const Notch& cut) const
    {
        return {
            "CutCope",
            {length("NotchLength", cut.length), length("NotchDepth", cut.depth), length("NotchRadius", cut.radius)}};
    }
    FeatureSet operator()(const Chamfer& cut) const
    {
        return {"CutCope", {length("ChamferLength", cut.length), length("ChamferDepth", cut.depth)}};
    }
    FeatureSet operator()(const FlangeNotch& cut) const
    {
        return {"CutCope",
                {length("FlangeNotchLength", cut.length), length("FlangeNotchWidth", cut.width),
                 length("FlangeNotchRadius", cut.radius)}};
    }
    FeatureSet operator()(const FlangeChamfer& cut) const
    {
        return {"CutCope", {length("FlangeChamferLength", cut.length), length("FlangeChamferWidth", cut.width)}};
    }
    FeatureSet operator()(const Mitre& cut) const
    {
        return {"SkewedEnd",
                {{"SkewedAngleX", Quantity{cut.angle1, Measure::Angle}},
                 {"SkewedAngleY", Quantity{cut.angle2, Measure::Angle}}}};
    }
    FeatureSet operator()(const Holes& holes) const
    {
        const Property subtype{"FeatureSubtype", std::string(kindName(holes))};
        if (holes.form == Holes::Form::Round)
            return {"DrillHole", {subtype, length("BoltHoleDiameter", holes.height)}};
        if (holes.form != Holes::Form::Slotted)
            return {};
        const auto [width, overall] = std::minmax(holes.height, holes.length);
        return {"SlottedHole",
                {subtype, length("SlotHoleCenterToCenter", overall - width), length("SlotHoleLength", overall),
                 length("SlotHoleWidth", width)}};
    }
};

} // namespace

void adaptToEm11(Model& model, Schema schema, Context& context)
{
    std::vector<std::pair<Part*, Carved>> carved;
    std::vector<Shape> bases;
    for (Part& part : model.parts) {
        if (part.substance.nature != Nature::Steel || !part.body || part.body.as<Extrusion>())
            continue;
        if (Carved pieces = takeApart(part.body, schema); !pieces.tools.empty()) {
            bases.push_back(pieces.base);
            carved.emplace_back(&part, std::move(pieces));
        }
    }
    const auto meshes = context.kernel.meshes(bases, context.progress);
    for (std::size_t i = 0; i < carved.size(); ++i)
        if (meshes[i]->outcome.status == Outcome::Status::Done && !meshes[i]->box.isEmpty())
            addCuts(*carved[i].first, carved[i].second, meshes[i]->box);

    for (Part& part : model.parts) {
        if (part.substance.nature != Nature::Steel)
            continue;
        reportShortfalls(part, schema, context.report);
        for (Feature& feature : part.features)
            if (std::exchange(feature.filling, noIndex) != noIndex)
                context.report.add(notice::em11Filling, subjectOf(feature));
    }
}

void addEm11Sets(std::vector<PropertySet>& sets, const Model& model, const Part& part)
{
    const Material& material = entryAt(model.materials, part.material);
    if (part.bolt) {
        addSet(sets, part, "Bolt",
               {{"BoltStandard", ownValue(part, "Bolt", "Standard")},
                {"BoltType", part.bolt->kind},
                {"BoltGrade", material.name},
                lengthIfKnown("BoltDiameter", part.bolt->diameter),
                lengthIfKnown("BoltLength", part.bolt->length),
                {"BoltFieldAssembled", isOnSite(part, "Bolt")}});
    } else if (part.isWeld()) {
        const Weld weld = part.weld.value_or(Weld());
        addSet(sets, part, "Weld",
               {{"WeldType1", weld.type},
                lengthIfKnown("d", weld.size),
                lengthIfKnown("l", weld.stitchLength > 0 ? weld.stitchLength : part.length),
                {"FieldWeld", weld.place == Weld::Place::Unknown ? PropertyValue() : weld.place == Weld::Place::Site},
                {"Intermittent", weld.stitchSpacing > 0 ? true : PropertyValue()}});
    } else {
        const bool hasMainPart = part.isMainPart || (!isFromIfc(part) && part.assembly != noIndex);
        addSet(sets, part, "PieceIdentification",
               {{"PieceMark", part.mark}, {"MainPieceTag", hasMainPart ? part.isMainPart : PropertyValue()}});
        addSet(sets, part, "Material", {{"MaterialGrade", material.name}, {"MaterialType", material.category}});
    }
}

void addEm11Sets(std::vector<PropertySet>& sets, const Assembly& assembly)
{
    addSet(sets, assembly, "AssemblyIdentification", {{"AssemblyMark", assembly.mark}});
}

void addEm11Sets(std::vector<PropertySet>& sets, const Feature& feature)
{
    if (FeatureSet set = std::visit(FeatureDescriber(), feature.parameters); set.name)
        addSet(sets, feature, set.name, std::move(set.properties));
}

} // namespace gusset::ifc

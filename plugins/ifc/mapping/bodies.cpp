#include "plugins/ifc/mapping/bodies.h"

#include "plugins/ifc/mapping/flatten.h"

namespace gusset::ifc {
namespace {

double fraction(float value)
{
    return std::round(std::clamp<double>(value, 0, 1) * 1e4) / 1e4;
}

std::string typeNameOf(const Part& part)
{
    if (!part.typeName.empty())
        return part.typeName;
    if (!part.sectionName.empty())
        return part.sectionName;
    return part.bolt && !part.bolt->kind.empty() ? part.bolt->kind : part.className;
}

/// All that parts must have in common to be of one type.
std::string typeKeyOf(const Part& part, const Form& form)
{
    std::string key = "type\n" + part.className + '\n' + part.role + '\n' + typeNameOf(part) + '\n' +
                      toText(form.digest.high) + '\n' + toText(form.digest.low);
    if (const auto& colour = part.colour)
        for (const float channel : {colour->red, colour->green, colour->blue, colour->opacity})
            key += '\n' + toText(channel);
    return key;
}

} // namespace

bool holdsRole(const schema::Entity* entity, const Part& part)
{
    return entity && !part.role.empty() && part.role != "USERDEFINED" && entity->hasAttribute("PredefinedType") &&
           entity->allows("PredefinedType", Name::of(part.role));
}

std::vector<Field> enumerationsOf(const schema::Entity& entity, std::string_view role)
{
    std::vector<Field> fields;
    if (!role.empty())
        fields.push_back({"PredefinedType", Enum{role}});
    for (const schema::Attribute* attribute : entity.attributes())
        if (!attribute->isOptional && entity.allows(attribute->name, "NOTDEFINED") &&
            (role.empty() || attribute->name != "PredefinedType"))
            fields.push_back({attribute->name, Enum{"NOTDEFINED"}});
    return fields;
}

Body Bodies::of(const Part& part, const ElementClass& elementClass)
{
    if (!out_.since(Schema::Ifc2x2) && (part.colour || !part.layer.empty()))
        out_.reportOnce(notice::noPresentation, {});
    try {
        return write(part, elementClass);
    } catch (const BadData& fault) {
        out_.report(notice::badBody, fault.what());
        return {};
    }
}

Ref Bodies::of(const Feature& feature)
{
    const Form* form = forms_.of(feature);
    if (!form)
        return {};
    // Importers cut more reliably with plain solids than with mapped ones, so equal openings share the solids.
    Items& items = tools_[form];
    if (items.refs.empty() || !out_.settings.mapped)
        items = writeItems(out_, *form);
    return out_.productShape(out_.representation("IfcShapeRepresentation", "Body", items.type, items.refs));
}

void Bodies::writeLayers()
{
    for (const auto& [name, representations] : layers_)
        out_.writer.add("IfcPresentationLayerAssignment",
                        {{"Name", out_.label(name)}, {"AssignedItems", Datum::list(representations)}});
}

Body Bodies::write(const Part& part, const ElementClass& elementClass)
{
    const Form* form = forms_.of(part).body;
    if (!form) {
        const std::vector<Path> paths = pathsOf(part.axis ? part.axis : part.body);
        return {paths.empty() ? Ref() : productShape(part, "Axis", writeItems(out_, paths))};
    }
    if (!out_.settings.mapped || !elementClass.type) {
        const Items items = writeColoured(*form, part.colour);
        return {productShape(part, "Body", items), nullptr, items.profile};
    }
    const Type& type = typeOf(part, *form, *elementClass.type);
    const Ref item = out_.writer.add("IfcMappedItem", {{"MappingSource", type.map}, {"MappingTarget", identity_}});
    return {productShape(part, "Body", {{item}, "MappedRepresentation"}), &type.owner, type.profile};
}

const Bodies::Type& Bodies::typeOf(const Part& part, const Form& form, const schema::Entity& entity)
{
    const std::string key = typeKeyOf(part, form);
    if (const auto known = types_.find(key); known != types_.end())
        return known->second;

    const Items items = writeColoured(form, part.colour);
    const Ref representation = out_.representation("IfcShapeRepresentation", "Body", items.type, items.refs);
    const Ref map = out_.writer.add("IfcRepresentationMap",
                                    {{"MappingOrigin", out_.origin()}, {"MappedRepresentation", representation}});
    if (!identity_)
        identity_ = out_.writer.add("IfcCartesianTransformationOperator3D", {{"LocalOrigin", out_.point(Vec3())}});

    const std::string guid = out_.guidFor(key);
    const std::string name = typeNameOf(part);
    const Ref type = out_.root(Name::of(entity.name()), {guid, name.empty() ? entity.name() : name},
                               enumerationsOf(entity, holdsRole(&entity, part) ? part.role : std::string_view()),
                               {{"RepresentationMaps", Datum::list({map})}});
    return types_[key] = {{type, guid}, map, items.profile};
}

Items Bodies::writeColoured(const Form& form, const std::optional<Colour>& colour)
{
    const Ref style = colour && out_.since(Schema::Ifc2x2) ? writeStyle(*colour) : Ref();
    Items items = writeItems(out_, form);
    if (style)
        for (const Ref item : items.refs)
            out_.writer.add("IfcStyledItem", {{"Item", item}, {"Styles", Datum::list({style})}});
    return items;
}

Ref Bodies::writeStyle(const Colour& colour)
{
    step::Writer& writer = out_.writer;
    const Ref rgb = writer.shared(
        "IfcColourRgb",
        {{"Red", fraction(colour.red)}, {"Green", fraction(colour.green)}, {"Blue", fraction(colour.blue)}});
    const Ref rendering = writer.shared("IfcSurfaceStyleRendering", {{"SurfaceColour", rgb},
                                                                     {"Transparency", fraction(1 - colour.opacity)},
                                                                     {"ReflectanceMethod", Enum{"NOTDEFINED"}}});
    const Ref style = writer.shared("IfcSurfaceStyle",
                                    {{"Name", "Colour"}, {"Side", Enum{"BOTH"}}, {"Styles", Datum::list({rendering})}});
    if (out_.since(Schema::Ifc4))
        return style;
    return writer.shared("IfcPresentationStyleAssignment", {{"Styles", Datum::list({style})}});
}

Ref Bodies::productShape(const Part& part, std::string_view identifier, const Items& items)
{
    const Ref representation = out_.representation("IfcShapeRepresentation", identifier, items.type, items.refs);
    if (!part.layer.empty() && out_.since(Schema::Ifc2x2))
        layers_[part.layer].push_back(representation);
    return out_.productShape(representation);
}

} // namespace gusset::ifc

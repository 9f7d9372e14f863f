// The representations of products, and mirrored profiles.
#include "plugins/ifc/reader/agreements/audit.h"
#include "plugins/ifc/standard/identifiers.h"

#include <map>
#include <set>
#include <string>

namespace gusset::ifc_reader::agreements {
namespace {

bool isStandardType(const Audit& audit, const Instance& representation, std::string_view type)
{
    if (representation.is("IfcTopologyRepresentation"))
        return isAmong(type, {"Vertex", "Edge", "Path", "Face", "Shell", "Undefined"});
    return !representation.is("IfcShapeRepresentation") ||
           isAmong(type, {"SweptSolid", "MappedRepresentation", "Brep", "Clipping", "CSG", "SolidModel",
                          "AdvancedSweptSolid", "SurfaceModel", "SectionedSpine", "BoundingBox", "Curve2D",
                          "GeometricSet", "GeometricCurveSet", "Annotation2D"}) ||
           (audit.isIfc4() &&
            isAmong(type, {"Tessellation", "AdvancedBrep", "Curve", "Curve3D", "Point", "PointCloud", "Surface",
                           "Surface2D", "Surface3D", "AdvancedSurface", "FillArea", "Text", "LightSource"})) ||
           (audit.isIfc4x3() && isAmong(type, {"SectionedSurface", "Segment"}));
}

void checkWords(const Audit& audit, const Instance& representation)
{
    const std::string identifier = representation["RepresentationIdentifier"].text();
    const std::string type = representation["RepresentationType"].text();
    if ((audit.isIfc4() && !identifier.empty() &&
         !ifc_standard::isStandardIdentifier(audit.file.dictionary(), identifier)) ||
        (type == "BoundingBox" && identifier != "Box"))
        audit.add(broken::representation, representation, "RepresentationIdentifier", identifier);
    if ((!type.empty() && !isStandardType(audit, representation, type)) ||
        (identifier == "Box" && type != "BoundingBox"))
        audit.add(broken::representation, representation, "RepresentationType", type);
}

void checkMapped(const Audit& audit, const Instance& representation)
{
    const std::string identifier = representation["RepresentationIdentifier"].text();
    std::set<std::string> types;
    bool isAlike = true;
    for (const Value reference : representation["Items"]) {
        const Instance item = reference.instance();
        if (!item.is("IfcMappedItem"))
            continue;
        const Instance source = item["MappingSource"].instance()["MappedRepresentation"].instance();
        isAlike = isAlike && source["RepresentationIdentifier"].text() == identifier;
        types.insert(source["RepresentationType"].text());
    }
    if (!isAlike)
        audit.add(broken::mapped, representation, "RepresentationIdentifier");
    if (types.size() > 1)
        audit.add(broken::mapped, representation, "RepresentationType");
}

void checkSpace(const Audit& audit, const Instance& space)
{
    std::map<std::string, std::string> types;
    if (const Value shape = space["Representation"])
        for (const Value form : shape.instance()["Representations"])
            types[form.instance()["RepresentationIdentifier"].text()] = form.instance()["RepresentationType"].text();
    if (!isAmong(types["Body"], {"SweptSolid", "Clipping", "Brep", "Tessellation"}))
        audit.add(broken::spaceShape, space, "Body");
    else if (types["Body"] == "Brep" && !types.contains("FootPrint"))
        audit.add(broken::spaceShape, space, "FootPrint");
}

/// Of an IfcDerivedProfileDef that has an operator of its own.
bool isMirroring(const Instance& profile)
{
    const Instance transformation = profile["Operator"].instance();
    const auto axis = [&](Name attribute) {
        return coordinatesIn(transformation[attribute].instance()["DirectionRatios"]);
    };
    // An axis that is not given follows from the other without mirroring.
    const double turn = transformation["Axis1"] && transformation["Axis2"] ? cross(axis("Axis1"), axis("Axis2")).z : 1;
    const double scale = transformation["Scale"].realOr(1);
    return turn * scale * transformation.find("Scale2").realOr(scale) < 0;
}

} // namespace

void checkRepresentations(const Audit& audit)
{
    std::vector<bool> isSeen(audit.file.size());
    audit.each("IfcProduct", [&](const Instance& product) {
        const Value shape = product["Representation"];
        if (!shape || isSeen[shape.instance().index()])
            return;
        isSeen[shape.instance().index()] = true;
        std::set<std::string> identifiers;
        for (const Value reference : shape.instance()["Representations"]) {
            const Instance representation = reference.instance();
            checkWords(audit, representation);
            if (const Value identifier = representation["RepresentationIdentifier"];
                identifier && !identifiers.insert(identifier.text()).second)
                audit.add(broken::repeatedForm, product, identifier.text());
        }
    });
    audit.each("IfcShapeRepresentation", [&](const Instance& representation) { checkMapped(audit, representation); });
    audit.each("IfcSpace", [&](const Instance& space) { checkSpace(audit, space); });
    if (!audit.isIfc4())
        return;
    audit.each("IfcDerivedProfileDef", [&](const Instance& profile) {
        if (!profile.is("IfcMirroredProfileDef") && isMirroring(profile))
            audit.add(broken::mirrored, profile);
    });
    audit.each("IfcSweptAreaSolid", [&](const Instance& solid) {
        if (const Value end = solid.find("EndSweptArea"))
            for (const Instance& profile : {solid["SweptArea"].instance(), end.instance()})
                if (profile.is("IfcMirroredProfileDef"))
                    audit.add(broken::mirrored, profile);
    });
}

} // namespace gusset::ifc_reader::agreements

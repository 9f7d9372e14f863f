#include "plugins/ifc/mapping/analysis.h"

#include "core/model/guid.h"
#include "plugins/ifc/mapping/adapt.h"

namespace gusset::ifc {
namespace {

using SixNames = std::array<Name, 6>;

constexpr SixNames stiffnessesBeforeIfc4{"LinearStiffnessX",     "LinearStiffnessY",     "LinearStiffnessZ",
                                         "RotationalStiffnessX", "RotationalStiffnessY", "RotationalStiffnessZ"};
constexpr SixNames stiffnesses{"TranslationalStiffnessX", "TranslationalStiffnessY", "TranslationalStiffnessZ",
                               "RotationalStiffnessX",    "RotationalStiffnessY",    "RotationalStiffnessZ"};

Datum stiffnessOf(const Output& out, double stiffness, Measure measure)
{
    const bool isFixed = stiffness == infinity;
    if (!out.since(Schema::Ifc4))
        return isFixed ? -1.0 : out.units.convert(stiffness, measure);
    if (isFixed || stiffness == 0)
        return Datum::typed("IfcBoolean", isFixed);
    return Datum::typed(valueTypeOf(measure, out.writer.dictionary()), out.units.convert(stiffness, measure));
}

/// A surface's plane, with its z along the normal about which the corners run anticlockwise.
Transform planeOf(const std::vector<Vec3>& corners)
{
    Vec3 normal;
    for (std::size_t i = 2; i < corners.size(); ++i)
        normal = normal + cross(corners[i - 1] - corners[0], corners[i] - corners[0]);
    if (!(norm(normal) > 1e-6))
        throw BadData(tr("the surface has no area"));
    return frameKeepingZ(corners[0], normal, corners[1] - corners[0]);
}

Transform localAxesOf(const Element& element, const std::vector<Vec3>& corners)
{
    return element.isSurface ? planeOf(corners) : frameKeepingX(corners[0], corners[1] - corners[0], element.localZ);
}

} // namespace

void addVector(PropertySet& set, const std::string& stem, Vec3 vector)
{
    set.properties.insert(
        set.properties.end(),
        {{stem + 'X', Quantity{vector.x}}, {stem + 'Y', Quantity{vector.y}}, {stem + 'Z', Quantity{vector.z}}});
}

/// All that may fail in writing one end of an element and its node.
struct Structure::Connection {
    Ref nodeVertex;
    Ref support;
    Ref supportAxes;
    Ref release;
    Ref eccentricity;
};

Structure::Structure(Output& out, Attachments& attachments, Materials& materials, const std::vector<WrittenPart>& parts)
    : out_(out), attachments_(attachments), materials_(materials), parts_(parts),
      nodes_(out.model.analysis.nodes.size()), elements_(out.model.analysis.elements.size())
{
    const Analysis& analysis = out.model.analysis;
    for (std::size_t i = 0; i < elements_.size(); ++i)
        out.attempt(analysis.elements[i], [&] { writeElement(analysis.elements[i], elements_[i]); });
    // A node is written with its first element, so these have lost all of theirs.
    for (std::size_t i = 0; i < nodes_.size(); ++i)
        if (!nodes_[i].ref)
            out.attempt(analysis.nodes[i], [&] { out.report(notice::looseNode); });
}

Ref Structure::vertex(Vec3 position)
{
    return out_.writer.shared("IfcVertexPoint", {{"VertexGeometry", out_.point(position)}});
}

Ref Structure::edge(Vec3 from, Vec3 to, const std::optional<BarArc>& arc)
{
    const Ref start = vertex(from);
    const Ref end = vertex(to);
    if (start == end)
        throw BadData(tr("two of its points are in the same place"));
    if (!arc)
        return out_.writer.shared("IfcEdge", {{"EdgeStart", start}, {"EdgeEnd", end}});
    const Turn& turn = arc->turn;
    const Ref circle = out_.writer.shared(
        "IfcCircle", {{"Position", out_.axes(frameKeepingZ(turn.centre, turn.axis, arc->start - turn.centre))},
                      {"Radius", out_.positiveLength(arc->radius())}});
    return out_.writer.shared("IfcEdgeCurve", {{"EdgeStart", start},
                                               {"EdgeEnd", end},
                                               {"EdgeGeometry", circle},
                                               {"SameSense", arc->shareOf(from) < arc->shareOf(to)}});
}

Ref Structure::topologyShape(std::string_view type, Ref item)
{
    return out_.productShape(out_.representation("IfcTopologyRepresentation", "Reference", type, {&item, 1}));
}

Ref Structure::placement()
{
    if (sharedPlacement_)
        return sharedPlacement_;
    const Ref world = out_.placement(out_.origin(), {});
    if (out_.since(Schema::Ifc4))
        sharedPlacement_ = world;
    return world;
}

/// An element runs between its own ends, which an eccentricity sets off from its nodes.
std::vector<Vec3> Structure::cornersOf(const Element& element) const
{
    const std::vector<Node>& nodes = out_.model.analysis.nodes;
    if (element.isSurface ? element.ends.size() < 3 : element.ends.size() != 2)
        throw BadData(tr("it has %1 nodes", element.ends.size()));
    std::vector<Vec3> corners;
    for (const ElementEnd& end : element.ends) {
        if (end.node >= nodes.size())
            throw BadData(tr("one of its ends has no node"));
        corners.push_back(nodes[end.node].position + end.eccentricity);
    }
    return corners;
}

Ref Structure::writeFace(const std::vector<Vec3>& corners)
{
    step::Writer& writer = out_.writer;
    const Ref plane = writer.shared("IfcPlane", {{"Position", out_.axes(planeOf(corners))}});
    std::vector<Ref> edges;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Vec3 next = corners[(i + 1) % corners.size()];
        // Programs write a triangle as a quadrilateral with one corner twice.
        if (vertex(corners[i]) != vertex(next))
            edges.push_back(
                writer.add("IfcOrientedEdge", {{"EdgeElement", edge(corners[i], next)}, {"Orientation", true}}));
    }
    const Ref loop = writer.add("IfcEdgeLoop", {{"EdgeList", Datum::list(edges)}});
    const Ref bound = writer.add("IfcFaceOuterBound", {{"Bound", loop}, {"Orientation", true}});
    return writer.add("IfcFaceSurface",
                      {{"Bounds", Datum::list({bound})}, {"FaceSurface", plane}, {"SameSense", true}});
}

Ref Structure::writeRestraint(const std::optional<Restraint>& restraint)
{
    if (!restraint)
        return {};
    const SixNames& attributes = out_.since(Schema::Ifc4) ? stiffnesses : stiffnessesBeforeIfc4;
    std::vector<Field> fields{{"Name", out_.label(restraint->name)}};
    for (std::size_t i = 0; i < attributes.size(); ++i)
        if (const auto stiffness = restraint->stiffness.at(i))
            fields.push_back(
                {attributes[i],
                 stiffnessOf(out_, *stiffness, i < 3 ? Measure::LinearStiffness : Measure::RotationalStiffness)});
    return out_.writer.shared("IfcBoundaryNodeCondition", fields);
}

Structure::Connection Structure::prepareConnection(const Element& element, const ElementEnd& end,
                                                   const std::vector<Vec3>& corners)
{
    if (end.node >= out_.model.analysis.nodes.size())
        throw BadData(tr("one of its ends has no node"));
    const Node& node = out_.model.analysis.nodes[end.node];
    Connection connection{.nodeVertex = vertex(node.position),
                          .support = writeRestraint(node.support),
                          .release = writeRestraint(end.release)};
    if (isSkewed(node) && out_.since(Schema::Ifc4))
        connection.supportAxes = out_.axes({{}, node.supportAxes.x, node.supportAxes.y, node.supportAxes.z});
    if (end.eccentricity != Vec3() && out_.since(Schema::Ifc2x3)) {
        // IFC measures it from the node to the element, in the element's axes.
        const Transform local = localAxesOf(element, corners);
        const auto along = [&](Vec3 axis) { return out_.units.length(dot(end.eccentricity, axis)); };
        connection.eccentricity = out_.writer.add("IfcConnectionPointEccentricity",
                                                  {{"PointOnRelatingElement", vertex(node.position + end.eccentricity)},
                                                   {"PointOnRelatedElement", connection.nodeVertex},
                                                   {"EccentricityInX", along(local.x)},
                                                   {"EccentricityInY", along(local.y)},
                                                   {"EccentricityInZ", along(local.z)}});
    }
    return connection;
}

void Structure::writeNode(Index index, const Connection& connection)
{
    const Node& node = out_.model.analysis.nodes[index];
    const Ref ref = out_.root("IfcStructuralPointConnection", identityOf(node),
                              {{"ObjectPlacement", placement()},
                               {"Representation", topologyShape("Vertex", connection.nodeVertex)},
                               {"AppliedCondition", connection.support},
                               ifPresent("ConditionCoordinateSystem", connection.supportAxes)});
    nodes_[index] = {ref, connection.nodeVertex};
    PropertySet axes{"SupportAxes"};
    if (isSkewed(node) && !out_.since(Schema::Ifc4)) {
        addVector(axes, "LocalX", node.supportAxes.x);
        addVector(axes, "LocalZ", node.supportAxes.z);
        out_.report(notice::noSupportAxes, out_.schemaName());
    }
    attachments_.attach(ref, node, {std::move(axes)});
}

void Structure::writeElement(const Element& element, StructuralItem& written)
{
    const std::vector<Vec3> corners = cornersOf(element);
    const Ref axis = element.isSurface ? Ref() : out_.direction(element.localZ);
    // IFC2x2 has no attribute for a bar's local z, so there the bar is placed in its own axes.
    const bool hasOwnAxes = !element.isSurface && !out_.since(Schema::Ifc2x3);
    const Ref ownAxes = hasOwnAxes ? out_.axes(localAxesOf(element, corners)) : Ref();
    const auto arc = element.isSurface ? std::nullopt : BarArc::through(corners[0], element.via, corners[1]);
    const Ref topology = element.isSurface ? writeFace(corners)
                         : hasOwnAxes      ? Ref()
                                           : edge(corners[0], corners[1], arc);
    Ref shown = topology;
    if (hasOwnAxes) {
        const Vec3 end{norm(corners[1] - corners[0]), 0, 0};
        const Transform toLocal = localAxesOf(element, corners).inverse();
        shown = edge({}, end, arc ? BarArc::through({}, toLocal.point(arc->at(0.5)), end) : std::nullopt);
    }
    std::vector<ElementEnd> joints = element.ends;
    joints.insert(joints.end(), element.innerJoints.begin(), element.innerJoints.end());
    std::vector<Connection> connections;
    for (const ElementEnd& joint : joints)
        connections.push_back(prepareConnection(element, joint, corners));

    const Name entity = element.isSurface ? Name("IfcStructuralSurfaceMember") : Name("IfcStructuralCurveMember");
    // A cable or a truss bar from IFC stays one.
    const std::string_view kind = sourceText(element, "PredefinedType");
    const char* const usual = element.isSurface ? "SHELL" : "RIGID_JOINED_MEMBER";
    const Ref member = out_.root(entity, identityOf(element),
                                 {{"ObjectPlacement", hasOwnAxes ? out_.placement(ownAxes, {}) : placement()},
                                  {"Representation", topologyShape(element.isSurface ? "Face" : "Edge", shown)},
                                  {"PredefinedType", Enum{holdsRole(out_.entity(entity), kind) ? kind : usual}},
                                  ifPresent("Axis", axis),
                                  ifPresent("Thickness", out_.lengthIfPositive(element.thickness))});
    written = {member, topology, arc};
    for (std::size_t i = 0; i < connections.size(); ++i) {
        const Connection& connection = connections[i];
        const Index index = joints[i].node;
        if (!nodes_[index].ref)
            out_.attempt(out_.model.analysis.nodes[index], [&] { writeNode(index, connection); });
        out_.root(connection.eccentricity ? Name("IfcRelConnectsWithEccentricity")
                                          : Name("IfcRelConnectsStructuralMember"),
                  {deriveGuid(element.guid, "end " + toText(i))},
                  {{"RelatingStructuralMember", member},
                   {"RelatedStructuralConnection", nodes_[index].ref},
                   {"AppliedCondition", connection.release},
                   ifPresent("ConnectionConstraint", connection.eccentricity)});
    }
    materials_.assign(member, element);
    linkToParts(element, member);
    attachments_.attach(member, element, {materials_.leftoverOf(element.sectionData)});
}

void Structure::linkToParts(const Element& element, Ref member)
{
    std::unordered_set<Index> linked;
    for (const Index index : element.parts) {
        const Ref part = entryAt(parts_, index).ref;
        if (!part || !linked.insert(index).second)
            continue;
        const std::string& guid = out_.model.parts[index].guid;
        if (out_.settings.schema == Schema::Ifc2x3)
            out_.root("IfcRelConnectsStructuralElement", {deriveGuid(element.guid, guid)},
                      {{"RelatingElement", part}, {"RelatedStructuralMember", member}});
        else
            out_.relate(Relation::Product, {part, guid}, member);
    }
}

} // namespace gusset::ifc

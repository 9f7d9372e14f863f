// The structure of the analysis model: nodes, supports and members.
#include "plugins/ifc/reader/analysis.h"

#include "core/geometry/bar_arc.h"
#include "core/geometry/plane/outline.h"

#include <map>

namespace gusset::ifc_reader {
namespace {

/// In mm. A vertex this near to a node is at that node.
constexpr double atNode = 0.01;

/// From IFC4 on a stiffness may be a boolean, true for fixed. Before that, -1 stands for fixed.
std::optional<Restraint> readRestraint(const Value& reference, const Units& units)
{
    static constexpr std::array<Name, 6> attributes{"TranslationalStiffnessX", "TranslationalStiffnessY",
                                                    "TranslationalStiffnessZ", "RotationalStiffnessX",
                                                    "RotationalStiffnessY",    "RotationalStiffnessZ"};
    static constexpr std::array<Name, 3> olderAttributes{"LinearStiffnessX", "LinearStiffnessY", "LinearStiffnessZ"};
    if (!reference)
        return std::nullopt;
    const Instance condition = reference.instance("IfcBoundaryNodeCondition");
    Restraint restraint{condition["Name"].text()};
    for (std::size_t i = 0; i < attributes.size(); ++i) {
        Value value = condition.find(attributes[i]);
        if (!value && i < olderAttributes.size())
            value = condition.find(olderAttributes[i]);
        if (!value)
            continue;
        const Name type = i < 3 ? Name("IfcLinearStiffnessMeasure") : Name("IfcRotationalStiffnessMeasure");
        if (value.untyped().kind() == Value::Kind::Enumeration)
            restraint.stiffness[i] = value.isEnumeration("T") ? infinity : 0;
        else
            restraint.stiffness[i] = value.real() < 0 ? infinity : units.convert(value.real(), type).value;
    }
    return restraint;
}

std::optional<Restraint> readRelease(const Instance& relation, const Units& units)
{
    const Transform axes = readFrame(relation["ConditionCoordinateSystem"], units);
    auto release = readRestraint(relation["AppliedCondition"], units);
    if (!release)
        return release;
    // In the member's axes a release that is turned by right angles has the same values in another order.
    const Six given = release->stiffness;
    for (std::size_t own = 0; const Vec3 axis : {axes.x, axes.y, axes.z}) {
        const std::array shares{std::abs(axis.x), std::abs(axis.y), std::abs(axis.z)};
        const auto members = static_cast<std::size_t>(std::max_element(shares.begin(), shares.end()) - shares.begin());
        if (shares.at(members) < 1 - 1e-6)
            reject(relation, tr("has a release whose axes are askew to the member's"));
        release->stiffness.at(members) = given.at(own);
        release->stiffness.at(members + 3) = given.at(own + 3);
        ++own;
    }
    return release;
}

/// Gathers the vertices of topology, in the product's coordinates.
struct Outline {
    const Units& units;
    Remarks remarks;
    std::vector<Vec3> points;
    std::vector<Segment> pieces;

    void add(Vec3 point)
    {
        if (points.empty() || norm(point - points.back()) > samePoint)
            points.push_back(point);
    }
    void addEdge(const Instance& edge)
    {
        const Curve curve = readCurve(edge, {units, remarks});
        add(curve.firstPoint());
        for (const Segment& piece : curve.pieces) {
            add(piece.at(piece.to));
            pieces.push_back(piece);
        }
    }
    /// Where the edges together are one circular arc.
    std::optional<Vec3> middleOfArc() const
    {
        const auto middleOf = [](const Segment& piece) { return piece.at((piece.from + piece.to) / 2); };
        if (pieces.empty() || !std::ranges::all_of(pieces, &Segment::isCircular))
            return std::nullopt;
        const auto arc = BarArc::through(points.front(), middleOf(pieces.front()), points.back());
        const auto isOnArc = [&](const Segment& piece) {
            return norm(arc->at(arc->shareOf(middleOf(piece))) - middleOf(piece)) < atNode;
        };
        return arc && std::ranges::all_of(pieces, isOnArc) ? std::optional(arc->at(0.5)) : std::nullopt;
    }
    void addFace(const Instance& face)
    {
        std::optional<Instance> outer;
        for (const Value bound : face["Bounds"])
            if (!outer || bound.instance().is("IfcFaceOuterBound"))
                outer = bound.instance();
        if (face["Bounds"].size() > 1 || !points.empty())
            remarks.add(notices::memberOpening);
        if (!outer || !points.empty())
            return;
        const Instance loop = (*outer)["Bound"].instance();
        for (const Value point : loop.find("Polygon"))
            add(units.point(point));
        for (const Value edge : loop.find("EdgeList"))
            addEdge(edge.instance());
        if (points.size() > 1 && norm(points.front() - points.back()) <= samePoint)
            points.pop_back();
        if (!points.empty() && !agrees((*outer)["Orientation"]))
            std::reverse(points.begin() + 1, points.end());
        if (const Value surface = face.find("FaceSurface"))
            surface.instance().markRead(true);
    }
    void addItem(const Value& reference)
    {
        const Instance item = reference.instance();
        if (item.is("IfcVertex") || item.is("IfcPoint"))
            add(units.point(reference));
        else if (item.is("IfcFace"))
            addFace(item);
        else
            addEdge(item);
    }
};

/// Puts a cardinal point of IfcMaterialProfileSetUsage on the member's axis. Left is the profile's +x.
void alignProfile(std::int64_t cardinalPoint, Profile& profile)
{
    const Box2 box = boundsOf(profile);
    Vec2 point;
    if (cardinalPoint >= 1 && cardinalPoint <= 9) {
        const auto [row, column] = std::div(static_cast<int>(cardinalPoint) - 1, 3);
        point = {std::lerp(box.max.x, box.min.x, column / 2.0), std::lerp(box.min.y, box.max.y, row / 2.0)};
    } else if (cardinalPoint >= 10 && cardinalPoint <= 19) {
        const Vec2 centroid = centroidOf(profile);
        const Vec2 c = cardinalPoint < 15 ? centroid : shearCentreOf(profile).value_or(centroid);
        const std::array<Vec2, 5> points{c, {c.x, box.min.y}, {box.max.x, c.y}, {box.min.x, c.y}, {c.x, box.max.y}};
        point = points.at(static_cast<std::size_t>(cardinalPoint % 5));
    }
    for (PlacedSection& section : profile.sections)
        section.placement.origin = section.placement.origin - point;
}

class StructureReader {
public:
    StructureReader(Reading& reading, Report& report)
        : reading_(reading), report_(report), analysis_(reading.model.analysis)
    {
    }

    Structure read()
    {
        for (const Instance& instance : reading_.file.all("IfcStructuralAnalysisModel"))
            attempt(report_, instance, [&] { addModel(instance); });
        for (const Instance& instance : reading_.file.all("IfcStructuralPointConnection"))
            attempt(report_, instance, [&] { addNode(instance); });
        for (const Instance& instance : reading_.file.all("IfcStructuralMember"))
            attempt(report_, instance, [&] { addElement(instance); });
        return std::move(structure_);
    }

private:
    struct Connection {
        Instance relation;
        Index node = noIndex;
        /// Where it meets the member, as far as the file says.
        Vec3 anchor;
    };

    void addModel(const Instance& instance)
    {
        models_.set(instance, analysis_.models.size());
        AnalysisModel& model = analysis_.models.emplace_back();
        readItem(reading_, instance, model, report_);
        const Value kind = instance["PredefinedType"];
        model.isPlane = kind.isEnumeration("IN_PLANE_LOADING_2D") || kind.isEnumeration("OUT_PLANE_LOADING_2D");
        for (const Value placement : {instance["OrientationOf2DPlane"], instance.find("SharedPlacement")})
            if (placement)
                placement.instance().markRead(true);
    }

    Index modelOf(const Instance& instance) const
    {
        for (const Instance& group : reading_.relations.all(instance, Link::Group))
            if (models_.has(group))
                return models_.of(group);
        return noIndex;
    }

    static std::array<double, 3> cellOf(Vec3 point)
    {
        return {std::round(point.x / atNode), std::round(point.y / atNode), std::round(point.z / atNode)};
    }

    void addNode(const Instance& instance)
    {
        Node node;
        readItem(reading_, instance, node, report_);
        node.model = modelOf(instance);
        const Transform placement = reading_.placements.of(instance);
        const std::vector<Vec3> vertices = topologyOf(reading_, instance, report_).vertices;
        if (vertices.empty() && !instance["ObjectPlacement"])
            reject(instance, tr("gives no position"));
        node.position = vertices.empty() ? placement.origin : vertices.front();
        node.supportAxes = placement * readFrame(instance.find("ConditionCoordinateSystem"), reading_.units);
        node.supportAxes.origin = {};
        if (const std::vector<Property> axes = takeOwnSet(node, "SupportAxes"); norm(vectorIn(axes, "LocalZ")) > 0.5)
            node.supportAxes = frameKeepingZ({}, vectorIn(axes, "LocalZ"), vectorIn(axes, "LocalX"));
        attempt(report_, instance, [&] { node.support = readRestraint(instance["AppliedCondition"], reading_.units); });
        structure_.nodes.set(instance, analysis_.nodes.size());
        nodesByPlace_.try_emplace(cellOf(node.position), static_cast<Index>(analysis_.nodes.size()));
        analysis_.nodes.push_back(std::move(node));
    }

    /// For a member's vertex that the file connects to nothing.
    Index nodeAt(Vec3 point, const Element& element)
    {
        const auto [known, isNew] =
            nodesByPlace_.try_emplace(cellOf(point), static_cast<Index>(analysis_.nodes.size()));
        if (isNew)
            analysis_.nodes.push_back({{.source = element.source}, element.model, point});
        return known->second;
    }

    std::vector<Connection> connectionsOf(const Instance& member) const
    {
        std::vector<Connection> connections;
        for (const Instance& relation : reading_.relations.all(member, Link::NodeRelation)) {
            const Index node = structure_.nodes.of(relation["RelatedStructuralConnection"].instance());
            if (node == noIndex)
                continue;
            connections.push_back({relation, node, analysis_.nodes[node].position});
            // ETABS gives a bare point here, in axes of its own.
            if (const Value constraint = relation.find("ConnectionConstraint"))
                if (const Value point = constraint.instance().find("PointOnRelatingElement");
                    point && point.instance().is("IfcVertexPoint"))
                    connections.back().anchor = reading_.placements.of(member).point(reading_.units.point(point));
        }
        return connections;
    }

    static bool liesOnEdge(Vec3 point, const std::vector<Vec3>& vertices, const std::optional<Vec3>& via)
    {
        if (via)
            return arcPiece(vertices.front(), *via, vertices.back()).distanceTo(point) < atNode;
        for (std::size_t i = 0; i < vertices.size(); ++i)
            if (linePiece(vertices[i], vertices[(i + 1) % vertices.size()]).distanceTo(point) < atNode)
                return true;
        return false;
    }

    /// Each vertex takes the nearest connection. What is left over, or lies on the member's line, is between its ends.
    void connect(const std::vector<Vec3>& vertices, std::vector<Connection> connections, Element& element)
    {
        const auto nearestVertex = [&](Vec3 point) {
            return std::min_element(vertices.begin(), vertices.end(),
                                    [&](Vec3 a, Vec3 b) { return norm(a - point) < norm(b - point); });
        };
        const auto gap = [&](const Connection& connection) {
            return norm(*nearestVertex(connection.anchor) - connection.anchor);
        };
        std::stable_sort(connections.begin(), connections.end(),
                         [&](const Connection& a, const Connection& b) { return gap(a) < gap(b); });
        element.ends.resize(vertices.size());
        for (const Connection& connection : connections) {
            const auto vertex = nearestVertex(connection.anchor);
            ElementEnd& end = element.ends[static_cast<std::size_t>(vertex - vertices.begin())];
            if (end.node == connection.node)
                continue;
            const bool isInner = !connection.relation.is("IfcRelConnectsWithEccentricity") &&
                                 gap(connection) > atNode && liesOnEdge(connection.anchor, vertices, element.via);
            const bool isEnd = end.node == noIndex && !isInner;
            const Vec3 offset = (isEnd ? *vertex : connection.anchor) - analysis_.nodes[connection.node].position;
            ElementEnd& joint = isEnd ? end : element.innerJoints.emplace_back();
            joint = {connection.node, norm(offset) > atNode ? offset : Vec3{}, {}, connection.relation.source()};
            attempt(report_, connection.relation,
                    [&] { joint.release = readRelease(connection.relation, reading_.units); });
        }
        std::ranges::stable_sort(element.innerJoints, {}, [&](const ElementEnd& joint) {
            return std::round(norm(analysis_.nodes[joint.node].position - vertices.front()) / atNode);
        });
        for (std::size_t i = 0; i < vertices.size(); ++i)
            if (element.ends[i].node == noIndex)
                element.ends[i].node = nodeAt(vertices[i], element);
    }

    /// Where the member's own vertices do not show an eccentricity, its values do, in the member's axes.
    void addEccentricities(const std::vector<Connection>& connections, const Transform& axes, Element& element) const
    {
        for (const Connection& connection : connections) {
            const Value constraint = connection.relation.find("ConnectionConstraint");
            if (!constraint)
                continue;
            const Instance geometry = constraint.instance();
            geometry.markRead(true);
            const auto length = [&](Name attribute) { return reading_.units.optionalLength(geometry.find(attribute)); };
            for (auto* ends : {&element.ends, &element.innerJoints})
                for (ElementEnd& end : *ends)
                    if (end.source.instance == connection.relation.id() && end.eccentricity == Vec3{})
                        end.eccentricity = axes.direction(
                            {length("EccentricityInX"), length("EccentricityInY"), length("EccentricityInZ")});
        }
    }

    /// IFC4 gives the local z as Axis, IFC2x3 as a direction or a turn of the profile, and IFC2x2 by the placement.
    Transform axesOf(const Instance& member, Vec3 along) const
    {
        const Transform placement = reading_.placements.of(member);
        const auto relation = reading_.relations.first(member, Link::SectionRelation);
        const Value given = relation && relation->find("ProfileOrientation") ? relation->find("ProfileOrientation")
                                                                             : member.find("Axis");
        if (given.kind() == Value::Kind::Reference)
            return frameKeepingX({}, along, placement.direction(readDirection(given)));
        return rotation(along, given.realOr(0) * reading_.units.radians()) * frameKeepingX({}, along, placement.z);
    }

    void addSection(const Instance& member, const Facts& facts, Element& element)
    {
        const MadeOf madeOf = readMadeOf(reading_, member);
        element.material = madeOf.material;
        element.sectionData = sectionDataOf(reading_, madeOf);
        element.thickness = reading_.units.optionalLength(member.find("Thickness"));
        element.sectionName = facts.text(Fact::Section);
        for (const auto& named : {madeOf.profile, madeOf.sectionData})
            if (named && element.sectionName.empty())
                element.sectionName = (*named)["ProfileName"].text();
        element.sectionData = withOwnSectionSet(reading_, element, element.sectionData, element.sectionName);
        // A bare IfcProfileDef has only a name.
        if (!madeOf.profile || Name::of(madeOf.profile->typeName()) == Name("IfcProfileDef"))
            return;
        Remarks remarks;
        element.profile = reading_.figures.profiles().read(*madeOf.profile, remarks);
        remarks.tell(report_, subjectOf(element));
        if (const auto usage = reading_.relations.first(member, Link::Material); usage && usage->find("CardinalPoint"))
            alignProfile((*usage)["CardinalPoint"].integer(), element.profile);
    }

    void addElement(const Instance& member)
    {
        Element element;
        const Facts facts = readItem(reading_, member, element, report_);
        element.isSurface = member.is("IfcStructuralSurfaceMember");
        element.model = modelOf(member);
        const std::vector<Connection> connections = connectionsOf(member);
        Topology topology = topologyOf(reading_, member, report_);
        std::vector<Vec3>& vertices = topology.vertices;
        element.via = topology.via;
        if (vertices.empty())
            for (const Connection& connection : connections)
                vertices.push_back(analysis_.nodes[connection.node].position);
        if (vertices.size() < (element.isSurface ? 3 : 2))
            reject(member, tr("has too few vertices"));
        if (!element.isSurface && vertices.size() > 2) {
            vertices.erase(vertices.begin() + 1, vertices.end() - 1);
            report_.add(notices::curvedMember, subjectOf(element));
        }
        connect(vertices, connections, element);
        Vec3 along = analysis_.nodes[element.ends[1].node].position - analysis_.nodes[element.ends[0].node].position;
        if (norm(along) < samePoint)
            reject(member, tr("has no length"));
        const Transform axes = element.isSurface ? reading_.placements.of(member) : axesOf(member, along);
        if (!element.isSurface)
            element.localZ = axes.z;
        addEccentricities(connections, axes, element);
        attempt(report_, member, [&] { addSection(member, facts, element); });
        for (const Instance& part : reading_.relations.all(member, Link::Product))
            if (reading_.parts.has(part))
                element.parts.push_back(reading_.parts.of(part));
        structure_.elements.set(member, analysis_.elements.size());
        analysis_.elements.push_back(std::move(element));
    }

    Reading& reading_;
    Report& report_;
    Analysis& analysis_;
    Structure structure_;
    Positions models_;
    std::map<std::array<double, 3>, Index> nodesByPlace_;
};

} // namespace

Topology topologyOf(const Reading& reading, const Instance& product, Report& report)
{
    const Transform placement = reading.placements.of(product);
    Outline outline{reading.units};
    for (const Instance& representation : representationsOf(product))
        if (representation.is("IfcTopologyRepresentation") && outline.points.empty())
            for (const Value item : representation["Items"])
                outline.addItem(item);
    Topology topology{outline.points, outline.middleOfArc()};
    if (topology.via) {
        topology = {{outline.points.front(), outline.points.back()}, placement.point(*topology.via)};
    } else if (std::ranges::any_of(outline.pieces,
                                   [](const Segment& piece) { return piece.kind != Segment::Kind::Line; })) {
        outline.remarks.add(notices::curvedMember);
    }
    outline.remarks.tell(report, {product.source()});
    for (Vec3& point : topology.vertices)
        point = placement.point(point);
    return topology;
}

void readAnalysis(Reading& reading, Report& report)
{
    readLoads(reading, StructureReader(reading, report).read(), report);
}

} // namespace gusset::ifc_reader

#include "plugins/cis2/reader/base/solids.h"

#include "core/geometry/chords.h"
#include "core/geometry/plane/outline.h"
#include "core/geometry/solid/face_builder.h"
#include "core/geometry/solid/operands.h"
#include "core/steel/cutting/cutouts.h"
#include "plugins/cis2/reader/base/curved_faces.h"

namespace gusset::cis2 {
namespace {

/// Gathers faces. Where all are planar, their arcs become chords.
class FaceReader {
public:
    explicit FaceReader(Geometry& geometry) : geometry_(geometry) {}

    void addShell(const Instance& shell)
    {
        const bool isOriented = shell.is("oriented_closed_shell") || shell.is("oriented_open_shell");
        const Instance plain = !isOriented                ? shell
                               : shell.is("closed_shell") ? shell["closed_shell_element"].instance()
                                                          : shell["open_shell_element"].instance();
        for (const Value face : plain["cfs_faces"])
            addFace(face.instance("face"), !isOriented || shell["orientation"].logical().value_or(true));
    }

    void addFace(const Instance& face, bool isOutward) { faces_.push_back({face, isOutward}); }

    std::vector<Path> boundsOf(const Instance& face)
    {
        if (const Value surface = face.find("face_geometry")) {
            if (!surface.instance().is("plane"))
                throw Unsupported(tr("a curved face (%1)", surface.instance().typeName()), face);
            surface.instance().markRead();
        }
        std::vector<Path> paths;
        for (const Value item : face["bounds"]) {
            const Instance bound = item.instance("face_bound");
            const Path path = loopOf(bound["bound"].instance("loop"));
            paths.push_back(bound["orientation"].logical().value_or(true) ? path : reversed(path));
        }
        if (paths.empty())
            throw BadData(tr("a face has no bounds"), face.source());
        return paths;
    }

    bool hasCurvedFace() const { return std::ranges::any_of(faces_, isCurved); }

    Shape shape(const Instance& owner)
    {
        if (hasCurvedFace())
            return readCurvedFaces(faces_, geometry_);
        FaceBuilder flat;
        for (const auto& [face, isOutward] : faces_) {
            std::vector<std::vector<Vec3>> rings;
            for (const Path& path : boundsOf(face))
                rings.push_back(pointsAlong(isOutward ? path : reversed(path)));
            flat.add(rings);
        }
        Faces faces = flat.take();
        if (faces.faces.empty())
            throw BadData(tr("its shape has no faces"), owner.source());
        return makeShape(std::move(faces));
    }

private:
    Path loopOf(const Instance& loop)
    {
        Path path;
        for (const Value vertex : loop.find("polygon"))
            extend(path, {{geometry_.point(vertex)}});
        for (const Value item : loop.find("edge_list")) {
            const Instance oriented = item.instance("oriented_edge");
            const Path piece = readEdge(oriented["edge_element"].instance("edge"), geometry_);
            extend(path, oriented["orientation"].logical().value_or(true) ? piece : reversed(piece));
        }
        if (path.size() < 3)
            throw BadData(tr("a face has fewer than three corners"), loop.source());
        return path;
    }

    Geometry& geometry_;
    std::vector<BoundedFace> faces_;
};

class SolidReader {
public:
    explicit SolidReader(Geometry& geometry) : geometry_(geometry) {}

    Shape representation(const Instance& holder)
    {
        std::vector<Shape> members;
        FaceReader looseFaces(geometry_);
        bool hasLooseFaces = false;
        for (const Value value : holder["items"]) {
            const Instance item = value.instance();
            if (item.is("face")) {
                looseFaces.addFace(item, true);
                hasLooseFaces = true;
            } else if (!item.is("placement") && !item.is("point") && !item.is("direction")) {
                members.push_back(solid(item));
            }
        }
        if (hasLooseFaces || members.empty())
            members.push_back(looseFaces.shape(holder));
        return together(members);
    }

private:
    Shape solid(const Instance& item)
    {
        const auto level = geometry_.limits().enter(item);
        if (const auto known = solids_.find(item.id()); known != solids_.end()) {
            count(item, known->second.pieces);
            return known->second.shape;
        }
        const std::size_t before = pieces_;
        count(item, 1);
        Shape shape;
        if (item.is("csg_solid"))
            shape = solid(item["tree_root_expression"].instance());
        else if (item.is("boolean_result"))
            shape = boolean(item);
        else if (item.is("mapped_item"))
            shape = mapped(item);
        else if (item.is("swept_area_solid") || item.is("swept_face_solid"))
            shape = swept(item);
        else if (item.is("manifold_solid_brep") || item.is("connected_face_set") ||
                 item.is("shell_based_surface_model") || item.is("face_based_surface_model"))
            shape = faces(item);
        else
            shape = primitive(item);
        solids_[item.id()] = {shape, pieces_ - before};
        return shape;
    }

    /// A shared solid is read once, but whoever meshes or writes the shape meets it each time.
    void count(const Instance& item, std::size_t pieces)
    {
        checkExpansion(item, pieces_ += pieces, mostPieces);
        geometry_.limits().visit(item, pieces);
    }

    Shape faces(const Instance& item)
    {
        FaceReader reader(geometry_);
        if (item.is("connected_face_set"))
            reader.addShell(item);
        if (const Value outer = item.find("outer"))
            reader.addShell(outer.instance("closed_shell"));
        for (const Name shells : {Name("sbsm_boundary"), Name("fbsm_faces")})
            for (const Value shell : item.find(shells))
                reader.addShell(shell.instance("connected_face_set"));
        // Only among planar faces is a shell within another known for a void.
        std::vector<Shape> voids;
        for (const Value shell : item.find("voids")) {
            FaceReader own(geometry_);
            own.addShell(shell.instance("connected_face_set"));
            if (own.hasCurvedFace() || reader.hasCurvedFace())
                voids.push_back(own.shape(item));
            else
                reader.addShell(shell.instance());
        }
        return subtract(reader.shape(item), std::move(voids));
    }

    static Boolean::Operation operationOf(const Instance& item)
    {
        const Value operation = item["operator"];
        return operation.isEnumeration("union")          ? Boolean::Operation::Unite
               : operation.isEnumeration("intersection") ? Boolean::Operation::Intersect
                                                         : Boolean::Operation::Subtract;
    }

    /// A chain of like operations, one for each hole of a part, is one operation with many tools.
    Shape boolean(const Instance& item)
    {
        Boolean whole{operationOf(item)};
        Instance link = item;
        for (; link.is("boolean_result") && operationOf(link) == whole.operation;
             link = link["first_operand"].instance()) {
            count(item, 1);
            const Instance second = link["second_operand"].instance();
            whole.tools.push_back(second.is("half_space_solid") ? halfSpace(second) : solid(second));
        }
        std::reverse(whole.tools.begin(), whole.tools.end());
        whole.base = solid(link);
        return makeShape(std::move(whole));
    }

    Shape halfSpace(const Instance& item)
    {
        const Transform plane = geometry_.placement(item["base_surface"].instance("plane")["position"]);
        // With the flag set, the normal points away from the material.
        return makeShape(HalfSpace{plane.origin, item["agreement_flag"].logical().value_or(true) ? -plane.z : plane.z});
    }

    Shape mapped(const Instance& item)
    {
        const Instance map = item["mapping_source"].instance("representation_map");
        if (!item["mapping_target"].instance().is("placement"))
            throw Unsupported(tr("a mapped item that is scaled or mirrored"), item);
        return placed(representation(map["mapped_representation"].instance("representation")),
                      geometry_.placement(item["mapping_target"]) *
                          geometry_.placement(map["mapping_origin"]).inverse());
    }

    Shape swept(const Instance& item)
    {
        const std::vector<Path> paths = item.is("swept_area_solid")
                                            ? geometry_.boundaries(item["swept_area"].instance())
                                            : FaceReader(geometry_).boundsOf(item["swept_face"].instance("face"));
        const FlatArea area = flatArea(paths, {}, item);
        const Transform toLocal = area.frame.inverse();
        if (const Value direction = item.find("extruded_direction")) {
            const Vec3 along = toLocal.direction(Geometry::vector(direction));
            if (!(std::abs(along.z) > 1e-6 * norm(along)))
                throw BadData(tr("it is extruded within its own plane"), item.source());
            const double depth = geometry_.size(item, "depth");
            const Transform start = along.z > 0 ? area.frame : area.frame * Transform{normalized(along) * depth};
            return makeShape(Extrusion{profileOf(area.region), start, depth, normalized(along.z > 0 ? along : -along)});
        }
        if (!item.find("axis"))
            throw Unsupported(tr("a shape of the kind %1", item.typeName()), item);
        const Transform axis = toLocal * geometry_.placement(item["axis"]);
        return makeShape(
            Revolution{profileOf(area.region), area.frame, axis.origin, axis.z, geometry_.bareAngle(item["angle"])});
    }

    Shape primitive(const Instance& item)
    {
        const auto size = [&](Name attribute) { return geometry_.size(item, attribute); };
        const auto sizeOrZero = [&](Name attribute) { return item[attribute].real() == 0 ? 0 : size(attribute); };
        if (item.is("sphere"))
            return cutting::turned({geometry_.point(item["centre"])},
                                   {{{size("radius"), 0}, 1}, {{-size("radius"), 0}}});
        if (!item.is("block") && !item.is("right_angular_wedge") && !item.is("right_circular_cylinder") &&
            !item.is("right_circular_cone"))
            throw Unsupported(tr("a shape of the kind %1", item.typeName()), item);
        const Transform frame = geometry_.placement(item["position"]);
        if (item.is("right_circular_cylinder"))
            return makeShape(Extrusion{profileOf(Round{size("radius")}), frame, size("height")});
        if (item.is("right_circular_cone")) {
            const double height = size("height");
            const double radius = sizeOrZero("radius");
            const double farRadius = radius + height * std::tan(geometry_.bareAngle(item["semi_angle"]));
            return cutting::turned(frameKeepingX(frame.origin, frame.z, frame.x),
                                   {{{0, 0}}, {{height, 0}}, {{height, std::max(farRadius, 0.0)}}, {{0, radius}}});
        }
        const double top = item.is("block") ? size("x") : sizeOrZero("ltx");
        const Region side = makeRegion({{{0, 0}}, {{size("x"), 0}}, {{top, size("y")}}, {{0, size("y")}}});
        return makeShape(Extrusion{profileOf(side), frame, size("z")});
    }

    struct Known {
        Shape shape;
        std::size_t pieces = 0;
    };
    static constexpr std::size_t mostPieces = 100'000;

    Geometry& geometry_;
    std::unordered_map<std::uint64_t, Known> solids_;
    std::size_t pieces_ = 0;
};

} // namespace

Shape readShape(const Value& representation, Geometry& geometry)
{
    return SolidReader(geometry).representation(representation.instance("representation"));
}

} // namespace gusset::cis2

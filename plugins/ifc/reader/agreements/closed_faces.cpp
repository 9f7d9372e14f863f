// Shells that do not close or hang together, and faces that are not flat.
#include "plugins/ifc/reader/agreements/audit.h"
#include "plugins/ifc/standard/links.h"

#include <array>
#include <cmath>
#include <map>
#include <utility>

namespace gusset::ifc_reader::agreements {
namespace {

/// The edges of some faces. Corners that have the same coordinates are one.
class EdgeUses {
public:
    void addFace() { faceStart_ = edges_.size(); }
    void addLoop(const std::vector<Vec3>& loop)
    {
        const std::size_t start = edges_.size();
        for (const Vec3 point : loop) {
            const std::size_t corner = corners_.try_emplace({point.x, point.y, point.z}, corners_.size()).first->second;
            if (edges_.size() > start)
                edges_.back().second = corner;
            edges_.emplace_back(corner, edges_.size() > start ? edges_[start].first : corner);
        }
        if (start > faceStart_ && !loop.empty())
            bridges_.emplace_back(edges_[faceStart_].first, edges_[start].first);
    }

    bool closes()
    {
        std::ranges::sort(edges_);
        return std::ranges::adjacent_find(edges_) == edges_.end() && std::ranges::all_of(edges_, [&](const Edge& edge) {
                   return edge.first != edge.second &&
                          std::ranges::binary_search(edges_, Edge(edge.second, edge.first));
               });
    }

    bool hangsTogether() const
    {
        ifc_standard::Links links(corners_.size());
        for (const std::vector<Edge>* list : {&edges_, &bridges_})
            for (const auto& [from, to] : *list)
                links.join(from, to);
        return std::ranges::all_of(edges_,
                                   [&](const Edge& edge) { return links.pieceOf(edge.first) == links.pieceOf(0); });
    }

private:
    using Edge = std::pair<std::size_t, std::size_t>;
    std::map<std::array<double, 3>, std::size_t> corners_;
    std::vector<Edge> edges_;
    /// From the first loop of a face to each other one.
    std::vector<Edge> bridges_;
    std::size_t faceStart_ = 0;
};

/// In the order in which the face runs through them.
std::vector<Vec3> cornersOf(const Instance& bound)
{
    const Instance loop = bound["Bound"].instance();
    std::vector<Vec3> corners;
    for (const Value point : loop.find("Polygon"))
        corners.push_back(coordinatesIn(point.instance()["Coordinates"]));
    for (const Value reference : loop.find("EdgeList")) {
        const Instance use = reference.instance();
        const Value start =
            use["EdgeElement"].instance()[use["Orientation"].isEnumeration("F") ? Name("EdgeEnd") : Name("EdgeStart")];
        corners.push_back(coordinatesIn(start.instance()["VertexGeometry"].instance()["Coordinates"]));
    }
    if (bound["Orientation"].isEnumeration("F"))
        std::ranges::reverse(corners);
    return corners;
}

void checkFlatness(const Audit& audit, const Instance& face)
{
    std::vector<Vec3> outer;
    std::vector<Vec3> all;
    for (const Value reference : face["Bounds"]) {
        const std::vector<Vec3> corners = cornersOf(reference.instance());
        if (reference.instance().is("IfcFaceOuterBound"))
            outer = corners;
        all.insert(all.end(), corners.begin(), corners.end());
    }
    if (outer.size() < 3 || all.size() == 3)
        return;
    // From the first corner, since survey coordinates would cost digits.
    Vec3 normal;
    Vec3 centre;
    for (std::size_t i = 1; i < outer.size(); ++i) {
        normal = normal + cross(outer[i - 1] - outer[0], outer[i] - outer[0]);
        centre = centre + (outer[i] - outer[0]) / static_cast<double>(outer.size());
    }
    const double limit = audit.precisionOf(face) * norm(normal);
    if (std::ranges::any_of(all, [&](Vec3 point) { return std::abs(dot(point - outer[0] - centre, normal)) > limit; }))
        audit.add(broken::bentFace, face);
}

void checkFaceSet(const Audit& audit, const Instance& set, const std::vector<Vec3>& points)
{
    std::vector<std::int64_t> detours;
    for (const Value index : set.find("PnIndex"))
        detours.push_back(index.integer());
    const auto isIn = [](std::int64_t index, std::size_t count) {
        return index >= 1 && static_cast<std::size_t>(index) <= count;
    };
    const bool isClosed = set.find("Closed").isEnumeration("T");
    bool isWhole = true;
    EdgeUses uses;
    const auto addLoop = [&](const Value& indices) {
        std::vector<Vec3> loop;
        for (const Value given : indices) {
            std::int64_t index = given.integer();
            if (!detours.empty())
                index = isIn(index, detours.size()) ? detours[static_cast<std::size_t>(index) - 1] : 0;
            isWhole = isWhole && isIn(index, points.size());
            if (isWhole && isClosed)
                loop.push_back(points[static_cast<std::size_t>(index) - 1]);
        }
        uses.addLoop(loop);
    };
    for (const Value triangle : set.find("CoordIndex"))
        addLoop(triangle);
    for (const Value face : set.find("Faces")) {
        addLoop(face.instance()["CoordIndex"]);
        for (const Value inner : face.instance().find("InnerCoordIndices"))
            addLoop(inner);
    }
    if (!isWhole)
        audit.add(broken::badIndex, set, set.typeName());
    else if (!uses.closes())
        audit.add(broken::openShell, set, set.typeName());
}

} // namespace

void checkShells(const Audit& audit)
{
    // A curved shell may have several edges between two corners, so only flat ones are counted.
    std::vector<bool> isFaceted(audit.file.size());
    for (const Name entity : std::array<Name, 2>{"IfcFacetedBrep", "IfcFacetedBrepWithVoids"})
        audit.each(entity, [&](const Instance& solid) {
            isFaceted[solid["Outer"].instance().index()] = true;
            for (const Value shell : solid.find("Voids"))
                isFaceted[shell.instance().index()] = true;
        });
    audit.each("IfcConnectedFaceSet", [&](const Instance& shell) {
        EdgeUses uses;
        for (const Value face : shell["CfsFaces"]) {
            uses.addFace();
            for (const Value bound : face.instance()["Bounds"])
                uses.addLoop(cornersOf(bound.instance()));
        }
        if (!uses.hangsTogether())
            audit.add(broken::splitShell, shell);
        if (isFaceted[shell.index()] && !uses.closes())
            audit.add(broken::openShell, shell, shell.typeName());
    });
    audit.each("IfcFace", [&](const Instance& face) {
        if (!face.is("IfcFaceSurface"))
            checkFlatness(audit, face);
    });
    eachWithPoints(audit, "IfcTessellatedFaceSet", "Coordinates", checkFaceSet);
}

} // namespace gusset::ifc_reader::agreements

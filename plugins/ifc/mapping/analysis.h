#pragma once

#include "core/geometry/bar_arc.h"
#include "plugins/ifc/mapping/elements.h"

namespace gusset::ifc {

/// A written node or element.
struct StructuralItem {
    Ref ref;
    /// Its vertex, edge or face.
    Ref topology;
    /// Of a curved bar.
    std::optional<BarArc> arc = {};
};

/// The nodes and elements of the analysis model, in world coordinates.
class Structure {
public:
    /// Writes them, and their ties to the physical parts.
    Structure(Output& out, Attachments& attachments, Materials& materials, const std::vector<WrittenPart>& parts);

    const StructuralItem& node(Index index) const { return entryAt(nodes_, index); }
    const StructuralItem& element(Index index) const { return entryAt(elements_, index); }

    Ref vertex(Vec3 position);
    /// Straight, or along the arc. Throws BadData if it has no length.
    Ref edge(Vec3 from, Vec3 to, const std::optional<BarArc>& arc = {});
    /// An IfcProductDefinitionShape of one "Vertex", "Edge" or "Face".
    Ref topologyShape(std::string_view type, Ref item);
    /// For one product. From IFC4 on, all share the same one.
    Ref placement();
    /// Null before IFC4, and while nothing has been placed.
    Ref sharedPlacement() const { return sharedPlacement_; }

private:
    struct Connection;
    std::vector<Vec3> cornersOf(const Element& element) const;
    Ref writeFace(const std::vector<Vec3>& corners);
    Ref writeRestraint(const std::optional<Restraint>& restraint);
    Connection prepareConnection(const Element& element, const ElementEnd& end, const std::vector<Vec3>& corners);
    void writeNode(Index index, const Connection& connection);
    void writeElement(const Element& element, StructuralItem& written);
    void linkToParts(const Element& element, Ref member);

    Output& out_;
    Attachments& attachments_;
    Materials& materials_;
    const std::vector<WrittenPart>& parts_;
    std::vector<StructuralItem> nodes_;
    std::vector<StructuralItem> elements_;
    Ref sharedPlacement_;
};

/// Adds three numbers, whose names end in X, Y and Z.
void addVector(PropertySet& set, const std::string& stem, Vec3 vector);

/// Writes the loads and results with their groups, and the analysis models that hold them and the structure.
void writeLoadsAndModels(Output& out, Structure& structure, Attachments& attachments,
                         const std::vector<WrittenPart>& parts, const Site& site);

} // namespace gusset::ifc

#pragma once

#include "plugins/ifc/mapping/output.h"

#include <map>
#include <tuple>

namespace gusset::ifc {

/// The model's materials and section properties, and their ties to parts and analysis elements.
class Materials {
public:
    /// Writes every material.
    explicit Materials(Output& out);

    /// `profile` is that of the part's body, or null.
    void assign(Ref object, const Part& part, Ref profile);
    /// Also gives a bar its profile, and in IFC2x3 its local z.
    void assign(Ref member, const Element& element);
    /// The section properties that the schema's profiles cannot hold, for the object's own sets.
    PropertySet leftoverOf(Index sectionData);
    void writeProfileRelations();

private:
    /// Before IFC4: the objects that have one profile's properties, turned one way.
    struct ProfileUse {
        std::string guid;
        std::vector<Ref> objects;
    };
    Owner writeMaterial(const Material& material);
    const Owner& profileProperties(Ref profile, const std::string& name, Index sectionData);
    void useProfile(Ref object, const Owner& properties, std::optional<Vec3> localZ);
    const Owner& profileUsage(Ref profile, const Element& element);

    Output& out_;
    std::vector<Owner> materials_;
    std::map<std::tuple<std::uint64_t, std::string, Index>, Owner> profileProperties_;
    std::map<std::pair<std::uint64_t, std::uint64_t>, ProfileUse> profileUses_;
    std::map<std::pair<std::uint64_t, Index>, Owner> profileUsages_;
};

} // namespace gusset::ifc

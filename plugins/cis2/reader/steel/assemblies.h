#pragma once

#include "plugins/cis2/reader/reading.h"
#include "plugins/cis2/reader/steel/roles.h"

namespace gusset::cis2 {

/// Makes assemblies and zones as the parts ask for them, parents first.
class Assemblies {
public:
    explicit Assemblies(Reading& reading) : reading_(reading) {}

    /// The assembly that a located_assembly is. noIndex, with a line in the report, if it cannot be read.
    Index located(const Value& reference, const Instance& member);
    Index located(const Instance& instance);
    /// An assembly for a design member that has several parts.
    Index ofDesignMember(const Instance& member, const Transform& placement);
    /// Lets a part that is all of its located assembly stand for it, in its zone and its parent.
    void standIn(Index index, const Instance& assembly);
    /// Whether a design member is an assembly however few parts it has, as where Gusset wrote one as such.
    bool isIdentified(const Instance& instance) const;
    /// Adds the assemblies, zones and groups of Gusset's own files that no part has asked for.
    void readIdentified();
    const Role& role(Index assembly) const { return roles_[assembly]; }

    /// Adds what a design member or a manufacturing assembly says of itself.
    void describe(Item& item, const Instance& definition);

private:
    Index add(Assembly assembly, Role role);
    Index zone(const Instance& instance);
    /// The assembly and the zone that hold a located assembly; either may be noIndex.
    std::pair<Index, Index> containersOf(const Instance& assembly);

    Reading& reading_;
    std::unordered_map<std::uint64_t, Index> assemblies_;
    std::unordered_map<std::uint64_t, Index> zones_;
    std::vector<Role> roles_;
};

/// Adds the set "Camber" if the part or design member is cambered.
void addCamber(Item& item, const Instance& definition, double length, Reading& reading);

} // namespace gusset::cis2

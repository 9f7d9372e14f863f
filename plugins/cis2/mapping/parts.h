#pragma once

#include "plugins/cis2/mapping/features.h"

namespace gusset::cis2_mapping {

/// What holds parts and joints: a located assembly, or in a design model a member.
struct Home {
    Ref instance;
    /// The `assembly` that describes it.
    Ref description;
    System system;
};

struct WrittenPart {
    /// Null for a fastener, and for a part that could not be written.
    Ref instance;
    Home home;
};

/// Writes parts in their assemblies and zones.
class PartWriter {
public:
    PartWriter(Output& out, Solids& solids, Ref structure);

    void writeParts(const Progress& progress);
    /// The sets that are not zones. Their members must have been written.
    void writeGroups();

    const WrittenPart& written(Index index) const { return parts_[index]; }
    /// Of a bolt or a weld.
    Home homeOf(const Part& fastener);

private:
    void writeZones();
    Home writeAssembly(const Assembly& assembly, Ref zone, const Part* main);
    Home writeMember(const Assembly& assembly, const Part* main);
    const Home& assemblyAt(Index index);
    Home ownAssembly(Index index);
    void writePart(Index index);

    Output& out_;
    const Model& model_;
    Solids& solids_;
    Features features_;
    Ref structure_;
    std::vector<WrittenPart> parts_;
    std::vector<Home> assemblies_;
    std::vector<const Part*> mainParts_;
    Home looseFasteners_;
    /// By group; null for one that is no zone.
    std::vector<Ref> zones_;
    std::unordered_map<Index, Ref> zoneOfAssembly_;
    std::unordered_map<Index, Ref> zoneOfPart_;
    std::size_t looseParts_ = 0;
};

/// For Assembly::Place, and the "Place" of a bolt or a weld.
Datum placeOfAssembly(std::string_view place);
Datum placeOfAssembly(Assembly::Place place);

} // namespace gusset::cis2_mapping

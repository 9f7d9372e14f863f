#pragma once

#include "core/base/progress.h"
#include "plugins/cis2/reader/steel/assemblies.h"
#include "plugins/cis2/reader/steel/features.h"

namespace gusset::cis2 {

/// Reads located parts and design parts.
class Parts {
public:
    Parts(Reading& reading, Sections& sections, Assemblies& assemblies, Features& features)
        : reading_(reading), sections_(sections), assemblies_(assemblies), features_(features)
    {
    }

    void read(const Progress& progress);

    /// The parts that an instance stands for: a located or design part, a `part`, or the description of an assembly.
    const std::vector<Index>& of(const Instance& instance) const;
    /// Whether the file has parts for this instance, even ones that could not be read.
    bool fileHasPartsFor(const Instance& instance) const { return standsFor_.contains(instance.id()); }

    /// One place at which a design part or a design joint occurs.
    struct Occurrence {
        std::optional<Instance> member;
        std::optional<Instance> system;
        std::optional<Instance> located;
    };
    /// One for each of its places, times each located assembly of that place's member. A place that cannot be read is
    /// reported with `onFault`, and counted as lost.
    std::vector<Occurrence> occurrencesOf(const Instance& designed, const Notice& onFault) const;
    Transform placementOf(const Occurrence& occurrence, const Instance& designed) const;

private:
    void readLocated(const Instance& instance);
    void readDesign(const Instance& instance);
    void addOccurrences(std::vector<Occurrence>& occurrences, const Occurrence& place) const;
    void placeInStructure(Index index, const Occurrence& occurrence);
    Index add(Part part, const Instance& instance, const Value& reference, const std::optional<Instance>& system);
    void classifyAll();

    Reading& reading_;
    Sections& sections_;
    Assemblies& assemblies_;
    Features& features_;
    std::unordered_map<std::uint64_t, PartDefinition> definitions_;
    std::unordered_map<std::uint64_t, std::vector<Index>> standsFor_;
    /// By design member: its located assemblies, and how many design parts it has.
    std::unordered_map<std::uint64_t, std::vector<Instance>> placesOfMember_;
    std::unordered_map<std::uint64_t, int> partsOfMember_;
    struct Traits {
        bool isPlate = false;
        double length = 0;
        /// Set where no assembly decides it, as for a design part that is all of its member.
        std::optional<Role> ownRole;
    };
    std::vector<Traits> traits_;
};

} // namespace gusset::cis2

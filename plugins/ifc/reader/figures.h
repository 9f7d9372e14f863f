#pragma once

#include "core/model/model.h"
#include "plugins/ifc/reader/profiles.h"
#include "plugins/ifc/reader/relations.h"

namespace gusset::ifc_reader {

/// What a representation or one of its items shows.
struct Figure {
    /// Its shape is null where there are only curves.
    Placed solid;
    std::vector<Path> curves;
    /// Each of these is the first that any of its items has.
    std::optional<Colour> colour;
    std::optional<Instance> layer;
    std::optional<Instance> profile;
    std::optional<Instance> map;
    /// Where the members of the solid's Compound differ in colour, that of each.
    std::vector<std::optional<Colour>> memberColours;
    Remarks remarks;
    /// How deep it nests, and how many items it expands to.
    int height = 0;
    std::size_t size = 1;
};

/// Adds the solid of `more` to that of `figure`, which has one.
void addTo(Figure& figure, const Figure& more);
/// The figure's solid in its place. With member colours it is the Compound that they belong to.
Shape solidOf(const Figure& figure);

/// Reads representations, and what they share once. Safe from several threads.
class Figures {
public:
    Figures(const step::File& file, const Units& units, const Relations& relations)
        : units_(units), relations_(relations), profiles_(file, units)
    {
    }

    /// An item that cannot be read costs only itself, and leaves a remark.
    Figure read(const Instance& representation) const { return readItems(representation, representation["Items"], 0); }
    /// Throws BadData for an item that cannot be read.
    const Figure& ofItem(const Instance& item) const { return shared(item, 0); }
    const Profiles& profiles() const { return profiles_; }
    /// Of an IfcStyledItem's surface style, or the first of an IfcIndexedColourMap.
    std::optional<Colour> colourOf(const Instance& styled) const;

private:
    Figure readItems(const Instance& owner, const Value& items, int depth) const;
    const Figure& shared(const Instance& item, int depth) const;
    Figure readItem(const Instance& item, int depth) const;
    Figure readMapped(const Instance& item, int depth) const;
    Figure readBoolean(const Instance& result, int depth) const;
    Figure readLeaf(const Instance& item) const;
    void addLooks(const Instance& item, Figure& figure) const;

    const Units& units_;
    const Relations& relations_;
    Profiles profiles_;
    InstanceMemo<Figure> figures_;
    /// Of the origins of maps, and of the operators that move them.
    InstanceMemo<Transform> moves_;
    InstanceMemo<std::optional<Colour>> colours_;
};

} // namespace gusset::ifc_reader

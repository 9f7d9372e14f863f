#pragma once

#include "core/plugin/interfaces.h"
#include "plugins/ifc/reader/placements.h"
#include "plugins/ifc/reader/properties.h"
#include "plugins/ifc/reader/representations.h"

#include <map>
#include <tuple>

namespace gusset::ifc_reader {

/// Where instances went in one of the model's lists.
class Positions {
public:
    void set(const Instance& instance, std::size_t position)
    {
        if (instance.index() >= positions_.size())
            positions_.resize(instance.index() + 1, noIndex);
        positions_[instance.index()] = static_cast<Index>(position);
    }
    /// `noIndex` for one that is not in the list.
    Index of(const std::optional<Instance>& instance) const
    {
        return instance && instance->index() < positions_.size() ? positions_[instance->index()] : noIndex;
    }
    bool has(const Instance& instance) const { return of(instance) != noIndex; }

private:
    std::vector<Index> positions_;
};

/// What an object or its type is made of.
struct MadeOf {
    Index material = noIndex;
    Index makeup = noIndex;
    std::optional<Instance> profile;
    /// An IfcProfileProperties that is tied to the object itself.
    std::optional<Instance> sectionData;
};

/// One file on its way into a model. What is const in it is safe from several threads.
struct Reading {
    Reading(const step::File& source, const Context& context);

    const step::File& file;
    const std::optional<Instance> project;
    const Units units;
    const Relations relations;
    const Placements placements{units, relations};
    const Figures figures{file, units, relations};
    const Properties properties{file, units};
    const InstanceMemo<std::shared_ptr<const History>> histories{};
    /// By material definition.
    const InstanceMemo<MadeOf> madeOf{};
    Exporter exporter = Exporter::Other;

    Model model;
    Positions materials;
    Positions makeups;
    Positions sectionData;
    /// Section properties that were made for members, by those that they add to, their name and what they add.
    std::map<std::tuple<Index, std::string, std::string>, Index> amendedSections;
    Positions documents;
    Positions types;
    Positions facilities;
    Positions storeys;
    Positions assemblies;
    Positions spaces;
    Positions parts;
    /// Those of Model::site and Model::building.
    std::optional<Instance> site;
    std::optional<Instance> building;
    /// Elements, each with a representation that is drawn rather than built.
    std::vector<std::pair<Instance, Instance>> drafting;
};

// The steps, in their order. Each reports what it cannot read, and goes on.

/// Materials and their makeups, section properties, documents, classes and types.
void readLibraries(Reading& reading, Report& report);
/// The project, its site, building, storeys and grids.
void readSite(Reading& reading, Report& report);
void readGeoreference(Reading& reading, Report& report);
void readAssemblies(Reading& reading, const Context& context);
/// Parts and spaces, with their openings.
void readParts(Reading& reading, const Context& context, const Progress& progress);
/// Annotations, the drafting of parts, and layers.
void readAnnotations(Reading& reading, Report& report);
void readJointsAndGroups(Reading& reading, const Context& context);
void readAnalysis(Reading& reading, Report& report);

// What the steps share.

/// Of the attribute that the schema has: IFC4 renamed many.
std::string textOf(const Instance& instance, Name attribute, Name olderAttribute);
/// Adds properties. One that is there already is overridden.
void overlay(std::vector<Property>& properties, const std::vector<Property>& more);

/// Fills in what every item has, with what it inherits from its type.
Facts readItem(const Reading& reading, const Instance& instance, Item& item, Report& report);

/// Takes one of Gusset's sets, in which it writes what the schema has no attribute for, out of the item's properties.
std::vector<Property> takeOwnSet(Item& item, std::string_view name);
/// A property's value, as a text or as a number.
std::string textIn(const std::vector<Property>& properties, std::string_view name);
std::optional<double> numberIn(const PropertyValue& value);
std::optional<double> numberIn(const std::vector<Property>& properties, std::string_view name);
/// From the numbers whose names end in X, Y and Z. One that is missing is 0.
Vec3 vectorIn(const std::vector<Property>& properties, const std::string& stem);

/// Not before the materials and makeups are read.
MadeOf readMadeOf(const Reading& reading, const Instance& object);
/// The position of the section properties that belong to it.
Index sectionDataOf(const Reading& reading, const MadeOf& madeOf);

/// Before IFC4, Gusset gives a member those of its section's properties that the schema has no attribute for. Returns
/// the position of the section properties with these.
Index withOwnSectionSet(Reading& reading, Item& member, Index sectionData, const std::string& sectionName);
/// Gives each part that has no body the profile and the cardinal point of its material.
void readPartSections(Reading& reading, const std::vector<Instance>& elements, Report& report);

/// The storey that holds it, directly or by way of what it is a part of.
Index storeyOf(const Reading& reading, const Instance& product);
/// The place that directly holds it, where that is no storey.
Holder placeOf(const Reading& reading, const Instance& product);
/// Its predefined type or that of its type, or the user's word for it.
std::string roleOf(const Reading& reading, const Instance& object);
/// The assembly that it is directly a part of.
Index assemblyOf(const Reading& reading, const Instance& object);
/// An IfcAnnotation, or the proxy that Gusset writes for one in IFC2x.
bool isAnnotation(const Reading& reading, const Instance& product);
/// A proxy or a covering without a shape, which programs write for a folder, a coat of paint or a layout of bolts.
/// Gusset marks those that it writes.
bool isPlaceholder(const Reading& reading, const Instance& element);
/// Without the prefix, and without a suffix that only tells how the shape is given: "Wall" for IfcWallStandardCase.
std::string classNameOf(const Instance& instance);

} // namespace gusset::ifc_reader

#include "plugins/ifc/reader/habits.h"

#include "core/base/text.h"
#include "core/model/unit_sizes.h"
#include "core/sections/designation.h"
#include "core/steel/pieces/stated.h"
#include "core/steel/placeholder_text.h"

namespace gusset::ifc_reader {
namespace {

struct Habit {
    Fact fact;
    /// Empty for any set. Gusset's own have their bare names.
    std::string_view set;
    std::string_view property;
};

constexpr auto habits = std::to_array<Habit>({
    {Fact::Section, "Part", "Section"},
    {Fact::Section, "Tekla Common", "Profile"},
    {Fact::Section, "ProfileProperties", "Section"},
    {Fact::Section, "", "PROFILE"},
    {Fact::Description, "Part", "Description"},
    {Fact::Role, "Part", "Role"},
    {Fact::Class, "Part", "Class"},
    {Fact::Placeholder, "Part", "Placeholder"},
    {Fact::OwnMark, "Part", "Mark"},
    {Fact::OwnMark, "Assembly", "Mark"},
    {Fact::Mark, "AISC_EM11_Pset_PieceIdentification", "PieceMark"},
    {Fact::Mark, "", "Part mark"},
    {Fact::Mark, "", "PART_POS"},
    {Fact::Mark, "", "%U_POSNR"},
    {Fact::Mark, "", "Single Part Mark"},
    {Fact::Mark, "", "Piece Mark"},
    {Fact::Mark, "", "PieceMark"},
    {Fact::Mark, "", "Mark"},
    {Fact::Reference, "Pset_BeamCommon", "Reference"},
    {Fact::Reference, "Pset_ColumnCommon", "Reference"},
    {Fact::Reference, "Pset_MemberCommon", "Reference"},
    {Fact::Reference, "Pset_PlateCommon", "Reference"},
    {Fact::Reference, "Pset_ElementAssemblyCommon", "Reference"},
    {Fact::MarkOfAssembly, "", "Assembly mark"},
    {Fact::MarkOfAssembly, "", "Assembly Mark"},
    {Fact::MarkOfAssembly, "", "AssemblyMark"},
    {Fact::MarkOfAssembly, "", "ASSEMBLY_POS"},
    {Fact::MarkOfAssembly, "", "Main Part Mark"},
    {Fact::AssemblyMark, "Assembly", "Mark"},
    {Fact::AssemblyMark, "AISC_EM11_Pset_AssemblyIdentification", "AssemblyMark"},
    {Fact::AssemblyMark, "", "Assembly/Cast unit Mark"},
    {Fact::AssemblyMark, "", "ASSEMBLY_POS"},
    {Fact::AssemblyMark, "", "%U_POSNR"},
    {Fact::AssemblyPlace, "Assembly", "Place"},
    {Fact::AssemblyStorey, "Assembly", "StoreyId"},
    {Fact::MainPart, "Part", "MainPart"},
    {Fact::MainPart, "AISC_EM11_Pset_PieceIdentification", "MainPieceTag"},
    {Fact::MainPart, "", "MAIN_PART"},
    {Fact::Grade, "Part", "Grade"},
    {Fact::Grade, "Bolt", "Grade"},
    {Fact::Grade, "AISC_EM11_Pset_Bolt", "BoltGrade"},
    {Fact::Grade, "AISC_EM11_Pset_Material", "MaterialGrade"},
    {Fact::Grade, "Tekla Common", "Grade"},
    {Fact::Grade, "HiCAD_Attributes", "$07"},
    {Fact::Grade, "", "Structural Material"},
    {Fact::Grade, "", "Beam Material"},
    {Fact::Grade, "", "Column Material"},
    {Fact::Grade, "", "MATERIAL"},
    {Fact::Length, "", "Cut Length"},
    {Fact::Length, "Tekla Quantity", "Length"},
    {Fact::Length, "Tekla Weld Common", "Length"},
    {Fact::Length, "", "Length"},
    {Fact::Length, "", "LENGTH"},
    {Fact::Weight, "", "GrossWeight"},
    {Fact::Weight, "", "Gross weight"},
    {Fact::Weight, "", "WEIGHT_GROSS"},
    {Fact::Weight, "", "Weight"},
    {Fact::Weight, "", "WEIGHT"},
    {Fact::NetWeight, "", "NetWeight"},
    {Fact::NetWeight, "", "Net weight"},
    {Fact::NetWeight, "", "WEIGHT_NET"},
    {Fact::NetWeight, "", "Exact Weight"},
    {Fact::NetWeight, "HiCAD_Attributes", "§01"},
    {Fact::Finish, "Tekla Common", "Finish"},
    {Fact::Finish, "", "FINISH"},
    {Fact::Finish, "", "Coating"},
    {Fact::Finish, "", "Surface treatment"},
    {Fact::Finish, "", "SurfaceTreatment"},
    {Fact::Finish, "", "Finish"},
    {Fact::Camber, "", "Camber"},
    {Fact::Camber, "", "CAMBER"},
    {Fact::Camber, "", "Camber Size"},
    {Fact::Camber, "", "cambering"},
    {Fact::WeldType, "", "Type1"},
    {Fact::WeldType, "", "WELD_TYPE1"},
    {Fact::WeldType, "", "Type2"},
    {Fact::WeldSize, "", "Size1"},
    {Fact::WeldSize, "", "WELD_SIZE1"},
    {Fact::WeldSize, "", "Size2"},
    {Fact::WeldSize, "Pset_FastenerWeld", "a"},
    {Fact::WeldSize, "Pset_FastenerWeld", "z"},
    {Fact::WeldSize, "Pset_FastenerWeld", "s"},
    {Fact::WeldPlace, "", "Assembly type"},
    {Fact::WeldPlace, "", "WELD_ASSEMBLYTYPE"},
    {Fact::StitchLength, "", "Length1"},
    {Fact::StitchLength, "Pset_FastenerWeld", "l"},
    {Fact::StitchSpacing, "", "Pitch1"},
    {Fact::StitchSpacing, "Pset_FastenerWeld", "e"},
    {Fact::BoltKind, "Bolt", "Kind"},
    {Fact::BoltKind, "AISC_EM11_Pset_Bolt", "BoltType"},
    {Fact::BoltDiameter, "Bolt", "Diameter"},
    {Fact::BoltDiameter, "", "BoltDiameter"},
    {Fact::BoltDiameter, "", "NominalDiameter"},
    {Fact::BoltDiameter, "", "Bolt size"},
    {Fact::BoltLength, "Bolt", "Length"},
    {Fact::BoltLength, "", "BoltLength"},
    {Fact::BoltLength, "", "NominalLength"},
    {Fact::BoltLength, "", "Bolt length"},
    {Fact::LoadFactor, "LoadFactor", "Factor"},
});

bool applies(const Habit& habit, const PropertySet& set)
{
    if (!habit.set.empty())
        return habit.set == set.name;
    // Any set may have a length, but only a take-off gives the part's.
    return set.isForeign && (habit.property != "Length" || set.isQuantities);
}

PropertyValue sizeIn(const PropertyValue& value, Measure measure)
{
    const auto* quantity = std::get_if<Quantity>(&value);
    return quantity && quantity->measure == measure && quantity->value > 0 ? value : PropertyValue();
}

/// A camber may be a text, such as 3/4" or c=20mm. Without a unit it cannot be used.
PropertyValue lengthInText(const std::string& text)
{
    const sections::Designation size = sections::parseDesignation(text);
    if (size.numbers.size() != 1 || size.unit == sections::Unit::Unstated || text.starts_with("L/"))
        return {};
    return Quantity{size.numbers.front() * (size.unit == sections::Unit::Inch ? inch : 1), Measure::Length};
}

/// Empty where the value tells nothing, so that it hides no other clue.
PropertyValue toldBy(const Habit& habit, const Property& property, const PropertySet& set)
{
    const PropertyValue& value = property.value;
    const auto* text = std::get_if<std::string>(&value);
    const auto* quantity = std::get_if<Quantity>(&value);
    switch (habit.fact) {
    case Fact::Finish:
        // SteelVis appends the method to the name, which it has alone in the description.
        if (set.name == "PSet_Coating" && !set.description.empty())
            return isPlaceholderText(set.description) ? PropertyValue() : set.description;
        [[fallthrough]];
    case Fact::Grade:
    case Fact::WeldType:
        // Revit fills a parameter that has no value with its name.
        return text && *text != property.name && !isPlaceholderText(*text) ? value : PropertyValue();
    case Fact::Mark:
    case Fact::Reference:
    case Fact::AssemblyMark:
    case Fact::MarkOfAssembly:
        return isPlaceholderText(displayText(value)) || (text && *text == property.name) ? PropertyValue() : value;
    case Fact::Camber:
        return text ? lengthInText(*text) : sizeIn(value, Measure::Length);
    case Fact::Length:
    case Fact::WeldSize:
        return sizeIn(value, Measure::Length);
    case Fact::NetWeight:
        // HiCAD's kilograms are a plain number, and the largest number where it has none.
        if (habit.set == "HiCAD_Attributes" && quantity)
            return quantity->value < 1e9 ? Quantity{quantity->value, Measure::Mass} : PropertyValue();
        [[fallthrough]];
    case Fact::Weight:
        return sizeIn(value, Measure::Mass);
    default:
        return value;
    }
}

bool isMember(const Part& part)
{
    return part.className == "Beam" || part.className == "Column" || part.className == "Member";
}

/// Revit names an element "family:type:number".
std::string revitTypeOf(const std::string& name)
{
    const std::vector<std::string> fields = split(name, ':');
    return fields.size() >= 3 ? fields[1] : std::string();
}

std::string habitualSection(Exporter exporter, const std::string& profileName, const Part& part)
{
    const bool isPlate = part.className == "Plate";
    const bool describesSection = exporter == Exporter::Tekla || exporter == Exporter::AdvanceSteel ||
                                  (exporter == Exporter::SteelVis && profileName.empty());
    if (describesSection && (isMember(part) || (isPlate && exporter == Exporter::Tekla)) && part.description.size() > 1)
        return part.description;
    if (exporter == Exporter::HiCad && isMember(part))
        return part.name;
    if (exporter == Exporter::Revit && isMember(part) && profileName.empty())
        return revitTypeOf(part.name);
    return isMember(part) ? profileName : std::string();
}

} // namespace

Exporter exporterOf(const step::Header& header, std::string_view application)
{
    static constexpr auto signs = std::to_array<std::pair<std::string_view, Exporter>>({
        {"gusset", Exporter::Gusset},
        {"tekla", Exporter::Tekla},
        {"steelvis", Exporter::SteelVis},
        {"cis/2", Exporter::SteelVis},
        {"advance", Exporter::AdvanceSteel},
        {"hicad", Exporter::HiCad},
        {"revit", Exporter::Revit},
    });
    // The header comes first: a history may be that of an earlier program.
    for (const std::string& words :
         {lowerCase(header.originatingSystem + " " + header.preprocessor), lowerCase(application)})
        for (const auto& [sign, exporter] : signs)
            if (words.find(sign) != std::string::npos)
                return exporter;
    return Exporter::Other;
}

std::vector<Clue> cluesIn(const PropertySet& set)
{
    std::vector<Clue> clues;
    for (const Property& property : set.properties)
        for (std::size_t rank = 0; rank < habits.size(); ++rank)
            if (habits[rank].property == property.name && applies(habits[rank], set))
                if (PropertyValue value = toldBy(habits[rank], property, set); value.index() != 0)
                    clues.push_back({habits[rank].fact, rank, std::move(value)});
    return clues;
}

bool holdsOnlyFacts(const PropertySet& set)
{
    const auto isFact = [&](const Property& property) {
        return std::any_of(habits.begin(), habits.end(), [&](const Habit& habit) {
            return habit.set == set.name && habit.property == property.name;
        });
    };
    return !set.isForeign && std::all_of(set.properties.begin(), set.properties.end(), isFact);
}

void Facts::learn(const std::vector<Clue>& clues)
{
    for (const Clue& clue : clues)
        if (const Clue*& best = best_.at(static_cast<std::size_t>(clue.fact)); !best || clue.rank <= best->rank)
            best = &clue;
}

const PropertyValue& Facts::value(Fact fact) const
{
    static const PropertyValue unknown;
    const Clue* clue = best_.at(static_cast<std::size_t>(fact));
    return clue ? clue->value : unknown;
}

std::string Facts::text(Fact fact) const
{
    return displayText(value(fact));
}

double Facts::number(Fact fact, Measure measure) const
{
    const auto* quantity = std::get_if<Quantity>(&value(fact));
    return quantity && quantity->measure == measure ? quantity->value : 0;
}

bool Facts::flag(Fact fact) const
{
    return value(fact) == PropertyValue(true) || value(fact) == PropertyValue(std::int64_t{1});
}

bool comesFromCis2(const Part& part)
{
    return std::ranges::any_of(part.properties, [](const SharedProperties& set) {
        return !set->isForeign && (set->name == "Fabrication" || set->name == "Design");
    });
}

std::string markOf(Exporter exporter, const std::string& tag, const std::string& name, const Facts& facts)
{
    if (std::string mark = facts.text(exporter == Exporter::Gusset ? Fact::OwnMark : Fact::Mark); !mark.empty())
        return mark;
    const bool isRevits = exporter == Exporter::Revit || (name.ends_with(':' + tag) && !revitTypeOf(name).empty());
    if (!isRevits && !isPlaceholderText(tag))
        return tag;
    return exporter == Exporter::Tekla ? facts.text(Fact::Reference) : std::string();
}

std::string gradeOf(const Facts& facts, const Part& part, const Model& model)
{
    std::string grade = facts.text(Fact::Grade);
    // Revit states the material of stringers on their stair.
    if (grade.empty() && part.className == "Member" && part.assembly != noIndex)
        for (const SharedProperties& set : model.assemblies[part.assembly].properties)
            if (const Property* stringers = findProperty(set->properties, "Stringer Material"))
                grade = displayText(stringers->value);
    return grade;
}

void describeMake(const Facts& facts, Part& part)
{
    part.length = facts.number(Fact::Length, Measure::Length);
    part.weight = facts.number(Fact::Weight, Measure::Mass);
    part.netWeight = facts.number(Fact::NetWeight, Measure::Mass);
    part.finish = facts.text(Fact::Finish);
    part.camber = facts.number(Fact::Camber, Measure::Length);
    if (!part.isBolt() && !part.isWeld())
        part.assemblyMark = facts.text(Fact::MarkOfAssembly);
    if (!part.isWeld())
        return;
    const double spacing = facts.number(Fact::StitchSpacing, Measure::Length);
    part.weld = {.type = facts.text(Fact::WeldType),
                 .size = facts.number(Fact::WeldSize, Measure::Length),
                 .stitchLength = spacing > 0 ? facts.number(Fact::StitchLength, Measure::Length) : 0,
                 .stitchSpacing = spacing,
                 .place = steel::placeInWords(facts.text(Fact::WeldPlace))};
}

void nameSection(Exporter exporter, const Facts& facts, const std::string& profileName, Part& part)
{
    part.sectionName = facts.text(Fact::Section);
    if (part.sectionName.empty() && exporter != Exporter::Gusset)
        part.sectionName = habitualSection(exporter, profileName, part);
    // What Tekla gives as the reference is the section, where it is set up so.
    if (part.mark == part.sectionName && part.mark == facts.text(Fact::Reference))
        part.mark.clear();
    if (part.description == part.sectionName)
        part.description = facts.text(Fact::Description);
}

void adoptEm11Sets(Part& part)
{
    const std::string kind = part.isWeld() ? "Weld" : "Bolt";
    const auto named = [&](const std::string& name) -> const PropertySet* {
        const auto found = std::ranges::find(part.properties, name, &PropertySet::name);
        return found == part.properties.end() ? nullptr : found->get();
    };
    const PropertySet* given = named("AISC_EM11_Pset_" + kind);
    if (!given || named(kind))
        return;
    PropertySet own{kind};
    for (const auto& [theirs, ours] : {std::pair{"WeldType1", "Type"}, {"d", "Size"}, {"l", "Length"}})
        if (const Property* property = findProperty(given->properties, theirs))
            own.properties.push_back({ours, property->value});
    const Property* inField = findProperty(given->properties, part.isWeld() ? "FieldWeld" : "BoltFieldAssembled");
    if (const bool* isSite = inField ? std::get_if<bool>(&inField->value) : nullptr)
        own.properties.push_back({"Place", std::string(*isSite ? "Site" : "Shop")});
    if (!own.properties.empty())
        part.properties.push_back(std::make_shared<const PropertySet>(std::move(own)));
}

} // namespace gusset::ifc_reader

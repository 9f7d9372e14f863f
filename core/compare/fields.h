#pragma once

#include "core/base/reflect.h"
#include "core/base/text.h"
#include "core/model/model.h"

// Every field of the model, with how it is compared. A struct that gains a field does not compile until it is here.
namespace gusset::fields {

enum class Weight : std::uint8_t {
    Fact,        ///< wherever both models have it; in a proof it must not be lost
    Label,       ///< the same, but only in a proof and between revisions, since each program has its own words
    Looks,       ///< as a label, but a format may do without it
    Revised,     ///< only between revisions from one program: a translation may put it in other terms
    Local,       ///< the same, where the two parts have one body in one frame, since it is in their coordinates
    Measured,    ///< by other code: as a solid, as an analysis fact, or as a list of its own
    Bookkeeping, ///< never: it tells of the file, or follows from the rest
};

/// What a value means, where its type does not tell. From Parts on, it indexes one of the model's lists.
enum class Form : std::uint8_t {
    Plain,
    Position,
    Angle,
    Factor,
    Section,
    Grade,
    Parts,
    ZoneParts,
    Assemblies,
    Storeys,
    Zones,
    Spaces,
    Nodes,
    Members,
    AnalysisModels,
    LoadCases,
    Combinations,
    Materials,
    Makeups,
    SectionData,
    Types,
    Documents,
};

template <typename Owner, typename Value>
struct Field {
    Value Owner::*member;
    Weight weight;
    /// For the user, and untranslated for Finding::differences.
    const char* word;
    Form form = Form::Plain;
};

template <typename Owner, typename Value, typename... Rest>
Field(Value Owner::*, Rest...) -> Field<Owner, Value>;

/// Without those of the base class Item.
template <typename T>
inline constexpr std::tuple<> fieldsOf;

template <typename T>
inline constexpr bool hasFields = std::tuple_size_v<decltype(fieldsOf<T>)> > 0;

template <>
inline constexpr std::tuple fieldsOf<Item>{
    Field{&Item::name, Weight::Label, translatable("name")},
    Field{&Item::description, Weight::Looks, translatable("description")},
    Field{&Item::guid, Weight::Bookkeeping, nullptr},
    Field{&Item::source, Weight::Bookkeeping, nullptr},
    Field{&Item::properties, Weight::Fact, translatable("properties")},
    Field{&Item::documents, Weight::Fact, translatable("documents"), Form::Documents},
    Field{&Item::history, Weight::Bookkeeping, nullptr},
    Field{&Item::attributes, Weight::Looks, translatable("attributes")},
};

template <>
inline constexpr std::tuple fieldsOf<Bolt>{
    Field{&Bolt::kind, Weight::Fact, translatable("kind of bolt")},
    Field{&Bolt::diameter, Weight::Fact, translatable("bolt diameter")},
    Field{&Bolt::length, Weight::Fact, translatable("bolt length")},
    Field{&Bolt::shank, Weight::Local, translatable("shank")},
    Field{&Bolt::holeDiameter, Weight::Fact, translatable("hole diameter")},
    Field{&Bolt::slotRuns, Weight::Local, translatable("slots")},
    Field{&Bolt::grip, Weight::Revised, translatable("grip")},
    Field{&Bolt::isCountersunk, Weight::Revised, translatable("countersunk")},
    Field{&Bolt::isHoleOnly, Weight::Fact, translatable("only holes")},
};

template <>
inline constexpr std::tuple fieldsOf<Weld>{
    Field{&Weld::type, Weight::Fact, translatable("kind of weld")},
    Field{&Weld::size, Weight::Fact, translatable("weld size")},
    Field{&Weld::stitchLength, Weight::Fact, translatable("stitch length")},
    Field{&Weld::stitchSpacing, Weight::Fact, translatable("stitch spacing")},
    Field{&Weld::place, Weight::Fact, translatable("shop or site")},
};

template <>
inline constexpr std::tuple fieldsOf<Feature>{
    Field{&Feature::parameters, Weight::Local, translatable("cut")},
    Field{&Feature::tool, Weight::Measured, nullptr},
    Field{&Feature::filling, Weight::Fact, translatable("filling"), Form::Parts},
};

template <>
inline constexpr std::tuple fieldsOf<Part>{
    Field{&Part::className, Weight::Label, translatable("class")},
    Field{&Part::role, Weight::Looks, translatable("role")},
    Field{&Part::typeName, Weight::Looks, translatable("type")},
    Field{&Part::mark, Weight::Fact, translatable("mark")},
    Field{&Part::sectionName, Weight::Fact, translatable("section"), Form::Section},
    Field{&Part::placement, Weight::Measured, nullptr},
    Field{&Part::body, Weight::Measured, nullptr},
    Field{&Part::axis, Weight::Local, translatable("axis")},
    Field{&Part::box, Weight::Local, translatable("box")},
    Field{&Part::features, Weight::Local, translatable("cuts")},
    Field{&Part::bolt, Weight::Fact, translatable("bolt")},
    Field{&Part::length, Weight::Revised, translatable("length")},
    Field{&Part::weight, Weight::Revised, translatable("weight")},
    Field{&Part::material, Weight::Fact, translatable("material"), Form::Materials},
    Field{&Part::sectionData, Weight::Fact, translatable("section properties"), Form::SectionData},
    Field{&Part::assembly, Weight::Fact, translatable("assembly"), Form::Assemblies},
    Field{&Part::storey, Weight::Fact, translatable("storey"), Form::Storeys},
    Field{&Part::isMainPart, Weight::Fact, translatable("main part")},
    Field{&Part::isIncomplete, Weight::Revised, translatable("unread geometry")},
    Field{&Part::colour, Weight::Looks, translatable("colour")},
    Field{&Part::layer, Weight::Looks, translatable("layer")},
    Field{&Part::memberColours, Weight::Local, translatable("colour")},
    Field{&Part::type, Weight::Looks, translatable("type"), Form::Types},
    Field{&Part::makeup, Weight::Looks, translatable("layers"), Form::Makeups},
    Field{&Part::host, Weight::Looks, translatable("host"), Form::Parts},
    Field{&Part::holder, Weight::Revised, translatable("container")},
    Field{&Part::substance, Weight::Bookkeeping, nullptr},
    Field{&Part::finish, Weight::Fact, translatable("finish")},
    Field{&Part::camber, Weight::Fact, translatable("camber")},
    Field{&Part::weld, Weight::Fact, translatable("weld")},
    Field{&Part::assemblyMark, Weight::Fact, translatable("assembly mark")},
    Field{&Part::netWeight, Weight::Revised, translatable("net weight")},
    Field{&Part::guess, Weight::Bookkeeping, nullptr},
    Field{&Part::sharedBody, Weight::Bookkeeping, nullptr},
};

template <>
inline constexpr std::tuple fieldsOf<PartType>{
    // Each schema has its own: a door's type is a style in IFC2x3. The part's class tells what it is.
    Field{&PartType::className, Weight::Revised, translatable("class")},
    Field{&PartType::material, Weight::Looks, translatable("material"), Form::Materials},
    Field{&PartType::makeup, Weight::Looks, translatable("layers"), Form::Makeups},
};

template <>
inline constexpr std::tuple fieldsOf<Assembly>{
    Field{&Assembly::mark, Weight::Fact, translatable("mark")},
    Field{&Assembly::placement, Weight::Revised, translatable("position"), Form::Position},
    Field{&Assembly::parent, Weight::Fact, translatable("assembly"), Form::Assemblies},
    Field{&Assembly::storey, Weight::Fact, translatable("storey"), Form::Storeys},
    Field{&Assembly::place, Weight::Fact, translatable("shop or site")},
    Field{&Assembly::className, Weight::Looks, translatable("class")},
    Field{&Assembly::role, Weight::Looks, translatable("role")},
    Field{&Assembly::part, Weight::Looks, translatable("body"), Form::Parts},
    Field{&Assembly::type, Weight::Looks, translatable("type"), Form::Types},
    Field{&Assembly::material, Weight::Looks, translatable("material"), Form::Materials},
    Field{&Assembly::makeup, Weight::Looks, translatable("layers"), Form::Makeups},
    Field{&Assembly::holder, Weight::Revised, translatable("container")},
    Field{&Assembly::finish, Weight::Fact, translatable("finish")},
};

template <>
inline constexpr std::tuple fieldsOf<Joint>{
    Field{&Joint::fasteners, Weight::Fact, translatable("fasteners"), Form::Parts},
    Field{&Joint::connected, Weight::Fact, translatable("joined parts"), Form::Parts},
};

template <>
inline constexpr std::tuple fieldsOf<Group>{
    Field{&Group::kind, Weight::Fact, translatable("kind")},
    Field{&Group::parent, Weight::Fact, translatable("zone"), Form::Zones},
    Field{&Group::assemblies, Weight::Measured, nullptr, Form::Assemblies},
    Field{&Group::parts, Weight::Fact, translatable("parts"), Form::ZoneParts},
    Field{&Group::spaces, Weight::Looks, translatable("spaces"), Form::Spaces},
};

template <>
inline constexpr std::tuple fieldsOf<Material>{
    Field{&Material::name, Weight::Fact, translatable("grade"), Form::Grade},
    Field{&Material::description, Weight::Looks, translatable("description")},
    Field{&Material::properties, Weight::Fact, translatable("properties")},
    Field{&Material::source, Weight::Bookkeeping, nullptr},
    Field{&Material::colour, Weight::Looks, translatable("colour")},
    Field{&Material::category, Weight::Looks, translatable("kind")},
};

template <>
inline constexpr std::tuple fieldsOf<Ingredient>{
    Field{&Ingredient::material, Weight::Fact, translatable("material"), Form::Materials},
    Field{&Ingredient::thickness, Weight::Fact, translatable("thickness")},
    Field{&Ingredient::name, Weight::Looks, translatable("name")},
    Field{&Ingredient::isVentilated, Weight::Looks, translatable("ventilated")},
};

template <>
inline constexpr std::tuple fieldsOf<Makeup>{
    Field{&Makeup::kind, Weight::Revised, translatable("kind")},
    Field{&Makeup::name, Weight::Looks, translatable("name")},
    Field{&Makeup::ingredients, Weight::Fact, translatable("layers")},
    Field{&Makeup::usage, Weight::Revised, translatable("layers")},
    Field{&Makeup::source, Weight::Bookkeeping, nullptr},
};

template <>
inline constexpr std::tuple fieldsOf<SectionData>{
    Field{&SectionData::name, Weight::Looks, translatable("section"), Form::Section},
    Field{&SectionData::properties, Weight::Fact, translatable("properties")},
    Field{&SectionData::source, Weight::Bookkeeping, nullptr},
    Field{&SectionData::profile, Weight::Revised, translatable("section")},
    Field{&SectionData::cardinalPoint, Weight::Looks, translatable("cardinal point")},
};

template <>
inline constexpr std::tuple fieldsOf<DocumentReference>{
    Field{&DocumentReference::name, Weight::Fact, translatable("name")},
    Field{&DocumentReference::description, Weight::Looks, translatable("description")},
    Field{&DocumentReference::identifier, Weight::Looks, translatable("number")},
    Field{&DocumentReference::location, Weight::Fact, translatable("location")},
    Field{&DocumentReference::source, Weight::Bookkeeping, nullptr},
    Field{&DocumentReference::classification, Weight::Looks, translatable("classification")},
};

template <>
inline constexpr std::tuple fieldsOf<Facility>{
    Field{&Facility::className, Weight::Looks, translatable("class")},
    Field{&Facility::placement, Weight::Measured, nullptr},
    Field{&Facility::body, Weight::Measured, nullptr},
    Field{&Facility::holder, Weight::Revised, translatable("container")},
};

template <>
inline constexpr std::tuple fieldsOf<Storey>{
    Field{&Storey::elevation, Weight::Fact, translatable("elevation"), Form::Position},
    Field{&Storey::holder, Weight::Revised, translatable("container")},
};

template <>
inline constexpr std::tuple fieldsOf<GridLine>{
    Field{&GridLine::label, Weight::Measured, nullptr},     Field{&GridLine::from, Weight::Measured, nullptr},
    Field{&GridLine::to, Weight::Measured, nullptr},        Field{&GridLine::family, Weight::Measured, nullptr},
    Field{&GridLine::source, Weight::Bookkeeping, nullptr},
};

template <>
inline constexpr std::tuple fieldsOf<Grid>{
    Field{&Grid::placement, Weight::Measured, nullptr},
    Field{&Grid::lines, Weight::Measured, nullptr},
    Field{&Grid::storey, Weight::Looks, translatable("storey"), Form::Storeys},
};

template <>
inline constexpr std::tuple fieldsOf<Georeference>{
    Field{&Georeference::crs, Weight::Fact, translatable("map system")},
    Field{&Georeference::origin, Weight::Fact, translatable("map position"), Form::Position},
    Field{&Georeference::rotation, Weight::Fact, translatable("map rotation"), Form::Angle},
    Field{&Georeference::scale, Weight::Fact, translatable("map scale"), Form::Factor},
    Field{&Georeference::crsAttributes, Weight::Fact, translatable("properties")},
    Field{&Georeference::factors, Weight::Fact, translatable("map scale"), Form::Factor},
};

template <>
inline constexpr std::tuple fieldsOf<Annotation>{
    Field{&Annotation::kind, Weight::Looks, translatable("kind")},
    Field{&Annotation::placement, Weight::Revised, translatable("position"), Form::Position},
    Field{&Annotation::graphics, Weight::Revised, translatable("drawing")},
    Field{&Annotation::scale, Weight::Looks, translatable("scale")},
    Field{&Annotation::storey, Weight::Looks, translatable("storey"), Form::Storeys},
    Field{&Annotation::part, Weight::Looks, translatable("host"), Form::Parts},
};

template <>
inline constexpr std::tuple fieldsOf<Restraint>{
    Field{&Restraint::name, Weight::Revised, translatable("name")},
    Field{&Restraint::stiffness, Weight::Measured, nullptr},
};

template <>
inline constexpr std::tuple fieldsOf<AnalysisModel>{
    Field{&AnalysisModel::isPlane, Weight::Fact, translatable("plane frame")},
};

template <>
inline constexpr std::tuple fieldsOf<Node>{
    Field{&Node::model, Weight::Fact, translatable("analysis model"), Form::AnalysisModels},
    Field{&Node::position, Weight::Measured, nullptr},
    Field{&Node::support, Weight::Revised, translatable("support")},
    Field{&Node::supportAxes, Weight::Measured, nullptr},
};

template <>
inline constexpr std::tuple fieldsOf<ElementEnd>{
    Field{&ElementEnd::node, Weight::Measured, nullptr, Form::Nodes},
    Field{&ElementEnd::eccentricity, Weight::Measured, nullptr},
    Field{&ElementEnd::release, Weight::Revised, translatable("release")},
    Field{&ElementEnd::source, Weight::Bookkeeping, nullptr},
};

template <>
inline constexpr std::tuple fieldsOf<Element>{
    Field{&Element::isSurface, Weight::Fact, translatable("kind")},
    Field{&Element::model, Weight::Fact, translatable("analysis model"), Form::AnalysisModels},
    Field{&Element::ends, Weight::Revised, translatable("ends")},
    Field{&Element::localZ, Weight::Measured, nullptr},
    Field{&Element::profile, Weight::Revised, translatable("section")},
    Field{&Element::sectionName, Weight::Measured, nullptr},
    Field{&Element::sectionData, Weight::Fact, translatable("section properties"), Form::SectionData},
    Field{&Element::thickness, Weight::Fact, translatable("thickness")},
    Field{&Element::material, Weight::Fact, translatable("material"), Form::Materials},
    Field{&Element::parts, Weight::Fact, translatable("parts"), Form::Parts},
    Field{&Element::via, Weight::Measured, nullptr},
    Field{&Element::innerJoints, Weight::Revised, translatable("joints")},
};

template <>
inline constexpr std::tuple fieldsOf<LoadCase>{
    Field{&LoadCase::nature, Weight::Fact, translatable("kind")},
    Field{&LoadCase::cause, Weight::Fact, translatable("cause")},
    Field{&LoadCase::factor, Weight::Fact, translatable("factor"), Form::Factor},
    Field{&LoadCase::selfWeight, Weight::Fact, translatable("self-weight"), Form::Factor},
};

template <>
inline constexpr std::tuple fieldsOf<LoadCombination::Term>{
    Field{&LoadCombination::Term::loadCase, Weight::Measured, nullptr, Form::LoadCases},
    Field{&LoadCombination::Term::factor, Weight::Measured, nullptr},
};

template <>
inline constexpr std::tuple fieldsOf<LoadCombination>{
    Field{&LoadCombination::terms, Weight::Measured, nullptr},
};

template <>
inline constexpr std::tuple fieldsOf<ResultSet>{
    Field{&ResultSet::loadCase, Weight::Fact, translatable("load case"), Form::LoadCases},
    Field{&ResultSet::combination, Weight::Fact, translatable("combination"), Form::Combinations},
    Field{&ResultSet::theory, Weight::Fact, translatable("theory")},
};

template <>
inline constexpr std::tuple fieldsOf<Action::Sample>{
    Field{&Action::Sample::point, Weight::Measured, nullptr},
    Field{&Action::Sample::values, Weight::Measured, nullptr},
};

template <>
inline constexpr std::tuple fieldsOf<Action>{
    Field{&Action::kind, Weight::Measured, nullptr},
    Field{&Action::group, Weight::Measured, nullptr, Form::LoadCases},
    Field{&Action::node, Weight::Revised, translatable("node"), Form::Nodes},
    Field{&Action::element, Weight::Revised, translatable("member"), Form::Members},
    Field{&Action::part, Weight::Revised, translatable("host"), Form::Parts},
    Field{&Action::inLocalAxes, Weight::Measured, nullptr},
    Field{&Action::isProjected, Weight::Measured, nullptr},
    Field{&Action::samples, Weight::Measured, nullptr},
    Field{&Action::distribution, Weight::Measured, nullptr},
};

template <>
inline constexpr std::tuple fieldsOf<Analysis>{
    Field{&Analysis::models, Weight::Measured, nullptr},       Field{&Analysis::nodes, Weight::Measured, nullptr},
    Field{&Analysis::elements, Weight::Measured, nullptr},     Field{&Analysis::loadCases, Weight::Measured, nullptr},
    Field{&Analysis::combinations, Weight::Measured, nullptr}, Field{&Analysis::loads, Weight::Measured, nullptr},
    Field{&Analysis::resultSets, Weight::Measured, nullptr},   Field{&Analysis::results, Weight::Measured, nullptr},
};

template <>
inline constexpr std::tuple fieldsOf<Model>{
    Field{&Model::project, Weight::Fact, translatable("project")},
    Field{&Model::site, Weight::Fact, translatable("building site")},
    Field{&Model::building, Weight::Fact, translatable("building")},
    Field{&Model::authoringTool, Weight::Bookkeeping, nullptr},
    Field{&Model::sourceUnit, Weight::Bookkeeping, nullptr},
    Field{&Model::sitePlacement, Weight::Revised, translatable("position"), Form::Position},
    Field{&Model::georeference, Weight::Fact, translatable("map position")},
    Field{&Model::trueNorth, Weight::Fact, translatable("north"), Form::Factor},
    Field{&Model::terrain, Weight::Measured, nullptr},
    Field{&Model::facilities, Weight::Measured, nullptr},
    Field{&Model::parts, Weight::Measured, nullptr},
    Field{&Model::lostParts, Weight::Measured, nullptr},
    Field{&Model::spaces, Weight::Measured, nullptr},
    Field{&Model::placeholders, Weight::Measured, nullptr},
    Field{&Model::types, Weight::Measured, nullptr},
    Field{&Model::assemblies, Weight::Measured, nullptr},
    Field{&Model::joints, Weight::Measured, nullptr},
    Field{&Model::groups, Weight::Measured, nullptr},
    Field{&Model::storeys, Weight::Measured, nullptr},
    Field{&Model::grids, Weight::Measured, nullptr},
    Field{&Model::materials, Weight::Measured, nullptr},
    Field{&Model::makeups, Weight::Measured, nullptr},
    Field{&Model::sectionData, Weight::Measured, nullptr},
    Field{&Model::documents, Weight::Measured, nullptr},
    Field{&Model::annotations, Weight::Measured, nullptr},
    Field{&Model::layers, Weight::Revised, translatable("layer")},
    Field{&Model::analysis, Weight::Measured, nullptr},
    Field{&Model::omissions, Weight::Bookkeeping, nullptr},
};

/// Calls `visit` with each Field of T, those of Item first.
template <typename T>
void forEachField(const auto& visit)
{
    constexpr bool isItem = std::is_base_of_v<Item, T> && !std::is_same_v<Item, T>;
    static_assert(std::tuple_size_v<decltype(fieldsOf<T>)> + isItem == fieldCount<T>(),
                  "Each field of the model needs its row above.");
    if constexpr (isItem)
        forEachField<Item>(visit);
    std::apply([&](const auto&... field) { (visit(field), ...); }, fieldsOf<T>);
}

} // namespace gusset::fields

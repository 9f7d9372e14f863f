// Elements and spaces, and what is cut from them.
#include "core/geometry/solid/operands.h"
#include "core/io/large_pages.h"
#include "core/model/guid.h"
#include "plugins/ifc/reader/batches.h"
#include "plugins/ifc/reader/bolts.h"
#include "plugins/ifc/reader/reading.h"

#include <unordered_map>
#include <unordered_set>

namespace gusset::ifc_reader {
namespace {

/// Equal cuts in equal parts must be one shape, whatever round-off their placements have. Every round size in
/// millimetres or inches, down to 1/64, lies on this grid.
Transform settled(Transform transform)
{
    constexpr double stepsPerMillimetre = 40'000;
    const auto snap = [](double x) { return std::nearbyint(x * stepsPerMillimetre) / stepsPerMillimetre + 0.0; };
    transform.origin = {snap(transform.origin.x), snap(transform.origin.y), snap(transform.origin.z)};
    return transform;
}

Shape toolOf(const Shape& shape, const Transform& transform, int depth = 0)
{
    if (transform == Transform{})
        return shape;
    if (const auto* extrusion = shape.as<Extrusion>(); extrusion && transform.isRigid())
        return makeShape(Extrusion{extrusion->profile, settled(transform * extrusion->position), extrusion->length,
                                   extrusion->direction});
    const auto* compound = shape.as<Compound>();
    if (!compound || depth > 0)
        return placed(shape, settled(transform));
    Compound moved;
    for (const Placed& member : compound->members)
        moved.members.push_back({toolOf(member.shape, transform * member.transform, depth + 1)});
    return makeShape(std::move(moved));
}

/// IFC4 marks an opening that is already cut from the body with a 'Reference' representation. Gusset gives it none.
bool isAlreadyCut(const Reading& reading, const Instance& opening)
{
    const std::vector<Instance> representations = representationsOf(opening);
    if (representations.empty())
        return reading.exporter == Exporter::Gusset;
    return std::any_of(representations.begin(), representations.end(), [](const Instance& representation) {
        return representation["RepresentationIdentifier"].text() == "Reference";
    });
}

void addOpening(const Reading& reading, const Instance& opening, const Instance& element, Part& part, Report& report)
{
    const Figure body = readShown(reading.figures, reading.units, opening).body;
    const Transform relative = reading.placements.relative(opening, element);
    if (!body.remarks.isEmpty())
        body.remarks.tell(report, subjectOf(part));
    part.isIncomplete = part.isIncomplete || body.remarks.hasLoss();
    if (part.guess.empty())
        part.guess = body.remarks.guess();
    if (!body.solid.shape && !body.remarks.hasLoss() && !isAlreadyCut(reading, opening))
        reject(opening, tr("has no body"));
    Feature& feature = part.features.emplace_back();
    readItem(reading, opening, feature, report);
    feature.tool = toolOf(body.solid.shape, relative * body.solid.transform);
}

void checkSharedOpenings(const Reading& reading, const Instance& whole, std::size_t count)
{
    const std::size_t limit = 200'000 + 10 * reading.file.size();
    if (count * reading.relations.all(whole, Link::Component).size() > limit)
        throw FileError(tr("%1:%2: the file expands to more than %3 parts, fasteners and cuts, the limit for one of "
                           "its size.",
                           reading.file.name(), whole.source().line, limit));
}

/// An opening in a wall or an assembly goes through all that it is made of.
void addOpenings(const Reading& reading, const Instance& element, Part& part, Report& report)
{
    std::vector<Instance> hosts{element};
    for (auto whole = reading.relations.first(element, Link::Whole);
         part.body && whole && whole->is("IfcElement") && hosts.size() <= maxNesting &&
         std::find(hosts.begin(), hosts.end(), *whole) == hosts.end();
         whole = reading.relations.first(*whole, Link::Whole))
        hosts.push_back(*whole);
    for (const Instance& host : hosts) {
        const std::vector<Instance> voidings = reading.relations.all(host, Link::Voiding);
        if (host != element && !voidings.empty())
            checkSharedOpenings(reading, host, voidings.size());
        part.features.reserve(part.features.size() + voidings.size());
        for (const Instance& voiding : voidings) {
            try {
                const Instance opening = voiding["RelatedOpeningElement"].instance();
                if (host != element && reading.relations.first(opening, Link::Filling) == element)
                    continue;
                addOpening(reading, opening, element, part, report);
                if (host != element)
                    part.features.back().guid.clear();
            } catch (const BadData& fault) {
                report.add(notices::badOpening, subjectOf(part), fault.what());
                part.isIncomplete = true;
            }
        }
    }
}

void classify(const Reading& reading, const Instance& element, const Facts& facts, Part& part)
{
    const bool standsIn = reading.exporter == Exporter::Gusset && element.is("IfcBuildingElementProxy") &&
                          element["ObjectType"] && facts.text(Fact::Class) != part.className;
    if (standsIn)
        part.className = element["ObjectType"].text();
    if (std::string said = facts.text(Fact::Class); !said.empty())
        part.className = std::move(said);
    part.role = facts.text(Fact::Role);
    if (part.role.empty() && !standsIn)
        part.role = roleOf(reading, element);
    part.type = reading.types.of(reading.relations.first(element, Link::Type));
    if (part.type != noIndex)
        part.typeName = reading.model.types[part.type].name;
}

/// Of a rod's section; 0 for any other shape.
double radiusOf(const Shape& shape)
{
    const auto* extrusion = shape.as<Extrusion>();
    if (!extrusion || extrusion->profile.sections.size() != 1)
        return 0;
    const Section& section = extrusion->profile.sections.front().section;
    if (const auto* round = std::get_if<Round>(&section))
        return round->radius;
    const auto* region = std::get_if<Region>(&section);
    const auto isHalfCircle = [](const Vertex& vertex) { return std::abs(vertex.bulge - 1) < 1e-6; };
    const bool isDisc = region && region->holes.empty() && region->outer.size() == 2 &&
                        std::ranges::all_of(region->outer, isHalfCircle);
    return isDisc ? norm(region->outer[1].point - region->outer[0].point) / 2 : 0;
}

/// IFC does not say what the solids of a bolt are. The shank is the thinnest rod; null where there is no rod.
Shape shankOf(const Shape& body)
{
    Compound rods{gusset::membersOf({body})};
    std::erase_if(rods.members, [](const Placed& solid) { return radiusOf(solid.shape) <= 0; });
    double least = infinity;
    for (const Placed& rod : rods.members)
        least = std::min(least, radiusOf(rod.shape));
    std::erase_if(rods.members, [&](const Placed& rod) { return radiusOf(rod.shape) > least + samePoint; });
    if (rods.members.size() > 1)
        return makeShape(std::move(rods));
    return rods.members.empty() ? Shape() : placed(rods.members[0].shape, rods.members[0].transform);
}

Bolt readBolt(const Reading& reading, const Instance& element, const Facts& facts, const Part& part)
{
    const auto type = reading.relations.first(element, Link::Type);
    const auto size = [&](Fact fact, Name attribute) {
        const Value own = element.find(attribute);
        const Value value = own || !type ? own : type->find(attribute);
        return value ? reading.units.length(value) : facts.number(fact, Measure::Length);
    };
    const std::string kind = facts.text(Fact::BoltKind);
    const bool isStud = part.role == "STUDSHEARCONNECTOR" || part.role == "SHEARCONNECTOR";

    return {!kind.empty() ? kind
            : isStud      ? "Shear stud"
                          : "Bolt",
            size(Fact::BoltDiameter, "NominalDiameter"), size(Fact::BoltLength, "NominalLength")};
}

void describe(const Reading& reading, const Instance& element, const Facts& facts, const Figure& body, Part& part)
{
    classify(reading, element, facts, part);
    part.mark = markOf(reading.exporter, element.find("Tag").text(), part.name, facts);
    part.isMainPart = facts.flag(Fact::MainPart);
    describeMake(facts, part);
    if (part.isBolt())
        part.bolt = readBolt(reading, element, facts, part);
    if (part.isBolt() || part.isWeld())
        adoptEm11Sets(part);

    MadeOf madeOf = readMadeOf(reading, element);
    madeOf.profile = madeOf.profile ? madeOf.profile : body.profile;
    part.material = madeOf.material;
    part.sectionData = sectionDataOf(reading, madeOf);
    part.makeup = madeOf.makeup;
    nameSection(reading.exporter, facts, madeOf.profile ? (*madeOf.profile)["ProfileName"].text() : "", part);
    part.colour = body.colour || part.material == noIndex ? body.colour : reading.model.materials[part.material].colour;
    part.memberColours = body.memberColours;
    part.sharedBody = body.map ? body.map->id() : 0;
    if (body.layer)
        part.layer = (*body.layer)["Name"].text();
}

/// Sets the axis and the box, and reports what the shape lacks.
void addShown(const Reading& reading, const Instance& element, Shown& shown, Part& part, Report& report)
{
    const Figure& body = shown.body;
    if (!shown.axis.empty())
        part.axis = makeShape(Curves{std::move(shown.axis)});
    part.box = shown.box;
    part.isIncomplete = body.remarks.hasLoss();
    part.guess = body.remarks.guess();
    if (!body.remarks.isEmpty())
        body.remarks.tell(report, subjectOf(part));
    if (shown.hasRepresentation && !element["ObjectPlacement"])
        report.add(notices::noPlacement, subjectOf(part));
    if (part.body || part.isIncomplete || part.isWeld() || element.is("IfcSpace") || element.is("IfcVirtualElement") ||
        isPlaceholder(reading, element))
        return;
    report.add(part.axis                 ? notices::axisOnly
               : shown.hasRepresentation ? notices::noBody
                                         : notices::noShape,
               subjectOf(part));
}

/// What one thread makes of some elements, besides the parts themselves.
struct Batch {
    std::vector<LostPart> lost;
    /// The positions of parts whose grade is known only from a property.
    std::vector<std::pair<std::size_t, std::string>> grades;
    std::vector<std::pair<Instance, Instance>> drafting;
    /// By the body of a bolt.
    std::unordered_map<Shape, Shape, ShapeHash> shanks;
};

void addShank(Part& bolt, Batch& batch)
{
    const auto [entry, isNew] = batch.shanks.try_emplace(bolt.body);
    if (isNew)
        entry->second = shankOf(bolt.body);
    bolt.bolt->shank = entry->second;
}

void readPart(const Reading& reading, const Instance& element, std::size_t position, Part& part, Batch& batch,
              Report& report)
{
    const Facts facts = readItem(reading, element, part, report);
    try {
        part.placement = reading.placements.of(element);
    } catch (const BadData& fault) {
        report.add(notices::lostPart, subjectOf(part), fault.what());
        batch.lost.push_back({part.name, part.source});
        return;
    }
    part.className = classNameOf(element);
    part.substance.isStated = comesFromCis2(part);
    part.storey = storeyOf(reading, element);
    part.holder = placeOf(reading, element);
    part.assembly = reading.assemblies.has(element) ? reading.assemblies.of(element) : assemblyOf(reading, element);
    Shown shown;
    try {
        shown = readShown(reading.figures, reading.units, element);
    } catch (const BadData& fault) {
        shown.body.remarks.add(notices::badItem, fault.what());
    }
    part.body = solidOf(shown.body);
    attempt(report, element, [&] { describe(reading, element, facts, shown.body, part); });
    if (part.bolt) {
        addShank(part, batch);
        readBoltHoles(reading.exporter, part);
    }
    addShown(reading, element, shown, part, report);
    addOpenings(reading, element, part, report);
    for (const Instance& representation : shown.drafting)
        batch.drafting.emplace_back(element, representation);
    if (std::string grade = part.material == noIndex ? gradeOf(facts, part, reading.model) : ""; !grade.empty())
        batch.grades.emplace_back(position, std::move(grade));
}

Index materialNamed(Reading& reading, const std::string& name)
{
    std::vector<Material>& materials = reading.model.materials;
    const auto found = std::ranges::find(materials, name, &Material::name);
    const auto position = static_cast<Index>(found - materials.begin());
    if (found == materials.end())
        materials.push_back({name});
    return position;
}

/// Takes the lost ones out of `elements`, so that it matches the result.
std::vector<Part> readAll(Reading& reading, std::vector<Instance>& elements, const Context& context,
                          const Progress& progress, std::vector<LostPart>& lostParts)
{
    std::vector<Part> parts;
    io::reserveAndClear(parts, elements.size(), context.threads);
    parts.resize(elements.size());
    std::vector<Batch> batches(batchCount(elements.size()));
    readInBatches(elements.size(), context, [&](std::size_t i, Report& report) {
        if (i % batchSize == 0)
            progress.advance(i, elements.size());
        readPart(reading, elements[i], i, parts[i], batches[i / batchSize], report);
    });
    std::unordered_set<std::uint64_t> lost;
    for (const Batch& batch : batches) {
        reading.drafting.insert(reading.drafting.end(), batch.drafting.begin(), batch.drafting.end());
        for (const auto& [position, grade] : batch.grades)
            parts[position].material = materialNamed(reading, grade);
        for (const LostPart& part : batch.lost) {
            lostParts.push_back(part);
            lost.insert(part.source.instance);
        }
    }
    if (lost.empty())
        return parts;
    std::erase_if(parts, [&](const Part& part) { return lost.contains(part.source.instance); });
    std::erase_if(elements, [&](const Instance& element) { return lost.contains(element.id()); });
    return parts;
}

enum class Kind : std::uint8_t { Part, Placeholder, Other };

Kind kindOf(const Reading& reading, const Instance& element, Report& report)
{
    if (element.is("IfcOpeningElement") || element.is("IfcFeatureElementSubtraction")) {
        if (!reading.relations.first(element, Link::Host))
            report.add(notices::strayOpening, {element.source()});
        return Kind::Other;
    }
    if (isAnnotation(reading, element))
        return Kind::Other;
    const bool isAssembly = reading.assemblies.has(element);
    if (!isAssembly && isPlaceholder(reading, element)) {
        report.add(notices::placeholder, {element.source()});
        return Kind::Placeholder;
    }
    if (!isAssembly && !element.is("IfcVirtualElement"))
        return Kind::Part;
    bool isSolid = false;
    attempt(report, element, [&] { isSolid = hasBody(element); });
    return isSolid ? Kind::Part : isAssembly ? Kind::Other : Kind::Placeholder;
}

/// Ties parts to each other, once it is known where each of them is.
void linkParts(Reading& reading, const std::vector<Instance>& elements, const Context& context)
{
    const bool hasFillings = !reading.file.all("IfcRelFillsElement").empty();
    const auto openingOf = [&](const Feature& feature) { return *reading.file.find(feature.source.instance); };
    std::vector<std::vector<Feature*>> withoutGuid(batchCount(elements.size()));
    readInBatches(elements.size(), context, [&](std::size_t i, Report& /*report*/) {
        Part& part = reading.model.parts[i];
        part.host = reading.parts.of(reading.relations.first(elements[i], Link::Container));
        if (reading.assemblies.has(elements[i]))
            reading.model.assemblies[part.assembly].part = static_cast<Index>(i);
        for (Feature& feature : part.features) {
            if (hasFillings)
                feature.filling = reading.parts.of(reading.relations.first(openingOf(feature), Link::Filling));
            if (feature.guid.empty())
                withoutGuid[i / batchSize].push_back(&feature);
        }
    });
    // An opening in a whole without a body lives on in the first of its components.
    std::unordered_set<std::uint64_t> claimed;
    for (const std::vector<Feature*>& features : withoutGuid)
        for (Feature* feature : features) {
            const Instance opening = openingOf(*feature);
            const Value guid = opening.find("GlobalId");
            if (guid.kind() == Value::Kind::String &&
                reading.parts.of(reading.relations.first(opening, Link::Host)) == noIndex &&
                claimed.insert(opening.id()).second)
                feature->guid = parseGuid(guid.text()).value_or("");
        }
}

} // namespace

bool isPlaceholder(const Reading& reading, const Instance& element)
{
    const bool mayBe = element.is("IfcBuildingElementProxy") || element.is("IfcCovering");
    if (!mayBe || reading.exporter != Exporter::Gusset)
        return mayBe && !element["Representation"];
    const auto isMarked = [&](const Instance& set) {
        try {
            return std::ranges::count(reading.properties.read(set).clues, Fact::Placeholder, &Clue::fact) > 0;
        } catch (const BadData&) {
            return false; // It is reported with the element's other sets.
        }
    };
    return std::ranges::any_of(reading.relations.all(element, Link::Properties), isMarked);
}

std::string roleOf(const Reading& reading, const Instance& object)
{
    const auto ownRole = [](const Instance& instance, Name ownWords) {
        const Value given = instance.find("PredefinedType");
        const std::string role = (given ? given : instance.find("ShapeType")).enumeration();
        if (role == "USERDEFINED")
            return instance.find(ownWords).text();
        return role == "NOTDEFINED" ? std::string() : role;
    };
    const std::string role = ownRole(object, "ObjectType");
    const auto type = role.empty() ? reading.relations.first(object, Link::Type) : std::nullopt;
    return type ? ownRole(*type, "ElementType") : role;
}

std::string classNameOf(const Instance& instance)
{
    std::string_view name = instance.typeName().substr(std::string_view("Ifc").size());
    for (const std::string_view suffix : {"StandardCase", "ElementedCase"})
        if (name.ends_with(suffix))
            name.remove_suffix(suffix.size());
    return instance.is("IfcProxy") ? "BuildingElementProxy" : std::string(name);
}

void readParts(Reading& reading, const Context& context, const Progress& progress)
{
    Model& model = reading.model;
    std::vector<LostPart> uncounted;
    std::vector<Instance> spaces = reading.file.all("IfcSpace");
    model.spaces = readAll(reading, spaces, context, progress.share(0, 0.02), uncounted);
    for (std::size_t i = 0; i < spaces.size(); ++i)
        reading.spaces.set(spaces[i], i);
    for (std::size_t i = 0; i < spaces.size(); ++i)
        model.spaces[i].holder = placeOf(reading, spaces[i]);

    std::vector<Instance> elements;
    std::vector<Instance> placeholders;
    for (const Name entity : std::array<Name, 2>{"IfcElement", "IfcProxy"}) {
        const std::vector<Instance> all = reading.file.all(entity);
        const std::vector<Kind> kinds = judgeInBatches(all, context, [&](const Instance& element, Report& report) {
            if (reading.assemblies.has(element))
                model.assemblies[reading.assemblies.of(element)].holder = placeOf(reading, element);
            return kindOf(reading, element, report);
        });
        for (std::size_t i = 0; i < all.size(); ++i)
            if (kinds[i] != Kind::Other)
                (kinds[i] == Kind::Part ? elements : placeholders).push_back(all[i]);
    }
    model.parts = readAll(reading, elements, context, progress.share(0.02, 0.99), model.lostParts);
    // From the last, so that the table grows only once.
    for (std::size_t i = elements.size(); i-- > 0;)
        reading.parts.set(elements[i], i);
    linkParts(reading, elements, context);
    readPartSections(reading, elements, context.report);
    model.placeholders = readAll(reading, placeholders, context, progress.share(0.99, 1), uncounted);
}

} // namespace gusset::ifc_reader

#include "plugins/ifc/mapping/output.h"

#include "core/base/environment.h"
#include "core/model/guid.h"
#include "plugins/ifc/mapping/attributes.h"

namespace gusset::ifc {
namespace {

/// In mm.
constexpr double precision = 0.01;

struct RelationNames {
    Name entity;
    Name owner;
    Name members;
};

constexpr auto relationNames = std::to_array<RelationNames>({
    {"IfcRelAggregates", "RelatingObject", "RelatedObjects"},
    {"IfcRelContainedInSpatialStructure", "RelatingStructure", "RelatedElements"},
    {"IfcRelAssignsToGroup", "RelatingGroup", "RelatedObjects"},
    {"IfcRelDefinesByType", "RelatingType", "RelatedObjects"},
    {"IfcRelDefinesByProperties", "RelatingPropertyDefinition", "RelatedObjects"},
    {"IfcRelAssociatesMaterial", "RelatingMaterial", "RelatedObjects"},
    {"IfcRelAssociatesDocument", "RelatingDocument", "RelatedObjects"},
    {"IfcRelAssociatesClassification", "RelatingClassification", "RelatedObjects"},
    {"IfcRelAssignsToProduct", "RelatingProduct", "RelatedObjects"},
});
static_assert(relationNames.size() == static_cast<std::size_t>(Relation::Product) + 1);

double ratio(double component)
{
    return std::nearbyint(component * 1e12) / 1e12 + 0.0;
}

std::string_view orUnknown(std::string_view text)
{
    return text.empty() ? "Unknown" : text;
}

History ownHistory()
{
    return {{.application = "Gusset",
             .applicationVersion = std::string(version()),
             .applicationVendor = "Gusset",
             .time = timeStamp()}};
}

} // namespace

std::string_view firstCharacters(std::string_view utf8, std::size_t count)
{
    if (utf8.size() <= count)
        return utf8;
    for (std::size_t i = 0; i < utf8.size(); ++i)
        if ((static_cast<unsigned char>(utf8[i]) & 0xc0) != 0x80 && count-- == 0)
            return utf8.substr(0, i);
    return utf8;
}

bool fitsLabel(std::string_view text)
{
    return firstCharacters(text, labelLength).size() == text.size();
}

std::vector<Ref> asSet(std::vector<Ref> refs)
{
    std::erase(refs, Ref());
    if (!std::ranges::is_sorted(refs, {}, &Ref::id))
        std::ranges::sort(refs, {}, &Ref::id);
    refs.erase(std::unique(refs.begin(), refs.end()), refs.end());
    return refs;
}

Output::Output(step::Writer& writer, const Model& model, const Settings& settings, Context& context)
    : writer(writer), model(model), settings(settings), units(settings.unit), report_(context.report)
{
    origin_ = axes({});
    ownHistory_ = writeHistory(nullptr);
}

std::string_view Output::label(std::string_view text)
{
    const std::string_view kept = firstCharacters(text, labelLength);
    if (kept.size() < text.size() && reported_.emplace(text).second)
        report(notice::textCut, firstCharacters(text, 40));
    return kept;
}

std::string Output::uniqueName(const std::string& name, const std::string& content)
{
    const std::string stem(firstCharacters(name, labelLength - 12));
    std::vector<std::string>& contents = namedContents_[stem];
    const auto earlier = std::ranges::find(contents, content) - contents.begin();
    if (earlier == std::ssize(contents))
        contents.push_back(content);
    return earlier == 0 ? stem : stem + " (" + toText(earlier + 1) + ')';
}

double Output::positiveLength(double millimetres) const
{
    if (const auto length = lengthIfPositive(millimetres))
        return *length;
    throw BadData(tr("a size is %1 mm", millimetres));
}

std::optional<double> Output::lengthIfPositive(double millimetres) const
{
    const double length = units.length(millimetres);
    return length > 0 && std::isfinite(length) ? std::optional(length) : std::nullopt;
}

Ref Output::point(Vec2 position)
{
    return writer.shared("IfcCartesianPoint",
                         {{"Coordinates", Datum::list({units.length(position.x), units.length(position.y)})}});
}

Ref Output::point(Vec3 position)
{
    return writer.shared(
        "IfcCartesianPoint",
        {{"Coordinates", Datum::list({units.length(position.x), units.length(position.y), units.length(position.z)})}});
}

Ref Output::direction(Vec2 unit)
{
    return writer.shared("IfcDirection", {{"DirectionRatios", Datum::list({ratio(unit.x), ratio(unit.y)})}});
}

Ref Output::direction(Vec3 unit)
{
    return writer.shared("IfcDirection",
                         {{"DirectionRatios", Datum::list({ratio(unit.x), ratio(unit.y), ratio(unit.z)})}});
}

Ref Output::axes(Vec2 origin, Vec2 xAxis)
{
    return writer.shared("IfcAxis2Placement2D", {{"Location", point(origin)}, {"RefDirection", direction(xAxis)}});
}

Ref Output::axes(const Transform& frame)
{
    const auto& [origin, x, y, z] = frame;
    const std::array key{units.length(origin.x),
                         units.length(origin.y),
                         units.length(origin.z),
                         ratio(z.x),
                         ratio(z.y),
                         ratio(z.z),
                         ratio(x.x),
                         ratio(x.y),
                         ratio(x.z)};
    const Digest digest = digestOf({reinterpret_cast<const char*>(key.data()), sizeof key});
    if (const std::uint64_t known = axes_.at(digest))
        return {known};
    const Ref written = writer.add(
        "IfcAxis2Placement3D", {{"Location", point(origin)}, {"Axis", direction(z)}, {"RefDirection", direction(x)}});
    axes_[digest] = written.id;
    return written;
}

Ref Output::placement(Ref axes, Ref relativeTo)
{
    return writer.add("IfcLocalPlacement", {{"PlacementRelTo", relativeTo}, {"RelativePlacement", axes}});
}

Ref Output::root(Name entity, const Identity& identity, std::span<const Field> fields, Fields more)
{
    return writer.add(entity, fields,
                      {{"GlobalId", identity.guid},
                       {"OwnerHistory", identity.history ? writeHistory(identity.history) : ownHistory_},
                       {"Name", label(identity.name)},
                       {"Description", identity.description}},
                      more);
}

std::string Output::guidFor(std::string_view content)
{
    const std::string guid = deriveGuid(model.project.guid, content);
    const int use = ++contentUses_[guid];
    return use == 1 ? guid : deriveGuid(guid, toText(use));
}

Members* Output::membersOf(Relation relation, const Owner& owner)
{
    if (!owner.ref)
        return nullptr;
    Members*& members = members_[owner.ref.id * relationNames.size() + static_cast<std::size_t>(relation)];
    if (!members)
        members = &ties_.emplace_back(Tie{relation, owner}).members;
    return members;
}

void Output::relate(Relation relation, const Owner& owner, Ref member)
{
    relate(relation, owner, {&member, 1});
}

void Output::relate(Relation relation, const Owner& owner, std::span<const Ref> members)
{
    if (Members* all = membersOf(relation, owner))
        all->insert(all->end(), members.begin(), members.end());
}

void Output::writeRelations(const Progress& progress)
{
    std::erase_if(ties_, [](const Tie& tie) { return std::ranges::all_of(tie.members, std::logical_not()); });
    for (std::size_t i = 0; i < ties_.size(); ++i) {
        progress.advance(i, ties_.size());
        Tie& tie = ties_[i];
        const RelationNames& names = relationNames.at(static_cast<std::size_t>(tie.relation));
        root(names.entity, {deriveGuid(tie.owner.guid, names.entity.text()), {}, tie.owner.description},
             {{names.owner, tie.owner.ref}, {names.members, Datum::list(asSet(std::move(tie.members)))}});
    }
}

Ref Output::context(std::string_view identifier)
{
    if (!identifier.empty())
        return context(identifier, identifier == "Axis" || identifier == "Reference" ? "GRAPH_VIEW" : "MODEL_VIEW", 0);
    if (!modelContext_)
        modelContext_ = writer.add("IfcGeometricRepresentationContext",
                                   {{"ContextType", "Model"},
                                    {"CoordinateSpaceDimension", 3},
                                    {"Precision", units.length(precision)},
                                    {"WorldCoordinateSystem", origin_},
                                    {"TrueNorth", model.trueNorth ? direction(*model.trueNorth) : Ref()}});
    return modelContext_;
}

Ref Output::context(std::string_view identifier, std::string_view view, double scale)
{
    if (!since(Schema::Ifc2x2))
        return context();
    Ref& written = contexts_[{std::string(identifier), view, scale}];
    if (!written)
        written =
            writer.add("IfcGeometricRepresentationSubContext", {{"ContextIdentifier", identifier},
                                                                {"ContextType", "Model"},
                                                                {"ParentContext", context()},
                                                                {"TargetScale", scale > 0 ? Datum(1 / scale) : Datum()},
                                                                {"TargetView", Enum{view}}});
    return written;
}

Ref Output::representation(Name entity, Ref context, std::string_view identifier, std::string_view type,
                           std::span<const Ref> items)
{
    hasRepresentations_ = true;
    return writer.add(entity, {{"ContextOfItems", context},
                               {"RepresentationIdentifier", identifier},
                               {"RepresentationType", type},
                               {"Items", Datum::list(items)}});
}

Ref Output::representation(Name entity, std::string_view identifier, std::string_view type, std::span<const Ref> items)
{
    return representation(entity, context(identifier), identifier, type, items);
}

Ref Output::productShape(std::vector<Ref> representations)
{
    std::erase(representations, Ref());
    return representations.empty()
               ? Ref()
               : writer.add("IfcProductDefinitionShape", {{"Representations", Datum::list(representations)}});
}

Ref Output::writeHistory(const History* history)
{
    Ref& written = histories_[history];
    if (written)
        return written;
    const History facts = history ? *history : ownHistory();
    const std::optional<Transaction>& change = facts.modified;
    return written =
               writer.shared("IfcOwnerHistory", {{"OwningUser", user(facts.created)},
                                                 {"OwningApplication", application(facts.created)},
                                                 {"ChangeAction", Enum{change ? "MODIFIED" : "NOCHANGE"}},
                                                 {"LastModifiedDate", change ? Datum(change->time) : Datum()},
                                                 {"LastModifyingUser", change ? user(*change) : Ref()},
                                                 {"LastModifyingApplication", change ? application(*change) : Ref()},
                                                 {"CreationDate", facts.created.time}});
}

Ref Output::user(const Transaction& transaction)
{
    // IFC2x3 wants one of the two names.
    const std::string_view family =
        transaction.givenName.empty() ? orUnknown(transaction.familyName) : std::string_view(transaction.familyName);
    const Ref person = writer.shared(
        "IfcPerson", {{since(Schema::Ifc4) ? Name("Identification") : Name("Id"), label(transaction.personId)},
                      {"FamilyName", label(family)},
                      {"GivenName", label(transaction.givenName)}});
    const Ref organization = writer.shared("IfcOrganization", {{"Name", label(orUnknown(transaction.organization))}});
    return writer.shared("IfcPersonAndOrganization", {{"ThePerson", person}, {"TheOrganization", organization}});
}

Ref Output::application(const Transaction& transaction)
{
    const std::string_view name = label(orUnknown(transaction.application));
    const std::string_view release = label(orUnknown(transaction.applicationVersion));
    // No two applications may have the same identifier, or the same name and version.
    const std::string identifier(firstCharacters(std::string(name) + " " + std::string(release), labelLength));
    Ref& written = applications_[identifier];
    if (written)
        return written;
    const Ref vendor = writer.shared("IfcOrganization", {{"Name", label(orUnknown(transaction.applicationVendor))}});
    return written = writer.add("IfcApplication", {{"ApplicationDeveloper", vendor},
                                                   {"Version", release},
                                                   {"ApplicationFullName", name},
                                                   {"ApplicationIdentifier", identifier}});
}

} // namespace gusset::ifc

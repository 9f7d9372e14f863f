#include "plugins/ifc/mapping/output.h"

#include "core/base/environment.h"
#include "core/model/guid.h"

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
    std::ranges::sort(refs, {}, &Ref::id);
    refs.erase(std::unique(refs.begin(), refs.end()), refs.end());
    return refs;
}

Output::Output(step::Writer& writer, const Model& model, const Settings& settings, Report& report)
    : writer(writer), model(model), settings(settings), units(settings.unit), report_(report)
{
    origin_ = axes({});
}

std::string_view Output::label(std::string_view text)
{
    const std::string_view kept = firstCharacters(text, labelLength);
    if (kept.size() < text.size() && reported_.emplace(text).second)
        report(notice::textCut, firstCharacters(text, 40));
    return kept;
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
    return writer.shared(
        "IfcAxis2Placement3D",
        {{"Location", point(frame.origin)}, {"Axis", direction(frame.z)}, {"RefDirection", direction(frame.x)}});
}

Ref Output::placement(Ref axes, Ref relativeTo)
{
    return writer.add("IfcLocalPlacement", {{"PlacementRelTo", relativeTo}, {"RelativePlacement", axes}});
}

Ref Output::root(Name entity, const Identity& identity, std::span<const Field> fields, Fields more)
{
    fields_.assign({{"GlobalId", identity.guid},
                    {"OwnerHistory", ownerHistory(identity.history)},
                    {"Name", label(identity.name)},
                    {"Description", identity.description}});
    fields_.insert(fields_.end(), fields.begin(), fields.end());
    fields_.insert(fields_.end(), more);
    return writer.add(entity, fields_);
}

std::string Output::guidFor(std::string_view content)
{
    const std::string guid = deriveGuid(model.project.guid, content);
    const int use = ++contentUses_[guid];
    return use == 1 ? guid : deriveGuid(guid, toText(use));
}

void Output::relate(Relation relation, const Owner& owner, Ref member)
{
    if (!owner.ref || !member)
        return;
    const std::uint64_t key = owner.ref.id * relationNames.size() + static_cast<std::size_t>(relation);
    const auto [entry, isNew] = tieIndices_.try_emplace(key, ties_.size());
    if (isNew)
        ties_.push_back({relation, owner});
    ties_[entry->second].members.push_back(member);
}

void Output::relate(Relation relation, const Owner& owner, std::span<const Ref> members)
{
    for (const Ref member : members)
        relate(relation, owner, member);
}

void Output::writeRelations()
{
    for (Tie& tie : std::exchange(ties_, {})) {
        const RelationNames& names = relationNames.at(static_cast<std::size_t>(tie.relation));
        const std::vector<Ref> members = asSet(std::move(tie.members));
        root(names.entity, {deriveGuid(tie.owner.guid, names.entity.text()), {}, tie.owner.description},
             {{names.owner, tie.owner.ref}, {names.members, Datum::list(members)}});
    }
    tieIndices_.clear();
}

Ref Output::context(std::string_view identifier)
{
    if (!since(Schema::Ifc2x2))
        identifier = {};
    Ref& written = contexts_[identifier];
    if (written)
        return written;
    if (identifier.empty())
        return written = writer.add("IfcGeometricRepresentationContext", {{"ContextType", "Model"},
                                                                          {"CoordinateSpaceDimension", 3},
                                                                          {"Precision", units.length(precision)},
                                                                          {"WorldCoordinateSystem", origin_}});
    const bool isLines = identifier == "Axis" || identifier == "Reference";
    return written = writer.add("IfcGeometricRepresentationSubContext",
                                {{"ContextIdentifier", identifier},
                                 {"ContextType", "Model"},
                                 {"ParentContext", context()},
                                 {"TargetView", Enum{isLines ? "GRAPH_VIEW" : "MODEL_VIEW"}}});
}

Ref Output::representation(Name entity, std::string_view identifier, std::string_view type, std::span<const Ref> items)
{
    hasRepresentations_ = true;
    return writer.add(entity, {{"ContextOfItems", context(identifier)},
                               {"RepresentationIdentifier", identifier},
                               {"RepresentationType", type},
                               {"Items", Datum::list(items)}});
}

Ref Output::productShape(Ref representation)
{
    if (!representation)
        return {};
    return writer.add("IfcProductDefinitionShape", {{"Representations", Datum::list({representation})}});
}

Ref Output::ownerHistory(const History* history)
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

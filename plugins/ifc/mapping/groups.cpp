#include "plugins/ifc/mapping/groups.h"

#include "core/model/guid.h"
#include "plugins/ifc/mapping/facts.h"

namespace gusset::ifc {
namespace {

class GroupWriter {
public:
    GroupWriter(Output& out, const std::vector<WrittenPart>& parts, Attachments& attachments)
        : out_(out), model_(out.model), parts_(parts), attachments_(attachments), assemblies_(model_.assemblies.size())
    {
    }

    void gatherAssemblies(const std::vector<Parent>& elements, Assemblies form)
    {
        for (std::size_t i = 0; i < parts_.size(); ++i)
            if (const Index assembly = model_.parts[i].assembly;
                assembly != noIndex && !elements.at(assembly).owner.ref)
                assemblies_[assembly].push_back(parts_[i].ref);

        // Children first, so that it is known whether a parent has any.
        for (std::size_t i = elements.size(); i-- > 0;) {
            const Assembly& assembly = model_.assemblies[i];
            Members& members = assemblies_[i];
            if (elements[i].owner.ref)
                members = {elements[i].owner.ref};
            else if (form == Assemblies::Group)
                out_.attempt(assembly,
                             [&] { members = {writeOwn(assembly, "Assembly", members, factsOfGroup(assembly))}; });
            if (assembly.parent < i)
                std::ranges::copy(members, std::back_inserter(assemblies_[assembly.parent]));
        }
    }

    void writeJoint(const Joint& joint)
    {
        const Members fasteners = refsOf(joint.fasteners);
        std::vector<Index> connected;
        for (const Index part : joint.connected)
            if (entryAt(parts_, part).ref && std::ranges::count(connected, part) == 0)
                connected.push_back(part);
        if (fasteners.empty())
            writeOwn(joint, "Joint", refsOf(connected), {"UnfastenedJoint", {{"HasFasteners", false}}});
        else
            writeOwn(joint, "Joint", fasteners, {});
        // Studs have only one part, which is connected to the first of them.
        if (connected.size() == 1 && !fasteners.empty())
            connected.push_back(*std::ranges::find(joint.fasteners, fasteners.front().id,
                                                   [&](Index part) { return entryAt(parts_, part).ref.id; }));

        // IFC connects two elements at a time: the first to each of the others.
        const bool isRealized = !fasteners.empty() && out_.since(Schema::Ifc2x2);
        for (std::size_t i = 1; i < connected.size(); ++i)
            out_.root(isRealized ? Name("IfcRelConnectsWithRealizingElements") : Name("IfcRelConnectsElements"),
                      {deriveGuid(joint.guid, model_.parts[connected[i]].guid), joint.name, joint.description},
                      {{"RelatingElement", parts_[connected[0]].ref},
                       {"RelatedElement", parts_[connected[i]].ref},
                       ifPresent("RealizingElements", Datum::list(fasteners))});
    }

    void writeGroups(const Site& site)
    {
        std::vector<Members> children(model_.groups.size());
        for (std::size_t i = children.size(); i-- > 0;) {
            const Group& group = model_.groups[i];
            Members members = refsOf(group.parts);
            std::ranges::copy(children[i], std::back_inserter(members));
            for (const Index assembly : group.assemblies)
                std::ranges::copy(assemblies_.at(assembly), std::back_inserter(members));
            for (const Index space : group.spaces)
                members.push_back(entryAt(site.spaces, space).owner.ref);
            out_.attempt(group, [&] {
                const Ref written =
                    isFromIfc(group) ? writeAsSource(group, members) : writeOwn(group, group.kind, members, {});
                if (group.parent < i)
                    children[group.parent].push_back(written);
            });
        }
    }

private:
    /// A group lies in no storey.
    PropertySet factsOfGroup(const Assembly& assembly) const
    {
        PropertySet facts = factsOf(assembly);
        addText(facts, "StoreyId", entryAt(model_.storeys, assembly.storey).guid);
        return facts;
    }

    Ref writeOwn(const Item& item, std::string_view kind, const Members& members, PropertySet facts)
    {
        return write("IfcGroup", item, std::array{Field{"ObjectType", out_.label(kind)}}, members, std::move(facts));
    }

    Ref writeAsSource(const Group& group, const Members& members)
    {
        const schema::Entity& entity = sourceEntityOr(out_, group, "IfcGroup", "IfcGroup");
        Attributes attributes(out_, entity, group);
        return write(Name::of(entity.name()), group, attributes.take(), members, attributes.leftover);
    }

    /// Null where it is left out.
    Ref write(Name entity, const Item& item, std::span<const Field> fields, const Members& members, PropertySet facts)
    {
        if (!out_.since(Schema::Ifc4) && std::ranges::all_of(members, std::logical_not())) {
            out_.report(notice::emptyGroup, out_.schemaName());
            return {};
        }
        const Ref group = out_.root(entity, identityOf(item), fields);
        out_.relate(Relation::Groups, {group, item.guid}, members);
        attachments_.attach(group, item, {std::move(facts)}, out_.entity(entity));
        return group;
    }

    Members refsOf(const std::vector<Index>& parts) const
    {
        Members refs;
        refs.reserve(parts.size());
        for (const Index part : parts)
            refs.push_back(entryAt(parts_, part).ref);
        return asSet(std::move(refs));
    }

    Output& out_;
    const Model& model_;
    const std::vector<WrittenPart>& parts_;
    Attachments& attachments_;
    /// What stands for each assembly in a group: itself, or its parts where it is left out.
    std::vector<Members> assemblies_;
};

} // namespace

void writeGroups(Output& out, const Site& site, const std::vector<WrittenPart>& parts,
                 const std::vector<Parent>& assemblies, Assemblies form, Attachments& attachments)
{
    GroupWriter writer(out, parts, attachments);
    writer.gatherAssemblies(assemblies, form);
    for (const Joint& joint : out.model.joints)
        out.attempt(joint, [&] { writer.writeJoint(joint); });
    writer.writeGroups(site);
}

} // namespace gusset::ifc

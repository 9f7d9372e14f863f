// What holds parts together: assemblies, joints and groups.
#include "plugins/ifc/reader/batches.h"
#include "plugins/ifc/reader/reading.h"

#include <functional>
#include <unordered_set>

namespace gusset::ifc_reader {
namespace {

using ParentOf = std::function<std::optional<Instance>(const Instance&)>;

struct Branch {
    Instance instance;
    Index parent = noIndex;
    int depth = 0;
};

/// Puts parents before their children, and records the order in `positions`. A cycle is cut.
std::vector<Branch> asTree(const std::vector<Instance>& instances, const ParentOf& parentOf, Positions& positions,
                           Report& report)
{
    std::vector<Branch> tree;
    std::vector<Instance> chain;
    for (const Instance& instance : instances) {
        chain.clear();
        std::unordered_set<std::size_t> seen;
        std::optional<Instance> above = instance;
        for (; above && !positions.has(*above) && seen.insert(above->index()).second; above = parentOf(*above))
            chain.push_back(*above);
        Index parent = positions.of(above);
        if (above && parent == noIndex)
            report.add(notices::cycle, {chain.back().source()});
        std::reverse(chain.begin(), chain.end());
        for (const Instance& link : chain) {
            if (parent != noIndex && tree[parent].depth >= maxNesting) {
                report.add(notices::cycle, {link.source()});
                parent = noIndex;
            }
            positions.set(link, tree.size());
            tree.push_back({link, parent, parent == noIndex ? 0 : tree[parent].depth + 1});
            parent = static_cast<Index>(tree.size() - 1);
        }
    }
    return tree;
}

std::string kindOf(const Instance& group)
{
    const Value kind = group["ObjectType"];
    return kind.kind() == Value::Kind::String ? kind.text() : std::string();
}

bool isAssembly(const Reading& reading, const Instance& object)
{
    if (object.is("IfcGroup"))
        return kindOf(object) == "Assembly";
    if (object.is("IfcElementAssembly"))
        return true;
    if (!object.is("IfcElement"))
        return false;
    const std::vector<Instance> components = reading.relations.all(object, Link::Component);
    return std::any_of(components.begin(), components.end(),
                       [](const Instance& part) { return part.is("IfcElement"); });
}

bool isPlainGroup(const Instance& group)
{
    if (!group.is("IfcGroup") || group.is("IfcStructuralAnalysisModel") || group.is("IfcStructuralLoadGroup") ||
        group.is("IfcStructuralResultGroup"))
        return false;
    const std::string kind = kindOf(group);
    return kind != "Assembly" && kind != "Joint";
}

/// The first thing that it is a component or a member of, and that is wanted.
template <typename Wanted>
std::optional<Instance> holderOf(const Reading& reading, const Instance& object, const Wanted& isWanted)
{
    if (const auto whole = reading.relations.first(object, Link::Whole); whole && isWanted(*whole))
        return whole;
    for (const Instance& group : reading.relations.all(object, Link::Group))
        if (isWanted(group))
            return group;
    return std::nullopt;
}

std::vector<Instance> instancesIn(const Value& list)
{
    std::vector<Instance> instances;
    for (const Value reference : list)
        instances.push_back(reference.instance());
    return instances;
}

std::vector<Instance> membersOf(const Reading& reading, const Instance& group)
{
    std::vector<Instance> members;
    for (const Instance& assignment : reading.relations.all(group, Link::Assignment))
        for (const Value member : assignment["RelatedObjects"])
            members.push_back(member.instance());
    return members;
}

void describeAssembly(const Reading& reading, const Instance& instance, const Facts& facts, Assembly& assembly)
{
    assembly.mark = facts.text(Fact::AssemblyMark);
    if (assembly.mark.empty())
        assembly.mark = markOf(reading.exporter, instance.find("Tag").text(), assembly.name, facts);
    assembly.finish = facts.text(Fact::Finish);
    const std::string said = facts.text(Fact::AssemblyPlace);
    if (const Value place = instance.find("AssemblyPlace"); place.isEnumeration("FACTORY") || said == "Shop")
        assembly.place = Assembly::Place::Shop;
    else if (place.isEnumeration("SITE") || said == "Site")
        assembly.place = Assembly::Place::Site;
    if (!instance.is("IfcProduct")) {
        const std::vector<Storey>& storeys = reading.model.storeys;
        const auto storey = std::ranges::find(storeys, facts.text(Fact::AssemblyStorey), &Storey::guid);
        if (storey != storeys.end() && !storey->guid.empty())
            assembly.storey = static_cast<Index>(storey - storeys.begin());
        return;
    }
    assembly.storey = storeyOf(reading, instance);
    assembly.className = facts.text(Fact::Class);
    if (assembly.className.empty() && !instance.is("IfcElementAssembly"))
        assembly.className = classNameOf(instance);
    assembly.role = roleOf(reading, instance);
    assembly.type = reading.types.of(reading.relations.first(instance, Link::Type));
    const MadeOf madeOf = readMadeOf(reading, instance);
    assembly.material = madeOf.material;
    assembly.makeup = madeOf.makeup;
    // With a body of its own it is a part too, and the part keeps the GlobalId.
    if (hasBody(instance))
        assembly.guid.clear();
    assembly.placement = reading.placements.of(instance);
}

void addOnce(std::vector<Index>& indices, Index index)
{
    if (index != noIndex && std::find(indices.begin(), indices.end(), index) == indices.end())
        indices.push_back(index);
}

class JointReader {
public:
    JointReader(Reading& reading, const Context& context)
        : reading_(reading), context_(context), report_(context.report), joints_(reading.model.joints),
          jointOfPart_(reading.model.parts.size(), noIndex)
    {
    }

    void read()
    {
        addGroups();
        if (reading_.exporter == Exporter::SteelVis)
            for (const Instance& assignment : reading_.file.all("IfcRelAssignsToProduct"))
                attempt(report_, assignment, [&] { addLayout(assignment); });
        for (const Instance& connection : reading_.file.all("IfcRelConnectsElements"))
            attempt(report_, connection, [&] { addConnection(connection); });
    }

private:
    void claim(Index joint, const std::vector<Instance>& fasteners)
    {
        for (const Instance& fastener : fasteners)
            if (const Index part = reading_.parts.of(fastener); part != noIndex && jointOfPart_[part] != joint) {
                joints_[joint].fasteners.push_back(part);
                jointOfPart_[part] = joint;
            }
    }

    Index addJoint(const Instance& instance, const std::vector<Instance>& fasteners)
    {
        const auto joint = static_cast<Index>(joints_.size());
        readItem(reading_, instance, joints_.emplace_back(), report_);
        claim(joint, fasteners);
        return joint;
    }

    void addGroups()
    {
        const std::vector<Instance> groups = reading_.file.all("IfcGroup");
        std::vector<std::optional<Joint>> read(groups.size());
        std::vector<std::vector<Instance>> members(groups.size());
        readInBatches(groups.size(), context_, [&](std::size_t i, Report& report) {
            attempt(report, groups[i], [&] {
                if (kindOf(groups[i]) != "Joint")
                    return;
                members[i] = membersOf(reading_, groups[i]);
                readItem(reading_, groups[i], read[i].emplace(), report);
            });
        });
        joints_.reserve(groups.size());
        for (std::size_t i = 0; i < groups.size(); ++i)
            if (read[i]) {
                joints_.push_back(std::move(*read[i]));
                // Gusset groups the parts of a joint that has no fasteners.
                if (!takeOwnSet(joints_.back(), "UnfastenedJoint").empty())
                    for (const Instance& part : members[i])
                        addOnce(joints_.back().connected, reading_.parts.of(part));
                else
                    claim(static_cast<Index>(joints_.size() - 1), members[i]);
            }
    }

    /// SteelVis assigns the bolts of a joint to a placeholder, which stands in their assembly.
    void addLayout(const Instance& assignment)
    {
        const Instance layout = assignment["RelatingProduct"].instance();
        if (!isPlaceholder(reading_, layout))
            return;
        const Index joint = addJoint(layout, instancesIn(assignment["RelatedObjects"]));
        // The placeholder keeps its identity.
        joints_[joint].guid.clear();
        for (const Index bolt : joints_[joint].fasteners)
            if (Part& part = reading_.model.parts[bolt]; part.assembly == noIndex)
                part.assembly = assemblyOf(reading_, layout);
    }

    /// The joint that has one of its fasteners, or else a new one.
    Index jointRealizing(const Instance& connection)
    {
        const std::vector<Instance> fasteners = instancesIn(connection["RealizingElements"]);
        for (const Instance& fastener : fasteners)
            if (const Index part = reading_.parts.of(fastener); part != noIndex && jointOfPart_[part] != noIndex)
                return jointOfPart_[part];
        return addJoint(connection, fasteners);
    }

    /// IFC2x has no realizing elements. There Gusset writes a joint's connections after it, under its name.
    Index jointBefore(const Instance& connection) const
    {
        const auto after = std::partition_point(joints_.begin(), joints_.end(), [&](const Joint& joint) {
            return joint.source.instance < connection.id();
        });
        if (reading_.exporter != Exporter::Gusset || after == joints_.begin() ||
            (after - 1)->name != connection["Name"].text())
            return noIndex;
        return static_cast<Index>(after - joints_.begin() - 1);
    }

    void addConnection(const Instance& connection)
    {
        const Index joint =
            connection.is("IfcRelConnectsWithRealizingElements") ? jointRealizing(connection) : jointBefore(connection);
        if (joint == noIndex)
            return;
        addOnce(joints_[joint].connected, reading_.parts.of(connection["RelatingElement"].instance()));
        // Gusset connects the only part of a joint to one of its fasteners.
        const Index other = reading_.parts.of(connection["RelatedElement"].instance());
        if (reading_.exporter != Exporter::Gusset || other == noIndex || jointOfPart_[other] != joint)
            addOnce(joints_[joint].connected, other);
    }

    Reading& reading_;
    const Context& context_;
    Report& report_;
    std::vector<Joint>& joints_;
    std::vector<Index> jointOfPart_;
};

void addMembers(const Reading& reading, const Instance& instance, Group& group)
{
    const Model& model = reading.model;
    std::size_t others = 0;
    for (const Instance& member : membersOf(reading, instance)) {
        if (reading.assemblies.has(member))
            group.assemblies.push_back(reading.assemblies.of(member));
        else if (reading.parts.has(member))
            group.parts.push_back(reading.parts.of(member));
        else if (reading.spaces.has(member))
            group.spaces.push_back(reading.spaces.of(member));
        else if (!isPlainGroup(member))
            ++others;
    }
    const std::unordered_set<Index> assemblies(group.assemblies.begin(), group.assemblies.end());
    std::erase_if(group.parts, [&](Index part) {
        Index assembly = model.parts[part].assembly;
        while (assembly != noIndex && !assemblies.contains(assembly))
            assembly = model.assemblies[assembly].parent;
        return assembly != noIndex;
    });
    if (others > 0)
        reject(instance, tr("has %1 members that are no parts, assemblies or spaces", others));
}

void readGroups(Reading& reading, Report& report)
{
    std::vector<Instance> instances = reading.file.all("IfcGroup");
    std::erase_if(instances, [](const Instance& group) { return !isPlainGroup(group); });
    Positions positions;
    const auto parentOf = [&](const Instance& group) { return holderOf(reading, group, isPlainGroup); };
    for (const Branch& branch : asTree(instances, parentOf, positions, report)) {
        Group& group = reading.model.groups.emplace_back();
        readItem(reading, branch.instance, group, report);
        group.parent = branch.parent;
        group.kind = kindOf(branch.instance);
        if (group.kind.empty())
            group.kind = classNameOf(branch.instance);
        attempt(report, branch.instance, [&] { addMembers(reading, branch.instance, group); });
    }
}

} // namespace

void readAssemblies(Reading& reading, const Context& context)
{
    const auto asAssembly = [&](const Instance& object, Report& /*report*/) {
        return isAssembly(reading, object) ? std::optional(object) : std::nullopt;
    };
    std::vector<Instance> instances;
    for (const Name entity : std::array<Name, 2>{"IfcElement", "IfcGroup"})
        for (const std::optional<Instance>& found : judgeInBatches(reading.file.all(entity), context, asAssembly))
            if (found)
                instances.push_back(*found);
    Positions wanted;
    for (const Instance& instance : instances)
        wanted.set(instance, 0);
    const auto parentOf = [&](const Instance& object) {
        return holderOf(reading, object, [&](const Instance& holder) { return wanted.has(holder); });
    };
    const std::vector<Branch> tree = asTree(instances, parentOf, reading.assemblies, context.report);
    reading.model.assemblies.resize(tree.size());
    readInBatches(tree.size(), context, [&](std::size_t i, Report& report) {
        const Instance& instance = tree[i].instance;
        Assembly& assembly = reading.model.assemblies[i];
        const Facts facts = readItem(reading, instance, assembly, report);
        assembly.parent = tree[i].parent;
        attempt(report, instance, [&] { describeAssembly(reading, instance, facts, assembly); });
    });
}

Index assemblyOf(const Reading& reading, const Instance& object)
{
    return reading.assemblies.of(
        holderOf(reading, object, [&](const Instance& holder) { return reading.assemblies.has(holder); }));
}

void readJointsAndGroups(Reading& reading, const Context& context)
{
    JointReader(reading, context).read();
    readGroups(reading, context.report);
}

} // namespace gusset::ifc_reader

#include "app/gui/session/listings.h"

#include "app/gui/session/terms.h"
#include "core/base/natural_order.h"
#include "core/display/class_label.h"
#include "core/display/written_form.h"
#include "core/steel/placeholder_text.h"

#include <map>

namespace gusset::gui {
namespace {

using Indices = std::vector<Index>;

std::string captionOf(const Item& item, const std::string& mark, const std::string& fallback)
{
    if (isPlaceholderText(item.name))
        return mark.empty() ? fallback : mark;
    // Some programs put a long identifier where the piece mark belongs.
    constexpr std::size_t longestMark = 16;
    return mark.empty() || mark == item.name || mark.size() > longestMark ? item.name : mark + " · " + item.name;
}

Outline::Row rowOf(const Item& item, std::string_view icon, const std::string& kind, const std::string& mark = {},
                   const std::string& section = {})
{
    const std::string text = captionOf(item, mark, section.empty() ? kind : section);
    const std::string& detail = section.empty() || section == text ? kind : section;
    return {.text = text,
            .detail = detail == text ? "" : detail,
            .icon = icon,
            .guid = item.guid,
            .keywords = keywordsOf(item, mark, section)};
}

std::string_view iconOf(const Assembly&)
{
    return "assembly";
}

/// A member shows its section, and all else its class.
std::string_view iconOf(const Part& part)
{
    if (part.isBolt() || part.isWeld())
        return part.isBolt() ? "bolt" : "weld";
    constexpr auto byClass = std::to_array<std::array<std::string_view, 2>>({{"Plate", "plate"},
                                                                             {"Wall", "wall"},
                                                                             {"Slab", "slab"},
                                                                             {"Roof", "roof"},
                                                                             {"Door", "door"},
                                                                             {"Window", "window"},
                                                                             {"Stair", "stair"},
                                                                             {"Railing", "railing"},
                                                                             {"Footing", "slab"}});
    for (const auto& [name, icon] : byClass)
        if (part.className.starts_with(name))
            return icon;
    // In the order of Section.
    constexpr std::array<std::string_view, std::variant_size_v<Section>> bySection{
        "", "part", "part", "channel", "tee", "angle", "zed", "channel", "plate", "tube", "round", "pipe"};
    if (const Section* section = writtenFormOf(part).section; section && section->index() > 0)
        return bySection.at(section->index());
    const auto isOf = [&](const char* name) { return part.className.starts_with(name); };
    return isOf("Beam") || isOf("Column") || isOf("Member") ? "bar" : "views";
}

class ModelLister {
public:
    explicit ModelLister(const Model& model)
        : model_(model), partsOf_(model.assemblies.size()), childrenOf_(model.assemblies.size()),
          jointOf_(model.parts.size(), noIndex)
    {
        for (Index i = 0; i < model.parts.size(); ++i)
            if (model.parts[i].assembly != noIndex)
                partsOf_[model.parts[i].assembly].push_back(i);
        for (Index i = 0; i < model.assemblies.size(); ++i)
            if (model.assemblies[i].parent != noIndex)
                childrenOf_[model.assemblies[i].parent].push_back(i);
        for (Index i = 0; i < model.joints.size(); ++i)
            for (const Index fastener : model.joints[i].fasteners)
                jointOf_[fastener] = i;
    }

    Outline list() &&
    {
        addGroups();
        addStoreys();
        addRooms();
        addAnalysis();
        addAnnotations();
        return std::move(outline_);
    }

private:
    Index addFolder(const std::string& name, std::size_t count, Index parent = Outline::root)
    {
        return outline_.add(parent, {.text = name, .detail = toText(count), .icon = "folder"});
    }

    /// Calls `add` for each of the items in the natural order of their marks. Those of one mark share a row above them.
    template <typename Marked>
    void addByMark(Index parent, Indices indices, const std::vector<Marked>& items, const auto& add)
    {
        const auto keyOf = [&](Index i) -> const std::string& {
            return items[i].mark.empty() ? items[i].name : items[i].mark;
        };
        std::ranges::stable_sort(indices, isNaturallyBefore, keyOf);
        for (auto first = indices.begin(); first != indices.end();) {
            const std::string& mark = items[*first].mark;
            const auto last = mark.empty()
                                  ? first + 1
                                  : std::find_if(first, indices.end(), [&](Index i) { return items[i].mark != mark; });
            const std::string_view icon = iconOf(items[*first]);
            const Index row =
                last - first == 1
                    ? parent
                    : outline_.add(parent, {.text = mark, .detail = "× " + toText(last - first), .icon = icon});
            for (; first != last; ++first)
                add(row, *first);
        }
    }

    const std::string& labelOf(const Part& part)
    {
        const auto [entry, isNew] = classLabels_.try_emplace(part.className);
        if (isNew)
            entry->second = classLabel(part.className);
        return entry->second;
    }

    void addPart(Index parent, const Part& part)
    {
        const std::string& kind = labelOf(part);
        const std::string size = part.bolt && part.bolt->diameter > 0
                                     ? "Ø" + localText(part.bolt->diameter) +
                                           (part.bolt->length > 0 ? " × " + toText(std::round(part.bolt->length)) : "")
                                     : "";
        const Index row = outline_.add(
            parent, rowOf(part, iconOf(part), kind, part.mark, part.sectionName.empty() ? size : part.sectionName));
        for (const Feature& feature : part.features) {
            Outline::Row cut = rowOf(feature, "feature", kindLabel(kindName(feature.parameters)));
            // A cut that the file does not name is named after its kind.
            cut.text = kindLabel(cut.text);
            if (cut.detail.empty() || cut.detail == cut.text)
                cut.detail = outline_[row].text;
            outline_.add(row, std::move(cut));
        }
    }

    /// Bolts and welds go under their joints, after the other parts.
    void addParts(Index parent, const Indices& parts)
    {
        std::map<Index, Indices> joints;
        Indices plain;
        for (const Index part : parts)
            (jointOf_[part] == noIndex ? plain : joints[jointOf_[part]]).push_back(part);
        addByMark(parent, std::move(plain), model_.parts,
                  [&](Index row, Index part) { addPart(row, model_.parts[part]); });
        for (const auto& [joint, fasteners] : joints) {
            const Index row = outline_.add(parent, rowOf(model_.joints[joint], "joint", joint_));
            for (const Index fastener : fasteners)
                addPart(row, model_.parts[fastener]);
        }
    }

    void addAssembly(Index parent, Index top)
    {
        std::vector<std::pair<Index, Index>> queue{{parent, top}};
        for (std::size_t next = 0; next < queue.size(); ++next) {
            const auto [above, index] = queue[next];
            const Assembly& assembly = model_.assemblies[index];
            const Index row = outline_.add(above, rowOf(assembly, "assembly", assembly_, assembly.mark));
            addParts(row, partsOf_[index]);
            for (const Index child : childrenOf_[index])
                queue.emplace_back(row, child);
        }
    }

    void addAssemblies(Index parent, const Indices& assemblies)
    {
        addByMark(parent, assemblies, model_.assemblies, [&](Index row, Index top) { addAssembly(row, top); });
    }

    void addGroups()
    {
        Indices rows;
        for (const Group& group : model_.groups) {
            const Index parent = group.parent == noIndex ? Outline::root : rows[group.parent];
            rows.push_back(outline_.add(parent, rowOf(group, "zone", kindLabel(group.kind))));
            addAssemblies(rows.back(), group.assemblies);
            addParts(rows.back(), group.parts);
        }
    }

    bool isListed(const Item& item) const { return outline_.rowOf(item.guid) != noIndex; }

    Index storeyOf(Index assembly) const
    {
        const Index own = model_.assemblies[assembly].storey;
        return own != noIndex || partsOf_[assembly].empty() ? own : model_.parts[partsOf_[assembly].front()].storey;
    }

    /// What no zone holds. That which is in no storey either comes last, at the top level.
    void addStoreys()
    {
        struct Contents {
            Indices assemblies;
            std::map<std::string, Indices> classes;
        };
        std::map<Index, Contents> storeys;
        for (Index i = 0; i < model_.assemblies.size(); ++i)
            if (model_.assemblies[i].parent == noIndex && !isListed(model_.assemblies[i]))
                storeys[storeyOf(i)].assemblies.push_back(i);
        for (Index i = 0; i < model_.parts.size(); ++i)
            if (const Part& part = model_.parts[i]; part.assembly == noIndex && !isListed(part))
                storeys[part.storey].classes[labelOf(part)].push_back(i);
        for (const auto& [storey, contents] : storeys) {
            const Index row =
                storey == noIndex
                    ? Outline::root
                    : outline_.add(Outline::root,
                                   {.text = captionOf(model_.storeys[storey], {}, tr("Storey")),
                                    .detail = isPlaceholderText(model_.storeys[storey].name) ? "" : tr("Storey"),
                                    .icon = "storey"});
            if (!contents.assemblies.empty())
                addAssemblies(addFolder(tr("Assemblies"), contents.assemblies.size(), row), contents.assemblies);
            for (const auto& [name, parts] : contents.classes)
                addParts(addFolder(name, parts.size(), row), parts);
        }
    }

    void addRooms()
    {
        const Index folder = model_.spaces.empty() ? noIndex : addFolder(tr("Rooms"), model_.spaces.size());
        for (const Part& room : model_.spaces)
            outline_.add(folder,
                         rowOf(room, "zone", room.storey == noIndex ? tr("Room") : model_.storeys[room.storey].name));
    }

    void addAnalysis()
    {
        const Analysis& analysis = model_.analysis;
        if (analysis.nodes.empty())
            return;
        const Index members = addFolder(tr("Analysis members"), analysis.elements.size());
        for (const Element& element : analysis.elements)
            outline_.add(members, rowOf(element, "member", tr("Member"), {}, element.sectionName));
        const Index nodes = addFolder(tr("Nodes"), analysis.nodes.size());
        for (const Node& node : analysis.nodes)
            outline_.add(nodes, rowOf(node, "node", tr("Node")));
        Indices cases;
        for (const LoadCase& loadCase : analysis.loadCases)
            cases.push_back(
                outline_.add(Outline::root, {.text = loadCase.name, .detail = tr("Load case"), .icon = "folder"}));
        for (const Action& load : analysis.loads)
            if (load.group != noIndex)
                outline_.add(cases[load.group], rowOf(load, "load", tr("Load")));
    }

    void addAnnotations()
    {
        if (model_.annotations.empty())
            return;
        const std::string plain = tr("Annotation");
        const Index folder = addFolder(plain, model_.annotations.size());
        for (const Annotation& annotation : model_.annotations)
            outline_.add(folder, rowOf(annotation, "drawing", annotation.kind.empty() ? plain : annotation.kind));
    }

    const Model& model_;
    std::vector<Indices> partsOf_;
    std::vector<Indices> childrenOf_;
    Indices jointOf_;
    Outline outline_;
    std::map<std::string, std::string> classLabels_;
    std::string joint_ = tr("Joint");
    std::string assembly_ = tr("Assembly");
};

} // namespace

Outline listModel(const Model& model)
{
    return ModelLister(model).list();
}

} // namespace gusset::gui

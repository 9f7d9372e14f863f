#include "core/display/wildcards.h"
#include "core/model/edit.h"
#include "core/plugin/qt_plugin.h"
#include "core/plugin/steel_tools.h"
#include "core/steel/steelwork.h"

#include <array>
#include <map>

namespace gusset {
namespace {

constexpr Notice selected{"option.only", Severity::Note,
                          translatable("parts, bolts and welds exported, as asked: %1 of %2.")};

enum Kind : std::uint8_t { Zone, Storey, Class, Mark, Name, Section, Guid, Any };

struct Term {
    Kind kind = Any;
    std::string pattern;
};

std::optional<Kind> kindNamed(const std::string& word)
{
    using Entry = std::pair<std::string_view, Kind>;
    for (const auto& [name, kind] : {Entry{"zone", Zone},
                                     {"sequence", Zone},
                                     {"lot", Zone},
                                     {"storey", Storey},
                                     {"class", Class},
                                     {"mark", Mark},
                                     {"marks", Mark},
                                     {"assembly", Mark},
                                     {"name", Name},
                                     {"section", Section},
                                     {"guid", Guid}})
        if (word == name)
            return kind;
    return std::nullopt;
}

/// A term without a kind takes that of the term before it.
std::vector<Term> parseSelectors(const std::vector<std::string>& selectors)
{
    std::vector<Term> terms;
    for (const std::string& selector : selectors) {
        Kind kind = Any;
        for (const std::string& item : split(selector, ',')) {
            const auto colon = item.find_first_of(":=");
            const auto named =
                colon == std::string::npos ? std::nullopt : kindNamed(lowerCase(trimmed(item.substr(0, colon))));
            kind = named.value_or(kind);
            if (std::string pattern(trimmed(named ? item.substr(colon + 1) : item)); !pattern.empty())
                terms.push_back({kind, std::move(pattern)});
        }
    }
    if (terms.empty())
        throw UsageError(tr("--only needs something to look for, such as zone:North or mark:B12."));
    return terms;
}

/// For each kind, the words that a part goes by, and the parts behind each.
class Labels {
public:
    explicit Labels(const Model& model) : model_(model), members_(model.assemblies.size())
    {
        for (Index i = 0; i < model.parts.size(); ++i)
            addPart(i);
        for (std::size_t i = 0; i < model.assemblies.size(); ++i) {
            add(Mark, model.assemblies[i].mark.empty() ? model.assemblies[i].name : model.assemblies[i].mark,
                members_[i]);
            add(Name, model.assemblies[i].name, members_[i]);
            add(Guid, model.assemblies[i].guid, members_[i]);
        }
        for (const Group& group : model.groups)
            for (const Group* zone = &group; zone;
                 zone = zone->parent == noIndex ? nullptr : &model.groups[zone->parent]) {
                add(Zone, zone->name, group.parts);
                for (const Index assembly : group.assemblies)
                    add(Zone, zone->name, members_[assembly]);
            }
    }

    /// Those that the model does not have, and that Gusset's lists show.
    void addMarks(const steel::Account& account)
    {
        for (const steel::Piece& piece : account.pieces)
            add(Mark, piece.mark, piece.parts);
        for (const steel::AssemblyMark& assembly : account.assemblies)
            for (const steel::AssemblyMark::Copy& copy : assembly.copies)
                for (const std::vector<Index>* parts : {&copy.parts, &copy.fasteners})
                    add(Mark, assembly.mark, *parts);
    }

    /// Flags the parts that match, and tells whether there were any.
    bool select(const Term& term, std::vector<bool>& keep) const
    {
        bool found = false;
        const auto take = [&](const std::vector<Index>& parts) {
            for (const Index part : parts)
                keep[part] = found = true;
        };
        for (const Kind kind : {Zone, Storey, Class, Mark, Name, Section, Guid}) {
            if (term.kind != kind && term.kind != Any)
                continue;
            // A name that exists as typed is no pattern: UB610*229*101.
            if (const auto exact = parts_[kind].find(term.pattern); exact != parts_[kind].end()) {
                take(exact->second);
            } else if (kind != Guid) {
                for (const auto& [word, parts] : parts_[kind])
                    if (matches(kind, lowerCase(term.pattern), lowerCase(word)))
                        take(parts);
            }
        }
        return found;
    }

    std::string examples(Kind kind) const
    {
        std::vector<std::string> words;
        for (const auto& [word, parts] : parts_[kind == Any ? Mark : kind])
            if (words.size() < 8)
                words.push_back(word);
        return words.empty() ? tr("The model has none of this kind.")
                             : tr("The model has, for instance: %1.", join(words, ", "));
    }

private:
    static bool matches(Kind kind, const std::string& pattern, const std::string& word)
    {
        return matchesWildcards(pattern, word) || (kind == Class && matchesWildcards(pattern, "ifc" + word)) ||
               (kind == Zone && (word == "sequence " + pattern || word == "zone " + pattern));
    }

    void add(Kind kind, const std::string& word, const std::vector<Index>& parts)
    {
        if (word.empty() || parts.empty())
            return;
        std::vector<Index>& list = parts_[kind][word];
        list.insert(list.end(), parts.begin(), parts.end());
    }

    void addPart(Index index)
    {
        const Part& part = model_.parts[index];
        add(Class, part.isBolt() ? "Bolt" : part.isWeld() ? "Weld" : "", {index});
        add(Class, part.className, {index});
        add(Mark, part.mark.empty() ? part.name : part.mark, {index});
        add(Name, part.name, {index});
        add(Section, part.sectionName, {index});
        add(Guid, part.guid, {index});
        Index storey = part.storey;
        for (Index assembly = part.assembly; assembly != noIndex; assembly = model_.assemblies[assembly].parent) {
            members_[assembly].push_back(index);
            storey = storey == noIndex ? model_.assemblies[assembly].storey : storey;
        }
        if (storey != noIndex)
            add(Storey, model_.storeys[storey].name, {index});
    }

    const Model& model_;
    std::vector<std::vector<Index>> members_;
    std::array<std::map<std::string, std::vector<Index>>, Any> parts_;
};

} // namespace

class Select : public QObject, public ModelTransform {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "gusset.ModelTransform" FILE "plugin.json")
    Q_INTERFACES(gusset::ModelTransform)

public:
    std::optional<Model> apply(const Model& model, Context& context) const override
    {
        const std::vector<Term> terms = parseSelectors(context.options.list("only"));
        Labels labels(model);
        if (context.steelwork &&
            std::ranges::any_of(terms, [](const Term& term) { return term.kind == Mark || term.kind == Any; }))
            labels.addMarks(context.steelwork->accountFor(model, SteelTools(context)));
        std::vector<bool> keep(model.parts.size());
        for (const Term& term : terms)
            if (!labels.select(term, keep))
                throw UsageError(
                    gusset::tr("--only: nothing matches \"%1\". %2", term.pattern, labels.examples(term.kind)));

        Model chosen = model;
        dropSpaces(chosen);
        keepParts(chosen, keep);
        std::vector<bool> hasPart;
        for (const Element& element : chosen.analysis.elements)
            hasPart.push_back(!element.parts.empty());
        keepElements(chosen, hasPart);
        if (chosen.analysis.elements.empty())
            chosen.analysis = {};
        context.report.add(selected, {}, chosen.parts.size(), model.parts.size());
        return chosen;
    }
};

} // namespace gusset

#include "select.moc"

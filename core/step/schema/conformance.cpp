#include "core/step/schema/conformance.h"

#include "core/base/parallel.h"
#include "core/step/schema/notices.h"
#include "core/step/schema/rules.h"
#include "core/step/schema/value_check.h"

#include <algorithm>

namespace gusset::schema {

namespace {

namespace syntax = step::syntax;
using step::Entry;
using step::Index;
using step::Layout;

void checkHeader(const Index& file, Report& report)
{
    const Type string{Type::Kind::String};
    const Type strings{.kind = Type::Kind::List, .inner = &string, .size = {1}};
    const auto text = [&](Name name) { return Attribute{name, nullptr, &string}; };
    const auto texts = [&](Name name) { return Attribute{name, nullptr, &strings}; };
    const std::pair<std::string_view, std::vector<Attribute>> entries[] = {
        {"FILE_DESCRIPTION", {texts("description"), text("implementation_level")}},
        {"FILE_NAME",
         {text("name"), text("time_stamp"), texts("author"), texts("organization"), text("preprocessor_version"),
          text("originating_system"), text("authorization")}},
        {"FILE_SCHEMA", {texts("schema_identifiers")}}};

    auto statement = file.head.statements.begin();
    for (const auto& [keyword, attributes] : entries) {
        const bool isLeft = statement != file.head.statements.end();
        const Source source{0, isLeft ? statement->line : file.head.end.line};
        const std::string_view found = isLeft ? syntax::keywordAt(statement->text.c_str()) : "";
        std::vector<const char*> values;
        if (upperCase(found) == keyword)
            values = syntax::itemsOf(statement++->text.c_str() + found.size());
        if (values.size() != attributes.size()) {
            report.add(notices::header, {source}, keyword, attributes.size());
            continue;
        }
        if (hasLowerCase(found))
            report.add(notices::lowerCase, {source});
        for (std::size_t i = 0; i < values.size(); ++i)
            ValueCheck{file, report, source, keyword, attributes[i]}.run(values[i]);
    }
}

bool isProperComplex(const Layout& layout)
{
    return std::ranges::equal(
        layout.records, combinedLineage(layout.entities), [](const Layout::Record& record, const Entity* entity) {
            return record.entity == entity && record.expectedCount == entity->ownAttributes().size();
        });
}

void checkEntities(const Layout& layout, const Subject& subject, Report& report)
{
    const auto has = [&](const Entity* entity) { return layout.is(Name::of(entity->name())); };
    for (const Entity* entity : layout.entities) {
        const auto isSubtype = [&](const Entity* other) { return other != entity && other->is(*entity); };
        if (entity->isAbstract() && std::ranges::none_of(layout.entities, isSubtype))
            report.add(notices::abstractEntity, subject, entity->name());
        if (!layout.isComplex)
            continue;
        for (std::vector<const Entity*> subtypes : entity->exclusions()) {
            std::erase_if(subtypes, std::not_fn(has));
            if (subtypes.size() > 1)
                report.add(notices::exclusiveSubtypes, subject, subtypes[0]->name(), subtypes[1]->name());
        }
    }
}

/// The findings that all instances of a layout share.
void checkForm(const Layout& layout, const Subject& subject, Report& report)
{
    if (std::ranges::any_of(layout.records, hasLowerCase, &Layout::Record::keyword))
        report.add(notices::lowerCase, subject);
    bool isKnown = true;
    for (const Layout::Record& record : layout.records) {
        if (!record.entity) {
            report.add(notices::unknownEntity, subject, upperCase(record.keyword), layout.index->dictionary->name());
            isKnown = false;
        }
    }
    if (isKnown && layout.isComplex && !isProperComplex(layout))
        report.add(notices::complexForm, subject, layout.typeName);
    checkEntities(layout, subject, report);
}

/// An inverse attribute that limits its count.
struct Cardinality {
    Name owner;
    const Inverse* inverse;
};

std::vector<Cardinality> cardinalitiesOf(const Dictionary& dictionary)
{
    std::vector<Cardinality> all;
    for (const Entity& entity : dictionary.entities())
        for (const Inverse& inverse : entity.ownInverses())
            if (inverse.count.least > 0 || inverse.count.most != Bounds::open)
                all.push_back({Name::of(entity.name()), &inverse});
    return all;
}

/// What is to be checked in each instance of a layout. Cardinalities go by their index.
struct Plan {
    struct Place {
        const step::Slot* slot;
        bool isDerived;
        /// False where its record has the wrong number of values, so that they may be out of step.
        bool isChecked;
        /// Those that its references count towards.
        std::vector<std::size_t> counted;
    };
    bool hasFaultyForm = false;
    std::vector<Place> places;
    std::vector<Rule> rules;
    std::vector<std::size_t> cardinalities;
};

Plan planFor(const Layout& layout, const std::vector<Cardinality>& cardinalities)
{
    Report trial;
    checkForm(layout, {}, trial);
    Plan plan{!trial.entries().empty(), {}, rulesFor(layout)};
    for (const step::Slot& slot : layout.slots) {
        if (!slot.isPresent)
            continue;
        const auto derives = [&](const Entity* entity) { return entity->derives(*slot.attribute); };
        const Layout::Record& record = layout.records[slot.record];
        plan.places.push_back(
            {&slot, std::ranges::any_of(layout.entities, derives), record.valueCount == record.expectedCount});
    }
    for (std::size_t i = 0; i < cardinalities.size(); ++i) {
        if (layout.is(cardinalities[i].owner))
            plan.cardinalities.push_back(i);
        const Inverse& inverse = *cardinalities[i].inverse;
        if (!layout.is(Name::of(inverse.entity->name())))
            continue;
        for (Plan::Place& place : plan.places)
            if (place.slot->attribute == inverse.entity->find(inverse.attribute))
                place.counted.push_back(i);
    }
    return plan;
}

bool isWellFormedGuid(std::string_view literal)
{
    constexpr std::string_view letters = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
    return literal.size() == 24 && literal[1] >= '0' && literal[1] <= '3' &&
           literal.find_first_not_of(letters, 1) == 23;
}

class Checker {
public:
    explicit Checker(const step::File& file)
        : file_(file), index_(file.index()), cardinalities_(cardinalitiesOf(file.dictionary()))
    {
        for (const Layout& layout : index_.table.layouts)
            plans_.push_back(layout.members.empty() ? Plan() : planFor(layout, cardinalities_));
    }

    void run(Report& report, unsigned threads, const Progress& progress) const
    {
        constexpr std::size_t blockSize = 4096;
        std::vector<Findings> blocks((file_.size() + blockSize - 1) / blockSize);
        std::atomic<std::size_t> done = 0;
        parallelFor(blocks.size(), threads, [&](std::size_t block) {
            for (std::size_t i = block * blockSize; i < std::min(file_.size(), (block + 1) * blockSize); ++i)
                checkInstance(i, blocks[block]);
            progress.advance(++done, blocks.size());
        });
        Findings all;
        for (const Findings& block : blocks) {
            report.append(block.report);
            all.links.insert(all.links.end(), block.links.begin(), block.links.end());
            all.guids.insert(all.guids.end(), block.guids.begin(), block.guids.end());
        }
        checkCardinalities(all.links, report);
        checkGuidsDiffer(all.guids, report);
    }

private:
    /// The index of an instance that is referred to, and that of a cardinality which counts the reference.
    using Link = std::pair<std::size_t, std::size_t>;
    using GuidUse = std::pair<std::string_view, const Entry*>;

    struct Findings {
        Report report;
        std::vector<Link> links;
        std::vector<GuidUse> guids;
    };

    void checkInstance(std::size_t index, Findings& findings) const
    {
        const Entry& entry = index_.entries[index];
        const Plan& plan = plans_[entry.layout->number];
        if (entry.id == 0)
            findings.report.add(notices::idZero, {entry.source()});
        if (plan.hasFaultyForm)
            checkForm(*entry.layout, {entry.source()}, findings.report);
        if (index != entry.layout->members.front())
            step::reportValueCounts(entry, findings.report);
        for (const Plan::Place& place : plan.places)
            checkPlace(entry, place, findings);
        for (const Rule& rule : plan.rules) {
            try {
                rule(file_.at(index), findings.report);
            } catch (const BadData&) {
                // The value that stopped the rule has its own finding.
            }
        }
    }

    void checkPlace(const Entry& entry, const Plan::Place& place, Findings& findings) const
    {
        const char* value = entry.layout->locate(entry, *place.slot);
        const Attribute& attribute = *place.slot->attribute;
        if (attribute.name == Name("GlobalId") && *value == '\'') {
            if (isWellFormedGuid(syntax::spelling(value)))
                findings.guids.emplace_back(syntax::spelling(value), &entry);
            else
                findings.report.add(notices::malformedGuid, {entry.source()});
        } else if (place.isChecked) {
            ValueCheck{index_, findings.report, entry.source(), entry.layout->typeName, attribute}.run(value,
                                                                                                       place.isDerived);
        }
        if (!place.counted.empty())
            addLinks(value, place.counted, findings.links);
    }

    void addLinks(const char* value, const std::vector<std::size_t>& counted, std::vector<Link>& links) const
    {
        std::vector<std::uint64_t> ids;
        syntax::collectReferences(syntax::spelling(value), ids);
        std::sort(ids.begin(), ids.end());
        ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
        for (const std::uint64_t id : ids)
            if (const Entry* target = index_.find(id))
                for (const std::size_t cardinality : counted)
                    if (target->layout->is(cardinalities_[cardinality].owner))
                        links.emplace_back(index_.indexOf(*target), cardinality);
    }

    void checkCardinalities(std::vector<Link>& links, Report& report) const
    {
        std::sort(links.begin(), links.end());
        auto next = links.begin();
        for (const Entry& entry : index_.entries) {
            for (const std::size_t cardinality : plans_[entry.layout->number].cardinalities) {
                std::size_t count = 0;
                for (; next != links.end() && *next == Link(index_.indexOf(entry), cardinality); ++next)
                    ++count;
                const Inverse& inverse = *cardinalities_[cardinality].inverse;
                if (!inverse.count.hold(count))
                    report.add(notices::inverse, {entry.source()}, entry.layout->typeName + "." + toText(inverse.name),
                               describe(inverse.count), inverse.entity->name(), inverse.attribute.text());
            }
        }
    }

    static void checkGuidsDiffer(std::vector<GuidUse>& guids, Report& report)
    {
        std::sort(guids.begin(), guids.end());
        for (std::size_t i = 1; i < guids.size(); ++i)
            if (guids[i].first == guids[i - 1].first)
                report.add(notices::duplicateGuid, {guids[i].second->source(), toText(guids[i].first)});
    }

    const step::File& file_;
    const Index& index_;
    std::vector<Cardinality> cardinalities_;
    /// By Layout::number.
    std::vector<Plan> plans_;
};

} // namespace

void checkConformance(const step::File& file, Report& report, unsigned threads, const Progress& progress)
{
    checkHeader(file.index(), report);
    Checker(file).run(report, threads, progress);
    checkGlobalRules(file, report);
}

} // namespace gusset::schema

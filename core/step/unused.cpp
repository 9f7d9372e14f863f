#include "core/step/unused.h"

#include "core/step/meaning.h"
#include "core/step/strings.h"

#include <algorithm>
#include <array>
#include <map>
#include <tuple>
#include <unordered_set>

namespace gusset::step {
namespace {

using ByMatter = std::array<Notice, 4>;

constexpr ByMatter forEachMatter(const Notice& notice)
{
    // In the order of Matter.
    constexpr std::array advice{
        translatable("This may bear on the steel. Look it up in the source before you fabricate."),
        translatable("No part is changed by that. If the receiver needs it, pass on the source too, or its workbook "
                     "from --table entities."),
        translatable("No part is changed by that. Enter it again in the program that is to analyse the model."),
        translatable("No part is changed by that. Take it from the source's own drawings.")};
    ByMatter variants{};
    for (std::size_t i = 0; i < variants.size(); ++i)
        variants[i] = {notice.code, notice.severity,    notice.message,
                       advice[i],   Topic::UnreadCount, static_cast<Matter>(i)};
    return variants;
}

// The arguments are the entity, the count and the user's word for it; then the attribute, its words and an example.
constexpr ByMatter instanceNoted =
    forEachMatter({"instance.unread", Severity::Note, translatable("%3 are not read (%1, %2 in all).")});
constexpr ByMatter instanceLost =
    forEachMatter({"instance.unread", Severity::Lost, translatable("%3 are not carried over (%1, %2 in all).")});
constexpr ByMatter attributeNoted = forEachMatter(
    {"attribute.unread", Severity::Note, translatable("%3: \"%5\" is not read. Here it is %6 (%1.%4, %2 in all).")});
constexpr ByMatter attributeLost =
    forEachMatter({"attribute.unread", Severity::Lost,
                   translatable("%3: \"%5\" is not carried over. Here it is %6 (%1.%4, %2 in all).")});

const Notice& noticeFor(const ByMatter& variants, Matter matter)
{
    return variants.at(static_cast<std::size_t>(matter));
}

bool saysSomething(const char* value, const Meaning::Watched& watched)
{
    value = syntax::untyped(value);
    if (*value == '$' || *value == '*' || *value == ')')
        return false;
    if (*value == '(')
        return std::ranges::any_of(syntax::itemsOf(value), [&](auto item) { return saysSomething(item, watched); });
    const std::string_view text = syntax::spelling(value);
    if (text == "#0" || text.find_first_not_of("' ") == text.npos)
        return false;
    const auto isIt = [&](std::string_view blank) {
        return syntax::isDigit(blank.front()) ? parseNumber(blank) == syntax::numberAt(value) : blank == text;
    };
    return std::ranges::none_of(watched.blanks, isIt);
}

std::string shortened(std::string text)
{
    constexpr std::size_t longest = 60;
    std::ranges::replace_if(
        text, [](unsigned char c) { return c < ' '; }, ' ');
    if (text.size() <= longest)
        return text;
    std::size_t end = longest;
    while (end > 0 && (static_cast<unsigned char>(text[end]) & 0xC0) == 0x80)
        --end;
    return text.substr(0, end) + "…";
}

class Leftovers {
public:
    Leftovers(const Index& file, const Vocabulary& vocabulary)
        : file_(file), meanings_(meaningsIn(file, vocabulary)), isSpokenFor_(file.entries.size())
    {
    }

    const Meaning& meaningOf(const Entry& entry) const { return meanings_[entry.layout->number]; }

    /// The fault of an item is in the report, and speaks for the resources that were left half read for it.
    void noteFault(const Entry& item)
    {
        if (!faulty_.insert(&item).second)
            return;
        for (std::vector<const Entry*> pending = targetsOf(item); !pending.empty();) {
            const Entry& entry = *pending.back();
            pending.pop_back();
            if (meaningOf(entry).kind.role == Role::Resource && !(useOf(entry) & Index::readDeeply)) {
                file_.markRead(file_.indexOf(entry), Index::readDeeply);
                std::ranges::copy(targetsOf(entry), std::back_inserter(pending));
            }
        }
    }

    void report(Report& report)
    {
        findValues();
        findInstances();
        std::vector<const Tally*> tallies;
        for (const auto& [key, tally] : tallies_)
            tallies.push_back(&tally);
        const auto rank = [](const Tally* tally) {
            return std::tuple(tally->matter == Matter::Data, tally->matter, tally->attribute != nullptr,
                              tally->first->id);
        };
        std::ranges::stable_sort(tallies, {}, rank);
        for (const Tally* tally : tallies)
            tell(*tally, report);
    }

private:
    using Role = Kind::Role;

    /// Of one entity, or of one attribute in one kind.
    struct Tally {
        const Entry* first = nullptr;
        const Meaning::Watched* attribute = nullptr;
        Matter matter = Matter::Parts;
        std::size_t count = 0;
    };

    Index::Use useOf(const Entry& entry) const { return file_.useOf(file_.indexOf(entry)); }

    std::vector<const Entry*> targetsIn(std::string_view text) const
    {
        std::vector<std::uint64_t> ids;
        syntax::collectReferences(text, ids);
        std::vector<const Entry*> targets;
        for (const std::uint64_t id : ids)
            if (const Entry* target = file_.find(id))
                targets.push_back(target);
        return targets;
    }

    std::vector<const Entry*> targetsOf(const Entry& entry) const { return targetsIn(syntax::recordsAt(entry.body)); }

    /// Whether one of the things that it refers to is read, or is not.
    bool refersToThing(const Entry& entry, bool isRead) const
    {
        return std::ranges::any_of(targetsOf(entry), [&](const Entry* target) {
            return meaningOf(*target).kind.role == Role::Thing && (useOf(*target) != 0) == isRead;
        });
    }

    template <typename Visit>
    void forEachMeaningful(const Visit& visit) const
    {
        for (const Layout& layout : file_.table.layouts)
            if (const Meaning& meaning = meanings_[layout.number]; meaning.kind.role != Role::Bookkeeping)
                for (const std::uint32_t member : layout.members)
                    visit(file_.entries[member], file_.useOf(member), meaning);
    }

    void count(const Entry& entry, const Meaning::Watched* attribute)
    {
        const Kind& kind = meaningOf(entry).kind;
        const Matter matter = attribute ? attribute->matter : kind.matter;
        Tally& tally = tallies_[{attribute && kind.words ? std::string_view(kind.words) : entry.layout->typeName,
                                 attribute ? attribute->slot->attribute->name.text() : "", matter}];
        if (!tally.first || entry.id < tally.first->id)
            tally = {&entry, attribute, matter, tally.count};
        ++tally.count;
    }

    /// What hangs on something that is reported is not listed beside it; but no part hides behind a lesser matter.
    void speakFor(std::vector<const Entry*> pending, Matter matter, const Entry& speaker)
    {
        while (!pending.empty()) {
            const Entry& entry = *pending.back();
            pending.pop_back();
            const Kind& kind = meaningOf(entry).kind;
            const bool isGraver = kind.role == Role::Thing && kind.matter == Matter::Parts && matter != Matter::Parts;
            if (&entry == &speaker || useOf(entry) != 0 || isGraver || isSpokenFor_[file_.indexOf(entry)])
                continue;
            isSpokenFor_[file_.indexOf(entry)] = true;
            std::ranges::copy(targetsOf(entry), std::back_inserter(pending));
        }
    }

    /// An item that was given up may share its section or its assembly with one that was not.
    bool isStillInUse(const Entry& shared)
    {
        if (stillInUse_.empty()) {
            stillInUse_.resize(file_.entries.size());
            std::vector<const Entry*> pending;
            forEachMeaningful([&](const Entry& entry, Index::Use use, const Meaning& meaning) {
                if (use != 0 && !(use & Index::readDeeply) && meaning.kind.role == Role::Thing &&
                    !faulty_.contains(&entry))
                    pending.push_back(&entry);
            });
            while (!pending.empty()) {
                const std::vector<const Entry*> targets = targetsOf(*pending.back());
                pending.pop_back();
                for (const Entry* target : targets)
                    if ((useOf(*target) & (Index::readDeeply | Index::setAside)) == Index::readDeeply &&
                        !stillInUse_[file_.indexOf(*target)]) {
                        stillInUse_[file_.indexOf(*target)] = true;
                        pending.push_back(target);
                    }
            }
        }
        return stillInUse_[file_.indexOf(shared)];
    }

    /// Exporters often write one text into two attributes.
    static bool repeatsUsedText(const Entry& entry, Index::Use use, const char* value)
    {
        return *value == '\'' && std::ranges::any_of(entry.layout->slots, [&](const Slot& slot) {
            return (use & slot.mark) && syntax::spelling(entry.layout->locate(entry, slot)) == syntax::spelling(value);
        });
    }

    void findValues()
    {
        forEachMeaningful([&](const Entry& entry, Index::Use use, const Meaning& meaning) {
            const bool isDeep = use & Index::readDeeply;
            const bool isLookedAt = use >= Index::firstMark || use == Index::read;
            if (!isLookedAt || (use & Index::setAside) || !(meaning.marks & ~use))
                return;
            for (const Meaning::Watched& watched : meaning.attributes) {
                if (use & watched.slot->mark)
                    continue;
                const char* value = entry.layout->locate(entry, *watched.slot);
                if (*value == '#' && faulty_.contains(&entry))
                    continue;
                if (saysSomething(value, watched) && !repeatsUsedText(entry, use, value) &&
                    (!isDeep || isStillInUse(entry))) {
                    count(entry, &watched);
                    speakFor(targetsIn(syntax::spelling(value)), watched.matter, entry);
                }
            }
        });
    }

    /// The resources that are not read, though a reader has asked for an attribute that refers to them.
    std::vector<const Entry*> passedOver() const
    {
        std::vector<const Entry*> resources;
        std::vector<std::uint64_t> ids;
        forEachMeaningful([&](const Entry& entry, Index::Use use, const Meaning& meaning) {
            if (!(use & meaning.marks) || (use & Index::readDeeply))
                return;
            ids.clear();
            for (const Meaning::Watched& watched : meaning.attributes)
                if (use & watched.slot->mark)
                    syntax::collectReferences(syntax::spelling(entry.layout->locate(entry, *watched.slot)), ids);
            std::optional<bool> isAttached;
            for (const std::uint64_t id : ids) {
                const Entry* target = file_.find(id);
                if (!target || useOf(*target) != 0 || meaningOf(*target).kind.role != Role::Resource)
                    continue;
                if (!isAttached)
                    isAttached = meaning.kind.role != Role::Link || refersToThing(entry, true);
                if (*isAttached)
                    resources.push_back(target);
            }
        });
        return resources;
    }

    void findInstances()
    {
        std::vector<const Entry*> unread;
        bool hasIdleResource = false;
        forEachMeaningful([&](const Entry& entry, Index::Use use, const Meaning& meaning) {
            if (use != 0)
                return;
            if (meaning.kind.role == Role::Resource)
                hasIdleResource = true;
            else if (meaning.kind.role == Role::Thing || !refersToThing(entry, false))
                unread.push_back(&entry);
        });
        if (hasIdleResource)
            std::ranges::copy(passedOver(), std::back_inserter(unread));
        std::ranges::sort(unread);
        unread.erase(std::unique(unread.begin(), unread.end()), unread.end());
        for (const Entry* entry : unread)
            if (!isSpokenFor_[file_.indexOf(*entry)])
                speakFor(targetsOf(*entry), meaningOf(*entry).kind.matter, *entry);
        for (const Entry* entry : unread)
            if (!isSpokenFor_[file_.indexOf(*entry)])
                count(*entry, nullptr);
    }

    /// A reference is shown by the first plain value of its instance, such as a name or a length.
    std::string exampleOf(const char* value, bool followsReferences = true) const
    {
        value = syntax::untyped(value);
        if (*value == '\'')
            return '"' + shortened(decodeString(value)) + '"';
        if (const std::optional<double> number = syntax::numberAt(value))
            return toText(*number);
        if (*value == '.') {
            const std::string_view item = syntax::itemAt(value);
            return item == "T" ? tr("true") : item == "F" ? tr("false") : '"' + spelledOut(item) + '"';
        }
        if (*value == '(') {
            constexpr std::size_t mostShown = 3;
            std::vector<std::string> items;
            for (const char* item : syntax::itemsOf(value))
                if (items.size() <= mostShown)
                    items.push_back(items.size() < mostShown ? exampleOf(item, followsReferences) : "…");
            return join(items, ", ");
        }
        std::string text = shortened(std::string(syntax::spelling(value)));
        if (const Entry* target = *value == '#' && followsReferences ? file_.find(syntax::idAt(value)) : nullptr)
            for (const Meaning::Watched& watched : meaningOf(*target).attributes)
                if (const char* first = target->layout->locate(*target, *watched.slot);
                    *first != '#' && *first != '.' && saysSomething(first, watched))
                    return exampleOf(first, false) + " [" + text + "]";
        return text;
    }

    void tell(const Tally& tally, Report& report) const
    {
        const Entry& entry = *tally.first;
        const std::string& type = entry.layout->typeName;
        const char* known = meaningOf(entry).kind.words;
        const std::string words = known ? tr(known) : tr("items of the kind \"%1\"", spelledOut(type));
        if (!tally.attribute)
            return report.add(noticeFor(tally.matter == Matter::Data ? instanceNoted : instanceLost, tally.matter),
                              {entry.source()}, type, tally.count, words);
        const Slot& slot = *tally.attribute->slot;
        const std::string_view name = slot.attribute->name.text();
        report.add(noticeFor(tally.matter == Matter::Parts ? attributeLost : attributeNoted, tally.matter),
                   {entry.source()}, entry.layout->isComplex ? slot.attribute->owner->name() : type, tally.count, words,
                   name, spelledOut(name), exampleOf(entry.layout->locate(entry, slot)));
    }

    const Index& file_;
    std::vector<Meaning> meanings_;
    std::vector<bool> isSpokenFor_;
    std::vector<bool> stillInUse_;
    std::unordered_set<const Entry*> faulty_;
    std::map<std::tuple<std::string_view, std::string_view, Matter>, Tally> tallies_;
};

} // namespace

void reportUnused(const File& file, const Vocabulary& vocabulary, Report& report)
{
    Leftovers leftovers(file.index(), vocabulary);
    Report whole;
    for (ReportEntry entry : report.entries()) {
        if (const Entry* subject = file.index().find(entry.subject.source.instance)) {
            if (entry.notice->severity == Severity::Lost)
                leftovers.noteFault(*subject);
            for (const Notice& fault : vocabulary.faults)
                if (fault.matter == leftovers.meaningOf(*subject).kind.matter &&
                    std::string_view(fault.code) == entry.notice->code)
                    entry.notice = &fault;
        }
        whole.append(std::move(entry));
    }
    leftovers.report(whole);
    report = std::move(whole);
}

const Notice& asLoss(const Notice& notice)
{
    if (&notice == &noticeFor(instanceNoted, notice.matter))
        return noticeFor(instanceLost, notice.matter);
    return &notice == &noticeFor(attributeNoted, notice.matter) ? noticeFor(attributeLost, notice.matter) : notice;
}

} // namespace gusset::step

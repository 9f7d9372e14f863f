// The proof of a translation.
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/compare/analysis.h"
#include "core/compare/derived_holes.h"
#include "core/compare/kernels.h"
#include "core/compare/kinds.h"
#include "core/compare/ledger.h"
#include "core/compare/pairing.h"
#include "core/compare/parts.h"
#include "core/geometry/kernel.h"
#include "core/steel/bolts/groups.h"
#include "core/steel/cutting/holes.h"

#include <unordered_map>

namespace gusset {
namespace {

using ProofKind = Finding::Kind;

/// A bolt group that is taken apart leaves no GUID behind, but its bolts come from its instance.
std::vector<Index> survivorsOf(const Model& from, const Model& to, ProofKind kind)
{
    std::vector<Index> survivors = pairedByGuid(from, to, kind);
    if (kind != ProofKind::Part || std::ranges::count(survivors, noIndex) == 0)
        return survivors;
    std::unordered_map<std::uint64_t, Index> bolts;
    for (Index i = 0; i < to.parts.size(); ++i)
        if (to.parts[i].isBolt() && to.parts[i].source.instance != 0)
            bolts.try_emplace(to.parts[i].source.instance, i);
    for (Index i = 0; i < survivors.size(); ++i)
        if (const Part& part = from.parts[i]; survivors[i] == noIndex && part.isBolt() && isFromIfc(part))
            if (const auto found = bolts.find(part.source.instance); found != bolts.end())
                survivors[i] = found->second;
    return survivors;
}

bool holds(const std::vector<Feature>& features, const Feature& feature)
{
    return std::ranges::find(features, feature.guid, &Feature::guid) != features.end();
}

/// Where the things of one kind in the source are at each later step.
struct Fates {
    Fates(const TranslationSteps& steps, ProofKind kind)
        : whole(survivorsOf(steps.source, steps.whole, kind)), asked(survivorsOf(steps.source, steps.asked, kind)),
          intended(survivorsOf(steps.source, steps.intended, kind))
    {
    }

    bool isFilteredOut(Index i) const { return whole[i] != noIndex && asked[i] == noIndex; }

    std::vector<Index> whole;
    std::vector<Index> asked;
    std::vector<Index> intended;
};

/// Takes from the later steps only which of the permitted changes to a solid were asked for, and makes them itself. So
/// a fault in those steps shows as well.
class Proof {
public:
    Proof(const TranslationSteps& steps, Kernel& kernel, const CompareSettings& settings)
        : steps_(steps), source_(steps.source), intended_(steps.intended), kernel_(kernel), settings_(settings),
          isMoved_(intended_.sitePlacement != source_.sitePlacement),
          move_(isMoved_ ? intended_.sitePlacement * source_.sitePlacement.inverse() : Transform{})
    {
    }

    std::vector<Finding> ofParts(const Progress& progress) const
    {
        const Fates fates(steps_, ProofKind::Part);
        ComparedParts expected{source_};
        std::vector<Finding> leftOut;
        for (Index i = 0; i < source_.parts.size(); ++i) {
            if (fates.intended[i] != noIndex)
                expected.list.push_back({i});
            else
                leftOut.push_back(ofLeftOutPart(i, fates));
        }
        const std::vector<DerivedHoles> derived = derivedHolesOf(source_, intended_, fates.intended, move_, kernel_);
        std::vector<std::vector<std::string>> changes(expected.list.size());
        parallelFor(changes.size(), settings_.threads, [&](std::size_t i) {
            expected.list[i].geometry = asAsked(expected.list[i].index, fates, derived, changes[i]);
        });

        const ComparedParts written = comparedPartsOf(steps_.written, settings_.threads);
        const bool checksKernels = kernel_.settings().isOpenCascadeOnly;
        std::vector<Finding> findings = compareParts(expected, written, attributes_, kernel_, settings_,
                                                     progress.share(0, checksKernels ? 0.9 : 1));
        for (std::size_t i = 0; i < changes.size(); ++i)
            noteChanges(changes[i], findings[i]);
        if (checksKernels)
            holdMesherToKernel(expected, written, kernel_, settings_, progress.share(0.9, 1), findings);
        std::ranges::move(leftOut, std::back_inserter(findings));
        return findings;
    }

    void addAnalysis(ProofKind kind, const Progress& progress, Ledger& ledger) const
    {
        const Fates fates(steps_, kind);
        std::vector<Fact> facts = factsOf(source_, kind, settings_.tolerance, move_);
        const std::vector<Fact> intended = factsOf(intended_, kind, settings_.tolerance);
        std::vector<std::vector<std::string>> omissions;
        std::vector<Fact> expected;
        std::vector<Index> indices;
        for (Index i = 0; i < facts.size(); ++i) {
            if (fates.intended[i] == noIndex) {
                noteLeftOut(fates, ledger.add({.kind = kind, .left = i, .name = facts[i].name}));
                continue;
            }
            omissions.push_back(adoptOmissions(facts[i], intended[fates.intended[i]]));
            expected.push_back(std::move(facts[i]));
            indices.push_back(i);
        }

        std::vector<Finding> findings = compareFacts(kind, expected, factsOf(steps_.written, kind, settings_.tolerance),
                                                     attributes_, settings_, progress);
        for (std::size_t i = 0; i < indices.size(); ++i) {
            findings[i].left = indices[i];
            noteChanges({}, findings[i]);
            for (const std::string& phrase : omissions[i])
                findings[i].note(Verdict::NotHeld, "value", phrase);
            if (!omissions[i].empty())
                findings[i].note(Verdict::NotHeld, {}, notHeld());
        }
        for (Finding& finding : findings)
            ledger.add(std::move(finding));
    }

    /// Holds the output to what the mapping meant to write, and that to what was asked for.
    void addRecords(const Progress& progress, Ledger& ledger) const
    {
        const Partners found = ledger.partners(source_);
        for (std::size_t number = static_cast<std::size_t>(ProofKind::Assembly); number + 1 < kindCount; ++number) {
            const auto kind = static_cast<ProofKind>(number);
            const Fates fates(steps_, kind);
            for (Index i = 0; i < fates.intended.size(); ++i) {
                Finding& finding = ledger.add({.kind = kind, .left = i, .name = labelOf(source_, kind, i)});
                if (fates.intended[i] == noIndex)
                    noteLeftOut(fates, finding);
            }
        }
        addDifferences(intended_, steps_.written, &found, progress, ledger);
        if (&steps_.asked != &intended_)
            addDifferences(steps_.asked, intended_, nullptr, progress, ledger);
    }

private:
    std::string notHeld() const
    {
        const std::string& other = intended_.omissions.heldBy;
        return other.empty() ? tr("this schema cannot hold it") : tr("this schema cannot hold it; %1 can", other);
    }

    Finding ofLeftOutPart(Index index, const Fates& fates) const
    {
        const Part& part = source_.parts[index];
        Finding finding = findingFor(part);
        finding.left = index;
        if (fates.isFilteredOut(index) || (part.substance.nature != Nature::Other && !bolts::isHoleOnly(part)))
            noteLeftOut(fates, finding);
        else if (bolts::isHoleOnly(part) && fates.whole[index] == noIndex)
            finding.note(Verdict::Equal, {}, tr("it is only holes, which are now cut into its parts"));
        else if (bolts::isHoleOnly(part))
            finding.note(Verdict::NotHeld, {},
                         tr("it is only holes, which this schema cannot hold unless --drill cuts them"));
        else if (part.substance.isStated)
            finding.note(Verdict::NotSteel, {}, tr("not steel"));
        else
            finding.note(Verdict::Missing, {}, tr("it is only guessed not to be steel, and is left out"));
        return finding;
    }

    /// Such a zone cannot have gone with its members.
    bool isEmptyZone(Index index) const
    {
        const Group& zone = source_.groups[index];
        return zone.parts.empty() && zone.assemblies.empty() && zone.spaces.empty() &&
               std::ranges::count(source_.groups, index, &Group::parent) == 0;
    }

    void noteLeftOut(const Fates& fates, Finding& finding) const
    {
        const ProofKind kind = finding.kind;
        // These go with the last of their parts, or hold no steel.
        const bool isIdle = (kind >= ProofKind::Assembly && kind <= ProofKind::Zone) ||
                            (kind >= ProofKind::Space && kind <= ProofKind::Annotation);
        if (fates.isFilteredOut(finding.left) || (isIdle && fates.whole[finding.left] == noIndex))
            finding.note(Verdict::AsAsked, {}, tr("left out"));
        else if (fates.asked[finding.left] == noIndex)
            attributes_.noteMissing(finding);
        else if (isIdle && !(kind == ProofKind::Zone && isEmptyZone(finding.left)))
            finding.note(Verdict::NotSteel, {}, tr("not steel"));
        else
            finding.note(Verdict::NotHeld, {}, notHeld());
    }

    /// `found` has the partners in the output of the source's things; null where `to` is no output.
    void addDifferences(const Model& from, const Model& to, const Partners* found, const Progress& progress,
                        Ledger& ledger) const
    {
        Partners origins;
        Partners partners;
        for (std::size_t number = 0; number < kindCount; ++number) {
            const auto kind = static_cast<ProofKind>(number);
            if (kind == ProofKind::Bolt || kind == ProofKind::Weld || kind == ProofKind::Room ||
                kind == ProofKind::Opening)
                continue;
            origins[kind] = survivorsOf(from, source_, kind);
            // compareRecords() pairs these itself.
            if (kind >= ProofKind::Assembly)
                continue;
            partners[kind] = pairedByGuid(from, to, kind);
            for (Index i = 0; found && i < partners[kind].size(); ++i)
                if (partners[kind][i] == noIndex && origins[kind][i] < (*found)[kind].size())
                    partners[kind][i] = (*found)[kind][origins[kind][i]];
        }
        const ModelPair models{
            from, to, attributes_, settings_.tolerance, false, found || from.sitePlacement == to.sitePlacement};
        for (Record& record : compareRecords(models, std::move(partners), kernel_, settings_.threads, progress)) {
            if (record.left == noIndex || (!found && record.right == noIndex))
                continue;
            const Index origin = origins[record.kind][record.left];
            Finding* finding = ledger.find(record.kind, origin);
            if (!finding && (record.right == noIndex || !record.differences.empty()))
                finding =
                    &ledger.add({.kind = record.kind, .left = origin, .name = labelOf(from, record.kind, record.left)});
            if (finding && found)
                noteWritten(record, *finding);
            else if (finding && !record.differences.empty())
                noteOmitted(record, *finding);
        }
    }

    void noteWritten(Record& record, Finding& finding) const
    {
        if (record.kind >= ProofKind::Assembly)
            finding.right = record.right;
        if (intended_.omissions.assemblies) {
            std::erase_if(record.differences,
                          [](const Difference& one) { return one.word == "assembly" || one.word == "main-part"; });
            if (record.kind == ProofKind::Assembly && record.right == noIndex)
                return finding.note(Verdict::AsAsked, {}, tr("left out"));
        }
        if (record.right == noIndex)
            attributes_.noteMissing(finding);
        noteAll(record.differences, Verdict::Changed, finding);
    }

    void noteOmitted(const Record& record, Finding& finding) const
    {
        const std::size_t before = finding.detail.size();
        noteAll(record.differences, Verdict::NotHeld, finding);
        if (finding.detail.size() > before)
            finding.note(Verdict::NotHeld, {}, notHeld());
    }

    void noteChanges(const std::vector<std::string>& changes, Finding& finding) const
    {
        if (!finding.holds())
            return;
        for (const std::string& change : changes)
            finding.note(Verdict::AsAsked, "shape", change);
        if (isMoved_)
            finding.note(Verdict::AsAsked, "position", movedPhrase_);
    }

    Placed asAsked(Index index, const Fates& fates, const std::vector<DerivedHoles>& derived,
                   std::vector<std::string>& changes) const
    {
        const Part& part = source_.parts[index];
        const Part& intended = intended_.parts[fates.intended[index]];
        if (&part == &intended)
            return geometryOf(part);
        const Part& whole = steps_.whole.parts.at(fates.whole[index]);
        const bool isShank =
            whole.bolt && whole.bolt->shank && intended.body == whole.bolt->shank && intended.body != whole.body;
        const bool mayDrop = intended_.omissions.holes || intended_.omissions.cutouts;
        const auto isDropped = [&](const Feature& feature) { return mayDrop && !holds(intended.features, feature); };
        if (!isShank && std::ranges::none_of(whole.features, isDropped)) {
            const auto& [tools, count] = derived[index];
            if (count > 0)
                changes.push_back(tr("holes drilled for its bolts: %1", count));
            return {subtract(geometryOf(part).shape, tools), move_ * part.placement};
        }
        // Holes that only recognition has found can be left out only of the part as it describes it.
        Part expected = whole;
        if (isShank) {
            expected.body = whole.bolt->shank;
            changes.push_back(tr("drawn as its shank"));
        }
        if (const std::size_t dropped = std::erase_if(expected.features, isDropped))
            changes.push_back(tr("holes or cutouts left out: %1", dropped));
        return {geometryOf(expected).shape,
                intended_.sitePlacement * steps_.whole.sitePlacement.inverse() * whole.placement};
    }

    const TranslationSteps& steps_;
    const Model& source_;
    const Model& intended_;
    Kernel& kernel_;
    CompareSettings settings_;
    bool isMoved_;
    Transform move_;
    std::string movedPhrase_ = tr("placed on the site");
    AttributeCheck attributes_{Strictness::Proof};
};

} // namespace

Comparison proveTranslation(const TranslationSteps& steps, Kernel& kernel, const CompareSettings& settings,
                            const Progress& progress)
{
    const Proof proof(steps, kernel, settings);
    const Progress rest = progress.share(partsShare, partsShare);
    Ledger ledger(proof.ofParts(progress.share(0, partsShare)));
    for (const Finding::Kind kind : analysisKinds)
        proof.addAnalysis(kind, rest, ledger);
    proof.addRecords(rest, ledger);
    const Model& source = steps.source;
    if (source.parts.empty() && source.lostParts.empty() && source.analysis.nodes.empty() && source.spaces.empty() &&
        source.annotations.empty() && source.facilities.empty() && source.grids.empty() && !source.terrain)
        ledger.add({.kind = ProofKind::Project, .left = 0, .right = 0, .name = source.project.name})
            .note(Verdict::Unproven, {}, tr("it holds no parts, and nothing else that has a shape"));
    progress.advance(1);
    return {ledger.take()};
}

} // namespace gusset

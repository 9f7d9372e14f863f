// The comparison of any two models.
#include "core/compare/analysis.h"
#include "core/compare/kinds.h"
#include "core/compare/ledger.h"
#include "core/compare/parts.h"

namespace gusset {
namespace {

/// Gusset's own files differ by the options that they were written with.
bool areRevisions(const Model& left, const Model& right)
{
    // Programs put their version after their name.
    const auto programOf = [](const Model& model) {
        return model.authoringTool.substr(0, model.authoringTool.find_first_of("0123456789"));
    };
    return !programOf(left).empty() && programOf(left) == programOf(right) && !programOf(left).starts_with("Gusset") &&
           isFromIfc(left.project) == isFromIfc(right.project);
}

void addRecord(const Record& record, const ModelPair& models, Ledger& ledger)
{
    const auto& [kind, left, right, differences] = record;
    if (Finding* known = ledger.find(kind, left))
        return noteAll(differences, Verdict::Changed, *known);
    // A program that writes none of a kind has not lost them.
    if (!models.areRevisions && (sizeOf(models.left, kind) == 0 || sizeOf(models.right, kind) == 0))
        return;
    Finding& finding =
        ledger.add({.kind = kind,
                    .left = left,
                    .right = right,
                    .name = left == noIndex ? labelOf(models.right, kind, right) : labelOf(models.left, kind, left)});
    if (left == noIndex)
        models.attributes.noteExtra(finding);
    else if (right == noIndex)
        models.attributes.noteMissing(finding);
    noteAll(differences, Verdict::Changed, finding);
}

} // namespace

Comparison compareModels(const Model& left, const Model& right, Kernel& kernel, const CompareSettings& settings,
                         const Progress& progress)
{
    const AttributeCheck attributes(Strictness::Comparison);
    const Progress rest = progress.share(partsShare, partsShare);
    Ledger ledger(compareParts(comparedPartsOf(left, settings.threads), comparedPartsOf(right, settings.threads),
                               attributes, kernel, settings, progress.share(0, partsShare)));
    for (const Finding::Kind kind : analysisKinds)
        for (Finding& finding : compareFacts(kind, factsOf(left, kind, settings.tolerance),
                                             factsOf(right, kind, settings.tolerance), attributes, settings, rest))
            ledger.add(std::move(finding));
    const ModelPair models{left, right, attributes, settings.tolerance, areRevisions(left, right)};
    for (const Record& record : compareRecords(models, ledger.partners(left), kernel, settings.threads, rest))
        addRecord(record, models, ledger);
    progress.advance(1);
    return {ledger.take()};
}

} // namespace gusset

#include "core/pipeline/revision.h"

#include "core/base/environment.h"
#include "core/base/tenths.h"
#include "core/geometry/kernel.h"
#include "core/model/edit.h"
#include "core/pipeline/pipeline.h"
#include "core/plugin/steel_tools.h"

namespace gusset {

Revision Pipeline::revise(const OpenedFile& before, const OpenedFile& after, const Comparison& parts,
                          const Options& options, const Progress& progress) const
{
    Options whole = unfiltered(options);
    // Holes tell pieces apart, whether or not an output shows them.
    whole.set("drill", "true");
    Revision revision{
        toUtf8(pathFromUtf8(before.name).filename()) + " → " + toUtf8(pathFromUtf8(after.name).filename()),
        {piecesOf(before, whole, progress.share(0, 0.25)), piecesOf(after, whole, progress.share(0.25, 0.5))}};
    const auto& [left, right] = revision.sides;
    // Pieces are compared without their fillets, by meshes of their own.
    kernel_.forgetUnused();
    Report saidBefore;
    Context context{whole, saidBefore, kernel_, progress.share(0.5, 1), threads_};
    revision.changes = changesBetween({*before.model, *left.model, left.account},
                                      {*after.model, *right.model, right.account}, parts, SteelTools(context));
    return revision;
}

std::string Revision::headline() const
{
    return changes.list.empty() ? tr("No piece or assembly has changed")
                                : tr("Weight: %1 → %2 kg", tenths(changes.weights[0]), tenths(changes.weights[1]));
}

TableDocument Revision::table() const
{
    std::vector<Table::Row> rows;
    const auto rounded = [](double weight) { return std::round(weight * 100) / 100 + 0.0; };
    for (const Change& change : changes.list)
        rows.push_back({{std::string(headingTitle(change.heading)), std::string(kindName(change.kind)), change.marks[0],
                         change.marks[1], static_cast<double>(change.quantities[0]),
                         static_cast<double>(change.quantities[1]), rounded(change.weightChange), change.sentence()}});
    rows.push_back({.cells = {std::string("Total"),
                              std::string("piece"),
                              {},
                              {},
                              {},
                              {},
                              rounded(changes.weights[1] - changes.weights[0])},
                    .isTotal = true});
    Table table{"Changes",
                {{"Heading"},
                 {"Kind"},
                 {"Old mark"},
                 {"New mark"},
                 {"Before", 0},
                 {"After", 0},
                 {"Weight change, kg", 1},
                 {"Change"}}};
    table.setRows(std::move(rows));
    return {title, {std::move(table)}};
}

Issues Revision::issues() const
{
    Model both = *sides[1].model;
    mergeModel(both, *sides[0].model);
    Issues all{title, std::make_shared<const Model>(std::move(both))};
    for (const Change& change : changes.list) {
        Issue& issue = all.list.emplace_back(Issue{std::string("change.") + headingName(change.heading),
                                                   change.sentence(), tr(headingTitle(change.heading))});
        const std::size_t side = change.parts[1].empty() ? 0 : 1;
        for (const Index index : change.parts.at(side)) {
            const Part& part = sides.at(side).model->parts[index];
            issue.parts.push_back({part.guid, part.name, change.marks.at(side),
                                   static_cast<Index>(index + (side == 0 ? sides[1].model->parts.size() : 0))});
        }
    }
    return all;
}

void Revision::explain(Comparison& comparison, const Model& left, const Model& right) const
{
    std::array<std::unordered_map<std::string_view, std::string>, 2> told;
    for (const std::size_t side : {0, 1}) {
        const auto& [model, account, report] = sides.at(side);
        for (const steel::Piece& piece : account.pieces)
            for (const Index part : piece.isMarkMadeUp ? std::vector<Index>() : piece.parts)
                told.at(side)[model->parts[part].guid] = tr("mark %1", piece.mark);
        for (const Change& change : changes.list)
            for (const Index part : change.isAssembly() ? std::vector<Index>() : change.parts.at(side))
                told.at(side)[model->parts[part].guid] = change.sentence();
    }
    for (Finding& finding : comparison.findings) {
        const std::size_t side = finding.right == noIndex ? 0 : 1;
        const Index part = side == 0 ? finding.left : finding.right;
        if (finding.kind != Finding::Kind::Part || finding.holds() || part == noIndex)
            continue;
        const auto said = told.at(side).find((side == 0 ? left : right).parts[part].guid);
        // The finding's name is mostly the mark, and stands before its detail already.
        if (said == told.at(side).end() || said->second == tr("mark %1", finding.name))
            continue;
        const std::string own = finding.name + ": ";
        const std::string text = said->second.substr(said->second.starts_with(own) ? own.size() : 0);
        finding.detail = finding.detail.empty() ? text : text + " (" + finding.detail + ")";
    }
}

} // namespace gusset

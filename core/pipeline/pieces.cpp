// From a file to its pieces, and from two files to their differences.
#include "core/compare/pieces.h"
#include "core/pipeline/piece_list.h"
#include "core/pipeline/pipeline.h"
#include "core/plugin/steel_tools.h"
#include "core/steel/steelwork.h"

namespace gusset {
namespace {

/// Stands for a mapping that needs what a shop's lists do.
const PluginInfo& listing()
{
    static const PluginInfo info{.role = PluginInfo::Role::Mapping, .needs = {{"pieces"}, {"bolts"}, {"holes"}}};
    return info;
}

} // namespace

std::vector<OptionSpec> Pipeline::pieceOptions() const
{
    return writingOptions(&listing());
}

Options Pipeline::unfiltered(Options options)
{
    for (const char* key : {"with", "only", "changed-since"})
        options.set(key, "");
    return options;
}

PieceList Pipeline::accountOf(const OpenedFile& file, const PluginInfo& needs, const Options& options,
                              const Progress& progress) const
{
    steel::Account account;
    const auto take = [&](Translation& translation, Context& context) {
        context.progress = progress.share(0.1, 1);
        account = context.steelwork->accountFor(*translation.intended, SteelTools(context));
    };
    Translation translation = prepare(file, needs, options, take, progress);
    return {translation.intended, std::move(account), std::move(translation.report)};
}

PieceList Pipeline::piecesOf(const OpenedFile& file, const Options& options, const Progress& progress) const
{
    PieceList list = accountOf(file, listing(), options, progress);
    steel::reportDoubts(*list.model, list.account, list.report);
    steel::reportMadeUpMarks(list.account, list.report);
    list.report.setFile(file.name);
    return list;
}

Comparison Pipeline::compare(const OpenedFile& left, const OpenedFile& right, const Options& options, double tolerance,
                             const Progress& progress) const
{
    const CompareSettings settings{.tolerance = tolerance, .threads = threads_};
    if (!holdsPieces(left) && !holdsPieces(right))
        return compareModels(*left.model, *right.model, kernel_, settings, progress);
    const PieceList ofLeft = piecesOf(left, options, progress.share(0, 0.3));
    const PieceList ofRight = piecesOf(right, options, progress.share(0.3, 0.6));
    return comparePieces({*left.model, *ofLeft.model, ofLeft.account}, {*right.model, *ofRight.model, ofRight.account},
                         kernel_, settings, progress.share(0.6, 1));
}

} // namespace gusset

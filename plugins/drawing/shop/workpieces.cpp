#include "plugins/drawing/shop/workpieces.h"

#include "core/base/natural_order.h"
#include "core/geometry/path.h"
#include "core/steel/machining/planning.h"
#include "plugins/drawing/notices.h"
#include "plugins/drawing/shop/bent_bar.h"
#include "plugins/drawing/shop/fastenings.h"
#include "plugins/drawing/shop/positions.h"

#include <set>

namespace gusset::drawing {
namespace {

using Copy = steel::AssemblyMark::Copy;

/// With more sheets than this, equal pieces share one unless the user says otherwise.
constexpr std::size_t mostSheetsApart = 300;

/// A piece or an assembly that has a sheet in the whole model's set.
struct Entry {
    const steel::Marked* marked = nullptr;
    bool isAssembly = false;
    /// Those that the filter has left. A piece's are its parts, each alone.
    std::vector<Copy> copies;
};

bool isAllBought(const steel::AssemblyMark& assembly, const steel::Account& account)
{
    const auto isBought = [&](Index piece) { return account.pieces[piece].substance.nature != Nature::Steel; };
    return isBought(assembly.mainPiece) && std::ranges::all_of(assembly.copies, [&](const Copy& copy) {
               return std::ranges::all_of(copy.parts, [&](Index part) { return isBought(account.pieceOf[part]); });
           });
}

std::vector<Entry> entriesOf(const steel::Account& account)
{
    std::vector<Entry> entries;
    for (const steel::AssemblyMark& assembly : account.assemblies)
        if (!assembly.isBarePart && !isAllBought(assembly, account))
            entries.push_back({&assembly, true, assembly.copies});
    for (const steel::Piece& piece : account.pieces) {
        if (piece.substance.nature != Nature::Steel || piece.blank.pose.size == Vec3())
            continue;
        entries.push_back({&piece});
        for (const Index part : piece.parts)
            entries.back().copies.push_back({.parts = {part}});
    }
    return entries;
}

std::vector<std::string> warningsForAll(const Job& job)
{
    const Omissions& omissions = job.model.omissions;
    std::vector<std::string> warnings;
    if (omissions.isCutOff)
        warnings.push_back(
            job.tr("DO NOT FABRICATE: the model's file is cut off, so cuts, holes and parts may be missing."));
    if (omissions.holes)
        warnings.push_back(job.tr("DO NOT FABRICATE: holes were left out of these sheets on request."));
    if (omissions.welds)
        warnings.push_back(job.tr("Welds were left out of these sheets on request."));
    return warnings;
}

/// The shipping marks that hold these parts, each with their number, as in "B1 (4), B2 (4)".
std::string usesOf(const std::vector<const Copy*>& copies, const Job& job)
{
    std::map<std::string, std::size_t, decltype(&isNaturallyBefore)> counts(isNaturallyBefore);
    std::size_t loose = 0;
    for (const Copy* copy : copies) {
        const Index assembly = job.account.assemblyOf[copy->parts.front()];
        ++(assembly == noIndex || job.account.assemblies[assembly].isBarePart
               ? loose
               : counts[job.account.assemblies[assembly].mark]);
    }
    if (counts.empty())
        return job.tr("It is in no assembly, and ships loose.");
    std::vector<std::string> uses;
    for (const auto& [mark, count] : counts)
        uses.push_back(mark + " (" + toText(count) + ")");
    if (loose > 0)
        uses.push_back(job.tr("loose (%1)", loose));
    return job.tr("Used in: %1.", join(uses, ", "));
}

class WorkpieceMaker {
public:
    explicit WorkpieceMaker(const Job& job)
        : job_(job), model_(job.model), solidOf_(job.model.parts.size()), fastenings_(job)
    {
        for (const Solid& solid : job.solids)
            if (solid.piece && !solid.mesh->triangles.empty())
                solidOf_[solid.part] = &solid;
    }

    /// The one that has the most to show; null if none has anything.
    const Copy* fullestOf(const std::vector<Copy>& copies) const
    {
        const auto shown = [&](const Copy& copy) {
            return std::ranges::count_if(copy.parts, [&](Index part) { return solidOf_[part] != nullptr; });
        };
        const auto fullest = std::ranges::max_element(copies, {}, shown);
        return fullest == copies.end() || shown(*fullest) == 0 ? nullptr : &*fullest;
    }

    /// Shows `copy`, which is one of `all`.
    Workpiece make(const Copy& copy, const std::vector<const Copy*>& all, bool isAssembly)
    {
        Workpiece piece{.isAssembly = isAssembly, .warnings = warningsForAll(job_)};
        std::set<std::string> absent(copy.others.begin(), copy.others.end());
        for (const Index part : copy.parts)
            if (solidOf_[part])
                piece.solids.push_back(*solidOf_[part]);
            else
                absent.insert(job_.pieceOf(part).mark);

        const Solid& main = piece.solids.front();
        steel::Pose pose = main.piece->blank.pose;
        pose.frame = main.pose;
        piece.isFlat = pose.isFlat;
        Transform toPose =
            (main.placement * (isAssembly ? steel::asErected(pose, main.placement) : pose.frame)).inverse();
        if (const Part& part = model_.parts[main.part];
            pose.form == steel::Form::Bent && !machining::isPlate(part, *main.piece)) {
            const Path line = moved(centreLineOf(part), toPose * main.placement);
            const Transform turn = layingFlat(line, *main.mesh, toPose * main.placement);
            piece.centreLine = moved(line, turn);
            toPose = turn * toPose;
        }
        for (Solid& solid : piece.solids) {
            solid.placement = toPose * solid.placement;
            if (solid.piece->isFlawed)
                piece.warnings.push_back(
                    job_.tr("DO NOT FABRICATE: some cuts of %1 are missing from this sheet.", solid.mark));
            if (const std::string& guess = solid.piece->guess; !guess.empty())
                piece.warnings.push_back(
                    job_.tr("CHECK BEFORE FABRICATING: the shape of %1 rests on a guess: %2", solid.mark, guess));
        }
        if (isAssembly)
            fastenings_.addTo(piece, copy, all, toPose);
        if (!absent.empty()) {
            const std::string names = join(std::vector(absent.begin(), absent.end()), ", ");
            piece.warnings.push_back(
                job_.tr("The assembly also holds what this sheet neither shows nor weighs: %1.", names));
            job_.context.report.add(notices::absentParts, subjectOf(itemOf(copy)), names);
        }
        return piece;
    }

    const Item& itemOf(const Copy& copy) const
    {
        return copy.assembly == noIndex ? static_cast<const Item&>(model_.parts[copy.parts.front()])
                                        : model_.assemblies[copy.assembly];
    }

private:
    const Job& job_;
    const Model& model_;
    /// For each part; null unless it is steel that can be drawn.
    std::vector<const Solid*> solidOf_;
    Fastenings fastenings_;
};

bool shareSheets(const Job& job, std::size_t sheets)
{
    const std::string& wish = job.context.options.text("equal-pieces");
    if (wish != "auto" || sheets <= mostSheetsApart)
        return wish == "together";
    job.context.report.add(notices::equalPieces, {}, sheets);
    return true;
}

/// One for each entry. They rest on the whole model, so that a sheet has its number whichever others are drawn.
std::vector<Serial> serialsOf(const std::vector<Entry>& entries, bool isTogether)
{
    std::array<std::map<std::size_t, std::size_t>, 2> numbers;
    std::vector<Serial> serials;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        auto& ofSeries = numbers.at(entries[i].isAssembly ? 0 : 1);
        serials.push_back(
            {ofSeries.try_emplace(isTogether ? entries[i].marked->kind : i, ofSeries.size() + 1).first->second});
    }
    for (std::size_t i = 0; i < entries.size(); ++i)
        serials[i].highest = numbers.at(entries[i].isAssembly ? 0 : 1).size();
    return serials;
}

} // namespace

std::vector<Workpiece> workpiecesOf(const Job& job, const SettingOut& settingOut, Selection& selection)
{
    if (!selection.wantsSome(Selection::Assemblies) && !selection.wantsSome(Selection::Parts))
        return {};
    const std::vector<Entry> entries = entriesOf(job.account);
    const std::vector<Serial> serials = serialsOf(entries, shareSheets(job, entries.size()));
    WorkpieceMaker maker(job);
    // Assemblies first, then by number.
    std::map<std::pair<bool, std::size_t>, std::vector<std::size_t>> sheets;
    for (std::size_t i = 0; i < entries.size(); ++i)
        if (const Entry& entry = entries[i];
            maker.fullestOf(entry.copies) &&
            selection.wants(entry.isAssembly ? Selection::Assemblies : Selection::Parts, entry.marked->mark))
            sheets[{!entry.isAssembly, serials[i].number}].push_back(i);

    std::vector<Workpiece> pieces;
    std::set<std::pair<bool, std::string_view>> reported;
    std::size_t madeUp = 0;
    for (const auto& [place, shared] : sheets) {
        job.context.progress.throwIfCancelled();
        const bool isAssembly = !place.first;
        std::vector<const Copy*> all;
        for (const std::size_t i : shared)
            for (const Copy& copy : entries[i].copies)
                all.push_back(&copy);
        const Copy& shown = *maker.fullestOf(entries[shared.front()].copies);
        Workpiece& piece = pieces.emplace_back(maker.make(shown, all, isAssembly));
        piece.serial = serials[shared.front()];
        for (const Copy* copy : all)
            piece.guids.push_back(maker.itemOf(*copy).guid);
        if (isAssembly)
            addPositions(piece, shown, all, settingOut, job);
        else
            piece.notes.push_back(usesOf(all, job));
        for (const std::size_t i : shared) {
            const steel::Marked& marked = *entries[i].marked;
            piece.batches.push_back({marked.mark, entries[i].copies.size()});
            if (const std::string& main = job.pieceOf(entries[i].copies.front().parts.front()).mark;
                isAssembly && std::ranges::count(piece.mainMarks, main) == 0)
                piece.mainMarks.push_back(main);
            madeUp += marked.isMarkMadeUp ? 1 : 0;
            if (marked.namesakes == 1)
                continue;
            piece.warnings.push_back(job.tr("The mark %1 is on %2 different pieces. Each has a sheet of its own.",
                                            marked.mark, marked.namesakes));
            if (reported.emplace(isAssembly, marked.mark).second)
                job.context.report.add(notices::sharedMark, subjectOf(maker.itemOf(entries[i].copies.front())),
                                       marked.mark, marked.namesakes);
        }
    }
    if (madeUp > 0)
        job.context.report.add(notices::noMark, {}, madeUp);
    return pieces;
}

} // namespace gusset::drawing

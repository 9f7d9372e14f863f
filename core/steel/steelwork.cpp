#include "core/steel/steelwork.h"

#include "core/base/tenths.h"
#include "core/geometry/outcome_report.h"
#include "core/steel/bolts/drilling.h"
#include "core/steel/bolts/singles.h"
#include "core/steel/material_names.h"
#include "core/steel/nature.h"
#include "core/steel/pieces/bolt_list.h"
#include "core/steel/pieces/pieces.h"
#include "core/steel/pieces/stated.h"

namespace gusset::steel {
namespace {

constexpr Notice noWeight{"weight.unknown", Severity::Lost,
                          translatable("its weight is unknown, since it has no closed solid."),
                          translatable("The totals lack it.")};
constexpr Notice noNetWeight{"weight.net-unknown", Severity::Lost,
                             translatable("its net weight is unknown, since it has no closed solid."),
                             translatable("The gross totals have it, and the net totals lack it.")};
constexpr Notice guessedSteel{"weight.guessed-steel", Severity::Assumed,
                              translatable("it is weighed as steel, though its material does not say so."),
                              translatable("If it is not steel, name its material in the source.")};
constexpr Notice guessedOther{
    "piece.left-out", Severity::Assumed, translatable("it is taken for other than steel, by its class, size or name."),
    translatable("It is in no list and on no shop sheet. If it is steel, give it a steel grade and draw it as made.")};
constexpr Notice otherNetWeight{"piece.net-weight", Severity::Assumed,
                                translatable("the file gives its net weight as %1 kg, but its solid weighs %2 kg."),
                                translatable("The solid's weight is taken. Check that it has all its cuts.")};
constexpr Notice madeUpMarks{"piece.no-mark", Severity::Note,
                             translatable("pieces without a mark are numbered by Gusset, from X1 on: %1.")};
constexpr Notice otherPlace{"bolts.place", Severity::Assumed,
                            translatable("its name and its data disagree on whether it is a shop or a site bolt."),
                            translatable("Its data are taken, and not its name. Check which is meant.")};
constexpr Notice otherGrade{"bolts.grade", Severity::Assumed, translatable("its name says %1, and its data say %2."),
                            translatable("Its data are taken, and not its name. Check which is meant.")};
constexpr Notice weldedUp{
    "piece.welded", Severity::Assumed,
    translatable("assemblies that the file does not give, and that are taken from its welds: %1."),
    translatable("A weld counts as a shop weld unless the file says that it is made on site.")};

/// For each part of `shown`, its place in `whole`. Bolts and welds have none unless `withFasteners`.
std::vector<Index> originsOf(const Model& shown, const Model& whole, bool withFasteners)
{
    std::unordered_map<std::string_view, Index> byGuid;
    std::vector<Index> origins(shown.parts.size(), noIndex);
    for (Index i = 0; i < origins.size(); ++i) {
        const Part& part = shown.parts[i];
        if (&shown == &whole || (i < whole.parts.size() && whole.parts[i].guid == part.guid)) {
            origins[i] = i;
        } else if (withFasteners || isOfPiece(part)) {
            for (Index other = byGuid.empty() ? 0 : noIndex; other < whole.parts.size(); ++other)
                byGuid.emplace(whole.parts[other].guid, other);
            if (const auto found = byGuid.find(part.guid); found != byGuid.end())
                origins[i] = found->second;
        }
    }
    return origins;
}

bool lacksMark(const Assembly& assembly)
{
    return assembly.mark.empty() && assembly.className.empty();
}

GivenMarks marksIn(const Account& account, const Model& model)
{
    GivenMarks given;
    for (const Piece& piece : account.pieces)
        for (const Index part : piece.isMarkMadeUp ? piece.parts : std::vector<Index>())
            given.ofPart[model.parts[part].guid] = piece.mark;
    for (const AssemblyMark& assembly : account.assemblies)
        for (const AssemblyMark::Copy& copy : assembly.copies)
            if (assembly.isMarkMadeUp)
                given.ofAssembly[model.parts[copy.parts.front()].guid] = assembly.mark;
    return given;
}

/// Gives each part its assembly, and each piece the marks of its own.
void tieToAssemblies(Account& account)
{
    account.assemblyOf.assign(account.pieceOf.size(), noIndex);
    for (Index i = 0; i < account.assemblies.size(); ++i)
        for (const AssemblyMark::Copy& copy : account.assemblies[i].copies)
            for (const Index part : copy.parts) {
                account.assemblyOf[part] = i;
                std::vector<std::string>& marks = account.pieces[account.pieceOf[part]].assemblies;
                if (marks.empty() || marks.back() != account.assemblies[i].mark)
                    marks.push_back(account.assemblies[i].mark);
            }
}

} // namespace

const Blanks& Steelwork::blanks(const Work& work)
{
    if (!blanks_)
        blanks_ = blanksOf(*whole_, work);
    return *blanks_;
}

const Account& Steelwork::account(const Work& work)
{
    if (account_)
        return *account_;
    const auto share = [&](double from, double to) {
        return Work{work.kernel, work.catalogue, work.report, work.progress.share(from, to), work.threads};
    };
    Account sorted = accountOf(*whole_, blanks(share(0, 0.2)), given_.value_or(GivenMarks()), share(0.2, 1));
    // Holes tell pieces apart whether or not an output shows them, or X3 would be another piece in each output.
    const auto isMadeUp = [](const Marked& item) { return item.isMarkMadeUp; };
    if (!isDrilled_ && !given_ &&
        (std::ranges::any_of(sorted.pieces, isMadeUp) || std::ranges::any_of(sorted.assemblies, isMadeUp))) {
        Report unasked;
        const Work quiet{work.kernel, work.catalogue, unasked, work.progress.share(1, 1), work.threads};
        const std::optional<Model> single = bolts::withSingleBolts(*whole_, quiet);
        const std::optional<Model> withHoles = bolts::drilled(single ? *single : *whole_, quiet);
        // Assemblies differ by their number of bolts, so a group that is taken apart counts too.
        if (withHoles || (single && single->parts.size() != whole_->parts.size())) {
            const Model& drilled = withHoles ? *withHoles : *single;
            const Account ofDrilled = accountOf(drilled, blanksOf(drilled, quiet), {}, quiet);
            sorted = accountOf(*whole_, *blanks_, marksIn(ofDrilled, drilled), quiet);
        }
    }
    return account_.emplace(std::move(sorted));
}

Blanks Steelwork::blanksFor(const Model& shown, const Work& work)
{
    const Blanks& all = blanks(work);
    Blanks own;
    own.reserve(shown.parts.size());
    for (const Index origin : originsOf(shown, *whole_, false))
        own.push_back(origin == noIndex ? nullptr : all[origin]);
    return own;
}

Account Steelwork::accountFor(const Model& shown, const Work& work)
{
    const Account& all = account(work);
    Account own{all.pieces, all.assemblies, all.bolts};
    std::vector<Index> places(whole_->parts.size(), noIndex);
    for (const Index origin : originsOf(shown, *whole_, true)) {
        if (origin != noIndex)
            places[origin] = static_cast<Index>(own.pieceOf.size());
        own.pieceOf.push_back(origin == noIndex ? noIndex : all.pieceOf[origin]);
        own.poses.push_back(origin == noIndex ? Transform() : all.poses[origin]);
    }
    const auto narrow = [&](std::vector<Index>& parts) {
        std::ranges::transform(parts, parts.begin(), [&](Index part) { return places[part]; });
        std::erase(parts, noIndex);
    };
    for (Piece& piece : own.pieces)
        narrow(piece.parts);
    for (BoltItem& item : own.bolts)
        narrow(item.bolts);
    for (AssemblyMark& assembly : own.assemblies) {
        assembly.mainPiece = all.pieceOf[assembly.copies.front().parts.front()];
        for (AssemblyMark::Copy& copy : assembly.copies) {
            for (const Index part : copy.parts)
                if (places[part] == noIndex) {
                    copy.others.push_back(all.pieces[all.pieceOf[part]].mark);
                    copy.isFiltered = true;
                }
            narrow(copy.parts);
            narrow(copy.fasteners);
            if (!copy.parts.empty())
                copy.assembly = shown.parts[copy.parts.front()].assembly;
        }
        std::erase_if(assembly.copies, [](const AssemblyMark::Copy& copy) { return copy.parts.empty(); });
    }
    tieToAssemblies(own);
    return own;
}

std::optional<Model> Steelwork::withMarks(const Model& shown, const Work& work)
{
    const auto isUnmarked = [&](const Part& part) {
        return isOfPiece(part) &&
               (part.mark.empty() || (part.assembly != noIndex && lacksMark(shown.assemblies[part.assembly])));
    };
    if (std::ranges::none_of(shown.parts, isUnmarked))
        return std::nullopt;
    Model marked = shown;
    const Account own = accountFor(shown, work);
    for (const Piece& piece : own.pieces)
        for (const Index part : piece.parts)
            marked.parts[part].mark = piece.mark;
    for (const AssemblyMark& assembly : own.assemblies)
        for (const AssemblyMark::Copy& copy : assembly.copies)
            if (copy.assembly != noIndex && lacksMark(shown.assemblies[copy.assembly]))
                marked.assemblies[copy.assembly].mark = assembly.mark;
    reportMadeUpMarks(own, work.report);
    return marked;
}

void reportDoubts(const Model& model, const Blanks& blanks, Report& report)
{
    for (std::size_t i = 0; i < blanks.size(); ++i)
        if (blanks[i])
            reportDoubts(model.parts[i], *blanks[i], report);
}

void reportDoubts(const Model& model, const Account& account, Report& report)
{
    for (const Piece& piece : account.pieces)
        for (const Index index : piece.parts) {
            const Part& part = model.parts[index];
            reportOutcome(part, piece.outcome, report);
            reportDoubts(part, piece.blank, report);
            if (!piece.net && piece.blank.gross)
                report.add(noNetWeight, subjectOf(part));
            else if (!piece.net)
                report.add(noWeight, subjectOf(part));
            else if (part.netWeight > 0 && !isNearWeight(part.netWeight, *piece.net))
                report.add(otherNetWeight, subjectOf(part), tenths(part.netWeight), tenths(*piece.net));
            if (!part.substance.isStated && (piece.blank.basis != Blank::Basis::Table || part.material != noIndex))
                report.add(guessedSteel, subjectOf(part));
        }
    // Nobody looks for a plain wall among the steel.
    const std::vector<Stuff> stuffs = stuffsOf(model);
    for (const Part& part : model.parts)
        if (part.substance.nature == Nature::Other && !part.substance.isStated &&
            (!isOfBuilding(part) || (part.material != noIndex && stuffs[part.material] == Stuff::Steel)))
            report.add(guessedOther, subjectOf(part));
    for (const BoltItem& item : account.bolts)
        for (const Index bolt : item.bolts) {
            if (const Weld::Place named = placeInWords(model.parts[bolt].name);
                named != Weld::Place::Unknown && named != item.place)
                report.add(otherPlace, subjectOf(model.parts[bolt]));
            if (const std::string named = otherGradeInName(model.parts[bolt], item); !named.empty())
                report.add(otherGrade, subjectOf(model.parts[bolt]), named, item.grade);
        }
    std::size_t welded = 0;
    for (const AssemblyMark& assembly : account.assemblies)
        welded +=
            assembly.isMarkMadeUp ? std::ranges::count(assembly.copies, noIndex, &AssemblyMark::Copy::assembly) : 0;
    if (welded > 0)
        report.add(weldedUp, {}, welded);
}

void reportMadeUpMarks(const Account& account, Report& report)
{
    const auto isMadeUp = [](const Piece& piece) { return piece.isMarkMadeUp && !piece.parts.empty(); };
    if (const auto count = std::ranges::count_if(account.pieces, isMadeUp))
        report.add(madeUpMarks, {}, count);
}

} // namespace gusset::steel

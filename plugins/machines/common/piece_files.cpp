#include "plugins/machines/common/piece_files.h"

#include "core/base/parallel.h"
#include "core/io/file_set.h"
#include "core/plugin/steel_tools.h"
#include "core/steel/material_names.h"
#include "core/steel/nature.h"
#include "core/steel/steelwork.h"

#include <charconv>

namespace gusset::machines {
namespace {

constexpr Notice noFile{"machine.no-file", Severity::Lost, translatable("this piece gets no file: %1."),
                        translatable("Make it from its sheet, or mend the model.")};
constexpr Notice unreadPart{"machine.unread", Severity::Lost,
                            translatable("this part could not be read, so it gets no file."),
                            translatable("Make it from its sheet, or mend the model.")};
constexpr Notice sharedMark{"machine.shared-mark", Severity::Assumed,
                            translatable("the mark %1 is given to pieces that differ. This one's file is %2."),
                            translatable("All of them bear the same stamp. Give them marks of their own.")};
constexpr Notice renamedFile{"machine.renamed", Severity::Note,
                             translatable("its mark will not do as a file's name, so its file is %1.")};
constexpr Notice unfoldedPlate{"machine.unfolded", Severity::Note,
                               translatable("it is unfolded with a K-factor of %1."),
                               translatable("Give your press brake's with --k-factor.")};
constexpr Notice steppedBend{"machine.stepped-bend", Severity::Assumed,
                             translatable("its model draws a bend in small steps, and each step is a bend line."),
                             translatable("If it is one bend with a radius, give the press brake their sum.")};
constexpr Notice bought{"machine.hardware", Severity::Note,
                        translatable("parts that are bought hardware or no steel, and get no file: %1.")};

struct Made {
    bool isWanted = false;
    std::optional<std::string> bytes;
    bool hasDerivedHoles = false;
    bool isGuessed = false;
    Report report;
};

void checkWhole(const Model& model, const steel::Piece& piece)
{
    if (model.omissions.isCutOff)
        throw BadData(tr("its model's file is cut off, so it may lack cuts"));
    if (!model.parts[piece.parts.front()].body)
        throw BadData(tr("it has no body"));
    if (piece.isFlawed)
        throw BadData(piece.outcome.problem.empty() ? tr("some of it could not be read") : piece.outcome.problem);
}

std::string summaryOf(const steel::Account& account, const std::vector<Made>& outcomes, std::size_t unread)
{
    constexpr std::size_t mostNamed = 40;
    std::size_t written = 0;
    std::size_t parts = 0;
    std::vector<std::string> missing;
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
        written += outcomes[i].bytes ? 1 : 0;
        parts += outcomes[i].bytes ? account.pieces[i].parts.size() : 0;
        if (outcomes[i].isWanted && !outcomes[i].bytes)
            missing.push_back(account.pieces[i].mark);
    }
    std::vector<std::string> sentences{
        tr("Pieces written and proved: %1, for %2 of the model's parts.", written, parts)};
    if (const std::size_t count = missing.size(); count > 0) {
        missing.resize(std::min(count, mostNamed));
        sentences.push_back(
            tr("Pieces without a file: %1 (%2).", count, join(missing, ", ") + (count > mostNamed ? ", …" : "")));
    }
    if (unread > 0)
        sentences.push_back(tr("Parts that could not be read: %1.", unread));
    const auto countOf = [&](bool Made::*flag) {
        return std::ranges::count_if(outcomes, [flag](const Made& one) { return one.bytes && one.*flag; });
    };
    if (const auto count = countOf(&Made::hasDerivedHoles))
        sentences.push_back(tr("Files with holes derived from bolts: %1.", count));
    if (const auto count = countOf(&Made::isGuessed))
        sentences.push_back(tr("Files whose shape rests on a guess: %1.", count));
    return join(sentences, " ");
}

} // namespace

FilesDocument filesOfPieces(const Model& model, const PieceFormat& format, Context& context)
{
    const SteelTools tools(context);
    const steel::Work shared = tools;
    const steel::Account account = context.steelwork->accountFor(model, shared);
    steel::reportDoubts(model, account, context.report);
    steel::reportMadeUpMarks(account, context.report);
    // All of the model's pieces get their names, so that a filter changes none.
    std::vector<std::string> marks;
    for (const steel::Piece& piece : account.pieces)
        marks.push_back(piece.substance.nature == Nature::Steel ? piece.mark : "/");
    const std::vector<std::string> stems = io::fileStemsFor(marks);
    const Model& whole = context.steelwork->whole();
    const bool isAnalysis = steel::isAnalysisModel(whole);
    const bool mayLackHoles = !context.options.isOn("drill") && std::ranges::any_of(whole.parts, &Part::isBolt);

    std::vector<Made> outcomes(account.pieces.size());
    std::atomic<std::size_t> done = 0;
    parallelFor(outcomes.size(), context.threads, [&](std::size_t i) {
        const double share = static_cast<double>(++done) / static_cast<double>(outcomes.size());
        context.progress.advance(share);
        steel::Piece piece = account.pieces[i];
        Made& outcome = outcomes[i];
        if (piece.parts.empty() || piece.substance.nature != Nature::Steel)
            return;
        const Index first = piece.parts.front();
        const steel::Work work{shared.kernel, shared.catalogue, outcome.report, context.progress.share(share, share),
                               1};
        PieceJob job{model, account, piece, model.parts[first], account.poses[first], work};
        if (model.omissions.holes || model.omissions.cutouts)
            piece.holes =
                steel::holesOf(job.part, *work.kernel.mesh(finishedShape(job.part), work.progress), job.pose.inverse());
        const auto derived = std::ranges::count(piece.holes, true, &steel::Hole::isDerived);
        outcome.hasDerivedHoles = derived > 0;
        outcome.isGuessed =
            isAnalysis || !piece.guess.empty() || std::ranges::count(piece.holes, true, &steel::Hole::isFaceted) > 0;
        if (outcome.hasDerivedHoles)
            job.warnings.push_back("HOLES DERIVED FROM BOLTS: " + toText(derived));
        if (outcome.isGuessed)
            job.warnings.emplace_back(isAnalysis ? "SHAPE IS A GUESS: ANALYSIS MODEL" : "SHAPE RESTS ON A GUESS");
        if (const char* leftOut = leftOutWarningOf(model.omissions))
            job.warnings.emplace_back(leftOut);
        else if (mayLackHoles)
            job.warnings.emplace_back("NOT DRILLED FOR BOLTS");
        piece.grade = steel::bareGrade(account.pieces[i].grade);
        try {
            outcome.isWanted = true;
            if (job.part.body && format.takes && !format.takes(job.part, piece)) {
                outcome.isWanted = false;
                return;
            }
            checkWhole(model, piece);
            outcome.bytes = format.write(job);
        } catch (const Error& error) {
            outcome.report.add(noFile, job.subject(), error.what());
            return;
        }
        if (piece.namesakes > 1)
            outcome.report.add(sharedMark, job.subject(), piece.mark, stems[i] + "." + format.extension);
        else if (stems[i] != piece.mark)
            outcome.report.add(renamedFile, job.subject(), stems[i] + "." + format.extension);
    });

    context.summary = summaryOf(account, outcomes, model.lostParts.size());
    FilesDocument document;
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
        context.report.append(outcomes[i].report);
        context.unwritten += outcomes[i].isWanted && !outcomes[i].bytes ? 1 : 0;
        if (outcomes[i].bytes)
            document.files.push_back({stems[i] + "." + format.extension, std::move(*outcomes[i].bytes)});
    }
    for (const LostPart& lost : model.lostParts)
        context.report.add(unreadPart, {lost.source, lost.name});
    context.unwritten += model.lostParts.size();
    if (const auto others = std::ranges::count_if(model.parts, [](const Part& part) {
            return part.substance.nature != Nature::Steel && !part.isBolt() && !part.isWeld();
        }))
        context.report.add(bought, {}, others);
    return document;
}

const char* leftOutWarningOf(const Omissions& omissions)
{
    return omissions.cutouts ? "CUTS AND HOLES LEFT OUT" : omissions.holes ? "HOLES LEFT OUT" : nullptr;
}

void reportBends(const machining::Workpiece& plate, const PieceJob& job)
{
    if (!plate.bends.empty())
        job.work.report.add(unfoldedPlate, job.subject(), plate.kFactor);
    const auto areSteps = [&](const machining::Bend& a, const machining::Bend& b) {
        return a.angle * b.angle > 0 && std::abs(a.angle) < pi / 4 && std::abs(a.from.y - b.from.y) < 2 * plate.web;
    };
    if (std::ranges::adjacent_find(plate.bends, areSteps) != plate.bends.end())
        job.work.report.add(steppedBend, job.subject());
}

std::string fixed(double number, int decimals)
{
    std::array<char, 400> digits{};
    const bool isZero = std::abs(number) < std::pow(10.0, -decimals) / 2;
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), isZero ? 0 : number,
                                         std::chars_format::fixed, decimals)
                               .ptr};
}

std::string oneLine(std::string_view text)
{
    std::string line(text);
    std::ranges::replace_if(
        line, [](unsigned char c) { return c < ' ' || c == 0x7F; }, ' ');
    return std::string(trimmed(line));
}

} // namespace gusset::machines

// The commands that write no file.
#include "app/cli/commands.h"
#include "app/shell/json_output.h"
#include "core/base/environment.h"
#include "core/base/tenths.h"
#include "core/pipeline/piece_list.h"
#include "core/step/file.h"

#include <iostream>

namespace gusset::cli {
namespace {

constexpr std::size_t mostGroups = 40;

void printInfo(const OpenedFile& file)
{
    const Model& model = *file.model;
    const auto row = [](const std::string& label, const std::string& value) {
        if (!value.empty())
            std::cout << padded(label, 14) << value << '\n';
    };
    row(tr("File"), file.name + " (" + describeSize(file) + ")");
    row(tr("Format"), file.formatName + (file.schema.empty() ? "" : ", " + file.schema));
    row(tr("Written by"), model.authoringTool);
    row(tr("Project"), model.project.name);
    row(tr("Unit"), unitName(model.sourceUnit));
    row(tr("Instances"), file.instances ? toText(file.instances->size()) : "");
    row(tr("Holds"), describeContents(tallyOf(model)));
}

void printParts(const Model& model, const std::vector<PartMeasures>& measures)
{
    std::cout << '\n'
              << padded(tr("Name"), 24) << padded(tr("Class"), 20) << padded(tr("Section"), 20)
              << padded(tr("Volume, mm³"), 16) << tr("Box, mm") << '\n';
    const auto spell = [](Vec3 p) {
        return toText(std::llround(p.x)) + "," + toText(std::llround(p.y)) + "," + toText(std::llround(p.z));
    };
    for (const PartMeasures& measured : measures) {
        const Part& part = model.parts[measured.part];
        std::cout << padded(part.name, 24) << padded(part.className, 20) << padded(part.sectionName, 20)
                  << padded(measured.volume ? toText(std::round(*measured.volume)) : "-", 16)
                  << (measured.box.isEmpty() ? "-" : tr("%1 to %2", spell(measured.box.min), spell(measured.box.max)))
                  << '\n';
    }
}

void printPieces(const steel::Account& account)
{
    std::cout << '\n'
              << padded(tr("Piece mark"), 20) << padded(tr("Quantity"), 10) << padded(tr("Section"), 22)
              << padded(tr("Length, mm"), 14) << padded(tr("Holes"), 8) << tr("Gross weight each, kg") << '\n';
    for (const steel::Piece& piece : account.pieces)
        if (!piece.parts.empty())
            std::cout << padded(piece.mark, 20) << padded(toText(piece.parts.size()), 10) << padded(piece.section, 22)
                      << padded(toText(tenths(piece.blank.length)), 14) << padded(toText(piece.holes.size()), 8)
                      << (piece.blank.gross ? toText(tenths(*piece.blank.gross)) : "-") << '\n';
}

} // namespace

ExitStatus info(const Pipeline& pipeline, const Request& request)
{
    OpenedFile file =
        pipeline.open(pathFromUtf8(request.inputs.front()), request.options, request.progress.share(0, 0.15));
    keepUntilExit(file.model);
    keepUntilExit(file.instances);
    std::optional<std::vector<PartMeasures>> measures;
    if (request.parts) {
        measures = measureParts(*file.model, pipeline.kernel(), file.report, request.threads,
                                request.progress.share(0.15, request.pieces ? 0.5 : 1));
        file.report.setFile(file.name);
    }
    std::optional<PieceList> pieces;
    if (request.pieces) {
        pieces = pipeline.piecesOf(file, request.options, request.progress.share(request.parts ? 0.5 : 0.15, 1));
        file.report = pieces->report;
    }
    if (request.json) {
        std::cout << infoJson(file, measures, pieces ? &*pieces : nullptr);
        return exitDone;
    }
    std::cerr << reportText(file.report, mostGroups);
    printInfo(file);
    if (measures)
        printParts(*file.model, *measures);
    if (pieces)
        printPieces(pieces->account);
    return exitDone;
}

ExitStatus validate(const Pipeline& pipeline, const Request& request)
{
    const OpenedFile file =
        pipeline.open(pathFromUtf8(request.inputs.front()), request.options, request.progress.share(0, 0.15));
    const auto [findings, warnings] = pipeline.validate(file, request.options, request.progress.share(0.15, 1));
    const std::size_t count = findings.entries().size();
    if (!request.json && !warnings.entries().empty())
        std::cout << tr("Warnings, which do not make the file invalid:") << '\n'
                  << findingsText(warnings, mostGroups) << '\n';
    if (request.json)
        std::cout << validationJson(file, findings, warnings);
    else if (count == 0)
        std::cout << tr("%1: no findings against %2.", file.name, file.schema.empty() ? file.formatName : file.schema)
                  << '\n';
    else
        std::cout << findingsText(findings, 10 * mostGroups) << tr("%1: findings: %2.", file.name, count) << '\n';
    return count == 0 ? exitDone : exitFound;
}

ExitStatus formats(const Pipeline& pipeline, const Request& request)
{
    const Registry& registry = pipeline.registry();
    registry.loadAll();
    if (request.json) {
        std::cout << formatsJson(registry);
        return exitDone;
    }
    const std::vector<PluginFailure> failures = registry.failures();
    for (const PluginInfo& plugin : registry.plugins()) {
        if (std::any_of(failures.begin(), failures.end(),
                        [&](const PluginFailure& f) { return f.file == plugin.file; }))
            continue;
        const std::array actions{tr("reads"), tr("changes"), tr("writes"), tr("saves"), tr("checks")};
        std::cout << padded(actions.at(static_cast<std::size_t>(plugin.role)), 9)
                  << padded(plugin.format.empty() ? plugin.document : plugin.format, 9) << tr(plugin.name.c_str())
                  << (plugin.extensions.empty() ? "" : " (." + join(plugin.extensions, ", .") + ")") << '\n';
    }
    for (const PluginFailure& failure : failures)
        std::cout << describe(failure) << '\n';
    return exitDone;
}

} // namespace gusset::cli

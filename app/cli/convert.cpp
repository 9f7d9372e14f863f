#include "app/cli/commands.h"
#include "app/shell/json_output.h"
#include "app/shell/outputs.h"
#include "core/base/environment.h"

#include <iostream>
#include <set>

namespace gusset::cli {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t mostLines = 20;

std::string describeLosses(const Translation& translation)
{
    const Model& model = *translation.intended;
    const auto withoutBody = std::count_if(model.parts.begin(), model.parts.end(),
                                           [](const Part& part) { return !part.body && !part.isWeld(); });
    const auto incomplete = std::count_if(model.parts.begin(), model.parts.end(),
                                          [](const Part& part) { return part.body && part.isIncomplete; });
    std::string text;
    if (!model.lostParts.empty())
        text += tr("Parts that could not be read and are missing: %1.", model.lostParts.size()) + "\n";
    if (withoutBody > 0)
        text += tr("Parts written without a body: %1.", withoutBody) + "\n";
    if (incomplete > 0)
        text += tr("Parts that lack a cut or a piece of their body: %1.", incomplete) + "\n";
    const std::size_t lost = translation.report.count(Severity::Lost);
    const std::size_t assumed = translation.report.count(Severity::Assumed);
    if (lost + assumed == 0)
        return text + tr("Nothing was lost or assumed.") + "\n";
    return text + tr("Report: %1 lost, %2 assumed.", lost, assumed) + "\n";
}

ExitStatus convertOne(const Pipeline& pipeline, const Request& request, const Target& target, Conversion& conversion,
                      const Progress& progress)
{
    const double exported = request.verify ? 0.4 : 1;
    OpenedFile file = pipeline.open(pathFromUtf8(conversion.input), request.options, progress.share(0, exported / 8));
    if (!target.mapping->mayNeed("instances"))
        file.instances.reset();
    const fs::path output = pathFromUtf8(conversion.output);
    const Translation translation =
        pipeline.exportFile(file, target, output, request.options, progress.share(exported / 8, exported));
    if (request.inputs.size() == 1) {
        for (const auto& model : {translation.source, translation.whole, translation.asked, translation.intended})
            keepUntilExit(model);
    }
    conversion.written = tallyOf(*translation.intended);
    conversion.report = translation.report;
    std::cerr << reportText(translation.report, mostLines);
    std::cout << tr("Wrote %1 (%2, %3): %4.", conversion.output, target.name, describeSize(translation.size),
                    describeContents(translation, conversion.written))
              << '\n'
              << (translation.summary.empty() ? "" : translation.summary + '\n') << describeLosses(translation)
              << std::flush;

    bool isFaulty = translation.fails(request.strict);
    if (request.verify && translation.fileCount != 0U) {
        OpenedFile written = pipeline.open(output, {}, progress.share(exported, 0.5));
        written.instances.reset();
        if (request.inputs.size() == 1)
            keepUntilExit(written.model);
        const Comparison proof = pipeline.prove(translation, written, request.tolerance, progress.share(0.5, 1));
        std::cout << comparisonText(proof, mostLines);
        if (!request.reportFile.empty())
            conversion.proof = comparisonJson(proof, *translation.source, *written.model);
        isFaulty = isFaulty || !proof.holds();
    }
    return isFaulty ? exitFound : exitDone;
}

bool writesToFolder(const Request& request)
{
    const fs::path output = pathFromUtf8(request.output);
    std::error_code ignored;
    if (fs::is_directory(output, ignored) || !output.has_filename())
        return true;
    if (request.inputs.size() > 1 && request.format.empty())
        throw UsageError(tr("Several inputs need a folder and a format: -o FOLDER --to ifc. "
                            "To merge models into one file, use --with."));
    return request.inputs.size() > 1 || (!request.format.empty() && !output.has_extension());
}

/// Where --to names a family of formats, such as "scene", the output's extension picks among them.
Target targetOf(const Pipeline& pipeline, const Request& request, bool isBatch)
{
    if (request.format.empty())
        return isBatch ? pipeline.targetNamed("ifc") : pipeline.targetFor(pathFromUtf8(request.output));
    for (const Target& target : pipeline.targets())
        if (!isBatch && target.mapping->format == lowerCase(request.format) &&
            lowerCase(request.output).ends_with("." + target.extension))
            return target;
    return pipeline.targetNamed(request.format);
}

/// Inputs of the same name get a number, so that no output replaces another, or an input.
std::vector<Conversion> planBatch(const Request& request, const Target& target)
{
    const fs::path folder = pathFromUtf8(request.output);
    std::error_code error;
    if (fs::create_directories(folder, error); error)
        throw FileError(tr("%1: the folder cannot be made: %2.", request.output, error.message()));
    const auto keyOf = [&](const fs::path& path) { return lowerCase(toUtf8(fs::weakly_canonical(path, error))); };
    std::set<std::string> taken;
    for (const std::string& input : request.inputs)
        taken.insert(keyOf(pathFromUtf8(input)));

    std::vector<Conversion> conversions;
    for (const std::string& input : request.inputs) {
        const fs::path given = pathFromUtf8(input);
        const fs::path path = given.has_filename() ? given : given.parent_path();
        const std::string stem = toUtf8(extensionOf(path) == ".gz" ? path.stem().stem() : path.stem());
        const std::string ending = target.isMany() ? "" : "." + target.extension;
        fs::path output = folder / pathFromUtf8(stem + ending);
        for (int number = 2; !taken.insert(keyOf(output)).second; ++number)
            output = folder / pathFromUtf8(stem + "-" + toText(number) + ending);
        conversions.push_back({input, toUtf8(output)});
    }
    return conversions;
}

void printBatchSummary(const std::vector<Conversion>& conversions)
{
    std::vector<std::string> failed;
    for (const Conversion& conversion : conversions)
        if (conversion.written.empty())
            failed.push_back(conversion.input);
    std::cout << tr("Converted %1 of %2 files.", conversions.size() - failed.size(), conversions.size());
    if (!failed.empty())
        std::cout << ' ' << tr("Failed: %1.", join(failed, ", "));
    std::cout << '\n';
}

/// The report and the preset must not land on each other, on an output or on anything that is read.
void checkSideFiles(const Pipeline& pipeline, const Request& request, const std::vector<Conversion>& conversions)
{
    std::vector<fs::path> inputs = pipeline.filesNamedIn(request.options);
    std::vector<std::string> converted;
    for (const Conversion& conversion : conversions) {
        inputs.push_back(pathFromUtf8(conversion.input));
        converted.push_back(conversion.output);
        refuseToOverwrite(pathFromUtf8(request.preset), pathFromUtf8(conversion.output));
    }
    refuseToOverwrite(pathFromUtf8(request.preset), pathFromUtf8(request.reportFile));
    checkOutputs(inputs, {request.reportFile, request.presetToSave}, converted);
}

/// A preset holds the options of all formats, but a flag is meant for this one.
void tellOfIdleFlags(const Pipeline& pipeline, const Request& request, const Target& target)
{
    std::vector<OptionSpec> heeded = pipeline.writingOptions(target.mapping);
    std::ranges::copy(pipeline.readingOptions(), std::back_inserter(heeded));
    for (const auto& [key, value] : request.flags.values())
        if (const auto spec = std::ranges::find(heeded, key, &OptionSpec::key); spec == heeded.end())
            std::cerr << tr("--%1 has no effect on .%2 files.", key, target.extension) << '\n';
        else if (const std::string reason = whyInapplicable(*spec, request.options); !reason.empty())
            std::cerr << tr("--%1 has no effect. %2", key, reason) << '\n';
}

} // namespace

ExitStatus convert(const Pipeline& pipeline, const Request& request)
{
    const bool isToFolder = writesToFolder(request);
    const Target target = targetOf(pipeline, request, isToFolder);
    const bool isBatch = isToFolder && (request.inputs.size() > 1 || !target.isMany());
    if (request.verify && !target.isReadable)
        throw UsageError(tr("--verify reads the output back, and Gusset does not read %1 files.",
                            target.isMany() ? target.name : "." + target.extension));
    std::vector<Conversion> conversions =
        isBatch ? planBatch(request, target) : std::vector<Conversion>{{request.inputs.front(), request.output}};
    checkSideFiles(pipeline, request, conversions);
    tellOfIdleFlags(pipeline, request, target);
    if (!request.presetToSave.empty())
        savePreset(pathFromUtf8(request.presetToSave), request.options, pipeline.allOptions());

    ExitStatus worst = exitDone;
    const double share = 1.0 / static_cast<double>(conversions.size());
    for (double done = 0; Conversion & conversion : conversions) {
        const Progress progress = request.progress.share(done, done + share);
        done += share;
        Failure failure;
        conversion.status =
            runGuarded([&] { return convertOne(pipeline, request, target, conversion, progress); }, &failure);
        conversion.error = failure.sentence;
        worst = std::max(worst, conversion.status);
        if (worst == exitInterrupted)
            return worst;
    }
    if (isBatch)
        printBatchSummary(conversions);
    if (!request.reportFile.empty()) {
        io::FileSink file(pathFromUtf8(request.reportFile));
        file.write(conversionJson(conversions, isBatch));
        file.commit();
    }
    return worst;
}

} // namespace gusset::cli

#include "app/cli/commands.h"
#include "app/cli/meter.h"
#include "app/shell/option_flags.h"
#include "core/base/environment.h"
#include "core/base/language.h"
#include "core/base/system.h"
#include "core/geometry/kernel.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <QCoreApplication>

#include <clocale>
#include <iostream>
#include <map>

namespace gusset::cli {
namespace {

using Command = ExitStatus (*)(const Pipeline&, const Request&);

class CommandLine {
public:
    explicit CommandLine(const Pipeline& pipeline)
        : app_(tr("Translates structural steel models between CIS/2 and IFC, and proves the result. Also writes "
                  "machine files, drawings, 3D scenes, bills of materials and fire models."),
               "gusset")
    {
        flags.known = pipeline.allOptions();
        app_.set_version_flag("--version", "gusset " + std::string(version()));
        app_.require_subcommand(0, 1);
        app_.footer(tr("Exit status: 0 done; 1 a check found something; 2 usage; 3 a file cannot be read or written."));
        addConvert(pipeline);

        CLI::App& info =
            addFileCommand("info", tr("Say what a file holds."), &cli::info, 1, pipeline, pipeline.pieceOptions());
        info.add_flag("--parts", request.parts, tr("Also measure each part: its box, and its volume after all cuts."));
        info.add_flag("--pieces", request.pieces,
                      tr("Also list the pieces, as the bill of materials and the sheets have them."));
        for (const OptionSpec& spec : pipeline.pieceOptions())
            info.get_option("--" + spec.key)->group(tr("For %1", "--pieces"));
        addFileCommand("validate", tr("Check a file against its schema, and check its steel."), &validate, 1, pipeline,
                       pipeline.validationOptions());
        addIssueFile(addFileCommand("check", tr("Find clashes, and bolts and marks that will not do."), &check, 1,
                                    pipeline, pipeline.checkOptions()));
        CLI::App& comparing = addFileCommand("compare", tr("Compare two models, part by part."), &compare, 2, pipeline);
        addTolerance(comparing);
        addIssueFile(comparing);
        addJson(add("formats", tr("List the plugins, and those that failed to load."), &formats));
    }

    /// The command to run; null if there is none, with the status to end on.
    std::pair<Command, ExitStatus> parse(int argc, char** argv)
    {
        if (const std::optional<ExitStatus> status = parseArguments(app_, argc, argv))
            return {nullptr, *status};
        if (!app_.get_subcommands().empty())
            return {commands_.at(app_.get_subcommands().front()), exitDone};
        std::cerr << app_.help();
        return {nullptr, exitUsage};
    }

    Request request;
    OptionFlags flags;

private:
    CLI::App& add(const std::string& name, const std::string& help, Command command)
    {
        CLI::App* subcommand = app_.add_subcommand(name, help);
        commands_[subcommand] = command;
        return *subcommand;
    }

    void addJson(CLI::App& command) { command.add_flag("--json", request.json, tr("Print JSON.")); }

    void addIssueFile(CLI::App& command)
    {
        command.add_option("-o,--output", request.output, tr("Also write the list as .bcf, .xlsx, .csv or .pdf."))
            ->option_text("OUT");
        command.add_option("--bcf", request.bcfVersion, tr("The version of BCF: 2.1, the default, or 3.0."))
            ->option_text("VERSION")
            ->check(CLI::IsMember({"2.1", "3.0"}));
    }

    void addTolerance(CLI::App& command)
    {
        command
            .add_option("--tolerance", request.tolerance,
                        tr("The deviation that still counts as equal; 0.5 mm by default."))
            ->option_text("MM")
            ->check(CLI::Validator(
                [](const std::string& text) {
                    return parseNumber(text).value_or(-1) >= 0 ? ""
                                                               : tr("it needs a number of millimetres, such as 0.5");
                },
                ""));
    }

    CLI::App& addFileCommand(const std::string& name, const std::string& help, Command run, int files,
                             const Pipeline& pipeline, std::vector<OptionSpec> specs = {})
    {
        CLI::App& command = add(name, help, run);
        command.add_option("FILE", request.inputs, tr("A model. Its format is told by its content."))
            ->required()
            ->expected(files);
        addJson(command);
        // A preset may hold this command's own options, too.
        command.callback([this, specs] {
            for (const OptionSpec& spec : specs)
                if (std::ranges::count(flags.known, spec.key, &OptionSpec::key) == 0)
                    flags.known.push_back(spec);
        });
        std::ranges::copy(pipeline.readingOptions(), std::back_inserter(specs));
        addOptionFlags(command, specs, flags);
        return command;
    }

    void addConvert(const Pipeline& pipeline)
    {
        CLI::App& command = add("convert", tr("Translate one file or many."), &convert);
        command.add_option("IN", request.inputs, tr("A model. Its format is told by its content."))->required();
        command.add_option("-o,--output", request.output, tr("The file to write, or the folder for many."))
            ->required()
            ->option_text("OUT");
        command.add_option("--to", request.format, tr("The format, where OUT's extension does not tell it."))
            ->option_text("FORMAT");
        addOptionFlags(command, flags.known, flags);
        groupByFormat(command, pipeline);
        command.add_option("--save-preset", request.presetToSave, tr("Save these options as a preset."))
            ->option_text("FILE");
        command.add_option("--report", request.reportFile, tr("Write the whole report as JSON."))
            ->option_text("FILE.json");
        command.add_flag("--verify", request.verify, tr("Read the output back and prove it against the source."));
        addTolerance(command);
        command.add_flag("--strict", request.strict, tr("End with status 1 if anything was lost."));
    }

    /// An option that only some formats heed is listed under their extensions.
    void groupByFormat(CLI::App& command, const Pipeline& pipeline) const
    {
        const std::vector<Target> targets = pipeline.targets();
        std::map<std::string, std::vector<std::string>> extensions;
        for (const Target& target : targets)
            for (const OptionSpec& spec : pipeline.writingOptions(target.mapping))
                extensions[spec.key].push_back(target.isMany() ? target.mapping->format : "." + target.extension);
        for (auto& [key, heeding] : extensions) {
            if (heeding.size() == targets.size())
                continue;
            heeding.erase(std::unique(heeding.begin(), heeding.end()), heeding.end());
            command.get_option("--" + key)->group(tr("For %1", join(heeding, " ")));
        }
    }

    CLI::App app_;
    std::map<const CLI::App*, Command> commands_;
};

ExitStatus run(int argc, char** argv)
{
    const Registry registry;
    Kernel idleKernel;
    CommandLine commandLine{Pipeline(registry, idleKernel)};
    const auto [command, status] = commandLine.parse(argc, argv);
    if (!command)
        return status;
    if (command != &formats)
        for (const PluginFailure& failure : registry.failures())
            std::cerr << describe(failure) << '\n';

    Request& request = commandLine.request;
    request.options = commandLine.flags.resolve();
    request.flags = commandLine.flags.given;
    // An unset variable of the shell must not have a whole job made again.
    if (request.flags.values().contains("changed-since") && request.flags.text("changed-since").empty())
        throw UsageError(tr("--changed-since needs the name of a file."));
    request.preset = commandLine.flags.preset;
    request.threads = commandLine.flags.threads;
    Meter meter;
    request.progress = Progress([&meter](double done) { meter.show(done); });
    cancelOnInterrupt(request.progress);
    Kernel kernel(commandLine.flags.kernelSettings());
    const ExitStatus result = command(Pipeline(registry, kernel, request.threads), request);
    if (!std::cout.flush())
        throw FileError(tr("The results could not be written to the standard output."));
    return result;
}

} // namespace
} // namespace gusset::cli

#ifdef __MINGW32__
// No shell of Windows expands *.stp, so the C runtime is told to.
extern "C" {
int _dowildcard = 1; // NOLINT(bugprone-reserved-identifier)
}
#endif

int main(int argc, char** argv)
{
    gusset::setUpConsole();
    int qtArguments = 1;
    const QCoreApplication application(qtArguments, argv);
    // Qt has just taken the user's locale, under which CLI11 would want a decimal comma.
    std::setlocale(LC_NUMERIC, "C");
    gusset::setUpLogging();
    gusset::setUpLanguage();
    return gusset::runGuarded([&] { return gusset::cli::run(argc, argv); });
}

#include "app/shell/option_flags.h"

#include "core/base/environment.h"
#include "core/base/text.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <QTextBoundaryFinder>

#include <algorithm>
#include <iostream>
#include <utility>

namespace gusset {
namespace {

std::string wrapped(const std::string& text, const QString& indent = {})
{
    constexpr std::size_t width = 76;
    const QString whole = QString::fromStdString(text);
    QTextBoundaryFinder breaks(QTextBoundaryFinder::Line, whole);
    QString lines;
    QString line;
    for (qsizetype start = 0; breaks.toNextBoundary() > 0;) {
        // A flag or a unit stays whole.
        if (breaks.position() < whole.size() && QString("-/").contains(whole[breaks.position() - 1]))
            continue;
        const QString word = whole.mid(start, breaks.position() - start);
        start = breaks.position();
        if (!line.isEmpty() && columnsOf((line + word.trimmed()).toStdString()) > width) {
            line.chop(line.endsWith(' ') ? 1 : 0);
            lines += std::exchange(line, indent) + '\n';
        }
        line += word;
    }
    return (lines + line).toStdString();
}

class HelpFormatter : public CLI::Formatter {
public:
    /// A line that is indented, as a choice is, goes on further indented.
    std::string make_option_desc(const CLI::Option* option) const override
    {
        std::vector<std::string> lines = split(option->get_description(), '\n');
        for (std::string& line : lines)
            line = line.starts_with("  ") ? "  " + wrapped(line.substr(2), "    ") : wrapped(line);
        return join(lines, "\n");
    }

    /// CLI11 would list a switch as "--holes,--no-holes{false}".
    std::string make_option_name(const CLI::Option* option, bool isPositional) const override
    {
        const std::string name = Formatter::make_option_name(option, isPositional);
        return name.substr(0, name.find('{'));
    }
};

std::string helpOf(const OptionSpec& spec)
{
    std::string help = tr((spec.help.empty() ? spec.label : spec.help).c_str());
    // Where the default hangs on the output, the option's own help says how.
    if (spec.type == OptionSpec::Type::Switch && spec.followsNeed.empty())
        help += " " + (spec.defaultValue == "true" ? tr("On by default.") : tr("Off by default."));
    else if (spec.type != OptionSpec::Type::Switch && spec.choices.empty() && !spec.defaultValue.empty())
        help += " " + tr("Default: %1.", spec.defaultValue);
    for (const OptionSpec::Choice& choice : spec.choices) {
        const std::string name = choice.value == spec.defaultValue ? tr("%1 (default)", choice.value) : choice.value;
        help += "\n  " + name + ": " + tr((choice.help.empty() ? choice.label : choice.help).c_str());
    }
    return help;
}

void addFlag(CLI::App& command, const OptionSpec& spec, Options& given)
{
    const std::string& key = spec.key;
    if (spec.type == OptionSpec::Type::Switch) {
        const auto set = [&given, key](std::int64_t count) { given.set(key, count > 0 ? "true" : "false"); };
        command.add_flag_function("--" + key + ",!--no-" + key, set, helpOf(spec))->take_last();
        return;
    }
    const auto set = [&given, key](const CLI::results_t& values) {
        given.set(key, join(values, "\n"));
        return true;
    };
    command.add_option("--" + key, set, helpOf(spec))
        ->type_name(spec.placeholder.empty() ? upperCase(key) : spec.placeholder)
        ->multi_option_policy(spec.isRepeatable ? CLI::MultiOptionPolicy::TakeAll : CLI::MultiOptionPolicy::TakeLast);
}

/// CLI11's own words.
void translateHelp(CLI::App& command)
{
    command.formatter(std::make_shared<HelpFormatter>());
    for (const char* label : {translatable("Usage"), translatable("Positionals"), translatable("OPTIONS"),
                              translatable("SUBCOMMAND"), translatable("REQUIRED"), translatable("Needs")})
        command.get_formatter()->label(label, tr(label));
    command.get_help_ptr()->description(tr("Print this help."));
    if (CLI::Option* version = command.get_version_ptr())
        version->description(tr("Print the version."));
    for (CLI::Option* option : command.get_options())
        if (option->get_group() == "Options")
            option->group(tr("Options"));
    for (CLI::App* subcommand : command.get_subcommands({})) {
        subcommand->group(tr("Commands"));
        translateHelp(*subcommand);
    }
}

std::string describe(const CLI::ParseError& error)
{
    const std::string english = error.what();
    const auto before = [&](std::string_view words) { return english.substr(0, english.find(words)); };
    if (dynamic_cast<const CLI::RequiredError*>(&error))
        return tr("%1 is required.", before(" is required"));
    if (dynamic_cast<const CLI::ExtrasError*>(&error))
        return tr("This was not expected: %1", english.substr(english.find(':') + 2));
    if (dynamic_cast<const CLI::ArgumentMismatch*>(&error))
        return tr("%1 is given too few or too many values.", before(":"));
    if (dynamic_cast<const CLI::RequiresError*>(&error))
        return tr("%1 needs %2.", before(" requires "), english.substr(english.rfind(' ') + 1));
    return tr("A value cannot be used: %1", english);
}

} // namespace

std::optional<ExitStatus> parseArguments(CLI::App& program, int argc, char** argv)
{
    translateHelp(program);
    // On Windows, too, /job/frame.stp is a path.
    program.allow_windows_style_options(false);
    for (CLI::App* command : program.get_subcommands({}))
        command->allow_windows_style_options(false);
    try {
        program.parse(argc, argv);
    } catch (const CLI::Success& request) {
        program.exit(request);
        return exitDone;
    } catch (const CLI::ParseError& error) {
        std::cerr << describe(error) << '\n' << tr("--help lists the commands and options.") << '\n';
        return exitUsage;
    }
    return std::nullopt;
}

Options OptionFlags::resolve() const
{
    Options options = preset.empty() ? Options() : loadPreset(pathFromUtf8(preset), known);
    for (const auto& [key, value] : given.values())
        options.set(key, value);
    return withDefaults(options, known);
}

void addOptionFlags(CLI::App& command, std::span<const OptionSpec> specs, OptionFlags& flags)
{
    if (flags.known.empty())
        flags.known.assign(specs.begin(), specs.end());
    for (const OptionSpec& spec : specs)
        if (!command.get_option_no_throw("--" + spec.key))
            addFlag(command, spec, flags.given);
    command.add_option("--preset", flags.preset, tr("Take the options from a saved preset; flags override it."))
        ->type_name("FILE");
    command.add_option("--threads", flags.threads, tr("How many cores to use; all by default."))
        ->option_text("N")
        ->check(CLI::Range(0, 1024));
    command
        .add_option("--kernel", flags.kernel,
                    tr("What makes the solids: builtin (default), or opencascade, which is slower. With --verify, "
                       "opencascade also checks each solid of the built-in mesher."))
        ->option_text("KERNEL")
        ->transform(CLI::IsMember({"builtin", "opencascade"}, CLI::ignore_case));
}

} // namespace gusset

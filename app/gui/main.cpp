#include "app/gui/view/canvas.h"
#include "app/gui/window/unattended.h"
#include "app/gui/window/window_parts.h"
#include "app/shell/option_flags.h"
#include "core/base/environment.h"
#include "core/base/language.h"
#include "core/base/system.h"
#include "core/geometry/kernel.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <QApplication>

#include <clocale>

namespace gusset::gui {
namespace {

struct Arguments {
    std::string file;
    std::string against;
    std::string result;
    Errand errand;
    OptionFlags flags;
};

/// Empty if there is work to do.
std::optional<ExitStatus> parse(int argc, char** argv, const Pipeline& pipeline, Arguments& arguments)
{
    CLI::App app(tr("Shows a model beside the file that it becomes."), "gusset-gui");
    app.set_version_flag("--version", "Gusset " + std::string(version()));
    CLI::Option* file = app.add_option("FILE", arguments.file, tr("A model. Its format is told by its content."));
    app.add_option("OTHER", arguments.against, tr("A second file, to compare the first with."));
    Errand& errand = arguments.errand;
    app.add_option("--result", arguments.result, tr("The format to show on the right, or none."))
        ->type_name("FORMAT")
        ->needs(file);
    CLI::Option* output =
        app.add_option("--export", errand.output,
                       tr("Wait for all work, write this file, and quit. Its extension tells the format."))
            ->type_name("OUT")
            ->needs(file);
    app.add_option("--report", errand.report, tr("With --export: write the whole report as JSON."))
        ->type_name("FILE.json")
        ->needs(output);
    app.add_option("--time", errand.timedChanges,
                   tr("Wait for all work, change this option, print the seconds to the new result, and quit. May be "
                      "given several times."))
        ->type_name("KEY=VALUE")
        ->allow_extra_args(false)
        ->needs(file);
    app.add_option("--screenshot", errand.screenshot, tr("Wait for all work, save a picture of the window, and quit."))
        ->type_name("OUT.png");
    app.add_flag("--verify", errand.verify,
                 tr("With --export or --screenshot: end with status 1 unless the proof holds."));
    app.add_flag("--strict", errand.strict, tr("With --export: end with status 1 if anything was lost."));
    addOptionFlags(app, pipeline.allOptions(), arguments.flags);
    return parseArguments(app, argc, argv);
}

/// As Session::open() takes it.
std::optional<std::string> resultNamed(const Pipeline& pipeline, const std::string& name)
{
    if (name.empty() || name == "none")
        return name.empty() ? std::nullopt : std::optional(std::string());
    const Target target = pipeline.targetNamed(name);
    if (!target.isReadable)
        throw UsageError(
            tr("The result is shown as it is read back, and Gusset does not read %1 files.", "." + target.extension));
    return target.mapping->format;
}

ExitStatus run(int argc, char** argv, bool hasDisplay, const QElapsedTimer& sinceStart)
{
    const Registry registry;
    Arguments arguments;
    arguments.errand.sinceStart = sinceStart;
    if (Kernel idle; const auto status = parse(argc, argv, Pipeline(registry, idle), arguments))
        return *status;
    Kernel kernel(arguments.flags.kernelSettings());
    const Pipeline pipeline(registry, kernel, arguments.flags.threads);
    Session session(pipeline, arguments.flags.resolve());
    ViewState state;
    MainWindow window(session, state, setUpGraphics());
    window.show();
    const Files files{pathFromUtf8(arguments.file), pathFromUtf8(arguments.against)};
    const std::optional<std::string> result = resultNamed(pipeline, arguments.result);
    arguments.errand.preset = arguments.flags.preset;
    if (!arguments.errand.isEmpty())
        return runErrand(window, files, result, arguments.errand);
    if (!hasDisplay)
        throw UsageError(tr("There is no display for the window. Use \"gusset convert\", or add --export OUT."));

    rememberHabits(window);
    if (!files.source.empty())
        session.open(files, result);
    QApplication::exec();
    return exitDone;
}

/// Without a display Qt would abort, even for --help or --export.
bool hasDisplay()
{
#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)
    return !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM") || !qEnvironmentVariableIsEmpty("DISPLAY") ||
           !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY");
#else
    return true;
#endif
}

} // namespace
} // namespace gusset::gui

int main(int argc, char** argv)
{
    QElapsedTimer sinceStart;
    sinceStart.start();
    gusset::setUpConsole();
    const bool hasDisplay = gusset::gui::hasDisplay();
    if (!hasDisplay)
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Gusset");
    QApplication::setApplicationName("Gusset");
    QApplication::setDesktopFileName("org.gusset.Gusset");
    gusset::setUpLanguage();
    // Qt has just taken the user's locale, under which CLI11 would want a decimal comma.
    std::setlocale(LC_NUMERIC, "C");
    gusset::setUpLogging();
    return gusset::runGuarded([&] { return gusset::gui::run(argc, argv, hasDisplay, sinceStart); });
}

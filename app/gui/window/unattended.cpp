#include "app/gui/window/unattended.h"

#include "app/gui/view/viewport.h"
#include "app/gui/window/window_parts.h"
#include "app/shell/json_output.h"
#include "app/shell/outputs.h"
#include "core/base/environment.h"

#include <QDeadlineTimer>
#include <QElapsedTimer>
#include <QEventLoop>
#include <QJsonDocument>
#include <QJsonObject>

#include <iostream>

namespace gusset::gui {
namespace {

constexpr std::size_t mostPrintedLines = 20;
/// For --time, in place of an option.
constexpr std::string_view opening = "open";
constexpr int longestExposureMs = 20'000;

void waitUntil(const std::function<bool()>& isDone)
{
    QTimer heartbeat;
    heartbeat.start(50);
    QEventLoop loop;
    while (!isDone())
        loop.processEvents(QEventLoop::WaitForMoreEvents);
}

void waitForWork(const Session& session)
{
    waitUntil([&] { return !session.busyWorker(); });
}

void waitForViews(const Viewport& viewport)
{
    const QDeadlineTimer deadline(longestExposureMs);
    waitUntil([&] { return !viewport.isVisible() || viewport.isExposed() || deadline.hasExpired(); });
    QCoreApplication::processEvents();
}

std::pair<std::string, std::string> parseChange(const Session& session, const std::string& change)
{
    const std::string key = change.substr(0, change.find('='));
    if (key == change || !session.options().values().contains(key))
        throw UsageError(tr("--time needs an option and its new value, as in schema=ifc4, not \"%1\".", change));
    return {key, change.substr(key.size() + 1)};
}

void printLine(const QJsonObject& line)
{
    std::cout << QJsonDocument(line).toJson(QJsonDocument::Compact).constData() << std::endl;
}

/// Changes an option as the panel does, and prints the seconds to the new result, its first frame and its proof.
void timeChange(MainWindow& window, const std::string& change)
{
    Session& session = window.session();
    Viewport& viewport = window.viewport();
    // As a user would, it starts from a window at rest.
    waitForViews(viewport);
    viewport.settle();
    viewport.draw();
    QCoreApplication::processEvents();

    QJsonObject line{
        {"change", qt(change)}, {"result", QJsonValue()}, {"drawn", QJsonValue()}, {"proof", QJsonValue()}};
    QElapsedTimer clock;
    const auto stamp = [&](const char* key, bool hasHappened) {
        if (hasHappened && line[key].isNull())
            line[key] = static_cast<double>(clock.elapsed()) / 1000;
    };
    const std::weak_ptr<const Translation> before = session.snapshot().translation;
    const auto isNew = [&] {
        return session.snapshot().translation && session.snapshot().translation != before.lock();
    };
    const QObject listener;
    QObject::connect(&session, &Session::snapshotChanged, &listener, [&] {
        stamp("result", isNew());
        stamp("proof", isNew() && session.snapshot().proof);
    });
    QObject::connect(&viewport, &Viewport::drawn, &listener, [&] { stamp("drawn", isNew()); });
    const auto [key, value] = parseChange(session, change);
    clock.start();
    session.setOption(key, value);
    waitUntil([&] { return !session.busyWorker() && (!isNew() || !viewport.isExposed() || !line["drawn"].isNull()); });
    printLine(line);
}

/// A result of many files goes to the folder or the archive that is named. Otherwise the extension tells.
Target targetOf(const Pipeline& pipeline, const std::optional<std::string>& result, const Errand& errand)
{
    const Target shown = result && !result->empty() ? pipeline.targetNamed(*result) : Target();
    const std::filesystem::path output = pathFromUtf8(errand.output);
    return shown.isMany() && (!output.has_extension() || extensionOf(output) == ".zip") ? shown
                                                                                        : pipeline.targetFor(output);
}

/// Refuses, before any work, what `gusset convert` would refuse.
void refuseBadErrand(const Session& session, const Files& files, const Target& target, const Errand& errand)
{
    for (const std::string& change : errand.timedChanges)
        if (change != opening)
            parseChange(session, change);
    if (errand.output.empty())
        return;
    const Pipeline& pipeline = session.pipeline();
    if (errand.verify && !target.isReadable)
        throw UsageError(
            tr("--verify reads the output back, and Gusset does not read %1 files.", "." + target.extension));
    std::vector<std::filesystem::path> inputs = pipeline.filesNamedIn(session.options());
    inputs.insert(inputs.end(), {files.source, files.against, pathFromUtf8(errand.preset)});
    checkOutputs(inputs, {errand.output, errand.report, errand.screenshot});
}

void writeReport(const Snapshot& snapshot, const Errand& errand, Conversion conversion)
{
    if (errand.verify && snapshot.proof)
        conversion.proof = comparisonJson(snapshot.proof->comparison, snapshot.sides[leftSide].model(),
                                          snapshot.sides[rightSide].model());
    io::FileSink file(pathFromUtf8(errand.report));
    file.write(conversionJson({conversion}, false));
    file.commit();
}

} // namespace

ExitStatus runErrand(MainWindow& window, const Files& files, std::optional<std::string> result, const Errand& errand)
{
    Session& session = window.session();
    const Target target = errand.output.empty() ? Target() : targetOf(session.pipeline(), result, errand);
    refuseBadErrand(session, files, target, errand);
    Conversion conversion{toUtf8(files.source), errand.output};
    ExitStatus& status = conversion.status;
    const QObject listener;
    QObject::connect(&session, &Session::failed, &listener, [&](const Failure& failure) {
        status = failure.status;
        conversion.error = failure.sentence;
    });
    QObject::connect(&session, &Session::exported, &listener, [&](const auto&, const Translation& translation) {
        std::cerr << reportText(translation.report, mostPrintedLines);
        status = translation.fails(errand.strict) ? exitFound : exitDone;
        conversion.error.clear();
        conversion.written = tallyOf(*translation.intended);
        conversion.report = translation.report;
    });

    // What is proved is what is written.
    if (!errand.output.empty() && (!result || errand.verify) && (target.isReadable || errand.screenshot.empty()))
        result = target.isReadable ? target.mapping->format : "";
    bool isTimingOpen = std::ranges::count(errand.timedChanges, opening) > 0;
    QObject::connect(&window.viewport(), &Viewport::drawn, &listener, [&] {
        if (!session.isOpen() || !std::exchange(isTimingOpen, false))
            return;
        printLine(
            {{"change", qt(std::string(opening))}, {"drawn", static_cast<double>(errand.sinceStart.elapsed()) / 1000}});
    });
    if (!files.source.empty())
        session.open(files, result);
    waitForWork(session);
    const Snapshot& snapshot = session.snapshot();
    if (errand.verify && session.isOpen() && snapshot.mode == Snapshot::Mode::Alone && snapshot.target.mapping) {
        session.showResult(snapshot.target.mapping->format);
        waitForWork(session);
    }
    if (isTimingOpen && session.isOpen()) {
        waitForViews(window.viewport());
        waitUntil([&] { return !isTimingOpen || !window.viewport().isExposed(); });
    }
    for (const std::string& change : errand.timedChanges)
        if (status == exitDone && change != opening)
            timeChange(window, change);
    if (!errand.output.empty() && session.isOpen() && status != exitUsage) {
        session.exportTo(pathFromUtf8(errand.output), {}, target.isMany() ? target.mapping->format : "");
        waitForWork(session);
    }
    if (snapshot.proof)
        std::cout << snapshot.proof->headline << '\n';
    if (errand.verify && status == exitDone && !(snapshot.proof && snapshot.proof->holds))
        status = exitFound;
    if (!errand.report.empty())
        writeReport(snapshot, errand, conversion);
    if (!errand.screenshot.empty()) {
        waitForViews(window.viewport());
        waitForWork(session);
        // Each frame asks for more of OpenCASCADE's meshes.
        for (window.grabViews(); session.isRefining(); window.grabViews())
            waitUntil([&] { return !session.isRefining(); });
        savePicture(window.grabAll(), pathFromUtf8(errand.screenshot), files);
    }
    return status;
}

} // namespace gusset::gui

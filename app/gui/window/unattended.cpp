#include "app/gui/window/unattended.h"

#include "app/gui/view/viewport.h"
#include "app/gui/window/window_parts.h"
#include "core/base/environment.h"

#include <QDeadlineTimer>
#include <QEventLoop>

#include <iostream>

namespace gusset::gui {
namespace {

constexpr std::size_t mostReportLines = 20;
constexpr int longestExposureMs = 20'000;

void waitUntil(const std::function<bool()>& isDone)
{
    QTimer heartbeat;
    heartbeat.start(50);
    QEventLoop loop;
    while (!isDone())
        loop.processEvents(QEventLoop::WaitForMoreEvents);
}

QImage takeScreenshot(MainWindow& window)
{
    const QDeadlineTimer deadline(longestExposureMs);
    const Viewport& viewport = window.viewport();
    waitUntil([&] { return !viewport.isVisible() || viewport.isExposed() || deadline.hasExpired(); });
    QCoreApplication::processEvents();
    return window.grabAll();
}

} // namespace

ExitStatus runErrand(MainWindow& window, const Files& files, const Errand& errand)
{
    Session& session = window.session();
    ExitStatus status = exitDone;
    const QObject listener;
    QObject::connect(&session, &Session::failed, &listener, [&](const Failure& failure) { status = failure.status; });
    QObject::connect(&session, &Session::exported, &listener, [&](const auto&, const Translation& translation) {
        std::cerr << reportText(translation.report, mostReportLines);
        status = errand.strict && translation.report.count(Severity::Lost) > 0 ? exitFound : exitDone;
    });
    const auto isIdle = [&] { return !session.busyWorker(); };

    if (!errand.output.empty())
        session.pipeline().targetFor(pathFromUtf8(errand.output));
    if (!files.source.empty())
        session.open(files);
    waitUntil(isIdle);
    if (errand.verify && session.isOpen() && session.snapshot().mode == Snapshot::Mode::Alone) {
        session.setTranslating(true);
        waitUntil(isIdle);
    }
    if (!errand.output.empty() && session.isOpen() && status != exitUsage) {
        session.exportTo(pathFromUtf8(errand.output));
        waitUntil(isIdle);
    }
    const auto& proof = session.snapshot().proof;
    if (proof)
        std::cout << proof->headline << '\n';
    if (errand.verify && status == exitDone && !(proof && proof->holds))
        status = exitFound;
    if (!errand.screenshot.empty())
        savePicture(takeScreenshot(window), pathFromUtf8(errand.screenshot), files);
    return status;
}

} // namespace gusset::gui

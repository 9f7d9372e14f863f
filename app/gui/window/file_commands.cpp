#include "app/gui/panels/controls.h"
#include "app/gui/panels/panels.h"
#include "app/gui/session/formats.h"
#include "app/gui/window/banner.h"
#include "app/gui/window/window_parts.h"
#include "core/base/environment.h"
#include "core/pipeline/summary.h"

#include <QBoxLayout>
#include <QBuffer>
#include <QDialog>
#include <QFileInfo>
#include <QMenuBar>
#include <QPlainTextEdit>
#include <QToolBar>

namespace gusset::gui {
namespace {

using Purpose = FileQuestion::Purpose;

void askForModel(MainWindow& window, const std::string& title, const std::function<void(const QString&)>& then)
{
    std::vector<std::string> extensions;
    QStringList filters;
    for (const PluginInfo* reader : window.session().pipeline().registry().plugins(PluginInfo::Role::Reader)) {
        extensions.insert(extensions.end(), reader->extensions.begin(), reader->extensions.end());
        filters << filterOf(tr(reader->name.c_str()), reader->extensions);
    }
    extensions.emplace_back("zip");
    filters.prepend(filterOf(tr("Models"), extensions));
    filters << qt(tr("All files (*)"));
    askForFile(&window, {qt(title), filters, QFileInfo(recentFiles().value(0)).path()}, then);
}

void askToCompare(MainWindow& window)
{
    Session& session = window.session();
    const auto askForSecond = [&window, &session](const QString& first) {
        askForModel(window, tr("Compare %1 with", QFileInfo(first).fileName().toStdString()),
                    [&session, first](const QString& second) {
                        session.open({toPath(first), toPath(second)});
                    });
    };
    if (session.isOpen())
        askForSecond(pathText(session.files().source));
    else
        askForModel(window, tr("The first file to compare"), askForSecond);
}

void askToSavePicture(MainWindow& window)
{
    askForFile(&window,
               {qt(tr("Save a picture of the views")),
                {qt(tr("PNG pictures (*.png)")), qt(tr("JPEG pictures (*.jpg)"))},
                suggestedOutput(window.session(), "", "png"),
                Purpose::Save},
               [&window](const QString& path) {
                   if (window.session().attempt(
                           [&] { savePicture(window.grabViews(), toPath(path), window.session().files()); }))
                       window.banner().tell(Banner::Tone::Good, qt(tr("Wrote %1.", path.toStdString())));
               });
}

void tellOfAddedModel(MainWindow& window, const Side& added)
{
    Report report = added.file->report;
    report.append(added.scene->report);
    const std::string text = tr("Added %1: %2. It is only shown, and goes into no export.",
                                toUtf8(added.file->path.filename()), describeContents(tallyOf(added.model())));
    window.state().changeDisplay([](Display& display) { display.added = Display::Added::Ghosted; });
    if (report.entries().empty())
        window.banner().tell(Banner::Tone::Note, qt(text));
    else
        window.banner().tell(report.count(Severity::Lost) > 0 ? Banner::Tone::Warning : Banner::Tone::Note, qt(text),
                             qt(tr("Show the report")), reportShower(window, added.file->path, report));
}

void addRecentMenu(QMenu& parent, Session& session)
{
    QMenu* menu = parent.addMenu(qt(tr("Open &recent")));
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, &session] {
        menu->clear();
        for (const QString& path : recentFiles())
            menu->addAction(QString(path).replace('&', "&&"), menu, [&session, path] { session.open({toPath(path)}); });
        menu->addSeparator();
        menu->addAction(qt(tr("The &example")), menu, [&session] { session.open({exampleFile()}); });
    });
}

} // namespace

std::function<void()> reportShower(MainWindow& window, const std::filesystem::path& file, const Report& report)
{
    constexpr std::size_t mostLines = 500;
    return [&window, file, lines = reportText(report, mostLines)] {
        auto* dialog = new QDialog(&window);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setWindowTitle(qt(tr("The report on %1", toUtf8(file.filename()))));
        auto* text = new QPlainTextEdit(qt(lines));
        text->setReadOnly(true);
        (new QVBoxLayout(dialog))->addWidget(text);
        dialog->resize(window.size() / 2);
        dialog->show();
    };
}

void addFileCommands(MainWindow& window, QToolBar& toolBar)
{
    Session& session = window.session();
    QMenu& menu = *window.menuBar()->addMenu(qt(tr("&File")));
    toolBar.addAction(addCommand(menu, {"open", tr("&Open…"), {QKeySequence::Open}, true}, [&] {
        askForModel(window, tr("Open"), [&session](const QString& path) { session.open({toPath(path)}); });
    }));
    const auto askForFolder = [&window](const std::string& title, const std::function<void(const QString&)>& then) {
        askForFile(&window, {qt(title), {}, QFileInfo(recentFiles().value(0)).path(), Purpose::Folder}, then);
    };
    addCommand(menu, {"openFolder", tr("Open a &folder of NC1 files…")}, [askForFolder, &session] {
        askForFolder(tr("Open"), [&session](const QString& path) { session.open({toPath(path)}); });
    });
    addRecentMenu(menu, session);
    toolBar.addAction(
        addCommand(menu, {"compare", tr("&Compare with…"), {{"Ctrl+Shift+O"}}, true}, [&] { askToCompare(window); }));
    QAction* compareFolder =
        addCommand(menu, {"compareFolder", tr("Compare with a folder of &NC1 files…")}, [askForFolder, &session] {
            askForFolder(tr("Compare %1 with", toUtf8(session.files().source.filename())),
                         [&session](const QString& path) {
                             session.open({session.files().source, toPath(path)});
                         });
        });
    QAction* add = addCommand(menu, {"addModel", tr("A&dd model…"), {{"Ctrl+Shift+A"}}}, [&] {
        askForModel(window, tr("Add model"), [&session](const QString& path) { session.addModel(toPath(path)); });
    });
    QAction* remove =
        addCommand(menu, {"removeModel", tr("Re&move the added model")}, [&] { session.removeAddedModel(); });
    QAction* reload = addCommand(menu, {"reload", tr("Re&load"), {{"F5"}, {"Ctrl+R"}}}, [&] { session.reload(); });
    menu.addSeparator();
    addExportCommands(window, menu);
    QAction* picture =
        addCommand(menu, {"picture", tr("Save a &picture…"), {{"Ctrl+P"}}, true}, [&] { askToSavePicture(window); });
    menu.addSeparator();
    addCommand(menu, {"quit", tr("&Quit"), {{"Ctrl+Q"}}}, [&] { window.close(); });

    const auto enable = [=, &session] {
        compareFolder->setEnabled(session.isOpen());
        add->setEnabled(session.isOpen());
        remove->setEnabled(bool(session.added()));
        reload->setEnabled(session.isOpen());
        picture->setEnabled(session.isOpen());
    };
    enable();
    QObject::connect(&session, &Session::activityChanged, &menu, enable);
    QObject::connect(&session, &Session::addedChanged, &menu, [&window, enable] {
        enable();
        if (const Side& added = window.session().added())
            tellOfAddedModel(window, added);
    });
    QObject::connect(&session, &Session::fileChanged, &menu, [&window, &session](const QString& path) {
        window.banner().tell(Banner::Tone::Note,
                             qt(tr("%1 has changed on disk.", QFileInfo(path).fileName().toStdString())),
                             qt(tr("Reload")), [&session] { session.reload(); });
    });
}

void savePicture(const QImage& image, const std::filesystem::path& path, const Files& inputs)
{
    refuseToOverwrite(inputs.source, path);
    refuseToOverwrite(inputs.against, path);
    if (image.isNull())
        throw FileError(tr("%1: there is no picture to save, since the views are not drawn.", toUtf8(path)));
    QBuffer bytes;
    if (!image.save(&bytes, toUtf8(path.extension()).erase(0, 1).c_str()))
        throw UsageError(tr("%1: a picture's name must end in .png or .jpg.", toUtf8(path)));
    io::FileSink file(path);
    file.write({bytes.data().constData(), static_cast<std::size_t>(bytes.size())});
    file.commit();
}

} // namespace gusset::gui

#include "app/gui/panels/controls.h"
#include "app/gui/panels/panels.h"
#include "app/gui/session/formats.h"
#include "app/gui/window/banner.h"
#include "app/gui/window/window_parts.h"
#include "core/base/environment.h"
#include "core/pipeline/summary.h"

#include <QBoxLayout>
#include <QBuffer>
#include <QComboBox>
#include <QDialog>
#include <QFileInfo>
#include <QLabel>
#include <QMenuBar>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>
#include <QToolBar>

namespace gusset::gui {
namespace {

using Purpose = FileQuestion::Purpose;

constexpr int mostRecentFiles = 8;
constexpr std::size_t mostReportLines = 500;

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

void askToExport(MainWindow& window, bool isSelection)
{
    Session& session = window.session();
    std::vector<std::string> only;
    if (isSelection) {
        const std::vector<bool> parts = session.snapshot().partsOf(window.state().selection())[leftSide];
        for (Index part = 0; part < parts.size(); ++part)
            if (parts[part])
                only.push_back(session.snapshot().guidOf(leftSide, part));
        if (only.empty()) {
            window.banner().tell(Banner::Tone::Warning,
                                 qt(tr("No part of the source is selected. Select some, then export again.")));
            return;
        }
    }
    askForExportFile(&window, session, session.snapshot().target, only);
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

// The report panel is only about the open file and the result on the right.
void showReportOn(MainWindow& window, const std::filesystem::path& file, const std::string& report)
{
    auto* dialog = new QDialog(&window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(qt(tr("The report on %1", toUtf8(file.filename()))));
    auto* text = new QPlainTextEdit(qt(report));
    text->setReadOnly(true);
    (new QVBoxLayout(dialog))->addWidget(text);
    dialog->resize(window.size() / 2);
    dialog->show();
}

void tellOfExport(MainWindow& window, const std::filesystem::path& output, const Translation& translation)
{
    const std::string wrote =
        tr("Wrote %1 (%2): %3.", toUtf8(output), describeSize(translation.size), describeContents(translation)) +
        (translation.summary.empty() ? "" : " " + translation.summary);
    const std::size_t lost = translation.report.count(Severity::Lost);
    const std::size_t assumed = translation.report.count(Severity::Assumed);
    if (lost + assumed + translation.unwritten == 0)
        return window.banner().tell(Banner::Tone::Good, qt(wrote));
    const std::string doubts =
        lost > 0 ? tr("Not carried over: %1.", lost) : tr("Report: %1 lost, %2 assumed.", lost, assumed);
    window.banner().tell(translation.unwritten > 0 ? Banner::Tone::Fault : Banner::Tone::Warning,
                         qt(wrote + " " + doubts), qt(tr("Show the report")),
                         [&window, output, report = reportText(translation.report, mostReportLines)] {
                             showReportOn(window, output, report);
                         });
}

void tellOfAddedModel(MainWindow& window, const Side& added)
{
    Report report = added.file->report;
    report.append(added.scene->report);
    const std::string text = tr("Added %1: %2. It is only shown, and goes into no export.",
                                toUtf8(added.file->path.filename()), describeContents(added.model()));
    window.state().changeDisplay([](Display& display) { display.added = Display::Added::Ghosted; });
    if (report.entries().empty())
        window.banner().tell(Banner::Tone::Note, qt(text));
    else
        window.banner().tell(report.count(Severity::Lost) > 0 ? Banner::Tone::Warning : Banner::Tone::Note, qt(text),
                             qt(tr("Show the report")),
                             [&window, path = added.file->path, lines = reportText(report, mostReportLines)] {
                                 showReportOn(window, path, lines);
                             });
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

QMenu* addFormatMenu(QMenu& parent, MainWindow& window)
{
    QMenu* menu = parent.addMenu(qt(tr("Export &as")));
    menu->setObjectName("exportMenu");
    std::string kind;
    for (const Target& target : exportTargets(window.session().pipeline())) {
        if (std::exchange(kind, target.mapping->document) != target.mapping->document)
            menu->addSeparator();
        menu->addAction(qt(tr("%1 (.%2)…", target.name, target.extension)), menu,
                        [&window, target] { askForExportOptions(&window, window.session(), target, window.banner()); })
            ->setObjectName(qt("export-" + (target.isMany() ? target.mapping->format : target.extension)));
    }
    return menu;
}

QWidget* makeResultChoice(Session& session)
{
    QComboBox* box = makeComboBox();
    box->setObjectName("result");
    box->setToolTip(qt(tr("What the right view shows: the file, translated and read back")));
    box->setPlaceholderText(qt(tr("A file")));
    box->addItem(qt(tr("None")), QString(""));
    for (const Target& target : resultTargets(session.pipeline()))
        box->addItem(qt(target.name), qt(target.mapping->format));
    QObject::connect(box, &QComboBox::activated, &session,
                     [box, &session] { session.showResult(box->currentData().toString().toStdString()); });
    const auto show = [box, &session] {
        using enum Snapshot::Mode;
        const Snapshot& snapshot = session.snapshot();
        box->setEnabled(session.isOpen());
        box->setCurrentIndex(snapshot.mode == Translate ? box->findData(qt(snapshot.target.mapping->format))
                             : snapshot.mode == Alone   ? 0
                                                        : -1);
    };
    show();
    QObject::connect(&session, &Session::snapshotChanged, box, show);
    auto* label = new QLabel(qt(tr("Result")));
    label->setBuddy(box);
    auto* choice = new QWidget;
    auto* row = new QHBoxLayout(choice);
    row->setContentsMargins(0, 0, 8, 0);
    row->addWidget(label);
    row->addWidget(box);
    return choice;
}

} // namespace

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
    QAction* exportAll = addCommand(menu, {"export", tr("&Export…"), {{"Ctrl+E"}, QKeySequence::Save}, true},
                                    [&] { askToExport(window, false); });
    QMenu* exportAs = addFormatMenu(menu, window);
    QAction* exportSome = addCommand(menu, {"exportSelection", tr("Export the &selection…"), {{"Ctrl+Shift+E"}}},
                                     [&] { askToExport(window, true); });
    QAction* picture =
        addCommand(menu, {"picture", tr("Save a &picture…"), {{"Ctrl+P"}}, true}, [&] { askToSavePicture(window); });
    menu.addSeparator();
    addCommand(menu, {"quit", tr("&Quit"), {{"Ctrl+Q"}}}, [&] { window.close(); });

    const auto enable = [=, &window, &session] {
        compareFolder->setEnabled(session.isOpen());
        add->setEnabled(session.isOpen());
        remove->setEnabled(bool(session.added()));
        reload->setEnabled(session.isOpen());
        picture->setEnabled(session.isOpen());
        exportAll->setEnabled(session.canExport());
        exportAs->setEnabled(session.canExport());
        exportSome->setEnabled(session.canExport() && !window.state().selection().empty());
    };
    enable();
    QObject::connect(&session, &Session::activityChanged, &menu, enable);
    QObject::connect(&window.state(), &ViewState::selectionChanged, &menu, enable);
    QObject::connect(&session, &Session::addedChanged, &menu, [&window, enable] {
        enable();
        if (const Side& added = window.session().added())
            tellOfAddedModel(window, added);
    });
    QObject::connect(&session, &Session::exported, &menu,
                     [&window](const std::filesystem::path& output, const Translation& translation) {
                         tellOfExport(window, output, translation);
                     });
    QObject::connect(&session, &Session::fileChanged, &menu, [&window, &session](const QString& path) {
        window.banner().tell(Banner::Tone::Note,
                             qt(tr("%1 has changed on disk.", QFileInfo(path).fileName().toStdString())),
                             qt(tr("Reload")), [&session] { session.reload(); });
    });
}

void addExportControls(MainWindow& window, QToolBar& toolBar)
{
    const Session& session = window.session();
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    toolBar.addWidget(gap);
    toolBar.addWidget(makeResultChoice(window.session()));
    auto* action = window.findChild<QAction*>("export");
    auto* button = new QPushButton;
    const auto name = [button, &session] { button->setText(qt(tr("Export %1", session.snapshot().target.name))); };
    name();
    QObject::connect(&session, &Session::snapshotChanged, button, name);
    button->setObjectName("exportButton");
    button->setToolTip(action->toolTip());
    button->setStyleSheet("QPushButton { background: #2a6fc9; color: white; font-weight: bold; padding: 5px 22px;"
                          "              border: 1px solid transparent; border-radius: 4px; margin-right: 4px }"
                          "QPushButton:hover, QPushButton:focus { background: #3b82dd; border-color: #17498c }"
                          "QPushButton:disabled { background: #8994a3 }");
    button->setEnabled(action->isEnabled());
    QObject::connect(action, &QAction::enabledChanged, button, &QWidget::setEnabled);
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    toolBar.addWidget(button);

    auto* others = new QPushButton(qt(tr("Export as")));
    others->setMenu(window.findChild<QMenu*>("exportMenu"));
    others->setToolTip(qt(tr("Drawings, 3D scenes, spreadsheets and every other format, each with its options")));
    others->setEnabled(action->isEnabled());
    QObject::connect(action, &QAction::enabledChanged, others, &QWidget::setEnabled);
    toolBar.addWidget(others);
}

QStringList recentFiles()
{
    return QSettings().value("recentFiles").toStringList();
}

void rememberHabits(MainWindow& window)
{
    const Session& session = window.session();
    QObject::connect(&session, &Session::opened, &window, [&session] {
        const QString path = QFileInfo(pathText(session.files().source)).absoluteFilePath();
        QStringList files = recentFiles();
        files.removeAll(path);
        files.prepend(path);
        QSettings().setValue("recentFiles", files.mid(0, mostRecentFiles));
    });

    ViewState& state = window.state();
    const QString saved = QSettings().value("unit").toString();
    for (const auto unit :
         {LengthUnit::Millimetre, LengthUnit::Centimetre, LengthUnit::Metre, LengthUnit::Inch, LengthUnit::Foot})
        if (saved == unitName(unit))
            state.changeDisplay([unit](Display& display) { display.unit = unit; });
    QObject::connect(&state, &ViewState::displayChanged, &window, [&state, last = state.display().unit]() mutable {
        if (const auto unit = state.display().unit; std::exchange(last, unit) != unit)
            QSettings().setValue("unit", unit ? unitName(*unit) : "");
    });
}

std::filesystem::path exampleFile()
{
    return installRoot() / "share/gusset/examples/frame.stp";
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

#include "app/gui/panels/controls.h"
#include "app/gui/window/banner.h"
#include "app/gui/window/window_parts.h"
#include "core/base/environment.h"
#include "core/pipeline/summary.h"

#include <QBuffer>
#include <QFileInfo>
#include <QMenuBar>
#include <QPushButton>
#include <QSettings>
#include <QToolBar>

namespace gusset::gui {
namespace {

using Purpose = FileQuestion::Purpose;

constexpr int mostRecentFiles = 8;

QString filterOf(const std::string& name, const std::vector<std::string>& extensions)
{
    return qt(name + " (*." + join(extensions, " *.") + ")");
}

void askForModel(MainWindow& window, const std::string& title, const std::function<void(const QString&)>& then)
{
    std::vector<std::string> extensions;
    QStringList filters;
    for (const PluginInfo* reader : window.session().pipeline().registry().plugins(PluginInfo::Role::Reader)) {
        extensions.insert(extensions.end(), reader->extensions.begin(), reader->extensions.end());
        filters << filterOf(reader->name, reader->extensions);
    }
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

/// The format of the right view first.
QStringList exportFilters(const Registry& registry)
{
    QStringList filters;
    for (const PluginInfo* mapping : registry.plugins(PluginInfo::Role::Mapping)) {
        std::vector<std::string> plain = mapping->extensions;
        for (const std::string& zipped : mapping->zippedExtensions)
            std::erase(plain, zipped);
        QStringList own{filterOf(mapping->name, plain)};
        if (!mapping->zippedExtensions.empty())
            own << filterOf(tr("%1, zipped", mapping->name), mapping->zippedExtensions);
        filters = mapping->format == resultFormat ? own + filters : filters + own;
    }
    return filters;
}

/// A name beside the open file that is not the file's own.
QString suggestedOutput(const Session& session, const std::string& suffix, const char* extension)
{
    const std::filesystem::path& source = session.files().source;
    const std::filesystem::path folder = source == exampleFile() ? std::filesystem::path() : source.parent_path();
    const std::filesystem::path output = folder / pathFromUtf8(toUtf8(source.stem()) + suffix + "." + extension);
    return output == source ? suggestedOutput(session, suffix + "-export", extension) : pathText(output);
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
    askForFile(&window,
               {qt(isSelection ? tr("Export the selection") : tr("Export")),
                exportFilters(session.pipeline().registry()),
                suggestedOutput(session, isSelection ? "-selection" : "", resultFormat), Purpose::Save},
               [&session, only](const QString& path) { session.exportTo(toPath(path), only); });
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

void tellOfExport(MainWindow& window, const std::filesystem::path& output, const Translation& translation)
{
    const std::string wrote = tr("Wrote %1 (%2): %3.", toUtf8(output), describeSize(translation.size),
                                 describeContents(*translation.intended));
    const std::size_t lost = translation.report.count(Severity::Lost);
    if (lost == 0)
        window.banner().tell(Banner::Tone::Good, qt(wrote));
    else
        window.banner().tell(Banner::Tone::Warning, qt(wrote + " " + tr("Not carried over: %1.", lost)),
                             qt(tr("Show the report")), [&window] { window.showPanel("reportPanel"); });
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

void addFileCommands(MainWindow& window, QToolBar& toolBar)
{
    Session& session = window.session();
    QMenu& menu = *window.menuBar()->addMenu(qt(tr("&File")));
    toolBar.addAction(addCommand(menu, {"open", tr("&Open…"), {QKeySequence::Open}, true}, [&] {
        askForModel(window, tr("Open"), [&session](const QString& path) { session.open({toPath(path)}); });
    }));
    addRecentMenu(menu, session);
    toolBar.addAction(
        addCommand(menu, {"compare", tr("&Compare with…"), {{"Ctrl+Shift+O"}}, true}, [&] { askToCompare(window); }));
    QAction* reload = addCommand(menu, {"reload", tr("Re&load"), {{"F5"}, {"Ctrl+R"}}}, [&] { session.reload(); });
    menu.addSeparator();
    QAction* exportAll = addCommand(menu, {"export", tr("&Export…"), {{"Ctrl+E"}, QKeySequence::Save}, true},
                                    [&] { askToExport(window, false); });
    QAction* exportSome = addCommand(menu, {"exportSelection", tr("Export the &selection…"), {{"Ctrl+Shift+E"}}},
                                     [&] { askToExport(window, true); });
    QAction* picture =
        addCommand(menu, {"picture", tr("Save a &picture…"), {{"Ctrl+P"}}, true}, [&] { askToSavePicture(window); });
    menu.addSeparator();
    addCommand(menu, {"quit", tr("&Quit"), {{"Ctrl+Q"}}}, [&] { window.close(); });

    const auto enable = [=, &window, &session] {
        reload->setEnabled(session.isOpen());
        picture->setEnabled(session.isOpen());
        exportAll->setEnabled(session.canExport());
        exportSome->setEnabled(session.canExport() && !window.state().selection().empty());
    };
    enable();
    QObject::connect(&session, &Session::activityChanged, &menu, enable);
    QObject::connect(&window.state(), &ViewState::selectionChanged, &menu, enable);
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

void addExportButton(MainWindow& window, QToolBar& toolBar)
{
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    toolBar.addWidget(gap);
    auto* action = window.findChild<QAction*>("export");
    auto* button = new QPushButton(qt(tr("Export IFC")));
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

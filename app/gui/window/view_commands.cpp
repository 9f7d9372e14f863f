#include "app/gui/view/viewport.h"
#include "app/gui/window/banner.h"
#include "app/gui/window/theme.h"
#include "app/gui/window/window_parts.h"
#include "core/base/environment.h"
#include "core/base/language.h"

#include <QActionGroup>
#include <QDockWidget>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>
#include <QTextBrowser>
#include <QToolBar>
#include <QToolButton>

namespace gusset::gui {
namespace {

void addStandardViews(QMenu& parent, QToolBar& toolBar, Viewport& viewport)
{
    QMenu& menu = *parent.addMenu(themedIcon("views"), qt(tr("Standard &views")));
    const auto add = [&](const Command& command, Bearing bearing) {
        addCommand(menu, command, [&viewport, bearing] { viewport.lookFrom(bearing); });
    };
    add({"home", tr("&Overview"), {{"0"}}}, homeBearing);
    add({"front", tr("&Front"), {{"1"}}}, {0, 0});
    add({"rear", tr("B&ack"), {{"2"}}}, {pi, 0});
    add({"left", tr("&Left"), {{"3"}}}, {-pi / 2, 0});
    add({"right", tr("&Right"), {{"4"}}}, {pi / 2, 0});
    add({"top", tr("&Top"), {{"5"}}}, {0, pi / 2});
    add({"bottom", tr("&Bottom"), {{"6"}}}, {0, -pi / 2});
    toolBar.addAction(menu.menuAction());
    static_cast<QToolButton*>(toolBar.widgetForAction(menu.menuAction()))->setPopupMode(QToolButton::InstantPopup);
}

void addCameraCommands(MainWindow& window, QMenu& menu, QToolBar& toolBar)
{
    Viewport& viewport = window.viewport();
    toolBar.addAction(
        addCommand(menu, {"fit", tr("Fit &all"), {{"A"}, {"Ctrl+0"}}, true}, [&] { window.zoomBy(std::nullopt); }));
    toolBar.addAction(
        addCommand(menu, {"frame", tr("&Frame the selection"), {{"F"}}, true}, [&] { viewport.frameSelection(); }));
    addCommand(menu, {"zoomIn", tr("Zoom &in"), {{"+"}, {"="}, QKeySequence::ZoomIn}}, [&] { window.zoomBy(0.8); });
    addCommand(menu, {"zoomOut", tr("Zoom o&ut"), {{"-"}, QKeySequence::ZoomOut}}, [&] { window.zoomBy(1.25); });
    addStandardViews(menu, toolBar, viewport);
    toolBar.addAction(addSwitch(
        menu, window, {"orthographic", tr("&Orthographic"), {{"O"}}, true},
        [&] { return !viewport.camera().isPerspective; }, [&](bool isOn) { viewport.setPerspective(!isOn); }));
}

void addThemeMenu(QMenu& parent, MainWindow& window)
{
    QMenu& menu = *parent.addMenu(qt(tr("&Theme")));
    auto* group = new QActionGroup(&menu);
    const auto add = [&](const Command& command, Theme theme) {
        QAction* action = addCommand(menu, command, [&window, theme] {
            applyTheme(theme);
            QSettings().setValue("theme", static_cast<int>(theme));
            window.viewport().requestUpdate();
        });
        group->addAction(action)->setCheckable(true);
        action->setChecked(QSettings().value("theme").toInt() == static_cast<int>(theme));
    };
    add({"systemTheme", tr("As the &system")}, Theme::System);
    add({"lightTheme", tr("&Light")}, Theme::Light);
    add({"darkTheme", tr("&Dark")}, Theme::Dark);
}

void addLanguageMenu(QMenu& parent, MainWindow& window)
{
    QMenu& menu = *parent.addMenu(qt(tr("&Language")));
    auto* group = new QActionGroup(&menu);
    const auto add = [&](const std::string& code, const std::string& name) {
        QAction* action = addCommand(menu, {"", name}, [&window, code] {
            storeLanguage(code);
            window.banner().tell(Banner::Tone::Note, qt(tr("The language changes when Gusset is next started.")));
        });
        action->setObjectName(qt("language-" + code));
        group->addAction(action)->setCheckable(true);
        action->setChecked(storedLanguage() == code);
    };
    add("", tr("As the &system"));
    for (const Language& language : languages)
        add(language.code, language.name);
}

void showGuide(MainWindow& window)
{
    auto* guide = new QTextBrowser(&window);
    guide->setWindowFlag(Qt::Window);
    guide->setAttribute(Qt::WA_DeleteOnClose);
    guide->setOpenExternalLinks(true);
    guide->setSource(QUrl::fromLocalFile(pathText(installRoot() / "share/doc/gusset/docs/guide/README.md")));
    guide->resize(1020, 700);
    guide->show();
}

void showAbout(MainWindow& window)
{
    const std::string text =
        tr("Gusset %1 translates and shows structural steel models.", version()) + "\n\n" +
        tr("Drag to orbit about the point under the cursor. Drag with the right or middle button, or with Shift, to "
           "pan. Turn the wheel to zoom. Click to select, with Ctrl to add, and double-click to frame.") +
        "\n\n" +
        tr("In the views, the arrow keys orbit, with Shift they pan, and Space clicks the middle. The menus show all "
           "other keys.");
    QMessageBox::about(&window, qt(tr("About Gusset")), qt(text));
}

} // namespace

QAction* addCommand(QMenu& menu, const Command& command, const std::function<void()>& run)
{
    QAction* action = menu.addAction(qt(command.text), &menu, run);
    action->setObjectName(command.name);
    action->setShortcuts(command.keys);
    if (command.hasIcon)
        action->setIcon(themedIcon(command.name));
    if (!command.keys.isEmpty())
        action->setToolTip(action->toolTip() + " (" + action->shortcut().toString(QKeySequence::NativeText) + ")");
    return action;
}

QAction* addSwitch(QMenu& menu, MainWindow& window, const Command& command, const std::function<bool()>& isOn,
                   const std::function<void(bool)>& turn)
{
    QAction* action = addCommand(menu, command, [=] { turn(!isOn()); });
    action->setCheckable(true);
    const auto show = [=] { action->setChecked(isOn()); };
    QObject::connect(action, &QAction::triggered, action, show);
    QObject::connect(&window.state(), &ViewState::displayChanged, action, show);
    QObject::connect(&window.session(), &Session::snapshotChanged, action, show);
    show();
    return action;
}

void addViewCommands(MainWindow& window, QToolBar& toolBar)
{
    Session& session = window.session();
    QMenu& view = *window.menuBar()->addMenu(qt(tr("&View")));
    toolBar.addSeparator();
    addCameraCommands(window, view, toolBar);
    view.addSeparator();
    addSwitch(
        view, window, {"translate", tr("Show the &result"), {{"Ctrl+T"}}},
        [&] { return session.snapshot().mode == Snapshot::Mode::Translate; },
        [&](bool isOn) {
            const Target& target = session.snapshot().target;
            session.showResult(isOn && target.mapping ? target.mapping->format : "");
        });
    addCommand(view, {"drawings", tr("&Drawings or model"), {{"Ctrl+D"}}}, [&] { window.switchPage(); });
    addThemeMenu(view, window);
    addLanguageMenu(view, window);
}

void addWindowCommands(MainWindow& window)
{
    QMenu& menu = *window.menuBar()->addMenu(qt(tr("&Window")));
    addCommand(menu, {"focusViews", tr("&Views"), {{"F6"}}}, [&] { window.focusViews(); });
    QStringList keys{"1", "2", "3", "4", "5", "6", "7", "9", "Shift+R"};
    for (const QDockWidget* dock : window.findChildren<QDockWidget*>())
        addCommand(menu, {"", dock->windowTitle().toStdString(), {"Ctrl+" + keys.takeFirst()}},
                   [&window, name = dock->objectName().toUtf8()] { window.showPanel(name); });
    addCommand(menu, {"showBill", tr("Bill of materials"), {{"Ctrl+8"}}}, [&] { window.showBill(); });
    menu.addSeparator();
    addCommand(menu, {"resetLayout", tr("&Reset the layout")}, [&] { window.resetLayout(); });
    menu.setEnabled(false);
    QObject::connect(&window.session(), &Session::opened, &menu, [&menu] { menu.setEnabled(true); });

    QMenu& help = *window.menuBar()->addMenu(qt(tr("&Help")));
    addCommand(help, {"guide", tr("&Help"), {QKeySequence::HelpContents}}, [&] { showGuide(window); });
    addCommand(help, {"about", tr("Mouse, keys and &version")}, [&] { showAbout(window); });
}

} // namespace gusset::gui

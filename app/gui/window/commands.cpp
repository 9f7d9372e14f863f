// How a command is made, and the menus Window and Help.
#include "app/gui/window/theme.h"
#include "app/gui/window/window_parts.h"
#include "core/base/environment.h"

#include <QDockWidget>
#include <QMenuBar>
#include <QMessageBox>
#include <QTextBrowser>

namespace gusset::gui {
namespace {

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

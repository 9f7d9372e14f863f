#pragma once

#include "app/gui/session/qt_text.h"
#include "app/gui/window/main_window.h"

#include <QKeySequence>

#include <functional>

class QToolBar;

// What the main window is put together from.
namespace gusset::gui {

struct Hit;

struct Command {
    /// The action's object name, and its icon's id if `hasIcon`.
    const char* name;
    std::string text;
    QList<QKeySequence> keys;
    bool hasIcon = false;
};

QAction* addCommand(QMenu& menu, const Command& command, const std::function<void()>& run);
/// A command that is on or off as `isOn` says, which is asked again whenever the display or the model changes.
QAction* addSwitch(QMenu& menu, MainWindow& window, const Command& command, const std::function<bool()>& isOn,
                   const std::function<void(bool)>& turn);

void addFileCommands(MainWindow& window, QToolBar& toolBar);
void addExportCommands(MainWindow& window, QMenu& menu);
/// The choice of the result and the buttons that export, for the far end of the tool bar.
void addExportControls(MainWindow& window, QToolBar& toolBar);
void addViewCommands(MainWindow& window, QToolBar& toolBar);
void addCheckCommands(MainWindow& window, QToolBar& toolBar);
/// Those that fill the Checks panel.
void addIssueCommands(MainWindow& window, QMenu& menu);
void addWindowCommands(MainWindow& window);

QWidget* makeStartPage(MainWindow& window);
QWidget* makeCheckPanel(MainWindow& window);
QWidget* makeRevisionPanel(MainWindow& window);
/// What each view shows, for the line above it.
QWidget* makeViewHeadings(const Session& session);
/// Below the views: a tool for each of the result's options that a click sets, and what its format says of it.
QWidget* makeResultBar(MainWindow& window);
/// A command for each such option that takes a click on this part of the source.
void addClickCommands(QMenu& menu, MainWindow& window, const Hit& hit);
/// The proof's headline, and progress with Cancel.
void fillStatusBar(MainWindow& window);

/// Opens a dialog with the report on a file. The Report panel is only about the open one and the result on the right.
std::function<void()> reportShower(MainWindow& window, const std::filesystem::path& file, const Report& report);

/// The newest first.
QStringList recentFiles();
/// From now on, the files that are opened and the units that are chosen are kept for the next run.
void rememberHabits(MainWindow& window);

/// In the format of its extension. Throws FileError or UsageError.
void savePicture(const QImage& image, const std::filesystem::path& path, const Files& inputs);

} // namespace gusset::gui

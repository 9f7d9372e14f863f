#pragma once

#include "app/gui/session/qt_text.h"
#include "app/gui/window/main_window.h"

#include <QKeySequence>

#include <functional>

class QToolBar;

// What the main window is put together from.
namespace gusset::gui {

struct Command {
    /// The action's object name, and its icon's id if `hasIcon`.
    const char* name;
    std::string text;
    QList<QKeySequence> keys;
    bool hasIcon = false;
};

QAction* addCommand(QMenu& menu, const Command& command, const std::function<void()>& run);

void addFileCommands(MainWindow& window, QToolBar& toolBar);
/// The button, for the far end of the tool bar.
void addExportButton(MainWindow& window, QToolBar& toolBar);
void addViewCommands(MainWindow& window, QToolBar& toolBar);
void addWindowCommands(MainWindow& window);

QWidget* makeStartPage(MainWindow& window);
/// What each view shows, for the line above it.
QWidget* makeViewHeadings(const Session& session);
/// The proof's headline, and progress with Cancel.
void fillStatusBar(MainWindow& window);

/// The newest first.
QStringList recentFiles();
/// From now on, the files that are opened and the units that are chosen are kept for the next run.
void rememberHabits(MainWindow& window);
std::filesystem::path exampleFile();

/// In the format of its extension. Throws FileError or UsageError.
void savePicture(const QImage& image, const std::filesystem::path& path, const Files& inputs);

} // namespace gusset::gui

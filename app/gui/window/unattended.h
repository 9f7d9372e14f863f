#pragma once

#include "app/gui/window/main_window.h"

#include <QElapsedTimer>
#include <string>

namespace gusset::gui {

/// What the command line asks the window to do before it quits.
struct Errand {
    std::string output;
    std::string screenshot;
    std::string report;
    /// No output may replace it.
    std::string preset;
    /// Each as in "schema=ifc4", or "open".
    std::vector<std::string> timedChanges;
    QElapsedTimer sinceStart;
    bool verify = false;
    bool strict = false;

    bool isEmpty() const { return output.empty() && screenshot.empty() && timedChanges.empty(); }
};

/// Opens the files as Session::open() does, waits for all work, and acts. Throws FileError or UsageError.
ExitStatus runErrand(MainWindow& window, const Files& files, std::optional<std::string> result, const Errand& errand);

} // namespace gusset::gui

#pragma once

#include "app/gui/window/main_window.h"

#include <string>

namespace gusset::gui {

/// What the command line asks the window to do before it quits.
struct Errand {
    std::string output;
    std::string screenshot;
    bool verify = false;
    bool strict = false;
};

/// Opens the files, waits for all work, and acts. Throws FileError or UsageError if the picture cannot be saved.
ExitStatus runErrand(MainWindow& window, const Files& files, const Errand& errand);

} // namespace gusset::gui

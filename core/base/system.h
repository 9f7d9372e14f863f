#pragma once

#include "core/base/progress.h"

#include <chrono>
#include <filesystem>
#include <string>

// What differs between systems, and Qt has nothing for. There is a source for POSIX, and one for Windows.
namespace gusset {

std::chrono::duration<double> threadProcessorTime();

/// Lets the standard streams take UTF-8 and pass it on unchanged, from the window's program too.
void setUpConsole();
/// The first Ctrl-C or plain kill lets the work clear up after itself; a second one ends the program at once.
void cancelOnInterrupt(const Progress& progress);
/// For a POSIX shell, or for the Command Prompt.
std::string quotedForShell(const std::string& word);

/// For a name that begins with a dot, which is not enough everywhere.
void hide(const std::filesystem::path& path);
bool isHidden(const std::filesystem::path& path);
/// Whether another program keeps the file from being replaced, as Excel does on Windows.
bool isHeldOpen(const std::filesystem::path& path);

} // namespace gusset

#pragma once

#include "core/io/input.h"

#include <QJsonObject>

// Users' JSON files. Each function throws FileError with the line.
namespace gusset {

/// `what` is as in "a preset".
QJsonObject readJsonObject(const io::Input& input, const std::string& what);
/// The lines in which a key stands. Qt's parser keeps no places, and of two equal keys only the last.
std::vector<qsizetype> linesOfKey(const io::Input& input, const QString& key);
[[noreturn]] void failAtKey(const io::Input& input, const QString& key, const std::string& cause);

} // namespace gusset

#pragma once

#include "core/plugin/options.h"

#include <QStringList>

#include <functional>
#include <string>
#include <vector>

class QComboBox;
class QLabel;
class QLayout;
class QWidget;

// Small widgets that several panels use.
namespace gusset::gui {

/// Small, wrapped, plain text in a quiet colour.
QLabel* makeHint(const QString& text = {});

/// One that may be narrow, and that a wheel which scrolls its panel does not change.
QComboBox* makeComboBox();

/// An option's value in a field, and back. Numbers are in the spoken language, so that 1,000 is a thousand in English.
QString shownValue(const OptionSpec& spec, const Options& options);
std::string typedValue(const OptionSpec& spec, const QString& typed);

QWidget* scrolling(QLayout* content);

/// The fresh widget takes the old one's place, in the layout and for the Tab key. The old one is deleted.
void replaceWidget(QLayout& layout, QWidget* old, QWidget* fresh);

/// As in "IFC (*.ifc *.ifczip)".
QString filterOf(const std::string& name, const std::vector<std::string>& extensions);

struct FileQuestion {
    QString title;
    /// As in "Presets (*.json)". A name that is saved without an extension gets the first one of its filter.
    QStringList filters;
    /// A folder, or the file to suggest.
    QString start;
    enum class Purpose : quint8 { Open, Save, AddTo, Folder, FolderToWrite };
    Purpose purpose = Purpose::Open;
};

/// Shows a file dialog without blocking. `then` is not called if the user cancels.
void askForFile(QWidget* parent, const FileQuestion& question, const std::function<void(const QString&)>& then);

} // namespace gusset::gui

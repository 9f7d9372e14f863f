// What is kept from one run to the next.
#include "app/gui/window/window_parts.h"

#include <QFileInfo>
#include <QSettings>

#include <utility>

namespace gusset::gui {
namespace {

constexpr int mostRecentFiles = 8;

} // namespace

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

} // namespace gusset::gui

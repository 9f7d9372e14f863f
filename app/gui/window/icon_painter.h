#pragma once

#include <QColor>
#include <QString>

class QPainter;

namespace gusset::gui {

/// Draws the element of icons.svg that has this id, in a square of 16. It knows only what that file's comment lists,
/// and so spares every build and package the module Qt Svg.
void paintIcon(QPainter& painter, const QString& id, const QColor& ink);

} // namespace gusset::gui

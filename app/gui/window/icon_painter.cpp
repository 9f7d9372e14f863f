#include "app/gui/window/icon_painter.h"

#include "app/gui/view/resources.h"

#include <QPainter>
#include <QPainterPath>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace gusset::gui {
namespace {

QList<double> numbersIn(const QString& text)
{
    static const QRegularExpression number(R"(-?(\d*\.\d+|\d+))");
    QList<double> numbers;
    for (const QRegularExpressionMatch& match : number.globalMatch(text))
        numbers.push_back(match.captured().toDouble());
    return numbers;
}

/// Takes the numbers of one step from the list.
void addStep(QPainterPath& path, QChar command, QList<double>& numbers)
{
    const QPointF at = path.currentPosition();
    const QPointF origin = command.isLower() ? at : QPointF();
    const auto next = [&] { return numbers.isEmpty() ? 0 : numbers.takeFirst(); };
    const auto point = [&] { return origin + QPointF{next(), next()}; };
    if (const QChar kind = command.toUpper(); kind == 'M') {
        path.moveTo(point());
    } else if (kind == 'H') {
        path.lineTo(origin.x() + next(), at.y());
    } else if (kind == 'V') {
        path.lineTo(at.x(), origin.y() + next());
    } else if (kind == 'Q') {
        const QPointF control = point();
        path.quadTo(control, point());
    } else {
        path.lineTo(point());
    }
}

QPainterPath outlineOf(const QXmlStreamAttributes& element)
{
    static const QRegularExpression step("([A-Za-z])([^A-Za-z]*)");
    QPainterPath path;
    path.setFillRule(Qt::WindingFill);
    if (const double radius = element.value("r").toDouble(); radius > 0)
        path.addEllipse({element.value("cx").toDouble(), element.value("cy").toDouble()}, radius, radius);
    const QString steps = element.value("d").toString();
    for (const QRegularExpressionMatch& match : step.globalMatch(steps)) {
        QChar command = match.captured(1).front();
        if (command.toUpper() == 'Z')
            path.closeSubpath();
        for (QList<double> numbers = numbersIn(match.captured(2)); !numbers.isEmpty();) {
            addStep(path, command, numbers);
            if (command.toUpper() == 'M')
                command = QChar(command.isLower() ? 'l' : 'L');
        }
    }
    return path;
}

/// What an element has from those around it.
struct IconStyle {
    QString fill;
    QString stroke;
    QString width;
    QString dashes;
    bool isWanted = false;
};

void paintElement(QPainter& painter, const QPainterPath& path, const IconStyle& style, const QColor& ink)
{
    const auto brushOf = [&](const QString& name) {
        return name == "none" ? QBrush() : QBrush(name == "currentColor" ? ink : QColor(name));
    };
    QPen pen(brushOf(style.stroke), style.width.toDouble(), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    QList<double> dashes = numbersIn(style.dashes);
    for (double& length : dashes)
        length /= pen.widthF();
    pen.setDashPattern(dashes);
    painter.fillPath(path, brushOf(style.fill));
    painter.strokePath(path, pen);
}

} // namespace

void paintIcon(QPainter& painter, const QString& id, const QColor& ink)
{
    painter.setRenderHint(QPainter::Antialiasing);
    QXmlStreamReader icons(QString::fromUtf8(resource("icons.svg")));
    QList<IconStyle> styles(1);
    while (!icons.atEnd()) {
        if (icons.readNext() == QXmlStreamReader::EndElement)
            styles.pop_back();
        if (!icons.isStartElement())
            continue;
        const QXmlStreamAttributes element = icons.attributes();
        const auto own = [&](const char* name, const QString& inherited) {
            return element.hasAttribute(name) ? element.value(name).toString() : inherited;
        };
        const IconStyle outer = styles.back();
        styles.push_back({own("fill", outer.fill), own("stroke", outer.stroke), own("stroke-width", outer.width),
                          own("stroke-dasharray", outer.dashes), outer.isWanted || element.value("id") == id});
        if (styles.back().isWanted)
            paintElement(painter, outlineOf(element), styles.back(), ink);
    }
}

} // namespace gusset::gui

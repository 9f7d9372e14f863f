#include "app/gui/window/theme.h"

#include "app/gui/session/qt_text.h"
#include "app/gui/window/icon_painter.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>

namespace gusset::gui {
namespace {

/// The side of the square that each icon is drawn in.
constexpr double iconGrid = 16;

QPalette paletteOf(bool isDark)
{
    const auto pick = [isDark](QRgb light, QRgb dark) { return QColor(isDark ? dark : light); };
    QPalette palette(pick(0xf3f4f6, 0x3a4049), pick(0xf0f2f5, 0x2b3038));
    const QColor text = pick(0x1d232b, 0xe4e7eb);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, pick(0x9aa1ab, 0x737b86));
    }
    palette.setColor(QPalette::Base, pick(0xffffff, 0x21252b));
    palette.setColor(QPalette::ToolTipBase, pick(0xffffff, 0x21252b));
    palette.setColor(QPalette::AlternateBase, pick(0xf6f7f9, 0x272c33));
    palette.setColor(QPalette::Light, pick(0xffffff, 0x454c57));
    palette.setColor(QPalette::Mid, pick(0xb9c0ca, 0x565e6a));
    palette.setColor(QPalette::PlaceholderText, pick(0x636c78, 0x9ba4b0));
    palette.setColor(QPalette::Highlight, pick(0x2a6fc9, 0x3574c4));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, pick(0x1c5fb8, 0x80b4f5));
    return palette;
}

class SvgIconEngine : public QIconEngine {
public:
    explicit SvgIconEngine(QString id) : id_(std::move(id)) {}

    QIconEngine* clone() const override { return new SvgIconEngine(id_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State) override
    {
        const QColor ink =
            QApplication::palette().color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Normal,
                                          mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::WindowText);
        const QString key = id_ + ink.name() + QString::number(size.width());
        QPixmap pixmap;
        if (QPixmapCache::find(key, &pixmap))
            return pixmap;
        pixmap = QPixmap(size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        painter.scale(size.width() / iconGrid, size.height() / iconGrid);
        paintIcon(painter, id_, ink);
        painter.end();
        QPixmapCache::insert(key, pixmap);
        return pixmap;
    }

private:
    QString id_;
};

} // namespace

void applyTheme(Theme theme)
{
    // Fusion is the one style that heeds every colour of a palette on every platform.
    static const bool systemIsDark = [] {
        const bool isDark = isDarkTheme();
        QApplication::setStyle("Fusion");
        return isDark;
    }();
    QApplication::setPalette(paletteOf(theme == Theme::System ? systemIsDark : theme == Theme::Dark));
}

bool isDarkTheme()
{
    return QApplication::palette().window().color().lightness() < 128;
}

QIcon themedIcon(std::string_view id)
{
    return QIcon(new SvgIconEngine(qt(id)));
}

} // namespace gusset::gui

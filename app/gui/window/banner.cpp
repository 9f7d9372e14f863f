#include "app/gui/window/banner.h"

#include "app/gui/session/qt_text.h"
#include "app/gui/window/theme.h"
#include "core/base/text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QTimer>
#include <QToolButton>

namespace gusset::gui {
namespace {

constexpr int goodNewsMs = 12'000;

struct ToneLook {
    const char* icon;
    QRgb tint;
};
constexpr auto toneLooks =
    std::to_array<ToneLook>({{"good", 0x2b9a58}, {"note", 0x4a86d0}, {"warning", 0xe8a61c}, {"fault", 0xd6403a}});

} // namespace

Banner::Banner() : icon_(new QLabel), text_(new QLabel), offer_(new QPushButton), fade_(new QTimer(this))
{
    setObjectName("banner");
    text_->setObjectName("bannerText");
    text_->setTextFormat(Qt::PlainText);
    text_->setWordWrap(true);
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    text_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    offer_->setObjectName("bannerOffer");
    auto* dismiss = new QToolButton;
    dismiss->setIcon(themedIcon("close"));
    dismiss->setText(qt(gusset::tr("Dismiss")));
    dismiss->setAutoRaise(true);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 4, 4, 4);
    layout->addWidget(icon_);
    layout->addWidget(text_, 1);
    layout->addWidget(offer_);
    layout->addWidget(dismiss);

    fade_->setSingleShot(true);
    connect(fade_, &QTimer::timeout, this, &QWidget::hide);
    connect(dismiss, &QToolButton::clicked, this, &QWidget::hide);
    connect(offer_, &QPushButton::clicked, this, [this] {
        hide();
        std::exchange(accept_, {})();
    });
    hide();
}

void Banner::tell(Tone tone, const QString& sentence, const QString& offer, std::function<void()> accept)
{
    tone_ = tone;
    icon_->setPixmap(themedIcon(toneLooks.at(static_cast<std::size_t>(tone)).icon).pixmap(16, 16));
    text_->setText(sentence);
    offer_->setText(offer);
    offer_->setVisible(!offer.isEmpty());
    accept_ = std::move(accept);
    if (tone == Tone::Good)
        fade_->start(goodNewsMs);
    else
        fade_->stop();
    show();
    update();
}

void Banner::dismissFault()
{
    if (tone_ == Tone::Fault)
        hide();
}

void Banner::paintEvent(QPaintEvent*)
{
    QColor tint(toneLooks.at(static_cast<std::size_t>(tone_)).tint);
    tint.setAlpha(50);
    QPainter(this).fillRect(rect(), tint);
}

} // namespace gusset::gui

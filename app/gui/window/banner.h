#pragma once

#include <QFrame>

#include <functional>

class QLabel;
class QPushButton;
class QTimer;

namespace gusset::gui {

/// A message above the views. Unlike a message box, it leaves the window usable.
class Banner : public QFrame {
public:
    /// Good news goes away by itself.
    enum class Tone : quint8 { Good, Note, Warning, Fault };

    Banner();

    /// With `offer`, the message has a button of that name, which calls `accept`.
    void tell(Tone tone, const QString& sentence, const QString& offer = {}, std::function<void()> accept = {});
    /// Takes an error away once the user tries something else.
    void dismissFault();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone tone_ = Tone::Note;
    QLabel* icon_;
    QLabel* text_;
    QPushButton* offer_;
    QTimer* fade_;
    std::function<void()> accept_;
};

} // namespace gusset::gui

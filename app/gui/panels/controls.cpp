#include "app/gui/panels/controls.h"

#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QScrollArea>
#include <QWheelEvent>

namespace gusset::gui {
namespace {

class SteadyComboBox : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

} // namespace

QLabel* makeHint(const QString& text)
{
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setForegroundRole(QPalette::PlaceholderText);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * 0.9);
    label->setFont(font);
    return label;
}

QComboBox* makeComboBox()
{
    auto* box = new SteadyComboBox;
    box->setFocusPolicy(Qt::StrongFocus);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(8);
    return box;
}

QWidget* scrolling(QLayout* content)
{
    auto* inner = new QWidget;
    inner->setLayout(content);
    auto* area = new QScrollArea;
    area->setWidget(inner);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

void askForFile(QWidget* parent, const FileQuestion& question, const std::function<void(const QString&)>& then)
{
    using Purpose = FileQuestion::Purpose;
    auto* dialog = new QFileDialog(parent, question.title, question.start, question.filters.join(";;"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    if (question.purpose == Purpose::Open) {
        dialog->setFileMode(QFileDialog::ExistingFile);
    } else {
        dialog->setAcceptMode(QFileDialog::AcceptSave);
        dialog->setOption(QFileDialog::DontConfirmOverwrite, question.purpose == Purpose::AddTo);
        const auto takeSuffix = [dialog](const QString& filter) {
            dialog->setDefaultSuffix(filter.section("*.", 1, 1).remove(')').trimmed());
        };
        takeSuffix(question.filters.value(0));
        QObject::connect(dialog, &QFileDialog::filterSelected, dialog, takeSuffix);
    }
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, then, Qt::QueuedConnection);
    dialog->open();
}

} // namespace gusset::gui

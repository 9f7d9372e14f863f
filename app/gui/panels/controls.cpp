#include "app/gui/panels/controls.h"

#include "app/gui/session/qt_text.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/io/quantity.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFileInfo>
#include <QLabel>
#include <QLayout>
#include <QLineEdit>
#include <QLocale>
#include <QPushButton>
#include <QScrollArea>
#include <QWheelEvent>

namespace gusset::gui {
namespace {

class SteadyComboBox : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

/// Takes a folder whether or not it is there yet. Qt's own modes do one or the other.
class FolderDialog : public QFileDialog {
public:
    FolderDialog(QWidget* parent, const QString& title, const QString& start) : QFileDialog(parent, title, start)
    {
        setOptions(DontUseNativeDialog | ShowDirsOnly);
        setFileMode(Directory);
        QPushButton* choose = findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Open);
        const auto enable = [this, choose] { choose->setEnabled(!QFileInfo(selectedFiles().value(0)).isFile()); };
        enable();
        connect(findChild<QLineEdit*>("fileNameEdit"), &QLineEdit::textChanged, this, enable);
    }

    void accept() override
    {
        const QString folder = selectedFiles().value(0);
        if (folder.isEmpty() || QFileInfo(folder).isFile())
            return;
        emit fileSelected(folder);
        QDialog::accept();
    }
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

QString shownValue(const OptionSpec& spec, const Options& options)
{
    QString text = qt(options.text(spec.key));
    if (spec.type == OptionSpec::Type::Number)
        text.replace(QLatin1Char('.'), QLatin1Char(spokenLanguage().decimalSign));
    // A field holds one line.
    return text.replace('\n', "; ");
}

std::string typedValue(const OptionSpec& spec, const QString& typed)
{
    QString text = typed.trimmed();
    if (spec.type == OptionSpec::Type::Number)
        if (const auto number = io::parseDigits(text.toStdString(), spokenLanguage().decimalSign))
            text = QString::number(*number, 'f', QLocale::FloatingPointShortest);
    return (spec.isRepeatable ? text.replace("; ", "\n") : text).toStdString();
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

void replaceWidget(QLayout& layout, QWidget* old, QWidget* fresh)
{
    const auto takesTab = [](const QWidget* widget) {
        return (widget->focusPolicy() & Qt::TabFocus) != 0 && !widget->focusProxy();
    };
    delete layout.replaceWidget(old, fresh);
    QWidget* previous = old;
    old->setFocusPolicy(Qt::TabFocus);
    QList<QWidget*> chain = fresh->findChildren<QWidget*>();
    chain.prepend(fresh);
    for (QWidget* widget : chain)
        if (takesTab(widget) && !widget->isWindow() && widget->window() == old->window())
            QWidget::setTabOrder(std::exchange(previous, widget), widget);
    // One of its own controls may be at work.
    old->setParent(nullptr);
    old->deleteLater();
}

QString filterOf(const std::string& name, const std::vector<std::string>& extensions)
{
    return qt(name + " (*." + join(extensions, " *.") + ")");
}

void askForFile(QWidget* parent, const FileQuestion& question, const std::function<void(const QString&)>& then)
{
    using Purpose = FileQuestion::Purpose;
    QFileDialog* dialog = question.purpose == Purpose::FolderToWrite
                              ? new FolderDialog(parent, question.title, question.start)
                              : new QFileDialog(parent, question.title, question.start, question.filters.join(";;"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    if (question.purpose == Purpose::Open) {
        dialog->setFileMode(QFileDialog::ExistingFile);
    } else if (question.purpose == Purpose::Folder) {
        dialog->setFileMode(QFileDialog::Directory);
    } else if (question.purpose != Purpose::FolderToWrite) {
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

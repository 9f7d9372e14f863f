// The lines above and below the views.
#include "app/gui/window/theme.h"
#include "app/gui/window/window_parts.h"
#include "core/pipeline/summary.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QStatusBar>
#include <QToolButton>

namespace gusset::gui {
namespace {

using Mode = Snapshot::Mode;

QString headingOf(const Snapshot& snapshot, std::size_t index)
{
    const Side& side = snapshot.sides.at(index);
    const bool isResult = index == rightSide && snapshot.mode == Mode::Translate;
    const std::string name = isResult ? tr("Result") : pathText(side.file->path.filename()).toStdString();
    std::string facts;
    if (side && (!isResult || snapshot.translation)) {
        const OpenedFile& file = *side.file;
        const bool schemaNamesFormat = upperCase(file.schema).starts_with(upperCase(file.formatName));
        facts = (schemaNamesFormat ? file.schema : file.formatName) + " · " + describeSize(file);
        if (!snapshot.remark.empty())
            facts += " · " + snapshot.remark;
    } else if (side) {
        facts = tr("out of date");
    }
    return "<b>" + qt(name).toHtmlEscaped() + "</b>&nbsp;&nbsp;" + qt(facts).toHtmlEscaped();
}

std::string withoutProof(const Session& session)
{
    const Snapshot& snapshot = session.snapshot();
    if (!session.isOpen())
        return {};
    if (snapshot.mode == Mode::Alone)
        return describeContents(tallyOf(snapshot.sides[leftSide].model()));
    return session.busyWorker() ? tr("The proof follows…") : tr("Not proved. Press F5 to try again.");
}

QWidget* makeProofButton(MainWindow& window)
{
    auto* button = new QToolButton;
    button->setObjectName("proof");
    button->setAutoRaise(true);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setToolTip(qt(tr("Show the differences")));
    QFont font = button->font();
    font.setBold(true);
    button->setFont(font);
    const Session& session = window.session();
    const auto show = [button, &session] {
        const auto& proof = session.snapshot().proof;
        const QString text = qt(proof ? proof->headline : withoutProof(session));
        const QString tone = !proof                       ? "note"
                             : !proof->holds              ? "fault"
                             : proof->differenceCount > 0 ? "warning"
                                                          : "good";
        if (text != button->text() || tone != button->property("tone")) {
            button->setText(text);
            button->setProperty("tone", tone);
            button->setIcon(themedIcon(tone.toStdString()));
        }
        button->setVisible(session.isOpen());
    };
    QObject::connect(&session, &Session::snapshotChanged, button, show);
    QObject::connect(&session, &Session::activityChanged, button, show);
    QObject::connect(button, &QToolButton::clicked, &window, [&window] { window.showPanel("proofPanel"); });
    return button;
}

QWidget* makeProgress(Session& session)
{
    constexpr int steps = 200;
    auto* activity = new QLabel;
    activity->setTextFormat(Qt::PlainText);
    auto* bar = new QProgressBar;
    bar->setRange(0, steps);
    bar->setTextVisible(false);
    bar->setFixedSize(160, 10);
    auto* cancel = new QToolButton;
    cancel->setText(qt(tr("Cancel")));
    cancel->setObjectName("cancel");
    auto* progress = new QWidget;
    auto* layout = new QHBoxLayout(progress);
    layout->setContentsMargins(0, 0, 12, 0);
    for (QWidget* widget : std::initializer_list<QWidget*>{activity, bar, cancel})
        layout->addWidget(widget);
    QObject::connect(cancel, &QToolButton::clicked, &session, &Session::cancel);
    QObject::connect(&session, &Session::activityChanged, progress, [=, &session] {
        const Worker* worker = session.busyWorker();
        progress->setVisible(worker != nullptr);
        if (!worker)
            return;
        activity->setText(qt(worker->activity()));
        bar->setValue(static_cast<int>(worker->fraction() * steps));
    });
    return progress;
}

} // namespace

QWidget* makeViewHeadings(const Session& session)
{
    auto* headings = new QWidget;
    auto* layout = new QHBoxLayout(headings);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    for (const std::size_t side : {leftSide, rightSide}) {
        auto* label = new QLabel;
        label->setObjectName(side == leftSide ? "leftHeading" : "rightHeading");
        label->setTextFormat(Qt::RichText);
        label->setContentsMargins(8, 4, 8, 4);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        layout->addWidget(label, 1);
        QObject::connect(&session, &Session::snapshotChanged, label, [label, side, &session] {
            const bool isShown = side == leftSide || session.snapshot().mode != Mode::Alone;
            label->setVisible(isShown);
            label->setText(isShown ? headingOf(session.snapshot(), side) : QString());
        });
    }
    return headings;
}

void fillStatusBar(MainWindow& window)
{
    QStatusBar& bar = *window.statusBar();
    bar.setSizeGripEnabled(false);
    // A bar that grew with its progress would resize the views each time.
    bar.setMinimumHeight(2 * bar.fontMetrics().height() + 2);
    auto* change = new QLabel;
    change->setObjectName("change");
    change->setTextFormat(Qt::PlainText);
    change->setIndent(6);
    change->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    bar.addWidget(change, 1);
    QObject::connect(&window.session(), &Session::snapshotChanged, change, [change, &session = window.session()] {
        change->setText(session.snapshot().translation ? qt(session.snapshot().change) : QString());
    });
    for (QWidget* widget : {makeProgress(window.session()), makeProofButton(window)}) {
        bar.addPermanentWidget(widget);
        widget->hide();
    }
}

} // namespace gusset::gui

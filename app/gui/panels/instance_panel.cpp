#include "app/gui/panels/panels.h"
#include "app/gui/session/instance_page.h"
#include "app/gui/session/qt_text.h"
#include "app/gui/window/theme.h"

#include <QCoreApplication>
#include <QGridLayout>
#include <QLabel>
#include <QTextBrowser>
#include <QToolButton>

namespace gusset::gui {
namespace {

/// The selected item's instance in one side's file, with references to follow.
class InstanceBrowser : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(gusset)

public:
    InstanceBrowser(const Session& session, ViewState& state, std::size_t side)
        : session_(session), state_(state), side_(side)
    {
        back_->setIcon(themedIcon("back"));
        back_->setText(tr("Back"));
        back_->setAutoRaise(true);
        select_->setText(tr("Select it"));
        select_->setAutoRaise(true);
        page_->setObjectName(side == leftSide ? "leftInstances" : "rightInstances");
        page_->setOpenLinks(false);
        page_->setFrameShape(QFrame::NoFrame);
        page_->setWordWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        title_->setTextFormat(Qt::PlainText);
        auto* layout = new QGridLayout(this);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->setSpacing(2);
        layout->addWidget(back_, 0, 0);
        layout->addWidget(title_, 0, 1);
        layout->addWidget(select_, 0, 2);
        layout->addWidget(page_, 1, 0, 1, 3);
        setFocusProxy(page_);

        connect(page_, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
            trail_.push_back(link.path().toULongLong());
            load();
        });
        connect(back_, &QToolButton::clicked, this, [this] {
            trail_.pop_back();
            load();
        });
        connect(select_, &QToolButton::clicked, this, [this] {
            state_.select({itemAt(this->side().model(), *shownItem()).guid});
            emit state_.framingWanted();
        });
        connect(&state, &ViewState::selectionChanged, this, &InstanceBrowser::restart);
        connect(&session, &Session::snapshotChanged, this, [this] {
            setHidden(side_ == rightSide && session_.snapshot().mode == Snapshot::Mode::Alone);
            if (this->side().file != file_.lock() || trail_.empty())
                restart();
        });
    }

protected:
    void showEvent(QShowEvent*) override { load(); }

private:
    const Side& side() const { return session_.snapshot().sides.at(side_); }

    /// The item that came from the shown instance. One that was merged in from another file came from none here.
    std::optional<ItemRef> shownItem() const
    {
        const auto ref = side() && !trail_.empty() ? side().items->fromInstance(trail_.back()) : std::nullopt;
        return ref && hasItem(*side().file->model, *ref) ? ref : std::nullopt;
    }

    void restart()
    {
        file_ = side().file;
        trail_.clear();
        const auto& selection = state_.selection();
        if (const auto ref = selection.empty() ? std::nullopt : session_.snapshot().find(side_, selection.back()))
            if (const std::uint64_t id = itemAt(side().model(), *ref).source.instance;
                id != 0 && hasItem(*side().file->model, *ref))
                trail_.push_back(id);
        load();
    }

    void load()
    {
        back_->setEnabled(trail_.size() > 1);
        select_->setEnabled(trail_.size() > 1 && shownItem());
        title_->setText(side() ? qt(side().file->formatName) : QString());
        page_->setAccessibleName(tr("%1 instances").arg(title_->text()));
        page_->setPlaceholderText(state_.selection().empty() ? tr("Select a part to see its instances.")
                                  : trail_.empty()           ? tr("This file has no instance for the selection.")
                                                             : QString());
        page_->clear();
        loader_.cancel();
        if (!isVisible() || trail_.empty() || !side().file->instances)
            return;
        loader_.start(
            [this, file = side().file, id = trail_.back()](const Worker::Job& job) {
                job.post([this, html = qt(instancePage(*file->instances, id))] { page_->setHtml(html); });
            },
            [this](const Failure& failure) { page_->setPlainText(qt(failure.sentence)); });
    }

    const Session& session_;
    ViewState& state_;
    std::size_t side_;
    std::weak_ptr<const OpenedFile> file_;
    /// The instances visited since the selection changed; the last is shown.
    std::vector<std::uint64_t> trail_;
    QToolButton* back_ = new QToolButton;
    QToolButton* select_ = new QToolButton;
    QLabel* title_ = new QLabel;
    QTextBrowser* page_ = new QTextBrowser;
    Worker loader_;
};

} // namespace

QWidget* makeInstancePanel(Session& session, ViewState& state)
{
    auto* panel = new QWidget;
    auto* layout = new QHBoxLayout(panel);
    layout->setContentsMargins(0, 0, 0, 0);
    for (const std::size_t side : {leftSide, rightSide})
        layout->addWidget(new InstanceBrowser(session, state, side), 1);
    panel->setFocusProxy(layout->itemAt(0)->widget());
    return panel;
}

} // namespace gusset::gui

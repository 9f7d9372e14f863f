#include "app/gui/window/issue_list.h"

#include "app/gui/panels/controls.h"
#include "app/gui/panels/panels.h"
#include "app/gui/session/qt_text.h"
#include "app/gui/view/viewport.h"
#include "app/gui/window/banner.h"
#include "core/display/unit_text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace gusset::gui {

IssueList::IssueList(MainWindow& window, const char* name, const QString& title)
    : window_(window), view_(new OutlineView(name, title)), buttons_(new QHBoxLayout), headline_(new QLabel),
      advice_(makeHint())
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 2);
    layout->setSpacing(2);
    headline_->setTextFormat(Qt::PlainText);
    headline_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    buttons_->addWidget(headline_, 1);
    layout->addLayout(buttons_);
    layout->addWidget(view_, 1);
    layout->addWidget(advice_);
    advice_->hide();
    setFocusProxy(view_);
    view_->setSplit(0.8);
    view_->onChosen = [this] { showChosen(); };
    connect(&window.state(), &ViewState::selectionChanged, this, [this] {
        if (!isSelecting_ && window_.state().display().spotlight)
            window_.state().changeDisplay([](Display& display) { display.spotlight.reset(); });
    });
}

void IssueList::list(std::shared_ptr<const Issues> issues, const std::string& headline, bool isUnderHeadings)
{
    issues_ = std::move(issues);
    auto outline = std::make_shared<Outline>();
    rows_.assign(1, {});
    const auto add = [&](Index parent, Outline::Row row, std::vector<const Issue*> own) {
        rows_.push_back(std::move(own));
        return outline->add(parent, std::move(row));
    };
    Index heading = noIndex;
    for (const std::vector<const Issue*>& group : issues_->grouped()) {
        const Issue& first = *group.front();
        if (isUnderHeadings) {
            if (heading == noIndex || (*outline)[heading].text != first.advice)
                heading = add(Outline::root, {first.advice}, {});
            add(heading, {first.message}, group);
            continue;
        }
        const std::string label = first.label();
        const Index row = add(Outline::root,
                              {(label.empty() ? "" : label + ": ") + first.message,
                               group.size() > 1 ? gusset::tr("Places: %1.", group.size()) : first.code,
                               first.acceptance ? "good"
                               : first.isNote   ? "note"
                                                : "fault"},
                              group);
        for (const Issue* issue : group.size() > 1 ? group : std::vector<const Issue*>())
            add(row, {issue->label(), issue->at ? pointText(*issue->at) : ""}, {issue});
    }
    for (const ReportGroup& group : issues_->report.grouped())
        if (const ReportEntry& entry = *group.entries.front();
            std::string_view(entry.notice->code).starts_with("check.") || !issues_->model)
            add(Outline::root,
                {(entry.subject.name.empty() ? "" : entry.subject.name + ": ") + entry.message(),
                 toText(group.entries.size()), "warning"},
                {});
    view_->setEmptyText(qt(headline));
    view_->list(outline);
    if (isUnderHeadings)
        view_->expandAll();
    headline_->setText(qt(headline));
    advice_->hide();
    onChange_();
}

void IssueList::clear(const std::string& why)
{
    worker_.cancel();
    view_->setEmptyText(qt(why));
    view_->list(nullptr);
    rows_.clear();
    issues_.reset();
    headline_->clear();
    advice_->hide();
    onChange_();
}

std::vector<const Issue*> IssueList::chosen() const
{
    const Outline::Row* row = view_->currentRow();
    return row ? rows_[row - &(*view_->outline())[Outline::root]] : std::vector<const Issue*>();
}

QPushButton* IssueList::addButton(const char* name, const std::string& text, const std::function<void()>& act)
{
    auto* button = new QPushButton(qt(text));
    button->setObjectName(name);
    connect(button, &QPushButton::clicked, this, act);
    buttons_->addWidget(button);
    return button;
}

void IssueList::askToExport(const TableDocument& table, const std::string& suffix)
{
    const FileQuestion question{qt(gusset::tr("Export the list")),
                                {filterOf("BCF 2.1", {"bcf"}), filterOf(gusset::tr("Excel workbook"), {"xlsx"}),
                                 filterOf("PDF", {"pdf"}), filterOf("CSV", {"csv"})},
                                suggestedOutput(window_.session(), suffix, "bcf"),
                                FileQuestion::Purpose::Save};
    askForFile(this, question, [this, table, issues = issues_](const QString& path) {
        exporter_.start(
            [=, this, &pipeline = window_.session().pipeline()](const Worker::Job& job) {
                exportIssues(pipeline, *issues, table, {toPath(path)}, job.progress);
                job.post([=, this] {
                    window_.banner().tell(Banner::Tone::Good, qt(gusset::tr("%1 is written.", path.toStdString())));
                });
            },
            [this](const Failure& failure) { window_.banner().tell(Banner::Tone::Fault, qt(failure.sentence)); });
    });
}

void IssueList::run(const std::string& activity, const std::function<std::function<void()>(const Progress&)>& work)
{
    clear(activity);
    worker_.start([work](const Worker::Job& job) { job.post(work(job.progress)); },
                  [this](const Failure& failure) { clear(failure.sentence); });
}

void IssueList::showChosen()
{
    onChange_();
    const std::vector<const Issue*> group = chosen();
    advice_->setVisible(!group.empty() && !group.front()->code.starts_with("change."));
    if (group.empty())
        return;
    const Issue& issue = *group.front();
    advice_->setText(qt(issue.acceptance && !issue.acceptance->empty() ? gusset::tr("Accepted: %1", *issue.acceptance)
                                                                       : issue.advice));
    std::vector<std::string> guids;
    for (const Issue::Named& part : issue.parts)
        guids.push_back(part.guid);
    ViewState& state = window_.state();
    isSelecting_ = true;
    state.select(guids);
    isSelecting_ = false;
    state.changeDisplay([&](Display& display) {
        display.hidden = display.isolated = display.exploded = {};
        // An overlap is told by its depth, and a single line by its length.
        const double figure = issue.lines.size() == 1 ? norm(issue.lines[0][1] - issue.lines[0][0]) : issue.depth;
        display.spotlight = {issue.lines, issue.at,
                             figure > 0 ? localLengthText(figure, LengthUnit::Millimetre) : issue.label()};
    });
    lookAt(issue);
}

void IssueList::lookAt(const Issue& issue)
{
    Viewport& viewport = window_.viewport();
    if (!issue.view) {
        Box3 box;
        for (const auto& [from, to] : issue.lines) {
            box.add(from);
            box.add(to);
        }
        if (issue.at && issue.depth > 0) {
            box.add(*issue.at);
            box.add(*issue.at + Vec3{0, 0, 1});
        }
        box.isEmpty() ? viewport.frameSelection() : viewport.frame(box);
        return;
    }
    const auto& [eye, direction, height, angle] = *issue.view;
    const Presentation& shown = viewport.shown(leftSide);
    const Box3& sought = shown.selectionBox.isEmpty() ? shown.visibleBox : shown.selectionBox;
    const Vec3 middle = !issue.lines.empty() ? issue.lines.front()[0] : sought.isEmpty() ? eye : sought.centre();
    const double distance = std::max(dot(middle - eye, direction), 300.0);
    Camera camera = viewport.camera();
    camera.target = eye + direction * distance;
    camera.bearing = {std::atan2(-direction.x, direction.y), std::asin(std::clamp(-direction.z, -1.0, 1.0))};
    camera.isPerspective = height <= 0;
    camera.span = height > 0 ? height : 2 * distance * std::tan(angle / 2);
    viewport.setCamera(camera);
}

} // namespace gusset::gui

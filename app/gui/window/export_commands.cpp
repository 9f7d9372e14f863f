// The commands and the buttons that export.
#include "app/gui/panels/controls.h"
#include "app/gui/panels/panels.h"
#include "app/gui/session/formats.h"
#include "app/gui/window/banner.h"
#include "app/gui/window/window_parts.h"
#include "core/base/environment.h"
#include "core/pipeline/summary.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QToolBar>

#include <utility>

namespace gusset::gui {
namespace {

void askToExport(MainWindow& window, bool isSelection)
{
    Session& session = window.session();
    std::vector<std::string> only;
    if (isSelection) {
        const std::vector<bool> parts = session.snapshot().partsOf(window.state().selection())[leftSide];
        for (Index part = 0; part < parts.size(); ++part)
            if (parts[part])
                only.push_back(session.snapshot().guidOf(leftSide, part));
        if (only.empty()) {
            window.banner().tell(Banner::Tone::Warning,
                                 qt(tr("No part of the source is selected. Select some, then export again.")));
            return;
        }
    }
    askForExportFile(&window, session, session.snapshot().target, only);
}

void tellOfExport(MainWindow& window, const std::filesystem::path& output, const Translation& translation)
{
    const std::string wrote = tr("Wrote %1 (%2): %3.", toUtf8(output), describeSize(translation.size),
                                 describeContents(translation, tallyOf(*translation.intended))) +
                              (translation.summary.empty() ? "" : " " + translation.summary);
    const std::size_t lost = translation.report.count(Severity::Lost);
    const std::size_t assumed = translation.report.count(Severity::Assumed);
    if (lost + assumed + translation.unwritten == 0)
        return window.banner().tell(Banner::Tone::Good, qt(wrote));
    const std::string doubts =
        lost > 0 ? tr("Not carried over: %1.", lost) : tr("Report: %1 lost, %2 assumed.", lost, assumed);
    window.banner().tell(translation.unwritten > 0 ? Banner::Tone::Fault : Banner::Tone::Warning,
                         qt(wrote + " " + doubts), qt(tr("Show the report")),
                         reportShower(window, output, translation.report));
}

QMenu* addFormatMenu(QMenu& parent, MainWindow& window)
{
    QMenu* menu = parent.addMenu(qt(tr("Export &as")));
    menu->setObjectName("exportMenu");
    std::string kind;
    for (const Target& target : exportTargets(window.session().pipeline())) {
        if (std::exchange(kind, target.mapping->document) != target.mapping->document)
            menu->addSeparator();
        menu->addAction(qt(tr("%1 (.%2)…", target.name, target.extension)), menu,
                        [&window, target] { askForExportOptions(&window, window.session(), target, window.banner()); })
            ->setObjectName(qt("export-" + (target.isMany() ? target.mapping->format : target.extension)));
    }
    return menu;
}

QWidget* makeResultChoice(Session& session)
{
    QComboBox* box = makeComboBox();
    box->setObjectName("result");
    box->setToolTip(qt(tr("What the right view shows: the file, translated and read back")));
    box->setPlaceholderText(qt(tr("A file")));
    box->addItem(qt(tr("None")), QString(""));
    for (const Target& target : resultTargets(session.pipeline()))
        box->addItem(qt(target.name), qt(target.mapping->format));
    QObject::connect(box, &QComboBox::activated, &session,
                     [box, &session] { session.showResult(box->currentData().toString().toStdString()); });
    const auto show = [box, &session] {
        using enum Snapshot::Mode;
        const Snapshot& snapshot = session.snapshot();
        box->setEnabled(session.isOpen());
        box->setCurrentIndex(snapshot.mode == Translate ? box->findData(qt(snapshot.target.mapping->format))
                             : snapshot.mode == Alone   ? 0
                                                        : -1);
    };
    show();
    QObject::connect(&session, &Session::snapshotChanged, box, show);
    auto* label = new QLabel(qt(tr("Result")));
    label->setBuddy(box);
    auto* choice = new QWidget;
    auto* row = new QHBoxLayout(choice);
    row->setContentsMargins(0, 0, 8, 0);
    row->addWidget(label);
    row->addWidget(box);
    return choice;
}

} // namespace

void addExportCommands(MainWindow& window, QMenu& menu)
{
    const Session& session = window.session();
    QAction* exportAll = addCommand(menu, {"export", tr("&Export…"), {{"Ctrl+E"}, QKeySequence::Save}, true},
                                    [&] { askToExport(window, false); });
    QMenu* exportAs = addFormatMenu(menu, window);
    QAction* exportSome = addCommand(menu, {"exportSelection", tr("Export the &selection…"), {{"Ctrl+Shift+E"}}},
                                     [&] { askToExport(window, true); });
    const auto enable = [=, &window, &session] {
        exportAll->setEnabled(session.canExport());
        exportAs->setEnabled(session.canExport());
        exportSome->setEnabled(session.canExport() && !window.state().selection().empty());
    };
    enable();
    QObject::connect(&session, &Session::activityChanged, &menu, enable);
    QObject::connect(&window.state(), &ViewState::selectionChanged, &menu, enable);
    QObject::connect(&session, &Session::exported, &menu,
                     [&window](const std::filesystem::path& output, const Translation& translation) {
                         tellOfExport(window, output, translation);
                     });
}

void addExportControls(MainWindow& window, QToolBar& toolBar)
{
    const Session& session = window.session();
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    toolBar.addWidget(gap);
    toolBar.addWidget(makeResultChoice(window.session()));
    auto* action = window.findChild<QAction*>("export");
    auto* button = new QPushButton;
    const auto name = [button, &session] { button->setText(qt(tr("Export %1", session.snapshot().target.name))); };
    name();
    QObject::connect(&session, &Session::snapshotChanged, button, name);
    button->setObjectName("exportButton");
    button->setToolTip(action->toolTip());
    button->setStyleSheet("QPushButton { background: #2a6fc9; color: white; font-weight: bold; padding: 5px 22px;"
                          "              border: 1px solid transparent; border-radius: 4px; margin-right: 4px }"
                          "QPushButton:hover, QPushButton:focus { background: #3b82dd; border-color: #17498c }"
                          "QPushButton:disabled { background: #8994a3 }");
    button->setEnabled(action->isEnabled());
    QObject::connect(action, &QAction::enabledChanged, button, &QWidget::setEnabled);
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    toolBar.addWidget(button);

    auto* others = new QPushButton(qt(tr("Export as")));
    others->setMenu(window.findChild<QMenu*>("exportMenu"));
    others->setToolTip(qt(tr("Drawings, 3D scenes, spreadsheets and every other format, each with its options")));
    others->setEnabled(action->isEnabled());
    QObject::connect(action, &QAction::enabledChanged, others, &QWidget::setEnabled);
    toolBar.addWidget(others);
}

} // namespace gusset::gui

#include "app/gui/view/viewport.h"
#include "app/gui/window/banner.h"
#include "app/gui/window/theme.h"
#include "app/gui/window/window_parts.h"
#include "core/base/language.h"

#include <QActionGroup>
#include <QMenuBar>
#include <QSettings>
#include <QToolBar>
#include <QToolButton>

namespace gusset::gui {
namespace {

void addStandardViews(QMenu& parent, QToolBar& toolBar, Viewport& viewport)
{
    QMenu& menu = *parent.addMenu(themedIcon("views"), qt(tr("Standard &views")));
    const auto add = [&](const Command& command, Bearing bearing) {
        addCommand(menu, command, [&viewport, bearing] { viewport.lookFrom(bearing); });
    };
    add({"home", tr("&Overview"), {{"0"}}}, homeBearing);
    add({"front", tr("&Front"), {{"1"}}}, {0, 0});
    add({"rear", tr("B&ack"), {{"2"}}}, {pi, 0});
    add({"left", tr("&Left"), {{"3"}}}, {-pi / 2, 0});
    add({"right", tr("&Right"), {{"4"}}}, {pi / 2, 0});
    add({"top", tr("&Top"), {{"5"}}}, {0, pi / 2});
    add({"bottom", tr("&Bottom"), {{"6"}}}, {0, -pi / 2});
    toolBar.addAction(menu.menuAction());
    static_cast<QToolButton*>(toolBar.widgetForAction(menu.menuAction()))->setPopupMode(QToolButton::InstantPopup);
}

void addCameraCommands(MainWindow& window, QMenu& menu, QToolBar& toolBar)
{
    Viewport& viewport = window.viewport();
    toolBar.addAction(
        addCommand(menu, {"fit", tr("Fit &all"), {{"A"}, {"Ctrl+0"}}, true}, [&] { window.zoomBy(std::nullopt); }));
    toolBar.addAction(
        addCommand(menu, {"frame", tr("&Frame the selection"), {{"F"}}, true}, [&] { viewport.frameSelection(); }));
    addCommand(menu, {"zoomIn", tr("Zoom &in"), {{"+"}, {"="}, QKeySequence::ZoomIn}}, [&] { window.zoomBy(0.8); });
    addCommand(menu, {"zoomOut", tr("Zoom o&ut"), {{"-"}, QKeySequence::ZoomOut}}, [&] { window.zoomBy(1.25); });
    addStandardViews(menu, toolBar, viewport);
    toolBar.addAction(addSwitch(
        menu, window, {"orthographic", tr("&Orthographic"), {{"O"}}, true},
        [&] { return !viewport.camera().isPerspective; }, [&](bool isOn) { viewport.setPerspective(!isOn); }));
}

void addThemeMenu(QMenu& parent, MainWindow& window)
{
    QMenu& menu = *parent.addMenu(qt(tr("&Theme")));
    auto* group = new QActionGroup(&menu);
    const auto add = [&](const Command& command, Theme theme) {
        QAction* action = addCommand(menu, command, [&window, theme] {
            applyTheme(theme);
            QSettings().setValue("theme", static_cast<int>(theme));
            window.viewport().requestUpdate();
        });
        group->addAction(action)->setCheckable(true);
        action->setChecked(QSettings().value("theme").toInt() == static_cast<int>(theme));
    };
    add({"systemTheme", tr("As the &system")}, Theme::System);
    add({"lightTheme", tr("&Light")}, Theme::Light);
    add({"darkTheme", tr("&Dark")}, Theme::Dark);
}

void addLanguageMenu(QMenu& parent, MainWindow& window)
{
    QMenu& menu = *parent.addMenu(qt(tr("&Language")));
    auto* group = new QActionGroup(&menu);
    const auto add = [&](const std::string& code, const std::string& name) {
        QAction* action = addCommand(menu, {"", name}, [&window, code] {
            storeLanguage(code);
            window.banner().tell(Banner::Tone::Note, qt(tr("The language changes when Gusset is next started.")));
        });
        action->setObjectName(qt("language-" + code));
        group->addAction(action)->setCheckable(true);
        action->setChecked(storedLanguage() == code);
    };
    add("", tr("As the &system"));
    for (const Language& language : languages)
        add(language.code, language.name);
}

} // namespace

void addViewCommands(MainWindow& window, QToolBar& toolBar)
{
    Session& session = window.session();
    QMenu& view = *window.menuBar()->addMenu(qt(tr("&View")));
    toolBar.addSeparator();
    addCameraCommands(window, view, toolBar);
    view.addSeparator();
    addSwitch(
        view, window, {"translate", tr("Show the &result"), {{"Ctrl+T"}}},
        [&] { return session.snapshot().mode == Snapshot::Mode::Translate; },
        [&](bool isOn) {
            const Target& target = session.snapshot().target;
            session.showResult(isOn && target.mapping ? target.mapping->format : "");
        });
    addCommand(view, {"drawings", tr("&Drawings or model"), {{"Ctrl+D"}}}, [&] { window.switchPage(); });
    addThemeMenu(view, window);
    addLanguageMenu(view, window);
}

} // namespace gusset::gui

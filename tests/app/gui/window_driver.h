#pragma once

#include "app/gui/view/viewport.h"
#include "app/gui/window/main_window.h"
#include "tests/support/files.h"

#include <QAbstractItemModel>
#include <QKeySequence>
#include <gtest/gtest.h>

class QTreeView;

namespace gusset::gui {

std::filesystem::path examplePath();
bool contains(const std::string& text, const std::string& part);
/// A line "first=second" of the two columns of each row, at every depth.
std::string allTextOf(const QAbstractItemModel& rows, const QModelIndex& parent = {});
/// Rounding in the depth buffer may change a few pixels.
bool looksAlike(const QImage& a, const QImage& b);

/// The real window, with settings of its own, and a user's hands and eyes. What cannot be done throws.
class Window : public testing::Test {
protected:
    void SetUp() override;
    void TearDown() override;
    /// Closes the window, as a user who quits does, and starts it again.
    void restart(std::optional<Graphics> graphics = std::nullopt);

    static void waitUntil(const std::function<bool()>& condition, const char* what);
    void waitForWork() const;
    /// By dropping them on the window.
    void open(const std::filesystem::path& file, const std::filesystem::path& against = {});

    template <typename Widget = QWidget>
    Widget& find(const QString& name) const
    {
        auto* widget = window->findChild<Widget*>(name);
        if (!widget)
            throw std::runtime_error("no widget is named " + name.toStdString());
        return *widget;
    }
    /// What a label, a button or a text pane says.
    std::string textOf(const QString& name) const;
    void click(const QString& name) const;
    void clickRow(const QString& tree, const QModelIndex& index) const;
    /// Types over what a field holds, then presses Enter.
    void type(const QString& name, const QString& text) const;
    /// Picks an entry of a combo box from its list, by key.
    void choose(const QString& name, int index) const;
    void choose(const QString& name, const QString& text) const;
    void takeKeyboard() const;
    void press(const QKeySequence& keys) const;
    /// Presses keys, and gives the widget that then has the keyboard.
    QWidget* pressAndFollow(const QKeySequence& keys) const;
    /// False in a panel that lies behind another.
    bool isInFront(const QWidget& widget) const;
    void answerFileDialog(const std::filesystem::path& path) const;

    Viewport& views() const { return window->viewport(); }
    const Snapshot& snapshot() const { return session->snapshot(); }
    const Model& model(std::size_t side) const { return snapshot().sides.at(side).model(); }
    /// Where a point of the scene is in the canvas.
    QPoint pixelOf(std::size_t side, Vec3 point) const;
    /// A pixel at which a part of this class can be seen in the left view, and that part.
    std::pair<QPoint, Index> findOnScreen(const std::string& className) const;
    void clickInViews(QPoint pixel, Qt::KeyboardModifiers modifiers = {}) const;
    /// What the screen shows of a view.
    QImage look(std::size_t side) const;
    static int countSelectionPixels(const QImage& image);

    test::TempFolder folder;
    std::unique_ptr<Session> session;
    std::unique_ptr<ViewState> state;
    std::unique_ptr<MainWindow> window;
};

} // namespace gusset::gui

#include "tests/app/gui/window_driver.h"

#include "app/gui/window/window_parts.h"
#include "core/base/language.h"
#include "core/geometry/kernel.h"

#include <QApplication>
#include <QComboBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QLineEdit>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QTreeView>
#include <QtTest/qtestkeyboard.h>
#include <QtTest/qtestmouse.h>

namespace gusset::gui {
namespace {

constexpr int patienceMs = 120'000;

const Pipeline* sharedPipeline = nullptr;
Graphics realGraphics = Graphics::None;

} // namespace

std::filesystem::path examplePath()
{
    return test::projectFile("resources/examples/frame.stp");
}

bool contains(const std::string& text, const std::string& part)
{
    return text.find(part) != std::string::npos;
}

std::string allTextOf(const QAbstractItemModel& rows, const QModelIndex& parent)
{
    std::string text;
    for (int row = 0; row < rows.rowCount(parent); ++row)
        text +=
            (rows.index(row, 0, parent).data().toString() + "=" + rows.index(row, 1, parent).data().toString() + "\n")
                .toStdString() +
            allTextOf(rows, rows.index(row, 0, parent));
    return text;
}

bool looksAlike(const QImage& a, const QImage& b)
{
    int different = 0;
    for (int y = 0; y < a.height(); ++y)
        for (int x = 0; x < a.width(); ++x)
            different += std::abs(qGray(a.pixel(x, y)) - qGray(b.pixel(x, y))) > 24 ? 1 : 0;
    return different < 40;
}

void Window::SetUp()
{
    ASSERT_NE(realGraphics, Graphics::None) << "These tests need a display with OpenGL: run them with xvfb-run.";
    for (const QSettings::Format format : {QSettings::IniFormat, QSettings::NativeFormat})
        QSettings::setPath(format, QSettings::UserScope, pathText(folder / "settings"));
    restart();
}

void Window::TearDown()
{
    window.reset();
    state.reset();
    session.reset();
}

void Window::restart(std::optional<Graphics> graphics)
{
    if (window)
        window->close();
    TearDown();
    session = std::make_unique<Session>(*sharedPipeline, Options());
    state = std::make_unique<ViewState>();
    window = std::make_unique<MainWindow>(*session, *state, graphics.value_or(realGraphics));
    rememberHabits(*window);
    window->show();
    waitUntil([&] { return window->windowHandle()->isExposed(); }, "the window to appear");
}

void Window::waitUntil(const std::function<bool()>& condition, const char* what)
{
    if (!QTest::qWaitFor(condition, patienceMs))
        throw std::runtime_error(std::string("waited in vain for ") + what);
}

void Window::waitForWork() const
{
    QCoreApplication::processEvents();
    waitUntil([&] { return !session->busyWorker() && (!views().isVisible() || views().isExposed()); },
              "the work to end");
    QCoreApplication::processEvents();
}

void Window::open(const std::filesystem::path& file, const std::filesystem::path& against)
{
    QList<QUrl> urls{QUrl::fromLocalFile(pathText(file))};
    if (!against.empty())
        urls << QUrl::fromLocalFile(pathText(against));
    QMimeData data;
    data.setUrls(urls);
    QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(window.get(), &enter);
    QDropEvent drop({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(window.get(), &drop);
    waitForWork();
}

std::string Window::textOf(const QString& name) const
{
    const QWidget& widget = find(name);
    return (widget.property("text").toString() + widget.property("plainText").toString()).toStdString();
}

void Window::click(const QString& name) const
{
    QWidget& widget = find(name);
    if (!widget.isVisible() || !widget.isEnabled())
        throw std::runtime_error(name.toStdString() + " cannot be clicked");
    // Near the left end, where a check box has its box.
    QTest::mouseClick(&widget, Qt::LeftButton, {}, {8, widget.height() / 2});
}

void Window::clickRow(const QString& tree, const QModelIndex& index) const
{
    auto& view = find<QTreeView>(tree);
    view.scrollTo(index);
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.visualRect(index).center());
}

void Window::type(const QString& name, const QString& text) const
{
    QWidget* field = &find(name);
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(field, Qt::Key_Delete);
    QTest::keyClicks(field, text);
    QTest::keyClick(field, Qt::Key_Return);
}

void Window::choose(const QString& name, int index) const
{
    auto& box = find<QComboBox>(name);
    for (int step = 0; step < box.count() && box.currentIndex() != index; ++step)
        QTest::keyClick(&box, box.currentIndex() < index ? Qt::Key_Down : Qt::Key_Up);
    if (box.currentIndex() != index)
        throw std::runtime_error(name.toStdString() + " did not take the choice");
}

void Window::choose(const QString& name, const QString& text) const
{
    choose(name, find<QComboBox>(name).findText(text));
}

void Window::takeKeyboard() const
{
    // Without a window manager, nothing gives the keyboard back when a dialog closes.
    waitUntil(
        [&] {
            if (QApplication::activeWindow() != window.get())
                window->activateWindow();
            return QApplication::activeWindow() == window.get();
        },
        "the keyboard");
}

void Window::press(const QKeySequence& keys) const
{
    takeKeyboard();
    QTest::keySequence(QGuiApplication::focusWindow(), keys);
}

QWidget* Window::pressAndFollow(const QKeySequence& keys) const
{
    // The display server takes a moment to move the keyboard into the views or out of them.
    const auto holder = [&] { return window->focusWidget() ? window->focusWidget() : &find("views"); };
    const auto hasArrived = [&] {
        return QGuiApplication::focusWindow() == (holder() == &find("views") ? &views() : window->windowHandle());
    };
    takeKeyboard();
    waitUntil(hasArrived, "the keyboard to rest");
    press(keys);
    waitUntil(hasArrived, "the keyboard to move");
    return holder();
}

bool Window::isInFront(const QWidget& widget) const
{
    return window->rect().intersects({widget.mapTo(window.get(), QPoint()), widget.size()});
}

void Window::answerFileDialog(const std::filesystem::path& path) const
{
    const auto dialog = [] { return qobject_cast<QFileDialog*>(QApplication::activeModalWidget()); };
    waitUntil([&] { return dialog() != nullptr; }, "a file dialog");
    auto* name = dialog()->findChild<QLineEdit*>("fileNameEdit");
    name->setText(pathText(path));
    QTest::keyClick(name, Qt::Key_Return);
    waitUntil([&] { return dialog() == nullptr; }, "the file dialog to close");
    waitForWork();
}

QPoint Window::pixelOf(std::size_t side, Vec3 point) const
{
    const Vec2 pixel = Projector(views().camera()).pixelOf(point).value();
    return (views().paneArea(side).topLeft() + QPointF(pixel.x, pixel.y)).toPoint();
}

std::pair<QPoint, Index> Window::findOnScreen(const std::string& className) const
{
    const Presentation& shown = views().shown(leftSide);
    const auto partAt = [&](QPoint at) {
        return pick(*shown.scene, shown.appearance, views().camera(), {at.x() * 1.0, at.y() * 1.0})
            .value_or(Hit())
            .part;
    };
    for (Index part = 0; part < shown.scene->boxes.size(); ++part) {
        if (model(leftSide).parts[part].className != className)
            continue;
        const QPoint at = pixelOf(leftSide, shown.scene->boxes[part].centre());
        if (partAt(at) == part && partAt(at + QPoint(1, 1)) == part && partAt(at - QPoint(1, 1)) == part)
            return {at, part};
    }
    throw std::runtime_error("no " + className + " is in sight");
}

void Window::clickInViews(QPoint pixel, Qt::KeyboardModifiers modifiers) const
{
    QTest::mouseClick(&views(), Qt::LeftButton, modifiers, pixel);
}

QImage Window::look(std::size_t side) const
{
    QCoreApplication::processEvents();
    const QImage both = window->grabViews();
    if (both.isNull())
        throw std::runtime_error("the views gave no picture");
    return both.copy(views().paneArea(side).toRect().adjusted(2, 0, -2, 0));
}

int Window::countSelectionPixels(const QImage& image)
{
    int count = 0;
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            if (const QColor colour = image.pixelColor(x, y);
                colour.hue() > 20 && colour.hue() < 36 && colour.saturation() > 190)
                ++count;
    return count;
}

} // namespace gusset::gui

int main(int argc, char** argv)
{
    testing::InitGoogleTest(&argc, argv);
    qputenv("SOURCE_DATE_EPOCH", "1700000000");
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Gusset");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    if (qEnvironmentVariableIsSet("GUSSET_LANGUAGE"))
        gusset::setUpLanguage();
    const gusset::Registry registry;
    gusset::Kernel kernel;
    const gusset::Pipeline pipeline(registry, kernel);
    gusset::gui::sharedPipeline = &pipeline;
    gusset::gui::realGraphics = gusset::gui::setUpGraphics();
    return RUN_ALL_TESTS();
}

// The other formats in the window: CIS/2 and FDS as results, drawings, and the bill of materials.
#include "app/gui/view/sheet_view.h"
#include "core/document/document.h"
#include "tests/app/gui/window_driver.h"

#include <QAction>
#include <QLineEdit>
#include <QListWidget>
#include <QTableView>
#include <QtTest/qtestkeyboard.h>
#include <QtTest/qtestmouse.h>

namespace gusset::gui {
namespace {

std::size_t countDarkPixels(const QImage& image)
{
    std::size_t count = 0;
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            count += qGray(image.pixel(x, y)) < 200 ? 1 : 0;
    return count;
}

TEST_F(Window, TheDrawingsFollowTheSelectionAndTheirLayersSwitch)
{
    open(examplePath());
    const auto [pixel, beam] = findOnScreen("Beam");
    clickInViews(pixel);
    press({"Ctrl+D"});
    waitUntil([&] { return find<QListWidget>("sheets").count() > 0; }, "the sheets");
    EXPECT_TRUE(find<QListWidget>("sheets").currentItem()->text().endsWith(model(leftSide).parts[beam].mark.c_str()));

    const Preview& drawings = window->session().drawings();
    waitUntil([&] { return !drawings.worker().isBusy(); }, "the sheet");
    const std::vector<Sheet>& sheets = std::get<DrawingDocument>(*drawings.document()).sheets;
    EXPECT_EQ(std::ranges::count_if(sheets, [](const Sheet& one) { return !one.graphics.empty(); }), 1);
    const std::size_t inked = countDarkPixels(window->grabViews());
    find<QListWidget>("sheetLayers").findItems("Dimensions", Qt::MatchExactly).at(0)->setCheckState(Qt::Unchecked);
    EXPECT_LT(countDarkPixels(window->grabViews()) + 100, inked);

    const auto& sheet = static_cast<SheetView&>(find("sheet"));
    const double fitted = sheet.toScreen().m11();
    press({"+"});
    EXPECT_GT(sheet.toScreen().m11(), fitted);
}

TEST_F(Window, TheBillOfMaterialsAndTheViewsShareTheSelection)
{
    open(examplePath());
    press({"Ctrl+8"});
    auto& table = find<QTableView>("table");
    const QAbstractItemModel& rows = *table.model();
    waitUntil([&] { return rows.rowCount() > 0; }, "the bill of materials");
    const QModelIndex plates = rows.match(rows.index(0, 0), Qt::DisplayRole, "bp1", 1, Qt::MatchExactly).at(0);
    table.scrollTo(plates);
    QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, table.visualRect(plates).center());
    // One under each of the six columns.
    EXPECT_EQ(state->selection().size(), 6);

    press({"F6"});
    waitForWork();
    const auto [pixel, beam] = findOnScreen("Beam");
    clickInViews(pixel);
    press({"Ctrl+8"});
    waitForWork();
    EXPECT_GT(table.height(), window->height() / 3);
    table.sortByColumn(0, Qt::DescendingOrder);
    const QModelIndexList marked = table.selectionModel()->selectedRows();
    ASSERT_EQ(marked.size(), 1);
    EXPECT_EQ(marked.front().data().toString().toStdString(), model(leftSide).parts[beam].mark);
}

TEST_F(Window, AnyFormatIsExportedWithItsOptions)
{
    open(examplePath());
    find<QAction>("export-svg").trigger();
    auto* sheets = find("exportDialog").findChild<QLineEdit*>("option-sheets");
    QTest::keyClicks(sheets, "level:Roof");
    emit sheets->editingFinished();
    click("exportNow");
    answerFileDialog(folder / "roof.svg");
    const std::string written = test::readFile(folder / "roof.svg");
    EXPECT_TRUE(contains(written, "Plan at Roof"));
    EXPECT_FALSE(contains(written, "Plan at Ground"));
}

// CTest runs this one apart, with the example plugin on GUSSET_PLUGIN_PATH.
TEST_F(Window, AForeignPluginIsInExportWithItsOptions)
{
    if (qEnvironmentVariableIsEmpty("GUSSET_PLUGIN_PATH"))
        GTEST_SKIP();
    open(examplePath());
    const QList<QAction*> formats = find("exportMenu").actions();
    const auto list =
        std::ranges::find_if(formats, [](const QAction* format) { return format->text().startsWith("Cutting list"); });
    ASSERT_NE(list, formats.end());
    (*list)->trigger();
    EXPECT_TRUE(find("exportDialog").findChild<QWidget*>("option-saw-allowance"));
}

TEST_F(Window, SteelInIfcIsShownBesideItsCis2WithTheProof)
{
    open(examplePath());
    click("exportButton");
    answerFileDialog(folder / "frame.ifc");
    open(folder / "frame.ifc");
    EXPECT_EQ(snapshot().sides[rightSide].file->format, "cis2");
    EXPECT_TRUE(snapshot().proof->holds);
    EXPECT_EQ(textOf("exportButton"), "Export CIS/2");
}

TEST_F(Window, ABuildingSimplyOpensAndClicksChangeItsFireModel)
{
    open(test::caseFile("drawing/hut.ifc"));
    EXPECT_EQ(snapshot().mode, Snapshot::Mode::Alone);
    EXPECT_EQ(textOf("exportButton"), "Export IFC");
    session->showResult("fds");
    waitForWork();
    ASSERT_EQ(snapshot().sides[rightSide].file->format, "fds");
    type("option-cell", "0.2");
    waitForWork();
    EXPECT_TRUE(contains(textOf("resultSummary"), "cells of 0.2 m"));

    choose("lookInto", "Into Ground");
    press({"5"});
    click("click-fire");
    clickInViews(pixelOf(leftSide, {3000, 2500, 0}));
    waitForWork();
    const std::vector<Part>& parts = model(rightSide).parts;
    const auto fire = std::ranges::find(parts, "Fire", &Part::className);
    ASSERT_NE(fire, parts.end());
    const Vec3 centre = snapshot().sides[rightSide].scene->boxes[fire - parts.begin()].centre();
    // Within a cell.
    EXPECT_NEAR(centre.x, 3000, 201);
    EXPECT_NEAR(centre.y, 2500, 201);

    press({"1"});
    const auto isDoorwayBlocked = [&] {
        const Presentation& shown = views().shown(rightSide);
        const QPoint pixel = pixelOf(leftSide, {1450, 100, 1000});
        const auto hit = pick(*shown.scene, shown.appearance, views().camera(), {pixel.x() * 1.0, pixel.y() * 1.0});
        return hit && hit->point.y < 300;
    };
    EXPECT_FALSE(isDoorwayBlocked());
    click("click-opening");
    clickInViews(pixelOf(leftSide, {1450, 100, 1000}));
    waitForWork();
    EXPECT_TRUE(isDoorwayBlocked());
}

} // namespace
} // namespace gusset::gui

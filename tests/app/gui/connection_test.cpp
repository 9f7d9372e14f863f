// The tools with which a connection is checked, a second model, and analysis results.
#include "app/gui/scene/section_box.h"
#include "app/gui/view/view_cube.h"
#include "core/base/language.h"
#include "tests/app/gui/window_driver.h"

#include <QAction>
#include <QComboBox>
#include <QStatusBar>
#include <QTabBar>
#include <QTabWidget>
#include <QTableView>
#include <QTreeView>
#include <QtTest/qtestmouse.h>

namespace gusset::gui {
namespace {

class Tools : public Window {
protected:
    QPoint inView(std::size_t side, Vec2 pixel) const
    {
        return (views().paneArea(side).topLeft() + QPointF(pixel.x, pixel.y)).toPoint();
    }

    void clickTab(QTabBar& bar, int tab) const
    {
        QTest::mouseClick(&bar, Qt::LeftButton, {}, bar.tabRect(tab).center());
        waitForWork();
    }

    std::string captions(std::size_t side) const { return join(views().shown(side).annotations.captions, "\n"); }

    std::string headingsOf(const QString& table) const
    {
        const QAbstractItemModel& rows = *find<QTableView>(table).model();
        std::string text;
        for (int column = 0; column < rows.columnCount(); ++column)
            text += rows.headerData(column, Qt::Horizontal).toString().toStdString() + "|";
        return text;
    }

    std::string cellOf(const QString& table, int row, int column) const
    {
        return find<QTableView>(table).model()->index(row, column).data().toString().toStdString();
    }
};

TEST_F(Tools, TheCubeTurnsTheViewToAFaceOrACorner)
{
    open(examplePath());
    clickInViews(inView(rightSide, cubePixelOf(views().camera(), {1, 0, 0})));
    EXPECT_LT(norm(views().camera().frame().z - Vec3{1, 0, 0}), 1e-9);
    clickInViews(inView(rightSide, cubePixelOf(views().camera(), {1, 0.8, 0.8})));
    EXPECT_LT(norm(views().camera().frame().z - normalized(Vec3{1, 1, 1})), 1e-9);
    EXPECT_TRUE(state->selection().empty());
}

TEST_F(Tools, TheSectionBoxCutsAllRoundAndItsSidesAreDragged)
{
    open(examplePath());
    const auto [pixel, beam] = findOnScreen("Beam");
    clickInViews(pixel);
    press({"B"});
    const Box3 box = state->display().sectionBox.value();
    EXPECT_EQ(overhang(box, views().shown(leftSide).selectionBox), 0);
    const int whole = countSelectionPixels(look(rightSide));

    const std::size_t side = box.size().x > box.size().y ? 1 : 3;
    const QPoint handle = pixelOf(leftSide, sidesOf(box).at(side).point);
    const QPoint middle = pixelOf(leftSide, box.centre());
    QTest::mousePress(&views(), Qt::LeftButton, {}, handle);
    QTest::mouseMove(&views(), middle);
    QTest::mouseRelease(&views(), Qt::LeftButton, {}, middle);
    EXPECT_NEAR(norm(sidesOf(state->display().sectionBox.value()).at(side).point - box.centre()), 0, 40);
    EXPECT_NEAR(countSelectionPixels(look(rightSide)), whole / 2.0, whole / 5.0);
    press({"B"});
    EXPECT_TRUE(views().shown(leftSide).appearance.clips.empty());
}

TEST_F(Tools, AnExplodedAssemblyIsAloneAndApartOnBothSides)
{
    open(examplePath());
    type("search", "B1");
    press({"F6"});
    press({"X"});
    const Presentation& left = views().shown(leftSide);
    const Presentation& right = views().shown(rightSide);
    std::size_t moved = 0;
    std::size_t still = 0;
    for (Index part = 0; part < left.scene->bodies.size(); ++part) {
        if (left.appearance.looks[part].isHidden)
            continue;
        const Vec3 shift = left.scene->boxes[part].centre() - snapshot().sides[leftSide].scene->boxes[part].centre();
        ++(norm(shift) > 50 ? moved : still);
        const Index partner = snapshot().find(rightSide, model(leftSide).parts[part].guid).value().index;
        EXPECT_LT(norm(right.scene->boxes[partner].centre() - left.scene->boxes[part].centre()), 1);
    }
    EXPECT_EQ(still, 1);
    EXPECT_GT(moved, 1);
    press({"X"});
    EXPECT_EQ(views().shown(leftSide).scene, snapshot().sides[leftSide].scene);
    EXPECT_EQ(std::ranges::count(views().shown(leftSide).appearance.looks, true, &Look::isHidden), 0);
}

TEST_F(Tools, SeveralMeasurementsStayUntilTheyAreCleared)
{
    open(test::caseFile("c6-holes.stp"));
    type("search", "BP2");
    press({"F6"});
    for (const char* key : {"I", "O", "4", "M"})
        press({key});
    choose("units", 1 + static_cast<int>(LengthUnit::Millimetre));
    const Box3 plate = views().shown(leftSide).selectionBox;
    const QImage bare = look(leftSide);
    const auto measure = [&](Vec3 from, Vec3 to) {
        clickInViews(pixelOf(leftSide, from));
        clickInViews(pixelOf(leftSide, to));
        return window->statusBar()->currentMessage().trimmed().toStdString();
    };
    const Vec3 hole{12.7, 1728.6, 457.2};
    const Vec3 top{12.7, plate.centre().y, plate.max.z};
    EXPECT_EQ(measure(hole, top), localText(std::round((plate.max.z - hole.z) * 10) / 10) + " mm");
    EXPECT_EQ(measure(top, {12.7, plate.max.y, 0}), "90°");
    EXPECT_TRUE(measure(hole, hole).starts_with("Ø"));
    press({"Esc"});
    EXPECT_EQ(views().measurements().taken.size(), 3);
    EXPECT_FALSE(looksAlike(look(leftSide), bare));
    press({"Shift+M"});
    EXPECT_TRUE(looksAlike(look(leftSide), bare));
}

TEST_F(Tools, TheFacetsOfABrepAreShownAndCounted)
{
    open(test::caseFile("c6-holes.stp"));
    session->setOption("shapes", "brep");
    waitForWork();
    const auto edgeCount = [&] {
        std::size_t count = 0;
        for (const Scene::Form& form : views().shown(rightSide).scene->forms)
            count += form.mesh->edges.size();
        return count;
    };
    const std::size_t creases = edgeCount();
    choose("representation", "Bodies with facets");
    waitForWork();
    EXPECT_GT(edgeCount(), creases);
    EXPECT_EQ(captions(leftSide), "Parts given as facets: 0; facets: 0");
    EXPECT_TRUE(contains(captions(rightSide), "Parts given as facets: " + toText(model(leftSide).parts.size())));
}

TEST_F(Tools, AnAddedModelIsGhostedSolidOrHiddenAndLeavesTheResultAlone)
{
    open(test::caseFile("drawing/hut.ifc"));
    const std::size_t parts = model(leftSide).parts.size();
    press({"Ctrl+Shift+A"});
    answerFileDialog(examplePath());
    press({"Ctrl+4"});
    const QImage ghosted = look(leftSide);
    choose("addedModel", "Solid");
    const QImage solid = look(leftSide);
    choose("addedModel", "Hidden");
    const QImage hidden = look(leftSide);
    EXPECT_FALSE(looksAlike(ghosted, solid) || looksAlike(ghosted, hidden) || looksAlike(solid, hidden));
    EXPECT_EQ(model(leftSide).parts.size(), parts);

    choose("addedModel", "Solid");
    clickTab(find<QTabBar>("treeSides"), 2);
    type("search", "B1");
    EXPECT_GT(countSelectionPixels(look(leftSide)), 0);
    EXPECT_TRUE(contains(allTextOf(*find<QTreeView>("properties").model()), "mark=B1"));
    open(examplePath());
    EXPECT_FALSE(session->added());
}

TEST_F(Tools, ResultsAreDrawnAndListedAsTheFileHasThem)
{
    // Its one member force is 4338 lbf along the member, with 938,838 lbf·in about y.
    open(test::caseFile("d-analysis.stp"));
    choose("units", 1 + static_cast<int>(LengthUnit::Metre));
    EXPECT_EQ(find<QComboBox>("memberForce").count(), 2);
    choose("memberForce", "Axial force N");
    EXPECT_TRUE(contains(captions(leftSide), "N, at most 19.3 kN"));
    EXPECT_EQ(std::ranges::count(views().shown(leftSide).annotations.labels, "19.3 kN", &Markup::Label::text), 1);
    clickTab(*find<QTabWidget>("pages").tabBar(), 3);
    EXPECT_EQ(headingsOf("resultTable"), "Results|Member|From its start, m|N, kN|My, kN·m|");
    EXPECT_EQ(cellOf("resultTable", 0, 3), "19.296");
    EXPECT_EQ(cellOf("resultTable", 0, 4), "106.074");
    EXPECT_EQ(find<QTabBar>("resultTables").count(), 2) << "it has no reactions";
    open(examplePath());
    EXPECT_FALSE(find<QTabWidget>("pages").isTabVisible(3));
}

TEST_F(Tools, ARealFramesDiagramsFollowFromItsEndForces)
{
    const auto file = test::referenceFile("real/ifc/analysis/constructivity-portal.ifc");
    if (!file)
        GTEST_SKIP();
    open(*file);
    // The beam starts with 2278.5 lbf and -104,030 lbf·in, and has 100 lbf/in from 96 in on. So its shear is zero at
    // 118.8 in, where the moment is 140,680 lbf·in.
    EXPECT_TRUE(contains(captions(leftSide), "My, at most 11.7 kip·ft"));
    EXPECT_FALSE(contains(captions(leftSide), "stated values only"));
}

TEST_F(Tools, APieceIsOnTheLeftAndItsNc1OnTheRightAndTheyGoToAFolder)
{
    open(examplePath());
    choose("result", "DSTV NC1");
    waitUntil([&] { return snapshot().target.isMany() && snapshot().proof; }, "the proof");
    waitForWork();
    EXPECT_EQ(textOf("proof"), "88 of 88 parts match");
    const auto [pixel, beam] = findOnScreen("Beam");
    clickInViews(pixel);
    const Box3& left = views().shown(leftSide).selectionBox;
    const Box3& right = views().shown(rightSide).selectionBox;
    EXPECT_LT(norm(left.min - right.min) + norm(left.max - right.max), 0.5);

    click("exportButton");
    answerFileDialog(folder / "job");
    EXPECT_TRUE(test::readFile(folder / "job/B1.nc1").starts_with("ST"));
    std::filesystem::remove(folder / "job/B1.nc1");
    find<QAction>("compareFolder").trigger();
    answerFileDialog(folder / "job");
    EXPECT_EQ(textOf("proof"), "87 of 88 parts match");
    open(folder / "job");
    EXPECT_EQ(model(leftSide).parts.size(), 87);
}

TEST_F(Tools, TablesAndFiguresAreInGerman)
{
    if (spokenLanguage().code != std::string("de"))
        GTEST_SKIP();
    open(examplePath());
    press({"Ctrl+8"});
    waitForWork();
    EXPECT_TRUE(contains(headingsOf("table"), "|Profil|"));
    EXPECT_TRUE(contains(headingsOf("table"), "|Bruttogewicht, kg|"));
    const int last = find<QTableView>("table").model()->rowCount() - 1;
    EXPECT_EQ(cellOf("table", last, 0), "Summe");
    EXPECT_TRUE(contains(cellOf("table", last, 7), ","));
    EXPECT_EQ(tr("%1, %2, %3", 1.5, "1.5", 1500), "1,5; 1.5; 1500");
    EXPECT_EQ(inThousands(1'234'567), "1.234.567");
}

} // namespace
} // namespace gusset::gui

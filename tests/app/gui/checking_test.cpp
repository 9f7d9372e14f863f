// Looking at a model: picking, the camera, the panels, and the options.
#include "core/base/environment.h"
#include "core/base/system.h"
#include "tests/app/gui/window_driver.h"

#include <QAbstractButton>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QScreen>
#include <QStatusBar>
#include <QTreeView>
#include <QtTest/qtestkeyboard.h>
#include <QtTest/qtestmouse.h>

namespace gusset::gui {
namespace {

double drawnVolume(const Scene& scene)
{
    double volume = 0;
    for (const Scene::Body& body : scene.bodies)
        if (body.form != noIndex)
            volume += scene.forms[body.form].mesh->volume.value_or(0);
    return volume;
}

TEST_F(Window, OpensTheExampleAndProvesIt)
{
    click("example");
    waitForWork();
    ASSERT_TRUE(snapshot().proof);
    EXPECT_TRUE(snapshot().proof->holds);
    EXPECT_TRUE(contains(textOf("proof"), "parts match"));
    EXPECT_TRUE(contains(textOf("rightHeading"), "IFC2X3"));

#ifndef _WIN32
    // What the screen shows, not only what is read back from OpenGL. Wine lets no program see that.
    press({"F6"});
    clickInViews(findOnScreen("Column").first);
    waitUntil([&] { return countSelectionPixels(window->screen()->grabWindow(window->winId()).toImage()) > 200; },
              "the screen");
#endif
}

TEST_F(Window, APickInOneViewSelectsThePartEverywhere)
{
    open(examplePath());
    EXPECT_EQ(countSelectionPixels(look(leftSide)), 0);
    const auto [pixel, index] = findOnScreen("Beam");
    const Part& beam = model(leftSide).parts[index];
    clickInViews(pixel + views().paneArea(rightSide).topLeft().toPoint());

    EXPECT_EQ(state->selection(), std::vector{beam.guid});
    EXPECT_GT(countSelectionPixels(look(leftSide)), 50);
    EXPECT_GT(countSelectionPixels(look(rightSide)), 50);
    EXPECT_TRUE(find<QTreeView>("tree").currentIndex().data().toString().contains(beam.name.c_str()));
    EXPECT_TRUE(contains(allTextOf(*find<QTreeView>("properties").model()), "Section=" + beam.sectionName));

    press({"Ctrl+7"});
    waitUntil(
        [&] {
            return contains(textOf("leftInstances"), "LOCATED_PART") && contains(textOf("rightInstances"), "IFCBEAM");
        },
        "the instances");
    const std::string first = textOf("rightInstances");
    for (const Qt::Key key : {Qt::Key_Tab, Qt::Key_Tab, Qt::Key_Return})
        QTest::keyClick(&find("rightInstances"), key);
    waitUntil([&] { return contains(textOf("rightInstances").substr(0, 30), "IFCOWNERHISTORY"); }, "the reference");
    EXPECT_TRUE(contains(textOf("rightInstances"), "Referred to by"));

    clickInViews(findOnScreen("Column").first, Qt::ControlModifier);
    EXPECT_EQ(state->selection().size(), 2);
    press({"Esc"});
    EXPECT_TRUE(state->selection().empty());
}

TEST_F(Window, TheMouseOrbitsAndZoomsAboutThePointUnderIt)
{
    open(examplePath());
    const QPoint pixel = findOnScreen("Column").first;
    const Presentation& shown = views().shown(leftSide);
    const Vec3 point =
        pick(*shown.scene, shown.appearance, views().camera(), {pixel.x() * 1.0, pixel.y() * 1.0})->point;
    const Camera before = views().camera();
    const auto drag = [&](Qt::MouseButton button, QPoint by) {
        QTest::mousePress(&views(), button, {}, pixel);
        QTest::mouseMove(&views(), pixel + by);
        QTest::mouseRelease(&views(), button, {}, pixel + by);
    };

    drag(Qt::LeftButton, {60, 10});
    EXPECT_LT(views().camera().bearing.azimuth, before.bearing.azimuth - 0.1);
    EXPECT_EQ(pixelOf(leftSide, point), pixel);
    EXPECT_TRUE(state->selection().empty());

    QWheelEvent wheel(pixel, pixel, {}, {0, 480}, {}, {}, Qt::NoScrollPhase, false);
    QCoreApplication::sendEvent(&views(), &wheel);
    EXPECT_LT(views().camera().span, before.span * 0.6);
    EXPECT_EQ(pixelOf(leftSide, point), pixel);

    drag(Qt::MiddleButton, {25, -15});
    EXPECT_LE((pixelOf(leftSide, point) - pixel - QPoint(25, -15)).manhattanLength(), 2);

    press({"F6"});
    press({"0"});
    EXPECT_NEAR(views().camera().span, before.span, 1e-6);
    press({"Left"});
    EXPECT_GT(views().camera().bearing.azimuth, before.bearing.azimuth);
}

TEST_F(Window, EachWayOfLookingChangesThePictureAndChangesItBack)
{
    open(examplePath());
    press({"F6"});
    const auto [pixel, column] = findOnScreen("Column");
    const QImage plain = look(rightSide);
    for (const char* key : {"O", "T", "C", "P"}) {
        press({key});
        EXPECT_FALSE(looksAlike(look(rightSide), plain)) << key;
        press({key});
    }
    EXPECT_TRUE(looksAlike(look(rightSide), plain));

    clickInViews(pixel);
    press({"H"});
    EXPECT_TRUE(views().shown(leftSide).appearance.looks[column].isHidden);
    EXPECT_FALSE(looksAlike(look(rightSide), plain));
    press({"Shift+H"});
    clickInViews(pixel);
    press({"I"});
    EXPECT_EQ(std::ranges::count(views().shown(rightSide).appearance.looks, false, &Look::isHidden), 1);
    press({"Shift+H"});
    press({"Esc"});
    EXPECT_TRUE(looksAlike(look(rightSide), plain));

    choose("colourBy", static_cast<int>(ColourBy::Section));
    EXPECT_EQ(std::ranges::count(views().shown(rightSide).legend, model(leftSide).parts[column].sectionName,
                                 &LegendEntry::name),
              1);
}

TEST_F(Window, MeasuresFromHoleToHoleInTheUsersUnits)
{
    // The holes of this base plate lie 457.2 mm to each side of its middle.
    open(test::caseFile("c6-holes.stp"));
    type("search", "BP2");
    press({"F6"});
    for (const char* key : {"I", "O", "4", "M"})
        press({key});
    choose("units", 1 + static_cast<int>(LengthUnit::Foot));
    clickInViews(pixelOf(leftSide, {12.7, 1728.6, -457.2}) + QPoint(3, 2));
    clickInViews(pixelOf(rightSide, {12.7, 1728.6, 457.2}) + QPoint(-2, 3));
    const auto [from, to] = views().measurements().taken.at(0);
    EXPECT_NEAR(norm(to.point - from.point), 914.4, 0.01);
    EXPECT_TRUE(window->statusBar()->currentMessage().startsWith("3′-0″"));
}

TEST_F(Window, AWeldIsAsWideAsItsSizeOnBothSides)
{
    open(examplePath());
    const auto weld = std::ranges::find_if(model(leftSide).parts, &Part::isWeld);
    for (const std::size_t side : {leftSide, rightSide}) {
        const Scene& scene = *views().shown(side).scene;
        const Vec3 size = scene.boxes[snapshot().find(side, weld->guid)->index].size();
        // The example's fillets are 8 mm.
        EXPECT_NEAR(std::min({size.x, size.y, size.z}), 8, 0.01);
    }
}

TEST_F(Window, ASelectedCutIsOutlinedOnBothSides)
{
    open(examplePath());
    type("search", "notch");
    waitUntil([&] { return !views().shown(rightSide).annotations.strokes.empty(); }, "the outline");
    const Box3& part =
        snapshot().sides[leftSide].scene->boxes[snapshot().find(leftSide, state->selection().at(0))->index];
    EXPECT_LT(norm(views().shown(leftSide).selectionBox.size()), norm(part.size()) / 10);
    EXPECT_TRUE(contains(allTextOf(*find<QTreeView>("properties").model()), "Radius=12.7 mm"));
}

TEST_F(Window, EachOptionGivesANewResultAndKeepsCameraAndSelection)
{
    open(examplePath());
    press({"F6"});
    clickInViews(findOnScreen("Beam").first);
    const std::vector<std::string> selection = state->selection();
    press({"F"});
    const Vec3 target = views().camera().target;

    const auto expectNewResult = [&](const OptionSpec& spec, const std::function<void()>& change) {
        const std::shared_ptr<const OpenedFile> before = snapshot().sides[rightSide].file;
        change();
        waitForWork();
        ASSERT_TRUE(snapshot().proof) << spec.key << ": " << textOf("bannerText");
        EXPECT_NE(snapshot().sides[rightSide].file->size, before->size) << spec.key;
        EXPECT_EQ(views().shown(rightSide).scene->model, snapshot().sides[rightSide].file->model) << spec.key;
        EXPECT_TRUE(snapshot().proof->holds) << spec.key << ": " << snapshot().proof->headline;
        EXPECT_EQ(state->selection(), selection) << spec.key;
        EXPECT_EQ(views().camera().target, target) << spec.key;
    };
    for (const OptionSpec& spec : snapshot().target.mapping->options) {
        const QString name = QString("option-") + spec.key.c_str();
        if (spec.type == OptionSpec::Type::Switch) {
            expectNewResult(spec, [&] { click(name); });
            click(name);
        } else if (spec.type == OptionSpec::Type::Choice) {
            const int usual = find<QComboBox>(name).currentIndex();
            expectNewResult(spec, [&] { choose(name, static_cast<int>(spec.choices.size()) - 1); });
            choose(name, usual);
        }
        waitForWork();
    }
    expectNewResult({"origin"}, [&] { type("option-origin", "512000m,5403000m,310m"); });
    EXPECT_LT(norm(views().shown(rightSide).selectionBox.centre() - views().shown(leftSide).selectionBox.centre()),
              0.5);
}

TEST_F(Window, ReadsNumbersAsTheyAreWrittenInEnglish)
{
    open(examplePath());
    for (const auto& [typed, meant] : {std::pair("1,080", "1080"),
                                       {"1.125", "1.125"},
                                       {"22,5", "22.5"},
                                       {"-0,125", "-0.125"},
                                       {"-100,000", "-100000"}}) {
        type("option-rotate", typed);
        EXPECT_EQ(session->options().text("rotate"), meant);
    }
}

TEST_F(Window, LeavingOutBoltsChangesTheRightViewAlone)
{
    open(examplePath());
    const auto bolt = std::ranges::find_if(model(leftSide).parts, &Part::isBolt);
    type("search", bolt->guid.c_str());
    const QImage left = look(leftSide);
    EXPECT_GT(countSelectionPixels(look(rightSide)), 0);
    choose("option-bolts", 2);
    waitForWork();
    EXPECT_TRUE(looksAlike(look(leftSide), left));
    EXPECT_EQ(countSelectionPixels(look(rightSide)), 0);
}

TEST_F(Window, LeavingOutHolesOrCutoutsFillsThemInTheRightViewAlone)
{
    open(test::caseFile("c6-holes.stp"));
    type("search", "BP2");
    press({"F6"});
    for (const char* key : {"I", "O", "4"})
        press({key});
    const QImage left = look(leftSide);
    const QImage drilled = look(rightSide);
    const auto expectHoles = [&](bool areShown, const char* when) {
        waitForWork();
        ASSERT_TRUE(views().shown(rightSide).scene) << when;
        EXPECT_EQ(looksAlike(look(rightSide), drilled), areShown) << when;
        EXPECT_TRUE(looksAlike(look(leftSide), left)) << when;
    };
    click("option-holes");
    expectHoles(false, "without holes");
    click("option-holes");
    expectHoles(true, "with holes again");
    choose("option-cutouts", 3);
    expectHoles(false, "without cutouts");
}

TEST_F(Window, WeldsHolesAndCopesLeaveTheRightSceneInTurn)
{
    open(examplePath());
    const auto result = [&]() -> const Scene& {
        waitForWork();
        return *views().shown(rightSide).scene;
    };
    EXPECT_GT(std::ranges::count_if(result().model->parts, &Part::isWeld), 0);
    click("option-welds");
    EXPECT_EQ(std::ranges::count_if(result().model->parts, &Part::isWeld), 0);

    const double finished = drawnVolume(result());
    click("option-holes");
    const double undrilled = drawnVolume(result());
    choose("option-cutouts", 3);
    EXPECT_GT(undrilled, finished + 1000);
    EXPECT_GT(drawnVolume(result()), undrilled + 1000);
}

TEST_F(Window, OnlyTakesPartsFromTheRightViewAndWithAddsThem)
{
    open(examplePath());
    const QImage left = look(leftSide);
    const QImage whole = look(rightSide);
    const std::size_t columns = std::ranges::count(model(leftSide).parts, "Column", &Part::className);
    type("option-only", "class:Column");
    waitForWork();
    ASSERT_TRUE(snapshot().proof);
    EXPECT_EQ(views().shown(rightSide).scene->bodies.size(), columns);
    EXPECT_FALSE(looksAlike(look(rightSide), whole));
    EXPECT_TRUE(looksAlike(look(leftSide), left));

    const std::filesystem::path other = test::caseFile("a1-section-names.stp");
    const std::size_t both = model(leftSide).parts.size() + session->pipeline().open(other).model->parts.size();
    type("option-only", "");
    QTest::keyClick(find("option-with").findChild<QAbstractButton*>(), Qt::Key_Space);
    answerFileDialog(other);
    ASSERT_TRUE(snapshot().proof);
    EXPECT_EQ(views().shown(rightSide).scene->bodies.size(), both);
    EXPECT_FALSE(looksAlike(look(rightSide), whole));
}

TEST_F(Window, RotateCrsAndProjectIdReachTheResult)
{
    open(test::caseFile("c6-holes.stp"));
    const auto resultWith = [&](const char* option, const char* text) {
        type(option, text);
        waitForWork();
        if (!snapshot().proof || !snapshot().proof->holds)
            throw std::runtime_error(std::string("no proof with ") + option);
        return views().shown(rightSide).scene;
    };
    const auto plain = views().shown(rightSide).scene;
    const auto turned = resultWith("option-rotate", "90");
    const Transform& before = plain->model->parts.front().placement;
    EXPECT_LT(norm(turned->model->parts.front().placement.x - Vec3{-before.x.y, before.x.x, before.x.z}), 1e-6);
    EXPECT_LT(norm(turned->alignment.direction({0, 1, 0}) - Vec3{1, 0, 0}), 1e-6);
    EXPECT_LT(norm(turned->bounds.centre() - plain->bounds.centre()), 0.5);

    choose("option-schema", 3);
    const Georeference map = resultWith("option-crs", "EPSG:25832")->model->georeference.value_or(Georeference());
    EXPECT_EQ(map.crs, "EPSG:25832");
    EXPECT_LT(norm(model(rightSide).parts.front().placement.x - before.x), 1e-6);

    EXPECT_NE(resultWith("option-project-id", "Job 42")->model->project.guid, plain->model->project.guid);
}

TEST_F(Window, OptionsExplainThemselvesAndTravelAsPresetsAndCommands)
{
    test::writeFile(folder / "it's.stp", test::readFile(test::caseFile("c6-holes.stp")));
    open(folder / "it's.stp");
    choose("option-cutouts", 3);
    EXPECT_FALSE(find("option-holes").isEnabled());
    EXPECT_TRUE(contains(textOf("hint-holes"), "Cutouts"));

    click("copyCommand");
    const auto quoted = [&](const std::filesystem::path& path) { return quotedForShell(toUtf8(path)); };
    const std::filesystem::path& source = session->files().source;
    EXPECT_EQ(QGuiApplication::clipboard()->text().toStdString(), "gusset convert " + quoted(source) + " -o " +
                                                                      quoted(source.parent_path() / "it's.ifc") +
                                                                      " --cutouts none");

    find<QAction>("savePreset").trigger();
    answerFileDialog(folder / "uncut");
    EXPECT_EQ(loadPreset(folder / "uncut.json", session->pipeline().allOptions()).text("cutouts"), "none");
    choose("option-cutouts", 0);
    find<QAction>("loadPreset").trigger();
    answerFileDialog(folder / "uncut.json");
    EXPECT_EQ(find<QComboBox>("option-cutouts").currentIndex(), 3);
}

TEST_F(Window, AnOptionThatCannotBeMetLeavesNoStaleResult)
{
    open(examplePath());
    type("option-only", "mark:no-such-mark");
    waitForWork();
    EXPECT_TRUE(contains(textOf("bannerText"), "no-such-mark"));
    EXPECT_FALSE(views().shown(rightSide).scene);
    EXPECT_FALSE(snapshot().proof);
    type("option-only", "class:Column");
    waitForWork();
    EXPECT_FALSE(find("banner").isVisible());
    EXPECT_EQ(views().shown(rightSide).legend.size(), 1);
}

TEST_F(Window, TabLeadsOutOfTheViewsAndRoundTheWindow)
{
    open(examplePath());
    for (const char* key : {"Tab", "Shift+Tab"}) {
        pressAndFollow({"Ctrl+1"});
        ASSERT_EQ(pressAndFollow({"F6"}), &find("views"));
        QList<QWidget*> visited;
        while (!visited.contains(&find("views"))) {
            QWidget* reached = pressAndFollow({key});
            ASSERT_FALSE(visited.contains(reached))
                << key << " goes back from " << visited.back()->metaObject()->className() << " "
                << visited.back()->objectName().toStdString() << " to stop " << visited.indexOf(reached);
            EXPECT_TRUE(isInFront(*reached)) << key << " goes to the unseen " << reached->metaObject()->className();
            visited << reached;
        }
        for (const char* name : {"exportButton", "search", "tree", "properties", "option-schema", "colourBy", "report",
                                 "differences", "leftInstances", "proof"})
            EXPECT_TRUE(visited.contains(&find(name))) << key << " misses " << name;
    }
}

TEST_F(Window, EachPanelHasAKeyThatGoesToIt)
{
    open(examplePath());
    int number = 0;
    for (const char* name :
         {"modelPanel", "propertyPanel", "optionPanel", "displayPanel", "reportPanel", "proofPanel", "instancePanel"}) {
        EXPECT_TRUE(find(name).isAncestorOf(pressAndFollow({QString("Ctrl+%1").arg(++number)}))) << name;
        EXPECT_TRUE(isInFront(find(name))) << name;
        ASSERT_EQ(pressAndFollow({"F6"}), &find("views"));
    }
}

TEST_F(Window, ShowsTheLoadsAndSupportsOfAnAnalysisModelOnBothSides)
{
    open(test::caseFile("d-analysis.stp"));
    for (const std::size_t side : {leftSide, rightSide}) {
        const Markup& drawn = views().shown(side).annotations;
        EXPECT_GT(std::ranges::count(drawn.strokes, Ink::Load, &Markup::Stroke::ink), 0);
        EXPECT_GT(std::ranges::count(drawn.strokes, Ink::Result, &Markup::Stroke::ink), 0);
    }
    const QImage loaded = look(rightSide);
    choose("loadCase", 0);
    EXPECT_FALSE(looksAlike(look(rightSide), loaded));
}

} // namespace
} // namespace gusset::gui

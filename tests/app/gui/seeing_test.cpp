// What the window shows of the two meshers, of an option's effect, and of a connection.
#include "app/gui/scene/refinement.h"
#include "core/geometry/kernel.h"
#include "tests/app/gui/window_driver.h"

#include <QCheckBox>
#include <QScreen>
#include <QTabBar>
#include <QTreeView>
#include <QtTest/qtestkeyboard.h>
#include <QtTest/qtestmouse.h>

namespace gusset::gui {
namespace {

class Seeing : public Window {
protected:
    void waitForMeshes() const
    {
        for (look(leftSide); session->isRefining(); look(leftSide))
            waitUntil([&] { return !session->isRefining(); }, "OpenCASCADE");
    }

    const Scene::Form& formOf(std::size_t side, const std::string& guid) const
    {
        const Scene& scene = *views().shown(side).scene;
        return scene.forms[scene.bodies[snapshot().find(side, guid).value().index].form];
    }

    std::string properties() const { return allTextOf(*find<QTreeView>("properties").model()); }
};

TEST_F(Seeing, WhatIsSelectedIsDrawnAsOpenCascadeMeshesItAndThenAllRests)
{
    open(examplePath());
    waitForMeshes();
    const std::vector<Part>& parts = model(leftSide).parts;
    const Part& bolt = *std::ranges::find_if(parts, &Part::isBolt);
    EXPECT_FALSE(formOf(leftSide, bolt.guid).isByOpenCascade) << "a bolt is too small to make out";
    const std::shared_ptr<const Mesh> first = formOf(leftSide, bolt.guid).mesh;

    state->select({bolt.guid});
    press({"F"});
    waitForMeshes();
    Kernel openCascade(KernelSettings{.workers = 1, .isOpenCascadeOnly = true});
    for (const std::size_t side : {leftSide, rightSide}) {
        const Shape shape = finishedShape(model(side).parts[snapshot().find(side, bolt.guid).value().index]);
        const Scene::Form& form = formOf(side, bolt.guid);
        EXPECT_EQ(form.mesh->points, openCascade.meshes({&shape, 1}).front()->points);
        const Presentation& shown = views().shown(side);
        Atlas atlas;
        const DrawList drawn =
            listDrawing(*shown.scene, shown.appearance, Projector(views().camera()), {100'000, 2}, atlas);
        EXPECT_GT(
            std::ranges::count(drawn.faces, static_cast<float>(atlas.facesOf(form.mesh).first), &ChunkInstance::chunk),
            0);
    }
    EXPECT_NE(formOf(leftSide, bolt.guid).mesh->points, first->points);
    EXPECT_TRUE(contains(properties(), "Shown=as OpenCASCADE meshes it"));
    EXPECT_FALSE(contains(allTextOf(*find<QTreeView>("report").model()), "disagree"));

    QTest::qWait(400);
    int frames = 0;
    const auto counting = QObject::connect(&views(), &Viewport::drawn, [&] { ++frames; });
    QTest::qWait(600);
    QObject::disconnect(counting);
    EXPECT_EQ(frames, 0);
    EXPECT_FALSE(session->isRefining());
}

TEST_F(Seeing, APartOnWhichTheMeshersDisagreeIsFlaggedAndReported)
{
    open(examplePath());
    const auto [pixel, beam] = findOnScreen("Beam");
    Kernel builtIn;
    Scene scene = *buildScene(snapshot().sides[leftSide].scene->model, builtIn, Scene::Detail::Full);
    const Index form = scene.bodies[beam].form;
    // As if the built-in mesher had left out the copes and holes.
    scene.forms[form].mesh = builtIn.meshes({&model(leftSide).parts[beam].body, 1}).front();
    Kernel openCascade(KernelSettings{.workers = 1, .isOpenCascadeOnly = true});
    Snapshot flagged = snapshot();
    flagged.sides[leftSide].scene = refined(scene, {form}, openCascade);
    EXPECT_GT(std::ranges::count_if(
                  flagged.sides[leftSide].scene->report.entries(),
                  [](const ReportEntry& entry) { return entry.notice->code == std::string("view.kernels"); }),
              0);
    const Presentation shown = present(flagged, {}, {})[leftSide];
    EXPECT_TRUE(shown.appearance.looks[beam].showsThrough);
    EXPECT_TRUE(contains(shown.annotations.labels.at(0).text, "the meshers disagree"));
}

TEST_F(Seeing, AnOptionChangesTheColoursTheSentenceAndTheLineBelow)
{
    open(examplePath());
    press({"Ctrl+4"});
    choose("colourBy", "How it is written");
    const auto [pixel, beam] = findOnScreen("Beam");
    clickInViews(pixel + QPoint(static_cast<int>(views().paneArea(rightSide).left()), 0));
    EXPECT_TRUE(contains(properties(), " · Result="));
    EXPECT_TRUE(contains(properties(), "by its sizes, extruded; other parts that share it: "));
    EXPECT_TRUE(contains(properties(), "Section sizes="));
    press({"Esc"});
    const QImage before = look(rightSide);

    press({"Ctrl+3"});
    click("option-mapped");
    waitForWork();
    EXPECT_FALSE(looksAlike(look(rightSide), before));
    EXPECT_TRUE(contains(textOf("change"), "instances: "));
    EXPECT_FALSE(contains(textOf("change"), "parts in another form: 0"));
    clickInViews(pixel);
    EXPECT_TRUE(contains(properties(), " · frame.stp="));
    EXPECT_FALSE(contains(properties(), "share it"));
}

TEST_F(Seeing, TheOptionsExplainThemselvesOnlyWhenAsked)
{
    open(examplePath());
    EXPECT_FALSE(find("hint-schema").isVisible());
    click("explainOptions");
    EXPECT_TRUE(find("hint-schema").isVisible());
}

TEST_F(Seeing, AClickOnTheLegendSelectsItsParts)
{
    open(examplePath());
    clickInViews({24, 20});
    // The commonest class comes first.
    ASSERT_EQ(std::ssize(state->selection()), std::ranges::count_if(model(leftSide).parts, &Part::isBolt));
    EXPECT_TRUE(model(leftSide).parts[snapshot().find(leftSide, state->selection().front()).value().index].isBolt());
}

TEST_F(Seeing, OneKeyIsolatesAConnection)
{
    open(examplePath());
    const std::vector<Joint>& joints = model(leftSide).joints;
    const Joint& joint = *std::ranges::find_if(joints, [](const Joint& one) { return one.fasteners.size() > 1; });
    state->select({model(leftSide).parts[joint.fasteners.front()].guid});
    press({"J"});
    const std::vector<Look>& looks = views().shown(leftSide).appearance.looks;
    for (const std::vector<Index>* parts : {&joint.fasteners, &joint.connected})
        for (const Index part : *parts)
            EXPECT_FALSE(looks[part].isHidden) << model(leftSide).parts[part].name;
    EXPECT_LT(std::ranges::count(looks, false, &Look::isHidden), std::ssize(looks) / 5);
}

TEST_F(Seeing, TheTreeIsInNaturalOrderAndItsBoxesHide)
{
    open(examplePath());
    auto& tree = find<QTreeView>("tree");
    const QModelIndex zone = tree.model()->index(0, 0);
    const QModelIndex first = tree.model()->index(0, 0, zone);
    EXPECT_EQ(first.data().toString(), "B1");
    EXPECT_EQ(tree.model()->index(1, 0, zone).data().toString(), "B2");
    const auto hidden = [&] {
        return std::ranges::count(views().shown(rightSide).appearance.looks, true, &Look::isHidden);
    };
    const auto tick = [&](const QModelIndex& row) {
        QTest::mouseClick(tree.viewport(), Qt::LeftButton, {},
                          {tree.visualRect(row).left() + 9, tree.visualRect(row).center().y()});
    };
    tick(zone);
    const auto ofZone = hidden();
    EXPECT_GT(ofZone, 0);
    EXPECT_EQ(first.data(Qt::CheckStateRole).toInt(), Qt::Unchecked);
    tick(first);
    EXPECT_GT(hidden(), 0);
    EXPECT_LT(hidden(), ofZone);
    EXPECT_EQ(tree.model()->index(1, 0, zone).data(Qt::CheckStateRole).toInt(), Qt::Unchecked);

    auto& sides = find<QTabBar>("treeSides");
    QTest::mouseClick(&sides, Qt::LeftButton, {}, sides.tabRect(1).center());
    EXPECT_EQ(tree.model()->rowCount(), std::ssize((*snapshot().sides[rightSide].tree)[Outline::root].children));
    EXPECT_FALSE(contains(allTextOf(*tree.model()), "Bolt=Bolt"));
}

TEST_F(Seeing, TwoFilesOpenColouredByTheirDifferencesAndTheNextAsBefore)
{
    open(test::caseFile("losses/welds.stp"), test::caseFile("losses/welds-revised.stp"));
    EXPECT_EQ(state->display().colourBy, ColourBy::Proof);
    EXPECT_EQ(std::ranges::count(views().shown(rightSide).legend, "Changed", &LegendEntry::name), 1);
    open(examplePath());
    EXPECT_EQ(state->display().colourBy, ColourBy::Class);
}

TEST_F(Seeing, TheStatusIsPlainGreenOnlyWithoutDifferences)
{
    open(examplePath());
    EXPECT_EQ(find("proof").property("tone").toString(), "good");
    session->setOption("bolts", "none");
    waitForWork();
    EXPECT_TRUE(snapshot().proof->holds);
    EXPECT_EQ(find("proof").property("tone").toString(), "warning");
    EXPECT_LE(window->height() + 40, window->screen()->availableSize().height());
}

} // namespace
} // namespace gusset::gui

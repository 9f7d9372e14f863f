#include "app/gui/scene/draw_list.h"
#include "app/gui/scene/measuring.h"
#include "core/display/markup.h"
#include "core/display/member_forces.h"
#include "core/display/unit_text.h"
#include "core/geometry/kernel.h"
#include "tests/app/gui/sample_model.h"

#include <gtest/gtest.h>

namespace gusset::gui {
namespace {

using test::drilledPlate;

struct Shown {
    std::shared_ptr<const Scene> scene;
    Appearance appearance;
    Camera camera;

    /// From above and without perspective, at two pixels to the millimetre.
    explicit Shown(std::vector<Part> parts, Scene::Detail detail = Scene::Detail::Full)
    {
        static Kernel kernel(1);
        auto model = std::make_shared<Model>();
        model->parts = std::move(parts);
        scene = buildScene(model, kernel, detail);
        appearance.looks.resize(model->parts.size());
        camera = {model->parts.front().placement.origin, {0, pi / 2}, 300, false, {800, 600}};
    }

    Vec2 pixelOf(Vec3 point) const { return Projector(camera).pixelOf(point).value(); }
    Index partAt(Vec3 point) const { return pick(*scene, appearance, camera, pixelOf(point)).value_or(Hit()).part; }
    Snap snapNear(Vec3 point) const
    {
        return Snapper().at(std::array{ShownScene{scene.get(), &appearance}}, camera, pixelOf(point)).value();
    }
    DrawList drawing(Budget budget = {1'000'000}) const
    {
        Atlas atlas;
        return listDrawing(*scene, appearance, Projector(camera), budget, atlas);
    }
};

TEST(Camera, OrbitingAndZoomingKeepThePointUnderTheCursor)
{
    for (const bool isPerspective : {true, false}) {
        Camera camera{.isPerspective = isPerspective, .viewport = {800, 600}};
        const Vec3 point{1200, -700, 900};
        const Vec2 before = Projector(camera).pixelOf(point).value();
        camera.focusOn(point);
        camera.orbit(point, {0.7, -0.3});
        camera.zoom(point, 0.25);
        EXPECT_LT(norm(Projector(camera).pixelOf(point).value() - before), 1e-6);
        camera.pan({30, -40});
        EXPECT_LT(norm(Projector(camera).pixelOf(point).value() - before - Vec2{30, -40}), 1e-6);
    }
}

TEST(Camera, FitShowsTheWholeBoxAndLittleElse)
{
    const Box3 box{{5000, 0, 0}, {35000, 8000, 12000}};
    for (const Vec2 viewport : {Vec2{400, 900}, Vec2{1200, 300}}) {
        Camera camera{.viewport = viewport};
        camera.fit(box);
        double reach = 0;
        for (int i = 0; i < 8; ++i) {
            const Vec2 offset = Projector(camera).pixelOf(box.corner(i)).value() - viewport / 2;
            reach = std::max({reach, std::abs(offset.x) / viewport.x * 2, std::abs(offset.y) / viewport.y * 2});
        }
        EXPECT_LT(reach, 1);
        EXPECT_GT(reach, 0.8);
    }
}

TEST(Picking, FindsTheNearestPartAndSeesThroughHoles)
{
    Shown shown({drilledPlate("top", {0, 0, 100}), drilledPlate("below", {30, 0, 0})});
    EXPECT_EQ(shown.partAt({0, 0, 0}), 0);
    EXPECT_EQ(shown.partAt({50, 0, 0}), 1);
    EXPECT_EQ(shown.partAt({0, 70, 0}), noIndex);
    shown.appearance.clips = {{{0, 0, 50}, {0, 0, 1}}};
    EXPECT_EQ(shown.partAt({0, 0, 0}), 1);
    shown.appearance.looks[1].isHidden = true;
    EXPECT_EQ(shown.partAt({0, 0, 0}), noIndex);
}

TEST(Picking, FindsAPartThatHasOnlyAnAxis)
{
    Part unknown;
    unknown.axis = lineShape({-100, 0, 0}, {100, 0, 0});
    const Shown shown({unknown});
    EXPECT_EQ(shown.partAt({20, 1, 0}), 0);
    EXPECT_EQ(shown.partAt({20, 10, 0}), noIndex);
}

TEST(Snapping, TakesCornersCentresEdgesAndFacesInSight)
{
    const Shown shown({drilledPlate("top", {0, 0, 0}), drilledPlate("below", {20, 20, -50})});
    EXPECT_LT(norm(shown.snapNear({98, 48, 0}).point - Vec3{100, 50, 10}), 1e-6);
    EXPECT_LT(norm(shown.snapNear({52, 1, 0}).point - Vec3{50, 0, 10}), 1e-6);
    EXPECT_EQ(shown.snapNear({52, 1, 0}).kind, Snap::Kind::Centre);
    EXPECT_EQ(roundText(shown.snapNear({50, 11, 0}), LengthUnit::Millimetre), "Ø20 mm");
    EXPECT_LT(norm(shown.snapNear({-40, 49, 0}).point - Vec3{-40, 50, 10}), 1e-6);
    // The lower plate has a corner here, under the upper plate.
    EXPECT_EQ(shown.snapNear({-80, -30, 0}).kind, Snap::Kind::Face);
}

TEST(Measuring, GivesEdgeDistancesGapsAndAngles)
{
    const Shown shown({drilledPlate("top", {0, 0, 0}), drilledPlate("below", {0, 120, -50})});
    const auto between = [&](Vec3 a, Vec3 b) {
        return dimensionText(dimensionBetween(shown.snapNear(a), shown.snapNear(b)), LengthUnit::Millimetre)[0];
    };
    EXPECT_EQ(between({50, 0, 0}, {100, 30, 0}), "50 mm");
    EXPECT_EQ(between({-60, 70, 0}, {50, 0, 0}), "70 mm") << "in the plane of the hole";
    EXPECT_EQ(between({-100, 10, 0}, {100, -20, 0}), "200 mm");
    EXPECT_EQ(between({0, 0, 0}, {10, 100, 0}), "50 mm") << "from face to face";
    EXPECT_EQ(between({0, 0, 0}, {-30, 20, 0}), "36.1 mm") << "two spots of one face";
    EXPECT_EQ(between({100, 20, 0}, {0, 50, 0}), "90°");

    // A 3-4-5 triangle: the angle opens towards the clicks.
    const auto degrees = [](const Snap& a, const Snap& b) { return dimensionBetween(a, b).value * 180 / pi; };
    using enum Snap::Kind;
    EXPECT_NEAR(degrees({Edge, {50, 0, 0}, {-1, 0, 0}}, {Edge, {40, 30, 0}, {0.8, 0.6, 0}}), 36.8699, 1e-4);
    EXPECT_NEAR(degrees({Edge, {-50, 0, 0}, {-1, 0, 0}}, {Edge, {40, 30, 0}, {0.8, 0.6, 0}}), 143.1301, 1e-4);
    EXPECT_NEAR(degrees({Face, {50, 0, 7}, {0, 1, 0}}, {Face, {40, 30, -9}, {0.6, -0.8, 0}}), 36.8699, 1e-4);
    EXPECT_NEAR(degrees({Face, {50, 0, 7}, {0, 1, 0}}, {Edge, {40, 30, 0}, {0.8, 0.6, 0}}), 36.8699, 1e-4);
}

TEST(Scene, ShowsUncutMembersFirstAndSharesEqualShapes)
{
    const std::vector parts{drilledPlate("a", {}), drilledPlate("b", {0, 200, 0})};
    EXPECT_EQ(Shown(parts, Scene::Detail::Members).partAt({50, 0, 0}), 0);
    const Shown full(parts);
    EXPECT_EQ(full.partAt({50, 0, 0}), noIndex);
    EXPECT_EQ(full.scene->bodies[0].form, full.scene->bodies[1].form);
}

TEST(Scene, ShowsAPartsOwnAxisAndBoxAndDerivesThoseThatItLacks)
{
    Part own = drilledPlate("own", {});
    own.axis = lineShape({0, -70, 0}, {0, 70, 0});
    own.box = makeShape(Extrusion{profileOf(Bar{.depth = 300, .width = 400}), {}, 50});
    const std::vector parts{own, drilledPlate("plain", {})};
    const auto expectSizes = [&](Scene::Detail detail, Vec3 ofOwn, Vec3 ofPlain) {
        const Shown shown(parts, detail);
        EXPECT_LT(norm(shown.scene->boxes[0].size() - ofOwn), 1e-6);
        EXPECT_LT(norm(shown.scene->boxes[1].size() - ofPlain), 1e-6);
        EXPECT_FALSE(shown.scene->isDerived(0));
        EXPECT_TRUE(shown.scene->isDerived(1));
    };
    expectSizes(Scene::Detail::Axes, {0, 140, 0}, {200, 0, 0});
    expectSizes(Scene::Detail::Boxes, {400, 300, 50}, {200, 100, 10});
}

TEST(Scene, LeavesOutAndReportsAPartThatLiesAtNoFinitePlace)
{
    const Shown shown({drilledPlate("sound", {}), drilledPlate("far", {1e200, 0, 0}),
                       drilledPlate("nowhere", {std::nan(""), 0, 0}), drilledPlate("endless", {0, infinity, 0})});
    EXPECT_EQ(shown.scene->report.count(Severity::Lost), 3);
    EXPECT_LT(norm(shown.scene->bounds.size() - Vec3{200, 100, 10}), 1e-6);
    EXPECT_EQ(shown.partAt({}), 0);
}

TEST(Drawing, IsTheSameOnASurveyGridAsAtTheOrigin)
{
    const auto rowsAt = [](Vec3 origin) {
        Shown shown({drilledPlate("plate", origin)});
        shown.camera.bearing = homeBearing;
        return shown.drawing().faces.front().rows;
    };
    const auto atOrigin = rowsAt({});
    const auto surveyed = rowsAt({512e6, 5403e6, 310e3});
    for (std::size_t i = 0; i < atOrigin.size(); ++i)
        EXPECT_NEAR(atOrigin[i][3], surveyed[i][3], 1e-3);
}

TEST(Drawing, TheAtlasHoldsOnlyWhatIsDrawnAndEachMeshOnce)
{
    Shown shown({drilledPlate("a", {}), drilledPlate("b", {300, 0, 0})});
    Atlas atlas;
    const auto draw = [&](Budget budget) {
        listDrawing(*shown.scene, shown.appearance, Projector(shown.camera), budget, atlas);
        return atlas.version();
    };
    const std::uint64_t empty = atlas.version();
    shown.camera.span = 600'000;
    EXPECT_EQ(draw({.chunks = 1, .coarsest = 8}), empty);
    const std::uint64_t filled = draw({1'000'000});
    EXPECT_GT(filled, empty);
    EXPECT_EQ(draw({1'000'000}), filled);
}

TEST(Drawing, LeavesOutSmallThingsOnlyOverBudgetAndNeverTheSelection)
{
    std::vector<Part> plates;
    for (int i = 0; i < 50; ++i)
        plates.push_back(drilledPlate(std::to_string(i), {300.0 * i, 0, 0}));
    Shown shown(plates);
    const std::size_t perPlate = Atlas().facesOf(shown.scene->forms[shown.scene->bodies[0].form].mesh).count;
    // 400 mm are in view: the first plate, and at most the margin of the second.
    EXPECT_LE(shown.drawing().faces.size(), 2 * perPlate);

    shown.camera.span = 600'000;
    EXPECT_EQ(shown.drawing().faces.size(), 50 * perPlate);
    shown.appearance.looks[7].isSelected = true;
    const DrawList tight = shown.drawing({.chunks = 10, .coarsest = 8});
    EXPECT_EQ(tight.faces.size(), 0);
    ASSERT_EQ(tight.lines.size(), 2);
    EXPECT_GT(tight.lines.front().colour.red, tight.lines.front().colour.blue);
}

TEST(Units, ReadAsADetailerWritesThem)
{
    EXPECT_EQ(lengthText(1234.56, LengthUnit::Millimetre), "1234.6 mm");
    EXPECT_EQ(lengthText(1500, LengthUnit::Metre), "1.5 m");
    EXPECT_EQ(lengthText(48.625 * 25.4, LengthUnit::Inch), "48 5/8″");
    EXPECT_EQ(lengthText(48.625 * 25.4, LengthUnit::Foot), "4′-0 5/8″");
    EXPECT_EQ(lengthText(23.999 * 25.4, LengthUnit::Foot), "2′-0″");
    EXPECT_EQ(lengthText(-0.8125 * 25.4, LengthUnit::Foot), "-13/16″");
    EXPECT_EQ(loadText({12.5, Measure::LineForce}, LengthUnit::Millimetre), "12.5 kN/m");
    EXPECT_EQ(loadText({1355818, Measure::Moment}, LengthUnit::Inch), "1 kip·ft");
}

Model cantileverAlongY()
{
    Model model;
    Analysis& analysis = model.analysis;
    analysis.nodes.resize(2);
    analysis.nodes[0].support = Restraint{"", {infinity, infinity, infinity, infinity, infinity, infinity}};
    analysis.nodes[1].position = {0, 4000, 0};
    analysis.elements.resize(1);
    analysis.elements[0].ends = {{.node = 0}, {.node = 1}};
    analysis.loadCases.resize(1);
    analysis.resultSets.resize(1);
    return model;
}

TEST(Analysis, ALoadInLocalAxesPointsTheWayItActs)
{
    Model model = cantileverAlongY();
    Action& load = model.analysis.loads.emplace_back();
    load.group = load.element = 0;
    load.inLocalAxes = true;
    load.samples = {{{0, 4000, 0}, {0.0, 5000.0}}};
    const Markup drawn = markUpAnalysis(model, {.members = false, .loadCase = 0}, LengthUnit::Metre);
    // Local y is z × x, which here is the global -X.
    ASSERT_EQ(drawn.strokes.size(), 1);
    EXPECT_LT(norm(normalized(drawn.strokes[0].to - drawn.strokes[0].from) - Vec3{-1, 0, 0}), 1e-9);
    EXPECT_EQ(drawn.labels.at(0).text, "5 kN");
    EXPECT_EQ(drawn.symbols.front().kind, Markup::Symbol::Kind::Fixed);
}

TEST(Analysis, ACantileverBendsAsBeamTheorySays)
{
    // Under a tip load, the tip turns by 3δ/2L and the middle sinks by 5δ/16.
    Model model = cantileverAlongY();
    for (const Index node : {0, 1}) {
        Action& move = model.analysis.results.emplace_back();
        move.kind = Action::Kind::Displacement;
        move.group = 0;
        move.node = node;
        move.samples = {{{}, {0.0, 0.0, -8.0 * node, -3 * 8.0 / (2 * 4000) * node}}};
    }
    const auto line = markUpAnalysis(model, {.members = false, .resultSet = 0}, LengthUnit::Metre).strokes;
    ASSERT_EQ(line.size(), 10);
    EXPECT_LT(line.back().to.z, 0);
    EXPECT_NEAR(line[4].to.z / line.back().to.z, 5.0 / 16, 1e-9);
}

/// 4 m long, under 10 kN/m downwards, with these results at its ends.
Model loadedBeam(const Six& start, const Six& end)
{
    Model model = cantileverAlongY();
    model.analysis.resultSets[0].loadCase = 0;
    Action action;
    action.group = action.element = 0;
    action.inLocalAxes = true;
    action.samples = {{{}, start}, {{0, 4000, 0}, end}};
    model.analysis.results = {action};
    action.kind = Action::Kind::LineForce;
    action.inLocalAxes = false;
    action.samples[0].values = action.samples[1].values = {0.0, 0.0, -10.0};
    model.analysis.loads = {action};
    return model;
}

TEST(Analysis, AFixedBeamsMomentIsAsBeamTheorySaysWithEitherKindOfSigns)
{
    // wL/2 and wL²/12 at the ends, which stretches the top, and wL²/24 in the middle, which stretches the bottom.
    constexpr double shear = 20'000;
    constexpr double moment = 10 * 4000.0 * 4000 / 12;
    const Six end{0.0, 0.0, shear, 0.0, moment};
    for (const double sign : {1, -1}) {
        const Model model = loadedBeam({0.0, 0.0, -shear * sign, 0.0, moment * sign}, end);
        const std::vector<MemberForces> members = memberForcesOf(model.analysis, 0);
        EXPECT_EQ(forcesIn(members), (std::vector<std::size_t>{4, 2}));
        const auto& [points, side] = members.at(0).diagrams[4];
        EXPECT_NEAR(std::ranges::find(points, 2000.0, &Vec2::x)->y * side.z, -moment / 2, 1);
        EXPECT_NEAR(points.at(0).y * side.z, moment, 1);
    }
}

TEST(Analysis, EndForcesThatTheLoadsDoNotExplainGetNoDiagram)
{
    const Model model = loadedBeam({0.0, 0.0, -25'000.0}, {0.0, 0.0, 20'000.0});
    EXPECT_TRUE(memberForcesOf(model.analysis, 0).at(0).diagrams[2].points.empty());
    const Markup drawn = markUpAnalysis(model, {.members = false, .resultSet = 0}, LengthUnit::Metre);
    EXPECT_EQ(drawn.strokes.size(), 2);
    EXPECT_EQ(drawn.labels.at(0).text, "-25 kN");
    EXPECT_EQ(drawn.captions.back(), "Members with stated values only: 1");
}

} // namespace
} // namespace gusset::gui

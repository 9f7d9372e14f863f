#include "core/display/wildcards.h"
#include "core/model/edit.h"
#include "core/model/guid.h"
#include "core/model/six.h"
#include "core/report/report.h"

#include <gtest/gtest.h>

#include <set>

namespace gusset {
namespace {

Shape beam(double length)
{
    return makeShape(Extrusion{profileOf(ISection{300, 150, 7, 11}), acrossPartAxis, length});
}

Part partNamed(const std::string& name, Index assembly = noIndex)
{
    Part part;
    part.name = name;
    part.assembly = assembly;
    return part;
}

TEST(Shapes, AreOneHoweverTheirNumbersWereReached)
{
    EXPECT_EQ(beam(36 * 25.4), beam(0.9144 * 1000 + 1e-9));
    EXPECT_NE(beam(914.4), beam(914.401));
    EXPECT_NE(makeShape(Extrusion{profileOf(ISection{300, 150, 7, 11})}),
              makeShape(Extrusion{profileOf(Channel{300, 150, 7, 11})}));
}

TEST(Shapes, DoNotDependOnTheOrderOfTheirCuts)
{
    Part one;
    one.body = beam(1000);
    one.features = {{{}, {}, beam(10)}, {{}, {}, beam(20)}};
    Part other = one;
    std::swap(other.features[0], other.features[1]);
    EXPECT_EQ(finishedShape(one), finishedShape(other));
    EXPECT_NE(finishedShape(one), one.body);
}

TEST(Shapes, SurviveTheWayToAWorker)
{
    const Shape arc = makeShape(Sweep{profileOf(Pipe{20, 2}, "pipe"), {{{0, 0, 0}}, {{10, 10, 0}, Vec3{7, 3, 0}}}});
    const Shape shape = subtract(makeShape(Compound{{{arc, {{1, 2, 3}}}, {arc}}}), {makeShape(HalfSpace{}), arc});
    const std::string bytes = serialize(shape);
    EXPECT_EQ(deserializeShape(bytes), shape);
    EXPECT_THROW(deserializeShape(bytes.substr(0, bytes.size() - 1)), std::length_error);
}

TEST(Frames, KeepOneAxisAndProjectTheOther)
{
    const Transform frame = frameKeepingZ({1, 2, 3}, {0, 0, 2}, {3, 4, 5});
    EXPECT_LT(norm(frame.x - Vec3{0.6, 0.8, 0}), 1e-12);
    EXPECT_TRUE(frame.isRigid());
    EXPECT_LT(norm(frame.inverse().point(frame.point({7, 8, 9})) - Vec3{7, 8, 9}), 1e-12);
}

TEST(Guids, CompressAsIfcDoes)
{
    // Fig. 36 of Lipman, ITcon 14 (2009).
    EXPECT_EQ(parseGuid("{B5D5F30C-0a2e-4138-a912-bee715f7e4d4}"), "2rrVCC2Yv1EAaIlkSLz_JK");
    EXPECT_EQ(parseGuid("2rrVCC2Yv1EAaIlkSLz_JK"), "2rrVCC2Yv1EAaIlkSLz_JK");
    EXPECT_FALSE(parseGuid("4rrVCC2Yv1EAaIlkSLz_JK"));
    EXPECT_FALSE(parseGuid("B12"));
}

TEST(Guids, DifferEvenForTwinsInOnePlace)
{
    Model model;
    model.parts.assign(4, partNamed("twin"));
    model.parts[2].guid = model.parts[3].guid = "2rrVCC2Yv1EAaIlkSLz_JK";
    Model elsewhere = model;
    Report report;
    assignGuids(model, "project", report);
    std::set<std::string> guids;
    for (const Part& part : model.parts)
        guids.insert(parseGuid(part.guid).value());
    EXPECT_EQ(guids.size(), 4U);
    EXPECT_EQ(model.parts[2].guid, "2rrVCC2Yv1EAaIlkSLz_JK");
    EXPECT_EQ(report.count(Severity::Assumed), 1U);
    assignGuids(elsewhere, "another project", report);
    EXPECT_FALSE(guids.contains(elsewhere.parts[0].guid));
}

TEST(Edits, DroppingPartsKeepsTheIndicesRight)
{
    Model model;
    model.assemblies.resize(2);
    model.assemblies[1].name = "kept";
    model.parts = {partNamed("a", 0), partNamed("b", 1), partNamed("bolt", 1)};
    model.joints = {{{}, {0}, {1}}, {{}, {2}, {0, 1}}};
    model.groups = {{{}, "Zone", noIndex, {0}}, {{}, "Zone", noIndex, {0, 1}}};
    keepParts(model, {false, true, true});
    EXPECT_EQ(model.assemblies.at(model.parts.at(0).assembly).name, "kept");
    ASSERT_EQ(model.joints.size(), 1U);
    EXPECT_EQ(model.joints[0].fasteners, std::vector<Index>{1});
    EXPECT_EQ(model.joints[0].connected, std::vector<Index>{0});
    ASSERT_EQ(model.groups.size(), 1U);
    EXPECT_EQ(model.groups[0].assemblies, std::vector<Index>{0});
}

TEST(Edits, MergingJoinsStoreysAtOneLevel)
{
    const auto modelOn = [](const char* grade, std::vector<Storey> storeys) {
        Model model;
        model.storeys = std::move(storeys);
        model.materials = {{grade}};
        model.parts.resize(1);
        model.parts[0].storey = model.parts[0].material = 0;
        return model;
    };
    Model model = modelOn("S235", {{{.name = "First"}, 4000}});
    mergeModel(model, modelOn("S355", {{{.name = "Ground"}, 0}, {{.name = "Level 1"}, 4000}}));
    ASSERT_EQ(model.storeys.size(), 2U);
    EXPECT_EQ(model.storeys.at(model.parts[0].storey).name, "First");
    EXPECT_EQ(model.storeys.at(model.parts[1].storey).name, "Ground");
    EXPECT_EQ(model.materials.at(model.parts[1].material).name, "S355");
}

TEST(Edits, MergingKeepsTheOthersTerrainAndItsStoreysDocuments)
{
    Model model;
    model.documents = {{"Steel specification"}};
    model.sitePlacement.origin = {1000, 0, 0};
    Model other;
    other.documents = {{"Floor plan"}};
    other.storeys = {{{.name = "Ground", .documents = {0}}}};
    other.terrain = beam(1);
    mergeModel(model, other);
    EXPECT_EQ(model.documents.at(model.storeys.at(0).documents.at(0)).name, "Floor plan");
    EXPECT_EQ(placed(model.terrain, model.sitePlacement), beam(1));
}

TEST(Loads, StayEmptyWhereATurnBringsNothing)
{
    const Six turnedBy30 = turned({10.0, {}, {}, {}, {}, 7.0}, rotation({0, 0, 1}, pi / 6));
    EXPECT_NEAR(turnedBy30[0].value(), 5 * std::sqrt(3), 1e-12);
    EXPECT_NEAR(turnedBy30[1].value(), 5, 1e-12);
    EXPECT_NEAR(turnedBy30[5].value(), 7, 1e-12);
    EXPECT_FALSE(turnedBy30[2] || turnedBy30[3] || turnedBy30[4]);
    EXPECT_EQ(turned({0.0, {}, -3.0}, {}), (Six{0.0, {}, -3.0}));
}

TEST(Edits, TurningAModelTurnsItsGlobalLoadsAlone)
{
    Model model;
    model.analysis.loads.resize(2);
    for (Action& load : model.analysis.loads)
        load.samples = {{{1000, 0, 0}, {50}}};
    model.analysis.loads[1].inLocalAxes = true;
    moveModel(model, rotation({0, 0, 1}, pi / 2));
    EXPECT_NEAR(model.analysis.loads[0].samples[0].point.y, 1000, 1e-9);
    EXPECT_NEAR(*model.analysis.loads[0].samples[0].values[1], 50, 1e-9);
    EXPECT_EQ(model.analysis.loads[1].samples[0].values, Six{50});
}

TEST(Text, AQuestionMarkStandsForAWholeCharacter)
{
    EXPECT_TRUE(matchesWildcards("Tr?ger ?*", "Träger 梁"));
    EXPECT_FALSE(matchesWildcards("Tr??ger", "Träger"));
}

TEST(Text, KeepsAPercentSignInAnArgument)
{
    EXPECT_EQ(tr("%2 of %1", "50%2", 12.5), "12.5 of 50%2");
    EXPECT_EQ(toText(1200.0), "1200");
    EXPECT_FALSE(parseNumber("1,5"));
}

} // namespace
} // namespace gusset

#include "core/display/markup.h"
#include "core/model/edit.h"
#include "tests/plugins/ifc/mapping/written.h"

#include <gtest/gtest.h>

namespace gusset::test {
namespace {

using step::Instance;
using Kind = Action::Kind;

const std::vector<std::string> analysisSchemas(allSchemas.begin() + 1, allSchemas.end());

/// A bar from N1 along Y to N2, a triangle on N1, N2 and N3, and two load cases without loads.
Model frame()
{
    Model model = modelOf({beam("B1", profileOf(Bar{200, 20}, "PL20X200"), 4000)});
    model.materials = {{"S355"}};
    Analysis& analysis = model.analysis;
    analysis.models = {{{.name = "Frame"}}};
    analysis.nodes = {
        {{.name = "N1"}, 0, {0, 0, 0}}, {{.name = "N2"}, 0, {0, 4000, 0}}, {{.name = "N3"}, 0, {-3000, 0, 0}}};
    analysis.elements = {{{.name = "Bar"}, false, 0, {{0}, {1}}, {1, 0, 0}, profileOf(Bar{200, 20}), "PL20X200"},
                         {{.name = "Slab"}, true, 0, {{0}, {1}, {2}}}};
    analysis.elements[0].parts = {0};
    analysis.elements[0].material = 0;
    analysis.elements[1].thickness = 150;
    analysis.loadCases = {{{.name = "Dead"}, LoadCase::Nature::Permanent, "DEAD_LOAD_G"}, {{.name = "Wind"}}};
    return model;
}

/// In the first load case or result set.
Action onElement(const std::string& name, Kind kind, std::vector<Action::Sample> samples, Index element = 0)
{
    Action action{{.name = name}, kind, 0};
    action.element = element;
    action.samples = std::move(samples);
    return action;
}

Instance loadOf(const Written& ifc, std::string_view action)
{
    return ifc.named("IfcStructuralActivity", action)["AppliedLoad"].instance();
}

Vec3 positionOf(const step::Value& vertex)
{
    return vectorOf(vertex.instance()["VertexGeometry"]);
}

Instance topologyOf(const Instance& product)
{
    return listOf(representationOf(product)["Items"]).at(0);
}

TEST(Members, HaveTheirProfileOrientationAndPart)
{
    const Written ifc = write(frame());
    EXPECT_EQ(positionOf(topologyOf(ifc.only("IfcStructuralCurveMember"))["EdgeEnd"]), (Vec3{0, 4000, 0}));
    EXPECT_EQ(vectorOf(ifc.only("IfcRelAssociatesProfileProperties")["ProfileOrientation"]), (Vec3{1, 0, 0}));
    EXPECT_EQ(ifc.only("IfcProfileProperties")["ProfileDefinition"].instance()["YDim"].real(), 200);
    EXPECT_EQ(ifc.only("IfcRelConnectsStructuralElement")["RelatingElement"].instance(), ifc.only("IfcBeam"));
    EXPECT_EQ(ifc.only("IfcStructuralSurfaceMember")["Thickness"].real(), 150);
    EXPECT_EQ(frameOf(ifc.only("IfcPlane")["Position"]).z, (Vec3{0, 0, 1}));
    EXPECT_EQ(ifc.count("IfcRelConnectsStructuralMember"), 5);

    const Written ifc4 = write(frame(), {{"schema", "ifc4"}});
    EXPECT_EQ(vectorOf(ifc4.only("IfcStructuralCurveMember")["Axis"]), (Vec3{1, 0, 0}));
    EXPECT_EQ(ifc4.only("IfcMaterialProfile")["Material"].instance()["Name"].text(), "S355");
    EXPECT_EQ(ifc4.only("IfcRelAssignsToProduct")["RelatingProduct"].instance(), ifc4.only("IfcBeam"));

    const Written old = write(frame(), {{"schema", "ifc2x2"}});
    const Instance member = old.only("IfcStructuralCurveMember");
    EXPECT_EQ(worldOf(member).z, (Vec3{1, 0, 0}));
    EXPECT_EQ(worldOf(member).point(positionOf(topologyOf(member)["EdgeEnd"])), (Vec3{0, 4000, 0}));
}

TEST(Members, AreLeftOutOfIfc2xWhileTheirPartsStay)
{
    const Written ifc = write(frame(), {{"schema", "ifc2x"}});
    EXPECT_TRUE(ifc.adapted.value().analysis.elements.empty());
    EXPECT_EQ(ifc.count("IfcBeam"), 1);
    EXPECT_EQ(ifc.reported("ifc.no-analysis"), 1);
}

TEST(Members, OneWithoutLengthCostsItselfAndItsLoads)
{
    Model model = frame();
    model.analysis.elements[0].ends[1].node = 0;
    model.analysis.loads = {onElement("P", Kind::Force, {{{}, {1.0}}})};
    for (const std::string& schema : analysisSchemas) {
        const Written ifc = write(model, {{"schema", schema}});
        EXPECT_EQ(ifc.only("IfcStructuralMember")["Name"].text(), "Slab");
        EXPECT_EQ(ifc.reported("ifc.bad-item"), 2);
    }
}

TEST(Nodes, WithoutAnElementAreLeftOut)
{
    Model model = frame();
    model.analysis.elements.pop_back();
    const Written ifc = write(model);
    EXPECT_EQ(ifc.adapted.value().analysis.nodes.size(), 2);
    EXPECT_EQ(ifc.reported("ifc.loose-node"), 1);
}

TEST(Supports, AreFixedFreeOrSprings)
{
    Model model = frame();
    model.analysis.nodes[0].support = {"Base", {infinity, 0.0, 500.0, 2e6}};
    model.analysis.nodes[0].supportAxes = frameKeepingZ({}, {0, 0, 1}, {0, 1, 0});
    const Written ifc = write(model, {{"units", "inch"}});
    const Instance support = ifc.only("IfcBoundaryNodeCondition");
    EXPECT_EQ(support["LinearStiffnessX"].real(), -1);
    EXPECT_EQ(support["LinearStiffnessY"].real(), 0);
    EXPECT_NEAR(support["LinearStiffnessZ"].real() * ifc.unit("LINEARSTIFFNESSUNIT"), 500e3, 1e-3);
    EXPECT_NEAR(support["RotationalStiffnessX"].real() * ifc.unit("ROTATIONALSTIFFNESSUNIT"), 2e3, 1e-6);
    EXPECT_FALSE(support["RotationalStiffnessY"]);
    EXPECT_EQ(ifc.reported("ifc.no-support-axes"), 1);

    const Written ifc4 = write(model, {{"schema", "ifc4"}});
    const Instance node = ifc4.named("IfcStructuralPointConnection", "N1");
    EXPECT_EQ(node["AppliedCondition"].instance()["TranslationalStiffnessX"].logical(), true);
    EXPECT_EQ(node["AppliedCondition"].instance()["TranslationalStiffnessY"].logical(), false);
    EXPECT_EQ(frameOf(node["ConditionCoordinateSystem"]).x, (Vec3{0, 1, 0}));
}

TEST(Loads, InTheAxesOfANodeKeepTheirDirectionWhereThoseAxesAreNotWritten)
{
    for (const bool isSupported : {false, true})
        for (const std::string& schema : analysisSchemas) {
            Model model = frame();
            // The node's X is the world's Y.
            model.analysis.nodes[0].supportAxes = frameKeepingZ({}, {0, 0, 1}, {0, 1, 0});
            if (isSupported)
                model.analysis.nodes[0].support = {"Base", {infinity, infinity, infinity}};
            Action& push = model.analysis.loads.emplace_back(onElement("Push", Kind::Force, {{{}, {700.0}}}, noIndex));
            push.node = 0;
            push.inLocalAxes = true;
            const Written ifc = write(model, {{"schema", schema}});
            const bool keepsAxes = isSupported && schema.starts_with("ifc4");
            const Instance action = ifc.named("IfcStructuralActivity", "Push");
            EXPECT_EQ(action["GlobalOrLocal"].enumeration(), keepsAxes ? "LOCAL_COORDS" : "GLOBAL_COORDS") << schema;
            EXPECT_NEAR(loadOf(ifc, "Push")[keepsAxes ? step::Name("ForceX") : step::Name("ForceY")].realOr(0) *
                            ifc.unit("FORCEUNIT"),
                        700, 1e-6)
                << schema;
        }
}

TEST(Eccentricity, IsInTheMembersAxesAndMovesItsEnds)
{
    Model model = frame();
    for (ElementEnd& end : model.analysis.elements[0].ends)
        end.eccentricity = {30, 0, -50};
    const Written ifc = write(model);
    // The bar runs along Y with its z along X, so its y is the global Z.
    const Instance offset = ifc.all("IfcRelConnectsWithEccentricity").at(0)["ConnectionConstraint"].instance();
    EXPECT_EQ(offset["EccentricityInY"].real(), -50);
    EXPECT_EQ(offset["EccentricityInZ"].real(), 30);
    EXPECT_EQ(positionOf(offset["PointOnRelatedElement"]), Vec3());
    EXPECT_EQ(offset["PointOnRelatingElement"].instance(),
              topologyOf(ifc.only("IfcStructuralCurveMember"))["EdgeStart"].instance());
    EXPECT_EQ(write(model, {{"schema", "ifc2x2"}}).reported("ifc.no-eccentricity"), 1);
}

TEST(Loads, OfEveryKindHaveTheRightUnitInEverySchema)
{
    Model model = frame();
    const Six line{0.0, 0.0, -2.5, 40.0};
    model.analysis.loads = {onElement("Point", Kind::Force, {{{0, 1000, 0}, {1500.0, {}, {}, 2e6}}}),
                            onElement("Settlement", Kind::Displacement, {{{}, {-12.0, {}, {}, 0.01}}}),
                            onElement("Partial", Kind::LineForce, {{{0, 1000, 0}, line}, {{0, 3000, 0}, line}}),
                            onElement("Snow", Kind::Pressure, {{{}, {0.0, 0.0, -0.002}}}, 1),
                            onElement("Heat", Kind::Temperature, {{{}, {30.0}}})};
    for (const std::string& schema : analysisSchemas)
        for (const char* units : {"mm", "m", "foot"}) {
            SCOPED_TRACE(schema + ' ' + units);
            const Written ifc = write(model, {{"schema", schema}, {"units", units}});
            EXPECT_EQ(differencesAfterWriting(model, {{"schema", schema}, {"units", units}}), "");
            const auto inSi = [&](const char* action, step::Name attribute, const char* unit) {
                return loadOf(ifc, action)[attribute].real() * ifc.unit(unit);
            };
            EXPECT_NEAR(inSi("Point", "ForceX", "FORCEUNIT"), 1500, 1e-6);
            EXPECT_NEAR(inSi("Point", "MomentX", "TORQUEUNIT"), 2000, 1e-6);
            EXPECT_FALSE(loadOf(ifc, "Point")["ForceY"]);
            EXPECT_NEAR(inSi("Settlement", "DisplacementX", "LENGTHUNIT"), -0.012, 1e-12);
            EXPECT_NEAR(inSi("Settlement", "RotationalDisplacementRX", "PLANEANGLEUNIT"), 0.01, 1e-12);
            EXPECT_NEAR(inSi("Partial", "LinearForceZ", "LINEARFORCEUNIT"), -2500, 1e-6);
            EXPECT_NEAR(inSi("Partial", "LinearMomentX", "LINEARMOMENTUNIT"), 40, 1e-6);
            EXPECT_NEAR(inSi("Snow", "PlanarForceZ", "PLANARFORCEUNIT"), -2000, 1e-6);
            EXPECT_EQ(
                loadOf(ifc, "Heat")[schema < "ifc4" ? step::Name("DeltaT_Constant") : step::Name("DeltaTConstant")]
                    .real(),
                30);
            const Instance edge = topologyOf(ifc.named("IfcStructuralLinearAction", "Partial"));
            EXPECT_NEAR(positionOf(edge["EdgeEnd"]).y * ifc.unit("LENGTHUNIT"), 3, 1e-8);
        }
}

TEST(Loads, ThatVaryKeepBothValues)
{
    Model model = frame();
    model.analysis.loads = {onElement("Ramp", Kind::LineForce, {{{0, 1000, 0}, {1.0}}, {{0, 3000, 0}, {3.0}}})};
    for (const char* schema : {"ifc2x2", "ifc2x3"}) {
        const Written ifc = write(model, {{"schema", schema}});
        EXPECT_EQ(loadOf(ifc, "Ramp")["LinearForceX"].real(), 1);
        EXPECT_EQ(
            listOf(ifc.only("IfcStructuralLinearActionVarying")["SubsequentAppliedLoads"]).at(0)["LinearForceX"].real(),
            3);
    }
    const Written ifc = write(model, {{"schema", "ifc4"}});
    EXPECT_EQ(ifc.only("IfcStructuralCurveAction")["PredefinedType"].enumeration(), "LINEAR");
    EXPECT_EQ(listOf(loadOf(ifc, "Ramp")["Values"]).at(1)["LinearForceX"].real(), 3);
    EXPECT_NE(loadOf(ifc, "Ramp").rawText().find("((0.),(2000.))"), std::string_view::npos);
}

TEST(Combinations, KeepTheirFactors)
{
    Model model = frame();
    model.analysis.loads = {onElement("P", Kind::Force, {{{}, {1.0}}})};
    model.analysis.combinations = {{{.name = "Ultimate"}, {{0, 1.35}, {1, 1.5}}}};
    const Written ifc4 = write(model, {{"schema", "ifc4"}});
    const Instance wind = ifc4.named("IfcStructuralLoadCase", "Wind");
    EXPECT_EQ(ifc4.relationsOf(wind, "IfcRelAssignsToGroupByFactor", "RelatedObjects").at(0)["Factor"].real(), 1.5);

    const Written ifc = write(model);
    const Instance combination = ifc.named("IfcStructuralLoadGroup", "Ultimate");
    const auto terms =
        listOf(ifc.relationsOf(combination, "IfcRelAssignsToGroup", "RelatingGroup").at(0)["RelatedObjects"]);
    ASSERT_EQ(terms.size(), 2);
    EXPECT_EQ(terms[1]["Coefficient"].real(), 1.5) << "though the wind has no loads";
    EXPECT_EQ(terms[0]["Coefficient"].real(), 1.35);
    EXPECT_EQ(terms[0]["ActionSource"].enumeration(), "DEAD_LOAD_G");
}

TEST(Results, KeepTheirLoadCaseThoughItIsEmpty)
{
    Model model = frame();
    model.analysis.resultSets = {{{.name = "Run"}, 1, noIndex, "SECOND_ORDER_THEORY"}};
    model.analysis.results = {onElement("End", Kind::Force, {{{0, 4000, 0}, {700.0}}}),
                              onElement("Bedding", Kind::Pressure, {{{}, {0.1}}}, 1)};
    const Written ifc = write(model);
    const Instance group = ifc.only("IfcStructuralResultGroup");
    EXPECT_EQ(ifc.count("IfcStructuralLoadGroup"), 2);
    EXPECT_EQ(ifc.reported("ifc.empty-load-case"), 2);
    EXPECT_EQ(group["ResultForLoadGroup"].instance()["Name"].text(), "Wind");
    EXPECT_EQ(group["IsLinear"].logical(), false);
    EXPECT_EQ(positionOf(*representationOf(ifc.only("IfcStructuralReaction"))["Items"].begin()), (Vec3{0, 4000, 0}));
    EXPECT_EQ(ifc.reported("ifc.action-unsupported"), 1);

    const Written ifc4 = write(model, {{"schema", "ifc4"}});
    EXPECT_EQ(ifc4.only("IfcStructuralResultGroup")["ResultForLoadGroup"].instance()["Name"].text(), "Wind");
    EXPECT_EQ(ifc4.count("IfcStructuralSurfaceReaction"), 1);
}

/// The frame, whose bar is half a circle that rises 2 m, with a fourth node at its crown.
Model arch()
{
    Model model = frame();
    model.analysis.nodes.push_back({{.name = "Crown"}, 0, {0, 2000, 2000}});
    Element& bar = model.analysis.elements[0];
    bar.via = Vec3{0, 2000, 2000};
    bar.innerJoints = {{3, {}, Restraint{"Hinge", {infinity, infinity, infinity, 0.0, 0.0, 0.0}}}};
    return model;
}

TEST(AnAnalysis, ComesBackWholeFromEverySchemaThatHasOne)
{
    Model model = arch();
    Analysis& analysis = model.analysis;
    analysis.nodes[0].support = {"Base", {infinity, 0.0, infinity}};
    analysis.nodes[0].supportAxes = frameKeepingZ({}, {0, 1, 1}, {1, 0, 0});
    analysis.loadCases[0].selfWeight = Vec3{0.1, 0, -1};
    analysis.loadCases[1].cause = "CRANE";
    analysis.loadCases.push_back({{.name = "Spare"}});
    analysis.loads = {onElement("Ramp", Kind::LineForce, {{{0, 2000, 2000}, {1.0}}, {{0, 0, 0}, {3.0}}}),
                      onElement("Wave", Kind::LineForce, {{{0, 0, 0}, {2.0}}, {{0, 4000, 0}, {2.0}}})};
    analysis.loads[1].distribution = Action::Distribution::Sine;
    analysis.combinations = {{{.name = "Uplift"}, {{0, 0.9}, {1, -1.5}}}, {{.name = "Unused"}}};
    analysis.resultSets = {{{.name = "First"}, 1, noIndex, "PLASTIC"}, {{.name = "Second"}, 1}};
    for (const std::string& schema : analysisSchemas)
        EXPECT_EQ(differencesAfterWriting(model, {{"schema", schema}}), "") << schema;
}

TEST(AnArch, MovesAndIsFilteredWithItsInnerNode)
{
    Model model = arch();
    model.analysis.loadCases[0].selfWeight = Vec3{1, 0, -1};
    keepElements(model, {true, false});
    moveModel(model, Transform{{100, 0, 0}} * rotation({0, 0, 1}, pi / 2));
    const Element& bar = model.analysis.elements.at(0);
    EXPECT_EQ(model.analysis.nodes.at(bar.innerJoints.at(0).node).name, "Crown");
    EXPECT_LT(norm(bar.via.value() - Vec3{-1900, 0, 2000}), 1e-9);
    EXPECT_LT(norm(model.analysis.loadCases[0].selfWeight.value() - Vec3{0, 1, -1}), 1e-9);
}

TEST(AnArch, IsDrawnAlongItsCircle)
{
    Model model = arch();
    model.analysis.elements.pop_back();
    AnalysisDisplay display;
    display.members = true;
    double length = 0;
    for (const auto& stroke : markUpAnalysis(model, display, LengthUnit::Millimetre).strokes)
        length += norm(stroke.to - stroke.from);
    EXPECT_NEAR(length, pi * 2000, 20);
}

TEST(Joints, KeepTheirPartsWithOnlyOneOrWithoutFasteners)
{
    const Profile flat = profileOf(Bar{200, 20});
    Model model = modelOf({beam("B1", flat, 1000), beam("B2", flat, 2000), beam("Stud", flat, 50)});
    model.joints = {{{.name = "Studs"}, {2}, {0}}, {{.name = "Bearing"}, {}, {0, 1}}};
    for (const std::string& schema : allSchemas)
        EXPECT_EQ(differencesAfterWriting(model, {{"schema", schema}}), "") << schema;
}

} // namespace
} // namespace gusset::test

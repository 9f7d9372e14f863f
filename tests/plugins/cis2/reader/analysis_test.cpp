#include "tests/plugins/cis2/reader/draft.h"

#include <gtest/gtest.h>

namespace gusset::test {
namespace {

/// A member along global Y from (1000, 0, 0), as two elements of 2000 and 4000.
class Cis2Analysis : public testing::Test {
protected:
    Ref node(Vec3 at, const Ref& support = "$") { return file.add("NODE('N',%,%,%)", file.point(at), support, model); }
    Ref element(const std::string& name, const Ref& from, const Ref& to, const Ref& orientation, const Ref& end = "$,$")
    {
        Ref bar = file.add("ELEMENT_CURVE_SIMPLE('%',$,%,1,$,%,%)", name, model, file.iSection(10), orientation);
        file.add("ELEMENT_NODE_CONNECTIVITY(2,'End Node',%,%,%)", to, bar, end);
        file.add("ELEMENT_NODE_CONNECTIVITY(1,'Start Node',%,%,$,$)", from, bar);
        return bar;
    }
    Ref down(double newtons) { return file.add("APPLIED_LOAD_STATIC_FORCE('',$,$,%,$,$,$)", file.newtons(-newtons)); }
    Ref stretch(double from, double length)
    {
        return file.add("LINE('',%,%)", file.point({from, 0, 0}),
                        file.add("VECTOR('',%,%)", file.direction({1, 0, 0}), length));
    }
    Ref derived(const char* kind, double value, const Ref& unit, double exponent)
    {
        const Ref kilonewton =
            file.add("DERIVED_UNIT_ELEMENT(%,1.)", file.add("(FORCE_UNIT()NAMED_UNIT(*)SI_UNIT(.KILO.,.NEWTON.))"));
        const Ref whole =
            file.add("%_UNIT((%,%))", kind, kilonewton, file.add("DERIVED_UNIT_ELEMENT(%,%)", unit, exponent));
        return file.add("%_MEASURE_WITH_UNIT(%_MEASURE(%),%)", kind, kind, value, whole);
    }
    /// 12 thick, under a pressure along the model's Z. `unit` is a prefix of the pascal.
    Ref loadedSurface(const std::string& name, const std::vector<Vec3>& corners, double pressure, const char* unit)
    {
        Ref surface = file.add("ELEMENT_SURFACE_SIMPLE('%',$,%,2,%,.%.,.PLANE_STRESS.)", name, model, file.length(12),
                               corners.size() == 3 ? "TRIANGLE" : "QUADRILATERAL");
        int number = 0;
        for (const Vec3 corner : corners)
            file.add("ELEMENT_NODE_CONNECTIVITY(%,'',%,%,$,$)", ++number, node(corner), surface);
        const Ref measure = file.add("PRESSURE_MEASURE_WITH_UNIT(PRESSURE_MEASURE(%),%)", pressure,
                                     file.add("(NAMED_UNIT(*)PRESSURE_UNIT()SI_UNIT(.%.,.PASCAL.))", unit));
        const Ref area = file.add("RECTANGULAR_TRIMMED_SURFACE('',%,0.,2000.,0.,1000.,.T.,.T.)",
                                  file.add("PLANE('',%)", file.axes({})));
        file.add("LOAD_ELEMENT_DISTRIBUTED_SURFACE_UNIFORM(%,'push',$,%,$,$,$,.GLOBAL_LOAD.,.TRUE_LENGTH.,%,%)", wind,
                 surface, area, file.add("APPLIED_LOAD_STATIC_PRESSURE('',$,$,%)", measure));
        return surface;
    }
    /// The schema wants a load in each load case.
    void addAnyLoad() { file.add("LOAD_NODE(%,'',$,%,%)", wind, middle, down(1)); }
    void SetUp() override { file.add("ASSEMBLY_MAP(%,(%,%))", member, second, first); }

    Draft file;
    Ref metre = file.add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.))");
    Ref model = file.add("ANALYSIS_MODEL('M',$,.SPACE_FRAME.,$,3)");
    Ref middle = node({1000, 2000, 0});
    Ref first = element("E1", node({1000, 0, 0}), middle, file.direction({0, 1, 1}));
    Ref second = element("E2", middle, node({1000, 6000, 0}), file.direction({0, 0, 1}));
    Ref member = file.add("ASSEMBLY_DESIGN_STRUCTURAL_MEMBER_LINEAR(0,'G1',$,$,$,$,.T.,.F.,(),(),$,.UNDEFINED_ROLE.,."
                          "PRIMARY_MEMBER.,.BEAM.)");
    Ref wind = file.add(
        "LOAD_CASE('Wind',$,(),%)",
        file.add("PHYSICAL_ACTION_VARIABLE_SHORT_TERM(.STATIC.,.FREE_ACTION.,.DIRECT_ACTION.,$,$,(),(),.WIND.)"));
};

TEST_F(Cis2Analysis, AVaryingMemberLoadIsSharedAmongItsElements)
{
    file.add("LOAD_MEMBER_DISTRIBUTED_CURVE_LINE(%,'L',$,%,$,$,$,.GLOBAL_LOAD.,.PROJECTED_LENGTH.,%,%,%)", wind, member,
             down(2), down(10), stretch(1000, 4000));
    const Read read = file.read();
    const Analysis& analysis = read.model().analysis;
    ASSERT_EQ(analysis.loads.size(), 2U);
    const Action& near = analysis.loads[0];
    EXPECT_EQ(analysis.elements.at(near.element).name, "E1");
    EXPECT_EQ(near.samples.at(0).point, (Vec3{1000, 1000, 0}));
    EXPECT_DOUBLE_EQ(*near.samples.at(1).values[2], -4);
    EXPECT_EQ(analysis.loads[1].samples.at(1).point, (Vec3{1000, 5000, 0}));
    EXPECT_DOUBLE_EQ(*analysis.loads[1].samples.at(1).values[2], -10);
    EXPECT_TRUE(near.isProjected);
    EXPECT_EQ(analysis.loadCases.at(near.group).cause, "WIND_W");
    EXPECT_EQ(analysis.loadCases.at(near.group).nature, LoadCase::Nature::Variable);
}

TEST_F(Cis2Analysis, PointLoadsLieAlongTheirMemberOrElement)
{
    file.add("LOAD_MEMBER_CONCENTRATED(%,'local',$,%,$,$,$,.GLOBAL_LOAD.,%,%)", wind, member, file.point({2500, 0, 0}),
             down(500));
    file.add("LOAD_ELEMENT_CONCENTRATED(%,'global',$,%,$,$,$,.LOCAL_LOAD.,%,%)", wind, first,
             file.point({1000, 700, 0}), down(300));
    file.add("LOAD_NODE(%,'settle',$,%,%)", wind, middle,
             file.add("APPLIED_LOAD_STATIC_DISPLACEMENT('',$,$,%,$,$,$)", file.offset(-5)));
    const Read read = file.read();
    const Analysis& analysis = read.model().analysis;
    ASSERT_EQ(analysis.loads.size(), 3U);
    EXPECT_EQ(analysis.elements.at(analysis.loads[0].element).name, "E2");
    EXPECT_EQ(analysis.loads[0].samples.at(0).point, (Vec3{1000, 2500, 0}));
    EXPECT_EQ(analysis.loads[1].samples.at(0).point, (Vec3{1000, 700, 0}));
    EXPECT_TRUE(analysis.loads[1].inLocalAxes);
    EXPECT_EQ(analysis.loads[2].kind, Action::Kind::Displacement);
    EXPECT_EQ(analysis.loads[2].samples.at(0).values[2], -5);
}

TEST_F(Cis2Analysis, SpringsReleasesAndEccentricity)
{
    addAnyLoad();
    const Ref spring =
        file.add("BOUNDARY_CONDITION_SPRING_LINEAR('soil',$,$,$,%,$,%,$)", derived("LINEAR_STIFFNESS", 8000, metre, -1),
                 derived("ROTATIONAL_STIFFNESS", 3, metre, 1));
    const Ref ends = file.add("ELEMENT_ECCENTRICITY('',$,$,%)", file.offset(-300)) + "," +
                     file.add("RELEASE_LOGICAL('pin',$,.F.,.F.,.F.,.U.,.T.,.T.)");
    element("tie", middle, node({5000, 2000, 0}, spring), file.degrees(90), ends);
    const Read read = file.read();
    const Analysis& analysis = read.model().analysis;
    const Element& tie = analysis.elements.at(2);
    const Six& support = analysis.nodes.at(tie.ends[1].node).support->stiffness;
    EXPECT_DOUBLE_EQ(*support[2], 8000); // kN/m is N/mm
    EXPECT_DOUBLE_EQ(*support[4], 3e6);
    EXPECT_EQ(tie.ends[1].release->stiffness, (Six{infinity, infinity, infinity, std::nullopt, 0, 0}));
    EXPECT_LT(norm(tie.localZ - Vec3{0, -1, 0}), 1e-12);
    EXPECT_NEAR(read.part("tie").length, std::hypot(4000, 300), 1e-9);
    EXPECT_EQ(analysis.elements.at(0).localZ, (Vec3{0, 0, 1})); // its orientation leans along the element
}

TEST_F(Cis2Analysis, ASurfaceBearsAPressureAndBecomesAPlate)
{
    const Ref slab =
        loadedSurface("slab", {{0, 0, 500}, {2000, 0, 500}, {2000, 1000, 500}, {0, 1000, 500}}, -2.5, "KILO");
    file.add("LOAD_ELEMENT_CONCENTRATED(%,'foot',$,%,$,$,$,.GLOBAL_LOAD.,%,%)", wind, slab, file.point({700, 400, 500}),
             down(800));
    const Read read = file.read();
    EXPECT_EQ(read.model().analysis.loads.at(1).samples.at(0).point, (Vec3{700, 400, 500}));
    EXPECT_NEAR(read.solid("slab").volume, 2e6 * 12, 1e-3);
    EXPECT_NEAR(read.solid("slab").box.min.z, 494, 1e-9);
    EXPECT_DOUBLE_EQ(*read.model().analysis.loads.at(0).samples.at(0).values[2], -0.0025);
}

TEST_F(Cis2Analysis, ACurvedElementHasACurvedMember)
{
    addAnyLoad();
    const Ref circle = file.add("CIRCLE('',%,2000.)", file.axes({3000, 2000, 0}));
    const Ref section = file.bar(100, 10);
    const Ref up = file.direction({0, 0, 1});
    const Ref bow =
        file.add("ELEMENT_CURVE_COMPLEX('bow',$,%,1,$,(%,%),(%,%),(%,%))", model, section, section,
                 file.add("POINT_ON_CURVE('',%,0.)", circle), file.add("POINT_ON_CURVE('',%,%)", circle, pi), up, up);
    file.add("ELEMENT_NODE_CONNECTIVITY(1,'Start Node',%,%,$,$)", node({5000, 2000, 0}), bow);
    file.add("ELEMENT_NODE_CONNECTIVITY(2,'End Node',%,%,$,$)", middle, bow);
    const Read read = file.read();
    EXPECT_TRUE(read.solid("bow").contains({3000, 4000, 40}));
    const Vec3 via = read.model().analysis.elements.back().via.value_or(Vec3());
    EXPECT_NEAR(norm(via - Vec3{3000, 2000, 0}), 2000, 1e-6);
    EXPECT_GT(via.y, 2001);
}

TEST_F(Cis2Analysis, ResultsBelongToTheirCombination)
{
    addAnyLoad();
    const Ref ultimate = file.add("LOADING_COMBINATION('ULS',$,%)", model);
    file.add("LOAD_COMBINATION_OCCURRENCE(1.5,%,%)", ultimate, wind);
    const Ref method = file.add("ANALYSIS_METHOD_STATIC('',$,.ELASTIC_2ND_ORDER.)");
    const Ref reaction = file.add("ANALYSIS_RESULT_NODE('R',$,%,%,%)", method, middle,
                                  file.add("REACTION_FORCE($,$,%,$,$,$)", file.newtons(900)));
    const Ref moment =
        file.add("ANALYSIS_RESULT_ELEMENT_CURVE('M',$,%,%,.T.,%,%,$)", method, second,
                 file.add("REACTION_FORCE($,$,$,$,%,$)", derived("MOMENT", 12, metre, 1)), file.offset(1500));
    file.add("ANALYSIS_RESULTS_SET_COMBINED('ULS',(%,%),%)", reaction, moment, ultimate);
    const Read read = file.read();
    const Analysis& analysis = read.model().analysis;
    EXPECT_EQ(analysis.combinations.at(analysis.resultSets.at(0).combination).terms.at(0).factor, 1.5);
    EXPECT_EQ(analysis.resultSets[0].theory, "SECOND_ORDER_THEORY");
    EXPECT_EQ(analysis.results.at(0).samples.at(0).values[2], 900);
    EXPECT_DOUBLE_EQ(*analysis.results.at(1).samples.at(0).values[4], 12e6);
    EXPECT_EQ(analysis.results[1].samples[0].point, (Vec3{1000, 3500, 0}));
}

TEST_F(Cis2Analysis, ALineLoadGivenAsAForceIsPerModelUnit)
{
    file.coordinateUnit = metre;
    file.add("LOAD_ELEMENT_DISTRIBUTED_CURVE_LINE(%,'L',$,%,$,$,$,.GLOBAL_LOAD.,.TRUE_LENGTH.,%,%,%)", wind, first,
             down(3000), down(3000), stretch(0, 2000));
    EXPECT_DOUBLE_EQ(*file.readFaulty().model().analysis.loads.at(0).samples.at(0).values[2], -3);
}

TEST_F(Cis2Analysis, ARealPartTakesThePlaceOfThePhysicalMembers)
{
    addAnyLoad();
    EXPECT_EQ(file.read().model().parts.size(), 2U);
    file.add("DESIGN_PART('real',%,(%),(%))", file.member(file.iSection(), 6000), member,
             file.system(file.axes({1000, 0, 0}, {0, 0, 1}, {0, 1, 0})));
    const Read read = file.read();
    ASSERT_EQ(read.model().parts.size(), 1U);
    EXPECT_EQ(read.model().analysis.elements.at(1).parts, std::vector<Index>{0});
}

TEST_F(Cis2Analysis, APressureTurnsWithItsModel)
{
    addAnyLoad();
    model = file.add("ANALYSIS_MODEL_LOCATED('Upright',$,.SPACE_FRAME.,$,3,%)", file.system(file.axes({}, {0, 1, 0})));
    loadedSurface("wall", {{}, {2000, 0, 0}, {0, 1000, 0}}, 2, "MEGA");
    const Read read = file.readFaulty();
    const Six& pressure = read.model().analysis.loads.at(1).samples.at(0).values;
    EXPECT_NEAR(pressure[1].value_or(0), 2, 1e-9);
    EXPECT_NEAR(pressure[2].value_or(0), 0, 1e-9);
}

TEST_F(Cis2Analysis, ALoadIsNotPutOnAnElementThatIsLeftOut)
{
    const Ref faulty =
        file.add("ASSEMBLY_DESIGN_STRUCTURAL_MEMBER_LINEAR(0,'G2',7,$,$,$,.T.,.F.,(),(),$,.UNDEFINED_ROLE.,."
                 "PRIMARY_MEMBER.,.UNDEFINED.)");
    file.add("ASSEMBLY_MAP(%,(%))", faulty, element("E3", middle, node({1000, 2000, 3000}), file.direction({1, 0, 0})));
    element("E4", middle, node({4000, 2000, 0}), file.direction({0, 0, 1}));
    file.add("LOAD_MEMBER_CONCENTRATED(%,'P',$,%,$,$,$,.GLOBAL_LOAD.,%,%)", wind, faulty, file.point({500, 0, 0}),
             down(500));
    const Read read = file.readFaulty();
    EXPECT_TRUE(read.reports("element.unreadable"));
    EXPECT_TRUE(read.model().analysis.loads.empty());
}

} // namespace
} // namespace gusset::test

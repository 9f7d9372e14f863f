#include "tests/plugins/cis2/reader/draft.h"

#include <gtest/gtest.h>

#include <set>

namespace gusset::test {
namespace {

Ref designMember(Draft& file, const std::string& name, const char* type)
{
    return file.add(
        "ASSEMBLY_DESIGN_STRUCTURAL_MEMBER_LINEAR(0,'%',$,$,$,$,.T.,.F.,(),(),$,.UNDEFINED_ROLE.,.PRIMARY_MEMBER.,.%.)",
        name, type);
}

TEST(Cis2Classes, ComeFromRoleAndShape)
{
    Draft file;
    const auto upright = [&] { return file.axes({}, {1, 0, 0}, {0, 0, 1}); };
    const auto rafter = file.assembly("R1", "Roof beam");
    file.locate("clip", file.member(file.add("SECTION_PROFILE(0,'L80x80x8',$,$,1,.F.)"), 200), upright(), rafter);
    file.locate("rafter", file.member(file.iSection(), 5000), file.axes({}, {-1, 0, 1}, {1, 0, 1}), rafter);
    file.locate("stiffener", file.member(file.bar(80, 10), 360), upright(), rafter);
    file.locate("cleat", file.member(file.bar(50, 50), 200), upright(), file.assembly("R1a", "", rafter.self));
    file.locate("post", file.member(file.iSection(), 3000), upright());
    file.locate("raker", file.member(file.iSection(), 3000), file.axes({}, {-1, 0, 1}, {1, 0, 1}));
    const Read read = file.read();
    for (const auto& [name, className] : {std::pair{"clip", "Member"},
                                          {"rafter", "Beam"},
                                          {"stiffener", "Plate"},
                                          {"cleat", "Member"},
                                          {"post", "Column"},
                                          {"raker", "Member"}})
        EXPECT_EQ(read.part(name).className, className) << name;
    EXPECT_TRUE(read.part("rafter").isMainPart);
    EXPECT_FALSE(read.part("clip").isMainPart);
}

TEST(Cis2Grids, LieAtTheHeightThatTheirPlanesShare)
{
    Draft file;
    file.locate("B", file.member(file.iSection(), 4000));
    const auto addGrid = [&](double first, double second) {
        const Ref grid = file.add("GRID('',$,$)");
        file.add("GRIDLINE('A',%,%,$)", file.axes({0, 0, first}, {1, 0, 0}, {0, 0, -1}), grid);
        file.add("GRIDLINE('1',%,%,$)", file.axes({0, 0, second}, {0, 1, 0}, {0, 0, -1}), grid);
        return grid;
    };
    file.add("GRID_LEVEL('Ground',%,%)", file.axes({0, 0, 50'000}), addGrid(53'600, 53'600));
    addGrid(53'600, 57'200);
    addGrid(0, 0);
    const Read read = file.read();
    std::vector<double> heights;
    for (const Grid& grid : read.model().grids)
        heights.push_back(grid.placement.origin.z);
    EXPECT_EQ(heights, std::vector<double>({53'600, 50'000, 50'000}));
}

TEST(Cis2Assemblies, NestInSequencesAndStandOnStoreys)
{
    Draft file;
    const Ref zone = file.add("ZONE_OF_STRUCTURE('North',$,%)", file.structure);
    const Ref sequence = file.add("ZONE_OF_STRUCTURE_SEQUENCE('2',$,%,%)", file.structure, zone);
    const auto truss = file.assembly("T1", "", sequence, {0, 0, 3900});
    file.locate("chord", file.member(file.iSection(), 4000), {}, file.assembly("T1a", "", truss.self, {0, 0, 3900}));
    const Ref grid = file.add("GRID('',$,$)");
    file.add("GRIDLINE('A',%,%,$)", file.axes({}, {1, 0, 0}, {0, 0, -1}), grid);
    file.add("GRID_LEVEL('First',%,%)", file.axes({0, 0, 4000}), grid);
    file.add("GRID_LEVEL('Ground',%,%)", file.axes({}), grid);
    const Read read = file.read();
    const Model& model = read.model();
    const Assembly& inner = model.assemblies.at(read.part("chord").assembly);
    EXPECT_EQ(inner.name, "T1a");
    EXPECT_EQ(model.assemblies.at(inner.parent).name, "T1");
    EXPECT_EQ(model.storeys.at(inner.storey).name, "First");
    const Group& lot = model.groups.at(1);
    EXPECT_EQ(lot.kind, "Sequence");
    EXPECT_EQ(lot.assemblies, std::vector<Index>{inner.parent});
    EXPECT_EQ(model.groups.at(lot.parent).name, "North");
}

TEST(Cis2DesignParts, OccurOnceForEachPlace)
{
    Draft file;
    const Ref part = file.member(file.iSection(), 1000);
    file.add("DESIGN_PART('listed',%,(%,%),(%,%))", part, designMember(file, "a", "BEAM"),
             designMember(file, "b", "BRACE"), file.system(file.axes({0, 1000, 0})),
             file.system(file.axes({0, 2000, 0})));
    const Ref repeated = designMember(file, "c", "COLUMN");
    file.add("DESIGN_PART('repeated',%,(%),(%))", part, repeated, file.system({}));
    for (const double y : {3000.0, 4000.0})
        file.add("LOCATED_ASSEMBLY(0,'c',$,%,$,%,%)", file.system(file.axes({0, y, 0})), repeated, file.structure);
    const Read read = file.read();
    std::set<std::pair<double, std::string>> occurrences;
    for (const Part& occurrence : read.model().parts)
        occurrences.emplace(occurrence.placement.origin.y, occurrence.className);
    EXPECT_EQ(occurrences,
              (decltype(occurrences){{1000, "Beam"}, {2000, "Member"}, {3000, "Column"}, {4000, "Column"}}));
}

TEST(Cis2DesignParts, TakeTheirHolesAndBoltsToTheirLocatedAssembly)
{
    Draft file;
    const Ref member = designMember(file, "B", "BEAM");
    const Ref beam =
        file.add("DESIGN_PART('B',%,(%),(%))", file.member(file.iSection(), 1000), member, file.system({}));
    file.add("LOCATED_ASSEMBLY(0,'B',$,%,$,%,%)", file.system(file.axes({5000, 6000, 7000})), member, file.structure);
    file.add("LOCATED_FEATURE_FOR_DESIGN_PART(0,'',$,%,%,%)",
             file.system(file.axes({5500, 5995, 7000}, {0, 0, 1}, {0, 1, 0})),
             file.hole("FEATURE_VOLUME_HOLE_CIRCULAR(" + file.length(11) + ")", 10), beam);
    const Ref bolt = file.add("FASTENER_SIMPLE_BOLT(0,'M20',$,$,$,%,%,$,$,$,$)", file.length(20), file.length(50));
    const Ref joint = file.add("JOINT_SYSTEM_MECHANICAL(0,'',$,$,%,%)", file.points({{}}),
                               file.add("FASTENER_MECHANISM(0,'',$,$,$,(%))", bolt));
    file.add("DESIGN_JOINT_SYSTEM('J',%,(%),(%),(%))", joint, member,
             file.system(file.axes({500, -5, 0}, {0, 0, 1}, {0, 1, 0})), beam);
    const Read read = file.read();
    EXPECT_NEAR(read.solid("B").volume, iArea * 1000 - pi * 121 * 10, 1);
    EXPECT_EQ(read.part("M20").placement.origin, (Vec3{5500, 5995, 7000}));
}

TEST(Cis2Guids, SurviveAChangedModel)
{
    const auto guidsOf = [](bool isChanged) {
        Draft file;
        if (isChanged)
            file.locate("added", file.member(file.bar(50, 50), 100));
        const auto beam = file.assembly("B1", "", {}, {isChanged ? 500.0 : 0.0, 0, 0});
        file.locate("main", file.member(isChanged ? file.bar(300, 300) : file.iSection(), isChanged ? 4000 : 5000), {},
                    beam);
        for (const double y : isChanged ? std::vector{-50.0, 50.0} : std::vector{50.0, -50.0})
            file.locate("clip", file.member(file.bar(20, 20), 100), file.axes({0, y, 0}), beam);
        const Read read = file.readFaulty();
        std::set<std::pair<double, std::string>> guids;
        for (const Part& part : read.model().parts)
            if (part.name != "added")
                guids.emplace(part.placement.origin.y, part.guid);
        return guids;
    };
    EXPECT_EQ(guidsOf(false), guidsOf(true));
    EXPECT_EQ(guidsOf(false).size(), 3U);
}

TEST(Cis2Materials, TakeTheUnitsOfTheirContext)
{
    Draft file;
    const Ref pressure = file.add("(CONTEXT_DEPENDENT_UNIT('kips per square inch')NAMED_UNIT(%)PRESSURE_UNIT())",
                                  file.add("DIMENSIONAL_EXPONENTS(-1.,1.,-2.,0.,0.,0.,0.)"));
    const Ref density =
        file.add("CONTEXT_DEPENDENT_UNIT(%,'LB/IN3')", file.add("DIMENSIONAL_EXPONENTS(-3.,1.,0.,0.,0.,0.,0.)"));
    const Ref values = file.add(
        "MATERIAL_REPRESENTATION('',(%,%,%),%)", file.add("MATERIAL_ELASTICITY('',0.27,29000.,$,$)"),
        file.add("MATERIAL_MASS_DENSITY('',0.283)"), file.add("MATERIAL_STRENGTH('Minimum Yield Stength',50.)"),
        file.add("GLOBAL_UNIT_ASSIGNED_CONTEXT('','',(%,%))", pressure, density));
    file.locate("B", file.add("(PART(.ROLLED.,$)PART_PRISMATIC()PART_PRISMATIC_SIMPLE(%,%,$,$)STRUCTURAL_FRAME_ITEM(0,'"
                              "',$)STRUCTURAL_FRAME_PRODUCT($)"
                              "STRUCTURAL_FRAME_PRODUCT_WITH_MATERIAL(%,$,$))",
                              file.bar(25.4, 25.4), file.length(2540),
                              file.add("MATERIAL_ISOTROPIC(0,'Grade 50',$,%)", values)));
    const Read read = file.read();
    const Material& steel = read.model().materials.at(read.part("B").material);
    EXPECT_NEAR(numberOf(findProperty(steel.properties, "YoungModulus")->value), 199948, 1);
    EXPECT_NEAR(numberOf(findProperty(steel.properties, "YieldStress")->value), 344.738, 1e-3);
    EXPECT_NEAR(numberOf(findProperty(steel.properties, "MassDensity")->value) * std::pow(25.4, 3), 0.283 * 0.45359237,
                1e-9);
}

TEST(Cis2Properties, TemperaturesAreAbsolute)
{
    Draft file;
    const Draft::Located beam = file.locate("B", file.member(file.iSection(), 1000));
    const auto assign = [&](const char* name, double value, const Ref& unit) {
        const Ref measure = file.add(
            "THERMODYNAMIC_TEMPERATURE_MEASURE_WITH_UNIT(THERMODYNAMIC_TEMPERATURE_MEASURE(%),%)", value, unit);
        file.add("ITEM_PROPERTY_ASSIGNED(%,%)", file.add("ITEM_PROPERTY('%','',%)", name, measure), beam.self);
    };
    assign("Bath", 450, file.add("(NAMED_UNIT(*)SI_UNIT($,.DEGREE_CELSIUS.)THERMODYNAMIC_TEMPERATURE_UNIT())"));
    assign("Preheat", 212,
           file.add("(CONTEXT_DEPENDENT_UNIT('deg F')NAMED_UNIT(%)THERMODYNAMIC_TEMPERATURE_UNIT())",
                    file.add("DIMENSIONAL_EXPONENTS(0.,0.,0.,0.,1.,0.,0.)")));
    const Read read = file.read();
    EXPECT_NEAR(numberOf(propertyOf(read.part("B"), "Item", "Bath")), 723.15, 1e-9);
    EXPECT_NEAR(numberOf(propertyOf(read.part("B"), "Item", "Preheat")), 373.15, 1e-9);
}

} // namespace
} // namespace gusset::test

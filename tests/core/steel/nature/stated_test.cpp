#include "core/steel/placeholder_text.h"
#include "tests/plugins/ifc/reader/inline_ifc.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

#include <set>

namespace gusset::test {
namespace {

std::string element(int id, const std::string& entity, const std::string& name, const std::string& solid)
{
    return "#" + toText(id) + "=" + entity + "(ID,'" + name + "',$,$,IfcLocalPlacement($,AT(0,0,0))," + body(solid) +
           ",$);";
}

/// A set of single values on the instance #1.
std::string stating(const std::string& set, const std::vector<std::pair<std::string, std::string>>& values)
{
    static int count = 50000;
    std::vector<std::string> singles;
    for (const auto& [name, value] : values)
        singles.push_back(
            join(std::vector<std::string>{"IfcPropertySingleValue('" + name + "'", "$", value, "$)"}, ","));
    return "#" + toText(++count) + "=IfcRelDefinesByProperties(ID,$,$,(#1),IfcPropertySet(ID,'" + set + "',$,(" +
           join(singles, ",") + ")));";
}

/// The names of the parts of that nature, each once.
std::set<std::string> namesOf(const OpenedFile& file, Nature nature)
{
    std::set<std::string> names;
    for (const Part& part : file.model->parts)
        if (part.substance.nature == nature)
            names.insert(part.name);
    return names;
}

using Names = std::set<std::string>;

TEST(Placeholders, AreNoMarks)
{
    for (const char* text : {"", "0", "00", "-", "?", "0(?)", "P0(?)", "B/0(?)", "Steel_Undefined", "[140]",
                             "ID551A69D0-0000-0266-3134-323737393632"})
        EXPECT_TRUE(isPlaceholderText(text)) << text;
    for (const char* text : {"1", "P10", "P0", "P10(?)", "C_5", "4-7", "1007", "梁", "Concrete2"})
        EXPECT_FALSE(isPlaceholderText(text)) << text;
}

TEST(Substance, InABuildingIsToldBySizeWhereNothingElseTells)
{
    const OpenedFile file = openIfc(
        element(1, "IfcWall", "Wall", block(4000, 200, 3000)) + element(2, "IfcBeam", "Purlin", block(6000, 80, 160)) +
        element(3, "IfcMember", "Bar", block(3000, 80, 80)) + element(4, "IfcBeam", "Base", block(600, 600, 80)) +
        element(5, "IfcPlate", "Plate on concrete", block(300, 300, 20)) +
        element(6, "IfcPlate", "Glass", block(1000, 1000, 10)) +
        element(7, "IfcBeam", "Hex nut M20", block(30, 30, 16)) + element(8, "IfcPlate", "Washer", block(60, 60, 6)) +
        element(9, "IfcPlate", "Nut plate", block(60, 60, 6)));
    EXPECT_EQ(namesOf(file, Nature::Steel), (Names{"Bar", "Base", "Plate on concrete", "Washer", "Nut plate"}));
    EXPECT_EQ(namesOf(file, Nature::Hardware), Names{"Hex nut M20"});
    EXPECT_FALSE(partNamed(file, "Bar").substance.isStated);
}

TEST(Substance, OfAFireModelIsNoSteel)
{
    const TempFolder folder;
    writeFile(folder / "room.fds", "&HEAD CHID='room' /\n&OBST ID='Wall', XB=0,4,0,0.2,0,3 /\n");
    EXPECT_EQ(namesOf(openPath(folder / "room.fds"), Nature::Other), Names{"Wall"});
}

TEST(Stated, CutLengthWeightsFinishAndCamberAreReadInTheirUnits)
{
    const OpenedFile file = openIfc(
        element(1, "IfcBeam", "a", block(6, 0.01, 0.1)) +
            stating("Structural", {{"Cut Length", "IfcLengthMeasure(5.9)"}, {"Camber Size", "IfcText('3/4\"')"}}) +
            stating("Tekla Quantity", {{"Length", "IfcLengthMeasure(6)"},
                                       {"Gross weight", "IfcMassMeasure(47100)"},
                                       {"Net weight", "IfcMassMeasure(46000)"}}) +
            stating("Tekla Common", {{"Part mark", "IfcLabel('P0(?)')"},
                                     {"Assembly mark", "IfcLabel('B7')"},
                                     {"Finish", "IfcLabel('HDG')"}}),
        {.units = "IfcSIUnit(*,.LENGTHUNIT.,$,.METRE.),IfcSIUnit(*,.MASSUNIT.,$,.GRAM.)"});
    const Part& beam = partNamed(file, "a");
    EXPECT_NEAR(beam.length, 5900, 1e-6);
    EXPECT_NEAR(beam.weight, 47.1, 1e-9);
    EXPECT_NEAR(beam.netWeight, 46, 1e-9);
    EXPECT_NEAR(beam.camber, 0.75 * 25.4, 1e-9);
    EXPECT_EQ(beam.mark, "");
    EXPECT_EQ(beam.assemblyMark, "B7");
    EXPECT_EQ(beam.finish, "HDG");
}

TEST(Stated, WeldsOfCis2ComeBackFromIfc)
{
    const auto [intended, read] = roundTrip(openPath(caseFile("losses/welds.stp")), "ifc4");
    for (const Model* model : {intended.get(), read.model.get()}) {
        const auto fillet = std::ranges::find(model->parts, "Fillet", &Part::name);
        ASSERT_NE(fillet, model->parts.end());
        EXPECT_EQ(fillet->weld, (Weld{"Fillet weld", 6, 40, 100, Weld::Place::Shop}));
        ASSERT_EQ(model->joints.size(), 2U);
        for (const Joint& joint : model->joints)
            EXPECT_EQ(joint.connected.size(), 2U);
    }
}

TEST(Stated, CoatingAndCamberOfCis2ComeBackFromIfc)
{
    const auto [intended, read] = roundTrip(openPath(caseFile("e-data.stp")), "ifc2x3");
    for (const Model* model : {intended.get(), read.model.get()}) {
        EXPECT_EQ(model->parts.at(0).finish, "Galvanized");
        EXPECT_NEAR(model->parts.at(0).camber, 1.25 * 25.4, 1e-6);
    }
}

TEST(RealFiles, TimberGlassAndNutsAreNoPieces)
{
    const auto folder = referenceFile("real/ifc");
    if (!folder)
        GTEST_SKIP();
    EXPECT_EQ(namesOf(openPath(*folder / "buildings/archicad-fzk-haus.ifc"), Nature::Steel), Names{});
    const OpenedFile railings = openPath(*folder / "steel/hicad-balcony-railings.ifc");
    for (const Part& part : railings.model->parts)
        if (part.substance.nature == Nature::Steel) {
            ASSERT_NE(part.material, noIndex) << part.name;
            EXPECT_TRUE(railings.model->materials[part.material].name.starts_with("S")) << part.name;
        }
    const OpenedFile house = openPath(*folder / "steel/tekla18-schependomlaan.ifc");
    for (const Part& part : house.model->parts) {
        const bool joins =
            part.isBolt() || part.sectionName.starts_with("MOER") || part.sectionName.starts_with("RING");
        EXPECT_EQ(part.substance.nature, joins ? Nature::Hardware : Nature::Steel) << part.sectionName;
    }
}

TEST(RealFiles, TeklasWeldsHaveTheirSizeAndPlace)
{
    const auto path = referenceFile("real/ifc/steel/tekla20-precast-stairs-welds.ifc");
    if (!path)
        GTEST_SKIP();
    const OpenedFile file = openPath(*path);
    EXPECT_EQ(partNamed(file, "Weld").weld, (Weld{.type = "Hoeklas", .size = 3, .place = Weld::Place::Shop}));
    EXPECT_EQ(file.model->joints.at(0).connected.size(), 2U);
}

} // namespace
} // namespace gusset::test

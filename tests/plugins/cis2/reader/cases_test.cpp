// The cases' expected values were worked out by formula, and stand beside each file as JSON.
#include "tests/plugins/cis2/reader/draft.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

namespace gusset::test {
namespace {

Vec3 pointOf(const nlohmann::json& json)
{
    return {json[0], json[1], json[2]};
}

void expectPart(const Read& read, const nlohmann::json& wanted)
{
    const Part& part = read.part(wanted["name"]);
    SCOPED_TRACE(part.name);
    const Solid solid(part);
    EXPECT_NEAR(solid.volume / wanted["volume"].get<double>(), 1, wanted["volume_tolerance"].get<double>());
    EXPECT_EQ("Ifc" + part.className, wanted.value("class", "Ifc" + part.className));
    if (wanted.contains("box")) {
        const double tolerance = wanted["box_tolerance"].get<double>() * std::sqrt(3);
        EXPECT_LT(norm(solid.box.min - pointOf(wanted["box"][0])), tolerance);
        EXPECT_LT(norm(solid.box.max - pointOf(wanted["box"][1])), tolerance);
    }
    for (const auto& point : wanted["solid"])
        EXPECT_TRUE(solid.contains(pointOf(point))) << point;
    for (const auto& point : wanted["void"])
        EXPECT_FALSE(solid.contains(pointOf(point))) << point;
}

int expectFolder(const std::filesystem::path& folder)
{
    int count = 0;
    for (std::filesystem::path path : std::filesystem::directory_iterator(folder)) {
        if (path.extension() != ".stp")
            continue;
        SCOPED_TRACE(path.filename());
        const Read read{pipeline().open(path)};

        io::StringSink sink;
        const Report report =
            pipeline().translate(read.file, pipeline().targetNamed("ifc"), {{"schema", "ifc4"}}, sink).report;
        EXPECT_EQ(report.count(Severity::Lost), 0U);
        const auto expected = nlohmann::json::parse(readFile(path.replace_extension(".json")));
        for (const auto& part : expected["parts"])
            expectPart(read, part);
        ++count;
    }
    return count;
}

TEST(Cis2Cases, GiveTheSolidsOfTheirFormulas)
{
    EXPECT_GE(expectFolder(caseFile("")), 17);
}

TEST(Cis2Cases, Sap2000FilesGiveTheirMembers)
{
    const auto folder = referenceFile("real/cis2");
    if (!folder)
        GTEST_SKIP() << "no reference files";
    EXPECT_GE(expectFolder(*folder), 10);
}

TEST(Cis2Cases, AttachedDataIsCarriedOver)
{
    const Read read{pipeline().open(caseFile("e-data.stp"))};
    const Model& model = read.model();
    const Part& beam = read.part("Pièce 'B' \\ <7> & Ü梁");
    EXPECT_EQ(beam.guid, "2rrVCC2Yv1EAaIlkSLz_JK");    // Fig. 36 of Lipman 2009
    EXPECT_EQ(beam.history->created.time, 1169594798); // 2007-01-23 18:26:38, five hours behind UTC
    EXPECT_EQ(model.materials.at(beam.material).name, "Grade 50");
    EXPECT_EQ(numberOf(findProperty(model.sectionData.at(beam.sectionData).properties, "CrossSectionArea")->value),
              4180);
    EXPECT_EQ(numberOf(propertyOf(beam, "Camber", "Camber")), 31.75);
    EXPECT_EQ(propertyOf(beam, "Coating", "Coating"), PropertyValue("Galvanized"));
    EXPECT_EQ(model.documents.at(beam.documents.at(0)).location, "GSheets/G2.pdf");
    EXPECT_EQ(model.groups.at(0).name, "Sequence 2");
    EXPECT_EQ(beam.weight, 0); // the file states none
    const Grid& grid = model.grids.at(0);
    ASSERT_EQ(grid.lines.size(), 4U);
    EXPECT_EQ(grid.lines[1].label, "B");
    EXPECT_EQ(grid.lines[1].from.x, 6096);
    EXPECT_EQ(grid.lines[1].to.x, 6096);
    EXPECT_NE(grid.lines[1].family, grid.lines[2].family);
}

} // namespace
} // namespace gusset::test

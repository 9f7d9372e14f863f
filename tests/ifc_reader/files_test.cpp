#include "tests/ifc_reader/inline_ifc.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

namespace gusset::test {
namespace {

TEST(IfcCases, GiveTheirBoxesAndVolumes)
{
    int count = 0;
    for (const auto& entry : std::filesystem::directory_iterator(caseFile("ifc"))) {
        if (entry.path().extension() != ".json")
            continue;
        const OpenedFile file = openPath(std::filesystem::path(entry.path()).replace_extension(".ifc"));
        EXPECT_EQ(codesOf(file), "") << file.name;
        const auto expected = nlohmann::json::parse(readFile(entry.path()));
        for (const auto& part : expected["parts"]) {
            const Measured measured = measure(partNamed(file, part["name"]));
            const auto corner = [&](int i) { return Vec3{part["box"][i][0], part["box"][i][1], part["box"][i][2]}; };
            EXPECT_LT(distance(measured.box, corner(0), corner(1)), part["box_tolerance"].get<double>())
                << part["name"];
            EXPECT_NEAR(measured.volume / part["volume"].get<double>(), 1, part["volume_tolerance"]) << part["name"];
            ++count;
        }
    }
    EXPECT_GT(count, 0);
}

TEST(RealIfcFiles, LoseNoPartAndNoGeometry)
{
    const auto folder = referenceFile("real/ifc");
    if (!folder)
        GTEST_SKIP();
    for (const auto& entry : std::filesystem::recursive_directory_iterator(*folder)) {
        if (entry.path().extension() != ".ifc")
            continue;
        const OpenedFile file = openPath(entry.path());
        EXPECT_TRUE(file.model->lostParts.empty()) << file.name;
        for (const Part& part : file.model->parts)
            EXPECT_FALSE(part.isIncomplete) << file.name << " #" << part.source.instance;
    }
}

TEST(RealIfcFiles, APortalFramesReactionsBalanceItsLoad)
{
    const auto path = referenceFile("real/ifc/analysis/constructivity-portal.ifc");
    if (!path)
        GTEST_SKIP();
    const OpenedFile file = openPath(*path);
    const Analysis& analysis = file.model->analysis;
    const auto& samples = analysis.loads.at(0).samples;
    const double load = samples.at(0).values[2].value() * norm(samples.at(1).point - samples[0].point);
    double reactions = 0;
    for (const Action& result : analysis.results)
        if (result.node != noIndex && result.kind == Action::Kind::Force)
            reactions += result.samples.at(0).values[2].value();
    EXPECT_NEAR(load, -100 * 96 * 4.44822162, 0.01);
    EXPECT_NEAR(reactions, -load, 0.01);
}

TEST(RealIfcFiles, OneAnalysisModelIsTheSameInIfc2x3AndIfc4)
{
    const auto folder = referenceFile("real/ifc/analysis");
    if (!folder)
        GTEST_SKIP();
    const OpenedFile older = openPath(*folder / "etabs-building-ifc2x3.ifc");
    const OpenedFile newer = openPath(*folder / "etabs-building.ifc");
    const Analysis& a = older.model->analysis;
    const Analysis& b = newer.model->analysis;
    ASSERT_EQ(a.elements.size(), b.elements.size());
    ASSERT_EQ(a.loads.size(), 14U);
    EXPECT_EQ(b.loads.size(), 14U);
    for (std::size_t i = 0; i < a.elements.size(); ++i) {
        EXPECT_EQ(a.elements[i].sectionName, b.elements[i].sectionName);
        EXPECT_EQ(a.elements[i].ends.at(1).eccentricity, b.elements[i].ends.at(1).eccentricity);
        EXPECT_LT(norm(a.elements[i].localZ - b.elements[i].localZ), 1e-6) << a.elements[i].name;
    }
}

} // namespace
} // namespace gusset::test

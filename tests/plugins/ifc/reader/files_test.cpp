#include "tests/plugins/ifc/reader/inline_ifc.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include <set>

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

/// What the proof does not compare, one line to an item. The tests of pieces hold lengths and weights.
std::set<std::string> dataOf(const Model& model)
{
    std::set<std::string> lines;
    const auto add = [&](const Item& item, std::vector<std::string> fields) {
        fields.insert(fields.begin(), {item.guid, item.name, item.description, toText(item.documents.size())});
        lines.insert(join(fields, "|"));
    };
    const auto nameAt = [](const auto& items, Index index) { return index == noIndex ? "" : items.at(index).name; };
    for (const Part& part : model.parts)
        add(part, {part.className, part.role, part.mark, part.sectionName, nameAt(model.materials, part.material),
                   nameAt(model.assemblies, part.assembly), part.isMainPart ? "main" : "",
                   part.bolt ? part.bolt->kind + toText(part.bolt->diameter) : ""});
    for (const Assembly& assembly : model.assemblies)
        add(assembly,
            {assembly.mark, nameAt(model.assemblies, assembly.parent), toText(static_cast<int>(assembly.place))});
    for (const Joint& joint : model.joints)
        add(joint, {toText(joint.fasteners.size()), toText(joint.connected.size())});
    for (const Group& group : model.groups)
        add(group, {group.kind, toText(group.assemblies.size()), toText(group.parts.size())});
    for (const Grid& grid : model.grids)
        add(grid, {toText(grid.lines.size())});
    const Analysis& analysis = model.analysis;
    for (const Element& element : analysis.elements)
        add(element, {element.sectionName, nameAt(model.materials, element.material), toText(element.parts.size())});
    for (const Action& load : analysis.loads)
        add(load, {nameAt(analysis.loadCases, load.group)});
    for (const Action& result : analysis.results)
        add(result, {nameAt(analysis.resultSets, result.group)});
    return lines;
}

TEST(OwnIfc, ComesBackWholeInEverySchema)
{
    for (const auto& entry : std::filesystem::directory_iterator(caseFile(""))) {
        if (entry.path().extension() != ".stp")
            continue;
        const OpenedFile source = openPath(entry.path());
        for (const char* schema : {"ifc2x", "ifc2x2", "ifc2x3", "ifc4", "ifc4x3"}) {
            SCOPED_TRACE(source.name + " " + schema);
            const auto [intended, read] = roundTrip(source, schema);
            EXPECT_EQ(read.report.count(Severity::Lost) + read.report.count(Severity::Assumed), 0U) << codesOf(read);
            const std::set<std::string> found = dataOf(*read.model);
            for (const std::string& line : dataOf(*intended))
                EXPECT_TRUE(found.contains(line)) << line << "\n"
                                                  << *found.lower_bound(std::min(line.substr(0, 22), *found.rbegin()));
        }
    }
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

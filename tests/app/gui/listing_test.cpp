#include "app/gui/session/instance_page.h"
#include "app/gui/session/listings.h"
#include "app/gui/session/table_order.h"
#include "core/display/colouring.h"
#include "core/step/file.h"
#include "tests/app/gui/sample_model.h"

#include <gtest/gtest.h>

namespace gusset::gui {
namespace {

/// The zone North holds the assembly A1, which holds the plates B1 and B12. The plate C3 is loose.
Model zonedModel()
{
    Model model;
    for (const char* name : {"B12", "B1", "C3"})
        model.parts.push_back(test::drilledPlate(name, {}));
    model.parts[0].assembly = model.parts[1].assembly = 0;
    model.parts[0].sectionName = model.parts[2].sectionName = "PL10X100";
    model.parts[0].source.instance = 443;
    model.parts[1].source.instance = 44;
    model.parts[2].mark = "p7";
    Assembly& assembly = model.assemblies.emplace_back();
    assembly.name = assembly.guid = "A1";
    Group& zone = model.groups.emplace_back();
    zone.name = zone.guid = "North";
    zone.kind = "Zone";
    zone.assemblies = {0};
    return model;
}

using Names = std::vector<std::string>;

Names found(const Outline& tree, std::string_view query)
{
    Names names;
    for (const Index row : tree.search(query))
        names.push_back(tree[row].text);
    return names;
}

TEST(Tree, NestsZonesAssembliesPartsAndFeatures)
{
    const Outline tree = listModel(zonedModel());
    Names path;
    for (Index row = tree[tree.rowOf("hole-of-B1")].parent; row != Outline::root; row = tree[row].parent)
        path.push_back(tree[row].text);
    EXPECT_EQ(path, (Names{"B1", "A1", "North"}));
    EXPECT_EQ(tree.guidsAt(tree[tree.rowOf("guid-of-C3")].parent), Names{"guid-of-C3"});
}

TEST(Tree, IsSearchedByMarkNameSectionGuidAndInstance)
{
    const Outline tree = listModel(zonedModel());
    EXPECT_EQ(found(tree, " b1 "), (Names{"B1", "B12"}));
    EXPECT_EQ(found(tree, "P7"), Names{"p7 · C3"});
    EXPECT_EQ(found(tree, "pl10"), (Names{"B12", "p7 · C3"}));
    EXPECT_EQ(found(tree, "guid-of-C3"), Names{"p7 · C3"});
    EXPECT_EQ(found(tree, "#44"), Names{"B1"});
    EXPECT_EQ(found(tree, "443"), Names{"B12"});
    EXPECT_EQ(found(tree, "W12"), Names{});
}

TEST(Selection, OfAZoneHoldsThePartsOfItsAssemblies)
{
    const Model model = zonedModel();
    std::vector<bool> parts(3);
    flagParts(model, {ItemIndex(model).withGuid("North").value()}, parts);
    EXPECT_EQ(parts, (std::vector{true, true, false}));
}

TEST(Properties, OfSeveralPartsCountBoltsApartAndSayWhatTheWeightLacks)
{
    auto model = std::make_shared<Model>(zonedModel());
    model->parts[0].weight = 12;
    model->parts[2].className = "MechanicalFastener";
    model->parts[2].bolt.emplace();
    Snapshot snapshot;
    snapshot.sides[leftSide] = {.scene = std::make_shared<Scene>(Scene{.model = model}),
                                .items = std::make_shared<ItemIndex>(*model)};
    const Outline outline = listProperties(snapshot, {"A1", "guid-of-C3"}, LengthUnit::Millimetre);
    Names rows;
    for (const Index row : outline[outline[Outline::root].children.front()].children)
        rows.push_back(outline[row].text + "=" + outline[row].detail);
    EXPECT_EQ(rows, (Names{"Parts=2", "Bolts=1", "Gross weight=12 kg", "Not weighed=1"}));
}

TEST(Colours, AreTheSameForANameOnBothSides)
{
    Model left = zonedModel();
    left.parts[1].sectionName = "W12X22";
    Model right = left;
    std::swap(right.parts[0], right.parts[1]);
    const auto both = colourModels(std::array{ColouredModel{&left}, ColouredModel{&right}}, ColourBy::Section);
    EXPECT_EQ(both[0].colours[1], both[1].colours[0]);
    EXPECT_NE(both[0].colours[1], both[0].colours[0]);
    EXPECT_EQ(both[0].legend.front().name, "PL10X100");
    EXPECT_EQ(both[0].legend.front().members.size(), 2);

    const auto zones = colourModels(std::array{ColouredModel{&left}}, ColourBy::Zone).front().legend;
    ASSERT_EQ(zones.size(), 2);
    EXPECT_EQ(zones.front().name, "North");
}

TEST(Tables, SortMarksAndNumbersAsPeopleDoAndKeepTheTotalLast)
{
    const std::vector<Table::Row> rows{{.cells = {"B10", 9.0}},
                                       {.cells = {"Total", 120.0}, .isTotal = true},
                                       {.cells = {"B2", 100.0}},
                                       {.cells = {{}, 11.0}}};
    using Order = std::vector<std::size_t>;
    EXPECT_EQ(sortedRows(rows, 0, false), (Order{2, 0, 3, 1}));
    EXPECT_EQ(sortedRows(rows, 0, true), (Order{0, 2, 3, 1}));
    EXPECT_EQ(sortedRows(rows, 1, true), (Order{2, 3, 0, 1}));
}

TEST(Instances, LinkBothWaysAndKeepTextAsText)
{
    Report report;
    const auto file = step::File::parse(
        io::Input::fromBytes("test",
                             "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
                             "FILE_SCHEMA(('IFC2X3'));ENDSEC;DATA;#1=IFCMATERIAL('<b>bar #2');"
                             "#7=IFCMATERIALLIST((#1));ENDSEC;END-ISO-10303-21;"),
        report);
    const std::string page = instancePage(*file, 1);
    EXPECT_NE(page.find("&lt;b>bar #2'"), std::string::npos);
    EXPECT_NE(page.find("href=\"instance:7\""), std::string::npos);
    EXPECT_NE(instancePage(*file, 7).find("IFCMATERIAL("), std::string::npos);
}

} // namespace
} // namespace gusset::gui

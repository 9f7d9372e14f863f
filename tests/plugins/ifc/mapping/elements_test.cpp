#include "core/base/environment.h"
#include "tests/plugins/ifc/mapping/written.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

#include <set>

namespace gusset::test {
namespace {

using step::Instance;

const Profile wideFlange = profileOf(ISection{300, 150, 8, 12}, "I300");

SharedProperties shared(PropertySet set)
{
    return std::make_shared<const PropertySet>(std::move(set));
}

/// A truss of one sub-assembly on the upper of two storeys, with two beams, a bolt and a joint, in a zone.
Model truss()
{
    Part bolt = beam("Bolt", profileOf(Round{10}), 60);
    bolt.className = "MechanicalFastener";
    bolt.bolt = Bolt{"Bolt", 20, 60};
    bolt.material = 0;
    Model model = modelOf({beam("Top", wideFlange, 1000), beam("Bottom", wideFlange, 1000), bolt});
    model.materials = {{"8.8"}};
    model.storeys = {{{.name = "Ground"}, 0}, {{.name = "Roof"}, 4000}};
    model.sitePlacement = frameKeepingZ({10, 20, 30}, {0, 0, 1}, {0, 1, 0});
    model.assemblies = {{{.name = "Truss"}, "T1", frameKeepingZ({500, 0, 4000}, {0, 0, 1}, {-1, 0, 0}), noIndex, 1},
                        {{.name = "Half"}, "T1a", {.origin = {600, 0, 4000}}, 0}};
    for (Part& part : model.parts)
        part.assembly = 1;
    model.parts[0].placement = frameKeepingZ({700, 800, 4900}, {0, 1, 0}, {1, 0, 0});
    model.joints = {{{.name = "Splice"}, {2}, {0, 1}}};
    model.groups = {{{.name = "East"}, "Zone"}, {{.name = "First"}, "Sequence", 0, {0}}};
    return model;
}

std::string parentOf(const Written& ifc, const Instance& element)
{
    std::string names;
    for (const Instance& relation : ifc.relationsOf(element, "IfcRelAggregates", "RelatedObjects"))
        names += relation["RelatingObject"].instance()["Name"].text();
    for (const Instance& relation : ifc.relationsOf(element, "IfcRelContainedInSpatialStructure", "RelatedElements"))
        names += relation["RelatingStructure"].instance()["Name"].text();
    return names;
}

using Names = std::set<std::string>;

Names membersOf(const Written& ifc, std::string_view group)
{
    Names names;
    for (const Instance& relation :
         ifc.relationsOf(ifc.named("IfcGroup", group), "IfcRelAssignsToGroup", "RelatingGroup"))
        for (const Instance& member : listOf(relation["RelatedObjects"]))
            names.insert(member["Name"].text());
    return names;
}

TEST(Assemblies, AsElementsNestAndGiveEachPartOneParent)
{
    const Written ifc = write(truss());
    const Instance top = ifc.named("IfcBeam", "Top");
    EXPECT_EQ(parentOf(ifc, top), "Half");
    EXPECT_EQ(parentOf(ifc, ifc.named("IfcElementAssembly", "Half")), "Truss");
    EXPECT_EQ(parentOf(ifc, ifc.named("IfcElementAssembly", "Truss")), "Roof");
    EXPECT_EQ(top["ObjectPlacement"].instance()["PlacementRelTo"].instance(),
              ifc.named("IfcElementAssembly", "Half")["ObjectPlacement"].instance());
    EXPECT_EQ(worldOf(top), truss().parts[0].placement);
    EXPECT_EQ(worldOf(ifc.named("IfcBuildingStorey", "Roof")).origin.z, 4000);
    EXPECT_EQ(membersOf(ifc, "First"), Names{"Truss"});
    EXPECT_EQ(membersOf(ifc, "East"), Names{"First"});
}

TEST(Assemblies, AsGroupsLeaveTheirPartsInTheStorey)
{
    for (const Options& options : {Options{{"assemblies", "group"}}, Options{{"schema", "ifc2x"}}}) {
        const Written ifc = write(truss(), options);
        EXPECT_EQ(parentOf(ifc, ifc.named("IfcBeam", "Top")), "Roof");
        EXPECT_EQ(worldOf(ifc.named("IfcBeam", "Top")), truss().parts[0].placement);
        EXPECT_EQ(membersOf(ifc, "Half"), (Names{"Top", "Bottom", "Bolt"}));
        EXPECT_EQ(membersOf(ifc, "Truss"), Names{"Half"});
        EXPECT_EQ(
            ifc.property(ifc.named("IfcGroup", "Truss"), "CIS2_Pset_Assembly", "Mark").value()["NominalValue"].text(),
            "T1");
    }
}

TEST(Assemblies, LeftOutHandTheirPartsToTheirZones)
{
    const Written ifc = write(truss(), {{"assemblies", "none"}});
    EXPECT_EQ(ifc.count("IfcElementAssembly"), 0);
    EXPECT_EQ(membersOf(ifc, "First"), (Names{"Top", "Bottom", "Bolt"}));
}

TEST(Joints, GroupTheirBoltsAndConnectTheirParts)
{
    const Written ifc = write(truss());
    const Instance bolt = ifc.only("IfcMechanicalFastener");
    EXPECT_EQ(bolt["NominalDiameter"].real(), 20);
    EXPECT_EQ(bolt["NominalLength"].real(), 60);
    EXPECT_EQ(ifc.property(bolt, "CIS2_Pset_Bolt", "Grade").value()["NominalValue"].text(), "8.8");
    EXPECT_EQ(membersOf(ifc, "Splice"), Names{"Bolt"});
    const Instance connection = ifc.only("IfcRelConnectsWithRealizingElements");
    EXPECT_EQ(connection["RelatedElement"].instance()["Name"].text(), "Bottom");
    EXPECT_EQ(listOf(connection["RealizingElements"]), std::vector{bolt});
}

TEST(Parts, OfEqualShapeShareATypeOfTheirOwnClass)
{
    Model model = modelOf({beam("B1", wideFlange, 1000), beam("B2", wideFlange, 1000), beam("M1", wideFlange, 1000)});
    model.parts[2].className = "Member";
    model.parts[2].role = "BRACE";
    const Written ifc = write(model, {{"schema", "ifc4"}});
    EXPECT_EQ(
        ifc.relationsOf(ifc.only("IfcBeamType"), "IfcRelDefinesByType", "RelatingType").at(0)["RelatedObjects"].size(),
        2);
    EXPECT_EQ(ifc.only("IfcMemberType")["PredefinedType"].enumeration(), "BRACE");
    EXPECT_FALSE(ifc.only("IfcMember")["PredefinedType"]);

    const Written own = write(model, {{"mapped", "false"}});
    EXPECT_EQ(own.count("IfcExtrudedAreaSolid"), 3);
    EXPECT_EQ(own.count("IfcMappedItem"), 0);
    EXPECT_EQ(own.property(own.only("IfcMember"), "CIS2_Pset_Part", "Role").value()["NominalValue"].text(), "BRACE");
}

TEST(Parts, OfAnyClassOfAnySchemaGoIntoEverySchema)
{
    Names classes{"", "Nonsense", "Site", "CartesianPoint"};
    for (const char* schema : {"IFC2X_FINAL", "IFC2X3", "IFC4X3_ADD2"})
        for (const schema::Entity& entity : schema::Dictionary::find(schema)->entities())
            if (entity.is("IfcElement"))
                classes.emplace(entity.name().substr(3));
    Model model;
    model.materials = {{"S355"}};
    for (const std::string& name : classes) {
        Part& part = model.parts.emplace_back(beam(name, wideFlange, 1000));
        part.className = name;
        part.role = "USERDEFINED";
        part.material = 0;
        part.colour = Colour{1, 0, 0};
        part.layer = "Steel";
    }
    for (const std::string& schema : allSchemas) {
        const Written ifc = write(model, {{"schema", schema}});
        EXPECT_EQ(ifc.count("IfcElement"), classes.size()) << schema;
        EXPECT_EQ(ifc.named("IfcElement", "Stair").typeName(), "IfcStair");
        EXPECT_EQ(ifc.named("IfcElement", "Nonsense")["ObjectType"].text(), "Nonsense");
        EXPECT_EQ(ifc.named("IfcElement", "Plate").typeName(),
                  schema == "ifc2x" ? "IfcBuildingElementProxy" : "IfcPlate");
    }
}

TEST(Parts, KeepTheirColoursLayersFillingsAndSpaces)
{
    Model model = modelOf({beam("Wall", wideFlange, 1000), beam("Door", wideFlange, 100)});
    model.parts[0].features = {hole(100, 50)};
    model.parts[0].features[0].filling = 1;
    model.parts[1].colour = Colour{1, 0.5, 0, 0.75};
    model.parts[1].layer = "Doors";
    model.spaces = {beam("Hall", wideFlange, 5000)};
    const Written ifc = write(model);
    EXPECT_EQ(ifc.only("IfcRelFillsElement")["RelatedBuildingElement"].instance()["Name"].text(), "Door");
    EXPECT_EQ(ifc.only("IfcColourRgb")["Green"].real(), 0.5);
    EXPECT_EQ(ifc.only("IfcSurfaceStyleRendering")["Transparency"].real(), 0.25);
    EXPECT_EQ(ifc.only("IfcPresentationLayerAssignment")["Name"].text(), "Doors");
    EXPECT_EQ(parentOf(ifc, ifc.only("IfcSpace")), "Storey");
}

TEST(Parts, OneWithoutAPlaceCostsOnlyItself)
{
    Model model = truss();
    model.parts[2].placement.origin.x = infinity;
    for (const std::string& schema : allSchemas) {
        const Written ifc = write(model, {{"schema", schema}});
        EXPECT_EQ(ifc.count("IfcBeam"), 2);
        EXPECT_EQ(ifc.only("IfcRelConnectsElements").typeName(), "IfcRelConnectsElements");
        EXPECT_EQ(ifc.reported("ifc.bad-item"), 1);
    }
}

TEST(Text, LongerThanALabelIsCutBetweenCharacters)
{
    std::string name;
    for (int i = 0; i < 300; ++i)
        name += "梁";
    Model model = modelOf({beam(name, wideFlange, 1000)});
    model.parts[0].properties = {shared({"Notes", {{"Note", name}}})};
    const Written ifc = write(model, {{"schema", "ifc4"}});
    EXPECT_EQ(ifc.only("IfcBeam")["Name"].text(), name.substr(0, 255 * std::string("梁").size()));
    EXPECT_EQ(ifc.property(ifc.only("IfcBeam"), "CIS2_Pset_Notes", "Note").value()["NominalValue"].text(), name);
    EXPECT_EQ(ifc.reported("ifc.text-cut"), 1);
}

TEST(Properties, EqualSetsAreWrittenOnceAndNamesDoNotRepeat)
{
    Model model = modelOf({beam("B1", wideFlange, 1000), beam("B2", wideFlange, 1000)});
    for (Part& part : model.parts)
        part.properties = {
            shared({"Paint", {{"Coat", std::string("Primer")}, {"Coat", std::string("Finish")}, {"Empty"}}, true}),
            shared({"Paint", {{"Thickness", Quantity{infinity}}}, true}),
            shared({"Paint", {{"Coats", std::int64_t{2}}}, true})};
    for (const std::string& schema : allSchemas) {
        const Written ifc = write(model, {{"schema", schema}});
        const Instance part = ifc.named("IfcBeam", "B2");
        EXPECT_EQ(ifc.count("IfcPropertySet"), 3);
        EXPECT_EQ(ifc.property(part, "Paint", "Coat_2").value()["NominalValue"].text(), "Finish");
        EXPECT_EQ(ifc.property(part, "Paint_3", "Coats").value()["NominalValue"].integer(), 2);
        EXPECT_EQ(ifc.reported("ifc.bad-properties"), 2);
    }
}

TEST(Properties, LengthAndWeightAreQuantities)
{
    Model model = modelOf({beam("B1", wideFlange, 3048)});
    model.parts[0].length = 3048;
    model.parts[0].weight = 310 * 0.45359237; // its 5,808 mm² weigh 306 lb, which bears that out
    const Written ifc = write(model, {{"schema", "ifc4"}, {"units", "foot"}});
    const Instance part = ifc.only("IfcBeam");
    EXPECT_EQ(ifc.property(part, "Qto_BeamBaseQuantities", "Length").value()["LengthValue"].real(), 10);
    EXPECT_EQ(ifc.property(part, "Qto_BeamBaseQuantities", "GrossWeight").value()["WeightValue"].real(), 310);
    EXPECT_EQ(ifc.named("IfcConversionBasedUnit", "foot")["ConversionFactor"].instance()["ValueComponent"].real(),
              0.3048);
}

TEST(Properties, OfMaterialsAndSectionsHaveTheRightUnitsInEverySystem)
{
    Model model = modelOf({beam("B1", wideFlange, 1000)});
    model.materials = {{"S355",
                        "",
                        {{"YoungModulus", Quantity{210000, Measure::Elasticity}},
                         {"YieldStress", Quantity{355, Measure::Pressure}},
                         {"MassDensity", Quantity{7.85e-6, Measure::Density}}}}};
    model.sectionData = {{"I300",
                          {{"MomentOfInertiaY", Quantity{8e7, Measure::MomentOfInertia}},
                           {"CrossSectionArea", Quantity{5000, Measure::Area}},
                           {"Buckling", Quantity{0.9}}}}};
    model.parts[0].material = model.parts[0].sectionData = 0;
    for (const LengthUnit unit :
         {LengthUnit::Millimetre, LengthUnit::Centimetre, LengthUnit::Metre, LengthUnit::Inch, LengthUnit::Foot}) {
        model.sourceUnit = unit;
        const Written ifc = write(model);
        const Instance steel = ifc.only("IfcMechanicalSteelMaterialProperties");
        const Instance section = ifc.only("IfcStructuralSteelProfileProperties");
        EXPECT_NEAR(steel["YoungModulus"].real() * ifc.unit("MODULUSOFELASTICITYUNIT"), 210e9, 10);
        EXPECT_NEAR(steel["YieldStress"].real() * ifc.unit("PRESSUREUNIT"), 355e6, 1);
        EXPECT_NEAR(ifc.only("IfcGeneralMaterialProperties")["MassDensity"].real() * ifc.unit("MASSDENSITYUNIT"), 7850,
                    1e-6);
        EXPECT_NEAR(section["MomentOfInertiaY"].real() * ifc.unit("MOMENTOFINERTIAUNIT"), 8e-5, 1e-14);
        EXPECT_NEAR(section["CrossSectionArea"].real() * ifc.unit("AREAUNIT"), 5e-3, 1e-12);
        EXPECT_TRUE(ifc.property(ifc.only("IfcBeam"), "CIS2_Pset_Section", "Buckling"));
    }
    const Written ifc = write(model, {{"schema", "ifc4"}, {"units", "mm"}});
    EXPECT_EQ(
        listOf(ifc.named("IfcMaterialProperties", "Pset_MaterialSteel")["Properties"]).at(0)["NominalValue"].real(),
        355);
    EXPECT_EQ(ifc.named("IfcProfileProperties", "Pset_ProfileMechanical")["ProfileDefinition"].instance(),
              ifc.only("IfcIShapeProfileDef"));
}

TEST(Documents, KeepTheirDescriptionAndGoToTheProjectIfNoPartHasThem)
{
    Model model = modelOf({beam("B1", wideFlange, 1000)});
    model.documents = {{"G2", "Gusset plates", "7", "sheets/G2.pdf"}, {"Notes"}};
    model.parts[0].documents = {0};
    const Written ifc = write(model);
    const Instance tie = ifc.relationsOf(ifc.only("IfcBeam"), "IfcRelAssociatesDocument", "RelatedObjects").at(0);
    EXPECT_EQ(tie["RelatingDocument"].instance()["Location"].text(), "sheets/G2.pdf");
    EXPECT_EQ(tie["Description"].text(), "Gusset plates");
    EXPECT_EQ(ifc.relationsOf(ifc.only("IfcProject"), "IfcRelAssociatesDocument", "RelatedObjects").size(), 1);
}

TEST(History, NamesWhoMadeAndWhoChangedAPart)
{
    Model model = modelOf({beam("B1", wideFlange, 1000)});
    model.parts[0].history = std::make_shared<const History>(History{
        {.personId = "7", .application = "Detailer", .time = 1000}, {{.application = "Checker", .time = 2000}}});
    const Written ifc = write(model);
    const Instance history = ifc.only("IfcBeam")["OwnerHistory"].instance();
    EXPECT_EQ(history["CreationDate"].integer(), 1000);
    EXPECT_EQ(history["LastModifiedDate"].integer(), 2000);
    EXPECT_EQ(history["LastModifyingApplication"].instance()["ApplicationFullName"].text(), "Checker");
}

TEST(GlobalIds, SurviveAPartAddedInFront)
{
    Model model = modelOf({beam("B1", wideFlange, 1000)});
    model.parts[0].features = {hole(100, 22)};
    const Written before = write(model);
    model.parts.insert(model.parts.begin(), beam("A1", profileOf(Round{10}, "R20"), 500));
    const Written after = write(model);
    for (const Instance& instance : before.all("IfcRoot"))
        EXPECT_NE(after.bytes.find(instance["GlobalId"].text()), std::string::npos) << instance.rawText();
}

TEST(Grids, WithLinesOneWayGetOneAcross)
{
    Model model;
    model.grids = {{{.name = "Grid"}, {}, {{"A", {0, 0}, {0, 9000}, 1}, {"B", {6000, 0}, {6000, 9000}, 1}}}};
    for (const std::string& schema : allSchemas) {
        const Written ifc = write(model, {{"schema", schema}});
        EXPECT_EQ(listOf(ifc.only("IfcGrid")["UAxes"]).at(1)["AxisTag"].text(), "B");
        EXPECT_EQ(ifc.only("IfcGrid")["VAxes"].size(), 1);
        EXPECT_EQ(ifc.reported("ifc.grid-completed"), 1);
    }
}

TEST(Georeference, IsAMapConversionFromIfc4AndAMoveBefore)
{
    Model model = modelOf({beam("B1", wideFlange, 1000)});
    model.parts[0].placement.origin = {1000, 0, 0};
    model.georeference = {"EPSG:27700", {530e6, 180e6, 12e3}, pi / 2};
    const Written ifc = write(model, {{"schema", "ifc4"}});
    const Instance conversion = ifc.only("IfcMapConversion");
    EXPECT_EQ(conversion["Eastings"].real(), 530e3);
    EXPECT_EQ(conversion["XAxisOrdinate"].real(), 1);
    EXPECT_EQ(conversion["Scale"].real(), 0.001);
    EXPECT_EQ(conversion["TargetCRS"].instance()["Name"].text(), "EPSG:27700");
    EXPECT_EQ(worldOf(ifc.only("IfcBeam")).origin, (Vec3{1000, 0, 0}));

    const Written old = write(model);
    EXPECT_EQ(worldOf(old.only("IfcBeam")).origin, (Vec3{530e6, 180e6 + 1000, 12e3}));
    EXPECT_EQ(old.property(old.only("IfcSite"), "CIS2_Pset_Georeference", "CRS").value()["NominalValue"].text(),
              "EPSG:27700");
}

TEST(AnEmptyModel, IsAValidFile)
{
    for (const std::string& schema : allSchemas)
        EXPECT_EQ(write({}, {{"schema", schema}}).count("IfcBuildingStorey"), 1);
}

/// 25 sets in which each value of each option meets each value of each other: an orthogonal array over 5 levels.
std::vector<Options> pairwiseOptions()
{
    const std::vector<std::pair<std::string, std::vector<std::string>>> options{
        {"schema", allSchemas},
        {"units", {"source", "mm", "m", "inch", "foot"}},
        {"cutouts", {"openings", "boolean", "brep", "none"}},
        {"shapes", {"profile", "arbitrary", "brep"}},
        {"assemblies", {"element", "group", "none"}},
        {"mapped", {"true", "false"}}};
    std::vector<Options> sets(25);
    for (std::size_t row = 0; row < sets.size(); ++row)
        for (std::size_t column = 0; column < options.size(); ++column) {
            const std::size_t level = column == 5 ? row % 5 : (row / 5 + column * row) % 5;
            const auto& [key, values] = options[column];
            sets[row].set(key, values[level % values.size()]);
        }
    return sets;
}

TEST(Cases, ConformAndKeepEveryPartUnderEveryPairOfOptions)
{
    std::size_t cases = 0;
    for (const auto& entry : std::filesystem::directory_iterator(caseFile(""))) {
        if (entry.path().extension() != ".stp")
            continue;
        ++cases;
        const Model model = readModel(entry.path());
        for (const Options& options : pairwiseOptions()) {
            SCOPED_TRACE(toUtf8(entry.path().filename()) + testing::PrintToString(options.values()));
            const Written ifc = write(model, options);
            for (const Part& part : model.parts)
                EXPECT_NE(ifc.bytes.find(part.guid), std::string::npos) << part.name;
            EXPECT_EQ(
                ifc.reported("ifc.bad-item") + ifc.reported("ifc.bad-body") + ifc.reported("ifc.shape-incomplete"), 0);
        }
    }
    EXPECT_GT(cases, 0);
}

} // namespace
} // namespace gusset::test

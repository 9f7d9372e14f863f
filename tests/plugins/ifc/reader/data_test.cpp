#include "core/geometry/plane/outline.h"
#include "tests/plugins/ifc/reader/inline_ifc.h"

#include <gtest/gtest.h>

#include <iomanip>
#include <sstream>

namespace gusset::test {
namespace {

const std::string origin = "IfcLocalPlacement($,AT(0,0,0))";
const std::string millimetre = Dialect().units;

std::string element(int id, const std::string& entity, const std::string& name, const std::string& placement = origin,
                    const std::string& shape = body(block(10, 10, 10)))
{
    return "#" + toText(id) + "=" + entity + "(ID,'" + name + "',$,$," + placement + "," + shape + ",$);";
}

/// `attributes` are those after the description.
std::string relation(const std::string& entity, const std::string& attributes)
{
    static int count = 50000;
    return "#" + toText(++count) + "=IfcRel" + entity + "(ID,$,$," + attributes + ");";
}

std::string single(const std::string& name, const std::string& value, const std::string& unit = "$")
{
    return "IfcPropertySingleValue('" + name + "',$," + value + "," + unit + ")";
}

std::string propertySet(const std::string& name, const std::vector<std::string>& properties)
{
    return "IfcPropertySet(ID,'" + name + "',$,(" + join(properties, ",") + "))";
}

PropertyValue valueOf(const Item& item, const std::string& name)
{
    for (const SharedProperties& set : item.properties)
        if (const Property* property = findProperty(set->properties, name))
            return property->value;
    return {};
}

double numberOf(const Item& item, const std::string& name)
{
    return std::get<Quantity>(valueOf(item, name)).value;
}

TEST(IfcUnits, ConvertPropertiesAndQuantities)
{
    const OpenedFile file = openIfc(
        element(1, "IfcBeam", "beam") +
            "#2=IfcSIUnit(*,.LENGTHUNIT.,$,.METRE.); #3=IfcSIUnit(*,.FORCEUNIT.,.KILO.,.NEWTON.);" +
            relation("DefinesByProperties",
                     "(#1)," +
                         propertySet("Data",
                                     {single("Span", "IfcLengthMeasure(2)"),
                                      single("Own", "IfcLengthMeasure(2)", "IfcSIUnit(*,.LENGTHUNIT.,.CENTI.,.METRE.)"),
                                      single("Area", "IfcAreaMeasure(3)"), single("Moment", "IfcTorqueMeasure(5)"),
                                      single("Load", "IfcLinearForceMeasure(7)"),
                                      single("Heat", "IfcThermodynamicTemperatureMeasure(20)")})) +
            relation("DefinesByProperties",
                     "(#1),IfcElementQuantity(ID,'Qto_BeamBaseQuantities',$,$,("
                     "IfcQuantityLength('Length',$,$,6,$),IfcQuantityWeight('GrossWeight',$,$,1500,$)))"),
        {.units = "#2,#3,IfcSIUnit(*,.AREAUNIT.,.CENTI.,.SQUARE_METRE.),IfcSIUnit(*,.MASSUNIT.,$,.GRAM.),"
                  "IfcSIUnit(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.DEGREE_CELSIUS.),IfcDerivedUnit(("
                  "IfcDerivedUnitElement(#3,1),"
                  "IfcDerivedUnitElement(" +
                  millimetre + ",-1)),.LINEARFORCEUNIT.,$)"});
    const Part& part = file.model->parts.at(0);
    EXPECT_EQ(codesOf(file), "ifc.unit.taken-as-product");
    EXPECT_EQ(file.model->sourceUnit, LengthUnit::Metre);
    EXPECT_DOUBLE_EQ(numberOf(part, "Span"), 2000);
    EXPECT_DOUBLE_EQ(numberOf(part, "Own"), 20);
    EXPECT_DOUBLE_EQ(numberOf(part, "Area"), 300);
    EXPECT_DOUBLE_EQ(numberOf(part, "Moment"), 5e6);
    EXPECT_DOUBLE_EQ(numberOf(part, "Load"), 7000);
    EXPECT_DOUBLE_EQ(numberOf(part, "Heat"), 293.15);
    EXPECT_DOUBLE_EQ(part.length, 6000);
    EXPECT_DOUBLE_EQ(part.weight, 1.5);
}

TEST(IfcProperties, OfEveryKindAreReadAndOverrideThoseOfTheType)
{
    const OpenedFile file = openIfc(
        element(1, "IfcBeam", "a") + element(2, "IfcBeam", "b") + "#3=IfcBeamType(ID,'Joist',$,$,(" +
        propertySet("Common", {single("Fire", "IfcLabel('R30')"), single("Count", "IfcInteger(4)")}) +
        ",IfcDoorLiningProperties(ID,'Lining',$,120)),$,$,$,.JOIST.);" + relation("DefinesByType", "(#1,#2),#3") +
        relation("DefinesByProperties",
                 "(#1),IfcPropertySetDefinitionSet((" + propertySet("Common", {single("Fire", "IfcLabel('R90')")}) +
                     "," +
                     propertySet("PSet_Camber",
                                 {"IfcPropertyEnumeratedValue('Status',$,(IfcLabel('NEW')),$)",
                                  "IfcPropertyListValue('Coats',$,(IfcLabel('zinc'),IfcLabel('paint')),$)",
                                  "IfcPropertyBoundedValue('Gap',$,IfcLengthMeasure(3),IfcLengthMeasure(1),$,$)",
                                  "IfcComplexProperty('Weld',$,'x',(" + single("Site", "IfcBoolean(.T.)") + "))"}) +
                     "))"));
    const Part& a = partNamed(file, "a");
    EXPECT_EQ(codesOf(file), "");
    EXPECT_EQ(a.typeName, "Joist");
    EXPECT_EQ(a.role, "JOIST");
    EXPECT_EQ(displayText(valueOf(a, "Fire")), "R90");
    EXPECT_EQ(displayText(valueOf(partNamed(file, "b"), "Fire")), "R30");
    EXPECT_EQ(valueOf(a, "Count"), PropertyValue(std::int64_t{4}));
    EXPECT_EQ(numberOf(a, "LiningDepth"), 120);
    EXPECT_EQ(displayText(valueOf(a, "Status")), "NEW");
    EXPECT_EQ(displayText(valueOf(a, "Coats")), "zinc, paint");
    const std::vector<Property> singles = singleValues(a.properties.back()->properties);
    EXPECT_EQ(displayText(findProperty(singles, "Gap.UpperBoundValue")->value), "3 mm");
    EXPECT_EQ(findProperty(singles, "Weld.Site")->value, PropertyValue(true));
    EXPECT_EQ(a.properties.back()->name, "Camber");
    EXPECT_FALSE(a.properties.back()->isForeign);
}

TEST(IfcPlacements, NestAndStandOnGrids)
{
    const OpenedFile file = openIfc(
        "#10=IfcLocalPlacement($,IfcAxis2Placement3D(P(1000,0,0),D(0,0,1),D(0,1,0)));"
        "#11=IfcGridAxis('A',IfcPolyline((P(0,500),P(9000,500))),.T.);"
        "#12=IfcGridAxis('1',IfcPolyline((P(2000,0),P(2000,9000))),.T.);"
        "#13=IfcGridAxis('R',IfcTrimmedCurve(IfcCircle(AT(0,0),1300),(P(1300,0)),(P(0,1300)),.T.,.CARTESIAN.),.T.);"
        "#14=IfcGrid(ID,'Grid',$,$,#10,$,(#11),(#12,#13),$,$);" +
        element(1, "IfcColumn", "nested", "IfcLocalPlacement(#10,AT(100,0,7))") +
        element(2, "IfcColumn", "offset", "IfcGridPlacement(IfcVirtualGridIntersection((#11,#12),(10,20,30)),$)") +
        element(3, "IfcColumn", "radial", "IfcGridPlacement(IfcVirtualGridIntersection((#11,#13),(0,0)),D(0,1))"));
    EXPECT_LT(norm(partNamed(file, "nested").placement.origin - Vec3{1000, 100, 7}), 1e-9);
    // Offsets are to the left of each axis: (1980, 510) on the grid.
    EXPECT_LT(norm(partNamed(file, "offset").placement.origin - Vec3{490, 1980, 30}), 1e-9);
    EXPECT_LT(norm(partNamed(file, "radial").placement.origin - Vec3{500, 1200, 0}), 1e-9);
    EXPECT_LT(norm(partNamed(file, "radial").placement.x - Vec3{-1, 0, 0}), 1e-9);
    ASSERT_EQ(file.model->grids.at(0).lines.size(), 2U);
    EXPECT_EQ(file.model->grids[0].lines[1].label, "1");
    EXPECT_EQ(file.model->grids[0].lines[1].family, 1);
    EXPECT_EQ(codesOf(file), "ifc.grid.curved");
}

TEST(IfcPlacements, OnAnAlignmentNeedACartesianPosition)
{
    const std::string along = "IfcLinearPlacement($,IfcAxis2PlacementLinear(IfcPointByDistanceExpression("
                              "IfcLengthMeasure(5),$,$,$,IfcPolyline((P(0,0),P(9,0)))),$,$),";
    const OpenedFile file =
        openIfc(element(1, "IfcBeam", "given", along + "AT(5,0,0))") + element(2, "IfcBeam", "lost", along + "$)"),
                {"IFC4X3_ADD2"});
    EXPECT_EQ(partNamed(file, "given").placement.origin, (Vec3{5, 0, 0}));
    EXPECT_EQ(file.model->lostParts.at(0).name, "lost");
}

TEST(IfcSite, TheMapConversionMovesNothing)
{
    const OpenedFile file =
        openIfc(element(1, "IfcBeam", "beam") + "#2=IfcMapConversion(#99999,IfcProjectedCRS('EPSG:25832',$,$,$,$,$,"
                                                "IfcSIUnit(*,.LENGTHUNIT.,$,.METRE.)),500000,6000000,12,0,1,0.001);");
    ASSERT_TRUE(file.model->georeference);
    EXPECT_EQ(file.model->georeference->crs, "EPSG:25832");
    EXPECT_EQ(file.model->georeference->origin, (Vec3{5e8, 6e9, 12000}));
    EXPECT_DOUBLE_EQ(file.model->georeference->rotation, pi / 2);
    EXPECT_EQ(file.model->parts.at(0).placement.origin, Vec3{});
}

TEST(IfcTree, HasStoreysSpacesAssembliesGroupsAndJoints)
{
    const OpenedFile file = openIfc(
        "#10=IfcBuildingStorey(ID,'First',$,$,IfcLocalPlacement($,AT(0,0,3000)),$,$,$,3000);"
        "#11=IfcBuildingStorey(ID,'Ground',$,$," +
        origin + ",$,$,$,0);" + element(12, "IfcSpace", "Hall") +
        "#20=IfcElementAssembly(ID,'inner',$,$,$,$,'A2',.FACTORY.,$); "
        "#21=IfcElementAssembly(ID,'outer',$,$,$,$,'A1',$,$);"
        "#30=IfcGroup(ID,'North',$,'Zone'); #31=IfcGroup(ID,'Lift 1',$,'Sequence');" +
        element(1, "IfcBeam", "beam") + element(2, "IfcWallStandardCase", "wall") + element(3, "IfcPlate", "plate") +
        "#4=IfcMechanicalFastener(ID,'bolt',$,$," + origin + "," + body(block(1, 1, 1)) + ",$,20,60,.BOLT.);" +
        relation("Aggregates", "#21,(#20)") + relation("Aggregates", "#20,(#1)") + relation("Aggregates", "#1,(#3)") +
        relation("Aggregates", "#11,(#12)") + relation("ContainedInSpatialStructure", "(#21),#10") +
        relation("ContainedInSpatialStructure", "(#2),#12") + relation("AssignsToGroup", "(#21,#3,#2),$,#31") +
        relation("AssignsToGroup", "(#31),$,#30") + relation("ConnectsWithRealizingElements", "$,#1,#3,(#4),$"));
    const Model& model = *file.model;
    EXPECT_EQ(codesOf(file), "");
    EXPECT_EQ(model.storeys.at(partNamed(file, "plate").storey).elevation, 3000);
    EXPECT_EQ(model.storeys.at(partNamed(file, "wall").storey).name, "Ground");
    EXPECT_EQ(partNamed(file, "wall").className, "Wall");
    EXPECT_EQ(model.spaces.at(0).name, "Hall");

    const Assembly& holder = model.assemblies.at(partNamed(file, "plate").assembly);
    const Assembly& inner = model.assemblies.at(holder.parent);
    EXPECT_EQ(partNamed(file, "beam").assembly, partNamed(file, "plate").assembly);
    EXPECT_EQ(inner.place, Assembly::Place::Shop);
    EXPECT_EQ(model.assemblies.at(inner.parent).mark, "A1");

    EXPECT_EQ(model.groups.at(1).kind, "Sequence");
    EXPECT_EQ(model.groups[1].parent, 0U);
    EXPECT_EQ(model.groups[1].parts, std::vector<Index>{1});
    EXPECT_EQ(model.joints.at(0).connected, (std::vector<Index>{0, 2}));
    EXPECT_EQ(model.parts.at(model.joints[0].fasteners.at(0)).bolt.value().diameter, 20);
}

TEST(IfcMaterials, ComeWithLayersPropertiesColoursAndDocuments)
{
    const OpenedFile file = openIfc(
        "#5=" + block(1, 2, 3) + ";" + element(1, "IfcBeam", "beam", origin, body("#5")) +
        element(2, "IfcWall", "wall") +
        "#10=IfcMaterial('S355',$,$); #11=IfcMaterialProperties('Pset_MaterialSteel',$,(" +
        single("YieldStress", "IfcPressureMeasure(355.E6)") +
        "),#10);"
        "#12=IfcProfileDef(.AREA.,'IPE200'); #13=IfcProfileProperties($,$,(" +
        single("CrossSectionArea", "IfcAreaMeasure(0.00285)") +
        "),#12);"
        "#14=IfcStyledItem(#5,(IfcSurfaceStyle($,.BOTH.,(IfcSurfaceStyleShading(IfcColourRgb($,1,0.5,0),0.25)))),$);"
        "#15=IfcPresentationLayerAssignment('Steel',$,(#5),$);" +
        relation("AssociatesMaterial", "(#1),IfcMaterialProfileSet($,$,(IfcMaterialProfile($,$,#10,#12,$,$)),$)") +
        relation("AssociatesMaterial", "(#2),IfcMaterialLayerSet((IfcMaterialLayer(IfcMaterial('Plaster'),15),"
                                       "IfcMaterialLayer(IfcMaterial('Brick'),240)),$,$)") +
        relation("AssociatesDocument", "(#1),IfcDocumentReference('b1.pdf','D-1','Shop drawing',$,$)"));
    const Model& model = *file.model;
    const Part& steel = partNamed(file, "beam");
    EXPECT_EQ(codesOf(file), "ifc.unit.taken-as-si");
    EXPECT_DOUBLE_EQ(std::get<Quantity>(model.materials.at(steel.material).properties.at(0).value).value, 355);
    EXPECT_EQ(steel.sectionName, "IPE200");
    EXPECT_EQ(model.sectionData.at(steel.sectionData).properties.at(0).name, "CrossSectionArea");
    EXPECT_EQ(steel.colour.value().green, 0.5F);
    EXPECT_EQ(steel.colour.value().opacity, 0.75F);
    EXPECT_EQ(steel.layer, "Steel");
    EXPECT_EQ(model.documents.at(steel.documents.at(0)).location, "b1.pdf");
    EXPECT_EQ(model.materials.at(partNamed(file, "wall").material).name, "Brick");
    const Makeup& layers = model.makeups.at(partNamed(file, "wall").makeup);
    EXPECT_EQ(layers.ingredients.at(0).thickness, 15);
    EXPECT_EQ(model.materials.at(layers.ingredients.at(1).material).name, "Brick");
}

TEST(IfcHabits, GiveSectionsAndMarks)
{
    const auto read = [](const std::string& program, const std::string& words, const std::string& tag,
                         const std::string& more = "") {
        return openIfc("#1=IfcBeam(ID," + words + ",$," + origin + "," + body(block(1, 1, 1)) + ",'" + tag + "');" +
                           more,
                       {.program = program})
            .model->parts.at(0);
    };
    const Part tekla = read("Tekla Structures", "'BEAM','UB610*229*101'", "ID5535EC03-0000-0014-3134-323935393732",
                            relation("DefinesByProperties",
                                     "(#1)," + propertySet("Tekla Common", {single("Part mark", "IfcLabel('P48')")})));
    EXPECT_EQ(tekla.sectionName, "UB610*229*101");
    EXPECT_EQ(tekla.mark, "P48");
    const Part revit = read("Autodesk Revit", "'Channel:300PFC:691733',$", "691733");
    EXPECT_EQ(revit.sectionName, "300PFC");
    EXPECT_EQ(revit.mark, "");
    const Part other = read("Other", "'B1','Main beam'", "m1");
    EXPECT_EQ(other.sectionName, "");
    EXPECT_EQ(other.mark, "m1");
}

TEST(IfcOpenings, GoThroughAllThatAWallIsMadeOfAndKnowTheirFilling)
{
    const OpenedFile file = openIfc(
        element(1, "IfcWall", "wall", origin, "$") +
        element(2, "IfcBuildingElementPart", "leaf", "IfcLocalPlacement($,AT(0,50,0))", body(block(1000, 100, 1000))) +
        element(3, "IfcOpeningElement", "hole", "IfcLocalPlacement($,AT(100,0,100))", body(block(200, 120, 200))) +
        element(4, "IfcWindow", "window") + relation("Aggregates", "#1,(#2)") + relation("VoidsElement", "#1,#3") +
        relation("FillsElement", "#3,#4"));
    const Part& leaf = partNamed(file, "leaf");
    EXPECT_EQ(codesOf(file), "");
    EXPECT_NEAR(measure(leaf).volume, 1e8 - 200 * 70 * 200, 1e-3);
    EXPECT_EQ(file.model->parts.at(leaf.features.at(0).filling).name, "window");
}

TEST(IfcOpenings, EqualDrilledBeamsAreOneShapeAtSurveyCoordinates)
{
    std::string data;
    for (int i = 0; i < 300; ++i) {
        const Transform turn = rotation({1, 2, 3}, i * 0.1);
        const auto placement = [&](Vec3 local) {
            const auto text = [](Vec3 v) {
                std::ostringstream out;
                out << std::showpoint << std::setprecision(17) << "(" << v.x << "," << v.y << "," << v.z << ")";
                return out.str();
            };
            return "IfcLocalPlacement($,IfcAxis2Placement3D(P" +
                   text(Vec3{5e8 + 1234.5 * i, 6e9, 0} + turn.point(local)) + ",D" + text(turn.z) + ",D" +
                   text(turn.x) + "))";
        };
        data +=
            element(1 + i, "IfcBeam", "beam", placement({}), body(block(1000, 100, 10))) +
            element(1001 + i, "IfcOpeningElement", "hole", placement({101.6, 0.79375, 0}), body(block(20, 20, 10))) +
            relation("VoidsElement", "#" + toText(1 + i) + ",#" + toText(1001 + i));
    }
    const OpenedFile serial = openIfc(data, {.threads = 1});
    const OpenedFile parallel = openIfc(data, {.threads = 4});
    ASSERT_EQ(parallel.model->parts.size(), 300U);
    for (const Part& part : parallel.model->parts)
        ASSERT_TRUE(finishedShape(part) == finishedShape(serial.model->parts.front()));
}

TEST(IfcBodies, AreToldFromOtherRepresentations)
{
    const std::string line = "(IfcPolyline((P(0,0,0),P(9,0,0)))))";
    const auto shown = [](const std::string& representation) {
        return openIfc(
            element(1, "IfcBeam", "beam", origin,
                    "IfcProductDefinitionShape($,$,(IfcShapeRepresentation(#99999," + representation + "))"));
    };
    EXPECT_TRUE(shown("$,'SweptSolid',(" + block(1, 1, 1) + "))").model->parts.at(0).body);
    EXPECT_TRUE(shown("'Body',$,(IfcStyledItem(" + block(1, 1, 1) + ",(),$)))").model->parts.at(0).body);
    EXPECT_TRUE(shown("'Body','GeometricCurveSet'," + line).model->parts.at(0).axis);
    EXPECT_EQ(codesOf(shown("'Axis','Curve3D'," + line)), "ifc.body.axis-only");
    const OpenedFile boxed = shown("'IAI','BoundingBox',(IfcBoundingBox(P(0,0,0),1,1,1)))");
    EXPECT_FALSE(boxed.model->parts.at(0).body);
    EXPECT_EQ(codesOf(boxed), "ifc.body.missing");
}

TEST(IfcBadInput, AnItemCostsOnlyItself)
{
    const std::string circle = "IfcCircleProfileDef(.AREA.,$,$,5)";
    const auto extruded = [](const std::string& profile) {
        return "IfcExtrudedAreaSolid(" + profile + ",$,D(0,0,1),10)";
    };
    for (const std::string& item : std::vector<std::string>{
             "#777", "IfcMaterial('no shape')", "IfcBlock(AT(0,0,0),0,1,1)", "IfcBlock(AT(0,0,0),1.E300,1,1)",
             "IfcExtrudedAreaSolid(" + circle + ",$,D(0,0,0),10)", "IfcExtrudedAreaSolid(" + circle + ",$,D(1,0,0),10)",
             extruded("IfcIShapeProfileDef(.AREA.,$,$,100,20,5,30)"),
             extruded("IfcArbitraryClosedProfileDef(.AREA.,$,IfcPolyline((P(0,0),P(1,0),P(0,0))))"), extruded("#2"),
             extruded("IfcArbitraryClosedProfileDef(.AREA.,$,#3)"), "#4", "#5",
             "IfcHalfSpaceSolid(IfcPlane(AT(0,0,0)),.T.)",
             "IfcTriangulatedFaceSet(IfcCartesianPointList3D(((0,0,0))),$,$,((0,1,2)),$)",
             "IfcSweptDiskSolid(IfcBSplineCurveWithKnots(2,(P(0,0),P(1,1),P(2,0)),$,$,$,(3,9),(0,1),$),1,$,$,$)"}) {
        const OpenedFile file = openIfc(
            beam(item + "," + block(10, 10, 10)) +
            "#2=IfcMirroredProfileDef(.AREA.,$,#2,*,$);"
            "#3=IfcCompositeCurve((IfcCompositeCurveSegment($,.T.,#3),IfcCompositeCurveSegment($,.T.,#3)),$);"
            "#4=IfcBooleanResult(.DIFFERENCE.,#4,#4); #6=IfcCartesianTransformationOperator3D($,$,P(0,0,0),$,$);"
            "#5=IfcMappedItem(IfcRepresentationMap(AT(0,0,0),IfcShapeRepresentation(#99999,'Body',$,(#5,#5))),#6);");
        EXPECT_TRUE(file.model->parts.at(0).isIncomplete) << item;
        EXPECT_NEAR(measure(file.model->parts[0]).volume, 1000, 1e-6) << item;
        EXPECT_NE(codesOf(file).find("ifc.body.unreadable"), std::string::npos) << item;
    }
}

TEST(IfcBadInput, ACutThatCannotBeReadLeavesThePartUncutAndIncomplete)
{
    for (const std::string& data :
         {beam("IfcBooleanResult(.DIFFERENCE.," + block(10, 10, 10) + ",#777)"),
          beam(block(10, 10, 10)) + element(2, "IfcOpeningElement", "hole", "#777") + relation("VoidsElement", "#1,#2"),
          beam(block(10, 10, 10)) + element(2, "IfcOpeningElement", "hole", origin, "$") +
              relation("VoidsElement", "#1,#2"),
          beam(block(10, 10, 10)) + relation("VoidsElement", "#1,#777")}) {
        const OpenedFile file = openIfc(data);
        EXPECT_TRUE(file.model->parts.at(0).isIncomplete) << data;
        EXPECT_NEAR(measure(file.model->parts[0]).volume, 1000, 1e-6) << data;
    }
}

TEST(IfcBadInput, MappedItemsThatDoubleAreRefused)
{
    std::string data = "#9=IfcCartesianTransformationOperator3D($,$,P(1,0,0),$,$); #10=" + block(1, 1, 1) + ";";
    for (int i = 11; i <= 50; ++i)
        data += "#" + toText(i) +
                "=IfcMappedItem(IfcRepresentationMap(AT(0,0,0),IfcShapeRepresentation(#99999,'Body',$,(#" +
                toText(i - 1) + ",#" + toText(i - 1) + "))),#9);";
    const OpenedFile file = openIfc(data + beam("#50"));
    EXPECT_TRUE(file.model->parts.at(0).isIncomplete);
    EXPECT_FALSE(file.model->parts[0].body);
}

TEST(IfcBadInput, CyclesInPlacementsAssembliesAndUnitsAreReported)
{
    const OpenedFile file = openIfc(
        "#10=IfcLocalPlacement(#11,AT(0,0,0)); #11=IfcLocalPlacement(#10,AT(0,0,0));"
        "#12=IfcConversionBasedUnit($,.FORCEUNIT.,'kip',IfcMeasureWithUnit(IfcReal(2),#12));" +
            element(1, "IfcBeam", "lost", "#10") + element(2, "IfcBeam", "kept") +
            element(3, "IfcElementAssembly", "a", origin, "$") + element(4, "IfcElementAssembly", "b", origin, "$") +
            relation("Aggregates", "#3,(#4,#2)") + relation("Aggregates", "#4,(#3)"),
        {.units = millimetre + ",#12"});
    EXPECT_EQ(file.model->lostParts.at(0).name, "lost");
    EXPECT_EQ(file.model->parts.size(), 1U);
    EXPECT_EQ(file.model->assemblies.at(0).parent, noIndex);
    EXPECT_EQ(codesOf(file), "ifc.part.lost ifc.tree.cycle ifc.unit.unreadable");
}

std::string topology(const std::string& item)
{
    return "IfcProductDefinitionShape($,$,(IfcTopologyRepresentation(#99999,'Reference',$,(" + item + "))))";
}

TEST(IfcAnalysis, HasSupportsReleasesEccentricitiesLoadsAndCombinations)
{
    const OpenedFile file = openIfc(
        "#10=IfcVertexPoint(P(0,0,0)); #11=IfcVertexPoint(P(0,4,0)); #12=IfcVertexPoint(P(0,3.8,0));"
        "#1=IfcStructuralPointConnection(ID,'N1',$,$,$," +
            topology("#10") +
            ",IfcBoundaryNodeCondition('Spring',IfcBoolean(.T.),IfcLinearStiffnessMeasure(500),IfcBoolean(.F.),$,$,$),$"
            ");"
            "#2=IfcStructuralPointConnection(ID,'N2',$,$,$," +
            topology("#11") +
            ",$,$);"
            "#3=IfcStructuralCurveMember(ID,'E1',$,$,$," +
            topology("IfcEdge(#10,#12)") +
            ",.RIGID_JOINED_MEMBER.,D(1,0,0));"
            "#4=IfcStructuralCurveAction(ID,'Snow',$,$,$,$,IfcStructuralLoadConfiguration($,("
            "IfcStructuralLoadLinearForce($,$,$,-2),"
            "IfcStructuralLoadLinearForce($,$,$,-6)),((1),(3))),.GLOBAL_COORDS.,$,.PROJECTED_LENGTH.,.LINEAR.);"
            "#5=IfcStructuralLoadCase(ID,'Winter',$,$,.LOAD_CASE.,.VARIABLE_Q.,.SNOW_S.,$,$,$);"
            "#6=IfcStructuralLoadGroup(ID,'ULS',$,$,.LOAD_COMBINATION.,.NOTDEFINED.,.NOTDEFINED.,$,$);"
            "#7=IfcStructuralResultGroup(ID,'Results',$,$,.FIRST_ORDER_THEORY.,#6,.T.);"
            "#8=IfcStructuralPointReaction(ID,$,$,$,$,$,IfcStructuralLoadSingleForce($,$,$,12,3),.GLOBAL_COORDS.);" +
            relation("ConnectsWithEccentricity", "#3,#2,IfcBoundaryNodeCondition($,$,$,$,IfcBoolean(.F.)),$,$,"
                                                 "IfcAxis2Placement3D(P(0,0,0),$,D(0,1,0)),"
                                                 "IfcConnectionPointEccentricity(#12,#11,-0.2,0,0)") +
            relation("ConnectsStructuralMember", "#3,#1,$,$,$,$") + relation("ConnectsStructuralActivity", "#3,#4") +
            relation("ConnectsStructuralActivity", "#1,#8") + relation("AssignsToGroup", "(#4),$,#5") +
            relation("AssignsToGroupByFactor", "(#5),$,#6,1.5") + relation("AssignsToGroup", "(#8),$,#7") +
            relation("AssociatesMaterial",
                     "(#3),IfcMaterialProfileSetUsage(IfcMaterialProfileSet($,$,(IfcMaterialProfile($,$,$,"
                     "IfcRectangleProfileDef(.AREA.,'Flat',$,0.1,0.3),$,$)),$),8,$)"),
        {.units = "IfcSIUnit(*,.LENGTHUNIT.,$,.METRE.),IfcSIUnit(*,.FORCEUNIT.,.KILO.,.NEWTON.)"});
    const Analysis& analysis = file.model->analysis;
    EXPECT_EQ(codesOf(file), "ifc.unit.taken-as-product");
    EXPECT_EQ(analysis.nodes.at(0).support.value().stiffness, (Six{infinity, 500, 0}));

    const Element& bar = analysis.elements.at(0);
    EXPECT_EQ(bar.ends.at(1).node, 1U);
    EXPECT_EQ(bar.ends[1].eccentricity, (Vec3{0, -200, 0}));
    EXPECT_EQ(bar.ends[1].release.value().stiffness[4], 0);
    EXPECT_EQ(bar.localZ, (Vec3{1, 0, 0}));
    EXPECT_EQ(bar.sectionName, "Flat");
    EXPECT_NEAR(boundsOf(bar.profile).max.y, 0, 1e-9);

    const Action& snow = analysis.loads.at(0);
    EXPECT_TRUE(snow.isProjected);
    EXPECT_EQ(snow.samples.at(1).point, (Vec3{0, 3000, 0}));
    EXPECT_DOUBLE_EQ(snow.samples[1].values[2].value(), -6);
    EXPECT_EQ(analysis.loadCases.at(snow.group).cause, "SNOW_S");
    EXPECT_EQ(analysis.combinations.at(0).terms.at(0).factor, 1.5);
    EXPECT_EQ(analysis.resultSets.at(analysis.results.at(0).group).combination, 0U);
    EXPECT_DOUBLE_EQ(analysis.results[0].samples.at(0).values[3].value(), 3e6);
}

} // namespace
} // namespace gusset::test

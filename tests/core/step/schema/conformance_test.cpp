#include "core/step/schema/conformance.h"
#include "tests/core/step/samples.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <set>

namespace gusset::test {
namespace {

using schema::Dictionary;

Parsed checked(const std::string& bytes, unsigned threads = 1)
{
    Parsed parsed(bytes, threads);
    schema::checkConformance(*parsed.file, parsed.report, threads);
    return parsed;
}

std::string codesIn(const Report& report)
{
    std::vector<std::string> codes;
    for (const ReportEntry& entry : report.entries())
        codes.emplace_back(entry.notice->code);
    return join(codes, " ");
}

struct Case {
    std::string data;
    std::string codes;
};

const std::string ifcBasics = "#101=IFCCARTESIANPOINT((0.,0.,0.));#102=IFCCARTESIANPOINT((0.,0.));"
                              "#103=IFCDIRECTION((0.,0.,1.));#104=IFCDIRECTION((1.,0.,0.));"
                              "#105=IFCAXIS2PLACEMENT3D(#101,$,$);#106=IFCAXIS2PLACEMENT2D(#102,$);\n";

void expectCodes(const std::string& schema, const std::vector<Case>& cases)
{
    for (const Case& one : cases) {
        const std::string data = (schema == cis2 ? "" : ifcBasics) + one.data;
        EXPECT_EQ(codesIn(checked(part21(data, schema)).report), one.codes) << one.data;
    }
}

std::string guid(char last)
{
    return std::string("'0123456789ABCDEFGHIJ_") + last + "'";
}

TEST(Dictionary, HasEveryEntityOfItsSchema)
{
    // The number of END_ENTITY lines in each published schema.
    const std::map<std::string, std::size_t> counts{{cis2, 731},     {"IFC2X_FINAL", 370}, {"IFC2X2_FINAL", 629},
                                                    {"IFC2X3", 653}, {"IFC4", 776},        {"IFC4X3_ADD2", 876}};
    for (const auto& [name, count] : counts) {
        const Dictionary& dictionary = *Dictionary::find(name);
        EXPECT_EQ(dictionary.name(), name);
        EXPECT_EQ(dictionary.entities().size(), count);
        for (const schema::Entity& entity : dictionary.entities()) {
            for (const schema::Attribute& attribute : entity.ownAttributes())
                for (const schema::Type* type = attribute.type; type; type = type->inner)
                    ASSERT_TRUE(type->kind != schema::Type::Kind::Defined || type->inner) << type->name;
            for (const schema::Inverse& inverse : entity.ownInverses())
                ASSERT_TRUE(inverse.entity->hasAttribute(inverse.attribute)) << inverse.name;
        }
    }
}

TEST(Dictionary, IsFoundByTheNamesInRealFiles)
{
    const std::map<std::string, std::string> nearest{{"IFC2X_PLATFORM", "IFC2X_FINAL"},
                                                     {"IFC2X2_PLATFORM", "IFC2X2_FINAL"},
                                                     {"Ifc2x3_TC1", "IFC2X3"},
                                                     {"IFC2X4_RC3", "IFC4"},
                                                     {"IFC4X2", "IFC4"},
                                                     {"IFC4X3_RC1", "IFC4X3_ADD2"},
                                                     {"structural_frame_schema { 1 2 }", cis2}};
    for (const auto& [name, dictionary] : nearest)
        EXPECT_EQ(Dictionary::find(name), Dictionary::find(dictionary)) << name;
    for (const char* name : {"", "IFC20_LONGFORM", "LPM4DEP1", "CONFIG_CONTROL_DESIGN"})
        EXPECT_EQ(Dictionary::find(name), nullptr);
}

TEST(Dictionary, KnowsWhatDiffersBetweenReleases)
{
    const Dictionary& ifc2x3 = *Dictionary::find("IFC2X3");
    const Dictionary& ifc4 = *Dictionary::find("IFC4");
    const schema::Entity& beam = *ifc4.entity("IFCBEAM");
    EXPECT_EQ(beam.name(), "IfcBeam");
    EXPECT_TRUE(beam.is("IfcRoot"));
    EXPECT_FALSE(beam.is("IfcColumn"));
    EXPECT_TRUE(beam.allows("PredefinedType", "joist"));
    EXPECT_FALSE(beam.allows("PredefinedType", "BRACE"));
    EXPECT_TRUE(beam.isOptional("OwnerHistory"));
    EXPECT_FALSE(ifc2x3.entity("IfcBeam")->isOptional("OwnerHistory"));
    EXPECT_FALSE(ifc2x3.entity("IfcBeam")->hasAttribute("PredefinedType"));
    EXPECT_TRUE(ifc4.entity("IfcElement")->isAbstract());
    EXPECT_TRUE(ifc4.hasType("IfcDate"));
    EXPECT_FALSE(ifc2x3.hasType("IfcDate"));
    EXPECT_FALSE(ifc4.hasType("IfcBeam"));
    EXPECT_EQ(Dictionary::find("IFC2X_FINAL")->entity("IfcPlate"), nullptr);
}

TEST(Conformance, FindsNothingInTheCases)
{
    // These break their schema on purpose, as the programs do whose habits they copy.
    const std::set<std::filesystem::path> faulty{"lipless-channel.ifc", "placement-without-point.ifc",
                                                 "names-shift-jis.ifc", "y-up.stp"};
    std::size_t count = 0;
    for (const auto& file : std::filesystem::recursive_directory_iterator(caseFile(""))) {
        if (file.path().extension() == ".stp" || file.path().extension() == ".ifc") {
            const std::string entries = checked(readFile(file)).entries();
            EXPECT_EQ(entries.empty(), !faulty.contains(file.path().filename())) << file << entries;
            ++count;
        }
    }
    EXPECT_GE(count, 25);
}

TEST(Conformance, GivesInstanceAndLineAndGroupsLikeFindings)
{
    const Parsed parsed =
        checked(part21("#1=IFCMATERIAL(1,$,$);\n#2=IFCMATERIAL(2,$,$);\n#3=IFCMATERIAL('a');\n#4=IFCMATERIAL('b');"));
    EXPECT_EQ(parsed.entries(), "step.missing-attributes #3 line 10, schema.type #1 line 8, schema.type #2 line 9, "
                                "step.missing-attributes #4 line 11");
    const auto groups = parsed.report.grouped();
    ASSERT_EQ(groups.size(), 2);
    EXPECT_EQ(groups[1].entries[0]->message(), "IfcMaterial.Name holds an integer where IfcLabel belongs.");
}

TEST(Conformance, IsTheSameForAnyNumberOfThreads)
{
    std::string data;
    for (int id = 1; id <= 20'000; ++id)
        data += "#" + toText(id) + (id % 100 ? "=IFCDIRECTION((0.,1.));\n" : "=IFCDIRECTION((0.,0.));\n");
    const Parsed parsed = checked(part21(data), 4);
    EXPECT_EQ(parsed.report.entries().size(), 200);
    EXPECT_EQ(parsed.entries(), checked(part21(data), 1).entries());
}

TEST(Conformance, ChecksTheHeader)
{
    const auto with = [](const std::string& right, const std::string& wrong) {
        std::string text = part21("");
        return checked(text.replace(text.find(right), right.size(), wrong)).entries();
    };
    EXPECT_EQ(with("FILE_DESCRIPTION(('A frame'),'2;1');", ""), "syntax.header #0 line 4");
    EXPECT_EQ(with("'Library',", ""), "syntax.header #0 line 4");
    EXPECT_EQ(with("('Author')", "'Author'"), "schema.type #0 line 4");
    EXPECT_EQ(with("('Author')", "()"), "schema.bounds #0 line 4");
    EXPECT_EQ(with("'Library'", "$"), "schema.required #0 line 4");
    EXPECT_EQ(with("FILE_SCHEMA", "file_schema"), "syntax.lower-case #0 line 5");
}

TEST(Conformance, FindsWhatTheReaderForgives)
{
    expectCodes("IFC4", {{"#1=IFCDIRECTION((1e5,1E5));", "syntax.real"},
                         {"#1=IFCDIRECTION((.5,1.));", "syntax.real"},
                         {"#1=IFCDIRECTION((1.e5,1.));", "syntax.real"},
                         {"#1 = IFCDIRECTION(/* fine */ (+1.E+5,\n-0.5));", ""},
                         {"#1=IfcDirection((0.,1.));", "syntax.lower-case"},
                         {"#1=IFCACTORROLE(.owner.,$,$);", "syntax.lower-case"},
                         {"#1=IFCTABLEROW((IfcReal(1.)),$);", "syntax.lower-case"},
                         {"#1=IFCMATERIAL('Träger',$,$);", "syntax.raw-character"},
                         {"#1=IFCMATERIAL('a\tb',$,$);", "syntax.raw-character"},
                         {R"(#1=IFCMATERIAL('C:\Jobs',$,$);)", "syntax.escape"},
                         {R"(#1=IFCMATERIAL('\X2\00dc\X0\',$,$);)", "syntax.escape"},
                         {R"(#1=IFCMATERIAL('\X2\00DC',$,$);)", "syntax.escape"},
                         {R"(#1=IFCMATERIAL('\X2\00DC\X0\\\\S\D\X\A7',$,$);)", ""},
                         {"#1=IFCAXIS2PLACEMENT2D(#102,#0);", "syntax.id-zero"},
                         {"#0=IFCDIRECTION((0.,1.));", "syntax.id-zero"}});
}

TEST(Conformance, ChecksEntitiesAndValues)
{
    const auto named = [](const std::string& letter, int count) {
        std::string name;
        while (count-- > 0)
            name += letter;
        return "#1=IFCMATERIAL('" + name + "',$,$);";
    };
    expectCodes("IFC4", {{"#1=IFCNOVELTY();#2=IFCVECTOR(#1,1.);", "schema.unknown-entity"},
                         {"#1=IFCPOINT();", "schema.abstract-entity"},
                         {"#1=IFCMATERIAL($,$,$);", "schema.required"},
                         {"#1=IFCMATERIAL('a',*,$);", "schema.not-derived"},
                         {"#1=IFCSIUNIT($,.LENGTHUNIT.,$,.METRE.);", "schema.derived"},
                         {"#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METER.);", "schema.enumeration"},
                         {"#1=IFCTABLEROW($,.U.);", "schema.enumeration"},
                         {"#1=IFCVECTOR(#103,1);", "schema.type"},
                         {"#1=IFCVECTOR(#101,1.);", "schema.type"},
                         {"#1=IFCVECTOR(#9,1.);", "schema.dangling-reference"},
                         {"#1=IFCVECTOR(#103,1.E999);", "schema.not-finite"},
                         {"#1=IFCVECTOR(#103,IFCLENGTHMEASURE(1.));", "schema.typed-value"},
                         {"#1=IFCCIRCLE(#105,1.);#2=IFCCIRCLE(#106,1.);", ""},
                         {"#1=IFCCIRCLE(#101,1.);", "schema.type"},
                         {"#1=IFCTABLEROW((IFCCOUNTMEASURE(1),IFCCOMPLEXNUMBER((1.,2.)),IFCBINARY(\"0F\")),$);", ""},
                         {"#1=IFCTABLEROW((1.),$);", "schema.type"},
                         {"#1=IFCTABLEROW((IFCLABEL(1.)),$);", "schema.type"},
                         {"#1=IFCTABLEROW((IFCREAL(1.,2.)),$);", "schema.type"},
                         {"#1=IFCTABLEROW((IFCROLEENUM(.OWNER.)),$);", "schema.type"},
                         {"#1=IFCTABLEROW((IFCCOMPLEXNUMBER((1.))),$);", "schema.bounds"},
                         {"#1=IFCDIRECTION((1.,0.,0.,0.));", "schema.bounds"},
                         {"#1=IFCDIRECTION((1.,$));", "schema.type"},
                         {"#1=IFCPOLYLINE((#101,#101));", ""},
                         {"#1=IFCGEOMETRICSET((#101,#101));", "schema.repeated-item"},
                         {named("\\X2\\00DC\\X0\\", 255), ""},
                         {named("a", 256), "schema.string-width"}});
}

TEST(Conformance, ChecksTheFormOfComplexInstances)
{
    expectCodes(cis2, {{"#1=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.));", ""},
                       {"#1=(NAMED_UNIT(*)LENGTH_UNIT()SI_UNIT($,.METRE.));", "schema.complex-form"},
                       {"#1=(LENGTH_UNIT()SI_UNIT($,.METRE.));", "schema.complex-form"},
                       {"#1=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(*,$,.METRE.));", "schema.complex-form"},
                       {"#1=(LENGTH_UNIT()NAMED_UNIT($)SI_UNIT($,.METRE.));", "schema.derived"},
                       {"#1=(LENGTH_UNIT()MASS_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.));", "schema.exclusive-subtypes"}});
}

TEST(Conformance, CountsWhatRefersToAnInstance)
{
    const std::string placement = "#1=IFCLOCALPLACEMENT($,#105);";
    const auto beam = [](char id) { return std::string("#") + id + "=IFCBEAM(" + guid(id) + ",$,$,$,$,#1,$,$);"; };
    // IFC2x3 wants one product for each placement, and an owner history, which is left out here.
    expectCodes("IFC2X3", {{placement, "schema.inverse"},
                           {placement + beam('2'), "schema.required"},
                           {placement + beam('2') + beam('3'), "schema.required schema.required schema.inverse"}});
    expectCodes("IFC4", {{placement, ""}});
}

TEST(Conformance, ChecksGlobalIds)
{
    const auto group = [](int id, const std::string& text) {
        return "#" + toText(id) + "=IFCGROUP(" + text + ",$,$,$,$);";
    };
    expectCodes("IFC4", {{group(1, guid('a')) + group(2, guid('A')) + group(3, guid('$')), ""},
                         {group(1, guid('a')) + group(2, guid('a')), "schema.duplicate-guid"},
                         {group(1, guid('-')), "schema.malformed-guid"},
                         {group(1, "'4123456789ABCDEFGHIJKL'"), "schema.malformed-guid"},
                         {group(1, "'0123'"), "schema.malformed-guid"}});
}

TEST(WhereRules, OfDefinedTypes)
{
    expectCodes("IFC4",
                {{"#1=IFCCIRCLE(#105,0.);", "rule.range"},
                 {"#1=IFCCOLOURRGB($,0.,1.,0.5);", ""},
                 {"#1=IFCCOLOURRGB($,0.,1.01,0.5);", "rule.range"},
                 {"#1=IFCPLANAREXTENT(1.,1.);#2=IFCTEXTLITERALWITHEXTENT('a',#105,.LEFT.,#1,'center');", ""},
                 {"#1=IFCPLANAREXTENT(1.,1.);#2=IFCTEXTLITERALWITHEXTENT('a',#105,.LEFT.,#1,'mid');", "rule.range"}});
}

TEST(WhereRules, OfGeometry)
{
    const std::string area = "#1=IFCCIRCLEPROFILEDEF(.AREA.,$,$,5.);";
    const std::string bar = area + "#2=IFCEXTRUDEDAREASOLID(#1,$,#103,9.);";
    expectCodes("IFC4", {{"#1=IFCDIRECTION((0.,-0.));", "rule.zero-direction"},
                         {"#1=IFCCARTESIANPOINT((0.));", "rule.dimensionality"},
                         {"#1=IFCPOLYLINE((#101,#102));", "rule.dimensionality"},
                         {"#1=IFCAXIS2PLACEMENT3D(#102,$,$);", "rule.dimensionality"},
                         {"#1=IFCAXIS2PLACEMENT2D(#102,#104);", "rule.dimensionality"},
                         {"#1=IFCAXIS2PLACEMENT3D(#101,#103,#104);", ""},
                         {"#1=IFCAXIS2PLACEMENT3D(#101,#103,$);", "rule.lone-axis"},
                         {"#1=IFCAXIS2PLACEMENT3D(#101,#103,#2);#2=IFCDIRECTION((0.,0.,-2.));", "rule.parallel-axes"},
                         {"#1=IFCVECTOR(#103,-1.);", "rule.negative"},
                         {"#1=IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM($,$,#101,$,$,-1.,$);", "rule.scale"},
                         {bar, ""},
                         {area + "#2=IFCEXTRUDEDAREASOLID(#1,$,#104,9.);", "rule.flat-extrusion"},
                         {"#1=IFCCIRCLEPROFILEDEF(.CURVE.,$,$,5.);#2=IFCEXTRUDEDAREASOLID(#1,$,#103,9.);",
                          "rule.curve-profile"},
                         {bar + "#3=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#2,#2);", "rule.clipping"}});
    expectCodes("IFC2X3", {{"#1=IFCDIRECTION((0.,0.));", ""}});
    expectCodes(cis2,
                {{"#1=DIRECTION('',(0.,0.,0.));", "rule.zero-direction"},
                 {"#1=DIRECTION('',(0.,0.,1.));#2=CARTESIAN_POINT('',(0.,0.,0.));#3=AXIS2_PLACEMENT_3D('',#2,#1,#1);",
                  "rule.parallel-axes"}});
}

TEST(WhereRules, OfProfiles)
{
    const auto iShape = [](const std::string& sizes) {
        return "#1=IFCISHAPEPROFILEDEF(.AREA.,$,$," + sizes + ",$,$);";
    };
    expectCodes("IFC4", {{iShape("100.,200.,6.,8.,47."), ""}, // (100 - 6) / 2 = 47
                         {iShape("100.,200.,6.,8.,47.5"), "rule.dimension"},
                         {iShape("100.,200.,6.,100.,$"), "rule.dimension"},
                         {"#1=IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,50.,50.);", "rule.dimension"},
                         {"#1=IFCLSHAPEPROFILEDEF(.AREA.,$,$,100.,$,10.,$,$,$);", ""},
                         {"#1=IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,100.,60.,5.,26.,30.);", "rule.dimension"}});

    const auto tube = [](const std::string& wall) {
        return "#1=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.));#2=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE."
               "));"
               "#3=POSITIVE_LENGTH_MEASURE_WITH_UNIT(POSITIVE_LENGTH_MEASURE(0.05),#1);"
               "#4=POSITIVE_LENGTH_MEASURE_WITH_UNIT(POSITIVE_LENGTH_MEASURE(5.)," +
               wall +
               ");"
               "#5=SECTION_PROFILE_CIRCLE_HOLLOW(1,'CHS',$,$,5,.F.,#3,#4);";
    };
    expectCodes(cis2, {{tube("#1"), "rule.dimension"}, {tube("#2"), ""}});
}

TEST(WhereRules, AllFailForAProfileThatIsAsThickAsItIsWide)
{
    const auto findings = [](const std::string& schema, const std::string& data) {
        const Parsed parsed = checked(part21(data, schema));
        return std::ranges::count_if(parsed.report.entries(), [](const ReportEntry& entry) {
            return entry.notice->code == std::string("rule.dimension");
        });
    };
    // With the number of comparisons that docs/reference/validation.md lists for each.
    const std::map<std::string, int> ifcProfiles{{"ISHAPE", 4},       {"USHAPE", 2},          {"TSHAPE", 2},
                                                 {"LSHAPE", 2},       {"ZSHAPE", 1},          {"CSHAPE", 3},
                                                 {"CIRCLEHOLLOW", 1}, {"RECTANGLEHOLLOW", 6}, {"ROUNDEDRECTANGLE", 2}};
    for (const char* schema : {"IFC2X2_FINAL", "IFC2X3", "IFC4", "IFC4X3_ADD2"}) {
        for (const auto& [profile, count] : ifcProfiles)
            EXPECT_EQ(findings(schema, "#1=IFC" + profile + "PROFILEDEF(.AREA.,$,$,9.,9.,9.,9.,9.);"), count)
                << profile;
        EXPECT_EQ(findings(schema, "#1=IFCSWEPTDISKSOLID($,9.,9.,0.,1.);"), 1);
    }
    const std::map<std::string, int> cis2Profiles{{"I_TYPE", 2}, {"CHANNEL", 2},       {"T_TYPE", 2},
                                                  {"ANGLE", 1},  {"CIRCLE_HOLLOW", 1}, {"RECTANGLE_HOLLOW", 2}};
    const std::string size = "#2=POSITIVE_LENGTH_MEASURE_WITH_UNIT(POSITIVE_LENGTH_MEASURE(9.),#3);";
    for (const auto& [profile, count] : cis2Profiles)
        EXPECT_EQ(findings(cis2, size + "#1=SECTION_PROFILE_" + profile + "(1,'',$,$,5,.F.,#2,#2,#2,#2,#2);"), count)
            << profile;
}

TEST(WhereRules, OfProductsAndData)
{
    const auto project = [](char id, const std::string& name) {
        return std::string("#") + id + "=IFCPROJECT(" + guid(id) + ",$," + name + ",$,$,$,$,$,$);";
    };
    const auto beam = [](const std::string& type, const std::string& placement) {
        return "#1=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,#105,$);#2=IFCBOUNDINGBOX(#101,1.,1.,1.);"
               "#3=IFCSHAPEREPRESENTATION(#1,'Box'," +
               type +
               ",(#2));#4=IFCPRODUCTDEFINITIONSHAPE($,$,(#3));"
               "#5=IFCLOCALPLACEMENT($,#105);#6=IFCBEAM(" +
               guid('6') + ",$,$,$,$," + placement + ",#4,$,$);";
    };
    const std::string sound = beam("'BoundingBox'", "#5");
    expectCodes("IFC4",
                {{project('1', "'a'"), ""},
                 {project('1', "$"), "rule.unnamed"},
                 {project('1', "'a'") + project('2', "'b'"), "rule.second-project"},
                 {sound, ""},
                 {beam("'BoundingBox'", "$"), "rule.unplaced"},
                 {beam("'Brep'", "#5"), "rule.representation-type"},
                 {beam("$", "#5"), "rule.representation-type"},
                 {sound + "#7=IFCRELAGGREGATES(" + guid('7') + ",$,$,$,#6,(#6));", "rule.own-part"},
                 {"#1=IFCQUANTITYWEIGHT('a',$,$,-1.,$);", "rule.negative"},
                 {"#1=IFCPROPERTYSINGLEVALUE('a',$,$,$);#2=IFCPROPERTYSINGLEVALUE('a',$,$,$);#3=IFCPROPERTYSET(" +
                      guid('3') + ",$,'Set',$,(#1,#2));",
                  "rule.repeated-property"},
                 {"#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#2=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);"
                  "#3=IFCUNITASSIGNMENT((#1,#2));",
                  "rule.repeated-unit"}});
}

} // namespace
} // namespace gusset::test

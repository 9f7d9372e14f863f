#include "core/step/writer.h"
#include "tests/core/step/samples.h"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

namespace gusset::test {
namespace {

using step::Datum;
using step::Enum;
using step::Ref;

struct Output {
    explicit Output(const std::string& schema = "IFC4") : writer(sink, {.schema = schema}) {}

    /// Ends the file, and returns its instances.
    std::string data()
    {
        writer.finish();
        const std::size_t begin = sink.bytes.find("DATA;\n") + 6;
        return sink.bytes.substr(begin, sink.bytes.rfind("\nENDSEC;") - begin);
    }

    Ref point(std::initializer_list<Datum> coordinates)
    {
        return writer.shared("IfcCartesianPoint", {{"Coordinates", Datum::list(coordinates)}});
    }

    io::StringSink sink;
    step::Writer writer;
};

std::string spelled(double real)
{
    Output output;
    output.point({real});
    const std::string data = output.data();
    return data.substr(22, data.size() - 25);
}

TEST(Writer, WritesAWholeFile)
{
    io::StringSink sink;
    step::Writer writer(
        sink, {{"A frame"}, "a.stp", "2026-01-31T12:00:00", {"Author"}, {"Firm"}, "Library", "Program", "", "IFC4"});
    writer.add("IfcSIUnit", {{"Name", Enum{"metre"}}, {"UnitType", Enum{"LENGTHUNIT"}}});
    writer.finish();
    EXPECT_EQ(sink.bytes, part21("#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);"));
}

TEST(Writer, SpellsRealsShortlyAndWithAPoint)
{
    EXPECT_EQ(spelled(1200), "1200.");
    EXPECT_EQ(spelled(-0.0), "0.");
    EXPECT_EQ(spelled(-0.0625), "-0.0625");
    EXPECT_EQ(spelled(0.1 + 0.2), "0.3");
    EXPECT_EQ(spelled(2.0 / 3), "0.666666666666667");
    EXPECT_EQ(spelled(1e-7), "1.E-07");
    EXPECT_EQ(spelled(-2.5e20), "-2.5E+20");
    EXPECT_EQ(spelled(5e12), "5000000000000.");
}

TEST(Writer, KeepsFifteenDigitsOfAnyReal)
{
    std::mt19937_64 random(1);
    std::uniform_real_distribution<double> unit(-1, 1);
    std::vector<double> reals;
    Output output;
    for (int i = 0; i < 20'000; ++i) {
        const double real = unit(random) * std::pow(10, unit(random) * 20);
        reals.push_back(i % 2 ? real : std::round(real * 1000) / 1000);
        output.writer.add("IfcCartesianPoint", {{"Coordinates", Datum::list({reals.back()})}});
    }
    output.writer.finish();
    const Parsed parsed(output.sink.bytes);
    for (std::size_t i = 0; i < reals.size(); ++i)
        ASSERT_NEAR((*parsed[i + 1]["Coordinates"].begin()).real(), reals[i], std::abs(reals[i]) * 5.2e-15);
}

TEST(Writer, EscapesAllButPrintableAscii)
{
    const std::string text = "it's C:\\ Ü梁😀\n";
    Output output;
    output.writer.add("IfcMaterial", {{"Name", text}, {"Description", "Tr\xE4ger"}});
    EXPECT_EQ(output.data(), R"(#1=IFCMATERIAL('it''s C:\\ \X2\00DC6881\X0\\X4\0001F600\X0\\X2\000A\X0\',)"
                             R"('Tr\X2\00E4\X0\ger',$);)");
    EXPECT_EQ(Parsed(output.sink.bytes)[1]["Name"].text(), text);
}

TEST(Writer, WritesWhatIsEmptyAsNullWhereItMay)
{
    Output output;
    output.writer.add("IfcMaterial", {{"Name", ""}, {"Description", ""}});
    output.writer.add("IfcPerson", {{"Roles", Datum::list(std::vector<Ref>())}, {"FamilyName", std::nullopt}});
    EXPECT_EQ(output.data(), "#1=IFCMATERIAL('',$,$);\n#2=IFCPERSON($,$,$,$,$,$,$,$);");
}

TEST(Writer, FitsNumbersAndTypedValuesToTheSchema)
{
    Output output;
    output.point({0, 1.5, Datum::typed("IfcLengthMeasure", 2)});
    output.writer.add("IfcTableRow",
                      {{"RowCells", Datum::list({Datum::typed("IfcReal", 2), Datum::typed("IfcInteger", 2.0),
                                                 Datum::typed("IfcBoolean", true)})}});
    output.writer.add("IfcCartesianPointList2D",
                      {{"CoordList", Datum::list({Datum::list({1., 2.}), Datum::list({3, 4})})}});
    EXPECT_EQ(output.data(), "#1=IFCCARTESIANPOINT((0.,1.5,2.));\n"
                             "#2=IFCTABLEROW((IFCREAL(2.),IFCINTEGER(2),IFCBOOLEAN(.T.)),$);\n"
                             "#3=IFCCARTESIANPOINTLIST2D(((1.,2.),(3.,4.)));");
}

TEST(Writer, SkipsAnAttributeThatThisSchemaLacksIfAsked)
{
    Output output("IFC2X3");
    output.writer.add("IfcMaterial", {{"Name", "S355"}, {"Category", "steel", true}});
    EXPECT_EQ(output.data(), "#1=IFCMATERIAL('S355');");
}

TEST(Writer, RefusesWhatTheSchemaForbidsAndGoesOn)
{
    Output output;
    step::Writer& writer = output.writer;
    EXPECT_THROW(writer.add("IfcNovelty", {}), std::logic_error);
    EXPECT_THROW(writer.add("IfcPoint", {}), std::logic_error);
    EXPECT_THROW(writer.add("IfcMaterial", {}), std::logic_error);
    EXPECT_THROW(writer.add("IfcMaterial", {{"Name", 1.5}}), std::logic_error);
    EXPECT_THROW(writer.add("IfcMaterial", {{"Name", "a"}, {"Grade", "b"}}), std::logic_error);
    EXPECT_THROW(writer.add("IfcActorRole", {{"Role", Enum{"WELDER"}}}), std::logic_error);
    EXPECT_THROW(writer.add("IfcPolyline", {{"Points", Datum::list({Ref{1}, Ref{}})}}), std::logic_error);
    EXPECT_THROW(writer.add("IfcTableRow", {{"RowCells", Datum::list({2.})}}), std::logic_error);
    EXPECT_THROW(writer.add("IfcTableRow", {{"RowCells", Datum::list({Datum::typed("IfcRoleEnum", 2)})}}),
                 std::logic_error);
    EXPECT_THROW(output.point({0., std::nan("")}), BadData);
    EXPECT_THROW(output.point({0., 0., 0., 0.}), BadData);
    output.point({1., 2.});
    EXPECT_EQ(output.data(), "#1=IFCCARTESIANPOINT((1.,2.));");
}

TEST(Writer, SharesEqualInstances)
{
    constexpr int count = 5000;
    Output output;
    for (int i = 0; i < 2 * count; ++i)
        ASSERT_EQ(output.point({i % count, 0}).id, i % count + 1);
    EXPECT_EQ(output.writer.instanceCount(), count);
}

TEST(Writer, SortsAndCompletesAComplexInstance)
{
    Output output(cis2);
    output.writer.addComplex({"si_unit", "length_unit"}, {{"name", Enum{"METRE"}}});
    EXPECT_EQ(output.data(), "#1=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.));");
}

TEST(Writer, WritesEntitiesOfOneLineAsASimpleInstance)
{
    Output output(cis2);
    output.writer.addComplex({"named_unit", "si_unit"}, {{"name", Enum{"METRE"}}});
    EXPECT_EQ(output.data(), "#1=SI_UNIT(*,$,.METRE.);");
}

TEST(Datum, OutlivesWhatItWasMadeFrom)
{
    std::string text = "a name that is too long for a small string";
    const Datum cells = Datum::list({Datum::typed("IfcLabel", text)});
    text.assign(text.size(), 'x');
    Output output;
    output.writer.add("IfcTableRow", {{"RowCells", cells}});
    EXPECT_EQ(output.data(), "#1=IFCTABLEROW((IFCLABEL('a name that is too long for a small string')),$);");
}

} // namespace
} // namespace gusset::test

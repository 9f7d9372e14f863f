#include "tests/core/step/samples.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <charconv>
#include <random>

namespace gusset::test {
namespace {

using step::Instance;
using step::Value;
using Ids = std::vector<std::uint64_t>;
using namespace std::string_literals;

Ids idsOf(const std::vector<Instance>& instances)
{
    Ids ids;
    for (const Instance& instance : instances)
        ids.push_back(instance.id());
    return ids;
}

std::vector<double> realsOf(const Value& list)
{
    std::vector<double> reals;
    for (const Value item : list)
        reals.push_back(item.real());
    return reals;
}

std::string textOf(const std::string& literal)
{
    return Parsed(part21("#1=IFCMATERIAL(" + literal + ",'next',$);"))[1]["Name"].text();
}

std::string refusalOf(const std::string& bytes)
{
    return messageOf<FileError>([&] { Parsed{bytes}; });
}

const std::string sample = "#5=IFCAXIS2PLACEMENT3D(#7,$,#6);\n"
                           "#7=IFCCARTESIANPOINT((1.5,-2.E3,+4));\n"
                           "#6=IFCDIRECTION((1.,0.,0.));\n"
                           "#8=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);\n"
                           "#9=IFCPROPERTYSINGLEVALUE('it''s /* #6; */ \\X2\\00DC\\X0\\',$,IFCINTEGER(-12),#8);";

void expectSample(const Parsed& parsed)
{
    EXPECT_EQ(parsed.entries(), "");
    EXPECT_EQ(parsed.file->header().originatingSystem, "Program");
    ASSERT_EQ(parsed.file->size(), 5);
    EXPECT_EQ(realsOf(parsed[5]["Location"].instance("IfcPoint")["Coordinates"]), std::vector({1.5, -2000., 4.}));
    EXPECT_EQ(parsed[8]["Prefix"].enumeration(), "MILLI");
    EXPECT_EQ(parsed[9]["Name"].text(), "it's /* #6; */ Ü");
    EXPECT_EQ(parsed[9]["NominalValue"].integer(), -12);
    EXPECT_EQ(parsed[9].references(), Ids{8});
}

TEST(Reader, ReadsTheHeader)
{
    const auto header = step::readHeader(io::Input::fromBytes("a", part21("", "AUTOMOTIVE_DESIGN { 1 0 10303 214 }")));
    ASSERT_TRUE(header);
    EXPECT_EQ(header->description, std::vector{"A frame"s});
    EXPECT_EQ(header->name, "a.stp");
    EXPECT_EQ(header->timeStamp, "2026-01-31T12:00:00");
    EXPECT_EQ(header->authors, std::vector{"Author"s});
    EXPECT_EQ(header->organizations, std::vector{"Firm"s});
    EXPECT_EQ(header->preprocessor, "Library");
    EXPECT_EQ(header->schema, "AUTOMOTIVE_DESIGN");
    EXPECT_FALSE(step::readHeader(io::Input::fromBytes("a", "\x89PNG")));
}

TEST(Reader, TellsTheKindsOfValues)
{
    const Parsed parsed(
        part21("#1=IFCTABLEROW(($,*,#0,1,1.,1e5,.5,'a',\"0F\",.T.,#1,(),IFCREAL(2.),IFCREAL($)),.U.);"));
    std::vector<Value::Kind> kinds;
    for (const Value cell : parsed[1]["RowCells"])
        kinds.push_back(cell.kind());
    using enum Value::Kind;
    EXPECT_EQ(kinds, std::vector({Null, Null, Null, Integer, Real, Real, Real, String, Binary, Enumeration, Reference,
                                  List, Typed, Null}));
    EXPECT_EQ(parsed[1]["RowCells"].size(), 14);
    EXPECT_EQ(parsed[1]["IsHeading"].logical(), std::nullopt);
    EXPECT_EQ(parsed[1].references(), Ids{1});
}

TEST(Reader, TakesRealsInEverySpelling)
{
    const Parsed parsed(part21("#1=IFCDIRECTION((1e-05,1E5,-.25,+3.,12,25400e-3,1.E+2,1.E-999,IFCREAL(7.)));"));
    EXPECT_EQ(realsOf(parsed[1]["DirectionRatios"]), std::vector({1e-5, 1e5, -0.25, 3., 12., 25.4, 100., 0., 7.}));
}

TEST(Reader, RoundsRealsAsTheStandardLibraryDoes)
{
    std::mt19937_64 random(1);
    std::vector<std::string> texts;
    std::vector<double> expected;
    for (int i = 0; i < 20'000; ++i) {
        std::string text = std::to_string(random()).substr(0, 1 + random() % 18);
        text.insert(1 + random() % text.size(), ".").insert(0, i % 2 == 0 ? "" : "-");
        std::from_chars(text.data(), text.data() + text.size(), expected.emplace_back());
        texts.push_back(text);
    }
    const Parsed parsed(part21("#1=IFCDIRECTION((" + join(texts, ",") + "));"));
    EXPECT_TRUE(realsOf(parsed[1]["DirectionRatios"]) == expected);
}

TEST(Reader, FindsEachValueHoweverFarItLies)
{
    for (std::size_t length = 150; length < 300; ++length) {
        const std::string name(length, ',');
        const Parsed parsed(part21("#1=IFCDOOR('g',$,'" + name + "','d','o',$,$,'t',2.,1.,.GATE.,$,'u');"));
        EXPECT_EQ(parsed[1]["Name"].text(), name);
        EXPECT_EQ(parsed[1]["Description"].text() + parsed[1]["ObjectType"].text() + parsed[1]["Tag"].text(), "dot");
        EXPECT_EQ(parsed[1]["OverallHeight"].real(), 2);
        EXPECT_EQ(parsed[1]["OverallWidth"].real(), 1);
        EXPECT_EQ(parsed[1]["UserDefinedOperationType"].spelling(), "'u'");
    }
}

TEST(Reader, LooksThroughTypedValues)
{
    const Parsed parsed(part21("#1=IFCINDEXEDPOLYCURVE($,(IFCLINEINDEX((1,2.))),IFCBOOLEAN(.t.));"));
    const Value segment = *parsed[1]["Segments"].begin();
    EXPECT_EQ(segment.typeName(), "IFCLINEINDEX");
    EXPECT_EQ(segment.untyped().kind(), Value::Kind::List);
    EXPECT_EQ((*++segment.begin()).integer(), 2);
    EXPECT_EQ(parsed[1]["SelfIntersect"].logical(), true);
}

TEST(Reader, NamesTheValueThatDoesNotFit)
{
    const Parsed parsed(part21(sample + "\n#10=IFCVECTOR(#99,1.E999);"));
    const auto fault = [](auto action) { return messageOf<BadData>(action); };
    EXPECT_EQ(fault([&] { parsed[10]["Magnitude"].real(); }), "#10 IfcVector.Magnitude is not a finite number.");
    EXPECT_EQ(fault([&] { parsed[10]["Orientation"].instance(); }),
              "#10 IfcVector.Orientation refers to #99, which is missing or malformed.");
    EXPECT_EQ(fault([&] { parsed[5]["Axis"].instance(); }), "#5 IfcAxis2Placement3D.Axis is not given.");
    EXPECT_EQ(fault([&] { parsed[5]["RefDirection"].instance("IfcPoint"); }),
              "#5 IfcAxis2Placement3D.RefDirection refers to #6, which is IfcDirection and not IfcPoint.");
    EXPECT_EQ(fault([&] { parsed[6]["Name"]; }), "#6 is IfcDirection, which has no attribute Name.");
    EXPECT_FALSE(parsed[6].find("Name"));
    EXPECT_THROW(parsed[9]["Name"].real(), BadData);
    EXPECT_THROW(parsed[9]["Name"].begin(), BadData);
    EXPECT_THROW(parsed[9]["Unit"].text(), BadData);
    EXPECT_THROW(parsed[8]["Name"].logical(), BadData);
    EXPECT_THROW((*parsed[7]["Coordinates"].begin()).integer(), BadData);
    try {
        parsed[10]["Magnitude"].enumeration();
        ADD_FAILURE();
    } catch (const BadData& error) {
        EXPECT_EQ(error.source.instance, 10);
        EXPECT_EQ(error.source.line, 13);
    }
}

TEST(Reader, IndexesByNumberAndByType)
{
    const Parsed parsed(part21(sample + "\n#1=IFCNOVELTY(#6,#6);"));
    EXPECT_EQ(idsOf(parsed.file->all("IfcRepresentationItem")), Ids({5, 6, 7}));
    EXPECT_EQ(idsOf(parsed.file->all("located_part")), Ids());
    EXPECT_EQ(idsOf(parsed.file->referrers(parsed[6])), Ids({1, 5}));
    EXPECT_EQ(parsed.file->at(parsed[7].index()), parsed[7]);
    EXPECT_FALSE(parsed.file->find(4));
    EXPECT_EQ(parsed[1].typeName(), "IFCNOVELTY");
    EXPECT_EQ(parsed[6].rawText(), "#6=IFCDIRECTION((1.,0.,0.));");
}

TEST(Reader, CountsWhatNothingHasRead)
{
    const Parsed parsed(part21(sample + "\n#1=ifcdirection((0.,1.));\n#2=IFCMAPPEDITEM(#2,#5);"));
    const auto describe = [](const std::vector<step::TypeCount>& counts) {
        std::string text;
        for (const step::TypeCount& count : counts)
            text += count.typeName + " " + toText(count.count) + " #" + toText(count.first.instance) + ";";
        return text;
    };
    EXPECT_NE(describe(parsed.file->typeCounts()).find(";IfcDirection 2 #1;"), std::string::npos);
    parsed[9]["Name"];
    parsed[2].markRead(true);
    EXPECT_EQ(describe(parsed.file->unreadCounts()), "IfcDirection 1 #1;IfcSIUnit 1 #8;");
    parsed.file->markRead("IfcNamedUnit");
    EXPECT_EQ(describe(parsed.file->unreadCounts()), "IfcDirection 1 #1;");
}

TEST(Reader, FindsJustTheNumbersThatAreThereHoweverFarApart)
{
    for (const std::uint64_t stride : {1, 2, 100}) {
        Ids given;
        std::string data;
        for (std::uint64_t i = 0; i < 40; ++i) {
            given.push_back(3 + i * stride);
            data += "#" + toText(given.back()) + "=IFCDIRECTION((0.,1.));\n";
        }
        const Parsed parsed(part21(data));
        Ids found;
        for (std::uint64_t id = 0; id < given.back() + 3; ++id)
            if (const auto instance = parsed.file->find(id))
                found.push_back(instance->id());
        EXPECT_EQ(found, given);
        Ids visited;
        for (const Instance& instance : parsed.file->all("IfcDirection"))
            visited.push_back(instance.id());
        EXPECT_EQ(visited, given);
    }
}

TEST(Reader, TakesNumbersOf64Bits)
{
    const Parsed parsed(part21("#18446744073709551615=IFCVECTOR(#4294967303,1.);\n#4294967303=IFCDIRECTION((0.,1.));\n"
                               "#18446744073709551623=IFCDIRECTION((1.,0.));"));
    EXPECT_EQ(parsed[UINT64_MAX]["Orientation"].instance().id(), 4294967303);
    EXPECT_FALSE(parsed.file->find(7));
    EXPECT_EQ(parsed.entries(), "step.stray-text #0 line 10");
}

TEST(Reader, FollowsAReferenceToZeroIfThereIsSuchAnInstance)
{
    const Parsed parsed(part21("#0=IFCDIRECTION((0.,1.));#1=IFCVECTOR(#0,1.);"));
    EXPECT_TRUE(parsed[1]["Orientation"]);
    EXPECT_EQ(parsed[1]["Orientation"].instance(), parsed[0]);
}

TEST(Reader, ReadsComplexInstancesInAnyForm)
{
    const Parsed parsed(part21("#1=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));\n"
                               "#2=( SI_UNIT(.MILLI.,.METRE.) LENGTH_UNIT() );\n"
                               "#3=(LENGTH_UNIT(*)SI_UNIT(*,.MILLI.,.METRE.));",
                               cis2));
    EXPECT_EQ(parsed.entries(), "");
    EXPECT_EQ(idsOf(parsed.file->all("named_unit")), Ids({1, 2, 3}));
    for (const Instance& unit : parsed.file->all("length_unit")) {
        EXPECT_EQ(unit.typeName(), "length_unit+si_unit");
        EXPECT_TRUE(unit["prefix"].isEnumeration("milli"));
        EXPECT_FALSE(unit["dimensions"]);
        EXPECT_TRUE(unit.rawText().ends_with(");"));
    }
}

TEST(Reader, TellsApartAttributesOfOneName)
{
    const Parsed parsed(part21("#1=CARTESIAN_TRANSFORMATION_OPERATOR_2D('item','map','',$,$,#2,$);", cis2));
    EXPECT_EQ(parsed[1].attributeOf("geometric_representation_item", "name").text(), "item");
    EXPECT_EQ(parsed[1].attributeOf("functionally_defined_transformation", "name").text(), "map");
    EXPECT_THROW(parsed[1].attributeOf("si_unit", "name"), BadData);
}

TEST(Reader, ReportsOtherAttributeCountsOnceForEachType)
{
    const Parsed parsed(
        part21("#1=IFCMATERIAL('a');\n#2=IFCMATERIAL('b');\n#3=IFCVECTOR($,2.,3.);\n#4=IFCVECTOR($,2.,3.);"));
    EXPECT_EQ(parsed.entries(), "step.missing-attributes #1 line 8, step.extra-attributes #3 line 10");
    EXPECT_FALSE(parsed[2]["Category"]);
    EXPECT_EQ(parsed[4]["Magnitude"].real(), 2);
}

TEST(Reader, SaysWhenItUsesAnotherSchema)
{
    EXPECT_EQ(Parsed(part21("", "IFC4X1")).entries(), "step.nearest-schema #0 line 0");
    EXPECT_EQ(Parsed(part21("", "ifc4x3")).entries(), "");
}

TEST(Strings, DecodeEveryEscape)
{
    EXPECT_EQ(textOf(R"('a\\b''c')"), R"(a\b'c)");
    EXPECT_EQ(textOf(R"('\S\Drger')"), "Ärger");
    EXPECT_EQ(textOf(R"('\PE\\S\*\S\U\S\b')"), "Њет"); // ISO 8859-5: AA, D5, E2
    EXPECT_EQ(textOf(R"('\X\A7 4')"), "§ 4");
    EXPECT_EQ(textOf(R"('\X2\688100dc\X0\')"), "梁Ü");
    EXPECT_EQ(textOf(R"('\X4\0001F600\X0\')"), "😀");
    EXPECT_EQ(textOf(R"('\X2\D83DDE00\X0\')"), "😀");
    EXPECT_EQ(textOf(R"('\X2\D83D\X0\\X2\DE00\X0\')"), "😀");
}

TEST(Strings, AreCopiedOnlyWhereTheyMustBeDecoded)
{
    const Parsed parsed(part21("#1=IFCMATERIAL('plain','it''s',$);"));
    std::string room;
    EXPECT_EQ(parsed[1]["Name"].text(room), "plain");
    EXPECT_EQ(room, "");
    EXPECT_EQ(parsed[1]["Description"].text(room), "it's");
    EXPECT_EQ(parsed[1]["Category"].text(room), "");
}

TEST(Strings, TakeTheSectionSignWithOneApostropheOrTwo)
{
    EXPECT_EQ(textOf(R"('\S\' 4')"), "§ 4");
    EXPECT_EQ(textOf(R"('\S\'' 4')"), "§ 4");
    EXPECT_EQ(textOf(R"('4 \S\'')"), "4 §");
    EXPECT_EQ(textOf(R"('4 \S\''')"), "4 §");
}

TEST(Strings, KeepABackslashThatBeginsNoEscape)
{
    for (const std::string path : {R"(C:\Steel\Parts\X2\frame.stp)", R"(C:\Jobs\)", R"(C:\S\)", R"(\X\G1)"})
        EXPECT_EQ(textOf("'" + path + "'"), path);
}

TEST(Strings, AreAlwaysValidUtf8)
{
    EXPECT_EQ(textOf("'Träger 梁'"), "Träger 梁");
    EXPECT_EQ(textOf("'Tr\xE4ger \x80'"), "Träger €");
    EXPECT_TRUE(textOf("'\uFEFFTräger'").ends_with("Träger"));
    EXPECT_EQ(textOf("'caf\xC3'"), "cafÃ");
    EXPECT_EQ(textOf(R"('\X2\D83D0041\X0\\X4\FFFFFFFF\X0\\X\00')"), "\uFFFDA\uFFFD");
}

TEST(Spelling, LinesMayBreakAnywhere)
{
    std::string flat = "/* a */" + part21(sample + "/* b */");
    std::erase(flat, '\n');
    for (const char* lineBreak : {"\n", "\r\n", "\r"}) {
        for (const std::size_t width : {1, 2, 3, 7, 72, 9999}) {
            std::string wrapped;
            for (std::size_t at = 0; at < flat.size(); at += width)
                wrapped += flat.substr(at, width) + lineBreak;
            const Parsed parsed(wrapped);
            expectSample(parsed);
            EXPECT_EQ(parsed[8].source().line, flat.find("#8=") / width + 1);
        }
    }
}

TEST(Spelling, CommentsAndBlanksMayStandBetweenAnyTokens)
{
    std::string spaced;
    bool isInString = false;
    for (const char c : part21(sample)) {
        isInString ^= c == '\'';
        const bool isMark = !isInString && "(),=;"s.find(c) != std::string::npos;
        spaced += isMark ? " /* it's #1=A(); */\t"s + c + " " : std::string(1, c);
    }
    const Parsed parsed(spaced);
    expectSample(parsed);
    EXPECT_TRUE(parsed[6].rawText().starts_with("#6 /* it's"));
    EXPECT_TRUE(parsed[6].rawText().ends_with("*/\t;"));
}

TEST(Spelling, KeywordsMayBeInLowerCase)
{
    std::string text = lowerCase(part21(sample));
    text.replace(text.find("program"), 1, "P").replace(text.find("\\x2"), 3, "\\X2");
    expectSample(Parsed(text));
}

TEST(Spelling, PaddingAndSeveralDataSectionsAreFine)
{
    std::string data = sample;
    data.insert(data.find("#6="), "ENDSEC;\nDATA(('more'),('IFC4'));\n");
    expectSample(Parsed("\n\n" + part21(data) + "\x1a\0\0\0"s));
}

TEST(Damage, AForeignFileGetsOneSentence)
{
    EXPECT_EQ(refusalOf("GIF89a"), "a.stp: this is not a CIS/2 or IFC file: it does not begin with ISO-10303-21.");
    EXPECT_EQ(refusalOf(part21("", "LPM4DEP1")),
              "a.stp: its schema is LPM4DEP1, which is neither CIS/2 nor IFC2x or later.");
    EXPECT_TRUE(refusalOf(part21("", "")).starts_with("a.stp:7: the header does not name a schema"));
}

TEST(Damage, ACutOffFileNamesItsLastLineWhereverItIsCut)
{
    const std::string whole = part21(sample + "\n/* a\nremark */");
    const std::size_t closed = whole.rfind("ENDSEC;") + 7;
    for (std::size_t size = "ISO-10303-21"s.size(); size < closed; ++size) {
        const std::string_view cut = trimmed(std::string_view(whole).substr(0, size));
        const std::string start = "a.stp:" + toText(std::ranges::count(cut, '\n') + 1) + ": the file is cut off";
        EXPECT_EQ(refusalOf(whole.substr(0, size)).substr(0, start.size()), start) << cut;
    }
    for (std::size_t size = closed; size < whole.size() - 1; ++size)
        EXPECT_EQ(Parsed(whole.substr(0, size)).entries(), "step.section-marks #0 line 15");
}

TEST(Damage, AMalformedInstanceCostsItselfAlone)
{
    for (const std::string& fault :
         {"IFCMATERIAL('10' long',$,$);"s, "IFCMATERIAL('open,$,$);"s, "IFCMATERIAL('a',$,$)"s, "IFCMATERIAL('a',,$);"s,
          "IFCDIRECTION((1 2,0.));"s, "IFCDIRECTION((1.#QNAN,0.));"s, "IFCDIRECTION((nan,0.));"s,
          "IFCDIRECTION((1.,0.);"s, "IFCMATERIAL('a\0b',$,$);"s, "();"s,
          "IFCDIRECTION(" + std::string(100'000, '(') + std::string(100'001, ')') + ";"}) {
        const Parsed parsed(part21("#1=" + fault + "\n/*\n#2=IFCDIRECTION((0.,1.));\n*/\n" + sample));
        EXPECT_EQ(parsed.entries(), "step.malformed-instance #1 line 8") << fault.substr(0, 40);
        EXPECT_EQ(parsed.file->size(), 5);
        EXPECT_EQ(parsed[9].source().line, 16);
    }
}

TEST(Damage, AMalformedHeaderEntryCostsItselfAlone)
{
    std::string text = part21(sample);
    const Parsed parsed(text.replace(text.find("Firm"), 4, "Steel's"));
    EXPECT_EQ(parsed.entries(), "step.malformed-header #0 line 4");
    EXPECT_EQ(parsed.file->size(), 5);
}

TEST(Damage, OfTwoInstancesWithOneNumberTheFirstCounts)
{
    const Parsed parsed(part21("#1=IFCMATERIAL('a',$,$);\n#1=IFCMATERIAL('b',$,$);\n#1 = IFCMATERIAL('a', $, $);"));
    EXPECT_EQ(parsed.entries(), "step.duplicate-id #1 line 9, step.repeated-instance #1 line 10");
    EXPECT_EQ(parsed[1]["Name"].text(), "a");
}

TEST(Damage, MisplacedSectionsAreReported)
{
    const auto without = [](const std::string& mark) {
        std::string text = part21(sample);
        return Parsed(text.erase(text.rfind(mark), mark.size())).entries();
    };
    EXPECT_EQ(without("DATA;"), "step.section-marks #0 line 13");
    EXPECT_EQ(without("ENDSEC;"), "step.section-marks #0 line 14");
    EXPECT_EQ(Parsed(part21(sample) + part21(sample)).entries(), "step.text-after-end #0 line 15");
}

TEST(Damage, AFloodOfOpenCommentsIsRefused)
{
    std::string data;
    for (int i = 1; i < 100'000; ++i)
        data += "#" + toText(i) + "=A(/*\n";
    EXPECT_NE(refusalOf(part21(data)).find("too damaged"), std::string::npos);
}

void decode(const Value& value)
{
    if (value.kind() == Value::Kind::String)
        value.text();
    else if (value.untyped().kind() == Value::Kind::List)
        std::for_each(value.begin(), value.end(), decode);
}

TEST(Damage, OneWrongByteLosesNoInstanceUnreported)
{
    const std::string whole = part21(sample);
    const std::string noise = "'(),;#$*/\\.=\"\n x0\0\xFF"s;
    for (std::size_t at = 0; at < whole.size(); ++at) {
        for (const char byte : noise) {
            std::string text = whole;
            text[at] = byte;
            if (!refusalOf(text).empty())
                continue;
            const Parsed parsed(text);
            EXPECT_TRUE(parsed.file->size() == 5 || parsed.report.count(Severity::Lost) > 0) << text;
            for (const Instance& instance : parsed.file->all("IfcProperty"))
                EXPECT_NO_THROW(decode(instance["Name"]));
        }
    }
}

/// Several megabytes, in which comments and strings hold what looks like instances.
TEST(Threads, FindTheSameInstancesAndLines)
{
    constexpr std::uint64_t count = 4000;
    std::string decoys;
    for (int i = 0; i < 40; ++i)
        decoys += ";\n#9999=IFCDIRECTION((0.,1.))";
    std::string data;
    for (std::uint64_t id = 1; id <= count; ++id)
        data += "#" + toText(id) +
                (id % 3 ? "=IFCMATERIAL('" + decoys + ";',$,$);\n" : "=IFCPOINT();/*" + decoys + ";*/\n");
    for (const unsigned threads : {1, 2, 7}) {
        const Parsed parsed(part21(data + "#5000=(;"), threads);
        EXPECT_EQ(parsed.entries(), "step.malformed-instance #5000 line " + toText(8 + 41 * count));
        ASSERT_EQ(parsed.file->size(), count);
        for (std::uint64_t id = 1; id <= count; ++id)
            ASSERT_EQ(parsed[id].source().line, 8 + 41 * (id - 1));
    }
}

TEST(Threads, StopWhenCancelled)
{
    const Progress progress;
    progress.cancel();
    Report report;
    EXPECT_THROW(step::File::parse(io::Input::fromBytes("a", part21(sample)), report, 1, progress), Cancelled);
}

} // namespace
} // namespace gusset::test

#include "core/base/environment.h"
#include "core/base/error.h"
#include "core/geometry/plane/outline.h"
#include "core/sections/catalogue.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

namespace gusset {
namespace {

class UserTables : public testing::Test {
protected:
    void load(std::string_view text)
    {
        test::writeFile(path, text);
        catalogue.addTable(path);
    }

    std::string errorOf(std::string_view text)
    {
        try {
            load(text);
        } catch (const FileError& error) {
            return error.what();
        }
        return "no error";
    }

    Profile profile(std::string_view name) const { return catalogue.find(name).value().profile; }

    test::TempFolder folder;
    std::filesystem::path path = folder / "own.csv";
    SectionCatalogue catalogue;
};

std::string inUtf16(std::string_view ascii)
{
    std::string bytes = "\xFF\xFE";
    for (const char c : ascii)
        bytes += std::string{c, '\0'};
    return bytes;
}

TEST_F(UserTables, AreReadHoweverTheyWereSaved)
{
    const std::string tables[] = {
        "name,shape,depth,width,web,flange\nPG1,i,1200,300,12.5,20\n",
        "\xEF\xBB\xBFName;Type;h;b;tw;tf\r\nPG1;I;1200;300;12,5;20\r\n;;;;;\r\n",
        "Plate girders, level 2\n\nDesignation\tType\td\tbf\ttw\ttf\tIx\n\nPG1\tW\t1,200\t300\t12.5\t20\t9e9",
        "sep=;\r\"name\";\"shape\";d;b;tw;tf\r\"PG1\";\"i\";\"1.200\";\"300\";\"12,5\";\"20\"\r",
        "# ours\n shape , flange , web , width , depth , name , unit \n i , 2 , 1.25 , 30 , 120 , PG1 , cm \n",
        "name,shape,Depth (m),Width [cm],WebThickness_mm,flange\nPG1,i,1.2,30,\"12,5\",20 mm,\n",
        "name;shape;depth;width;web;flange\n;;m;mm;mm;mm\nGirders\nPG1;i;1,2;300;12,5;20\n",
        "Section,Type,Sizes\nname,shape,d,b,tw,tf\nPG1,i,1200,300,12.5,20\n",
        "name,shape,\"depth\n(mm)\",b,tw,tf\nPG1\x01,i,1200,300,12.5,20\nTotal,,1200,300,12.5,20\n",
        inUtf16("name\tshape\tdepth\twidth\tweb\tflange\r\nPG1\ti\t1 200\t300\t12.5\t20\r\n")};
    for (const std::string& table : tables) {
        SCOPED_TRACE(table);
        SectionCatalogue fresh;
        test::writeFile(path, table);
        fresh.addTable(path);
        EXPECT_NEAR(areaOf(fresh.find("pg 1").value().profile), 2 * 300 * 20 + 1160 * 12.5, 1e-6);
    }
}

TEST_F(UserTables, HoldEveryShape)
{
    load("name,shape,unit,depth,diameter,width,thickness,flange,lip,top_width,top_flange,slope (%),mass (lb/ft)\n"
         "A,angle,in,4,,3 1/2,1/2,,,,,,11.9\n"
         "B,flat,mm,,,200,10\n"
         "C,C,mm,200,,60,2,,20\n"
         "G,i,mm,500,,300,10,30,,200,20\n"
         "P,HSS,mm,,100,,5\n"
         "S,i,mm,200,,100,10,12,,,,10\n"
         "R\xD8,round,mm,,30\n");
    EXPECT_NEAR(areaOf(profile("A")), 3.5 * 25.4 * 25.4, 1e-6);
    EXPECT_NEAR(catalogue.find("A")->massPerMetre, 17.709, 1e-3);
    EXPECT_EQ(boundsOf(profile("B")).size(), (Vec2{10, 200}));
    EXPECT_NEAR(areaOf(profile("C")), 2 * (200 + 2 * 56 + 40), 1e-6);
    EXPECT_NEAR(areaOf(profile("G")), 9000 + 4000 + 4500, 1e-6);
    EXPECT_NEAR(areaOf(profile("P")), pi * 95 * 5, 1e-6);
    // The table gives the mean thickness, so the slope leaves the area as it is.
    EXPECT_NEAR(areaOf(profile("S")), 2400 + 1760, 1e-6);
    EXPECT_NEAR(std::get<ISection>(profile("S").sections[0].section).flange, 12 - 2.25, 1e-9);
    EXPECT_NEAR(areaOf(profile("RØ")), pi * 225, 1e-6);
}

TEST_F(UserTables, NeedNoDimensionsToNameOtherSections)
{
    load("name,shape\nLintel,as W12X22\nTie,as PL10*200\n");
    EXPECT_EQ(areaOf(profile("Lintel")), areaOf(profile("W12X22")));
    EXPECT_EQ(boundsOf(profile("Tie")).size(), (Vec2{10, 200}));

    saveAliasToSectionTable(path, "Post", "HE200A");
    saveToSectionTable(path, "Rod", Round{5});
    EXPECT_EQ(test::readFile(path),
              "name,shape,depth\nLintel,as W12X22\nTie,as PL10*200\nPost,as HE200A\nRod,round,10\n");
    catalogue.addTable(path);
    EXPECT_EQ(areaOf(profile("Post")), areaOf(profile("HE200A")));
}

TEST_F(UserTables, ComeFirstUnderAnySpelling)
{
    load("name,shape,depth,width\nHEA200,bar,1,1\nW12X23,bar,2,1\nPG1A,bar,3,1\nGirder "
         "North,bar,4,1\nTra\u0308ger,bar,5,1\n");
    EXPECT_EQ(areaOf(profile("Träger")), 5);
    EXPECT_EQ(areaOf(profile("HE 200 A")), 1);
    EXPECT_EQ(areaOf(profile("12 WF 23.0")), 2);
    EXPECT_EQ(catalogue.find("PG1A")->table, toUtf8(path));
    EXPECT_FALSE(catalogue.find("PGA1"));
    EXPECT_EQ(catalogue.nearest("Girder Nort"), std::vector<std::string>{"Girder North"});
    EXPECT_EQ(std::ranges::count(catalogue.names(), "PG1A"), 1);
}

TEST_F(UserTables, NameTheLineAndTheValueOfAMistake)
{
    const std::string header = "name,shape,depth,width,web,flange\n\n";
    const std::pair<std::string, const char*> mistakes[] = {
        {header + "A,i,3O0,100,5,8", ":3: \"3O0\" under \"depth\" is not a number"},
        {header + "A,i,\"1,200\",100,5,8",
         ":3: the comma in \"1,200\" may mark decimals or thousands. Write 1.2 or 1200"},
        {header + "A,i,300,100,5,5,8", ":3: the row has 7 values and the header 6"},
        {header + "A,i,300,100,5", ":3: A needs a value in the column \"flange\""},
        {header + "A,i,300,100,500,8", ":3: A cannot exist: its web (500 mm) fills its width (100 mm)"},
        {header + "A,,300", ":3: A needs a value in the column \"shape\""},
        {header + "A,hexagon,300", ":3: \"hexagon\" is no shape"},
        {header + "A,i,12,4,1/4,3/8", ":3: \"1/4\" looks like inches"},
        {header + "A,round,3 yd", ":3: \"3 yd\" under \"depth\" has the unknown unit \"yd\""},
        {header + ",round,30", ":3: the row has no name"},
        {header + "\"A,round,30\nB,round,40", ":3: a quotation mark is never closed"},
        {header + "A,round,30\na,round,40", ":4: a is also in line 3"},
        {"name,shape,d,h\nA,round,30,40", ":2: \"h\" gives the depth a second time"},
        {"name,shape,unit,d (mm)\nA,round,in,4", ":2: the row is in \"in\", but its column"},
        {"name,shape\nA,round", ":2: A needs a value in the column \"depth\""},
        {"name,depth\nA,30", ":1: the header has no column \"shape\""},
        {"# Gusset sections, format 2\n" + header, ":1: the table is in a newer format"},
        {"ISO-10303-21;", "own.csv: this is not a table of sections"}};
    for (const auto& [table, message] : mistakes)
        EXPECT_NE(errorOf(table).find(message), std::string::npos) << errorOf(table);
    EXPECT_FALSE(catalogue.find("A"));
    EXPECT_THROW(catalogue.addTable(folder / "missing.csv"), FileError);
}

TEST_F(UserTables, TellPoundsFromKilogramsByTheArea)
{
    // 47 in² of steel weigh 3.4 × 47 = 160 lb/ft, which is 238 kg/m.
    load("name,shape,unit,depth,width,web,flange,weight\n"
         "A,i,in,48,12,0.5,1,160\nB,i,in,48,12,0.5,1,238\nC,i,mm,1200,300,12,25,160\n");
    EXPECT_NEAR(catalogue.find("A")->massPerMetre, 160 * 0.45359237 / 0.3048, 1e-3);
    EXPECT_EQ(catalogue.find("B")->massPerMetre, 238);
    EXPECT_EQ(catalogue.find("C")->massPerMetre, 160);
}

TEST_F(UserTables, KeepTheirUnitLettersAndCodePageWhenARowIsSaved)
{
    test::writeFile(path, "Dimensions in inches\nname,shape,D,B,t,T\n\xC1,i,48,12,0.5,1\n");
    saveToSectionTable(path, "G", ISection{200, 100, 10, 12, 2}, "windows-1251");
    catalogue.addTable(path);
    EXPECT_NEAR(areaOf(profile("Б")), 47 * 25.4 * 25.4, 1e-6);
    EXPECT_NEAR(areaOf(profile("G")), 2400 + 1760 + (4 - pi) * 2 * 2, 1e-6);
}

TEST_F(UserTables, GiveBackWhatWasSaved)
{
    const std::pair<std::string, Section> sections[] = {
        {"I, \"heavy\"", ISection{200, 100, 10, 12, 8, 3, 0.1}},
        {"#2", AsymmetricISection{200, 10, {60, 8, 5, 1, 0.05}, {100, 12, 6, 2, 0.1}}},
        {"=1+1", Channel{200, 100, 10, 12, 8, 3, 0.08}},
        {"Tø", Tee{200, 100, 10, 12, 8, 3, 0.02, 2, 0.02}},
        {"E", Angle{80, 100, 10, 8, 3}},
        {"F", Zed{200, 55, 10, 12, 8, 3}},
        {"G", LippedChannel{200, 100, 4, 30, 6}},
        {"H", Bar{10, 100, 2}},
        {"J", Tube{200, 100, 10, 20, 10}},
        {"K", Round{7}},
        {"L", Pipe{50, 3.125}}};
    for (const auto& [name, section] : sections)
        saveToSectionTable(path, name, section);
    catalogue.addTable(path);
    for (const auto& [name, section] : sections) {
        const Section read = profile(name).sections.at(0).section;
        EXPECT_EQ(read.index(), section.index()) << name;
        const Loop outline = outlineOf(section).outer;
        ASSERT_EQ(outlineOf(read).outer.size(), outline.size()) << name;
        for (std::size_t i = 0; i < outline.size(); ++i)
            EXPECT_LT(norm(outlineOf(read).outer[i].point - outline[i].point), 1e-6) << name;
        EXPECT_NEAR(areaOf(profile(name)), areaOf(profileOf(section)), 1e-5) << name;
    }
    EXPECT_NE(test::readFile(path).find("\n'=1+1,"), std::string::npos);
}

TEST_F(UserTables, KeepTheirOtherRowsWhenOneIsSaved)
{
    test::writeFile(path, "Ours\r\nName;Type;d (cm);Note\r\nA;round;2,5;keep\r\nB;round;4;\"two\nlines\"\r\n");
    saveToSectionTable(path, "a", Pipe{30, 3.125});
    saveToSectionTable(path, "C", Round{5});
    const std::string saved = "Ours\r\nName;Type;d (cm);Note;web\r\na;pipe;60 mm;keep;3,1250\r\n"
                              "B;round;4;\"two\nlines\"\r\nC;round;10 mm;;\r\n";
    EXPECT_EQ(test::readFile(path), saved);
    catalogue.addTable(path);
    EXPECT_NEAR(areaOf(profile("A")), pi * 56.875 * 3.125, 1e-6);
    EXPECT_NEAR(areaOf(profile("B")), pi * 400, 1e-6);

    EXPECT_THROW(saveToSectionTable(path, "D", Pipe{5, 9}), FileError);
    EXPECT_THROW(saveToSectionTable(path, "D", outlineOf(Round{5})), FileError);
    EXPECT_EQ(test::readFile(path), saved);
    test::writeFile(path, "a letter");
    EXPECT_THROW(saveToSectionTable(path, "D", Round{5}), FileError);
    EXPECT_EQ(test::readFile(path), "a letter");
}

} // namespace
} // namespace gusset

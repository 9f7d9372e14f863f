#include "core/model/unit_sizes.h"
#include "core/sections/catalogue.h"

#include "core/geometry/plane/outline.h"

#include <gtest/gtest.h>

namespace gusset {
namespace {

constexpr double steelKgPerMetreAndMm2 = 0.00785;

const SectionCatalogue catalogue;

CatalogueSection found(std::string_view name, bool preferInches = false)
{
    const auto section = catalogue.find(name, preferInches);
    EXPECT_TRUE(section) << name;
    return section.value_or(CatalogueSection{profileOf(Round{1})});
}

void expectSize(std::string_view name, Vec2 size, bool preferInches = false)
{
    const Box2 box = boundsOf(found(name, preferInches).profile);
    EXPECT_LT(norm(box.size() - size), 0.01) << name << " is " << box.size().x << " by " << box.size().y;
    EXPECT_LT(norm(box.centre()), 1e-9) << name;
}

bool isSteelAt(std::string_view name, Vec2 point)
{
    return std::ranges::any_of(regionsOf(found(name).profile), [&](const Region& r) { return contains(r, point); });
}

TEST(BuiltInTables, EveryOutlineWeighsWhatItsTableSays)
{
    std::size_t weighed = 0;
    for (const std::string& name : catalogue.names()) {
        const CatalogueSection row = found(name);
        ASSERT_EQ(row.profile.name, name);
        EXPECT_EQ(faultOf(row.profile.sections.at(0).section), std::nullopt) << name;
        EXPECT_EQ(row.assumption.empty(), name != "Pipe20STD" && name != "Pipe20XS") << name;
        if (row.massPerMetre == 0)
            continue;
        // AISC's weights are nominal, and its dimensions have three digits.
        const double tolerance = row.table.starts_with("AISC") ? 0.03 : 0.015;
        EXPECT_NEAR(areaOf(row.profile) * steelKgPerMetreAndMm2 / row.massPerMetre, 1, tolerance) << name;
        ++weighed;
    }
    EXPECT_GT(weighed, 4000U);
}

TEST(Sizes, GirdersAreReadInEitherOrder)
{
    for (const char* name : {"WI300-15-20*300", "HI300-15-20x300", "BH300x300x15x20", "H-300×300×15×20"}) {
        expectSize(name, {300, 300});
        EXPECT_NEAR(areaOf(found(name).profile), 2 * 300 * 20 + 260 * 15, 1e-6) << name;
    }
    expectSize("HN300*150*6.5*9", {150, 300});
    // JIS G 3192 tables 46.78 cm² with its radius of 13.
    EXPECT_NEAR(areaOf(found("H300X150X6.5X9X13").profile), 4678, 1);
    EXPECT_NE(found("H300X150X6.5X9").assumption, "");
    EXPECT_NEAR(areaOf(found("WI500-10-20*300-15*200").profile), 20 * 300 + 15 * 200 + 465 * 10, 1e-6);
}

TEST(Sizes, OfTeklaAndOfEastAsia)
{
    const std::pair<const char*, Vec2> sizes[] = {{"STRIP10*180", {10, 180}},
                                                  {"FLT12x100", {12, 100}},
                                                  {"BL10-200", {10, 200}},
                                                  {"K80/4", {80, 80}},
                                                  {"K70/70/4", {70, 70}},
                                                  {"KK120/60/5", {60, 120}},
                                                  {"RHS203*7", {203, 203}},
                                                  {"□-250x150x9", {150, 250}},
                                                  {"BOX400*300*12*16", {300, 400}},
                                                  {"P-165.2x5", {165.2, 165.2}},
                                                  {"Φ114x4", {114, 114}},
                                                  {"R20", {20, 20}},
                                                  {"[-200x80x7.5x11", {80, 200}},
                                                  {"C-100x50x20x2.3", {50, 100}},
                                                  {"U160*60*4", {60, 160}},
                                                  {"CT-150x150x6.5x9", {150, 150}},
                                                  {"∠75x6", {75, 75}}};
    for (const auto& [name, size] : sizes)
        expectSize(name, size);
    EXPECT_NEAR(areaOf(found("BOX400*300*12*16").profile), 400 * 300 - 368 * 276, 1e-6);
    EXPECT_TRUE(std::holds_alternative<LippedChannel>(found("C-100x50x20x2.3").profile.sections.at(0).section));
    EXPECT_TRUE(std::holds_alternative<Channel>(found("C200x80x7.5x11").profile.sections.at(0).section));
}

TEST(Sizes, OfColdFormedStuds)
{
    expectSize("600S162-54", {1.625 * inch, 6 * inch});
    expectSize("362S125-33", {1.25 * inch, 3.625 * inch});
    // The centre line, less what four bends cut off, times SSMA's design thickness.
    const double t = 0.0566;
    const double line = (6 - t) + 2 * (1.625 - t) + 2 * (0.5 - t / 2) - 4 * (2 - pi / 2) * (0.0849 + t / 2);
    EXPECT_NEAR(areaOf(found("600S162-54").profile) / (inch * inch), line * t, 1e-4);
    EXPECT_FALSE(catalogue.find("600S162-55"));
}

TEST(Sizes, AJoistIsNoTube)
{
    for (const char* name : {"24K6", "30K9", "16KCS2", "32LH06", "52DLH10", "48G8N10K"})
        EXPECT_FALSE(catalogue.find(name)) << name;
}

// Areas in cm² from DIN 1025-1 and DIN 1026-1.
TEST(BuiltInTables, SlopedFlangesGiveTheStandardsAreas)
{
    const std::pair<const char*, double> areas[] = {{"IPN80", 7.57},  {"IPN200", 33.4}, {"IPN600", 254},
                                                    {"UPN100", 13.5}, {"UPN300", 58.8}, {"UPN400", 91.5}};
    for (const auto& [name, area] : areas)
        EXPECT_NEAR(areaOf(found(name).profile) / 100, area, area * 0.004) << name;
    // AISC tables the centroid 0.606 inches from the back.
    EXPECT_NEAR(centroidOf(found("C10X20").profile).x + 2.74 * inch / 2, 0.606 * inch, 0.1);
}

TEST(BuiltInTables, HoldTheHandbooksDimensions)
{
    expectSize("W12X22", Vec2{4.03, 12.3} * inch);
    expectSize("W36X300", Vec2{16.7, 36.7} * inch);
    expectSize("14WF87", Vec2{14.5, 14} * inch);
    expectSize("WT6X11", Vec2{4.03, 6.16} * inch);
    expectSize("HSS6X4X1/4", Vec2{4, 6} * inch);
    expectSize("Pipe6STD", Vec2{6.625, 6.625} * inch);
    expectSize("HE200A", {200, 190});
    expectSize("UB457x191x67", {189.9, 453.4});
    expectSize("310UB40.4", {165, 304});
    expectSize("200x100x4 RHS", {100, 200});
    const auto beam = std::get<ISection>(found("W12X22").profile.sections[0].section);
    EXPECT_NEAR(beam.rootRadius, (0.725 - 0.425) * inch, 1e-9);
    EXPECT_EQ(std::get<Tube>(found("HSS6X4X1/4").profile.sections[0].section).wall, inch / 4);
    EXPECT_EQ(std::get<Angle>(found("75x75x5 EA").profile.sections[0].section).thickness, 4.6);
}

TEST(BuiltInTables, AreDrawnAsInAHandbook)
{
    struct Probe {
        const char* name;
        Vec2 steel;
        Vec2 air;
    };
    const Probe probes[] = {
        {"W12X22", {40.945, -150.812}, {40.945, 0}},          {"C10X15.3", {-29.972, 0}, {29.972, 0}},
        {"C10X15.3", {13.208, 123.309}, {13.208, 110}},       {"L4X3-1/2X5/16", {-40.481, 30.48}, {40.481, 30.48}},
        {"L4X3-1/2X5/16", {26.67, -46.831}, {26.67, 46.831}}, {"WT6X11", {-40.945, 72.834}, {-40.945, -72.835}}};
    for (const auto& [name, steel, air] : probes) {
        EXPECT_TRUE(isSteelAt(name, steel)) << name;
        EXPECT_FALSE(isSteelAt(name, air)) << name;
    }
}

TEST(Names, AreFoundHoweverTheyAreSpelt)
{
    const std::vector<std::vector<std::string>> spellings = {
        {"W12X22", "w12x22", " W 12 X 22 ", "W12*22", "W12×22", "W12.0X22.00", "W-12x22", "12WF22", "12\" WF 22#",
         "WF12X22", "W-Wide Flange:W12X22", "W Shapes : W12X22 : 41570"},
        {"W310X32.7", "W310x32,7", "M_W-Wide Flange:W310X32.7"},
        {"L4X3-1/2X5/16", "L4x3 1/2x5/16", "L4X3.5X.3125", "L4X3.5X0.313", "L 4\" x 3½\" x 5/16\"", "L4X31/2X5/16",
         "L40355"},
        {"HSS6X6X5/16", "HSS6X6X.3125", "TS6X6X5/16", "HSST6X6X0.313", "TUB60605"},
        {"HSS3.000X0.125", "HSS3X.125", "HSS3X1/8", "HSSP3X0.125"},
        {"Pipe2-1/2STD", "PIPE2-1/2STD", "Pipe 2.5 Std.", "2 1/2\" STD PIPE", "PIPS25"},
        {"Pipe2-1/2SCH40", "PIPE2-1/2SCH40", "pipe 2 1/2 sch. 40"},
        {"Pipe3XS", "PX3", "PIPE 3 X-STRONG", "PIPX30"},
        {"Pipe3XXS", "PXX3"},
        {"HE200A", "HEA 200", "HE 200 A", "hea-200", "IPBl 200"},
        {"HE200AA", "HEAA200"},
        {"IPEA300", "IPE 300 A"},
        {"UPN200", "UNP 200", "U200"},
        {"IPN200", "INP200"},
        {"UB305x165x40", "305x165x40UB", "305x165UB40", "UB305*165*40", "UKB 305x165x40", "305 x 165 x 40 UB"},
        {"UKT191x229x37", "TUB191x229x37"},
        {"310UB40.4", "310 UB 40.4", "UB310*40.4"},
        {"L80x80x6", "L80x6", "L 80/6", "L80*80*6.0", "RSA80x80x6", "80x80x6 EA", "L80mmx80mmx6mm"},
        {"SHS100x100x5", "SHS100x5", "RHS 100/100/5", "100x100x5.0 SHS"},
        {"CHS168.3x5", "CHS 168,3 x 5,0", "168.3x5CHS"}};
    for (const auto& names : spellings) {
        for (const std::string& name : names) {
            EXPECT_EQ(found(name).profile.name, names.front()) << name;
            EXPECT_EQ(found(name).assumption, "") << name;
        }
    }
}

TEST(Names, ThatLeaveSomethingOpenSaySo)
{
    const std::pair<const char*, const char*> guesses[] = {{"310UB40", "310UB40.4"},
                                                           {"C10X15", "C10X15.3"},
                                                           {"UB305x165x40.3", "UB305x165x40"},
                                                           {"P3", "Pipe3STD"},
                                                           {"PIPE3", "Pipe3STD"},
                                                           {"L8X8X8", "L8X8X1/2"},
                                                           {"HSS12X12X4", "HSS12X12X1/4"},
                                                           {"PFC200x90", "PFC200x90x30"},
                                                           {"Castellated Beam:W12X22", "W12X22"}};
    for (const auto& [name, meant] : guesses) {
        EXPECT_EQ(found(name).profile.name, meant);
        EXPECT_NE(found(name).assumption, "") << name;
    }
    expectSize("Pipe20STD", Vec2{20, 20} * inch, true);
    expectSize("Pipe20STD", Vec2{1.05, 1.05} * inch, false);
}

TEST(Names, ThatMissAreUnknown)
{
    for (const char* name :
         {"W12X23",       "W12X22.4", "W12",         "W12X22X3", "W12X22A", "W12X22+PL", "IPE301", "HE200",
          "UB305x165x41", "Pipe7STD", "Pipe10SCH80", "S355",     "PL10",    "L4X4X19",   "PL0X8",  "HSS4X4X2.5",
          "2W12X22",      "2L",       "2",           "12X22",    "",        " ",         "X",      ":",
          "1/0",          "\xFF\xFE"})
        EXPECT_FALSE(catalogue.find(name)) << name;
    EXPECT_FALSE(catalogue.find("PL1X" + std::string(400, '9')));
    EXPECT_EQ(catalogue.nearest("W12X23", 2), (std::vector<std::string>{"W12X22", "W12X26"}));
    EXPECT_EQ(catalogue.nearest("IPE 305", 1), std::vector<std::string>{"IPE300"});
    EXPECT_EQ(catalogue.nearest("HE200").at(0), "HE200A");
    EXPECT_EQ(catalogue.nearest("Girder"), std::vector<std::string>());
}

TEST(Sizes, AreReadFromTheName)
{
    const std::pair<const char*, Vec2> sizes[] = {{"L10X6X1/2", {152.4, 254}},
                                                  {"L77x55x7", {55, 77}},
                                                  {"PL1/2X8", {12.7, 203.2}},
                                                  {"PL10*200", {10, 200}},
                                                  {"FL 200x10", {10, 200}},
                                                  {"FLT10*100", {10, 100}},
                                                  {"FB1X4", {25.4, 101.6}},
                                                  {"BAR1X1/4", {6.35, 25.4}},
                                                  {"PL 1 1/2 x 8", {38.1, 203.2}},
                                                  {"RB1", {25.4, 25.4}},
                                                  {"RD12", {12, 12}},
                                                  {"Ø20", {20, 20}},
                                                  {"ROD3/4", {19.05, 19.05}},
                                                  {"SQ25", {25, 25}},
                                                  {"RHS123x45x6", {45, 123}},
                                                  {"SHS77x3", {77, 77}},
                                                  {"CHS100x5", {100, 100}},
                                                  {"TS7X7X.2", {177.8, 177.8}},
                                                  {"HSS152X152X6.4", {152, 152}},
                                                  {"TUBE3X2X11/64", {50.8, 76.2}}};
    for (const auto& [name, size] : sizes) {
        for (const bool preferInches : {false, true}) {
            expectSize(name, size, preferInches);
            EXPECT_EQ(found(name, preferInches).assumption, "") << name;
        }
        EXPECT_EQ(found(name).profile.name, name);
        EXPECT_EQ(found(name).table, "");
    }
    EXPECT_NEAR(areaOf(found("L10X6X1/2").profile), 7.75 * inch * inch, 1e-6);
    EXPECT_NEAR(areaOf(found("CHS100x5").profile), pi * 95 * 5, 1e-6);
    expectSize("D20", {20, 20});
}

TEST(Sizes, InEitherUnitFollowTheFileAndSaySo)
{
    expectSize("PL10X12", {10, 12}, false);
    expectSize("PL10X12", Vec2{10, 12} * inch, true);
    EXPECT_EQ(found("PL10X12", true).assumption, "its size is taken to be in inches");
    expectSize("PL10X12mm", {10, 12}, true);
    EXPECT_EQ(found("L75X75/8").assumption, "its size is taken to be in inches");
}

TEST(Angles, StandOnTheLegNamedFirst)
{
    expectSize("L6X4X1/2", Vec2{4, 6} * inch);
    expectSize("L4X6X1/2", Vec2{6, 4} * inch);
    EXPECT_EQ(found("L4X6X1/2").massPerMetre, found("L6X4X1/2").massPerMetre);
    expectSize("RHS100x200x8", {200, 100});
    EXPECT_TRUE(isSteelAt("L6X4X1/2", {-48, -74}));
    EXPECT_FALSE(isSteelAt("L6X4X1/2", {48, 74}));
}

TEST(Pairs, StandBackToBack)
{
    expectSize("2L4X4X1/4", Vec2{8, 4} * inch);
    expectSize("2L4X3X1/4X3/8LLBB", Vec2{6.375, 4} * inch);
    expectSize("2L4X3X1/4X3/4SLBB", Vec2{8.75, 3} * inch);
    expectSize("2L102X76X6.4X9LLBB", Vec2{6.375, 4} * inch);
    expectSize("2 L 80x80x8x10", {170, 80});
    expectSize("L40304 SD", Vec2{8, 3} * inch);
    expectSize("LL4X4X4X3", Vec2{8.375, 4} * inch);
    expectSize("2C10X20", Vec2{5.48, 10} * inch);
    expectSize("2C10X20X0.5", Vec2{5.98, 10} * inch);
    expectSize("2xUPN200", {150, 200});
    EXPECT_NE(found("2L4X4X1/4").assumption, "");
    EXPECT_NE(found("2L4X3X1/4X3/8").assumption, "");
    EXPECT_EQ(found("2L4X3X1/4X3/8LLBB").assumption, "");
    EXPECT_EQ(found("2C10X20").massPerMetre, 2 * found("C10X20").massPerMetre);
    for (const double side : {-1, 1}) {
        EXPECT_TRUE(isSteelAt("2L4X4X1/4X3/8", {side * 7, -48}));
        EXPECT_TRUE(isSteelAt("2L4X4X1/4X3/8", {side * 100, 48}));
        EXPECT_FALSE(isSteelAt("2L4X4X1/4X3/8", {side * 4, 0}));
        EXPECT_TRUE(isSteelAt("2C10X20", {side * 5, 0}));
        EXPECT_FALSE(isSteelAt("2C10X20", {side * 65, 0}));
    }
}

} // namespace
} // namespace gusset

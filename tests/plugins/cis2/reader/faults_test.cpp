#include "tests/plugins/cis2/reader/draft.h"

#include <gtest/gtest.h>

#include <functional>

namespace gusset::test {
namespace {

/// The fault costs its part alone, and the report has that part's instance and line, and the cause.
void expectOnePartLost(const std::string& cause, const std::function<Draft::Located(Draft&)>& addBadPart)
{
    SCOPED_TRACE(cause);
    Draft file;
    file.locate("good", file.member(file.iSection(), 1000));
    const std::uint64_t bad = std::stoull(addBadPart(file).self.substr(1));
    const Read read = file.readFaulty();
    ASSERT_EQ(read.model().parts.size(), 1U);
    EXPECT_EQ(read.model().parts[0].name, "good");
    EXPECT_EQ(read.model().lostParts.size(), 1U);
    const auto entries = read.entries("part.unreadable");
    ASSERT_EQ(entries.size(), 1U);
    EXPECT_EQ(entries[0]->location(), "draft.stp:" + toText(bad + 1) + ": #" + toText(bad) + " bad");
    EXPECT_NE(entries[0]->message().find(cause), std::string::npos) << entries[0]->message();
}

TEST(Cis2Faults, ACutThatIsNotMadeLeavesItsPartIncomplete)
{
    Draft file;
    const Ref definition = file.member(file.iSection(), 1000);
    const Ref hole = file.hole("FEATURE_VOLUME_HOLE_CIRCULAR(" + file.length(11) + ")", 10);
    file.locate("good", definition);
    const Draft::Located damaged = file.locate("damaged", definition);
    file.add("LOCATED_FEATURE_FOR_LOCATED_PART(0 0,'',$,%,%,%)", damaged.system, hole, damaged.self);
    const Draft::Located whole = file.assembly("A");
    file.locate("assembled", definition, {}, whole);
    file.add("LOCATED_FEATURE_FOR_LOCATED_ASSEMBLY(0,'',$,%,%,%)", whole.system, hole, whole.self);
    const Read read = file.readFaulty();
    EXPECT_FALSE(read.part("good").isIncomplete);
    EXPECT_TRUE(read.part("damaged").isIncomplete);
    EXPECT_TRUE(read.part("assembled").isIncomplete);
}

TEST(Cis2Faults, CostTheirPartAlone)
{
    const auto at = [](Draft& file, const Ref& placement) {
        return file.locate("bad", file.member(file.iSection(), 1000), placement);
    };
    expectOnePartLost("#9999", [](Draft& file) { return file.locate("bad", file.member("#9999", 1000)); });
    expectOnePartLost("#9999", [&](Draft& file) { return at(file, "#9999"); });
    expectOnePartLost("-5 mm", [](Draft& file) { return file.locate("bad", file.member(file.iSection(), -5)); });
    expectOnePartLost("impossible", [](Draft& file) { return file.locate("bad", file.member(file.bar(0, 10), 100)); });
    expectOnePartLost("impossible", [](Draft& file) {
        return file.locate("bad", file.member(file.add("SECTION_PROFILE_CIRCLE_HOLLOW(0,'',$,$,5,.F.,%,%)",
                                                       file.length(20), file.length(25)),
                                              100));
    });
    expectOnePartLost("no direction", [&](Draft& file) { return at(file, file.axes({}, {0, 0, 0})); });
    expectOnePartLost("parallel", [&](Draft& file) { return at(file, file.axes({}, {1, 0, 0}, {2, 0, 0})); });
    expectOnePartLost("outline", [](Draft& file) {
        return file.locate("bad", file.plate({file.polyline({{}, {0, 100, 100}, {0, 100, 0}, {0, 0, 60}})}, 10));
    });
    expectOnePartLost("crosses its outline", [](Draft& file) {
        const Ref eye = file.add("CIRCLE('',%,30.)", file.axes({0, 90, 50}, {1, 0, 0}, {0, 1, 0}));
        return file.locate("bad", file.plate({file.polyline({{}, {0, 100, 0}, {0, 100, 100}, {0, 0, 100}}), eye}, 10));
    });
    expectOnePartLost("not flat", [](Draft& file) {
        return file.locate("bad", file.plate({file.polyline({{}, {0, 100, 0}, {30, 100, 100}, {0, 0, 100}})}, 10));
    });
    expectOnePartLost("FURLONG", [](Draft& file) {
        const Ref unit = file.add("(CONTEXT_DEPENDENT_UNIT('FURLONG')LENGTH_UNIT()NAMED_UNIT($))");
        return file.locate(
            "bad", file.add("PART_PRISMATIC_SIMPLE(0,'',$,$,.ROLLED.,$,%,%,$,$)", file.iSection(),
                            file.add("POSITIVE_LENGTH_MEASURE_WITH_UNIT(POSITIVE_LENGTH_MEASURE(1.),%)", unit)));
    });
    expectOnePartLost("refers to itself", [](Draft& file) {
        const Ref part = file.member(file.iSection(), 1000);
        const Ref holder = file.assembly("A").self;
        const Ref placement = file.axes({});
        const Ref loop = file.system(placement, "#" + toText(std::stoi(placement.substr(1)) + 1));
        return Draft::Located{file.add("LOCATED_PART(0,'bad',$,%,%,%)", loop, part, holder)};
    });
}

TEST(Cis2Faults, AnUnknownSectionLeavesAnAxis)
{
    Draft file;
    file.locate("B", file.member(file.add("SECTION_PROFILE(0,'W12X23',$,$,5,.F.)"), 1000));
    const Read read = file.readFaulty();
    EXPECT_FALSE(read.part("B").body);
    EXPECT_EQ(read.part("B").axis, lineShape({}, {1000, 0, 0}));
    const std::string message = read.entries("section.unknown").at(0)->message();
    EXPECT_NE(message.find("\"W12X23\""), std::string::npos);
    EXPECT_NE(message.find("W12X22"), std::string::npos);
}

TEST(Cis2Faults, ABadCutLeavesItsPartUnproven)
{
    Draft file;
    const auto beam = file.locate("B", file.member(file.iSection(), 1000));
    file.cut(beam,
             file.add("FEATURE_VOLUME_PRISMATIC_NOTCH(0,'',$,.TOP_EDGE.,.START_FACE.,.T.,#9999,%,$)", file.length(30)));
    const Read read = file.readFaulty();
    EXPECT_TRUE(read.part("B").isIncomplete);
    EXPECT_TRUE(read.reports("feature.unreadable"));
    EXPECT_EQ(
        compareModels(read.model(), read.model(), pipeline().kernel()).count(Finding::Kind::Part, Verdict::Unproven),
        1U);
}

TEST(Cis2Faults, APartOutlivesItsAssembly)
{
    Draft file;
    file.add("LOCATED_PART_MARKED(0,'B',$,%,%,#9999,$,$,$,$,.F.)", file.system(file.axes({0, 0, 7})),
             file.member(file.iSection(), 1000));
    const Read read = file.readFaulty();
    EXPECT_EQ(read.part("B").placement.origin.z, 7);
    EXPECT_EQ(read.part("B").className, "Member");
    EXPECT_TRUE(read.reports("assembly.unreadable"));
}

TEST(Cis2Faults, WhatNothingReadsIsCountedByType)
{
    Draft file;
    file.locate("B", file.member(file.iSection(), 1000));
    file.add("APPROVAL_STATUS('issued')");
    file.add("APPROVAL_STATUS('held')");
    const Read read = file.read();
    ASSERT_EQ(read.entries("instance.unread").size(), 1U);
    EXPECT_EQ(read.entries("instance.unread")[0]->arguments,
              (std::vector<std::string>{"approval_status", "2", "approvals and certificates"}));
}

} // namespace
} // namespace gusset::test

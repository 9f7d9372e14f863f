#include "core/compare/steel_checks.h"
#include "core/model/edit.h"
#include "core/report/report.h"
#include "tests/core/compare/steelwork.h"

#include <gtest/gtest.h>

#include <functional>

namespace gusset::test {
namespace {

using Kind = Finding::Kind;
using Words = std::vector<std::string>;

const Shape beam = bar(ipe300, 3000);
const Shape plate = block({}, {200, 150, 10});

Part at(const std::string& name, const Shape& body, Vec3 origin)
{
    return partOf(name, body, {}, {origin});
}

Model withoutGuids(Model model)
{
    forEachItem(model, [](Item& item) { item.guid.clear(); });
    return model;
}

Comparison compared(const Model& left, const Model& right)
{
    return compareModels(left, right, kernel());
}

Comparison proved(const Model& source, const Model& intended, const Model& written)
{
    return proveTranslation({source, source, intended, intended, written}, kernel());
}

Words verdictsOf(const Comparison& comparison)
{
    Words verdicts;
    for (const Finding& finding : comparison.findings)
        verdicts.push_back(finding.name + " " + verdictName(finding.verdict));
    return verdicts;
}

TEST(Pairing, GoesByGeometryWhereNamesAndFramesDiffer)
{
    const Model left = modelOf({at("a", beam, {0, 0, 0}), at("b", beam, {0, 20, 0}), at("c", plate, {0, 0, 500})});
    const Model right = modelOf({at("x", block({0, 0, 500}, {200, 150, 510}), {}), at("y", beam, {0, 20, 0}),
                                 partOf("z", beam, {}, {{3000, 0, 0}, {-1, 0, 0}, {0, -1, 0}})});
    const Comparison comparison = compared(left, right);
    EXPECT_EQ(comparison.headline(), "3 of 3 parts match");
    for (const Finding& finding : comparison.findings)
        EXPECT_EQ(finding.right, 2 - finding.left);
}

TEST(Proof, FailsWhereNothingIsLeft)
{
    Model concrete = modelOf({at("slab", plate, {})});
    concrete.parts[0].substance.nature = Nature::Other;
    const Comparison proof = proveTranslation({concrete, concrete, concrete, {}, {}}, kernel());
    EXPECT_EQ(verdictsOf(proof), Words{"slab not-steel"});
    EXPECT_FALSE(proof.holds());
}

TEST(Proof, TakesNoPartAsAskedThatWentBeforeTheFilters)
{
    const Model source = modelOf({at("a", beam, {}), at("b", plate, {0, 0, 500})});
    const Model fewer = modelOf({source.parts[0]});
    EXPECT_EQ(verdictsOf(proveTranslation({source, fewer, fewer, fewer, fewer}, kernel())),
              (Words{"a equal", "b missing"}));
    EXPECT_EQ(verdictsOf(proveTranslation({source, source, source, fewer, fewer}, kernel())),
              (Words{"a equal", "b not-held"}));
}

TEST(Pairing, TellsWhatChangedBetweenTwoRevisions)
{
    const Model before = withoutGuids(modelOf({at("same", beam, {}), at("far", beam, {0, 5000, 0}),
                                               at("thick", plate, {0, 0, 900}), at("gone", plate, {0, 0, 9000})}));
    const Model after =
        withoutGuids(modelOf({at("new", beam, {0, 0, -8000}), at("renamed", block({}, {200, 150, 12}), {0, 0, 900}),
                              at("far", beam, {0, 25000, 0}), at("same", beam, {})}));
    const Comparison comparison = compared(before, after);
    EXPECT_EQ(verdictsOf(comparison),
              (Words{"same equal", "far moved", "thick reshaped", "gone missing", "new extra"}));
    EXPECT_EQ(comparison.findings[1].detail, "moved by 20000 mm");
    EXPECT_EQ(comparison.headline(), "1 of 4 parts match; 1 extra");
}

TEST(Pairing, UsesEachDuplicateOnce)
{
    const Comparison comparison = compared(withoutGuids(modelOf({at("a", beam, {}), at("b", beam, {})})),
                                           withoutGuids(modelOf({at("b", beam, {})})));
    EXPECT_EQ(faultsOf(comparison), "part a: only in the first file\n");
}

TEST(Pairing, ScalesToALargeFrame)
{
    Model left;
    Model right;
    for (int i = 0; i < 12'000; ++i) {
        const auto [row, column] = std::div(i, 100);
        left.parts.push_back(at("", plate, {column * 300.0, row * 300.0, 0}));
        right.parts.push_back(at("", block({-200, 0, 0}, {0, 150, 10}), {column * 300.0 + 200, row * 300.0, 0}));
    }
    right.parts.back().placement.origin.z = 1;
    EXPECT_EQ(compared(left, right).headline(), "11,999 of 12,000 parts match");
}

Model described(const std::string& section, const std::string& grade, const std::string& mark)
{
    Model model = modelOf({at("a", beam, {})});
    model.materials = {{grade}};
    model.parts[0].material = 0;
    model.parts[0].sectionName = section;
    model.parts[0].mark = mark;
    return model;
}

TEST(Attributes, ThatChangeAreNamed)
{
    const Finding finding = compared(described("W12X22", "A36", "b1"), described("W12X26", "A992", "b2")).findings[0];
    EXPECT_EQ(finding.verdict, Verdict::Changed);
    EXPECT_EQ(finding.differences, (Words{"section", "grade", "mark"}));
}

TEST(Attributes, AreTheSameInAnotherSpelling)
{
    EXPECT_EQ(faultsOf(compared(described("w 12 x 22", "S355", "b1"), described("W12*22", "STEEL/S355", "b1"))), "");
    EXPECT_EQ(faultsOf(compared(described("HE300A", "", ""), described("HEA 300", "", ""))), "");
}

TEST(Attributes, ThatOneFileLacksAreAFaultOnlyInAProof)
{
    const Model full = described("W12X22", "A36", "b1");
    Model bare = described("", "", "");
    bare.parts[0].name = "b";
    bare.parts[0].className = "Column";
    EXPECT_TRUE(compared(full, bare).holds());
    EXPECT_EQ(proved(full, full, bare).findings[0].differences, (Words{"section", "grade", "mark", "name", "class"}));
}

TEST(Proof, CountsWhatItCannotProve)
{
    Model model = modelOf({at("good", beam, {}), at("bodiless", {}, {}), at("incomplete", plate, {}),
                           at("impossible", bar(Round{-5}, 100), {})});
    model.parts[2].isIncomplete = true;
    Model source = model;
    source.lostParts = {{"lost", {7, 12}}};
    const Comparison proof = proved(source, source, model);
    EXPECT_EQ(proof.count(Kind::Part, Verdict::Unproven), 4);
    EXPECT_EQ(proof.headline(), "1 of 5 parts match");
    EXPECT_FALSE(proof.holds());
}

TEST(Proof, OfNothingIsNoSuccess)
{
    EXPECT_FALSE(proved({}, {}, {}).holds());
}

Model boltedPlate()
{
    const Shape shank = bar(Round{10}, 60);
    Part bolt = partOf("bolt", makeShape(Compound{{{shank}, {block({-12, -15, -15}, {0, 15, 15})}}}));
    bolt.className = "MechanicalFastener";
    bolt.bolt = {"Bolt", 20, 60, shank};
    return modelOf({at("other", beam, {}), partOf("plate", plate, {drill({50, 50})}), bolt});
}

TEST(Proof, TellsWhatWasAskedForFromAFault)
{
    const Model source = boltedPlate();
    Model intended = source;
    intended.parts[1].features.clear();
    intended.omissions.holes = true;
    intended.parts[2].body = source.parts[2].bolt->shank;
    keepParts(intended, {false, true, true});

    const Comparison proof = proved(source, intended, intended);
    EXPECT_EQ(proof.count(Kind::Part, Verdict::AsAsked), 2);
    EXPECT_EQ(proof.count(Kind::Bolt, Verdict::AsAsked), 1);
    EXPECT_EQ(proof.headline(), "1 of 2 parts match; 1 left out as asked");
    EXPECT_EQ(proof.findings[0].left, 1);
    EXPECT_EQ(proof.findings[0].right, 0);

    EXPECT_EQ(proved(source, source, intended).headline(), "0 of 2 parts match; 0 of 1 bolts match");
    EXPECT_EQ(proved(source, intended, source).headline(),
              "0 of 2 parts match; 0 of 1 bolts match; 1 left out as asked; 1 extra");
}

TEST(Proof, TakesNoOtherChangeAsAsked)
{
    const Model source = boltedPlate();
    Model intended = source;
    intended.parts[0].placement.origin.x = 5;
    intended.parts[1].body = block({}, {200, 150, 12});
    EXPECT_EQ(verdictsOf(proved(source, intended, intended)), (Words{"other moved", "plate reshaped", "bolt equal"}));
}

TEST(Proof, HoldsARebuiltPartToItsOldSolid)
{
    const Model source = boltedPlate();
    Model intended = source;
    intended.parts[1].features[0].guid = "recognised hole";
    EXPECT_EQ(verdictsOf(proved(source, intended, intended)), (Words{"other equal", "plate equal", "bolt equal"}));
    intended.parts[1].features.clear();
    intended.parts[1].body = bar(Bar{10, 150}, 200, {{75, 5}});
    EXPECT_EQ(verdictsOf(proved(source, intended, intended)), (Words{"other equal", "plate reshaped", "bolt equal"}));
}

/// Bolts in a row along Y, each on its own, and from one instance.
Model singleBolts(const std::vector<double>& places, const Transform& frame = {})
{
    Model model;
    for (const double y : places) {
        Part& bolt = model.parts.emplace_back(boltedPlate().parts[2]);
        bolt.name = bolt.guid = "bolt" + std::to_string(model.parts.size());
        bolt.placement = frame * Transform{{0, y, 0}};
        bolt.source.instance = 7;
    }
    return model;
}

Part boltGroup(const std::string& name, const std::vector<double>& places, const Transform& frame = {})
{
    Compound bolts;
    for (const Part& bolt : singleBolts(places).parts)
        bolts.members.push_back({bolt.body, bolt.placement});
    Part group = partOf(name, makeShape(bolts), {}, frame);
    group.className = "MechanicalFastener";
    group.source.instance = 7;
    group.attributes = std::make_shared<const PropertySet>(PropertySet{"IfcMechanicalFastener"});
    return group;
}

TEST(BoltGroups, EqualTheSameBoltsSingly)
{
    const Transform frame = Transform{{4e8, 5e9, 100}} * rotation(normalized(Vec3{1, 2, 3}), 0.7);
    const Model groups = modelOf({boltGroup("even", {0, 140, 280}, frame), boltGroup("odd", {70, 210}, frame)});
    const Model singles = singleBolts({0, 70, 140, 210, 280}, frame);
    const Comparison comparison = compared(groups, singles);
    EXPECT_EQ(verdictsOf(comparison), (Words{"even equal", "odd equal"}));
    EXPECT_EQ(comparison.findings[0].right, 0);
    EXPECT_EQ(compared(singles, groups).headline(), "5 of 5 bolts match");
    EXPECT_EQ(compared(modelOf({boltGroup("all", {0, 70, 140, 210, 280}, frame)}), groups).headline(),
              "1 of 1 bolts match");
}

TEST(BoltGroups, ShowABoltThatIsMissingMovedOrDoubled)
{
    const Model group = modelOf({boltGroup("group", {0, 70, 140})});
    EXPECT_EQ(verdictsOf(compared(group, singleBolts({0, 140}))), Words{"group reshaped"});
    EXPECT_EQ(verdictsOf(compared(group, singleBolts({0, 72, 140}))), (Words{"group reshaped", "bolt2 extra"}));
    EXPECT_EQ(verdictsOf(compared(group, singleBolts({0, 70, 70, 140}))), (Words{"group equal", "bolt3 extra"}));
    EXPECT_EQ(verdictsOf(compared(singleBolts({0, 70, 70, 140}), group)),
              (Words{"bolt1 equal", "bolt2 equal", "bolt3 missing", "bolt4 equal"}));
    EXPECT_EQ(verdictsOf(compared(singleBolts({0, 140}), group)), (Words{"bolt1 reshaped", "bolt2 reshaped"}));

    Model marked = group;
    Model singles = singleBolts({0, 70, 140});
    marked.parts[0].mark = "M20";
    singles.parts[2].mark = "M24";
    EXPECT_EQ(verdictsOf(compared(marked, singles)), Words{"group changed"});
}

TEST(BoltGroups, ThatAreTakenApartAreProvedAndNotLeftOut)
{
    const Model source = modelOf({boltGroup("group", {0, 70, 140})});
    for (const char* firstGuid : {"new", "group"}) {
        Model intended = singleBolts({0, 70, 140});
        intended.parts[0].guid = firstGuid;
        EXPECT_EQ(verdictsOf(proveTranslation({source, intended, intended, intended, intended}, kernel())),
                  Words{"group equal"});
        EXPECT_EQ(verdictsOf(proveTranslation({source, intended, intended, intended, {}}, kernel())),
                  Words{"group missing"});
    }
}

/// A cantilever along X with a force at its tip, a line load, and a reaction.
Model cantilever()
{
    Model model;
    Analysis& analysis = model.analysis;
    analysis.nodes = {{{"n1", "", "n1"}, noIndex, {}, Restraint{"", {infinity, infinity, infinity, 5e6, 5e6, 0.0}}},
                      {{"n2", "", "n2"}, noIndex, {4000, 0, 0}}};
    analysis.elements = {{{"e1", "", "e1"}, false, noIndex, {{0}, {1}}, {0, 0, 1}, profileOf(ipe300), "IPE300"}};
    analysis.loadCases = {{{"dead", "", "dead"}}, {{"live", "", "live"}}};
    analysis.combinations = {{{"ultimate", "", "ultimate"}, {{0, 1.35}}}};
    analysis.resultSets = {{{"first order", "", "first"}}};
    Action tip{{"tip", "", "tip"}, Action::Kind::Force, 0, 1};
    tip.samples = {{{4000, 0, 0}, {200.0, {}, -1000.0}}};
    Action line{{"line", "", "line"}, Action::Kind::LineForce, 1, noIndex, 0};
    line.samples = {{{0, 0, 0}, {{{}, 2.0}}}, {{4000, 0, 0}, {{{}, 3.0}}}};
    Action reaction{{"reaction", "", "reaction"}, Action::Kind::Force, 0, 0};
    reaction.samples = {{{}, {{{}, {}, 1000.0, {}, -4e6}}}};
    analysis.loads = {tip, line};
    analysis.results = {reaction};
    return model;
}

TEST(Proof, FollowsAModelOntoItsSite)
{
    Model source = boltedPlate();
    source.analysis = cantilever().analysis;
    Model intended = source;
    moveModel(intended, Transform{{512e6, 5403e6, 310e3}} * rotation({0, 0, 1}, 0.5));
    Comparison proof = proved(source, intended, intended);
    EXPECT_TRUE(proof.holds());
    std::erase_if(proof.findings, [](const Finding& finding) { return finding.kind >= Kind::Assembly; });
    EXPECT_EQ(proof.findings.size(), 9);
    for (const Finding& finding : proof.findings)
        EXPECT_EQ(finding.verdict, Verdict::AsAsked) << finding.name << finding.detail;
    EXPECT_EQ(proved(source, intended, source).count(Kind::Part, Verdict::Moved), 2);
}

TEST(Proof, TellsWhatTheSchemaCannotHoldFromWhatTheWriterLost)
{
    Model intended = cantilever();
    intended.omissions.heldBy = "IFC4";
    Model source = cantilever();
    source.analysis.elements[0].ends[0].eccentricity.z = 150;
    EXPECT_EQ(faultsOf(proveTranslation({source, source, source, intended, intended}, kernel())),
              "member e1: its eccentricity differs; this schema cannot hold it; IFC4 can\n");
    EXPECT_EQ(proved(source, source, intended).count(Kind::Member, Verdict::Changed), 1);
}

std::string faultsAfter(const std::function<void(Analysis&)>& change)
{
    Model changed = cantilever();
    change(changed.analysis);
    const std::string faults = faultsOf(compared(cantilever(), changed));
    EXPECT_EQ(faults, faultsOf(compared(withoutGuids(cantilever()), withoutGuids(changed))));
    return faults;
}

TEST(AnalysisModel, HasItsNodesAndMembersCompared)
{
    EXPECT_EQ(faultsAfter([](Analysis&) {}), "");
    EXPECT_EQ(faultsAfter([](Analysis& a) { a.nodes[1].position.x += 2; }),
              "node n2: moved by 2 mm\nmember e1: moved by 2 mm\n");
    EXPECT_EQ(faultsAfter([](Analysis& a) { a.nodes[0].support->stiffness[4] = 5e3; }),
              "node n1: its support differs\n");
    EXPECT_EQ(faultsAfter([](Analysis& a) {
                  a.nodes[0].supportAxes = rotation({0, 0, 1}, 0.1);
              }),
              "node n1: its support acts in other directions\n");
    EXPECT_EQ(faultsAfter([](Analysis& a) {
                  a.elements[0].localZ = {0, 1, 0};
              }),
              "member e1: its orientation differs\n");
    EXPECT_EQ(faultsAfter([](Analysis& a) { a.elements[0].ends[1].eccentricity.z = 10; }),
              "member e1: its eccentricity differs\n");
    EXPECT_EQ(faultsAfter([](Analysis& a) {
                  a.elements[0].ends[1].release = {"", {{{}, {}, {}, {}, 0.0}}};
              }),
              "member e1: its releases differ\n");
    EXPECT_EQ(faultsAfter([](Analysis& a) { a.elements[0].profile.sections.at(0).placement.origin.y -= 150; }),
              "member e1: its section lies elsewhere about its line\n");
    EXPECT_EQ(faultsAfter([](Analysis& a) { a.elements[0].sectionName = "IPE330"; }),
              "member e1: section \"IPE300\" became \"IPE330\"\n");
}

TEST(AnalysisModel, HasItsLoadsAndResultsCompared)
{
    EXPECT_EQ(faultsAfter([](Analysis& a) { a.loads[0].samples[0].values[2] = -1.0; }),
              "load tip: its value differs\n");
    EXPECT_EQ(faultsAfter([](Analysis& a) { a.loads[1].samples[0].point.x = 500; }), "load line: moved by 500 mm\n");
    EXPECT_EQ(faultsAfter([](Analysis& a) { a.loads[1].isProjected = true; }),
              "load line: it is given in other axes\n");
    EXPECT_EQ(faultsAfter([](Analysis& a) { a.loads[1].group = 0; }), "load line: case \"live\" became \"dead\"\n");
    EXPECT_EQ(faultsAfter([](Analysis& a) { a.combinations[0].terms[0].factor = 1.5; }),
              "combination ultimate: the factor of dead was 1.35, and is 1.5\n");
    EXPECT_EQ(faultsAfter([](Analysis& a) { a.combinations[0].terms.clear(); }),
              "combination ultimate: the factor of dead was 1.35, and is 0\n");
    EXPECT_EQ(faultsAfter([](Analysis& a) { a.loadCases[0].factor = 2.5; }),
              "load-case dead: factor \"1\" became \"2.5\"\n");
    EXPECT_EQ(faultsAfter([](Analysis& a) { a.loads.pop_back(); }), "load line: only in the first file\n");
    EXPECT_EQ(faultsAfter([](Analysis& a) { a.results[0].samples[0].values[4] = 4e6; }),
              "result reaction: its moment or rotation differs\n");
}

TEST(AnalysisModel, TakesALoadInLocalAxesForTheSameInGlobalOnes)
{
    Model global = cantilever();
    global.analysis.elements[0].localZ = {0, 1, 0};
    Model local = global;
    local.analysis.loads[1].inLocalAxes = true;
    EXPECT_EQ(faultsOf(compared(global, local)), "load line: its value differs\n");
    for (Action::Sample& sample : local.analysis.loads[1].samples)
        std::swap(sample.values[1], sample.values[2]);
    EXPECT_EQ(faultsOf(compared(global, local)), "");
}

TEST(AnalysisModel, TakesALocalLoadOnANodeInThatNodesAxes)
{
    // The node's x is the world's y, and it has no support.
    Model local = cantilever();
    local.analysis.nodes[1].supportAxes = rotation({0, 0, 1}, pi / 2);
    local.analysis.loads[0].inLocalAxes = true;
    Model global = cantilever();
    EXPECT_EQ(faultsOf(compared(global, local)), "load tip: its value differs\n");
    global.analysis.loads[0].samples[0].values = {std::nullopt, 200.0, -1000.0};
    EXPECT_EQ(faultsOf(compared(global, local)), "");
    for (Model* model : {&global, &local})
        moveModel(*model, rotation({0, 0, 1}, 0.3));
    EXPECT_EQ(faultsOf(compared(global, local)), "");
}

Report checked(const Model& model)
{
    Report report;
    checkSteel(model, kernel(), report);
    return report;
}

Words codesOf(std::vector<Part> parts)
{
    const Report report = checked(modelOf(std::move(parts)));
    Words codes;
    for (const ReportEntry& entry : report.entries())
        codes.emplace_back(entry.notice->code);
    return codes;
}

TEST(SteelChecks, FindPartsThatAreNoSolids)
{
    Part unknown = at("a", {}, {});
    unknown.sectionName = "W12X23";
    Part weld = at("w", {}, {});
    weld.className = "Fastener";
    EXPECT_EQ(codesOf({unknown, weld, at("b", {}, {}), at("c", bar(ipe300, 0), {}),
                       partOf("d", plate, {block({-1, -1, -1}, {300, 300, 20})})}),
              (Words{"steel.unknown-section", "steel.no-body", "steel.zero-length", "steel.nothing-left"}));
}

TEST(SteelChecks, AskNoBodyOfAFireModelsMesh)
{
    Part mesh = at("Mesh 1", {}, {});
    mesh.className = "Mesh";
    EXPECT_EQ(codesOf({mesh}), Words());
}

TEST(SteelChecks, FindDuplicatesWhateverTheirFrames)
{
    Model model = modelOf({at("first", beam, {}), at("beside", beam, {0, 2, 0}),
                           partOf("second", beam, {}, {{3000, 0, 0}, {-1, 0, 0}, {0, -1, 0}})});
    model.parts[0].source = {10, 20};
    model.parts[2].source = {30, 40};
    const Report report = checked(model);
    ASSERT_EQ(report.entries().size(), 1);
    EXPECT_EQ(report.entries()[0].subject.source.line, 40);
    EXPECT_EQ(report.entries()[0].arguments, (Words{"10", "first"}));
}

TEST(SteelChecks, FindCutsThatMiss)
{
    const Words misses{"steel.cut-misses"};
    EXPECT_EQ(codesOf({partOf("between the flanges", beam, {block({100, 30, -50}, {200, 200, 50})})}), misses);
    EXPECT_EQ(codesOf({partOf("touching", plate, {block({200, 0, 0}, {300, 150, 10})})}), misses);
    EXPECT_EQ(codesOf({partOf("clipped", subtract(plate, {makeShape(HalfSpace{{0, 0, 11}})}))}), misses);
    EXPECT_EQ(codesOf({partOf("squared off", subtract(plate, {makeShape(HalfSpace{{0, 0, 10}})}))}), Words{});
    EXPECT_EQ(codesOf({partOf("flush", plate, {block({150, 0, 0}, {200, 150, 10})})}), Words{});
    EXPECT_EQ(codesOf({partOf("nicked", plate, {block({199, 149, 9}, {300, 300, 300})})}), Words{});
}

TEST(SteelChecks, FindSingleHolesOfALayoutThatMiss)
{
    Compound layout;
    for (const double x : {30.0, 100.0, 170.0, 240.0})
        layout.members.push_back({drill({}), {{x, 100, 0}}});
    Part part = partOf("plate", plate, {makeShape(layout), block({-1, 70, -1}, {60, 151, 11})}, {{1000, 0, 0}});
    part.features[0].parameters = Holes{};
    const Report report = checked(modelOf({part}));
    ASSERT_EQ(report.entries().size(), 2);
    EXPECT_EQ(report.entries()[0].message(), "the hole at (1030, 100, 0) mm misses its part, plate.");
    EXPECT_EQ(report.entries()[1].message(), "the hole at (1240, 100, 0) mm misses its part, plate.");
}

} // namespace
} // namespace gusset::test

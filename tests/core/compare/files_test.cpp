#include "core/compare/steel_checks.h"
#include "core/pipeline/pipeline.h"
#include "tests/core/compare/ifc_text.h"
#include "tests/core/compare/steelwork.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

#include <random>
#include <set>

namespace gusset::test {
namespace {

using Id = IfcText::Id;

const Pipeline& pipeline()
{
    static const Registry registry;
    static const Pipeline shared(registry, kernel());
    return shared;
}

struct Output {
    Translation translation;
    std::string bytes;
};

Output translated(const OpenedFile& file, const Options& options)
{
    io::StringSink sink;
    Translation translation = pipeline().translate(file, pipeline().targetNamed("ifc"), options, sink);
    return {std::move(translation), std::move(sink.bytes)};
}

OpenedFile readBack(std::string bytes)
{
    return pipeline().open(io::Input::fromBytes("out.ifc", std::move(bytes)));
}

Comparison proofOf(const OpenedFile& file, const Options& options)
{
    const Output output = translated(file, options);
    return pipeline().prove(output.translation, readBack(output.bytes));
}

std::set<std::filesystem::path> cis2FilesIn(const std::filesystem::path& folder)
{
    std::set<std::filesystem::path> files;
    for (const auto& entry : std::filesystem::directory_iterator(folder))
        if (entry.path().extension() == ".stp")
            files.insert(entry.path());
    EXPECT_FALSE(files.empty());
    return files;
}

/// Over every pair of a schema, a form of shape and a form of cutout.
void expectProofsToHold(const std::filesystem::path& folder)
{
    const std::array schemas{"ifc2x", "ifc2x2", "ifc2x3", "ifc4", "ifc4x3"};
    const std::array shapes{"profile", "arbitrary", "brep"};
    const std::array cutouts{"openings", "boolean", "brep"};
    for (const std::filesystem::path& path : cis2FilesIn(folder)) {
        const OpenedFile file = pipeline().open(path);
        for (std::size_t i = 0; i < schemas.size(); ++i)
            for (std::size_t j = 0; j < shapes.size(); ++j) {
                const char* cutout = cutouts[(i + j) % cutouts.size()];
                Comparison proof = proofOf(file, {{"schema", schemas[i]}, {"shapes", shapes[j]}, {"cutouts", cutout}});
                // The two oldest schemas lack some or all of the analysis model, and the proof says so.
                std::erase_if(proof.findings,
                              [&](const Finding& one) { return i < 2 && one.verdict == Verdict::NotHeld; });
                EXPECT_EQ(faultsOf(proof), "") << path << ' ' << schemas[i] << ' ' << shapes[j] << ' ' << cutout;
                EXPECT_GT(proof.count(Finding::Kind::Part, Verdict::Equal), 0) << path;
            }
    }
}

TEST(Translations, OfTheCasesAreProved)
{
    expectProofsToHold(caseFile(""));
}

TEST(Translations, OfRealFilesAreProved)
{
    const auto folder = referenceFile("real/cis2");
    if (!folder)
        GTEST_SKIP();
    expectProofsToHold(*folder);
}

TEST(Translations, AreProvedWithWhatTheOptionsLeaveOut)
{
    const Options options{{"holes", "false"}, {"bolts", "shank"}, {"welds", "false"},
                          {"rotate", "30"},   {"units", "foot"},  {"origin", "512000m,5403000m,310m"}};
    for (const std::filesystem::path& path : cis2FilesIn(caseFile(""))) {
        const Comparison proof = proofOf(pipeline().open(path), options);
        EXPECT_EQ(faultsOf(proof), "") << path;
        EXPECT_EQ(proof.count(Finding::Kind::Part, Verdict::AsAsked), proof.total(Finding::Kind::Part)) << path;
    }
}

TEST(SteelChecks, RaiseNoAlarmOnTheCasesOrTheirTranslations)
{
    for (const std::filesystem::path& path : cis2FilesIn(caseFile(""))) {
        const OpenedFile file = pipeline().open(path);
        Report report;
        checkSteel(*file.model, kernel(), report);
        for (const char* cutouts : {"openings", "boolean"})
            checkSteel(*readBack(translated(file, {{"cutouts", cutouts}}).bytes).model, kernel(), report);
        for (const ReportEntry& entry : report.entries())
            ADD_FAILURE() << path << entry.location() << ": " << entry.message();
    }
}

/// Damages one part's geometry in an IFC2x3 file without mapped items, and leaves every name and property as it was.
class Vandal {
public:
    Vandal(const std::string& bytes, const Part& part, std::mt19937& random)
        : ifc(bytes), part_(part), product_(part.source.instance), random_(random)
    {
    }

    IfcText ifc;

    void shift()
    {
        const Vec3 direction = normalized(Vec3{between(-1, 1), between(-1, 1), between(-1, 1)});
        move({direction * between(2, 50)});
    }

    void turn() { move(rotation({0, 0, 1}, between(0.05, 3))); }

    /// About the middle of its box, so that neither the box nor the volume changes.
    void mirror()
    {
        const double middle = kernel().mesh(part_.body)->box.centre().y;
        const Id body = representationOf(product_);
        const std::string map = ifc.add({"IFCREPRESENTATIONMAP", {frame({}), ifc.add(ifc[body])}});
        const std::string mirroring = ifc.add({"IFCCARTESIANTRANSFORMATIONOPERATOR3D",
                                               {ifc.add("IFCDIRECTION", {1, 0, 0}), ifc.add("IFCDIRECTION", {0, -1, 0}),
                                                ifc.add("IFCCARTESIANPOINT", {0, 2 * middle, 0}), "1.", "$"}});
        ifc[body].arguments[2] = "'MappedRepresentation'";
        ifc[body].arguments[3] = "(" + ifc.add({"IFCMAPPEDITEM", {map, mirroring}}) + ")";
    }

    void dropHole() { ifc.remove(anyHole()); }

    void moveHole()
    {
        const Id hole = anyHole();
        const Id position = ifc.reference(hole, 1);
        const auto argument = [&](std::size_t i) { return ifc.vector(ifc.reference(position, i)); };
        const Transform old = frameKeepingZ(argument(0), argument(1), argument(2));
        const double angle = between(0, 2 * pi);
        ifc[hole].arguments[1] = frame(old * Transform{{2 * std::cos(angle), 2 * std::sin(angle), 0}});
    }

    /// Exchanges the first two dimensions, such as depth and width, under the same name.
    void swapSection()
    {
        const Id solid = ifc.reference(representationOf(product_), 3);
        IfcText::Line profile = ifc[ifc.reference(solid, 0)];
        std::swap(profile.arguments.at(3), profile.arguments.at(4));
        ifc[solid].arguments[0] = ifc.add(profile);
    }

    void dropPart() { ifc.remove(product_); }

private:
    double between(double low, double high) { return low + upTo(high - low, random_); }

    std::string frame(const Transform& at)
    {
        return ifc.add(
            {"IFCAXIS2PLACEMENT3D",
             {ifc.add("IFCCARTESIANPOINT", at.origin), ifc.add("IFCDIRECTION", at.z), ifc.add("IFCDIRECTION", at.x)}});
    }

    void move(const Transform& by)
    {
        const Id placement = ifc.reference(product_, 5);
        ifc[placement].arguments = {ifc.add(ifc[placement]), frame(by)};
    }

    Id representationOf(Id product) const { return ifc.reference(ifc.reference(product, 6), 2); }

    Id anyHole()
    {
        const Feature& opening = part_.features.at(random_() % part_.features.size());
        const std::vector<Id> holes = ifc.references(representationOf(opening.source.instance), 3);
        return holes[random_() % holes.size()];
    }

    const Part& part_;
    Id product_;
    std::mt19937& random_;
};

const Options plainIfc{{"mapped", "false"}, {"units", "mm"}};

/// Exactly the damaged part must be named, by the proof and by a comparison that has no GUIDs to go by.
void expectDamageSeen(void (Vandal::*damage)(), std::initializer_list<const char*> cases,
                      const std::set<Verdict>& verdicts, bool (*isVictim)(const Part&) = nullptr)
{
    std::mt19937 random(2009);
    for (const char* name : cases) {
        const Output good = translated(pipeline().open(caseFile(name)), plainIfc);
        Model victims = *readBack(good.bytes).model;
        for (Part& part : victims.parts)
            part.guid.clear();
        for (int round = 0; round < 8; ++round) {
            const Part* victim = nullptr;
            while (!victim || !victim->body || (isVictim && !isVictim(*victim)))
                victim = &victims.parts[random() % victims.parts.size()];
            Vandal vandal(good.bytes, *victim, random);
            (vandal.*damage)();
            const OpenedFile damaged = readBack(vandal.ifc.text());
            for (Comparison found :
                 {pipeline().prove(good.translation, damaged), compareModels(victims, *damaged.model, kernel())}) {
                // A joint that has lost the part says so too.
                std::erase_if(found.findings,
                              [](const Finding& one) { return one.holds() || one.kind == Finding::Kind::Joint; });
                ASSERT_EQ(found.findings.size(), 1) << name << ' ' << victim->name << '\n' << faultsOf(found);
                EXPECT_EQ(found.findings[0].name, victim->name);
                EXPECT_TRUE(verdicts.contains(found.findings[0].verdict)) << name << ' ' << faultsOf(found);
            }
        }
    }
}

bool isDrilled(const Part& part)
{
    return !part.features.empty();
}

const auto variedCases = {"a1-hollow.stp", "a4-curved.stp", "c1-assembly.stp", "c3-cutouts.stp", "c6-holes.stp"};

TEST(Damage, ByShiftingIsSeen)
{
    expectDamageSeen(&Vandal::shift, variedCases, {Verdict::Moved});
}

TEST(Damage, ByTurningIsSeen)
{
    expectDamageSeen(&Vandal::turn, variedCases, {Verdict::Moved});
}

TEST(Damage, ByMirroringIsSeen)
{
    // The mirror image of a plain prism is that prism end for end.
    expectDamageSeen(&Vandal::mirror, {"a1-angles.stp", "a2-plate.stp"}, {Verdict::Moved});
}

TEST(Damage, ByDroppingAHoleOrACopeIsSeen)
{
    expectDamageSeen(&Vandal::dropHole, {"c6-holes.stp", "c3-cutouts.stp"}, {Verdict::Reshaped}, isDrilled);
}

TEST(Damage, ByMovingAHoleIsSeen)
{
    expectDamageSeen(&Vandal::moveHole, {"c6-holes.stp"}, {Verdict::Reshaped}, isDrilled);
}

TEST(Damage, BySwappingASectionsDimensionsIsSeen)
{
    expectDamageSeen(&Vandal::swapSection, {"c3-mitre-and-notch.stp", "b1-design.stp", "e-data.stp"},
                     {Verdict::Reshaped}, [](const Part& part) { return part.sectionName.starts_with('W'); });
}

TEST(Damage, ByDroppingAPartIsSeen)
{
    expectDamageSeen(&Vandal::dropPart, variedCases, {Verdict::Missing});
}

TEST(Damage, ByChangingTheUnitIsSeenInEveryPart)
{
    for (const char* name : variedCases) {
        const Output good = translated(pipeline().open(caseFile(name)), plainIfc);
        IfcText ifc(good.bytes);
        for (const Id unit : ifc.all("IFCSIUNIT"))
            if (ifc[unit].arguments[1] == ".LENGTHUNIT.")
                ifc[unit].arguments[2] = ".CENTI.";
        const Comparison proof = pipeline().prove(good.translation, readBack(ifc.text()));
        EXPECT_EQ(proof.count(Finding::Kind::Part, Verdict::Reshaped), proof.total(Finding::Kind::Part)) << name;
    }
}

/// The root radius of a part that is one extruded angle; else 0.
double angleFilletOf(Shape shape)
{
    while (const auto* compound = shape.as<Compound>())
        shape = compound->members.at(0).shape;
    const auto* extrusion = shape.as<Extrusion>();
    const auto* angle = extrusion ? std::get_if<Angle>(&extrusion->profile.sections.at(0).section) : nullptr;
    return angle ? angle->rootRadius : 0;
}

// NIST's two translations of one model. Only the first has its angles' fillets, and only the second its copes.
TEST(Sculpture, DiffersOnlyInItsCopesAndFillets)
{
    const auto folder = referenceFile("real/ifc/steel");
    if (!folder)
        GTEST_SKIP();
    const auto sections = pipeline().open(*folder / "steelvis-sculpture-param.ifc").model;
    const auto faces = pipeline().open(*folder / "steelvis-sculpture-brep.ifc").model;
    const Comparison comparison = compareModels(*sections, *faces, kernel());
    EXPECT_EQ(comparison.total(Finding::Kind::Part), 155);
    EXPECT_EQ(comparison.count(Finding::Kind::Bolt, Verdict::Equal), 196);

    std::set<std::string> coped;
    for (const Finding& finding : comparison.findings) {
        ASSERT_TRUE(finding.left != noIndex && finding.right != noIndex) << finding.name;
        if (finding.kind > Finding::Kind::Weld)
            continue;
        const Part& part = sections->parts[finding.left];
        EXPECT_EQ(part.name, faces->parts[finding.right].name);
        if (const double radius = angleFilletOf(part.body); radius > 0)
            EXPECT_NEAR(finding.deviation, radius * (std::sqrt(2) - 1), 0.25) << part.name;
        else if (!finding.holds() && finding.detail.find("material is gone") != std::string::npos)
            coped.insert(part.name);
        else
            EXPECT_LE(finding.verdict, Verdict::Changed) << part.name;
    }
    // The parts to which the second file gives a PSet_Cutout of a notch.
    EXPECT_EQ(coped, (std::set<std::string>{"c6", "w13", "w15", "w16", "w17", "w3", "w6", "w8"}));
}

} // namespace
} // namespace gusset::test

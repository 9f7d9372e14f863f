#include "core/base/environment.h"
#include "core/geometry/kernel.h"
#include "core/model/model.h"
#include "core/pipeline/pipeline.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

namespace gusset::test {
namespace {

namespace fs = std::filesystem;

/// The example has 2 storeys, each of 6 columns and 7 beams with 4 clip angles, and 6 base plates.
class Translating : public testing::Test {
protected:
    std::shared_ptr<const Model> intended(const Options& options)
    {
        io::StringSink sink;
        const Translation translation = pipeline.translate(example, pipeline.targetNamed("ifc"), options, sink);
        written = pipeline.open(io::Input::fromBytes("out.ifc", sink.bytes));
        EXPECT_TRUE(pipeline.prove(translation, written).holds());
        return translation.intended;
    }
    static long count(const Model& model, const std::string& className)
    {
        return std::count_if(model.parts.begin(), model.parts.end(),
                             [&](const Part& part) { return part.className == className; });
    }

    Registry registry;
    Kernel kernel;
    Pipeline pipeline{registry, kernel};
    OpenedFile example = pipeline.open(projectFile("resources/examples/frame.stp"));
    OpenedFile written;
};

TEST_F(Translating, OnlyTakesZonesMarksAndClasses)
{
    EXPECT_EQ(count(*intended({{"only", "sequence:2"}}), "Beam"), 7);
    EXPECT_EQ(count(*written.model, "Plate"), 0);
    EXPECT_EQ(count(*intended({{"only", "class:IfcColumn"}}), "Column"), 12);
    EXPECT_EQ(written.model->parts.size(), 12U);
    EXPECT_EQ(count(*intended({{"only", "mark:b1?,B2"}}), "Member"), 4 * (5 + 1));
    EXPECT_THROW(intended({{"only", "zone:South"}}), UsageError);
}

TEST_F(Translating, DetailCanBeLeftOut)
{
    intended({{"bolts", "none"}, {"welds", "false"}, {"holes", "false"}});
    EXPECT_EQ(count(*written.model, "MechanicalFastener") + count(*written.model, "Fastener"), 0);
    std::size_t cuts = 0;
    for (const Part& part : written.model->parts)
        cuts += part.features.size();
    EXPECT_EQ(cuts, 2U * 14);
}

TEST_F(Translating, PlacingMovesTheSteelOrRecordsItsMapPosition)
{
    const auto footOfC3 = [&] {
        const auto& parts = written.model->parts;
        return std::find_if(parts.begin(), parts.end(), [](const Part& part) { return part.name == "C3"; })
            ->placement.origin;
    };
    Options options{{"origin", "100m, 2000, 1ft"}, {"rotate", "90"}, {"schema", "ifc4"}};
    intended(options);
    EXPECT_LT(norm(footOfC3() - Vec3{100000, 2000 + 6000, 304.8}), 1e-6);
    options.set("crs", "EPSG:25832");
    intended(options);
    EXPECT_LT(norm(footOfC3() - Vec3{6000, 0, 0}), 1e-6);
    EXPECT_LT(norm(written.model->georeference.value().origin - Vec3{100000, 2000, 304.8}), 1e-6);
    EXPECT_THROW(intended({{"origin", "1,2"}}), UsageError);
}

TEST_F(Translating, WithMergesAnotherModel)
{
    intended({{"with", toUtf8(caseFile("b1-design.stp")) + "\n" + toUtf8(caseFile("d-analysis.stp"))}});
    EXPECT_EQ(count(*written.model, "Beam"), 14 + 2 + 1);
    EXPECT_EQ(written.model->analysis.nodes.size(), 5U);
}

TEST_F(Translating, CancellingLeavesTheOldFileWhole)
{
    const TempFolder folder;
    writeFile(folder / "out.ifc", "old");
    const Progress progress;
    progress.cancel();
    EXPECT_THROW(pipeline.exportFile(example, pipeline.targetNamed("ifc"), folder / "out.ifc", {}, progress),
                 Cancelled);
    EXPECT_EQ(readFile(folder / "out.ifc"), "old");
    EXPECT_EQ(std::distance(fs::directory_iterator(folder.path()), {}), 1);
}

TEST_F(Translating, PresetsKeepEveryValue)
{
    const TempFolder folder;
    const std::vector<OptionSpec> specs = pipeline.allOptions();
    const Options options =
        withDefaults({{"schema", "IFC4"}, {"mapped", "false"}, {"only", "zone:Süd\nB1"}, {"rotate", "12.5"}}, specs);
    savePreset(folder / "p.json", options, specs);
    EXPECT_EQ(withDefaults(loadPreset(folder / "p.json", specs), specs), options);
    EXPECT_EQ(join(toArguments(options, specs), " "),
              "--schema ifc4 --no-mapped --rotate 12.5 --only zone:Süd --only B1");

    writeFile(folder / "own.json", R"({"holes": false, "sections": "mine.csv"})");
    EXPECT_EQ(loadPreset(folder / "own.json", specs),
              (Options{{"holes", "false"}, {"sections", toUtf8(folder / "mine.csv")}}));
    for (const char* bad : {R"({"shema": "ifc4"})", R"({"schema": "ifc5"})", R"({"version": 2})", "{"}) {
        writeFile(folder / "bad.json", bad);
        EXPECT_THROW(loadPreset(folder / "bad.json", specs), FileError) << bad;
    }
}

TEST_F(Translating, BrokenPluginsAreNamedAndTheRestWork)
{
    const TempFolder folder;
    for (const PluginInfo& plugin : registry.plugins()) {
        std::string bytes = readFile(plugin.file);
        if (plugin.id == "place") // its metadata stays whole, and it needs a library that is not there
            bytes.replace(bytes.find("libgusset_core"), 14, "libgusset_gone");
        writeFile(folder.path() / plugin.file.filename(), bytes);
    }
    writeFile(folder / "junk" MODULE_SUFFIX, "not a library");
    const Registry damaged({folder.path()});
    ASSERT_EQ(damaged.failures().size(), 1U);
    EXPECT_EQ(damaged.failures()[0].file.filename(), "junk" MODULE_SUFFIX);

    const Pipeline rest(damaged, kernel);
    const Target target = rest.targetNamed("ifc");
    EXPECT_GT(rest.exportFile(rest.open(example.path), target, folder / "out.ifc", {}).size, 0U);
    EXPECT_THROW(rest.exportFile(example, target, folder / "out.ifc", {{"rotate", "5"}}), FileError);
#ifdef _WIN32
    // Windows does not say which library is missing.
    EXPECT_EQ(damaged.failures().size(), 2U);
#else
    EXPECT_NE(damaged.failures().at(1).reason.find("libgusset_gone"), std::string::npos);
#endif
}

} // namespace
} // namespace gusset::test

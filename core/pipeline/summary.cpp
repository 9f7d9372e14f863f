#include "core/pipeline/summary.h"

#include "core/base/parallel.h"
#include "core/geometry/kernel.h"
#include "core/geometry/outcome_report.h"
#include "core/geometry/solid/compose.h"
#include "core/pipeline/pipeline.h"
#include "core/steel/bolts/groups.h"

namespace gusset {
namespace {

Tally tally(const char* key, std::size_t count, const char* one, const char* many)
{
    return {key, count, tr(count == 1 ? one : many, count)};
}

std::string filesText(std::size_t count)
{
    return tally("files", count, translatable("%1 file"), translatable("%1 files")).text;
}

} // namespace

std::vector<Tally> tallyOf(const Model& model)
{
    std::size_t fasteners = 0;
    std::size_t welds = 0;
    std::size_t cutouts = 0;
    std::size_t holes = 0;
    for (const Part& part : model.parts) {
        fasteners += part.isBolt() ? 1 : 0;
        welds += part.isWeld() ? 1 : 0;
        for (const Feature& feature : part.features) {
            const auto* drilled = std::get_if<Holes>(&feature.parameters);
            holes += drilled ? drilled->layout.size() : 0;
            cutouts += drilled ? 0 : 1;
        }
    }
    const Analysis& analysis = model.analysis;
    return {
        tally("parts", model.parts.size() - fasteners - welds, translatable("%1 part"), translatable("%1 parts")),
        tally("assemblies", model.assemblies.size(), translatable("%1 assembly"), translatable("%1 assemblies")),
        tally("cutouts", cutouts, translatable("%1 cutout"), translatable("%1 cutouts")),
        tally("holes", holes, translatable("%1 hole"), translatable("%1 holes")),
        tally("bolts", bolts::countOf(model), translatable("%1 bolt"), translatable("%1 bolts")),
        tally("welds", welds, translatable("%1 weld"), translatable("%1 welds")),
        tally("storeys", model.storeys.size(), translatable("%1 storey"), translatable("%1 storeys")),
        tally("spaces", model.spaces.size(), translatable("%1 space"), translatable("%1 spaces")),
        tally("grids", model.grids.size(), translatable("%1 grid"), translatable("%1 grids")),
        tally("nodes", analysis.nodes.size(), translatable("%1 node"), translatable("%1 nodes")),
        tally("elements", analysis.elements.size(), translatable("%1 analysis element"),
              translatable("%1 analysis elements")),
        tally("loads", analysis.loads.size(), translatable("%1 load"), translatable("%1 loads")),
        tally("results", analysis.results.size(), translatable("%1 result"), translatable("%1 results")),
    };
}

std::string describeContents(const std::vector<Tally>& tallies)
{
    std::vector<std::string> texts;
    for (const Tally& kind : tallies)
        if (kind.count > 0 || texts.empty())
            texts.push_back(kind.text);
    return join(texts, ", ");
}

std::string describeContents(const Translation& translation, const std::vector<Tally>& written)
{
    return translation.fileCount ? filesText(*translation.fileCount) : describeContents(written);
}

std::string describeSize(std::uint64_t bytes)
{
    const auto size = static_cast<double>(bytes);
    return size < 1e6 ? tr("%1 kB", std::ceil(size / 1e3)) : tr("%1 MB", std::round(size / 1e5) / 10);
}

std::string describeSize(const OpenedFile& file)
{
    return file.fileCount > 0 ? filesText(file.fileCount) : describeSize(file.size);
}

std::vector<PartMeasures> measureParts(const Model& model, Kernel& kernel, Report& report, unsigned threads,
                                       const Progress& progress)
{
    std::vector<PartMeasures> measures;
    for (Index i = 0; i < model.parts.size(); ++i)
        if (model.parts[i].body)
            measures.push_back({i});
    std::vector<Shape> shapes(measures.size());
    parallelFor(shapes.size(), threads,
                [&](std::size_t i) { shapes[i] = finishedShape(model.parts[measures[i].part]); });
    const auto solids = kernel.measures(shapes, progress);
    parallelFor(measures.size(), threads, [&](std::size_t i) {
        measures[i].box = boxOf(*solids[i], model.parts[measures[i].part].placement);
        measures[i].volume = solids[i]->volume;
    });
    for (std::size_t i = 0; i < measures.size(); ++i)
        reportOutcome(model.parts[measures[i].part], solids[i]->outcome, report);
    return measures;
}

} // namespace gusset

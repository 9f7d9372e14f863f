// From a model to a file, and the proof of it.
#include "core/base/environment.h"
#include "core/document/document.h"
#include "core/model/edit.h"
#include "core/model/guid.h"
#include "core/pipeline/pipeline.h"
#include "core/pipeline/relevance.h"
#include "core/pipeline/revision.h"
#include "core/plugin/interfaces.h"
#include "core/steel/steelwork.h"

#include <spdlog/spdlog.h>
#include <spdlog/stopwatch.h>
#include <unordered_set>

namespace gusset {
namespace {

constexpr Notice otherGeoreference{
    "merge.georeference", Severity::Assumed, translatable("%1 has a map position of its own, which is not applied."),
    translatable("The two models are merged by their own coordinates. Check that they meet.")};

constexpr Notice changedOnly{"revision.changed-only", Severity::Note,
                             translatable("only what must be made or reworked since %1 is exported: %2 of %3 parts.")};

/// Lists and machine files go by pieces. Whatever shows an assembly needs all of it.
Model whatMustBeMade(Model model, const Revision& revision, const PluginInfo& mapping)
{
    const bool isByPieces = mapping.document == "files" || mapping.document == "table" || mapping.document.empty();
    std::unordered_set<std::string_view> wanted;
    for (const Change& change : revision.changes.list)
        if (change.needsWork() && !(change.isAssembly() && isByPieces))
            for (const Index part : change.parts[1])
                wanted.insert(revision.sides[1].model->parts[part].guid);
    std::vector<bool> keep;
    keep.reserve(model.parts.size());
    for (const Part& part : model.parts)
        keep.push_back(wanted.contains(part.guid));
    dropSpaces(model);
    model.analysis = {};
    keepParts(model, keep);
    return model;
}

/// Without bolts and welds, as a summary counts them.
std::ptrdiff_t partCountOf(const Model& model)
{
    return std::ranges::count_if(model.parts, [](const Part& part) { return !part.isBolt() && !part.isWeld(); });
}

bool isSamePlace(const std::optional<Georeference>& a, const Georeference& b)
{
    return a && a->crs == b.crs && norm(a->origin - b.origin) < 1 && std::abs(a->rotation - b.rotation) < 1e-6;
}

void mergeOthers(const Pipeline& pipeline, Translation& translation, const Context& context)
{
    const std::vector<std::string> others = context.options.list("with");
    if (others.empty())
        return;
    Model merged = *translation.source;
    Options reading = context.options;
    // One identity for both would give namesakes in the two files the same GUID.
    reading.set("project-id", "");
    for (const std::string& path : others) {
        const OpenedFile other = pipeline.open(pathFromUtf8(path), reading, context.progress.share(0, 0));
        context.report.append(reportFor(other.report, *translation.mapping, context.options));
        if (other.model->georeference && !isSamePlace(merged.georeference, *other.model->georeference))
            context.report.add(otherGeoreference, {}, other.name);
        mergeModel(merged, *other.model);
    }
    assignGuids(merged, merged.project.name, context.report, context.threads);
    translation.source = std::make_shared<const Model>(std::move(merged));
}

std::map<std::string, Verdict> proveExchange(const Pipeline& pipeline, const OpenedFile& file, const Options& options,
                                             const Progress& progress)
{
    const std::vector<Target> targets = pipeline.targets();
    const auto target = std::find_if(targets.begin(), targets.end(), [&](const Target& candidate) {
        return candidate.isReadable && candidate.mapping->document == "part21" &&
               candidate.mapping->format != file.format;
    });
    if (target == targets.end())
        throw UsageError(tr("There is no format into which %1 could be translated and proved.", file.name));
    io::StringSink sink;
    const Translation translation = pipeline.translate(file, *target, options, sink, progress);
    const OpenedFile written = pipeline.open(io::Input::fromBytes(target->name, std::move(sink.bytes)), {}, progress);
    std::map<std::string, Verdict> verdicts;
    for (const Finding& finding : pipeline.prove(translation, written, CompareSettings().tolerance, progress).findings)
        if (finding.kind <= Finding::Kind::Weld && finding.left != noIndex)
            verdicts[translation.source->parts[finding.left].guid] = finding.verdict;
    return verdicts;
}

bool runs(const PluginInfo& transform, const OpenedFile& file, const PluginInfo& mapping, const Options& options)
{
    const auto isNeeded = [&](const std::string& what) { return mapping.hasNeed(what, options); };
    return (transform.serves.empty() || std::ranges::any_of(transform.serves, isNeeded)) &&
           admits(transform.from, file.format) && admits(transform.to, mapping.format) &&
           (transform.runsAlways || !toArguments(options, transform.options).empty());
}

/// Whether there is a change to adopt.
bool adopt(Translation& translation, std::optional<Model> changed)
{
    if (changed)
        translation.intended = std::make_shared<const Model>(std::move(*changed));
    return changed.has_value();
}

} // namespace

Translation Pipeline::prepare(const OpenedFile& file, const PluginInfo& mapping, const Options& options,
                              const std::function<void(Translation&, Context&)>& use, const Progress& progress) const
{
    const spdlog::stopwatch clock;
    const Options complete = withDefaults(options, writingOptions(&mapping));

    Translation translation{.source = file.model,
                            .report = reportFor(file.report, mapping, complete),
                            .mapping = &mapping,
                            .options = complete};
    Context context{complete, translation.report,
                    kernel_,  progress.share(0, 0.1),
                    threads_, mapping.hasNeed("instances", complete) ? file.instances : nullptr};
    if (mapping.hasNeed("verdicts", complete))
        context.verdicts = proveExchange(*this, file, options, progress.share(0, 0));
    mergeOthers(*this, translation, context);
    translation.intended = translation.source;
    std::optional<Revision> revision;
    if (const std::string& earlier = complete.text("changed-since"); !earlier.empty()) {
        const Progress aside = progress.share(0, 0);
        const OpenedFile before = open(pathFromUtf8(earlier), options, aside);
        const OpenedFile after{.name = file.name, .format = file.format, .model = translation.source};
        revision =
            revise(before, after, compareModels(*before.model, *after.model, kernel_, {.threads = threads_}, aside),
                   options, aside);
    }
    std::optional<steel::Steelwork> steelwork;
    const auto takeStock = [&] {
        translation.whole = translation.intended;
        if (mapping.hasNeed("pieces", complete))
            context.steelwork = &steelwork.emplace(translation.intended, complete.isOn("drill"));
        if (steelwork && revision)
            steelwork->giveMarks(revision->changes.marks);
    };
    takeStock();
    for (const PluginInfo* transform : registry_.plugins(PluginInfo::Role::Transform))
        if (runs(*transform, file, mapping, complete) &&
            adopt(translation, registry_.transform(*transform).apply(*translation.intended, context)) &&
            !transform->keepsPieces)
            takeStock();
    if (revision) {
        adopt(translation, whatMustBeMade(*translation.intended, *revision, mapping));
        context.report.add(changedOnly, {}, complete.text("changed-since"), partCountOf(*translation.intended),
                           partCountOf(*translation.whole));
    }
    translation.asked = translation.intended;
    use(translation, context);
    translation.summary = context.summary;
    translation.unwritten = context.unwritten;
    translation.report.setFile(file.name);
    spdlog::debug("translated {} in {:.3f} s", file.name, clock.elapsed().count());
    progress.advance(1);
    return translation;
}

Translation Pipeline::map(const OpenedFile& file, const PluginInfo& mapping, const Options& options,
                          const std::function<void(Document, Context&)>& use, const Progress& progress) const
{
    const Mapping& mapper = registry_.mapping(mapping);
    const auto mapIt = [&](Translation& translation, Context& context) {
        adopt(translation, mapper.adapt(*translation.intended, context));
        context.mapped = translation.intended;
        context.progress = progress.share(0.1, 1);
        Document document = mapper.map(*translation.intended, context);
        if (const auto* many = std::get_if<FilesDocument>(&document))
            translation.fileCount = many->files.size();
        use(std::move(document), context);
    };
    return prepare(file, mapping, options, mapIt, progress);
}

Translation Pipeline::translate(const OpenedFile& file, const Target& target, const Options& options, io::Sink& sink,
                                const Progress& progress) const
{
    const Writer& writer = registry_.writer(*target.writer);
    const auto write = [&](const Document& document, Context& context) { writer.write(document, sink, context); };
    return map(file, *target.mapping, options, write, progress);
}

Comparison Pipeline::prove(const Translation& translation, const OpenedFile& written, double tolerance,
                           const Progress& progress) const
{
    if (const Prover* prover = registry_.mapping(*translation.mapping).prover()) {
        Report saidBefore;
        Context context{translation.options, saidBefore, kernel_, progress, threads_};
        return prover->prove(*translation.source, *translation.intended, *written.model, context);
    }
    return proveTranslation(
        {*translation.source, *translation.whole, *translation.asked, *translation.intended, *written.model}, kernel_,
        {.tolerance = tolerance, .threads = threads_}, progress);
}

} // namespace gusset

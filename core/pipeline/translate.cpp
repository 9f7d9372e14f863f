// From a model to a file, and the proof of it.
#include "core/base/environment.h"
#include "core/base/nothing_to_write.h"
#include "core/base/parallel.h"
#include "core/compare/pieces.h"
#include "core/document/document.h"
#include "core/document/table_sheets.h"
#include "core/io/background_sink.h"
#include "core/io/file_set.h"
#include "core/model/edit.h"
#include "core/model/guid.h"
#include "core/pipeline/piece_list.h"
#include "core/pipeline/pipeline.h"
#include "core/pipeline/relevance.h"
#include "core/pipeline/revision.h"
#include "core/plugin/steel_tools.h"
#include "core/steel/steelwork.h"

#include <spdlog/spdlog.h>
#include <spdlog/stopwatch.h>
#include <unordered_set>

namespace gusset {
namespace {

constexpr Notice otherGeoreference{
    "merge.georeference", Severity::Assumed, translatable("%1 has a map position of its own, which is not applied."),
    translatable("The two models are merged by their own coordinates. Check that they meet.")};

constexpr Notice strangers{"export.other-files", Severity::Assumed,
                           translatable("the folder also holds files that are no part of this export: %1."),
                           translatable("Gusset leaves them. See that nobody cuts from them by mistake.")};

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
    model.spaces.clear();
    model.analysis = {};
    keepParts(model, keep);
    return model;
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

/// Stands for a mapping that needs what a shop's lists do.
const PluginInfo& listing()
{
    static const PluginInfo info{.role = PluginInfo::Role::Mapping, .needs = {{"pieces"}, {"bolts"}, {"holes"}}};
    return info;
}

} // namespace

void refuseToOverwrite(const std::filesystem::path& input, const std::filesystem::path& output)
{
    std::error_code eitherIsMissing;
    if (std::filesystem::equivalent(input, output, eitherIsMissing))
        throw FileError(
            tr("%1: this is an input, and Gusset never overwrites one. Choose another name.", toUtf8(output)));
}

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
        context.report.add(changedOnly, {}, complete.text("changed-since"), translation.intended->parts.size(),
                           translation.whole->parts.size());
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
        context.progress = progress.share(0.1, 1);
        Document document = mapper.map(*translation.intended, context);
        if (const auto* many = std::get_if<FilesDocument>(&document))
            translation.fileCount = many->files.size();
        use(std::move(document), context);
    };
    return prepare(file, mapping, options, mapIt, progress);
}

std::vector<OptionSpec> Pipeline::pieceOptions() const
{
    return writingOptions(&listing());
}

Options Pipeline::unfiltered(Options options)
{
    for (const char* key : {"with", "only", "changed-since"})
        options.set(key, "");
    return options;
}

PieceList Pipeline::accountOf(const OpenedFile& file, const PluginInfo& needs, const Options& options,
                              const Progress& progress) const
{
    steel::Account account;
    const auto take = [&](Translation& translation, Context& context) {
        context.progress = progress.share(0.1, 1);
        account = context.steelwork->accountFor(*translation.intended, SteelTools(context));
    };
    Translation translation = prepare(file, needs, options, take, progress);
    return {translation.intended, std::move(account), std::move(translation.report)};
}

PieceList Pipeline::piecesOf(const OpenedFile& file, const Options& options, const Progress& progress) const
{
    PieceList list = accountOf(file, listing(), options, progress);
    steel::reportDoubts(*list.model, list.account, list.report);
    steel::reportMadeUpMarks(list.account, list.report);
    list.report.setFile(file.name);
    return list;
}

Translation Pipeline::translate(const OpenedFile& file, const Target& target, const Options& options, io::Sink& sink,
                                const Progress& progress) const
{
    const Writer& writer = registry_.writer(*target.writer);
    const auto write = [&](const Document& document, Context& context) { writer.write(document, sink, context); };
    return map(file, *target.mapping, options, write, progress);
}

Translation Pipeline::exportFile(const OpenedFile& file, const Target& target, const std::filesystem::path& output,
                                 const Options& options, const Progress& progress) const
{
    refuseToOverwrite(file.path, output);
    for (const std::filesystem::path& input : filesNamedIn(options))
        refuseToOverwrite(input, output);
    Options named = options;
    named.set("output-name", toUtf8(output.stem()));
    if (std::error_code ignored;
        target.isMany() && (extensionOf(output) != ".zip" || std::filesystem::is_directory(output, ignored)))
        return exportMany(file, target, output, named, progress);

    io::FileSink sink(output, target.zipped ? toUtf8(output.stem()) + "." + target.mapping->extensions.front() : "");
    io::BackgroundSink background(sink);
    io::Sink& first = threadCount(threads_) > 1 ? static_cast<io::Sink&>(background) : sink;
    Translation translation = translate(file, target, named, first, progress);
    background.finish();
    const Model& written = *translation.intended;
    const auto isSteel = [](const Part& part) { return part.substance.nature != Nature::Other; };
    const bool isForSteel = target.mapping->document == "part21" && !target.mapping->classes.empty();
    if (isForSteel && written.parts.empty() && written.analysis.elements.empty() &&
        !translation.source->parts.empty() && std::ranges::none_of(translation.source->parts, isSteel))
        throw NothingToWrite(tr("%1: nothing was written, since its parts are not steel and %2 holds steel only.",
                                file.name, target.name));
    translation.size = sink.commit();
    return translation;
}

Translation Pipeline::exportMany(const OpenedFile& file, const Target& target, const std::filesystem::path& output,
                                 const Options& options, const Progress& progress) const
{
    const std::vector<std::string>& extensions = target.mapping->extensions;
    std::error_code ignored;
    const bool isOneFile = !std::filesystem::is_directory(output, ignored) &&
                           std::ranges::any_of(extensions, [&](const std::string& extension) {
                               return extensionOf(output) == "." + extension;
                           });
    Options told = options;
    told.set("output-is-one-file", isOneFile ? "true" : "false");
    std::uint64_t size = 0;
    const auto save = [&](const Document& document, Context& context) {
        const std::vector<io::NamedFile>& files = std::get<FilesDocument>(document).files;
        for (const io::NamedFile& each : files)
            size += each.bytes.size();
        progress.throwIfCancelled();
        if (!isOneFile) {
            for (const io::NamedFile& each : files)
                refuseToOverwrite(file.path, output / pathFromUtf8(each.name));
            if (const auto others = io::replaceFileSet(output, target.mapping->format, files, extensions);
                !others.empty())
                context.report.add(strangers, {},
                                   join(std::span(others).first(std::min<std::size_t>(others.size(), 10)), ", "));
            return;
        }
        if (files.empty())
            throw NothingToWrite(tr("%1: nothing was written. %2", file.name, context.summary));
        if (files.size() > 1)
            throw UsageError(tr("%1 makes %2 files. Name a folder or a zip archive for them, as in -o FOLDER --to %3.",
                                file.name, files.size(), target.mapping->format));
        io::FileSink sink(output);
        sink.write(files.front().bytes);
        sink.commit();
    };
    Translation translation = map(file, *target.mapping, told, save, progress);
    translation.size = size;
    return translation;
}

void Pipeline::exportTables(const TableDocument& tables, const std::filesystem::path& output) const
{
    const PluginInfo& writer = *targetFor(output).writer;
    const Options options = withDefaults({}, writer.options);
    Report unused;
    Context context{options, unused, kernel_, Progress(), threads_};
    io::FileSink sink(output);
    registry_.writer(writer).write(writer.document == "table" ? Document(tables) : Document(sheetsOf(tables)), sink,
                                   context);
    sink.commit();
}

Comparison Pipeline::compare(const OpenedFile& left, const OpenedFile& right, const Options& options, double tolerance,
                             const Progress& progress) const
{
    const CompareSettings settings{.tolerance = tolerance, .threads = threads_};
    if (!holdsPieces(left) && !holdsPieces(right))
        return compareModels(*left.model, *right.model, kernel_, settings, progress);
    const PieceList ofLeft = piecesOf(left, options, progress.share(0, 0.3));
    const PieceList ofRight = piecesOf(right, options, progress.share(0.3, 0.6));
    return comparePieces({*left.model, *ofLeft.model, ofLeft.account}, {*right.model, *ofRight.model, ofRight.account},
                         kernel_, settings, progress.share(0.6, 1));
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

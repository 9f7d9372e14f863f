// From a translation to files on the disk.
#include "core/base/environment.h"
#include "core/base/nothing_to_write.h"
#include "core/base/parallel.h"
#include "core/document/document.h"
#include "core/document/table_sheets.h"
#include "core/io/background_sink.h"
#include "core/io/file_set.h"
#include "core/pipeline/pipeline.h"
#include "core/plugin/interfaces.h"

namespace gusset {
namespace {

constexpr Notice strangers{"export.other-files", Severity::Assumed,
                           translatable("the folder also holds files that are no part of this export: %1."),
                           translatable("Gusset leaves them. See that nobody cuts from them by mistake.")};

} // namespace

void refuseToOverwrite(const std::filesystem::path& input, const std::filesystem::path& output)
{
    std::error_code eitherIsMissing;
    if (std::filesystem::equivalent(input, output, eitherIsMissing))
        throw FileError(
            tr("%1: this is an input, and Gusset never overwrites one. Choose another name.", toUtf8(output)));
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

} // namespace gusset

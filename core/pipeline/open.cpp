// From a file to a model.
#include "core/base/environment.h"
#include "core/base/parallel.h"
#include "core/model/guid.h"
#include "core/pipeline/pipeline.h"
#include "core/plugin/interfaces.h"
#include "core/plugin/text_input.h"
#include "core/steel/nature.h"
#include "core/step/cut_off.h"
#include "core/step/file.h"

#include <spdlog/spdlog.h>
#include <spdlog/stopwatch.h>

namespace gusset {
namespace {

struct Clue {
    std::string_view text;
    const char* kind;
};

const char* kindByFirstBytes(std::string_view bytes)
{
    constexpr const char* picture = translatable("a picture");
    for (const Clue& clue : {Clue{"\x89PNG", picture},
                             {"\xFF\xD8\xFF", picture},
                             {"GIF8", picture},
                             {"%PDF", translatable("a PDF document")},
                             {"AC10", translatable("a DWG drawing")},
                             {"<?xml", translatable("an XML file")},
                             {"version https://git-lfs", translatable("a Git LFS pointer")}})
        if (bytes.starts_with(clue.text))
            return clue.kind;
    return nullptr;
}

const char* kindBySchema(const std::string& schema)
{
    constexpr const char* cis1 = translatable("a CIS/1 file");
    constexpr const char* ap203 = translatable("a STEP AP203 file");
    for (const Clue& clue : {Clue{"LPM4", cis1},
                             {"LPM3", cis1},
                             {"CONFIG_CONTROL_DESIGN", ap203},
                             {"AP203", ap203},
                             {"AUTOMOTIVE_DESIGN", translatable("a STEP AP214 file")},
                             {"AP242", translatable("a STEP AP242 file")}})
        if (schema.starts_with(clue.text))
            return clue.kind;
    return translatable("a STEP file of another kind");
}

[[noreturn]] void refuse(const io::Input& input, const std::optional<step::Header>& header,
                         const std::vector<const PluginInfo*>& readers)
{
    std::vector<std::string> names;
    for (const PluginInfo* reader : readers)
        names.push_back(reader->name);
    const std::string offer = names.empty() ? tr("No plugin that reads files was found.")
                                            : tr("The formats that Gusset reads are: %1.", join(names, ", "));
    if (header)
        throw FileError(tr("%1: this is %2 (schema \"%3\"). %4", input.name(),
                           tr(kindBySchema(upperCase(header->schema))), header->schema, offer));
    if (const char* kind = kindByFirstBytes(input.bytes()))
        throw FileError(tr("%1: this is %2, not a model. %3", input.name(), tr(kind), offer));
    throw FileError(tr("%1: this is not a model: it does not begin with ISO-10303-21. %2", input.name(), offer));
}

const PluginInfo* readerBySchema(const std::string& schema, const std::vector<const PluginInfo*>& readers)
{
    for (const PluginInfo* reader : readers)
        for (const std::string& beginning : reader->schemas)
            if (upperCase(schema).starts_with(beginning))
                return reader;
    return nullptr;
}

const PluginInfo* readerBySignature(std::string_view bytes, const std::vector<const PluginInfo*>& readers)
{
    constexpr std::size_t beginning = 1 << 18;
    // So that a signature can ask for the start of a line.
    const std::string text = "\n" + upperCase(bytes.substr(0, beginning));
    const PluginInfo* earliest = nullptr;
    std::size_t where = std::string::npos;
    for (const PluginInfo* reader : readers)
        for (const std::string& signature : reader->signatures)
            if (const std::size_t at = text.find(upperCase(signature)); at < where) {
                where = at;
                earliest = reader;
            }
    return earliest;
}

const PluginInfo& readerOfMany(const io::Input& input, const std::vector<const PluginInfo*>& readers)
{
    std::vector<std::string> known;
    for (const PluginInfo* reader : readers) {
        if (reader->readsPieces && !input.members(reader->extensions).empty())
            return *reader;
        if (reader->readsPieces)
            known.push_back(reader->name);
    }
    throw FileError(
        tr("%1: this is a folder or an archive, and it holds no model and no files of %2. Name a model's file.",
           input.name(), join(known, ", ")));
}

/// Unless a code page is named, Part 21 is decoded string by string, since programs mix UTF-8 and Windows-1252 in one
/// file. A named one must come first: a character of Shift-JIS may end in the byte of a backslash.
io::Input textToRead(const io::Input& input, bool isPart21, const Options& options, Report& report)
{
    if (!isPart21 || !options.text("encoding").empty())
        return decodedInput(input, options, report);
    reportDefaultCodePage(input, report);
    return input;
}

ReadResult readOrSalvage(const Reader& reader, const io::Input& input, Context& context)
{
    try {
        return reader.read(input, context);
    } catch (const step::CutOff& cut) {
        if (!context.options.isOn("salvage"))
            throw;
        context.report = {};
        ReadResult whole = reader.read(cut.salvage(input, context.report), context);
        whole.model.omissions.isCutOff = true;
        return whole;
    }
}

} // namespace

OpenedFile Pipeline::open(const std::filesystem::path& path, const Options& options, const Progress& progress) const
{
    OpenedFile file = open(io::Input::fromFile(path, true), options, progress);
    file.path = path;
    return file;
}

OpenedFile Pipeline::open(const io::Input& input, const Options& options, const Progress& progress) const
{
    const spdlog::stopwatch clock;
    codePageOf(options); // An unknown name is refused even where no file needs it.
    const std::vector<const PluginInfo*> readers = registry_.plugins(PluginInfo::Role::Reader);
    const std::optional<step::Header> header = input.isMany() ? std::nullopt : step::readHeader(input);
    const PluginInfo* reader = input.isMany() ? &readerOfMany(input, readers)
                               : header       ? readerBySchema(header->schema, readers)
                                              : readerBySignature(input.bytes(), readers);
    if (!reader)
        refuse(input, header, readers);

    OpenedFile file{.name = input.name(),
                    .format = reader->format,
                    .formatName = reader->name,
                    .schema = header ? header->schema : "",
                    .size = input.bytes().size(),
                    .fileCount = input.members(reader->extensions).size()};
    const Options complete = withDefaults(options, readingOptions());
    Context context{complete, file.report, kernel_, progress.share(0, 0.95), threads_};
    Report decoding;
    const io::Input text = textToRead(input, header.has_value(), complete, decoding);
    // The catalogue is made anew by each step that needs it, so its tables are spoken of here, once.
    for (const std::string& table : complete.list("sections"))
        decodedInput(io::Input::fromFile(pathFromUtf8(table)), complete, decoding);
    ReadResult result = readOrSalvage(registry_.reader(*reader), text, context);
    file.report.append(decoding);
    spdlog::debug("read {} in {:.3f} s", file.name, clock.elapsed().count());

    const std::string& projectId = complete.text("project-id");
    // Neither reads what the other writes.
    parallelFor(2, threads_, [&](std::size_t job) {
        if (job == 0)
            assignGuids(result.model, projectId.empty() ? result.model.project.name : projectId, file.report, threads_);
        else
            decideSubstances(result.model);
    });
    file.report.setFile(file.name);
    file.model = std::make_shared<const Model>(std::move(result.model));
    file.instances = std::move(result.instances);
    spdlog::debug("opened {} in {:.3f} s", file.name, clock.elapsed().count());
    progress.advance(1);
    return file;
}

const PluginInfo& Pipeline::readerOf(const OpenedFile& file) const
{
    const std::vector<const PluginInfo*> readers = registry_.plugins(PluginInfo::Role::Reader);
    return **std::ranges::find(readers, file.format, &PluginInfo::format);
}

} // namespace gusset

// The pipeline's options and formats.
#include "core/pipeline/pipeline.h"

#include "core/base/environment.h"

#include <algorithm>

namespace gusset {
namespace {

void addNew(std::vector<OptionSpec>& specs, const std::vector<OptionSpec>& more)
{
    for (const OptionSpec& spec : more)
        if (std::none_of(specs.begin(), specs.end(), [&](const OptionSpec& known) { return known.key == spec.key; }))
            specs.push_back(spec);
}

bool holds(const std::vector<std::string>& words, const std::string& word)
{
    return std::find(words.begin(), words.end(), word) != words.end();
}

bool serves(const PluginInfo& plugin, const PluginInfo& mapping)
{
    const auto mayBeNeeded = [&](const std::string& what) { return mapping.mayNeed(what); };
    if (plugin.role == PluginInfo::Role::Transform)
        return admits(plugin.to, mapping.format) &&
               (plugin.serves.empty() || std::ranges::any_of(plugin.serves, mayBeNeeded));
    return plugin.role == PluginInfo::Role::Writer ? plugin.document == mapping.document : &plugin == &mapping;
}

void follow(const PluginInfo& mapping, OptionSpec& spec)
{
    spec.defaultValue = "false";
    for (const Need& need : mapping.needs) {
        if (need.what == spec.followsNeed && need.key.empty())
            spec.defaultValue = "true";
        else if (need.what == spec.followsNeed)
            spec.onWhile.push_back({need.key, need.values});
    }
}

} // namespace

Pipeline::Pipeline(const Registry& registry, Kernel& kernel, unsigned threads)
    : registry_(registry), kernel_(kernel), threads_(threads)
{
}

std::vector<OptionSpec> Pipeline::readingOptions() const
{
    std::vector<OptionSpec> specs;
    for (const PluginInfo* reader : registry_.plugins(PluginInfo::Role::Reader))
        addNew(specs, reader->options);
    addNew(specs, {{.key = "project-id",
                    .label = translatable("Project identity"),
                    .help = translatable("GlobalIds that the source does not give derive from this text. By default "
                                         "it is the project's name. Keep it the same from one revision to the next."),
                    .placeholder = translatable("TEXT")},
                   {.key = "encoding",
                    .label = translatable("Code page"),
                    .help = translatable("The code page of a model or a table that is not in UTF-8 or UTF-16, such as "
                                         "shift-jis or windows-1251. By default it is windows-1252."),
                    .placeholder = translatable("NAME")},
                   {.key = "salvage",
                    .type = OptionSpec::Type::Switch,
                    .label = translatable("Salvage a cut-off file"),
                    .help = translatable("Read what is whole in a file that ends early, instead of refusing it. Parts "
                                         "may lack cuts that stood in the lost end."),
                    .defaultValue = "false"}});
    return specs;
}

std::vector<OptionSpec> Pipeline::writingOptions(const PluginInfo* mapping) const
{
    std::vector<OptionSpec> specs;
    for (const auto role : {PluginInfo::Role::Mapping, PluginInfo::Role::Transform, PluginInfo::Role::Writer})
        for (const PluginInfo* plugin : registry_.plugins(role)) {
            if (!mapping || serves(*plugin, *mapping))
                addNew(specs, plugin->options);
        }
    for (OptionSpec& spec : specs)
        if (mapping && !spec.followsNeed.empty())
            follow(*mapping, spec);
    addNew(specs, {{.key = "with",
                    .type = OptionSpec::Type::File,
                    .label = translatable("Merge with"),
                    .help = translatable("Another model, in the same coordinates, to export in the same file."),
                    .placeholder = "FILE",
                    .isRepeatable = true},
                   {.key = "changed-since",
                    .type = OptionSpec::Type::File,
                    .label = translatable("Changed since"),
                    .help = translatable("An earlier revision. Only what must be made or reworked is exported, and "
                                         "the marks that Gusset made up for it stay with their pieces."),
                    .placeholder = "OLD"}});
    return specs;
}

std::vector<OptionSpec> Pipeline::allOptions() const
{
    std::vector<OptionSpec> specs = writingOptions(nullptr);
    addNew(specs, readingOptions());
    return specs;
}

std::vector<OptionSpec> Pipeline::validationOptions() const
{
    std::vector<OptionSpec> specs;
    for (const PluginInfo* reader : registry_.plugins(PluginInfo::Role::Reader))
        addNew(specs, reader->checks);
    return specs;
}

std::vector<std::filesystem::path> Pipeline::filesNamedIn(const Options& options) const
{
    std::vector<OptionSpec> specs = allOptions();
    addNew(specs, checkOptions());
    std::vector<std::filesystem::path> files;
    for (const OptionSpec& spec : specs)
        if (spec.type == OptionSpec::Type::File)
            for (const std::string& path : options.list(spec.key))
                files.push_back(pathFromUtf8(path));
    return files;
}

std::vector<Target> Pipeline::targets() const
{
    std::vector<std::string> readable;
    for (const PluginInfo* reader : registry_.plugins(PluginInfo::Role::Reader))
        readable.push_back(reader->format);
    std::vector<Target> targets;
    for (const PluginInfo* mapping : registry_.plugins(PluginInfo::Role::Mapping))
        for (const PluginInfo* writer : registry_.plugins(PluginInfo::Role::Writer)) {
            const PluginInfo& namer = writer->extensions.empty() ? *mapping : *writer;
            if (serves(*writer, *mapping))
                for (const std::string& extension : namer.extensions)
                    targets.push_back({mapping, writer, tr(namer.name.c_str()), extension,
                                       holds(mapping->zippedExtensions, extension), holds(readable, mapping->format)});
        }
    // An extension that two formats share means the one that is a single file.
    std::ranges::stable_sort(targets, {}, &Target::isMany);
    return targets;
}

Target Pipeline::targetNamed(const std::string& format) const
{
    const std::string wanted = lowerCase(format);
    std::vector<std::string> known;
    for (const Target& target : targets()) {
        if (target.mapping->format == wanted || target.extension == wanted)
            return target;
        if (const std::string& word = target.isMany() ? target.mapping->format : target.extension; !holds(known, word))
            known.push_back(word);
    }
    if (known.empty())
        throw FileError(tr("No plugin that writes files was found. \"gusset formats\" lists the plugins."));
    if (format.empty())
        throw UsageError(tr("The output's name needs an extension that tells its format: %1.", join(known, ", ")));
    throw UsageError(tr("Gusset cannot write \"%1\" files. It writes: %2.", format, join(known, ", ")));
}

Target Pipeline::targetFor(const std::filesystem::path& output) const
{
    const std::string extension = toUtf8(output.extension());
    return targetNamed(extension.empty() ? extension : extension.substr(1));
}

} // namespace gusset

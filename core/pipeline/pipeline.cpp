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
                    .placeholder = "TEXT"}});
    return specs;
}

std::vector<OptionSpec> Pipeline::writingOptions(const PluginInfo* mapping) const
{
    std::vector<OptionSpec> specs;
    for (const auto role : {PluginInfo::Role::Mapping, PluginInfo::Role::Transform, PluginInfo::Role::Writer})
        for (const PluginInfo* plugin : registry_.plugins(role)) {
            const bool isWriter = role == PluginInfo::Role::Writer;
            if (!mapping || plugin == mapping || role == PluginInfo::Role::Transform ||
                (isWriter && plugin->document == mapping->document))
                addNew(specs, plugin->options);
        }
    addNew(specs, {{.key = "with",
                    .type = OptionSpec::Type::File,
                    .label = translatable("Merge with"),
                    .help = translatable("Another model, in the same coordinates, to export in the same file."),
                    .placeholder = "FILE",
                    .isRepeatable = true}});
    return specs;
}

std::vector<OptionSpec> Pipeline::allOptions() const
{
    std::vector<OptionSpec> specs = writingOptions(nullptr);
    addNew(specs, readingOptions());
    return specs;
}

std::vector<std::filesystem::path> Pipeline::filesNamedIn(const Options& options) const
{
    std::vector<std::filesystem::path> files;
    for (const OptionSpec& spec : allOptions())
        if (spec.type == OptionSpec::Type::File)
            for (const std::string& path : options.list(spec.key))
                files.push_back(pathFromUtf8(path));
    return files;
}

Target Pipeline::targetNamed(const std::string& format) const
{
    const std::string wanted = lowerCase(format);
    std::vector<std::string> known;
    for (const PluginInfo* mapping : registry_.plugins(PluginInfo::Role::Mapping)) {
        if (mapping->format == wanted || holds(mapping->extensions, wanted))
            return {mapping, holds(mapping->zippedExtensions, wanted)};
        known.insert(known.end(), mapping->extensions.begin(), mapping->extensions.end());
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

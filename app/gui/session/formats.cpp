#include "app/gui/session/formats.h"

#include "core/base/environment.h"
#include "core/base/system.h"
#include "core/model/model.h"

#include <set>

namespace gusset::gui {
namespace {

bool isAmong(const std::vector<std::string>& names, const std::string& name)
{
    return std::ranges::find(names, name) != names.end();
}

bool isIdle(const PluginInfo& plugin, const Target& target, const std::string& sourceFormat)
{
    if (plugin.role == PluginInfo::Role::Transform)
        return (!sourceFormat.empty() && !admits(plugin.from, sourceFormat)) ||
               !admits(plugin.to, target.mapping->format);
    return &plugin != target.mapping && &plugin != target.writer;
}

} // namespace

std::vector<Target> exportTargets(const Pipeline& pipeline)
{
    std::vector<Target> targets;
    std::set<std::string> names;
    for (const Target& target : pipeline.targets())
        if (!target.zipped && names.insert(target.name).second)
            targets.push_back(target);
    std::ranges::stable_sort(targets, {}, [](const Target& target) {
        const PluginInfo& mapping = *target.mapping;
        return std::tuple(mapping.order == 0, mapping.order, mapping.document, target.writer->order);
    });
    return targets;
}

std::vector<Target> resultTargets(const Pipeline& pipeline)
{
    std::vector<Target> targets = exportTargets(pipeline);
    std::erase_if(targets, [](const Target& target) { return !target.isReadable; });
    return targets;
}

Target resultTarget(const Pipeline& pipeline, const std::string& format)
{
    const std::vector<Target> targets = resultTargets(pipeline);
    for (const Target& target : targets)
        if (target.mapping->format == format)
            return target;
    return targets.empty() ? Target() : targets.front();
}

std::vector<OptionSpec> optionsFor(const Pipeline& pipeline, const Target& target, const std::string& sourceFormat)
{
    if (!target.mapping)
        return {};
    std::set<std::string> heeded;
    std::set<std::string> idle;
    for (const PluginInfo& plugin : pipeline.registry().plugins())
        for (const OptionSpec& spec : plugin.options)
            (isIdle(plugin, target, sourceFormat) ? idle : heeded).insert(spec.key);
    std::vector<OptionSpec> specs = pipeline.writingOptions(target.mapping);
    std::erase_if(specs, [&](const OptionSpec& spec) { return idle.contains(spec.key) && !heeded.contains(spec.key); });
    return specs;
}

Target usualResult(const Pipeline& pipeline, const OpenedFile& file)
{
    const Model& model = *file.model;
    Target best;
    std::ptrdiff_t mostSuited = -1;
    for (const Target& target : resultTargets(pipeline)) {
        const std::vector<std::string>& classes = target.mapping->classes;
        const auto suited =
            std::ranges::count_if(model.parts, [&](const Part& part) { return isAmong(classes, part.className); });
        const bool hasUse = classes.empty() || suited > 0 || !model.analysis.elements.empty();
        if (isAmong(target.mapping->from, file.format) && hasUse && suited > mostSuited) {
            best = target;
            mostSuited = suited;
        }
    }
    // A building would suit a fire model best, but few who open one want that.
    const bool isExchangeFile = resultTarget(pipeline, file.format).mapping &&
                                resultTarget(pipeline, file.format).mapping->format == file.format;
    return best.mapping && best.mapping->document != "part21" && isExchangeFile ? Target() : best;
}

std::vector<std::string> markedClasses(const Pipeline& pipeline, const OpenedFile& file)
{
    return pipeline.readerOf(file).classes;
}

std::filesystem::path exampleFile()
{
    return installRoot() / "share/gusset/examples/frame.stp";
}

std::filesystem::path outputBeside(const std::filesystem::path& source, const std::string& suffix,
                                   const std::string& extension)
{
    const std::filesystem::path output =
        source.parent_path() /
        pathFromUtf8(toUtf8(source.stem()) + suffix + (extension.empty() ? "" : "." + extension));
    return lowerCase(toUtf8(output)) == lowerCase(toUtf8(source)) ? outputBeside(source, suffix + "-export", extension)
                                                                  : output;
}

std::string commandLine(const std::vector<std::string>& words)
{
    std::vector<std::string> quoted;
    std::ranges::transform(words, std::back_inserter(quoted), quotedForShell);
    return join(quoted, " ");
}

} // namespace gusset::gui

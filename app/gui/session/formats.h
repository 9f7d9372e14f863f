#pragma once

#include "core/pipeline/pipeline.h"

// What the window offers of the plugins' formats and options. It goes by their metadata alone.
namespace gusset::gui {

/// One target for each format that can be read back, and so shown on the right.
std::vector<Target> resultTargets(const Pipeline& pipeline);
/// The one of them that has this format, or else the first. Its mapping is null if there is none at all.
Target resultTarget(const Pipeline& pipeline, const std::string& format);
/// One target for each name that users know a format by, in the same order.
std::vector<Target> exportTargets(const Pipeline& pipeline);

/// The options that bear on writing this target from a file of `sourceFormat`, which may be empty for any.
std::vector<OptionSpec> optionsFor(const Pipeline& pipeline, const Target& target, const std::string& sourceFormat);

/// What the file is first shown beside: of the formats meant for it, that which suits most of its parts.
/// Its mapping is null if there is none.
Target usualResult(const Pipeline& pipeline, const OpenedFile& file);
/// The classes of parts that the file's reader wants seen through whatever hides them.
std::vector<std::string> markedClasses(const Pipeline& pipeline, const OpenedFile& file);

std::filesystem::path exampleFile();
/// A name beside the source that is not the source's own. A folder's has no extension.
std::filesystem::path outputBeside(const std::filesystem::path& source, const std::string& suffix,
                                   const std::string& extension);

/// Quoted for the system's shell.
std::string commandLine(const std::vector<std::string>& words);

} // namespace gusset::gui

#pragma once

#include "app/shell/messages.h"
#include "core/pipeline/pipeline.h"

#include <string>
#include <vector>

namespace gusset::cli {

/// The command line, parsed. Each command uses the fields that it has flags for.
struct Request {
    std::vector<std::string> inputs;
    std::string output;
    std::string format;
    std::string bcfVersion = "2.1";
    std::string reportFile;
    std::string preset;
    std::string presetToSave;
    Options options;
    /// Those of the options that came as flags.
    Options flags;
    double tolerance = 0.5;
    unsigned threads = 0;
    bool verify = false;
    bool strict = false;
    bool json = false;
    bool parts = false;
    bool pieces = false;
    Progress progress;
};

ExitStatus convert(const Pipeline& pipeline, const Request& request);
ExitStatus info(const Pipeline& pipeline, const Request& request);
ExitStatus validate(const Pipeline& pipeline, const Request& request);
ExitStatus check(const Pipeline& pipeline, const Request& request);
ExitStatus compare(const Pipeline& pipeline, const Request& request);
ExitStatus formats(const Pipeline& pipeline, const Request& request);

/// Freeing a large model takes a tenth of the time of reading it, so a command's last one is left to the system.
inline void keepUntilExit(std::shared_ptr<const void> data)
{
    static auto* const kept = new std::vector<std::shared_ptr<const void>>;
    kept->push_back(std::move(data));
}

} // namespace gusset::cli

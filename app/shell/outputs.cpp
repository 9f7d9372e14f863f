#include "app/shell/outputs.h"

#include "core/base/environment.h"
#include "core/pipeline/pipeline.h"

#include <set>

namespace gusset {

void checkOutputs(const std::vector<std::filesystem::path>& inputs, const std::vector<std::string>& outputs,
                  const std::vector<std::string>& otherOutputs)
{
    std::set<std::filesystem::path> taken;
    const auto claim = [&](const std::string& name) {
        std::error_code ignored;
        return name.empty() || taken.insert(weakly_canonical(absolute(pathFromUtf8(name), ignored), ignored)).second;
    };
    for (const std::string& name : otherOutputs)
        claim(name);
    for (const std::string& name : outputs) {
        for (const std::filesystem::path& input : inputs)
            refuseToOverwrite(input, pathFromUtf8(name));
        if (!claim(name))
            throw UsageError(tr("%1 is named for two different outputs.", name));
    }
}

} // namespace gusset

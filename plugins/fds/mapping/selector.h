#pragma once

#include "core/model/model.h"
#include "core/report/report.h"

namespace gusset::fds {

/// How an option names elements: a GlobalId, #instance, or a name with wildcards. GUID|NAME falls back on the name
/// where a revised model lacks the GlobalId, and @X,Y,Z adds a spot.
struct Selector {
    explicit Selector(std::string_view text);

    std::string guid;
    std::string name;
    /// In the model's coordinates and units.
    std::optional<Vec3> point;

    bool hasFallback() const { return !guid.empty() && guid != name; }
    /// Into `items`. A fallback gets a line in the report.
    std::vector<std::size_t> find(const std::vector<const Item*>& items, Report& report) const;
};

} // namespace gusset::fds

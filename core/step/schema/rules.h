#pragma once

#include "core/report/report.h"
#include "core/step/file.h"

#include <functional>

// The WHERE rules of entities that are checked. docs/reference/validation.md lists them.
namespace gusset::step {
struct Layout;
}

namespace gusset::schema {

/// Adds a finding if the instance breaks the rule. Throws BadData where it meets a value of the wrong type.
using Rule = std::function<void(const step::Instance&, Report&)>;

/// Those that apply to the instances of a layout.
std::vector<Rule> rulesFor(const step::Layout& layout);

/// The rules about the file as a whole.
void checkGlobalRules(const step::File& file, Report& report);

} // namespace gusset::schema

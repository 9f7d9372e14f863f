#pragma once

#include "plugins/cis2/mapping/parts.h"

#include <unordered_set>

namespace gusset::cis2_mapping {

/// By their positions in the model. What could not be written is null.
struct WrittenAnalysis {
    Ref firstModel;
    std::vector<Ref> nodes;
    std::vector<Ref> elements;
};

/// The analysis models with their nodes and elements, tied to the parts that they stand for.
WrittenAnalysis writeElements(Output& out, const PartWriter& parts);
/// Load cases, loads, combinations and results.
void writeActions(Output& out, const WrittenAnalysis& written);

/// For names that the schema wants to differ. A name that is taken gets a number.
class UniqueNames {
public:
    std::string take(Output& out, const Item& item);

private:
    std::unordered_set<std::string> taken_;
    std::unordered_map<std::string, int> repeats_;
};

/// Puts `items` into one of Gusset's own groups.
void enrolAnalysisItems(Output& out, const char* group, std::vector<Ref> items, Ref model);

} // namespace gusset::cis2_mapping

#pragma once

#include "core/compare/attributes.h"
#include "core/compare/comparison.h"
#include "core/model/model.h"

#include <vector>

namespace gusset {

/// The share of a comparison's work that the parts take.
inline constexpr double partsShare = 0.95;

/// A part in the form in which it is compared.
struct ComparedPart {
    /// Into Model::parts.
    Index index = noIndex;
    /// The finished solid in the world; for a part without a body, its axis or path.
    Placed geometry;
};

struct ComparedParts {
    const Model& model;
    std::vector<ComparedPart> list;
};

Placed geometryOf(const Part& part);
/// All of the model's parts, as they are.
ComparedParts comparedPartsOf(const Model& model, unsigned threads);

/// A finding that says what the part is, and nothing of it yet.
Finding findingFor(const Part& part);

/// One finding for each part on the left, in their order. Those for extra parts and for lost ones follow.
std::vector<Finding> compareParts(const ComparedParts& left, const ComparedParts& right,
                                  const AttributeCheck& attributes, Kernel& kernel, const CompareSettings& settings,
                                  const Progress& progress);

} // namespace gusset

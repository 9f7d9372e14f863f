#pragma once

#include "core/compare/attributes.h"
#include "core/compare/properties.h"
#include "core/model/model.h"

#include <array>

namespace gusset {

inline constexpr std::size_t kindCount = static_cast<std::size_t>(Finding::Kind::Project) + 1;

/// For each kind and each thing on the left, its partner on the right or noIndex. Part stands for bolts and welds too.
class Partners {
public:
    std::vector<Index>& operator[](Finding::Kind kind) { return lists_.at(static_cast<std::size_t>(kind)); }
    const std::vector<Index>& operator[](Finding::Kind kind) const { return lists_.at(static_cast<std::size_t>(kind)); }

private:
    std::array<std::vector<Index>, kindCount> lists_;
};

/// Two models whose data is compared.
struct ModelPair {
    const Model& left;
    const Model& right;
    const AttributeCheck& attributes;
    double tolerance = 0;
    /// One program wrote both, so that what only one of them has is a change.
    bool areRevisions = false;
    /// False where one is the other moved as a whole.
    bool sharePlace = true;
};

/// What differs in the fields of two partners, by the tables of fields.h. Safe from several threads.
std::vector<Difference> compareFields(const ModelPair& models, const Partners& partners, Finding::Kind kind, Index left,
                                      Index right);

} // namespace gusset

#pragma once

#include "core/model/profile.h"

#include <string>
#include <vector>

// The sections that a user can give by their dimensions.
namespace gusset::gui {

struct SectionKind {
    std::string label;
    Section blank;
};
std::vector<SectionKind> sectionKinds();
/// Into sectionKinds(), or -1.
int kindOf(const Section& section);

struct SectionField {
    std::string label;
    double* value = nullptr;
    /// From what the user types to what is stored: a half, for a diameter.
    double factor = 1;
};
/// They point into `section`.
std::vector<SectionField> fieldsOf(Section& section);

} // namespace gusset::gui

#pragma once

#include "core/sections/catalogue.h"
#include "core/sections/designation.h"

namespace gusset::sections {

/// The angle, tube, pipe, plate or bar whose size a standardised name gives, if it gives a possible one.
/// Its profile has no name yet.
std::optional<CatalogueSection> sectionOfSize(const Designation& name, bool preferInches);

/// Adds to what had to be guessed.
void assume(CatalogueSection& section, const std::string& guess);

} // namespace gusset::sections

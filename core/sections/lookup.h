#pragma once

#include "core/sections/catalogue.h"
#include "core/sections/designation.h"

namespace gusset::sections {

/// The section that a name means in the built-in tables or as a size. A size's profile has no name yet.
std::optional<CatalogueSection> standardSection(const Designation& name, bool preferInches);

/// What a name such as 2L4X3X1/4X3/8SLBB or 2C10X20 says.
struct PairName {
    Designation single;
    /// In the unit of the name.
    std::optional<double> gap;
    enum class Backs : std::uint8_t { Unstated, LongLegs, ShortLegs } backs = Backs::Unstated;
};
std::optional<PairName> asPairName(std::string_view name);
/// Two angles or channels back to back; empty for any other section.
std::optional<CatalogueSection> backToBack(CatalogueSection single, const PairName& name);

} // namespace gusset::sections

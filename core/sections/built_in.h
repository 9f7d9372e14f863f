#pragma once

#include "core/sections/catalogue.h"
#include "core/sections/designation.h"

#include <span>

namespace gusset::sections {

/// One name of a row of the built-in tables. Its dimensions stay text until someone asks for them.
struct BuiltInName {
    std::string_view spelling;
    /// Of the standardised name.
    std::vector<double> numbers;
    std::string_view table;
    /// The line without its names.
    std::string_view values;

    CatalogueSection section() const;
};

/// In the order of the tables. The first call reads the names of all families.
std::span<const BuiltInName> builtInFamily(std::string_view family);
std::vector<std::string_view> builtInFamilies();

} // namespace gusset::sections

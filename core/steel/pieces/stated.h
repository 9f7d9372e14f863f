#pragma once

#include "core/steel/material_names.h"

// What a file states for the shop's lists, beyond the model's own fields.
namespace gusset::steel {

/// The first of these properties that has a value, in any of the item's sets; null if there is none.
const PropertyValue* statedValue(const Item& item, Words names);
/// The same as text; empty for none.
std::string statedText(const Item& item, Words names);
/// The same for a count, or a length in mm.
std::optional<double> statedNumber(const Item& item, Words names);

/// Detailers' programs write it in the detailer's language.
Weld::Place placeInWords(const std::string& words);

/// For each part, its phase, lot or erection sequence, as the file names them; empty where it has none.
std::vector<std::string> phasesOf(const Model& model);

} // namespace gusset::steel

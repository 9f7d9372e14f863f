#pragma once

#include "core/model/model.h"

namespace gusset::steel {

/// What a material's name tells, from the least to the most. Ambiguous is a name that both a steel and a concrete
/// have, and Metal does not say which metal.
enum class Stuff : std::uint8_t { Unknown, Ambiguous, Metal, Steel, Other };

/// One for each of the model's materials.
std::vector<Stuff> stuffsOf(const Model& model);

/// Without the kind of material that Tekla puts in front, as in "STEEL/S355".
std::string_view bareGrade(std::string_view name);

using Words = std::initializer_list<std::string_view>;
bool mentions(std::string_view text, Words words);

} // namespace gusset::steel

#pragma once

namespace gusset {

/// In mm.
inline constexpr double inch = 25.4;
inline constexpr double kilogramsPerPound = 0.45359237;
/// In m/s²: the newtons that a kilogram weighs.
inline constexpr double standardGravity = 9.80665;
/// In kg/mm³, as section tables take it.
inline constexpr double steelDensity = 7850e-9;

} // namespace gusset

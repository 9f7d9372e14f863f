#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace gusset::sections {

enum class Unit : std::uint8_t { Unstated, Millimetre, Inch };

/// A section's name without its spelling: HE200A, HEA 200 and he-200-a are all the family HEA and the number 200.
struct Designation {
    /// All its letters in their order, in upper case, without the X between numbers.
    std::string family;
    std::vector<double> numbers;
    /// As shown by a fraction, an inch mark or "mm".
    Unit unit = Unit::Unstated;
};

Designation parseDesignation(std::string_view name);

/// The same section as the built-in tables name it: WF is W, UKB is UB, SHS 100x5 is RHS 100x100x5.
Designation standardised(Designation name);

/// Equal, but for the rounding of a sixteenth to three decimals.
bool isSameNumber(double a, double b);

} // namespace gusset::sections

#pragma once

#include "core/sections/columns.h"

#include <cstdint>
#include <string>
#include <vector>

// The words of a user's table: its headings, shapes and units.
namespace gusset::sections {

struct Heading {
    enum class Kind : std::uint8_t { Other, Name, Shape, Unit, Mass, Dimension };
    Kind kind = Kind::Other;
    /// Of a dimension.
    Column column = Depth;
    bool isDiameter = false;
    /// The second of the thicknesses t and T, s and t, or t1 and t2: the flange's, in a shape that has one.
    bool isSecondThickness = false;
    /// Empty unless the heading gives one, as in "depth (mm)".
    std::string unit;

    bool isNumeric() const { return kind == Kind::Dimension || kind == Kind::Mass; }
};

std::vector<Heading> parseHeadings(const std::vector<std::string>& cells);
std::string_view headingOf(Column column);

/// The name that sectionOf() knows for one of the words that users have for a shape; else empty.
std::string_view shapeCalled(std::string_view word);

/// A number in this unit as millimetres, degrees or kg/m, whichever the heading holds. Empty if the unit is of no use
/// there.
std::optional<double> inOwnUnit(double number, std::string_view unit, const Heading& heading);

} // namespace gusset::sections

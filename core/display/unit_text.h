#pragma once

#include "core/model/model.h"

#include <string>

// Values as a detailer writes them, in the unit of their choice.
namespace gusset {

/// To so many significant digits.
double rounded(double value, int digits);

/// As in "1234.5 mm", "48 5/8″" or "4′-0 5/8″". Inches go to the nearest thirty-second.
std::string lengthText(double millimetres, LengthUnit unit);
/// The same with the user's decimal sign, for the screen.
std::string localLengthText(double millimetres, LengthUnit unit);
/// In millimetres or decimal inches, to three digits.
std::string smallLengthText(double millimetres, LengthUnit unit);
struct LoadUnit {
    /// In the model's units.
    double size = 1;
    const char* symbol = "";
};
/// Kilonewtons and metres, or kips and feet. The symbol is empty for what is no load and no displacement.
LoadUnit loadUnitOf(Measure measure, LengthUnit unit);
/// In that unit, to three digits.
std::string loadText(Quantity load, LengthUnit unit);

/// Of an action's first three values, or of those about the axes.
Measure measureOf(Action::Kind kind, bool isAboutAxis);

} // namespace gusset

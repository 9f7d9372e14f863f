#include "core/display/unit_text.h"

#include "core/base/text.h"
#include "core/model/unit_sizes.h"

#include <numeric>

namespace gusset {
namespace {

constexpr double foot = 12 * inch;
constexpr double kip = 4448.2216152605;
constexpr std::int64_t partsOfInch = 32;

std::string inchText(std::int64_t parts, bool keepZero)
{
    const std::int64_t whole = parts / partsOfInch;
    const std::int64_t rest = parts % partsOfInch;
    if (rest == 0)
        return toText(whole) + "″";
    const std::int64_t common = std::gcd(rest, partsOfInch);
    return (whole > 0 || keepZero ? toText(whole) + " " : "") + toText(rest / common) + "/" +
           toText(partsOfInch / common) + "″";
}

} // namespace

Measure measureOf(Action::Kind kind, bool isAboutAxis)
{
    switch (kind) {
    case Action::Kind::LineForce:
        return isAboutAxis ? Measure::LineMoment : Measure::LineForce;
    case Action::Kind::Displacement:
        return isAboutAxis ? Measure::Angle : Measure::Length;
    case Action::Kind::Pressure:
        return Measure::Pressure;
    case Action::Kind::Temperature:
        return Measure::Temperature;
    default:
        return isAboutAxis ? Measure::Moment : Measure::Force;
    }
}

double rounded(double value, int digits)
{
    if (value == 0)
        return 0;
    const double step = std::pow(10.0, std::floor(std::log10(std::abs(value))) + 1 - digits);
    return std::round(value / step) * step;
}

std::string lengthText(double millimetres, LengthUnit unit)
{
    if (!isImperial(unit)) {
        const char* symbol = unit == LengthUnit::Metre ? " m" : unit == LengthUnit::Centimetre ? " cm" : " mm";
        return toText(std::round(millimetres * 10) / 10 / millimetresPer(unit)) + symbol;
    }
    const std::int64_t parts = std::llround(std::abs(millimetres) / inch * partsOfInch);
    const std::string sign = millimetres < 0 && parts > 0 ? "-" : "";
    constexpr std::int64_t partsOfFoot = 12 * partsOfInch;
    if (unit == LengthUnit::Inch || parts < partsOfFoot)
        return sign + inchText(parts, false);
    return sign + toText(parts / partsOfFoot) + "′-" + inchText(parts % partsOfFoot, true);
}

std::string localLengthText(double millimetres, LengthUnit unit)
{
    return withLocalDecimals(lengthText(millimetres, unit));
}

std::string smallLengthText(double millimetres, LengthUnit unit)
{
    return isImperial(unit) ? toText(rounded(millimetres / inch, 3)) + "″" : toText(rounded(millimetres, 3)) + " mm";
}

LoadUnit loadUnitOf(Measure measure, LengthUnit unit)
{
    const double force = isImperial(unit) ? kip : 1000;
    const double length = isImperial(unit) ? foot : 1000;
    const auto in = [&](double size, const char* imperial, const char* metric) {
        return LoadUnit{size, isImperial(unit) ? imperial : metric};
    };
    switch (measure) {
    case Measure::Force:
        return in(force, "kip", "kN");
    case Measure::Moment:
        return in(force * length, "kip·ft", "kN·m");
    case Measure::LineForce:
        return in(force / length, "kip/ft", "kN/m");
    case Measure::LineMoment:
        return in(force, "kip·ft/ft", "kN·m/m");
    case Measure::Pressure:
        return in(force / length / length, "ksf", "kN/m²");
    case Measure::Length:
        return in(isImperial(unit) ? inch : 1, "inch", "mm");
    case Measure::Angle:
        return {pi / 180, "°"};
    default:
        return {};
    }
}

std::string loadText(Quantity load, LengthUnit unit)
{
    if (load.measure == Measure::Length)
        return smallLengthText(load.value, unit);
    const auto [size, symbol] = loadUnitOf(load.measure, unit);
    const bool isLoad = *symbol != '\0' && load.measure != Measure::Angle;
    return isLoad ? toText(rounded(load.value / size, 3)) + " " + symbol : displayText(load);
}

} // namespace gusset

#include "core/model/model.h"

#include "core/model/unit_sizes.h"

namespace gusset {

double millimetresPer(LengthUnit unit)
{
    constexpr std::array sizes{1.0, 10.0, 1000.0, inch, 304.8};
    return sizes.at(static_cast<std::size_t>(unit));
}

bool isImperial(LengthUnit unit)
{
    return unit == LengthUnit::Inch || unit == LengthUnit::Foot;
}

const char* unitName(LengthUnit unit)
{
    constexpr std::array names{"mm", "cm", "m", "inch", "foot"};
    return names.at(static_cast<std::size_t>(unit));
}

LengthUnit lengthUnitOf(double millimetres)
{
    for (const auto unit : {LengthUnit::Centimetre, LengthUnit::Metre, LengthUnit::Inch, LengthUnit::Foot})
        if (std::abs(millimetres / millimetresPer(unit) - 1) < 1e-4)
            return unit;
    return LengthUnit::Millimetre;
}

Shape finishedShape(const Part& part)
{
    std::vector<Shape> tools;
    for (const Feature& feature : part.features)
        if (feature.tool)
            tools.push_back(feature.tool);
    // The order in which a file lists the cuts must not make two shapes of one.
    std::sort(tools.begin(), tools.end(), [](const Shape& a, const Shape& b) { return a.digest() < b.digest(); });
    return subtract(part.body, std::move(tools));
}

} // namespace gusset

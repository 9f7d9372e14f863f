#pragma once

#include <cmath>

namespace gusset {

/// To one decimal, as sizes and weights are told.
inline double tenths(double figure)
{
    return std::round(figure * 10) / 10;
}

} // namespace gusset

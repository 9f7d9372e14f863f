#pragma once

#include "core/model/profile.h"

#include <array>
#include <optional>
#include <string_view>

// A section as a row of a table, be it built in or a user's.
namespace gusset::sections {

/// `Web` is also a wall or a thickness, `Depth` a diameter; a tube's root radius is its inner one.
enum Column {
    Depth,
    Width,
    Web,
    FlangeThickness,
    RootRadius,
    EdgeRadius,
    Slope,
    Lip,
    TopWidth,
    TopFlange,
    TopRootRadius,
    TopEdgeRadius,
    TopSlope,
    WebEdgeRadius,
    WebSlope,
    ColumnCount,
};

/// In millimetres and degrees. A sloped flange has its mean thickness, as in a handbook.
using Dimensions = std::array<double, ColumnCount>;

constexpr bool isSlope(Column column)
{
    return column == Slope || column == TopSlope || column == WebSlope;
}

/// Empty for a Region, which has no dimensions.
std::string_view shapeNameOf(const Section& section);
/// A section of the shape that shapeNameOf() gives this name.
std::optional<Section> sectionOf(std::string_view shapeName, const Dimensions& dimensions);
Dimensions dimensionsOf(Section section);

/// The section that is meant where sloped flanges are given by their mean thickness, as handbooks give them.
Section fromMeanFlanges(Section section);

} // namespace gusset::sections

#pragma once

#include "core/compare/comparison.h"
#include "core/geometry/kernel.h"
#include "core/model/model.h"

#include <ostream>
#include <random>
#include <string>
#include <vector>

// Small models for the tests. Members run along X; a plate lies in XY, from the origin up.
namespace gusset {

inline void PrintTo(Verdict verdict, std::ostream* out)
{
    *out << verdictName(verdict);
}

namespace test {

inline Kernel& kernel()
{
    static Kernel shared;
    return shared;
}

/// The same on every platform, which the standard's distributions are not.
inline double upTo(double most, std::mt19937& random)
{
    return most * static_cast<double>(random()) / std::mt19937::max();
}

inline constexpr ISection ipe300{.depth = 300, .width = 150, .web = 7.1, .flange = 10.7, .rootRadius = 15};

inline Shape bar(const Section& section, double length, Placement2 placement = {})
{
    return makeShape(Extrusion{profileOf(section, {}, placement), acrossPartAxis, length});
}

inline Shape block(Vec3 from, Vec3 to)
{
    const Vec3 size = to - from;
    const Vec3 centre = (from + to) / 2;
    return makeShape(Extrusion{profileOf(Bar{size.y, size.x}), {{centre.x, centre.y, from.z}}, size.z});
}

/// Along Z, from -50 to 50.
inline Shape drill(Vec2 at, double diameter = 22)
{
    return makeShape(Extrusion{profileOf(Round{diameter / 2}), {{at.x, at.y, -50}}, 100});
}

inline Part partOf(const std::string& name, const Shape& body, const std::vector<Shape>& tools = {},
                   const Transform& placement = {})
{
    Part part{{.name = name, .guid = name}, "Beam"};
    part.body = body;
    part.placement = placement;
    for (const Shape& tool : tools)
        part.features.push_back({{.guid = name + std::to_string(part.features.size())}, Opening{}, tool});
    return part;
}

inline Model modelOf(std::vector<Part> parts)
{
    return {.parts = std::move(parts)};
}

/// A line for each finding that does not hold.
inline std::string faultsOf(const Comparison& comparison)
{
    std::string faults;
    for (const Finding& finding : comparison.findings)
        if (!finding.holds())
            faults += std::string(kindName(finding.kind)) + " " + finding.name + ": " + finding.detail + "\n";
    return faults;
}

} // namespace test
} // namespace gusset

#pragma once

#include "plugins/ifc/reader/curve.h"
#include "plugins/ifc/reader/units.h"

namespace gusset::ifc_reader {

/// What every reader of geometry needs.
struct Scope {
    const Units& units;
    Remarks& remarks;
    /// Curves that share their segments could take for ever to read.
    mutable std::size_t curvesRead = 0;
};

Curve readCurve(const Instance& curve, const Scope& scope, int depth = 0);
/// An IfcEdge of any kind, from its start to its end.
Curve readEdge(const Instance& edge, const Scope& scope, int depth = 0);
Curve readGridAxis(const Instance& axis, const Units& units);

/// Checks the knots of a B-spline against the number of its control points.
Knots readKnots(const Instance& owner, const Value& degree, const Value& multiplicities, const Value& knots,
                std::size_t pointCount);
/// Appends a list of a rational B-spline's weights.
void readWeights(const Instance& owner, const Value& list, std::vector<double>& weights);

/// A length that must be more than zero.
double readSize(const Instance& owner, Name attribute, const Units& units);
/// The size of the unit in which an angle of this many units is meant, in radians.
double angleUnitFor(double angle, const Scope& scope);
/// A BOOLEAN that is true unless the file says otherwise.
inline bool agrees(const Value& sense)
{
    return sense.logical().value_or(true);
}
/// The position in a list of `count` that an index from 1 stands for.
std::size_t readIndex(const Instance& owner, const Value& index, std::size_t count);

} // namespace gusset::ifc_reader

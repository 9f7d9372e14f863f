#pragma once

#include "core/model/model.h"
#include "core/step/writer.h"

namespace gusset::ifc {

/// The file's units, which follow from its unit of length, and the conversion of the model's values to them.
class Units {
public:
    explicit Units(LengthUnit length);

    /// To about a millionth of a millimetre, so that equal points have equal text.
    double length(double millimetres) const;
    /// To twelve digits, however small it is.
    double significant(double value, Measure measure) const;
    /// The first for a length, the second for all else.
    double convert(double value, Measure measure) const;

    /// Writes an IfcUnitAssignment with a unit for every Measure that the schema has.
    step::Ref assign(step::Writer& writer) const;

private:
    bool isImperial() const { return gusset::isImperial(length_); }
    /// The file's unit in the model's.
    double sizeOf(Measure measure) const;

    LengthUnit length_;
    double millimetres_;
    double steps_;
};

/// A unit of length of this size, for a map.
step::Ref writeLengthUnit(step::Writer& writer, double millimetres);

/// The type that holds such a value, as in IfcLengthMeasure; IfcReal where the schema lacks it.
step::Name valueTypeOf(Measure measure, const schema::Dictionary& dictionary);

} // namespace gusset::ifc

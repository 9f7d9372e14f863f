#pragma once

#include "plugins/cis2/mapping/attachments.h"
#include "plugins/cis2/mapping/shapes.h"

namespace gusset::cis2_mapping {

/// What a part is made from, in one of the forms that CIS/2 has.
struct PartForm {
    enum class Kind : std::uint8_t { None, Member, Curved, Tapered, Sheet, Explicit };
    Kind kind = Kind::None;
    /// CIS/2's part axes, in the coordinates of the model's part.
    Transform frame;
    /// In the Y and Z of `frame`. Without sections where only its name is known.
    Profile profile;
    /// A sheet's thickness.
    double length = 0;
    /// Of a curved member, in `frame`.
    Path path;
    /// The loft of a taper; an explicit part with all its cuts.
    Shape shape;
};

PartForm partFormOf(const Part& part);
/// All that may have to be written as faces.
std::vector<Shape> explicitShapesOf(const Model& model);

/// The `part` that equal parts share. It takes from `facts` what it can hold, and in a design model all of them.
Ref writeDefinition(Output& out, Solids& solids, const Part& part, const PartForm& form, Facts& facts);

} // namespace gusset::cis2_mapping

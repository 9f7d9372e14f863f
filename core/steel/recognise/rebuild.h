#pragma once

#include "core/steel/recognise/cutter.h"

namespace gusset::recognise {

/// A part as stock and cuts.
struct Rebuilt {
    enum class Form : std::uint8_t { Plate, Member, OutlineMember };
    Form form = Form::Member;
    /// Its new axes, in the coordinates of the source's part.
    Transform frame;
    /// An extrusion or a sweep.
    Shape body;
    std::vector<Cut> cuts;
    /// The cuts leave less than the whole length of the body.
    bool isOverlong = false;

    /// A flat plate or a standard section, with none but named cuts.
    bool isParametric() const;
};

/// Empty unless the result is the same solid as the part. It depends on the part's geometry and the statement alone.
std::optional<Rebuilt> rebuild(const Part& part, Statement statement, const SolidJudge& judge);

} // namespace gusset::recognise

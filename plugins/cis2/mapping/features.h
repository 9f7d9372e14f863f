#pragma once

#include "core/steel/cutting/holes.h"
#include "plugins/cis2/mapping/part_form.h"

namespace gusset::cis2_mapping {

/// Writes cuts under their own names where a reader makes the same cut of that, and as solids otherwise.
class Features {
public:
    Features(Output& out, Solids& solids) : out_(out), solids_(solids), driller_(probe_) {}

    /// `host` is the located part or the design part, and `system` its coordinate system.
    void write(const Part& part, const PartForm& form, Ref host, Ref system);

private:
    /// A `feature`, and its axes in the coordinates of the model's part.
    struct Cut {
        Ref definition;
        Transform frame;
    };
    std::vector<Feature> withLayouts(const Part& part);
    bool isDrilledAsSaid(const Feature& feature, const Part& part);
    Cut named(const Feature& feature, const Part& part, const PartForm& form);
    Cut holes(const Holes& holes);

    Output& out_;
    Solids& solids_;
    cutting::Probe probe_;
    cutting::Driller driller_;
};

} // namespace gusset::cis2_mapping

#pragma once

#include "plugins/ifc/mapping/forms.h"
#include "plugins/ifc/mapping/output.h"

namespace gusset::ifc {

/// The geometry of one representation.
struct Items {
    std::vector<Ref> refs;
    /// The RepresentationType that suits them.
    std::string_view type;
    /// The first profile among them; null if they have none.
    Ref profile;
};

/// Both throw BadData for impossible geometry.
Items writeItems(Output& out, const Form& form);
Items writeItems(Output& out, const std::vector<Path>& paths);

} // namespace gusset::ifc

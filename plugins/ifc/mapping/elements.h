#pragma once

#include "plugins/ifc/mapping/forms.h"
#include "plugins/ifc/mapping/materials.h"
#include "plugins/ifc/mapping/site.h"

namespace gusset::ifc {

struct WrittenPart {
    /// Null if the part could not be written.
    Ref ref;
    const schema::Entity* entity = nullptr;
};

/// Writes the physical model: parts with their openings, spaces, assemblies, joints and groups.
/// The result runs parallel to Model::parts.
std::vector<WrittenPart> writeElements(Output& out, const Site& site, const Forms& forms, Attachments& attachments,
                                       Materials& materials, const Progress& progress);

} // namespace gusset::ifc

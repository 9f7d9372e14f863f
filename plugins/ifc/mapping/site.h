#pragma once

#include "plugins/ifc/mapping/properties.h"

namespace gusset::ifc {

/// A written product that others may be placed in.
struct Parent {
    Owner owner;
    Ref placement;
    /// From world coordinates to its own.
    Transform fromWorld;
};

/// The spatial tree.
struct Site {
    Ref project;
    Parent building;
    /// As Model::storeys.
    std::vector<Parent> storeys;
    /// Holds what has no storey: the one storey of a model without any, else the building.
    Parent elsewhere;

    const Parent& containerOf(Index storey) const;
};

/// Writes the project with its units, the site, the building, the storeys and the grids.
Site writeSite(Output& out, Attachments& attachments);

} // namespace gusset::ifc

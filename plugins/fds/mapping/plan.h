#pragma once

#include "core/steel/pieces/account.h"
#include "plugins/fds/mapping/blockage.h"
#include "plugins/fds/mapping/domain.h"
#include "plugins/fds/mapping/leaf_states.h"

namespace gusset::fds {

/// In metres above a floor.
inline constexpr double headHeight = 2;

/// The geometry of a fire model, from which its records are made.
struct Plan {
    const Model& model;
    const Survey& survey;
    Lattice lattice;
    Blockage blockage;
    Domain domain;
    bool isVersion4 = false;
    /// Square things keep their own dimensions, and FDS snaps them.
    bool isExact = false;

    /// For each solid, what it is as steel; null for any other.
    std::vector<const steel::Piece*> pieces;

    /// From solidCellsOf().
    Cells written = Cells();

    std::size_t longestId() const { return isVersion4 ? 26 : 60; }
    /// At any time. The ground counts as solid.
    bool isSolid(const Cell& cell) const
    {
        return cell[2] < domain.box.low[2] || blockage.filled[cell] != 0 || written[cell] != 0;
    }
};

} // namespace gusset::fds

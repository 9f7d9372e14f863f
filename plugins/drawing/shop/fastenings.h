#pragma once

#include "core/geometry/box_tree.h"
#include "core/steel/bolts/groups.h"
#include "plugins/drawing/shop/workpieces.h"

namespace gusset::drawing {

/// Finds the bolts and welds of assemblies: their own, and those that join them to others.
class Fastenings {
public:
    using Copy = steel::AssemblyMark::Copy;

    explicit Fastenings(const Job& job);

    /// Those of `shown`, moved by `toPose`. What joins it to others is left out, with a note, unless `all` have alike.
    void addTo(Workpiece& piece, const Copy& shown, const std::vector<const Copy*>& all, const Transform& toPose);

private:
    Workpiece::Bolt boltOf(Index part);
    Workpiece::Weld weldOf(Index part, const Transform& toPose) const;
    /// The bolts through its holes and the site welds on it, but for its own.
    std::vector<Index> joining(const Copy& copy) const;

    const Job& job_;
    bolts::StackFinder stacks_;
    /// In the world, for each part that is a bolt.
    std::vector<Workpiece::Bolt> bolts_;
    BoxTree tree_;
    /// By a part that they join.
    std::multimap<Index, Index> weldsOf_;
};

} // namespace gusset::drawing

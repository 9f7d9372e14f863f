#pragma once

#include "core/geometry/kernel.h"
#include "core/steel/recognise/proposals.h"
#include "core/steel/recognise/stocks.h"

namespace gusset::recognise {

/// Makes and compares solids, by the measure of the proof.
struct SolidJudge {
    Kernel& kernel;
    Progress progress;

    /// Null unless it is a solid that was made whole.
    std::shared_ptr<const Mesh> soundMeshOf(const Shape& shape) const;
    bool isSame(const Shape& original, const Placed& rebuilt) const;
};

/// A solid or a half space that the source takes away, in the coordinates of its part.
struct Tool {
    Placed placed;
    Index origin = noIndex;
};

Shape shapeOf(const Shape& body, const std::vector<Cut>& cuts);

/// Names the cuts in one stock.
class Cutter {
public:
    /// `frame` holds the body's axes. `stock` is null for a curved member, in which only holes and planes are named.
    Cutter(const Shape& body, const Transform& frame, const Stock* stock, const Statement& statement,
           const SolidJudge& judge);

    /// The holes in a plate's outline.
    std::vector<Cut> ownHoles() const;
    /// Those and the cuts that leave the faces of `solid`; empty if a face stays unexplained.
    std::optional<std::vector<Cut>> cutsLeaving(const Mesh& solid);
    /// The tool as it is.
    Cut unnamed(const Tool& tool) const;
    /// None where it takes nothing from the stock. Holes have no tool yet.
    std::vector<Cut> named(const Tool& tool);
    /// Gathers the equal holes of each origin in layouts, and gives them their tools.
    std::vector<Cut> finished(const std::vector<Cut>& cuts);

private:
    std::vector<Cut> namesFor(const Tool& tool);
    std::optional<Cut> asStated(FeatureParameters stated, const Cut& plain);
    bool lieApart(const std::vector<Cut>& cuts);

    Shape body_;
    Transform frame_;
    const Stock* stock_;
    const Statement& statement_;
    const SolidJudge& judge_;
    Proposals proposals_;
    cutting::Probe probe_;
};

} // namespace gusset::recognise

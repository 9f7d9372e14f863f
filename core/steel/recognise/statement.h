#pragma once

#include "core/model/model.h"

namespace gusset::recognise {

/// What a file says of a part beside its solid. It chooses among the readings that give that solid.
struct Statement {
    /// The section that it is named after; without sections where no name is known.
    Profile section;
    /// The cut length, or 0.
    double length = 0;
    bool isPlate = false;
    /// Those of its property sets, wherever they are.
    std::vector<FeatureParameters> cutouts;
    /// For each feature, the cutout that its own set gives, or an Opening.
    std::vector<FeatureParameters> ofFeature;

    /// Null unless the section is a flat or a square bar.
    const Bar* bar() const;
    /// Whether the section is known and is no bar.
    bool isRolled() const { return !section.sections.empty() && !bar(); }
    /// Whether this may be the section, however it is drawn.
    bool hasSection(const Profile& drawn) const;
    bool hasThickness(double drawn) const;
    bool hasWidth(double drawn) const;
    bool hasLength(double drawn) const;
    Digest digest() const;
};

Statement statementOf(const Part& part, Profile namedSection);

/// Gives holes what their opening states and their walls cannot show: a thread, a countersink, or that they are
/// derived.
Holes withStatedFacts(Holes holes, const Feature& opening);
/// The pitch of holes without an opening, whose sets are on their part; 0 for plain ones. Empty where holes of that
/// size differ, since those sets do not say which is which.
std::optional<double> threadStatedOn(const Part& part, const Holes& holes);

/// The cutout as it is, and then at each other corner. A file may count its corners in other axes, or not at all.
std::vector<FeatureParameters> atEachCorner(const FeatureParameters& cutout);

} // namespace gusset::recognise

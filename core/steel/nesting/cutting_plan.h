#pragma once

#include "core/steel/pieces/account.h"

#include <functional>

// Which pieces are sawn from which bars. Lengths are in mm.
namespace gusset::nesting {

struct Supply {
    /// The lengths in which a section comes; may be none.
    std::function<std::vector<double>(const std::string& section)> lengthsOf;
    double kerf = 0;
};

/// Bars that are all cut alike.
struct Bars {
    std::size_t count = 0;
    double length = 0;
    /// Into Account::pieces, in the order in which they are cut.
    std::vector<Index> pieces;
    /// What the saw takes from one bar, and what is left of it.
    double sawn = 0;
    double offcut = 0;
};

/// For one section and grade.
struct CuttingList {
    std::string section;
    std::string grade;
    std::vector<Bars> bars;
    /// No plan cuts the pieces of `bars` from fewer.
    std::size_t lowerBound = 0;
    /// The pieces that no stock length holds.
    std::vector<Index> uncut;

    std::size_t barCount() const;
    double stockLength() const;
    /// Kerfs and offcuts together.
    double waste() const;
};

/// By its section's name, or for lack of one. Anything else that is flat is sawn from a flat bar.
bool isCutFromPlate(const steel::Piece& piece);

/// In the natural order of the sections. The report names the steel that is neither nested nor plate.
std::vector<CuttingList> cuttingPlanOf(const Model& model, const steel::Account& account, const Supply& supply,
                                       const steel::Work& work);

} // namespace gusset::nesting

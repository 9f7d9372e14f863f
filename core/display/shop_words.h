#pragma once

#include "core/base/wording.h"
#include "core/steel/pieces/account.h"
#include "core/steel/pieces/weld_spec.h"

// What sheets and lists both say of bolts, welds and bars.
namespace gusset {

/// As on a drawing: "20.6", 13/16" or 4'-0 5/8". It goes to a tenth of a millimetre, or to 1/32 inch.
std::string figuresOf(double millimetres, bool isImperial);

/// As it is ordered, whatever the units of the rest: "M16 × 45", 3/4" × 2", or "Ø19 × 100" for a stud.
std::string boltSizeText(const steel::BoltItem& item);
/// "shop", "site" or nothing.
std::string placeText(Weld::Place place, const Wording& words);

/// As in "fillet weld".
std::string weldKindText(const steel::WeldSpec::Side& side, const Wording& words);
/// With ISO's a for a throat and z for a leg, where the file says which it is; empty without a size.
std::string weldSizeText(const steel::WeldSpec::Side& side, bool isImperial);

/// The pieces of one bar, as in "2 × B1 (5619); 1 × B4 (700)".
std::string cutsText(std::span<const Index> pieces, const steel::Account& account, bool isImperial);

} // namespace gusset

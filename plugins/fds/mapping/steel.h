#pragma once

#include "plugins/fds/mapping/materials.h"
#include "plugins/fds/mapping/plan.h"
#include "plugins/fds/mapping/records.h"

// Structural steel in a fire.
namespace gusset::fds {

bool isMemberClass(const std::string& className);

/// For each solid of the frame that is steel, its piece in `account`; null for any other.
std::vector<const steel::Piece*> piecesOf(const Survey& survey, const steel::Account& account);

/// A MATL with the ramps of EN 1993-1-2.
Records carbonSteelOf(const Substance& substance);

/// A table of the members' section factors, in comments.
Records sectionFactorsOf(const Plan& plan);

/// A device for the adiabatic surface temperature on each member that gas touches: where it faces `fire` from nearest,
/// or without a fire, at its middle.
Records steelDevicesOf(const Plan& plan, const std::optional<Vec3>& fire, Ids& ids, Report& report);

} // namespace gusset::fds

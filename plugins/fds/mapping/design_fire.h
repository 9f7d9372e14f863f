#pragma once

#include "plugins/fds/mapping/plan.h"
#include "plugins/fds/mapping/records.h"

namespace gusset::fds {

/// The fire that the options ask for, before there is a grid.
struct DesignFire {
    /// A space, an item of furniture or a floor; null for a bare spot, and where no fire is placed.
    const Part* seat = nullptr;
    Body body;
    bool isOnItem = false;
    /// In the file's coordinates.
    std::optional<Vec3> spot;
    /// A value of the option `design-fire`.
    std::string growth;
    /// In kW and kW/m², where the options or the seat's properties give them.
    std::optional<double> peak;
    std::optional<double> intensity;
    /// The user's table, in seconds and shares of the peak. It goes before `growth`.
    std::vector<Vec2> curve;

    /// Steady or growing.
    bool isOfThesis() const;
    bool isPlaced() const { return seat || spot; }
    double kilowatts() const { return peak.value_or(1000); }
};

/// Throws UsageError where the option `fire` names no one place.
DesignFire designFireOf(const Model& model, const Survey& survey, Context& context);

struct Burning {
    /// The fires' surfaces, and the ID of the one that burns.
    Records definitions;
    std::string surface;
    Records burner;
    /// Where a fire is placed: its base, and the kW that it reaches.
    Box3 base;
    double kilowatts = 0;
};

/// The fire grows by the device `clock`, or by the simulation's time if that is empty. Throws UsageError where nothing
/// can carry it.
Burning burningOf(const DesignFire& fire, const Plan& plan, const std::string& clock, Context& context);

} // namespace gusset::fds

#include "plugins/fds/mapping/reaction.h"

#include "plugins/fds/mapping/domain.h"
#include "plugins/fds/mapping/properties.h"

namespace gusset::fds {
namespace {

constexpr Notice lessHeat{
    "fire.less-heat", Severity::Assumed,
    translatable("So much of the fuel stays unburnt that its heat of combustion is lowered from %1 to %2 kJ/kg."),
    translatable("The fire's heat release stays the same. Check the yields of soot and CO.")};

constexpr Notice ownReaction{"fire.own-reaction", Severity::Note,
                             translatable("Your own &REAC takes the place of the fuel, its yields and its heat.")};
constexpr Notice noYield{"fire.no-yield", Severity::Assumed, translatable("Your own &REAC has no %1, so FDS takes 0."),
                         translatable("The devices for visibility or CO will then show clean air.")};

// In g/mol.
constexpr double carbonMass = 12.011;
constexpr double hydrogenMass = 1.008;
constexpr double oxygenMass = 15.999;
constexpr double nitrogenMass = 14.007;
/// In kJ for each kg of oxygen. Most fuels give about 13,100, and FDS warns above 20,000.
constexpr double mostHeatOfOxygen = 19500;

/// Well-ventilated flaming, from Tewarson's tables in the SFPE Handbook: red oak, flexible foam GM27, and propane.
struct Fuel {
    std::string_view name;
    const char* id;
    /// FDS has its formula.
    bool isListed;
    double carbon;
    double hydrogen;
    double oxygen;
    double nitrogen;
    double sootYield;
    double coYield;
    double heatOfCombustion;

    double mass() const
    {
        return carbon * carbonMass + hydrogen * hydrogenMass + oxygen * oxygenMass + nitrogen * nitrogenMass;
    }
    /// Both yields take carbon, and cannot take more than there is.
    double mostCo(double soot) const { return (carbon / mass() - soot / carbonMass) * (carbonMass + oxygenMass); }
    double mostSoot(double co) const { return (carbon / mass() - co / (carbonMass + oxygenMass)) * carbonMass; }
    /// In kg for each kg of fuel.
    double oxygenNeeded(double soot, double co) const
    {
        const double monoxide = co / (carbonMass + oxygenMass);
        const double dioxide = mostSoot(co) / carbonMass - soot / carbonMass;
        return (2 * dioxide + monoxide + (hydrogen / 2 - oxygen) / mass()) * oxygenMass;
    }
};
constexpr std::array fuels{Fuel{"wood", "WOOD", false, 1, 1.7, 0.72, 0, 0.015, 0.004, 12400},
                           Fuel{"polyurethane", "POLYURETHANE", false, 1, 1.7, 0.3, 0.08, 0.198, 0.042, 16400},
                           Fuel{"propane", "PROPANE", true, 3, 8, 0, 0, 0.024, 0.005, 43700}};

/// FDS warns of a gas that it does not know. So the fuel is a mixture of gases that it does, with the same atoms. None
/// of them counts towards its toxic doses.
void addMixture(Records& output, const Fuel& fuel)
{
    const double acid = fuel.oxygen / 2;
    const double ethylene = (fuel.hydrogen - fuel.carbon - acid) / 2;
    const double acetylene = (fuel.carbon - acid) / 2 - ethylene;
    FireRecord::Entry gases{"SPEC_ID"};
    FireRecord::Entry moles{"VOLUME_FRACTION"};
    for (const auto& [gas, share] : {std::pair{"FORMIC ACID", acid},
                                     {"ETHYLENE", ethylene},
                                     {"ACETYLENE", acetylene},
                                     {"NITROGEN", fuel.nitrogen / 2}}) {
        if (share == 0)
            continue;
        output.add("SPEC", {entry("ID", gas), entry("LUMPED_COMPONENT_ONLY", true)});
        gases.values.emplace_back(gas);
        moles.values.emplace_back(share);
    }
    output.add("SPEC", {entry("ID", fuel.id), gases, moles},
               "C" + toText(fuel.carbon) + " H" + toText(fuel.hydrogen) + " O" + toText(fuel.oxygen) + " N" +
                   toText(fuel.nitrogen));
}

double thousandthsBelow(double yield)
{
    return std::max(0.0, std::floor(yield * 1000 - 0.1) / 1000);
}

Records besideOwnReactions(const Fuel& fuel, const OwnLines& own, Report& report)
{
    bool namesFuel = false;
    for (const Namelist& record : own.records) {
        if (record.group != "REAC")
            continue;
        namesFuel = namesFuel || (record.text("FUEL") == fuel.id && !record.has("FORMULA") && !record.has("C"));
        for (const char* yield : {"SOOT_YIELD", "CO_YIELD"})
            if (!record.has(yield) && !record.has("EQUATION") && !record.has("NU"))
                report.add(noYield, {}, yield);
    }
    report.add(ownReaction, {});
    Records output;
    if (namesFuel && !fuel.isListed && !own.find("SPEC", fuel.id))
        addMixture(output, fuel);
    return output;
}

} // namespace

Records reactionOf(const Item* seat, const OwnLines& own, Context& context)
{
    const Options& options = context.options;
    const Fuel& fuel = *std::ranges::find(fuels, options.text("fuel"), &Fuel::name);
    if (own.has("REAC"))
        return besideOwnReactions(fuel, own, context.report);
    const auto valueOf = [&](const char* key, double most, std::string_view property, double fromSi) {
        const std::optional<double> asked = options.number(key);
        if (asked && !(*asked >= 0 && *asked <= most))
            throw UsageError(tr("--%1 must lie between 0 and %2: %3 cannot give more beside its other yields.", key,
                                most, fuel.name));
        std::optional<double> stated = seat ? numberOf(*seat, {property}, fromSi, context.report) : std::nullopt;
        if (stated > most) {
            reportUnreadable(*seat, *propertyOf(*seat, {property}), context.report);
            stated.reset();
        }
        return asked ? asked : stated;
    };
    const double leastSoot = options.number("soot-yield") ? 0 : fuel.sootYield;
    const double co =
        valueOf("co-yield", thousandthsBelow(fuel.mostCo(leastSoot)), "COYield", 1).value_or(fuel.coYield);
    const double soot =
        valueOf("soot-yield", thousandthsBelow(fuel.mostSoot(co)), "SootYield", 1).value_or(fuel.sootYield);
    const double mostHeat = std::floor(mostHeatOfOxygen * fuel.oxygenNeeded(soot, co) / 10) * 10;
    const std::optional<double> heat = valueOf("heat-of-combustion", mostHeat, "HeatOfCombustion", 1e-3);
    if (heat == 0.0)
        throw UsageError(tr("--%1 must lie between %2 and %3.", "heat-of-combustion", 1, mostHeat));
    if (!heat && fuel.heatOfCombustion > mostHeat)
        context.report.add(lessHeat, {}, fuel.heatOfCombustion, mostHeat);

    Records output;
    if (!fuel.isListed)
        addMixture(output, fuel);
    output.add("REAC", {entry("FUEL", fuel.id), entry("SOOT_YIELD", soot), entry("CO_YIELD", co),
                        entry("HEAT_OF_COMBUSTION", heat.value_or(std::min(fuel.heatOfCombustion, mostHeat)))});
    return output;
}

} // namespace gusset::fds

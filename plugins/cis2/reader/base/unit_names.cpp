#include "plugins/cis2/reader/base/unit_names.h"

#include "core/base/text.h"
#include "core/model/unit_sizes.h"
#include "core/model/vec.h"

#include <array>

namespace gusset::cis2 {
namespace {

constexpr double metresPerInch = 0.0254;
constexpr double foot = 0.3048;
constexpr double poundForce = kilogramsPerPound * standardGravity;

struct Named {
    /// Each between blanks.
    std::string_view words;
    Unit unit;
};

constexpr auto plainUnits = std::to_array<Named>({
    {" M METRE METER ", {1, 1}},
    {" MM MILLIMETRE MILLIMETER ", {1e-3, 1}},
    {" CM CENTIMETRE CENTIMETER ", {1e-2, 1}},
    {" DM DECIMETRE DECIMETER ", {0.1, 1}},
    {" KM KILOMETRE KILOMETER ", {1e3, 1}},
    {" IN INCH INCHE ", {metresPerInch, 1}},
    {" FT FOOT FEET ", {foot, 1}},
    {" YD YARD ", {3 * foot, 1}},
    {" MIL THOU ", {metresPerInch / 1000, 1}},
    {" MICRON MICROMETRE MICROMETER ", {1e-6, 1}},
    {" N NEWTON ", {1, 1, 1}},
    {" DAN DECANEWTON ", {10, 1, 1}},
    {" KN KILONEWTON ", {1e3, 1, 1}},
    {" MN MEGANEWTON ", {1e6, 1, 1}},
    {" LBF ", {poundForce, 1, 1}},
    {" KGF ", {standardGravity, 1, 1}},
    {" PA PASCAL ", {1, -1, 1}},
    {" KPA KILOPASCAL ", {1e3, -1, 1}},
    {" MPA MEGAPASCAL ", {1e6, -1, 1}},
    {" GPA GIGAPASCAL ", {1e9, -1, 1}},
    {" PSI ", {poundForce / (metresPerInch * metresPerInch), -1, 1}},
    {" KSI ", {1000 * poundForce / (metresPerInch * metresPerInch), -1, 1}},
    {" PSF ", {poundForce / (foot * foot), -1, 1}},
    {" KSF ", {1000 * poundForce / (foot * foot), -1, 1}},
    {" KLF ", {1000 * poundForce / foot, 0, 1}},
    {" RAD RADIAN ", {1}},
    {" DEG DEGREE ", {pi / 180}},
    {" GON GRAD GRADIAN ", {pi / 200}},
    {" S SEC SECOND HZ HERTZ KELVIN CELSIUS CENTIGRADE RATIO UNITY NONE DIMENSIONLESS UNITLESS ", {1}},
    {" FAHRENHEIT ", {5.0 / 9}},
    {" PERCENT % ", {0.01}},
});

/// Trade usage has these for a mass and for its weight alike.
constexpr auto masses = std::to_array<Named>({
    {" KG KILOGRAM KILOGRAMME ", {1, 0, 1}},
    {" G GRAM GRAMME ", {1e-3, 0, 1}},
    {" LB LBM POUND ", {kilogramsPerPound, 0, 1}},
    {" KIP KILOPOUND ", {1000 * kilogramsPerPound, 0, 1}},
    {" TONNE MTON ", {1000, 0, 1}},
});

template <std::size_t Count>
std::optional<Unit> lookUp(const std::array<Named, Count>& table, const std::string& word)
{
    for (const std::string& form :
         {word, word.ends_with('S') && word.size() > 2 ? word.substr(0, word.size() - 1) : word})
        for (const Named& entry : table)
            if (entry.words.find(" " + form + " ") != std::string_view::npos)
                return entry.unit;
    return std::nullopt;
}

std::optional<Unit> unitOfWord(const std::string& word, bool isMass)
{
    if (const auto mass = lookUp(masses, word))
        return isMass ? *mass : *mass * Unit{standardGravity, 1};
    return lookUp(plainUnits, word);
}

std::vector<std::string> wordsOf(std::string_view name)
{
    std::string spaced;
    for (const char c : upperCase(name)) {
        if (c == '/')
            spaced += " PER ";
        else if (c >= '0' && c <= '9')
            spaced += {' ', c, ' '};
        else
            spaced += std::string_view("_-.*^()").find(c) == std::string_view::npos ? c : ' ';
    }
    std::vector<std::string> words = split(spaced, ' ');
    std::erase(words, "");
    std::erase(words, "FORCE");
    std::erase(words, "MASS");
    // "Degrees Fahrenheit" is no angle.
    if (words.size() == 2 && words[0].starts_with("DEG") && words[1].find_first_of("CFK") == 0)
        return {words[1].starts_with('F') ? "FAHRENHEIT" : words[1].starts_with('C') ? "CELSIUS" : "KELVIN"};
    return words;
}

} // namespace

Unit Unit::power(int exponent) const
{
    return {std::pow(size, exponent), length * exponent, mass * exponent};
}

std::optional<Unit> unitNamed(std::string_view name, bool isMass)
{
    Unit whole;
    std::optional<Unit> last;
    int sign = 1;
    int nextPower = 1;
    for (const std::string& word : wordsOf(name)) {
        const int lastPower = word == "SQUARED" ? 2
                              : word == "CUBED" ? 3
                                                : static_cast<int>(parseNumber(word).value_or(0));
        if (word == "PER") {
            sign = -1;
        } else if (word == "SQUARE" || word == "SQ" || word == "CUBIC" || word == "CU") {
            nextPower = word.starts_with('S') ? 2 : 3;
        } else if (lastPower > 0 && last) {
            whole = whole * last->power(lastPower - 1);
        } else if (const auto unit = unitOfWord(word, isMass)) {
            last = unit->power(sign * nextPower);
            whole = whole * *last;
            nextPower = 1;
        } else {
            return std::nullopt;
        }
    }
    return last ? std::optional(whole) : std::nullopt;
}

double zeroOfTemperature(std::string_view name)
{
    const std::vector<std::string> words = wordsOf(name);
    const std::string scale = words.empty() ? "" : words.back();
    return scale == "CELSIUS" || scale == "CENTIGRADE" ? 273.15 : scale == "FAHRENHEIT" ? 459.67 * 5 / 9 : 0;
}

std::optional<Unit> siUnit(std::string_view prefix, std::string_view name)
{
    using Prefix = std::pair<std::string_view, double>;
    constexpr auto prefixes = std::to_array<Prefix>({{"", 1},
                                                     {"EXA", 1e18},
                                                     {"PETA", 1e15},
                                                     {"TERA", 1e12},
                                                     {"GIGA", 1e9},
                                                     {"MEGA", 1e6},
                                                     {"KILO", 1e3},
                                                     {"HECTO", 1e2},
                                                     {"DECA", 10},
                                                     {"DECI", 0.1},
                                                     {"CENTI", 1e-2},
                                                     {"MILLI", 1e-3},
                                                     {"MICRO", 1e-6},
                                                     {"NANO", 1e-9},
                                                     {"PICO", 1e-12},
                                                     {"FEMTO", 1e-15},
                                                     {"ATTO", 1e-18}});
    const auto unit = unitNamed(name, true);
    for (const auto& [word, factor] : prefixes)
        if (unit && word == prefix)
            return *unit * Unit{factor};
    return std::nullopt;
}

} // namespace gusset::cis2

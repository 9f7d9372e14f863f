#include "core/sections/sizes.h"

#include "core/base/text.h"
#include "core/geometry/plane/outline.h"
#include "core/model/unit_sizes.h"

#include <algorithm>

namespace gusset::sections {
namespace {

using Sizes = std::vector<double>;

/// The sizes that are made at all, which mostly leave one unit possible.
struct Range {
    double leastAcrossMm = 0;
    double leastThickMm = 0;
    double mostAcrossInches = 0;
    double mostThickInches = 0;
};

constexpr Range angles{15, 1.5, 16, 2};
constexpr Range hollows{12, 1.1, 120, 2.5};
constexpr Range plates{10, 2, 150, 4};
constexpr Range bars{5, 5, 16, 16};
constexpr Range girders{25, 1.2, 120, 5};

Section angle(const Sizes& s)
{
    return Angle{s[0], s[1], s[2]};
}

Section tubeWithCorners(const Sizes& s, double outerInWalls, double innerInWalls)
{
    return Tube{s[0], s[1], s[2], outerInWalls * s[2], innerInWalls * s[2]};
}

Section americanTube(const Sizes& s)
{
    return tubeWithCorners(s, 2, 1);
}

/// With the corners that EN 10210 calculates with.
Section hotTube(const Sizes& s)
{
    return tubeWithCorners(s, 1.5, 1);
}

/// With the corners that EN 10219 calculates with.
Section coldTube(const Sizes& s)
{
    const double outer = s[2] <= 6 ? 2 : s[2] <= 10 ? 2.5 : 3;
    return tubeWithCorners(s, outer, outer - 1);
}

Section box(const Sizes& s)
{
    if (s.size() == 3 || s[2] == s[3])
        return Tube{s[0], s[1], s[2]};
    if (!(2 * s[2] < s[1] && 2 * s[3] < s[0] && s[2] > 0 && s[3] > 0))
        return Tube{};
    return makeRegion(outlineOf(Bar{s[0], s[1]}).outer, {outlineOf(Bar{s[0] - 2 * s[3], s[1] - 2 * s[2]}).outer});
}

/// Depth, width, web and flange; or as Tekla has them, with the width last.
template <typename Kind>
Section flanged(const Sizes& s)
{
    if (s[1] < s[3])
        return Kind{s[0], s[3], s[1], s[2]};
    return Kind{s[0], s[1], s[2], s[3], s.size() > 4 ? s[4] : 0};
}

/// Depth and web, then the thickness and the width of the top flange and of the bottom one.
Section unequalGirder(const Sizes& s)
{
    return AsymmetricISection{s[0], s[1], {s[3], s[2]}, {s[5], s[4]}};
}

Section bentChannel(const Sizes& s)
{
    return Channel{s[0], s[1], s[2], s[2]};
}

/// A lip is longer than the sheet is thick, while a web is no thicker than its flange.
Section channelOrCee(const Sizes& s)
{
    return s[2] > 2 * s[3] ? LippedChannel{s[0], s[1], s[3], s[2], s[3]} : flanged<Channel>(s);
}

Section pipe(const Sizes& s)
{
    return Pipe{s[0] / 2, s[1]};
}

Section flat(const Sizes& s)
{
    return Bar{std::max(s.front(), s.back()), std::min(s.front(), s.back())};
}

Section rod(const Sizes& s)
{
    return Round{s[0] / 2};
}

struct Pattern {
    std::string_view family;
    std::size_t count = 0;
    Section (*make)(const Sizes&) = nullptr;
    Range range;
    /// The unit that the family's name speaks for.
    Unit usual = Unit::Unstated;
    /// Where the name could mean something else.
    const char* guess = nullptr;
};

constexpr const char* takenAsRod = translatable("it is taken as a round bar");
constexpr const char* takenAsPipe = translatable("it is taken as a round tube");
constexpr const char* withoutRadii = translatable("its name gives no radii, so its corners are sharp");

constexpr Pattern patterns[] = {
    {"L", 3, angle, angles},
    {"EA", 3, angle, angles, Unit::Millimetre},
    {"UA", 3, angle, angles, Unit::Millimetre},
    {"HSS", 3, americanTube, hollows},
    {"TUBE", 3, americanTube, hollows},
    {"TUB", 3, hotTube, hollows, Unit::Unstated, translatable("it is taken as a tube, not a tee")},
    {"RHS", 3, hotTube, hollows, Unit::Millimetre},
    {"CFRHS", 3, coldTube, hollows, Unit::Millimetre},
    {"BOX", 3, box, hollows, Unit::Millimetre, withoutRadii},
    {"BOX", 4, box, hollows, Unit::Millimetre, translatable("its third number is taken as the thickness of the webs")},
    {"P", 3, coldTube, hollows, Unit::Millimetre},
    {"H", 4, flanged<ISection>, girders, Unit::Millimetre, withoutRadii},
    {"H", 5, flanged<ISection>, girders, Unit::Millimetre},
    {"WI", 4, flanged<ISection>, girders, Unit::Millimetre},
    {"WI", 6, unequalGirder, girders, Unit::Millimetre},
    {"T", 4, flanged<Tee>, girders, Unit::Millimetre, withoutRadii},
    {"UPN", 4, flanged<Channel>, girders, Unit::Millimetre, withoutRadii},
    {"UPN", 3, bentChannel, girders, Unit::Millimetre, translatable("its flanges are taken to be as thick as its web")},
    {"[", 4, flanged<Channel>, girders, Unit::Millimetre, withoutRadii},
    {"C", 4, channelOrCee, girders, Unit::Millimetre, translatable("its name gives no radii, so they are estimated")},
    {"D", 2, pipe, hollows, Unit::Millimetre, takenAsPipe},
    {"P", 2, pipe, hollows, Unit::Millimetre, takenAsPipe},
    {"HSS", 2, pipe, hollows},
    {"CHS", 2, pipe, hollows, Unit::Millimetre},
    {"PD", 2, pipe, hollows, Unit::Millimetre},
    {"TUBE", 2, pipe, hollows, Unit::Unstated, takenAsPipe},
    {"ROD", 2, pipe, hollows, Unit::Unstated, takenAsPipe},
    {"PIPE", 2, pipe, hollows, Unit::Unstated, translatable("its first number is taken as the outside diameter")},
    {"PL", 2, flat, plates},
    {"BAR", 2, flat, plates},
    {"SQ", 2, flat, bars},
    {"SQ", 1, flat, bars},
    {"ROD", 1, rod, bars},
    {"RD", 1, rod, bars, Unit::Millimetre},
    {"BAR", 1, rod, bars, Unit::Unstated, takenAsRod},
    {"D", 1, rod, bars, Unit::Unstated, takenAsRod},
    {"R", 1, rod, bars, Unit::Millimetre, takenAsRod},
};

/// Unstated where both units are likely, or neither.
Unit unitOf(const Designation& name, const Pattern& pattern)
{
    if (name.unit != Unit::Unstated)
        return name.unit;
    const auto [thick, across] = std::ranges::minmax(name.numbers);
    const Range& range = pattern.range;
    const bool mayBeMm = across >= range.leastAcrossMm && thick >= range.leastThickMm;
    const bool isBillet = pattern.make == flat && across <= bars.mostAcrossInches;
    const bool mayBeInches = isBillet || (across <= range.mostAcrossInches && thick <= range.mostThickInches);
    if (mayBeMm != mayBeInches)
        return mayBeMm ? Unit::Millimetre : Unit::Inch;
    return mayBeMm ? pattern.usual : Unit::Unstated;
}

} // namespace

std::optional<CatalogueSection> sectionOfSize(const Designation& name, bool preferInches)
{
    const auto* pattern = std::ranges::find_if(
        patterns, [&](const Pattern& p) { return p.family == name.family && p.count == name.numbers.size(); });
    if (pattern == std::end(patterns))
        return std::nullopt;
    const Unit unit = unitOf(name, *pattern);
    const bool isInches = unit == Unit::Unstated ? preferInches : unit == Unit::Inch;
    Sizes sizes = name.numbers;
    for (double& size : sizes)
        size *= isInches ? inch : 1;
    const Section section = pattern->make(sizes);
    if (faultOf(section))
        return std::nullopt;
    CatalogueSection result{profileOf(withFittingRadii(section))};
    if (pattern->guess)
        assume(result, tr(pattern->guess));
    // What looks like a fraction may be a metric size and its thickness, as in L75x75/8.
    if (unit == Unit::Unstated || (isInches && std::ranges::max(name.numbers) > pattern->range.mostAcrossInches))
        assume(result,
               isInches ? tr("its size is taken to be in inches") : tr("its size is taken to be in millimetres"));
    return result;
}

void assume(CatalogueSection& section, const std::string& guess)
{
    section.assumption += (section.assumption.empty() ? "" : "; ") + guess;
}

} // namespace gusset::sections

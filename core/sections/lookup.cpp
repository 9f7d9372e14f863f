#include "core/sections/lookup.h"

#include "core/base/text.h"
#include "core/geometry/plane/outline.h"
#include "core/model/unit_sizes.h"
#include "core/sections/built_in.h"
#include "core/sections/sizes.h"

#include <algorithm>

namespace gusset::sections {
namespace {

using Found = std::optional<CatalogueSection>;

Vec2 sizeOf(const CatalogueSection& section)
{
    return boundsOf(section.profile).size();
}

bool isInInches(const Designation& name, const CatalogueSection& section)
{
    return name.unit == Unit::Inch || name.numbers.front() * 10 < sizeOf(section).y;
}

Found taken(CatalogueSection section)
{
    assume(section, tr("it is taken as %1 of the table \"%2\"", section.profile.name, section.table));
    return section;
}

Found exactly(const Designation& name, bool preferInches)
{
    std::vector<CatalogueSection> found;
    for (const BuiltInName& row : builtInFamily(name.family)) {
        if (std::ranges::equal(row.numbers, name.numbers, isSameNumber))
            found.push_back(row.section());
    }
    if (found.size() < 2)
        return found.empty() ? Found() : found.front();
    // Pipe20STD is a name in both systems.
    const bool isInches = name.unit == Unit::Unstated ? preferInches : name.unit == Unit::Inch;
    const auto [metric, imperial] = std::ranges::minmax(found, {}, [](const auto& s) { return sizeOf(s).y; });
    CatalogueSection section = isInches ? imperial : metric;
    if (name.unit == Unit::Unstated)
        assume(section, tr("it is taken to be %1 mm across", sizeOf(section).y));
    return section;
}

/// The tables put the longer side of an angle or a tube first; a name may stand it on the other.
Found turned(const Designation& name, bool preferInches)
{
    if (name.numbers.size() != 3 || name.numbers[0] >= name.numbers[1])
        return std::nullopt;
    Found found = exactly({name.family, {name.numbers[1], name.numbers[0], name.numbers[2]}}, preferInches);
    if (!found)
        return std::nullopt;
    Section section = found->profile.sections.front().section;
    if (auto* angle = std::get_if<Angle>(&section))
        std::swap(angle->depth, angle->width);
    else if (auto* tube = std::get_if<Tube>(&section))
        std::swap(tube->depth, tube->width);
    else
        return std::nullopt;
    found->profile = profileOf(section);
    return found;
}

/// Families whose names end in a size, not in a mass.
bool isSized(std::string_view family)
{
    constexpr std::string_view sized[] = {"L", "EA", "UA", "HSS", "RHS", "CHS", "PIPESCH"};
    return std::ranges::count(sized, family) > 0;
}

/// 310UB40 for 310UB40.4, or UB305x165x40.3 for UB305x165x40, provided that no other row would do.
Found withRoundedMass(const Designation& name)
{
    if (name.numbers.size() < 2 || isSized(name.family))
        return std::nullopt;
    const double given = name.numbers.back();
    std::vector<CatalogueSection> found;
    for (const BuiltInName& row : builtInFamily(name.family)) {
        if (row.numbers.size() != name.numbers.size() ||
            !std::equal(row.numbers.begin(), row.numbers.end() - 1, name.numbers.begin()))
            continue;
        const double tabled = row.numbers.back();
        if (given == std::round(tabled) || given == std::floor(tabled) ||
            (tabled == std::round(given) && std::abs(row.section().massPerMetre / given - 1) < 0.005))
            found.push_back(row.section());
    }
    return found.size() == 1 ? taken(found.front()) : std::nullopt;
}

/// PFC200x75 is a British channel without its mass, or an Australian one with its width.
Found channelBySize(const Designation& name)
{
    for (const BuiltInName& row : builtInFamily(name.family)) {
        if (row.numbers.front() == name.numbers[0] && isSameNumber(sizeOf(row.section()).x, name.numbers[1]))
            return taken(row.section());
    }
    return std::nullopt;
}

bool mayEndInSixteenths(const Designation& name)
{
    return name.numbers.size() == 3 && name.numbers[2] >= 2 && name.numbers[2] == std::floor(name.numbers[2]);
}

/// L4X4X4 and HSS6X6X5 give their thickness in sixteenths of an inch.
Found inSixteenths(Designation name)
{
    name.numbers.back() /= 16;
    const Found found = exactly(name, true);
    return found && isInInches(name, *found) ? taken(*found) : std::nullopt;
}

/// The names that the tables may have for it instead.
Found underAnotherName(const Designation& name, bool preferInches)
{
    const auto as = [&](const char* family) { return exactly({family, name.numbers, name.unit}, preferInches); };
    if (name.family == "EA" || name.family == "UA")
        return as("L");
    if (name.family == "TUB")
        return as("UKT");
    if (name.family == "PFC" && name.numbers.size() == 2)
        return channelBySize(name);
    if (name.family == "PIPE" || name.family == "P") {
        const Found standard = as("PIPESTD");
        return standard ? taken(*standard) : std::nullopt;
    }
    if ((name.family == "L" || name.family == "HSS") && mayEndInSixteenths(name))
        return inSixteenths(name);
    return withRoundedMass(name);
}

bool takeSuffix(std::string& text, std::string_view suffix)
{
    const bool hasIt = text.ends_with(suffix);
    if (hasIt)
        text.resize(text.size() - suffix.size());
    return hasIt;
}

double gapInMillimetres(const PairName& name, const CatalogueSection& single)
{
    const double gap = name.gap.value_or(0);
    // Names with a thickness in sixteenths give the gap in eighths: LL4X4X4X3.
    if (isInInches(standardised(name.single), single))
        return gap * inch / (mayEndInSixteenths(name.single) ? 8 : 1);
    // AISC's metric names write 3/8 of an inch as 9.
    return gap == 9 ? inch * 3 / 8 : gap;
}

} // namespace

std::optional<CatalogueSection> standardSection(const Designation& name, bool preferInches)
{
    for (const auto search : {exactly, turned, underAnotherName, sectionOfSize}) {
        if (auto found = search(name, preferInches))
            return found;
    }
    return std::nullopt;
}

std::optional<PairName> asPairName(std::string_view name)
{
    const std::string text = upperCase(trimmed(name));
    const auto letters = text.find_first_not_of(" -X*", 1);
    const bool startsWithTwo = text.starts_with('2') && letters != text.npos && text[letters] >= 'A';
    PairName pair{parseDesignation(startsWithTwo ? text.substr(letters) : text)};
    std::string& family = pair.single.family;
    const bool isStaadPair = family == "LLD" || family == "LSD";
    if (takeSuffix(family, "LLBB") || takeSuffix(family, "LD"))
        pair.backs = PairName::Backs::LongLegs;
    else if (takeSuffix(family, "SLBB") || takeSuffix(family, "SD"))
        pair.backs = PairName::Backs::ShortLegs;
    if (family == "LL" || family == "DL" || family == "DBLL")
        family = "L";
    else if (!startsWithTwo && !isStaadPair)
        return std::nullopt;
    auto& numbers = pair.single.numbers;
    const bool isAmericanChannel = family == "C" || family == "MC";
    const bool isEuropeanChannel = family.starts_with('U') && family != "UA" && !family.starts_with("UK");
    if (numbers.size() == (isEuropeanChannel ? 2U : isAmericanChannel ? 3U : 4U)) {
        pair.gap = numbers.back();
        numbers.pop_back();
    }
    return numbers.empty() ? std::nullopt : std::optional(pair);
}

std::optional<CatalogueSection> backToBack(CatalogueSection single, const PairName& name)
{
    Section section = single.profile.sections.front().section;
    auto* angle = std::get_if<Angle>(&section);
    if (!angle && !std::holds_alternative<Channel>(section))
        return std::nullopt;
    const double gap = gapInMillimetres(name, single);
    if (!name.gap)
        assume(single, tr("its name gives no gap, so the backs touch"));
    if (angle && angle->depth != angle->width) {
        if (name.backs == PairName::Backs::Unstated)
            assume(single, tr("the legs that it names first are taken as back to back"));
        else if ((angle->depth > angle->width) != (name.backs == PairName::Backs::LongLegs))
            std::swap(angle->depth, angle->width);
    }
    // A handbook draws a double angle like a tee, with the outstanding legs on top.
    const double offset = ((angle ? angle->width : sizeOf(single).x) + gap) / 2;
    const Vec2 xAxis{angle ? -1.0 : 1.0, 0};
    const std::string part = single.profile.name;
    single.profile = {{},
                      {{section, {{-offset, 0}, xAxis, !angle}, part}, {section, {{offset, 0}, xAxis, !!angle}, part}}};
    single.massPerMetre *= 2;
    return single;
}

} // namespace gusset::sections

#include "core/sections/headings.h"

#include "core/base/text.h"
#include "core/model/unit_sizes.h"
#include "core/sections/designation.h"

#include <QString>

#include <algorithm>

namespace gusset::sections {
namespace {

// In each list the first word is Gusset's own, and the others are what handbooks and other programs use.

constexpr std::array<std::string_view, ColumnCount> columnWords = {
    "depth d h height ht overalldepth",
    "width b bf breadth flangewidth overallwidth bottomwidth",
    "web tw webthickness t thickness wall wallthickness tnom",
    "flange tf flangethickness bottomflange",
    "root_radius r r1 root fillet filletradius innerradius ri",
    "edge_radius r2 edge toeradius outerradius cornerradius ro",
    "slope flangeslope",
    "lip girth",
    "top_width topflangewidth",
    "top_flange topflangethickness",
    "top_root_radius",
    "top_edge_radius",
    "top_slope",
    "web_edge_radius",
    "web_slope",
};
constexpr std::string_view diameterWords = "diameter od dia outsidediameter";

constexpr std::pair<Heading::Kind, std::string_view> kindWords[] = {
    {Heading::Kind::Name, "name section sectionname designation label profile"},
    {Heading::Kind::Shape, "shape type kind shapetype sectiontype"},
    {Heading::Kind::Unit, "unit units uom unitofmeasure unitofmeasurement einheit"},
    {Heading::Kind::Mass, "mass weight"},
};

constexpr std::string_view shapeWords[] = {
    "i isection ishape ibeam h w m s hp ub uc ipe he",
    "asymmetric asymmetrici",
    "channel c u mc pfc upn upe",
    "tee t wt mt st",
    "angle l ea ua",
    "zed z",
    "lipped lippedchannel cee",
    "bar flat flatbar plate pl rectangle rect",
    "tube box rhs shs hss",
    "round roundbar rod circle",
    "pipe chs",
};

using UnitWords = std::pair<std::string_view, double>;
constexpr UnitWords lengthUnits[] = {{"mm millimetre millimetres millimeter millimeters", 1},
                                     {"cm centimetre centimetres centimeter centimeters", 10},
                                     {"m metre metres meter meters", 1000},
                                     {"in inch inches \" zoll", inch},
                                     {"ft foot feet '", 12 * inch}};
constexpr UnitWords angleUnits[] = {{"deg degree degrees", 1}, {"rad", 180 / pi}};
constexpr UnitWords massUnits[] = {{"kgm kgperm", 1}, {"lbft lbsft lbperft plf", 1.488164}};

/// In lower case, and without blanks and punctuation.
std::string bare(std::string_view text)
{
    std::string word = lowerCase(text);
    // A Japanese keyboard gives full-width letters.
    if (std::ranges::any_of(word, [](unsigned char c) { return c >= 0x80; }))
        word = QString::fromStdString(word).normalized(QString::NormalizationForm_KC).toLower().toStdString();
    std::erase_if(word, [](char c) { return std::string_view(" _-.,/*:").find(c) != std::string_view::npos; });
    return word;
}

bool isAmong(std::string_view text, std::string_view words)
{
    return std::ranges::count(split(words, ' '), bare(text), bare) > 0;
}

std::string_view firstOf(std::string_view words)
{
    return words.substr(0, words.find(' '));
}

Heading headingCalled(std::string_view word)
{
    for (const auto& [kind, words] : kindWords) {
        if (isAmong(word, words))
            return {kind};
    }
    for (std::size_t column = 0; column < ColumnCount; ++column) {
        if (isAmong(word, columnWords[column]))
            return {Heading::Kind::Dimension, static_cast<Column>(column)};
    }
    return isAmong(word, diameterWords) ? Heading{Heading::Kind::Dimension, Depth, true} : Heading{};
}

std::optional<double> scaled(double number, std::string_view unit, std::span<const UnitWords> units)
{
    const auto found = std::ranges::find_if(units, [&](const UnitWords& u) { return isAmong(unit, u.first); });
    return found == units.end() ? std::nullopt : std::optional(number * found->second);
}

Heading parseHeading(std::string_view text)
{
    if (Heading whole = headingCalled(text); whole.kind != Heading::Kind::Other)
        return whole;
    const auto bracket = text.find_first_of("([");
    const auto split = bracket != text.npos ? bracket : text.find_last_of(" _");
    if (split == text.npos)
        return {};
    std::string_view word = trimmed(text.substr(0, split));
    word.remove_suffix(lowerCase(word).ends_with(" in") ? 3 : 0);
    Heading heading = headingCalled(word);
    heading.unit = trimmed(text.substr(split + 1, text.find_first_of(")]", split) - split - 1));
    // In brackets an unknown unit is an error; without them, "web area" is just another column.
    return bracket != text.npos || (heading.isNumeric() && inOwnUnit(1, heading.unit, heading)) ? heading : Heading{};
}

/// British tables call the web t and the flange T, German ones s and t, and Japanese ones t1 and t2.
void pairThicknesses(std::vector<Heading>& headings, const std::vector<std::string>& cells)
{
    const auto placeOf = [&](std::string_view symbol) {
        const auto symbolIn = [](std::string_view cell) { return cell.substr(0, cell.find_first_of(" _,([")); };
        for (std::size_t i = 0; i < cells.size(); ++i)
            if (symbolIn(cells[i]) == symbol && parseHeading("web" + cells[i].substr(symbol.size())).column == Web)
                return i;
        return cells.size();
    };
    const bool hasFlange = std::ranges::count(headings, FlangeThickness, &Heading::column) > 0;
    for (const auto& [web, flange] : {std::pair<std::string_view, std::string_view>{"t", "T"},
                                      {"s", "t"},
                                      {"S", "T"},
                                      {"t1", "t2"},
                                      {"T1", "T2"}}) {
        const std::size_t first = placeOf(web);
        const std::size_t second = placeOf(flange);
        if (hasFlange || first == cells.size() || second == cells.size())
            continue;
        headings[first] = parseHeading("web" + cells[first].substr(web.size()));
        headings[second] = parseHeading("web" + cells[second].substr(flange.size()));
        headings[second].isSecondThickness = true;
        return;
    }
}

} // namespace

std::vector<Heading> parseHeadings(const std::vector<std::string>& cells)
{
    std::vector<Heading> headings(cells.size());
    std::ranges::transform(cells, headings.begin(), parseHeading);
    pairThicknesses(headings, cells);
    return headings;
}

std::string_view headingOf(Column column)
{
    return firstOf(columnWords[column]);
}

std::string_view shapeCalled(std::string_view word)
{
    const auto* words = std::ranges::find_if(shapeWords, [&](std::string_view list) { return isAmong(word, list); });
    return words == std::end(shapeWords) ? std::string_view() : firstOf(*words);
}

std::optional<double> inOwnUnit(double number, std::string_view unit, const Heading& heading)
{
    if (unit.empty())
        return number;
    if (heading.kind == Heading::Kind::Mass)
        return scaled(number, unit, massUnits);
    if (isSlope(heading.column))
        return unit == "%" ? std::atan(number / 100) * 180 / pi
                           : scaled(number, unit == "°" ? "deg" : unit, angleUnits);
    return scaled(number, unit, lengthUnits);
}

} // namespace gusset::sections

#include "plugins/fds/mapping/material_table.h"

#include "core/io/table.h"
#include "core/model/unit_sizes.h"
#include "plugins/fds/common/labels.h"

#include <QRegularExpression>
#include <QString>

#include <algorithm>
#include <map>
#include <tuple>

namespace gusset::fds {
namespace {

enum MaterialColumn : std::uint8_t { Id, Matches, Density, Conductivity, SpecificHeat, Colour, Citation };
constexpr std::array materialHeadings{"id", "matches", "density", "conductivity", "specific heat", "colo", "source"};
using MaterialColumns = std::array<std::size_t, materialHeadings.size()>;

struct MaterialUnit {
    MaterialColumn column;
    /// As lettersOfUnit() spells it.
    std::string_view spellings;
    double factor;
};

constexpr double poundsPerCubicFoot = kilogramsPerPound / (0.3048 * 0.3048 * 0.3048);
/// The international table's Btu is defined by this, in kJ/(kg·K).
constexpr double btuPerPoundDegree = 4.1868;
constexpr double btuPerHourFootDegree = btuPerPoundDegree * 453.59237 / 3600 / 0.3048;

constexpr MaterialUnit materialUnits[] = {
    {Density, "kgm3 gl", 1},
    {Density, "gcm3 gcc gml kgdm3 kgl tm3", 1000},
    {Density, "lbft3 lbsft3 lbmft3 lbcuft pcf", poundsPerCubicFoot},
    {Density, "lbin3", 1728 * poundsPerCubicFoot},
    {Conductivity, "wmk wmc wkm", 1},
    {Conductivity, "mwmk mwmc", 0.001},
    {Conductivity, "kwmk kwmc", 1000},
    {Conductivity, "wcmk wcmc", 100},
    {Conductivity, "btuhftf btuhrftf btufthf btufthrf btufthft2f", btuPerHourFootDegree},
    {Conductivity, "btuinhft2f btuinhrft2f btuinft2hf", btuPerHourFootDegree / 12},
    {SpecificHeat, "kjkgk kjkgc jgk jgc", 1},
    {SpecificHeat, "jkgk jkgc", 0.001},
    {SpecificHeat, "whkgk", 3.6},
    {SpecificHeat, "btulbf btulbmf btulbr kcalkgk kcalkgc calgk calgc", btuPerPoundDegree}};

/// In FDS's units, by column from Density on: past osmium, silver and hydrogen.
constexpr std::array largestOfMaterials{25000.0, 500.0, 20.0};

/// W/(m·K), W/m/K and W m⁻¹ K⁻¹ are all "wmk".
std::string lettersOfUnit(std::string_view unit)
{
    static const QRegularExpression idle(QStringLiteral(R"([-−]1|deg|per|[^\p{L}\d])"));
    const QString text = QString::fromStdString(std::string(unit)).replace(u'º', u'°');
    return text.normalized(QString::NormalizationForm_KC).toLower().remove(idle).toStdString();
}

std::optional<double> inFdsUnit(double number, std::string_view unit, MaterialColumn column)
{
    if (unit.empty())
        return number;
    const std::string letters = lettersOfUnit(unit);
    for (const MaterialUnit& known : materialUnits)
        if (known.column == column && std::ranges::count(split(known.spellings, ' '), letters) > 0)
            return number * known.factor;
    return std::nullopt;
}

std::string plainTitle(std::string_view title)
{
    std::string plain = lowerCase(title);
    std::ranges::replace(plain, '_', ' ');
    constexpr std::string_view thermal = "thermal ";
    return plain.starts_with(thermal) ? plain.substr(thermal.size()) : plain;
}

/// A heading may go on with a unit, a remark such as "at 20 °C", or both. What only looks like a unit is given too, so
/// that it is refused.
std::string unitInTitle(std::string_view title, MaterialColumn column)
{
    const std::string rest = plainTitle(title).substr(std::string_view(materialHeadings[column]).size());
    std::vector<std::size_t> cuts{0};
    for (std::size_t i = 0; i < rest.size(); ++i)
        if (std::string_view(" ,()[]").find(rest[i]) != std::string_view::npos)
            cuts.push_back(i);
    cuts.push_back(rest.size());
    static const QRegularExpression signOfUnit(
        QStringLiteral(R"(/|⁻|[a-z]\^?-[13]|\b(?:btu|lbs?|kg|k?j|10\^?\d)\b|10[²³⁶])"));
    const auto looksLikeUnit = [](const std::string& text) {
        return QString::fromStdString(text).contains(signOfUnit);
    };
    for (const std::size_t from : cuts)
        for (const std::size_t to : cuts)
            if (to > from && inFdsUnit(1, rest.substr(from, to - from), column) &&
                !looksLikeUnit(rest.substr(0, from) + " " + rest.substr(to)))
                return rest.substr(from, to - from);
    return looksLikeUnit(rest) ? std::string(trimmed(title.substr(title.size() - rest.size()))) : "";
}

std::optional<MaterialColumns> materialColumnsIn(const io::CsvRow& row)
{
    MaterialColumns columns{};
    for (std::size_t i = 0; i < materialHeadings.size(); ++i) {
        const auto cell = std::ranges::find_if(
            row.cells, [&](const std::string& title) { return plainTitle(title).starts_with(materialHeadings[i]); });
        if (cell == row.cells.end() && i < Colour && i != Matches)
            return std::nullopt;
        columns[i] = cell == row.cells.end() ? std::string::npos : static_cast<std::size_t>(cell - row.cells.begin());
    }
    return columns;
}

/// The model calls an IfcWallStandardCase a Wall.
std::string classIn(std::string_view match)
{
    static const QRegularExpression idle(QStringLiteral("^(?:class: *)?(?:ifc)?|(?:standard|elemented)case$"));
    return QString::fromStdString(std::string(match)).remove(idle).toStdString();
}

std::vector<std::string> matchesIn(std::string_view cell)
{
    constexpr std::string_view classWord = "class:";
    const std::vector<std::string> pieces = split(folded(cell), '|');
    std::vector<std::string> matches;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        const std::string_view match = trimmed(pieces[i]);
        if (match.starts_with(classWord) || match.starts_with("ifc"))
            matches.push_back(std::string(classWord) + classIn(match));
        // "eps |xps" asks for the whole word eps, but in "eps | xps" the blanks only set off the bar.
        const bool isWholeWord = pieces[i].ends_with(' ') && i + 1 < pieces.size() && !pieces[i + 1].starts_with(' ');
        if (!match.empty() && !match.starts_with(classWord))
            matches.push_back(std::string(match) + (isWholeWord ? " " : ""));
    }
    return matches;
}

Substance substanceIn(const io::TableReader& table, const io::CsvRow& row, const MaterialColumns& columns)
{
    const auto text = [&](MaterialColumn column) { return std::string(row.cell(columns[column])); };
    const auto number = [&](MaterialColumn column) {
        const std::size_t place = columns[column];
        const double value = io::isBlankCell(text(column)) ? 0
                                                           : table.number(row, place, table.unitOf(place),
                                                                          largestOfMaterials.at(column - Density));
        if (value <= 0)
            table.fail(row,
                       tr("\"%1\" must be a number above 0, but is \"%2\".", materialHeadings[column], text(column)));
        return value;
    };
    constexpr std::size_t longestId = 20;
    Substance substance{.id = plainText(text(Id), longestId),
                        .matches = matchesIn(io::isBlankCell(text(Matches)) ? text(Id) : text(Matches)),
                        .density = number(Density),
                        .conductivity = number(Conductivity),
                        .specificHeat = number(SpecificHeat),
                        .source = text(Citation)};
    if (substance.id.empty())
        table.fail(row, tr("the material has no id."));
    if (substance.specificHeat > largestOfMaterials.back())
        table.fail(row, tr("a specific heat of %1 cannot be in kJ/(kg·K).", substance.specificHeat) + " " +
                            tr("Name the unit in the heading, as in \"%1\".", "specific heat (J/kg K)"));
    if (const std::string colour = text(Colour); !io::isBlankCell(colour)) {
        bool isHex = false;
        const QString digits = QString::fromStdString(colour).remove('#');
        const std::int64_t value = digits.toUInt(&isHex, 16);
        if (!isHex || digits.size() < 6)
            table.fail(row, tr("\"%1\" is no colour such as #b8705c.", colour));
        substance.colour = {value >> 16 & 255, value >> 8 & 255, value & 255};
    }
    return substance;
}

} // namespace

std::string folded(std::string_view text)
{
    return QString::fromStdString(std::string(text)).normalized(QString::NormalizationForm_C).toLower().toStdString();
}

std::vector<Substance> readMaterialTable(const io::Input& input)
{
    io::TableReader table(input, [](const io::CsvRow& row) { return materialColumnsIn(row).has_value(); });
    if (!table.header())
        throw FileError(tr("%1: no row has the headings id, density, conductivity and specific heat.", input.name()));
    const io::CsvRow& header = *table.header();
    const MaterialColumns columns = materialColumnsIn(header).value();
    std::vector<io::Measure> measures(header.cells.size());
    for (const auto& [column, units] : {std::pair{Density, "kg/m3, g/cm3, lb/ft3"},
                                        {Conductivity, "W/(m K), mW/(m K), Btu/(h ft F), Btu in/(h ft2 F)"},
                                        {SpecificHeat, "kJ/(kg K), J/(kg K), Btu/(lb F)"}}) {
        const std::string_view title = header.cell(columns[column]);
        if (std::ranges::count(header.cells, title) > 1)
            table.fail(header, tr("two columns are headed \"%1\". Rename or remove one of them.", title));
        measures[columns[column]] = {
            [held = column](double number, std::string_view unit) { return inFdsUnit(number, unit, held); },
            unitInTitle(title, column), tr("Use one of: %1.", units)};
    }
    table.findData(std::move(measures), true);

    std::vector<Substance> substances;
    std::map<std::string, std::pair<std::size_t, std::uint64_t>> firstById;
    const auto valuesOf = [](const Substance& s) { return std::tie(s.density, s.conductivity, s.specificHeat); };
    for (const io::CsvRow* row : table.data()) {
        if (lowerCase(row->cell(0)) == "total")
            continue;
        const Substance& substance = substances.emplace_back(substanceIn(table, *row, columns));
        const auto [first, line] =
            firstById.try_emplace(upperCase(substance.id), substances.size() - 1, row->line).first->second;
        if (valuesOf(substances[first]) != valuesOf(substance))
            table.fail(*row, tr("the id %1 has other values in line %2. Make the ids differ within their first 20 "
                                "characters.",
                                substance.id, line));
    }
    return substances;
}

} // namespace gusset::fds

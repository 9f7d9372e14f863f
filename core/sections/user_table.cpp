#include "core/sections/user_table.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/geometry/plane/outline.h"
#include "core/io/quantity.h"
#include "core/model/unit_sizes.h"

#include <QString>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <map>
#include <utility>

namespace gusset::sections {
namespace {

using Kind = Heading::Kind;
using io::CsvRow;

constexpr std::string_view versionLine = "# Gusset sections, format ";
constexpr int formatVersion = 1;
constexpr std::string_view aliasWord = "as ";

bool isLength(const Heading& heading)
{
    return heading.kind == Kind::Dimension && !isSlope(heading.column);
}

bool hasKind(const std::vector<Heading>& headings, Kind kind)
{
    return std::ranges::count(headings, kind, &Heading::kind) > 0;
}

bool isHeaderWithDimensions(const CsvRow& row)
{
    const std::vector<Heading> headings = parseHeadings(row.cells);
    return hasKind(headings, Kind::Dimension) && (hasKind(headings, Kind::Name) || hasKind(headings, Kind::Shape));
}

bool isHeaderOfAliases(const CsvRow& row)
{
    const std::vector<Heading> headings = parseHeadings(row.cells);
    return hasKind(headings, Kind::Name) && hasKind(headings, Kind::Shape);
}

/// A table of aliases needs no dimensions. In any other, a row such as "Section,Type" may be a title above the header.
io::TableReader readerOf(const io::Input& input)
{
    const bool hasDimensions = io::TableReader(input, isHeaderWithDimensions).header() != nullptr;
    return {input, hasDimensions ? isHeaderWithDimensions : isHeaderOfAliases};
}

Column columnOf(const Heading& heading, std::string_view shape)
{
    const bool hasFlange =
        shape == "i" || shape == "asymmetric" || shape == "channel" || shape == "tee" || shape == "zed";
    return heading.isSecondThickness && hasFlange ? FlangeThickness : heading.column;
}

/// In mm or degrees: what no section reaches.
double largestFor(Column column)
{
    return column == Depth || column == Width || column == TopWidth ? 10'000 : 900;
}

/// In mm; empty for what is no unit of length.
std::optional<double> lengthOfUnit(std::string_view unit)
{
    return inOwnUnit(1, unit, {Kind::Dimension});
}

std::vector<Column> columnsNeededFor(std::string_view shape)
{
    if (shape == "round")
        return {Depth};
    if (shape == "pipe")
        return {Depth, Web};
    if (shape == "bar")
        return {Depth, Width};
    if (shape == "angle" || shape == "tube")
        return {Depth, Width, Web};
    if (shape == "lipped")
        return {Depth, Width, Web, Lip};
    if (shape == "asymmetric")
        return {Depth, Width, Web, FlangeThickness, TopWidth, TopFlange};
    return {Depth, Width, Web, FlangeThickness};
}

/// A flat is often given by its width and its thickness. It stands upright.
void standUpright(Dimensions& flat)
{
    if (flat[Depth] == 0)
        std::swap(flat[Depth], flat[Width]);
    if (flat[Width] == 0)
        flat[Width] = flat[Web];
}

std::string written(double number, std::optional<char> decimalMark)
{
    std::array<char, 32> digits{};
    std::string text(
        digits.data(),
        std::to_chars(digits.data(), digits.data() + digits.size(), number, std::chars_format::general, 10).ptr);
    std::ranges::replace(text, '.', decimalMark.value_or('.'));
    // With a fourth decimal, nobody can take the mark for one of thousands.
    return text.find_first_of(".,") != std::string::npos && !io::decimalMarkIn(text) ? text + '0' : text;
}

} // namespace

UserTable::UserTable(const io::Input& input) : table_(readerOf(input))
{
    if (!table_.header())
        throw FileError(tr("%1: this is not a table of sections. It needs a header such as "
                           "\"name,shape,depth,width,web,flange\", and must be saved as CSV.",
                           input.name()));
    for (const CsvRow* row = table_.rows().data(); row != table_.header(); ++row) {
        const auto at = row->text.find(versionLine);
        const auto rest = at == row->text.npos ? "" : row->text.substr(at + versionLine.size());
        if (parseNumber(rest.substr(0, rest.find_first_not_of("0123456789"))) > formatVersion)
            table_.fail(*row, tr("the table is in a newer format than this Gusset reads. Update Gusset."));
    }
    headings_ = parseHeadings(table_.header()->cells);
    if (!hasKind(headings_, Kind::Name) || !hasKind(headings_, Kind::Shape))
        table_.fail(*table_.header(),
                    tr("the header has no column \"%1\". Add one.", hasKind(headings_, Kind::Name) ? "shape" : "name"));
    std::vector<io::Measure> measures(headings_.size());
    for (std::size_t i = 0; i < measures.size(); ++i)
        if (const Heading& heading = headings_[i]; heading.isNumeric())
            measures[i] = {[heading](double number, std::string_view unit) { return inOwnUnit(number, unit, heading); },
                           heading.unit,
                           tr("Use mm, cm, m, in or ft; deg or % for a slope; kg/m or lb/ft for a mass.")};
    table_.findData(std::move(measures));
    for (std::size_t i = 0; i < headings_.size(); ++i)
        headings_[i].unit = table_.unitOf(i);
    noted_ = NotedUnits(table_);
}

std::string UserTable::blank()
{
    return std::string(versionLine) + toText(formatVersion) +
           "\nname,shape,unit,depth,width,web,flange,root_radius,edge_radius\n";
}

std::string_view UserTable::cellOf(const CsvRow& row, Kind kind) const
{
    const auto heading = std::ranges::find(headings_, kind, &Heading::kind);
    return heading == headings_.end() ? "" : row.cell(static_cast<std::size_t>(heading - headings_.begin()));
}

/// That of the cell, the row, the column or a title, in this order. Empty if none names one.
std::string UserTable::unitIn(const CsvRow& row, std::size_t place) const
{
    const Heading& heading = headings_[place];
    const auto rowUnit = isLength(heading) ? cellOf(row, Kind::Unit) : std::string_view();
    if (!rowUnit.empty() && !heading.unit.empty() && lengthOfUnit(rowUnit) != lengthOfUnit(heading.unit))
        table_.fail(row, tr("the row is in \"%1\", but its column \"%2\" is in \"%3\". Give one unit.", rowUnit,
                            table_.header()->cell(place), heading.unit));
    const std::string own = io::splitQuantity(row.cell(place)).unit;
    for (const std::string_view unit : {std::string_view(own), rowUnit, std::string_view(heading.unit)})
        if (!unit.empty())
            return std::string(unit);
    return std::string(isLength(heading) ? noted_.lengthUnitAt(row.line) : "");
}

double UserTable::numberIn(const CsvRow& row, std::size_t place, double largest) const
{
    const std::string_view cell = row.cell(place);
    if (io::isBlankCell(cell))
        return 0;
    const std::string unit = unitIn(row, place);
    const double value = table_.number(row, place, unit, largest);
    if (unit.empty() && isLength(headings_[place]) && io::splitQuantity(cell).digits.find('/') != std::string::npos)
        table_.fail(
            row, tr("\"%1\" looks like inches, but the row has no unit. Add a column \"unit\" with in or mm.", cell));
    return value;
}

bool UserTable::hasInches(const CsvRow& row) const
{
    for (std::size_t place = 0; place < headings_.size(); ++place) {
        const bool isGiven = isLength(headings_[place]) && !io::isBlankCell(row.cell(place));
        if (const auto unit = isGiven ? lengthOfUnit(unitIn(row, place)) : std::nullopt;
            unit == inch || unit == 12 * inch)
            return true;
    }
    return false;
}

/// A length without a unit is in mm. That is not safe if it is tiny, and something in the table points to another unit.
void UserTable::checkUnitless(const CsvRow& row, const Dimensions& dimensions) const
{
    constexpr double thinnest = 3;
    constexpr double smallest = 20;
    const bool isTiny = std::max(dimensions[Depth], dimensions[Width]) < smallest;
    for (std::size_t place = 0; place < headings_.size(); ++place) {
        if (!isLength(headings_[place]) || io::isBlankCell(row.cell(place)))
            continue;
        const double value = numberIn(row, place, largestFor(headings_[place].column));
        if (value == 0 || (value >= thinnest && !isTiny) || !unitIn(row, place).empty())
            continue;
        bool isInDoubt = noted_.hintAtOtherLengths() || hasInches(row);
        for (std::size_t other = 0; other < headings_.size(); ++other)
            isInDoubt |= headings_[other].kind == Kind::Other && lengthOfUnit(row.cell(other)) > 1;
        if (isInDoubt)
            table_.fail(row,
                        tr("\"%1\" under \"%2\" has no unit, and the table speaks of another than mm. Add a column "
                           "\"unit\", or write the unit behind the value.",
                           row.cell(place), table_.header()->cell(place)));
    }
}

Dimensions UserTable::dimensionsIn(const CsvRow& row) const
{
    const std::string_view shape = shapeCalled(cellOf(row, Kind::Shape));
    Dimensions dimensions{};
    for (std::size_t place = 0; place < headings_.size(); ++place) {
        const Column column = columnOf(headings_[place], shape);
        const double value = headings_[place].kind == Kind::Dimension ? numberIn(row, place, largestFor(column)) : 0;
        double& dimension = dimensions[column];
        if (value != 0 && dimension != 0 && value != dimension)
            table_.fail(row,
                        tr("\"%1\" gives the %2 a second time, as %3 after %4. Rename or remove one of the columns.",
                           table_.header()->cell(place), headingOf(column), value, dimension));
        dimension = value != 0 ? value : dimension;
    }
    // A channel with lips has one thickness, whichever column holds it.
    if (dimensions[Lip] != 0 && dimensions[Web] == 0)
        dimensions[Web] = dimensions[FlangeThickness];
    checkUnitless(row, dimensions);
    return dimensions;
}

/// Beside inches, a mass without a unit may be in kg/m or in lb/ft. The section's area, in mm², tells which.
double UserTable::massIn(const CsvRow& row, double area) const
{
    const auto heading = std::ranges::find(headings_, Kind::Mass, &Heading::kind);
    if (heading == headings_.end())
        return 0;
    const auto place = static_cast<std::size_t>(heading - headings_.begin());
    const double ofSteel = area * steelDensity * 1000;
    const double ofAluminium = area * 2700e-6;
    const double mass = numberIn(row, place, 10 * ofSteel);
    if (mass == 0 || !unitIn(row, place).empty() || !(hasInches(row) || noted_.hintAtPounds()))
        return mass;
    for (const double expected : {ofSteel, ofAluminium})
        for (const double candidate : {mass, inOwnUnit(mass, "lb/ft", *heading).value()})
            if (std::abs(candidate / expected - 1) < 0.15)
                return candidate;
    table_.fail(row, tr("\"%1\" under \"%2\" may be in kg/m or in lb/ft, and fits the section in neither.",
                        row.cell(place), table_.header()->cell(place)) +
                         " " + tr("Name the unit in the heading, as in \"%1\".", "weight (lb/ft)"));
}

std::string UserTable::shapeIn(const CsvRow& row, const Dimensions& dimensions) const
{
    if (cellOf(row, Kind::Shape).empty())
        table_.fail(row, tr("%1 needs a value in the column \"%2\".", cellOf(row, Kind::Name), "shape"));
    const std::string_view shape = shapeCalled(cellOf(row, Kind::Shape));
    if (shape.empty())
        table_.fail(
            row,
            tr("\"%1\" is no shape. Use i, asymmetric, channel, tee, angle, zed, lipped, bar, tube, round or pipe.",
               cellOf(row, Kind::Shape)));
    bool isRound = false;
    for (std::size_t place = 0; place < headings_.size(); ++place)
        isRound |=
            headings_[place].isDiameter && dimensions[Width] == 0 && numberIn(row, place, largestFor(Depth)) != 0;
    if (isRound && (shape == "tube" || shape == "bar"))
        return shape == "tube" ? "pipe" : "round";
    if (shape == "i" && (dimensions[TopWidth] != 0 || dimensions[TopFlange] != 0))
        return "asymmetric";
    return shape == "channel" && dimensions[Lip] != 0 ? "lipped" : std::string(shape);
}

CatalogueSection UserTable::sectionIn(const CsvRow& row) const
{
    const std::string name(cellOf(row, Kind::Name));
    if (name.empty())
        table_.fail(row, tr("the row has no name. Give it the name that the model uses."));
    if (const std::string_view cell = cellOf(row, Kind::Shape); lowerCase(cell).starts_with(aliasWord)) {
        auto known = SectionCatalogue().find(cell.substr(aliasWord.size()));
        if (!known)
            table_.fail(row, tr("no built-in section is named \"%1\".", cell.substr(aliasWord.size())));
        known->profile.name = name;
        return *known;
    }
    Dimensions dimensions = dimensionsIn(row);
    const std::string shape = shapeIn(row, dimensions);
    if (shape == "bar")
        standUpright(dimensions);
    for (const Column column : columnsNeededFor(shape)) {
        if (dimensions[column] == 0)
            table_.fail(row, tr("%1 needs a value in the column \"%2\".", name, headingOf(column)));
    }
    const Section section = sectionOf(shape, dimensions).value();
    if (const auto fault = faultOf(section))
        table_.fail(row, tr("%1 cannot exist: %2. Check its values and their unit.", name, *fault));
    const Profile profile = profileOf(withFittingRadii(section), name);
    return {profile, massIn(row, areaOf(profile)), table_.name()};
}

std::vector<CatalogueSection> UserTable::sections() const
{
    std::vector<CatalogueSection> all;
    std::map<std::string, const CsvRow*> rowsByName;
    for (const CsvRow* row : table_.data()) {
        if (cellOf(*row, Kind::Shape).empty() && lowerCase(row->cell(0)).starts_with("total"))
            continue;
        all.push_back(sectionIn(*row));
        const CsvRow* first = rowsByName.emplace(plainNameOf(all.back().profile.name), row).first->second;
        if (first->cells != row->cells)
            table_.fail(*row,
                        tr("%1 is also in line %2. Remove one of the rows.", all.back().profile.name, first->line));
    }
    return all;
}

std::string UserTable::textWith(const std::string& name, const Section& section) const
{
    return textWithRow(name, std::string(shapeNameOf(section)), dimensionsOf(section));
}

std::string UserTable::textWith(const std::string& name, const std::string& known) const
{
    return textWithRow(name, std::string(aliasWord) + known, {});
}

std::string UserTable::textWithRow(const std::string& name, const std::string& shape, Dimensions unwritten) const
{
    const auto isReplaced = [&](const CsvRow* row) {
        return plainNameOf(cellOf(*row, Kind::Name)) == plainNameOf(name);
    };
    const auto old = std::ranges::find_if(table_.data(), isReplaced);
    std::vector<std::string> cells = old == table_.data().end() ? std::vector<std::string>() : (*old)->cells;
    cells.resize(headings_.size());
    const bool hasColumnUnits = std::ranges::any_of(headings_, [](auto& h) { return isLength(h) && !h.unit.empty(); });
    const auto decimalMark = table_.decimalMarkOf(table_.data());
    const bool namesRowUnit = hasKind(headings_, Kind::Unit) && !hasColumnUnits;
    const auto valueOf = [&](Column column, bool hasOtherUnit) {
        const bool isInDoubt = !isSlope(column) && !namesRowUnit && noted_.hintAtOtherLengths();
        const char* unit = !hasOtherUnit && !isInDoubt ? "" : isSlope(column) ? " deg" : " mm";
        return written(std::exchange(unwritten[column], 0), decimalMark) + unit;
    };
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const Heading& heading = headings_[i];
        if (heading.kind == Kind::Other)
            continue;
        cells[i] = heading.kind == Kind::Name                      ? name
                   : heading.kind == Kind::Shape                   ? shape
                   : heading.kind == Kind::Unit && !hasColumnUnits ? "mm"
                                                                   : "";
        if (heading.kind == Kind::Dimension && !heading.isDiameter && unwritten[columnOf(heading, shape)] != 0)
            cells[i] = valueOf(columnOf(heading, shape), inOwnUnit(1, heading.unit, heading) != 1);
    }
    std::string header(table_.header()->text);
    for (std::size_t column = 0; column < ColumnCount; ++column) {
        if (unwritten[column] != 0) {
            header += table_.delimiter() + std::string(headingOf(static_cast<Column>(column)));
            cells.push_back(valueOf(static_cast<Column>(column), false));
        }
    }
    const std::string_view lineEnd = table_.text().find("\r\n") == std::string::npos ? "\n" : "\r\n";
    std::vector<std::string> lines;
    for (const CsvRow& row : table_.rows()) {
        const bool isOld = old != table_.data().end() && &row >= *old && isReplaced(&row);
        lines.push_back(isOld                     ? io::csvLine(cells, table_.delimiter())
                        : &row == table_.header() ? header
                                                  : std::string(row.text));
    }
    if (old == table_.data().end())
        lines.push_back(io::csvLine(cells, table_.delimiter()));
    return join(lines, lineEnd).append(lineEnd);
}

std::string plainNameOf(std::string_view name)
{
    const auto isDigit = [](char c) { return c >= '0' && c <= '9'; };
    // macOS may write ä as a letter and an accent.
    const std::string composed =
        QString::fromStdString(std::string(name)).normalized(QString::NormalizationForm_C).toStdString();
    std::string plain;
    for (const std::string& word : split(upperCase(trimmed(composed)), ' ')) {
        if (!plain.empty() && !word.empty() && isDigit(plain.back()) && isDigit(word.front()))
            plain += ' ';
        plain += word;
    }
    return plain;
}

} // namespace gusset::sections

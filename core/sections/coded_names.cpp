#include "core/sections/coded_names.h"

#include "core/base/text.h"
#include "core/geometry/plane/outline.h"
#include "core/model/unit_sizes.h"
#include "core/sections/designation.h"

#include <algorithm>
#include <cmath>
#include <regex>

namespace gusset::sections {
namespace {

/// In upper case and without blanks. Empty for what can be no code.
std::string codeOf(std::string_view name)
{
    constexpr std::size_t longest = 40;
    name = trimmed(name);
    if (name.empty() || name.size() > longest || name.front() < '1' || name.front() > '9')
        return {};
    std::string code = upperCase(name);
    std::erase(code, ' ');
    return code;
}

/// A code drops the last digit of an eighth: 162 is 1.625 inches.
double fromHundredths(const std::string& digits)
{
    const double inches = std::stoi(digits) / 100.0;
    const double eighths = std::round(inches * 8) / 8;
    return (std::abs(eighths - inches) < 0.006 ? eighths : inches) * inch;
}

/// Both from SSMA's tables, in inches.
constexpr std::pair<int, double> designThicknessByMils[] = {{18, 0.0188}, {27, 0.0283}, {30, 0.0312},
                                                            {33, 0.0346}, {43, 0.0451}, {54, 0.0566},
                                                            {68, 0.0713}, {97, 0.1017}, {118, 0.1242}};
constexpr std::pair<int, double> lipByFlange[] = {{125, 0.188}, {137, 0.375}, {162, 0.5}, {200, 0.625},
                                                  {250, 0.625}, {300, 0.625}, {350, 1}};

/// In millimetres; 0 where the table has no such row.
double tabled(std::span<const std::pair<int, double>> table, const std::string& digits)
{
    const auto row = std::ranges::find(table, std::stoi(digits), &std::pair<int, double>::first);
    return row == table.end() ? 0 : row->second * inch;
}

} // namespace

bool isJoistName(std::string_view name)
{
    static const std::regex joist(
        R"(\d{1,3}((K|KCS|LH|DLH|SLH|CJ)-?(\d{1,4}(/\d{1,4}){0,2})?(-?SP\d*)?|[BV]?G\d{1,2}N[\d.]*[KF]?(SP\d*)?))");
    const std::string code = codeOf(name);
    return !code.empty() && std::regex_match(code, joist);
}

std::optional<Section> studSection(std::string_view name)
{
    static const std::regex stud(R"((\d{2,4})([STU])(\d{2,3})-(\d{2,3})(\(\d\d(KSI)?\))?)");
    const std::string code = codeOf(name);
    std::smatch fields;
    if (code.empty() || !std::regex_match(code, fields, stud))
        return std::nullopt;
    const double depth = fromHundredths(fields[1]);
    const double width = fromHundredths(fields[3]);
    const double thickness = tabled(designThicknessByMils, fields[4]);
    const double lip = tabled(lipByFlange, fields[3]);
    if (thickness == 0 || (fields[2] == "S" && lip == 0))
        return std::nullopt;
    const double radius = std::max(inch * 3 / 32 - thickness / 2, 1.5 * thickness);
    // A track is deeper than its name, so that the stud of that name fits into it.
    const double outside = fields[2] == "T" ? depth + 2 * thickness + radius : depth;
    const Section section = fields[2] == "S" ? Section(LippedChannel{depth, width, thickness, lip, radius})
                                             : Section(Channel{outside, width, thickness, thickness});
    return faultOf(section) ? std::nullopt : std::optional(withFittingRadii(section));
}

} // namespace gusset::sections

#include "core/steel/recognise/names.h"

#include "core/base/text.h"
#include "core/geometry/plane/outline.h"
#include "core/model/unit_sizes.h"

namespace gusset::recognise {
namespace {

using namespace sections;

/// A table's row names a section within this misfit. A name from the file is believed within the greater one.
constexpr double closeFit = 1;
constexpr double looseFit = 4;
/// How far the area of an outline may be from that of the section that it is named after.
constexpr double coarseArea = 0.2;
/// How far fillets that are left out or drawn as chords can change an area.
constexpr double filletArea = 0.05;

Dimensions sizesOf(const Section& section)
{
    Dimensions sizes = dimensionsOf(section);
    const bool turns = std::holds_alternative<Angle>(section) || std::holds_alternative<Bar>(section) ||
                       std::holds_alternative<Tube>(section);
    if (turns && sizes[Depth] < sizes[Width])
        std::swap(sizes[Depth], sizes[Width]);
    return sizes;
}

/// The greatest difference, in units of what tables and programs differ by. Fillets do not count.
double misfitOf(const Dimensions& a, const Dimensions& b)
{
    double worst = 0;
    for (const Column column : {Depth, Width, Lip, TopWidth})
        worst = std::max(worst, std::abs(a[column] - b[column]) / (0.15 + 0.004 * b[column]));
    for (const Column column : {Web, FlangeThickness, TopFlange})
        worst = std::max(worst, std::abs(a[column] - b[column]) / (0.06 + 0.02 * b[column]));
    return worst;
}

double misfitOf(const Profile& drawn, const Profile& tabled)
{
    if (drawn.sections.size() != tabled.sections.size())
        return infinity;
    const Section& a = drawn.sections.front().section;
    const Section& b = tabled.sections.front().section;
    return a.index() == b.index() ? misfitOf(sizesOf(a), sizesOf(b)) : infinity;
}

/// Whether it is a flat bar that is left of a wider one.
bool isRippedFrom(const Profile& drawn, const Profile& named)
{
    const Section& left = drawn.sections.front().section;
    const Section& whole = named.sections.front().section;
    return drawn.sections.size() == 1 && std::holds_alternative<Bar>(left) && std::holds_alternative<Bar>(whole) &&
           std::abs(sizesOf(left)[Width] - sizesOf(whole)[Width]) < 0.2 && sizesOf(left)[Depth] < sizesOf(whole)[Depth];
}

/// Where programs put a section's name. Revit writes "family:type:number".
std::vector<std::string> hintsOf(const Part& part, const std::string& profileName)
{
    std::vector<std::string> hints;
    for (const std::string& text : {part.sectionName, profileName, part.description, part.typeName, part.name})
        for (const std::string& field : split(text, ':'))
            if (field.find_first_of("0123456789") != std::string::npos && field.size() < 40)
                hints.emplace_back(trimmed(field));
    return hints;
}

std::string sizeNameOf(const Section& section)
{
    static const std::map<std::string_view, const char*> families{
        {"i", "I"},      {"asymmetric", "I"}, {"channel", "U"}, {"tee", "T"},    {"angle", "L"}, {"zed", "Z"},
        {"lipped", "C"}, {"bar", "FL"},       {"tube", "RHS"},  {"round", "RD"}, {"pipe", "CHS"}};
    if (std::holds_alternative<Region>(section))
        return {};
    const Dimensions sizes = sizesOf(section);
    std::vector<std::string> numbers;
    for (const Column column : {Depth, Width, TopWidth, Lip, Web, FlangeThickness, TopFlange})
        if (sizes[column] > 0)
            numbers.push_back(toText(std::round(sizes[column] * 100) / 100));
    return families.at(shapeNameOf(section)) + join(numbers, "X");
}

} // namespace

const std::optional<CatalogueSection>& SectionNames::lookUp(const std::string& name)
{
    const auto known = found_.find(name);
    return known != found_.end() ? known->second : found_[name] = catalogue_.find(name, isImperial_);
}

Profile SectionNames::statedFor(const Part& part)
{
    for (const std::string& hint : hintsOf(part, {}))
        if (const std::optional<CatalogueSection>& named = lookUp(hint))
            return named->profile;
    return {};
}

const SectionNames::Row* SectionNames::rowFor(const Section& section)
{
    if (std::holds_alternative<Region>(section))
        return nullptr;
    if (rows_.empty())
        for (const std::string& name : catalogue_.names())
            if (const auto known = catalogue_.find(name, isImperial_); known && known->profile.sections.size() == 1) {
                const Section& tabled = known->profile.sections.front().section;
                rows_.push_back(
                    {known->profile.name, tabled.index(), sizesOf(tabled), known->table.starts_with("AISC")});
            }
    const Dimensions sizes = sizesOf(section);
    const auto [nearest, isNew] = nearest_.try_emplace({section.index(), sizes}, nullptr);
    double best = infinity;
    for (const Row& row : isNew ? std::span(rows_) : std::span<Row>()) {
        const double misfit = row.kind == section.index() ? misfitOf(sizes, row.sizes) : infinity;
        // Fillets and the model's unit settle between rows of the same size.
        const double score = misfit + (row.isImperial == isImperial_ ? 0 : 0.2) +
                             std::min(0.1, std::abs(sizes[RootRadius] - row.sizes[RootRadius]) / 100) +
                             std::min(0.1, std::abs(sizes[Slope] - row.sizes[Slope]) / 10);
        if (misfit <= closeFit && score < best) {
            best = score;
            nearest->second = &row;
        }
    }
    return nearest->second;
}

std::string SectionNames::nameOf(const Section& section)
{
    const Row* row = rowFor(section);
    return row ? row->name : sizeNameOf(section);
}

SectionNames::Naming SectionNames::ofMember(const Profile& profile, const Part& part)
{
    const Section& first = profile.sections.front().section;
    const auto agrees = [&](const std::string& name) {
        if (name == part.sectionName && lookUp(name) && isRippedFrom(profile, lookUp(name)->profile))
            return true;
        const double misfit = lookUp(name) ? misfitOf(profile, lookUp(name)->profile) : infinity;
        if (misfit <= closeFit || misfit > looseFit)
            return misfit <= closeFit;
        const Row* row = rowFor(first);
        return !row || misfitOf(sizesOf(first), row->sizes) > closeFit / 4;
    };
    // An outline may be the named section, drawn coarsely.
    const bool isOutline = std::holds_alternative<Region>(first);
    Naming naming{.isContradicted = !isOutline && profile.sections.size() == 1 && lookUp(part.sectionName) &&
                                    !agrees(part.sectionName)};
    const std::vector<std::string> hints = hintsOf(part, profile.name);
    if (const auto hint = std::ranges::find_if(hints, agrees); hint != hints.end())
        naming.name = *hint;
    else if (!isOutline && profile.sections.size() == 1 &&
             (rowFor(first) || part.sectionName.empty() || naming.isContradicted))
        naming.name = nameOf(first);
    else if (profile.sections.size() == 2 && !isOutline && part.sectionName.empty() &&
             nameOf(first) == nameOf(profile.sections.back().section))
        naming.name = "2" + nameOf(first);
    else if (!naming.isContradicted)
        naming.name = part.sectionName.empty() ? profile.name : part.sectionName;
    if (isOutline && lookUp(naming.name) &&
        std::abs(areaOf(profile) / areaOf(lookUp(naming.name)->profile) - 1) > coarseArea) {
        const Vec2 size = boundsOf(profile).size();
        return {"Outline " + toText(size.y) + "X" + toText(size.x), true};
    }
    naming.isTabled = rowFor(first) || agrees(naming.name);
    if (const std::optional<CatalogueSection>& named = lookUp(naming.name)) {
        const double area = areaOf(named->profile);
        const double misfit = misfitOf(profile, named->profile);
        if (std::isfinite(misfit) ? misfit > closeFit : std::abs(areaOf(profile) / area - 1) > filletArea)
            naming.tabledArea = area;
    }
    return naming;
}

SectionNames::Naming SectionNames::ofPlate(double thickness, const Part& part)
{
    const auto agrees = [&](const std::string& name) {
        const auto* bar = lookUp(name) ? std::get_if<Bar>(&lookUp(name)->profile.sections.front().section) : nullptr;
        return bar && std::min(std::abs(bar->width - thickness), std::abs(bar->depth - thickness)) < 0.2;
    };
    const std::vector<std::string> hints = hintsOf(part, {});
    if (!part.sectionName.empty())
        return {part.sectionName};
    if (const auto hint = std::ranges::find_if(hints, agrees); hint != hints.end())
        return {*hint};
    return {"PL" + (isImperial_ ? toText(thickness / inch) + "in" : toText(thickness))};
}

} // namespace gusset::recognise

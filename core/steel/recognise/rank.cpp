#include "core/steel/recognise/rank.h"

#include "core/geometry/path.h"
#include "core/geometry/plane/outline.h"

namespace gusset::recognise {
namespace {

// Each outweighs all after it. A flat bar's name may give its width before it was cut along an edge.
constexpr int otherSection = 8;
constexpr int tooLong = 4;
constexpr int otherLength = 2;
constexpr int otherWidth = 1;

constexpr double costOfOutline = 8;

/// `extent` is the greatest size of the stock. What runs all along that belongs to the section, and is no cut.
double costOfCut(const Cut& cut, double extent)
{
    const auto* holes = std::get_if<Holes>(&cut.parameters);
    if (!cut.isNamed() ||
        (holes && holes->form == Holes::Form::Rectangular && std::max(holes->length, holes->depth) > extent - noise))
        return 12;
    if (holes)
        return holes->form == Holes::Form::Rectangular ? 2 : 0.01;
    return std::holds_alternative<CuttingPlane>(cut.parameters) ? 1.2 : 1;
}

double costOf(const Rebuilt& rebuilt, const Statement& statement)
{
    const bool isPlate = rebuilt.form == Rebuilt::Form::Plate;
    double cost = rebuilt.form == Rebuilt::Form::OutlineMember ? costOfOutline : 0;
    if (isPlate != statement.isPlate)
        cost += 1.5;
    const auto* prism = rebuilt.body.as<Extrusion>();
    const Vec2 section = prism ? boundsOf(prism->profile).size() : Vec2();
    for (const Cut& cut : rebuilt.cuts)
        cost += costOfCut(cut, prism ? std::max({prism->length, section.x, section.y}) : infinity);
    if (const auto* sweep = rebuilt.body.as<Sweep>())
        cost += sweep->path.size() > 2 ? 3 + static_cast<double>(sweep->path.size()) / 1000 : 0;
    // Of two bars, the one that is cut the long way.
    if (prism && !isPlate && prism->length < norm(section))
        cost += 0.5 - prism->length / norm(section) / 4;
    return cost;
}

int misfitOfSection(const Rebuilt& rebuilt, const Statement& statement)
{
    const auto* prism = rebuilt.body.as<Extrusion>();
    const Profile& profile = prism ? prism->profile : rebuilt.body.as<Sweep>()->profile;
    if (rebuilt.form == Rebuilt::Form::Plate)
        return !statement.hasThickness(prism->length)           ? otherSection
               : statement.hasWidth(boundsOf(profile).size().y) ? 0
                                                                : otherWidth;
    if (statement.hasSection(profile))
        return 0;
    const Bar* bar = std::get_if<Bar>(&profile.sections.front().section);
    return bar && statement.hasThickness(std::min(bar->depth, bar->width)) ? otherWidth : otherSection;
}

bool hasStatedLength(const Rebuilt& rebuilt, const Statement& statement)
{
    const auto* prism = rebuilt.body.as<Extrusion>();
    if (!prism)
        return statement.hasLength(lengthOf(rebuilt.body.as<Sweep>()->path));
    // The length of a nut or a washer is its thickness.
    return statement.hasLength(prism->length) ||
           (rebuilt.form == Rebuilt::Form::Plate && statement.hasLength(boundsOf(prism->profile).size().x));
}

bool isBoltHole(const Cut& cut)
{
    const auto* holes = std::get_if<Holes>(&cut.parameters);
    return holes && holes->form != Holes::Form::Rectangular;
}

/// Stock may be longer than its steel where mitres and notches are measured from its ends.
bool mayBeOverlong(const Rebuilt& rebuilt, const Statement& statement)
{
    return (statement.length == 0 || hasStatedLength(rebuilt, statement)) &&
           std::ranges::all_of(rebuilt.cuts,
                               [](const Cut& cut) { return cutting::cornerOf(cut.parameters) || isBoltHole(cut); });
}

/// Such cuts are measured from the ends of this stock, and the stated length may be what they leave.
bool isCutAsStated(const Rebuilt& rebuilt, const Statement& statement)
{
    const auto isStated = [&](const Cut& cut) {
        const PropertySet sizes = describe(cut.parameters);
        const auto isSame = [&](const FeatureParameters& other) { return describe(other) == sizes; };
        return std::ranges::any_of(statement.cutouts, [&](const FeatureParameters& stated) {
            return std::ranges::any_of(atEachCorner(stated), isSame);
        });
    };
    return std::ranges::any_of(rebuilt.cuts, isStated) && std::ranges::all_of(rebuilt.cuts, [&](const Cut& cut) {
               return cutting::cornerOf(cut.parameters) || isBoltHole(cut) || isStated(cut);
           });
}

} // namespace

bool Rank::isPlain() const
{
    return misfit == 0 && cost < costOfOutline;
}

Rank rankOf(const Rebuilt& rebuilt, const Statement& statement)
{
    int misfit = statement.section.sections.empty() ? 0 : misfitOfSection(rebuilt, statement);
    // It settles between the same cuts on a longer and a shorter stock.
    constexpr double nudge = 0.1;
    if (rebuilt.isOverlong && isCutAsStated(rebuilt, statement))
        return {misfit, costOf(rebuilt, statement) - nudge};
    if (rebuilt.isOverlong && !mayBeOverlong(rebuilt, statement))
        misfit += tooLong;
    if (statement.length > 0 && !hasStatedLength(rebuilt, statement))
        misfit += otherLength;
    return {misfit, costOf(rebuilt, statement) + (rebuilt.isOverlong ? nudge : 0)};
}

bool isAsNamed(const Rebuilt& rebuilt, const Statement& statement)
{
    return misfitOfSection(rebuilt, statement) < otherSection;
}

} // namespace gusset::recognise

#include "core/steel/nature.h"

#include "core/base/text.h"
#include "core/geometry/plane/outline.h"
#include "core/geometry/solid/body.h"
#include "core/sections/catalogue.h"
#include "core/steel/material_names.h"
#include "core/steel/placeholder_text.h"

#include <algorithm>
#include <map>
#include <regex>
#include <set>
#include <unordered_map>

namespace gusset::steel {
namespace {

// As Bulk::thickness measures them. A bar of 100 × 100 has 50, and a timber of 80 × 160 has more.
constexpr double thickestBar = 50;
constexpr double thickestPlate = 120;
/// What is thinner is no timber and no concrete, whatever its name mentions.
constexpr double thinnestTimber = 20;
constexpr double longestNut = 100;
/// A thicker floor or wall of steel is a deck, a grating or a cladding, drawn as a block.
constexpr double thickestSheet = 25;
/// In mm³: about a bolt M36 × 250.
constexpr double largestFastener = 400e3;

constexpr Substance stated(Nature nature)
{
    return {nature, true};
}

constexpr Substance guessed(Nature nature)
{
    return {nature, false};
}

bool isAmong(std::string_view word, Words words)
{
    return std::ranges::find(words, word) != words.end();
}

/// Of a body before its cuts. It needs no kernel, and is zero for a recipe that would.
struct Bulk {
    double volume = 0;
    double surface = 0;
    double length = 0;
    bool isCut = false;

    /// That of a sheet or of a thin wall, and the radius of a round bar.
    double thickness() const { return surface > 0 ? 2 * volume / surface : 0; }
    bool isBar() const { return length > 10 * thickness() && volume < 8 * thickness() * thickness() * length; }
};

Bulk bulkOf(const Faces& solid)
{
    Bulk bulk;
    for (const Face& face : solid.faces) {
        if (face.empty() || face.front().empty())
            continue;
        const Vec3 outer = areaVector(solid.points, face.front());
        double area = norm(outer);
        for (std::size_t hole = 1; hole < face.size(); ++hole)
            area -= norm(areaVector(solid.points, face[hole]));
        if (area > 0) {
            bulk.surface += area;
            bulk.volume += dot(normalized(outer), solid.points[face.front().front()] - solid.points.front()) * area / 3;
        }
    }
    bulk.volume = std::abs(bulk.volume);
    for (const Vec3 point : solid.points)
        bulk.length = std::max(bulk.length, norm(point - solid.points.front()));
    return bulk;
}

/// Null unless the shape is one extrusion, cut or not.
const Extrusion* extrusionOf(const Shape& shape)
{
    if (const auto* boolean = shape.as<Boolean>())
        return extrusionOf(boolean->base);
    if (const auto* compound = shape.as<Compound>(); compound && compound->members.size() == 1)
        return extrusionOf(compound->members.front().shape);
    return shape.as<Extrusion>();
}

const Section* sectionOf(const Shape& shape)
{
    const Extrusion* extrusion = extrusionOf(shape);
    return extrusion && !extrusion->profile.sections.empty() ? &extrusion->profile.sections.front().section : nullptr;
}

bool hasRolledForm(const Section* section)
{
    return section && isRolled(*section);
}

bool isFraming(const Part& part)
{
    const std::string& name = part.className;
    return name.starts_with("Beam") || name.starts_with("Column") || name.starts_with("Member") ||
           name.starts_with("Plate");
}

bool isLoose(const Part& part)
{
    return isAmong(part.className, {"DiscreteAccessory", "BuildingElementProxy", "BuildingElementPart", "Proxy"});
}

bool isSurface(const Part& part)
{
    return part.className.starts_with("Slab") || part.className.starts_with("Wall") || part.className == "Roof";
}

bool mayBeSteel(const Part& part)
{
    return isFraming(part) || isLoose(part) || isSurface(part) ||
           isAmong(part.className, {"Railing", "Stair", "StairFlight", "Ramp", "RampFlight", "Pile", "Footing",
                                    "Bearing", "BuiltElement", "ElementAssembly"});
}

bool isTranslucent(const Part& part)
{
    return part.colour && part.colour->opacity < 0.9F;
}

bool isNamedAsFitting(const Part& part)
{
    return mentions(lowerCase(part.name.substr(0, 200)), {"plate", "platte", "plaat", "blech", "cleat", "gusset",
                                                          "angle", "stiffener", "bracket", "lasche", "winkel"});
}

bool isNamedAsHardware(const Part& part)
{
    // Dutch and German join their words, and any language may give a thread such as M16x35.
    static const std::regex hardware(
        R"((^|[^a-z])((bolt|nut|washer|screw|stud|rivet|weld|plug)s?|boulon|écrou|rondelle)($|[^a-z])|)"
        R"((schraube|mutter|dübel|bout|moer|schroef)($|[^a-z])|(^| )m\d+ ?[x*] ?\d)");
    const std::string text = lowerCase(part.name.substr(0, 200));
    return !isNamedAsFitting(part) && !hasRolledForm(sectionOf(part.body)) && std::regex_search(text, hardware);
}

/// Detailers model the nuts and washers of anchors as short beams. A washer that is cut from plate is a piece.
bool isNamedAsNutOrWasher(const Part& part)
{
    const std::string name = lowerCase(part.name.substr(0, 200));
    const std::string section = lowerCase(part.sectionName.substr(0, 200));
    const Section* drawn = sectionOf(part.body);
    const bool isRound = std::get_if<Round>(drawn) || std::get_if<Pipe>(drawn);
    if (!mentions(name + " " + section,
                  {"nut", "crou", "tuerca", "mutter", "moer", "washer", "rondelle", "arandela", "scheibe", "ring"}))
        return false;
    static const std::regex nut(
        R"(((^|[^a-z])(nut|écrou|ecrou|tuerca)|mutter|moer)([^a-z]*|[^a-z]+m ?\d.*)$|hex.?nut)");
    static const std::regex washer(R"(washer|rondelle|arandela|scheibe|sluitring|(^|[^a-z])ring[^a-z]*m ?\d)");
    return std::regex_search(section, nut) || std::regex_search(section, washer) ||
           (!hasRolledForm(drawn) && std::regex_search(name, nut)) || (isRound && std::regex_search(name, washer));
}

class Judge {
public:
    explicit Judge(const Model& model) : model_(model), stuffs_(stuffsOf(model))
    {
        if (std::ranges::all_of(model.parts, [](const Part& part) { return part.substance.isStated; }))
            return;
        isBuilding_ = std::ranges::any_of(model.parts, isOfBuilding);
        isDrawnOpaque_ = std::ranges::any_of(model.parts, [](const Part& part) {
            return part.body && isFraming(part) && !part.className.starts_with("Plate") && !isTranslucent(part);
        });
    }

    Substance substanceOf(const Part& part)
    {
        if (part.isBolt() || part.isWeld())
            return stated(Nature::Hardware);
        const Stuff stuff = part.material == noIndex ? Stuff::Unknown : stuffs_[part.material];
        if (stuff == Stuff::Other)
            return stated(Nature::Other);
        const Substance made = part.substance.isStated ? part.substance : byMaterial(part, stuff);
        if (made.nature == Nature::Other)
            return made;
        const bool isHardware = (part.length <= longestNut && isNamedAsNutOrWasher(part)) ||
                                (isLoose(part) && isNamedAsHardware(part) && bulk(part.body).volume < largestFastener);
        return {isHardware ? Nature::Hardware : made.nature, made.isStated};
    }

private:
    Substance byMaterial(const Part& part, Stuff stuff)
    {
        const Makeup* makeup = part.makeup == noIndex ? nullptr : &model_.makeups[part.makeup];
        const bool isSheet = part.className == "Covering" && stuff == Stuff::Steel;
        if ((!mayBeSteel(part) && !isSheet) ||
            (makeup && makeup->kind == Makeup::Kind::Layers && makeup->ingredients.size() > 1))
            return stated(Nature::Other);
        if (stuff == Stuff::Unknown)
            return withoutMaterial(part);
        if (stuff == Stuff::Ambiguous) {
            const double thickness = bulk(part.body).thickness();
            return guessed(!isOfBuilding(part) && thickness > 0 && thickness <= thickestBar ? Nature::Steel
                                                                                            : Nature::Other);
        }
        const bool isOpenwork =
            mentions(lowerCase(part.name + " " + part.typeName), {"grating", "gitterrost", "rooster"});
        if ((isSurface(part) || isSheet || isOpenwork) &&
            bulk(part.body).thickness() > (isOpenwork ? thickestSheet / 2 : thickestSheet))
            return guessed(Nature::Other);
        if (isSheet)
            return guessed(Nature::Steel);
        return {Nature::Steel, stuff == Stuff::Steel || hasRolledSection(part)};
    }

    Substance withoutMaterial(const Part& part)
    {
        const std::string_view whole =
            part.assembly == noIndex ? std::string_view() : model_.assemblies[part.assembly].className;
        if (isAmong(part.role, {"CURTAIN_PANEL", "MULLION"}) || isAmong(whole, {"CurtainWall", "Door", "Window"}))
            return guessed(Nature::Other);
        // A wall, a floor or a footing that is no sheet is none of a steel shop's, whatever it is made of.
        if (isOfBuilding(part) && !hasRolledForm(sectionOf(part.body)) && bulk(part.body).thickness() > thickestSheet)
            return stated(Nature::Other);
        // Aluminium, timber and plastics are made in such sections too.
        if (hasRolledSection(part))
            return {Nature::Steel, part.material == noIndex || isPlaceholderText(model_.materials[part.material].name)};
        if (seemsOther(part))
            return guessed(Nature::Other);
        if (!isBuilding_ || std::get_if<Pipe>(sectionOf(part.body)) || (isLoose(part) && isNamedAsHardware(part)))
            return guessed(Nature::Steel);
        const bool isOfFrame =
            isFraming(part) || part.className == "DiscreteAccessory" || (isLoose(part) && isNamedAsFitting(part));
        return guessed(isOfFrame && !isMassive(part) ? Nature::Steel : Nature::Other);
    }

    /// A section that concrete is cast in too, such as a tee with a stem of 300, does not count.
    bool hasRolledSection(const Part& part)
    {
        if (hasRolledForm(sectionOf(part.body)) && bulk(part.body).thickness() <= thickestBar)
            return true;
        if (part.sectionName.empty() || std::get_if<Bar>(sectionOf(part.body)))
            return false;
        const auto [entry, isNew] = isTabled_.try_emplace(part.sectionName);
        if (const auto section = isNew ? catalogue_.find(part.sectionName) : std::nullopt)
            entry->second = !section->table.empty();
        return entry->second;
    }

    bool isMassive(const Part& part)
    {
        const Bulk size = bulk(part.body);
        return size.thickness() > (size.isBar() && !part.className.starts_with("Plate") ? thickestBar : thickestPlate);
    }

    /// By its name, its look or the weight that its file gives it.
    bool seemsOther(const Part& part)
    {
        constexpr double smallestPane = 2 * 300 * 300;
        const Bulk size = bulk(part.body);
        const std::string words = lowerCase(part.name + " " + part.typeName);
        if ((size.thickness() > thinnestTimber || size.volume == 0) &&
            mentions(words, {"concrete", "beton", "precast", "timber", "wood", "glulam", "holz", "sparren"}))
            return true;
        if (part.className.starts_with("Plate") && size.surface > smallestPane &&
            (mentions(words, {"glas", "glaz"}) || (isDrawnOpaque_ && isTranslucent(part))))
            return true;
        // Those of concrete, glass and aluminium, in kg/m³.
        const double density = size.volume > 0 ? part.netWeight / size.volume * 1e9 : 0;
        return !size.isCut && part.features.empty() && density > 2200 && density < 2900;
    }

    Bulk bulk(const Shape& shape)
    {
        if (const auto known = bulks_.find(shape); known != bulks_.end())
            return known->second;
        Bulk whole;
        if (const auto* prism = shape.as<Extrusion>()) {
            const double area = areaOf(prism->profile);
            const double height = std::abs(prism->length * prism->direction.z);
            whole = {area * height, perimeterOf(prism->profile) * height + 2 * area,
                     std::max(height, norm(boundsOf(prism->profile).size()))};
        } else if (const auto* faces = shape.as<Faces>()) {
            whole = bulkOf(*faces);
        } else if (const auto* boolean = shape.as<Boolean>()) {
            whole = bulk(boolean->base);
            whole.isCut = true;
        } else if (const auto* compound = shape.as<Compound>()) {
            for (const Placed& member : compound->members) {
                const Bulk one = bulk(member.shape);
                const double scale = norm(member.transform.x);
                whole = {whole.volume + one.volume * scale * scale * scale, whole.surface + one.surface * scale * scale,
                         std::max(whole.length, one.length * scale), whole.isCut || one.isCut};
            }
        }
        return bulks_[shape] = whole;
    }

    const Model& model_;
    const std::vector<Stuff> stuffs_;
    const SectionCatalogue catalogue_;
    bool isBuilding_ = false;
    /// Some programs draw a whole model translucent.
    bool isDrawnOpaque_ = false;
    std::map<std::string_view, bool> isTabled_;
    std::unordered_map<Shape, Bulk, ShapeHash> bulks_;
};

} // namespace

bool isOfBuilding(const Part& part)
{
    return part.className.starts_with("Wall") || part.className.starts_with("Slab") ||
           isAmong(part.className,
                   {"Door", "Window", "Roof", "Footing", "Covering", "CurtainWall", "FurnishingElement"});
}

bool isAnalysisModel(const Model& model)
{
    std::set<Index> analysed;
    for (const Element& element : model.analysis.elements)
        analysed.insert(element.parts.begin(), element.parts.end());
    const auto isDetailed = [](const Part& part) { return part.isBolt() || part.isWeld() || !part.features.empty(); };
    return !model.analysis.elements.empty() && 2 * analysed.size() >= model.parts.size() &&
           std::ranges::none_of(model.parts, isDetailed);
}

} // namespace gusset::steel

void gusset::decideSubstances(Model& model)
{
    steel::Judge judge(model);
    for (Part& part : model.parts)
        part.substance = judge.substanceOf(part);
}

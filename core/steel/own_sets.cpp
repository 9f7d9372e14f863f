#include "core/steel/own_sets.h"

#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/steel/placeholder_text.h"

#include <algorithm>
#include <cmath>

namespace gusset {
namespace {

const PropertySet* ownSet(const Item& item, std::string_view name)
{
    for (const SharedProperties& set : item.properties)
        if (!set->isForeign && set->name == name)
            return set.get();
    return nullptr;
}

/// What CIS/2 has no attribute for comes back from it in the set "Item", as in "Coating: Treatment".
const Property* ownProperty(const Item& item, std::string_view setName, std::string_view name)
{
    if (const PropertySet* set = ownSet(item, setName))
        if (const Property* found = findProperty(set->properties, name))
            return found;
    if (const PropertySet* loose = ownSet(item, "Item"))
        for (const Property& property : loose->properties)
            if (property.name.starts_with(setName) && property.name == std::string(setName) + ": " + std::string(name))
                return &property;
    return nullptr;
}

void take(std::string& field, const Property* property)
{
    const auto* text = property ? std::get_if<std::string>(&property->value) : nullptr;
    if (text && !isPlaceholderText(*text))
        field = *text;
}

void take(double& field, const Property* property)
{
    const auto* length = property ? std::get_if<Quantity>(&property->value) : nullptr;
    if (length && length->measure == Measure::Length)
        field = std::abs(length->value);
}

/// The texts of one property of the set "Coating" and of its numbered namesakes.
std::string coatingTexts(const Item& item, std::string_view name)
{
    std::vector<std::string> texts;
    const Property* property = ownProperty(item, "Coating", name);
    for (int number = 2; property;
         property = ownProperty(item, "Coating", std::string(name) + " " + toText(number++))) {
        std::string text;
        take(text, property);
        // SDS/2 names every treatment "Coating".
        if (!text.empty() && text != "Coating" && std::ranges::count(texts, text) == 0)
            texts.push_back(text);
    }
    return join(texts, ", ");
}

void fillFinish(std::string& finish, const Item& item)
{
    for (const std::string_view name : {"Treatment", "Coating", "Description", "Specification"})
        if (finish.empty())
            finish = coatingTexts(item, name);
    if (finish.empty())
        take(finish, ownProperty(item, "Assembly", "SurfaceTreatment"));
}

void fillWeld(Part& part)
{
    Weld& weld = part.weld ? *part.weld : part.weld.emplace();
    take(weld.type, ownProperty(part, "Weld", "Type"));
    take(weld.size, ownProperty(part, "Weld", "Size"));
    take(weld.stitchLength, ownProperty(part, "Weld", "StitchLength"));
    take(weld.stitchSpacing, ownProperty(part, "Weld", "StitchSpacing"));
    std::string place;
    take(place, ownProperty(part, "Weld", "Place"));
    if (place == "Shop" || place == "Site")
        weld.place = place == "Shop" ? Weld::Place::Shop : Weld::Place::Site;
}

void fillPart(Part& part, const Assembly* assembly)
{
    if (assembly && part.isMainPart)
        take(part.camber, ownProperty(*assembly, "Camber", "Camber"));
    if (part.properties.empty())
        return;
    fillFinish(part.finish, part);
    take(part.camber, ownProperty(part, "Camber", "Camber"));
    take(part.assemblyMark, ownProperty(part, "Item", "AssemblyMark"));
}

} // namespace

void fillFromOwnSets(Model& model, unsigned threads)
{
    parallelFor(model.assemblies.size(), threads,
                [&](std::size_t i) { fillFinish(model.assemblies[i].finish, model.assemblies[i]); });
    std::vector<char> marksAssembly(model.parts.size());
    parallelFor(model.parts.size(), threads, [&](std::size_t i) {
        Part& part = model.parts[i];
        if (part.isWeld()) {
            fillWeld(part);
        } else if (!part.isBolt()) {
            fillPart(part, part.assembly == noIndex ? nullptr : &model.assemblies[part.assembly]);
            marksAssembly[i] = static_cast<char>(part.assembly != noIndex && !part.assemblyMark.empty());
        }
    });
    for (std::size_t i = 0; i < model.parts.size(); ++i) {
        if (marksAssembly[i] == 0)
            continue;
        Part& part = model.parts[i];
        if (std::string& mark = model.assemblies[part.assembly].mark; mark.empty())
            mark = part.assemblyMark;
        part.assemblyMark.clear();
    }
}

} // namespace gusset

#include "core/display/colouring.h"

#include "core/base/text.h"
#include "core/display/class_label.h"
#include "core/display/written_form.h"
#include "core/model/model.h"

#include <array>
#include <unordered_map>

namespace gusset {
namespace {

constexpr Rgba neutral = rgb(0xaab0b8);

using Palette = std::unordered_map<std::string, Rgba>;

struct VerdictLook {
    const char* text;
    Rgba colour;
};
constexpr auto verdictLooks = std::to_array<VerdictLook>({
    {translatable("Equal"), rgb(0x7fbf8a)},
    {translatable("As asked"), rgb(0x7fb0d8)},
    {translatable("Not steel"), rgb(0xb0b0b0)},
    {translatable("Not held by the schema"), rgb(0xe89030)},
    {translatable("Changed"), rgb(0xe8d040)},
    {translatable("Moved"), rgb(0xe070c0)},
    {translatable("Reshaped"), rgb(0xe04040)},
    {translatable("Extra"), rgb(0x30c8d0)},
    {translatable("Missing"), rgb(0xa02030)},
    {translatable("Unproven"), rgb(0x9060e0)},
});
static_assert(verdictLooks.size() == static_cast<std::size_t>(Verdict::Unproven) + 1);

Palette fixedColours(ColourBy criterion)
{
    if (criterion == ColourBy::Proof) {
        Palette palette;
        for (const auto& [text, colour] : verdictLooks)
            palette[tr(text)] = colour;
        return palette;
    }
    if (criterion != ColourBy::Class)
        return {};
    return {{"Beam", rgb(0x84acd8)},     {"Column", rgb(0xa6b1bf)},
            {"Member", rgb(0x7dbfa5)},   {"Plate", rgb(0xd9c27e)},
            {"Fastener", rgb(0xc8508c)}, {"MechanicalFastener", rgb(0xd5d8dc)},
            {"Wall", rgb(0xdcd6c8)},     {"WallStandardCase", rgb(0xdcd6c8)},
            {"Slab", rgb(0xbcbcb8)},     {"DiscreteAccessory", rgb(0xb9c98a)},
            {"Footing", rgb(0xa8a49a)},  {"Window", {0x9c, 0xcc, 0xe4, 110}},
            {"Fire", rgb(0xff4000)}};
}

/// Steps round the colour circle by the golden angle, so that neighbours differ however many there are.
Rgba nthColour(std::size_t n)
{
    const double hue = 3.7 + 2.39996 * static_cast<double>(n);
    const double grey = n % 2 == 0 ? 165 : 145;
    const auto channel = [&](double turn) { return static_cast<std::uint8_t>(grey + 62 * std::cos(hue - turn)); };
    return {channel(0), channel(2 * pi / 3), channel(4 * pi / 3)};
}

std::string assemblyName(const Assembly& assembly)
{
    return assembly.mark.empty() ? assembly.name : assembly.mark;
}

/// What each part is coloured by; empty where it has no such thing.
std::vector<std::string> namesOf(const ColouredModel& coloured, ColourBy criterion)
{
    const Model& model = *coloured.model;
    const std::vector<Index> zones = criterion == ColourBy::Zone ? zonesOf(model) : std::vector<Index>();
    std::vector<std::string> verdicts;
    for (const VerdictLook& look : verdictLooks)
        verdicts.push_back(tr(look.text));

    std::vector<std::string> names(model.parts.size());
    for (std::size_t i = 0; i < names.size(); ++i) {
        const Part& part = model.parts[i];
        if (criterion == ColourBy::Class)
            names[i] = part.className;
        else if (criterion == ColourBy::Section)
            names[i] = part.sectionName;
        else if (criterion == ColourBy::Grade && part.material != noIndex)
            names[i] = model.materials[part.material].name;
        else if (criterion == ColourBy::Assembly && part.assembly != noIndex)
            names[i] = assemblyName(model.assemblies[part.assembly]);
        else if (criterion == ColourBy::Zone && zones[i] != noIndex)
            names[i] = model.groups[zones[i]].name;
        else if (criterion == ColourBy::Form)
            names[i] = writtenFormOf(part).name();
        else if (criterion == ColourBy::Proof && !coloured.verdicts.empty())
            names[i] = verdicts[static_cast<std::size_t>(coloured.verdicts[i])];
    }
    return names;
}

Colouring ownColours(const Model& model)
{
    const auto byte = [](float share) { return static_cast<std::uint8_t>(std::clamp(share, 0.0F, 1.0F) * 255); };
    Colouring colouring;
    for (const Part& part : model.parts) {
        const auto& own = part.colour;
        colouring.colours.push_back(
            own ? Rgba{byte(own->red), byte(own->green), byte(own->blue), byte(std::max(own->opacity, 0.2F))}
                : neutral);
    }
    return colouring;
}

std::string legendName(const std::string& name, ColourBy criterion)
{
    if (criterion == ColourBy::Class && !name.empty())
        return classLabel(name);
    if (name.empty())
        return criterion == ColourBy::Proof ? tr("Not compared") : tr("None");
    return name;
}

Colouring colourByName(const std::vector<std::string>& names, ColourBy criterion, Palette& palette)
{
    Colouring colouring;
    std::unordered_map<std::string_view, std::size_t> entries;
    for (const std::string& name : names) {
        const auto [entry, isNew] = entries.try_emplace(name, colouring.legend.size());
        if (isNew) {
            const Rgba fresh = name.empty() ? neutral : nthColour(palette.size());
            colouring.legend.push_back({legendName(name, criterion), palette.try_emplace(name, fresh).first->second});
        }
        colouring.legend[entry->second].members.push_back(static_cast<Index>(colouring.colours.size()));
        colouring.colours.push_back(colouring.legend[entry->second].colour);
    }
    std::ranges::sort(colouring.legend, [](const LegendEntry& a, const LegendEntry& b) {
        return a.members.size() != b.members.size() ? a.members.size() > b.members.size() : a.name < b.name;
    });
    return colouring;
}

} // namespace

std::vector<Colouring> colourModels(std::span<const ColouredModel> models, ColourBy criterion)
{
    Palette palette = fixedColours(criterion);
    std::vector<Colouring> colourings;
    for (const ColouredModel& coloured : models)
        colourings.push_back(criterion == ColourBy::File
                                 ? ownColours(*coloured.model)
                                 : colourByName(namesOf(coloured, criterion), criterion, palette));
    return colourings;
}

std::vector<Index> zonesOf(const Model& model)
{
    const bool hasZones = std::ranges::count(model.groups, "Zone", &Group::kind) > 0;
    std::vector<Index> ofPart(model.parts.size(), noIndex);
    std::vector<Index> ofAssembly(model.assemblies.size(), noIndex);
    for (Index i = 0; i < model.groups.size(); ++i) {
        if (hasZones && model.groups[i].kind != "Zone")
            continue;
        for (const Index part : model.groups[i].parts)
            ofPart[part] = i;
        for (const Index assembly : model.groups[i].assemblies)
            ofAssembly[assembly] = i;
    }
    for (Index i = 0; i < ofAssembly.size(); ++i)
        if (ofAssembly[i] == noIndex && model.assemblies[i].parent != noIndex)
            ofAssembly[i] = ofAssembly[model.assemblies[i].parent];
    for (Index i = 0; i < ofPart.size(); ++i)
        if (ofPart[i] == noIndex && model.parts[i].assembly != noIndex)
            ofPart[i] = ofAssembly[model.parts[i].assembly];
    return ofPart;
}

std::string verdictText(Verdict verdict)
{
    return tr(verdictLooks.at(static_cast<std::size_t>(verdict)).text);
}

} // namespace gusset

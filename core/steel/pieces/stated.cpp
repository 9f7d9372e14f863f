#include "core/steel/pieces/stated.h"

#include "core/base/text.h"
#include "core/steel/placeholder_text.h"

namespace gusset::steel {
namespace {

/// A property that has been through CIS/2 has the name of its set in front, as in "Tekla Common: Phase".
bool isNamed(const Property& property, std::string_view name)
{
    const std::string_view own = property.name;
    return own.ends_with(name) &&
           (own.size() == name.size() || own.substr(0, own.size() - name.size()).ends_with(": "));
}

void addWord(std::string& words, const std::string& word)
{
    if (!isPlaceholderText(word))
        words += (words.empty() ? "" : " / ") + word;
}

} // namespace

const PropertyValue* statedValue(const Item& item, Words names)
{
    for (const std::string_view name : names)
        for (const SharedProperties& set : item.properties)
            for (const Property& property : set->properties)
                if (isNamed(property, name) && !displayText(property.value).empty())
                    return &property.value;
    return nullptr;
}

std::string statedText(const Item& item, Words names)
{
    const PropertyValue* value = statedValue(item, names);
    return value ? displayText(*value) : std::string();
}

std::optional<double> statedNumber(const Item& item, Words names)
{
    const PropertyValue* value = statedValue(item, names);
    if (const auto* quantity = std::get_if<Quantity>(value))
        return quantity->value;
    return value ? parseNumber(displayText(*value)) : std::nullopt;
}

Weld::Place placeInWords(const std::string& words)
{
    const std::string text = lowerCase(words);
    if (mentions(text, {"shop", "werkpl", "werkst", "atelier", "taller", "officina", "oficina", "verkst", "værkst",
                        "konepaja", "warsztat", "аводск", "工場", "工厂", "车间"}))
        return Weld::Place::Shop;
    if (mentions(text, {"site", "field", "monta", "bouw", "baustelle", "chantier", "obra", "cantiere", "työmaa",
                        "онтаж", "現場", "现场", "工地"}))
        return Weld::Place::Site;
    return Weld::Place::Unknown;
}

std::vector<std::string> phasesOf(const Model& model)
{
    std::vector<std::string> ofPart(model.parts.size());
    std::vector<std::string> ofAssembly(model.assemblies.size());
    for (const Group& group : model.groups) {
        if (!mentions(lowerCase(group.kind), {"phase", "lot", "sequence"}))
            continue;
        for (const Index part : group.parts)
            addWord(ofPart[part], group.name);
        for (const Index assembly : group.assemblies)
            addWord(ofAssembly[assembly], group.name);
    }
    const auto complete = [&](std::string& phase, const Item& item, Index holder) {
        if (phase.empty()) {
            addWord(phase, statedText(item, {"Phase", "PHASE", "Phase Created", "Sequence/Phase"}));
            addWord(phase, statedText(item, {"Lot Name", "LOT_NAME", "Lot Number", "LOT_NUMBER", "Lot/Phase"}));
        }
        if (phase.empty() && holder != noIndex)
            phase = ofAssembly[holder];
    };
    for (std::size_t i = 0; i < ofAssembly.size(); ++i)
        complete(ofAssembly[i], model.assemblies[i], model.assemblies[i].parent);
    for (std::size_t i = 0; i < ofPart.size(); ++i)
        complete(ofPart[i], model.parts[i], model.parts[i].assembly);
    return ofPart;
}

} // namespace gusset::steel

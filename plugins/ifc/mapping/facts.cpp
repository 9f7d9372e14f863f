#include "plugins/ifc/mapping/facts.h"

#include "plugins/ifc/mapping/properties.h"

namespace gusset::ifc {

PropertySet boltFactsOf(const Model& model, const Part& part)
{
    PropertySet set{"Bolt"};
    addText(set, "Kind", part.bolt->kind);
    for (const auto& [name, size] : {std::pair{"Diameter", part.bolt->diameter}, {"Length", part.bolt->length}})
        if (size > 0)
            set.properties.push_back({name, Quantity{size, Measure::Length}});
    addText(set, "Grade", entryAt(model.materials, part.material).name);
    return set;
}

PropertySet factsOf(const Part& part, const Told& told, bool isPlaceholder)
{
    PropertySet set{"Part"};
    addText(set, "Section", part.sectionName);
    if (told.description != part.description)
        addText(set, "Description", part.description);
    if (told.mark != part.mark)
        addText(set, "Mark", part.mark);
    if (part.isMainPart)
        set.properties.push_back({"MainPart", true});
    if (!told.hasRole)
        addText(set, "Role", part.role);
    if (!told.hasClass)
        addText(set, "Class", part.className);
    if (isPlaceholder)
        set.properties.push_back({"Placeholder", true});
    return set;
}

PropertySet factsOf(const Assembly& assembly)
{
    PropertySet set{"Assembly"};
    addText(set, "Mark", assembly.mark);
    if (assembly.place != Assembly::Place::Unknown)
        addText(set, "Place", assembly.place == Assembly::Place::Shop ? "Shop" : "Site");
    return set;
}

} // namespace gusset::ifc

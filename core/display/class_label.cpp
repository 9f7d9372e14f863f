#include "core/display/class_label.h"

#include "core/base/text.h"

namespace gusset {

std::string classLabel(const std::string& className)
{
    if (className == "MechanicalFastener" || className == "Fastener")
        return className == "Fastener" ? tr("Weld") : tr("Bolt");
    // Two IFC classes whose names say little to a user.
    if (className == "BuildingElementProxy" || className == "FurnishingElement")
        return className == "FurnishingElement" ? tr("Furnishing") : tr("Other element");
    if (constexpr std::string_view standard = "StandardCase"; className.ends_with(standard))
        return tr("%1, standard", classLabel(className.substr(0, className.size() - standard.size())));
    // IFC spells these without their blanks.
    const auto spells = [&](const char* label) {
        return lowerCase(className) == lowerCase(join(split(label, ' '), ""));
    };
    for (const char* common : {translatable("Beam"),
                               translatable("Column"),
                               translatable("Member"),
                               translatable("Plate"),
                               translatable("Wall"),
                               translatable("Slab"),
                               translatable("Roof"),
                               translatable("Stair"),
                               translatable("Railing"),
                               translatable("Footing"),
                               translatable("Door"),
                               translatable("Window"),
                               translatable("Furniture"),
                               translatable("Covering"),
                               translatable("Mesh"),
                               translatable("Fire"),
                               translatable("Discrete accessory"),
                               translatable("Curtain wall"),
                               translatable("Stair flight"),
                               translatable("Ramp"),
                               translatable("Ramp flight"),
                               translatable("Pile"),
                               translatable("Reinforcing bar"),
                               translatable("Reinforcing mesh"),
                               translatable("Tendon"),
                               translatable("Bearing"),
                               translatable("Building element part"),
                               translatable("System furniture element"),
                               translatable("Space"),
                               translatable("Sensor"),
                               translatable("Fire suppression terminal"),
                               translatable("Flow segment"),
                               translatable("Flow fitting"),
                               translatable("Flow terminal")})
        if (spells(common))
            return tr(common);
    return className;
}

} // namespace gusset

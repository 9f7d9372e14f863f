#include "app/gui/session/terms.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/display/class_label.h"

#include <algorithm>
#include <array>

namespace gusset::gui {

std::string kindLabel(std::string_view kind)
{
    // A model holds these in English, since they also go into files.
    static constexpr std::array kinds{translatable("Hole"),
                                      translatable("Slotted hole"),
                                      translatable("Curved slot"),
                                      translatable("Rectangular hole"),
                                      translatable("Countersunk hole"),
                                      translatable("Edge chamfer"),
                                      translatable("Edge rounding"),
                                      translatable("Edge fillet"),
                                      translatable("Opening"),
                                      translatable("Notch"),
                                      translatable("Chamfer"),
                                      translatable("Flange notch"),
                                      translatable("Flange chamfer"),
                                      translatable("Mitre"),
                                      translatable("Cutting plane"),
                                      translatable("Bolt"),
                                      translatable("Shear stud"),
                                      translatable("Stud"),
                                      translatable("Screw"),
                                      translatable("Nail"),
                                      translatable("Pin"),
                                      translatable("Nut"),
                                      translatable("Washer"),
                                      translatable("Zone"),
                                      translatable("Sequence"),
                                      translatable("Lot")};
    const auto* found = std::ranges::find(kinds, kind);
    return found != kinds.end() ? tr(*found) : std::string(kind);
}

std::string termLabel(const std::string& term)
{
    if (const std::size_t comma = term.find(", "); comma != std::string::npos)
        return termLabel(term.substr(0, comma)) + ", " + termLabel(term.substr(comma + 2));
    const std::string own = tr(term.c_str());
    return own != term || spokenLanguage().code == std::string_view("en") ? own : classLabel(term);
}

} // namespace gusset::gui

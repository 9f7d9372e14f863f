#include "core/display/shop_words.h"

#include "core/display/unit_text.h"
#include "core/steel/bolts/shanks.h"

namespace gusset {
namespace {

/// In the signs that every font and every spreadsheet has.
std::string plainFigures(double millimetres, LengthUnit unit)
{
    // Equal lengths must not round apart by the noise in their last digits.
    std::string text = lengthText(std::round(millimetres * 100) / 100 + std::copysign(1e-6, millimetres), unit);
    for (const auto& [sign, plain] :
         {std::pair<std::string_view, std::string_view>{" mm", ""}, {"′", "'"}, {"″", "\""}})
        if (const std::size_t at = text.find(sign); at != std::string::npos)
            text.replace(at, sign.size(), plain);
    return text;
}

} // namespace

std::string figuresOf(double millimetres, bool isImperial)
{
    return plainFigures(millimetres, isImperial ? LengthUnit::Foot : LengthUnit::Millimetre);
}

std::string boltSizeText(const steel::BoltItem& item)
{
    if (!(item.diameter > 0))
        return {};
    const bool isInch = bolts::isInchSize(item.diameter);
    const LengthUnit unit = isInch ? LengthUnit::Inch : LengthUnit::Millimetre;
    const bool isThreaded = item.kind != "Shear stud" && item.kind != "Pin" && item.kind != "Nail";
    const bool isMetric = !isInch && std::abs(std::remainder(item.diameter, 0.5)) < 0.05;
    const char* prefix = isThreaded && isMetric ? "M" : isThreaded && isInch ? "" : "Ø";
    return prefix + plainFigures(item.diameter, unit) +
           (item.length > 0 ? " × " + plainFigures(item.length, unit) : "");
}

std::string placeText(Weld::Place place, const Wording& words)
{
    return place == Weld::Place::Unknown ? "" : place == Weld::Place::Shop ? words.tr("shop") : words.tr("site");
}

std::string weldKindText(const steel::WeldSpec::Side& side, const Wording& words)
{
    static constexpr std::array names{translatable("weld"),          translatable("fillet weld"),
                                      translatable("butt weld"),     translatable("square butt weld"),
                                      translatable("V butt weld"),   translatable("bevel butt weld"),
                                      translatable("U butt weld"),   translatable("J butt weld"),
                                      translatable("flare V weld"),  translatable("flare bevel weld"),
                                      translatable("plug weld"),     translatable("spot weld"),
                                      translatable("seam weld"),     translatable("stud weld"),
                                      translatable("surfacing weld")};
    return side.words.empty() ? words.term(names.at(static_cast<std::size_t>(side.kind))) : side.words;
}

std::string weldSizeText(const steel::WeldSpec::Side& side, bool isImperial)
{
    static constexpr std::array prefixes{"", "a", "z"};
    return side.size > 0 ? prefixes.at(static_cast<std::size_t>(side.gauge)) + figuresOf(side.size, isImperial) : "";
}

std::string cutsText(std::span<const Index> pieces, const steel::Account& account, bool isImperial)
{
    std::vector<std::string> cuts;
    for (auto first = pieces.begin(); first != pieces.end();) {
        const auto end = std::find_if(first, pieces.end(), [&](Index other) { return other != *first; });
        const steel::Piece& piece = account.pieces[*first];
        cuts.push_back(toText(end - first) + " × " + piece.mark + " (" + figuresOf(piece.blank.length, isImperial) +
                       ")");
        first = end;
    }
    return join(cuts, "; ");
}

} // namespace gusset

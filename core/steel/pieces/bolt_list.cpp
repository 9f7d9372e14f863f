#include "core/steel/pieces/bolt_list.h"

#include "core/steel/bolts/groups.h"
#include "core/steel/pieces/stated.h"

#include <map>

namespace gusset::steel {
namespace {

/// As in "A325N" or "10.9".
std::string gradeIn(std::string text)
{
    std::replace_if(
        text.begin(), text.end(), [](char c) { return c == '_' || c == ':' || c == ',' || c == '-'; }, ' ');
    for (const std::string& word : split(text, ' '))
        for (const std::string_view grade : {"A307", "A325", "A490", "F1852", "F2280", "4.6", "5.6", "8.8", "10.9"})
            if (word == grade || (grade.front() > '9' && word.starts_with(grade)))
                return word;
    return {};
}

std::string gradeInName(const Part& bolt)
{
    return gradeIn(bolt.name + " " + bolt.typeName + " " + bolt.description);
}

Weld::Place placeOf(const Part& bolt)
{
    if (const auto* isOnSite = std::get_if<bool>(statedValue(bolt, {"BoltFieldAssembled"})))
        return *isOnSite ? Weld::Place::Site : Weld::Place::Shop;
    const Weld::Place stated = placeInWords(statedText(bolt, {"Place", "Location"}));
    return stated != Weld::Place::Unknown ? stated : placeInWords(bolt.name);
}

/// Among the solids of a bolt, by their proportions. A bolt that is one solid tells nothing.
void countDrawnFittings(const bolts::Stack& stack, BoltItem& item)
{
    if (stack.size() < 2)
        return;
    double stout = 0;
    double thin = 0;
    bool isHeadApart = true;
    for (const bolts::Component& piece : stack) {
        const double thickness = piece.spindle.length / item.diameter;
        if (piece.spindle.radius < 0.68 * item.diameter)
            continue;
        if (piece.spindle.length > std::max(0.9 * item.length, 1.3 * item.diameter))
            isHeadApart = false;
        else
            ++(thickness < 0.42 ? thin : stout);
    }
    // Many programs draw only the head and the shank.
    if (const double nuts = stout - (isHeadApart ? 1 : 0); nuts > 0)
        item.nuts = nuts;
    if (item.nuts || thin > 0)
        item.washers = thin;
}

BoltItem itemOf(const Model& model, const Part& part, bolts::StackFinder& finder)
{
    const Bolt bolt = part.bolt.value_or(Bolt{"Bolt"});
    BoltItem item{bolt.kind,
                  bolt.diameter,
                  bolt.length,
                  part.material == noIndex ? gradeInName(part) : gradeOf(model, part),
                  statedText(part, {"Bolt standard"}),
                  placeOf(part),
                  statedNumber(part, {"Nuts", "Nut count"}),
                  statedNumber(part, {"Washers", "Washer count"})};
    // A group counts the fittings of all its bolts.
    if (const double bolts = statedNumber(part, {"Bolt count"}).value_or(1); bolts > 1)
        for (std::optional<double>* count : {&item.nuts, &item.washers})
            *count = *count ? std::optional(**count / bolts) : std::nullopt;
    if (!item.nuts && !item.washers && part.body && item.diameter > 0)
        if (const std::vector<bolts::Stack>& stacks = finder.stacksIn(part.body); !stacks.empty())
            countDrawnFittings(stacks.front(), item);
    return item;
}

} // namespace

std::string otherGradeInName(const Part& bolt, const BoltItem& item)
{
    const std::string named = gradeInName(bolt);
    const std::string stated = gradeIn(item.grade);
    return named.starts_with(stated) || stated.starts_with(named) ? std::string() : named;
}

std::vector<BoltItem> boltListOf(const Model& model)
{
    const auto keyOf = [](const BoltItem& item) {
        return std::tuple(item.place, item.kind, std::lround(item.diameter * 100), std::lround(item.length * 100),
                          item.grade, item.standard, item.nuts, item.washers);
    };
    std::map<decltype(keyOf({})), BoltItem> items;
    bolts::StackFinder finder;
    for (Index i = 0; i < model.parts.size(); ++i)
        if (const Part& part = model.parts[i]; part.isBolt() && !bolts::isHoleOnly(part)) {
            const BoltItem own = itemOf(model, part, finder);
            items.try_emplace(keyOf(own), own).first->second.bolts.push_back(i);
        }
    std::vector<BoltItem> list;
    for (auto& [key, item] : items)
        list.push_back(std::move(item));
    return list;
}

} // namespace gusset::steel

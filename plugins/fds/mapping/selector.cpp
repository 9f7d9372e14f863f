#include "plugins/fds/mapping/selector.h"

#include "core/display/wildcards.h"
#include "core/model/guid.h"
#include "plugins/fds/common/boxes.h"
#include "plugins/fds/mapping/properties.h"

namespace gusset::fds {
namespace {

constexpr Notice byName{"fire.by-name", Severity::Assumed,
                        translatable("No element has the GlobalId %1 any more, so \"%2\" is found by its name."),
                        translatable("Check it in the fire model before you run the simulation.")};

std::optional<Vec3> parsePoint(std::string_view text)
{
    const std::vector<std::string> cells = split(text, ',');
    Vec3 point;
    for (int axis = 0; axis < 3; ++axis) {
        const auto number = cells.size() == 3 ? parseNumber(cells[axis]) : std::nullopt;
        if (!number)
            return std::nullopt;
        along(point, axis) = *number * millimetresPerMetre;
    }
    return point;
}

} // namespace

Selector::Selector(std::string_view text)
{
    const std::size_t at = text.rfind('@');
    point = parsePoint(text.substr(at + 1));
    if (point)
        text = at == std::string_view::npos ? "" : text.substr(0, at);
    const std::size_t bar = text.find('|');
    if (const auto parsed = parseGuid(trimmed(text.substr(0, bar)))) {
        guid = *parsed;
        // A name of 22 letters looks like a GlobalId.
        text = bar == std::string_view::npos ? text : text.substr(bar + 1);
    }
    name = trimmed(text);
}

std::vector<std::size_t> Selector::find(const std::vector<const Item*>& items, Report& report) const
{
    const auto where = [&](const auto& holds) {
        std::vector<std::size_t> found;
        for (std::size_t i = 0; i < items.size(); ++i)
            if (holds(*items[i]))
                found.push_back(i);
        return found;
    };
    std::vector<std::size_t> found = where([&](const Item& item) { return !guid.empty() && item.guid == guid; });
    if (!found.empty() || name.empty())
        return found;
    const std::string pattern = lowerCase(name);
    found = where([&](const Item& item) {
        return matchesWildcards(pattern, lowerCase(item.name)) ||
               matchesWildcards(pattern, lowerCase(longName(item))) || pattern == "#" + toText(item.source.instance);
    });
    if (!found.empty() && hasFallback())
        report.add(byName, {}, guid, name);
    return found;
}

} // namespace gusset::fds

#include "plugins/fds/mapping/leaf_states.h"

#include "plugins/fds/mapping/selector.h"

namespace gusset::fds {
namespace {

constexpr Notice unmatched{"fire.opening-unmatched", Severity::Lost,
                           translatable("\"%1\" names no one door, window or opening, and has no effect."),
                           translatable("The model may have been revised. Set the opening again.")};
constexpr Notice changesOnce{"fire.opening-twice", Severity::Assumed,
                             translatable("this opens or shuts only once, so \"%1\" replaces what was set before."),
                             translatable("Check it in the fire model before you run the simulation.")};

LeafState changed(const LeafState& state, const std::string& setting, const std::string& whole)
{
    const std::size_t at = setting.find('@');
    const std::string word = lowerCase(trimmed(setting.substr(0, at)));
    const std::string when(at == std::string::npos ? "0" : trimmed(std::string_view(setting).substr(at + 1)));
    if (at == std::string::npos && word == "flipped")
        return {!state.isOpen};
    const std::optional<double> time = parseNumber(when);
    if ((word != "open" && word != "closed") || when.empty() || time.value_or(0) < 0)
        throw UsageError(
            tr("--opening %1: it must end in =open or =closed, and may add @SECONDS or @DETECTOR.", whole));
    const bool opens = word == "open";
    return !time ? LeafState{!opens, {}, when} : *time > 0 ? LeafState{!opens, time} : LeafState{opens};
}

} // namespace

std::vector<LeafState> statesOf(const Survey& survey, Context& context)
{
    std::vector<LeafState> states;
    std::vector<const Item*> items;
    for (const Aperture& aperture : survey.apertures) {
        items.push_back(aperture.item);
        states.push_back({aperture.role == Role::None ||
                          context.options.text(aperture.role == Role::Door ? "doors" : "windows") == "open"});
    }
    for (const std::string& line : context.options.list("opening")) {
        const std::size_t equals = line.rfind('=');
        const std::string setting = equals == std::string::npos ? "" : line.substr(equals + 1);
        changed({}, setting, line);
        const Selector selector(line.substr(0, equals));
        Report fallback;
        const std::vector<std::size_t> found = selector.find(items, fallback);
        const bool isAmbiguous = !found.empty() && selector.hasFallback() &&
                                 items[found.front()]->guid != selector.guid &&
                                 items[found.front()] != items[found.back()];
        if (found.empty() || isAmbiguous) {
            context.report.add(unmatched, {}, line);
            continue;
        }
        context.report.append(fallback);
        for (const std::size_t i : found) {
            if (states[i].changes())
                context.report.add(changesOnce, subjectOf(*items[i]), line);
            states[i] = changed(states[i], setting, line);
        }
    }
    return states;
}

} // namespace gusset::fds

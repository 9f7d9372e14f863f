#include "plugins/fds/mapping/controls.h"

#include "core/display/wildcards.h"
#include "plugins/fds/mapping/selector.h"

namespace gusset::fds {

Controls::Controls(const Plan& plan, const std::vector<Sensor>& sensors, const OwnLines& own, Ids& ids,
                   Context& context)
    : plan_(plan), sensors_(sensors), own_(own), ids_(ids), context_(context)
{
}

FireRecord::Entry Controls::switchFor(const LeafState& state, const std::string& name)
{
    const std::string what = (state.isOpen ? "shuts " : "opens ") + name;
    if (!state.changesAt) {
        if (plan_.isVersion4)
            throw UsageError(tr("Only for FDS 6 can a detector work an opening."));
        return entry("CTRL_ID", anyOf(devicesNamed(state.trigger), what, !state.isOpen));
    }
    if (plan_.isVersion4)
        return entry(state.isOpen ? "T_CREATE" : "T_REMOVE", *state.changesAt);
    const std::string id = ids_.make("Timer " + name);
    std::vector<FireRecord::Entry>& entries = addClock(id, what).entries;
    entries.insert(entries.end(), {entry("SETPOINT", *state.changesAt), entry("INITIAL_STATE", !state.isOpen)});
    return entry("DEVC_ID", id);
}

std::string Controls::clockOfFire()
{
    if (!context_.options.isOn("sprinklers-hold"))
        return {};
    if (plan_.isVersion4)
        throw UsageError(tr("Only for FDS 6 can a sprinkler hold the fire."));
    std::vector<std::string> heads;
    for (const Sensor& sensor : sensors_)
        if (sensor.role == Role::Sprinkler)
            heads.push_back(sensor.id);
    for (const Namelist& device : own_.records) {
        const auto sprays = [&](const Namelist& kind) {
            return kind.group == "PROP" && kind.text("ID") == device.text("PROP_ID") &&
                   kind.text("QUANTITY") == "SPRINKLER LINK TEMPERATURE";
        };
        if (device.group == "DEVC" && device.has("ID") && std::ranges::any_of(own_.records, sprays))
            heads.push_back(device.text("ID"));
    }
    if (heads.empty())
        throw UsageError(tr("--sprinklers-hold needs a sprinkler, and the fire model has none."));
    const std::string first = anyOf(std::move(heads), "First sprinkler", false);
    std::string id = ids_.make("Age of the fire");
    addClock(id, "stands still from the first sprinkler on").entries.push_back(entry("NO_UPDATE_CTRL_ID", first));
    return id;
}

std::vector<std::string> Controls::devicesNamed(const std::string& trigger) const
{
    constexpr std::size_t mostNames = 12;
    std::vector<const Item*> items;
    std::vector<std::string> known;
    for (const Sensor& sensor : sensors_) {
        items.push_back(sensor.part);
        known.push_back(sensor.id);
    }
    std::vector<std::string> found;
    for (const std::size_t i : Selector(trigger).find(items, context_.report))
        found.push_back(sensors_[i].id);
    for (const Namelist& record : own_.records)
        if (record.has("ID") &&
            (record.group == "CTRL" || (record.group == "DEVC" && (record.has("SETPOINT") || record.has("PROP_ID")))))
            known.push_back(record.text("ID"));
    for (const std::string& id : known)
        if (matchesWildcards(lowerCase(trigger), lowerCase(id)) && std::ranges::find(found, id) == found.end())
            found.push_back(id);
    known.resize(std::min(known.size(), mostNames));
    if (found.empty())
        throw UsageError(tr("--opening: \"%1\" is neither a time in seconds nor a detector. The fire model has: %2.",
                            trigger, known.empty() ? tr("none") : join(known, ", ")));
    return found;
}

std::string Controls::anyOf(std::vector<std::string> inputs, const std::string& name, bool isOnAtFirst)
{
    // FDS takes 40 inputs to a control.
    constexpr std::ptrdiff_t mostInputs = 39;
    while (std::ssize(inputs) > mostInputs) {
        const std::string some = anyOf({inputs.begin(), inputs.begin() + mostInputs}, name + " in part", false);
        inputs.erase(inputs.begin(), inputs.begin() + mostInputs);
        inputs.push_back(some);
    }
    std::string id = ids_.make(name);
    output_.add("CTRL", {entry("ID", id),
                         entry("FUNCTION_TYPE", "ANY"),
                         {"INPUT_ID", {inputs.begin(), inputs.end()}},
                         entry("INITIAL_STATE", isOnAtFirst)});
    return id;
}

FireRecord& Controls::addClock(const std::string& id, std::string comment)
{
    return output_.add(
        "DEVC",
        {entry("ID", id), entry("XYZ", plan_.lattice.centreOf(plan_.domain.box.low)), entry("QUANTITY", "TIME")},
        std::move(comment));
}

} // namespace gusset::fds

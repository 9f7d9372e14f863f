#include "plugins/fds/mapping/devices.h"

#include "core/geometry/kernel.h"
#include "plugins/fds/mapping/properties.h"

namespace gusset::fds {
namespace {

constexpr Notice usualValue{"fire.device-value", Severity::Assumed,
                            translatable("the model does not give this device's %1, so it is %2."),
                            translatable("Check it in the fire model before you run the simulation.")};
constexpr Notice misplaced{"fire.device-lost", Severity::Lost,
                           translatable("this device lies outside the fire model, or deep in something solid."),
                           translatable("Check it in the fire model before you run the simulation.")};
constexpr Notice tooLarge{"fire.device-size", Severity::Lost,
                          translatable("this is named like a sprinkler or a detector, but is too large for one."),
                          translatable("Check it in the fire model before you run the simulation.")};
constexpr Notice sprinklerMake{"fire.sprinkler-make", Severity::Assumed,
                               translatable("FDS 4 takes a sprinkler's values from a file, so this one is a K-11."),
                               translatable("Check it in the fire model before you run the simulation.")};

/// A device hangs under what holds it, so the search tries downwards first.
std::optional<Vec3> placeInGas(const Plan& plan, Vec3 point)
{
    const Cell own = plan.lattice.cellAt(point);
    const int reach = static_cast<int>(std::ceil(0.6 / plan.lattice.size));
    for (int steps = 0; steps <= reach; ++steps)
        for (const auto& [axis, sign] : {std::pair{2, -1}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {2, 1}}) {
            // Sideways and upwards count double.
            const Cell cell = stepped(own, axis, sign * (axis == 2 && sign < 0 ? steps : steps / 2));
            if (!plan.domain.box.contains(cell) || plan.isSolid(cell))
                continue;
            // FDS takes a point on a face for either cell.
            const Box3 inner = plan.lattice.extentOf(boxOf(cell));
            const double inset = plan.lattice.size / 10;
            for (int i = 0; i < 3; ++i)
                along(point, i) = std::clamp(along(point, i), along(inner.min, i) + inset, along(inner.max, i) - inset);
            return point;
        }
    return std::nullopt;
}

class Devices {
public:
    Devices(const Plan& plan, Ids& ids, Context& context) : plan_(plan), ids_(ids), context_(context) {}

    void add(const Part& part, Role role)
    {
        const auto mesh = context_.kernel.meshes({&part.body, 1}).front();
        const Vec3 point =
            (plan_.survey.toFile * part.placement).point(mesh->box.isEmpty() ? Vec3() : mesh->box.centre());
        if (!plan_.survey.heights.holds(point.z))
            return;
        constexpr double largestDevice = 800;
        if (!mesh->box.isEmpty() && norm(mesh->box.size()) > largestDevice &&
            part.className.starts_with("BuildingElement")) {
            context_.report.add(tooLarge, subjectOf(part));
            return;
        }
        const std::optional<Vec3> place = placeInGas(plan_, point);
        if (!place) {
            context_.report.add(misplaced, subjectOf(part));
            return;
        }
        const char* kind = role == Role::Sprinkler      ? "Sprinkler"
                           : role == Role::HeatDetector ? "Heat detector"
                                                        : "Smoke detector";
        sensors_.push_back({&part, role, ids_.make(part.name.empty() ? kind : part.name)});
        std::vector<FireRecord::Entry> entries{entry(plan_.isVersion4 ? "LABEL" : "ID", sensors_.back().id),
                                               entry("XYZ", *place)};
        const char* group = "DEVC";
        if (!plan_.isVersion4) {
            entries.push_back(entry("PROP_ID", propertiesLike(part, role, kind)));
        } else if (role == Role::Sprinkler) {
            group = "SPRK";
            entries.push_back(entry("MAKE", "K-11"));
            context_.report.add(sprinklerMake, subjectOf(part));
        } else {
            group = role == Role::HeatDetector ? "HEAT" : "SMOD";
            for (FireRecord::Entry& value : valuesOf(part, role))
                entries.push_back(std::move(value));
        }
        entries.push_back(entry("FYI", Origin{part.className, part.guid}.label()));
        devices_.add(group, std::move(entries), describe(part.className, part));
    }

    Sensors result()
    {
        properties_.append(devices_);
        return {std::move(sensors_), std::move(properties_)};
    }

private:
    std::vector<FireRecord::Entry> valuesOf(const Part& part, Role role)
    {
        const auto value = [&](const char* key, std::optional<double> stated, double usual) {
            if (!stated)
                context_.report.add(usualValue, subjectOf(part), key, usual);
            return entry(key, stated.value_or(usual));
        };
        if (role == Role::SmokeDetector)
            return {entry("LENGTH", 1.8), value("ACTIVATION_OBSCURATION",
                                                numberOf(part, {"ActivationObscuration"}, 1, context_.report), 3.24)};
        std::optional<double> temperature =
            numberOf(part, {"ActivationTemperature", "SetPointTemperature", "HeatSensorSetPoint"}, 1, context_.report);
        // No link is set as high as 273 °C, and many files state °C where they should state kelvin.
        if (temperature > 273.15)
            *temperature -= 273.15;
        std::optional<double> responseIndex = numberOf(part, {"RTI", "ResponseTimeIndex"}, 1, context_.report);
        if (const Property* response = propertyOf(part, {"Response"}); response && !responseIndex)
            if (upperCase(displayText(response->value)) == "QUICK")
                responseIndex = 50;
        std::vector entries{value("ACTIVATION_TEMPERATURE", temperature, role == Role::Sprinkler ? 68 : 57),
                            value("RTI", responseIndex, 100)};
        constexpr double litresPerMinute = 60000;
        if (role == Role::Sprinkler)
            entries.push_back(value(
                "FLOW_RATE", numberOf(part, {"DischargeFlowRate", "FlowRate"}, litresPerMinute, context_.report), 80));
        return entries;
    }

    /// The ID of a PROP, which devices with the same values share.
    std::string propertiesLike(const Part& part, Role role, const char* kind)
    {
        std::vector<FireRecord::Entry> entries = valuesOf(part, role);
        std::string key = kind;
        for (const FireRecord::Entry& value : entries)
            key += " " + toText(std::get<double>(value.values.front()));
        if (!known_.insert(key).second)
            return key;
        const char* quantity = role == Role::Sprinkler      ? "SPRINKLER LINK TEMPERATURE"
                               : role == Role::HeatDetector ? "LINK TEMPERATURE"
                                                            : "CHAMBER OBSCURATION";
        entries.insert(entries.begin(), {entry("ID", key), entry("QUANTITY", quantity)});
        if (role == Role::Sprinkler) {
            if (known_.insert("water").second) {
                properties_.add("SPEC", {entry("ID", "WATER VAPOR")});
                properties_.add("PART",
                                {entry("ID", "Water"), entry("SPEC_ID", "WATER VAPOR"), entry("DIAMETER", 750.0)});
            }
            entries.insert(entries.end(), {entry("PART_ID", "Water"), entry("OFFSET", 0.1),
                                           entry("PARTICLE_VELOCITY", 10.0), entry("SPRAY_ANGLE", 30.0, 80.0)});
        }
        properties_.add("PROP", std::move(entries));
        return key;
    }

    const Plan& plan_;
    Ids& ids_;
    Context& context_;
    std::set<std::string> known_;
    std::vector<Sensor> sensors_;
    Records properties_;
    Records devices_;
};

} // namespace

Sensors sensorsOf(const Plan& plan, Ids& ids, Context& context)
{
    Devices devices(plan, ids, context);
    for (const auto* parts : {&plan.model.parts, &plan.model.placeholders})
        for (const Part& part : *parts)
            if (const Role role = roleOf(part, plan.model); isDevice(role))
                devices.add(part, role);
    return devices.result();
}

Records outputsOf(const Plan& plan, Vec3 spot)
{
    Records output;
    const auto addSlices = [&](int axis, double at, const std::string& comment) {
        Vec3 point = spot;
        along(point, axis) = at;
        const Cell cell = plan.lattice.cellAt(point);
        if (!plan.domain.box.contains(cell))
            return;
        const FireRecord::Entry plane =
            entry(std::array{"PBX", "PBY", "PBZ"}[axis], along(plan.lattice.centreOf(cell), axis));
        output.add("SLCF", {plane, entry("QUANTITY", "TEMPERATURE"), entry("VECTOR", true)}, comment);
        output.add("SLCF", {plane, entry("QUANTITY", axis != 2         ? "VELOCITY"
                                                     : plan.isVersion4 ? "visibility"
                                                                       : "VISIBILITY")});
    };
    addSlices(0, spot.x, {});
    addSlices(1, spot.y, {});
    if (plan.model.storeys.empty())
        addSlices(2, plan.survey.box.min.z + headHeight, "2 m above the base");
    for (const Storey& storey : plan.model.storeys)
        if (const double z = plan.survey.toFile.point({0, 0, storey.elevation}).z + headHeight;
            z < plan.survey.box.max.z)
            addSlices(2, z, "2 m above " + storey.name);
    output.add("BNDF", {entry("QUANTITY", plan.isVersion4 ? "HEAT_FLUX" : "WALL TEMPERATURE")});
    if (plan.isVersion4)
        output
            .add("ISOF", {entry("QUANTITY", "MIXTURE_FRACTION"), entry("VALUE(1)", 0.05), entry("VALUE(2)", 0.001)},
                 "flame and smoke")
            .isDisabled = true;
    return output;
}

} // namespace gusset::fds

#include "plugins/fds/mapping/design_fire.h"

#include "core/base/environment.h"
#include "core/base/tenths.h"
#include "core/plugin/text_input.h"
#include "plugins/fds/mapping/heat_curve.h"
#include "plugins/fds/mapping/properties.h"
#include "plugins/fds/mapping/selector.h"

namespace gusset::fds {
namespace {

constexpr Notice noFire{"fire.unplaced", Severity::Note, translatable("No fire is placed."),
                        translatable("Name a space or an item of furniture with --fire, or click one in the window.")};
constexpr Notice ownChoice{"fire.placed", Severity::Assumed,
                           translatable("the fire is placed here, on the only item that suggests itself."),
                           translatable("Choose another place with --fire, or none with --fire none.")};
constexpr Notice cramped{"fire.cramped", Severity::Assumed,
                         translatable("there is room for only %1 m² of fire here, so it burns at %2 kW/m²."),
                         translatable("Check it in the fire model before you run the simulation.")};

constexpr Notice spreadThin{"fire.spread-thin", Severity::Note,
                            translatable("the fire is smaller than a cell, so it is spread over %1 m² at %2 kW/m²."),
                            translatable("Its heat is the same. A smaller --cell gives it its own area.")};

constexpr Notice curveFirst{"fire.curve-first", Severity::Assumed,
                            translatable("The fire follows the curve in %1, and not the design fire \"%2\"."),
                            translatable("--hrr-curve \"\" takes the curve out.")};

/// In kW/m², of the thesis's two fires.
constexpr double thesisIntensity = 2000;
constexpr double usualIntensity = 500;

struct Growth {
    std::string_view name;
    /// To reach 1,055 kW, by NFPA 72.
    double seconds;
};
constexpr std::array growths{Growth{"slow", 600}, Growth{"medium", 300}, Growth{"fast", 150}, Growth{"ultrafast", 75}};

const Growth* growthNamed(std::string_view name)
{
    const auto* found = std::ranges::find(growths, name, &Growth::name);
    return found == growths.end() ? nullptr : found;
}

std::optional<double> peakOf(const Item& item, Report& report)
{
    return numberOf(item, {"HeatReleaseRate", "PeakHeatReleaseRate"}, 1e-3, report);
}

struct Seat {
    const Part* part = nullptr;
    const Body* body = nullptr;
    bool isItem = false;
};

std::vector<Seat> seatsIn(const Model& model, const Survey& survey)
{
    std::vector<Seat> seats;
    for (std::size_t i = 0; i < model.spaces.size(); ++i)
        if (survey.spaces[i])
            seats.push_back({&model.spaces[i], &survey.spaces[i]});
    for (const Solid& solid : survey.solids)
        if (solid.role != Role::Wall)
            seats.push_back({&model.parts[solid.part], &solid.body, solid.role != Role::Floor});
    return seats;
}

/// The one thing with a heat release rate, or else the one item of furniture.
const Seat* obviousSeat(const std::vector<Seat>& seats, const Model& model, const Survey& survey)
{
    std::vector<const Seat*> rated;
    std::vector<const Seat*> furniture;
    for (const Seat& seat : seats) {
        if (!survey.heights.holds(seat.body->box.centre().z))
            continue;
        if (Report saidLater; peakOf(*seat.part, saidLater))
            rated.push_back(&seat);
        if (seat.isItem && roleOf(*seat.part, model) == Role::Furniture)
            furniture.push_back(&seat);
    }
    return rated.size() == 1 ? rated.front() : rated.empty() && furniture.size() == 1 ? furniture.front() : nullptr;
}

const Seat* namedSeat(const Selector& selector, const std::vector<Seat>& seats, const std::optional<Vec3>& spot,
                      Context& context)
{
    constexpr std::size_t mostNames = 12;
    std::vector<const Item*> items;
    std::vector<std::string> spaces;
    for (const Seat& seat : seats) {
        items.push_back(seat.part);
        if (seat.part->className == "Space" && spaces.size() < mostNames)
            spaces.push_back(roomName(*seat.part));
    }
    const std::vector<std::size_t> found = selector.find(items, context.report);
    const std::string& asked = context.options.text("fire");
    if (found.empty())
        throw UsageError(tr("--fire %1: the model has no such space, item or floor. Among its spaces are: %2.", asked,
                            spaces.empty() ? tr("none") : join(spaces, ", ")));
    if (found.size() > 1 && !spot)
        throw UsageError(tr("--fire %1 fits %2 things. Give a GlobalId, such as %3, or add @X,Y,Z.", asked,
                            found.size(), items[found.front()]->guid));
    const auto distance = [&](std::size_t i) { return norm(seats[i].body->box.centre() - spot.value_or(Vec3())); };
    return &seats[*std::min_element(found.begin(), found.end(),
                                    [&](auto a, auto b) { return distance(a) < distance(b); })];
}

/// The free cells that have something under them, in the one layer where the fire stands.
Cells groundFor(const DesignFire& fire, const Plan& plan, Vec3 aim)
{
    const Lattice& lattice = plan.lattice;
    constexpr double reach = 10;
    const Box3 around =
        fire.seat ? fire.body.box : Box3{aim - Vec3{reach, reach, reach}, aim + Vec3{reach, reach, 0.5}};
    const CellBox search = lattice.touchedBy(around).grown(1).within(plan.domain.box);
    const bool isSpace = fire.seat && fire.seat->className == "Space";
    const Cells own = fire.seat ? rasterise(fire.body, {}, lattice, search) : Cells();
    const auto carries = [&](const Cell& cell) {
        const Cell below = stepped(cell, 2, -1);
        if (plan.isSolid(cell) || !plan.isSolid(below))
            return false;
        if (fire.isOnItem)
            return own[below] != 0;
        const bool isFloor = plan.blockage.filled[below] == 0 || (plan.blockage.filled[below] & Blockage::isFloor) != 0;
        return isFloor && (!fire.seat || own[cell] != 0 || own[isSpace ? stepped(cell, 2, 1) : below] != 0);
    };
    std::map<int, int> counts;
    search.forEach([&](const Cell& cell) {
        if (carries(cell))
            ++counts[cell[2]];
    });
    const auto merit = [&](const std::pair<const int, int>& layer) {
        if (!fire.spot || fire.isOnItem)
            return static_cast<double>(layer.second);
        const Cell at = lattice.cellAt(aim);
        return (carries({at[0], at[1], layer.first}) ? 1e6 : 0) - std::abs(layer.first * lattice.size - aim.z);
    };
    if (counts.empty())
        return Cells();
    CellBox layer = search;
    layer.low[2] = std::max_element(counts.begin(), counts.end(), [&](const auto& a, const auto& b) {
                       return merit(a) < merit(b);
                   })->first;
    layer.high[2] = layer.low[2] + 1;
    Cells ground(layer);
    layer.forEach([&](const Cell& cell) { ground.mark(cell, carries(cell)); });
    return ground;
}

/// From the cell nearest to the aim, grows as squarely as the ground allows, until it has about `cells` cells.
CellBox patchOn(const Cells& ground, const Lattice& lattice, Vec3 aim, double cells)
{
    CellBox patch;
    double nearest = infinity;
    ground.box().forEach([&](const Cell& cell) {
        if (const double distance = norm(lattice.centreOf(cell) - aim); ground[cell] != 0 && distance < nearest) {
            nearest = distance;
            patch = boxOf(cell);
        }
    });
    for (int side = 0, blocked = 0; blocked < 4; side = (side + 1) % 4) {
        CellBox wider = patch;
        (side < 2 ? wider.high : wider.low)[side % 2] += side < 2 ? 1 : -1;
        if (static_cast<double>(wider.count() + patch.count()) / 2 > cells)
            break;
        const bool fits = ground.fills(wider);
        patch = fits ? wider : patch;
        blocked = fits ? 0 : blocked + 1;
    }
    return patch;
}

Box3 baseOf(const DesignFire& fire, const Plan& plan, double area, Context& context)
{
    const Vec3 aim = fire.spot.value_or(fire.body.box.centre());
    const Cells ground = groundFor(fire, plan, aim);
    if (ground.box().count() == 0)
        throw UsageError(
            tr("The fire cannot stand on %1: at cells of %2 m it has no free top or floor in the fire model.",
               fire.seat ? fire.seat->name : context.options.text("fire"), plan.lattice.size));
    // FDS 6 drops a vent that is narrower than a cell.
    if (plan.isExact && plan.isVersion4 && fire.isOnItem && fire.body.isBox()) {
        const Box3& item = fire.body.box;
        const Vec3 half =
            Vec3{std::min(item.size().x, std::sqrt(area)), std::min(item.size().y, std::sqrt(area)), 0} / 2;
        const Vec3 middle{item.centre().x, item.centre().y, item.max.z};
        return {middle - half, middle + half};
    }
    Box3 base = plan.lattice.extentOf(patchOn(ground, plan.lattice, aim, area / std::pow(plan.lattice.size, 2)));
    base.max.z = base.min.z;
    return base;
}

/// FDS resamples a ramp evenly, by default at 5,000 points, and warns of a step that is finer.
void addCurve(Records& output, const char* id, const std::vector<Vec2>& points, const std::string& clock)
{
    double finest = infinity;
    for (std::size_t i = 1; i < points.size(); ++i)
        finest = std::min(finest, points[i].x - points[i - 1].x);
    FireRecord& first = output.addRamp(id, points);
    if (const double steps = 2 * (points.back().x - points.front().x) / finest; steps > 5000)
        first.entries.push_back(entry("NUMBER_INTERPOLATION_POINTS", static_cast<std::int64_t>(steps)));
    if (!clock.empty())
        first.entries.push_back(entry("DEVC_ID", clock));
}

std::vector<Vec2> parabolaTo(double seconds)
{
    constexpr int steps = 40;
    std::vector<Vec2> points;
    for (int i = 0; i <= steps; ++i)
        points.push_back({seconds * i / steps, static_cast<double>(i * i) / (steps * steps)});
    return points;
}

/// Gives the ID of the fire's surface.
const char* addFires(Records& output, const DesignFire& fire, double intensity, double kilowatts, const Plan& plan,
                     const std::string& clock)
{
    const Growth* growth = growthNamed(fire.growth);
    const auto add = [&](const char* id, double perArea) -> FireRecord& {
        FireRecord& record = output.add("SURF", {entry("ID", id), entry("HRRPUA", perArea)});
        if (!plan.isVersion4)
            record.entries.push_back(entry("RGB", 255, 64, 0));
        return record;
    };
    add("FIRE_STEADY", fire.isOfThesis() ? intensity : thesisIntensity);
    add("FIRE_GROWING", fire.isOfThesis() ? intensity : thesisIntensity)
        .entries.push_back(entry("RAMP_Q", "RAMP_FIRE"));
    addCurve(output, "RAMP_FIRE", {{0, 0}, {100, 1}}, clock);
    if (fire.isOfThesis())
        return fire.growth == "steady" ? "FIRE_STEADY" : "FIRE_GROWING";
    if (!fire.curve.empty()) {
        add("FIRE_CURVE", intensity).entries.push_back(entry("RAMP_Q", "RAMP_CURVE"));
        addCurve(output, "RAMP_CURVE", fire.curve, clock);
        return "FIRE_CURVE";
    }
    const double seconds = std::max(0.1, tenths(growth->seconds * std::sqrt(kilowatts / 1055)));
    FireRecord& squared = add("FIRE_T_SQUARED", intensity);
    squared.comment = fire.growth + " growth to " + toText(kilowatts) + " kW";
    // Only a ramp can follow a clock of its own.
    squared.entries.push_back(clock.empty() ? entry("TAU_Q", -seconds) : entry("RAMP_Q", "RAMP_T_SQUARED"));
    if (!clock.empty())
        addCurve(output, "RAMP_T_SQUARED", parabolaTo(seconds), clock);
    return "FIRE_T_SQUARED";
}

void takeCurve(DesignFire& fire, Context& context)
{
    const std::string& path = context.options.text("hrr-curve");
    if (path.empty())
        return;
    if (fire.growth != "stated")
        context.report.add(curveFirst, {}, path, fire.growth);
    fire.curve = readHeatCurve(decodedInput(io::Input::fromFile(pathFromUtf8(path)), context.options, context.report),
                               context.report);
    const double highest = std::ranges::max(fire.curve, {}, &Vec2::y).y;
    for (Vec2& point : fire.curve)
        point.y /= highest;
    fire.peak = fire.peak.value_or(highest);
}

} // namespace

bool DesignFire::isOfThesis() const
{
    return curve.empty() && !growthNamed(growth);
}

DesignFire designFireOf(const Model& model, const Survey& survey, Context& context)
{
    const std::string& asked = context.options.text("fire");
    const Selector selector(asked);
    const std::vector<Seat> seats = seatsIn(model, survey);
    DesignFire fire{.growth = context.options.text("design-fire"),
                    .peak = numberWithin(context.options, "hrr", 0.001, 1e7),
                    .intensity = numberWithin(context.options, "hrrpua", 1, 1e5)};
    takeCurve(fire, context);
    if (selector.point)
        fire.spot = survey.toFile.point(*selector.point);
    const bool isNamed = asked != "none" && !(selector.name + selector.guid).empty();
    const Seat* seat = asked.empty() ? obviousSeat(seats, model, survey)
                       : isNamed     ? namedSeat(selector, seats, fire.spot, context)
                                     : nullptr;
    if (asked.empty())
        context.report.add(seat ? ownChoice : noFire, seat ? subjectOf(*seat->part) : Subject());
    if (seat) {
        fire.seat = seat->part;
        fire.body = *seat->body;
        fire.isOnItem = seat->isItem;
        fire.peak = fire.peak ? fire.peak : peakOf(*fire.seat, context.report);
        fire.intensity = fire.intensity ? fire.intensity : numberOf(*fire.seat, {"HRRPUA"}, 1e-3, context.report);
    }
    if (fire.growth == "stated") {
        const Property* stated = seat ? propertyOf(*fire.seat, {"FireGrowthRate", "GrowthRate"}) : nullptr;
        std::string name = stated ? lowerCase(displayText(stated->value)) : "";
        std::erase_if(name, [](char c) { return c == '-' || c == ' ' || c == '_'; });
        if (stated && !growthNamed(name))
            reportUnreadable(*fire.seat, *stated, context.report);
        fire.growth = growthNamed(name) ? name : "growing";
    }
    return fire;
}

Burning burningOf(const DesignFire& fire, const Plan& plan, const std::string& clock, Context& context)
{
    double intensity = fire.intensity.value_or(fire.isOfThesis() ? thesisIntensity : usualIntensity);
    Burning burning{.kilowatts = fire.kilowatts()};
    if (fire.isPlaced()) {
        // The thesis lights the middle third of an item.
        const Vec3 size = fire.body.box.size();
        if (fire.isOfThesis() && !fire.peak && fire.isOnItem)
            burning.kilowatts = intensity * std::pow(std::min(size.x, size.y) / 3, 2);
        const double wanted = burning.kilowatts / intensity;
        burning.base = baseOf(fire, plan, wanted, context);
        const double area = burning.base.size().x * burning.base.size().y;
        intensity = burning.kilowatts / area;
        if (area < wanted / 2)
            context.report.add(cramped, fire.seat ? subjectOf(*fire.seat) : Subject(), area, std::round(intensity));
        if (area > wanted * 2)
            context.report.add(spreadThin, fire.seat ? subjectOf(*fire.seat) : Subject(), area, std::round(intensity));
    }
    burning.surface = addFires(burning.definitions, fire, intensity, burning.kilowatts, plan, clock);
    if (!fire.isPlaced())
        return burning;
    FireRecord& vent =
        burning.burner.add("VENT", {entry("XB", burning.base), entry("SURF_ID", burning.surface)},
                           "Fire" + (fire.seat ? " at " + describe(fire.seat->className, *fire.seat) : ""));
    if (fire.seat)
        vent.entries.push_back(entry("FYI", Origin{fire.seat->className, fire.seat->guid}.label()));
    if (fire.isOnItem) {
        const Box3 item = plan.isExact ? fire.body.box : plan.lattice.extentOf(plan.lattice.snapped(fire.body.box));
        burning.burner
            .add("OBST", {entry("XB", item), entry("SURF_IDS", "FIRE_STEADY", "INERT", "INERT")},
                 "a burner in its place")
            .isDisabled = true;
    }
    return burning;
}

} // namespace gusset::fds

#include "plugins/cis2/mapping/fasteners.h"

#include "core/geometry/plane/contour.h"
#include "plugins/cis2/mapping/attachments.h"

#include <map>

namespace gusset::cis2_mapping {
namespace {

constexpr double sameSize = 0.05;

/// A shank, a head, a nut or a washer, along X.
struct Component {
    double from = 0;
    double to = 0;
    /// 0 for a round one.
    int sides = 0;
    /// Across the flats.
    double width = 0;
    double bore = 0;
    /// Towards the middle of one flat.
    Vec3 flat;
};

/// The origin of its frame is under the head, and a flat of each polygon faces Y.
struct Stack {
    Transform frame;
    Component shank;
    std::optional<Component> head;
    std::vector<Component> fittings;
};

/// Empty unless it is a circle, a square or a hexagon about the X of `axes`, with at most a bore.
std::optional<Component> componentOf(const Extrusion& prism, const Transform& axes)
{
    const std::vector<Region> regions = regionsOf(prism.profile);
    const Transform position = axes.inverse() * prism.position;
    if (regions.size() != 1 || regions[0].holes.size() > 1 || !areParallel(prism.direction, {0, 0, 1}) ||
        !areParallel(position.z, {1, 0, 0}))
        return std::nullopt;
    const auto across = [&](Vec2 point) {
        const Vec3 inSpace = position.point(lifted(point));
        return Vec3{0, inSpace.y, inSpace.z};
    };
    const auto diameterOf = [&](const Loop& loop) {
        const std::optional<Arc> circle = wholeCircleOf(loop);
        return circle && norm(across(circle->centre)) < sameSize ? 2 * circle->radius : 0;
    };
    const double end = position.point(prism.direction * prism.length).x;
    const Loop& outer = regions[0].outer;
    Component component{std::min(position.origin.x, end), std::max(position.origin.x, end), 0, diameterOf(outer)};
    if (!regions[0].holes.empty() && (component.bore = diameterOf(regions[0].holes[0])) == 0)
        return std::nullopt;
    if (component.width > 0)
        return component;
    if (outer.size() != 4 && outer.size() != 6)
        return std::nullopt;
    component.sides = static_cast<int>(outer.size());
    component.flat = across((outer[0].point + outer[1].point) / 2);
    component.width = 2 * norm(component.flat);
    for (std::size_t i = 0; i < outer.size(); ++i) {
        const Vec2 middle = (outer[i].point + outer[(i + 1) % outer.size()].point) / 2;
        if (outer[i].bulge != 0 || std::abs(norm(across(middle)) - component.width / 2) > sameSize ||
            std::abs(norm(across(outer[i].point)) * std::cos(pi / component.sides) - component.width / 2) > sameSize)
            return std::nullopt;
    }
    return component;
}

/// Takes the components as they lie along the X of `axes`, with the head at the near end.
std::optional<Stack> stackAlong(const std::vector<Extrusion>& prisms, const Transform& axes)
{
    std::vector<Component> components;
    Component shank{.width = infinity};
    for (const Extrusion& prism : prisms) {
        const std::optional<Component> component = componentOf(prism, axes);
        if (!component)
            return std::nullopt;
        components.push_back(*component);
        if (component->sides == 0 && component->bore == 0 && component->width < shank.width)
            shank = *component;
    }
    if (shank.width == infinity)
        return std::nullopt;
    std::ranges::stable_sort(components, {}, &Component::from);

    // The shank runs through all that is solid.
    Stack stack;
    shank.from = shank.to = std::ranges::find(components, 0.0, &Component::bore)->from;
    for (Component component : components) {
        if (component.bore == 0 && (component.from > shank.to + sameSize || component.width < shank.width - sameSize))
            return std::nullopt;
        if (component.bore == 0)
            shank.to = std::max(shank.to, component.to);
        if (component.sides == 0 && component.bore == 0 && component.width < shank.width + sameSize)
            continue;
        if (component.bore == 0 && !stack.head && component.from < shank.from + sameSize)
            stack.head = component;
        else
            stack.fittings.push_back(component);
    }
    if (stack.head)
        shank.from = stack.head->to;
    if (shank.to < shank.from + sameSize)
        return std::nullopt;

    const auto polygon = std::ranges::max_element(components, {}, &Component::sides);
    const Vec3 y = polygon->sides > 0 ? normalized(polygon->flat) : Vec3{0, 1, 0};
    for (const Component& component : components)
        if (component.sides > 0 &&
            std::abs(std::remainder(std::atan2(cross(y, component.flat).x, dot(y, component.flat)),
                                    2 * pi / component.sides)) > 2e-3)
            return std::nullopt;
    for (Component& fitting : stack.fittings) {
        const bool isFilled = fitting.from > shank.from - sameSize && fitting.to < shank.to + sameSize;
        if ((fitting.bore > 0 && fitting.bore < shank.width - sameSize && !isFilled) ||
            (fitting.sides == 6 && fitting.bore > shank.width + 4 * sameSize) || fitting.width < shank.width + sameSize)
            return std::nullopt;
        fitting = {fitting.from - shank.from, fitting.to - shank.from, fitting.sides, fitting.width,
                   std::max(fitting.bore, shank.width)};
    }
    // Of the flats, the one nearest to the part's own Y.
    const double turn = polygon->sides > 0 ? std::remainder(std::atan2(y.z, y.y), 2 * pi / polygon->sides) : 0;
    const bool hasSquares = std::ranges::count(components, 4, &Component::sides) > 0;
    stack.frame = axes * Transform{{shank.from, 0, 0}} * rotation({1, 0, 0}, hasSquares ? std::atan2(y.z, y.y) : turn);
    stack.shank = {0, shank.to - shank.from, 0, shank.width};
    return stack;
}

Transform reversedAt(const Transform& frame, double along)
{
    return frame * Transform{{along, 0, 0}, {-1, 0, 0}, {0, -1, 0}};
}

std::optional<Stack> stackOf(const Shape& body)
{
    const std::vector<Extrusion> prisms = prismsOf(body);
    if (prisms.empty())
        return std::nullopt;
    const Transform& first = prisms.front().position;
    const Transform axes = frameKeepingX(first.point(lifted(boundsOf(prisms.front().profile).centre())),
                                         first.z.x < -0.5 ? -first.z : first.z, {0, 0, 1});
    const std::optional<Stack> forwards = stackAlong(prisms, axes);
    if (forwards && forwards->head)
        return forwards;
    const std::optional<Stack> backwards = stackAlong(prisms, reversedAt(axes, 0));
    return backwards && (backwards->head || !forwards) ? backwards : forwards;
}

/// CIS/2 gives a shear stud no head sizes, so only one with the usual head can be written as such.
bool isUsualStud(const Stack& stack, const Part& bolt)
{
    const double d = stack.shank.width;
    return bolt.bolt && bolt.bolt->kind == "Shear stud" && stack.fittings.empty() && stack.head &&
           stack.head->sides == 0 && std::abs(stack.head->width - 1.6 * d) < sameSize &&
           std::abs(stack.head->to - stack.head->from - d / 2) < sameSize && stack.shank.to > d / 2;
}

Record shankOf(Output& out, const Stack& stack, bool isStud)
{
    const double headHeight = stack.head ? stack.head->to - stack.head->from : 0;
    Record record = Record()
                        .set("nominal_diameter", out.size(stack.shank.width))
                        .set("nominal_length", out.size(stack.shank.to + (isStud ? headHeight : 0)));
    if (isStud || !stack.head)
        return record.with(isStud ? Name("fastener_simple_shear_connector") : Name("fastener_simple_pin"));
    record.set("bolt_head_height", out.size(headHeight));
    if (stack.head->sides == 0)
        return record.with("fastener_simple_bolt_circular_head", {{"head_diameter", out.size(stack.head->width)}});
    return record.with(stack.head->sides == 6 ? Name("fastener_simple_bolt_hexagonal_head")
                                              : Name("fastener_simple_bolt_square_head"),
                       {{"distance_across_flats", out.size(stack.head->width)}});
}

bool isWasher(const Component& component, double diameter)
{
    return component.sides != 6 &&
           (component.to - component.from < 0.4 * diameter || component.bore > diameter + sameSize);
}

Ref writeFitting(Output& out, const Component& component, double diameter, const std::string& grade)
{
    const double height = component.to - component.from;
    return out.once(
        Key("fitting", component.sides, out.size(component.width), out.size(component.bore), out.size(height),
            out.size(diameter), grade),
        [&] {
            Record record = Record()
                                .set("nominal_diameter", out.size(diameter))
                                .set("nominal_length", out.size(height))
                                .set("fastener_grade", grade);
            if (isWasher(component, diameter))
                return out.item(
                    record.with("fastener_simple_washer", {{"washer_shape", component.sides == 4 ? "square" : "round"},
                                                           {"inside_diameter", out.size(component.bore)},
                                                           {"external_dimension", out.size(component.width)}}),
                    "Washer");
            if (component.sides == 0)
                record.with("fastener_simple_nut_circular", {{"outside_diameter", out.size(component.width)}});
            else
                record.with(component.sides == 6 ? Name("fastener_simple_nut_hexagonal")
                                                 : Name("fastener_simple_nut_square"),
                            {{"distance_across_flats", out.size(component.width)}});
            return out.item(record, "Nut");
        });
}

Transform frameOf(const std::optional<Stack>& stack, bool isStud)
{
    return !stack ? Transform{} : isStud ? reversedAt(stack->frame, stack->shank.to) : stack->frame;
}

Ref writeMechanism(Output& out, Solids& solids, const Part& bolt, const std::optional<Stack>& stack, bool isStud)
{
    Facts facts(out, bolt);
    facts.take("BoltSet", "Place");
    Record shank =
        stack ? shankOf(out, *stack, isStud)
              : Record().with("fastener_complex", {{"fastener_shape", solids.write(finishedShape(bolt), bolt)}});
    shank.set("fastener_grade", bolt.material == noIndex ? "" : out.model.materials[bolt.material].name);

    if (stack && stack->head && !isStud)
        facts.fill(shank, "BoltSet", {{"Preload", "bolt_preload"}, {"ShankLength", "length_of_shank"}});
    if (bolt.material != noIndex && !out.model.materials[bolt.material].properties.empty())
        addMaterial(out, shank, bolt.material);
    const std::string description = facts.takeText("BoltSet", "Description");
    std::vector<Ref> fasteners{out.item(shank, bolt.name, description.empty() ? bolt.description : description)};

    Record record = Record().with("fastener_mechanism");
    if (stack && !stack->fittings.empty()) {
        std::vector<Ref> positions{out.length(0)};
        std::map<bool, std::string> grades;
        for (const Component& fitting : stack->fittings) {
            const bool washer = isWasher(fitting, stack->shank.width);
            // Of two grades, the properties do not say which is whose.
            if (!grades.contains(washer) && !facts.find("BoltSet", washer ? "WasherGrade 2" : "NutGrade 2"))
                grades[washer] = facts.takeText("BoltSet", washer ? "WasherGrade" : "NutGrade");
            fasteners.push_back(writeFitting(out, fitting, stack->shank.width, grades[washer]));
            positions.push_back(out.length(fitting.from));
        }
        record.with("fastener_mechanism_with_position", {{"fastener_positions", Datum::list(positions)}});
    }
    const Ref mechanism = out.item(record.set("fasteners", Datum::list(fasteners)), bolt.name);
    const Bolt sizes = bolt.bolt.value_or(Bolt{});
    const auto stateSize = [&](const char* name, double size, double drawn = 0) {
        state(out, mechanism, name, size > 0 && std::abs(size - drawn) > 1e-3 ? exactText(size) : "");
    };
    const double headHeight = isStud ? stack->head->to - stack->head->from : 0;
    stateSize("Diameter", sizes.diameter, stack ? stack->shank.width : 0);
    stateSize("Length", sizes.length, stack ? stack->shank.to + headHeight : 0);
    stateSize("HoleDiameter", sizes.holeDiameter);
    stateSize("Grip", sizes.grip);
    for (const auto& [name, run] : {std::pair{"Slot", sizes.slotRuns[0]}, {"SecondSlot", sizes.slotRuns[1]}})
        state(out, mechanism, name, run == Vec3() ? "" : exactText(frameOf(stack, isStud).inverse().direction(run)));
    state(out, mechanism, "Countersunk", sizes.isCountersunk ? "yes" : "");
    state(out, mechanism, "Role", bolt.role == (isStud ? "STUDSHEARCONNECTOR" : "BOLT") ? "" : bolt.role);
    const char* plainKind = isStud ? "Shear stud" : stack && !stack->head ? "Pin" : "Bolt";
    state(out, mechanism, "Kind", bolt.bolt && bolt.bolt->kind != plainKind ? bolt.bolt->kind : "");
    state(out, mechanism, "Mark", bolt.mark);
    state(out, mechanism, "Section", bolt.sectionName);
    facts.attachTo(mechanism);
    return mechanism;
}

} // namespace

WrittenBolt writeBolt(Output& out, Solids& solids, const Part& bolt)
{
    const Shape body = finishedShape(bolt);
    const std::optional<Stack> stack = stackOf(body);
    const bool isStud = stack && isUsualStud(*stack, bolt);
    const Bolt sizes = bolt.bolt.value_or(Bolt{});
    const Key key("bolt", body.digest(), bolt.name, bolt.description, bolt.mark, bolt.sectionName, bolt.material,
                  bolt.role, sizes.kind, sizes.diameter, sizes.length, sizes.holeDiameter, sizes.grip,
                  sizes.isCountersunk, sizes.slotRuns[0], sizes.slotRuns[1], bolt);
    WrittenBolt written{out.once(key, [&] { return writeMechanism(out, solids, bolt, stack, isStud); })};
    written.frame = frameOf(stack, isStud);
    if (!stack)
        out.report.add(notices::boltAsFaces, subjectOf(bolt));
    written.isHeadLast = isStud;
    written.place = Facts(out, bolt).takeText("BoltSet", "Place");
    return written;
}

} // namespace gusset::cis2_mapping

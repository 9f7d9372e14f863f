#include "core/steel/bolts/groups.h"

#include "core/geometry/solid/operands.h"
#include "core/geometry/solid/repair.h"
#include "core/steel/cutting/cutouts.h"

namespace gusset::bolts {
namespace {

using cutting::Span;

std::vector<Component> solidsOf(const Shape& shape, const Faces& faces)
{
    const Body body = bodyOf(faces);
    const Brep brep = brepOf(body);
    if (brep.outcome.status != Outcome::Status::Done || !brep.openShells.empty())
        return {};
    if (brep.solids.size() == 1)
        return {{{shape}, spindleOf(meshOf(body))}};
    std::vector<Component> components;
    for (const Faces& solid : brep.solids)
        components.push_back({{makeShape(solid)}, spindleOf(meshOf(bodyOf(solid)))});
    return components;
}

std::vector<Component> solidsOf(const Shape& shape, const Extrusion& prism)
{
    if (prism.profile.sections.size() == 1)
        return {{{shape}, spindleOf(prism)}};
    std::vector<Component> components;
    for (const PlacedSection& section : prism.profile.sections) {
        const Extrusion single{{section.name, {section}}, prism.position, prism.length, prism.direction};
        components.push_back({{makeShape(single)}, spindleOf(single)});
    }
    return components;
}

/// A bent anchor is fitted by its longest straight stretch.
std::vector<Component> solidsOf(const Shape& shape, const Sweep& sweep)
{
    Extrusion longest{sweep.profile};
    for (std::size_t i = 1; i < sweep.path.size(); ++i)
        if (const Vec3 run = sweep.path[i].point - sweep.path[i - 1].point;
            !sweep.path[i].via && norm(run) > longest.length)
            longest = {sweep.profile, frameKeepingZ(sweep.path[i - 1].point, run, sweep.reference), norm(run)};
    if (longest.length == 0)
        return {};
    return {{{shape}, spindleOf(longest)}};
}

std::vector<Component> solidsOf(const Shape& shape)
{
    if (const auto* faces = shape.as<Faces>())
        return solidsOf(shape, *faces);
    if (const auto* prism = shape.as<Extrusion>())
        return solidsOf(shape, *prism);
    if (const auto* sweep = shape.as<Sweep>())
        return solidsOf(shape, *sweep);
    if (const auto* loft = shape.as<Loft>(); loft && loft->stations.size() > 1) {
        const Station& first = loft->stations.front();
        const Vec3 run = first.position.inverse().point(loft->stations.back().position.origin);
        if (norm(run) > 0)
            return {{{shape}, spindleOf(Extrusion{first.profile, first.position, norm(run), normalized(run)})}};
    }
    if (const auto* boolean = shape.as<Boolean>()) {
        const std::vector<Component> uncut = solidsOf(boolean->base);
        return uncut.size() == 1 ? std::vector<Component>{{{shape}, uncut.front().spindle}} : std::vector<Component>();
    }
    if (const auto* revolution = shape.as<Revolution>())
        return {{{shape}, spindleOf(*revolution)}};
    return {};
}

Component moved(const Component& component, const Transform& move)
{
    const auto& [frame, length, radius] = component.spindle;
    if (move.isRigid())
        return {{component.solid.shape, move}, {move * frame, length, radius}};
    const Transform scaled = move * frame;
    return {{placed(component.solid.shape, move)},
            {frameKeepingX(scaled.origin, scaled.x, scaled.z), length * norm(scaled.x), radius * norm(scaled.y)}};
}

/// Where the component lies along the shank; empty if it is beside it.
std::optional<Span> placeOn(const Spindle& shank, const Spindle& component)
{
    const Vec3 offset = component.frame.point({component.length / 2, 0, 0}) - shank.frame.origin;
    if (norm(cross(offset, shank.frame.x)) >= shank.radius)
        return std::nullopt;
    const double middle = dot(offset, shank.frame.x);
    return Span{middle - component.length / 2, middle + component.length / 2};
}

/// Two bolts may stand in line, but then neither is a head or a nut.
bool belongsTo(const Stack& stack, const Spindle& component)
{
    const Spindle& shank = stack.front().spindle;
    const std::optional<Span> place = placeOn(shank, component);
    if (!place)
        return false;
    const double beyond = std::abs(place->from + place->to - shank.length) / 2 - shank.length / 2;
    return beyond < (component.length > 2 * component.radius ? 0 : component.length / 2 + 4 * shank.radius);
}

/// Some programs draw the shank and the tail beyond the nut as two rods.
bool touches(const Stack& stack, const Stack& other)
{
    constexpr double gap = 0.05;
    const Spindle& shank = stack.front().spindle;
    if (!placeOn(shank, other.front().spindle))
        return false;
    for (const Component& one : stack)
        for (const Component& next : other)
            if (const auto a = placeOn(shank, one.spindle), b = placeOn(shank, next.spindle);
                a && b && a->from < b->to + gap && b->from < a->to + gap)
                return true;
    return false;
}

std::vector<Stack> stacksOf(std::vector<Component> components)
{
    std::ranges::stable_sort(components, std::greater(), [](const Component& component) {
        return component.spindle.radius > 0 ? std::round(component.spindle.length / component.spindle.radius * 100) : 0;
    });
    std::vector<Stack> loose;
    for (const Component& component : components) {
        const auto stack = std::ranges::find_if(loose, [&](const Stack& s) { return belongsTo(s, component.spindle); });
        (stack == loose.end() ? loose.emplace_back() : *stack).push_back(component);
    }
    std::vector<Stack> stacks;
    for (const Stack& more : loose) {
        const auto stack = std::ranges::find_if(stacks, [&](const Stack& s) { return touches(s, more); });
        std::ranges::copy(more, std::back_inserter(stack == stacks.end() ? stacks.emplace_back() : *stack));
    }
    return stacks;
}

} // namespace

const std::vector<Stack>& StackFinder::stacksIn(const Shape& body)
{
    return stacks_.get(body.digest(), [&] { return stacksOf(componentsOf(body)); });
}

std::vector<Component> StackFinder::componentsOf(const Shape& body)
{
    std::vector<Component> components;
    for (const Placed& member : membersOf({body})) {
        const std::vector<Component>& solids =
            components_.get(member.shape.digest(), [&] { return solidsOf(member.shape); });
        if (solids.empty())
            return {};
        for (const Component& component : solids)
            components.push_back(moved(component, member.transform));
    }
    return components;
}

bool mayBeGroup(const Part& part)
{
    return part.isBolt() && part.body && part.features.empty() && isFromIfc(part) && !isHoleOnly(part);
}

std::size_t countOf(const Model& model)
{
    StackFinder finder;
    std::size_t count = 0;
    for (const Part& part : model.parts) {
        if (mayBeGroup(part))
            count += std::max<std::size_t>(1, finder.stacksIn(part.body).size());
        else if (part.isBolt() && !isHoleOnly(part))
            ++count;
    }
    return count;
}

} // namespace gusset::bolts

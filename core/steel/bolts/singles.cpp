#include "core/steel/bolts/singles.h"

#include "core/base/parallel.h"
#include "core/geometry/kernel.h"
#include "core/geometry/measure/solids.h"
#include "core/geometry/solid/operands.h"
#include "core/model/guid.h"
#include "core/steel/bolts/groups.h"

#include <unordered_map>
#include <unordered_set>

namespace gusset::bolts {
namespace {

constexpr Notice takenApart{
    "bolts.groups", Severity::Note,
    translatable("fasteners that each hold a group of bolts: %1. They are written as %2 single bolts.")};

/// Gives the bolts of fasteners plain bodies of their own, and remembers them. Safe from several threads.
class BoltFinder {
public:
    explicit BoltFinder(Kernel& kernel) : kernel_(kernel) {}

    /// One placed body for each bolt.
    const std::vector<Placed>& boltsIn(const Shape& body)
    {
        return bolts_.get(body.digest(), [&] {
            std::vector<Placed> bolts;
            for (const Stack& components : stacks_.stacksIn(body))
                bolts.push_back(boltOf(components));
            return bolts;
        });
    }

private:
    Placed boltOf(const Stack& components)
    {
        const Transform frame = components.front().spindle.frame;
        Compound members;
        for (const Component& component : components)
            members.members.push_back({component.solid.shape, frame.inverse() * component.solid.transform});
        const Shape body = makeShape(std::move(members));
        const Shape& plain = plainBodies_.get(body.digest(), [&] { return plainBodyOf(body); });
        return {plain ? plain : body, frame};
    }

    /// The same solid as prisms; null if there is none.
    Shape plainBodyOf(const Shape& body) const
    {
        std::vector<Shape> prisms;
        bool isExact = true;
        for (const auto& [shape, transform] : body.as<Compound>()->members) {
            const std::vector<Shape> steps = shape.as<Extrusion>()
                                                 ? std::vector{placed(shape, transform)}
                                                 : prismsOf(*kernel_.mesh(shape), transform.inverse());
            if (steps.empty())
                return {};
            isExact = isExact && shape.as<Extrusion>();
            prisms.insert(prisms.end(), steps.begin(), steps.end());
        }
        const Shape plain = together(prisms);
        const bool isSame =
            isExact || Solids(std::array{body, plain}, kernel_, rebuildTolerance, Progress()).coincide({body}, {plain});
        return isSame ? plain : Shape();
    }

    Kernel& kernel_;
    StackFinder stacks_;
    Memo<Digest, Shape> plainBodies_;
    Memo<Digest, std::vector<Placed>> bolts_;
};

Part boltAt(Part part, const Placed& bolt)
{
    part.placement = part.placement * bolt.transform;
    part.body = bolt.shape;
    part.axis = part.box = {};
    part.memberColours.clear();
    if (part.bolt) {
        part.bolt->shank = bolt.shape;
        for (Vec3& slot : part.bolt->slotRuns)
            slot = bolt.transform.inverse().direction(slot);
    }
    return part;
}

bool hasCurvedFaces(const Part& part)
{
    const auto isCurved = [](const Placed& member) { return member.shape.as<CurvedFaces>() != nullptr; };
    return mayBeGroup(part) && std::ranges::any_of(membersOf({part.body}), isCurved);
}

/// A bolt's axis is found among planar faces.
Model withFacetedBolts(Model model, const steel::Work& work)
{
    for (Part& part : model.parts) {
        if (!hasCurvedFaces(part))
            continue;
        const auto brep = work.kernel.breps({&part.body, 1}, work.progress.share(0, 0)).front();
        Compound solids;
        for (const Faces& solid : brep->solids)
            solids.members.push_back({makeShape(solid)});
        if (brep->outcome.status == Outcome::Status::Done && brep->openShells.empty() && !solids.members.empty()) {
            part.body = makeShape(std::move(solids));
            part.memberColours.clear();
        }
    }
    return model;
}

} // namespace

bool hasGroups(const Model& model)
{
    StackFinder finder;
    return std::ranges::any_of(model.parts, [&](const Part& part) {
        return hasCurvedFaces(part) || (mayBeGroup(part) && finder.stacksIn(part.body).size() > 1);
    });
}

std::optional<Model> withSingleBolts(const Model& model, const steel::Work& work)
{
    if (std::ranges::none_of(model.parts, mayBeGroup))
        return std::nullopt;
    Model single = withFacetedBolts(model, work);
    std::unordered_map<Index, std::size_t> jointOf;
    for (std::size_t joint = 0; joint < model.joints.size(); ++joint)
        for (const Index fastener : model.joints[joint].fasteners)
            jointOf.try_emplace(fastener, joint);

    BoltFinder finder(work.kernel);
    std::unordered_set<Shape, ShapeHash> distinct;
    for (const Part& part : single.parts)
        if (mayBeGroup(part))
            distinct.insert(part.body);
    const std::vector<Shape> bodies(distinct.begin(), distinct.end());
    parallelFor(bodies.size(), work.threads, [&](std::size_t i) {
        work.progress.throwIfCancelled();
        finder.boltsIn(bodies[i]);
    });
    std::size_t groups = 0;
    for (Index i = 0; i < model.parts.size(); ++i) {
        if (!mayBeGroup(single.parts[i]))
            continue;
        const Part part = single.parts[i];
        const std::vector<Placed>& bolts = finder.boltsIn(part.body);
        if (bolts.size() == 1)
            single.parts[i] = boltAt(part, bolts.front());
        if (bolts.size() < 2)
            continue;
        ++groups;
        if (jointOf.try_emplace(i, single.joints.size()).second)
            single.joints.push_back({{.name = part.name, .guid = part.guid, .source = part.source}, {i}});
        for (std::size_t number = 0; number < bolts.size(); ++number) {
            if (number > 0)
                single.joints[jointOf[i]].fasteners.push_back(static_cast<Index>(single.parts.size()));
            Part& bolt = number == 0 ? single.parts[i] : single.parts.emplace_back();
            bolt = boltAt(part, bolts[number]);
            bolt.guid = deriveGuid(part.guid, "bolt " + toText(number + 1));
        }
    }
    if (groups > 0)
        work.report.add(takenApart, {}, groups, groups + single.parts.size() - model.parts.size());
    return single;
}

} // namespace gusset::bolts

#include "app/kernel/booleans.h"

#include "app/kernel/primitives.h"
#include "core/base/text.h"
#include "core/geometry/box_tree.h"

#include <BOPAlgo_BOP.hxx>
#include <BRepAdaptor_Curve.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepClass3d_SolidClassifier.hxx>
#include <BRep_Tool.hxx>
#include <Standard_Failure.hxx>
#include <TopoDS.hxx>

#include <functional>
#include <list>
#include <utility>

namespace gusset::kernel {
namespace {

using Operation = Boolean::Operation;

/// Faces nearer than this count as flush. After the usual try comes an exact one, then a coarse one.
constexpr std::array fuzzyValues{flushTolerance, 1e-6, 6e-2};
/// No tolerance explains a point that lies this far on the wrong side of a face.
constexpr double plainDistance = 4 * fuzzyValues.back();

class Interior {
public:
    explicit Interior(const Pieces& pieces)
    {
        for (const TopoDS_Shape& piece : pieces)
            if (isSolid(piece))
                solids_.emplace_back(piece);
    }

    bool contains(Vec3 point) { return anyFinds(TopAbs_IN, point, pointTolerance); }
    bool containsPlainly(Vec3 point) { return anyFinds(TopAbs_IN, point, plainDistance); }
    bool touches(Vec3 point) { return anyFinds(TopAbs_ON, point, plainDistance); }

private:
    struct Solid {
        explicit Solid(const TopoDS_Shape& piece) : box(boxOf({piece})), classifier(piece) {}

        Box3 box;
        BRepClass3d_SolidClassifier classifier;
    };

    bool anyFinds(TopAbs_State state, Vec3 point, double tolerance)
    {
        return std::ranges::any_of(solids_, [&](Solid& solid) {
            if (distanceTo(solid.box, point) > tolerance)
                return false;
            solid.classifier.Perform(toPoint(point), tolerance);
            return solid.classifier.State() == state;
        });
    }

    std::list<Solid> solids_;
};

/// Whether several of some points, spread evenly through the box, pass the test. One alone may lie in a sliver.
bool holdsPlainly(const Box3& box, const auto& test)
{
    constexpr int probes = 64;
    int hits = 0;
    for (int i = 1; i <= probes && hits < 2; ++i) {
        const auto spread = [&](double step) { return std::fmod(0.5 + step * i, 1); };
        const Vec3 size = box.size();
        hits +=
            test(box.min + Vec3{size.x * spread(0.8191725), size.y * spread(0.6710436), size.z * spread(0.5497005)});
    }
    return hits >= 2;
}

bool plainlyOverlap(const Pieces& a, const Pieces& b)
{
    const Box3 overlap = overlapOf(boxOf(a), boxOf(b));
    if (!(thicknessOf(overlap) > plainDistance))
        return false;
    Interior inA(a);
    Interior inB(b);
    return holdsPlainly(overlap, [&](Vec3 point) { return inA.contains(point) && inB.contains(point); });
}

bool plainlySticksOut(const Pieces& base, const Pieces& tools)
{
    Interior inBase(base);
    Interior inTools(tools);
    return holdsPlainly(boxOf(base), [&](Vec3 point) { return inBase.contains(point) && !inTools.contains(point); });
}

std::vector<Vec3> cornersOf(const Pieces& pieces)
{
    std::vector<Vec3> corners;
    for (const TopoDS_Shape& piece : pieces)
        for (const TopoDS_Shape& vertex : partsOf(piece, TopAbs_VERTEX))
            corners.push_back(toVec(BRep_Tool::Pnt(TopoDS::Vertex(vertex))));
    return distinctPoints(corners);
}

std::vector<Vec3> middlesOfEdges(const Pieces& pieces)
{
    std::vector<Vec3> middles;
    for (const TopoDS_Shape& piece : pieces) {
        for (const TopoDS_Shape& edge : partsOf(piece, TopAbs_EDGE)) {
            if (edge.Orientation() != TopAbs_FORWARD || BRep_Tool::Degenerated(TopoDS::Edge(edge)))
                continue;
            const BRepAdaptor_Curve curve(TopoDS::Edge(edge));
            middles.push_back(toVec(curve.Value((curve.FirstParameter() + curve.LastParameter()) / 2)));
        }
    }
    return middles;
}

/// Where tools overlap, OpenCASCADE may keep a piece that lies in one of them, or drop one that lies in none.
bool cutsJustTheTools(const TopoDS_Shape& base, const Pieces& tools, const Pieces& result)
{
    Interior inTools(tools);
    const std::vector<Vec3> corners = cornersOf(result);
    const auto isInATool = [&](Vec3 point) { return inTools.containsPlainly(point); };
    const auto isLost = [&](Vec3 point) {
        return std::ranges::none_of(corners, [&](Vec3 kept) { return norm(kept - point) < plainDistance; }) &&
               !isInATool(point) && !inTools.touches(point);
    };
    return std::ranges::none_of(corners, isInATool) && std::ranges::none_of(middlesOfEdges(result), isInATool) &&
           std::ranges::none_of(cornersOf({base}), isLost);
}

bool areValid(const Pieces& pieces)
{
    return std::ranges::all_of(pieces, [](const TopoDS_Shape& piece) { return BRepCheck_Analyzer(piece).IsValid(); });
}

/// How many of the base's corners are left although a tool takes the steel right behind them, as on a skin.
std::ptrdiff_t sparedCorners(const TopoDS_Shape& base, const Pieces& tools, const Pieces& result)
{
    Interior inBase({base});
    Interior inTools(tools);
    const std::vector<Vec3> kept = cornersOf(result);
    return std::ranges::count_if(cornersOf({base}), [&](Vec3 corner) {
        if (std::ranges::none_of(kept, [&](Vec3 other) { return norm(other - corner) < 2 * flushTolerance; }))
            return false;
        // Close along each face too, since a mitre through the corner leaves a wedge there.
        std::vector<Vec3> around;
        for (const Vec3 reach : {Vec3{0.5, 0.5, 0.5}, {0.03, 0.5, 0.5}, {0.5, 0.03, 0.5}, {0.5, 0.5, 0.03}})
            for (int number = 0; number < 8; ++number)
                around.push_back(corner + Box3{-reach, reach}.corner(number));
        const auto spared =
            std::partition(around.begin(), around.end(), [&](Vec3 point) { return inTools.contains(point); });
        const auto isInBase = [&](Vec3 point) { return inBase.contains(point); };
        return std::any_of(around.begin(), spared, isInBase) && std::none_of(spared, around.end(), isInBase);
    });
}

/// One run of OpenCASCADE, which may well report success for a wrong result.
class Attempt {
public:
    Attempt(Operation operation, const TopoDS_Shape& base, const Pieces& tools)
        : operation_(operation), base_(base), tools_(tools)
    {
    }

    std::optional<Pieces> run(double fuzzyValue)
    {
        constexpr std::array kinds{BOPAlgo_CUT, BOPAlgo_FUSE, BOPAlgo_COMMON};
        algorithm_.SetOperation(kinds.at(static_cast<std::size_t>(operation_)));
        algorithm_.AddArgument(base_);
        for (const TopoDS_Shape& tool : tools_)
            algorithm_.AddTool(tool);
        algorithm_.SetFuzzyValue(fuzzyValue);
        algorithm_.SetNonDestructive(true);
        algorithm_.SetCheckInverted(false);
        try {
            algorithm_.Perform();
            if (algorithm_.HasErrors())
                return std::nullopt;
            if (!isSolid(base_))
                return algorithm_.Shape().NbChildren() > 0 ? Pieces{shellOf(partsOf(algorithm_.Shape(), TopAbs_FACE))}
                                                           : Pieces();
            Pieces result = partsOf(algorithm_.Shape(), TopAbs_SOLID);
            return isSound(result) ? std::optional(std::move(result)) : std::nullopt;
        } catch (const Standard_Failure&) {
            return std::nullopt;
        }
    }

private:
    bool isSound(const Pieces& result)
    {
        if (!hasPlausibleVolume(result))
            return false;
        if (result.empty())
            return operation_ == Operation::Subtract ? !plainlySticksOut({base_}, tools_)
                                                     : !plainlyOverlap({base_}, tools_);
        const auto isIgnored = [&](const TopoDS_Shape& tool) {
            return leftNoFace(tool) && plainlyOverlap({tool}, result);
        };
        if (operation_ == Operation::Subtract &&
            (std::ranges::any_of(tools_, isIgnored) || !cutsJustTheTools(base_, tools_, result)))
            return false;
        // A flaw that came with an operand is not the boolean's.
        return areValid(result) || !areValid({base_}) || !areValid(tools_);
    }

    bool hasPlausibleVolume(const Pieces& result) const
    {
        double volume = 0;
        for (const TopoDS_Shape& solid : result) {
            const double own = volumeOf({solid});
            if (own < 0)
                return false;
            volume += own;
        }
        const double base = volumeOf({base_});
        const double tools = volumeOf(tools_);
        const double slack = 1e-3 * base;
        const auto isBetween = [&](double least, double most) {
            return volume >= least - slack && volume <= most + slack;
        };
        switch (operation_) {
        case Operation::Subtract:
            return isBetween(base - tools, base);
        case Operation::Unite:
            return isBetween(base, base + tools * (1 + 1e-3));
        case Operation::Intersect:
            return isBetween(0, std::min(base, tools));
        }
        return false;
    }

    bool leftNoFace(const TopoDS_Shape& tool)
    {
        return std::ranges::all_of(partsOf(tool, TopAbs_FACE),
                                   [&](const TopoDS_Shape& face) { return algorithm_.IsDeleted(face); });
    }

    Operation operation_;
    const TopoDS_Shape& base_;
    const Pieces& tools_;
    BOPAlgo_BOP algorithm_;
};

/// OpenCASCADE's tolerance does not cope with a cutter that falls short of two faces at once. This cuts exactly, with
/// the tools shifted to each corner of a small cube, which grows them. Empty if it fails.
std::optional<Pieces> withoutSkins(const TopoDS_Shape& base, const Pieces& tools)
{
    constexpr double exactly = 1e-6;
    std::optional<Pieces> exact = Attempt(Operation::Subtract, base, tools).run(exactly);
    if (!exact)
        return std::nullopt;
    Pieces reaching = tools;
    std::erase_if(reaching, [&](const TopoDS_Shape& tool) { return sparedCorners(base, {tool}, *exact) == 0; });
    Pieces result = std::move(*exact);
    for (int corner = 0; corner < 8 && !reaching.empty(); ++corner) {
        Pieces shifted;
        for (const TopoDS_Shape& tool : reaching)
            shifted.push_back(transformed(tool, {Box3{{-1, -1, -1}, {1, 1, 1}}.corner(corner) * flushTolerance}));
        for (const TopoDS_Shape& piece : std::exchange(result, {})) {
            const std::optional<Pieces> rest = Attempt(Operation::Subtract, piece, shifted).run(exactly);
            if (!rest)
                return std::nullopt;
            append(result, *rest);
        }
    }
    return result;
}

std::optional<Pieces> attempt(Operation operation, const TopoDS_Shape& base, const Pieces& tools)
{
    std::optional<Pieces> result;
    for (auto fuzzyValue = fuzzyValues.begin(); !result && fuzzyValue != fuzzyValues.end(); ++fuzzyValue)
        result = Attempt(operation, base, tools).run(*fuzzyValue);
    const auto spared =
        result && operation == Operation::Subtract && isSolid(base) ? sparedCorners(base, tools, *result) : 0;
    if (auto clean = spared > 0 ? withoutSkins(base, tools) : std::nullopt;
        clean && sparedCorners(base, tools, *clean) < spared)
        return clean;
    return result;
}

Pieces toolsNear(const TopoDS_Shape& piece, const Pieces& tools)
{
    const Box3 box = boxOf({piece});
    Pieces nearby = tools;
    std::erase_if(nearby, [&](const TopoDS_Shape& tool) { return thicknessOf(overlapOf(box, boxOf({tool}))) < 0; });
    return nearby;
}

Pieces cutPiece(Operation operation, const TopoDS_Shape& piece, const Pieces& allTools, Outcome& outcome)
{
    const Pieces tools = toolsNear(piece, allTools);
    if (tools.empty())
        return operation == Operation::Subtract ? Pieces{piece} : Pieces();
    if (auto result = attempt(operation, piece, tools))
        return std::move(*result);
    Pieces pieces{piece};
    if (operation == Operation::Subtract && tools.size() > 1)
        for (const TopoDS_Shape& tool : tools)
            pieces = combine(operation, pieces, {tool}, outcome);
    else
        worsen(outcome, {Outcome::Status::Uncut, tr("the geometry kernel could not make one of its cuts")});
    return pieces;
}

Pieces unite(Pieces pieces, Outcome& outcome)
{
    const Pieces shells(std::stable_partition(pieces.begin(), pieces.end(), isSolid), pieces.end());
    pieces.resize(pieces.size() - shells.size());
    if (pieces.size() > 1) {
        if (auto result = attempt(Operation::Unite, pieces.front(), {pieces.begin() + 1, pieces.end()}))
            pieces = std::move(*result);
        else
            worsen(outcome, {Outcome::Status::Uncut, tr("the geometry kernel could not unite its solids")});
    }
    append(pieces, shells);
    return pieces;
}

} // namespace

Pieces combine(Operation operation, const Pieces& base, const Pieces& tools, Outcome& outcome)
{
    if (operation == Operation::Unite) {
        Pieces all = base;
        append(all, tools);
        return unite(std::move(all), outcome);
    }
    Pieces solidTools = tools;
    if (std::erase_if(solidTools, std::not_fn(isSolid)) > 0) {
        worsen(outcome, {Outcome::Status::Uncut, tr("one of its cuts is an open surface, not a solid")});
        if (operation == Operation::Intersect)
            return base;
    }
    Pieces result;
    for (const TopoDS_Shape& piece : base)
        append(result, cutPiece(operation, piece, solidTools, outcome));
    return result;
}

} // namespace gusset::kernel

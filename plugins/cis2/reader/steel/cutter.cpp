#include "plugins/cis2/reader/steel/cutter.h"

#include "core/geometry/box_tree.h"
#include "core/geometry/plane/outline.h"
#include "core/geometry/solid/operands.h"
#include "plugins/cis2/reader/base/solids.h"

namespace gusset::cis2 {
namespace {

Feature featureOf(FeatureParameters parameters, Shape tool)
{
    return {{}, std::move(parameters), std::move(tool)};
}

cutting::Member memberOf(const PartDefinition& part)
{
    const auto endOf = [](const MemberEnd& end) {
        return cutting::Member::End{end.frame, &end.section->profile, end.section->bounds};
    };
    return {{endOf(part.ends[0]), endOf(part.ends[1])},
            part.length,
            part.body.as<Extrusion>() != nullptr,
            part.section()->isPlate};
}

template <typename Cut>
Feature withTool(const Cut& cut, const PartDefinition& part)
{
    return featureOf(cut, cutting::toolOf(cut, memberOf(part)));
}

Corner readCorner(const Instance& cutout)
{
    const auto isFirst = [&](Name attribute, Name first, Name second) {
        const Value value = cutout[attribute];
        if (!value.isEnumeration(first) && !value.isEnumeration(second))
            throw BadData(tr("%1 is neither %2 nor %3", attribute.text(), first.text(), second.text()),
                          cutout.source());
        return value.isEnumeration(first);
    };
    const bool isSided =
        cutout.is("feature_volume_prismatic_flange_notch") || cutout.is("feature_volume_prismatic_flange_chamfer");
    return {.top = isFirst("top_or_bottom_edge", "top_edge", "bottom_edge"),
            .start = isFirst("start_or_end", "start_face", "end_face"),
            .left = !isSided || isFirst("left_or_right_hand", "left_hand", "right_hand"),
            .originalFace = cutout["original_face"].logical().value_or(true)};
}

HoleOrder readHoleSize(const Instance& hole, Units& units)
{
    const auto size = [&](Name attribute) {
        return units.positiveLength(hole[attribute], translatable("the hole's size"));
    };
    HoleOrder order;
    Holes& holes = order.holes;
    if (hole.is("feature_volume_hole_circular")) {
        holes.height = holes.length = 2 * size("hole_radius");
        if (const Value thread = hole.find("thread_definition"))
            holes.threadPitch = units.length(thread.instance("feature_thread")["thread_pitch"]);
    } else if (hole.is("feature_volume_hole_rectangular")) {
        holes = {.form = Holes::Form::Rectangular,
                 .height = size("hole_height"),
                 .length = size("hole_length"),
                 .radius = units.lengthOrZero(hole["fillet_radius"])};
    } else if (hole.is("feature_volume_hole_slotted")) {
        holes = {.form = Holes::Form::Slotted, .height = size("slot_height"), .length = size("slot_length")};
    } else {
        throw BadData(tr("the hole has no size"), hole.source());
    }
    if (hole.is("feature_volume_hole_slotted_curved")) {
        holes.form = Holes::Form::CurvedSlot;
        holes.radius = size("curve_radius");
        order.sector = std::abs(units.angle(hole["sector_angle"]));
        if (holes.radius <= holes.height / 2 || order.sector < 1e-6 ||
            order.sector + 2.1 * holes.height / holes.radius > 2 * pi)
            throw BadData(tr("a curved slot overlaps itself, or has no length"), hole.source());
    }
    return order;
}

/// The webs of castellated beams have openings of these forms.
Section castellationOutline(const Value& type, double width, double height)
{
    const double x = width / 2;
    const double y = height / 2;
    if (type.isEnumeration("circular"))
        return Round{y};
    const bool isOctagon = type.isEnumeration("octagonal");
    const double flank = isOctagon ? y / 3 : 0;
    const double top = std::max(x - (y - flank) / std::tan(pi / 3), x / 10);
    return makeRegion({{{x, -flank}},
                       {{x, flank}},
                       {{top, y}},
                       {{-top, y}},
                       {{-x, flank}},
                       {{-x, -flank}},
                       {{-top, -y}},
                       {{top, -y}}});
}

} // namespace

Feature Cutter::cut(const Instance& located, const Instance& definition, const Host& host)
{
    const PartDefinition& part = *host.definition;
    if (definition.is("feature_volume_prismatic"))
        return cutout(definition, part);
    if (definition.is("feature_volume_hole"))
        return holes(definition, located, frameOf(located, host), part);
    if (definition.is("feature_cutting_plane"))
        return cuttingPlane(definition, frameOf(located, host), part);
    if (definition.is("feature_edge_chamfer"))
        return edgeChamfer(definition, frameOf(located, host), part);
    if (definition.is("feature_volume_complex"))
        return explicitVolume(definition, frameOf(located, host));
    throw Unsupported(tr("a feature of the kind %1", definition.typeName()), definition);
}

void Cutter::assume(const Notice& convention, const Instance& feature, const char* guess)
{
    if (isOwnFile_)
        return;
    log_.add(convention, feature);
    log_.guess(guess);
}

void Cutter::measureFromCutFace(Feature& cutout, const Instance& located, const std::vector<Feature>& all,
                                const PartDefinition& part)
{
    const Corner* corner = cutting::cornerOf(cutout.parameters);
    if (!corner || corner->originalFace)
        return;
    const Mitre* skew = nullptr;
    bool hasCutFace = false;
    for (const Feature& other : all) {
        const Corner* its = cutting::cornerOf(other.parameters);
        if (&other == &cutout || (its && its->start != corner->start) ||
            std::holds_alternative<Holes>(other.parameters))
            continue;
        hasCutFace = true;
        skew = skew ? skew : std::get_if<Mitre>(&other.parameters);
    }
    if (!hasCutFace)
        return;
    assume(notices::cutFace, located, translatable("the face from which a cutout is measured"));
    if (!skew || isOwnFile_)
        return;
    const auto move = [&](const auto& cut) {
        if constexpr (requires { cut.length, cut.corner; }) {
            const Feature moved = withTool(cutting::fromOriginalEnd(cut, *skew, memberOf(part)), part);
            cutout.tool = moved.tool;
            cutout.parameters = moved.parameters;
        }
    };
    std::visit(move, FeatureParameters(cutout.parameters));
}

Transform Cutter::frameOf(const Instance& located, const Host& host)
{
    const Instance own = located["location"].instance("coord_system");
    if (host.system)
        if (const auto inPart = geometry_.within(own, *host.system))
            return *inPart;
    if (located.is("located_feature_for_part"))
        return geometry_.local(own);
    const Transform asWritten = host.placement.inverse() * geometry_.world(own);
    if (own.is("coord_system_child") && located.is("located_feature_for_located_part"))
        return asWritten;
    const Box3& box = probe_.box(host.definition->body);
    if (box.isEmpty() || distanceTo(box, asWritten.origin) <= distanceTo(box, geometry_.local(own).origin) + 5)
        return asWritten;
    log_.add(notices::featureInPartAxes, located);
    log_.guess(translatable("the axes in which a cut is placed"));
    return geometry_.local(own);
}

Feature Cutter::cutout(const Instance& feature, const PartDefinition& part)
{
    if (!part.section())
        throw Unsupported(tr("an end cutout on a part that is no member"), feature);
    const auto size = [&](Name attribute) {
        return units_.positiveLength(feature[attribute], translatable("the cutout's size"));
    };
    const auto radius = [&](Name attribute) { return std::max(0.0, units_.lengthOrZero(feature[attribute])); };
    const Corner corner = readCorner(feature);

    if (feature.is("feature_volume_prismatic_notch"))
        return withTool(Notch{corner, size("notch_length"), size("notch_depth"), radius("notch_radius")}, part);
    if (feature.is("feature_volume_prismatic_chamfer"))
        return withTool(Chamfer{corner, size("chamfer_length"), size("chamfer_depth")}, part);
    if (feature.is("feature_volume_prismatic_flange_notch"))
        return withTool(
            FlangeNotch{corner, size("flange_notch_length"), size("flange_notch_width"), radius("flange_notch_radius")},
            part);
    if (feature.is("feature_volume_prismatic_flange_chamfer"))
        return withTool(FlangeChamfer{corner, size("flange_chamfer_length"), size("flange_chamfer_width")}, part);

    const Mitre mitre{corner, units_.angle(feature["skew_angle_1"]), units_.angle(feature["skew_angle_2"])};
    if (const double steepest = std::max(std::abs(mitre.angle1), std::abs(mitre.angle2)); steepest > pi / 2 - 1e-3)
        throw BadData(tr("a skew of %1° is impossible", steepest * 180 / pi), feature.source());
    if (mitre.angle1 < -1e-9)
        log_.addOnce(notices::negativeSkew, feature);
    if (std::abs(mitre.angle2) > 1e-9)
        assume(notices::skewInPlan, feature, translatable("which way its end is skewed in plan"));
    return withTool(mitre, part);
}

std::vector<Vec3> Cutter::layoutOf(const Instance& feature)
{
    std::vector<Vec3> points;
    for (const Value point : feature.find("layout"))
        points.push_back(geometry_.point(point));
    if (points.empty())
        points.emplace_back();
    return points;
}

Feature Cutter::holes(const Instance& feature, const Instance& located, const Transform& frame,
                      const PartDefinition& part)
{
    HoleOrder order = readHoleSize(feature, units_);
    Transform axes;
    if (const Value curve = feature.find("feature_trace")) {
        const Path trace = geometry_.curve(curve);
        const Vec3 run = trace.back().point - trace.front().point;
        if (lengthOf(trace) > norm(run) + 0.01)
            throw Unsupported(tr("a hole along a bent trace"), feature);
        axes = frameKeepingX(trace.front().point, run, {0, 0, 1});
        order.holes.depth = norm(run);
    }
    if (const Value depth = feature.find("penetration_depth"))
        order.holes.depth = units_.positiveLength(depth, translatable("the hole's depth"));
    else if (const Value limit = feature.find("penetration_limit"); limit && order.holes.depth == 0)
        order.walls = limit.integer();
    if (order.holes.form != Holes::Form::Round && !isOwnFile_) {
        log_.addOnce(notices::holeAxes, located);
        log_.guess(translatable("the length and direction of a slot or an opening"));
    }
    if (order.holes.form == Holes::Form::Slotted && order.holes.length < order.holes.height) {
        std::swap(order.holes.length, order.holes.height);
        axes = axes * rotation({1, 0, 0}, pi / 2);
    }
    order.holes.frame = frame * axes;
    for (const Vec3 point : layoutOf(feature)) {
        order.holes.layout.push_back({dot(point, axes.y), dot(point, axes.z)});
        order.starts.push_back(dot(point, axes.x));
    }
    const Drilling& drilling = driller_.drill(order, part.body);
    if (drilling.isReversed)
        log_.addOnce(notices::holeReversed, located);
    if (drilling.isLengthened)
        assume(notices::holeThrough, located, translatable("a hole that stops just short of a face goes through"));
    if (drilling.misses > 0)
        log_.add(notices::holeMisses, located, drilling.misses, drilling.holes.layout.size());
    return featureOf(drilling.holes, drilling.tool);
}

Feature Cutter::cuttingPlane(const Instance& feature, const Transform& frame, const PartDefinition& part)
{
    const Transform plane = frame * geometry_.placement(feature["plane_definition"].instance("plane")["position"]);
    const Box3& box = probe_.box(part.body);
    const CuttingPlane cut{plane.origin, dot(box.centre() - plane.origin, plane.z) > 1e-3 ? -plane.z : plane.z};
    assume(notices::planeSide, feature, translatable("which side a cutting plane removes"));
    return featureOf(cut, cutting::toolOf(cut, box));
}

Feature Cutter::edgeChamfer(const Instance& feature, const Transform& frame, const PartDefinition& part)
{
    const auto size = [&](Name attribute) {
        return units_.positiveLength(feature[attribute], translatable("the chamfer's size"));
    };
    EdgeChamfer cut;
    if (feature.is("feature_edge_chamfer_straight")) {
        cut = {.width = size("edge_chamfer_width"), .depth = size("edge_chamfer_depth")};
    } else {
        const bool isRounding = feature.is("feature_edge_chamfer_rounding");
        const double radius = isRounding ? size("edge_rounding_radius") : size("edge_fillet_radius");
        cut = {isRounding ? EdgeChamfer::Form::Rounded : EdgeChamfer::Form::Grooved, {}, radius, radius};
    }
    // The edge is found by the one quarter about the feature's X axis that holds steel.
    const double inset = std::min({cut.width, cut.depth, 4.0}) / 4;
    int quarters = 0;
    for (const double y : {1.0, -1.0})
        for (const double z : {1.0, -1.0})
            if (!probe_.spans(part.body, frame.point({0, y * inset, z * inset}), frame.x).empty()) {
                cut.frame = {frame.origin, frame.x * (y * z), frame.y * y, frame.z * z};
                ++quarters;
            }
    if (quarters != 1)
        throw Unsupported(tr("an edge chamfer whose X axis does not lie along an outer edge of its part"), feature);
    assume(notices::chamferEdge, feature, translatable("the run of an edge chamfer"));
    return featureOf(cut, cutting::toolOf(cut, probe_.box(part.body)));
}

Feature Cutter::explicitVolume(const Instance& feature, const Transform& frame)
{
    const Shape volume = readShape(feature["feature_shape"], geometry_);
    std::vector<Shape> tools;
    for (const Vec3 point : layoutOf(feature))
        tools.push_back(placed(volume, frame * Transform{point}));
    return featureOf(Opening{}, together(tools));
}

Feature Cutter::castellations(const Instance& definition, const PartDefinition& part)
{
    const Value type = definition["part_castellation_type"];
    const double height = units_.lengthOrZero(definition["castellation_height"] ? definition["castellation_height"]
                                                                                : definition["castellation_depth"]);
    const double width =
        type.isEnumeration("circular") ? height : units_.lengthOrZero(definition["castellation_width"]);
    const double pitch = units_.lengthOrZero(definition["castellation_spacing"]);
    if (!(height > 1 && width > 1 && pitch > width) || type.isEnumeration("undefined") || !part.body.as<Extrusion>() ||
        part.length / pitch > 1e4)
        throw Unsupported(tr("castellations without a form, a size and a spacing"), definition);
    const double first = units_.length(definition["end_post_width_1"]) + width / 2;
    const double last = part.length - units_.lengthOrZero(definition["end_post_width_2"]) - width / 2;
    if (first < -part.length || last > 2 * part.length)
        throw BadData(tr("no castellation fits between its end posts"), definition.source());
    const Box2& box = part.section()->bounds;
    const Profile opening = profileOf(castellationOutline(type, width, height));
    std::vector<Shape> tools;
    for (int i = 0; first + i * pitch < last + 0.5; ++i) {
        const Transform side{
            {first + i * pitch, box.max.x + overshoot, box.centre().y}, {1, 0, 0}, {0, 0, 1}, {0, -1, 0}};
        tools.push_back(makeShape(Extrusion{opening, side, box.size().x + 2 * overshoot}));
    }
    if (tools.empty())
        throw BadData(tr("no castellation fits between its end posts"), definition.source());
    assume(notices::castellated, definition, translatable("where its web openings lie"));
    Feature feature = featureOf(Opening{}, together(tools));
    feature.name = "Castellations";
    feature.source = definition.source();
    return feature;
}

} // namespace gusset::cis2

#include "core/steel/cutting/cutouts.h"
#include "core/geometry/moved_box.h"

#include "core/base/text.h"
#include "core/geometry/plane/outline.h"

namespace gusset::cutting {
namespace {

/// A corner of a member's end, with the three directions that lead from it into the steel.
struct CornerAxes {
    Vec3 origin;
    Vec3 along;
    Vec3 across;
    Vec3 down;
    double width = 0;
    double depth = 0;
};

const Member::End& endOf(const Corner& corner, const Member& member)
{
    return member.ends.at(corner.start ? 0 : 1);
}

CornerAxes axesOf(const Corner& corner, const Member& member)
{
    const auto& [frame, profile, box] = endOf(corner, member);
    return {frame.point({0, corner.left ? box.max.x : box.min.x, corner.top ? box.max.y : box.min.y}),
            corner.start ? frame.x : -frame.x,
            corner.left ? -frame.y : frame.y,
            corner.top ? -frame.z : frame.z,
            box.size().x,
            box.size().y};
}

/// An outline drawn along the unit vectors `a` and `b`, extruded over `span` of the unit vector `through`.
Shape prism(Vec3 origin, Vec3 a, Vec3 b, const Loop& outline, Vec3 through, Span span)
{
    const Vec3 normal = cross(a, b);
    const Vec3 start = origin + through * (dot(normal, through) > 0 ? span.from : span.to);
    return makeShape(Extrusion{profileOf(makeRegion(outline)), {start, a, b, normal}, span.to - span.from});
}

/// The radius leaves steel in the re-entrant corner.
Loop notchOutline(double length, double depth, double radius)
{
    return roundedLoop({{{-overshoot, -overshoot}},
                        {{length, -overshoot}},
                        {{length, depth}, std::min({radius, length, depth})},
                        {{-overshoot, depth}}});
}

Loop chamferOutline(double length, double depth)
{
    return {{{-overshoot, -overshoot}}, {{length, -overshoot}}, {{length, 0}}, {{0, depth}}, {{-overshoot, depth}}};
}

/// How deep a cut of this width must go to pass through the flange, with its slope and its fillet, and no further.
double flangeDepth(const Corner& corner, const Member& member, double width)
{
    const auto& [frame, profile, box] = endOf(corner, member);
    const CornerAxes axes = axesOf(corner, member);
    const Shape slice = makeShape(Extrusion{*profile, frame * Transform{{-1, 0, 0}} * acrossPartAxis, 2});
    Probe probe;
    // What reaches past mid-depth is a web, or the other flange.
    const auto undersides = [&](double reach) {
        constexpr int samples = 64;
        std::vector<double> depths;
        for (int i = 0; i <= samples; ++i) {
            const double offset = 0.01 + (reach - 0.02) * i / samples;
            for (const Span& steel : probe.spans(slice, axes.origin + axes.across * offset, axes.down))
                if (steel.to < axes.depth / 2)
                    depths.push_back(steel.to);
        }
        std::sort(depths.begin(), depths.end());
        return depths;
    };
    const std::vector<double> here = undersides(std::min(width, axes.width));
    const std::vector<double> anywhere = here.empty() ? undersides(axes.width) : here;
    if (anywhere.empty()) {
        // A flat bar that lies flat is all flange.
        if (member.isPlate && axes.depth < axes.width)
            return axes.depth + overshoot;
        throw BadData(tr("its section has no flange at this edge"));
    }
    const std::vector<Span> web = probe.spans(slice, axes.origin + axes.down * (axes.depth / 2), axes.across);
    // In a web there is no face to overshoot, and all that the tool reaches is lost.
    if (!web.empty() && web.front().from < width - 0.01)
        return here.empty() ? anywhere[anywhere.size() / 2] : here.back();
    return (here.empty() ? anywhere.front() : here.back()) + overshoot;
}

Shape throughWidth(const Corner& corner, const Member& member, const Loop& outline)
{
    const CornerAxes axes = axesOf(corner, member);
    // A tapered or curved member may be wider further in.
    const double margin = member.isPrism ? overshoot : axes.width / 2;
    return prism(axes.origin, axes.along, axes.down, outline, axes.across, {-margin, axes.width + margin});
}

Shape throughFlange(const Corner& corner, const Member& member, const Loop& outline, double width)
{
    const CornerAxes axes = axesOf(corner, member);
    return prism(axes.origin, axes.along, axes.across, outline, axes.down,
                 {-overshoot, flangeDepth(corner, member, width)});
}

/// The corner at which a skewed end keeps its full length.
CornerAxes keptCornerOf(const Mitre& mitre, const Member& member)
{
    Corner kept = mitre.corner;
    kept.left = mitre.angle2 >= 0;
    return axesOf(kept, member);
}

/// How much a skew takes off the end, this far across and down from a corner.
double setbackAt(const Corner& corner, Vec2 from, const Mitre& skew, const Member& member)
{
    const CornerAxes axes = axesOf(corner, member);
    const CornerAxes kept = keptCornerOf(skew, member);
    const Vec3 offset = axes.origin + axes.across * from.x + axes.down * from.y - kept.origin;
    return dot(offset, kept.across) * std::tan(std::abs(skew.angle2)) +
           dot(offset, kept.down) * std::tan(std::abs(skew.angle1));
}

/// The depth at which a chamfer of this length meets the original end, if it has `depth` at this setback.
double depthAtEnd(double length, double depth, double setback)
{
    if (length < setback + 1e-3)
        throw BadData(tr("the chamfer does not meet the skewed end"));
    return depth * length / (length - setback);
}

} // namespace

const Corner* cornerOf(const FeatureParameters& parameters)
{
    const auto corner = [](const auto& cut) -> const Corner* {
        if constexpr (requires { cut.corner; })
            return &cut.corner;
        return nullptr;
    };
    return std::visit(corner, parameters);
}

Notch fromOriginalEnd(Notch cut, const Mitre& skew, const Member& member)
{
    cut.length += setbackAt(cut.corner, {axesOf(cut.corner, member).width / 2, 0}, skew, member);
    cut.corner.originalFace = true;
    return cut;
}

Chamfer fromOriginalEnd(Chamfer cut, const Mitre& skew, const Member& member)
{
    const double middle = axesOf(cut.corner, member).width / 2;
    cut.length += setbackAt(cut.corner, {middle, 0}, skew, member);
    cut.depth = depthAtEnd(cut.length, cut.depth, setbackAt(cut.corner, {middle, cut.depth}, skew, member));
    cut.corner.originalFace = true;
    return cut;
}

FlangeNotch fromOriginalEnd(FlangeNotch cut, const Mitre& skew, const Member& member)
{
    cut.length += setbackAt(cut.corner, {}, skew, member);
    cut.corner.originalFace = true;
    return cut;
}

FlangeChamfer fromOriginalEnd(FlangeChamfer cut, const Mitre& skew, const Member& member)
{
    cut.length += setbackAt(cut.corner, {}, skew, member);
    cut.width = depthAtEnd(cut.length, cut.width, setbackAt(cut.corner, {cut.width, 0}, skew, member));
    cut.corner.originalFace = true;
    return cut;
}

const Bar* barOf(const Profile& profile)
{
    return profile.sections.size() == 1 ? std::get_if<Bar>(&profile.sections.front().section) : nullptr;
}

bool isFlat(const Profile& profile)
{
    const Bar* bar = barOf(profile);
    return bar && std::max(bar->depth, bar->width) >= 3 * std::min(bar->depth, bar->width);
}

Shape toolOf(const Notch& notch, const Member& member)
{
    if (notch.length >= member.length && notch.depth >= axesOf(notch.corner, member).depth)
        throw BadData(tr("a notch of %1 × %2 mm would take the whole part", notch.length, notch.depth));
    return throughWidth(notch.corner, member, notchOutline(notch.length, notch.depth, notch.radius));
}

Shape toolOf(const Chamfer& chamfer, const Member& member)
{
    if (member.length / chamfer.length + axesOf(chamfer.corner, member).depth / chamfer.depth <= 1)
        throw BadData(tr("a chamfer of %1 × %2 mm would take the whole part", chamfer.length, chamfer.depth));
    return throughWidth(chamfer.corner, member, chamferOutline(chamfer.length, chamfer.depth));
}

Shape toolOf(const FlangeNotch& notch, const Member& member)
{
    return throughFlange(notch.corner, member, notchOutline(notch.length, notch.width, notch.radius), notch.width);
}

Shape toolOf(const FlangeChamfer& chamfer, const Member& member)
{
    return throughFlange(chamfer.corner, member, chamferOutline(chamfer.length, chamfer.width), chamfer.width);
}

Shape toolOf(const Mitre& mitre, const Member& member)
{
    const double inElevation = std::tan(std::abs(mitre.angle1));
    const double inPlan = std::tan(std::abs(mitre.angle2));
    if (inElevation + inPlan < 1e-9)
        return {};
    const CornerAxes axes = keptCornerOf(mitre, member);
    const Transform toPart{axes.origin, axes.along, axes.across, axes.down};
    // A tapered member may be deeper where the cut ends.
    const double margin = member.isPrism ? 0 : axes.depth / 2;
    const Box3 local{{0, -margin, -margin},
                     {axes.depth * inElevation + axes.width * inPlan, axes.width + margin, axes.depth + margin}};
    const Box3 zone = movedBox(local, toPart);
    return toolOf(CuttingPlane{axes.origin, normalized(toPart.direction({-1, inPlan, inElevation}))}, zone);
}

Shape toolOf(const CuttingPlane& plane, const Box3& box)
{
    const Transform frame = frameKeepingZ(plane.point, plane.normal, {0, 1, 0});
    const Span x = extentAlong(box, frame.origin, frame.x);
    const Span y = extentAlong(box, frame.origin, frame.y);
    const double depth = extentAlong(box, frame.origin, frame.z).to;
    if (!(depth > 1e-6))
        return {};
    const Bar face{.depth = y.to - y.from + 2 * overshoot, .width = x.to - x.from + 2 * overshoot};
    return makeShape(
        Extrusion{profileOf(face, {}, {{(x.from + x.to) / 2, (y.from + y.to) / 2}}), frame, depth + overshoot});
}

Shape toolOf(const EdgeChamfer& chamfer, const Box3& box)
{
    Loop outline = chamferOutline(chamfer.width, chamfer.depth);
    const double quarter = std::tan(pi / 8);
    if (chamfer.form != EdgeChamfer::Form::Straight)
        outline[2].bulge = chamfer.form == EdgeChamfer::Form::Grooved ? quarter : -quarter;
    const Transform& frame = chamfer.frame;
    const Span edge = extentAlong(box, frame.origin, frame.x);
    return prism(frame.origin, frame.y, frame.z, outline, frame.x, {edge.from - overshoot, edge.to + overshoot});
}

Shape turned(const Transform& frame, Loop outline)
{
    return makeShape(Revolution{profileOf(makeRegion(std::move(outline))), frame, {}, {1, 0, 0}, 2 * pi});
}

} // namespace gusset::cutting

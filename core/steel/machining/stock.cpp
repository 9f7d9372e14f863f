#include "core/steel/machining/stock.h"

#include "core/geometry/path.h"
#include "core/geometry/plane/contour.h"
#include "core/geometry/solid/operands.h"
#include "core/steel/machining/folding.h"
#include "core/steel/recognise/stocks.h"

namespace gusset::machining {
namespace {

/// Its stock and sizes; Special, without any, for a section that has no stock of its own.
Workpiece sizesOf(const Section& given)
{
    const Section section = withFittingRadii(given);
    if (const auto* i = std::get_if<ISection>(&section))
        return {StockKind::I, 0, i->depth, i->width, i->flange + std::tan(i->slope) * (i->width - i->web) / 4, i->web,
                i->rootRadius};
    if (const auto* u = std::get_if<Channel>(&section))
        return {StockKind::Channel, 0, u->depth, u->width, u->flange, u->web, u->rootRadius};
    if (const auto* c = std::get_if<LippedChannel>(&section))
        return {StockKind::LippedChannel, 0, c->depth, c->width, c->thickness, c->thickness, c->innerRadius, c->lip};
    if (const auto* l = std::get_if<Angle>(&section))
        return {StockKind::Angle, 0, l->depth, l->width, l->thickness, l->thickness, l->rootRadius};
    if (const auto* m = std::get_if<Tube>(&section))
        return {StockKind::Tube, 0, m->depth, m->width, m->wall, m->wall, m->outerRadius};
    if (const auto* t = std::get_if<Tee>(&section))
        return {StockKind::Tee, 0, t->width, t->depth, t->flange, t->web, t->rootRadius};
    if (const auto* bar = std::get_if<Bar>(&section))
        return {StockKind::Plate, 0, bar->depth, bar->width, 0, bar->width};
    if (const auto* pipe = std::get_if<Pipe>(&section))
        return {StockKind::Pipe, 0, 2 * pipe->radius, 2 * pipe->radius, pipe->wall, pipe->wall};
    if (const auto* round = std::get_if<Round>(&section))
        return {StockKind::Round, 0, 2 * round->radius, 2 * round->radius};
    return {StockKind::Special};
}

/// An angle or a tube whose walls differ in thickness.
Region unevenSectionOf(const Workpiece& work)
{
    const Vec2 half{work.width / 2, work.height / 2};
    const Vec2 root = Vec2{work.web, work.flange} - half;
    if (work.stock == StockKind::Angle)
        return {roundedLoop({{-half},
                             {{half.x, -half.y}},
                             {{half.x, root.y}},
                             {root, work.radius},
                             {{root.x, half.y}},
                             {{-half.x, half.y}}})};
    const double inner = std::max(work.radius - std::max(work.web, work.flange), 0.0);
    return makeRegion(gusset::outlineOf(Bar{work.height, work.width, work.radius}).outer,
                      {gusset::outlineOf(Bar{-2 * root.y, -2 * root.x, inner}).outer});
}

/// As a handbook draws it.
Section sectionOf(const Workpiece& work)
{
    const double h = work.height;
    const double b = work.width;
    const bool isEven = work.flange == work.web;
    switch (work.stock) {
    case StockKind::I:
        return ISection{h, b, work.web, work.flange, work.radius};
    case StockKind::Channel:
        return Channel{h, b, work.web, work.flange, work.radius};
    case StockKind::LippedChannel:
        return LippedChannel{h, b, work.web, work.lip, work.radius};
    case StockKind::Angle:
        return isEven ? Section(Angle{h, b, work.web, work.radius}) : unevenSectionOf(work);
    case StockKind::Tube:
        return isEven ? Section(Tube{h, b, work.web, work.radius, std::max(work.radius - work.web, 0.0)})
                      : unevenSectionOf(work);
    case StockKind::Tee:
        return Tee{b, h, work.web, work.flange, work.radius};
    case StockKind::Pipe:
        return Pipe{h / 2, work.web};
    case StockKind::Round:
        return Round{h / 2};
    default:
        return Bar{h, b};
    }
}

/// The directions, in a handbook's drawing, that can be a workpiece's Y and Z.
std::vector<std::array<Vec2, 2>> waysToLay(const Workpiece& work)
{
    constexpr Vec2 right{1, 0};
    constexpr Vec2 up{0, 1};
    if (work.stock == StockKind::Tee)
        return {{right, -up}, {-right, -up}};
    if (work.stock == StockKind::Channel || work.stock == StockKind::LippedChannel)
        return {{up, right}, {-up, right}};
    std::vector<std::array<Vec2, 2>> ways;
    // The greater size is the height.
    for (const auto& [y, z] : {std::pair(up, right), {right, up}}) {
        const double excess = (work.height - work.width) * (y == up ? 1 : -1);
        if (work.stock == StockKind::I ? y != up : excess < -0.01)
            continue;
        ways.push_back({y, z});
        if (work.stock != StockKind::Angle)
            ways.insert(ways.end(), {{y, -z}, {-y, z}, {-y, -z}});
    }
    return ways;
}

/// Its origin is at the corner of the prism's box. Returns that box's size too.
std::pair<Transform, Vec3> cornerFrame(const Extrusion& prism, Vec3 y, Vec3 z)
{
    const Transform axes{{}, cross(y, z), y, z};
    const Vec3 across = prism.position.inverse().direction(y);
    Profile turned = prism.profile;
    const bool isAgainst = dot(axes.x, prism.position.z) < 0;
    const Placement2 toAxes = Placement2{.xAxis = {isAgainst ? -1.0 : 1.0, 0}, .mirrored = isAgainst} *
                              Placement2{.xAxis = {across.x, -across.y}};
    for (PlacedSection& section : turned.sections)
        section.placement = toAxes * section.placement;
    const Box2 bounds = boundsOf(turned);
    const Vec3 start = prism.position.point({0, 0, isAgainst ? prism.length : 0});
    return {{start + y * bounds.min.x + z * bounds.min.y, axes.x, y, z},
            {prism.length, bounds.size().x, bounds.size().y}};
}

LaidStock specialStockOf(const Extrusion& prism, const Transform& pose)
{
    const Vec3 x = prism.position.z * (dot(prism.position.z, pose.x) < 0 ? -1 : 1);
    const Vec3 y = frameKeepingX({}, x, pose.z).z;
    const auto [frame, size] = cornerFrame(prism, y, cross(x, y));
    LaidStock laid{{StockKind::Special, size.x, size.y, size.z}, frame};
    const Transform toWork = frame.inverse() * prism.position;
    const bool isMirrored = toWork.z.x < 0;
    const Placement2 flat{
        {toWork.origin.y, toWork.origin.z}, Vec2{toWork.x.y, toWork.x.z} * (isMirrored ? -1 : 1), isMirrored};
    for (const Region& region : regionsOf(prism.profile))
        laid.work.section.push_back(transformed(region, flat));
    return laid;
}

/// In mm: by how much a strip may leave its plane.
constexpr double stripSlack = 0.3;

/// The stock of a flat bar that is bent the easy way, as the strip that it is.
std::optional<Extrusion> stripOf(const Raw& raw)
{
    const auto* sweep = raw.solid.shape.as<Sweep>();
    if (!sweep || !raw.solid.transform.isRigid() || sweep->profile.sections.size() != 1 || sweep->path.size() < 2 ||
        !std::holds_alternative<Bar>(sweep->profile.sections.front().section))
        return std::nullopt;
    const Transform start = courseOf(*sweep).legs.front().from;
    const Box2 bounds = boundsOf(sweep->profile);
    const bool isWideInX = bounds.size().x > bounds.size().y;
    const Transform plane = frameKeepingZ(start.origin, isWideInX ? start.x : start.y, start.z);
    const Transform toPlane = plane.inverse();
    const auto flat = [&](Vec3 point) { return Vec2{toPlane.point(point).x, toPlane.point(point).y}; };
    std::vector<Vertex> line;
    for (const auto& [point, via] : sweep->path) {
        if (std::abs(toPlane.point(point).z) > stripSlack)
            return std::nullopt;
        if (via && !line.empty())
            line.back().bulge = bulgeThrough(line.back().point, flat(*via), flat(point));
        line.push_back({flat(point)});
    }
    const Vec3 middle = toPlane.point(start.point(lifted(bounds.centre())));
    const auto [thin, wide] = std::minmax({bounds.size().x, bounds.size().y});
    if (std::abs(middle.y) > stripSlack / 10)
        return std::nullopt;
    return Extrusion{gusset::profileOf(thickened(line, thin)),
                     raw.solid.transform * plane * Transform{{0, 0, middle.z - wide / 2}}, wide};
}

std::optional<LaidStock> bentPlateOf(const Raw& raw, double kFactor)
{
    const std::optional<Extrusion> prism = raw.prism ? raw.prism : stripOf(raw);
    if (!prism || prism->profile.sections.size() != 1 ||
        !std::holds_alternative<Region>(prism->profile.sections[0].section))
        return std::nullopt;
    std::optional<Unfolded> flat = unfold(regionsOf(prism->profile).front(), kFactor);
    if (!flat)
        return std::nullopt;
    flat->plate.length = prism->length;
    const Vec2 way = flat->start.xAxis;
    return LaidStock{flat->plate,
                     prism->position *
                         Transform{lifted(flat->start.origin), {0, 0, 1}, lifted(way), lifted(perpendicular(way))}};
}

/// A strip that stands on edge is bent, though its outline could be cut from a plate as thick as it is wide.
bool isCutFlat(const Raw& raw, const steel::Pose& pose)
{
    const std::optional<LaidStock> bent = pose.isFlat ? bentPlateOf(raw, 0) : std::nullopt;
    return pose.isFlat && (!bent || bent->work.web > bent->work.length - steel::sizeTolerance);
}

/// With what is sunk into it on its front, if it has such holes on one side only.
LaidStock flatPlateOf(const steel::Piece& piece, const Transform& pose)
{
    const Vec3 size = piece.blank.pose.size;
    double towardsFront = 0;
    for (const steel::Hole& hole : piece.holes)
        towardsFront += hole.direction.y *
                        ((hole.isBlind || hole.ends[0].sunkWidth > 0 ? 1 : 0) - (hole.ends[1].sunkWidth > 0 ? 1 : 0));
    const double side = towardsFront < -0.5 ? -1 : 1;
    return {{StockKind::Plate, size.x, size.z, size.y, 0, size.y},
            pose * Transform{Vec3{0, size.y, -size.z} * (side / 2), {1, 0, 0}, {0, 0, side}, {0, -side, 0}}};
}

} // namespace

Raw rawOf(const Part& part)
{
    const Peeled body = peeled(part.body);
    Raw raw{body.solid};
    const auto addTool = [&](const Placed& tool, bool isThreaded) {
        for (const Placed& member : membersOf(tool))
            raw.tools.push_back(
                {member.transform == Transform() ? member.shape : placed(member.shape, member.transform), isThreaded});
    };
    for (const Placed& tool : body.tools)
        addTool(tool, false);
    for (const Feature& feature : part.features)
        if (const auto* holes = std::get_if<Holes>(&feature.parameters); feature.tool)
            addTool({feature.tool}, holes && holes->threadPitch > 0);
    raw.prism = recognise::rightPrismOf(raw.solid);
    return raw;
}

Shape plainStockOf(const Raw& raw)
{
    if (!raw.prism)
        return placed(raw.solid.shape, raw.solid.transform);
    Extrusion prism = *raw.prism;
    if (Section& section = prism.profile.sections.front().section; prism.profile.sections.size() == 1)
        if (Workpiece sizes = sizesOf(section); sizes.stock != StockKind::Special) {
            sizes.radius = 0;
            section = sectionOf(sizes);
        }
    return makeShape(std::move(prism));
}

Shape plainShapeOf(const Part& part)
{
    return part.body ? plainShapeOf(rawOf(part)) : Shape();
}

Shape plainShapeOf(const Raw& raw)
{
    std::vector<Shape> tools;
    for (const Raw::Tool& tool : raw.tools)
        tools.push_back(tool.shape);
    return subtract(plainStockOf(raw), std::move(tools));
}

LaidStock stockOf(const Extrusion& prism, const Transform& pose)
{
    const PlacedSection& section = prism.profile.sections.front();
    Workpiece work = prism.profile.sections.size() == 1 ? sizesOf(section.section) : Workpiece{StockKind::Special};
    if (work.stock == StockKind::Special)
        return specialStockOf(prism, pose);
    const auto inPart = [&](Vec2 way) { return prism.position.direction(lifted(section.placement.direction(way))); };
    const auto [y, z] = std::ranges::max(waysToLay(work), {}, [&](const std::array<Vec2, 2>& way) {
        return 1.5 * dot(inPart(way[0]), pose.z) + dot(cross(inPart(way[0]), inPart(way[1])), pose.x);
    });
    const auto [frame, size] = cornerFrame(prism, inPart(y), inPart(z));
    work.length = size.x;
    if (y.y == 0 && work.stock != StockKind::Tee)
        std::swap(work.height, work.width);
    if (work.stock == StockKind::Plate)
        work.web = work.width;
    return {work, frame};
}

LaidStock laidStockOf(const Raw& raw, const steel::Piece& piece, const Transform& pose, double kFactor)
{
    if (isCutFlat(raw, piece.blank.pose))
        return flatPlateOf(piece, pose);
    if (const auto bent = bentPlateOf(raw, kFactor))
        return *bent;
    if (raw.prism)
        return stockOf(*raw.prism, pose);
    throw BadData(piece.blank.pose.form == steel::Form::Bent ? tr("it is curved or cranked")
                  : piece.blank.pose.form == steel::Form::Member
                      ? tr("it is tapered")
                      : tr("it is no plate, and no straight length of one section"));
}

bool isPlate(const Part& part, const steel::Piece& piece)
{
    return piece.blank.pose.isFlat || (part.body && bentPlateOf(rawOf(part), 0));
}

std::optional<Workpiece> unfoldedStockOf(const Part& part, const steel::Piece& piece, double kFactor)
{
    const Raw raw = part.body ? rawOf(part) : Raw();
    const auto bent = !part.body || isCutFlat(raw, piece.blank.pose) ? std::nullopt : bentPlateOf(raw, kFactor);
    return bent ? std::optional(bent->work) : std::nullopt;
}

Profile profileOf(const Workpiece& work)
{
    if (work.stock != StockKind::Special)
        return gusset::profileOf(sectionOf(work), {}, {.mirrored = true});
    Profile profile;
    for (const Region& region : work.section)
        profile.sections.push_back({transformed(region, {{work.width / 2, -work.height / 2}, {0, 1}})});
    return profile;
}

Transform partAxesOf(const Workpiece& work)
{
    if (work.stock == StockKind::Plate && work.bends.empty())
        return {{-work.web / 2, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 0}};
    if (work.stock == StockKind::Plate)
        return {};
    const Transform centring{{0, -work.height / 2, -work.width / 2}};
    return (work.stock == StockKind::Tee ? Transform{{}, {1, 0, 0}, {0, -1, 0}, {0, 0, -1}}
                                         : Transform{{}, {1, 0, 0}, {0, 0, 1}, {0, -1, 0}}) *
           centring;
}

} // namespace gusset::machining

#include "core/steel/machining/planning.h"

#include "core/geometry/plane/contour.h"
#include "core/geometry/solid/compose.h"
#include "core/steel/machining/building.h"
#include "core/steel/machining/folding.h"
#include "core/steel/machining/tracing.h"
#include "core/steel/machining/wall_cuts.h"
#include "core/steel/pieces/sameness.h"
#include "core/steel/recognise/stocks.h"

namespace gusset::machining {
namespace {

using steel::Hole;

/// In mm: by how much a hole may run askew, or miss the surface that it is taken to open.
constexpr double holeSlack = 0.3;

/// Whether the tool takes no more than that hole. Both are in the same axes.
bool makesHole(const Mesh& tool, const Transform& toHoles, const Hole& hole)
{
    const double sunk = std::max(hole.ends[0].sunkWidth, hole.ends[1].sunkWidth);
    // A cone goes on widening where it overshoots.
    const double reach = (sunk > 0 ? sunk / 2 + 4 : hole.width / 2) + holeSlack;
    const double run = (hole.length - hole.width) / 2;
    double from = infinity;
    double to = -infinity;
    for (const Vec3 point : tool.points) {
        const Vec3 offset = toHoles.point(point) - hole.centre;
        const double along = dot(offset, hole.direction);
        if (norm(offset - hole.direction * along - hole.way * std::clamp(dot(offset, hole.way), -run, run)) > reach)
            return false;
        from = std::min(from, along);
        to = std::max(to, along);
    }
    return from < hole.depth / 2 && to > -hole.depth / 2;
}

class Planner {
public:
    Planner(const Part& part, const steel::Piece& piece, const Transform& pose, double kFactor, const steel::Work& work)
        : raw_(rawOf(part)), work_(work)
    {
        // Before findStock() gives it a prism.
        const Shape plain = plainShapeOf(raw_);
        if (!raw_.prism && !piece.blank.pose.isFlat && piece.blank.pose.form == steel::Form::Other)
            findStock(part);
        const LaidStock laid = laidStockOf(raw_, piece, pose, kFactor);
        plan_ = {laid.work, laid.frame, plain, skin_ ? makeShape(*raw_.prism) : Shape()};
        workpiece_.camber = piece.camber;
        if (!workpiece_.bends.empty())
            folding_.emplace(workpiece_);
        for (const Hole& hole : piece.holes)
            if (hole.form == Hole::Form::Round || hole.form == Hole::Form::Slot)
                holes_.push_back(steel::moved(hole, plan_.frame.inverse() * pose));
    }

    Plan plan() &&
    {
        addBores();
        if (workpiece_.isRound() || workpiece_.stock == StockKind::Special)
            measureEnds();
        if (workpiece_.stock == StockKind::Plate)
            trace(wallsOf(workpiece_).front(), plainStockOf(raw_));
        else if (!workpiece_.isRound() && (workpiece_.stock != StockKind::Special || hasMoreThanEndCuts_))
            for (const Wall& wall : wallsOf(workpiece_))
                trace(wall, placed(prismThrough(wall, rectangleOf({{0, 0}, {workpiece_.length, wall.breadth}}),
                                                wall.low, wall.high),
                                   plan_.frame));
        if (!workpiece_.contours.empty())
            fitToContours();
        return std::move(plan_);
    }

private:
    std::shared_ptr<const Mesh> meshOf(const Shape& shape) const { return work_.kernel.mesh(shape, work_.progress); }

    /// Where the cuts in a B-rep have no names, its walls can still be traced. That needs walls that are flat to their
    /// edges.
    void findStock(const Part& part)
    {
        const std::shared_ptr<const Mesh> mesh = meshOf(finishedShape(part));
        for (const recognise::Stock& stock :
             mesh->volume ? recognise::stocksOf(*mesh, {}, {}) : std::vector<recognise::Stock>()) {
            const std::optional<Extrusion> prism = recognise::rightPrismOf({stock.body(), stock.frame});
            const StockKind kind = prism && !stock.isPlate ? stockOf(*prism, {}).work.stock : StockKind::Special;
            if (kind == StockKind::I || kind == StockKind::Channel || kind == StockKind::Angle ||
                kind == StockKind::Tee) {
                raw_.prism = prism;
                skin_ = mesh;
                return;
            }
        }
    }

    /// The bore that goes in from the face at which `hole` begins, if it is square to a wall.
    std::optional<DrilledHole> boreOf(const Hole& hole) const
    {
        const Vec3 entry = hole.centre - hole.direction * (hole.depth / 2);
        const auto isAlong = [&](Vec3 inward) { return norm(hole.direction - inward) * hole.depth < holeSlack; };
        const auto boreAt = [&](Face face, Vec2 centre, Vec2 way, double depth) {
            const double run = hole.length - hole.width;
            const double turn = run > 0 ? std::remainder(std::atan2(way.y, way.x), pi) : 0;
            return DrilledHole{
                face, centre - Vec2{std::cos(turn), std::sin(turn)} * (run / 2), hole.width, depth, {run, 0}, turn};
        };
        if (workpiece_.isRound()) {
            const double r = workpiece_.height / 2;
            const Vec3 arm = hole.centre - Vec3{hole.centre.x, r, r};
            if (std::abs(hole.direction.x) * hole.depth > holeSlack || norm(cross(arm, hole.direction)) > holeSlack ||
                (workpiece_.stock == StockKind::Pipe && dot(arm, hole.direction) > 0))
                return std::nullopt;
            const double angle = std::fmod(std::atan2(-hole.direction.z, hole.direction.y) + 2 * pi + 1e-6, 2 * pi);
            return boreAt(Face::Front, {hole.centre.x, angle * r},
                          {hole.way.x, dot(hole.way, cross(hole.direction, {-1, 0, 0}))},
                          hole.isBlind ? r + dot(arm, hole.direction) + hole.depth / 2 : 0);
        }
        for (const Wall& wall : wallsOf(workpiece_))
            for (const Face face : {wall.face, oppositeOf(wall.face)}) {
                const Vec3 centre = wall.axes().point(hole.centre);
                const Vec3 way = wall.axes().direction(hole.way);
                const double surface = wall.levelAt(face, wall.high - wall.low);
                const double reach = hole.depth / 2 - holeSlack;
                if (!wall.has(face) || !isAlong(wall.axes().z * (isHighSide(face) ? -1 : 1)) ||
                    centre.z + reach < wall.low || centre.z - reach > wall.high)
                    continue;
                const double floor = std::abs(wall.axes().point(entry + hole.direction * hole.depth).z - surface);
                const bool stops = hole.isBlind || (workpiece_.stock == StockKind::Special && hole.ends[1].facesSteel);
                // Through a special profile, a hole would pass all that lies before it.
                if (workpiece_.stock == StockKind::Special && hole.ends[0].facesSteel)
                    continue;
                return boreAt(face, {centre.x, centre.y}, {way.x, way.y},
                              stops ? floor + (hole.isBlind ? 0 : holeSlack) : 0);
            }
        return std::nullopt;
    }

    /// Whether it has become one. It is drilled from the side on which it is sunk, or else from its wall's own face.
    bool addBore(Hole hole, bool isThreaded)
    {
        if (folding_) {
            const Vec3 flat = folding_->unfolded(hole.centre);
            hole = steel::moved(hole, folding_->stretchAt(flat.y).placement.inverse());
        }
        Hole back = steel::reversed(hole);
        const bool isSunkBehind = back.ends[0].sunkWidth > hole.ends[0].sunkWidth;
        if (!hole.isBlind && (isSunkBehind || hole.ends[0].sunkWidth == 0))
            std::swap(hole, back);
        std::optional<DrilledHole> bore = boreOf(hole);
        const std::optional<DrilledHole> behind = hole.isBlind ? std::nullopt : boreOf(back);
        const auto isOwnFace = [&](const DrilledHole& one) {
            return std::ranges::count(wallsOf(workpiece_), one.face, &Wall::face) > 0;
        };
        if (behind && hole.ends[0].sunkWidth == 0 && (!bore || (isOwnFace(*behind) && !isOwnFace(*bore))))
            bore = behind;
        if (!bore)
            return false;
        bore->kind = isThreaded ? DrilledHole::Kind::Threaded : DrilledHole::Kind::Plain;
        workpiece_.bores.push_back(*bore);
        for (const auto& [side, end] : {std::pair(bore, hole.ends[0]), {behind, hole.ends[1]}})
            if (side && end.sunkWidth > 0)
                workpiece_.bores.push_back(
                    {side->face, side->at, end.sunkWidth, end.sunkDepth, side->run, side->turn,
                     end.isCountersunk ? DrilledHole::Kind::Countersink : DrilledHole::Kind::Plain});
        return true;
    }

    /// The tools that make none of them are left to cut the contours.
    void addBores()
    {
        const Transform toWork = plan_.frame.inverse();
        std::vector<std::shared_ptr<const Mesh>> meshes;
        for (const Raw::Tool& tool : raw_.tools)
            meshes.push_back(holes_.empty() || tool.shape.as<HalfSpace>() ? nullptr : meshOf(tool.shape));
        std::vector<bool> isSpent(meshes.size());
        for (const Hole& hole : holes_) {
            std::vector<std::size_t> own;
            for (std::size_t i = 0; i < meshes.size(); ++i)
                if (meshes[i] && makesHole(*meshes[i], toWork, hole))
                    own.push_back(i);
            if (!addBore(hole, std::ranges::any_of(own, [&](std::size_t i) { return raw_.tools[i].isThreaded; })))
                continue;
            for (const std::size_t i : own)
                isSpent[i] = true;
            // What is drilled is round, where the model has only flat sides to stand for that.
            if (hole.isFaceted) {
                const Region round{DrilledHole{
                    .at = {(hole.width - hole.length) / 2, 0},
                    .diameter = hole.width,
                    .run = {hole.length - hole.width,
                            0}}.outline()};
                const double depth = hole.depth + (hole.isBlind ? 0 : holeSlack);
                const Transform start = frameKeepingZ(hole.centre - hole.direction * (hole.depth + holeSlack) / 2,
                                                      hole.direction, hole.way);
                plan_.plain = subtract(plan_.plain, {makeShape(Extrusion{gusset::profileOf(round), plan_.frame * start,
                                                                         depth + holeSlack / 2})});
            }
        }
        for (std::size_t i = 0; i < meshes.size(); ++i)
            if (!isSpent[i])
                cutters_.push_back(raw_.tools[i].shape);
    }

    Mesh cutMeshOf(const Shape& stock) const
    {
        Mesh mesh = skin_ ? *skin_ : *meshOf(subtract(stock, cutters_));
        if (mesh.outcome.status == Outcome::Status::Uncut)
            throw BadData(mesh.outcome.problem);
        const Transform toWork = plan_.frame.inverse();
        for (Vec3& point : mesh.points)
            point = toWork.point(point);
        return mesh;
    }

    void trace(const Wall& wall, const Shape& stock)
    {
        Mesh mesh = cutMeshOf(stock);
        for (Vec3& point : mesh.points) {
            point = wall.axes().point(folding_ ? folding_->unfolded(point) : point);
            point.z = isHighSide(wall.face) ? point.z - wall.low : wall.high - point.z;
        }
        if (wall.isUpright() != isHighSide(wall.face))
            for (auto& triangle : mesh.triangles)
                std::swap(triangle[0], triangle[1]);
        // A little way in, so that no face lies in the cut.
        if (constexpr double inset = 0.0617; skin_)
            mesh = layerOf(mesh, inset, wall.high - wall.low - inset);
        std::vector<DrilledHole> bores = workpiece_.bores;
        std::erase_if(bores, [&](const DrilledHole& bore) { return !wall.has(bore.face); });
        std::vector<Contour> contours = contoursOf(mesh, wall.face, wall.high - wall.low, bores);
        // The mill's rounded toes are no bevels.
        for (Contour& contour : contours)
            for (std::size_t i = 0; i < contour.edges.size() && skin_; ++i)
                if (std::abs(contour.edges[i].point.y + contour.endOf(i).y - wall.breadth) > wall.breadth - holeSlack)
                    contour.edges[i].bevels.clear();
        if (contours.empty())
            throw BadData(tr("a wall of its section is cut away from end to end"));
        workpiece_.contours.insert(workpiece_.contours.end(), contours.begin(), contours.end());
    }

    /// For stock without flat walls: each end is the plane that most of its faces there lie in.
    void measureEnds()
    {
        const Mesh mesh = cutMeshOf(plainStockOf(raw_));
        std::array<std::pair<Vec3, Vec3>, 2> planes;
        for (const auto [a, b, c] : mesh.triangles) {
            const Vec3 normal = cross(mesh.points[b] - mesh.points[a], mesh.points[c] - mesh.points[a]);
            if (auto& plane = planes.at(normal.x < 0 ? 0 : 1); std::abs(normal.x) > std::abs(plane.second.x))
                plane = {mesh.points[a], normal};
        }
        for (const auto [a, b, c] : mesh.triangles)
            for (const std::uint32_t corner : {a, b, c})
                hasMoreThanEndCuts_ =
                    hasMoreThanEndCuts_ || std::ranges::none_of(planes, [&](const auto& plane) {
                        return std::abs(dot(mesh.points[corner] - plane.first, normalized(plane.second))) < holeSlack;
                    });
        if (hasMoreThanEndCuts_ && !workpiece_.isRound())
            return;
        const Box3 box = boxOf(mesh.points);
        for (const std::size_t end : {0, 1}) {
            const Vec3 normal = planes.at(end).second;
            if (normal.x == 0)
                throw BadData(tr("its cuts leave nothing of it"));
            workpiece_.webSlopes.at(end) = normal.y / normal.x;
            workpiece_.flangeSlopes.at(end) = normal.z / normal.x;
        }
        // Chords fall short of a round section's furthest point.
        const auto tipOf = [&](std::size_t end) {
            const auto [point, normal] = planes.at(end);
            const double r = workpiece_.height / 2;
            return point.x +
                   ((point.y - r) * normal.y + (point.z - r) * normal.z + r * std::hypot(normal.y, normal.z)) /
                       normal.x;
        };
        const double from = workpiece_.isRound() ? std::max(tipOf(0), 0.0) : box.min.x;
        workpiece_.length = (workpiece_.isRound() ? std::min(tipOf(1), workpiece_.length) : box.max.x) - from;
        shift(workpiece_, {-from, 0});
        plan_.frame = plan_.frame * Transform{{from, 0, 0}};
    }

    void fitToContours()
    {
        plan_.frame = plan_.frame * Transform{-lifted(fitToOutlines(workpiece_))};
        const bool isFlat = workpiece_.stock == StockKind::Plate;
        for (const Wall& wall : wallsOf(workpiece_)) {
            const auto isOutline = [&](const Contour& contour) {
                return contour.face == wall.face && !contour.isInner;
            };
            if (isFlat && std::ranges::count_if(workpiece_.contours, isOutline) > 1)
                throw BadData(tr("its cuts leave it in several pieces"));
            if (std::ranges::count_if(workpiece_.contours, isOutline) > 1 || wall.face == Face::Back ||
                (wall.face == Face::Top && workpiece_.stock != StockKind::Tee))
                continue;
            const Contour& outline = *std::ranges::find_if(workpiece_.contours, isOutline);
            for (const std::size_t end : {0, 1})
                if (const auto edge = endEdgeOf(outline, wall.breadth, end)) {
                    const Vec2 run = outline.endOf(*edge) - outline.edges[*edge].point;
                    (wall.isUpright() ? workpiece_.webSlopes : workpiece_.flangeSlopes).at(end) = -run.x / run.y;
                }
        }
        for (Bend& bend : workpiece_.bends) {
            const Region band = rectangleOf({{-1, bend.from.y - 0.01}, {workpiece_.length + 1, bend.from.y + 0.01}});
            const Box2 crossed = boundsOf(within(outlineOf(workpiece_, wallsOf(workpiece_).front()), {band}));
            bend.from.x = crossed.isEmpty() ? 0 : crossed.min.x;
            bend.to.x = crossed.isEmpty() ? workpiece_.length : crossed.max.x;
        }
    }

    Raw raw_;
    const steel::Work& work_;
    Plan plan_;
    Workpiece& workpiece_ = plan_.work;
    /// Null unless the piece is traced on its faces.
    std::shared_ptr<const Mesh> skin_;
    std::optional<Folding> folding_;
    /// Round ones and slots, in the workpiece's axes.
    std::vector<Hole> holes_;
    std::vector<Shape> cutters_;
    bool hasMoreThanEndCuts_ = false;
};

} // namespace

Plan planOf(const Part& part, const steel::Piece& piece, const Transform& pose, double kFactor, const steel::Work& work)
{
    return Planner(part, piece, pose, kFactor, work).plan();
}

void proveWorkpiece(const Plan& plan, const Workpiece& made, const steel::Work& work)
{
    const Transform motion = plan.frame * partAxesOf(made).inverse();
    Part built = partOf(made);
    if (plan.stock)
        built.body = placed(plan.stock, motion.inverse());
    // The solids' tolerance would let these be a size out.
    const auto sizesOf = [](const Workpiece& one) {
        std::vector<double> sizes;
        for (const DrilledHole& bore : one.bores)
            sizes.push_back(bore.diameter);
        std::ranges::sort(sizes);
        sizes.insert(sizes.end(), {one.flange, one.web, one.radius, one.isRound() ? 0 : one.width});
        return sizes;
    };
    if (made.stock != plan.work.stock || !std::ranges::equal(sizesOf(made), sizesOf(plan.work), [](double a, double b) {
            return std::abs(a - b) < 0.011;
        }))
        throw BadData(tr("its sizes do not read back as they were written"));
    const std::array shapes{plan.plain, plan.stock ? finishedShape(built) : plainShapeOf(built)};
    const Solids solids(shapes, work.kernel, steel::pieceTolerance, work.progress);
    for (const Shape& shape : shapes)
        if (const Outcome& outcome = solids.meshOf(shape).outcome; outcome.status != Outcome::Status::Done)
            throw BadData(tr("it could not be proved, since %1", outcome.problem));
    const Departure departure = solids.compare({shapes[0]}, {shapes[1], motion});
    if (departure.kind == Departure::Kind::Unknown || !motion.isRigid())
        throw BadData(tr("it could not be proved in time"));
    if (departure.kind != Departure::Kind::None)
        throw BadData(
            tr("it has a cut that the format cannot describe, %1 mm from its start. The file would be %2 mm out there",
               std::lround(plan.frame.inverse().point(departure.place).x), std::round(departure.deviation * 10) / 10));
}

} // namespace gusset::machining

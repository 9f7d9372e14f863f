#include "core/steel/recognise/tracer.h"

#include "core/geometry/path.h"
#include "core/geometry/plane/arcs.h"
#include "core/geometry/watch.h"

namespace gusset::recognise {
namespace {

constexpr std::size_t mostLegs = 500;

double angleBetween(Vec3 a, Vec3 b)
{
    return std::atan2(norm(cross(a, b)), dot(a, b));
}

/// The line or the circle that sets out along a tangent and passes through a point. Points count from its start.
struct Bend {
    Vec3 tangent;
    Vec3 end;

    Vec3 aside() const { return end - tangent * dot(end, tangent); }
    Vec3 centre() const { return aside() * (dot(end, end) / (2 * dot(aside(), aside()))); }
    Turn turnFrom(Vec3 start) const
    {
        return {start + centre(), normalized(cross(tangent, end)), 2 * angleBetween(tangent, end)};
    }
    double distanceTo(Vec3 point) const
    {
        if (norm(aside()) < 1e-4)
            return norm(cross(point, tangent));
        const Vec3 axis = normalized(cross(tangent, end));
        const double height = dot(point, axis);
        return std::hypot(height, norm(point - axis * height - centre()) - norm(centre()));
    }
};

} // namespace

Tracer::Tracer(const Skin& skin)
{
    for (const SkinTriangle& tile : skin)
        for (std::size_t i = 0; i < 3; ++i) {
            nodes_.resize(std::max<std::size_t>(nodes_.size(), tile.numbers[i] + 1));
            Node& node = nodes_[tile.numbers[i]];
            node.point = tile.corners[i];
            node.normals.push_back(tile.normal);
            if (const std::uint32_t next = tile.numbers[(i + 1) % 3]; next != tile.numbers[i])
                node.neighbours.push_back(next);
        }
}

/// The corners, from these two on, that lie on one line or one arc which sets out along the tangent.
std::vector<std::uint32_t> Tracer::runThrough(std::uint32_t from, std::uint32_t next, Vec3 tangent,
                                              double precision) const
{
    std::vector<std::uint32_t> run{from, next};
    const auto at = [&](std::uint32_t corner) { return nodes_[corner].point - nodes_[from].point; };
    while (run.size() < nodes_.size()) {
        const Vec3 last = at(run.back());
        const Vec3 chord = last - at(run[run.size() - 2]);
        std::optional<std::uint32_t> best;
        double least = precision;
        for (const std::uint32_t corner : nodes_[run.back()].neighbours) {
            Watch::spend(10);
            const Bend bend{tangent, at(corner)};
            // An arc ends before it is a whole circle.
            if (!turnsLikeChords(angleBetween(chord, bend.end - last)) ||
                angleBetween(tangent, bend.end) < angleBetween(tangent, last) - 0.1 || corner == from)
                continue;
            if (const double off = std::max(bend.distanceTo(last), bend.distanceTo(at(run[run.size() / 2])));
                off < least) {
                least = off;
                best = corner;
            }
        }
        if (!best)
            break;
        run.push_back(*best);
    }
    return run;
}

/// The far end of the longest line or arc that goes on without a kink.
std::optional<std::uint32_t> Tracer::endOfRun(std::uint32_t from, Vec3 tangent, double precision) const
{
    std::optional<std::uint32_t> end;
    double longest = 0;
    for (const std::uint32_t next : nodes_[from].neighbours) {
        const Bend first{tangent, nodes_[next].point - nodes_[from].point};
        if (!turnsLikeChords(2 * angleBetween(tangent, first.end)))
            continue;
        const std::vector<std::uint32_t> run = runThrough(from, next, tangent, precision);
        double length = 0;
        for (std::size_t i = 1; i < run.size(); ++i)
            length += norm(nodes_[run[i]].point - nodes_[run[i - 1]].point);
        // Any one edge is the chord of some arc.
        if ((run.size() > 2 || norm(first.aside()) < precision) && length > longest) {
            longest = length;
            end = run.back();
        }
    }
    return end;
}

/// The neighbour that lies along the next leg: the corners of a whole section are on the mitre between the two.
std::optional<std::uint32_t> Tracer::pastKink(std::uint32_t at, Vec3 tangent, const Start& start) const
{
    Watch::spend(nodes_.size());
    std::vector<Vec3> near;
    for (const Node& node : nodes_)
        if (!node.neighbours.empty() && norm(node.point - nodes_[at].point) < 2 * start.size)
            near.push_back(node.point - nodes_[at].point);
    std::optional<std::uint32_t> best;
    double most = 0.6 * static_cast<double>(start.corners);
    for (const std::uint32_t next : nodes_[at].neighbours) {
        const Vec3 way = normalized(nodes_[next].point - nodes_[at].point);
        if (dot(way, tangent) < -0.5)
            continue;
        const Vec3 mitre = normalized(tangent + way);
        double onMitre = 0;
        for (const Vec3 point : near)
            onMitre += std::max(0.0, 1 - std::abs(dot(point, mitre)) / (4 * start.precision));
        if (onMitre > most) {
            most = onMitre;
            best = next;
        }
    }
    return best;
}

Path Tracer::pathFrom(std::uint32_t corner, const Start& start) const
{
    Path path{{start.axis}};
    Vec3 tangent = start.tangent;
    // From the edge to the path, square to both.
    Vec3 offset = start.axis - nodes_[corner].point;
    for (std::size_t leg = 0; leg < mostLegs; ++leg) {
        const Node& node = nodes_[corner];
        const bool isStraight = path.size() > 1 && !path.back().via;
        if (std::ranges::any_of(node.normals, [&](Vec3 normal) { return dot(normal, tangent) > 0.999; }))
            return leg > 0 ? path : Path();
        if (const auto end = endOfRun(corner, tangent, start.precision)) {
            corner = *end;
            const Bend bend{tangent, nodes_[corner].point - node.point};
            if (norm(bend.aside()) < start.precision) {
                path.resize(path.size() - (isStraight ? 1 : 0));
                path.push_back({node.point + offset + tangent * dot(bend.end, tangent)});
                offset = path.back().point - nodes_[corner].point;
                continue;
            }
            const Turn turn = bend.turnFrom(node.point);
            path.push_back({turn.part(1).point(node.point + offset), turn.part(0.5).point(node.point + offset)});
            tangent = turn.part(1).direction(tangent);
            offset = turn.part(1).direction(offset);
        } else if (const auto next = isStraight ? pastKink(corner, tangent, start) : std::nullopt) {
            corner = *next;
            const Vec3 way = normalized(nodes_[corner].point - node.point);
            const Vec3 mitre = normalized(tangent + way);
            path.back().point = node.point + offset - tangent * (dot(offset, mitre) / dot(tangent, mitre));
            offset = offset - mitre * (2 * dot(offset, mitre));
            tangent = way;
            path.push_back({nodes_[corner].point + offset});
        } else {
            break;
        }
    }
    return {};
}

} // namespace gusset::recognise

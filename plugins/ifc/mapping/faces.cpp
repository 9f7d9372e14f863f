#include "plugins/ifc/mapping/faces.h"

#include "core/geometry/solid/body.h"
#include "plugins/ifc/standard/links.h"

#include <map>

namespace gusset::ifc {

std::vector<Faces> connectedPiecesOf(const Faces& faces)
{
    ifc_standard::Links links(faces.points.size());
    const auto hasCorner = [](const Face& face) { return !face.empty() && !face.front().empty(); };
    for (const Face& face : faces.faces)
        for (const auto& loop : face)
            for (const std::uint32_t corner : loop)
                if (hasCorner(face))
                    links.join(corner, face.front().front());

    std::vector<Faces> pieces;
    std::map<std::size_t, std::size_t> places;
    std::map<std::uint32_t, std::uint32_t> corners;
    for (const Face& face : faces.faces) {
        if (!hasCorner(face))
            continue;
        const auto [place, isNewPiece] = places.try_emplace(links.pieceOf(face.front().front()), pieces.size());
        Faces& piece = isNewPiece ? pieces.emplace_back() : pieces[place->second];
        for (auto& loop : piece.faces.emplace_back(face))
            for (std::uint32_t& corner : loop) {
                const auto [own, isNew] = corners.try_emplace(corner, static_cast<std::uint32_t>(piece.points.size()));
                if (isNew)
                    piece.points.push_back(faces.points[corner]);
                corner = own->second;
            }
    }
    return pieces;
}

std::vector<Path> footprintOf(const Faces& solid)
{
    constexpr double leastArea = 1;
    std::vector<Path> paths;
    for (const Face& face : solid.faces)
        for (const auto& loop : face) {
            // Seen from above, the outer loop of such a face runs clockwise.
            if (loop.empty() || (&loop == &face.front() && areaVector(solid.points, loop).z > -leastArea))
                break;
            Path path;
            for (const std::uint32_t corner : loop)
                path.push_back({{solid.points[corner].x, solid.points[corner].y, 0}});
            path.push_back(path.front());
            paths.push_back(std::move(path));
        }
    return paths;
}

} // namespace gusset::ifc

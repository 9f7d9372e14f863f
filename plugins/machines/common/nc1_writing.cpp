#include "core/geometry/plane/contour.h"
#include "plugins/machines/common/nc1.h"
#include "plugins/machines/common/piece_files.h"

namespace gusset::machines {
namespace {

using namespace machining;
using machining::Face;

double degreesOf(double radians)
{
    return radians * 180 / pi;
}

std::string column(double number, int decimals = 2)
{
    const std::string digits = fixed(number, decimals);
    return std::string(std::max<std::size_t>(11, digits.size() + 1) - digits.size(), ' ') + digits;
}

Vec2 asWritten(Vec2 point)
{
    return {std::round(point.x * 100) / 100, std::round(point.y * 100) / 100};
}

/// Without the edges that rounding leaves no length, and with no arc of more than half a circle.
std::vector<Edge> writtenEdgesOf(const Contour& contour)
{
    std::vector<Edge> edges;
    for (std::size_t i = 0; i < contour.edges.size(); ++i) {
        Edge edge = contour.edges[i];
        if (norm(contour.endOf(i) - edge.point) < 0.03)
            continue;
        // Near a half circle, the last digit of a radius moves its arc far.
        if (std::abs(edge.bulge) > 0.8) {
            const Vec2 middle = midpointOf(edge, contour.endOf(i));
            edge.bulge = std::tan(std::atan(edge.bulge) / 2);
            edges.push_back(edge);
            edge.point = middle;
        }
        edges.push_back(edge);
    }
    return edges;
}

double radiusOf(const Vertex& from, Vec2 to)
{
    return isStraight(from, to) ? 0 : std::copysign(arcOf(from, to).radius, from.bulge);
}

class Nc1Writer {
public:
    explicit Nc1Writer(const Nc1File& file) : file_(file), work_(file.work) {}

    std::string text() &&
    {
        addHeader();
        if (work_.stock == StockKind::Special)
            addSection();
        for (const bool isInner : {false, true})
            for (const Contour& contour : work_.contours)
                if (contour.isInner == isInner)
                    addContour(contour);
        for (const Face face : {Face::Front, Face::Top, Face::Bottom, Face::Back})
            addBores(face);
        text_ += work_.bends.empty() ? "" : "KA\r\n";
        for (const auto& [from, to, angle, radius] : work_.bends)
            addLine(column(from.x) + column(from.y) + column(to.x) + column(to.y) + column(degreesOf(angle), 3) +
                    column(radius));
        if (work_.camber != 0) {
            text_ += "UE\r\n";
            for (const double share : {0.0, 0.5, 1.0})
                addLine("v" + column(work_.length * share) + " " + column(share == 0.5 ? work_.camber : 0));
        }
        for (const Scribe& scribe : work_.scribes) {
            text_ += "KO\r\n";
            addEdges(contourAlong(scribe.line, scribe.face));
        }
        for (const Stamp& stamp : work_.stamps) {
            text_ += "SI\r\n";
            addLine(placeOf(stamp.face, stamp.at) + column(0) + "  " + toText(std::lround(stamp.height)) + "r" +
                    oneLine(stamp.text));
        }
        return std::move(text_) + "EN\r\n";
    }

private:
    void addLine(const std::string& line) { text_ += "  " + line + "\r\n"; }

    /// Its letter names the edge to which the mill's tolerance is held, and changes no figure.
    std::string placeOf(Face face, Vec2 point, bool isHole = false) const
    {
        const bool isUpright = face == Face::Front || face == Face::Back;
        const bool hangsFromTop =
            work_.stock == StockKind::I || work_.stock == StockKind::Channel || work_.stock == StockKind::LippedChannel;
        const char edge = !isUpright && work_.stock == StockKind::I ? 's'
                          : isUpright && isHole && hangsFromTop     ? 'o'
                                                                    : 'u';
        return faceLetters.at(static_cast<std::size_t>(face)) + column(point.x) + edge + column(point.y);
    }

    void addHeader()
    {
        text_ = "ST\r\n";
        const auto addText = [&](const std::string& text) {
            const std::string line = oneLine(text);
            // Two stars would begin a comment.
            addLine(line.empty() ? "-" : line.starts_with("**") ? "'" + line : line);
        };
        for (const std::string& text :
             {file_.order, file_.drawing, file_.phase, file_.mark, file_.grade, toText(file_.quantity), file_.section})
            addText(text);
        addLine(stockCodes.at(static_cast<std::size_t>(work_.stock)));
        const bool isPlate = work_.stock == StockKind::Plate;
        for (const double size : {work_.length, work_.height, isPlate ? 0 : work_.width, isPlate ? 0 : work_.flange,
                                  work_.web, work_.radius})
            addLine(column(size));
        for (const double figure : {file_.weight, file_.paintArea})
            addLine(column(figure, 3));
        for (const double slope :
             {work_.webSlopes[0], work_.webSlopes[1], work_.flangeSlopes[0], work_.flangeSlopes[1]})
            addLine(column(degreesOf(std::atan(slope)), 3));
        for (std::size_t i = 0; i < 4; ++i)
            addLine(i < file_.remarks.size() ? file_.remarks[i] : "");
    }

    void addSection()
    {
        text_ += "PR\r\n";
        for (const Region& region : work_.section)
            for (const Loop& loop : loopsOf(region)) {
                const Contour contour = contourAlong(loop);
                const std::vector<Edge> edges = writtenEdgesOf(contour);
                for (std::size_t i = 0; i <= edges.size(); ++i) {
                    const Edge& edge = edges[i % edges.size()];
                    addLine((signedArea(loop) > 0 ? "+" : "-") + column(edge.point.x) + column(edge.point.y) +
                            column(i < edges.size() ? radiusOf(edge, edges[(i + 1) % edges.size()].point) : 0));
                }
            }
    }

    static Contour contourAlong(const Loop& loop, Face face = Face::Front)
    {
        Contour contour{face};
        for (const Vertex& vertex : loop)
            contour.edges.push_back({vertex});
        return contour;
    }

    /// It begins at the point nearest to the origin, and returns there.
    void addEdges(const Contour& contour)
    {
        std::vector<Edge> edges = writtenEdgesOf(contour);
        const auto first = std::ranges::min_element(edges, {}, [](const Edge& edge) { return norm(edge.point); });
        std::rotate(edges.begin(), first, edges.end());
        for (std::size_t i = 0; i < edges.size(); ++i) {
            std::string line = placeOf(contour.face, edges[i].point) +
                               column(radiusOf(edges[i], edges[(i + 1) % edges.size()].point) * handOf(contour.face));
            for (const auto [angle, level] : edges[i].bevels)
                line += column(degreesOf(angle), 3) + column(level);
            addLine(line);
        }
        if (!edges.empty())
            addLine(placeOf(contour.face, edges.front().point) + column(0));
    }

    void addContour(const Contour& contour)
    {
        text_ += contour.isInner ? "IK\r\n" : "AK\r\n";
        addEdges(handOf(contour.face) > 0 ? contour : reversed(contour));
    }

    void addBores(Face face)
    {
        std::vector<DrilledHole> bores = work_.bores;
        std::erase_if(bores, [face](const DrilledHole& bore) { return bore.face != face; });
        std::ranges::stable_sort(
            bores, {}, [](const DrilledHole& bore) { return std::pair(asWritten(bore.at).x, asWritten(bore.at).y); });
        text_ += bores.empty() ? "" : "BO\r\n";
        for (const DrilledHole& bore : bores) {
            const bool isSlot = bore.run != Vec2();
            const char* kind = bore.kind == DrilledHole::Kind::Threaded      ? "g"
                               : bore.kind == DrilledHole::Kind::Countersink ? "s"
                                                                             : " ";
            addLine(placeOf(face, bore.at, true) + kind + column(bore.diameter) +
                    (isSlot || bore.depth > 0 ? column(bore.depth) : "") +
                    (isSlot
                         ? "l" + column(bore.run.x) + column(bore.run.y) + column(degreesOf(bore.turn) * handOf(face))
                         : ""));
        }
    }

    const Nc1File& file_;
    const Workpiece& work_;
    std::string text_;
};

} // namespace

std::string nc1Text(const Nc1File& file)
{
    return Nc1Writer(file).text();
}

} // namespace gusset::machines

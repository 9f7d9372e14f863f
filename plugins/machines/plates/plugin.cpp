// A DXF for each plate, in release 12, which every cutter's software reads.
#include "core/geometry/plane/contour.h"
#include "core/plugin/qt_plugin.h"
#include "core/plugin/shop_options.h"
#include "core/steel/machining/marking.h"
#include "plugins/machines/common/piece_files.h"

#include <QString>

namespace gusset::machines {
namespace {

using namespace machining;

constexpr Notice moreToDo{
    "plates.more", Severity::Lost,
    translatable("it has bevels, threads, countersinks or blind holes, which a flat outline cannot show."),
    translatable("Its file has its widest outline, and marks it with a + after its mark. Finish it from its sheet or "
                 "its NC1 file.")};

constexpr const char* cutLayer = "CUT";
constexpr const char* markLayer = "MARK";
constexpr const char* bendLayer = "BEND";

/// Characters beyond ASCII go by their numbers, and none begins one of DXF's own codes.
std::string escaped(const std::string& text)
{
    std::string ascii;
    for (const QChar letter : QString::fromStdString(oneLine(text)))
        if (letter.unicode() > '~' || letter == '\\' || letter == '%' || letter == '^')
            ascii += "\\U+" + QString::number(letter.unicode(), 16).rightJustified(4, '0').toUpper().toStdString();
        else
            ascii += letter.toLatin1();
    return ascii;
}

class PlateDxf {
public:
    PlateDxf(const Workpiece& plate, const std::vector<std::string>& comments)
    {
        for (const std::string& comment : comments)
            add(999, escaped(comment).substr(0, 250));
        add({{0, "SECTION"},
             {2, "HEADER"},
             {9, "$ACADVER"},
             {1, "AC1009"},
             {9, "$INSUNITS"},
             {70, "4"},
             {9, "$EXTMIN"}});
        addPoint(10, {});
        add(9, "$EXTMAX");
        addPoint(10, {plate.length, plate.height});
        add({{0, "ENDSEC"},
             {0, "SECTION"},
             {2, "TABLES"},
             {0, "TABLE"},
             {2, "LTYPE"},
             {70, "1"},
             {0, "LTYPE"},
             {2, "CONTINUOUS"},
             {70, "0"},
             {3, "Solid line"},
             {72, "65"},
             {73, "0"},
             {40, "0.0"},
             {0, "ENDTAB"},
             {0, "TABLE"},
             {2, "LAYER"},
             {70, "3"}});
        for (const auto& [name, colour] : {std::pair(cutLayer, "7"), {markLayer, "3"}, {bendLayer, "1"}})
            add({{0, "LAYER"}, {2, name}, {70, "0"}, {62, colour}, {6, "CONTINUOUS"}});
        add({{0, "ENDTAB"}, {0, "ENDSEC"}, {0, "SECTION"}, {2, "ENTITIES"}});
    }

    void addLoop(const char* layer, const Loop& loop)
    {
        if (const std::optional<Arc> circle = wholeCircleOf(loop)) {
            add({{0, "CIRCLE"}, {8, layer}});
            addPoint(10, circle->centre);
            add(40, fixed(circle->radius, 4));
            return;
        }
        add({{0, "POLYLINE"}, {8, layer}, {66, "1"}, {70, "1"}});
        addPoint(10, {});
        for (const Vertex& vertex : loop) {
            add({{0, "VERTEX"}, {8, layer}});
            addPoint(10, vertex.point);
            if (vertex.bulge != 0)
                add(42, fixed(vertex.bulge, 9));
        }
        add({{0, "SEQEND"}, {8, layer}});
    }

    void addLine(const char* layer, Vec2 from, Vec2 to)
    {
        add({{0, "LINE"}, {8, layer}});
        addPoint(10, from);
        addPoint(11, to);
    }

    void addText(const char* layer, const Stamp& stamp)
    {
        add({{0, "TEXT"}, {8, layer}});
        addPoint(10, stamp.at);
        add({{40, fixed(stamp.height, 1)}, {1, escaped(stamp.text)}});
    }

    std::string finish() &&
    {
        add({{0, "ENDSEC"}, {0, "EOF"}});
        return std::move(text_);
    }

private:
    void add(int code, const std::string& value)
    {
        text_ += std::string(code < 10 ? 2 : code < 100 ? 1 : 0, ' ') + toText(code) + "\r\n" + value + "\r\n";
    }
    void add(std::initializer_list<std::pair<int, std::string>> groups)
    {
        for (const auto& [code, value] : groups)
            add(code, value);
    }
    void addPoint(int code, Vec2 point)
    {
        add({{code, fixed(point.x, 4)}, {code + 10, fixed(point.y, 4)}, {code + 20, "0.0"}});
    }

    std::string text_;
};

/// A thread needs a smaller hole than its size, so a cutter may only mark it.
bool isCutOut(const DrilledHole& bore)
{
    return bore.kind == DrilledHole::Kind::Plain && bore.depth == 0;
}

std::string dxfOf(const PieceJob& job, double kFactor)
{
    const Plan plan = planOf(job.part, job.piece, job.pose, kFactor, job.work);
    const Workpiece& plate = plan.work;
    proveWorkpiece(plan, plate, job.work);
    const bool hasMore =
        !std::ranges::all_of(plate.bores, isCutOut) || std::ranges::any_of(plate.contours, [](const Contour& contour) {
            return std::ranges::any_of(contour.edges, [](const Edge& edge) { return !edge.bevels.empty(); });
        });
    std::vector<std::string> comments{"MARK " + job.piece.mark, "QUANTITY " + toText(job.piece.parts.size()),
                                      "THICKNESS " + toText(plate.web) + " MM", "GRADE " + job.piece.grade};
    comments.insert(comments.end(), job.warnings.begin(), job.warnings.end());
    for (const Bend& bend : plate.bends)
        comments.push_back("BEND AT Y " + fixed(bend.from.y, 2) + (bend.angle > 0 ? " UP " : " DOWN ") +
                           fixed(std::abs(bend.angle) * 180 / pi, 2) + " RADIUS " + fixed(bend.radius, 2) +
                           " K-FACTOR " + toText(kFactor));
    if (hasMore) {
        comments.emplace_back("NOT SHOWN: BEVELS, THREADS, COUNTERSINKS OR BLIND HOLES");
        job.work.report.add(moreToDo, job.subject());
    }
    reportBends(plate, job);

    PlateDxf dxf(plate, comments);
    for (const Contour& contour : plate.contours)
        dxf.addLoop(cutLayer, contour.loop());
    for (const DrilledHole& bore : plate.bores)
        dxf.addLoop(isCutOut(bore) ? cutLayer : markLayer, bore.outline());
    for (const Bend& bend : plate.bends)
        dxf.addLine(bendLayer, bend.from, bend.to);
    if (const auto stamp = stampFor(plate, job.piece.mark + (hasMore ? "+" : "")))
        dxf.addText(markLayer, *stamp);
    return std::move(dxf).finish();
}

} // namespace

class Plates : public QObject, public Mapping {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "gusset.Mapping" FILE "plugin.json")
    Q_INTERFACES(gusset::Mapping)

public:
    Document map(const Model& model, Context& context) const override
    {
        const double kFactor = kFactorOf(context.options);
        return filesOfPieces(
            model, {"dxf", machining::isPlate, [&](const PieceJob& job) { return dxfOf(job, kFactor); }}, context);
    }
};

} // namespace gusset::machines

#include "plugin.moc"

#include "plugins/machines/nc1_reader/pieces.h"

#include "core/geometry/plane/outline.h"
#include "core/steel/machining/building.h"
#include "core/steel/machining/folding.h"
#include "core/steel/machining/stock.h"

#include <utility>

namespace gusset::machines {
namespace {

using namespace machining;

constexpr Notice markings{"nc1.markings", Severity::Note,
                          translatable("its stamps and scribed lines are not carried over.")};
constexpr Notice idleBlock{"nc1.block", Severity::Assumed, translatable("the block %1 is not read."),
                           translatable("It is taken to have no bearing on the piece's shape.")};
constexpr Notice unbuilt{"nc1.unbuilt", Severity::Lost, translatable("the piece lacks some of its cuts or bends: %1."),
                         translatable("It is marked as incomplete, and gets no machine file.")};
constexpr Notice contradiction{"nc1.contradiction", Severity::Lost, translatable("the file contradicts itself: %1."),
                               translatable("It is marked as incomplete, and gets no machine file.")};
constexpr Notice guessedLips{"nc1.lips", Severity::Assumed, translatable("the format does not give a channel's lips."),
                             translatable("They are taken as %1 mm, from its weight if it has one.")};
constexpr Notice guessedFactor{"nc1.k-factor", Severity::Assumed,
                               translatable("the file does not say how the plate was unfolded."),
                               translatable("It is bent with a K-factor of %1. --k-factor gives another.")};
constexpr Notice guessedThread{"nc1.thread", Severity::Assumed,
                               translatable("the format does not give a thread's pitch."),
                               translatable("It is taken as a coarse metric right-hand thread.")};

/// The length that gives the section its weight.
double lipFor(Workpiece work, double weight)
{
    const double shortest = work.web + work.radius + 0.1;
    work.lip = shortest;
    const double area = faultOf(profileOf(work).sections.front().section) ? 0 : areaOf(profileOf(work));
    const double lip = weight > 0 ? shortest + (weight / steelPerArea - area) / (2 * work.web) : work.width / 4;
    return std::round(std::max(std::min(lip, work.height / 2 - 1), shortest) * 10) / 10;
}

/// A plate whose bends run across it, turned by a quarter so that they run along it.
void turnPlate(Workpiece& work)
{
    const auto turned = [&](Vec2 point) { return Vec2{work.height - point.y, point.x}; };
    for (Contour& contour : work.contours)
        for (Edge& edge : contour.edges)
            edge.point = turned(edge.point);
    for (DrilledHole& bore : work.bores)
        std::tie(bore.at, bore.turn) = std::pair(turned(bore.at), bore.turn + pi / 2);
    for (Bend& bend : work.bends)
        std::tie(bend.from, bend.to) = std::pair(turned(bend.from), turned(bend.to));
    std::swap(work.length, work.height);
}

/// A contour that goes straight round both ends of a pipe or a bar says no more than its header.
bool onlyRestatesEnds(const Workpiece& work, const Contour& contour)
{
    const double r = work.height / 2;
    return !contour.isInner && std::ranges::all_of(contour.edges, [&](const Edge& edge) {
        const std::size_t end = edge.point.x < work.length / 2 ? 0 : 1;
        const double reach = 2 * r * std::hypot(work.webSlopes.at(end), work.flangeSlopes.at(end));
        return (end == 0 ? edge.point.x : work.length - edge.point.x) < reach + 0.5;
    });
}

/// Takes out what cannot be built, and says what that was.
std::vector<std::string> leaveOutUnbuilt(Workpiece& work)
{
    std::vector<std::string> causes;
    if (work.isRound()) {
        if (!std::ranges::all_of(work.contours,
                                 [&](const Contour& contour) { return onlyRestatesEnds(work, contour); }))
            causes.push_back(tr("it has a contour on a round section"));
        work.contours.clear();
    }
    for (Contour& contour : work.contours)
        for (Edge& edge : contour.edges)
            if (edge.bulge != 0 && !std::exchange(edge.bevels, {}).empty())
                causes.push_back(tr("it has a bevel along an arc"));
    if (work.bends.empty())
        return causes;
    if (const Vec2 run = work.bends.front().to - work.bends.front().from;
        std::abs(run.y) > std::abs(run.x) && work.sawCuts.empty())
        turnPlate(work);
    try {
        Folding{work};
    } catch (const BadData& fault) {
        causes.emplace_back(fault.what());
        work.bends.clear();
    }
    return causes;
}

/// Whether a saw that is set to the header's angle, leaning either way, would cut into the contour.
bool mitresInto(const Workpiece& work, const Contour& contour, std::size_t end)
{
    const bool isWeb = contour.face == steel::Face::Front || contour.face == steel::Face::Back;
    const double slope = std::abs((isWeb ? work.webSlopes : work.flangeSlopes).at(end));
    const double breadth = isWeb ? work.height : work.width;
    return std::ranges::all_of(std::array{0.0, breadth}, [&](double longSide) {
        return std::ranges::any_of(contour.edges, [&](const Edge& edge) {
            // Programs round the angle, and the walls that are not the widest end short of the box.
            const double allowance = 2 + slope * (0.1 * breadth + work.flange);
            return (end == 0 ? edge.point.x : work.length - edge.point.x) <
                   slope * std::abs(edge.point.y - longSide) - allowance;
        });
    });
}

/// Empty where there is none.
std::string contradictionIn(const Workpiece& work)
{
    for (const DrilledHole& bore : work.bores)
        if (std::abs(bore.centre().x - work.length / 2) > (work.length + bore.diameter + bore.run.x) / 2)
            return tr("the hole at %1 lies beyond its end", bore.at.x);
    for (const Contour& contour : work.contours)
        if (!contour.isInner && !work.isRound() && work.stock != StockKind::Plate &&
            (mitresInto(work, contour, 0) || mitresInto(work, contour, 1)))
            return tr("the mitre in its header cuts into its contour");
    return {};
}

SharedProperties headerOf(const Nc1File& file)
{
    PropertySet set{"NC1"};
    for (const auto& [name, text] : {std::pair("Order", file.order),
                                     {"Drawing", file.drawing},
                                     {"Phase", file.phase},
                                     {"Text", join(file.remarks, "; ")}})
        if (!text.empty())
            set.properties.push_back({name, text});
    return set.properties.empty() ? nullptr : std::make_shared<const PropertySet>(std::move(set));
}

} // namespace

Part partOf(Nc1File file, double kFactor, Report& report)
{
    const Subject subject{{.line = file.line}, file.mark};
    Workpiece& work = file.work;
    std::string guess;
    if (work.stock == StockKind::LippedChannel && work.lip == 0 && work.web > 0) {
        work.lip = lipFor(work, file.weight);
        report.add(guessedLips, subject, work.lip);
        guess = tr("the length of its lips");
    }
    if (!work.bends.empty() && work.kFactor == 0) {
        work.kFactor = kFactor;
        report.add(guessedFactor, subject, kFactor);
        guess = tr("the K-factor of its bends");
    }
    const auto isRemarked = [&](std::string_view word) {
        return std::ranges::any_of(file.remarks,
                                   [&](const std::string& remark) { return remark.find(word) != std::string::npos; });
    };
    if (isRemarked("A GUESS"))
        guess = tr("its file says so");
    if (std::ranges::count(work.bores, DrilledHole::Kind::Threaded, &DrilledHole::kind) > 0)
        report.add(guessedThread, subject);
    const std::string contradicted = contradictionIn(work);
    if (!contradicted.empty())
        report.add(contradiction, subject, contradicted);
    const bool isLengthBelied = work.bends.empty() && std::abs(file.statedLength - work.length) > 1;
    std::vector<std::string> causes = leaveOutUnbuilt(work);
    bool hasMarkings = false;
    for (const auto& [code, line] : file.skipped) {
        const bool isOnPlane = code[1] >= '0' && code[1] <= '9';
        if (code == "SI" || code == "KO" || code == "PU" ||
            (isOnPlane && std::string_view("ESPK").find(code[0]) != std::string_view::npos))
            hasMarkings = hasMarkings || code[0] != 'E';
        else if (isOnPlane)
            causes.push_back(tr("the block %1 cuts it from a slanting plane", code));
        else
            report.add(idleBlock, {{.line = line}, file.mark}, code);
    }
    if (hasMarkings)
        report.add(markings, subject);
    if (!causes.empty())
        report.add(unbuilt, subject, causes.front());

    Part part = machining::partOf(work);
    const bool isPlate = work.stock == StockKind::Plate;
    if (Extrusion prism = *part.body.as<Extrusion>(); !isPlate || !work.bends.empty()) {
        prism.profile.name = prism.profile.sections.front().name = file.section;
        part.body = makeShape(std::move(prism));
    }
    part.name = part.mark = file.mark;
    part.source.line = file.line;
    part.className = isPlate ? "Plate" : "Member";
    part.sectionName = file.section;
    part.length = isLengthBelied ? file.statedLength : work.length;
    part.camber = work.camber;
    part.guess = guess;
    part.isIncomplete = !causes.empty() || !contradicted.empty();
    if (const SharedProperties header = headerOf(file))
        part.properties.push_back(header);
    return part;
}

} // namespace gusset::machines

#include "plugins/drawing/paper/dimensions.h"

#include "core/drafting/lettering.h"
#include "core/geometry/plane/contour.h"

namespace gusset::drawing {
namespace {

using drafting::Callout;

constexpr double figureHeight = 2.2;
/// Between a dimension line and its figures.
constexpr double textGap = 1;
constexpr double overshoot = 1.2;
constexpr double figurePitch = 1.3 * figureHeight + 0.5;
/// Stops nearer than this are one.
constexpr double sameValue = 0.3;

drafting::Stroke thin(const Line& line)
{
    return strokeOf(line, Pen::Dimensions);
}

drafting::Symbol symbolAt(const char* name, Vec2 point, double size)
{
    return {name, {lifted(point), {size, 0, 0}, {0, size, 0}, {0, 0, size}}};
}

/// The nearest places to those wished, which must rise, that are `pitch` apart.
std::vector<double> spread(const std::vector<double>& wished, double pitch)
{
    struct Bunch {
        double first = 0;
        double count = 1;
    };
    std::vector<Bunch> bunches;
    for (const double wish : wished) {
        Bunch bunch{wish};
        while (!bunches.empty() && bunches.back().first + bunches.back().count * pitch > bunch.first) {
            const Bunch before = bunches.back();
            bunches.pop_back();
            const double count = before.count + bunch.count;
            bunch = {(before.first * before.count + (bunch.first - before.count * pitch) * bunch.count) / count, count};
        }
        bunches.push_back(bunch);
    }
    std::vector<double> places;
    for (const Bunch& bunch : bunches)
        for (int i = 0; i < bunch.count; ++i)
            places.push_back(bunch.first + i * pitch);
    return places;
}

} // namespace

/// A dimension line, with coordinates along it and away from the view.
struct Dimensioner::Row {
    Vec2 along;
    Vec2 out;
    double offset = 0;

    Vec2 point(double place, double beyond = 0) const { return along * place + out * (offset + beyond); }
    double placeOf(const Stop& stop) const { return dot(stop.at, along); }

    drafting::Stroke extensionTo(const Stop& stop) const
    {
        return thin({{stop.at + out * 0.8}, {point(placeOf(stop), overshoot)}});
    }

    void tidy(std::vector<Stop>& stops, const Job& job) const
    {
        std::stable_sort(stops.begin(), stops.end(), [](const Stop& a, const Stop& b) { return a.value < b.value; });
        std::vector<Stop> distinct;
        for (const Stop& stop : stops)
            if (distinct.empty() || (stop.value - distinct.back().value > sameValue &&
                                     job.rounded(stop.value) != job.rounded(distinct.back().value)))
                distinct.push_back(stop);
            else if (dot(stop.at - distinct.back().at, out) > 0)
                distinct.back().at = distinct.back().at + out * dot(stop.at - distinct.back().at, out);
        // An end must keep the figure that it has in other rows.
        if (distinct.size() > 1)
            distinct.back().value = stops.back().value;
        for (Stop& stop : distinct)
            stop.value = job.rounded(stop.value);
        stops = std::move(distinct);
    }

    /// Over the line if it fits there; else past an end of the chain, or further out with a leader.
    std::vector<Spot> spotsFor(const std::string& figures, Interval span, bool isFirst, bool isLast) const
    {
        const double half = drafting::widthOf(figures, {.height = figureHeight}) / 2 + 0.3;
        const double middle = (span.from + span.to) / 2;
        const Vec2 up = perpendicular(along);
        const auto textNear = [&](double place, double beyond) {
            return textAt(figures, point(place, beyond) + up * textGap, figureHeight, Across::Centre, Upright::Bottom,
                          along);
        };
        std::vector<Spot> spots;
        if (2 * half < span.length())
            for (const double shift : {0.0, -0.25, 0.25})
                spots.push_back({{textNear(middle + shift * (span.length() - 2 * half), 0)}, {}, shift == 0 ? 0.0 : 8});
        if (isFirst)
            spots.push_back(
                {{textNear(span.from - half - 1, 0)}, {{point(span.from - 2 * half - 1)}, {point(span.from)}}, 10});
        if (isLast)
            spots.push_back(
                {{textNear(span.to + half + 1, 0)}, {{point(span.to + 2 * half + 1)}, {point(span.to)}}, 10});
        for (int tier = 1; tier <= 6; ++tier)
            for (const double shift : {0.0, 0.6, -0.6, 1.2, -1.2, 2.2, -2.2}) {
                const double beyond = tier * (figurePitch + textGap) + (dot(up, out) < 0 ? 1 : 0);
                const double near = dot(up, out) > 0 ? beyond : beyond - textGap - figureHeight - 0.4;
                const double place = middle + shift * half;
                spots.push_back({{textNear(place, beyond)},
                                 {{point(std::clamp(middle, place - half + 1, place + half), near)}, {point(middle)}},
                                 14 + 6 * tier + 2 * std::abs(shift)});
            }
        return spots;
    }
};

Dimensioner::Row Dimensioner::rowOn(Side side) const
{
    constexpr double gap = 3;
    // Figures stand above their line, or to its left, so there they lie between the line and the view.
    constexpr double gapWithFigures = gap + textGap + figureHeight - 1;
    switch (side) {
    case Side::Above:
        return {{1, 0}, {0, 1}, taken_.max.y + gap};
    case Side::Below:
        return {{1, 0}, {0, -1}, -taken_.min.y + gapWithFigures};
    case Side::Left:
        return {{0, 1}, {-1, 0}, -taken_.min.x + gap};
    default:
        return {{0, 1}, {1, 0}, taken_.max.x + gapWithFigures};
    }
}

void Dimensioner::take(Side side, const Callout& callout)
{
    Box2 box;
    for (const PathPoint& end : std::get<Path>(callout.lines.front().curve))
        box.add(flat(end.point));
    box = grown(box, overshoot);
    for (const drafting::Text& text : callout.texts)
        for (const Vec2 corner : quadOf(text))
            box.add(corner);
    const Box2 all = united(taken_, box);
    if (side == Side::Above)
        taken_.max.y = all.max.y;
    else if (side == Side::Below)
        taken_.min.y = all.min.y;
    else if (side == Side::Left)
        taken_.min.x = all.min.x;
    else
        taken_.max.x = all.max.x;
    canvas_.add(callout, Pen::Dimensions);
}

void Dimensioner::chain(Side side, std::vector<Stop> stops)
{
    const Row row = rowOn(side);
    row.tidy(stops, job_);
    std::vector<std::size_t> links;
    for (std::size_t i = 1; i < stops.size(); ++i)
        links.push_back(i);
    const auto spanOf = [&](std::size_t i) { return Interval{row.placeOf(stops[i - 1]), row.placeOf(stops[i])}; };
    // The long links choose first, so that it is the short ones whose figures move.
    std::stable_sort(links.begin(), links.end(), [&](std::size_t a, std::size_t b) {
        return std::round(spanOf(a).length() * 10) > std::round(spanOf(b).length() * 10);
    });
    for (const std::size_t i : links) {
        const Interval span = spanOf(i);
        const Vec2 from = row.point(span.from);
        const Vec2 to = row.point(span.to);
        Callout callout{.lines = {thin({{from}, {to}})},
                        .extensionLines = {row.extensionTo(stops[i - 1]), row.extensionTo(stops[i])},
                        .terminators = {symbolAt("slash", from, 1.4), symbolAt("slash", to, 1.4)}};
        callout.measurement = {lifted(stops[i - 1].at), lifted(stops[i].at), stops[i].value - stops[i - 1].value};
        const std::string figures = job_.lengthText(callout.measurement->length);
        const std::vector<Spot> spots = row.spotsFor(figures, span, i == 1, i + 1 == stops.size());
        if (const Spot* spot = canvas_.choose(spots)) {
            callout.texts = spot->texts;
            if (!spot->leader.empty())
                callout.lines.push_back(thin(spot->leader));
        } else {
            canvas_.homeless.push_back(figures);
        }
        take(side, callout);
    }
}

void Dimensioner::running(Side side, const Stop& origin, std::vector<Stop> stops)
{
    if (stops.empty())
        return;
    Row row = rowOn(side);
    row.offset -= side == Side::Below || side == Side::Right ? figureHeight : 0;
    stops.insert(stops.begin(), origin);
    row.tidy(stops, job_);
    std::vector<double> wished;
    for (const Stop& stop : stops)
        wished.push_back(row.placeOf(stop));
    const std::vector<double> places = spread(wished, figurePitch);
    const Vec2 reading{std::abs(row.out.x), std::abs(row.out.y)};
    const Vec2 start = row.point(row.placeOf(origin));
    for (std::size_t i = 0; i < stops.size(); ++i) {
        const Vec2 end = row.point(wished[i]);
        const double value = stops[i].value - job_.rounded(origin.value);
        const bool isOrigin = std::abs(value) <= sameValue;
        const std::string figures = isOrigin ? "0" : job_.lengthText(value);
        std::vector<Spot> spots;
        for (const double beyond : {3.4, 8.0, 14.0, 22.0})
            spots.push_back(
                {{textAt(figures, row.point(places[i], beyond), figureHeight,
                         dot(reading, row.out) > 0 ? Across::Left : Across::Right, Upright::Middle, reading)},
                 {{row.point(wished[i], overshoot)}, {row.point(places[i], beyond - 0.6)}},
                 10 * beyond});
        Callout callout{
            .lines = {thin({{isOrigin ? start - row.along * overshoot : start}, {end}})},
            .extensionLines = {row.extensionTo(stops[i])},
            .terminators = {isOrigin ? symbolAt("dimension origin", end, 1.6) : symbolAt("slash", end, 1.4)}};
        if (!isOrigin)
            callout.measurement = {lifted(origin.at), lifted(stops[i].at), value};
        if (const Spot* spot = canvas_.choose(spots)) {
            callout.texts = spot->texts;
            callout.extensionLines.push_back(thin(spot->leader));
        } else {
            canvas_.homeless.push_back(figures);
        }
        take(side, callout);
    }
}

void Dimensioner::aligned(Vec2 from, Vec2 to, double length, double aside)
{
    if (norm(to - from) < 0.5)
        return;
    if (readsBackwards(to - from))
        std::swap(from, to);
    const Vec2 along = normalized(to - from);
    const std::string figures = job_.lengthText(length);
    std::vector<Row> rows;
    std::vector<Spot> spots;
    for (const double side : {1, -1}) {
        const Vec2 out = perpendicular(along) * side;
        const Row row{along, out, dot(from, out) + aside + (aside > 0 && side < 0 ? figureHeight : 0)};
        for (Spot& spot : row.spotsFor(figures, {dot(from, along), dot(to, along)}, true, true)) {
            // Outside the piece there is more room for what comes later.
            spot.cost += dot(out, (from + to) / 2 - taken_.centre()) < 0 ? 3 : 0;
            spots.push_back(std::move(spot));
            rows.push_back(row);
        }
    }
    const Spot* spot = canvas_.choose(spots);
    if (!spot) {
        canvas_.homeless.push_back(figures);
        return;
    }
    const Row& row = rows[static_cast<std::size_t>(spot - spots.data())];
    const std::array ends{row.point(dot(from, along)), row.point(dot(to, along))};
    Callout callout{.lines = {thin({{ends[0]}, {ends[1]}})},
                    .terminators = {arrowAt(ends[0], -along), arrowAt(ends[1], along)},
                    .texts = spot->texts,
                    .measurement = {{lifted(from), lifted(to), job_.rounded(length)}}};
    if (aside > 0)
        callout.extensionLines = {row.extensionTo({from}), row.extensionTo({to})};
    if (!spot->leader.empty())
        callout.lines.push_back(thin(spot->leader));
    canvas_.add(std::move(callout), Pen::Dimensions);
}

} // namespace gusset::drawing

#include "plugins/drawing/paper/sheet.h"

#include "plugins/drawing/notices.h"
#include "plugins/drawing/paper/title_block.h"

#include <utility>

namespace gusset::drawing {
namespace {

constexpr double inch = 25.4;

constexpr std::array<Paper, 15> papers{{
    {"a4", "A4", {297, 210}},
    {"a3", "A3", {420, 297}},
    {"a2", "A2", {594, 420}},
    {"a1", "A1", {841, 594}},
    {"a0", "A0", {1189, 841}},
    {"ansi-a", "ANSI A", {11 * inch, 8.5 * inch}},
    {"ansi-b", "ANSI B", {17 * inch, 11 * inch}},
    {"ansi-c", "ANSI C", {22 * inch, 17 * inch}},
    {"ansi-d", "ANSI D", {34 * inch, 22 * inch}},
    {"ansi-e", "ANSI E", {44 * inch, 34 * inch}},
    {"arch-a", "ARCH A", {12 * inch, 9 * inch}},
    {"arch-b", "ARCH B", {18 * inch, 12 * inch}},
    {"arch-c", "ARCH C", {24 * inch, 18 * inch}},
    {"arch-d", "ARCH D", {36 * inch, 24 * inch}},
    {"arch-e", "ARCH E", {48 * inch, 36 * inch}},
}};

} // namespace

Box2 Paper::inside() const
{
    // ISO 5457 leaves 20 mm for filing, and 10 mm on the other sides.
    return {{20, 10}, size - Vec2{10, 10}};
}

Box2 Paper::titleBlock() const
{
    const Box2 box = inside();
    return {{box.max.x - titleBlockWidth, box.min.y}, {box.max.x, box.min.y + blockHeight}};
}

std::vector<Paper> papersFor(const Job& job)
{
    using Keys = std::vector<std::string_view>;
    const Keys keys = !job.paper.empty() ? Keys{job.paper}
                      : job.isImperial   ? Keys{"ansi-b", "arch-c", "arch-d", "arch-e"}
                                         : Keys{"a3", "a2", "a1", "a0"};
    std::vector<Paper> chosen;
    std::copy_if(papers.begin(), papers.end(), std::back_inserter(chosen),
                 [&](const Paper& paper) { return std::find(keys.begin(), keys.end(), paper.key) != keys.end(); });
    for (Paper& paper : chosen)
        paper.blockHeight = titleBlockHeight(job);
    return chosen;
}

std::vector<double> standardScales(bool isImperial)
{
    // The architects' series and then the engineers', or that of ISO 5455.
    std::vector<double> scales;
    if (isImperial)
        scales = {1, 2, 4, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 240, 360, 480, 600, 720};
    for (int power = isImperial ? 2 : 0; power < 8; ++power)
        for (const double step : {1, 2, 5})
            scales.push_back(step * std::pow(10, power) * (isImperial ? 12 : 1));
    return scales;
}

std::vector<double> scalesFor(const Job& job)
{
    std::vector<double> scales = standardScales(job.isImperial);
    if (job.scale) {
        std::erase_if(scales, [&](double scale) { return scale <= *job.scale; });
        scales.insert(scales.begin(), *job.scale);
    }
    return scales;
}

std::string scaleText(double scale, bool isImperial)
{
    static const std::map<double, std::string> inchesToFoot{{2, "6"},     {4, "3"},    {8, "1 1/2"},  {12, "1"},
                                                            {16, "3/4"},  {24, "1/2"}, {32, "3/8"},   {48, "1/4"},
                                                            {64, "3/16"}, {96, "1/8"}, {128, "3/32"}, {192, "1/16"}};
    if (const auto inches = inchesToFoot.find(scale); isImperial && inches != inchesToFoot.end())
        return inches->second + "\" = 1'-0\"";
    if (isImperial && std::fmod(scale, 120) == 0)
        return "1\" = " + toText(scale / 12) + "'";
    return scale < 1 ? toText(1 / scale) + ":1" : "1:" + toText(scale);
}

void Draft::add(const Canvas& canvas, Vec2 shift)
{
    std::vector<drafting::Graphic> more = canvas.finish(shift);
    std::move(more.begin(), more.end(), std::back_inserter(graphics));
    homeless.insert(homeless.end(), canvas.homeless.begin(), canvas.homeless.end());
}

std::string numberOf(char series, Serial serial)
{
    const std::size_t digits = std::max<std::size_t>(2, toText(serial.highest).size());
    const std::string number = toText(serial.number);
    return std::string{series, '-'} + std::string(digits - number.size(), '0') + number;
}

void addSheets(std::vector<Draft> drafts, char series, const Job& job, std::vector<Sheet>& sheets)
{
    std::size_t before = 0;
    std::size_t page = 0;
    std::size_t reduced = 0;
    for (Draft& draft : drafts) {
        job.context.progress.throwIfCancelled();
        page = std::exchange(before, draft.serial.number) == draft.serial.number ? page + 1 : 1;
        const std::string number = numberOf(series, draft.serial) + (page > 1 ? "." + toText(page) : "");
        Canvas canvas;
        canvas.draw(rectangle(draft.paper.inside()), Pen::Border);
        drawTitleBlock(canvas, draft, number, job);
        draft.add(canvas, {});
        for (const std::string& label : draft.homeless)
            job.context.report.add(notices::noRoom, {}, number, label);
        if (draft.isOverfull)
            job.context.report.add(notices::overfull, {}, number);
        reduced += job.scale && draft.scale > *job.scale ? 1 : 0;
        sheets.push_back({number, draft.title, std::string(draft.paper.name), draft.paper.size,
                          draft.scale > 0 ? draft.scale : 1, std::move(draft.graphics), std::move(draft.guids)});
    }
    if (reduced > 0)
        job.context.report.add(notices::otherScale, {}, scaleText(*job.scale, job.isImperial), reduced);
}

std::vector<Draft> fillSheets(const Schedule& schedule, const Draft& blank, std::size_t first)
{
    constexpr double gap = 8;
    const Box2 inside = grown(blank.paper.inside(), -gap);
    const auto perColumn =
        static_cast<std::size_t>((inside.max.y - blank.paper.titleBlock().max.y) / Schedule::rowHeight) - 2;
    std::vector<Draft> drafts;
    while (first < schedule.rows.size()) {
        Canvas canvas;
        for (Vec2 corner{inside.min.x, inside.max.y};
             first < schedule.rows.size() && corner.x + titleBlockWidth <= inside.max.x; first += perColumn) {
            schedule.draw(canvas, corner, first, std::min(perColumn, schedule.rows.size() - first));
            corner.x += titleBlockWidth + gap;
        }
        drafts.emplace_back(blank).add(canvas, {});
    }
    return drafts;
}

} // namespace gusset::drawing

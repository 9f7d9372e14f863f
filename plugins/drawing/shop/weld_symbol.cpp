#include "plugins/drawing/shop/weld_symbol.h"

#include "core/display/shop_words.h"
#include "core/drafting/lettering.h"
#include "core/geometry/plane/contour.h"

namespace gusset::drawing {
namespace {

using steel::WeldSpec;

/// All in mm of paper.
constexpr double glyphSize = 3;
constexpr double weldLettering = 2.2;
/// Between the reference line and ISO's dashed one.
constexpr double dashedGap = 1;
constexpr double tailLength = 2;

/// In a square of 1, standing on the line. None for a weld whose kind has no symbol, which the tail then names.
std::vector<Line> glyphOf(WeldSpec::Kind kind)
{
    constexpr double quarter = 0.4142;
    using enum WeldSpec::Kind;
    static const std::map<WeldSpec::Kind, std::vector<Line>> glyphs{
        {Fillet, {{{{0, 0}}, {{0, 1}}, {{1, 0}}}}},
        {Square, {{{{0.3, 0}}, {{0.3, 1}}}, {{{0.7, 0}}, {{0.7, 1}}}}},
        {Vee, {{{{0, 1}}, {{0.5, 0}}, {{1, 1}}}}},
        {Bevel, {{{{0.1, 1}}, {{0.1, 0}}, {{1, 1}}}}},
        {U, {{{{0.5, 0}}, {{0.5, 0.5}}}, {{{0, 1}, 1}, {{1, 1}}}}},
        {J, {{{{0.2, 0}}, {{0.2, 1}}}, {{{0.2, 0.4}, quarter}, {{0.8, 1}}}}},
        {FlareVee, {{{{0.4, 0}, 0.3}, {{-0.1, 1}}}, {{{0.6, 0}, -0.3}, {{1.1, 1}}}}},
        {FlareBevel, {{{{0.1, 0}}, {{0.1, 1}}}, {{{0.35, 0}, -0.3}, {{1, 1}}}}},
        {Plug, {{{{0, 0}}, {{0, 0.6}}, {{1, 0.6}}, {{1, 0}}}}},
        {Spot, {closed(circleLoop({0.5, 0.5}, 0.5))}},
        {Seam, {closed(circleLoop({0.5, 0.5}, 0.5)), {{{-0.1, 0.35}}, {{1.1, 0.35}}}, {{{-0.1, 0.65}}, {{1.1, 0.65}}}}},
        {Stud,
         {closed(circleLoop({0.5, 0.5}, 0.5)), {{{0.15, 0.15}}, {{0.85, 0.85}}}, {{{0.15, 0.85}}, {{0.85, 0.15}}}}},
        {Surfacing, {{{{0, 0}, -1}, {{0.5, 0}, -1}, {{1, 0}}}}},
    };
    const auto found = glyphs.find(kind);
    return found == glyphs.end() ? std::vector<Line>() : found->second;
}

double letteredWidthOf(const std::string& text)
{
    return drafting::widthOf(text, {.height = weldLettering});
}

class WeldSymbol {
public:
    WeldSymbol(const WeldMark& mark, const Job& job) : spec_(mark.spec), job_(job), length_(lengthText())
    {
        std::vector<std::string> tail;
        for (const WeldSpec::Side& side : {spec_.arrow, spec_.other.value_or(spec_.arrow)})
            sizeWidth_ = std::max(sizeWidth_, letteredWidthOf(sizeText(side)));
        if (glyphOf(spec_.arrow.kind).empty())
            tail.push_back(spec_.arrow == WeldSpec::Side() ? job.tr("not specified")
                                                           : weldKindText(spec_.arrow, job.words));
        if (mark.count > 1)
            tail.push_back(job.tr("%1 places", mark.count));
        tail_ = join(tail, ", ");
        lineLength_ =
            3 + sizeWidth_ + glyphSize + letteredWidthOf(length_) + 4 + (spec_.place == Weld::Place::Site ? 2 : 0);
    }

    /// With its knee at this point, and its line running to the right (1) or the left (-1).
    Box2 boxAt(Vec2 knee, double way) const
    {
        Box2 box;
        box.add(knee +
                Vec2{way * (spec_.isAllRound ? -1.4 : 0.3), spec_.place == Weld::Place::Site ? 5.5 : glyphSize + 0.5});
        box.add(knee + Vec2{way * (lineLength_ + (tail_.empty() ? 0 : tailLength + 1 + letteredWidthOf(tail_))),
                            -glyphSize - dashedGap - 0.5});
        return box;
    }

    void draw(Canvas& canvas, Vec2 target, Vec2 knee, double way) const
    {
        const Vec2 end = knee + Vec2{way * lineLength_, 0};
        canvas.add({.kind = drafting::Callout::Kind::Leader,
                    .lines = {strokeOf({{end}, {knee}, {target}}, Pen::WeldSymbols)},
                    .terminators = {arrowAt(target, target - knee)}},
                   Pen::WeldSymbols);
        const Vec2 start{std::min(knee.x, end.x) +
                             (way > 0 ? lineLength_ - sizeWidth_ - glyphSize - letteredWidthOf(length_) - 3 : 1),
                         knee.y};
        // AWS has the arrow's side under the line. ISO has it on the full line, and the other on the dashed one.
        drawSide(canvas, spec_.arrow, start, job_.isAws ? -1 : 1);
        const bool isDashed = !job_.isAws && spec_.other != spec_.arrow;
        const Vec2 down{0, isDashed ? dashedGap : 0};
        if (spec_.other)
            drawSide(canvas, *spec_.other, start - down, job_.isAws ? 1 : -1);
        if (isDashed)
            canvas.drawDashed({{knee - down + Vec2{way * 1.5, 0}}, {end - down}}, Pen::WeldSymbols, {1.5, 0.8});
        if (spec_.isAllRound)
            canvas.draw(closed(circleLoop(knee, 1.2)), Pen::WeldSymbols);
        if (spec_.place == Weld::Place::Site) {
            canvas.draw({{knee}, {knee + Vec2{0, 5}}}, Pen::WeldSymbols);
            canvas.fill({{knee + Vec2{0, 5}}, {knee + Vec2{0, 3}}, {knee + Vec2{way * 3, 4}}}, Pen::WeldSymbols);
        }
        if (tail_.empty())
            return;
        canvas.draw({{end + Vec2{way * tailLength, tailLength}}, {end}, {end + Vec2{way * tailLength, -tailLength}}},
                    Pen::WeldSymbols);
        canvas.write(textAt(tail_, end + Vec2{way * (tailLength + 0.5), 0}, weldLettering,
                            way > 0 ? Across::Left : Across::Right),
                     Pen::WeldSymbols);
    }

private:
    /// AWS sizes a fillet by its leg alone.
    std::string sizeText(WeldSpec::Side side) const
    {
        if (job_.isAws) {
            side.size *= side.gauge == WeldSpec::Gauge::Throat ? std::numbers::sqrt2 : 1;
            side.gauge = WeldSpec::Gauge::Unknown;
        }
        return weldSizeText(side, job_.isImperial);
    }

    /// For an intermittent weld, AWS gives the pitch, and ISO the number of runs and the gap.
    std::string lengthText() const
    {
        if (spec_.pitch <= 0)
            return spec_.length > 0 && !spec_.isAllRound ? job_.lengthText(spec_.length) : "";
        if (job_.isAws)
            return job_.lengthText(spec_.stitch) + "-" + job_.lengthText(spec_.pitch);
        return (spec_.runs() > 0 ? toText(spec_.runs()) + " × " : "") + job_.lengthText(spec_.stitch) + " (" +
               job_.lengthText(spec_.pitch - spec_.stitch) + ")";
    }

    /// `up` is 1 or -1. Whichever way the line runs, the size is on the left and so is the upright of the glyph.
    void drawSide(Canvas& canvas, const WeldSpec::Side& side, Vec2 start, double up) const
    {
        const Vec2 foot = start + Vec2{sizeWidth_ + 1, 0};
        for (Line line : glyphOf(side.kind)) {
            for (Vertex& vertex : line)
                vertex = {foot + Vec2{vertex.point.x, vertex.point.y * up} * glyphSize, vertex.bulge * up};
            canvas.draw(line, Pen::WeldSymbols);
        }
        const double y = up * (glyphSize / 2 + 0.4);
        canvas.write(textAt(sizeText(side), foot + Vec2{-0.7, y}, weldLettering, Across::Right), Pen::WeldSymbols);
        canvas.write(textAt(length_, foot + Vec2{glyphSize + 0.7, y}, weldLettering, Across::Left), Pen::WeldSymbols);
    }

    const WeldSpec& spec_;
    const Job& job_;
    std::string length_;
    std::string tail_;
    double sizeWidth_ = 0;
    double lineLength_ = 0;
};

} // namespace

bool drawWeldSymbol(Canvas& canvas, Vec2 target, const WeldMark& mark, const Job& job)
{
    const WeldSymbol symbol(mark, job);
    std::vector<Spot> spots = Canvas::spotsAround(target, {}, weldLettering);
    std::erase_if(spots, [&](const Spot& spot) { return std::abs(spot.leader[1].point.y - target.y) < 5; });
    const auto wayOf = [&](const Spot& spot) { return spot.leader.front().point.x > target.x ? 1.0 : -1.0; };
    for (Spot& spot : spots) {
        spot.leader.erase(spot.leader.begin());
        spot.room = quadOf(symbol.boxAt(spot.leader.front().point, wayOf(spot)));
    }
    const Spot* spot = canvas.choose(spots);
    if (!spot)
        return false;
    symbol.draw(canvas, target, spot->leader.front().point, wayOf(*spot));
    canvas.reserve(quadOf(symbol.boxAt(spot->leader.front().point, wayOf(*spot))));
    return true;
}

} // namespace gusset::drawing

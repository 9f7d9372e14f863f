// Draws a plan or an elevation.
#include "core/base/parallel.h"
#include "core/drafting/flatten.h"
#include "core/drafting/lettering.h"
#include "core/geometry/plane/contour.h"
#include "plugins/drawing/general/arrangement.h"
#include "plugins/drawing/paper/dimensions.h"

#include <set>

namespace gusset::drawing {
namespace {

constexpr double bubbleRadius = 4.5;
/// Between the parts and the first dimension, for the labels of the outermost members.
constexpr double labelRoom = 9;
/// On paper. A line shorter than this is a blot.
constexpr double speck = 0.2;

std::string levelText(const Level& level, const Job& job)
{
    const std::string figures = (job.rounded(level.height) == 0 ? "±" : "") + job.heightText(level.height);
    return level.name.ends_with(figures) ? level.name : level.name + "  " + figures;
}

class Draughtsman {
public:
    Draughtsman(const Job& job, const Arrangement& arrangement, Canvas& canvas)
        : job_(job), arrangement_(arrangement), canvas_(canvas), scale_(arrangement.scale),
          box_(grown({arrangement.box.min / scale_, arrangement.box.max / scale_}, labelRoom))
    {
    }

    void draw(const std::vector<Image>& images)
    {
        const std::vector<const Solid*>& solids = arrangement_.view.solids;
        for (std::size_t i = 0; i < solids.size(); ++i)
            drawSolid(*solids[i], images[i]);
        drawAnnotations();
        Dimensioner dimensioner(canvas_, job_, box_);
        dimensionWalls(arrangement_.building, scale_, dimensioner);
        drawLevels(dimensioner);
        drawGrid(dimensioner);
        drawTitle();
        canvas_.confine(
            withMargins({arrangement_.box.min / scale_, arrangement_.box.max / scale_}, arrangement_, job_));
        labelBuilding(arrangement_.building, scale_, job_, canvas_);
        for (const bool takesAttached : {false, true})
            for (const Solid::Kind kind : {Solid::Kind::Member, Solid::Kind::Column, Solid::Kind::Fitting})
                for (std::size_t i = 0; i < solids.size(); ++i)
                    if (solids[i]->kind == kind && job_.isAttached(*solids[i]) == takesAttached)
                        label(*solids[i], images[i]);
    }

private:
    void drawSolid(const Solid& solid, const Image& image)
    {
        const bool isSteel = solid.kind != Solid::Kind::Building;
        for (const auto& [lines, pen] :
             {std::pair{&image.visible, isSteel ? Pen::Outline : Pen::Building}, {&image.hidden, Pen::Hidden}})
            for (const Line& line : *lines)
                if (norm(boxOf(line).size()) > speck * scale_)
                    canvas_.draw(reduced(line, scale_), pen);
        for (const Region& cut : image.cuts)
            canvas_.drawCut(reduced(cut, scale_), isSteel, !isSteel);
    }

    void drawAnnotations()
    {
        for (const Annotation* annotation : arrangement_.annotations) {
            const Transform toPaper = scaling(1 / scale_) * arrangement_.view.frame.inverse() * annotation->placement;
            for (drafting::Graphic graphic : annotation->graphics) {
                if (graphic.layer.empty())
                    graphic.layer = annotationLayer;
                Transform onSheet = toPaper;
                if (const Box3 box = movedBox(drafting::boundsOf(graphic), toPaper); !box.isEmpty())
                    onSheet.origin.z -= box.centre().z;
                canvas_.add(drafting::transformed(std::move(graphic), onSheet));
            }
        }
    }

    void drawLevels(Dimensioner& dimensioner)
    {
        std::vector<Stop> stops;
        for (const Level& level : arrangement_.levels) {
            const double y = level.height / scale_;
            stops.push_back({{box_.min.x, y}, level.height});
            const Vec2 foot{box_.max.x + 3, y};
            const std::string text = levelText(level, job_);
            std::vector<Spot> spots;
            for (const double rise : {1.2, -3.8, 5.2, -7.8, 9.2, 13.2})
                spots.push_back({{textAt(text, foot + Vec2{3, rise}, textHeight, Across::Left, Upright::Bottom)},
                                 {},
                                 10 * static_cast<double>(spots.size())});
            if (!canvas_.label(spots, {Pen::Levels}))
                canvas_.homeless.push_back(text);
            canvas_.draw({{{box_.min.x, y}}, {foot + Vec2{12, 0}}}, Pen::Levels);
            canvas_.drawSolid(closed({{foot}, {foot + Vec2{1.8, 3}}, {foot + Vec2{-1.8, 3}}}), Pen::Levels);
        }
        dimensionAll(dimensioner, Side::Left, stops);
    }

    static void dimensionAll(Dimensioner& dimensioner, Side side, const std::vector<Stop>& stops)
    {
        dimensioner.chain(side, stops);
        if (stops.size() > 2) {
            const auto [first, last] = std::minmax_element(
                stops.begin(), stops.end(), [](const Stop& a, const Stop& b) { return a.value < b.value; });
            dimensioner.chain(side, {*first, *last});
        }
    }

    void drawGrid(Dimensioner& dimensioner)
    {
        const auto isUpright = [](const GridLine& line) { return std::abs(normalized(line.to - line.from).x) < 1e-3; };
        const auto isLevel = [](const GridLine& line) { return std::abs(normalized(line.to - line.from).y) < 1e-3; };
        std::vector<Stop> above;
        std::vector<Stop> left;
        for (const GridLine& line : arrangement_.lines)
            if (isUpright(line))
                above.push_back({{line.from.x / scale_, box_.max.y}, line.from.x});
            else if (isLevel(line))
                left.push_back({{box_.min.x, line.from.y / scale_}, line.from.y});
        dimensionAll(dimensioner, Side::Above, above);
        dimensionAll(dimensioner, Side::Left, left);
        const Box2 taken = dimensioner.taken();
        for (const GridLine& line : arrangement_.lines) {
            const Vec2 from = line.from / scale_;
            if (isUpright(line))
                drawGridLine(line.label, {from.x, box_.min.y + labelRoom / 2}, {from.x, taken.max.y + 1});
            else if (isLevel(line))
                drawGridLine(line.label, {box_.max.x - labelRoom / 2, from.y}, {taken.min.x - 1, from.y});
        }
        for (const GridLine& line : arrangement_.lines)
            if (!isUpright(line) && !isLevel(line))
                drawSkewLine(line);
    }

    /// It keeps its own ends where they lie on the sheet, and tells its angle.
    void drawSkewLine(const GridLine& line)
    {
        const Vec2 from = line.from / scale_;
        const Vec2 along = line.to / scale_ - from;
        Interval shares{-infinity, infinity};
        shares.keepWhere(from.x - box_.min.x, along.x);
        shares.keepWhere(box_.max.x - from.x, -along.x);
        shares.keepWhere(from.y - box_.min.y, along.y);
        shares.keepWhere(box_.max.y - from.y, -along.y);
        if (const Interval own{std::max(shares.from, 0.0), std::min(shares.to, 1.0)}; own.length() > 0)
            shares = own;
        drawGridLine(line.label, from + along * shares.from, from + along * shares.to);
    }

    void drawGridLine(const std::string& label, Vec2 from, Vec2 to)
    {
        const Vec2 along = normalized(to - from);
        const double height =
            std::clamp(3.5 * 1.5 * bubbleRadius / drafting::widthOf(label, {.height = 3.5}), 1.5, 3.5);
        const double radius = std::max(bubbleRadius, drafting::widthOf(label, {.height = height}) / 2 + 0.8);
        for (const double aside : {0.0, 1.0, -1.0, 2.0, -2.0, 3.0, -3.0, 4.0, -4.0}) {
            const Vec2 rim = to + along * 3 + perpendicular(along) * (aside * (radius + 0.3));
            const Vec2 centre = rim + along * radius;
            const Quad room = quadOf(grown({centre, centre}, radius));
            if (!canvas_.isFree(room))
                continue;
            canvas_.draw({{from}, {to}}, Pen::Grid);
            canvas_.drawSolid({{to}, {rim}}, Pen::Grid);
            canvas_.drawSolid(closed(circleLoop(centre, radius)), Pen::Grid);
            canvas_.write(textAt(label, centre, height), Pen::Grid);
            canvas_.reserve(room);
            return;
        }
        canvas_.draw({{from}, {to}}, Pen::Grid);
        canvas_.homeless.push_back(label);
    }

    void drawTitle()
    {
        const Vec2 at{box_.centre().x,
                      canvas_.bounds().isEmpty() ? box_.min.y : std::min(box_.min.y, canvas_.bounds().min.y)};
        drafting::Text title = textAt(arrangement_.title, at - Vec2{0, 5}, 4);
        title.style.isBold = true;
        canvas_.write(std::move(title), Pen::Notes);
        const std::string remark = arrangement_.view.solids.empty() && arrangement_.annotations.empty()
                                       ? job_.tr("No parts lie here")
                                       : arrangement_.remark;
        canvas_.write(textAt(scaleText(scale_, job_.isImperial) + (remark.empty() ? "" : ". " + remark),
                             at - Vec2{0, 11}, smallTextHeight),
                      Pen::Notes);
    }

    /// A solid as a bar on paper.
    struct Bar {
        Vec2 middle;
        /// A unit vector in the direction of reading.
        Vec2 along{1, 0};
        double length = 0;
        double width = 0;
    };

    Bar barOf(const std::vector<const Line*>& lines) const
    {
        Vec2 longest;
        for (const Line* line : lines)
            for (std::size_t i = 1; i < line->size(); ++i)
                if (const Vec2 edge = (*line)[i].point - (*line)[i - 1].point; norm(edge) > norm(longest) + 0.01)
                    longest = edge;
        Vec2 along = norm(longest) > 0 ? normalized(longest) : Vec2{1, 0};
        along = readsBackwards(along) ? -along : along;
        Box2 box;
        for (const Line* line : lines)
            for (const Vertex& vertex : *line)
                box.add(Vec2{dot(along, vertex.point), cross(along, vertex.point)} / scale_);
        return {along * box.centre().x + perpendicular(along) * box.centre().y, along, box.size().x, box.size().y};
    }

    /// The mark on one side and the section on the other, or both on one side.
    static std::vector<Spot> spotsAlong(const Bar& bar, const std::vector<std::string>& words, double height)
    {
        std::vector<Spot> spots;
        const Vec2 up = perpendicular(bar.along);
        const double near = bar.width / 2 + 0.5 + 0.8 * height;
        const double far = near + drafting::linePitch * height;
        for (const double slide : {0.0, -0.15, 0.15, -0.3, 0.3})
            for (const auto& [first, second, cost] :
                 {std::array{near, -near, 0.0}, {words.size() > 1 ? far : -near, near, 2.0}, {-near, -far, 2.5}}) {
                Spot spot{.cost = cost + 10 * std::abs(slide) + 8 * (smallTextHeight - height)};
                for (std::size_t i = 0; i < words.size(); ++i)
                    spot.texts.push_back(
                        textAt(words[i], bar.middle + bar.along * (slide * bar.length) + up * (i == 0 ? first : second),
                               height, Across::Centre, Upright::Middle, bar.along));
                spots.push_back(std::move(spot));
            }
        return spots;
    }

    /// Whether this is a view in which to look for the solid, and not one that it merely reaches into.
    bool belongs(const Solid& solid, const Image& image) const
    {
        const View& view = arrangement_.view;
        // A long member of a frame stands for it in a view that does not show its main part.
        constexpr double longMember = 1000;
        if (job_.isAttached(solid) &&
            (solid.piece ? solid.piece->blank.pose.isFlat || solid.piece->blank.length < longMember ||
                               labelled_.contains(job_.copyOf(solid))
                         : solid.kind == Solid::Kind::Fitting))
            return false;
        const Box3 box = movedBox(solid.mesh->box, view.frame.inverse() * solid.placement);
        if (arrangement_.isPlan && solid.kind == Solid::Kind::Column)
            return !image.cuts.empty() || box.max.z > arrangement_.plane - 1000 || box.min.z > view.floor;
        const bool runsAway = !arrangement_.isPlan && box.size().z > std::max(box.size().x, box.size().y);
        return box.centre().z <= view.cut && box.centre().z > view.floor && !(runsAway && std::isfinite(view.cut));
    }

    void label(const Solid& solid, const Image& image)
    {
        std::vector<const Line*> lines;
        for (const std::vector<Line>* list : {&image.visible, &image.hidden})
            for (const Line& line : *list)
                lines.push_back(&line);
        for (const Region& cut : image.cuts)
            lines.push_back(&cut.outer);
        std::vector<std::string> words;
        std::vector<Pen> pens;
        for (const auto& [word, pen] : {std::pair{erectionMark(solid), Pen::Marks}, {solid.section, Pen::SectionNames}})
            if (!word.empty() && (words.empty() || word != words.front())) {
                words.push_back(word);
                pens.push_back(pen);
            }
        if (words.empty() || lines.empty() || !belongs(solid, image))
            return;
        if (const auto* copy = job_.copyOf(solid))
            labelled_.insert(copy);
        const Bar bar = barOf(lines);
        double widest = 0;
        for (const std::string& word : words)
            widest = std::max(widest, drafting::widthOf(word, {.height = 1}));
        for (const double height : {smallTextHeight, 1.5})
            if (widest * height < bar.length && bar.length > 2 * bar.width &&
                canvas_.label(spotsAlong(bar, words, height), pens))
                return;
        const Vec2 target = bar.length > 2 * bar.width ? nearestOn(lines, bar.middle) : bar.middle;
        for (const double height : {smallTextHeight, 1.5})
            if (canvas_.label(Canvas::spotsAround(target, words, height), pens))
                return;
        const bool hasMark = words.size() > 1 && canvas_.label(Canvas::spotsAround(target, {words.front()}, 1.5), pens);
        canvas_.homeless.push_back(hasMark ? words.back() : join(words, " "));
    }

    Vec2 nearestOn(const std::vector<const Line*>& lines, Vec2 point) const
    {
        Vec2 nearest = lines.front()->front().point / scale_;
        for (const Line* line : lines)
            for (std::size_t i = 1; i < line->size(); ++i)
                if (const Vec2 middle = midpointOf((*line)[i - 1], (*line)[i].point) / scale_;
                    norm(middle - point) < norm(nearest - point))
                    nearest = middle;
        return nearest;
    }

    /// What is erected is the assembly, so its shipping mark counts, and no part's own.
    const std::string& erectionMark(const Solid& solid) const
    {
        const Index assembly = solid.piece ? job_.account.assemblyOf[solid.part] : noIndex;
        return assembly == noIndex ? solid.mark : job_.account.assemblies[assembly].mark;
    }

    const Job& job_;
    const Arrangement& arrangement_;
    Canvas& canvas_;
    double scale_;
    /// On paper, with room for labels.
    Box2 box_;
    std::set<const steel::AssemblyMark::Copy*> labelled_;
};

} // namespace

Box2 withMargins(const Box2& box, const Arrangement& arrangement, const Job& job)
{
    double right = 16;
    for (const Level& level : arrangement.levels)
        right = std::max(right, 8 + drafting::widthOf(levelText(level, job), {.height = textHeight}));
    Box2 inner = grown(box, labelRoom);
    if (arrangement.isPlan && job.hasWalls())
        inner = {inner.min - Vec2{12, 32}, inner.max + Vec2{22, 12}};
    return {inner.min - Vec2{34, 15}, inner.max + Vec2{right, 34}};
}

std::vector<Canvas> drawArrangements(const Job& job, std::span<const Arrangement> arrangements,
                                     const Progress& progress)
{
    std::vector<View> views;
    for (const Arrangement& arrangement : arrangements)
        views.push_back(arrangement.view);
    const Projector projector(views, job.context, progress.share(0, 0.7));
    std::vector<Canvas> canvases(arrangements.size());
    parallelFor(arrangements.size(), job.context.threads, [&](std::size_t i) {
        progress.throwIfCancelled();
        Draughtsman(job, arrangements[i], canvases[i]).draw(projector.imagesOf(views[i]));
    });
    progress.advance(1);
    return canvases;
}

} // namespace gusset::drawing

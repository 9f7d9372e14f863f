#include "plugins/drawing/view/projector.h"

#include "core/base/parallel.h"
#include "core/geometry/hidden_lines/strokes.h"
#include "core/geometry/kernel.h"
#include "core/geometry/plane/contour.h"
#include "core/geometry/solid/operands.h"
#include "plugins/drawing/notices.h"

namespace gusset::drawing {
namespace {

/// OpenCASCADE's time grows with the square of the faces, and a shape of so many is made of facets anyway.
constexpr std::size_t mostTrianglesForKernel = 3000;
/// Less than this of a solid or of a line is not worth showing.
constexpr double sliver = 0.4;

/// Whether it is made of prisms and planes. Its mesh then shows all that OpenCASCADE would, at a fraction of the cost.
bool isOfPrisms(const Shape& shape)
{
    if (const auto* boolean = shape.as<Boolean>())
        return isOfPrisms(unchained(*boolean).base) && std::ranges::all_of(unchained(*boolean).tools, isOfPrisms);
    if (const auto* compound = shape.as<Compound>())
        return std::ranges::all_of(compound->members, isOfPrisms, &Placed::shape);
    return shape.as<Extrusion>() || shape.as<Faces>() || shape.as<HalfSpace>();
}

/// An aspect at its place in a view.
struct Figure {
    const Aspect* aspect = nullptr;
    Transform toView;
    Transform fromView;
    bool isBuilding = false;

    Placement2 placement() const { return {flat(toView.origin), normalized(flat(toView.x))}; }

    Line placed(Line line) const
    {
        const Placement2 place = placement();
        for (Vertex& vertex : line)
            vertex.point = place.point(vertex.point);
        return line;
    }
};

/// Places on each of an aspect's visible lines.
using Places = std::vector<std::vector<Interval>>;

void addStretches(const Figure& figure, const Places& places, std::vector<Line>& lines)
{
    for (std::size_t i = 0; i < places.size(); ++i) {
        const Line& line = figure.aspect->visible[i];
        for (const Interval stretch : merged(places[i], 1e-9)) {
            const bool isWhole = stretch.length() == static_cast<double>(line.size() - 1);
            if (Line part = isWhole ? line : stretchOf(line, stretch); isWhole || norm(boxOf(part).size()) > sliver)
                lines.push_back(figure.placed(std::move(part)));
        }
    }
}

Image imageOf(const View& view, const Solid& solid, const Figure& figure, const std::vector<const Figure*>& others)
{
    const Aspect& aspect = *figure.aspect;
    Places seen(aspect.visible.size());
    Places dashed(aspect.visible.size());
    for (const Aspect::Chord& chord : aspect.chords) {
        const Vec3 from = figure.toView.point(chord.from);
        const Vec3 to = figure.toView.point(chord.to);
        Interval shares{0, 1};
        if (std::isfinite(view.floor))
            shares.keepWhere(from.z - view.floor, to.z - from.z);
        std::vector<Interval> gone;
        std::vector<Interval> covered;
        for (const Figure* other : others)
            other->aspect->screen.addHidden(
                other->fromView.point(from), other->fromView.point(to),
                view.showsHidden || (other->isBuilding && solid.kind == Solid::Kind::Member) ? covered : gone);
        covered = merged(std::move(covered), 0);
        const auto placesOf = [&](Interval part) {
            return Interval{std::lerp(chord.places.from, chord.places.to, part.from),
                            std::lerp(chord.places.from, chord.places.to, part.to)};
        };
        for (const Interval left : without(shares, merged(std::move(gone), 0))) {
            const std::vector<Interval> open = without(left, covered);
            for (const Interval part : open)
                seen[chord.line].push_back(placesOf(part));
            for (const Interval part : without(left, open))
                dashed[chord.line].push_back(placesOf(part));
        }
    }
    Image image;
    addStretches(figure, seen, image.visible);
    addStretches(figure, dashed, image.hidden);
    if (view.showsHidden)
        for (const Line& line : aspect.hidden)
            image.hidden.push_back(figure.placed(line));
    for (const Region& cut : aspect.cuts)
        image.cuts.push_back(transformed(cut, figure.placement()));
    return image;
}

} // namespace

void View::offer(const Solid& solid)
{
    const Box3 box = movedBox(solid.mesh->box, frame.inverse() * solid.placement);
    if (box.min.z < cut - sliver && box.max.z > floor + sliver)
        solids.push_back(&solid);
}

std::pair<Projector::Key, Projector::Entry> Projector::wishOf(const View& view, const Solid& solid)
{
    const Transform toView = view.frame.inverse() * solid.placement;
    const Vec3 toViewer{toView.x.z, toView.y.z, toView.z.z};
    const bool isCut = movedBox(solid.mesh->box, toView).max.z > view.cut;
    const double cut = isCut ? view.cut - toView.origin.z : infinity;
    const auto step = [](double value) { return std::llround(value * 1e6); };
    const Vec3 across = std::abs(toViewer.x) < 0.9 ? Vec3{1, 0, 0} : Vec3{0, 1, 0};
    return {{solid.shape.digest(),
             {step(toViewer.x), step(toViewer.y), step(toViewer.z),
              isCut ? std::llround(cut * 100) : std::numeric_limits<long long>::max()}},
            {&solid, frameKeepingZ({}, toViewer, across).inverse(), cut}};
}

Projector::Projector(std::span<const View> views, Context& context, const Progress& progress)
{
    std::vector<Entry*> entries;
    std::vector<Shape> shapes;
    for (const View& view : views)
        for (const Solid* solid : view.solids)
            if (const auto [place, isNew] = entries_.insert(wishOf(view, *solid)); isNew) {
                Entry& entry = *entries.emplace_back(&place->second);
                const std::size_t triangles = solid->mesh->triangles.size();
                const bool suitsKernel = entry.cut == infinity && triangles > 0 && triangles <= mostTrianglesForKernel;
                shapes.push_back(suitsKernel &&
                                         (context.kernel.settings().isOpenCascadeOnly || !isOfPrisms(solid->shape))
                                     ? placed(solid->shape, entry.turn)
                                     : Shape());
            }
    const double byKernel = 0.9 * static_cast<double>(shapes.size() - std::ranges::count(shapes, Shape())) /
                            static_cast<double>(shapes.size() + 1);
    const auto found = context.kernel.hiddenLines(shapes, progress.share(0, byKernel));
    const auto isUsable = [&](std::size_t i) {
        return found[i]->outcome.status <= entries[i]->solid->mesh->outcome.status && !found[i]->visible.empty();
    };
    parallelFor(entries.size(), context.threads, [&](std::size_t i) {
        progress.share(byKernel, 1).advance(i, entries.size());
        Entry& entry = *entries[i];
        const Mesh& mesh = *entry.solid->mesh;
        if (isUsable(i))
            entry.aspect = aspectOf(mesh, entry.turn, *found[i]);
        else if (entry.cut == infinity && !mesh.triangles.empty() && isOfPrisms(entry.solid->shape))
            entry.aspect = aspectOf(mesh, entry.turn, hiddenLinesOf(strokesOf(entry.solid->shape, mesh, entry.turn)));
        else
            entry.aspect = aspectOf(mesh, entry.turn, entry.cut);
    });
    for (std::size_t i = 0; i < entries.size(); ++i)
        if (shapes[i] && !isUsable(i))
            context.report.add(notices::fromMesh, subjectOf(*entries[i]->solid->item));
    progress.advance(1);
}

std::vector<Image> Projector::imagesOf(const View& view) const
{
    std::vector<Figure> figures;
    std::vector<Box3> boxes;
    for (const Solid* solid : view.solids) {
        const Entry& entry = entries_.at(wishOf(view, *solid).first);
        const Transform toView = view.frame.inverse() * solid->placement * entry.turn.inverse();
        figures.push_back({&entry.aspect, toView, toView.inverse(), solid->kind == Solid::Kind::Building});
        boxes.push_back(movedBox(entry.aspect.box, toView));
    }
    const BoxTree tree(boxes);
    std::vector<Image> images;
    for (std::size_t i = 0; i < figures.size(); ++i) {
        const Box2 own = grown(flat(boxes[i]), sliver);
        std::vector<const Figure*> others;
        tree.search([&](const Box3& box) { return box.max.z >= boxes[i].min.z && meet(own, flat(box)) ? 0.0 : 2.0; },
                    1.0,
                    [&](std::uint32_t other) {
                        if (other != i)
                            others.push_back(&figures[other]);
                    });
        images.push_back(imageOf(view, *view.solids[i], figures[i], others));
    }
    return images;
}

} // namespace gusset::drawing

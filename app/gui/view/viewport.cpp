#include "app/gui/view/viewport.h"

#include "app/gui/scene/refinement.h"
#include "app/gui/session/session.h"
#include "app/gui/session/view_state.h"
#include "app/gui/view/view_cube.h"
#include "app/gui/window/theme.h"
#include "core/geometry/kernel.h"

#include <QGuiApplication>
#include <QPainter>
#include <QPalette>

namespace gusset::gui {
namespace {

constexpr int restAfterMs = 250;
constexpr double slowFrameMs = 150;

/// Chunks to a view at rest, and the time that a frame in motion should take.
struct Effort {
    std::size_t chunks;
    double movingMs;
};

Effort effortFor(Graphics graphics)
{
    return graphics == Graphics::Hardware ? Effort{400'000, 25} : Effort{25'000, 70};
}

void addGrids(DrawList& drawing, const Scene& scene, const Projector& projector, Rgba colour)
{
    for (const Grid& grid : scene.model->grids) {
        const Transform plane = scene.alignment * grid.placement;
        for (const GridLine& line : grid.lines)
            drawing.addLine(projector, plane.point({line.from.x, line.from.y, 0}),
                            plane.point({line.to.x, line.to.y, 0}), colour);
    }
}

Rgba toRgba(const QColor& colour)
{
    return rgb(colour.rgb());
}

/// All that is drawn with depth: the parts, the annotation and the grids.
Box3 drawnBounds(const std::array<Presentation, 2>& presentations, const Presentation& added)
{
    Box3 bounds = added.scene ? added.scene->bounds : Box3();
    for (const Presentation& shown : presentations) {
        if (!shown.scene)
            continue;
        addBox(bounds, shown.scene->bounds);
        addBox(bounds, shown.sketch->bounds);
        for (const Grid& grid : shown.scene->model->grids)
            for (const GridLine& line : grid.lines)
                for (const Vec2 end : {line.from, line.to})
                    bounds.add((shown.scene->alignment * grid.placement).point({end.x, end.y, 0}));
    }
    return bounds;
}

} // namespace

Viewport::Viewport(Session& session, ViewState& state, Graphics graphics)
    : Canvas([this] { return compose(); }), session_(session), state_(state), graphics_(graphics),
      movingChunks_(static_cast<double>(effortFor(graphics).chunks) / 8)
{
    motion_.setSingleShot(true);
    motion_.setInterval(restAfterMs);
    connect(&motion_, &QTimer::timeout, this, &Viewport::requestUpdate);
    connect(&session, &Session::snapshotChanged, this, [this] {
        // A frame of a large model is dear, and a proof's coming or going seldom shows in it.
        const Snapshot& snapshot = session_.snapshot();
        const bool hasNewScene = !std::ranges::equal(snapshot.sides, shown_, {}, &Side::scene, &Presentation::scene);
        // Where frames are slow, a quick one shows the new scene first.
        const auto isAlike = [](const auto& a, const auto& b) { return a == b || (a && b && showSame(*a, *b)); };
        if (isSlow_ && !std::ranges::equal(snapshot.sides, shown_, isAlike, &Side::scene, &Presentation::scene))
            motion_.start();
        if (snapshot.mode != Snapshot::Mode::Translate || state_.display().colourBy == ColourBy::Proof ||
            !snapshot.sides[rightSide] || hasNewScene)
            refresh();
        // Pieces move to their partners' places once they are proved.
        if (hasNewScene && keepsFitting_ && snapshot.proof && !std::exchange(isProofFitted_, true))
            fitAll();
        isProofFitted_ = snapshot.proof != nullptr;
    });
    connect(&session, &Session::activityChanged, this, [this] {
        // The frame asks for OpenCASCADE's meshes, which wait for all other work.
        if (!session_.busyWorker())
            requestUpdate();
    });
    connect(&state, &ViewState::selectionChanged, this, [this] {
        isFramingDue_ = false;
        refresh();
    });
    connect(&session, &Session::addedChanged, this, [this] {
        refresh();
        if (keepsFitting_)
            fitAll();
    });
    connect(&state, &ViewState::displayChanged, this, &Viewport::refresh);
    connect(&state, &ViewState::framingWanted, this, &Viewport::frameSelection);
}

void Viewport::refresh()
{
    shown_ = present(session_.snapshot(), state_.display(), state_.selection());
    added_ = presentAdded(session_.added(), state_.display(), state_.selection());
    if (state_.display().exploded.empty())
        for (std::array<Snap, 2>& snaps : measurements_.taken)
            snaps[0].shift = snaps[1].shift = {};
    showSelectedVoid();
    resizeCamera();
    faceDrawing();
    requestUpdate();
}

std::optional<Bearing> Viewport::squareBearing() const
{
    for (const Presentation& shown : shown_)
        if (const auto bearing = shown.sketch ? squareOn(*shown.sketch, shown.sketchLook) : std::nullopt)
            return bearing;
    return std::nullopt;
}

void Viewport::faceDrawing()
{
    const std::string& drawing = state_.display().drawing;
    if (drawing == facedDrawing_)
        return;
    if (std::exchange(facedDrawing_, drawing).empty())
        beforeDrawing_ = camera_;
    if (drawing.empty()) {
        setCamera(beforeDrawing_);
        return;
    }
    camera_.isPerspective = false;
    lookFrom(squareBearing().value_or(Bearing{0, pi / 2}));
}

// A cut or a room is no solid of its own in the scene, so it is meshed when it is selected.
void Viewport::showSelectedVoid()
{
    const auto ref =
        state_.selection().size() == 1 ? session_.snapshot().find(leftSide, state_.selection().front()) : std::nullopt;
    if (!ref || (ref->kind != ItemRef::Kind::Feature && ref->kind != ItemRef::Kind::Space))
        return;
    const Model& model = *shown_[leftSide].scene->model;
    const bool isRoom = ref->kind == ItemRef::Kind::Space;
    const Part& part = (isRoom ? model.spaces : model.parts)[ref->index];
    const Shape tool = isRoom ? part.body : part.features[ref->feature].tool;
    if (!tool)
        return;
    if (void_.mesh && void_.tool == tool) {
        for (Presentation& shown : shown_)
            if (shown.scene)
                markVoid(shown, *void_.mesh, part.placement);
        return;
    }
    voidMesher_.start(
        [this, tool, &kernel = session_.pipeline().kernel()](const Worker::Job& job) {
            job.post([this, made = Void{tool, kernel.meshes({&tool, 1}, job.progress).front()}] {
                void_ = made;
                refresh();
                if (isFramingDue_)
                    frameSelection();
            });
        },
        [](const Failure&) {});
}

std::size_t Viewport::paneCount() const
{
    return session_.snapshot().mode == Snapshot::Mode::Alone ? 1 : 2;
}

QRectF Viewport::paneArea(std::size_t side) const
{
    return {camera_.viewport.x * static_cast<double>(side), 0, camera_.viewport.x, camera_.viewport.y};
}

void Viewport::resizeCamera()
{
    const Vec2 size{std::max(width(), 1) / static_cast<double>(paneCount()), std::max(height(), 1) * 1.0};
    if (std::exchange(camera_.viewport, size) != size && keepsFitting_)
        fitAll();
}

void Viewport::setCamera(const Camera& camera)
{
    const Vec2 size = std::exchange(camera_, camera).viewport;
    camera_.viewport = size;
    keepsFitting_ = false;
    requestUpdate();
}

void Viewport::cameraMoved()
{
    keepsFitting_ = false;
    motion_.start();
    requestUpdate();
}

void Viewport::settle()
{
    motion_.stop();
    requestUpdate();
}

void Viewport::reset()
{
    measurements_ = {};
    letterer_ = {};
    const Scene* scene = shown_[leftSide].scene.get();
    lookFrom(scene && scene->bounds.isEmpty() ? squareBearing().value_or(homeBearing) : homeBearing);
}

void Viewport::fitAll()
{
    Box3 box = shown_[leftSide].visibleBox;
    addBox(box, shown_[rightSide].visibleBox);
    addBox(box, added_.visibleBox);
    camera_.fit(box);
    keepsFitting_ = true;
    requestUpdate();
}

void Viewport::frameSelection()
{
    Box3 box = shown_[leftSide].selectionBox;
    addBox(box, shown_[rightSide].selectionBox);
    addBox(box, added_.selectionBox);
    isFramingDue_ = box.isEmpty();
    if (!box.isEmpty())
        frame(box);
}

void Viewport::frame(const Box3& box)
{
    // A bolt is shown with its connection, and a node with its members.
    const double margin = box.min == box.max ? 1500 : std::max(0.0, 200 - norm(box.size()) / 4);
    camera_.fit({box.min - Vec3{margin, margin, margin}, box.max + Vec3{margin, margin, margin}});
    keepsFitting_ = false;
    requestUpdate();
}

void Viewport::lookFrom(Bearing bearing)
{
    camera_.bearing = bearing;
    fitAll();
}

void Viewport::setPerspective(bool isPerspective)
{
    camera_.isPerspective = isPerspective;
    if (keepsFitting_)
        fitAll();
    requestUpdate();
}

void Viewport::zoomBy(double factor)
{
    camera_.zoom(focusAt({leftSide, camera_.viewport / 2}), factor);
    cameraMoved();
}

bool Viewport::event(QEvent* event)
{
    if (event->type() == QEvent::Resize)
        resizeCamera();
    const bool isHandled = Canvas::event(event);
    if (event->type() != QEvent::UpdateRequest || !isExposed())
        return isHandled;
    // A slow frame must not use up the wait for the next move.
    if (motion_.isActive())
        motion_.start();
    else
        isSlow_ = frameTime() > slowFrameMs;
    emit drawn();
    return isHandled;
}

bool Viewport::isHurried() const
{
    return motion_.isActive() || (graphics_ == Graphics::Software && session_.busyWorker());
}

// In a hurry, the budget follows how long the frames really take.
Budget Viewport::nextBudget()
{
    const Effort effort = effortFor(graphics_);
    if (const auto cost = std::exchange(lastMovingCost_, std::nullopt)) {
        const double speed = std::clamp(effort.movingMs / std::max(frameTime(), 1.0), 0.3, 1.5);
        const double wanted = speed < 1 ? static_cast<double>(*cost) * speed : movingChunks_ * speed;
        movingChunks_ = std::clamp(wanted, static_cast<double>(effort.chunks) / 16, static_cast<double>(effort.chunks));
    }
    return isHurried() ? Budget{static_cast<std::size_t>(movingChunks_), 24} : Budget{effort.chunks, 2};
}

Picture Viewport::compose()
{
    const Projector projector(camera_);
    const ViewColours colours = viewColours(isDarkTheme());
    const Budget budget = nextBudget();
    atlas_.tidy(chunksDrawn_);
    Picture picture{.atlas = &atlas_,
                    .projection = camera_.projection(drawnBounds(shown_, added_)),
                    .up = projector.toEye().z,
                    .sky = colours.sky,
                    .ground = colours.ground,
                    .overlay = paintOverlays(projector, colours),
                    .isSmooth = graphics_ == Graphics::Hardware || !isHurried()};
    for (const ClipPlane& clip : shown_[leftSide].appearance.clips)
        picture.clips.push_back({projector.toEye().point(clip.point), projector.toEye().direction(clip.normal)});
    const auto layerOf = [&](const Presentation& shown) {
        return shown.scene ? listDrawing(*shown.scene, shown.appearance, projector, budget, atlas_) : DrawList();
    };
    const DrawList added = layerOf(added_);
    std::array<std::vector<Index>, 2> pending;
    for (std::size_t side = 0; side < paneCount(); ++side) {
        const Presentation& shown = shown_.at(side);
        DrawList& drawing = picture.panes.emplace_back(Picture::Pane{layerOf(shown), added}).own;
        if (!shown.scene)
            continue;
        listSketch(drawing, *shown.sketch, shown.sketchLook, projector, budget,
                   {toRgba(colours.paper), toRgba(colours.text),
                    [this](const drafting::Text& text) -> const Lettered& { return letterer_.letter(text); }});
        if (state_.display().grids)
            addGrids(drawing, *shown.scene, projector, colours.grid);
        pending.at(side) = drawing.pending;
    }
    chunksDrawn_ = added.chunkCount() + picture.panes.front().own.chunkCount() + picture.panes.back().own.chunkCount();
    if (isHurried())
        lastMovingCost_ = std::max(picture.panes.front().own.chunkCount(), added.chunkCount());
    else if (!session_.busyWorker())
        session_.refine(pending);
    return picture;
}

QImage Viewport::paintOverlays(const Projector& projector, const ViewColours& colours) const
{
    QImage image(size() * devicePixelRatio(), QImage::Format_RGBA8888_Premultiplied);
    image.setDevicePixelRatio(devicePixelRatio());
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(overlayFont());
    const OverlayContext context{
        projector,         state_.display(), colours, measurements_, unitOf(session_.snapshot(), state_.display()),
        motion_.isActive()};
    for (std::size_t side = 0; side < paneCount(); ++side) {
        painter.setTransform(QTransform::fromTranslate(paneArea(side).left(), 0));
        painter.setClipRect(paneArea(leftSide));
        painter.setPen(colours.text);
        if (shown_.at(side).scene)
            paintOverlay(painter, shown_.at(side), context);
        else
            painter.drawText(paneArea(leftSide), Qt::AlignCenter | Qt::TextWordWrap,
                             session_.busyWorker() ? tr("The result follows…")
                                                   : tr("No result. Press F5 to try again."));
        if (side == rightSide && shown_[rightSide].scene && shown_[rightSide].scene->bounds.isEmpty() &&
            shown_[rightSide].sketch->bounds.isEmpty() && session_.snapshot().translation) {
            painter.setPen(colours.text);
            painter.drawText(paneArea(leftSide), Qt::AlignCenter | Qt::TextWordWrap,
                             tr("There is nothing to show. The report says what was left out."));
        }
        if (side + 1 == paneCount())
            paintViewCube(painter, camera_, colours, hoveredSpot_);
        if (side == rightSide)
            painter.fillRect(QRectF(0, 0, 1, height()), QGuiApplication::palette().mid());
    }
    return image;
}

} // namespace gusset::gui

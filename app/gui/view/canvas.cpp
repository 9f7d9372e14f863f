#include "app/gui/view/canvas.h"

#include "app/gui/view/render_nodes.h"

#include <QElapsedTimer>
#include <QMatrix4x4>
#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QOpenGLFunctions>
#include <QPlatformSurfaceEvent>
#include <Qt3DCore/QAspectEngine>
#include <Qt3DCore/QEntity>
#include <Qt3DRender/QClearBuffers>
#include <Qt3DRender/QLayer>
#include <Qt3DRender/QLayerFilter>
#include <Qt3DRender/QMemoryBarrier>
#include <Qt3DRender/QParameter>
#include <Qt3DRender/QRenderAspect>
#include <Qt3DRender/QRenderCapture>
#include <Qt3DRender/QRenderPassFilter>
#include <Qt3DRender/QRenderSettings>
#include <Qt3DRender/QRenderSurfaceSelector>
#include <Qt3DRender/QTechniqueFilter>
#include <Qt3DRender/QViewport>
#include <spdlog/spdlog.h>

namespace gusset::gui {

using namespace Qt3DRender;

namespace {

QVector3D toQt(Vec3 v)
{
    return {static_cast<float>(v.x), static_cast<float>(v.y), static_cast<float>(v.z)};
}

QParameter* addParameter(QTechniqueFilter* scope, const char* name, const QVariant& value = {})
{
    auto* parameter = new QParameter(name, value, scope);
    scope->addParameter(parameter);
    return parameter;
}

/// Gives each batch a branch of the frame graph, since that alone fixes the order of drawing.
Batch addBatch(Qt3DCore::QEntity* root, QFrameGraphNode* parent, Batch::Kind kind)
{
    auto* entity = new Qt3DCore::QEntity(root);
    auto* layer = new QLayer(entity);
    entity->addComponent(layer);
    (new QLayerFilter(parent))->addLayer(layer);
    return {entity, kind};
}

/// One model in one pane.
class LayerNodes {
public:
    /// Its opaque faces go into the `early` branch, so that those of all models are there before any edge or glass.
    LayerNodes(Qt3DCore::QEntity* root, QRenderPassFilter* early, QRenderPassFilter* late)
        : faces_(addBatch(root, early, Batch::Kind::Faces)), lines_(addBatch(root, late, Batch::Kind::Lines)),
          edges_(addBatch(root, late, Batch::Kind::Edges)), glass_(addBatch(root, late, Batch::Kind::Glass)),
          fills_(addBatch(root, late, Batch::Kind::Triangles)), hairlines_(addBatch(root, late, Batch::Kind::Lines)),
          inks_(addBatch(root, late, Batch::Kind::Triangles)), outlines_(addBatch(root, late, Batch::Kind::Outlines))
    {
    }

    void show(const DrawList& drawing)
    {
        faces_.set(drawing.faces);
        lines_.set(drawing.lines);
        edges_.set(drawing.edges);
        glass_.set(drawing.glassFaces);
        fills_.set(drawing.fills);
        hairlines_.set(drawing.hairlines);
        inks_.set(drawing.inks);
        outlines_.set(drawing.outlines);
    }

private:
    Batch faces_;
    Batch lines_;
    Batch edges_;
    Batch glass_;
    Batch fills_;
    Batch hairlines_;
    Batch inks_;
    Batch outlines_;
};

class PaneNodes {
public:
    PaneNodes(Qt3DCore::QEntity* root, QFrameGraphNode* parent)
        : viewport_(new QViewport(parent)), scopes_{new QRenderPassFilter(viewport_), new QRenderPassFilter(viewport_),
                                                    new QRenderPassFilter(viewport_), new QRenderPassFilter(viewport_)},
          own_(root, scopes_[0], scopes_[2]), added_(root, scopes_[1], scopes_[3])
    {
    }

    void show(const Picture::Pane& pane, const QRectF& area)
    {
        viewport_->setNormalizedRect(area);
        own_.show(pane.own);
        added_.show(pane.added);
    }

private:
    QViewport* viewport_;
    std::array<QRenderPassFilter*, 4> scopes_;
    LayerNodes own_;
    LayerNodes added_;
};

/// Four of the planes, as the shaders take them. One that is missing takes nothing away.
QMatrix4x4 columnsOf(const std::vector<ClipPlane>& clips, std::size_t first)
{
    QMatrix4x4 columns;
    for (std::size_t i = first; i < first + 4; ++i)
        columns.setColumn(static_cast<int>(i - first),
                          i < clips.size() ? QVector4D(toQt(-clips[i].normal),
                                                       static_cast<float>(dot(clips[i].normal, clips[i].point)))
                                           : QVector4D(0, 0, 0, 1));
    return columns;
}

} // namespace

class Canvas::Renderer {
public:
    explicit Renderer(QWindow* window)
        : root_(new Qt3DCore::QEntity), overlay_(root_, Texture::Kind::Bytes), atlas_(root_, Texture::Kind::Floats)
    {
        auto* surface = new QRenderSurfaceSelector;
        surface->setSurface(window);
        auto* scope = new QTechniqueFilter(surface);
        projection_ = addParameter(scope, "projection");
        firstClips_ = addParameter(scope, "firstClips");
        lastClips_ = addParameter(scope, "lastClips");
        up_ = addParameter(scope, "up");
        sky_ = addParameter(scope, "skyColour");
        ground_ = addParameter(scope, "groundColour");
        addParameter(scope, "overlay", overlay_.variant());
        addParameter(scope, "atlas", atlas_.variant());

        smoothing_.emplace(scope);
        addParameter(scope, "views", smoothing_->variant());
        samples_ = addParameter(scope, "samples");
        auto* clear = new QClearBuffers(smoothing_->branch());
        clear->setBuffers(QClearBuffers::DepthBuffer);
        addBatch(root_, clear, Batch::Kind::Backdrop);
        // A software renderer then draws each batch before it takes the next, and does not hold the whole frame.
        auto* barrier = new QMemoryBarrier(smoothing_->branch());
        if (window->requestedFormat().version() >= std::pair(4, 3))
            barrier->setWaitOperations(QMemoryBarrier::FrameBuffer);
        panes_.emplace_back(root_, barrier);
        panes_.emplace_back(root_, barrier);
        capture_ = new QRenderCapture(scope);
        addBatch(root_, capture_, Batch::Kind::Overlay);

        auto* settings = new QRenderSettings(root_);
        settings->setActiveFrameGraph(surface);
        settings->setRenderPolicy(QRenderSettings::Always);
        root_->addComponent(settings);
        engine_.setRunMode(Qt3DCore::QAspectEngine::Manual);
        engine_.registerAspect(new QRenderAspect);
        engine_.setRootEntity(Qt3DCore::QEntityPtr(root_));
    }

    void draw(const Picture& picture)
    {
        projection_->setValue(QMatrix4x4(picture.projection.data()));
        firstClips_->setValue(columnsOf(picture.clips, 0));
        lastClips_->setValue(columnsOf(picture.clips, 4));
        up_->setValue(toQt(picture.up));
        sky_->setValue(picture.sky);
        ground_->setValue(picture.ground);
        const QImage& overlay = picture.overlay;
        overlay_.set(overlay.size(), std::as_bytes(std::span(overlay.constBits(), overlay.sizeInBytes())));
        if (std::exchange(atlasVersion_, picture.atlas->version()) != picture.atlas->version()) {
            constexpr int rowLength = Atlas::chunksPerRow * Atlas::chunkCorners;
            const std::span corners(picture.atlas->corners());
            atlas_.set({rowLength, static_cast<int>(corners.size() / rowLength)}, std::as_bytes(corners));
        }
        smoothing_->set(picture.isSmooth, overlay.size());
        samples_->setValue(picture.isSmooth ? Multisampling::samples : 0);
        // Qt 3D spends its first frames on making the context and compiling the shaders, so those are left empty.
        for (; warmUpFrames_ > 0; --warmUpFrames_)
            engine_.processFrame();
        const double width = 1.0 / static_cast<double>(picture.panes.size());
        const Picture::Pane none;
        for (std::size_t i = 0; i < panes_.size(); ++i)
            panes_[i].show(i < picture.panes.size() ? picture.panes[i] : none,
                           {width * static_cast<double>(i), 0, width, 1});
        engine_.processFrame();
    }

    QImage capture()
    {
        constexpr int mostFrames = 5;
        const std::unique_ptr<QRenderCaptureReply> reply(capture_->requestCapture());
        for (int i = 0; i < mostFrames && !reply->isComplete(); ++i)
            engine_.processFrame();
        return reply->image().convertToFormat(QImage::Format_RGB32);
    }

private:
    /// The engine owns it.
    Qt3DCore::QEntity* root_;
    Texture overlay_;
    Texture atlas_;
    std::uint64_t atlasVersion_ = 0;
    std::optional<Multisampling> smoothing_;
    std::vector<PaneNodes> panes_;
    QRenderCapture* capture_;
    QParameter* projection_;
    QParameter* firstClips_;
    QParameter* lastClips_;
    QParameter* up_;
    QParameter* samples_;
    QParameter* sky_;
    QParameter* ground_;
    int warmUpFrames_ = 3;
    Qt3DCore::QAspectEngine engine_;
};

Graphics setUpGraphics()
{
    qputenv("QT3D_RENDERER", "opengl");
    QSurfaceFormat format;
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    format.setDepthBufferSize(24);

    QSurfaceFormat::setDefaultFormat(format);

    QOpenGLContext context;
    if (!context.create() || context.isOpenGLES() || context.format().version() < format.version())
        return Graphics::None;
    format.setVersion(context.format().majorVersion(), context.format().minorVersion());
    QSurfaceFormat::setDefaultFormat(format);
    QOffscreenSurface surface;
    surface.create();
    if (!context.makeCurrent(&surface))
        return Graphics::None;
    const QByteArray renderer(reinterpret_cast<const char*>(context.functions()->glGetString(GL_RENDERER)));
    spdlog::debug("OpenGL renderer: {}", renderer.constData());
    for (const char* software : {"llvmpipe", "softpipe", "SwiftShader", "Software", "Basic Render"})
        if (renderer.contains(software))
            return Graphics::Software;
    return Graphics::Hardware;
}

Canvas::Canvas(std::function<Picture()> compose) : compose_(std::move(compose))
{
    setSurfaceType(QSurface::OpenGLSurface);
    setFormat(QSurfaceFormat::defaultFormat());
}

Canvas::~Canvas() = default;

void Canvas::draw()
{
    if (!isExposed() || size().isEmpty())
        return;
    QElapsedTimer clock;
    clock.start();
    if (!renderer_)
        renderer_ = std::make_unique<Renderer>(this);
    const Picture picture = compose_();
    const qint64 composing = clock.elapsed();
    renderer_->draw(picture);
    frameTime_ = static_cast<double>(clock.nsecsElapsed()) / 1e6;
    spdlog::debug("frame in {:.0f} ms, {} of them to compose {} chunks at coarseness {:.1f}", frameTime_, composing,
                  picture.panes.front().own.chunkCount(), picture.panes.front().own.coarseness);
}

QImage Canvas::capture()
{
    draw();
    return renderer_ && isExposed() ? renderer_->capture() : QImage();
}

bool Canvas::event(QEvent* event)
{
    if (event->type() == QEvent::UpdateRequest)
        draw();
    else if (event->type() == QEvent::Expose || event->type() == QEvent::Resize)
        requestUpdate();
    else if (event->type() == QEvent::PlatformSurface &&
             static_cast<QPlatformSurfaceEvent*>(event)->surfaceEventType() ==
                 QPlatformSurfaceEvent::SurfaceAboutToBeDestroyed)
        renderer_.reset();
    return QWindow::event(event);
}

} // namespace gusset::gui

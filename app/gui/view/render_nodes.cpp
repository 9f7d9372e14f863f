#include "app/gui/view/render_nodes.h"

#include "app/gui/scene/draw_list.h"
#include "app/gui/view/resources.h"

#include <Qt3DCore/QAttribute>
#include <Qt3DCore/QBuffer>
#include <Qt3DCore/QEntity>
#include <Qt3DCore/QGeometry>
#include <Qt3DCore/QGeometryView>
#include <Qt3DRender/QAbstractTextureImage>
#include <Qt3DRender/QBlendEquation>
#include <Qt3DRender/QBlendEquationArguments>
#include <Qt3DRender/QClipPlane>
#include <Qt3DRender/QCullFace>
#include <Qt3DRender/QDepthTest>
#include <Qt3DRender/QEffect>
#include <Qt3DRender/QGeometryRenderer>
#include <Qt3DRender/QGraphicsApiFilter>
#include <Qt3DRender/QMaterial>
#include <Qt3DRender/QNoDepthMask>
#include <Qt3DRender/QParameter>
#include <Qt3DRender/QPolygonOffset>
#include <Qt3DRender/QRenderPass>
#include <Qt3DRender/QRenderTarget>
#include <Qt3DRender/QRenderTargetOutput>
#include <Qt3DRender/QRenderTargetSelector>
#include <Qt3DRender/QShaderProgram>
#include <Qt3DRender/QTechnique>
#include <Qt3DRender/QTexture>
#include <Qt3DRender/QTextureImageData>
#include <Qt3DRender/QTextureImageDataGenerator>

namespace gusset::gui {

using namespace Qt3DRender;
using Qt3DCore::QAttribute;

namespace {

using Kind = Batch::Kind;

bool coversWindow(Kind kind)
{
    return kind == Kind::Backdrop || kind == Kind::Overlay;
}

bool hasFaces(Kind kind)
{
    return kind == Kind::Faces || kind == Kind::Glass;
}

bool takesPoints(Kind kind)
{
    return kind == Kind::Lines || kind == Kind::Triangles;
}

QByteArray copyOf(std::span<const std::byte> bytes)
{
    return {reinterpret_cast<const char*>(bytes.data()), static_cast<qsizetype>(bytes.size())};
}

QShaderProgram* makeProgram(Kind kind)
{
    const auto code = [](const char* name) { return copyOf(std::as_bytes(std::span(resource(name)))); };
    auto* program = new QShaderProgram;
    program->setVertexShaderCode(code(coversWindow(kind)  ? "screen.vert"
                                      : takesPoints(kind) ? "line.vert"
                                                          : "chunk.vert"));
    program->setFragmentShaderCode(code(kind == Kind::Backdrop  ? "backdrop.frag"
                                        : kind == Kind::Overlay ? "overlay.frag"
                                                                : "colour.frag"));
    return program;
}

template <typename State>
State* addState(QRenderPass* pass)
{
    auto* state = new State;
    pass->addRenderState(state);
    return state;
}

void addStates(QRenderPass* pass, Kind kind)
{
    const bool isOnTop = coversWindow(kind) || kind == Kind::Outlines;
    addState<QDepthTest>(pass)->setDepthFunction(isOnTop ? QDepthTest::Always : QDepthTest::LessOrEqual);
    addState<QCullFace>(pass)->setMode(kind == Kind::Glass ? QCullFace::Back : QCullFace::NoCulling);
    for (int i = 0; i < Batch::clipPlanes && !coversWindow(kind); ++i)
        addState<QClipPlane>(pass)->setPlaneIndex(i);
    if (kind != Kind::Faces)
        addState<QNoDepthMask>(pass);
    if (hasFaces(kind)) {
        // Faces give way to the edges that lie on them.
        auto* offset = addState<QPolygonOffset>(pass);
        offset->setScaleFactor(0.8F);
        offset->setDepthSteps(2);
    }
    if (kind != Kind::Faces && kind != Kind::Backdrop) {
        addState<QBlendEquation>(pass);
        auto* blend = addState<QBlendEquationArguments>(pass);
        blend->setSourceRgb(kind == Kind::Overlay ? QBlendEquationArguments::One
                                                  : QBlendEquationArguments::SourceAlpha);
        blend->setDestinationRgb(QBlendEquationArguments::OneMinusSourceAlpha);
        // On Windows the window has an alpha channel, and what stays transparent there is black in a saved picture.
        blend->setSourceAlpha(QBlendEquationArguments::One);
        blend->setDestinationAlpha(QBlendEquationArguments::OneMinusSourceAlpha);
    }
}

QMaterial* makeMaterial(Kind kind)
{
    auto* pass = new QRenderPass;
    pass->setShaderProgram(makeProgram(kind));
    pass->addParameter(new QParameter("isLit", hasFaces(kind)));
    addStates(pass, kind);
    auto* technique = new QTechnique;
    technique->graphicsApiFilter()->setApi(QGraphicsApiFilter::OpenGL);
    technique->graphicsApiFilter()->setProfile(QGraphicsApiFilter::CoreProfile);
    technique->graphicsApiFilter()->setMajorVersion(3);
    technique->graphicsApiFilter()->setMinorVersion(3);
    technique->addRenderPass(pass);
    auto* effect = new QEffect;
    effect->addTechnique(technique);
    auto* material = new QMaterial;
    material->setEffect(effect);
    return material;
}

Qt3DCore::QGeometry* makeGeometry(Kind kind, Qt3DCore::QBuffer* buffer)
{
    auto* geometry = new Qt3DCore::QGeometry;
    const auto add = [&](const char* name, QAttribute::VertexBaseType type, uint size, uint offset, uint stride) {
        auto* attribute = new QAttribute(buffer, name, type, size, 0, offset, stride);
        attribute->setDivisor(coversWindow(kind) || takesPoints(kind) ? 0 : 1);
        geometry->addAttribute(attribute);
    };
    if (coversWindow(kind)) {
        add("point", QAttribute::Float, 2, 0, 0);
    } else if (takesPoints(kind)) {
        add("point", QAttribute::Float, 3, offsetof(LineEnd, point), sizeof(LineEnd));
        add("colour", QAttribute::UnsignedByte, 4, offsetof(LineEnd, colour), sizeof(LineEnd));
    } else {
        constexpr uint row = 4 * sizeof(float);
        add("rowX", QAttribute::Float, 4, 0, sizeof(ChunkInstance));
        add("rowY", QAttribute::Float, 4, row, sizeof(ChunkInstance));
        add("rowZ", QAttribute::Float, 4, 2 * row, sizeof(ChunkInstance));
        add("colour", QAttribute::UnsignedByte, 4, offsetof(ChunkInstance, colour), sizeof(ChunkInstance));
        add("chunk", QAttribute::Float, 1, offsetof(ChunkInstance, chunk), sizeof(ChunkInstance));
    }
    return geometry;
}

struct TexelSource : QTextureImageDataGenerator {
    explicit TexelSource(QTextureImageDataPtr texels) : data(std::move(texels)) {}
    QTextureImageDataPtr operator()() override { return data; }
    bool operator==(const QTextureImageDataGenerator& other) const override { return this == &other; }
    QT3D_FUNCTOR(TexelSource)

    QTextureImageDataPtr data;
};

} // namespace

Batch::Batch(Qt3DCore::QEntity* entity, Kind kind)
    : kind_(kind), buffer_(new Qt3DCore::QBuffer(entity)), renderer_(new QGeometryRenderer)
{
    buffer_->setUsage(Qt3DCore::QBuffer::StreamDraw);
    auto* view = new Qt3DCore::QGeometryView(renderer_);
    view->setGeometry(makeGeometry(kind, buffer_));
    view->setPrimitiveType(coversWindow(kind) || hasFaces(kind) || kind == Kind::Triangles
                               ? Qt3DCore::QGeometryView::Triangles
                               : Qt3DCore::QGeometryView::Lines);
    view->setVertexCount(coversWindow(kind) ? 3 : Atlas::chunkCorners);
    renderer_->setView(view);
    // With bounds given, Qt 3D does not search the buffers for them. Nothing uses them.
    renderer_->setMinPoint({-1, -1, -1});
    renderer_->setMaxPoint({1, 1, 1});
    constexpr std::array<float, 6> cover{-1, -1, 3, -1, -1, 3};
    buffer_->setData(copyOf(std::as_bytes(std::span(cover))));
    renderer_->setEnabled(coversWindow(kind));
    entity->addComponent(renderer_);
    entity->addComponent(makeMaterial(kind));
}

void Batch::upload(std::span<const std::byte> bytes, int count)
{
    renderer_->setEnabled(count > 0);
    if (count == 0)
        return;
    buffer_->setData(copyOf(bytes));
    if (takesPoints(kind_))
        renderer_->view()->setVertexCount(count);
    else
        renderer_->view()->setInstanceCount(count);
}

Multisampling::Multisampling(QFrameGraphNode* parent) : selector_(new QRenderTargetSelector(parent))
{
    auto* target = new QRenderTarget(selector_);
    for (const auto& [attachment, format] : {std::pair(QRenderTargetOutput::Color0, QAbstractTexture::RGBA8_UNorm),
                                             {QRenderTargetOutput::Depth, QAbstractTexture::D24}}) {
        auto* texture = new QTexture2DMultisample;
        texture->setFormat(format);
        texture->setSamples(samples);
        auto* output = new QRenderTargetOutput;
        output->setAttachmentPoint(attachment);
        output->setTexture(texture);
        target->addOutput(output);
    }
    selector_->setTarget(target);
}

QFrameGraphNode* Multisampling::branch() const
{
    return selector_;
}

void Multisampling::set(bool isOn, QSize pixels)
{
    selector_->setEnabled(isOn);
    for (const QRenderTargetOutput* output : selector_->target()->outputs())
        output->texture()->setSize(pixels.width(), pixels.height());
}

QVariant Multisampling::variant() const
{
    return QVariant::fromValue(selector_->target()->outputs().front()->texture());
}

class Texture::Image : public QAbstractTextureImage {
public:
    void set(QTextureImageDataPtr data)
    {
        source_ = QSharedPointer<TexelSource>::create(std::move(data));
        notifyDataGeneratorChanged();
    }

private:
    QTextureImageDataGeneratorPtr dataGenerator() const override { return source_; }

    QTextureImageDataGeneratorPtr source_;
};

Texture::Texture(Qt3DCore::QNode* parent, Kind kind) : kind_(kind), texture_(new QTexture2D(parent)), image_(new Image)
{
    texture_->setFormat(kind == Kind::Floats ? QAbstractTexture::RGBA32F : QAbstractTexture::RGBA8_UNorm);
    texture_->addTextureImage(image_);
    set({1, 1}, std::array<std::byte, 4 * sizeof(float)>{});
}

void Texture::set(QSize size, std::span<const std::byte> texels)
{
    const bool isFloat = kind_ == Kind::Floats;
    auto data = QTextureImageDataPtr::create();
    data->setTarget(QOpenGLTexture::Target2D);
    data->setFormat(isFloat ? QOpenGLTexture::RGBA32F : QOpenGLTexture::RGBA8_UNorm);
    data->setPixelFormat(QOpenGLTexture::RGBA);
    data->setPixelType(isFloat ? QOpenGLTexture::Float32 : QOpenGLTexture::UInt8);
    data->setWidth(size.width());
    data->setHeight(size.height());
    data->setDepth(1);
    data->setLayers(1);
    data->setFaces(1);
    data->setMipLevels(1);
    data->setData(copyOf(texels), isFloat ? 4 * sizeof(float) : 4);
    texture_->setSize(size.width(), size.height());
    image_->set(std::move(data));
}

QVariant Texture::variant() const
{
    return QVariant::fromValue(texture_);
}

} // namespace gusset::gui

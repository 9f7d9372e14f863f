#pragma once

#include "app/gui/session/worker.h"
#include "app/gui/view/canvas.h"
#include "app/gui/view/letterer.h"
#include "app/gui/view/overlay.h"

#include <QTimer>

namespace gusset::gui {

class Session;
class ViewState;

/// The two views in one canvas, with the camera that they share and what the mouse and the arrow keys do in them.
class Viewport : public Canvas {
    Q_OBJECT

public:
    Viewport(Session& session, ViewState& state, Graphics graphics);

    const Camera& camera() const { return camera_; }
    void setCamera(const Camera& camera);
    const Presentation& shown(std::size_t side) const { return shown_.at(side); }
    const Presentation& added() const { return added_; }
    /// A view's place in the window.
    QRectF paneArea(std::size_t side) const;

    /// For another model.
    void reset();
    void fitAll();
    void frameSelection();
    void frame(const Box3& box);
    void lookFrom(Bearing bearing);
    void setPerspective(bool isPerspective);
    void zoomBy(double factor);

    /// What a click does. With Point, it emits pointed().
    enum class Tool : std::uint8_t { Select, Measure, Point };
    void setTool(Tool tool);
    Tool tool() const { return tool_; }
    const Measurements& measurements() const { return measurements_; }
    void clearMeasurements();

    /// The next frame is drawn in full, as it is once the camera has come to rest.
    void settle();

signals:
    void drawn();
    void measured(const QString& text);
    void toolChanged();
    /// Both give what was hit in the source; its part is noIndex for nothing.
    void pointed(const gusset::gui::Hit& hit);
    void menuWanted(QPoint globalPosition, const gusset::gui::Hit& hit);

protected:
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// A place in one of the views.
    struct Pointer {
        std::size_t side = leftSide;
        Vec2 pixel;
    };
    struct Void {
        Shape tool;
        std::shared_ptr<const Mesh> mesh;
    };
    struct Drag {
        QPointF start;
        QPointF last;
        Vec3 pivot;
        /// That of the section box, if its handle is held.
        std::optional<std::size_t> boxSide;
        bool hasMoved = false;
    };

    void refresh();
    void showSelectedVoid();
    void faceDrawing();
    std::optional<Bearing> squareBearing() const;
    void resizeCamera();
    void cameraMoved();
    std::size_t paneCount() const;
    Pointer pointerAt(QPointF position) const;
    std::optional<Hit> hitAt(Pointer pointer) const;
    std::optional<Hit> addedHitAt(Pointer pointer) const;
    std::optional<Vec3> cubeSpotUnder(Pointer pointer) const;
    std::optional<Snap> snapAt(Pointer pointer);
    void hover(Pointer pointer);
    std::string guidAt(Pointer pointer) const;
    Vec3 focusAt(Pointer pointer);
    bool selectByLegend(Pointer pointer);
    void selectAt(Pointer pointer, bool toggles);
    void measureAt(Pointer pointer);
    void clickAt(Pointer pointer, Qt::KeyboardModifiers modifiers);

    /// In motion, and while the processor that would draw the frame has other work.
    bool isHurried() const;
    Budget nextBudget();
    Picture compose();
    QImage paintOverlays(const Projector& projector, const ViewColours& colours) const;

    Session& session_;
    ViewState& state_;
    Graphics graphics_;
    std::array<Presentation, 2> shown_;
    Presentation added_;
    Camera camera_;
    /// Until the user moves the camera, it keeps the whole model in view.
    bool keepsFitting_ = true;
    bool isProofFitted_ = false;
    std::optional<Drag> drag_;
    /// Runs while the camera moves.
    QTimer motion_;
    double movingChunks_;
    /// How many chunks the last frame had, if it was drawn in motion.
    std::optional<std::size_t> lastMovingCost_;
    Atlas atlas_;
    std::size_t chunksDrawn_ = 0;
    /// Whether the last frame at rest took long enough to be waited for.
    bool isSlow_ = false;
    /// The Display::drawing that the camera has turned to, and the camera from before there was one.
    std::string facedDrawing_;
    Camera beforeDrawing_;
    Letterer letterer_;
    Tool tool_ = Tool::Select;
    Snapper snapper_;
    Measurements measurements_;
    std::optional<Vec3> hoveredSpot_;
    /// The last cut or room that was selected.
    Void void_;
    /// The selection is to be framed once it has been meshed.
    bool isFramingDue_ = false;
    Worker voidMesher_;
};

} // namespace gusset::gui

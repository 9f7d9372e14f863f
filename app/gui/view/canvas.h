#pragma once

#include "app/gui/scene/draw_list.h"

#include <QImage>
#include <QWindow>

#include <functional>
#include <memory>

namespace gusset::gui {

enum class Graphics : std::uint8_t { None, Software, Hardware };

/// Finds out what draws OpenGL 3.3 here, and sets Qt 3D up to use it.
Graphics setUpGraphics();

/// All that one frame shows.
struct Picture {
    struct Pane {
        DrawList own;
        DrawList added;
    };
    /// Side by side, equally wide.
    std::vector<Pane> panes;
    /// That of all their chunks.
    const Atlas* atlas = nullptr;
    std::array<float, 16> projection{};
    /// Both in the eye's frame.
    std::vector<ClipPlane> clips;
    Vec3 up;
    QColor sky;
    QColor ground;
    /// Laid over the whole window; in QImage::Format_RGBA8888_Premultiplied.
    QImage overlay;
    /// With multisampling, which takes a software renderer twice as long.
    bool isSmooth = true;
};

/// A window that Qt 3D draws in, only when asked to. It has the same few entities whatever the model.
class Canvas : public QWindow {
public:
    explicit Canvas(std::function<Picture()> compose);
    ~Canvas() override;

    /// Draws at once, if the window is on the screen. requestUpdate() draws soon.
    void draw();
    /// Draws, and reads the picture back. Null if the window is not on the screen.
    QImage capture();
    /// How long the last frame took, in milliseconds.
    double frameTime() const { return frameTime_; }

protected:
    bool event(QEvent* event) override;

private:
    class Renderer;

    std::function<Picture()> compose_;
    std::unique_ptr<Renderer> renderer_;
    double frameTime_ = 0;
};

} // namespace gusset::gui

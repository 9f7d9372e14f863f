#pragma once

#include "app/gui/scene/look.h"
#include "app/gui/scene/scene.h"

#include <optional>

namespace gusset::gui {

struct Hit {
    Index part = noIndex;
    Vec3 point;
};

/// The nearest part under a pixel that is neither hidden nor clipped away. A part without faces is hit near its lines.
std::optional<Hit> pick(const Scene& scene, const Appearance& appearance, const Camera& camera, Vec2 pixel);

/// The analysis node or member that is drawn at a pixel, or noIndex.
Index pickNode(const Scene& scene, const Camera& camera, Vec2 pixel);
Index pickElement(const Scene& scene, const Camera& camera, Vec2 pixel);

/// Whether no opaque part, other than `ignored`, stands between the eye and the point.
bool isInSight(const Scene& scene, const Appearance& appearance, const Projector& projector, Vec3 point,
               Index ignored = noIndex);

struct Snap {
    enum class Kind : std::uint8_t { Surface, Corner, Centre };
    Kind kind = Kind::Surface;
    Vec3 point;
};

/// The corner or hole centre in sight that is nearest to the pixel; failing that, the surface under it.
std::optional<Snap> snap(const Scene& scene, const Appearance& appearance, const Camera& camera, Vec2 pixel);

} // namespace gusset::gui

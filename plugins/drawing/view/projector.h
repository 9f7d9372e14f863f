#pragma once

#include "plugins/drawing/job.h"
#include "plugins/drawing/view/aspect.h"

#include <map>

namespace gusset::drawing {

/// Solids as seen down the Z of a frame, between two heights in that frame.
struct View {
    Transform frame;
    double cut = infinity;
    double floor = -infinity;
    std::vector<const Solid*> solids;
    /// Whether all hidden lines are wanted, or only those of members that lie behind walls and slabs.
    bool showsHidden = false;

    /// Adds the solid if some of it lies between the two heights.
    void offer(const Solid& solid);
};

/// What a view shows of one solid, in the view's frame.
struct Image {
    std::vector<Line> visible;
    std::vector<Line> hidden;
    std::vector<Region> cuts;
};

/// Removes hidden lines, once per shape and direction. OpenCASCADE does so within a curved shape. Meshes serve for
/// prisms, for a shape that the view cuts, and for what one solid hides of another.
class Projector {
public:
    Projector(std::span<const View> views, Context& context, const Progress& progress);

    /// One for each solid of one of those views. Safe from several threads.
    std::vector<Image> imagesOf(const View& view) const;

private:
    /// The shape, the direction in its coordinates, and the height of the cut there.
    using Key = std::pair<Digest, std::array<long long, 4>>;
    struct Entry {
        const Solid* solid = nullptr;
        /// From the shape's coordinates to the aspect's.
        Transform turn;
        double cut = infinity;
        Aspect aspect;
    };

    static std::pair<Key, Entry> wishOf(const View& view, const Solid& solid);

    std::map<Key, Entry> entries_;
};

} // namespace gusset::drawing

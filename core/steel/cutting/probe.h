#pragma once

#include "core/geometry/box_tree.h"
#include "core/model/shape.h"

#include <unordered_map>
#include <vector>

namespace gusset {
class Kernel;
}

namespace gusset::cutting {

/// A stretch of a line that runs through steel.
struct Span {
    double from = 0;
    double to = 0;

    double length() const { return to - from; }
};

/// In order, with those that meet or overlap made one.
std::vector<Span> merged(std::vector<Span> spans);
/// Both take and give spans that are merged.
std::vector<Span> common(const std::vector<Span>& a, const std::vector<Span>& b);
std::vector<Span> without(const std::vector<Span>& spans, const std::vector<Span>& taken);
/// The length that they share.
double overlap(Span a, Span b);

/// Finds where lines run through bodies. Holes and bolts need it to find their faces.
class Probe {
public:
    /// Only curved faces need the kernel. Without one, a body of those is not seen.
    explicit Probe(Kernel* kernel = nullptr) : kernel_(kernel) {}

    /// Along the unit vector `direction`, in order, through the body as it is before anything is cut from it.
    std::vector<Span> spans(const Shape& body, Vec3 origin, Vec3 direction);
    /// The same through what its booleans leave of it.
    std::vector<Span> spansAfterCuts(const Shape& body, Vec3 origin, Vec3 direction);
    /// Whether spans() knows all of the body, and not just roughly.
    bool knowsWalls(const Shape& body) { return solidOf(body).isExact; }
    /// A box around the body, not always the tightest.
    const Box3& box(const Shape& body) { return solidOf(body).box; }

private:
    using Outline = std::vector<std::vector<Vec2>>;
    struct Prism {
        Transform toLocal;
        double length = 0;
        const Outline* outline = nullptr;
    };
    /// Faces, or a revolution or curved faces that they stand for.
    struct Skin {
        Transform toLocal;
        Shape shape;
    };
    struct Facets {
        Shape faces;
        BoxTree tree;
    };
    struct Solid {
        std::vector<Prism> prisms;
        std::vector<Skin> skins;
        Box3 box;
        bool isExact = true;
    };

    const Solid& solidOf(const Shape& body);
    void add(Solid& solid, const Shape& shape, const Transform& transform);
    void addPrism(Solid& solid, const Profile& profile, const Transform& position, double length);
    const Facets& facetsOf(const Shape& shape);
    std::vector<Span> spansBehind(const HalfSpace& half, Vec3 origin, Vec3 direction);

    Kernel* kernel_;
    std::unordered_map<Shape, Solid, ShapeHash> solids_;
    std::unordered_map<Digest, Outline, DigestHash> outlines_;
    std::unordered_map<Shape, Facets, ShapeHash> facets_;
};

/// The stretch of a line that lies in the box. Its length is negative where there is none.
Span spanWithin(const Box3& box, Vec3 origin, Vec3 direction);
/// The least and the greatest distance of the box along a line.
Span extentAlong(const Box3& box, Vec3 origin, Vec3 direction);

} // namespace gusset::cutting

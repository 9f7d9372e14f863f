#pragma once

#include "core/base/progress.h"
#include "core/geometry/measure/surface.h"

#include <memory>
#include <span>

namespace gusset {

class Kernel;

/// In mm: how far a solid that is described anew may be from the original. It is a little under the proof's tolerance,
/// which the rounding in the written file must not use up.
inline constexpr double rebuildTolerance = 0.48;

/// How one placed shape differs from another.
struct Departure {
    enum class Kind : std::uint8_t {
        None,
        Shifted,
        Turned,
        Reshaped,
        Cut,     ///< reshaped, and where they differ most the right one lacks material
        Grown,   ///< reshaped, and there the right one has more
        Unknown, ///< the measurement passed the kernel's deadline
    };
    Kind kind = Kind::None;
    double deviation = 0;
    /// Where they differ most, in the coordinates of the left shape.
    Vec3 place;
};

/// Measures a fixed set of shapes in any placements, and does no measurement twice. Safe from several threads.
/// Each measurement has the kernel's deadline. Past that, solids overlap, but pass no other test. Throws Cancelled.
class Solids {
public:
    /// Meshes the shapes. They may repeat, and be null.
    Solids(std::span<const Shape> shapes, Kernel& kernel, double tolerance, const Progress& progress);
    /// For two sets that are to be compared. A solid that is in both is only meshed once its surface is needed.
    Solids(std::span<const Shape> left, std::span<const Shape> right, Kernel& kernel, double tolerance,
           const Progress& progress);
    ~Solids();

    const Mesh& meshOf(const Shape& shape) const;
    const Measures& measuresOf(const Shape& shape) const;
    /// Empty for a shape without a mesh.
    Box3 boxOf(const Placed& solid) const;

    Departure compare(const Placed& left, const Placed& right) const;
    /// Whether compare() finds no departure; quicker where it would.
    bool coincide(const Placed& left, const Placed& right) const;
    /// Whether the corners of `part` all lie on `whole` or in it.
    bool isPartOf(const Placed& part, const Placed& whole) const;
    /// Whether they share some volume. These placements may scale and mirror.
    bool overlap(const Placed& left, const Placed& right) const;
    /// A rigid move that lays `right` on `left`, if they are one solid.
    std::optional<Transform> motionOnto(const Shape& left, const Shape& right) const;

private:
    template <typename Result>
    Result inTime(Result otherwise, const auto& measure) const;
    void addMeshes(std::span<const Shape> shapes, const Progress& progress);
    Departure departureOf(const Shape& left, const Shape& right, const Transform& placement) const;
    std::shared_ptr<const Surface> surfaceOf(const Shape& shape) const;
    const MeshIndex& indexOf(const Shape& shape) const;
    /// How far `right` is shifted, if that is seen from the meshes' corners alone.
    std::optional<double> plainShift(const Shape& left, const Shape& right, const Transform& placement) const;
    /// Empty where it is beyond the tolerance.
    std::optional<double> smallDeviation(const Shape& left, const Shape& right, const Transform& relative) const;
    bool isShifted(const Shape& left, const Shape& right, const Transform& placement) const;

    struct State;
    std::unique_ptr<State> state_;
};

} // namespace gusset

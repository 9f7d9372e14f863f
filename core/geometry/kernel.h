#pragma once

#include "core/base/progress.h"
#include "core/geometry/hidden_lines/hidden_lines.h"

#include <chrono>
#include <filesystem>
#include <memory>
#include <span>
#include <vector>

namespace gusset {

struct KernelSettings {
    /// 0 for as many as there are cores.
    unsigned workers = 0;
    /// Empty for the gusset-kernel of this installation.
    std::filesystem::path program;
    /// The processor time that one shape may take.
    std::chrono::duration<double> deadline = std::chrono::seconds(60);
    /// Make every solid in OpenCASCADE, also those that the built-in mesher could.
    bool isOpenCascadeOnly = false;
};

/// Turns recipes into meshes and faces, once per distinct shape, and remembers them by digest.
/// OpenCASCADE runs in worker processes, started on first need; one that crashes or passes its deadline is replaced
/// at the cost of one shape, whose Outcome says so. Safe from several threads. Calls throw only Cancelled.
class Kernel {
public:
    /// 0 for as many workers as there are cores.
    explicit Kernel(unsigned workers = 0);
    explicit Kernel(const KernelSettings& settings);
    ~Kernel();

    /// One result per shape, never null. A null shape gives an empty result.
    std::vector<std::shared_ptr<const Mesh>> meshes(std::span<const Shape> shapes,
                                                    const Progress& progress = Progress());
    std::shared_ptr<const Mesh> mesh(const Shape& shape, const Progress& progress = Progress())
    {
        return meshes({&shape, 1}, progress).front();
    }
    /// Quicker than meshes() for a cut prism, which needs no triangles for it.
    std::vector<std::shared_ptr<const Measures>> measures(std::span<const Shape> shapes,
                                                          const Progress& progress = Progress());
    std::vector<std::shared_ptr<const Brep>> breps(std::span<const Shape> shapes,
                                                   const Progress& progress = Progress());

    /// For another view, turn the shape with placed(). The members of a compound hide one another.
    std::vector<std::shared_ptr<const HiddenLines>> hiddenLines(std::span<const Shape> shapes,
                                                                const Progress& progress = Progress());

    /// These are always made by OpenCASCADE, and are not remembered.
    ExactSolids exactSolids(const Shape& shape, const Progress& progress = Progress());

    /// Drops the results that no caller holds any more.
    void forgetUnused();

    const KernelSettings& settings() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace gusset

#pragma once

#include "core/base/progress.h"
#include "core/geometry/box_tree.h"
#include "core/geometry/mesh.h"
#include "core/pipeline/issues.h"

namespace gusset {

class Kernel;

/// Draws issues without a screen. Safe from several threads.
class IssuePainter {
public:
    static constexpr int width = 640;
    static constexpr int height = 480;

    IssuePainter(const Model& model, Kernel& kernel, const Progress& progress);

    /// A perspective that frames it.
    Issue::View viewOf(const Issue& issue) const;
    /// As PNG: its parts in colour, its lines on top of them, and what is around them faint.
    std::string pictureOf(const Issue& issue, const Issue::View& view) const;

private:
    Box3 boxOf(Index part) const;
    /// What is to be in the picture.
    Box3 focusOf(const Issue& issue) const;

    const Model& model_;
    std::vector<std::shared_ptr<const Mesh>> meshes_;
    BoxTree tree_;
};

} // namespace gusset

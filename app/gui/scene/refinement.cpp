#include "app/gui/scene/refinement.h"

#include "app/gui/scene/notices.h"
#include "core/compare/comparison.h"
#include "core/geometry/kernel.h"
#include "core/geometry/measure/agreement.h"
#include "core/model/model.h"

#include <utility>

namespace gusset::gui {

std::shared_ptr<const Scene> refined(const Scene& scene, const std::vector<Index>& forms, Kernel& kernel,
                                     const Progress& progress)
{
    std::vector<Shape> shapes;
    for (const Index form : forms)
        shapes.push_back(scene.forms[form].pending);
    const std::vector<std::shared_ptr<const Mesh>> meshes = kernel.meshes(shapes, progress);
    auto next = std::make_shared<Scene>(scene);
    std::vector<bool> isNewlyFlagged(scene.forms.size());
    for (std::size_t i = 0; i < forms.size(); ++i) {
        progress.throwIfCancelled();
        Scene::Form& form = next->forms[forms[i]];
        if (!std::exchange(form.pending, {}))
            continue;
        form.disagreement = disagreementOf(shapes[i], *form.mesh, *meshes[i], CompareSettings().tolerance);
        isNewlyFlagged[forms[i]] = !form.disagreement.empty();
        if (meshes[i]->outcome.status != Outcome::Status::Done || meshes[i]->triangles.empty())
            continue;
        form.mesh = meshes[i];
        form.isByOpenCascade = true;
    }
    for (std::size_t part = 0; part < scene.bodies.size(); ++part)
        if (const Index form = scene.bodies[part].form; form != noIndex && isNewlyFlagged[form])
            next->report.add(notices::kernelsDiffer, subjectOf(scene.model->parts[part]),
                             next->forms[form].disagreement);
    return next;
}

bool showSame(const Scene& a, const Scene& b)
{
    return a.model == b.model && a.detail == b.detail;
}

} // namespace gusset::gui

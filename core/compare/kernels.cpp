#include "core/compare/kernels.h"

#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/geometry/kernel.h"
#include "core/geometry/measure/agreement.h"
#include "core/geometry/watch.h"

#include <unordered_map>

namespace gusset {

void holdMesherToKernel(const ComparedParts& left, const ComparedParts& right, Kernel& openCascade,
                        const CompareSettings& settings, const Progress& progress, std::vector<Finding>& findings)
{
    std::unordered_map<Shape, std::size_t, ShapeHash> numbers;
    std::vector<Shape> shapes;
    for (const ComparedParts* side : {&left, &right})
        for (const ComparedPart& compared : side->list)
            if (numbers.try_emplace(compared.geometry.shape, shapes.size()).second)
                shapes.push_back(compared.geometry.shape);
    KernelSettings builtIn = openCascade.settings();
    builtIn.isOpenCascadeOnly = false;
    const auto own = Kernel(builtIn).meshes(shapes, progress.share(0, 0.5));
    const auto others = openCascade.meshes(shapes, progress.share(0.5, 0.5));
    std::vector<std::string> disagreements(shapes.size());
    parallelFor(shapes.size(), settings.threads, [&](std::size_t i) {
        progress.share(0.5, 1).advance(i, shapes.size());
        try {
            const Watch watch(builtIn.deadline, progress);
            disagreements[i] = disagreementOf(shapes[i], *own[i], *others[i], settings.tolerance);
        } catch (const Overdue&) {
            disagreements[i] = tr("its two solids could not be compared in time");
        }
    });
    for (std::size_t i = 0; i < left.list.size(); ++i) {
        Finding& finding = findings[i];
        std::string phrase = disagreements[numbers.at(left.list[i].geometry.shape)];
        if (phrase.empty() && finding.right != noIndex)
            phrase = disagreements[numbers.at(right.list.at(finding.right).geometry.shape)];
        if (!phrase.empty())
            finding.note(Verdict::Unproven, "kernel", tr("the built-in mesher and OpenCASCADE disagree: %1", phrase));
    }
}

} // namespace gusset

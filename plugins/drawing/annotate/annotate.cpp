#include "core/drafting/flatten.h"
#include "core/model/guid.h"
#include "core/plugin/qt_plugin.h"
#include "plugins/drawing/general/arrangement.h"
#include "plugins/drawing/notices.h"

#include <set>
#include <utility>

namespace gusset::drawing {
namespace {

/// IfcOpenShell rejects the predefined terminators whose names hold a space, so arrowheads become filled areas.
std::vector<drafting::Graphic> withPlainArrows(std::vector<drafting::Graphic> graphics)
{
    std::vector<drafting::Graphic> arrows;
    for (drafting::Graphic& graphic : graphics)
        if (auto* callout = std::get_if<drafting::Callout>(&graphic.figure);
            callout && callout->kind == drafting::Callout::Kind::Leader)
            for (drafting::Symbol& arrow : std::exchange(callout->terminators, {}))
                arrows.push_back({std::move(arrow), graphic.layer});
    for (drafting::Graphic& area : drafting::flatten(arrows))
        graphics.push_back(std::move(area));
    return graphics;
}

Annotation annotationOf(const Arrangement& arrangement, const Canvas& canvas, const Model& model)
{
    Annotation annotation;
    annotation.name = arrangement.title;
    annotation.description = generatedMark;
    annotation.kind = arrangement.isPlan ? "Plan" : "Elevation";
    annotation.placement = arrangement.view.frame * Transform{{0, 0, arrangement.plane}};
    annotation.scale = arrangement.scale;
    annotation.storey = arrangement.storey;
    // Two levels or grid lines may have one name.
    const auto namesakes = std::ranges::count(model.annotations, annotation.name, &Annotation::name);
    annotation.guid = deriveGuid(model.project.guid, "drawing " + toText(namesakes) + " " + annotation.name);
    for (drafting::Graphic& graphic : withPlainArrows(canvas.finish({})))
        annotation.graphics.push_back(drafting::transformed(std::move(graphic), scaling(arrangement.scale)));
    return annotation;
}

void describeLayers(Model& model)
{
    std::set<std::string> undescribed;
    for (const Annotation& annotation : model.annotations)
        for (const drafting::Graphic& graphic : annotation.graphics)
            undescribed.insert(graphic.layer);
    for (const drafting::Layer& layer : model.layers)
        undescribed.erase(layer.name);
    for (const drafting::Layer& layer : standardLayers())
        if (undescribed.contains(layer.name))
            model.layers.push_back({layer.name, layer.description, true, {layer.style.colour}});
}

} // namespace

class Annotate : public QObject, public ModelTransform {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "gusset.ModelTransform" FILE "plugin.json")
    Q_INTERFACES(gusset::ModelTransform)

public:
    std::optional<Model> apply(const Model& model, Context& context) const override
    {
        if (!context.options.isOn("annotate"))
            return std::nullopt;
        Selection selection(context.options.list("sheets"));
        const Job job(model, context, context.progress.share(0, 0.3));
        const std::vector<Arrangement> arrangements = arrangementsOf(job, settingOutOf(job, true), selection);
        selection.insistOnMatches();
        const std::vector<Canvas> canvases = drawArrangements(job, arrangements, context.progress.share(0.3, 1));

        Model annotated = model;
        const std::size_t replaced = std::erase_if(annotated.annotations, [](const Annotation& annotation) {
            return annotation.description == generatedMark;
        });
        for (std::size_t i = 0; i < arrangements.size(); ++i) {
            annotated.annotations.push_back(annotationOf(arrangements[i], canvases[i], annotated));
            for (const std::string& label : canvases[i].homeless)
                context.report.add(notices::noRoom, {}, arrangements[i].title, label);
        }
        describeLayers(annotated);
        context.report.add(notices::annotated, {}, arrangements.size());
        if (replaced > 0)
            context.report.add(notices::replaced, {}, replaced);
        return annotated;
    }
};

} // namespace gusset::drawing

#include "annotate.moc"

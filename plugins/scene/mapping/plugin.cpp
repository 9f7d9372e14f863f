#include "core/display/colouring.h"
#include "core/document/document.h"
#include "core/drafting/flatten.h"
#include "core/geometry/kernel.h"
#include "core/geometry/outcome_report.h"
#include "core/plugin/qt_plugin.h"
#include "plugins/scene/mapping/builder.h"

namespace gusset::scene {
namespace {

constexpr Notice nothingToShow{"scene.no-shape", Severity::Lost, translatable("the part has no shape to show."),
                               translatable("It is an empty node in the scene.")};
constexpr Notice linesOnly{"scene.annotation", Severity::Lost,
                           translatable("the texts and fills of its annotation are not in the scene."),
                           translatable("A scene has the lines only. A drawing has all of it.")};
constexpr Notice noSpaces{"scene.spaces", Severity::Note, translatable("spaces left out of the scene: %1.")};
constexpr Notice noTerrain{"scene.terrain", Severity::Note, translatable("the terrain is left out.")};

constexpr Rgba lineColour = rgb(0x606870);

SceneDocument::Facts withoutEmpty(SceneDocument::Facts facts)
{
    std::erase_if(facts, [](const auto& fact) { return fact.second.empty(); });
    return facts;
}

std::vector<Rgba> coloursOf(const Model& model, Context& context)
{
    constexpr std::array names{"class", "section", "grade", "assembly", "zone", "proof", "file", "form"};
    const auto criterion =
        static_cast<ColourBy>(std::find(names.begin(), names.end(), context.options.text("colour-by")) - names.begin());
    std::vector<Verdict> verdicts;
    if (criterion == ColourBy::Proof) {
        const std::map<std::string, Verdict>& byGuid = context.verdicts;
        for (const Part& part : model.parts)
            verdicts.push_back(byGuid.contains(part.guid) ? byGuid.at(part.guid) : Verdict::Unproven);
    }
    return colourModels(std::array{ColouredModel{&model, verdicts}}, criterion).front().colours;
}

void addParts(Builder& builder, const Model& model, Context& context)
{
    std::vector<Index> assemblyNodes;
    const auto nodeOf = [&](Index assembly) { return assembly == noIndex ? Builder::root : assemblyNodes[assembly]; };
    for (const Assembly& assembly : model.assemblies)
        assemblyNodes.push_back(
            builder.add(nodeOf(assembly.parent),
                        {assembly.name.empty() ? assembly.mark : assembly.name,
                         withoutEmpty({{"Class", "Assembly"}, {"Mark", assembly.mark}, {"GlobalId", assembly.guid}}),
                         assembly.placement}));

    std::vector<Shape> shapes;
    for (const Part& part : model.parts)
        shapes.push_back(part.body ? finishedShape(part) : part.axis);
    const auto meshes = context.kernel.meshes(shapes, context.progress.share(0, 0.5));
    const std::vector<Rgba> colours = coloursOf(model, context);
    for (std::size_t i = 0; i < shapes.size(); ++i) {
        const Part& part = model.parts[i];
        if (!shapes[i] && !part.isWeld())
            context.report.add(nothingToShow, subjectOf(part));
        reportOutcome(part, meshes[i]->outcome, context.report);
        builder.add(nodeOf(part.assembly),
                    {part.name.empty() ? part.mark.empty() ? part.className : part.mark : part.name,
                     withoutEmpty({{"Class", part.className},
                                   {"Mark", part.mark},
                                   {"Section", part.sectionName},
                                   {"Grade", part.material == noIndex ? "" : model.materials[part.material].name},
                                   {"GlobalId", part.guid}}),
                     part.placement},
                    meshes[i], colours[i]);
    }
}

void addGrids(Builder& builder, const Model& model)
{
    for (const Grid& grid : model.grids) {
        const Index group = builder.add(Builder::root, {grid.name.empty() ? "Grid" : grid.name});
        std::vector<Builder::Segment> lines;
        for (const GridLine& line : grid.lines) {
            const Vec3 from = grid.placement.point({line.from.x, line.from.y, 0});
            lines.push_back({from, grid.placement.point({line.to.x, line.to.y, 0})});
            builder.add(group, {.name = line.label, .placement = {from}, .letterHeight = 400});
        }
        builder.addLines(group, "Grid lines", lines, lineColour);
    }
}

void addAnnotations(Builder& builder, const Model& model, Report& report)
{
    constexpr double tolerance = 1;
    for (const Annotation& annotation : model.annotations) {
        std::vector<Builder::Segment> lines;
        bool isWhole = true;
        for (const drafting::Graphic& graphic : drafting::flatten(annotation.graphics)) {
            const auto* stroke = std::get_if<drafting::Stroke>(&graphic.figure);
            const std::vector<Vec3> points = stroke ? drafting::pointsOf(*stroke, tolerance) : std::vector<Vec3>();
            for (std::size_t i = 1; i < points.size(); ++i)
                lines.push_back({annotation.placement.point(points[i - 1]), annotation.placement.point(points[i])});
            isWhole = isWhole && stroke;
        }
        builder.addLines(Builder::root, annotation.name.empty() ? "Annotation" : annotation.name, lines, lineColour);
        if (!isWhole)
            report.add(linesOnly, subjectOf(annotation));
    }
}

} // namespace

class SceneMapping : public QObject, public gusset::Mapping {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "gusset.Mapping" FILE "plugin.json")
    Q_INTERFACES(gusset::Mapping)

public:
    Document map(const Model& model, Context& context) const override
    {
        Builder builder(model.project.name.empty() ? "Model" : model.project.name);
        addParts(builder, model, context);
        addAnalysis(builder, model, context);
        addGrids(builder, model);
        addAnnotations(builder, model, context.report);
        if (!model.spaces.empty())
            context.report.add(noSpaces, {}, model.spaces.size());
        if (model.terrain)
            context.report.add(noTerrain, {});
        return builder.finish();
    }
};

} // namespace gusset::scene

#include "plugin.moc"

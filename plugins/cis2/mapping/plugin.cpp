#include "core/base/environment.h"
#include "core/document/document.h"
#include "core/plugin/qt_plugin.h"
#include "core/plugin/steel_tools.h"
#include "core/steel/steelwork.h"
#include "plugins/cis2/mapping/adapt.h"
#include "plugins/cis2/mapping/analysis.h"
#include "plugins/cis2/mapping/joints.h"
#include "plugins/cis2/mapping/site.h"

namespace gusset::cis2_mapping {
namespace {

Settings settingsOf(const Options& options, const Model& model)
{
    Settings settings{model.sourceUnit, options.text("model") == "design"};
    for (const auto& [word, unit] : {std::pair{"mm", LengthUnit::Millimetre},
                                     {"m", LengthUnit::Metre},
                                     {"inch", LengthUnit::Inch},
                                     {"foot", LengthUnit::Foot}})
        if (options.text("units") == word)
            settings.unit = unit;
    return settings;
}

step::Header headerOf(const Model& model)
{
    const std::string program = "Gusset " + std::string(version());
    return {.description = {"CIS/2 LPM/6"},
            .name = model.project.name,
            .timeStamp = isoTime(timeStamp()),
            .preprocessor = program,
            .originatingSystem = model.authoringTool.empty() ? program : model.authoringTool,
            .schema = "STRUCTURAL_FRAME_SCHEMA"};
}

/// Each steel part with the mark and the gross weight that the bill gives it.
Model withFiguresOfPieces(const Model& model, Context& context)
{
    const SteelTools work(context);
    const steel::Blanks blanks = context.steelwork->blanksFor(model, work);
    steel::reportDoubts(model, blanks, context.report);
    Model figured = context.steelwork->withMarks(model, work).value_or(model);
    for (std::size_t i = 0; i < blanks.size(); ++i)
        if (blanks[i])
            figured.parts[i].weight = blanks[i]->gross.value_or(0);
    return figured;
}

void writeModel(step::Writer& writer, const Model& model, const Settings& settings, Context& context)
{
    Output out(writer, model, settings, context.report);
    Solids solids(out, context.kernel);
    solids.prepare(explicitShapesOf(model), context.progress.share(0, 0.4));
    PartWriter parts(out, solids, writeSite(out));
    parts.writeParts(context.progress.share(0.4, 0.8));
    writeJoints(out, solids, parts);
    parts.writeGroups();
    writeActions(out, writeElements(out, parts));
    out.finish();
    context.progress.advance(1);
}

} // namespace

class Cis2Mapping : public QObject, public gusset::Mapping {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "gusset.Mapping" FILE "plugin.json")
    Q_INTERFACES(gusset::Mapping)

public:
    std::optional<Model> adapt(const Model& model, Context& context) const override
    {
        return adaptModel(withFiguresOfPieces(model, context), context.report);
    }

    Document map(const Model& model, Context& context) const override
    {
        const Settings settings = settingsOf(context.options, model);
        return Part21Document{headerOf(model), [&model, &context, settings](step::Writer& writer) {
                                  writeModel(writer, model, settings, context);
                              }};
    }
};

} // namespace gusset::cis2_mapping

#include "plugin.moc"

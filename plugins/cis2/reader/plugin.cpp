#include "plugins/cis2/reader/analysis/elements.h"
#include "plugins/cis2/reader/data/grids.h"
#include "plugins/cis2/reader/data/setting.h"
#include "plugins/cis2/reader/data/stated.h"
#include "plugins/cis2/reader/steel/joints.h"
#include "plugins/cis2/reader/vocabulary.h"

#include "core/base/environment.h"
#include "core/plugin/qt_plugin.h"
#include "core/plugin/steel_tools.h"
#include "core/steel/own_sets.h"
#include "core/step/dropped.h"

namespace gusset::cis2 {
namespace {

/// Fills `item` from the first instance of an entity that has a name.
void identifyFirst(Item& item, Name entity, Reading& reading)
{
    for (const Instance& instance : reading.file.all(entity))
        reading.log.attempt(instance, notices::itemUnreadable, [&] {
            if (!item.name.empty() && !instance["item_name"].text().empty())
                return;
            reading.attachments.identify(item, instance);
            item.name = trimmedText(instance["item_name"]);
            item.description = trimmedText(instance["item_description"]);
        });
}

/// The header's description, unless it only names the format, its version or a conformance class.
std::string titleIn(const step::Header& header)
{
    for (const std::string& line : header.description) {
        const std::string text = lowerCase(trimmed(line));
        const auto has = [&](const char* word) { return text.find(word) != std::string::npos; };
        if (!text.empty() && !text.starts_with("cc") && !has("cimsteel") && !has("cis") && !has("lpm") &&
            !has("schema"))
            return std::string(trimmed(line));
    }
    return {};
}

void readProject(Reading& reading)
{
    Model& model = reading.model;
    identifyFirst(model.project, "project", reading);
    identifyFirst(model.site, "site", reading);
    identifyFirst(model.building, "building", reading);
    if (model.building.name.empty())
        identifyFirst(model.building, "structure", reading);

    // The project's name is its identity, so the name of the file on disk has no part in it.
    const step::Header& header = reading.file.header();
    std::string stated(trimmed(header.name));
    stated = stated.substr(stated.find_last_of("/\\") + 1);
    const std::string modelName = model.analysis.models.empty() ? "" : model.analysis.models.front().name;
    for (const std::string& name :
         {model.building.name, modelName, titleIn(header), toUtf8(pathFromUtf8(stated).stem()), std::string("Steel")})
        if (model.project.name.empty())
            model.project.name = name;
    model.authoringTool = trimmed(reading.attachments.isOwnFile() ? header.preprocessor : header.originatingSystem);
}

/// Flags the parts that a feature which is not applied was to cut: `target` itself, or those that it stands for.
void flagUncut(Model& model, const Parts& parts, const Instance& target)
{
    const Value description = target.find("descriptive_assembly");
    for (const Index part : parts.of(description ? description.instance() : target))
        model.parts[part].isIncomplete = true;
}

/// So that no proof holds where steel or a cut is known to be missing.
void countLosses(Reading& reading, const Parts& parts)
{
    const auto flag = [&](const auto& targetOf) {
        try {
            flagUncut(reading.model, parts, targetOf());
        } catch (const BadData&) { // NOLINT(bugprone-empty-catch): the feature is in the report already
        }
    };
    for (const Name entity : {Name("located_feature_for_assembly"), Name("located_feature_for_located_assembly")})
        for (const Instance& feature : reading.file.all(entity))
            flag([&] { return feature["modified_assembly"].instance(); });
    for (const step::Dropped& dropped : step::droppedFrom(reading.file)) {
        if (dropped.is("located_part") || dropped.is("design_part") || dropped.is("located_joint_system") ||
            dropped.is("design_joint_system"))
            reading.model.lostParts.push_back({"", dropped.source});
        if (dropped.is("located_feature"))
            for (const Instance& target : dropped.references)
                flag([&] { return target; });
    }
}

} // namespace

class Cis2Reader : public QObject, public Reader {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "gusset.Reader" FILE "plugin.json")
    Q_INTERFACES(gusset::Reader)

public:
    ReadResult read(const io::Input& input, Context& context) const override
    {
        const SectionCatalogue catalogue = catalogueOf(context.options);
        const Progress& progress = context.progress;
        auto file = step::File::parse(input, context.report, context.threads, progress.share(0, 0.3));

        Reading reading(*file, context.report);
        try {
            reading.model.sourceUnit = lengthUnitOf(reading.units.modelScale());
        } catch (const BadData&) {
            reading.model.sourceUnit = LengthUnit::Millimetre; // each part that needs the unit reports it
        }
        readSetting(reading, context.options.text("up") == "y");
        Probe probe(&context.kernel);
        Sections sections(reading, catalogue);
        Assemblies assemblies(reading);
        Features features(reading);
        Parts parts(reading, sections, assemblies, features);
        parts.read(progress.share(0.3, 0.6));
        std::vector<Countersink> heads;
        features.cutAll(context,
                        [&] { heads = readJoints(reading, parts, assemblies, probe, progress.share(0.6, 0.9)); });
        countersinkHoles(reading.model.parts, std::move(heads), probe);
        countLosses(reading, parts);
        readActions(reading, readElements(reading, sections, parts, assemblies), parts);
        assemblies.readIdentified();
        fillFromOwnSets(reading.model, context.threads);
        moveIntoWorld(reading);
        readLevelsAndGrids(reading);
        checkUpwardAxis(reading);
        readProject(reading);
        restoreStated(reading.model, reading.attachments);

        // A library of materials comes with many files, used or not.
        for (const Instance& material : file->all("material"))
            reading.log.attempt(material, notices::itemUnreadable, [&] { reading.materials.add(material); });
        reading.attachments.reportUnused();
        step::reportUnused(*file, vocabulary(), context.report);
        return {std::move(reading.model), std::move(file)};
    }
};

} // namespace gusset::cis2

#include "plugin.moc"

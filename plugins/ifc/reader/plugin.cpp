#include "core/plugin/qt_plugin.h"
#include "core/steel/own_sets.h"
#include "core/step/dropped.h"
#include "plugins/ifc/reader/agreements/agreements.h"
#include "plugins/ifc/reader/em11.h"
#include "plugins/ifc/reader/reading.h"
#include "plugins/ifc/reader/vocabulary.h"

#include <set>

namespace gusset::ifc_reader {
namespace {

/// A library has units too.
std::optional<Instance> projectOf(const step::File& file)
{
    for (const Name entity : std::array<Name, 2>{"IfcProject", "IfcProjectLibrary"})
        if (const std::vector<Instance> found = file.all(entity); !found.empty())
            return found.front();
    return std::nullopt;
}

/// What says nothing that the model lacks, so that it is not reported as unread.
void markRestatements(const step::File& file)
{
    // IFC4.3 has this in place of IfcRelServicesBuildings.
    for (const Instance& relation : file.all("IfcRelReferencedInSpatialStructure"))
        if (std::ranges::none_of(relation.references(), [&](std::uint64_t id) {
                const auto other = file.find(id);
                return other && other->is("IfcElement");
            }))
            relation.markRead();
    // A space's footprint follows from its body.
    Report ignored;
    for (const Instance& space : file.all("IfcSpace"))
        attempt(ignored, space, [&] {
            for (const Instance& form : representationsOf(space))
                if (form["RepresentationIdentifier"].text() == "FootPrint")
                    form.markRead(true);
        });
    // Before IFC4 a combination holds each factor in a group, which goes by the name of its load case.
    const std::vector<Instance> groups = file.all("IfcStructuralLoadGroup");
    std::set<std::string_view> cases;
    for (const Instance& group : groups)
        if (group["PredefinedType"].isEnumeration("LOAD_CASE"))
            cases.insert(group["Name"].spelling());
    for (const Instance& group : groups)
        if (group["PredefinedType"].isEnumeration("LOAD_COMBINATION_GROUP") && cases.contains(group["Name"].spelling()))
            group.markRead(true);
}

/// So that no proof holds where the text of a part or of a cut is damaged.
void countDropped(Reading& reading)
{
    for (const step::Dropped& dropped : step::droppedFrom(reading.file)) {
        if (dropped.is("IfcElement") && !dropped.is("IfcFeatureElementSubtraction") &&
            !dropped.is("IfcElementAssembly"))
            reading.model.lostParts.push_back({"", dropped.source});
        if (dropped.is("IfcRelVoidsElement"))
            for (const Instance& host : dropped.references)
                if (reading.parts.has(host))
                    reading.model.parts[reading.parts.of(host)].isIncomplete = true;
    }
}

} // namespace

Reading::Reading(const step::File& source, const Context& context)
    : file(source), project(projectOf(source)),
      units(source, project, context.options.text("length-unit"), context.report),
      relations(source, context.threads, context.report)
{
}

class IfcReader : public QObject, public Reader {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "gusset.Reader" FILE "plugin.json")
    Q_INTERFACES(gusset::Reader)

public:
    ReadResult read(const io::Input& input, Context& context) const override
    {
        Report& report = context.report;
        auto file = step::File::parse(input, report, context.threads, context.progress.share(0, 0.3));
        Reading reading(*file, context);
        readLibraries(reading, report);
        readSite(reading, report);
        readGeoreference(reading, report);
        readAssemblies(reading, context);
        readParts(reading, context, context.progress.share(0.4, 0.9));
        countDropped(reading);
        fillFromOwnSets(reading.model, context.threads);
        readAnnotations(reading, report);
        readJointsAndGroups(reading, context);
        readAnalysis(reading, report);
        reading.units.reportAssumed(report);
        markRestatements(*file);
        step::reportUnused(*file, vocabulary(), report);
        context.progress.advance(1);
        return {std::move(reading.model), file};
    }

    void check(const Model& model, const step::File* instances, Context& context) const override
    {
        if (!instances)
            return;
        checkAgreements(*instances, context.report, context.threads, context.progress);
        if (context.options.text("view") == "em11")
            checkEm11(model, *instances, context.report);
    }
};

} // namespace gusset::ifc_reader

#include "plugin.moc"

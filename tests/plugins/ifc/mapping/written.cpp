#include "tests/plugins/ifc/mapping/written.h"

#include "core/document/document.h"
#include "core/geometry/kernel.h"
#include "core/model/guid.h"
#include "core/pipeline/pipeline.h"
#include "core/plugin/interfaces.h"
#include "core/steel/steelwork.h"
#include "core/step/schema/conformance.h"
#include "core/step/writer.h"

namespace gusset::test {
namespace {

const Registry& registry()
{
    static const Registry plugins;
    return plugins;
}

Kernel& kernel()
{
    static Kernel workers(1);
    return workers;
}

step::Instance single(const std::vector<step::Instance>& found, std::string_view what)
{
    if (found.size() != 1)
        throw std::runtime_error(toText(found.size()) + " instances are " + std::string(what));
    return found.front();
}

double sizeOf(const step::Instance& unit)
{
    double size = 1;
    if (unit.is("IfcDerivedUnit")) {
        for (const step::Instance& element : listOf(unit["Elements"]))
            size *= std::pow(sizeOf(element["Unit"].instance()), element["Exponent"].real());
        return size;
    }
    if (unit.is("IfcConversionBasedUnit")) {
        const step::Instance factor = unit["ConversionFactor"].instance();
        return factor["ValueComponent"].real() * sizeOf(factor["UnitComponent"].instance());
    }
    const std::map<std::string, double> prefixes{
        {"", 1}, {"MILLI", 1e-3}, {"CENTI", 1e-2}, {"KILO", 1e3}, {"MEGA", 1e6}};
    return prefixes.at(unit["Prefix"].enumeration()) * (unit["Name"].isEnumeration("GRAM") ? 1e-3 : 1);
}

} // namespace

step::Instance Written::only(step::Name entity) const
{
    return single(all(entity), entity.text());
}

step::Instance Written::named(step::Name entity, std::string_view name) const
{
    std::vector<step::Instance> found = all(entity);
    std::erase_if(found, [&](const step::Instance& instance) { return instance["Name"].text() != name; });
    return single(found, name);
}

std::vector<step::Instance> Written::relationsOf(const step::Instance& object, step::Name relation,
                                                 step::Name attribute) const
{
    std::vector<step::Instance> found = all(relation);
    std::erase_if(found, [&](const step::Instance& candidate) {
        const step::Value value = candidate[attribute];
        return value.kind() == step::Value::Kind::List ? std::ranges::count(listOf(value), object) == 0
                                                       : value.instance() != object;
    });
    return found;
}

std::optional<step::Instance> Written::property(const step::Instance& object, std::string_view set,
                                                std::string_view name) const
{
    for (const step::Instance& relation : relationsOf(object, "IfcRelDefinesByProperties", "RelatedObjects")) {
        const step::Instance definition = relation["RelatingPropertyDefinition"].instance();
        const step::Value list =
            definition.is("IfcPropertySet") ? definition["HasProperties"] : definition["Quantities"];
        for (const step::Instance& candidate : listOf(list))
            if (definition["Name"].text() == set && candidate["Name"].text() == name)
                return candidate;
    }
    return {};
}

double Written::unit(std::string_view type) const
{
    std::vector<step::Instance> units = listOf(only("IfcProject")["UnitsInContext"].instance()["Units"]);
    std::erase_if(units, [&](const step::Instance& unit) { return unit["UnitType"].enumeration() != type; });
    return sizeOf(single(units, type));
}

std::size_t Written::reported(std::string_view code) const
{
    return std::ranges::count(report.entries(), code, [](const ReportEntry& entry) { return entry.notice->code; });
}

Written write(Model model, const Options& options)
{
    Written written;
    assignGuids(model, "test", written.report);
    const PluginInfo& plugin = *Pipeline(registry(), kernel()).targetNamed("ifc").mapping;
    const Mapping& mapping = registry().mapping(plugin);
    const Options all = withDefaults(options, plugin.options);
    Context context{all, written.report, kernel(), Progress()};
    steel::Steelwork steelwork(std::make_shared<const Model>(model), false);
    context.steelwork = &steelwork;
    written.adapted = mapping.adapt(model, context);

    const auto document = std::get<Part21Document>(mapping.map(written.adapted ? *written.adapted : model, context));
    io::StringSink sink;
    step::Writer writer(sink, document.header);
    document.writeInstances(writer);
    writer.finish();
    written.bytes = sink.bytes;

    Report findings;
    written.file = step::File::parse(io::Input::fromBytes("test.ifc", sink.bytes), findings, 1);
    schema::checkConformance(*written.file, findings, 1);
    std::string text;
    for (const ReportEntry& entry : findings.entries())
        text += entry.location() + ": " + entry.message() + '\n';
    if (!text.empty())
        throw std::runtime_error(text);
    return written;
}

std::string differencesAfterWriting(Model model, const Options& options)
{
    Report report;
    assignGuids(model, "test", report);
    const Written written = write(model, options);
    const OpenedFile read = Pipeline(registry(), kernel(), 1).open(io::Input::fromBytes("test.ifc", written.bytes));
    std::string lines;
    for (const Finding& finding : compareModels(written.adapted.value_or(model), *read.model, kernel()).findings)
        if (finding.verdict != Verdict::Equal)
            lines += finding.name + " is " + verdictName(finding.verdict) + ": " + finding.detail + '\n';
    return lines;
}

Model readModel(const std::filesystem::path& path)
{
    return *Pipeline(registry(), kernel(), 1).open(path).model;
}

Part beam(const std::string& name, const Profile& profile, double length)
{
    Part part{{.name = name}, "Beam"};
    part.sectionName = profile.name;
    part.body = makeShape(Extrusion{profile, acrossPartAxis, length});
    return part;
}

Model modelOf(std::vector<Part> parts)
{
    return {.parts = std::move(parts)};
}

Feature hole(double x, double diameter)
{
    Feature feature;
    feature.parameters = Holes{.layout = {{}}, .depth = 1000, .height = diameter};
    feature.tool =
        makeShape(Extrusion{profileOf(Round{diameter / 2}), frameKeepingZ({x, -500, 0}, {0, 1, 0}, {1, 0, 0}), 1000});
    return feature;
}

Vec3 vectorOf(const step::Value& pointOrDirection)
{
    const step::Instance instance = pointOrDirection.instance();
    std::vector<double> numbers;
    for (const step::Value number : instance.is("IfcDirection") ? instance["DirectionRatios"] : instance["Coordinates"])
        numbers.push_back(number.real());
    numbers.resize(3);
    return {numbers[0], numbers[1], numbers[2]};
}

Transform frameOf(const step::Value& axes)
{
    const step::Instance instance = axes.instance();
    return frameKeepingZ(vectorOf(instance["Location"]),
                         instance.find("Axis") ? vectorOf(instance["Axis"]) : Vec3{0, 0, 1},
                         vectorOf(instance["RefDirection"]));
}

Transform worldOf(const step::Instance& product)
{
    Transform world;
    for (step::Value placement = product["ObjectPlacement"]; placement;
         placement = placement.instance()["PlacementRelTo"])
        world = frameOf(placement.instance()["RelativePlacement"]) * world;
    return world;
}

step::Instance representationOf(const step::Instance& product)
{
    const step::Instance own =
        single(listOf(product["Representation"].instance()["Representations"]), "representations");
    const step::Instance item = listOf(own["Items"]).front();
    return item.is("IfcMappedItem") ? item["MappingSource"].instance()["MappedRepresentation"].instance() : own;
}

std::vector<step::Instance> listOf(const step::Value& list)
{
    std::vector<step::Instance> instances;
    for (const step::Value item : list)
        instances.push_back(item.instance());
    return instances;
}

} // namespace gusset::test

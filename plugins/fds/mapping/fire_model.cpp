#include "plugins/fds/mapping/fire_model.h"

#include "core/base/environment.h"
#include "core/base/tenths.h"
#include "core/model/guid.h"
#include "core/plugin/steel_tools.h"
#include "core/steel/steelwork.h"
#include "plugins/fds/mapping/design_fire.h"
#include "plugins/fds/mapping/devices.h"
#include "plugins/fds/mapping/gas.h"
#include "plugins/fds/mapping/obstructions.h"
#include "plugins/fds/mapping/properties.h"
#include "plugins/fds/mapping/reaction.h"
#include "plugins/fds/mapping/steel.h"
#include "plugins/fds/mapping/tenability.h"

namespace gusset::fds {
namespace {

constexpr Notice openToSky{"fire.no-roof", Severity::Note,
                           translatable("The model has no roof or ceiling, so its rooms are open to the sky."),
                           translatable("--ceiling lays one on top of the walls.")};
constexpr Notice ceilingAdded{"option.ceiling", Severity::Note,
                              translatable("A ceiling is laid on the walls, as asked.")};

Box3 wallsOf(const Survey& survey)
{
    Box3 walls;
    for (const Solid& solid : survey.solids)
        if (solid.role == Role::Wall)
            walls = united(walls, solid.body.box);
    return walls;
}

bool lacksRoof(const Survey& survey)
{
    const Box3 walls = wallsOf(survey);
    return !walls.isEmpty() && std::ranges::none_of(survey.solids, [&](const Solid& solid) {
        return solid.role == Role::Floor && solid.body.box.max.z > walls.centre().z;
    });
}

/// FDS names its results by this. Names that differ stay apart, even where FDS cannot spell the difference.
std::string jobName(const Model& model, const Options& options)
{
    constexpr std::size_t longest = 40;
    const std::string& output = options.text("output-name");
    std::string name = plainText(output.empty() ? model.project.name : output, longest);
    const auto isOdd = [](unsigned char c) { return std::isalnum(c) == 0 && c != '-'; };
    std::ranges::replace_if(name, isOdd, '_');
    if (!output.empty() && name != output)
        name += "_" + deriveGuid("job", output).substr(1, 6);
    std::ranges::replace_if(name, isOdd, '_');
    return name.empty() ? "building" : name;
}

Records headOf(const Plan& plan, const DesignFire& fire, const Options& options)
{
    const Axes& axes = plan.survey.axes;
    Records output;
    output.add("HEAD", {entry("CHID", jobName(plan.model, options)), entry("TITLE", plan.model.project.name),
                        entry("FYI", axes.label())});
    output.comment("Written by Gusset " + std::string(version()) + " for FDS " + options.text("fds-version") +
                   ". The FYI of a record gives the class and the GlobalId of its element.");
    if (axes.degrees != 0)
        output.comment("The building is turned by " + toText(axes.degrees) +
                       " degrees, anticlockwise about the origin.");
    if (axes.shift != Vec3())
        output.comment("The building is moved by " + toText(axes.shift.x) + ", " + toText(axes.shift.y) + ", " +
                       toText(axes.shift.z) + " m.");
    const double usual = fire.curve.empty() ? 600 : fire.curve.back().x;
    const double duration =
        numberWithin(options, "duration", 0, 1e7).value_or(fire.isPlaced() && !plan.isVersion4 ? usual : 0);
    output.add("TIME", {entry(plan.isVersion4 ? "TWFIN" : "T_END", duration)},
               duration == 0 ? "0 runs the set-up alone" : "");
    if (plan.isVersion4)
        output.add("MISC",
                   {entry("SURF_DEFAULT", "GYPSUM BOARD"), entry("DATABASE", options.text("fds-database")),
                    entry("REACTION", upperCase(options.text("fuel"))), entry("TMPA", 20.0), entry("TMPO", 15.0)});
    return output;
}

Records meshesOf(const Plan& plan)
{
    Records output;
    const std::vector<CellBox>& meshes = plan.domain.meshes;
    for (const CellBox& mesh : meshes) {
        const Box3 box = plan.lattice.extentOf(mesh);
        if (!plan.isVersion4) {
            const std::int64_t number = &mesh - meshes.data();
            FireRecord& record =
                output.add("MESH", {entry("ID", "Mesh " + toText(number + 1)),
                                    entry("IJK", mesh.size(0), mesh.size(1), mesh.size(2)), entry("XB", box)});
            if (plan.domain.processes > 0)
                record.entries.push_back(entry("MPI_PROCESS", number * plan.domain.processes / std::ssize(meshes)));
            continue;
        }
        output.add("GRID", {entry("IBAR", mesh.size(0)), entry("JBAR", mesh.size(1)), entry("KBAR", mesh.size(2))});
        output.add("PDIM", {entry("XBAR0", box.min.x), entry("XBAR", box.max.x), entry("YBAR0", box.min.y),
                            entry("YBAR", box.max.y), entry("ZBAR0", box.min.z), entry("ZBAR", box.max.z)});
    }
    constexpr std::array names6{"XMIN", "XMAX", "YMIN", "YMAX", "ZMIN", "ZMAX"};
    constexpr std::array names4{"XBAR0", "XBAR", "YBAR0", "YBAR", "ZBAR0", "ZBAR"};
    constexpr int ground = 4;
    for (int side = 0; side < 6; ++side) {
        Box3 face = plan.lattice.extentOf(plan.domain.box);
        along(side % 2 == 0 ? face.max : face.min, side / 2) = along(side % 2 == 0 ? face.min : face.max, side / 2);
        const FireRecord::Entry where = !plan.isVersion4 ? entry(meshes.size() > 1 ? "DB" : "MB", names6[side])
                                        : meshes.size() == 1 && side != ground ? entry("CB", names4[side])
                                                                               : entry("XB", face);
        if (side != ground || plan.isVersion4)
            output.add("VENT", {where, entry("SURF_ID", side == ground ? "CARPET" : "OPEN")});
    }
    return output;
}

/// FDS has no record for a space or a storey.
Records notesOnPlaces(const Model& model)
{
    Records output;
    const auto note = [&](const std::string& className, const Item& item) {
        if (const std::string properties = fireProperties(item); !properties.empty())
            output.comment(describe(className, item) + " [" + properties + "]");
    };
    note("Building", model.building);
    for (const Storey& storey : model.storeys)
        note("Storey", storey);
    for (const Part& space : model.spaces)
        note("Space", space);
    for (const Assembly& assembly : model.assemblies)
        note(assembly.className, assembly);
    return output;
}

std::string summaryOf(const Plan& plan, const Burning& burning, const Surfaces& surfaces, const Records& file)
{
    const auto count = [&](std::string_view group) {
        return std::count_if(file.records.begin(), file.records.end(),
                             [&](const FireRecord& record) { return record.group == group && !record.isDisabled; });
    };
    const CellBox& box = plan.domain.box;
    std::string summary =
        tr("%1 cells of %2 m (%3 × %4 × %5). Meshes: %6. Obstructions: %7. Holes: %8.", box.count(), plan.lattice.size,
           box.size(0), box.size(1), box.size(2), plan.domain.meshes.size(), count("OBST"), count("HOLE"));
    if (!burning.base.isEmpty() && burning.kilowatts > 0)
        summary += " " + tr("The fire reaches %1 kW, and D* is %2 cells.", std::round(burning.kilowatts),
                            tenths(characteristicDiameter(burning.kilowatts) / plan.lattice.size));
    if (plan.domain.processes > 1 && !plan.isVersion4)
        summary += " " + tr("Run it on %1 processes.", plan.domain.processes);
    return std::string(trimmed(summary + " " + surfaces.unknownShare()));
}

} // namespace

FireDocument fireModelOf(const Model& model, Context& context)
{
    const Options& options = context.options;
    const OwnLines own = ownLinesOf(context);
    const Survey survey = surveyOf(model, context);
    const std::vector<LeafState> states = statesOf(survey, context);
    const DesignFire fire = designFireOf(model, survey, context);
    const Lattice lattice = latticeFor(survey.box, fire.kilowatts(), context);
    Plan plan{.model = model,
              .survey = survey,
              .lattice = lattice,
              .blockage = blockageOf(survey, model, lattice, context),
              .isVersion4 = options.text("fds-version") == "4",
              .isExact = !options.isOn("snap")};
    if (plan.blockage.bounds.count() == 0)
        throw UsageError(tr("Everything in the model is smaller than a cell of %1 m.", lattice.size));
    plan.domain = domainAround(plan.blockage.bounds, lattice, context);
    plan.written = solidCellsOf(plan, states, own);
    const steel::Account account = context.steelwork->accountFor(model, SteelTools(context));
    plan.pieces = piecesOf(survey, account);
    context.progress.advance(0.8);
    if (lacksRoof(survey))
        context.report.add(openToSky, {});

    Surfaces surfaces(plan, own, context);
    Ids elementIds(plan.longestId());
    Ids deviceIds = elementIds;
    const Sensors sensors = sensorsOf(plan, deviceIds, context);
    Controls controls(plan, sensors.all, own, deviceIds, context);
    Burning burning = burningOf(fire, plan, controls.clockOfFire(), context);
    const std::optional<Vec3> flame =
        fire.isPlaced() ? std::optional(burning.base.centre() + Vec3{0, 0, lattice.size / 2}) : std::nullopt;
    const Records obstructions = obstructionsOf(plan, surfaces, elementIds);
    const Leakage leakage = leakageOf(plan, states, own, flame, surfaces, context);
    const Records openings = openingsOf(plan, states, leakage, surfaces, controls, elementIds);

    Records file = headOf(plan, fire, options);
    file.append("Domain: " + toText(plan.domain.box.count()) + " cells of " + toText(lattice.size) + " m",
                meshesOf(plan));
    if (!plan.isVersion4)
        file.append("The fuel", reactionOf(fire.seat, own, context));
    file.append("Design fires", burning.definitions);
    file.append("The fire", burning.burner);
    file.append("Materials and surfaces", surfaces.output());
    file.append("Obstructions", obstructions);
    file.append("Openings. A shut door or window is an obstruction in its hole.", openings);
    file.append("Leakage of shut rooms. Zone 0 is the open air.", leakage.output);
    file.append("Sprinklers and detectors", sensors.output);
    file.append("Controls", controls.output());
    if (options.isOn("tenability") && !plan.isVersion4)
        file.append("Tenability: the layer's height above the floor, and the rest at head height",
                    tenabilityOf(plan, burning.base, deviceIds, context.report));
    file.append("Section factors of the steel in 1/m, bare and with fire all round (EN 1993-1-2)",
                sectionFactorsOf(plan));
    if (options.isOn("steel-devices") && !plan.isVersion4)
        file.append("Adiabatic surface temperatures of the steel, by mark",
                    steelDevicesOf(plan, flame, deviceIds, context.report));
    file.append("Output", outputsOf(plan, fire.isPlaced() ? burning.base.centre() : survey.box.centre()));
    file.append("Fire properties of places", notesOnPlaces(model));
    own.makeRoomIn(file, context.report);
    if (own.find("SURF", burning.surface))
        burning.kilowatts = 0;
    file.append("Your own lines", own.output);
    file.comment("");
    file.add("TAIL", {});
    context.summary = summaryOf(plan, burning, surfaces, file);
    return {std::move(file.records)};
}

std::optional<Model> withCeiling(const Model& model, Context& context)
{
    if (!context.options.isOn("ceiling"))
        return std::nullopt;
    Report saidLater;
    Context quiet{context.options, saidLater, context.kernel, context.progress, context.threads};
    const Survey survey = surveyOf(model, quiet);
    const Box3 walls = wallsOf(survey);
    if (walls.isEmpty())
        throw UsageError(tr("--ceiling needs walls to lay it on."));
    Model changed = model;
    Part& ceiling =
        changed.parts.emplace_back(ceilingOver({walls.min * millimetresPerMetre, walls.max * millimetresPerMetre}));
    ceiling.placement = survey.axes.transform().inverse();
    ceiling.guid = deriveGuid(model.project.guid, ceiling.name);
    context.report.add(ceilingAdded, {});
    return changed;
}

} // namespace gusset::fds

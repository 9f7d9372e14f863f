#include "plugins/fds/mapping/surfaces.h"

#include "core/base/tenths.h"
#include "core/steel/pieces/section_factor.h"
#include "plugins/fds/mapping/steel.h"

namespace gusset::fds {
namespace {

constexpr Notice unknownMaterial{"fire.material", Severity::Assumed,
                                 translatable("the table has no material like \"%1\", so it is taken as %2."),
                                 translatable("Add a row for it to a table for --materials.")};
constexpr Notice noMaterial{"fire.no-material", Severity::Assumed,
                            translatable("this %1 has no material, so it is taken as %2."),
                            translatable("Check it in the fire model before you run the simulation.")};
constexpr Notice manyLayers{"fire.layers", Severity::Lost,
                            translatable("FDS takes 20 layers, so the rest are left out."),
                            translatable("Check it in the fire model before you run the simulation.")};

constexpr std::size_t mostLayers = 20;
/// In kg/m³.
constexpr double densestGas = 5;

double surfaceOf(const Body& body)
{
    double area = 0;
    const std::vector<Vec3>& points = body.mesh->points;
    for (const auto& [a, b, c] : body.mesh->triangles)
        area +=
            norm(cross(body.place.direction(points[b] - points[a]), body.place.direction(points[c] - points[a]))) / 2;
    return area;
}

/// Twice the volume over the surface: that of a sheet, or of a section's walls. Rounded, so that few differ.
double meanThickness(const Body& body)
{
    const double area = surfaceOf(body);
    const Vec3 size = body.box.size();
    const double thickness =
        body.isBox() || body.volume() == 0 ? std::min({size.x, size.y, size.z}) : 2 * body.volume() / area;
    const double step = thickness < 0.05 ? 0.001 : 0.01;
    return std::max(1.0, std::round(thickness / step)) * step;
}

/// The volume behind each m² of what is heated all round, to three digits. Empty for anything else.
std::optional<double> depthBehindFace(const Solid& solid, const Part& part, const steel::Piece* piece)
{
    const auto factor = piece ? steel::sectionFactorOf(*piece) : std::nullopt;
    if (!factor && (solid.role != Role::Frame || !isMemberClass(part.className) || solid.body.volume() == 0))
        return std::nullopt;
    const double depth = factor ? 1 / factor->contour : solid.body.volume() / surfaceOf(solid.body);
    const double step = std::max(1e-6, std::pow(10, std::floor(std::log10(depth)) - 2));
    return std::max(1.0, std::round(depth / step)) * step;
}

/// The three surfaces that the thesis prescribes, for FDS 4.
Records thesisSurfaces()
{
    Records output;
    output.add("SURF", {entry("ID", "CARPET"), entry("FYI", "Ohlemiller cone data"), entry("RGB", 0.6, 0.8, 1.0),
                        entry("BACKING", "INSULATED"), entry("TMPIGN", 290.0), entry("KS", 0.16), entry("C_P", 9.0),
                        entry("DENSITY", 750.0), entry("DELTA", 0.006), entry("FUEL_FRACTION", 0.62),
                        entry("BURNING_RATE_MAX", 0.05), entry("HEAT_OF_COMBUSTION", 22300.0),
                        entry("HEAT_OF_VAPORIZATION", 2000.0)});
    output.add("SURF", {entry("ID", "PAINTED_GIB"), entry("FYI", "Eurefic data BRANZ"), entry("RGB", 0.8, 0.8, 0.7),
                        entry("KS", 0.17), entry("C_P", 0.9), entry("DENSITY", 731.0), entry("DELTA", 0.01),
                        entry("HRRPUA", 225.0), entry("RAMP_Q", "EUREFIC"), entry("BURN_AWAY", true),
                        entry("EMISSIVITY", 0.88), entry("TMPIGN", 478.0)});
    output.addRamp("EUREFIC", {{0, 0}, {2, 0.44}, {4, 1}, {7, 1}, {20, 0}, {30, 0}});
    output.add("SURF", {entry("ID", "UPHOLSTERY"), entry("FYI", "Fleischmann and Chen, 100% acrylic"),
                        entry("C_DELTA_RHO", 1.29), entry("TMPIGN", 280.0), entry("DENSITY", 40.0),
                        entry("RGB", 0.53, 0.38, 0.35), entry("BURN_AWAY", true), entry("BURNING_RATE_MAX", 0.03),
                        entry("HEAT_OF_VAPORIZATION", 1500.0), entry("HEAT_OF_COMBUSTION", 30000.0)});
    return output;
}

} // namespace

Surfaces::Surfaces(const Plan& plan, const OwnLines& own, Context& context)
    : plan_(plan), own_(own), context_(context), substances_(context.options, context.report), ids_(plan.longestId())
{
}

std::string Surfaces::usualClassOf(Index part) const
{
    const Part& element = plan_.model.parts[part];
    const Role role = roleOf(element, plan_.model);
    if (role == Role::Frame && element.substance.nature != Nature::Other && element.substance.isStated)
        return "Steel";
    if (role == Role::Frame && element.substance.nature == Nature::Other && isMemberClass(element.className))
        return "BuildingElement";
    const bool isPiece = element.className == "Plate" || element.className == "BuildingElementPart";
    return isPiece && role != Role::Frame ? plan_.model.assemblies[element.assembly].className : element.className;
}

const Substance* Surfaces::substanceOf(Index material)
{
    if (material == noIndex)
        return nullptr;
    const Material& own = plan_.model.materials[material];
    const Substance* named = substances_.named(own.name);
    named = named ? named : substances_.named(own.category);
    if (named)
        matches_.insert(own.name + " is taken as " + named->id);
    return named;
}

const FireRecord::Entry& Surfaces::of(std::size_t solid)
{
    const auto [known, isNew] = ofSolids_.try_emplace(solid);
    if (isNew)
        known->second = entryFor(plan_.survey.solids[solid], plan_.pieces[solid]);
    return known->second;
}

FireRecord::Entry Surfaces::entryFor(const Solid& solid, const steel::Piece* piece)
{
    const Model& model = plan_.model;
    const Part& part = model.parts[solid.part];
    const std::string usualClass = usualClassOf(solid.part);
    // Where FDS 4 would get a guess, it gets the thesis's.
    const char* prescribed = !plan_.isVersion4                                            ? nullptr
                             : solid.role == Role::Furniture                              ? "UPHOLSTERY"
                             : usualClass.starts_with("Wall") || usualClass == "Covering" ? "PAINTED_GIB"
                             : usualClass.starts_with("Slab") && part.role != "ROOF"      ? "CARPET"
                                                                                          : nullptr;
    bool isKnown = false;
    std::string guess;
    const auto layerOf = [&](Index material, double thickness) {
        const Substance* substance = substanceOf(material);
        isKnown = isKnown || substance;
        if (substance)
            return Layer{substance, thickness};
        const Substance* byName = usualClass == "BuildingElement" ? substances_.named(part.name) : nullptr;
        substance = byName && !byName->isCarbonSteel ? byName : &substances_.usualFor(usualClass);
        const std::string taken = prescribed && !isKnown ? prescribed : substance->id;
        guess = usualClass == "Steel" ? "" : taken;
        if (usualClass != "Steel" && material != noIndex)
            context_.report.add(unknownMaterial, subjectOf(part), model.materials[material].name, taken);
        else if (usualClass != "Steel")
            context_.report.add(noMaterial, subjectOf(part), part.className, taken);
        return Layer{substance, thickness};
    };
    Layers layers;
    const Makeup* makeup = part.makeup == noIndex ? nullptr : &model.makeups[part.makeup];
    if (makeup && makeup->kind == Makeup::Kind::Layers)
        for (const Ingredient& layer : makeup->ingredients) {
            const double thickness = tenths(layer.thickness) / millimetresPerMetre;
            if (thickness > 0)
                layers.push_back(layer.material == noIndex ? Layer{substances_.named("air space"), thickness}
                                                           : layerOf(layer.material, thickness));
        }
    // A lining's cavity is no surface.
    const auto isSolid = [](const Layer& layer) { return layer.substance->density > densestGas; };
    layers.erase(std::find_if(layers.rbegin(), layers.rend(), isSolid).base(), layers.end());
    layers.erase(layers.begin(), std::find_if(layers.begin(), layers.end(), isSolid));
    const std::optional<double> depth = layers.empty() ? depthBehindFace(solid, part, piece) : std::nullopt;
    if (layers.empty())
        layers.push_back(layerOf(part.material, depth ? *depth : meanThickness(solid.body)));
    area_ += surfaceOf(solid.body);
    if (!guess.empty())
        unknownAreas_[guess] += surfaceOf(solid.body);
    if (prescribed && !isKnown)
        return entry("SURF_ID", prescribed);
    if (depth)
        return entry("SURF_ID", idOf(layers, Kind::Member));
    if (layers.size() > mostLayers) {
        context_.report.add(manyLayers, subjectOf(part));
        layers.resize(mostLayers);
    }
    const std::string front = idOf(layers);
    if (layers.size() == 1 || !makeup->usage)
        return entry("SURF_ID", front);
    const std::string back = idOf({layers.rbegin(), layers.rend()});
    if (back == front)
        return entry("SURF_ID", front);
    Vec3 onward;
    along(onward, makeup->usage->axis) = makeup->usage->isPositive ? 1 : -1;
    onward = normalized((plan_.survey.toFile * part.placement).direction(onward));
    FireRecord::Entry faces{"SURF_ID6"};
    for (int face = 0; face < 6; ++face)
        faces.values.emplace_back(along(onward, face / 2) * (face % 2 == 0 ? -1 : 1) > 0.1 ? back : front);
    return faces;
}

std::string Surfaces::ofLeaf(const Aperture& aperture)
{
    constexpr double pane = 0.006;
    constexpr double doorLeaf = 0.04;
    const bool isWindow = aperture.role == Role::Window;
    const bool isDoor = aperture.role == Role::Door;
    const Substance* own = isDoor ? substanceOf(plan_.model.parts[aperture.filling].material) : nullptr;
    const Substance* substance = own ? own : &substances_.usualFor(isWindow ? "Window" : "Door");
    const double area = surfaceOf(Body(aperture.frame()));
    area_ += area;
    if (!own && !isWindow) {
        context_.report.add(noMaterial, subjectOf(*aperture.item), aperture.className, substance->id);
        unknownAreas_[substance->id] += area;
    }
    // Glass and metal come as thin sheets.
    constexpr double lightestSheet = 2500;
    const Layer layer{substance, substance->density >= lightestSheet ? pane : doorLeaf};
    return idOf({layer}, isWindow ? Kind::Clear : Kind::Plain);
}

std::string Surfaces::leaking(const std::string& id, LeakPath path)
{
    if (path.first == path.second)
        return id;
    const auto [known, isNew] = leaking_.try_emplace({id, path});
    if (!isNew)
        return known->second;
    FireRecord record = *std::ranges::find_if(surfaces_.records, [&](const FireRecord& surface) {
        return !surface.entries.empty() && std::get<std::string>(surface.entries.front().values.front()) == id;
    });
    known->second = ids_.make("Leak " + toText(path.first) + "-" + toText(path.second) + " " + id);
    record.entries.front() = entry("ID", known->second);
    record.entries.push_back(entry("LEAK_PATH", path.first, path.second));
    // Of two values for one key FDS takes the later. What burns or blows cannot leak too.
    const std::array flows{"HRRPUA", "MLRPUA", "VEL", "VOLUME_FLOW", "MASS_FLUX", "MASS_FLUX_TOTAL"};
    if (const Namelist* users = own_.find("SURF", id);
        users && std::ranges::none_of(flows, [&](const char* key) { return users->has(key); }))
        record = {.verbatim = users->source + "\n      ID='" + known->second + "', LEAK_PATH=" + toText(path.first) +
                              "," + toText(path.second) + " /"};
    surfaces_.records.push_back(std::move(record));
    return known->second;
}

void Surfaces::addMaterial(const Substance& substance)
{
    if (plan_.isVersion4 || !written_.insert(substance.id).second)
        return;
    if (substance.isCarbonSteel)
        return materials_.append(carbonSteelOf(substance));
    materials_.add("MATL",
                   {entry("ID", substance.id), entry("FYI", substance.source), entry("DENSITY", substance.density),
                    entry("CONDUCTIVITY", substance.conductivity), entry("SPECIFIC_HEAT", substance.specificHeat)});
}

std::string Surfaces::idOf(const Layers& layers, Kind kind)
{
    std::vector<std::string> names;
    FireRecord::Entry substances{"MATL_ID(1:" + toText(layers.size()) + ",1)"};
    FireRecord::Entry thicknesses{"THICKNESS(1:" + toText(layers.size()) + ")"};
    for (const auto& [substance, thickness] : layers) {
        names.push_back(substance->id + " " + toText(thickness * millimetresPerMetre));
        substances.values.emplace_back(substance->id);
        thicknesses.values.emplace_back(thickness);
        addMaterial(*substance);
    }
    const std::string name = join(names, ", ") + (kind == Kind::Member ? " member" : "");
    const auto [known, isNew] = known_.try_emplace(name);
    if (!isNew)
        return known->second;
    known->second = ids_.make(layers.size() == 1 ? name : names.front() + " etc");
    const Substance& face = *layers.front().substance;
    const auto [red, green, blue] = face.colour;
    if (plan_.isVersion4) {
        const auto share = [](std::int64_t channel) { return std::round(static_cast<double>(channel) / 2.55) / 100; };
        surfaces_.add("SURF",
                      {entry("ID", known->second), entry("FYI", face.source),
                       entry("RGB", share(red), share(green), share(blue)), entry("KS", face.conductivity),
                       entry("C_P", face.specificHeat), entry("DENSITY", face.density),
                       entry("DELTA", layers.front().thickness)},
                      layers.size() == 1 ? "" : "the first layer of " + name + " mm");
        if (kind == Kind::Member)
            surfaces_.records.back().entries.push_back(entry("BACKING", "INSULATED"));
        return known->second;
    }
    if (layers.size() == 1) {
        substances.key = "MATL_ID";
        thicknesses.key = "THICKNESS";
    }
    FireRecord& record =
        surfaces_.add("SURF", {entry("ID", known->second), substances, thicknesses, entry("RGB", red, green, blue)});
    if (kind != Kind::Plain)
        record.entries.push_back(kind == Kind::Clear ? entry("TRANSPARENCY", 0.4) : entry("BACKING", "INSULATED"));
    return known->second;
}

Records Surfaces::output() const
{
    Records output = plan_.isVersion4 ? thesisSurfaces() : materials_;
    output.append(surfaces_);
    for (const std::string& match : matches_)
        output.comment(match);
    return output;
}

std::string Surfaces::unknownShare() const
{
    const auto percent = [&](double area) { return std::max(1.0, std::round(100 * area / area_)); };
    double unknown = 0;
    std::vector<std::string> guesses;
    for (const auto& [taken, area] : unknownAreas_) {
        unknown += area;
        guesses.push_back(taken + " " + toText(percent(area)) + "%");
    }
    return unknown > 0 ? tr("By surface, %1% of the building has an unknown material, taken as: %2.", percent(unknown),
                            join(guesses, ", "))
                       : "";
}

} // namespace gusset::fds

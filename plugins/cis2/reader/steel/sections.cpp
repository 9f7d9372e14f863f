#include "plugins/cis2/reader/steel/sections.h"

#include "core/geometry/path.h"
#include "core/geometry/plane/contour.h"
#include "core/geometry/plane/outline.h"
#include "core/sections/cardinal_points.h"
#include "core/sections/coded_names.h"
#include "core/sections/columns.h"
#include "core/steel/cutting/cutouts.h"

#include <algorithm>
#include <utility>

namespace gusset::cis2 {
namespace {

bool isMirrored(const Instance& section)
{
    return section["mirrored"].logical().value_or(false);
}

/// Whether its corners are the same when it is flipped.
bool isSymmetricInY(const Profile& profile)
{
    const auto cornersWith = [&](double sign) {
        std::vector<std::pair<long long, long long>> corners;
        for (const Region& region : regionsOf(profile))
            for (const Loop& loop : loopsOf(region))
                for (const Vertex& vertex : loop)
                    corners.emplace_back(std::llround(sign * vertex.point.x * 100), std::llround(vertex.point.y * 100));
        std::ranges::sort(corners);
        return corners;
    };
    return cornersWith(1) == cornersWith(-1);
}

/// In the handbook's u and v.
std::optional<Vec2> cardinalPoint(const Profile& profile, double number)
{
    const std::vector<Vec2> points = sections::cardinalPointsOf(profile);
    if (number < 1 || number > static_cast<double>(points.size()) || number != std::floor(number))
        return std::nullopt;
    return points[static_cast<std::size_t>(number) - 1];
}

/// The work grows with the square of the corners, so it counts towards the limits.
bool membersOverlap(const Profile& profile, const Instance& section, Limits& limits)
{
    if (profile.sections.size() < 2)
        return false;
    constexpr std::size_t testsPerVisit = 50;
    std::size_t corners = 0;
    for (const Region& region : regionsOf(profile))
        for (const Loop& loop : loopsOf(region))
            for (std::size_t i = 0; i < loop.size(); ++i) {
                const Vec2 to = loop[(i + 1) % loop.size()].point;
                const Arc arc = isStraight(loop[i], to) ? Arc() : arcOf(loop[i], to);
                corners += arc.radius > 0 ? static_cast<std::size_t>(chordCount(arc.radius, arc.sweep)) : 1;
            }
    limits.visit(section, corners / testsPerVisit * corners);
    return sectionsOverlap(profile);
}

} // namespace

Sections::Sections(Reading& reading, const SectionCatalogue& catalogue) : reading_(reading), catalogue_(catalogue)
{
    for (const Instance& properties : reading.file.all("section_properties"))
        reading.log.attempt(properties, notices::itemUnreadable, [&] { readProperties(properties); });
}

std::shared_ptr<const SectionUse> Sections::read(const Value& reference)
{
    const char* earlier = reading_.log.takeGuess();
    auto use = sharedUse(reference.instance("section_profile"));
    reading_.log.guess(earlier);
    reading_.log.guess(use->guess);
    return use;
}

std::shared_ptr<const SectionUse> Sections::sharedUse(const Instance& section)
{
    const auto level = reading_.log.limits.enter(section);
    if (const auto known = byInstance_.find(section.id()); known != byInstance_.end())
        return known->second;
    const bool isPlain = !section.is("section_profile_simple") && !section.is("section_profile_complex") &&
                         !data_.contains(section.id()) && !section["item_description"] &&
                         reading_.attachments.referencesOf(section).empty();
    if (!isPlain)
        return byInstance_[section.id()] = std::make_shared<const SectionUse>(build(section));
    auto& shared =
        plainByName_[{section["item_name"].text(), section["cardinal_point"].realOr(0), isMirrored(section)}];
    if (!shared)
        shared = std::make_shared<const SectionUse>(build(section));
    return shared;
}

SectionUse Sections::build(const Instance& section)
{
    SectionUse use{.name = trimmedText(section["item_name"])};
    const bool isByPoints = section.is("section_profile_centreline") || section.is("section_profile_edge_defined") ||
                            section.is("section_profile_compound");
    if (section.is("section_profile_compound")) {
        use = compound(section);
    } else if (isByPoints) {
        use.profile = profileOf(byPoints(section), use.name);
    } else if (section.is("section_profile_simple") && section.typeName() != "section_profile_simple") {
        const auto references = reading_.attachments.referencesOf(section);
        if (!references.empty() && !lookUp(use.name) && lookUp(references.front()))
            use.grade = std::exchange(use.name, references.front());
        if (!use.grade.empty())
            noteGrade(section, use.name, use.grade);
        use.profile = profileOf(byDimensions(section), use.name);
    } else {
        use = byName(section);
    }
    if (isByPoints && isMirrored(section) && !isSymmetricInY(use.profile)) {
        for (PlacedSection& piece : use.profile.sections)
            piece.placement = Placement2{.mirrored = true} * piece.placement;
        reading_.log.add(notices::mirroredPoints, section, use.name);
        reading_.log.guess(translatable("the hand of its section"));
    }
    if (use.isKnown()) {
        if (!isByPoints && use.bounds.isEmpty())
            place(use, section);
        use.bounds = boundsOf(use.profile);
        if (membersOverlap(use.profile, section, reading_.log.limits))
            reading_.log.add(notices::sectionOverlap, section, use.name);
        use.isPlate = section.is("section_profile_centreline") || cutting::isFlat(use.profile);
    }
    if (const auto data = data_.find(section.id()); data != data_.end())
        use.data = data->second;
    use.guess = reading_.log.takeGuess();
    return use;
}

const std::optional<CatalogueSection>& Sections::lookUp(const std::string& name)
{
    const auto known = found_.find(name);
    if (known != found_.end())
        return known->second;
    return found_[name] = catalogue_.find(name, isImperial(reading_.model.sourceUnit));
}

void Sections::noteGrade(const Instance& section, const std::string& name, const std::string& grade)
{
    reading_.log.add(notices::sectionGuess, section, name,
                     tr("its own name, \"%1\", is taken as the steel grade", grade));
}

SectionUse Sections::byName(const Instance& section)
{
    const std::string own = trimmedText(section["item_name"]);
    const std::vector<std::string> references = reading_.attachments.referencesOf(section);
    // A reference goes first: where there is one, the item's own name may be a grade that looks like a section, as
    // S355.
    std::vector<std::string> candidates = references;
    candidates.push_back(own);
    if (own.empty())
        candidates.push_back(trimmedText(section["item_description"]));
    for (const std::string& name : candidates) {
        const std::optional<CatalogueSection>& entry = lookUp(name);
        if (!entry)
            continue;
        if (!entry->assumption.empty()) {
            reading_.log.add(notices::sectionGuess, section, name, entry->assumption);
            reading_.log.guess(translatable("the sizes of its section"));
        }
        const bool isGrade = name != own && !own.empty() && !lookUp(own);
        if (isGrade)
            noteGrade(section, name, own);
        return {.name = name, .profile = entry->profile, .grade = isGrade ? own : ""};
    }
    if (!section.is("section_profile_derived")) {
        const std::string name = references.empty() ? own : references.front();
        return {.name = name, .unknownName = name};
    }
    SectionUse original = *read(section["original_section"]);
    reading_.log.add(notices::derivedSection, section, own, original.name);
    reading_.log.guess(translatable("the sizes of its section"));
    const Instance source = section["original_section"].instance();
    if (original.isKnown() && !source.is("section_profile_complex")) {
        // Back to the handbook's way round, so that this section's own cardinal point and mirroring apply.
        for (PlacedSection& piece : original.profile.sections)
            piece.placement = Placement2{.mirrored = !isMirrored(source)} * piece.placement;
        original.bounds = {};
    }
    original.name = own.empty() ? original.name : own;
    return original;
}

void Sections::place(SectionUse& use, const Instance& section)
{
    const double number = section["cardinal_point"].realOr(0);
    std::optional<Vec2> point = cardinalPoint(use.profile, number);
    if (!point) {
        reading_.log.add(notices::cardinalPoint, section, number, use.name);
        reading_.log.guess(translatable("where its section lies about its axis"));
        point = centroidOf(use.profile);
    }
    // The part's Y is the handbook's -u, so it is the unflagged section that is mirrored in Y and Z.
    const Placement2 toPart = Placement2{.mirrored = !isMirrored(section)} * Placement2{-*point};
    for (PlacedSection& piece : use.profile.sections)
        piece.placement = toPart * piece.placement;
}

SectionUse Sections::compound(const Instance& section)
{
    constexpr std::size_t mostComponents = 1000;
    SectionUse whole{.name = trimmedText(section["item_name"])};
    const Value components = section["component_sections"];
    if (components.size() == 0 || components.size() != section["positions"].size())
        throw BadData(
            tr("a compound section has %1 components and %2 positions", components.size(), section["positions"].size()),
            section.source());
    auto position = section["positions"].begin();
    const Value orientations = section["orientations"];
    auto orientation = orientations.begin();
    for (const Value item : components) {
        const auto component = read(item);
        if (!component->isKnown())
            return {.name = whole.name, .unknownName = component->unknownName};
        const Vec3 origin = reading_.geometry.point(*position);
        ++position;
        double angle = 0;
        if (orientation != orientations.end()) {
            // A direction points along the component's own Z.
            const Vec3 up = (*orientation).instance().is("direction") ? Geometry::vector(*orientation) : Vec3{};
            angle = (*orientation).instance().is("direction") ? std::atan2(-up.y, up.z)
                                                              : reading_.units.angle(*orientation);
            ++orientation;
        }
        for (PlacedSection piece : component->profile.sections) {
            piece.placement = Placement2{{origin.y, origin.z}, {std::cos(angle), std::sin(angle)}} * piece.placement;
            whole.profile.sections.push_back(std::move(piece));
        }
        checkExpansion(section, whole.profile.sections.size(), mostComponents);
    }
    whole.profile.name = whole.name;
    return whole;
}

Region Sections::byPoints(const Instance& section)
{
    Geometry& geometry = reading_.geometry;
    const bool isStrip = section.is("section_profile_centreline");
    std::vector<Path> paths{geometry.curve(isStrip ? section["centreline"] : section["external_edge"])};
    for (const Value edge : section.find("internal_edges"))
        paths.push_back(geometry.curve(edge));

    const auto allAtZero = [&](double Vec3::*axis) {
        return std::all_of(paths[0].begin(), paths[0].end(), [&](const PathPoint& step) {
            return std::abs(step.point.*axis) < 1e-3 && std::abs(step.via.value_or(step.point).*axis) < 1e-3;
        });
    };
    const bool liesInXY = allAtZero(&Vec3::z) && !allAtZero(&Vec3::x);
    if (liesInXY) {
        reading_.log.guess(translatable("which way its section is turned"));
        reading_.log.add(notices::sectionGuess, section, nameOf(section),
                         tr("its points lie in X and Y, and are read as the part's Y and Z"));
    }
    const Transform plane = liesInXY ? Transform{} : acrossPartAxis;
    std::vector<Vertex> line = flatten(paths[0], plane, section);
    if (!isStrip)
        return flatArea(paths, plane, section).region;
    Region strip = thickened(line, reading_.units.positiveLength(section["thickness"], translatable("the thickness")));
    if (const auto fault = faultOf(strip))
        throw BadData(tr("section \"%1\" is impossible: %2", nameOf(section), *fault), section.source());
    return strip;
}

Section Sections::byDimensions(const Instance& section)
{
    Units& units = reading_.units;
    const auto size = [&](Name attribute) { return units.length(section[attribute]); };
    const auto sizeOr = [&](Name attribute, Name other) { return section[attribute] ? size(attribute) : size(other); };
    const auto radius = [&](Name attribute) { return units.lengthOrZero(section[attribute]); };
    const auto slope = [&](Name attribute) {
        return std::atan(units.optional(section[attribute], Measure::Ratio).value_or(0));
    };

    Section shape;
    if (section.is("section_profile_i_type_asymmetric")) {
        shape = AsymmetricISection{size("overall_depth"),
                                   size("web_thickness"),
                                   {size("top_flange_width"), size("flange_thickness"), radius("root_radius"),
                                    radius("edge_radius"), slope("flange_slope")},
                                   {size("bottom_flange_width"), size("bottom_flange_thickness"),
                                    radius("bottom_root_radius"), radius("bottom_flange_edge_radius"),
                                    slope("bottom_flange_slope")}};
        if (section.is("section_profile_i_type_rail")) {
            reading_.log.add(notices::railSection, section, nameOf(section));
            reading_.log.guess(translatable("the sizes of its section"));
        }
    } else if (section.is("section_profile_i_type")) {
        shape = ISection{size("overall_depth"), size("overall_width"), size("web_thickness"), size("flange_thickness"),
                         radius("root_radius"), radius("edge_radius"), slope("flange_slope")};
    } else if (section.is("section_profile_channel")) {
        shape = Channel{size("overall_depth"), size("flange_width"),    size("web_thickness"), size("flange_thickness"),
                        radius("root_radius"), radius("fillet_radius"), slope("flange_slope")};
    } else if (section.is("section_profile_t_type")) {
        shape = Tee{size("overall_depth"), size("flange_width"),  size("web_thickness"), size("flange_thickness"),
                    radius("root_radius"), radius("edge_radius"), slope("flange_slope"), 0,
                    slope("web_slope")};
    } else if (section.is("section_profile_angle")) {
        shape = Angle{size("depth"),
                      sizeOr("width", "depth"),
                      size("thickness"),
                      radius("internal_fillet_radius"),
                      radius("edge_fillet_radius"),
                      slope("leg_slope")};
    } else if (section.is("section_profile_rectangle_hollow")) {
        shape = Tube{size("overall_depth"), sizeOr("overall_width", "overall_depth"), size("wall_thickness"),
                     radius("external_fillet_radius"), radius("internal_fillet_radius")};
    } else if (section.is("section_profile_rectangle")) {
        shape = Bar{size("overall_depth"), sizeOr("overall_width", "overall_depth"), radius("external_fillet_radius")};
    } else if (section.is("section_profile_circle_hollow")) {
        shape = Pipe{size("external_radius"), size("wall_thickness")};
    } else {
        shape = Round{size("external_radius")};
    }
    shape = sections::fromMeanFlanges(shape);
    if (const auto fault = faultOf(shape))
        throw BadData(tr("section \"%1\" is impossible: %2", nameOf(section), *fault), section.source());
    Section fitted = withFittingRadii(shape);
    if (digestOf(profileOf(fitted)) != digestOf(profileOf(shape))) {
        reading_.log.add(notices::radiiReduced, section, nameOf(section));
        reading_.log.guess(translatable("the fillets of its section"));
    }
    return fitted;
}

void Sections::reportUnknown(const SectionUse& section, const Instance& user)
{
    if (sections::isJoistName(section.unknownName))
        return reading_.log.add(notices::joistSection, user, section.unknownName);
    const auto [entry, isNew] = suggestions_.try_emplace(section.unknownName);
    if (isNew)
        if (const auto names = catalogue_.nearest(section.unknownName); !names.empty())
            entry->second = " " + tr("(nearest: %1)", join(names, ", "));
    reading_.log.add(notices::unknownSection, user, section.unknownName, entry->second);
}

void Sections::readProperties(const Instance& properties)
{
    struct Figure {
        Name attribute;
        const char* name;
        Measure kind;
    };
    const Instance section = properties["profile"].instance("section_profile");
    SectionData data{.name = nameOf(section), .source = properties.source()};
    for (const Figure& figure : {Figure{"section_area_ax", "CrossSectionArea", Measure::Area},
                                 {"torsional_constant_ix", "TorsionalConstantX", Measure::MomentOfInertia},
                                 {"inertia_moment_iy", "MomentOfInertiaY", Measure::MomentOfInertia},
                                 {"inertia_moment_iz", "MomentOfInertiaZ", Measure::MomentOfInertia},
                                 {"shear_area_asy", "ShearAreaY", Measure::Area},
                                 {"shear_area_asz", "ShearAreaZ", Measure::Area},
                                 {"shear_deformation_area_ay", "ShearDeformationAreaY", Measure::Area},
                                 {"shear_deformation_area_az", "ShearDeformationAreaZ", Measure::Area},
                                 {"surface_per_length", "Perimeter", Measure::Length},
                                 {"warping_constant", "WarpingConstant", Measure::WarpingConstant},
                                 {"nominal_mass", "MassPerLength", Measure::MassPerLength},
                                 {"actual_mass", "ActualMassPerLength", Measure::MassPerLength},
                                 {"radius_of_gyration_ry", "RadiusOfGyrationY", Measure::Length},
                                 {"radius_of_gyration_rz", "RadiusOfGyrationZ", Measure::Length},
                                 {"plastic_modulus_sy", "PlasticModulusY", Measure::SectionModulus},
                                 {"plastic_modulus_sz", "PlasticModulusZ", Measure::SectionModulus},
                                 {"inertia_moment_iu", "MomentOfInertiaU", Measure::MomentOfInertia},
                                 {"inertia_moment_iv", "MomentOfInertiaV", Measure::MomentOfInertia},
                                 {"radius_of_gyration_ru", "RadiusOfGyrationU", Measure::Length},
                                 {"radius_of_gyration_rv", "RadiusOfGyrationV", Measure::Length},
                                 {"theta_angle_z_axis_v_axis", "PrincipalAngle", Measure::Angle}})
        reading_.log.attempt(properties, notices::itemUnreadable, [&] {
            // Other programs write 0 for what they do not know.
            if (const auto value = reading_.units.optional(properties.find(figure.attribute), figure.kind);
                value && (*value != 0 || reading_.attachments.isOwnFile()))
                data.properties.push_back({figure.name, Quantity{*value, figure.kind}});
        });
    reading_.attachments.keep(data.properties, properties,
                              {{"torsional_index", "TorsionalIndex"}, {"buckling_parameter", "BucklingParameter"}});
    for (Property& property : reading_.attachments.takeSet(section, "Section"))
        if (property.name == "Gusset.Name")
            data.name = displayText(property.value);
        else
            data.properties.push_back(std::move(property));
    data_[section.id()] = append(reading_.model.sectionData, std::move(data));
}

} // namespace gusset::cis2

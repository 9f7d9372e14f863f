#include "plugins/cis2/reader/steel/part_definition.h"

#include "core/geometry/plane/outline.h"
#include "plugins/cis2/reader/base/solids.h"

namespace gusset::cis2 {
namespace {

PartDefinition curvedMember(const std::shared_ptr<const SectionUse>& section, const Path& path, Vec3 up)
{
    const Transform start = frameKeepingX(path.front().point, startTangent(path),
                                          areParallel(startTangent(path), up) ? Vec3{-1, 0, 0} : up);
    // The section follows the path without twisting: carry its Z through each change of direction.
    Transform end = start;
    const auto turnTo = [&](Vec3 tangent) {
        const Vec3 axis = cross(end.x, tangent);
        if (norm(axis) > 1e-12)
            end = rotation(axis, std::atan2(norm(axis), dot(end.x, tangent))) * end;
    };
    for (std::size_t i = 1; i < path.size(); ++i) {
        const Path piece{{path[i - 1].point}, path[i]};
        turnTo(startTangent(piece));
        turnTo(normalized(path[i].point - path[i - 1].point));
        turnTo(-startTangent(reversed(piece)));
    }
    end.origin = path.back().point;

    PartDefinition definition{
        .ends = {{{start, section}, {end, section}}}, .sectionName = section->name, .length = lengthOf(path)};
    if (section->isKnown())
        definition.body = makeShape(Sweep{section->profile, path, start.y});
    else
        definition.axis = makeShape(Curves{{path}});
    return definition;
}

bool areAlike(const Profile& a, const Profile& b)
{
    const auto corners = [](const Profile& profile) {
        std::vector<std::size_t> counts;
        for (const Region& region : regionsOf(profile)) {
            counts.push_back(region.outer.size());
            for (const Loop& hole : region.holes)
                counts.push_back(hole.size());
        }
        return counts;
    };
    return corners(a) == corners(b);
}

/// Exporters give equal sections different names at the two ends.
bool isSameShape(const SectionUse& a, const SectionUse& b)
{
    const auto digest = [](Profile profile) {
        profile.name.clear();
        for (PlacedSection& piece : profile.sections)
            piece.name.clear();
        return digestOf(profile);
    };
    return &a == &b || digest(a.profile) == digest(b.profile);
}

Profile withoutFillets(Profile profile)
{
    const auto sharpen = [](auto& shape) {
        if constexpr (requires { shape.rootRadius; })
            shape.rootRadius = shape.edgeRadius = 0;
        if constexpr (requires { shape.top; })
            shape.top.rootRadius = shape.top.edgeRadius = shape.bottom.rootRadius = shape.bottom.edgeRadius = 0;
        if constexpr (requires { shape.outerRadius; })
            shape.outerRadius = shape.innerRadius = 0;
        if constexpr (requires { shape.cornerRadius; })
            shape.cornerRadius = 0;
    };
    for (PlacedSection& piece : profile.sections)
        std::visit(sharpen, piece.section);
    return profile;
}

Shape loftThrough(const std::vector<MemberEnd>& stations, const Instance& owner, Log& log)
{
    for (const bool keepsFillets : {true, false}) {
        Loft loft;
        for (const auto& [frame, section] : stations)
            loft.stations.push_back(
                {keepsFillets ? section->profile : withoutFillets(section->profile), frame * acrossPartAxis});
        const auto isLikeFirst = [&](const Station& station) {
            return areAlike(station.profile, loft.stations.front().profile);
        };
        if (!std::all_of(loft.stations.begin(), loft.stations.end(), isLikeFirst))
            continue;
        if (!keepsFillets) {
            log.add(notices::taperWithoutFillets, owner);
            log.guess(translatable("the fillets of its section"));
        }
        return makeShape(std::move(loft));
    }
    throw Unsupported(tr("a taper between sections of different kinds (%1 and %2)", stations.front().section->name,
                         stations.back().section->name),
                      owner);
}

PartDefinition simpleMember(const Instance& part, Reading& reading, Sections& sections)
{
    const auto section = sections.read(part["profile"]);
    if (part["x_offset"]) {
        reading.log.add(notices::offsetKept, part);
        reading.log.guess(translatable("where it starts along its axis"));
    }
    if (part.is("part_prismatic_simple_curved"))
        return curvedMember(section, reading.geometry.curve(part["axis_definition"]), {0, 0, 1});
    const double length = reading.units.positiveLength(part["cut_length"], translatable("the cut length"));
    return memberThrough({{{}, section}, {{{length, 0, 0}}, section}}, part, reading.log);
}

PartDefinition complexMember(const Instance& part, Reading& reading, Sections& sections)
{
    std::vector<Vec3> points;
    for (const Value point : part["points_defining_part_axis"])
        points.push_back(reading.geometry.point(point));
    if (points.size() < 2 || points.size() != part["cross_sections"].size() ||
        points.size() != part["section_orientations"].size())
        throw BadData(tr("its sections, points and orientations differ in number"), part.source());
    const Path bend = reading.geometry.bendThrough(part["points_defining_part_axis"]);
    std::vector<MemberEnd> stations;
    auto orientation = part["section_orientations"].begin();
    for (const Value section : part["cross_sections"]) {
        const std::size_t i = stations.size();
        const Vec3 along = i == 0 && !bend.empty()
                               ? startTangent(bend)
                               : points[std::min(i + 1, points.size() - 1)] - points[i == 0 ? 0 : i - 1];
        if (norm(along) < 1e-3)
            throw BadData(tr("it has no length"), part.source());
        stations.push_back({orientedFrame(points[i], along, *orientation, part, reading), sections.read(section)});
        ++orientation;
    }
    // Sections at the corners of a polyline describe the whole bend themselves.
    const bool isByStations = bend.empty() || (bend.size() == points.size() && !bend.back().via);
    const auto isFirstShape = [&](const MemberEnd& station) {
        return isSameShape(*station.section, *stations.front().section);
    };
    if (!bend.empty() && (!isByStations || std::all_of(stations.begin(), stations.end(), isFirstShape)))
        return memberAlong(bend, stations.front().frame.z, stations, part);
    PartDefinition definition = memberThrough(stations, part, reading.log);
    for (const Name taper :
         {Name("absolute_taper_1"), Name("absolute_taper_2"), Name("relative_taper_1"), Name("relative_taper_2")})
        if (definition.body.as<Extrusion>() && part.find(taper) &&
            part[taper].instance("measure_with_unit")["value_component"].real() != 0)
            definition.isIncomplete = true;
    if (definition.isIncomplete)
        reading.log.add(notices::taperIgnored, part);
    return definition;
}

PartDefinition shapeOf(const Instance& part, Reading& reading, Sections& sections)
{
    const auto level = reading.log.limits.enter(part);
    PartDefinition definition;
    if (part.is("part_prismatic_simple")) {
        definition = simpleMember(part, reading, sections);
    } else if (part.is("part_prismatic_complex")) {
        definition = complexMember(part, reading, sections);
    } else if (part.is("part_sheet")) {
        definition = readSheet(part, reading);
    } else if (part.is("part_complex")) {
        definition.body = readShape(part["part_shape"], reading.geometry);
    } else if (part.is("part_derived")) {
        definition = shapeOf(part["made_from"].instance("part"), reading, sections);
        if (part["involved_processes"].size() > 0) {
            reading.log.add(notices::derivedPart, part);
            reading.log.guess(translatable("what its processes do to it"));
        }
    } else {
        reading.log.add(notices::barePart, part);
    }
    definition.lineage.insert(definition.lineage.begin(), part);
    if (const Index material = reading.materials.materialOf(part); material != noIndex)
        definition.material = material;
    return definition;
}

} // namespace

Transform orientedFrame(Vec3 origin, Vec3 along, const Value& orientation, const Instance& owner, Reading& reading,
                        Vec3 up)
{
    const bool isDirection = orientation && orientation.instance().is("direction");
    Vec3 z = isDirection ? Geometry::vector(orientation) : up;
    if (!orientation || areParallel(along, z)) {
        reading.log.add(notices::noOrientation, owner);
        reading.log.guess(translatable("which way its section is turned"));
        z = areParallel(along, up) ? Vec3{1, 0, 0} : up;
    }
    const Transform frame = frameKeepingX(origin, along, z);
    return orientation && !isDirection ? frame * rotation({1, 0, 0}, reading.units.angle(orientation)) : frame;
}

PartDefinition memberAlong(const Path& path, Vec3 up, const std::vector<MemberEnd>& stations, const Instance& owner)
{
    for (const MemberEnd& station : stations)
        if (!isSameShape(*station.section, *stations.front().section))
            throw Unsupported(tr("a member that is both curved and tapered"), owner);
    return curvedMember(stations.front().section, path, up);
}

PartDefinition memberThrough(const std::vector<MemberEnd>& stations, const Instance& owner, Log& log)
{
    const MemberEnd& first = stations.front();
    PartDefinition definition{
        .ends = {first, stations.back()}, .sectionName = first.section->name, .isPlate = first.section->isPlate};
    Path axis;
    bool isPrism = true;
    for (std::size_t i = 0; i < stations.size(); ++i) {
        const MemberEnd& station = stations[i];
        if (!station.section->isKnown())
            definition.ends[0].section = station.section;
        axis.push_back({station.frame.origin});
        const MemberEnd& before = stations[i == 0 ? 0 : i - 1];
        const double step = norm(station.frame.origin - before.frame.origin);
        definition.length += step;
        isPrism = isPrism && isSameShape(*station.section, *first.section) &&
                  norm(station.frame.z - first.frame.z) < 1e-6 && norm(station.frame.x - first.frame.x) < 1e-6;
    }
    if (!definition.section()->isKnown()) {
        definition.axis = makeShape(Curves{{std::move(axis)}});
    } else if (isPrism) {
        definition.body = makeShape(Extrusion{first.section->profile, first.frame * acrossPartAxis, definition.length});
    } else {
        definition.body = loftThrough(stations, owner, log);
        if (stations.back().section->name != definition.sectionName)
            definition.sectionName += " - " + stations.back().section->name;
    }
    return definition;
}

PartDefinition readPartDefinition(const Instance& part, Reading& reading, Sections& sections)
{
    reading.log.takeGuess();
    PartDefinition definition = shapeOf(part, reading, sections);
    definition.guess = reading.log.takeGuess();
    if (definition.material == noIndex && definition.section())
        definition.material = reading.materials.named(definition.section()->grade);
    reading.log.attempt(part, notices::itemUnreadable, [&] {
        if (const double given = reading.units.optional(part.find("nominal_mass"), Measure::Mass).value_or(0);
            given > 0)
            definition.weight = given;
    });
    return definition;
}

void applyDefinition(Part& part, const PartDefinition& definition)
{
    part.body = definition.body;
    part.guess = definition.guess ? tr(definition.guess) : "";
    part.axis = definition.axis;
    part.sectionName = definition.sectionName;
    part.length = definition.isLengthStated ? definition.length : 0;
    part.weight = definition.weight;
    part.material = definition.material;
    part.sectionData = definition.section() ? definition.section()->data : noIndex;
}

} // namespace gusset::cis2

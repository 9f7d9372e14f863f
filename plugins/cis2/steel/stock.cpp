#include "plugins/cis2/steel/stock.h"

#include "core/geometry/outline.h"
#include "plugins/cis2/base/solids.h"

namespace gusset::cis2 {
namespace {

Stock curvedMember(const std::shared_ptr<const SectionUse>& section, const Path& path)
{
    const Transform start = frameKeepingX(path.front().point, startTangent(path),
                                          areParallel(startTangent(path), {0, 0, 1}) ? Vec3{-1, 0, 0} : Vec3{0, 0, 1});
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

    Stock stock{.ends = {{{start, section}, {end, section}}}, .sectionName = section->name, .length = lengthOf(path)};
    if (section->isKnown())
        stock.body = makeShape(Sweep{section->profile, path, start.y});
    else
        stock.axis = makeShape(Curves{{path}});
    stock.volume = section->area * stock.length;
    return stock;
}

Stock simpleMember(const Instance& part, Reading& reading, Sections& sections)
{
    const auto section = sections.read(part["profile"]);
    if (part.is("part_prismatic_simple_curved"))
        return curvedMember(section, reading.geometry.curve(part["axis_definition"]));
    const double length = reading.units.positiveLength(part["cut_length"], translatable("the cut length"));
    return memberThrough({{{}, section}, {{{length, 0, 0}}, section}}, part);
}

Stock complexMember(const Instance& part, Reading& reading, Sections& sections)
{
    std::vector<Vec3> points;
    for (const Value point : part["points_defining_part_axis"])
        points.push_back(reading.geometry.point(point));
    if (points.size() < 2 || points.size() != part["cross_sections"].size() ||
        points.size() != part["section_orientations"].size())
        throw BadData(tr("its sections, points and orientations differ in number"), part.source());
    std::vector<MemberEnd> stations;
    auto orientation = part["section_orientations"].begin();
    for (const Value section : part["cross_sections"]) {
        const std::size_t i = stations.size();
        const Vec3 along = points[std::min(i + 1, points.size() - 1)] - points[i == 0 ? 0 : i - 1];
        if (norm(along) < 1e-3)
            throw BadData(tr("it has no length"), part.source());
        stations.push_back({orientedFrame(points[i], along, *orientation, part, reading), sections.read(section)});
        ++orientation;
    }
    return memberThrough(stations, part);
}

Stock shapeOf(const Instance& part, Reading& reading, Sections& sections, int depth)
{
    checkDepth(depth, part);
    Stock stock;
    if (part.is("part_prismatic_simple")) {
        stock = simpleMember(part, reading, sections);
    } else if (part.is("part_prismatic_complex")) {
        stock = complexMember(part, reading, sections);
    } else if (part.is("part_sheet")) {
        stock = readSheet(part, reading);
    } else if (part.is("part_complex")) {
        stock.body = readShape(part["part_shape"], reading.geometry);
    } else if (part.is("part_derived")) {
        stock = shapeOf(part["made_from"].instance("part"), reading, sections, depth + 1);
        if (part["involved_processes"].size() > 0)
            reading.log.add(notices::derivedPart, part);
    } else {
        throw BadData(tr("its %1 has no shape", part.typeName()), part.source());
    }
    stock.lineage.insert(stock.lineage.begin(), part);
    if (const Index material = reading.materials.materialOf(part); material != noIndex)
        stock.material = material;
    return stock;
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

} // namespace

Transform orientedFrame(Vec3 origin, Vec3 along, const Value& orientation, const Instance& owner, Reading& reading)
{
    const bool isDirection = orientation && orientation.instance().is("direction");
    const Vec3 z = isDirection ? Geometry::vector(orientation) : Vec3{0, 0, 1};
    if (!orientation || areParallel(along, z))
        reading.log.add(notices::noOrientation, owner);
    const Transform frame = frameKeepingX(origin, along, z);
    return orientation && !isDirection ? frame * rotation({1, 0, 0}, reading.units.angle(orientation)) : frame;
}

Stock memberThrough(const std::vector<MemberEnd>& stations, const Instance& owner)
{
    const MemberEnd& first = stations.front();
    Stock stock{
        .ends = {first, stations.back()}, .sectionName = first.section->name, .isPlate = first.section->isPlate};
    Path axis;
    bool isPrism = true;
    for (std::size_t i = 0; i < stations.size(); ++i) {
        const MemberEnd& station = stations[i];
        if (!station.section->isKnown())
            stock.ends[0].section = station.section;
        axis.push_back({station.frame.origin});
        const MemberEnd& before = stations[i == 0 ? 0 : i - 1];
        const double step = norm(station.frame.origin - before.frame.origin);
        stock.length += step;
        stock.volume += step * (station.section->area + before.section->area) / 2;
        isPrism = isPrism && isSameShape(*station.section, *first.section) &&
                  norm(station.frame.z - first.frame.z) < 1e-6 && norm(station.frame.x - first.frame.x) < 1e-6;
    }
    if (!stock.section()->isKnown()) {
        stock.axis = makeShape(Curves{{std::move(axis)}});
    } else if (isPrism) {
        stock.body = makeShape(Extrusion{first.section->profile, first.frame * acrossPartAxis, stock.length});
    } else {
        Loft loft;
        for (const MemberEnd& station : stations) {
            if (!areAlike(station.section->profile, first.section->profile))
                throw Unsupported(tr("a taper between sections of different kinds (%1 and %2)", first.section->name,
                                     station.section->name),
                                  owner);
            loft.stations.push_back({station.section->profile, station.frame * acrossPartAxis});
        }
        stock.body = makeShape(std::move(loft));
        if (stations.back().section->name != stock.sectionName)
            stock.sectionName += " - " + stations.back().section->name;
    }
    return stock;
}

double weightOf(const Stock& stock, const Materials& materials)
{
    const SectionUse* section = stock.section();
    if (section && section->massPerLength > 0 && !stock.body.as<Loft>())
        return section->massPerLength * stock.length;
    return stock.volume * materials.densityOf(stock.material);
}

Stock readStock(const Instance& part, Reading& reading, Sections& sections)
{
    Stock stock = shapeOf(part, reading, sections, 0);
    if (stock.material == noIndex && stock.section())
        stock.material = reading.materials.named(stock.section()->grade);
    stock.weight = weightOf(stock, reading.materials);
    reading.log.attempt(part, notices::itemUnreadable, [&] {
        if (const double given = reading.units.optional(part.find("nominal_mass"), Measure::Mass).value_or(0);
            given > 0)
            stock.weight = given;
    });
    return stock;
}

void makeOf(Part& part, const Stock& stock)
{
    part.body = stock.body;
    part.axis = stock.axis;
    part.sectionName = stock.sectionName;
    part.length = stock.length;
    part.weight = stock.weight;
    part.material = stock.material;
    part.sectionData = stock.section() ? stock.section()->data : noIndex;
}

} // namespace gusset::cis2

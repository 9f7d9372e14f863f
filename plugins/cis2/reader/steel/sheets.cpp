// Flat plates and decking.
#include "core/geometry/plane/outline.h"
#include "core/geometry/plane/voids.h"
#include "core/model/unit_sizes.h"
#include "plugins/cis2/reader/steel/part_definition.h"

namespace gusset::cis2 {
namespace {

/// Repeats one corrugation along y, from `from` to `to`. A repeat that crosses an end is cut there.
std::vector<Vertex> corrugations(std::vector<Vertex> wave, double from, double to, const Instance& part)
{
    const double pitch = wave.back().point.y - wave.front().point.y;
    constexpr double mostVertices = 100'000;
    if (!(pitch > 0) || (to - from) / pitch * static_cast<double>(wave.size()) > mostVertices)
        throw BadData(tr("its profile does not advance along Y, so it cannot be repeated"), part.source());
    const double firstShift = std::floor((from - wave.front().point.y) / pitch + 1e-9) * pitch;
    std::vector<Vertex> line;
    for (int repeat = 0; wave.front().point.y + firstShift + repeat * pitch < to - 1e-6; ++repeat)
        for (const Vertex& vertex : wave) {
            const Vec2 point = vertex.point + Vec2{0, firstShift + repeat * pitch};
            if (!line.empty() && norm(point - line.back().point) < 1e-3)
                line.pop_back();
            line.push_back({point, vertex.bulge});
        }
    const auto past =
        std::find_if(line.begin() + 1, line.end(), [&](const Vertex& vertex) { return vertex.point.y > to + 1e-3; });
    if (past != line.end()) {
        Vertex& last = *(past - 1);
        const Vec2 step = past->point - last.point;
        const bool endsThere = last.point.y > to - 1e-3;
        last.bulge = 0;
        past->point = last.point + step * ((to - last.point.y) / step.y);
        line.erase(endsThere ? past : past + 1, line.end());
    }
    return line;
}

PartDefinition decking(const Instance& part, Reading& reading, double thickness, const FlatArea& extent)
{
    const Path path = reading.geometry.curve(part["sheet_profile"]);
    std::vector<Vertex> wave = flatten(path, {}, part);
    if (wave.back().point.y < wave.front().point.y)
        wave = flatten(reversed(path), {}, part);
    Box2 box = boundsOf(profileOf(extent.region));
    const bool isRectangle = part.is("part_sheet_bounded_simple");
    if (isRectangle)
        box = {{wave.front().point.y, 0}, Vec2{wave.front().point.y, 0} + box.size()};
    reading.log.addOnce(notices::decking, part);
    reading.log.guess(translatable("how its decking profile is repeated"));

    const Profile profile = profileOf(thickened(corrugations(wave, box.min.x, box.max.x, part), thickness));
    if (const auto fault = faultOf(profile.sections.front().section))
        throw BadData(tr("its outline is impossible: %1", *fault), part.source());
    PartDefinition definition{.body = makeShape(Extrusion{profile, {{0, 0, box.min.y}}, box.size().y}),
                              .length = box.size().y,
                              .isPlate = true};
    if (!isRectangle) {
        const Box2 depth = boundsOf(profile);
        const Transform below = Transform{{depth.min.x - 1, 0, 0}} * acrossPartAxis;
        const Shape prism = makeShape(Extrusion{profileOf(extent.region), below, depth.size().x + 2});
        definition.body = makeShape(Boolean{Boolean::Operation::Intersect, definition.body, {prism}});
    }
    return definition;
}

} // namespace

PartDefinition plateOf(const FlatArea& area, double thickness)
{
    const Profile profile = profileOf(area.region);
    const Vec2 size = boundsOf(profile).size();
    const auto extruded = [&](const Profile& outline) {
        return makeShape(Extrusion{outline, area.frame * Transform{{0, 0, -thickness / 2}}, thickness});
    };
    return {.body = withSoundVoids(profile).solid(extruded),
            .sectionName = "PL" + toText(thickness),
            .length = std::max(size.x, size.y),
            .isLengthStated = false,
            .isPlate = true};
}

PartDefinition readSheet(const Instance& part, Reading& reading)
{
    Units& units = reading.units;
    const double thickness = units.positiveLength(part["sheet_thickness"], translatable("the thickness"));
    FlatArea area{acrossPartAxis};
    if (part.is("part_sheet_bounded_complex")) {
        area = flatArea(reading.geometry.boundaries(part["sheet_boundary"].instance("surface")), acrossPartAxis, part);
    } else if (part.is("part_sheet_bounded_simple")) {
        area.region = outlineOf(Bar{.depth = units.positiveLength(part["cut_z_dimension"], translatable("the length")),
                                    .width = units.positiveLength(part["cut_y_dimension"], translatable("the width"))});
    } else {
        throw BadData(tr("its sheet has no boundary"), part.source());
    }
    if (part.is("part_sheet_profiled"))
        return decking(part, reading, thickness, area);
    if (part.is("part_sheet_bounded_simple")) {
        reading.log.addOnce(notices::centredSheet, part);
        reading.log.guess(translatable("where the sheet lies about its origin"));
    }
    PartDefinition plate = plateOf(area, thickness);
    if (isImperial(reading.model.sourceUnit))
        plate.sectionName = "PL" + toText(thickness / inch) + "in";
    return plate;
}

} // namespace gusset::cis2

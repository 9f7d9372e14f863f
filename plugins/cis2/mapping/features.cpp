#include "plugins/cis2/mapping/features.h"

namespace gusset::cis2_mapping {
namespace {

constexpr double samePlace = 0.01;

/// The cutouts that are measured from a member's corner. Any other feature gives an empty record.
struct CutoutWriter {
    Output& out;

    static Record at(Name entity, const Corner& corner, std::initializer_list<Field> sizes)
    {
        return Record()
            .with(entity, sizes)
            .set("top_or_bottom_edge", Enum{corner.top ? "top_edge" : "bottom_edge"})
            .set("start_or_end", Enum{corner.start ? "start_face" : "end_face"})
            .set("original_face", corner.originalFace);
    }
    static Field hand(const Corner& corner)
    {
        return {"left_or_right_hand", Enum{corner.left ? "left_hand" : "right_hand"}};
    }

    Record operator()(const Notch& cut) const
    {
        return at("feature_volume_prismatic_notch", cut.corner,
                  {{"notch_length", out.size(cut.length)},
                   {"notch_depth", out.size(cut.depth)},
                   {"notch_radius", out.size(cut.radius)}});
    }
    Record operator()(const Chamfer& cut) const
    {
        return at("feature_volume_prismatic_chamfer", cut.corner,
                  {{"chamfer_length", out.size(cut.length)}, {"chamfer_depth", out.size(cut.depth)}});
    }
    Record operator()(const FlangeNotch& cut) const
    {
        return at("feature_volume_prismatic_flange_notch", cut.corner,
                  {hand(cut.corner),
                   {"flange_notch_length", out.size(cut.length)},
                   {"flange_notch_width", out.size(cut.width)},
                   {"flange_notch_radius", out.size(cut.radius)}});
    }
    Record operator()(const FlangeChamfer& cut) const
    {
        return at("feature_volume_prismatic_flange_chamfer", cut.corner,
                  {hand(cut.corner),
                   {"flange_chamfer_length", out.size(cut.length)},
                   {"flange_chamfer_width", out.size(cut.width)}});
    }
    Record operator()(const Mitre& cut) const
    {
        return at("feature_volume_prismatic_skewed_end", cut.corner,
                  {{"skew_angle_1", out.angle(cut.angle1)}, {"skew_angle_2", out.angle(cut.angle2)}});
    }
    Record operator()(const auto& /*other*/) const { return {}; }
};

Record edgeChamferOf(Output& out, const EdgeChamfer& cut)
{
    Record record = Record().set("follow_round", false);
    if (cut.form == EdgeChamfer::Form::Rounded)
        return record.with("feature_edge_chamfer_rounding", {{"edge_rounding_radius", out.size(cut.width)}});
    if (cut.form == EdgeChamfer::Form::Grooved)
        return record.with("feature_edge_chamfer_fillet", {{"edge_fillet_radius", out.size(cut.width)}});
    return record.with("feature_edge_chamfer_straight",
                       {{"edge_chamfer_width", out.size(cut.width)}, {"edge_chamfer_depth", out.size(cut.depth)}});
}

Record holeOf(Output& out, const Holes& holes)
{
    if (holes.form == Holes::Form::Rectangular)
        return Record().with("feature_volume_hole_rectangular", {{"hole_length", out.size(holes.length)},
                                                                 {"hole_height", out.size(holes.height)},
                                                                 {"fillet_radius", out.size(holes.radius)}});
    if (holes.form == Holes::Form::Slotted && holes.length > holes.height + 1e-3)
        return Record().with("feature_volume_hole_slotted",
                             {{"slot_height", out.size(holes.height)}, {"slot_length", out.size(holes.length)}});
    Record round = Record().with("feature_volume_hole_circular", {{"hole_radius", out.size(holes.height / 2)}});
    if (holes.threadPitch > 0) {
        const Record thread = Record().with("feature_thread", {{"thread_pitch", out.size(holes.threadPitch)},
                                                               {"thread_length", out.size(holes.depth)},
                                                               {"right_handed", true},
                                                               {"number_of_threads", 1}});
        round.with("feature_volume_hole_circular_threaded", {{"thread_definition", out.item(thread, "Thread")}});
    }
    return round;
}

} // namespace

/// A reader fits holes to the walls that they meet, and knows no countersinks but by their bolts.
bool Features::isDrilledAsSaid(const Feature& feature, const Part& part)
{
    const Holes& holes = std::get<Holes>(feature.parameters);
    if (holes.form == Holes::Form::CurvedSlot || holes.layout.empty() || !(holes.depth > 0))
        return false;
    const Shape again = driller_.drill({holes, std::vector<double>(holes.layout.size())}, part.body).tool;
    const auto isSame = [](const Extrusion& a, const Extrusion& b) {
        return norm(a.position.origin - b.position.origin) + std::abs(a.length - b.length) < samePlace;
    };
    return again == feature.tool || std::ranges::equal(prismsOf(again), prismsOf(feature.tool), isSame);
}

/// IFC has an opening for each hole where CIS/2 has a layout.
std::vector<Feature> Features::withLayouts(const Part& part)
{
    std::vector<Feature> features;
    std::vector<std::size_t> layouts;
    for (const Feature& feature : part.features) {
        if (!feature.tool)
            continue;
        const auto* holes = std::get_if<Holes>(&feature.parameters);
        const bool isNamed = holes && isDrilledAsSaid(feature, part);
        const bool isSingle = isNamed && holes->layout.size() == 1;
        const auto joins = [&](std::size_t layout) {
            Holes& others = std::get<Holes>(features[layout].parameters);
            return others.isDerived == holes->isDerived && Key(features[layout]).digest() == Key(feature).digest() &&
                   cutting::addToLayout(others, *holes);
        };
        if (isSingle && std::ranges::any_of(layouts, joins))
            continue;
        if (isSingle)
            layouts.push_back(features.size());
        features.push_back(feature);
        if (holes && !isNamed)
            features.back().parameters = Opening{};
    }
    return features;
}

Features::Cut Features::holes(const Holes& holes)
{
    const Vec2 first = holes.layout.front();
    Key key("holes", static_cast<int>(holes.form), holes.height, holes.length, holes.radius, holes.depth,
            holes.threadPitch);
    std::vector<Vec3> layout;
    for (const Vec2 at : holes.layout)
        key.add(layout.emplace_back(Vec3{0, at.x - first.x, at.y - first.y}));
    const Ref definition = out_.once(key, [&] {
        Record record = holeOf(out_, holes);
        record.with("feature_volume_curved", {{"feature_trace", writeCurve(out_, {{}, {{holes.depth, 0, 0}}})}});
        std::vector<Ref> points;
        for (const Vec3 at : layout)
            if (const Ref point = out_.listed(out_.point(at)); std::ranges::count(points, point) == 0)
                points.push_back(point);
        if (points.size() > 1)
            record.with("feature_volume_with_layout", {{"layout", Datum::list(points)}});
        return out_.item(record, kindName(holes));
    });
    return {definition, holes.frame * Transform{{0, first.x, first.y}}};
}

/// Without a definition where it has no name.
Features::Cut Features::named(const Feature& feature, const Part& part, const PartForm& form)
{
    const FeatureParameters& parameters = feature.parameters;
    if (const auto* layout = std::get_if<Holes>(&parameters))
        return holes(*layout);
    if (const auto* plane = std::get_if<CuttingPlane>(&parameters)) {
        // CIS/2 does not say which side goes. A reader keeps the one with the middle of the part.
        if (dot(probe_.box(part.body).centre() - plane->point, plane->normal) > -samePlace)
            return {};
        const Ref definition = out_.once(Key("plane"), [&] {
            return out_.item(Record().with("feature_cutting_plane", {{"plane_definition", writePlane(out_, {})}}),
                             kindName(parameters));
        });
        return {definition, frameKeepingZ(plane->point, plane->normal, {})};
    }
    const auto* chamfer = std::get_if<EdgeChamfer>(&parameters);
    const Record record = chamfer ? edgeChamferOf(out_, *chamfer) : std::visit(CutoutWriter{out_}, parameters);
    if (record.entities.empty() || (!chamfer && form.kind == PartForm::Kind::Sheet))
        return {};
    return {out_.once(Key(describe(parameters)), [&] { return out_.item(record, kindName(parameters)); }),
            chamfer ? chamfer->frame : form.frame};
}

void Features::write(const Part& part, const PartForm& form, Ref host, Ref system)
{
    for (const Feature& feature : withLayouts(part)) {
        // All other cuts are in the faces.
        if (form.kind == PartForm::Kind::Explicit && feature.description != cutting::derivedHoles)
            continue;
        try {
            Cut cut = named(feature, part, form);
            if (!cut.definition) {
                cut.definition = out_.once(Key("volume", feature.tool.digest()), [&] {
                    const Ref shape = solids_.write(feature.tool, part);
                    return out_.item(Record().with("feature_volume_complex", {{"feature_shape", shape}}), "Cut");
                });
                out_.report.add(notices::cutAsSolid, subjectOf(part));
            }
            const Ref axes = out_.placement(form.frame.inverse() * cut.frame);
            writeItem(out_,
                      Record().with(out_.settings.isDesign ? Name("located_feature_for_design_part")
                                                           : Name("located_feature_for_located_part"),
                                    {{"location", out_.system("Feature Coordinate System", axes, system)},
                                     {"descriptive_feature", cut.definition},
                                     {"modified_part", host}}),
                      feature);
        } catch (const BadData& fault) {
            out_.report.add(notices::cutUnwritable, subjectOf(part), fault.what());
        }
    }
}

} // namespace gusset::cis2_mapping

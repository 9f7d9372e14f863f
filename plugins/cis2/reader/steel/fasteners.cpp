#include "plugins/cis2/reader/steel/fasteners.h"

#include "core/geometry/plane/outline.h"
#include "core/geometry/solid/operands.h"
#include "plugins/cis2/reader/base/solids.h"

#include <algorithm>
#include <iterator>

namespace gusset::cis2 {
namespace {

// The usual proportions of structural bolts, per unit of diameter, for sizes that a file leaves out.
constexpr double flatsPerDiameter = 1.6;
constexpr double headHeightPerDiameter = 0.64;
constexpr double nutHeightPerDiameter = 0.9;
constexpr double washerWidthPerDiameter = 1.9;
constexpr double washerHeightPerDiameter = 0.2;
constexpr double studHeadHeightPerDiameter = 0.5;

/// Reads the sizes of one fastener, and notes when it has to fall back on the usual ones.
class Sizes {
public:
    Sizes(const Instance& fastener, Reading& reading) : fastener_(fastener), reading_(reading) {}

    double given(Name attribute) const { return std::max(0.0, reading_.units.lengthOrZero(fastener_.find(attribute))); }
    double givenOr(Name attribute, double usual) const
    {
        if (const double size = given(attribute); size > 0)
            return size;
        reading_.log.addOnce(notices::usualSizes, fastener_);
        return usual;
    }
    /// Of a hexagon or a square.
    double flats(double diameter) const
    {
        if (given("distance_across_flats") == 0 && given("distance_across_vertices") > 0)
            return given("distance_across_vertices") * std::cos(pi / 6);
        return givenOr("distance_across_flats", flatsPerDiameter * diameter);
    }

private:
    const Instance& fastener_;
    Reading& reading_;
};

Fitting readFitting(const Instance& fastener, double diameter, Reading& reading)
{
    const Sizes sizes(fastener, reading);
    Fitting fitting;
    if (fastener.is("fastener_simple_washer")) {
        const bool isSquare = lowerCase(fastener["washer_shape"].text()).find("square") != std::string::npos;
        fitting = {isSquare ? 4 : 0, sizes.givenOr("external_dimension", washerWidthPerDiameter * diameter),
                   sizes.givenOr("nominal_length", washerHeightPerDiameter * diameter),
                   std::max(diameter, sizes.given("inside_diameter"))};
    } else {
        const bool isRound = fastener.is("fastener_simple_nut_circular");
        fitting = {isRound                                     ? 0
                   : fastener.is("fastener_simple_nut_square") ? 4
                                                               : 6,
                   isRound ? sizes.givenOr("outside_diameter", flatsPerDiameter * diameter) : sizes.flats(diameter),
                   sizes.givenOr("nominal_length", nutHeightPerDiameter * diameter), diameter};
    }
    if (fitting.width <= fitting.bore)
        throw BadData(tr("a nut or a washer is no wider than its hole"), fastener.source());
    return fitting;
}

void readHead(BoltSet& set, const Instance& fastener, Reading& reading)
{
    const Sizes sizes(fastener, reading);
    const double d = set.diameter;
    if (fastener.is("fastener_simple_countersunk")) {
        const double angle = reading.units.angle(fastener["countersink_angle"]);
        if (!(angle > 0.01 && angle < pi - 0.01))
            throw BadData(tr("a countersink of %1° is impossible", angle * 180 / pi), fastener.source());
        set.countersink = {{}, d, sizes.givenOr("countersink_depth", 0.4 * d / std::tan(angle / 2)), angle};
    } else if (fastener.is("fastener_simple_bolt_circular_head")) {
        set.head = {0, sizes.givenOr("head_diameter", flatsPerDiameter * d),
                    sizes.givenOr("bolt_head_height", headHeightPerDiameter * d)};
    } else if (set.isStud || fastener.is("fastener_simple_screw") || fastener.is("fastener_simple_nail")) {
        set.head = {0, flatsPerDiameter * d, sizes.givenOr("screw_head_height", studHeadHeightPerDiameter * d)};
    } else if (set.kind == "Bolt" && !fastener.is("fastener_simple_curved")) {
        set.head = {fastener.is("fastener_simple_bolt_square_head") ? 4 : 6, sizes.flats(d),
                    sizes.givenOr("bolt_head_height", headHeightPerDiameter * d)};
    }
}

const char* kindOf(const Instance& fastener)
{
    struct Kind {
        Name entity;
        const char* word;
    };
    for (const auto& [entity, kind] : {Kind{"fastener_simple_shear_connector", "Shear stud"},
                                       {"fastener_simple_stud", "Stud"},
                                       {"fastener_simple_screw", "Screw"},
                                       {"fastener_simple_nail", "Nail"},
                                       {"fastener_simple_pin", "Pin"},
                                       {"fastener_simple_nut", "Nut"},
                                       {"fastener_simple_washer", "Washer"}})
        if (fastener.is(entity))
            return kind;
    return "Bolt";
}

bool isFitting(const Instance& fastener)
{
    return fastener.is("fastener_simple_nut") || fastener.is("fastener_simple_washer");
}

void readShank(BoltSet& set, const Instance& fastener, Reading& reading)
{
    set.kind = kindOf(fastener);
    set.isStud = fastener.is("fastener_simple_shear_connector");
    set.name = trimmedText(fastener["item_name"]);
    const std::string grade = trimmedText(fastener["fastener_grade"]);
    set.material = reading.materials.materialOf(fastener);
    if (!grade.empty() && (set.material == noIndex || reading.model.materials[set.material].name != grade))
        set.material = reading.materials.named(grade);
    reading.attachments.keep(set.properties, fastener,
                             {{"item_description", "Description"},
                              {"bolt_preload", "Preload"},
                              {"length_of_shank", "ShankLength"},
                              {"connector_type", "ConnectorType"},
                              {"connection_method", "ConnectionMethod"},
                              {"head_shape", "HeadShape"},
                              {"pin_type", "PinType"},
                              {"screw_type", "ScrewType"},
                              {"screw_drive_type", "DriveType"},
                              {"screw_point_type", "PointType"},
                              {"nail_type", "NailType"},
                              {"thread_length_1", "ThreadLength"},
                              {"thread_length_2", "SecondThreadLength"},
                              {"full_section_area", "ShankArea"},
                              {"reduced_section_area", "StressArea"},
                              {"life_cycle_stage", "LifeCycleStage"}});
    if (fastener.is("fastener_complex")) {
        set.shape = readShape(fastener["fastener_shape"], reading.geometry);
        return;
    }
    const Sizes sizes(fastener, reading);
    set.diameter = reading.units.positiveLength(fastener["nominal_diameter"], translatable("the diameter"));
    if (isFitting(fastener))
        return;
    set.length = sizes.given("nominal_length") > 0 ? sizes.given("nominal_length") : sizes.given("length_of_shank");
    if (const Value curve = fastener.find("curve_definition")) {
        const Path path = reading.geometry.curve(curve);
        set.length = set.length > 0 ? set.length : lengthOf(path);
        set.shape = makeShape(
            Sweep{profileOf(Round{set.diameter / 2}), path, frameKeepingX({}, startTangent(path), {0, 0, 1}).z});
    }
    readHead(set, fastener, reading);
}

/// What is needed to order a nut or a washer. Two equal ones say it once.
void describeFitting(BoltSet& set, const Instance& fastener, Reading& reading)
{
    const std::string kind = kindOf(fastener);
    std::vector<Property> own;
    if (const std::string name = nameOf(fastener); !name.empty() && name != kind)
        own.push_back({"Name", name});
    reading.attachments.keep(own, fastener,
                             {{"fastener_grade", "Grade"},
                              {"item_description", "Description"},
                              {"life_cycle_stage", "LifeCycleStage"},
                              {"taper", "Taper"},
                              {"final_gap", "FinalGap"}});
    if (const Index material = reading.materials.materialOf(fastener); material != noIndex)
        own.push_back({findProperty(own, "Grade") ? "Material" : "Grade", reading.model.materials[material].name});
    if (const std::string shape = lowerCase(trimmedText(fastener.find("washer_shape")));
        shape != "round" && shape != "square")
        reading.attachments.keep(own, fastener, {{"washer_shape", "Shape"}});
    std::ranges::move(reading.attachments.standardsOf(fastener), std::back_inserter(own));
    for (Property& property : own) {
        const std::string name = property.name = kind + property.name;
        const Property* known = findProperty(set.properties, name);
        for (int number = 2; known && known->value != property.value; ++number)
            known = findProperty(set.properties, property.name = name + " " + toText(number));
        if (!known)
            set.properties.push_back(std::move(property));
    }
}

Shape alongShank(const Section& section, double from, double height)
{
    return makeShape(Extrusion{profileOf(section), Transform{{from, 0, 0}} * acrossPartAxis, height});
}

Shape solidOf(const Fitting& fitting, double from)
{
    if (fitting.sides == 0)
        return alongShank(fitting.bore > 0 ? Section(Pipe{fitting.width / 2, (fitting.width - fitting.bore) / 2})
                                           : Round{fitting.width / 2},
                          from, fitting.height);
    Loop outline;
    const double step = 2 * pi / fitting.sides;
    for (int i = 0; i < fitting.sides; ++i)
        outline.push_back(
            {Vec2{std::cos((i + 0.5) * step), std::sin((i + 0.5) * step)} * (fitting.width / 2 / std::cos(step / 2))});
    std::vector<Loop> holes;
    if (fitting.bore > 0)
        holes.push_back(circleLoop({}, fitting.bore / 2));
    return alongShank(makeRegion(std::move(outline), std::move(holes)), from, fitting.height);
}

Shape bodyOf(const BoltSet& set, double grip, bool isHeadFirst)
{
    std::vector<Shape> components;
    for (const Fitting& fitting : set.fittings) {
        if (fitting.isUnderHead) {
            components.push_back(solidOf(fitting, set.start));
        } else {
            components.push_back(solidOf(fitting, fitting.position.value_or(grip)));
            grip += fitting.position ? 0 : fitting.height;
        }
    }
    const bool isHeadedStud = set.isStud && set.head && !set.shape;
    if (isHeadedStud) {
        // A stud's length includes its head.
        const double head = std::min(set.head->height, set.length / 2);
        components.push_back(
            alongShank(Round{set.diameter / 2}, set.start + (isHeadFirst ? head : 0), set.length - head));
        components.push_back(
            alongShank(Round{set.head->width / 2}, set.start + (isHeadFirst ? 0 : set.length - head), head));
    } else if (set.head) {
        components.push_back(solidOf(*set.head, set.start - set.head->height));
    } else if (set.countersink) {
        const double radius = set.diameter / 2;
        components.push_back(
            cutting::turned({{set.start, 0, 0}},
                            {{{0, radius}}, {{set.countersink->depth, radius}}, {{0, set.countersink->topRadius()}}}));
    }
    if (const Shape shank = shankOf(set); shank && !isHeadedStud)
        components.insert(components.begin(), shank);
    return together(components);
}

} // namespace

double BoltSet::stackHeight() const
{
    double height = 0;
    for (const Fitting& fitting : fittings)
        height += fitting.position || fitting.isUnderHead ? 0 : fitting.height;
    return height;
}

BoltSet readBoltSet(const Instance& mechanism, Reading& reading)
{
    BoltSet set;
    for (const Value fastener : mechanism["fasteners"])
        set.sources.push_back(fastener.instance("fastener"));
    if (set.sources.empty())
        throw BadData(tr("it has no fasteners"), mechanism.source());
    std::vector<double> positions;
    for (const Value position : mechanism.find("fastener_positions"))
        positions.push_back(reading.units.length(position));
    const auto positionOf = [&](std::size_t i) {
        return i < positions.size() ? std::optional(positions[i]) : std::nullopt;
    };

    const auto shank = std::find_if_not(set.sources.begin(), set.sources.end(), isFitting);
    const auto shankIndex = shank == set.sources.end() ? 0 : static_cast<std::size_t>(shank - set.sources.begin());
    readShank(set, set.sources[shankIndex], reading);
    set.start = shank == set.sources.end() ? 0 : positionOf(shankIndex).value_or(0);

    std::int64_t nuts = 0;
    for (const bool takesNuts : {false, true})
        for (std::size_t i = 0; i < set.sources.size(); ++i) {
            const Instance& fastener = set.sources[i];
            if (!isFitting(fastener) && i != shankIndex)
                throw Unsupported(tr("a fastener mechanism with more than one bolt"), mechanism);
            if (!isFitting(fastener) || fastener.is("fastener_simple_nut") != takesNuts)
                continue;
            const auto read = [&] {
                const double diameter =
                    set.diameter > 0 ? set.diameter : reading.units.length(fastener["nominal_diameter"]);
                set.fittings.push_back(readFitting(fastener, diameter, reading));
            };
            if (!reading.log.attempt(fastener, notices::fittingUnreadable, read)) {
                set.isIncomplete = true;
                continue;
            }
            describeFitting(set, fastener, reading);
            Fitting& fitting = set.fittings.back();
            fitting.position = positionOf(i);
            // Some exporters list the set from the nut inwards, so only a washer that alone precedes the bolt is under
            // it.
            fitting.isUnderHead = !takesNuts && !fitting.position && i == 0 && shankIndex == 1;
            nuts += takesNuts ? 1 : 0;
        }
    if (shank == set.sources.end() && set.fittings.empty())
        throw BadData(tr("it has no fasteners"), mechanism.source());
    set.properties.push_back({"Nuts", nuts});
    set.properties.push_back({"Washers", static_cast<std::int64_t>(set.fittings.size()) - nuts});
    reading.attachments.keep(set.properties, mechanism,
                             {{"item_description", "SetDescription"}, {"life_cycle_stage", "SetLifeCycleStage"}});
    if (trimmedText(mechanism["sequence"]) != "0")
        reading.attachments.keep(set.properties, mechanism, {{"sequence", "Sequence"}});
    set.sources.push_back(mechanism);
    return set;
}

Shape shankOf(const BoltSet& set)
{
    if (set.shape || set.length == 0)
        return set.shape;
    return alongShank(Round{set.diameter / 2}, set.start, set.length);
}

Shape BoltBodies::of(const BoltSet& set, double grip, bool isHeadFirst)
{
    if (set.shape || set.countersink || set.isStud || !set.head)
        return bodyOf(set, grip, isHeadFirst);
    std::vector<double> sizes{set.diameter, set.length, set.start, grip};
    const auto add = [&](const Fitting& fitting) {
        const auto& [sides, width, height, bore, position, isUnderHead] = fitting;
        sizes.insert(sizes.end(), {static_cast<double>(sides), width, height, bore, position.value_or(infinity),
                                   isUnderHead ? 1.0 : 0.0});
    };
    add(*set.head);
    std::ranges::for_each(set.fittings, add);
    Shape& body = made_[sizes];
    if (!body)
        body = bodyOf(set, grip, isHeadFirst);
    return body;
}

} // namespace gusset::cis2

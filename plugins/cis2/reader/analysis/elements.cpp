#include "plugins/cis2/reader/analysis/elements.h"

#include "core/geometry/path.h"
#include "core/steel/placeholder_text.h"
#include "plugins/cis2/six_names.h"

namespace gusset::cis2 {
namespace {

bool isOneArc(const Path& path)
{
    std::optional<Vec3> centre;
    for (std::size_t i = 1; i < path.size(); ++i) {
        const std::optional<Turn> turn = turnOf(path[i - 1].point, path[i]);
        if (!turn || norm(turn->centre - centre.value_or(turn->centre)) > 0.01)
            return false;
        centre = turn->centre;
    }
    return centre.has_value();
}

class ElementReader {
public:
    ElementReader(Reading& reading, Sections& sections, const Parts& parts, Assemblies& assemblies)
        : reading_(reading), log_(reading.log), analysis_(reading.model.analysis), sections_(sections), parts_(parts),
          assemblies_(assemblies)
    {
    }

    AnalysisIndex read()
    {
        const step::File& file = reading_.file;
        for (const Instance& node : file.all("node"))
            log_.attempt(node, notices::itemUnreadable, [&] { readNode(node); });
        for (const Instance& end : file.all("element_node_connectivity"))
            log_.attempt(end, notices::itemUnreadable,
                         [&] { endsOf_[end["connecting_element"].instance("element").id()].push_back(end); });
        for (const Name entity : {Name("assembly_map"), Name("part_map"), Name("element_mapping")})
            for (const Instance& map : file.all(entity))
                log_.attempt(map, notices::itemUnreadable, [&] { readMap(map); });
        for (const Instance& element : file.all("element"))
            if (!log_.attempt(element, notices::elementUnreadable, [&] { readElement(element); }) &&
                !hasRealPart(element) && (element.is("element_curve") || element.is("element_surface")))
                reading_.model.lostParts.push_back({nameOf(element), element.source()});
        return std::move(index_);
    }

private:
    Index modelOf(const Instance& item)
    {
        std::optional<Instance> parent;
        if (log_.attempt(item, notices::modelUnreadable,
                         [&] { parent = item["parent_model"].instance("analysis_model"); }))
            return readModel(*parent);
        if (!models_.contains(0)) {
            index_.modelFrames.emplace_back();
            models_[0] = append(analysis_.models, AnalysisModel{});
        }
        return models_[0];
    }

    Index readModel(const Instance& instance)
    {
        if (const auto known = models_.find(instance.id()); known != models_.end())
            return known->second;
        AnalysisModel model;
        reading_.attachments.identify(model, instance);
        model.name = trimmedText(instance["model_name"]);
        model.description = trimmedText(instance["model_description"]);
        model.isPlane = instance["model_type"].enumeration().starts_with("PLANE");
        const Value system = instance.find("model_coord_sys");
        index_.modelFrames.push_back(system ? reading_.geometry.world(system.instance("coord_system")) : Transform{});
        return models_[instance.id()] = append(analysis_.models, std::move(model));
    }

    Restraint readRestraint(Instance given)
    {
        const bool isRelease = given.is("release");
        Restraint restraint{trimmedText(isRelease ? given["release_name"] : given["boundary_condition_name"])};
        const Value steps = given.find("values");
        if (steps || given.find("bc_warping") || given.find("release_warping_moment"))
            log_.add(notices::nonLinearSpring, given);
        if (steps.size() > 0) {
            given.markRead(true);
            given = (*steps.begin()).instance();
        }
        for (std::size_t i = 0; i < restraint.stiffness.size(); ++i) {
            const Value flag = given.find(isRelease ? releaseValues.at(i) : supportFlags.at(i));
            const Value spring = isRelease ? flag : given.find(supportSprings.at(i));
            if (spring.kind() == Value::Kind::Reference)
                restraint.stiffness.at(i) =
                    reading_.units.optional(spring, i < 3 ? Measure::LinearStiffness : Measure::RotationalStiffness);
            else if (const std::optional<bool> isFree = flag.logical())
                restraint.stiffness.at(i) = *isFree ? 0 : infinity;
            // A support with springs can say "fixed" in no other way.
            if (restraint.stiffness.at(i) > 0.99e20)
                restraint.stiffness.at(i) = infinity;
        }
        return restraint;
    }

    void readNode(const Instance& instance)
    {
        Node node;
        reading_.attachments.identify(node, instance);
        node.name = trimmedText(instance["node_name"]);
        node.model = modelOf(instance);
        const Transform frame = index_.modelFrames[node.model];
        node.position = frame.point(reading_.geometry.point(instance["node_coords"]));
        if (const Value restraints = instance["restraints"])
            log_.attempt(instance, notices::supportUnreadable, [&] {
                const Instance support = restraints.instance("boundary_condition");
                const auto turn = [&](Vec3 axis, Name angle) {
                    return rotation(axis, reading_.units.optional(support.find(angle), Measure::Angle).value_or(0));
                };
                node.supportAxes = Transform{{}, frame.x, frame.y, frame.z};
                if (support.is("boundary_condition_skewed")) {
                    node.supportAxes = node.supportAxes * turn({0, 0, 1}, "z_skew_angle") *
                                       turn({0, 1, 0}, "y_skew_angle") * turn({1, 0, 0}, "x_skew_angle");
                    log_.addOnce(notices::skewedSupport, support);
                }
                node.support = readRestraint(support);
            });
        index_.nodes[instance.id()] = append(analysis_.nodes, std::move(node));
    }

    void readMap(const Instance& map)
    {
        const Instance target =
            (map.is("assembly_map") ? map["represented_assembly"] : map["represented_part"]).instance();
        if (const Value single = map.find("mapped_element"))
            targetsOf_[single.instance("element").id()].push_back(target);
        for (const Value element : map.find("representing_elements"))
            log_.attempt(map, notices::itemUnreadable,
                         [&] { targetsOf_[element.instance("element").id()].push_back(target); });
    }

    bool hasRealPart(const Instance& element)
    {
        const std::vector<Instance>& targets = targetsOf_[element.id()];
        return reading_.attachments.isIn(element, ownGroups::analysisOnly) ||
               std::any_of(targets.begin(), targets.end(),
                           [&](const Instance& target) { return parts_.fileHasPartsFor(target); });
    }

    ElementEnd readEnd(const Instance& connectivity, const Transform& modelFrame)
    {
        const Instance node = connectivity["connecting_node"].instance("node");
        const auto found = index_.nodes.find(node.id());
        if (found == index_.nodes.end())
            throw BadData(tr("its node cannot be read"), node.source());
        ElementEnd end{.node = found->second, .source = connectivity.source()};
        if (const Value offset = connectivity["eccentricity"]) {
            const Instance given = offset.instance("element_eccentricity");
            const auto length = [&](Name attribute) { return reading_.units.lengthOrZero(given[attribute]); };
            end.eccentricity =
                modelFrame.direction({length("x_eccentricity"), length("y_eccentricity"), length("z_eccentricity")});
            if (norm(end.eccentricity) > 0 && !reading_.attachments.isOwnFile())
                log_.addOnce(notices::eccentricity, connectivity);
        }
        if (const Value fixity = connectivity["fixity"])
            log_.attempt(connectivity, notices::supportUnreadable,
                         [&] { end.release = readRestraint(fixity.instance("release")); });
        return end;
    }

    void readElement(const Instance& instance)
    {
        if (!instance.is("element_curve") && !instance.is("element_surface"))
            throw Unsupported(tr("an element of the kind %1", instance.typeName()), instance);
        Element element;
        reading_.attachments.identify(element, instance);
        element.name = trimmedText(instance["element_name"]);
        element.description = trimmedText(instance["element_description"]);
        element.isSurface = instance.is("element_surface");
        element.model = modelOf(instance);
        element.material = reading_.materials.materialOf(instance);

        std::vector<Instance>& ends = endsOf_[instance.id()];
        std::stable_sort(ends.begin(), ends.end(), [](const Instance& a, const Instance& b) {
            return a["connectivity_number"].realOr(0) < b["connectivity_number"].realOr(0);
        });
        if (element.isSurface ? ends.size() < 3 : ends.size() != 2)
            throw BadData(tr("it is connected to %1 nodes", ends.size()), instance.source());
        for (const Instance& end : ends)
            element.ends.push_back(readEnd(end, index_.modelFrames[element.model]));

        Part part;
        log_.takeGuess();
        PartDefinition definition = element.isSurface ? readSurface(element, instance, part.placement)
                                                      : readBar(element, instance, part.placement);
        definition.guess = log_.takeGuess();
        for (const Instance& target : targetsOf_[instance.id()])
            link(element, target);
        if (!hasRealPart(instance)) {
            definition.material = element.material;
            element.parts.push_back(addPhysicalMember(std::move(part), definition, element, instance));
        }
        // Nothing may refer to the element while it can still fail.
        const auto index = static_cast<Index>(analysis_.elements.size());
        for (const Instance& target : targetsOf_[instance.id()])
            index_.elementsOfMember[target.id()].push_back(index);
        for (std::size_t i = 0; i < ends.size(); ++i)
            index_.ends[ends[i].id()] = {index, element.ends[i].node};
        index_.elements[instance.id()] = append(analysis_.elements, std::move(element));
    }

    /// An element stands for an assembly's main member, not for its fittings.
    void link(Element& element, const Instance& target) const
    {
        for (const Index part : parts_.of(target)) {
            const Part& candidate = reading_.model.parts[part];
            if (!target.is("assembly") || candidate.assembly == noIndex || candidate.isMainPart ||
                parts_.of(target).size() == 1)
                element.parts.push_back(part);
        }
    }

    Vec3 pointOf(const ElementEnd& end) const { return analysis_.nodes[end.node].position + end.eccentricity; }

    PartDefinition readBar(Element& element, const Instance& instance, Transform& placement)
    {
        const Transform& modelFrame = index_.modelFrames[element.model];
        const Vec3 axis =
            analysis_.nodes[element.ends[1].node].position - analysis_.nodes[element.ends[0].node].position;
        const Vec3 run = pointOf(element.ends[1]) - pointOf(element.ends[0]);
        if (norm(axis) < 1e-3 || norm(run) < 1e-3)
            throw BadData(tr("it has no length: its two ends are in one place"), instance.source());
        const bool isComplex = instance.is("element_curve_complex");
        const Value orientations = instance.find("element_orientations");
        const Value orientation =
            orientations.size() > 0 ? *orientations.begin() : instance.find("element_orientation");
        element.localZ =
            modelFrame.direction(orientedFrame({}, modelFrame.inverse().direction(axis), orientation, instance,
                                               reading_, modelFrame.inverse().direction(reading_.up()))
                                     .z);
        placement = frameKeepingX(pointOf(element.ends[0]), run, element.localZ);

        std::vector<MemberEnd> stations;
        if (isComplex) {
            stations = stationsOf(instance, norm(run));
        } else {
            const auto section = sections_.read(instance["cross_section"]);
            stations = {{{}, section}, {{{norm(run), 0, 0}}, section}};
        }
        const Path bend = isComplex ? bendOf(instance, placement, norm(run), modelFrame) : Path();
        if (isOneArc(bend) && norm(run - axis) + norm(element.ends[0].eccentricity) < 1e-3)
            element.via = placement.point(bend[1].via.value_or(Vec3()));
        else if (!bend.empty())
            log_.add(notices::curvedElement, instance);
        if (element.ends[0].eccentricity != Vec3() || element.ends[1].eccentricity != Vec3())
            log_.guess(translatable("the axes of its eccentricity"));
        PartDefinition definition =
            bend.empty() ? memberThrough(stations, instance, log_) : memberAlong(bend, {0, 0, 1}, stations, instance);
        for (const Value further : orientations)
            if (bend.empty() && isTwisted(further, orientation, modelFrame.inverse().direction(axis))) {
                log_.add(notices::twistedElement, instance);
                break;
            }
        element.profile = definition.section()->profile;
        element.sectionName = definition.sectionName;
        element.sectionData = definition.section()->data;
        if (element.material == noIndex)
            element.material = reading_.materials.named(definition.section()->grade);
        if (definition.body.as<Loft>())
            log_.add(notices::taperedElement, instance);
        if (!definition.section()->isKnown())
            sections_.reportUnknown(*definition.section(), instance);
        return definition;
    }

    /// SAP2000 writes the zero vector for "as at the start".
    bool isTwisted(const Value& orientation, const Value& first, Vec3 axis) const
    {
        if (orientation.instance().is("direction") != first.instance().is("direction"))
            return false;
        if (!first.instance().is("direction"))
            return std::abs(reading_.units.angle(orientation) - reading_.units.angle(first)) > 1e-3;
        const Vec3 z = Geometry::vector(orientation);
        return !areParallel(z, axis) &&
               norm(frameKeepingX({}, axis, z).z - frameKeepingX({}, axis, Geometry::vector(first)).z) > 1e-3;
    }

    /// The curve of a curved element, in its physical member's coordinates; empty for a straight one.
    Path bendOf(const Instance& instance, const Transform& placement, double chord, const Transform& modelFrame)
    {
        Path bend = reading_.geometry.bendThrough(instance["points_defining_element_axis"]);
        if (bend.empty())
            return bend;

        const Transform asGlobal = placement.inverse() * modelFrame;
        if (norm(asGlobal.point(bend.back().point)) < 1)
            bend = reversed(bend);
        // The curve is in the model's axes, or else in the element's own.
        const Transform toPart = norm(asGlobal.point(bend.front().point)) < 1 ? asGlobal : Transform{};
        bend = moved(bend, toPart);
        if (norm(bend.back().point - Vec3{chord, 0, 0}) > 1)
            throw BadData(tr("its curve does not run from its first node to its second"), instance.source());
        return bend;
    }

    /// The nodes say where the element is; its points say only how the sections are spaced along it.
    std::vector<MemberEnd> stationsOf(const Instance& instance, double length)
    {
        std::vector<Vec3> points;
        for (const Value point : instance["points_defining_element_axis"])
            points.push_back(reading_.geometry.point(point));
        const std::size_t count = instance["cross_sections"].size();
        if (count == 0)
            throw BadData(tr("it has no section"), instance.source());
        const bool isSpaced = points.size() == count && norm(points.back() - points.front()) > 1e-3;
        std::vector<MemberEnd> stations;
        for (const Value section : instance["cross_sections"]) {
            const std::size_t i = stations.size();
            const double share =
                isSpaced ? norm(points[i] - points.front()) / norm(points.back() - points.front())
                         : static_cast<double>(i) / static_cast<double>(std::max<std::size_t>(count - 1, 1));
            stations.push_back({{{share * length, 0, 0}}, sections_.read(section)});
        }
        if (count == 1)
            stations.push_back({{{length, 0, 0}}, stations.front().section});
        return stations;
    }

    PartDefinition readSurface(Element& element, const Instance& instance, Transform& placement)
    {
        element.thickness = reading_.units.positiveLength(instance["thickness"], translatable("the thickness"));
        Vec3 centre;
        Vec3 normal;
        const Vec3 first = pointOf(element.ends.front());
        for (std::size_t i = 0; i < element.ends.size(); ++i) {
            const Vec3 point = pointOf(element.ends[i]);
            centre = centre + point / static_cast<double>(element.ends.size());
            normal = normal + cross(point - first, pointOf(element.ends[(i + 1) % element.ends.size()]) - first);
        }
        if (norm(normal) < 1e-6)
            throw BadData(tr("its outline encloses no area"), instance.source());
        placement = frameKeepingX(centre, normal, cross(normal, pointOf(element.ends[1]) - first));
        Path outline;
        double warp = 0;
        for (const ElementEnd& end : element.ends) {
            const Vec3 local = placement.inverse().point(pointOf(end));
            warp = std::max(warp, std::abs(local.x));
            outline.push_back({{0, local.y, local.z}});
        }
        if (warp > 0.1) {
            log_.add(notices::warpedSurface, instance);
            log_.guess(translatable("the plane of a warped surface"));
        }
        return plateOf(flatArea({outline}, acrossPartAxis, instance), element.thickness);
    }

    Index addPhysicalMember(Part part, const PartDefinition& definition, const Element& element,
                            const Instance& instance)
    {
        applyDefinition(part, definition);
        part.source = element.source;
        part.name = element.name;
        part.description = element.description;
        Role role;
        for (const Instance& member : targetsOf_[instance.id()])
            if (member.is("assembly") && !member.is("assembly_design_structural_frame")) {
                part.name = nameOf(member).empty() ? part.name : nameOf(member);
                role = roleOf(member);
                assemblies_.describe(part, member);
                addCamber(part, member, part.length, reading_);
                if (!index_.elementsOfMember.contains(member.id()))
                    part.guid = reading_.attachments.guidOf(member.id());
                break;
            }
        part.mark = isPlaceholderText(part.name) ? std::string() : part.name;
        classify(part, element.isSurface, true, role, reading_.up());
        return append(reading_.model.parts, std::move(part));
    }

    Reading& reading_;
    Log& log_;
    Analysis& analysis_;
    Sections& sections_;
    const Parts& parts_;
    Assemblies& assemblies_;
    AnalysisIndex index_;
    std::unordered_map<std::uint64_t, Index> models_;
    std::unordered_map<std::uint64_t, std::vector<Instance>> endsOf_;
    /// By element: the assemblies and parts that it stands for.
    std::unordered_map<std::uint64_t, std::vector<Instance>> targetsOf_;
};

} // namespace

AnalysisIndex readElements(Reading& reading, Sections& sections, const Parts& parts, Assemblies& assemblies)
{
    return ElementReader(reading, sections, parts, assemblies).read();
}

} // namespace gusset::cis2

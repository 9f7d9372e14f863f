#include "plugins/cis2/reader/steel/joints.h"

#include "plugins/cis2/reader/base/solids.h"
#include "plugins/cis2/reader/steel/fasteners.h"
#include "plugins/cis2/reader/steel/steel_index.h"

#include <utility>

namespace gusset::cis2 {
namespace {

/// A joint system in its place.
struct Site {
    Instance owner;
    Transform placement;
    Index assembly = noIndex;
};

Path ringAround(Vec3 centre, double radius)
{
    const Vec3 y{0, radius, 0};
    const Vec3 z{0, 0, radius};
    return {{centre + y}, {centre - y, centre + z}, {centre + y, centre - z}};
}

/// In the words of IfcMechanicalFastenerTypeEnum; empty for a kind that it lacks.
std::string roleOfFastener(const std::string& kind)
{
    if (kind == "Shear stud")
        return "STUDSHEARCONNECTOR";
    return kind == "Bolt" || kind == "Screw" || kind == "Nail" ? upperCase(kind) : std::string();
}

class JointReader {
public:
    JointReader(Reading& reading, const Parts& parts, Assemblies& assemblies, Probe& probe)
        : reading_(reading), model_(reading.model), parts_(parts), assemblies_(assemblies), steel_(model_.parts, probe)
    {
    }

    std::vector<Countersink> read(const Progress& progress)
    {
        const std::vector<Instance> located = reading_.file.all("located_joint_system");
        for (std::size_t i = 0; i < located.size(); ++i) {
            progress.advance(i, located.size());
            attempt(located[i], [&] { readLocated(located[i]); });
        }
        for (const Instance& designed : reading_.file.all("design_joint_system"))
            attempt(designed, [&] { readDesigned(designed); });
        for (const Instance& link : reading_.file.all("located_part_joint"))
            reading_.log.attempt(link, notices::itemUnreadable, [&] {
                for (const Value joint : link["required_joints"])
                    for (const Value part : link["logically_joined_parts"])
                        connect(joint.instance("located_joint_system"), part.instance("located_part"));
            });
        for (const Instance& feature : reading_.file.all("located_feature_joint_dependent"))
            reading_.log.attempt(feature, notices::itemUnreadable, [&] {
                connect(feature["feature_for_joint"].instance("located_joint_system"),
                        feature["modified_part"].instance());
            });
        for (const Instance& connection : reading_.file.all("assembly_design_structural_connection_internal"))
            reading_.log.attempt(connection, notices::itemUnreadable, [&] { readConnection(connection); });
        for (const Statement& statement : reading_.attachments.statements())
            if (statement.field == std::string_view(ownGroups::connection).substr(ownGroups::prefix.size()))
                for (const std::uint64_t id : statement.members)
                    if (const auto item = reading_.file.find(id))
                        reading_.log.attempt(*item, notices::itemUnreadable, [&] {
                            Joint joint{
                                {.name = nameOf(*item), .description = trimmedText(item->find("item_description"))}};
                            reading_.attachments.identify(joint, *item);
                            model_.joints.push_back(std::move(joint));
                        });
        for (Joint& joint : model_.joints) {
            std::sort(joint.connected.begin(), joint.connected.end());
            joint.connected.erase(std::unique(joint.connected.begin(), joint.connected.end()), joint.connected.end());
        }
        return std::move(countersinks_);
    }

private:
    /// A joint is read whole or not at all.
    template <typename Read>
    void attempt(const Instance& instance, Read read)
    {
        const std::size_t partCount = model_.parts.size();
        const std::size_t jointCount = model_.joints.size();
        const std::size_t headCount = countersinks_.size();
        if (reading_.attemptSteel(instance, notices::jointUnreadable, read))
            return;
        model_.parts.resize(partCount);
        model_.joints.resize(jointCount);
        countersinks_.resize(headCount);
    }

    void readLocated(const Instance& located)
    {
        const Site site{located, reading_.geometry.world(located["location"].instance("coord_system")),
                        assemblies_.located(located["parent_assembly"], located)};
        const Index joint = addJoint(site, located["descriptive_joint_system"].instance("joint_system"));
        model_.joints[joint].description = trimmedText(located["item_description"]);
        jointOf_[located.id()] = joint;
    }

    void readDesigned(const Instance& designed)
    {
        const Instance system = designed["design_joint_system_spec"].instance("joint_system");
        const std::size_t first = model_.joints.size();
        for (const Parts::Occurrence& occurrence : parts_.occurrencesOf(designed, notices::jointUnreadable)) {
            if (!occurrence.system && !occurrence.located)
                throw Unsupported(tr("a joint without a location"), designed);
            Site site{designed, parts_.placementOf(occurrence, designed)};
            if (occurrence.member && assemblies_.isIdentified(*occurrence.member))
                site.assembly = assemblies_.ofDesignMember(*occurrence.member, site.placement);
            Joint& joint = model_.joints[addJoint(site, system)];
            if (model_.joints.size() > first + 1)
                joint.guid.clear();
            for (const Value part : designed["connected_parts"])
                for (const Index index : parts_.of(part.instance("design_part")))
                    joint.connected.push_back(index);
        }
    }

    /// A design connection tells which members meet, and has no bolts or welds.
    void readConnection(const Instance& connection)
    {
        Joint joint;
        reading_.attachments.identify(joint, connection);
        joint.name = nameOf(connection);
        assemblies_.describe(joint, connection);
        for (const Value member : connection["connected_members"])
            for (const Index part : parts_.of(member.instance("assembly_design")))
                joint.connected.push_back(part);
        if (joint.connected.size() < 2)
            throw Unsupported(tr("a connection between members that have no parts"), connection);
        if (parts_.fileHasPartsFor(connection))
            joint.guid.clear(); // its own parts have it
        model_.joints.push_back(std::move(joint));
    }

    void connect(const Instance& located, const Instance& part)
    {
        reading_.log.limits.visit(located, 1 + parts_.of(part).size());
        if (const auto joint = jointOf_.find(located.id()); joint != jointOf_.end())
            for (const Index index : parts_.of(part))
                model_.joints[joint->second].connected.push_back(index);
    }

    Index addJoint(const Site& site, const Instance& system)
    {
        Joint joint;
        reading_.attachments.identify(joint, site.owner);
        joint.name = nameOf(site.owner).empty() ? nameOf(system) : nameOf(site.owner);
        systemsInJoint_ = 0;
        addFasteners(joint, site, system);
        return append(model_.joints, std::move(joint));
    }

    void addFasteners(Joint& joint, const Site& site, const Instance& system)
    {
        const auto level = reading_.log.limits.enter(system);
        checkExpansion(site.owner, ++systemsInJoint_, mostSystems);
        reading_.attachments.inherit(joint, system);
        if (system.is("joint_system_complex") && !reading_.attachments.isIn(system, ownGroups::weld)) {
            for (const Value member : system["systems"])
                addFasteners(joint, site, member.instance("joint_system"));
        } else if (system.is("joint_system_mechanical")) {
            addBolts(joint, site, system);
        } else if (system.is("joint_system_welded") || system.is("joint_system_complex")) {
            addWeld(joint, site, system);
        } else {
            throw Unsupported(tr("a joint of the kind %1", system.typeName()), system);
        }
    }

    Part fastenerAt(const Site& site, const char* className) const
    {
        Part part;
        part.source = site.owner.source();
        part.className = className;
        part.placement = site.placement;
        part.assembly = site.assembly;
        return part;
    }

    void addFastener(Joint& joint, const Site& site, Part fastener)
    {
        reading_.log.limits.countMade(site.owner);
        joint.fasteners.push_back(append(model_.parts, std::move(fastener)));
    }

    static void addPlace(std::vector<Property>& properties, const Instance& system)
    {
        if (const Value place = system["place_of_assembly"]; place && !place.isEnumeration("undefined"))
            properties.push_back({"Place", std::string(place.isEnumeration("shop_process") ? "Shop" : "Site")});
    }

    /// Where the steel on the bolt's axis ends, if that leaves room for the nut. The parts that it passes are
    /// connected.
    std::optional<double> findGrip(const BoltSet& set, const Transform& frame, Joint& joint) const
    {
        const double reach = set.length > 0 ? set.length : 5 * set.diameter;
        std::optional<double> grip;
        for (const SteelIndex::Hit& hit : steel_.along(frame, {set.start + 0.1, set.start + reach - 0.1})) {
            grip = std::max(grip.value_or(0), std::round(hit.span.to * 100) / 100);
            joint.connected.push_back(hit.part);
        }
        const bool leavesRoom = grip && (set.length == 0 || *grip + set.stackHeight() / 2 < set.start + set.length);
        return leavesRoom ? grip : std::nullopt;
    }

    void addBolts(Joint& joint, const Site& site, const Instance& system)
    {
        BoltSet set = readBoltSet(system["mechanism"].instance("fastener_mechanism"), reading_);
        std::vector<Transform> frames;
        std::vector<std::string> guids;
        for (const Value point : system["layout_points"]) {
            frames.push_back(site.placement * Transform{reading_.geometry.point(point)});
            guids.push_back(reading_.attachments.guidOf(point.referenceId()));
        }
        if (frames.empty())
            frames.push_back(site.placement);
        guids.resize(frames.size());

        const bool hasShank = set.kind != "Nut" && set.kind != "Washer";
        const std::optional<double> firstGrip = findGrip(set, frames.front(), joint);
        const bool lacksLength = hasShank && set.length == 0 && !set.shape;
        if (lacksLength) {
            set.length = firstGrip ? *firstGrip - set.start + set.stackHeight() + set.diameter / 4 : 4 * set.diameter;
            reading_.log.add(notices::noBoltLength, site.owner, set.length);
        }
        // A stud is welded on where its steel is: behind the origin, or at the far end.
        const bool isHeadFirst =
            set.isStud && !reading_.attachments.isIn(system, ownGroups::headLast) &&
            steel_.along(frames.front(), {set.start - 1, set.start + 0.5}).empty() &&
            !steel_.along(frames.front(), {set.start + set.length - 0.5, set.start + set.length + 1}).empty();
        if (set.isStud)
            for (const SteelIndex::Hit& hit : steel_.along(frames.front(), {set.start - 1, set.start + set.length + 1}))
                joint.connected.push_back(hit.part);

        Part bolt = fastenerAt(site, "MechanicalFastener");
        bolt.role = roleOfFastener(set.kind);
        bolt.name = set.name.empty() ? set.kind : set.name;
        bolt.material = set.material;
        bolt.bolt = {set.kind, set.diameter, set.length, shankOf(set)};
        bolt.bolt->isCountersunk = set.countersink.has_value();
        bolt.length = set.length;
        bolt.isIncomplete = set.isIncomplete;
        bolt.guess = lacksLength ? tr("its length") : "";
        reading_.attachments.keep(set.properties, system, {{"item_description", "GroupDescription"}});
        addPlace(set.properties, system);
        reading_.attachments.addSet(bolt, "BoltSet", set.properties);
        for (const Instance& source : set.sources)
            reading_.attachments.inherit(bolt, source);

        std::optional<double> builtGrip;
        bool isGuessed = false;
        for (const Transform& frame : frames) {
            const std::optional<double> found = &frame == &frames.front() ? firstGrip : findGrip(set, frame, joint);
            const double nearEnd = std::max(0.0, set.length - set.stackHeight() - set.diameter / 4) + set.start;
            const double grip = hasShank ? found.value_or(nearEnd) : 0;
            isGuessed = isGuessed || (hasShank && !found && set.stackHeight() > 0);
            if (std::exchange(builtGrip, grip) != grip)
                bolt.body = boltBodies_.of(set, grip, isHeadFirst);
            bolt.placement = frame;
            bolt.guid = guids[static_cast<std::size_t>(&frame - frames.data())];
            addFastener(joint, site, bolt);
            if (set.countersink)
                countersinks_.emplace_back(*set.countersink).frame = frame * Transform{{set.start, 0, 0}};
        }
        if (isGuessed)
            reading_.log.add(notices::noGrip, site.owner);
    }

    void readWeldShape(Part& weld, const Instance& system, const Instance& mechanism)
    {
        Geometry& geometry = reading_.geometry;
        std::vector<Path> paths;
        if (system.is("joint_system_complex")) {
            for (const Value stretch : system["systems"])
                paths.push_back(geometry.curve(stretch.instance("joint_system_welded_linear")["weld_path"]));
        } else if (const Value path = system.find("weld_path")) {
            paths = {geometry.curve(path)};
        } else if (const Value surface = system.find("weld_surface")) {
            paths = geometry.boundaries(surface.instance("surface"));
        } else if (const Value point = system.find("weld_position")) {
            paths = {ringAround(geometry.point(point),
                                std::max(reading_.units.lengthOrZero(mechanism["weld_dimension"]), 2.0) / 2)};
            reading_.log.addOnce(notices::spotWeld, system);
        } else if (mechanism.is("weld_mechanism_prismatic")) {
            Path& line = paths.emplace_back();
            for (const Value station : mechanism["points_defining_weld_path"])
                extend(line, {{geometry.point(station)}});
        }
        if (const Value shape = system.find("weld_shape") ? system.find("weld_shape") : mechanism.find("weld_shape"))
            weld.body = readShape(shape, geometry);
        else if (paths.empty() || paths.front().size() < 2)
            return;
        if (!system.find("weld_position"))
            for (const Path& path : paths)
                weld.length += lengthOf(path);
        if (!weld.body)
            weld.axis = makeShape(Curves{std::move(paths)});
    }

    /// The parts within 2 mm of the middle of the weld's first stretch.
    void findWelded(Joint& joint, const Part& weld) const
    {
        const auto* curves = weld.axis.as<Curves>();
        if (!curves)
            return;
        const Path& path = curves->paths.front();
        const Vec3 middle = path[1].via.value_or((path[0].point + path[1].point) / 2);
        const Transform frame = weld.placement * frameKeepingZ(middle, path[1].point - path[0].point, {1, 0, 0});
        // Askew, so as not to run along a face.
        for (const double angle : {0.6, 0.6 + pi / 2})
            for (const SteelIndex::Hit& hit : steel_.along(frame * rotation({0, 0, 1}, angle), {-2, 2}))
                joint.connected.push_back(hit.part);
    }

    void addWeld(Joint& joint, const Site& site, const Instance& system)
    {
        // A weld in several stretches is specified by the first.
        const Value stretches = system.find("systems");
        const Instance first = stretches.size() > 0 ? (*stretches.begin()).instance("joint_system_welded") : system;
        const Instance mechanism = first["weld_specification"].instance("weld_mechanism");
        Part weld = fastenerAt(site, "Fastener");
        if (reading_.attachments.isIn(system, ownGroups::weld))
            weld.guid = reading_.attachments.guidOf(system.id());
        weld.role = "WELD";
        weld.name = nameOf(system).empty() ? "Weld" : nameOf(system);
        weld.description = trimmedText(system["item_description"]);
        weld.material = reading_.materials.materialOf(mechanism);
        readWeldShape(weld, system, mechanism);
        findWelded(joint, weld);

        std::vector<Property> properties;
        reading_.attachments.keep(properties, mechanism,
                                  {{"weld_mechanism_type", "Type"},
                                   {"penetration", "Penetration"},
                                   {"weld_dimension", "Size"},
                                   {"weld_dimension_name", "SizeName"},
                                   {"leg_length_y", "LegY"},
                                   {"leg_length_z", "LegZ"},
                                   {"weld_design_strength", "DesignStrength"},
                                   {"sidedness", "Sides"},
                                   {"surface_shape", "Surface"},
                                   {"joint_configuration", "Joint"},
                                   {"fillet_weld_length", "StitchLength"},
                                   {"fillet_weld_spacing", "StitchSpacing"},
                                   {"fillet_alignment", "StitchAlignment"},
                                   {"backing_type", "Backing"},
                                   {"root_gap", "RootGap"},
                                   {"root_face", "RootFace"},
                                   {"endcut_shape", "Groove"},
                                   {"face_shape", "Groove"},
                                   {"groove_angle", "GrooveAngle"},
                                   {"groove_depth", "GrooveDepth"},
                                   {"groove_radius", "GrooveRadius"},
                                   {"taper_angle", "TaperAngle"},
                                   {"item_description", "Description"},
                                   {"life_cycle_stage", "LifeCycleStage"}});
        for (const Kept& rule : {Kept{"end_rules", "EndRule"},
                                 {"cutout_rules", "CutoutRule"},
                                 {"penetration_rules", "PenetrationRule"},
                                 {"taper", "Taper"},
                                 {"weld_joint_spacer", "Spacer"}})
            if (const Value value = mechanism.find(rule.attribute);
                !value.isEnumeration("none") && !value.isEnumeration("non_taper") && !value.isEnumeration("F"))
                reading_.attachments.keep(properties, mechanism, {rule});
        if (mechanism.is("weld_mechanism_fillet_continuous"))
            properties.push_back({"Continuous", true});
        if (!findProperty(properties, "Size"))
            reading_.attachments.keep(properties, mechanism, {{"leg_length_y", "Size"}});
        addPlace(properties, system);
        reading_.attachments.addSet(weld, "Weld", std::move(properties));
        reading_.attachments.inherit(weld, mechanism);
        addFastener(joint, site, std::move(weld));
    }

    static constexpr std::size_t mostSystems = 10'000;

    Reading& reading_;
    Model& model_;
    const Parts& parts_;
    Assemblies& assemblies_;
    SteelIndex steel_;
    BoltBodies boltBodies_;
    std::unordered_map<std::uint64_t, Index> jointOf_;
    std::vector<Countersink> countersinks_;
    std::size_t systemsInJoint_ = 0;
};

} // namespace

std::vector<Countersink> readJoints(Reading& reading, const Parts& parts, Assemblies& assemblies, Probe& probe,
                                    const Progress& progress)
{
    return JointReader(reading, parts, assemblies, probe).read(progress);
}

} // namespace gusset::cis2

#include "plugins/cis2/mapping/joints.h"

#include "plugins/cis2/mapping/fasteners.h"
#include "plugins/cis2/mapping/welds.h"

namespace gusset::cis2_mapping {
namespace {

/// Equal bolts that point the same way.
struct BoltGroup {
    WrittenBolt make;
    std::vector<Ref> layout;
};

/// The share of a joint that one coordinate system can hold.
struct Site {
    Home home;
    Transform placement;
    std::vector<BoltGroup> bolts;
    std::vector<Ref> welds;
};

class JointWriter {
public:
    JointWriter(Output& out, Solids& solids, PartWriter& parts)
        : out_(out), model_(out.model), solids_(solids), parts_(parts), isWritten_(model_.parts.size())
    {
    }

    void writeAll()
    {
        for (const Joint& joint : model_.joints)
            out_.attempt(joint, [&] { write(joint); });
        for (Index i = 0; i < model_.parts.size(); ++i)
            if (const Part& part = model_.parts[i]; !isWritten_[i] && (part.isBolt() || part.isWeld()))
                out_.attempt(part, [&] { write({{.name = part.name}, {i}}); });
    }

private:
    /// A weld can be drawn in any axes, and a bolt only in those that it stands square in.
    Site& siteFor(std::vector<Site>& sites, const Part& fastener, const Transform& placement)
    {
        const Home home = parts_.homeOf(fastener);
        const auto found = std::ranges::find_if(sites, [&](const Site& site) {
            return site.home.instance == home.instance &&
                   (fastener.isWeld() ||
                    norm(site.placement.x - placement.x) + norm(site.placement.z - placement.z) < 1e-6);
        });
        return found != sites.end() ? *found : sites.emplace_back(Site{home, placement});
    }

    void addBolt(std::vector<Site>& sites, const Part& bolt)
    {
        if (!bolt.body)
            return out_.report.add(notices::noShape, subjectOf(bolt));
        const WrittenBolt make = writeBolt(out_, solids_, bolt);
        const Transform placement = bolt.placement * make.frame;
        Site& site = siteFor(sites, bolt, placement);
        const auto known =
            std::ranges::find(site.bolts, make.mechanism, [](const BoltGroup& group) { return group.make.mechanism; });
        BoltGroup& group = known != site.bolts.end() ? *known : site.bolts.emplace_back(BoltGroup{make});
        group.layout.push_back(out_.listed(out_.ownPoint(site.placement.inverse().point(placement.origin))));
        identify(out_, group.layout.back(), bolt);
    }

    void addWeld(std::vector<Site>& sites, const Part& weld)
    {
        Site& site = siteFor(sites, weld, weld.placement);
        const Transform move = site.placement.inverse() * weld.placement;
        const Record plain = Record().with("joint_system_welded",
                                           {{"place_of_assembly", placeOfAssembly(weld.weld.value_or(Weld()).place)},
                                            {"weld_specification", writeWeldMechanism(out_, weld)}});
        const auto along = [&](const Path& path) {
            return Record(plain).with("joint_system_welded_linear",
                                      {{"weld_path", writeCompositeCurve(out_, moved(path, move))}});
        };
        Record record = plain;
        const auto* curves = weld.axis.as<Curves>();
        if (weld.body) {
            record.with("joint_system_welded_with_shape",
                        {{"weld_shape", solids_.write(placed(finishedShape(weld), move), weld)}});
        } else if (curves && curves->paths.size() == 1) {
            record = along(curves->paths.front());
        } else if (curves) {
            std::vector<Ref> stretches;
            for (const Path& path : curves->paths)
                stretches.push_back(out_.item(along(path), weld.name));
            record = Record().with("joint_system_complex", {{"systems", Datum::list(stretches)}});
        }
        site.welds.push_back(out_.item(record, weld.name, weld.description));
        identify(out_, site.welds.back(), weld);
        out_.enrol(ownGroups::weld, site.welds.back());
    }

    Ref writeSystem(const Site& site, const Joint& joint)
    {
        std::vector<Ref> systems;
        for (const auto& [make, layout] : site.bolts) {
            systems.push_back(
                out_.item(Record().with("joint_system_mechanical", {{"place_of_assembly", placeOfAssembly(make.place)},
                                                                    {"layout_points", Datum::list(layout)},
                                                                    {"mechanism", make.mechanism}}),
                          joint.name));
            if (make.isHeadLast)
                out_.enrol(ownGroups::headLast, systems.back());
        }
        systems.insert(systems.end(), site.welds.begin(), site.welds.end());
        if (systems.size() == 1)
            return systems.front();
        return out_.item(Record().with("joint_system_complex", {{"systems", Datum::list(systems)}}), joint.name);
    }

    Ref writeSite(const Site& site, const Joint& joint, const std::vector<Ref>& connected)
    {
        const Ref system = writeSystem(site, joint);
        const Ref location =
            out_.system("Joint System Coordinate System", out_.placement(site.home.system.fromWorld * site.placement),
                        site.home.system.instance);
        if (!out_.settings.isDesign)
            return writeItem(out_,
                             Record().with("located_joint_system", {{"location", location},
                                                                    {"descriptive_joint_system", system},
                                                                    {"parent_assembly", site.home.instance}}),
                             joint);
        const Ref designed = out_.add("design_joint_system", {{"design_joint_system_name", joint.name},
                                                              {"design_joint_system_spec", system},
                                                              {"parent_assemblies", Datum::list({site.home.instance})},
                                                              {"locations", Datum::list({location})},
                                                              {"connected_parts", Datum::list(connected)}});
        identify(out_, designed, joint);
        Facts(out_, joint).attachTo(system);
        return designed;
    }

    void stateMembers(const std::vector<Index>& parts, const char* field, const Joint& joint)
    {
        for (const Index part : parts)
            out_.state(model_.parts[part], field, joint.guid);
    }

    /// What a mechanism or a joint system has no place for.
    void stateFastener(const Part& fastener)
    {
        if (!fastener.finish.empty())
            out_.state(fastener, "Finish", fastener.finish);
        if (!fastener.assemblyMark.empty())
            out_.state(fastener, "AssemblyMark", fastener.assemblyMark);
        if (fastener.isMainPart)
            out_.state(fastener, "MainPart", {});
    }

    /// Members that meet, with no word on how.
    void writeConnection(const Joint& joint)
    {
        std::vector<Ref> members;
        for (const Index part : joint.connected)
            members.push_back(parts_.written(part).home.instance);
        members = asSet(std::move(members));
        stateMembers(joint.connected, "JoinedBy", joint);
        if (!out_.settings.isDesign || members.size() < 2) {
            out_.enrol(ownGroups::connection, writeItem(out_, Record().with("structural_frame_item"), joint));
            return out_.report.add(notices::emptyJoint, subjectOf(joint));
        }
        const Datum none = Datum::list({});
        writeItem(out_,
                  Record().with("assembly_design_structural_connection_internal",
                                {{"designed", false},
                                 {"checked", false},
                                 {"roles", none},
                                 {"governing_criteria", none},
                                 {"connected_members", Datum::list(members)}}),
                  joint);
    }

    void write(Joint joint)
    {
        std::vector<Site> sites;
        bool isWhole = true;
        for (const Index index : joint.fasteners) {
            const Part& part = model_.parts[index];
            if (isWritten_[index] || !(part.isBolt() || part.isWeld())) {
                isWhole = false;
                continue;
            }
            isWritten_[index] = true;
            stateFastener(part);
            out_.attempt(part, [&] { part.isBolt() ? addBolt(sites, part) : addWeld(sites, part); });
        }
        std::erase_if(sites, [](const Site& site) { return site.bolts.empty() && site.welds.empty(); });
        if (!isWhole || sites.size() > 1)
            stateMembers(joint.fasteners, "Joint", joint);
        if (sites.empty())
            return joint.guid.empty() ? void() : writeConnection(joint);
        if (sites.size() > 1)
            out_.report.add(notices::splitJoint, subjectOf(joint));

        std::vector<Ref> connected;
        for (const Index part : joint.connected)
            connected.push_back(parts_.written(part).instance);
        connected = asSet(std::move(connected));
        if (connected.size() < std::max<std::size_t>(joint.connected.size(), 2))
            stateMembers(joint.connected, "JoinedBy", joint);
        std::vector<Ref> located;
        for (const Site& site : sites) {
            located.push_back(writeSite(site, joint, connected));
            joint.guid.clear();
        }
        for (std::size_t i = 1; i < connected.size() && !out_.settings.isDesign; ++i)
            out_.add("located_part_joint", {{"part_joint_label", joint.name},
                                            {"logically_joined_parts", Datum::list({connected[0], connected[i]})},
                                            {"required_joints", Datum::list(located)}});
    }

    Output& out_;
    const Model& model_;
    Solids& solids_;
    PartWriter& parts_;
    std::vector<bool> isWritten_;
};

} // namespace

void writeJoints(Output& out, Solids& solids, PartWriter& parts)
{
    JointWriter(out, solids, parts).writeAll();
}

} // namespace gusset::cis2_mapping

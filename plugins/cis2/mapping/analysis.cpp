#include "plugins/cis2/mapping/analysis.h"

#include "core/geometry/path.h"
#include "plugins/cis2/mapping/sections.h"
#include "plugins/cis2/six_names.h"

#include <map>

namespace gusset::cis2_mapping {
namespace {

/// In the model's units. Gusset's reader takes it for fixed again.
constexpr double rigid = 1e20;

bool hasSprings(const Restraint& restraint)
{
    return std::ranges::any_of(restraint.stiffness,
                               [](auto value) { return value && *value != 0 && *value != infinity; });
}

class ElementWriter {
public:
    ElementWriter(Output& out, const PartWriter& parts) : out_(out), analysis_(out.model.analysis), parts_(parts) {}

    WrittenAnalysis write()
    {
        if (analysis_.elements.empty())
            return {};
        for (const AnalysisModel& model : analysis_.models)
            models_.push_back(writeModel(model));
        written_.firstModel = models_.empty() ? writeModel({{.name = "Analysis model"}}) : models_.front();
        for (const Node& node : analysis_.nodes)
            written_.nodes.push_back(writeNode(node));
        written_.elements.resize(analysis_.elements.size());
        for (std::size_t i = 0; i < analysis_.elements.size(); ++i)
            out_.attempt(analysis_.elements[i], [&] { written_.elements[i] = writeElement(analysis_.elements[i]); });
        for (const auto& [assembly, elements] : elementsOf_)
            out_.add("assembly_map", {{"represented_assembly", Ref{assembly}},
                                      {"representing_elements", Datum::list(asSet(elements))}});
        enrolAnalysisItems(out_, ownGroups::analysisOnly, withoutParts_, written_.firstModel);
        return std::move(written_);
    }

private:
    Ref writeModel(const AnalysisModel& model)
    {
        const Ref written =
            out_.add("analysis_model", {{"model_name", model.name},
                                        {"model_description", model.description},
                                        {"model_type", Enum{model.isPlane ? "plane_frame" : "space_frame"}},
                                        {"coordinate_space_dimension", 3}});
        identifyWithStandIn(out_, written, model);
        return written;
    }

    /// The first model takes in what has none, as where adaptModel() has left out its own.
    Ref modelAt(Index index) const { return index < models_.size() ? models_[index] : written_.firstModel; }

    /// As flags, or as springs where it has any. A direction that the model leaves open is as `unsaid`.
    Record restraintOf(const Restraint& restraint, const cis2::SixNames& names, double unsaid, const Item& owner)
    {
        Record record;
        bool hasRigidSpring = false;
        for (std::size_t i = 0; i < names.size(); ++i) {
            const double stiffness = restraint.stiffness.at(i).value_or(unsaid);
            const Measure measure = i < 3 ? Measure::LinearStiffness : Measure::RotationalStiffness;
            record.set(names.at(i), hasSprings(restraint) ? Datum(out_.measure(std::min(stiffness, rigid), measure))
                                                          : Datum(stiffness == 0));
            hasRigidSpring = hasRigidSpring || (hasSprings(restraint) && stiffness == infinity);
        }
        if (hasRigidSpring)
            out_.report.add(notices::stiffSpring, subjectOf(owner));
        return record;
    }

    static Key keyOf(const char* kind, const Restraint& restraint)
    {
        Key key(kind, restraint.name);
        for (const std::optional<double> stiffness : restraint.stiffness)
            key.add(std::min(stiffness.value_or(-1), rigid));
        return key;
    }

    Ref writeSupport(const Node& node)
    {
        const Restraint& support = *node.support;
        const Transform& axes = node.supportAxes;
        Key key = keyOf("support", support);
        key.add(axes.x);
        key.add(axes.z);
        return out_.once(key, [&] {
            Record record =
                restraintOf(support, hasSprings(support) ? cis2::supportSprings : cis2::supportFlags, 0, node);
            record.with(hasSprings(support) ? Name("boundary_condition_spring_linear")
                                            : Name("boundary_condition_logical"),
                        {{"boundary_condition_name", support.name}});
            if (norm(axes.x - Vec3{1, 0, 0}) + norm(axes.z - Vec3{0, 0, 1}) < 1e-9)
                return out_.add(record);
            // About z, then about the new y, then about the new x.
            const double aboutZ = std::atan2(axes.x.y, axes.x.x);
            const double aboutY = std::atan2(-axes.x.z, std::hypot(axes.x.x, axes.x.y));
            const Vec3 y = (rotation({0, 0, 1}, aboutZ) * rotation({0, 1, 0}, aboutY)).inverse().direction(axes.y);
            return out_.add(
                record.with("boundary_condition_skewed", {{"x_skew_angle", out_.angle(std::atan2(y.z, y.y))},
                                                          {"y_skew_angle", out_.angle(aboutY)},
                                                          {"z_skew_angle", out_.angle(aboutZ)}}));
        });
    }

    Ref writeNode(const Node& node)
    {
        const Ref written = out_.add("node", {{"node_name", nodeNames_[modelAt(node.model).id].take(out_, node)},
                                              {"node_coords", out_.listed(out_.ownPoint(node.position))},
                                              {"restraints", node.support ? writeSupport(node) : Ref()},
                                              {"parent_model", modelAt(node.model)}});
        identifyWithStandIn(out_, written, node);
        return written;
    }

    void writeEnd(const Element& element, std::size_t number, Ref written)
    {
        const ElementEnd& end = element.ends[number];
        Ref eccentricity;
        if (end.eccentricity != Vec3())
            eccentricity = out_.shared("element_eccentricity", {{"element_eccentricity_name", ""},
                                                                {"x_eccentricity", out_.length(end.eccentricity.x)},
                                                                {"y_eccentricity", out_.length(end.eccentricity.y)},
                                                                {"z_eccentricity", out_.length(end.eccentricity.z)}});
        Ref release;
        if (end.release)
            release = out_.once(keyOf("release", *end.release), [&] {
                return out_.add(
                    restraintOf(*end.release, cis2::releaseValues, infinity, element)
                        .with(hasSprings(*end.release) ? Name("release_spring_linear") : Name("release_logical"),
                              {{"release_name", end.release->name}}));
            });
        out_.add("element_node_connectivity", {{"connectivity_number", static_cast<int>(number) + 1},
                                               {"connectivity_name", element.isSurface ? "Corner"
                                                                     : number == 0     ? "Start Node"
                                                                                       : "End Node"},
                                               {"connecting_node", written_.nodes[end.node]},
                                               {"connecting_element", written},
                                               {"eccentricity", eccentricity},
                                               {"fixity", release}});
    }

    Record arcOf(const Element& element, Vec3 via, Ref section)
    {
        const Vec3 start = analysis_.nodes[element.ends[0].node].position;
        const Turn turn = turnOf(start, {analysis_.nodes[element.ends[1].node].position, via}).value_or(Turn());
        const Vec3 radius = start - turn.centre;
        const Ref circle =
            out_.listed(out_.add("circle", {{"name", ""},
                                            {"position", out_.placement(frameKeepingZ(turn.centre, turn.axis, radius))},
                                            {"radius", out_.number(norm(radius))}}));
        const auto at = [&](double angle) {
            return out_.listed(
                out_.add("point_on_curve", {{"name", ""}, {"basis_curve", circle}, {"point_parameter", angle}}));
        };
        const Ref orientation = out_.direction(element.localZ);
        return Record().with("element_curve_complex",
                             {{"element_dimensionality", 1},
                              {"cross_sections", Datum::list({section, section})},
                              {"points_defining_element_axis", Datum::list({at(0), at(turn.angle)})},
                              {"element_orientations", Datum::list({orientation, orientation})}});
    }

    Record formOf(const Element& element)
    {
        if (!element.isSurface) {
            const Ref section =
                writeSection(out_, {element.profile, element.sectionName, element.sectionData}, element);
            if (element.via)
                return arcOf(element, *element.via, section);
            return Record().with("element_curve_simple", {{"element_dimensionality", 1},
                                                          {"cross_section", section},
                                                          {"element_orientation", out_.direction(element.localZ)}});
        }
        Record record = Record().with("element_surface",
                                      {{"element_dimensionality", 2}, {"thickness", out_.size(element.thickness)}});
        if (element.ends.size() <= 4)
            record.with("element_surface_simple",
                        {{"shape", Enum{element.ends.size() == 3 ? "triangle" : "quadrilateral"}},
                         {"assumption", Enum{"undefined"}}});
        return record;
    }

    Ref writeElement(const Element& element)
    {
        const Ref model = modelAt(element.model);
        Record record = formOf(element)
                            .set("element_name", elementNames_[model.id].take(out_, element))
                            .set("element_description", element.description)
                            .set("parent_model", model);
        if (element.material != noIndex)
            record.with("element_with_material", {{"material_definition", writeMaterial(out_, element.material)}});
        const Ref written = out_.add(record);
        identifyWithStandIn(out_, written, element);
        for (std::size_t i = 0; i < element.ends.size(); ++i)
            writeEnd(element, i, written);

        bool hasPart = false;
        for (const Index index : element.parts)
            if (const Ref assembly = parts_.written(index).home.description) {
                elementsOf_[assembly.id].push_back(written);
                hasPart = true;
                // The map is to an assembly, which a reader takes for its main part.
                if (const Part& part = out_.model.parts[index];
                    part.assembly != noIndex && (!part.isMainPart || out_.settings.isDesign))
                    out_.state(part, "Element", element.guid);
            }
        if (!hasPart)
            withoutParts_.push_back(written);
        return written;
    }

    Output& out_;
    const Analysis& analysis_;
    const PartWriter& parts_;
    WrittenAnalysis written_;
    std::vector<Ref> models_;
    /// These two are by the model's instance.
    std::map<std::uint64_t, UniqueNames> nodeNames_;
    std::map<std::uint64_t, UniqueNames> elementNames_;
    /// By the assembly's instance.
    std::map<std::uint64_t, std::vector<Ref>> elementsOf_;
    std::vector<Ref> withoutParts_;
};

} // namespace

std::string UniqueNames::take(Output& out, const Item& item)
{
    const std::string& name = item.name;
    std::string unique = name;
    while (!taken_.insert(unique).second)
        unique = trimmed(name + " " + toText(++repeats_[name] + 1));
    if (unique != name && !name.empty())
        out.state(item, "Name", name);
    return unique;
}

void enrolAnalysisItems(Output& out, const char* group, std::vector<Ref> items, Ref model)
{
    if (items.empty())
        return;
    // Such a group has two members at least.
    items.push_back(model);
    out.add("group_of_analysis_data", {{"assigned_group", out.ownGroup(group)}, {"items", Datum::list(items)}});
}

WrittenAnalysis writeElements(Output& out, const PartWriter& parts)
{
    return ElementWriter(out, parts).write();
}

} // namespace gusset::cis2_mapping

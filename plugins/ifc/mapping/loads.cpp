#include "plugins/ifc/mapping/analysis.h"

#include "core/model/guid.h"

namespace gusset::ifc {
namespace {

/// The entity that holds the values of one kind of action.
struct LoadForm {
    Name entity;
    /// Of the first three values, and of the rest.
    std::array<Measure, 2> measures;
    std::vector<Name> attributes;
};

const LoadForm& loadFormOf(const Output& out, Action::Kind kind)
{
    static const std::array<LoadForm, 6> forms{{
        {"IfcStructuralLoadSingleForce",
         {Measure::Force, Measure::Moment},
         {"ForceX", "ForceY", "ForceZ", "MomentX", "MomentY", "MomentZ"}},
        {"IfcStructuralLoadSingleDisplacement",
         {Measure::Length, Measure::Angle},
         {"DisplacementX", "DisplacementY", "DisplacementZ", "RotationalDisplacementRX", "RotationalDisplacementRY",
          "RotationalDisplacementRZ"}},
        {"IfcStructuralLoadLinearForce",
         {Measure::LineForce, Measure::LineMoment},
         {"LinearForceX", "LinearForceY", "LinearForceZ", "LinearMomentX", "LinearMomentY", "LinearMomentZ"}},
        {"IfcStructuralLoadPlanarForce", {Measure::Pressure}, {"PlanarForceX", "PlanarForceY", "PlanarForceZ"}},
        {"IfcStructuralLoadTemperature", {Measure::Temperature}, {"DeltaTConstant", "DeltaTY", "DeltaTZ"}},
        {"IfcStructuralLoadTemperature", {Measure::Temperature}, {"DeltaT_Constant", "DeltaT_Y", "DeltaT_Z"}},
    }};
    if (kind == Action::Kind::Temperature && !out.since(Schema::Ifc4))
        return forms.back();
    return forms.at(static_cast<std::size_t>(kind));
}

Ref writeValues(Output& out, Action::Kind kind, const Six& values)
{
    const LoadForm& form = loadFormOf(out, kind);
    std::vector<Field> fields;
    for (std::size_t i = 0; i < form.attributes.size(); ++i)
        if (const auto value = values.at(i))
            fields.push_back({form.attributes[i], out.units.significant(*value, form.measures.at(i / 3))});
    return out.writer.shared(form.entity, fields);
}

Enum itemOr(const Output& out, Name entity, Name attribute, const std::string& item)
{
    const bool isAllowed = item != "USERDEFINED" && out.entity(entity)->allows(attribute, Name::of(item));
    return {isAllowed ? std::string_view(item) : "NOTDEFINED"};
}

enum class Spread : std::uint8_t { Point, Line, VaryingLine, Surface };

Spread spreadOf(const Analysis& analysis, const Action& action)
{
    switch (action.kind) {
    case Action::Kind::LineForce:
        return action.samples.front().values == action.samples.back().values &&
                       action.distribution == Action::Distribution::Linear
                   ? Spread::Line
                   : Spread::VaryingLine;
    case Action::Kind::Pressure:
        return Spread::Surface;
    case Action::Kind::Temperature:
        return entryAt(analysis.elements, action.element).isSurface ? Spread::Surface : Spread::Line;
    default:
        return Spread::Point;
    }
}

Name activityEntityOf(const Output& out, Spread spread, bool isResult)
{
    constexpr std::array<Name, 4> loads{"IfcStructuralPointAction", "IfcStructuralLinearAction",
                                        "IfcStructuralCurveAction", "IfcStructuralPlanarAction"};
    constexpr std::array<Name, 4> results{"IfcStructuralPointReaction", "IfcStructuralCurveReaction",
                                          "IfcStructuralCurveReaction", "IfcStructuralSurfaceReaction"};
    if (spread == Spread::VaryingLine && !out.since(Schema::Ifc4))
        return "IfcStructuralLinearActionVarying";
    return (isResult ? results : loads).at(static_cast<std::size_t>(spread));
}

/// A parabola or a sine as straight stretches, which carry all but 0.4 % of its load.
std::vector<Action::Sample> sampledWave(const Action& action, const std::optional<BarArc>& arc)
{
    constexpr int stretches = 16;
    const Vec3 from = action.samples.front().point;
    const Vec3 to = action.samples.back().point;
    std::vector<Action::Sample> samples;
    for (int i = 0; i <= stretches; ++i) {
        const double share = static_cast<double>(i) / stretches;
        const double height = action.distribution == Action::Distribution::Parabola
                                  ? 4 * share * (1 - share)
                                  : std::sin(pi * std::min(share, 1 - share));
        Action::Sample& sample = samples.emplace_back(action.samples.front());
        sample.point =
            arc ? arc->at(std::lerp(arc->shareOf(from), arc->shareOf(to), share)) : from + (to - from) * share;
        for (std::optional<double>& value : sample.values)
            if (value)
                *value *= height;
    }
    return samples;
}

/// The written actions of one load case or result set.
struct GroupMembers {
    std::vector<Ref> actions;
    /// The analysis models that they act on.
    std::vector<Index> models;

    void addModel(Index model)
    {
        if (std::ranges::count(models, model) == 0)
            models.push_back(model);
    }
};

struct LoadGroup {
    Ref ref;
    std::vector<Index> models;
    bool hasResults = false;
};

struct ModelContents {
    std::vector<Ref> items;
    std::vector<Ref> loadGroups;
    std::vector<Ref> resultGroups;
};

class LoadWriter {
public:
    LoadWriter(Output& out, Structure& structure, Attachments& attachments, const std::vector<WrittenPart>& parts)
        : out_(out), analysis_(out.model.analysis), structure_(structure), attachments_(attachments), parts_(parts),
          contents_(std::max<std::size_t>(analysis_.models.size(), 1))
    {
    }

    void write(const Site& site);

private:
    /// What belongs to no analysis model goes to the first.
    Index modelOr(Index model) const { return model < contents_.size() ? model : 0; }
    Ref targetOf(const Action& action) const;
    std::vector<GroupMembers> writeActions(const std::vector<Action>& actions, std::size_t groupCount, bool areResults);
    Ref writeAction(const Action& action, bool isResult, std::string_view objectType = {});
    Ref writeTopology(const Action& action, Spread spread);
    Ref writeRamp(const Action& action, Ref first, Ref last);
    Ref writeLocations(const std::vector<Action::Sample>& samples, Ref shape);
    Ref writePlaceholder(const Item& group, bool isResult);
    Ref writeLoadGroup(const Identity& identity, const char* type, std::optional<double> factor,
                       const LoadCase& causes);
    LoadGroup enlist(Ref group, std::vector<Index> models);
    LoadGroup writeCase(const LoadCase& loadCase, const GroupMembers& loads);
    LoadGroup writeCombination(const LoadCombination& combination);
    void writeResultSet(const ResultSet& set, const GroupMembers& results);
    void writeModel(const AnalysisModel& model, const ModelContents& contents, const Site& site);

    Output& out_;
    const Analysis& analysis_;
    Structure& structure_;
    Attachments& attachments_;
    const std::vector<WrittenPart>& parts_;
    std::vector<LoadGroup> cases_;
    std::vector<LoadGroup> combinations_;
    std::vector<ModelContents> contents_;
};

void LoadWriter::write(const Site& site)
{
    const std::vector<GroupMembers> loads = writeActions(analysis_.loads, analysis_.loadCases.size(), false);
    cases_.resize(loads.size());
    for (std::size_t i = 0; i < loads.size(); ++i)
        out_.attempt(analysis_.loadCases[i], [&] { cases_[i] = writeCase(analysis_.loadCases[i], loads[i]); });
    for (const LoadCombination& combination : analysis_.combinations) {
        LoadGroup& written = combinations_.emplace_back();
        out_.attempt(combination, [&] { written = writeCombination(combination); });
    }
    const std::vector<GroupMembers> results = writeActions(analysis_.results, analysis_.resultSets.size(), true);
    for (std::size_t i = 0; i < results.size(); ++i)
        out_.attempt(analysis_.resultSets[i], [&] { writeResultSet(analysis_.resultSets[i], results[i]); });

    for (Index i = 0; i < analysis_.nodes.size(); ++i)
        contents_[modelOr(analysis_.nodes[i].model)].items.push_back(structure_.node(i).ref);
    for (Index i = 0; i < analysis_.elements.size(); ++i)
        contents_[modelOr(analysis_.elements[i].model)].items.push_back(structure_.element(i).ref);
    for (std::size_t i = 0; i < analysis_.models.size(); ++i)
        out_.attempt(analysis_.models[i], [&] { writeModel(analysis_.models[i], contents_[i], site); });
    if (analysis_.models.empty() && !asSet(contents_[0].items).empty())
        writeModel({{.name = "Analysis model", .guid = out_.guidFor("analysis model")}}, contents_[0], site);
}

Ref LoadWriter::targetOf(const Action& action) const
{
    if (action.element != noIndex)
        return structure_.element(action.element).ref;
    if (action.node != noIndex)
        return structure_.node(action.node).ref;
    const WrittenPart& part = entryAt(parts_, action.part);
    return part.ref && (out_.since(Schema::Ifc2x3) || part.entity->is("IfcBuildingElement")) ? part.ref : Ref();
}

std::vector<GroupMembers> LoadWriter::writeActions(const std::vector<Action>& actions, std::size_t groupCount,
                                                   bool areResults)
{
    std::vector<GroupMembers> groups(groupCount);
    for (const Action& action : actions)
        out_.attempt(action, [&] {
            const Ref written = writeAction(action, areResults);
            if (action.group >= groupCount)
                return;
            groups[action.group].actions.push_back(written);
            groups[action.group].addModel(modelOr(action.element != noIndex
                                                      ? analysis_.elements[action.element].model
                                                      : entryAt(analysis_.nodes, action.node).model));
        });
    return groups;
}

Ref LoadWriter::writeAction(const Action& action, bool isResult, std::string_view objectType)
{
    const Ref target = targetOf(action);
    if (!target)
        throw BadData(tr("what it acts on is not in the file, or can take no load there"));
    if (action.samples.empty())
        throw BadData(tr("it has no values"));
    const Spread spread = spreadOf(analysis_, action);
    const bool varies = spread == Spread::VaryingLine;
    const bool isWave = varies && action.distribution != Action::Distribution::Linear;
    const char* const variation = !isWave                                                 ? "LINEAR"
                                  : action.distribution == Action::Distribution::Parabola ? "PARABOLA"
                                                                                          : "SINUS";
    const bool isSampled = isWave && !out_.since(Schema::Ifc4);
    const std::vector<Action::Sample> samples = isSampled ? sampledWave(action, structure_.element(action.element).arc)
                                                          : std::vector{action.samples.front(), action.samples.back()};
    Ref load = writeValues(out_, action.kind, samples.front().values);
    std::vector<Ref> further;
    for (std::size_t i = 1; i < samples.size(); ++i)
        further.push_back(writeValues(out_, action.kind, samples[i].values));
    if (varies && !isWave && out_.since(Schema::Ifc4))
        load = writeRamp(action, load, further.back());

    const Ref shape = writeTopology(action, spread);
    const Ref activity =
        out_.root(activityEntityOf(out_, spread, isResult), identityOf(action),
                  {{"ObjectType", objectType},
                   {"ObjectPlacement", structure_.placement()},
                   {"Representation", shape},
                   {"AppliedLoad", load},
                   {"GlobalOrLocal", Enum{action.inLocalAxes ? "LOCAL_COORDS" : "GLOBAL_COORDS"}},
                   ifPresent("DestabilizingLoad", out_.since(Schema::Ifc4) ? Datum() : Datum(false)),
                   ifPresent("ProjectedOrTrue", Enum{action.isProjected ? "PROJECTED_LENGTH" : "TRUE_LENGTH"}),
                   ifPresent("PredefinedType", Enum{varies ? variation : "CONST"}),
                   ifPresent("VaryingAppliedLoadLocation",
                             varies && !out_.since(Schema::Ifc4) ? writeLocations(samples, shape) : Ref()),
                   ifPresent("SubsequentAppliedLoads", Datum::list(further))});
    out_.root("IfcRelConnectsStructuralActivity", {deriveGuid(action.guid, "IfcRelConnectsStructuralActivity")},
              {{"RelatingElement", target}, {"RelatedStructuralActivity", activity}});
    PropertySet wave{"Distribution"};
    if (isSampled) {
        addText(wave, "Shape", variation);
        out_.report(notice::waveSampled, out_.schemaName());
    }
    attachments_.attach(activity, action, {std::move(wave)});
    return activity;
}

/// The two values of a linear load, each with its distance along the load's edge.
Ref LoadWriter::writeRamp(const Action& action, Ref first, Ref last)
{
    const Vec3 from = action.samples.front().point;
    const Vec3 to = action.samples.back().point;
    const std::optional<BarArc>& arc = structure_.element(action.element).arc;
    const double length = arc ? arc->length() * std::abs(arc->shareOf(to) - arc->shareOf(from)) : norm(to - from);
    return out_.writer.shared(
        "IfcStructuralLoadConfiguration",
        {{"Values", Datum::list({first, last})},
         {"Locations", Datum::list({Datum::list({0.0}), Datum::list({out_.positiveLength(length)})})}});
}

/// Before IFC4 no group may be empty. A force of zero changes no calculation, and Gusset's reader passes over it.
Ref LoadWriter::writePlaceholder(const Item& group, bool isResult)
{
    Action nothing{{.name = isResult ? "No result" : "No load", .guid = deriveGuid(group.guid, "placeholder")}};
    nothing.samples = {{{}, {0.0, 0.0, 0.0}}};
    for (Index i = 0; i < analysis_.nodes.size() && !targetOf(nothing); ++i) {
        nothing.node = i;
        nothing.samples[0].point = analysis_.nodes[i].position;
    }
    for (Index i = 0; i < parts_.size() && !targetOf(nothing); ++i) {
        nothing.node = noIndex;
        nothing.part = i;
        nothing.samples[0].point = out_.model.parts[i].placement.origin;
    }
    if (!isResult)
        out_.report(notice::emptyLoadCase, out_.schemaName());
    return writeAction(nothing, isResult, "Placeholder");
}

/// Null for an action on the whole of a physical part.
Ref LoadWriter::writeTopology(const Action& action, Spread spread)
{
    if (spread == Spread::Point)
        return structure_.topologyShape("Vertex", structure_.vertex(action.samples.front().point));
    if (action.kind == Action::Kind::LineForce && action.samples.size() > 1)
        return structure_.topologyShape("Edge",
                                        structure_.edge(action.samples.front().point, action.samples.back().point,
                                                        structure_.element(action.element).arc));
    const bool isOnSurface = entryAt(analysis_.elements, action.element).isSurface;
    const Ref whole = structure_.element(action.element).topology;
    return whole && isOnSurface == (spread == Spread::Surface)
               ? structure_.topologyShape(isOnSurface ? "Face" : "Edge", whole)
               : Ref();
}

/// Before IFC4, a shape aspect says where each value of a varying load acts.
Ref LoadWriter::writeLocations(const std::vector<Action::Sample>& samples, Ref shape)
{
    std::vector<Ref> locations;
    for (const Action::Sample& sample : samples)
        locations.push_back(out_.representation("IfcShapeRepresentation", "Reference", "GeometricSet",
                                                std::array{out_.point(sample.point)}));
    return out_.writer.add("IfcShapeAspect", {{"ShapeRepresentations", Datum::list(locations)},
                                              {"ProductDefinitional", true},
                                              {"PartOfProductDefinitionShape", shape}});
}

Ref LoadWriter::writeLoadGroup(const Identity& identity, const char* type, std::optional<double> factor,
                               const LoadCase& causes)
{
    constexpr std::array natures{"NOTDEFINED", "PERMANENT_G", "VARIABLE_Q", "EXTRAORDINARY_A"};
    const bool isCase = std::string_view(type) == "LOAD_CASE" && out_.since(Schema::Ifc4);
    const Vec3 weight = causes.selfWeight.value_or(Vec3());
    const bool holdsFactor = !factor || *factor > 0 || out_.since(Schema::Ifc2x3);
    const Ref group = out_.root(isCase ? Name("IfcStructuralLoadCase") : Name("IfcStructuralLoadGroup"), identity,
                                {{"PredefinedType", Enum{type}},
                                 {"ActionType", Enum{natures.at(static_cast<std::size_t>(causes.nature))}},
                                 {"ActionSource", itemOr(out_, "IfcStructuralLoadGroup", "ActionSource", causes.cause)},
                                 {"Coefficient", holdsFactor ? factor : std::nullopt},
                                 ifPresent("SelfWeightCoefficients",
                                           causes.selfWeight ? Datum::list({weight.x, weight.y, weight.z}) : Datum())});
    if (!holdsFactor) {
        out_.report(notice::noSuchFactor, *factor);
        attachments_.attach(group, {}, {{"LoadFactor", {{"Factor", Quantity{*factor}}}}});
    }
    return group;
}

LoadGroup LoadWriter::enlist(Ref group, std::vector<Index> models)
{
    if (models.empty())
        models = {0};
    for (const Index model : models)
        contents_[model].loadGroups.push_back(group);
    return {group, std::move(models)};
}

LoadGroup LoadWriter::writeCase(const LoadCase& loadCase, const GroupMembers& loads)
{
    const Ref placeholder =
        loads.actions.empty() && !out_.since(Schema::Ifc4) ? writePlaceholder(loadCase, false) : Ref();
    const Ref group = writeLoadGroup(identityOf(loadCase), "LOAD_CASE", loadCase.factor, loadCase);
    out_.relate(Relation::Groups, {group, loadCase.guid}, placeholder ? std::vector{placeholder} : loads.actions);
    PropertySet cause{"LoadCause"};
    if (itemOr(out_, "IfcStructuralLoadGroup", "ActionSource", loadCase.cause).item != loadCase.cause)
        addText(cause, "Cause", loadCase.cause);
    PropertySet weight{"SelfWeight"};
    if (loadCase.selfWeight && !out_.since(Schema::Ifc4)) {
        addVector(weight, "", *loadCase.selfWeight);
        out_.report(notice::selfWeightAsProperties, out_.schemaName());
    }
    attachments_.attach(group, loadCase, {std::move(cause), std::move(weight)});
    return enlist(group, loads.models);
}

LoadGroup LoadWriter::writeCombination(const LoadCombination& combination)
{
    std::map<Index, double> factors;
    for (const LoadCombination::Term& term : combination.terms) {
        if (!std::isfinite(term.factor))
            throw BadData(tr("one of its factors is no number"));
        if (entryAt(cases_, term.loadCase).ref)
            factors[term.loadCase] += term.factor;
    }
    // A case that counts for nothing needs no place, and IFC2x2 has none for it.
    if (!out_.since(Schema::Ifc2x3))
        std::erase_if(factors, [](const auto& term) { return term.second == 0; });
    const Ref placeholder = factors.empty() && !out_.since(Schema::Ifc4) ? writePlaceholder(combination, false) : Ref();

    const Owner group{writeLoadGroup(identityOf(combination), "LOAD_COMBINATION", {}, {}), combination.guid};
    attachments_.attach(group.ref, combination);
    if (placeholder)
        out_.relate(Relation::Groups, group, placeholder);
    GroupMembers all;
    for (const auto& [index, factor] : factors) {
        const LoadCase& loadCase = analysis_.loadCases[index];
        const Ref member = cases_[index].ref;
        const std::string guid = deriveGuid(combination.guid, loadCase.guid);
        if (out_.since(Schema::Ifc4)) {
            out_.root("IfcRelAssignsToGroupByFactor", {guid},
                      {{"RelatedObjects", Datum::list({member})}, {"RelatingGroup", group.ref}, {"Factor", factor}});
        } else {
            // A group between the combination and the case carries the factor.
            const Ref term = writeLoadGroup({guid, loadCase.name}, "LOAD_COMBINATION_GROUP", factor, loadCase);
            out_.relate(Relation::Groups, {term, guid}, member);
            out_.relate(Relation::Groups, group, term);
        }
        for (const Index model : cases_[index].models)
            all.addModel(model);
    }
    return enlist(group.ref, all.models);
}

void LoadWriter::writeResultSet(const ResultSet& set, const GroupMembers& results)
{
    const Ref placeholder = results.actions.empty() && !out_.since(Schema::Ifc4) ? writePlaceholder(set, true) : Ref();
    Ref cause;
    PropertySet facts{"Results"};
    if (const bool isCombined = set.combination != noIndex; isCombined || set.loadCase != noIndex) {
        LoadGroup& loads = isCombined ? combinations_.at(set.combination) : cases_.at(set.loadCase);
        const Item& source = isCombined ? static_cast<const Item&>(analysis_.combinations[set.combination])
                                        : analysis_.loadCases[set.loadCase];
        if (!std::exchange(loads.hasResults, true))
            cause = loads.ref;
        else if (loads.ref)
            out_.report(notice::secondResults, source.name);
        if (!cause) {
            addText(facts, "Loads", source.name);
            addText(facts, "LoadsId", source.guid);
        }
    }
    const Enum theory = itemOr(out_, "IfcStructuralResultGroup", "TheoryType", set.theory);
    if (theory.item != set.theory)
        addText(facts, "Theory", set.theory);
    const Ref group = out_.root("IfcStructuralResultGroup", identityOf(set),
                                {{"TheoryType", theory},
                                 {"ResultForLoadGroup", cause},
                                 {"IsLinear", theory.item == "NOTDEFINED" || theory.item == "FIRST_ORDER_THEORY"}});
    out_.relate(Relation::Groups, {group, set.guid}, placeholder ? std::vector{placeholder} : results.actions);
    attachments_.attach(group, set, {facts});
    contents_[results.models.empty() ? 0 : results.models.front()].resultGroups.push_back(group);
}

void LoadWriter::writeModel(const AnalysisModel& model, const ModelContents& contents, const Site& site)
{
    // Before IFC4 no group may be empty, so a model without members holds its load cases.
    const bool holdsLoads = asSet(contents.items).empty() && !out_.since(Schema::Ifc4);
    if (holdsLoads && contents.loadGroups.empty()) {
        out_.report(notice::emptyGroup, out_.schemaName());
        return;
    }
    const std::string_view kind = sourceText(model, "PredefinedType");
    const char* const usual = model.isPlane ? "IN_PLANE_LOADING_2D" : "LOADING_3D";
    const Ref written =
        out_.root("IfcStructuralAnalysisModel", identityOf(model),
                  {{"PredefinedType", Enum{holdsRole(out_.entity("IfcStructuralAnalysisModel"), kind) ? kind : usual}},
                   {"LoadedBy", Datum::list(contents.loadGroups)},
                   {"HasResults", Datum::list(contents.resultGroups)},
                   ifPresent("SharedPlacement", structure_.sharedPlacement())});
    out_.relate(Relation::Groups, {written, model.guid}, holdsLoads ? contents.loadGroups : contents.items);
    const std::string tie = deriveGuid(model.guid, "IfcRelServicesBuildings");
    if (out_.since(Schema::Ifc4x3))
        out_.root("IfcRelReferencedInSpatialStructure", {tie},
                  {{"RelatedElements", Datum::list({written})}, {"RelatingStructure", site.building.owner.ref}});
    else
        out_.root("IfcRelServicesBuildings", {tie},
                  {{"RelatingSystem", written}, {"RelatedBuildings", Datum::list({site.building.owner.ref})}});
    attachments_.attach(written, model);
}

} // namespace

void writeLoadsAndModels(Output& out, Structure& structure, Attachments& attachments,
                         const std::vector<WrittenPart>& parts, const Site& site)
{
    LoadWriter(out, structure, attachments, parts).write(site);
}

} // namespace gusset::ifc

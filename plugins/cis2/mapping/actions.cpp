// Load cases, loads and results.
#include "core/geometry/plane/outline.h"
#include "core/model/six.h"
#include "plugins/cis2/mapping/analysis.h"
#include "plugins/cis2/six_names.h"

namespace gusset::cis2_mapping {
namespace {

/// The kind of physical_action, and its action_source, for a cause in IFC's words.
Record natureOf(Output& out, const LoadCase& loadCase)
{
    struct Cause {
        std::string_view word;
        Name entity;
        const char* source;
    };
    constexpr Name permanent = "physical_action_permanent";
    constexpr Name longTerm = "physical_action_variable_long_term";
    constexpr Name shortTerm = "physical_action_variable_short_term";
    constexpr Name transient = "physical_action_variable_transient";
    constexpr Name accidental = "physical_action_accidental";
    static constexpr auto causes = std::to_array<Cause>({
        {"DEAD_LOAD_G", permanent, "dead"},
        {"COMPLETION_G1", permanent, "dead"},
        {"PRESTRESSING_P", permanent, "prestress"},
        {"LACK_OF_FIT", permanent, "lack_of_fit"},
        {"LIVE_LOAD_Q", longTerm, "live"},
        {"SYSTEM_IMPERFECTION", longTerm, "system_imperfection"},
        {"SETTLEMENT_U", longTerm, "settlement"},
        {"TEMPERATURE_T", longTerm, "temperature_effect"},
        {"BUOYANCY", shortTerm, "buoyancy"},
        {"WIND_W", shortTerm, "wind"},
        {"SNOW_S", shortTerm, "snow"},
        {"ICE", shortTerm, "ice"},
        {"CURRENT", shortTerm, "current"},
        {"WAVE", shortTerm, "wave"},
        {"RAIN", shortTerm, "rain"},
        {"TRANSPORT", transient, "transport"},
        {"ERECTION", transient, "erection"},
        {"PROPPING", transient, "propping"},
        {"FIRE", accidental, "fire"},
        {"IMPULSE", accidental, "impulse"},
        {"IMPACT", accidental, "impact"},
    });
    const std::array kinds{permanent, longTerm, accidental};
    const auto nature = static_cast<std::size_t>(loadCase.nature);
    const auto* known = std::ranges::find(causes, loadCase.cause, &Cause::word);
    const bool isSeismic = loadCase.cause == "EARTHQUAKE_E";
    const bool weighs = loadCase.selfWeight.value_or(Vec3()) != Vec3();
    const bool isSelfWeight = weighs && (loadCase.cause.empty() || loadCase.cause == "DEAD_LOAD_G");
    if (!loadCase.cause.empty() && !isSeismic && (known == causes.end() || loadCase.cause == "COMPLETION_G1"))
        out.state(loadCase, "Cause", loadCase.cause);
    // A cause has one nature in CIS/2, and any in IFC.
    if (nature > 0 && (isSeismic || isSelfWeight || known != causes.end()))
        out.state(loadCase, "Kind", std::array{"Permanent", "Variable", "Accidental"}.at(nature - 1));
    if (loadCase.selfWeight)
        out.state(loadCase, "SelfWeight", exactText(*loadCase.selfWeight));
    if (weighs)
        out.report.add(notices::selfWeight, subjectOf(loadCase));

    if (isSeismic)
        return Record().with("physical_action_seismic");
    if (isSelfWeight)
        return Record().with(permanent, {{"action_source", Enum{"self_weight"}}});
    if (known != causes.end())
        return Record().with(known->entity, {{"action_source", Enum{known->source}}});
    if (nature == 0)
        return Record().with("physical_action");
    return Record().with(kinds.at(nature - 1), {{"action_source", Enum{"undefined"}}});
}

class ActionWriter {
public:
    ActionWriter(Output& out, const WrittenAnalysis& written)
        : out_(out), analysis_(out.model.analysis), written_(written)
    {
    }

    void write()
    {
        for (const LoadCase& loadCase : analysis_.loadCases)
            cases_.push_back(writeCase(loadCase));
        std::vector<bool> hasLoads(cases_.size());
        for (const Action& load : analysis_.loads)
            out_.attempt(load, [&] {
                identifyWithStandIn(out_, writeLoad(load), load);
                hasLoads[load.group] = true;
            });
        std::vector<Ref> standIns;
        for (Index i = 0; i < cases_.size(); ++i)
            if (!hasLoads[i]) {
                standIns.push_back(writeLoad(
                    {{.name = "No load"}, Action::Kind::Force, i, 0, noIndex, noIndex, false, false, {{{}, {0.0}}}}));
                out_.report.add(notices::emptyCase, subjectOf(analysis_.loadCases[i]));
            }
        enrolAnalysisItems(out_, ownGroups::noLoad, standIns, written_.firstModel);
        for (const LoadCombination& combination : analysis_.combinations)
            combinations_.push_back(writeCombination(combination));

        std::vector<std::vector<Ref>> results(analysis_.resultSets.size());
        for (const Action& result : analysis_.results)
            out_.attempt(result, [&] { results[result.group].push_back(writeResult(result)); });
        for (std::size_t i = 0; i < results.size(); ++i)
            writeResultSet(analysis_.resultSets[i], results[i]);
    }

private:
    Ref writeCase(const LoadCase& loadCase)
    {
        const Datum none = Datum::list({});
        const Ref action = out_.add(natureOf(out_, loadCase)
                                        .set("action_nature", Enum{"static"})
                                        .set("action_spatial_variation", Enum{"fixed_action"})
                                        .set("action_type", Enum{"direct_action"})
                                        .set("derivation_factors", none)
                                        .set("derivation_factor_labels", none));
        const Ref written = out_.add("load_case", {{"load_case_name", loadCase.name},
                                                   {"load_case_factor", loadCase.factor},
                                                   {"governing_analyses", none},
                                                   {"time_variation", action}});
        identifyWithStandIn(out_, written, loadCase);
        if (!loadCase.description.empty())
            out_.state(loadCase, "Description", loadCase.description);
        return written;
    }

    Ref writeCombination(const LoadCombination& combination)
    {
        const Ref written =
            out_.add("loading_combination", {{"loading_combination_name", combination.name},
                                             {"loading_combination_description", combination.description}});
        identifyWithStandIn(out_, written, combination);
        for (const LoadCombination::Term& term : combination.terms)
            out_.add("load_combination_occurrence", {{"load_combination_factor", term.factor},
                                                     {"parent_load_combination", written},
                                                     {"component_load_case", cases_.at(term.loadCase)}});
        return written;
    }

    Ref writeValues(Action::Kind kind, const Six& values, bool isResult)
    {
        const bool isMove = kind == Action::Kind::Displacement;
        const cis2::SixNames& names = isResult ? (isMove ? cis2::reactionDisplacements : cis2::reactionForces)
                                               : (isMove ? cis2::presetDisplacements : cis2::appliedForces);
        Record record = Record().with(
            isResult ? (isMove ? Name("reaction_displacement") : Name("reaction_force"))
                     : (isMove ? Name("applied_load_static_displacement") : Name("applied_load_static_force")));
        // A line load is a force on each unit of the file's length.
        const double scale = kind == Action::Kind::LineForce ? millimetresPer(out_.settings.unit) : 1;
        for (std::size_t i = 0; i < names.size(); ++i) {
            const Measure along = isMove ? Measure::Length : Measure::Force;
            const Measure about = isMove ? Measure::Angle : Measure::Moment;
            if (values.at(i) || i == 0)
                record.set(names.at(i), out_.measure(values.at(i).value_or(0) * scale, i < 3 ? along : about));
        }
        return out_.add(isResult ? record : record.set("applied_load_name", ""));
    }

    Vec3 positionOf(const ElementEnd& end) const { return analysis_.nodes[end.node].position; }

    /// A bar's own axes; the world's for a surface.
    Transform axesOf(const Element& element) const
    {
        const Vec3 start = positionOf(element.ends[0]);
        return element.isSurface ? Transform{}
                                 : frameKeepingX(start, positionOf(element.ends[1]) - start, element.localZ);
    }

    Ref elementOf(const Action& action) const
    {
        if (!written_.elements[action.element])
            throw BadData(tr("its element is left out"));
        return written_.elements[action.element];
    }

    Record pressureOn(const Element& surface, const Six& values)
    {
        const Vec3 first = positionOf(surface.ends[0]);
        Vec3 normal;
        for (std::size_t i = 2; i < surface.ends.size(); ++i)
            normal = normal + cross(positionOf(surface.ends[i - 1]) - first, positionOf(surface.ends[i]) - first);
        const Transform plane = frameKeepingZ(first, normal, {});
        Loop outline;
        for (const ElementEnd& end : surface.ends) {
            const Vec3 local = plane.inverse().point(positionOf(end));
            outline.push_back({{local.x, local.y}});
        }
        const auto pressure = [&](std::size_t i) { return out_.measure(values.at(i).value_or(0), Measure::Pressure); };
        return Record().with(
            "load_element_distributed_surface_uniform",
            {{"surface_definition", writeArea(out_, makeRegion(outline), plane)},
             {"load_value", out_.add("applied_load_static_pressure", {{"applied_load_name", ""},
                                                                      {"applied_pressure_px", pressure(0)},
                                                                      {"applied_pressure_py", pressure(1)},
                                                                      {"applied_pressure_pz", pressure(2)}})}});
    }

    Record loadOn(const Element& element, const Action& load)
    {
        const Transform toElement = axesOf(element).inverse();
        const Action::Sample& first = load.samples.front();
        const Action::Sample& last = load.samples.back();
        const Enum basis{load.isProjected ? "projected_length" : "true_length"};
        if (load.kind == Action::Kind::Pressure)
            return pressureOn(element, first.values).set("projected_or_true", basis);
        if (load.kind == Action::Kind::LineForce)
            return Record().with(
                "load_element_distributed_curve",
                {{"projected_or_true", basis},
                 {"start_load_value", writeValues(load.kind, first.values, false)},
                 {"end_load_value", writeValues(load.kind, last.values, false)},
                 {"curve_definition", writeCurve(out_, moved({{first.point}, {last.point}}, toElement))}});
        if (load.kind != Action::Kind::Temperature)
            return Record().with("load_element_concentrated",
                                 {{"load_position", out_.listed(out_.point(toElement.point(first.point)))},
                                  {"load_value", writeValues(load.kind, first.values, false)}});
        std::vector<Ref> changes;
        for (std::size_t i = 0; i < 3; ++i)
            changes.push_back(out_.measure(first.values.at(i).value_or(0), Measure::Temperature));
        return Record().with("load_element_thermal", {{"temperature_gradients", Datum::list(changes)}});
    }

    /// CIS/2 gives values at nodes in the model's axes.
    Ref valuesAtNode(const Action& action, bool isResult)
    {
        const Six& values = action.samples.front().values;
        return writeValues(action.kind,
                           action.inLocalAxes ? turned(values, analysis_.nodes[action.node].supportAxes) : values,
                           isResult);
    }

    Ref writeLoad(const Action& load)
    {
        Record record;
        if (load.element == noIndex)
            record.with("load_node",
                        {{"supporting_node", written_.nodes[load.node]}, {"load_values", valuesAtNode(load, false)}});
        else
            record = loadOn(analysis_.elements[load.element], load)
                         .set("supporting_element", elementOf(load))
                         .set("global_or_local", Enum{load.inLocalAxes ? "local_load" : "global_load"});
        return out_.add(record.set("parent_load_case", cases_[load.group])
                            .set("load_name", load.name)
                            .set("load_description", load.description));
    }

    Ref writeResult(const Action& result)
    {
        Record record;
        if (result.element == noIndex) {
            record.with("analysis_result_node", {{"result_for_node", written_.nodes[result.node]},
                                                 {"result_values", valuesAtNode(result, true)}});
        } else {
            const Transform toElement = axesOf(analysis_.elements[result.element]).inverse();
            const auto& [point, values] = result.samples.front();
            record.with("analysis_result_element_curve",
                        {{"result_for_element_curve", elementOf(result)},
                         {"x_increasing", true},
                         {"result_values",
                          writeValues(result.kind, result.inLocalAxes ? values : turned(values, toElement), true)},
                         {"result_position", out_.length(toElement.point(point).x)}});
        }
        const std::string& theory = analysis_.resultSets[result.group].theory;
        const char* type = theory == "FIRST_ORDER_THEORY"    ? "elastic_1st_order"
                           : theory == "SECOND_ORDER_THEORY" ? "elastic_2nd_order"
                                                             : "undefined";
        const Ref method =
            out_.shared("analysis_method_static", {{"analysis_name", "Static"}, {"analysis_type", Enum{type}}});
        const Ref written = out_.add(
            record.set("analysis_result_name", resultNames_.take(out_, result)).set("results_for_analysis", method));
        identifyWithStandIn(out_, written, result);
        return written;
    }

    void writeResultSet(const ResultSet& set, const std::vector<Ref>& results)
    {
        if (results.empty())
            return out_.report.add(notices::emptySet, subjectOf(set));
        Record record = Record().with("analysis_results_set",
                                      {{"results_set_name", set.name}, {"component_results", Datum::list(results)}});
        if (set.loadCase != noIndex)
            record.with("analysis_results_set_basic", {{"basic_load_case", cases_[set.loadCase]}});
        else if (set.combination != noIndex)
            record.with("analysis_results_set_combined", {{"loading_combination_ref", combinations_[set.combination]}});
        identifyWithStandIn(out_, out_.add(record), set);
        if (!set.theory.empty() && set.theory != "FIRST_ORDER_THEORY" && set.theory != "SECOND_ORDER_THEORY")
            out_.state(set, "Theory", set.theory);
        if (!set.description.empty())
            out_.state(set, "Description", set.description);
    }

    Output& out_;
    const Analysis& analysis_;
    const WrittenAnalysis& written_;
    std::vector<Ref> cases_;
    std::vector<Ref> combinations_;
    UniqueNames resultNames_;
};

} // namespace

void writeActions(Output& out, const WrittenAnalysis& written)
{
    if (written.firstModel)
        ActionWriter(out, written).write();
}

} // namespace gusset::cis2_mapping

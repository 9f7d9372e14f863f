#include "app/gui/session/result_tables.h"

#include "core/base/text.h"
#include "core/display/member_forces.h"
#include "core/display/unit_text.h"

namespace gusset::gui {
namespace {

struct ResultRow {
    Table::Row start;
    Six values;
};

void addResultTable(TableDocument& document, Table table, const std::vector<ResultRow>& results,
                    const std::array<const char*, 6>& names, Action::Kind kind, LengthUnit unit)
{
    if (results.empty())
        return;
    std::vector<Table::Row> rows;
    for (const ResultRow& result : results)
        rows.push_back(result.start);
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (std::ranges::none_of(results, [i](const ResultRow& result) { return result.values.at(i).has_value(); }))
            continue;
        const auto [size, symbol] = loadUnitOf(measureOf(kind, i >= 3), unit);
        table.columns.push_back({std::string(names.at(i)) + ", " + symbol, kind == Action::Kind::Force ? 3 : 5});
        for (std::size_t row = 0; row < results.size(); ++row) {
            const std::optional<double>& value = results[row].values.at(i);
            rows[row].cells.push_back(value ? Table::Cell(*value / size) : Table::Cell());
        }
    }
    table.setRows(std::move(rows));
    document.tables.push_back(std::move(table));
}

} // namespace

TableDocument tabulateResults(const Analysis& analysis, LengthUnit unit)
{
    std::vector<ResultRow> forces;
    for (Index set = 0; set < analysis.resultSets.size(); ++set)
        for (const MemberForces& member : memberForcesOf(analysis, set))
            for (const auto& [at, values] : member.stations) {
                const Element& element = analysis.elements[member.element];
                forces.push_back(
                    {{{analysis.resultSets[set].name, element.name, at / millimetresPer(unit)}, {element.guid}},
                     values});
            }
    std::vector<ResultRow> reactions;
    std::vector<ResultRow> displacements;
    for (const Action& result : analysis.results)
        if (result.group != noIndex && result.node != noIndex && result.element == noIndex && !result.samples.empty()) {
            const Node& node = analysis.nodes[result.node];
            (result.kind == Action::Kind::Displacement ? displacements : reactions)
                .push_back({{{analysis.resultSets[result.group].name, node.name}, {node.guid}},
                            result.samples.front().values});
        }
    const Table::Column set{translatable("Results")};
    const Table::Column node{translatable("Node")};
    const Table::Column place{std::string(translatable("From its start")) + ", " + unitName(unit)};
    TableDocument document;
    addResultTable(document, {translatable("Member forces"), {set, {translatable("Member")}, place}}, forces,
                   forceNames, Action::Kind::Force, unit);
    addResultTable(document, {translatable("Reactions"), {set, node}}, reactions, {"FX", "FY", "FZ", "MX", "MY", "MZ"},
                   Action::Kind::Force, unit);
    addResultTable(document, {translatable("Displacements"), {set, node}}, displacements,
                   {"X", "Y", "Z", "RX", "RY", "RZ"}, Action::Kind::Displacement, unit);
    return document;
}

} // namespace gusset::gui

#include "plugins/tables/mapping/bill.h"

#include "core/display/unit_text.h"
#include "core/model/unit_sizes.h"
#include "core/plugin/shop_options.h"
#include "core/steel/pieces/stated.h"
#include "core/steel/steelwork.h"

#include <set>

namespace gusset::tables {
namespace {

constexpr Notice notSteel{"table.not-steel", Severity::Note,
                          translatable("parts that are not steel, and are in none of the steel's totals: %1."),
                          translatable("The table \"Other\" lists them.")};

template <typename TextOfPart>
Cell eachOnce(const Parts& parts, TextOfPart textOfPart)
{
    std::set<std::string, decltype(&isNaturallyBefore)> texts(isNaturallyBefore);
    for (const Index part : parts)
        texts.insert(textOfPart(part));
    texts.erase("");
    return textOf(join(std::vector(texts.begin(), texts.end()), "; "));
}

} // namespace

Cell countOf(std::size_t count)
{
    return static_cast<double>(count);
}

Cell textOf(const std::string& text)
{
    return text.empty() ? Cell() : Cell(text);
}

Cell inSteps(double value, double steps)
{
    return std::round(value * steps) / steps;
}

Table::Column termColumn(std::string title)
{
    return {.title = std::move(title), .holdsTerms = true};
}

void addTo(std::optional<double>& sum, std::optional<double> more)
{
    if (more)
        sum = sum.value_or(0) + *more;
}

Bill::Bill(const Model& source, LengthUnit lengthUnit, Context& jobContext)
    : model(source), unit(lengthUnit), context(jobContext), words(context.options.text("language")), tools(context),
      account(context.steelwork->accountFor(model, tools)), phases(steel::phasesOf(model))
{
    steel::reportDoubts(model, account, context.report);
    steel::reportMadeUpMarks(account, context.report);
    for (Index i = 0; i < model.parts.size(); ++i)
        if (account.pieceOf[i] != noIndex)
            parts.push_back(i);
        else if (model.parts[i].substance.nature == Nature::Other)
            others.push_back(i);
    for (const steel::BoltItem& item : account.bolts)
        bolts.insert(bolts.end(), item.bolts.begin(), item.bolts.end());
    if (!others.empty())
        context.report.add(notSteel, {}, others.size());
}

Parts Bill::looseOf(Parts some) const
{
    std::erase_if(some, [&](Index part) { return account.assemblyOf[part] != noIndex; });
    return some;
}

Weights Bill::weightsOf(const Parts& some) const
{
    Weights sum;
    for (const Index i : some) {
        addTo(sum.gross, pieceOf(i).blank.gross);
        addTo(sum.net, pieceOf(i).net);
    }
    return sum;
}

std::vector<std::string> Bill::guidsOf(const Parts& some) const
{
    std::vector<std::string> guids;
    for (const Index i : some)
        guids.push_back(model.parts[i].guid);
    return guids;
}

Table::Column Bill::lengthColumn(const std::string& title) const
{
    return {title + ", " + unitName(unit), unit == LengthUnit::Millimetre ? 0 : 3};
}

Table::Column Bill::weightColumn(const std::string& title) const
{
    return {title + (isImperial(unit) ? ", lb" : ", kg"), 1};
}

Table::Column Bill::areaColumn(const std::string& title) const
{
    return {title + (isImperial(unit) ? ", sq ft" : ", sq m"), 2};
}

Cell Bill::length(double millimetres) const
{
    return millimetres > 0 ? inSteps(millimetres / millimetresPer(unit), unit == LengthUnit::Millimetre ? 10 : 1e4)
                           : Cell();
}

Cell Bill::weight(std::optional<double> kilograms) const
{
    return kilograms ? inSteps(*kilograms / (isImperial(unit) ? kilogramsPerPound : 1), 1e3) : Cell();
}

Cell Bill::area(double squareMillimetres) const
{
    const double side = millimetresPer(isImperial(unit) ? LengthUnit::Foot : LengthUnit::Metre);
    return squareMillimetres > 0 ? inSteps(squareMillimetres / side / side, 1e4) : Cell();
}

Cell Bill::paintAreaOf(const Parts& some) const
{
    double sum = 0;
    for (const Index i : some)
        sum += pieceOf(i).paintArea;
    return area(sum);
}

Cell Bill::finishOf(const Parts& some) const
{
    return eachOnce(some, [&](Index part) { return pieceOf(part).finish; });
}

Cell Bill::phaseOf(const Parts& some) const
{
    return eachOnce(some, [&](Index part) { return phases[part]; });
}

Cell Bill::sharedText(const Parts& some, std::string Part::*field) const
{
    const std::string& first = model.parts[some.front()].*field;
    const bool isShared = std::ranges::all_of(some, [&](Index i) { return model.parts[i].*field == first; });
    return textOf(isShared ? first : first + ", ...");
}

Row Bill::rowOf(const Parts& some, std::vector<Cell> cells, const std::vector<Cell>& more) const
{
    const Weights sum = weightsOf(some);
    cells.insert(cells.end(), {weight(sum.gross), weight(sum.net)});
    cells.insert(cells.end(), more.begin(), more.end());
    return {std::move(cells), guidsOf(some)};
}

Row Bill::totalOf(std::vector<Cell> cells, const std::vector<Cell>& more) const
{
    cells.insert(cells.begin(), words.tr("Total"));
    return {.cells = rowOf(parts, std::move(cells), more).cells, .isTotal = true};
}

std::vector<Lot> lotsOf(const Bill& bill, const steel::AssemblyMark& assembly)
{
    std::map<Parts, std::size_t> places;
    std::vector<Lot> lots;
    for (const steel::AssemblyMark::Copy& copy : assembly.copies) {
        Parts pieces;
        for (const Index part : copy.parts)
            pieces.push_back(bill.account.pieceOf[part]);
        std::ranges::sort(pieces);
        const auto [place, isNew] = places.try_emplace(pieces, lots.size());
        if (isNew)
            lots.push_back({copy.parts});
        std::ranges::copy(copy.parts, std::back_inserter(lots[place->second].all));
    }
    return lots;
}

std::vector<Table> billOfMaterials(const Model& model, std::string_view which, LengthUnit unit, Context& context)
{
    const bool wantsAll = which == "materials";
    std::optional<nesting::Supply> supply;
    if (which == "stock" || which == "cutting" || (wantsAll && !context.options.list("stock").empty()))
        supply = supplyOf(context.options);
    const Bill bill(model, unit, context);
    const auto plan =
        supply ? nesting::cuttingPlanOf(model, bill.account, *supply, bill.tools) : std::vector<nesting::CuttingList>();
    std::vector<Table> tables;
    const auto offer = [&](std::string_view name, bool isAmongAll, auto make, const auto&... more) {
        if (which == name || (wantsAll && isAmongAll))
            tables.push_back(make(bill, more...));
    };
    offer("parts", true, partsTable);
    offer("sections", true, sectionsTable);
    offer("assemblies", true, assembliesTable);
    offer("zones", true, zonesTable);
    offer("bolts", true, boltsTable);
    offer("other", !bill.others.empty(), otherTable);
    offer("totals", true, totalsTable);
    offer("phases", !std::holds_alternative<std::monostate>(bill.phaseOf(bill.parts)), phasesTable);
    offer("welds", std::ranges::any_of(model.parts, &Part::isWeld), weldsTable);
    offer("shipping", true, shippingTable);
    offer("plates", true, platesTable);
    offer("stock", supply.has_value(), stockTable, plan);
    offer("cutting", supply.has_value(), cuttingTable, plan);
    return tables;
}

} // namespace gusset::tables

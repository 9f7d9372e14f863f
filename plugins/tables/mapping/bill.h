#pragma once

#include "core/base/natural_order.h"
#include "core/base/wording.h"
#include "core/plugin/steel_tools.h"
#include "core/steel/nesting/cutting_plan.h"
#include "plugins/tables/mapping/tables.h"

#include <map>

// The tables of the bill of materials, and what they all rest on.
namespace gusset::tables {

using Cell = Table::Cell;
using Row = Table::Row;
/// Into Model::parts.
using Parts = std::vector<Index>;

struct NaturalOrder {
    bool operator()(const std::vector<std::string>& a, const std::vector<std::string>& b) const
    {
        return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end(), isNaturallyBefore);
    }
};
template <typename Value>
using ByWords = std::map<std::vector<std::string>, Value, NaturalOrder>;

Cell countOf(std::size_t count);
Cell textOf(const std::string& text);
/// To so many steps in one unit.
Cell inSteps(double value, double steps);
Table::Column termColumn(std::string title);
void addTo(std::optional<double>& sum, std::optional<double> more);

struct Weights {
    std::optional<double> gross;
    std::optional<double> net;
};

struct Bill {
    Bill(const Model& source, LengthUnit lengthUnit, Context& jobContext);

    const Model& model;
    LengthUnit unit;
    Context& context;
    Wording words;
    SteelTools tools;
    steel::Account account;
    /// For each part.
    std::vector<std::string> phases;
    /// Those of pieces, the bolts, and what is not steel.
    Parts parts;
    Parts bolts;
    Parts others;

    const steel::Piece& pieceOf(Index part) const { return account.pieces[account.pieceOf[part]]; }
    /// Those that are in no assembly.
    Parts looseOf(Parts some) const;
    Weights weightsOf(const Parts& some) const;
    std::vector<std::string> guidsOf(const Parts& some) const;

    Table::Column lengthColumn(const std::string& title) const;
    Table::Column weightColumn(const std::string& title) const;
    Table::Column areaColumn(const std::string& title) const;
    /// Each is empty for nothing.
    Cell length(double millimetres) const;
    Cell weight(std::optional<double> kilograms) const;
    Cell area(double squareMillimetres) const;
    Cell paintAreaOf(const Parts& some) const;
    /// All that these parts have, each once.
    Cell finishOf(const Parts& some) const;
    Cell phaseOf(const Parts& some) const;
    /// That of the first, and a sign that others have another.
    Cell sharedText(const Parts& some, std::string Part::*field) const;

    /// The cells, the gross and the net weight of all the parts, and then `more`.
    Row rowOf(const Parts& some, std::vector<Cell> cells, const std::vector<Cell>& more = {}) const;
    /// The same for all parts, after the word "Total".
    Row totalOf(std::vector<Cell> cells, const std::vector<Cell>& more = {}) const;
};

/// Copies of an assembly that hold the same pieces, since a filter may leave more of one than of another.
struct Lot {
    Parts one;
    Parts all;
};
std::vector<Lot> lotsOf(const Bill& bill, const steel::AssemblyMark& assembly);

Table partsTable(const Bill& bill);
Table sectionsTable(const Bill& bill);
Table assembliesTable(const Bill& bill);
Table zonesTable(const Bill& bill);
Table phasesTable(const Bill& bill);
Table otherTable(const Bill& bill);
Table totalsTable(const Bill& bill);

Table boltsTable(const Bill& bill);
Table weldsTable(const Bill& bill);

Table shippingTable(const Bill& bill);
Table platesTable(const Bill& bill);
Table stockTable(const Bill& bill, const std::vector<nesting::CuttingList>& plan);
Table cuttingTable(const Bill& bill, const std::vector<nesting::CuttingList>& plan);

} // namespace gusset::tables

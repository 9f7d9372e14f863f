#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <variant>
#include <vector>

namespace gusset {

struct Table {
    struct Column {
        /// With its unit, as in "Length, mm".
        std::string title;
        /// How many to show of a number; negative for as many as it has.
        int decimals = -1;
        /// Its cells are the program's own words, not the user's, so the window translates them.
        bool holdsTerms = false;
    };
    /// Leads to a row of one of the document's tables.
    struct Link {
        std::string text;
        std::size_t table = 0;
        std::size_t row = 0;
    };
    using Cell = std::variant<std::monostate, std::string, double, Link>;
    struct Row {
        /// Missing ones at the end are empty.
        std::vector<Cell> cells;
        /// The parts that it counts.
        std::vector<std::string> guids;
        /// It sums the rows above it, so it stays last when they are sorted.
        bool isTotal = false;
    };

    std::string name;
    std::vector<Column> columns;
    std::size_t rowCount = 0;
    /// Makes a row when it is wanted. It owns what it needs, and is safe from several threads.
    std::function<Row(std::size_t)> row;

    /// For rows that are all at hand.
    void setRows(std::vector<Row> rows)
    {
        rowCount = rows.size();
        row = [all = std::make_shared<const std::vector<Row>>(std::move(rows))](std::size_t i) { return (*all)[i]; };
    }
};

struct TableDocument {
    std::string title;
    std::vector<Table> tables;
};

} // namespace gusset

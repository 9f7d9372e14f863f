#pragma once

#include "core/document/table.h"
#include "core/plugin/interfaces.h"

#include <memory>

namespace gusset::tables {

/// All of its tables for "materials", or else the one that `which` names.
std::vector<Table> billOfMaterials(const Model& model, std::string_view which, LengthUnit unit, Context& context);

/// A summary, the header, and a table for each type of instance.
std::vector<Table> entityTables(const std::shared_ptr<const step::File>& file);

inline Table tableOf(std::string name, std::vector<Table::Column> columns, std::vector<Table::Row> rows)
{
    const auto shared = std::make_shared<const std::vector<Table::Row>>(std::move(rows));
    return {std::move(name), std::move(columns), shared->size(), [shared](std::size_t i) { return (*shared)[i]; }};
}

} // namespace gusset::tables

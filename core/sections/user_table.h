#pragma once

#include "core/io/table.h"
#include "core/sections/catalogue.h"
#include "core/sections/headings.h"
#include "core/sections/table_units.h"

namespace gusset::sections {

/// A user's CSV table of sections, as docs/reference/sections.md describes it. Its functions throw FileError.
class UserTable {
public:
    /// `input` is UTF-8.
    explicit UserTable(const io::Input& input);

    std::vector<CatalogueSection> sections() const;
    /// The file's text with this section added, or in place of the one of that name.
    std::string textWith(const std::string& name, const Section& section) const;
    /// The same for a row that names a known section.
    std::string textWith(const std::string& name, const std::string& known) const;

    /// The text of a table without rows.
    static std::string blank();

private:
    std::string_view cellOf(const io::CsvRow& row, Heading::Kind kind) const;
    std::string unitIn(const io::CsvRow& row, std::size_t place) const;
    double numberIn(const io::CsvRow& row, std::size_t place, double largest) const;
    bool hasInches(const io::CsvRow& row) const;
    void checkUnitless(const io::CsvRow& row, const Dimensions& dimensions) const;
    Dimensions dimensionsIn(const io::CsvRow& row) const;
    double massIn(const io::CsvRow& row, double area) const;
    std::string shapeIn(const io::CsvRow& row, const Dimensions& dimensions) const;
    CatalogueSection sectionIn(const io::CsvRow& row) const;
    std::string textWithRow(const std::string& name, const std::string& shape, Dimensions unwritten) const;

    io::TableReader table_;
    std::vector<Heading> headings_;
    NotedUnits noted_;
};

/// A name in upper case and without idle blanks: no two rows of a table may share it.
std::string plainNameOf(std::string_view name);

} // namespace gusset::sections

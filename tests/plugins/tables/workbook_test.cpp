#include "core/document/document.h"
#include "core/geometry/kernel.h"
#include "core/pipeline/pipeline.h"
#include "core/plugin/interfaces.h"

#include <gtest/gtest.h>
#include <zip.h>

namespace gusset::test {
namespace {

std::string memberOf(const std::string& archive, const char* name)
{
    zip_t* zip = zip_open_from_source(zip_source_buffer_create(archive.data(), archive.size(), 0, nullptr), 0, nullptr);
    zip_stat_t facts{};
    std::string bytes(zip_stat(zip, name, 0, &facts) == 0 ? facts.size : 0, '\0');
    if (zip_file_t* file = zip_fopen(zip, name, 0)) {
        zip_fread(file, bytes.data(), bytes.size());
        zip_fclose(file);
    }
    zip_discard(zip);
    return bytes;
}

TEST(Workbook, RowsAndLinksGoOnPastExcelsLimits)
{
    // A sheet has 2^20 rows, of which one holds the titles, and at most 65,530 links.
    constexpr std::size_t fullSheet = (1 << 20) - 1;
    const auto number = [](std::size_t i) {
        return i + 1 < fullSheet ? Table::Row() : Table::Row{{static_cast<double>(i)}};
    };
    const auto link = [](std::size_t /*i*/) { return Table::Row{{Table::Link{"last", 0, fullSheet + 1}}}; };
    const Document document =
        TableDocument{"Limits", {{"Points", {{"Number"}}, fullSheet + 2, number}, {"Links", {{"Link"}}, 65'531, link}}};

    const Registry registry;
    Kernel kernel;
    Report report;
    const Options options;
    Context context{options, report, kernel, Progress()};
    io::StringSink sink;
    registry.writer(*Pipeline(registry, kernel).targetNamed("xlsx").writer).write(document, sink, context);

    const auto holds = [&](const char* member, const char* text) {
        return memberOf(sink.bytes, member).find(text) != std::string::npos;
    };
    EXPECT_TRUE(holds("xl/workbook.xml", R"x(<sheet name="Points (2)" sheetId="2")x"));
    EXPECT_TRUE(holds("xl/worksheets/sheet1.xml", R"(<c r="A1048576"><v>1048574</v>)"));
    EXPECT_TRUE(holds("xl/worksheets/sheet2.xml", "<t>Number</t>"));
    EXPECT_TRUE(holds("xl/worksheets/sheet2.xml", R"(<c r="A2"><v>1048575</v>)"));
    EXPECT_TRUE(holds("xl/worksheets/sheet2.xml", R"(<c r="A3"><v>1048576</v>)"));
    EXPECT_TRUE(holds("xl/worksheets/sheet3.xml", R"(<hyperlink ref="A65531" location="'Points (2)'!A3")"));
    EXPECT_FALSE(holds("xl/worksheets/sheet3.xml", R"(<hyperlink ref="A65532")"));
    EXPECT_TRUE(holds("xl/worksheets/sheet3.xml", R"(HYPERLINK("#'Points (2)'!A3","last"))"));
}

} // namespace
} // namespace gusset::test

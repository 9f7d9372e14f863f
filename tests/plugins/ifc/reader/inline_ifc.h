#pragma once

#include "core/geometry/mesh.h"
#include "core/model/model.h"
#include "core/pipeline/pipeline.h"

#include <string>

// Small IFC files for tests. Their text is Part 21 with conveniences: an entity may stand in place of a reference
// to it, attributes at the end may be left out, and there are short forms:
//     P(x,y,z) a point    D(x,y,z) a direction    AT(x,y,z) a frame there    ID a new GlobalId and no history
namespace gusset::test {

struct Dialect {
    std::string schema = "IFC4";
    std::string units = "IfcSIUnit(*,.LENGTHUNIT.,.MILLI.,.METRE.)";
    std::string program = "Test";
    unsigned threads = 0;
};

/// `data` may use the numbers below 100000. #99999 is the context.
OpenedFile openIfc(const std::string& data, const Dialect& dialect = {});
OpenedFile openPath(const std::filesystem::path& path);

struct RoundTrip {
    std::shared_ptr<const Model> intended;
    OpenedFile read;
};
/// Translates a file to IFC, and reads that. `schema` is a value of --schema.
RoundTrip roundTrip(const OpenedFile& source, const std::string& schema);

/// A product's shape with these items as its body.
std::string body(const std::string& items);
/// The instance #1: a beam at the origin with these items as its body.
std::string beam(const std::string& items);
/// An item: a block from the origin.
std::string block(double x, double y, double z);

/// After all cuts, in world coordinates.
struct Measured {
    Box3 box;
    /// 0 for an open shell.
    double volume = 0;
};
Measured measure(const Part& part);
/// Of the one part of a file that must read without a report.
Measured measureBody(const std::string& items, const Dialect& dialect = {});

/// The distinct codes in the report, joined by spaces.
std::string codesOf(const OpenedFile& file);
const Part& partNamed(const OpenedFile& file, const std::string& name);
/// The larger of the distances between the lower corners and between the upper ones.
double distance(const Box3& box, Vec3 min, Vec3 max);

} // namespace gusset::test

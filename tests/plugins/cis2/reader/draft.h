#pragma once

#include "core/geometry/mesh.h"
#include "core/model/model.h"
#include "core/pipeline/pipeline.h"

#include <string>
#include <vector>

namespace gusset::test {

const Pipeline& pipeline();

/// A part's finished solid, in world coordinates.
struct Solid {
    explicit Solid(const Part& part);
    bool contains(Vec3 point) const;

    std::vector<std::array<Vec3, 3>> triangles;
    Box3 box;
    double volume = 0;
};

/// A file as Gusset read it.
struct Read {
    OpenedFile file;

    const Model& model() const { return *file.model; }
    /// Throws unless exactly one part has this name.
    const Part& part(const std::string& name) const;
    Solid solid(const std::string& name) const { return Solid(part(name)); }
    std::vector<const ReportEntry*> entries(std::string_view code) const;
    bool reports(std::string_view code) const { return !entries(code).empty(); }
};

/// A property of one of the item's sets; empty if there is none.
PropertyValue propertyOf(const Item& item, const std::string& set, const std::string& name);
double numberOf(const PropertyValue& value);

/// A reference such as "#12", or any other Part 21 value as text.
using Ref = std::string;

/// Writes a small CIS/2 file. Lengths are in millimetres.
class Draft {
public:
    Draft();

    /// Adds an instance; each % in `text` stands for the next argument.
    template <typename... Arguments>
    Ref add(const std::string& text, const Arguments&... arguments)
    {
        return addFilled(text, {spell(arguments)...});
    }

    Ref length(double mm);
    Ref offset(double mm);
    Ref degrees(double angle);
    Ref ratio(double value);
    Ref newtons(double value);
    Ref point(Vec3 p);
    Ref points(const std::vector<Vec3>& all);
    Ref direction(Vec3 d);
    Ref axes(Vec3 origin, Vec3 z = {0, 0, 1}, Vec3 x = {1, 0, 0});
    Ref polyline(const std::vector<Vec3>& all);
    Ref system(const Ref& placement, const Ref& parent = {});

    /// 400 deep and 180 wide, with a web of 10 and flanges of 20.
    Ref iSection(int cardinalPoint = 5);
    Ref bar(double depth, double width);
    Ref member(const Ref& section, double mm);
    /// A plate in YZ with these closed curves as its boundaries.
    Ref plate(const std::vector<Ref>& curves, double thickness);
    /// A box from the origin, as a shape representation of faces.
    Ref boxOfFaces(Vec3 size);
    Ref shape(const Ref& items);
    Ref context(const Ref& lengthUnit);

    struct Located {
        Ref self;
        Ref system;
    };
    Located assembly(const std::string& name, const std::string& use = "", const Ref& parent = {}, Vec3 origin = {});
    /// In `parent`, or else in an assembly of its own at the origin.
    Located locate(const std::string& name, const Ref& part, const Ref& placement = {}, const Located& parent = {});
    Ref cut(const Located& part, const Ref& feature, const Ref& placement = {});
    /// `kinds` are the records of the hole's subtypes, in alphabetical order.
    Ref hole(const std::string& kinds, double depth, const std::vector<Vec3>& layout = {});
    Ref join(const Located& parent, const Ref& joint, const Ref& placement);

    std::string text() const;
    /// Reads the draft, and expects it to be valid CIS/2 and its translation to IFC to be proved.
    Read read() const;
    /// Only reads it.
    Read readFaulty() const;

    Ref millimetre;
    Ref structure;
    /// The unit of the coordinates.
    Ref coordinateUnit;

private:
    static std::string spell(const std::string& text) { return text; }
    static std::string spell(int integer) { return std::to_string(integer); }
    static std::string spell(double real);
    Ref addFilled(const std::string& text, const std::vector<std::string>& arguments);

    std::vector<std::string> instances_;
    std::vector<Ref> points_;
};

inline constexpr double iArea = 2 * 180 * 20 + 360 * 10;

} // namespace gusset::test

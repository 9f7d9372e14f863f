#include "tests/plugins/cis2/reader/draft.h"

#include "core/geometry/kernel.h"
#include "core/step/schema/conformance.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

#include <charconv>

namespace gusset::test {

const Pipeline& pipeline()
{
    static const Registry registry;
    static Kernel kernel(1);
    static const Pipeline instance(registry, kernel);
    return instance;
}

Solid::Solid(const Part& part)
{
    const Shape shape = finishedShape(part);
    const auto mesh = pipeline().kernel().meshes({&shape, 1}).front();
    EXPECT_EQ(mesh->outcome.status, Outcome::Status::Done) << part.name << ": " << mesh->outcome.problem;
    volume = mesh->volume.value_or(0);
    for (const auto& corners : mesh->triangles) {
        auto& triangle = triangles.emplace_back();
        for (std::size_t i = 0; i < 3; ++i)
            box.add(triangle.at(i) = part.placement.point(mesh->points[corners.at(i)]));
    }
}

bool Solid::contains(Vec3 point) const
{
    double solidAngle = 0;
    for (const auto& triangle : triangles) {
        const Vec3 a = normalized(triangle[0] - point);
        const Vec3 b = normalized(triangle[1] - point);
        const Vec3 c = normalized(triangle[2] - point);
        solidAngle += 2 * std::atan2(dot(a, cross(b, c)), 1 + dot(a, b) + dot(b, c) + dot(c, a));
    }
    return solidAngle > 2 * pi;
}

const Part& Read::part(const std::string& name) const
{
    const auto isNamed = [&](const Part& candidate) { return candidate.name == name; };
    if (std::count_if(model().parts.begin(), model().parts.end(), isNamed) != 1)
        throw std::runtime_error("not exactly one part is named " + name);
    return *std::find_if(model().parts.begin(), model().parts.end(), isNamed);
}

std::vector<const ReportEntry*> Read::entries(std::string_view code) const
{
    std::vector<const ReportEntry*> found;
    for (const ReportEntry& entry : file.report.entries())
        if (entry.notice->code == code)
            found.push_back(&entry);
    return found;
}

PropertyValue propertyOf(const Item& item, const std::string& set, const std::string& name)
{
    for (const SharedProperties& held : item.properties)
        if (const Property* property = held->name == set ? findProperty(held->properties, name) : nullptr)
            return property->value;
    return {};
}

double numberOf(const PropertyValue& value)
{
    return std::get<Quantity>(value).value;
}

Draft::Draft()
{
    coordinateUnit = millimetre = add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))");
    structure = add("STRUCTURE(0,'Test',$)");
}

std::string Draft::spell(double real)
{
    std::array<char, 40> digits{};
    return upperCase(
        {digits.data(),
         std::to_chars(digits.data(), digits.data() + digits.size(), real, std::chars_format::scientific, 14).ptr});
}

Ref Draft::addFilled(const std::string& text, const std::vector<std::string>& arguments)
{
    std::string filled;
    std::size_t next = 0;
    for (const char c : text)
        filled += c == '%' ? arguments.at(next++) : std::string(1, c);
    instances_.push_back(filled);
    return "#" + std::to_string(instances_.size());
}

Ref Draft::length(double mm)
{
    return add("POSITIVE_LENGTH_MEASURE_WITH_UNIT(POSITIVE_LENGTH_MEASURE(%),%)", mm, millimetre);
}

Ref Draft::offset(double mm)
{
    return add("LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(%),%)", mm, millimetre);
}

Ref Draft::degrees(double angle)
{
    const Ref unit = add("(CONTEXT_DEPENDENT_UNIT('Degrees')NAMED_UNIT(%)PLANE_ANGLE_UNIT())",
                         add("DIMENSIONAL_EXPONENTS(0.,0.,0.,0.,0.,0.,0.)"));
    return add("PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(%),%)", angle, unit);
}

Ref Draft::ratio(double value)
{
    const Ref unit = add("(CONTEXT_DEPENDENT_UNIT('ratio')NAMED_UNIT(%)RATIO_UNIT())",
                         add("DIMENSIONAL_EXPONENTS(0.,0.,0.,0.,0.,0.,0.)"));
    return add("RATIO_MEASURE_WITH_UNIT(RATIO_MEASURE(%),%)", value, unit);
}

Ref Draft::newtons(double value)
{
    return add("FORCE_MEASURE_WITH_UNIT(FORCE_MEASURE(%),%)", value,
               add("(FORCE_UNIT()NAMED_UNIT(*)SI_UNIT($,.NEWTON.))"));
}

Ref Draft::point(Vec3 p)
{
    return points_.emplace_back(add("CARTESIAN_POINT('',(%,%,%))", p.x, p.y, p.z));
}

Ref Draft::points(const std::vector<Vec3>& all)
{
    std::vector<Ref> refs;
    for (const Vec3 p : all)
        refs.push_back(point(p));
    return "(" + gusset::join(refs, ",") + ")";
}

Ref Draft::direction(Vec3 d)
{
    return add("DIRECTION('',(%,%,%))", d.x, d.y, d.z);
}

Ref Draft::axes(Vec3 origin, Vec3 z, Vec3 x)
{
    return add("AXIS2_PLACEMENT_3D('',%,%,%)", point(origin), direction(z), direction(x));
}

Ref Draft::polyline(const std::vector<Vec3>& all)
{
    return add("POLYLINE('',%)", points(all));
}

Ref Draft::system(const Ref& placement, const Ref& parent)
{
    const Ref own = placement.empty() ? axes({}) : placement;
    if (parent.empty())
        return add("COORD_SYSTEM_CARTESIAN_3D('','',$,3,%)", own);
    return add("(COORD_SYSTEM('','',$,3)COORD_SYSTEM_CARTESIAN_3D(%)COORD_SYSTEM_CHILD(%))", own, parent);
}

Ref Draft::iSection(int cardinalPoint)
{
    return add("SECTION_PROFILE_I_TYPE(0,'I',$,$,%,.F.,%,%,%,%,$,$,$,$)", cardinalPoint, length(400), length(180),
               length(10), length(20));
}

Ref Draft::bar(double depth, double width)
{
    return add("SECTION_PROFILE_RECTANGLE(0,'bar',$,$,5,.F.,%,%,$)", length(depth), length(width));
}

Ref Draft::member(const Ref& section, double mm)
{
    return add("PART_PRISMATIC_SIMPLE(0,'',$,$,.ROLLED.,$,%,%,$,$)", section, length(mm));
}

Ref Draft::plate(const std::vector<Ref>& curves, double thickness)
{
    std::vector<Ref> boundaries;
    for (const Ref& list : curves) {
        std::vector<Ref> segments;
        for (const Ref& curve : split(list, ','))
            segments.push_back(add("COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,%)", curve));
        boundaries.push_back(add("BOUNDARY_CURVE('',(%),.F.)", gusset::join(segments, ",")));
    }
    const Ref surface =
        add("CURVE_BOUNDED_SURFACE('',%,(%),.F.)", add("PLANE('',%)", axes({})), gusset::join(boundaries, ","));
    return add("PART_SHEET_BOUNDED_COMPLEX(0,'',$,$,.ROLLED.,$,%,%)", length(thickness), surface);
}

Ref Draft::context(const Ref& lengthUnit)
{
    return add("(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((%))REPRESENTATION_CONTEXT('',''))",
               lengthUnit);
}

Ref Draft::shape(const Ref& items)
{
    return add("SHAPE_REPRESENTATION_WITH_UNITS('',(%),%)", items, context(millimetre));
}

Ref Draft::boxOfFaces(Vec3 size)
{
    const Box3 box{{}, size};
    std::vector<Ref> faces;
    for (const auto& [a, b, c, d] :
         {std::array{0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}}) {
        const Ref loop = add("POLY_LOOP('',%)", points({box.corner(a), box.corner(b), box.corner(c), box.corner(d)}));
        faces.push_back(add("FACE('',(%))", add("FACE_OUTER_BOUND('',%,.T.)", loop)));
    }
    return shape(add("FACETED_BREP('',%)", add("CLOSED_SHELL('',(%))", gusset::join(faces, ","))));
}

Draft::Located Draft::assembly(const std::string& name, const std::string& use, const Ref& parent, Vec3 origin)
{
    const Ref own = system(axes(origin));
    const Ref described = add("ASSEMBLY_MANUFACTURING(0,'%',$,$,$,$,$,$,$,$)", name);
    return {add("LOCATED_ASSEMBLY(0,'%','%',%,$,%,%)", name, use, own, described, parent.empty() ? structure : parent),
            own};
}

Draft::Located Draft::locate(const std::string& name, const Ref& part, const Ref& placement, const Located& parent)
{
    const Located holder = parent.self.empty() ? assembly("A-" + name) : parent;
    const Ref own = system(placement, holder.system);
    return {add("LOCATED_PART(0,'%',$,%,%,%)", name, own, part, holder.self), own};
}

Ref Draft::cut(const Located& part, const Ref& feature, const Ref& placement)
{
    return add("LOCATED_FEATURE_FOR_LOCATED_PART(0,'',$,%,%,%)", system(placement, part.system), feature, part.self);
}

Ref Draft::hole(const std::string& kinds, double depth, const std::vector<Vec3>& layout)
{
    const std::string trace = depth == 0 ? "" : "FEATURE_VOLUME_CURVED(" + polyline({{}, {depth, 0, 0}}) + ")";
    const std::string places = layout.empty() ? "" : "FEATURE_VOLUME_WITH_LAYOUT(" + points(layout) + ")";
    return add("(FEATURE()FEATURE_VOLUME()%FEATURE_VOLUME_HOLE()%%STRUCTURAL_FRAME_ITEM(0,'',$))", trace, kinds,
               places);
}

Ref Draft::join(const Located& parent, const Ref& joint, const Ref& placement)
{
    return add("LOCATED_JOINT_SYSTEM(0,'joint',$,%,%,%)", system(placement, parent.system), joint, parent.self);
}

std::string Draft::text() const
{
    Draft whole = *this;
    if (!coordinateUnit.empty())
        whole.add("REPRESENTATION('',(%),%)", gusset::join(points_, ","), whole.context(coordinateUnit));
    // The header fills one line, so instance n is on line n + 1.
    std::string text =
        "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('draft','2026-01-01T00:00:00',(''),(''),'','','');"
        "FILE_SCHEMA(('STRUCTURAL_FRAME_SCHEMA'));ENDSEC;DATA;\n";
    for (std::size_t i = 0; i < whole.instances_.size(); ++i)
        text += "#" + std::to_string(i + 1) + "=" + whole.instances_[i] + ";\n";
    return text + "ENDSEC;\nEND-ISO-10303-21;\n";
}

Read Draft::readFaulty() const
{
    return {pipeline().open(io::Input::fromBytes("draft.stp", text()))};
}

Read Draft::read() const
{
    // For checking the drafts and their translations with other programs.
    if (const char* folder = std::getenv("GUSSET_KEEP_DRAFTS"))
        writeFile(std::filesystem::path(folder) /
                      (testing::UnitTest::GetInstance()->current_test_info()->name() + std::string(".stp")),
                  text());
    Read result = readFaulty();
    Report faults;
    schema::checkConformance(*result.file.instances, faults);
    for (const ReportEntry& entry : faults.entries())
        ADD_FAILURE() << "the draft is not valid: " << entry.location() << ": " << entry.message();

    for (const char* schema : {"ifc2x3", "ifc4"}) {
        io::StringSink sink;
        const Translation translation =
            pipeline().translate(result.file, pipeline().targetNamed("ifc"), {{"schema", schema}}, sink);
        const Comparison proof =
            pipeline().prove(translation, pipeline().open(io::Input::fromBytes("draft.ifc", sink.bytes)));
        for (const Finding& finding : proof.findings)
            EXPECT_LE(finding.verdict, Verdict::AsAsked)
                << schema << ": " << finding.name << " is " << verdictName(finding.verdict) << ": " << finding.detail;
    }
    return result;
}

} // namespace gusset::test

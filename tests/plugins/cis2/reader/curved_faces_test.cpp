#include "tests/plugins/cis2/reader/draft.h"

#include "core/base/text.h"

#include <gtest/gtest.h>

namespace gusset::test {
namespace {

class Cis2CurvedFaces : public testing::Test {
protected:
    /// A circle about Z, anticlockwise from above.
    Ref rim(double radius, double z)
    {
        const Ref vertex = file.add("VERTEX_POINT('',%)", file.point({radius, 0, z}));
        return file.add("EDGE_CURVE('',%,%,%,.T.)", vertex, vertex,
                        file.add("CIRCLE('',%,%)", file.axes({0, 0, z}), radius));
    }
    Ref along(const Ref& edge, const char* sense)
    {
        return file.add("FACE_BOUND('',%,.T.)",
                        file.add("EDGE_LOOP('',(%))", file.add("ORIENTED_EDGE('',*,*,%,%)", edge, sense)));
    }
    Ref face(const Ref& bounds, const Ref& surface) { return file.add("FACE_SURFACE('',(%),%,.T.)", bounds, surface); }
    Ref plane(Vec3 origin, Vec3 normal)
    {
        return file.add("PLANE('',%)", file.axes(origin, normal, frameKeepingZ({}, normal, {}).x));
    }

    Solid solidOf(const std::vector<Ref>& faces)
    {
        const Ref brep =
            file.add("MANIFOLD_SOLID_BREP('',%)", file.add("CLOSED_SHELL('',(%))", gusset::join(faces, ",")));
        file.locate("P", file.add("PART_COMPLEX(0,'',$,$,.CAST.,$,%)", file.shape(brep)));
        const Read read = file.read();
        EXPECT_TRUE(read.part("P").body.as<CurvedFaces>());
        return read.solid("P");
    }

    /// 100 high.
    Solid drum(const Ref& side, double bottomRadius, double topRadius)
    {
        const Ref bottom = rim(bottomRadius, 0);
        const Ref top = rim(topRadius, 100);
        return solidOf({face(along(bottom, ".T.") + "," + along(top, ".F."), side),
                        face(along(bottom, ".F."), plane({}, {0, 0, -1})),
                        face(along(top, ".T."), plane({0, 0, 100}, {0, 0, 1}))});
    }

    Draft file;
};

TEST_F(Cis2CurvedFaces, ACylinderHasItsVolume)
{
    const Solid solid = drum(file.add("CYLINDRICAL_SURFACE('',%,40.)", file.axes({})), 40, 40);
    EXPECT_NEAR(solid.volume, pi * 40 * 40 * 100, 50);
}

TEST_F(Cis2CurvedFaces, AConeWidensAlongItsAxis)
{
    const Solid solid = drum(file.add("CONICAL_SURFACE('',%,20.,%)", file.axes({}), std::atan(0.3)), 20, 50);
    EXPECT_NEAR(solid.volume, pi * 100 / 3 * (20 * 20 + 20 * 50 + 50 * 50), 50);
    EXPECT_TRUE(solid.contains({45, 0, 95}));
}

TEST_F(Cis2CurvedFaces, ASplineFaceBulges)
{
    const Box3 box{{}, {200, 120, 50}};
    std::vector<Ref> rows;
    for (const double x : {0, 100, 200})
        rows.push_back(file.points({{x, 0, 50}, {x, 60, x == 100 ? 140.0 : 50.0}, {x, 120, 50}}));
    const Ref dome = file.add("BEZIER_SURFACE('',2,2,(%),.UNSPECIFIED.,.F.,.F.,.F.)", gusset::join(rows, ","));
    std::vector<Ref> faces;
    for (const auto& [a, b, c, d] :
         {std::array{4, 5, 7, 6}, {0, 2, 3, 1}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}}) {
        const Ref loop =
            file.add("POLY_LOOP('',%)", file.points({box.corner(a), box.corner(b), box.corner(c), box.corner(d)}));
        const Vec3 normal = normalized(cross(box.corner(b) - box.corner(a), box.corner(c) - box.corner(a)));
        faces.push_back(
            face(file.add("FACE_BOUND('',%,.T.)", loop), faces.empty() ? dome : plane(box.corner(a), normal)));
    }
    // The middle of three Bernstein polynomials has a mean of 1/3 and a peak of 1/2.
    const Solid solid = solidOf(faces);
    EXPECT_NEAR(solid.volume, 200 * 120 * (50 + 90.0 / 9), 150);
    EXPECT_NEAR(solid.box.max.z, 50 + 90.0 / 4, 0.5);
}

} // namespace
} // namespace gusset::test

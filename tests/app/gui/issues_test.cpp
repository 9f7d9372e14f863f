// The panels Checks and Revision.
#include "app/shell/bcf.h"
#include "tests/app/gui/window_driver.h"

#include <QAction>
#include <QInputDialog>
#include <QTreeView>

#include <fstream>

namespace gusset::gui {
namespace {

class Findings : public Window {
protected:
    /// Two plates, of which the upper is this long and lies 4 mm deep in the lower.
    std::filesystem::path plates(const std::string& name, int length) const
    {
        std::filesystem::path path = folder / name;
        std::ofstream(path) << R"(ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');
FILE_SCHEMA(('IFC4'));ENDSEC;DATA;#1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);
#3=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,#2,$);#4=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
#5=IFCUNITASSIGNMENT((#4));#6=IFCPROJECT('0000000000000000000001',$,'Plates',$,$,$,$,(#3),#5);
#7=IFCDIRECTION((0.,0.,1.));#8=IFCLOCALPLACEMENT($,#2);#10=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,3000.,400.);
#11=IFCEXTRUDEDAREASOLID(#10,#2,#7,20.);#12=IFCSHAPEREPRESENTATION(#3,'Body','SweptSolid',(#11));
#13=IFCPRODUCTDEFINITIONSHAPE($,$,(#12));#14=IFCPLATE('0000000000000000000002',$,'lower',$,$,#8,#13,'P1',$);
#15=IFCCARTESIANPOINT((1000.,0.,16.));#16=IFCAXIS2PLACEMENT3D(#15,$,$);#17=IFCEXTRUDEDAREASOLID(#20,#16,#7,10.);
#18=IFCSHAPEREPRESENTATION(#3,'Body','SweptSolid',(#17));#19=IFCPRODUCTDEFINITIONSHAPE($,$,(#18));
#21=IFCPLATE('0000000000000000000003',$,'upper',$,$,#8,#19,'P2',$);#20=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,)"
                            << length << ".,100.);ENDSEC;END-ISO-10303-21;";
        return path;
    }

    QAbstractItemModel& rowsOf(const QString& list) const { return *find<QTreeView>(list).model(); }

    void waitFor(const QString& list, const std::string& words) const
    {
        waitUntil([&] { return contains(allTextOf(rowsOf(list)), words); }, words.c_str());
    }

    void checkPlates()
    {
        open(plates("old.ifc", 200));
        press({"K"});
        waitFor("checks", "P1, P2: they overlap by 4 mm.");
        clickRow("checks", rowsOf("checks").index(0, 0));
    }
};

TEST_F(Findings, AClickFramesThePlaceAndShowsTheOverlap)
{
    checkPlates();
    EXPECT_EQ(state->selection().size(), 2U);
    EXPECT_LT(norm(views().camera().target - Vec3{1000, 0, 18}), 5);
    EXPECT_LT(views().camera().span, 1500);
    EXPECT_FALSE(views().shown(leftSide).annotations.strokes.empty());
    state->select({});
    EXPECT_TRUE(views().shown(leftSide).annotations.strokes.empty());
}

TEST_F(Findings, AnAcceptanceIsKeptForTheNextRevisionAndCanBeTakenBack)
{
    checkPlates();
    click("accept");
    auto* dialog = window->findChild<QInputDialog*>();
    ASSERT_TRUE(dialog);
    dialog->setTextValue("ground on site");
    dialog->accept();
    const Pipeline& pipeline = session->pipeline();
    const OpenedFile later = pipeline.open(plates("new.ifc", 220));
    EXPECT_EQ(pipeline.check(later).list.at(0).acceptance, "ground on site");
    click("accept");
    EXPECT_FALSE(pipeline.check(later).list.at(0).acceptance);
}

TEST_F(Findings, ABcfFileGoesOutAndItsTopicsAreSteppedThrough)
{
    checkPlates();
    click("exportChecks");
    answerFileDialog(folder / "out.bcf");
    waitUntil([&] { return std::filesystem::exists(folder / "out.bcf"); }, "the BCF file");
    state->select({});
    views().fitAll();
    find<QAction>("openBcf").trigger();
    answerFileDialog(folder / "out.bcf");
    waitFor("checks", "=Clash");
    EXPECT_EQ(state->selection().size(), 2U);
    EXPECT_LT(norm(views().camera().target - Vec3{1000, 0, 18}), 120);
    const Vec3 direction = readBcf(folder / "out.bcf").list.at(0).view.value_or(Issue::View()).direction;
    EXPECT_NEAR(dot(views().camera().frame().z, direction), -1, 1e-6);
}

TEST_F(Findings, TheRevisionIsListedUnderItsHeadings)
{
    open(plates("old.ifc", 200), plates("new.ifc", 260));
    waitFor("revision", "P2: 200 → 260 long; make 1 again");
    window->showPanel("revisionPanel");
    clickRow("revision", rowsOf("revision").index(0, 0, rowsOf("revision").index(0, 0)));
    EXPECT_EQ(state->selection(), std::vector<std::string>{"0000000000000000000003"});
    emit session->snapshotChanged();
    EXPECT_TRUE(isInFront(find("revision")));
}

} // namespace
} // namespace gusset::gui

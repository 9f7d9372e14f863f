// Opening, exporting, cancelling, and what is remembered.
#include "core/base/environment.h"
#include "core/base/language.h"
#include "core/sections/catalogue.h"
#include "tests/app/gui/window_driver.h"

#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDockWidget>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QProcess>
#include <QPushButton>
#include <QTreeView>
#include <QtTest/qtestkeyboard.h>

namespace gusset::gui {
namespace {

using test::readFile;
using test::writeFile;

/// The exit status of one of Gusset's programs.
int run(const char* program, const std::vector<std::filesystem::path>& arguments, const std::filesystem::path& home,
        bool hasDisplay = true)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("XDG_CONFIG_HOME", pathText(home));
    if (!hasDisplay)
        environment.insert("QT_QPA_PLATFORM", "offscreen");
    QStringList words;
    for (const std::filesystem::path& argument : arguments)
        words << pathText(argument);
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(pathText(installRoot() / "bin" / program), words);
    return process.waitForFinished(300'000) && process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
}

std::string replaced(std::string text, const std::string& from, const std::string& to)
{
    return text.replace(text.find(from), from.size(), to);
}

TEST_F(Window, ExportsWhatTheCommandLineWrites)
{
    press({"Ctrl+O"});
    answerFileDialog(examplePath());
    choose("option-schema", 3);
    waitForWork();
    click("exportButton");
    answerFileDialog(folder / "window");
    ASSERT_EQ(run("gusset", {"convert", examplePath(), "-o", folder / "shell.ifc", "--schema", "ifc4"}, folder.path()),
              0);
    EXPECT_TRUE(readFile(folder / "window.ifc") == readFile(folder / "shell.ifc"));
    EXPECT_EQ(snapshot().sides[rightSide].file->size, std::filesystem::file_size(folder / "shell.ifc"));
    EXPECT_TRUE(textOf("bannerText").starts_with("Wrote"));

    const auto [pixel, beam] = findOnScreen("Beam");
    clickInViews(pixel);
    press({"Ctrl+Shift+E"});
    answerFileDialog(folder / "one.ifczip");
    const OpenedFile one = session->pipeline().open(folder / "one.ifczip");
    ASSERT_EQ(one.model->parts.size(), 1);
    EXPECT_EQ(one.model->parts[0].guid, model(leftSide).parts[beam].guid);

    press({"Ctrl+P"});
    answerFileDialog(folder / "views.png");
    EXPECT_GT(countSelectionPixels(QImage(pathText(folder / "views.png"))), 100);
}

TEST_F(Window, TheSuggestedFolderIsTakenWhetherOrNotItIsThere)
{
    std::filesystem::copy_file(examplePath(), folder / "frame.stp");
    open(folder / "frame.stp");
    session->showResult("nc1");
    waitForWork();
    for (const char* time : {"first", "second"}) {
        std::filesystem::remove(folder / "frame-nc1/B1.nc1");
        click("exportButton");
        const auto* dialog = QApplication::activeModalWidget();
        ASSERT_TRUE(dialog);
        dialog->findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Open)->click();
        waitForWork();
        EXPECT_TRUE(std::filesystem::exists(folder / "frame-nc1/B1.nc1")) << time;
    }
}

TEST_F(Window, AnExportWarnsOfOtherMachineFilesInItsFolder)
{
    open(examplePath());
    session->exportTo(folder / "job", {}, "nc1");
    waitForWork();
    EXPECT_FALSE(find("bannerOffer").isVisible());

    writeFile(folder / "job/stale.nc1", "ST");
    session->exportTo(folder / "job", {}, "nc1");
    waitForWork();
    EXPECT_TRUE(contains(textOf("bannerText"), "0 lost, 1 assumed"));
    click("bannerOffer");
    const auto* report = window->findChild<QDialog*>({}, Qt::FindDirectChildrenOnly);
    ASSERT_TRUE(report);
    EXPECT_TRUE(report->findChild<QPlainTextEdit*>()->toPlainText().contains("stale.nc1"));
}

TEST_F(Window, WorksUnattendedWithTheExitStatusesOfTheCommandLine)
{
    const std::filesystem::path file = test::caseFile("c6-holes.stp");
    const auto gui = [&](const std::vector<std::filesystem::path>& arguments, bool hasDisplay) {
        return run("gusset-gui", arguments, folder.path(), hasDisplay);
    };
    ASSERT_EQ(run("gusset", {"convert", file, "-o", folder / "shell.ifc", "--no-mapped"}, folder.path()), 0);
    for (const bool hasDisplay : {true, false}) {
        const std::string name = toUtf8(folder / (hasDisplay ? "seen" : "blind"));
        ASSERT_EQ(gui({file, "--no-mapped", "--verify", "--export", name + ".ifc", "--screenshot", name + ".png"},
                      hasDisplay),
                  0);
        EXPECT_TRUE(readFile(name + ".ifc") == readFile(folder / "shell.ifc"));
        EXPECT_GT(QImage((name + ".png").c_str()).width(), 600);
    }
    EXPECT_EQ(gui({folder / "absent.stp", "--export", folder / "out.ifc"}, false), 3);
    EXPECT_EQ(gui({file, "--export", folder / "no/folder.ifc"}, false), 3);
    EXPECT_EQ(gui({file, "--export", folder / "out.xyz"}, false), 2);
    EXPECT_EQ(gui({file, "--schema", "ifc9", "--export", folder / "out.ifc"}, false), 2);
    EXPECT_FALSE(std::filesystem::exists(folder / "out.ifc"));
}

TEST_F(Window, WithoutOpenGlSaysSoAndStillExports)
{
    restart(Graphics::None);
    open(examplePath());
    EXPECT_TRUE(find("noGraphics").isVisible());
    click("exportButton");
    answerFileDialog(folder / "out.ifc");
    EXPECT_TRUE(readFile(folder / "out.ifc").starts_with("ISO-10303-21;"));
}

TEST_F(Window, ABrokenFileGetsASentenceAndTheOpenModelStays)
{
    open(examplePath());
    const auto scene = views().shown(leftSide).scene;
    writeFile(folder / "cut.stp", readFile(examplePath()).substr(0, 5000));
    open(folder / "cut.stp");
    EXPECT_TRUE(find("banner").isVisible());
    EXPECT_NE(textOf("bannerText").find("cut.stp:"), std::string::npos);
    EXPECT_EQ(views().shown(leftSide).scene, scene);
    EXPECT_TRUE(snapshot().proof);
    EXPECT_TRUE(find("exportButton").isEnabled());
}

// Results arrive through the event loop, so between two calls that do not run it, work is sure to be unfinished.
TEST_F(Window, CancelDropsTheWorkInHandAndF5TakesItUp)
{
    open(test::caseFile("c6-holes.stp"));
    const auto before = snapshot().sides[leftSide].file;
    session->open({examplePath()});
    click("cancel");
    EXPECT_FALSE(find("cancel").isVisible());

    session->setOption("schema", "ifc4");
    click("cancel");
    EXPECT_FALSE(views().shown(rightSide).scene);
    EXPECT_TRUE(textOf("proof").starts_with("Not proved"));
    EXPECT_EQ(snapshot().sides[leftSide].file, before);

    press({"F5"});
    waitForWork();
    EXPECT_EQ(snapshot().sides[leftSide].file->path, before->path);
    EXPECT_EQ(snapshot().sides[rightSide].file->schema, "IFC4");
}

TEST_F(Window, AnUnknownSectionIsChosenFromItsReportLine)
{
    writeFile(folder / "odd.stp", replaced(readFile(test::caseFile("a1-section-names.stp")), "'W12x22'", "'W12X23'"));
    open(folder / "odd.stp");
    EXPECT_FALSE(snapshot().proof->holds);
    const auto askForSection = [&] {
        EXPECT_TRUE(isInFront(find("report")));
        const QAbstractItemModel& report = *find<QTreeView>("report").model();
        clickRow("report", report.match(report.index(0, 0), Qt::DisplayRole, "W12X23", 1, Qt::MatchContains).value(0));
        click("chooseSection");
    };
    askForSection();
    ASSERT_EQ(state->selection().size(), 1);
    const Index part = snapshot().find(leftSide, state->selection()[0])->index;
    EXPECT_FALSE(model(leftSide).parts[part].body);
    EXPECT_FALSE(find("useSection").isEnabled());
    QTest::keyClicks(&find("knownSection"), "W12X26");
    QTest::keyClick(&find("knownSection"), Qt::Key_Return);
    waitForWork();
    // AISC gives W12X26 a depth of 12.2 in.
    EXPECT_NEAR(views().shown(rightSide).selectionBox.size().z, 12.2 * 25.4, 0.6);

    restart();
    open(folder / "odd.stp");
    askForSection();
    QTest::keyClicks(&find("knownSection"), "IPE300");
    click("saveSection");
    answerFileDialog(folder / "mine.csv");
    EXPECT_NEAR(views().shown(rightSide).selectionBox.size().z, 300, 0.01);
    SectionCatalogue catalogue;
    catalogue.addTable(folder / "mine.csv");
    EXPECT_TRUE(catalogue.find("W12X23"));
}

TEST_F(Window, AnUnknownSectionCanBeGivenAsAPair)
{
    writeFile(folder / "odd.stp", replaced(readFile(test::caseFile("a1-section-names.stp")), "'W12x22'", "'BRACE A'"));
    open(folder / "odd.stp");
    const QAbstractItemModel& report = *find<QTreeView>("report").model();
    clickRow("report", report.match(report.index(0, 0), Qt::DisplayRole, "BRACE A", 1, Qt::MatchContains).value(0));
    click("chooseSection");
    QTest::keyClicks(&find("knownSection"), "2L4X3X1/4X3/8LLBB");
    click("saveSection");
    answerFileDialog(folder / "mine.csv");
    // Two legs of 3 in and a gap of 3/8 in across, and 4 in deep.
    const Vec3 size = views().shown(rightSide).selectionBox.size();
    EXPECT_NEAR(size.y, 6.375 * 25.4, 0.01);
    EXPECT_NEAR(size.z, 4 * 25.4, 0.01);
    EXPECT_TRUE(snapshot().proof->holds);
    EXPECT_NE(readFile(folder / "mine.csv").find("BRACE A,as 2L4X3X1/4X3/8LLBB,"), std::string::npos);
}

TEST_F(Window, ACutOffFileOffersSalvageForThatFileAlone)
{
    const std::string whole = readFile(examplePath());
    writeFile(folder / "cut.stp", whole.substr(0, whole.size() * 3 / 4));
    writeFile(folder / "other.stp", whole.substr(0, whole.size() * 4 / 5));
    open(folder / "cut.stp");
    EXPECT_FALSE(session->isOpen());
    click("bannerOffer");
    waitForWork();
    ASSERT_TRUE(session->isOpen());
    EXPECT_GT(model(leftSide).parts.size(), 0);
    EXPECT_LT(model(leftSide).parts.size(), session->pipeline().open(examplePath()).model->parts.size());
    EXPECT_GT(snapshot().sides[leftSide].file->report.count(Severity::Lost), 0);

    open(folder / "other.stp");
    EXPECT_EQ(session->files().source, folder / "cut.stp");
    EXPECT_TRUE(find("bannerOffer").isVisible());
}

TEST_F(Window, TwoFilesOpenAgainstEachOtherAndADifferenceLeadsToItsPart)
{
    const std::filesystem::path original = test::caseFile("a1-section-names.stp");
    writeFile(folder / "revised.stp", replaced(readFile(original), "'IPE 300'", "'IPE 330'"));
    open(original, folder / "revised.stp");
    const Camera overview = views().camera();
    click("proof");
    const QAbstractItemModel& differences = *find<QTreeView>("differences").model();
    const QModelIndex reshaped = differences.match(differences.index(0, 0), Qt::DisplayRole, "Reshaped (1)").value(0);
    ASSERT_TRUE(reshaped.isValid());
    clickRow("differences", differences.index(0, 0, reshaped));
    EXPECT_NEAR(views().shown(leftSide).selectionBox.size().z, 300, 0.01);
    EXPECT_NEAR(views().shown(rightSide).selectionBox.size().z, 330, 0.01);
    EXPECT_LT(views().camera().span, overview.span / 2);
}

TEST_F(Window, AFileShownAloneStaysSoAndOffersToReloadWhenItChanges)
{
    const auto convert = [&](const char* name) {
        return run("gusset", {"convert", test::caseFile(name), "-o", folder / "model.ifc"}, folder.path());
    };
    ASSERT_EQ(convert("a2-plate.stp"), 0);
    open(folder / "model.ifc");
    choose("result", "None");
    waitForWork();
    EXPECT_FALSE(find("rightHeading").isVisible());
    EXPECT_EQ(views().paneArea(leftSide).width(), views().width());

    ASSERT_EQ(convert("c6-holes.stp"), 0);
    waitUntil([&] { return find("bannerOffer").isVisible(); }, "the offer to reload");
    click("bannerOffer");
    waitForWork();
    EXPECT_EQ(std::ranges::count(model(leftSide).parts, "BP2", &Part::name), 1);

    press({"Ctrl+T"});
    waitForWork();
    EXPECT_TRUE(snapshot().proof);
}

TEST_F(Window, TheLanguageMenuChoosesForTheNextStart)
{
    find<QAction>("language-ja").trigger();
    EXPECT_TRUE(contains(textOf("bannerText"), "next started"));
    restart();
    EXPECT_TRUE(find<QAction>("language-ja").isChecked());
    EXPECT_EQ(storedLanguage(), "ja");
    find<QAction>("language-").trigger();
    EXPECT_EQ(storedLanguage(), "");
}

TEST_F(Window, NoButtonStartsAnExportThatWouldCancelAnother)
{
    open(test::caseFile("a2-plate.stp"));
    session->exportTo(folder / "plate.ifc");
    const std::array buttons{"exportButton", "exportDrawings", "exportTables"};
    for (const char* button : buttons)
        EXPECT_FALSE(find(button).isEnabled()) << button;
    waitForWork();
    for (const char* button : buttons)
        EXPECT_TRUE(find(button).isEnabled()) << button;
}

TEST_F(Window, RemembersRecentFilesLayoutThemeAndUnits)
{
    open(test::caseFile("a2-plate.stp"));
    const int lightSky = look(leftSide).pixelColor(1, 1).lightness();
    find<QAction>("darkTheme").trigger();
    find("propertyPanel").close();
    choose("units", 1 + static_cast<int>(LengthUnit::Inch));

    restart();
    auto& recent = find<QListWidget>("recentFiles");
    recent.setCurrentRow(0);
    QTest::keyClick(&recent, Qt::Key_Return);
    waitForWork();
    EXPECT_EQ(session->files().source, test::caseFile("a2-plate.stp"));
    EXPECT_FALSE(find("propertyPanel").isVisible());
    EXPECT_TRUE(find("modelPanel").isVisible());
    EXPECT_EQ(state->display().unit, LengthUnit::Inch);
    EXPECT_LT(look(leftSide).pixelColor(1, 1).lightness(), lightSky / 2);
}

} // namespace
} // namespace gusset::gui

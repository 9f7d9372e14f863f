#include "core/base/environment.h"
#include "core/base/system.h"
#include "tests/support/files.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <gtest/gtest.h>

#include <algorithm>

namespace gusset::test {
namespace {

namespace fs = std::filesystem;

struct Ran {
    int status = -1;
    std::string out;
    std::string err;
};

bool has(const std::string& text, std::string_view part)
{
    return text.find(part) != std::string::npos;
}

QJsonDocument json(const std::string& text)
{
    return QJsonDocument::fromJson(QByteArray::fromStdString(text));
}

class CommandLine : public testing::Test {
protected:
    Ran run(const std::vector<std::string>& arguments)
    {
        QStringList words;
        for (const std::string& argument : arguments)
            words << QString::fromStdString(argument);
        QProcess process;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("SOURCE_DATE_EPOCH", "1700000000");
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(QString::fromStdString(toUtf8(folder.path())));
        process.start(QString::fromStdString(toUtf8(installRoot() / "bin" / "gusset")), words);
        process.waitForFinished(-1);
        return {process.exitCode(), process.readAllStandardOutput().toStdString(),
                process.readAllStandardError().toStdString()};
    }

    /// A copy of the assembly case with one text replaced.
    std::string changed(const std::string& name, const std::string& from, const std::string& to)
    {
        std::string text = readFile(assembly);
        writeFile(folder / name, text.replace(text.find(from), from.size(), to));
        return name;
    }

    TempFolder folder;
    std::string assembly = toUtf8(caseFile("c1-assembly.stp"));
};

TEST_F(CommandLine, AQuotedWordComesThroughTheShellUnchanged)
{
#ifdef _WIN32
    // Wine's Command Prompt reads these two otherwise than that of Windows, so they are held to Microsoft's rules.
    EXPECT_EQ(quotedForShell(R"(a\"%b%)"), R"("a\\"\^"""^%"b"^%"")");
    const std::string word = R"(it's $HOME & (梁) * \)";
#else
    const std::string word = R"(1/8" it's 100%PATH% $HOME & (梁) ^ *\"\)";
#endif
    const std::string line = quotedForShell(toUtf8((installRoot() / "bin" / "gusset").make_preferred())) + " convert " +
                             quotedForShell(assembly) + " -o a.ifc --save-preset p.json --project-id " +
                             quotedForShell(word);
    QProcess shell;
    shell.setWorkingDirectory(QString::fromStdString(toUtf8(folder.path())));
#ifdef _WIN32
    shell.setNativeArguments(QString::fromStdString("/s /c \"" + line + '"'));
    shell.start("cmd", QStringList());
#else
    shell.start("sh", {"-c", QString::fromStdString(line)});
#endif
    shell.waitForFinished(-1);
    ASSERT_EQ(shell.exitCode(), 0) << shell.readAllStandardError().toStdString();
    EXPECT_EQ(json(readFile(folder / "p.json"))["options"]["project-id"].toString().toStdString(), word);
}

TEST_F(CommandLine, ConvertsSaysWhatItWroteAndProvesIt)
{
    const Ran ran =
        run({"convert", assembly, "-o", "Träger 梁.ifc", "--verify", "--strict", "--report", "report.json"});
    EXPECT_EQ(ran.status, 0) << ran.err;
    EXPECT_TRUE(has(ran.out, "3 parts, 1 assembly, 2 bolts, 1 weld")) << ran.out;
    EXPECT_TRUE(has(ran.out, "3 of 3 parts")) << ran.out;
    EXPECT_TRUE(has(readFile(folder.path() / u8"Träger 梁.ifc"), "FILE_SCHEMA(('IFC2X3'))"));
    const QJsonDocument report = json(readFile(folder / "report.json"));
    EXPECT_EQ(report["written"]["bolts"].toInt(), 2);
    EXPECT_TRUE(report["proof"]["holds"].toBool());
}

TEST_F(CommandLine, WritesTheSameBytesForAnyNameAndThreadCount)
{
    run({"convert", assembly, "-o", "a.ifc", "--threads", "1", "--shapes", "brep"});
    fs::copy_file(assembly, folder / "renamed.ifc");
    run({"convert", "renamed.ifc", "-o", "b.ifc", "--threads", "3", "--shapes", "brep"});
    EXPECT_EQ(readFile(folder / "a.ifc"), readFile(folder / "b.ifc"));
}

TEST_F(CommandLine, RefusesUnreadableFilesInOneLine)
{
    const std::string whole = readFile(assembly);
    writeFile(folder / "empty.stp", "");
    writeFile(folder / "cut.stp", whole.substr(0, whole.size() / 2));
    writeFile(folder / "picture.stp", "\x89PNG\r\n\x1a\n....");
    changed("cis1.stp", "STRUCTURAL_FRAME_SCHEMA", "LPM4DEP1");
    changed("ap203.stp", "STRUCTURAL_FRAME_SCHEMA", "CONFIG_CONTROL_DESIGN");
    for (const auto& [name, cause] : {std::pair{"missing.stp", "no such file"},
                                      {"empty.stp", "empty"},
                                      {"cut.stp", "cut off"},
                                      {"picture.stp", "picture"},
                                      {"cis1.stp", "CIS/1"},
                                      {"ap203.stp", "AP203"}}) {
        const Ran ran = run({"convert", name, "-o", "out.ifc"});
        EXPECT_EQ(ran.status, 3) << name;
        EXPECT_TRUE(ran.err.starts_with(name) && has(ran.err.substr(std::string_view(name).size()), cause)) << ran.err;
        EXPECT_EQ(std::count(ran.err.begin(), ran.err.end(), '\n'), 1) << ran.err;
        EXPECT_FALSE(fs::exists(folder / "out.ifc"));
    }
}

TEST_F(CommandLine, UsageFaultsEndWithStatusTwo)
{
    for (const std::vector<std::string>& arguments : {std::vector<std::string>{},
                                                      {"frobnicate"},
                                                      {"convert", assembly},
                                                      {"convert", assembly, "-o", "out.xyz"},
                                                      {"convert", assembly, "-o", "out.ifc", "--schema", "ifc5"},
                                                      {"convert", assembly, assembly, "-o", "out.ifc"},
                                                      {"compare", assembly},
                                                      {"compare", assembly, assembly, "--tolerance", "-1"}})
        EXPECT_EQ(run(arguments).status, 2) << testing::PrintToString(arguments);
    EXPECT_TRUE(has(run({"convert", "--help"}).out, "--no-mapped"));
}

TEST_F(CommandLine, NeverOverwritesItsInput)
{
    fs::copy_file(assembly, folder / "sds2.ifc");
    EXPECT_EQ(run({"convert", "sds2.ifc", "-o", "./sds2.ifc"}).status, 3);
    EXPECT_EQ(run({"convert", "sds2.ifc", "-o", "out.ifc", "--report", "sds2.ifc"}).status, 3);
    EXPECT_EQ(run({"convert", assembly, "-o", "out.ifc", "--with", "sds2.ifc", "--report", "sds2.ifc"}).status, 3);
    EXPECT_EQ(run({"convert", assembly, "-o", "out.ifc", "--report", "./out.ifc"}).status, 2);
    EXPECT_EQ(run({"convert", "sds2.ifc", "-o", ".", "--to", "ifc"}).status, 0);
    EXPECT_EQ(readFile(folder / "sds2.ifc"), readFile(assembly));
}

TEST_F(CommandLine, AnUnknownSectionIsUnprovenUntilATableGivesIt)
{
    const std::string odd = changed("odd.stp", "L4x3 1/2x5/16", "CLEAT-7");
    const Ran ran = run({"convert", odd, "-o", "out.ifc"});
    EXPECT_EQ(ran.status, 0);
    EXPECT_TRUE(has(ran.err, "odd.stp:37: #30 a2-near") && has(ran.out, "without a body: 2")) << ran.err << ran.out;
    EXPECT_EQ(run({"convert", odd, "-o", "out.ifc", "--strict"}).status, 1);
    EXPECT_EQ(run({"convert", odd, "-o", "out.ifc", "--verify"}).status, 1);
    EXPECT_EQ(run({"validate", odd}).status, 1);
    writeFile(folder / "own.csv", "name,shape,depth,width,thickness\nCLEAT-7,angle,100,90,8\n");
    EXPECT_EQ(run({"convert", odd, "-o", "out.ifc", "--verify", "--strict", "--sections", "own.csv"}).status, 0);
}

TEST_F(CommandLine, OneBadFileDoesNotStopABatch)
{
    const Ran ran =
        run({"convert", assembly, "missing.stp", assembly, "-o", "all", "--to", "ifczip", "--report", "report.json"});
    EXPECT_EQ(ran.status, 3);
    EXPECT_TRUE(has(ran.out, "Converted 2 of 3 files")) << ran.out;
    EXPECT_TRUE(readFile(folder / "all/c1-assembly-2.ifczip").starts_with("PK"));
    EXPECT_EQ(run({"compare", assembly, "all/c1-assembly.ifczip"}).status, 0);
    EXPECT_EQ(json(readFile(folder / "report.json"))["files"][1]["status"].toInt(), 3);
}

TEST_F(CommandLine, ABatchDropsTheExtensionOfGzipInAnyCase)
{
    fs::copy_file(assembly, folder / "JOB.STP.GZ");
    EXPECT_EQ(run({"convert", "JOB.STP.GZ", "-o", "all", "--to", "ifc"}).status, 0);
    EXPECT_TRUE(fs::exists(folder / "all/JOB.ifc"));
}

TEST_F(CommandLine, FlagsOverrideAPreset)
{
    run({"convert", assembly, "-o", "a.ifc", "--schema", "ifc4", "--bolts", "none", "--save-preset", "p.json"});
    run({"convert", assembly, "-o", "b.ifc", "--preset", "p.json", "--bolts", "full"});
    const QJsonDocument info = json(run({"info", "b.ifc", "--json"}).out);
    EXPECT_EQ(info["schema"].toString(), "IFC4");
    EXPECT_EQ(info["counts"]["bolts"].toInt(), 2);
}

TEST_F(CommandLine, InfoMeasuresParts)
{
    const QJsonValue beam = json(run({"info", assembly, "--json", "--parts"}).out)["parts"][0];
    EXPECT_EQ(beam["class"].toString(), "IfcBeam");
    EXPECT_NEAR(beam["volume"].toDouble(), (2 * 102.362 * 10.795 + 290.83 * 6.604) * 1000, 0.01);
    EXPECT_NEAR(beam["box"][1][1].toDouble(), 500 + 102.362 / 2, 1e-3);
}

TEST_F(CommandLine, CompareSaysWhatChangedBetweenRevisions)
{
    const Ran ran = run({"compare", assembly, changed("next.stp", "(6.35,0.,0.)", "(9.35,0.,0.)"), "--json"});
    EXPECT_EQ(ran.status, 1);
    const QJsonArray differences = json(ran.out)["differences"].toArray();
    ASSERT_EQ(differences.size(), 1);
    EXPECT_EQ(differences[0]["name"].toString(), "w4");
    EXPECT_EQ(differences[0]["verdict"].toString(), "moved");
    EXPECT_NEAR(differences[0]["deviation"].toDouble(), 3, 0.01);
    EXPECT_EQ(run({"compare", assembly, "next.stp", "--tolerance", "4"}).status, 0);
}

TEST_F(CommandLine, CompareTellsWhatTheReaderLost)
{
    const std::string odd = changed("odd.stp", "L4x3 1/2x5/16", "CLEAT-7");
    EXPECT_TRUE(has(run({"compare", assembly, odd}).err, "odd.stp:37: #30 a2-near"));
    EXPECT_TRUE(has(run({"compare", assembly, odd, "--json"}).out, "\"section.unknown\""));
}

TEST_F(CommandLine, SaysWhichFlagsTheFormatDoesNotHeed)
{
    const Ran ran = run({"convert", assembly, "-o", "out.csv", "--schema", "ifc4", "--units", "mm", "--salvage"});
    EXPECT_EQ(ran.status, 0);
    EXPECT_TRUE(has(ran.err, "--schema has no effect on .csv files")) << ran.err;
    EXPECT_FALSE(has(ran.err, "--units") || has(ran.err, "--salvage")) << ran.err;
}

TEST_F(CommandLine, ValidateGivesInstanceAndLine)
{
    EXPECT_EQ(run({"validate", assembly}).status, 0);
    const Ran ran = run({"validate", changed("bad.stp", ".SHOP_PROCESS.", ".GARAGE."), "--json"});
    EXPECT_EQ(ran.status, 1);
    EXPECT_EQ(json(ran.out)["findings"][0]["instance"].toInt(), 1);
    EXPECT_EQ(json(ran.out)["findings"][0]["line"].toInt(), 8);
}

TEST_F(CommandLine, FormatsListsThePlugins)
{
    const Ran ran = run({"formats"});
    EXPECT_TRUE(has(ran.out, "CIS/2") && has(ran.out, ".ifczip")) << ran.out;
    EXPECT_TRUE(json(run({"formats", "--json"}).out)["failures"].toArray().isEmpty());
}

} // namespace
} // namespace gusset::test

#include "app/shell/bcf.h"
#include "app/shell/issue_painter.h"
#include "core/base/environment.h"
#include "core/base/parallel.h"
#include "core/geometry/kernel.h"
#include "core/io/zip_writer.h"

#include <QUuid>
#include <QXmlStreamWriter>

#include <set>

namespace gusset {
namespace {

using IssueGroup = std::vector<const Issue*>;

class XmlFile {
public:
    using Attributes = std::initializer_list<std::pair<const char*, std::string>>;

    explicit XmlFile(const char* root, Attributes attributes = {})
    {
        writer_.setAutoFormatting(true);
        writer_.writeStartDocument();
        open(root, attributes);
    }

    XmlFile& open(const char* name, Attributes attributes = {})
    {
        writer_.writeStartElement(name);
        for (const auto& [key, value] : attributes)
            writer_.writeAttribute(key, QString::fromStdString(value));
        return *this;
    }

    XmlFile& close()
    {
        writer_.writeEndElement();
        return *this;
    }

    XmlFile& text(const char* name, std::string value)
    {
        std::ranges::replace_if(
            value, [](unsigned char c) { return c < ' ' && c != '\n'; }, ' ');
        writer_.writeTextElement(name, QString::fromStdString(value));
        return *this;
    }

    XmlFile& point(const char* name, Vec3 p)
    {
        const auto figure = [](double value) { return QString::number(value, 'f', 6).toStdString(); };
        return open(name).text("X", figure(p.x)).text("Y", figure(p.y)).text("Z", figure(p.z)).close();
    }

    std::string finish()
    {
        writer_.writeEndDocument();
        return bytes_.toStdString();
    }

private:
    QByteArray bytes_;
    QXmlStreamWriter writer_{&bytes_};
};

std::string uuidOf(const std::string& key)
{
    return QUuid::createUuidV5(QUuid(), QByteArray::fromStdString(key)).toString(QUuid::WithoutBraces).toStdString();
}

std::string typeOf(const Issue& issue)
{
    return issue.isNote || !issue.code.starts_with("check.") ? "Remark"
           : issue.code == "check.clash"                     ? "Clash"
                                                             : "Issue";
}

std::string descriptionOf(const IssueGroup& group)
{
    constexpr std::size_t mostPlaces = 50;
    std::string text = group.front()->message + "\n" + group.front()->advice;
    for (const Issue* issue : std::span(group).first(std::min(group.size(), mostPlaces)))
        if (issue->at)
            text += "\n" + pointText(*issue->at);
    return text;
}

std::string markupOf(const IssueGroup& group, const std::string& guid, std::size_t index, bool isThree)
{
    const Issue& issue = *group.front();
    const std::string now = isoTime(timeStamp());
    XmlFile xml("Markup");
    xml.open("Topic",
             {{"Guid", guid}, {"TopicType", typeOf(issue)}, {"TopicStatus", issue.acceptance ? "Closed" : "Open"}})
        .text("Title", issue.code.starts_with("change.") ? issue.message : issue.label() + ": " + issue.message)
        .text("Index", toText(index + 1));
    if (isThree)
        xml.open("Labels").text("Label", issue.code).close();
    else
        xml.text("Labels", issue.code);
    xml.text("CreationDate", now).text("CreationAuthor", "Gusset").text("Description", descriptionOf(group));
    if (!isThree)
        xml.close();
    if (issue.acceptance && !trimmed(*issue.acceptance).empty()) {
        if (isThree)
            xml.open("Comments");
        xml.open("Comment", {{"Guid", uuidOf(guid + "comment")}}).text("Date", now).text("Author", "Gusset");
        xml.text("Comment", *issue.acceptance).close();
        if (isThree)
            xml.close();
    }
    if (isThree)
        xml.open("Viewpoints");
    xml.open(isThree ? "ViewPoint" : "Viewpoints", {{"Guid", uuidOf(guid + "view")}});
    return xml.text("Viewpoint", "viewpoint.bcfv").text("Snapshot", "snapshot.png").finish();
}

std::string viewpointOf(const IssueGroup& group, const Issue::View& view, const std::string& guid, bool isThree)
{
    constexpr double metre = 1000;
    XmlFile xml("VisualizationInfo", {{"Guid", uuidOf(guid + "view")}});
    std::set<std::string> guids;
    for (const Issue* issue : group)
        for (const Issue::Named& part : issue->parts)
            guids.insert(part.guid);
    guids.erase("");
    xml.open("Components");
    if (!guids.empty()) {
        xml.open("Selection");
        for (const std::string& part : guids)
            xml.open("Component", {{"IfcGuid", part}}).close();
        xml.close();
    }
    xml.open("Visibility", {{"DefaultVisibility", "true"}}).close().close();
    xml.open("PerspectiveCamera").point("CameraViewPoint", view.eye / metre).point("CameraDirection", view.direction);
    xml.point("CameraUpVector", frameKeepingX({}, view.direction, {0, 0, 1}).z)
        .text("FieldOfView", toText(view.angle * 180 / pi));
    if (isThree)
        xml.text("AspectRatio", toText(1.0 * IssuePainter::width / IssuePainter::height));
    xml.close();
    if (!group.front()->lines.empty())
        xml.open("Lines");
    for (const auto& [from, to] : group.front()->lines)
        xml.open("Line").point("StartPoint", from / metre).point("EndPoint", to / metre).close();
    return xml.finish();
}

std::string extensionsOf(const Issues& issues)
{
    XmlFile xml("Extensions");
    xml.open("TopicTypes").text("TopicType", "Clash").text("TopicType", "Issue").text("TopicType", "Remark").close();
    xml.open("TopicStatuses").text("TopicStatus", "Open").text("TopicStatus", "Closed").close().open("TopicLabels");
    std::set<std::string> codes;
    for (const Issue& issue : issues.list)
        if (codes.insert(issue.code).second)
            xml.text("TopicLabel", issue.code);
    return xml.close().open("Users").text("User", "Gusset").finish();
}

void writeBcf(const Issues& issues, const IssueFile& file, Kernel& kernel, const Progress& progress)
{
    const bool isThree = file.bcfVersion == "3.0";
    io::FileSink sink(file.path);
    io::ZipWriter zip(sink, toUtf8(file.path), "bcf.version");
    zip.write(XmlFile("Version", {{"VersionId", file.bcfVersion}}).finish());
    const auto add = [&](const std::string& name, const std::string& bytes) {
        zip.begin(name);
        zip.write(bytes);
    };
    if (isThree)
        add("extensions.xml", extensionsOf(issues));
    const std::vector<IssueGroup> groups = issues.grouped();
    const IssuePainter painter(*issues.model, kernel, progress.share(0, 0.1));
    const unsigned threads = kernel.settings().workers;
    std::vector<std::string> pictures(slotCount(groups.size(), threads));
    std::map<std::string, std::size_t> namesakes;
    const auto draw = [&](std::size_t i, std::size_t slot) {
        progress.share(0.1, 1).advance(i, groups.size());
        pictures[slot] = painter.pictureOf(*groups[i].front(), painter.viewOf(*groups[i].front()));
    };
    parallelInOrder(groups.size(), threads, draw, [&](std::size_t i, std::size_t slot) {
        const Issue& issue = *groups[i].front();
        // The same finding is the same topic in the next revision.
        std::string key = issue.code;
        for (const Issue::Named& part : issue.parts)
            key += part.guid;
        const std::string guid = uuidOf(key + toText(namesakes[key]++));
        add(guid + "/markup.bcf", markupOf(groups[i], guid, i, isThree));
        add(guid + "/viewpoint.bcfv", viewpointOf(groups[i], painter.viewOf(issue), guid, isThree));
        add(guid + "/snapshot.png", pictures[slot]);
    });
    zip.finish();
    sink.commit();
}

} // namespace

void IssueFile::checkExtension() const
{
    if (std::ranges::count(std::array{".bcf", ".bcfzip", ".xlsx", ".csv", ".pdf"}, extensionOf(path)) == 0)
        throw UsageError(tr("%1: name a file that ends in .bcf, .xlsx, .csv or .pdf.", toUtf8(path)));
}

void exportIssues(const Pipeline& pipeline, const Issues& issues, const TableDocument& list, const IssueFile& file,
                  const Progress& progress)
{
    file.checkExtension();
    if (extensionOf(file.path).starts_with(".bcf"))
        writeBcf(issues, file, pipeline.kernel(), progress);
    else
        pipeline.exportTables(list, file.path);
}

} // namespace gusset

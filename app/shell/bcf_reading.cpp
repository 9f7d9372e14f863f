#include "app/shell/bcf.h"
#include "core/base/environment.h"
#include "core/base/qt_path.h"
#include "core/io/archive.h"

#include <QFile>
#include <QXmlStreamReader>

#include <map>

namespace gusset {
namespace {

constexpr Notice brokenTopic{"bcf.broken", Severity::Lost, translatable("a topic or its view is left out: %1"),
                             translatable("Ask for the file again.")};

/// The texts and the attributes of an XML file, each under its parent's name and its own, as in "Topic/Title".
/// Those of a selection's components are under "Selection/IfcGuid" too.
class XmlValues {
public:
    explicit XmlValues(const io::Input& input)
    {
        QXmlStreamReader xml(QByteArray(input.bytes().data(), std::ssize(input.bytes())));
        std::vector<std::string> path{"", ""};
        while (!xml.atEnd()) {
            xml.readNext();
            if (xml.isStartElement()) {
                path.push_back(xml.name().toString().toStdString());
                for (const QXmlStreamAttribute& attribute : xml.attributes())
                    values_[path[path.size() - (path.back() == "Component" ? 2 : 1)] + "/" +
                            attribute.name().toString().toStdString()]
                        .push_back(attribute.value().toString().toStdString());
            } else if (xml.isEndElement()) {
                path.pop_back();
            } else if (xml.isCharacters() && !xml.isWhitespace()) {
                values_[path[path.size() - 2] + "/" + path.back()].push_back(
                    xml.text().trimmed().toString().toStdString());
            }
        }
        if (xml.hasError())
            throw FileError(input.name() + ":" + toText(xml.lineNumber()) + ": " + xml.errorString().toStdString());
    }

    const std::vector<std::string>& all(const std::string& key) { return values_[key]; }
    std::string text(const std::string& key, std::size_t index = 0)
    {
        return index < all(key).size() ? all(key)[index] : "";
    }
    double number(const std::string& key, std::size_t index = 0) { return parseNumber(text(key, index)).value_or(0); }
    Vec3 point(const std::string& name, std::size_t index = 0)
    {
        return {number(name + "/X", index), number(name + "/Y", index), number(name + "/Z", index)};
    }

private:
    std::map<std::string, std::vector<std::string>> values_;
};

void addView(XmlValues view, Issue& issue)
{
    constexpr double metre = 1000;
    // BCF 2.0 lists its components without saying more.
    for (const char* list : {"Selection/IfcGuid", "Components/IfcGuid", "Color/IfcGuid"})
        for (const std::string& guid : issue.parts.empty() ? view.all(list) : std::vector<std::string>())
            issue.parts.push_back({guid});
    for (std::size_t i = 0; i < view.all("StartPoint/X").size(); ++i)
        issue.lines.push_back({view.point("StartPoint", i) * metre, view.point("EndPoint", i) * metre});
    if (const Vec3 direction = view.point("CameraDirection"); norm(direction) > 0)
        issue.view = {view.point("CameraViewPoint") * metre, normalized(direction),
                      view.number("OrthogonalCamera/ViewToWorldScale") * metre,
                      std::clamp(view.number("PerspectiveCamera/FieldOfView"), 10.0, 120.0) * pi / 180};
}

} // namespace

Issues readBcf(const std::filesystem::path& path)
{
    Issues issues{toUtf8(path)};
    QFile file(pathText(path));
    if (!file.open(QIODevice::ReadOnly))
        throw FileError(issues.title + ": " + file.errorString().toStdString());
    std::map<std::string, io::Input::Member> entries;
    for (io::Input::Member& entry : io::entriesOf(issues.title, file.readAll().toStdString(), true)) {
        std::ranges::replace(entry.name, '\\', '/');
        entries.emplace(entry.name, entry);
    }
    std::multimap<double, Issue> byIndex;
    for (const auto& [name, entry] : entries) {
        if (!name.ends_with("/markup.bcf"))
            continue;
        try {
            XmlValues markup(entry.read());
            std::vector<std::string> lines = markup.all("Topic/Description");
            std::ranges::copy(markup.all("Comment/Comment"), std::back_inserter(lines));
            Issue& issue =
                byIndex
                    .emplace(markup.number("Topic/Index"),
                             Issue{markup.text("Topic/TopicType"), markup.text("Topic/Title"), join(lines, "\n")})
                    ->second;
            if (lowerCase(markup.text("Topic/TopicStatus")) == "closed")
                issue.acceptance = "";
            const std::string folder = name.substr(0, name.rfind('/') + 1);
            for (const std::string& view : {markup.text("Viewpoints/Viewpoint"), markup.text("ViewPoint/Viewpoint"),
                                            std::string("viewpoint.bcfv")})
                if (const auto found = entries.find(folder + view);
                    !view.empty() && !issue.view && found != entries.end())
                    addView(XmlValues(found->second.read()), issue);
        } catch (const FileError& error) {
            issues.report.add(brokenTopic, {}, error.what());
        }
    }
    if (byIndex.empty() && issues.report.entries().empty())
        throw FileError(tr("%1: this is no BCF file, or it has no topics.", issues.title));
    for (auto& [index, issue] : byIndex)
        issues.list.push_back(std::move(issue));
    return issues;
}

} // namespace gusset

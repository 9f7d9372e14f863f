#include "core/document/document.h"
#include "core/plugin/qt_plugin.h"
#include "plugins/scene/web3d/scene_graph.h"

namespace gusset::scene {
namespace {

class ClassicEncoding final : public Encoding {
public:
    void open(std::string_view field, std::string_view type, std::string_view name) override
    {
        beginField(field);
        if (!name.empty())
            text.append("DEF ").append(name).append(" ");
        text.append(type).append(" {");
        isListingChildren_.push_back(false);
    }

    void close() override
    {
        text += isListingChildren_.back() ? " ] }" : " }";
        isListingChildren_.pop_back();
    }

    void use(std::string_view field, std::string_view /*type*/, std::string_view name) override
    {
        beginField(field);
        text.append("USE ").append(name);
    }

    void numbers(std::string_view field, std::string_view spelled, bool isList) override
    {
        beginField(field);
        text.append(isList ? "[ " : "").append(spelled).append(isList ? " ]" : "");
    }

    void flag(std::string_view field, bool isOn) override { numbers(field, isOn ? "TRUE" : "FALSE", false); }
    void string(std::string_view field, std::string_view value) override { numbers(field, quoted(value), false); }

    void strings(std::string_view field, std::span<const std::string> values) override
    {
        numbers(field, quotedList(values), true);
    }

    /// VRML97 has no metadata but this node.
    void describe(const std::string& name, const SceneDocument::Facts& facts) override
    {
        std::vector<std::string> lines;
        for (const auto& [key, value] : facts)
            lines.push_back(key + ": " + value);
        open("children", "WorldInfo", {});
        string("title", name);
        strings("info", lines);
        close();
    }

private:
    void beginField(std::string_view field)
    {
        if (field == "children" && !isListingChildren_.back()) {
            isListingChildren_.back() = true;
            text += " children [";
        }
        if (field.empty() || field == "children")
            text += '\n';
        else
            text.append(" ").append(field).append(" ");
    }

    std::vector<bool> isListingChildren_;
};

} // namespace

class VrmlWriter : public QObject, public gusset::Writer {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "gusset.Writer" FILE "plugin.json")
    Q_INTERFACES(gusset::Writer)

public:
    void write(const Document& document, io::Sink& sink, Context& context) const override
    {
        ClassicEncoding encoding;
        encoding.text = "#VRML V2.0 utf8";
        writeSceneGraph(std::get<SceneDocument>(document), encoding, sink, context.progress);
        sink.write("\n");
    }
};

} // namespace gusset::scene

#include "plugin.moc"

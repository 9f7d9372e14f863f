#include "core/document/document.h"
#include "core/plugin/qt_plugin.h"
#include "plugins/scene/web3d/scene_graph.h"

#include <utility>

namespace gusset::scene {
namespace {

/// Every node that is written goes into its parent's default field, but for metadata.
class XmlEncoding final : public Encoding {
public:
    void open(std::string_view /*field*/, std::string_view type, std::string_view name) override
    {
        text.append(isInTag_ ? ">\n<" : "<").append(type);
        isInTag_ = true;
        openTypes_.push_back(type);
        if (!name.empty())
            string("DEF", name);
    }

    void close() override
    {
        if (std::exchange(isInTag_, false))
            text += "/>\n";
        else
            text.append("</").append(openTypes_.back()).append(">\n");
        openTypes_.pop_back();
    }

    void use(std::string_view field, std::string_view type, std::string_view name) override
    {
        open(field, type, {});
        string("USE", name);
        close();
    }

    void numbers(std::string_view field, std::string_view spelled, bool /*isList*/) override
    {
        text.append(" ").append(field).append("='").append(spelled).append("'");
    }

    void flag(std::string_view field, bool isOn) override { numbers(field, isOn ? "true" : "false", false); }

    void string(std::string_view field, std::string_view value) override
    {
        std::string escaped;
        for (std::size_t i = 0; i < value.size(); ++i) {
            const char c = value[i];
            if (c == '&' || c == '<' || c == '>' || c == '\'') {
                escaped += c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&apos;";
            } else if (value.substr(i, 3) == "\uFFFE" || value.substr(i, 3) == "\uFFFF") {
                i += 2; // XML has no way to write these, or most control characters.
            } else {
                escaped += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
            }
        }
        numbers(field, escaped, false);
    }

    void strings(std::string_view field, std::span<const std::string> values) override
    {
        string(field, quotedList(values));
    }

    void describe(const std::string& name, const SceneDocument::Facts& facts) override
    {
        open("metadata", "MetadataSet", {});
        string("containerField", "metadata");
        string("name", "Facts");
        addFact("Name", name);
        for (const auto& [key, value] : facts)
            addFact(key, value);
        close();
    }

private:
    void addFact(const std::string& key, const std::string& value)
    {
        open("value", "MetadataString", {});
        string("containerField", "value");
        string("name", key);
        strings("value", {&value, 1});
        close();
    }

    /// They are literals.
    std::vector<std::string_view> openTypes_;
    bool isInTag_ = false;
};

} // namespace

class X3dWriter : public QObject, public gusset::Writer {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "gusset.Writer" FILE "plugin.json")
    Q_INTERFACES(gusset::Writer)

public:
    void write(const Document& document, io::Sink& sink, Context& context) const override
    {
        XmlEncoding encoding;
        encoding.text = "<?xml version='1.0' encoding='UTF-8'?>\n<X3D profile='Immersive' version='3.3'>\n<Scene>\n";
        writeSceneGraph(std::get<SceneDocument>(document), encoding, sink, context.progress);
        sink.write("</Scene>\n</X3D>\n");
    }
};

} // namespace gusset::scene

#include "plugin.moc"

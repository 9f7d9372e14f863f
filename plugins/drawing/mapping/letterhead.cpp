#include "plugins/drawing/paper/letterhead.h"

#include "core/base/environment.h"
#include "core/base/text.h"
#include "core/plugin/json_input.h"
#include "plugins/drawing/mapping/logo.h"

#include <QJsonArray>
#include <QVariant>

namespace gusset::drawing {
namespace {

constexpr int letterheadVersion = 1;

class Fields {
public:
    Fields(const io::Input& input, QJsonObject object) : input_(input), object_(std::move(object)) {}

    std::string text(const QString& key) { return textOf(take(key), key); }

    QJsonArray list(const QString& key)
    {
        const QJsonValue value = take(key);
        return value.isArray()                         ? value.toArray()
               : value.isUndefined() || value.isNull() ? QJsonArray()
                                                       : QJsonArray{value};
    }

    std::vector<std::string> texts(const QString& key)
    {
        std::vector<std::string> all;
        const QJsonArray values = list(key);
        for (const auto& value : values)
            all.push_back(textOf(value, key));
        return all;
    }

    /// A misspelt key would leave a field blank in silence.
    void refuseOthers() const
    {
        if (!object_.isEmpty())
            failAtKey(input_, object_.begin().key(),
                      tr("\"%1\" is no key of a title block here. These are: %2.", object_.begin().key().toStdString(),
                         join(known_, ", ")));
    }

private:
    QJsonValue take(const QString& key)
    {
        known_.push_back(key.toStdString());
        return object_.take(key);
    }

    std::string textOf(const QJsonValue& value, const QString& key) const
    {
        if (value.isArray() || value.isObject() || value.isBool())
            failAtKey(input_, key, tr("\"%1\" must be a text.", key.toStdString()));
        return value.toVariant().toString().toStdString();
    }

    const io::Input& input_;
    QJsonObject object_;
    std::vector<std::string> known_;
};

} // namespace

Letterhead readLetterhead(const std::filesystem::path& file)
{
    const io::Input input = io::Input::fromFile(file);
    Fields fields(input, readJsonObject(input, tr("a title block")));
    if (parseNumber(fields.text("version")) > letterheadVersion)
        throw FileError(tr("%1: this title block is for a newer Gusset. Update Gusset to use it.", input.name()));
    Letterhead head{fields.text("company"), join(fields.texts("address"), ", "),
                    fields.text("project"), fields.text("job"),
                    fields.text("client"),  fields.text("status"),
                    fields.text("drawnBy"), fields.text("checkedBy")};
    const std::string logo = fields.text("logo");
    const QJsonArray revisions = fields.list("revisions");
    fields.refuseOthers();
    for (const auto& entry : revisions) {
        if (!entry.isObject())
            failAtKey(
                input, "revisions",
                tr("each revision must be an object, as in {\"mark\": \"A\", \"description\": \"First issue\"}."));
        Fields own(input, entry.toObject());
        head.revisions.push_back(
            {own.text("mark"), own.text("date"), own.text("description"), own.text("by"), own.texts("sheets")});
        own.refuseOthers();
    }
    if (!logo.empty())
        head.logo = traceLogo(io::Input::fromFile(file.parent_path() / pathFromUtf8(logo)), Letterhead::logoRoom);
    return head;
}

} // namespace gusset::drawing

#include "core/base/environment.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/input.h"
#include "core/io/sink.h"
#include "core/plugin/json_input.h"
#include "core/plugin/options.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QVariant>

#include <algorithm>

namespace gusset {
namespace {

constexpr int presetVersion = 1;

/// They stand under "options", or alone. Beside "options", other keys are the user's remarks.
QJsonObject optionsIn(const io::Input& input, std::span<const OptionSpec> specs)
{
    QJsonObject all = readJsonObject(input, tr("a preset"));
    if (parseNumber(all.take("version").toVariant().toString().toStdString()) > presetVersion)
        throw FileError(tr("%1: this preset was saved by a newer Gusset. Update Gusset to use it.", input.name()));
    if (!all.contains("options"))
        return all;
    if (!all.value("options").isObject() || linesOfKey(input, "options").size() > 1)
        failAtKey(input, "options", tr("\"options\" must be one object, as in {\"schema\": \"ifc4\"}."));
    for (const OptionSpec& spec : specs)
        if (const QString key = QString::fromStdString(spec.key); all.contains(key))
            failAtKey(input, key, tr("\"%1\" stands beside \"options\". Move it inside.", spec.key));
    return all.value("options").toObject();
}

/// A file that a preset names is looked for from the preset's folder.
std::string valueOf(const QJsonValue& json, const OptionSpec& spec, const std::filesystem::path& folder)
{
    std::vector<std::string> items;
    for (const QJsonValue item : json.isArray() ? json.toArray() : QJsonArray{json}) {
        if (item.isObject() || item.isArray())
            throw UsageError(tr("\"%1\" needs a text, a number, true or false, or a list of these.", spec.key));
        const std::string text = item.toVariant().toString().toStdString();
        const bool isPath = spec.type == OptionSpec::Type::File && !text.empty();
        items.push_back(isPath ? toUtf8(folder / pathFromUtf8(text)) : text);
    }
    return join(items, spec.isRepeatable ? "\n" : ",");
}

QJsonValue toJson(const Options& options, const OptionSpec& spec)
{
    if (spec.type == OptionSpec::Type::Switch)
        return options.isOn(spec.key);
    QJsonArray items;
    for (const std::string& item : options.list(spec.key)) {
        const bool isPath = spec.type == OptionSpec::Type::File;
        items.append(QString::fromStdString(isPath ? toUtf8(std::filesystem::absolute(pathFromUtf8(item))) : item));
    }
    if (spec.isRepeatable)
        return items;
    return items.isEmpty() ? QJsonValue("") : QJsonValue(items.first());
}

} // namespace

Options loadPreset(const std::filesystem::path& path, std::span<const OptionSpec> specs)
{
    const io::Input input = io::Input::fromFile(path);
    const QJsonObject values = optionsIn(input, specs);
    Options options;
    for (auto entry = values.constBegin(); entry != values.constEnd(); ++entry) {
        const std::string key = entry.key().toStdString();
        const auto spec = std::find_if(specs.begin(), specs.end(), [&](const OptionSpec& s) { return s.key == key; });
        if (spec == specs.end())
            failAtKey(input, entry.key(), tr("there is no option \"%1\". See gusset convert --help.", key));
        if (linesOfKey(input, entry.key()).size() > 1)
            failAtKey(input, entry.key(), tr("\"%1\" is given twice. Remove one, or join them in a list.", key));
        try {
            options.set(key, valueOf(entry.value(), *spec, path.parent_path()));
            withDefaults(options, {&*spec, 1});
        } catch (const UsageError& error) {
            failAtKey(input, entry.key(), error.what());
        }
    }
    return options;
}

void savePreset(const std::filesystem::path& path, const Options& options, std::span<const OptionSpec> specs)
{
    // Defaults are stored too, so that a preset keeps its meaning if a default changes.
    const Options complete = withDefaults(options, specs);
    QJsonObject values;
    for (const OptionSpec& spec : specs)
        if (!complete.text(spec.key).empty() || !spec.defaultValue.empty())
            values.insert(QString::fromStdString(spec.key), toJson(complete, spec));
    io::FileSink file(path);
    file.write(QJsonDocument(QJsonObject{{"version", presetVersion}, {"options", values}}).toJson().toStdString());
    file.commit();
}

} // namespace gusset

#include "core/base/environment.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/input.h"
#include "core/io/sink.h"
#include "core/plugin/options.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QVariant>

#include <algorithm>

namespace gusset {
namespace {

constexpr int presetVersion = 1;

QJsonObject readObject(const io::Input& input)
{
    const std::string_view bytes = input.bytes();
    QJsonParseError error{};
    const auto json = QJsonDocument::fromJson(QByteArray(bytes.data(), static_cast<qsizetype>(bytes.size())), &error);
    if (json.isObject())
        return json.object();
    const std::string_view before = bytes.substr(0, static_cast<std::size_t>(error.offset));
    const std::string cause = json.isNull() ? error.errorString().toStdString() : tr("it is a list");
    throw FileError(tr("%1:%2: this is not a preset, which is a JSON object: %3.", input.name(),
                       std::count(before.begin(), before.end(), '\n') + 1, cause));
}

/// A file that a preset names is looked for from the preset's folder.
std::string valueOf(const QJsonValue& json, const OptionSpec& spec, const std::filesystem::path& folder)
{
    std::vector<std::string> items;
    for (const QJsonValue item : json.isArray() ? json.toArray() : QJsonArray{json}) {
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
    QJsonObject values = readObject(input);
    if (values.take("version").toInt(presetVersion) > presetVersion)
        throw FileError(tr("%1: this preset was saved by a newer Gusset. Update Gusset to use it.", input.name()));
    if (values.contains("options"))
        values = values.value("options").toObject();

    Options options;
    for (auto entry = values.constBegin(); entry != values.constEnd(); ++entry) {
        const std::string key = entry.key().toStdString();
        const auto spec = std::find_if(specs.begin(), specs.end(), [&](const OptionSpec& s) { return s.key == key; });
        if (spec == specs.end())
            throw FileError(tr("%1: there is no option \"%2\". See gusset convert --help.", input.name(), key));
        options.set(key, valueOf(entry.value(), *spec, path.parent_path()));
    }
    try {
        withDefaults(options, specs);
    } catch (const UsageError& error) {
        throw FileError(input.name() + ": " + error.what());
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

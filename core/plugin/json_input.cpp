#include "core/plugin/json_input.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/encoding.h"

#include <QJsonDocument>
#include <QRegularExpression>

namespace gusset {

QJsonObject readJsonObject(const io::Input& input, const std::string& what)
{
    const std::string_view bytes = input.bytes();
    if (const std::uint64_t line = io::firstLineNotInUtf8(bytes))
        throw FileError(
            tr("%1:%2: this text is not UTF-8, as %3 must be. Save it as UTF-8.", input.name(), line, what));
    QJsonParseError error{};
    const auto json = QJsonDocument::fromJson(QByteArray(bytes.data(), static_cast<qsizetype>(bytes.size())), &error);
    if (json.isObject())
        return json.object();
    const std::string_view before = bytes.substr(0, static_cast<std::size_t>(error.offset));
    const std::string cause = json.isNull() ? error.errorString().toStdString() : tr("it is a list");
    throw FileError(tr("%1:%2: this is not %4, which is a JSON object: %3.", input.name(),
                       std::count(before.begin(), before.end(), '\n') + 1, cause, what));
}

std::vector<qsizetype> linesOfKey(const io::Input& input, const QString& key)
{
    static const QRegularExpression string(QStringLiteral(R"re("((?:[^"\\]|\\.)*+)"(\s*:)?)re"));
    const QString text = QString::fromStdString(std::string(input.bytes()));
    std::vector<qsizetype> lines;
    for (const QRegularExpressionMatch& match : string.globalMatch(text))
        if (match.capturedLength(2) > 0 && match.captured(1) == key)
            lines.push_back(text.first(match.capturedStart()).count(u'\n') + 1);
    return lines;
}

void failAtKey(const io::Input& input, const QString& key, const std::string& cause)
{
    const std::vector<qsizetype> lines = linesOfKey(input, key);
    throw FileError(input.name() + (lines.empty() ? "" : ":" + toText(lines.back())) + ": " + cause);
}

} // namespace gusset

#include "plugins/fds/mapping/own_lines.h"

#include "core/base/environment.h"
#include "core/plugin/text_input.h"

#include <QRegularExpression>
#include <QString>

namespace gusset::fds {
namespace {

constexpr Notice replacedByOwn{"fire.own-record", Severity::Note,
                               translatable("Your own &%1 %2 takes the place of Gusset's.")};

/// FDS passes over a record that does not begin its line, without a word.
void checkFollowers(const io::Input& input, const Namelist& record)
{
    static const QRegularExpression another(QStringLiteral(R"(^\s*&[A-Za-z]{4}\b)"));
    if (QString::fromStdString(record.comment).contains(another))
        throw FileError(tr("%1:%2: each record must start a line of its own.", input.name(), record.line));
}

void checkOwnRecord(const io::Input& input, const Namelist& record)
{
    if (!record.isKnown())
        throw FileError(
            tr("%1:%2: FDS has no record &%3. Check its spelling.", input.name(), record.line, record.group));
    if (record.group == "HEAD" || record.group == "MESH" || record.group == "GRID" || record.group == "PDIM")
        throw FileError(tr("%1:%2: Gusset writes &%3 itself, since the rest is fitted to it. Take it out.",
                           input.name(), record.line, record.group));
    checkFollowers(input, record);
    try {
        for (const auto& [key, count] : {std::pair{"XB", 6}, {"XYZ", 3}})
            if (record.has(key))
                record.numbers(key, count);
    } catch (const BadData& fault) {
        throw FileError(input.name() + ":" + toText(record.line) + ": " + fault.what() + ".");
    }
}

void addOwnLines(OwnLines& own, const io::Input& input)
{
    const std::vector<Namelist> records = parseNamelists(input);
    if (records.empty())
        throw FileError(tr("%1: there is no FDS record in it. One begins with & and ends with /.", input.name()));
    for (const Namelist& record : records)
        checkOwnRecord(input, record);
    QString text = QString::fromStdString(std::string(input.bytes().substr(0, records.back().end)));
    text.replace(QLatin1String("\r\n"), QLatin1String("\n")).replace(u'\r', u'\n').replace(u'\t', u' ');
    own.output.add({}, {}).verbatim = text.toStdString();
    own.records.insert(own.records.end(), records.begin(), records.end());
}

std::string idIn(const FireRecord& record)
{
    const auto id = std::ranges::find(record.entries, "ID", &FireRecord::Entry::key);
    return id == record.entries.end() ? "" : std::get<std::string>(id->values.front());
}

} // namespace

bool OwnLines::has(std::string_view group) const
{
    return std::ranges::find(records, group, &Namelist::group) != records.end();
}

const Namelist* OwnLines::find(std::string_view group, const std::string& id) const
{
    const auto found = std::ranges::find_if(
        records, [&](const Namelist& record) { return record.group == group && record.text("ID") == id; });
    return found == records.end() ? nullptr : &*found;
}

void OwnLines::makeRoomIn(Records& file, Report& report) const
{
    // Others are not referred to, so their IDs may repeat.
    const std::set<std::string> definitions{"CTRL", "DEVC", "MATL", "PART", "PROP", "RAMP", "SPEC", "SURF"};
    std::set<std::pair<std::string, std::string>> own;
    for (const Namelist& record : records)
        if (definitions.contains(record.group) && record.has("ID"))
            own.emplace(record.group, record.text("ID"));
    std::set<std::pair<std::string, std::string>> replaced;
    std::erase_if(file.records, [&](const FireRecord& record) {
        const std::pair key(record.group, idIn(record));
        if (own.contains(key) && replaced.insert(key).second)
            report.add(replacedByOwn, {}, key.first, key.second);
        return own.contains(key);
    });
}

OwnLines ownLinesOf(Context& context)
{
    OwnLines own;
    for (const std::string& path : context.options.list("fds-lines"))
        addOwnLines(own, decodedInput(io::Input::fromFile(pathFromUtf8(path)), context.options, context.report));
    if (const std::string& lines = context.options.text("fds-line"); !trimmed(lines).empty())
        addOwnLines(own, io::Input::fromBytes("--fds-line", lines));
    return own;
}

} // namespace gusset::fds

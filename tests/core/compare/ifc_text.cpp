#include "tests/core/compare/ifc_text.h"

#include "core/base/text.h"

#include <array>
#include <charconv>

namespace gusset::test {
namespace {

/// The items between a list's brackets.
std::vector<std::string> itemsOf(std::string_view list)
{
    std::vector<std::string> items(1);
    int depth = 0;
    bool isQuoted = false;
    for (const char c : list.substr(1, list.size() - 2)) {
        isQuoted = isQuoted != (c == '\'');
        depth += isQuoted ? 0 : (c == '(') - (c == ')');
        if (c == ',' && depth == 0 && !isQuoted)
            items.emplace_back();
        else
            items.back() += c;
    }
    return items;
}

std::string listOf(const std::vector<std::string>& items)
{
    return "(" + join(items, ",") + ")";
}

/// False if the line cannot do without the reference.
bool forget(IfcText::Line& line, const std::string& reference)
{
    for (std::string& argument : line.arguments) {
        if (argument.starts_with("(#")) {
            std::vector<std::string> items = itemsOf(argument);
            std::erase(items, reference);
            argument = listOf(items);
        }
        if (argument == reference || argument == "()")
            return false;
    }
    return true;
}

} // namespace

IfcText::IfcText(std::string_view text) : header_(text.substr(0, text.find("\n#") + 1))
{
    for (const std::string& line : split(text, '\n')) {
        if (!line.starts_with('#'))
            continue;
        const std::size_t equals = line.find('=');
        const std::size_t open = line.find('(');
        lines_[std::stoull(line.substr(1))] = {line.substr(equals + 1, open - equals - 1),
                                               itemsOf(line.substr(open, line.rfind(';') - open))};
    }
}

std::string IfcText::text() const
{
    std::string text = header_;
    for (const auto& [id, line] : lines_)
        text += refer(id) + "=" + line.type + listOf(line.arguments) + ";\n";
    return text + "ENDSEC;\nEND-ISO-10303-21;\n";
}

std::vector<IfcText::Id> IfcText::all(std::string_view type) const
{
    std::vector<Id> ids;
    for (const auto& [id, line] : lines_)
        if (line.type == type)
            ids.push_back(id);
    return ids;
}

std::vector<IfcText::Id> IfcText::references(Id id, std::size_t argument) const
{
    const std::string& text = lines_.at(id).arguments.at(argument);
    std::vector<Id> ids;
    for (const std::string& item : text.starts_with('(') ? itemsOf(text) : std::vector{text})
        ids.push_back(std::stoull(item.substr(1)));
    return ids;
}

Vec3 IfcText::vector(Id id) const
{
    const std::vector<std::string> items = itemsOf(lines_.at(id).arguments.at(0));
    return {parseNumber(items.at(0)).value(), parseNumber(items.at(1)).value(), parseNumber(items.at(2)).value()};
}

std::string IfcText::add(Line line)
{
    const Id id = lines_.rbegin()->first + 1;
    lines_[id] = std::move(line);
    return refer(id);
}

std::string IfcText::add(const std::string& type, Vec3 vector)
{
    return add({type, {listOf({real(vector.x), real(vector.y), real(vector.z)})}});
}

void IfcText::remove(Id id)
{
    for (std::vector<Id> doomed{id}; !doomed.empty();) {
        const Id next = doomed.back();
        doomed.pop_back();
        if (lines_.erase(next) > 0)
            for (auto& [other, line] : lines_)
                if (!forget(line, refer(next)))
                    doomed.push_back(other);
    }
}

std::string IfcText::real(double number)
{
    std::array<char, 64> digits{};
    return {digits.data(), std::to_chars(digits.begin(), digits.end(), number, std::chars_format::fixed, 9).ptr};
}

} // namespace gusset::test

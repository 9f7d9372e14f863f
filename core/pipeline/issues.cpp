#include "core/pipeline/issues.h"

#include <map>
#include <set>

namespace gusset {

std::string Issue::label() const
{
    constexpr std::size_t mostNamed = 6;
    std::vector<std::string> names;
    for (const Named& part : parts)
        if (const std::string& name = part.mark.empty() ? part.name : part.mark;
            !name.empty() && names.size() <= mostNamed && (parts.size() == 2 || std::ranges::count(names, name) == 0))
            names.push_back(name);
    if (names.size() > mostNamed)
        names.back() = "…";
    return join(names, ", ");
}

std::vector<std::vector<const Issue*>> Issues::grouped() const
{
    std::vector<std::vector<const Issue*>> groups;
    std::map<std::tuple<std::string, std::optional<std::string>, std::set<std::string>>, std::size_t> known;
    for (const Issue& issue : list) {
        std::set<std::string> marks;
        for (const Issue::Named& part : issue.parts)
            if (!part.mark.empty())
                marks.insert(part.mark);
        if (marks.empty())
            marks.insert(issue.label());
        const auto [entry, isNew] = known.try_emplace({issue.message, issue.acceptance, marks}, groups.size());
        (isNew ? groups.emplace_back() : groups[entry->second]).push_back(&issue);
    }
    return groups;
}

std::string Issues::headline() const
{
    const auto open = std::ranges::count_if(list, &Issue::isOpen);
    const auto accepted = std::ranges::count_if(list, [](const Issue& issue) { return issue.acceptance.has_value(); });
    return list.empty()
               ? tr("No findings")
               : tr("Findings: %1; notes: %2; accepted: %3", open, std::ssize(list) - open - accepted, accepted);
}

TableDocument Issues::table() const
{
    std::vector<Table::Row> rows;
    for (const std::vector<const Issue*>& group : grouped()) {
        const Issue& first = *group.front();
        Table::Row& row = rows.emplace_back();
        row.cells = {first.code,
                     std::string(first.acceptance ? "accepted"
                                 : first.isNote   ? "note"
                                                  : "open"),
                     first.label(),
                     static_cast<double>(group.size()),
                     first.message,
                     first.at ? pointText(*first.at) : "",
                     first.acceptance.value_or("")};
    }
    Table table{"Findings",
                {{"Code"}, {"Status"}, {"Parts"}, {"Places", 0}, {"Finding"}, {"First place, mm"}, {"Remark"}}};
    table.setRows(std::move(rows));
    return {title, {std::move(table)}};
}

std::string pointText(Vec3 point)
{
    return "(" +
           join({{toText(std::llround(point.x)), toText(std::llround(point.y)), toText(std::llround(point.z))}}, ", ") +
           ")";
}

} // namespace gusset

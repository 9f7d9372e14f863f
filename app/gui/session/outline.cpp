#include "app/gui/session/outline.h"

#include "core/base/text.h"

namespace gusset::gui {

Index Outline::add(Index parent, Row row)
{
    const auto index = static_cast<Index>(rows_.size());
    row.parent = parent;
    row.position = static_cast<Index>(rows_[parent].children.size());
    rows_[parent].children.push_back(index);
    // An item that is listed twice, as an assembly may be in a zone and in a sequence, is found once.
    if (!row.guid.empty() && !byGuid_.try_emplace(row.guid, index).second)
        row.keywords.clear();
    rows_.push_back(std::move(row));
    return index;
}

Index Outline::rowOf(const std::string& guid) const
{
    const auto found = byGuid_.find(guid);
    return found != byGuid_.end() ? found->second : noIndex;
}

std::vector<std::string> Outline::guidsAt(Index row) const
{
    std::vector<std::string> guids;
    std::vector<Index> pending{row};
    while (!pending.empty()) {
        const Row& next = rows_[pending.back()];
        pending.pop_back();
        if (next.guid.empty())
            pending.insert(pending.end(), next.children.rbegin(), next.children.rend());
        else
            guids.push_back(next.guid);
    }
    return guids;
}

std::vector<Index> Outline::search(std::string_view query) const
{
    constexpr std::size_t shortestGuid = 6;
    const std::string_view typed = trimmed(query);
    const std::string word = lowerCase(typed);
    const bool isInstance = word.starts_with('#');
    const std::string whole = "\n" + word + "\n";
    const std::string asInstance = "\n#" + word + "\n";

    std::vector<Index> matches;
    std::vector<Index> partial;
    for (Index i = 0; i < rows_.size(); ++i) {
        const std::string_view keywords = rows_[i].keywords;
        if (keywords.empty())
            continue;
        if (keywords.find(whole) != std::string::npos || keywords.starts_with(asInstance) ||
            (typed.size() >= shortestGuid && rows_[i].guid.starts_with(typed)))
            matches.push_back(i);
        else if (!isInstance && keywords.find(word, keywords.find('\n', 1)) != std::string::npos)
            partial.push_back(i);
    }
    matches.insert(matches.end(), partial.begin(), partial.end());
    return matches;
}

std::string keywordsOf(const Item& item, std::string_view mark, std::string_view section)
{
    return "\n#" + toText(item.source.instance) + "\n" + lowerCase(item.name) + "\n" + lowerCase(mark) + "\n" +
           lowerCase(section) + "\n";
}

} // namespace gusset::gui

#include "plugins/drawing/selection.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/display/wildcards.h"

#include <algorithm>

namespace gusset::drawing {
namespace {

constexpr std::array<std::string_view, 5> kindWords{"plans", "elevations", "assemblies", "parts", "cutting"};
constexpr std::array<std::string_view, 5> nameWords{"level", "grid", "mark", "mark", "section"};

} // namespace

Selection::Selection(const std::vector<std::string>& selectors)
{
    wantsAll_.fill(selectors.empty());
    for (const std::string& selector : selectors) {
        std::string word;
        for (const std::string& entry : split(selector, ',')) {
            std::string text = lowerCase(trimmed(entry));
            if (const auto* kind = std::find(kindWords.begin(), kindWords.end(), text); kind != kindWords.end()) {
                wantsAll_.at(static_cast<std::size_t>(kind - kindWords.begin())) = true;
                namesCutting_ = namesCutting_ || *kind == kindWords[Cutting];
                continue;
            }
            const std::size_t colon = text.find(':');
            if (std::find(nameWords.begin(), nameWords.end(), text.substr(0, colon)) != nameWords.end() &&
                colon != std::string::npos) {
                word = text.substr(0, colon);
                text = text.substr(colon + 1);
                namesCutting_ = namesCutting_ || word == nameWords[Cutting];
            }
            if (word.empty())
                throw UsageError(tr("--sheets takes plans, elevations, assemblies, parts, cutting, level:NAME, "
                                    "grid:LABEL, mark:MARK or section:NAME, not \"%1\".",
                                    entry));
            patterns_.push_back({word, std::string(trimmed(text))});
        }
    }
}

bool Selection::wantsSome(Kind kind) const
{
    return wantsAll_.at(kind) || std::any_of(patterns_.begin(), patterns_.end(), [&](const Pattern& pattern) {
               return pattern.word == nameWords.at(kind);
           });
}

bool Selection::wants(Kind kind, const std::string& name)
{
    bool isWanted = wantsAll_.at(kind);
    const std::string word(nameWords.at(kind));
    const std::string lower = lowerCase(name);
    for (Pattern& pattern : patterns_)
        if (pattern.word == word &&
            (matchesWildcards(pattern.text, lower) || matchesWildcards(word + " " + pattern.text, lower)))
            isWanted = pattern.isMet = true;
    constexpr std::size_t mostExamples = 12;
    if (std::vector<std::string>& names = offered_[word];
        names.size() < mostExamples && std::find(names.begin(), names.end(), name) == names.end())
        names.push_back(name);
    return isWanted;
}

void Selection::insistOnMatches() const
{
    for (const Pattern& pattern : patterns_) {
        if (pattern.isMet)
            continue;
        const auto names = offered_.find(pattern.word);
        if (names == offered_.end())
            throw UsageError(
                tr("No sheet matches %1:%2. The model gives none of that kind.", pattern.word, pattern.text));
        throw UsageError(tr("No sheet matches %1:%2. Some that there are: %3.", pattern.word, pattern.text,
                            join(names->second, ", ")));
    }
}

} // namespace gusset::drawing

#include "core/sections/catalogue.h"

#include "core/base/environment.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/geometry/plane/outline.h"
#include "core/io/input.h"
#include "core/io/sink.h"
#include "core/sections/built_in.h"
#include "core/sections/coded_names.h"
#include "core/sections/lookup.h"
#include "core/sections/sizes.h"
#include "core/sections/user_table.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

namespace gusset {
namespace {

using namespace sections;

std::size_t editDistance(std::string_view a, std::string_view b)
{
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 0; j < b.size(); ++j)
            diagonal = std::exchange(row[j + 1], std::min({row[j] + 1, row[j + 1] + 1, diagonal + (letter != b[j])}));
    }
    return row.back();
}

/// The earlier a number stands, the more it counts: W12X26 is nearer to W12X23 than W14X22 is.
double numberDistance(const std::vector<double>& a, const std::vector<double>& b)
{
    double distance = a.size() == b.size() ? 0 : 0.5;
    double weight = 4;
    for (std::size_t i = 0; i < std::min(a.size(), b.size()); ++i, weight /= 4)
        distance += a[i] == b[i] ? 0 : weight * std::abs(a[i] - b[i]) / std::max(a[i], b[i]);
    return distance;
}

using Candidates = std::vector<std::pair<double, std::string>>;

/// What is further off than this is no help as a suggestion.
constexpr double tooFar = 1.5;

void addBuiltInCandidates(Candidates& candidates, const Designation& name)
{
    if (name.numbers.empty() || name.family.empty())
        return;
    for (const auto family : builtInFamilies()) {
        const std::size_t slips = editDistance(family, name.family);
        if (slips > 1 && !(name.family.size() > 1 && family.starts_with(name.family)))
            continue;
        for (const BuiltInName& row : builtInFamily(family)) {
            const double distance = numberDistance(name.numbers, row.numbers);
            if (slips == 0 || distance == 0)
                candidates.emplace_back(distance + (slips == 0 ? 0 : 0.25), row.spelling);
        }
    }
}

/// Whether a family's title, such as "W-Wide Flange", has the letters of the section's name as a word.
bool speaksOf(std::string title, std::string_view name)
{
    std::ranges::replace_if(
        title, [](char c) { return c == '-' || c == '_' || c == ':'; }, ' ');
    const auto family = parseDesignation(name).family;
    return std::ranges::count(split(upperCase(title), ' '), family.starts_with("PIPE") ? "PIPE" : family) > 0;
}

io::Input tableAt(const std::filesystem::path& path, std::string_view codePage)
{
    const io::Input input = io::Input::fromFile(path);
    std::string text(input.bytes());
    io::decodeText(text, codePage);
    return io::Input::fromBytes(input.name(), std::move(text));
}

void saveRow(const std::filesystem::path& path, const std::string& name, const auto& value, std::string_view codePage)
{
    if (trimmed(name).empty())
        throw FileError(tr("%1: a section needs a name to be saved.", toUtf8(path)));
    std::error_code ignored;
    const bool isNew = !std::filesystem::exists(path, ignored) || std::filesystem::file_size(path, ignored) == 0;
    const UserTable table(isNew ? io::Input::fromBytes(toUtf8(path), UserTable::blank()) : tableAt(path, codePage));
    const std::string text = table.textWith(std::string(trimmed(name)), value);
    io::FileSink sink(path);
    // Without a byte-order mark, spreadsheets take UTF-8 for a code page.
    if (std::ranges::any_of(text, [](unsigned char c) { return c >= 0x80; }))
        sink.write("\xEF\xBB\xBF");
    sink.write(text);
    sink.commit();
}

} // namespace

struct SectionCatalogue::State {
    struct UserSection {
        Designation name;
        CatalogueSection section;
    };
    std::map<std::string, UserSection> usersByPlainName;

    /// A user's section under another spelling. Marks such as PG1A and PGA1 are not spellings of each other.
    std::optional<CatalogueSection> findUsers(const Designation& name) const
    {
        if (usersByPlainName.empty() || (name.numbers.size() < 2 && builtInFamily(name.family).empty()))
            return std::nullopt;
        std::vector<const CatalogueSection*> found;
        for (const auto& [plainName, user] : usersByPlainName) {
            if (user.name.family == name.family && std::ranges::equal(user.name.numbers, name.numbers, isSameNumber))
                found.push_back(&user.section);
        }
        return found.size() == 1 ? std::optional(*found.front()) : std::nullopt;
    }

    std::optional<CatalogueSection> findSingle(const Designation& written, bool preferInches) const
    {
        const Designation name = standardised(written);
        const auto users = findUsers(name);
        return users ? users : standardSection(name, preferInches);
    }

    std::optional<CatalogueSection> findWhole(std::string_view name, bool preferInches) const
    {
        if (const auto user = usersByPlainName.find(plainNameOf(name)); user != usersByPlainName.end())
            return user->second.section;
        if (isJoistName(name))
            return std::nullopt;
        auto found = findSingle(parseDesignation(name), preferInches);
        if (const auto stud = found ? std::nullopt : studSection(name))
            found = CatalogueSection{profileOf(*stud)};
        if (const auto pair = found ? std::nullopt : asPairName(name)) {
            if (const auto single = findSingle(pair->single, preferInches))
                found = backToBack(*single, *pair);
        }
        if (found && found->profile.name.empty()) {
            found->profile.name = trimmed(name);
            if (found->profile.sections.size() == 1)
                found->profile.sections.front().name = found->profile.name;
        }
        return found;
    }

    /// Revit and others put a family before the name, and sometimes an id after it.
    std::optional<CatalogueSection> findBetweenColons(std::string_view name, bool preferInches) const
    {
        const auto pieces = split(name, ':');
        for (std::size_t i = 1; i < pieces.size(); ++i) {
            if (auto found = findWhole(pieces[i], preferInches)) {
                const auto title = join(std::span(pieces).first(i), ":");
                if (!speaksOf(title, pieces[i]))
                    assume(*found, tr("\"%1\" in its name is ignored", trimmed(title)));
                return found;
            }
        }
        return std::nullopt;
    }
};

SectionCatalogue::SectionCatalogue() : state_(std::make_unique<State>()) {}

SectionCatalogue::SectionCatalogue(SectionCatalogue&&) noexcept = default;
SectionCatalogue::~SectionCatalogue() = default;

void SectionCatalogue::addTable(const std::filesystem::path& path, std::string_view codePage)
{
    for (const CatalogueSection& section : UserTable(tableAt(path, codePage)).sections()) {
        const std::string& name = section.profile.name;
        state_->usersByPlainName[plainNameOf(name)] = {standardised(parseDesignation(name)), section};
    }
}

std::optional<CatalogueSection> SectionCatalogue::find(std::string_view name, bool preferInches) const
{
    auto found = state_->findWhole(name, preferInches);
    return found ? found : state_->findBetweenColons(name, preferInches);
}

std::vector<std::string> SectionCatalogue::nearest(std::string_view name, std::size_t count) const
{
    Candidates candidates;
    const std::string key = plainNameOf(name);
    for (const auto& [other, user] : state_->usersByPlainName) {
        const std::size_t slips = editDistance(key, other);
        if (slips * 3 <= key.size())
            candidates.emplace_back(0.05 * static_cast<double>(slips), user.section.profile.name);
    }
    for (const std::string& piece : split(name, ':')) {
        const auto pair = asPairName(piece);
        addBuiltInCandidates(candidates, standardised(pair ? pair->single : parseDesignation(piece)));
    }
    std::ranges::sort(candidates);
    std::vector<std::string> names;
    for (auto& [distance, candidate] : candidates) {
        if (names.size() < count && distance < tooFar && std::ranges::count(names, candidate) == 0)
            names.push_back(std::move(candidate));
    }
    return names;
}

std::vector<std::string> SectionCatalogue::names() const
{
    std::vector<std::string> all;
    for (const auto& [plainName, user] : state_->usersByPlainName)
        all.push_back(user.section.profile.name);
    for (const auto family : builtInFamilies()) {
        for (const BuiltInName& row : builtInFamily(family))
            all.emplace_back(row.spelling);
    }
    return all;
}

void saveToSectionTable(const std::filesystem::path& path, const std::string& name, const Section& section,
                        std::string_view codePage)
{
    if (std::holds_alternative<Region>(section))
        throw FileError(tr("%1: %2 is a free outline, and a table holds only dimensions.", toUtf8(path), name));
    if (const auto fault = faultOf(section))
        throw FileError(tr("%1: %2 cannot exist: %3.", toUtf8(path), name, *fault));
    saveRow(path, name, section, codePage);
}

void saveAliasToSectionTable(const std::filesystem::path& path, const std::string& name, const std::string& known,
                             std::string_view codePage)
{
    if (!SectionCatalogue().find(known))
        throw FileError(tr("%1: no built-in section is named \"%2\".", toUtf8(path), known));
    saveRow(path, name, known, codePage);
}

} // namespace gusset

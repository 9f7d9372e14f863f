#include "plugins/fds/common/namelist.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <algorithm>
#include <utility>

namespace gusset::fds {
namespace {

/// Of an index and of a repeat count.
constexpr double largestCount = 1000;

/// Those of FDS 5 and 6, of FDS+Evac, and of FDS 4.
constexpr std::string_view knownRecords =
    " BACK BNDE BNDF CATF CLIP COMB CSVF CTRL DEVC DUMP GEOM HEAD HOLE HVAC INIT ISOF MATL MESH MISC MOVE MULT"
    " OBST PART PRES PROF PROP RADF RADI RAMP REAC SLCF SM3D SPEC SURF TABL TIME TRNX TRNY TRNZ VENT WIND ZONE"
    " CORR DOOR EDEV ENTR EVAC EVHO EVSS EXIT PERS STRS"
    " GRID HEAT PDIM PIPE PL3D SMOD SPRK THCP ";

class Parser {
public:
    explicit Parser(const io::Input& input) : input_(input), rest_(input.bytes()) {}

    std::vector<Namelist> run()
    {
        std::vector<Namelist> records;
        while (!rest_.empty()) {
            take(rest_.find_first_not_of(" \t\r\n"));
            if (!rest_.starts_with('&')) {
                restOfLine();
                continue;
            }
            const std::string_view start = rest_;
            Namelist record{.line = line_};
            record.group = upperCase(take(rest_.find_first_of(" \t\r\n,/")).substr(1));
            if (record.group == "TAIL")
                break;
            readValues(record);
            record.source = start.substr(0, start.size() - rest_.size() - 1);
            record.comment = trimmed(restOfLine());
            record.end = input_.bytes().size() - rest_.size();
            records.push_back(std::move(record));
        }
        return records;
    }

private:
    std::string_view take(std::size_t count)
    {
        const std::string_view taken = rest_.substr(0, count);
        rest_.remove_prefix(taken.size());
        line_ += static_cast<std::uint64_t>(std::ranges::count(taken, '\n'));
        return taken;
    }

    std::string_view restOfLine() { return take(rest_.find_first_of("\r\n")); }

    [[noreturn]] void failToEnd(const Namelist& record) const
    {
        throw FileError(tr("%1:%2: this &%3 record does not end with a slash, or a quote in it is not closed.",
                           input_.name(), record.line, record.group));
    }

    std::string quoted(const Namelist& record)
    {
        const char quote = take(1).front();
        for (std::string text;; text += take(1)) {
            text += take(rest_.find(quote));
            if (take(1).empty())
                failToEnd(record);
            if (!rest_.starts_with(quote))
                return text;
        }
    }

    void readValues(Namelist& record)
    {
        std::vector<std::string>* values = nullptr;
        std::size_t next = 0;
        const auto add = [&](const std::string& value) {
            if (!values)
                return;
            values->resize(std::max(values->size(), next + 1));
            (*values)[next++] = value;
        };
        for (std::size_t repeats = 1;;) {
            take(rest_.find_first_not_of(" \t\r\n,;"));
            if (rest_.empty() || rest_.front() == '&')
                failToEnd(record);
            if (rest_.front() == '/') {
                take(1);
                return;
            }
            if (rest_.front() == '!') {
                restOfLine();
                continue;
            }
            const bool isQuoted = rest_.front() == '\'' || rest_.front() == '"';
            const std::string word =
                isQuoted ? quoted(record)
                         : std::string(take(std::max<std::size_t>(1, rest_.find_first_of(" \t\r\n,;/=(*!"))));
            take(rest_.find_first_not_of(" \t"));
            if (!isQuoted && (rest_.starts_with('(') || rest_.starts_with('='))) {
                const std::string_view index = take(rest_.find_first_of("=/&"));
                if (take(1) != "=")
                    failToEnd(record);
                const auto first = index.empty() ? 1 : parseNumber(index.substr(1, index.find_first_of(":,)") - 1));
                values = &record.values[upperCase(word)];
                next = static_cast<std::size_t>(std::clamp(first.value_or(1), 1.0, largestCount)) - 1;
            } else if (!isQuoted && rest_.starts_with('*')) {
                take(1);
                repeats = static_cast<std::size_t>(std::clamp(parseNumber(word).value_or(1), 1.0, largestCount));
            } else {
                for (std::size_t i = std::exchange(repeats, 1); i > 0; --i)
                    add(word);
            }
        }
    }

    const io::Input& input_;
    std::string_view rest_;
    std::uint64_t line_ = 1;
};

} // namespace

bool Namelist::isKnown() const
{
    return knownRecords.find(" " + group + " ") != std::string_view::npos;
}

std::string Namelist::text(std::string_view key) const
{
    const auto found = values.find(key);
    return found == values.end() || found->second.empty() ? "" : found->second.front();
}

bool Namelist::flag(std::string_view key, bool otherwise) const
{
    const std::string word = upperCase(text(key));
    return word.empty() ? otherwise : word.starts_with(".T") || word.starts_with('T');
}

std::vector<double> Namelist::numbers(std::string_view key, std::size_t count) const
{
    std::vector<double> numbers;
    if (const auto found = values.find(key); found != values.end())
        for (const std::string& word : found->second) {
            std::string spelled = lowerCase(word);
            std::replace(spelled.begin(), spelled.end(), 'd', 'e');
            const std::optional<double> number = parseNumber(spelled);
            if (!number || std::abs(*number) > 1e9)
                throw BadData(tr("%1 holds \"%2\", which is no usable number", key, word));
            numbers.push_back(*number);
        }
    if (count > 0 && numbers.size() != count)
        throw BadData(tr("%1 needs %2 numbers, but has %3", key, count, numbers.size()));
    return numbers;
}

double Namelist::number(std::string_view key, double otherwise) const
{
    return has(key) ? numbers(key, 1).front() : otherwise;
}

std::vector<Namelist> parseNamelists(const io::Input& input)
{
    return Parser(input).run();
}

} // namespace gusset::fds

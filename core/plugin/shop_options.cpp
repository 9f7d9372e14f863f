#include "core/plugin/shop_options.h"

#include "core/display/wildcards.h"
#include "core/io/quantity.h"

namespace gusset {
namespace {

/// In millimetres, unless it names its unit.
std::optional<double> writtenLength(std::string_view text)
{
    static const std::map<std::string, double> units{{"", 1},      {"mm", 1},      {"cm", 10},     {"m", 1000},
                                                     {"in", 25.4}, {"\"", 25.4},   {"inch", 25.4}, {"ft", 304.8},
                                                     {"'", 304.8}, {"feet", 304.8}};
    const io::WrittenQuantity written = io::splitQuantity(text);
    const auto unit = units.find(lowerCase(written.unit));
    const std::optional<double> number = io::parseDigits(written.digits, '.');
    if (unit == units.end() || !number)
        return std::nullopt;
    return written.feet ? *written.feet * 304.8 + *number * 25.4 : *number * unit->second;
}

} // namespace

nesting::Supply supplyOf(const Options& options)
{
    // By a pattern of sections, which is empty for all others.
    std::map<std::string, std::vector<double>> stock;
    for (const std::string& entry : options.list("stock")) {
        const std::size_t equals = entry.rfind('=');
        const bool hasSection = equals != std::string::npos;
        for (const std::string& text : split(entry.substr(hasSection ? equals + 1 : 0), ',')) {
            const double length = writtenLength(trimmed(text)).value_or(0);
            if (!(length >= 500 && length <= 100'000))
                throw UsageError(
                    tr("--stock takes lengths from 500 mm to 100 m, such as 12000, 12m or 40ft, not \"%1\".", text));
            stock[hasSection ? upperCase(trimmed(entry.substr(0, equals))) : ""].push_back(length);
        }
    }
    if (stock.empty())
        throw UsageError(tr("A cutting plan needs the lengths of your bars, as in --stock 6m,12m."));
    const double kerf = writtenLength(trimmed(options.text("kerf"))).value_or(-1);
    if (!(kerf >= 0 && kerf <= 50))
        throw UsageError(
            tr("--kerf takes a width of up to 50 mm, such as 3 or 1/8in, not \"%1\".", options.text("kerf")));
    const auto lengthsOf = [stock](const std::string& section) {
        std::vector<double> own;
        for (const auto& [pattern, lengths] : stock)
            if (!pattern.empty() && matchesWildcards(pattern, upperCase(section)))
                own.insert(own.end(), lengths.begin(), lengths.end());
        return own.empty() && stock.contains("") ? stock.at("") : own;
    };
    return {lengthsOf, kerf};
}

double kFactorOf(const Options& options)
{
    const double factor = options.number("k-factor").value_or(-1);
    if (factor < 0.1 || factor > 0.5)
        throw UsageError(tr("--k-factor must lie between 0.1 and 0.5."));
    return std::round(factor * 1000) / 1000;
}

} // namespace gusset

// Bolts as they are ordered, and welds as they are priced.
#include "core/display/shop_words.h"
#include "core/display/unit_text.h"
#include "plugins/tables/mapping/bill.h"

namespace gusset::tables {

/// Diameters and lengths are in inches or in millimetres, whatever the unit of the rest.
Table boltsTable(const Bill& bill)
{
    const Wording& words = bill.words;
    const LengthUnit unit = isImperial(bill.unit) ? LengthUnit::Inch : LengthUnit::Millimetre;
    const auto ifKnown = [&](double size) { return size > 0 ? inSteps(size / millimetresPer(unit), 1e4) : Cell(); };
    const auto counted = [](std::optional<double> count) { return count ? inSteps(*count, 1) : Cell(); };
    std::vector<Row> rows;
    std::optional<double> allNuts;
    std::optional<double> allWashers;
    for (const steel::BoltItem& item : bill.account.bolts) {
        if (item.bolts.empty())
            continue;
        const auto onAll = [&](std::optional<double> each) {
            return each ? std::optional(*each * static_cast<double>(item.bolts.size())) : std::nullopt;
        };
        rows.push_back(
            {{textOf(words.term(item.kind)), ifKnown(item.diameter), ifKnown(item.length), textOf(item.grade),
              countOf(item.bolts.size()), textOf(item.standard), textOf(boltSizeText(item)),
              textOf(placeText(item.place, words)), counted(onAll(item.nuts)), counted(onAll(item.washers))},
             bill.guidsOf(item.bolts)});
        addTo(allNuts, onAll(item.nuts));
        addTo(allWashers, onAll(item.washers));
    }
    rows.push_back({.cells = {words.tr("Total"),
                              {},
                              {},
                              {},
                              countOf(bill.bolts.size()),
                              {},
                              {},
                              {},
                              counted(allNuts),
                              counted(allWashers)},
                    .isTotal = true});
    const std::string suffix = std::string(", ") + unitName(unit);
    return tableOf(words.tr("Bolts"),
                   {termColumn(words.tr("Kind")),
                    {words.tr("Diameter") + suffix},
                    {words.tr("Length") + suffix},
                    {words.tr("Grade")},
                    {words.tr("Quantity"), 0},
                    {words.tr("Standard")},
                    {words.tr("Size")},
                    termColumn(words.tr("Shop or site")),
                    {words.tr("Nuts"), 0},
                    {words.tr("Washers"), 0}},
                   std::move(rows));
}

/// A weld on both sides of a joint counts on each, and an intermittent one by its runs.
Table weldsTable(const Bill& bill)
{
    struct Sum {
        Parts welds;
        double length = 0;
        std::size_t unmeasured = 0;

        void add(Index weld, double own)
        {
            welds.push_back(weld);
            length += own;
            unmeasured += own > 0 ? 0 : 1;
        }
    };
    const Wording& words = bill.words;
    ByWords<Sum> kinds;
    Sum total;
    for (Index i = 0; i < bill.model.parts.size(); ++i) {
        if (!bill.model.parts[i].isWeld())
            continue;
        const steel::WeldSpec spec = steel::weldSpecOf(bill.model.parts[i]);
        const double length = spec.runs() > 0 ? static_cast<double>(spec.runs()) * spec.stitch : spec.length;
        for (const auto& side : {std::optional(spec.arrow), spec.other})
            if (side) {
                kinds[{placeText(spec.place, words), weldKindText(*side, words),
                       weldSizeText(*side, isImperial(bill.unit))}]
                    .add(i, length);
                total.add(i, length);
            }
    }
    std::vector<Row> rows;
    for (const auto& [names, sum] : kinds)
        rows.push_back({{names[1], textOf(names[2]), textOf(names[0]), countOf(sum.welds.size()),
                         bill.length(sum.length), countOf(sum.unmeasured)},
                        bill.guidsOf(sum.welds)});
    rows.push_back({.cells = {words.tr("Total"),
                              {},
                              {},
                              countOf(total.welds.size()),
                              bill.length(total.length),
                              countOf(total.unmeasured)},
                    .isTotal = true});
    return tableOf(words.tr("Welds"),
                   {termColumn(words.tr("Kind")),
                    {words.tr("Size")},
                    termColumn(words.tr("Shop or site")),
                    {words.tr("Quantity"), 0},
                    bill.lengthColumn(words.tr("Total length")),
                    {words.tr("Without a length"), 0}},
                   std::move(rows));
}

} // namespace gusset::tables

// What is shipped, and the plates and bars that are bought for it.
#include "core/base/tenths.h"
#include "core/display/shop_words.h"
#include "core/display/unit_text.h"
#include "core/geometry/solid/compose.h"
#include "core/plugin/shop_options.h"
#include "core/steel/machining/planning.h"
#include "plugins/tables/mapping/bill.h"

namespace gusset::tables {
namespace {

/// Along the main part, which is the first, and then the larger and the smaller size across it.
Vec3 overallSizeOf(const Bill& bill, const Parts& parts)
{
    const Transform toPose = (bill.model.parts[parts.front()].placement * bill.account.poses[parts.front()]).inverse();
    Box3 all;
    for (const Index index : parts) {
        const Part& part = bill.model.parts[index];
        const auto mesh =
            bill.context.kernel.meshes(std::array{finishedShape(part)}, bill.context.progress.share(1, 1)).front();
        if (const Box3 box = boxOf(*mesh, toPose * part.placement); !box.isEmpty()) {
            all.add(box.min);
            all.add(box.max);
        }
    }
    const Vec3 size = all.isEmpty() ? Vec3() : all.size();
    return {size.x, std::max(size.y, size.z), std::min(size.y, size.z)};
}

Row shippingRow(const Bill& bill, const std::string& mark, const Lot& lot)
{
    const Vec3 size = overallSizeOf(bill, lot.one);
    return {{mark, countOf(lot.all.size() / lot.one.size()), textOf(bill.pieceOf(lot.one.front()).section),
             bill.length(size.x), bill.length(size.y), bill.length(size.z), bill.weight(bill.weightsOf(lot.one).net),
             bill.weight(bill.weightsOf(lot.all).net), bill.finishOf(lot.all), bill.phaseOf(lot.all)},
            bill.guidsOf(lot.all)};
}

Vec3 fromLargestDown(Vec3 size)
{
    std::array sides{size.x, size.y, size.z};
    std::ranges::sort(sides, std::greater());
    return {sides[0], sides[1], sides[2]};
}

/// The rectangle that a plate is cut from.
struct PlateBlank {
    const steel::Piece* piece = nullptr;
    /// Its length, width and thickness.
    Vec3 size;
    bool isBent = false;
};

std::vector<PlateBlank> plateBlanksOf(const Bill& bill)
{
    const double kFactor = kFactorOf(bill.context.options);
    std::vector<PlateBlank> blanks;
    for (const steel::Piece& piece : bill.account.pieces) {
        if (piece.parts.empty() || piece.substance.nature != Nature::Steel)
            continue;
        if (const auto flat = machining::unfoldedStockOf(bill.model.parts[piece.parts.front()], piece, kFactor))
            blanks.push_back({&piece, {flat->length, flat->height, flat->web}, true});
        else if (piece.blank.pose.isFlat)
            blanks.push_back({&piece, {piece.blank.pose.size.x, piece.blank.width(), piece.blank.thickness()}});
        else if (nesting::isCutFromPlate(piece) && piece.blank.pose.size != Vec3())
            blanks.push_back({&piece, fromLargestDown(piece.blank.pose.size)});
    }
    std::ranges::stable_sort(
        blanks, {}, [](const PlateBlank& blank) { return std::pair(tenths(blank.size.z), blank.piece->grade); });
    return blanks;
}

Cell percentOf(double share, double whole)
{
    return whole > 0 ? inSteps(100 * share / whole, 10) : Cell();
}

} // namespace

Table shippingTable(const Bill& bill)
{
    const Wording& words = bill.words;
    std::vector<Row> rows;
    for (const steel::AssemblyMark& assembly : bill.account.assemblies)
        for (const Lot& lot : lotsOf(bill, assembly))
            rows.push_back(shippingRow(bill, assembly.mark, lot));
    for (const steel::Piece& piece : bill.account.pieces)
        if (const Parts loose = bill.looseOf(piece.parts); !loose.empty())
            rows.push_back(shippingRow(bill, piece.mark, {{loose.front()}, loose}));
    double count = 0;
    for (const Row& row : rows)
        count += std::get<double>(row.cells[1]);
    rows.push_back(
        {.cells = {words.tr("Total"), count, {}, {}, {}, {}, {}, bill.weight(bill.weightsOf(bill.parts).net)},
         .isTotal = true});
    return tableOf(words.tr("Shipping"),
                   {{words.tr("Mark")},
                    {words.tr("Quantity"), 0},
                    {words.tr("Main section")},
                    bill.lengthColumn(words.tr("Overall length")),
                    bill.lengthColumn(words.tr("Overall width")),
                    bill.lengthColumn(words.tr("Overall height")),
                    bill.weightColumn(words.tr("Net weight each")),
                    bill.weightColumn(words.tr("Net weight")),
                    {words.tr("Finish")},
                    {words.tr("Phase or lot")}},
                   std::move(rows));
}

Table platesTable(const Bill& bill)
{
    struct Sum {
        std::size_t count = 0;
        double area = 0;
        double weight = 0;
    };
    const Wording& words = bill.words;
    const std::vector<PlateBlank> blanks = plateBlanksOf(bill);
    std::vector<Row> rows;
    Sum ofThickness;
    Sum total;
    for (std::size_t i = 0; i < blanks.size(); ++i) {
        const auto& [piece, size, isBent] = blanks[i];
        const double area = size.x * size.y * static_cast<double>(piece->parts.size());
        const double weight = area * size.z * piece->blank.density;
        for (Sum* sum : {&ofThickness, &total})
            *sum = {sum->count + piece->parts.size(), sum->area + area, sum->weight + weight};
        const bool isLast = i + 1 == blanks.size() || tenths(blanks[i + 1].size.z) != tenths(size.z) ||
                            blanks[i + 1].piece->grade != piece->grade;
        rows.push_back(
            {{bill.length(size.z), textOf(piece->grade), piece->mark, countOf(piece->parts.size()), bill.length(size.x),
              bill.length(size.y), bill.area(area), bill.weight(weight),
              isBent                            ? words.tr("plate, then bent")
              : nesting::isCutFromPlate(*piece) ? words.tr("plate")
                                                : words.tr("flat bar"),
              isLast ? bill.area(ofThickness.area) : Cell(), isLast ? bill.weight(ofThickness.weight) : Cell()},
             bill.guidsOf(piece->parts)});
        ofThickness = isLast ? Sum() : ofThickness;
    }
    rows.push_back({.cells = {words.tr("Total"),
                              {},
                              {},
                              countOf(total.count),
                              {},
                              {},
                              bill.area(total.area),
                              bill.weight(total.weight)},
                    .isTotal = true});
    return tableOf(words.tr("Plates"),
                   {{bill.lengthColumn(words.tr("Thickness")).title},
                    {words.tr("Grade")},
                    {words.tr("Mark")},
                    {words.tr("Quantity"), 0},
                    bill.lengthColumn(words.tr("Blank length")),
                    bill.lengthColumn(words.tr("Blank width")),
                    bill.areaColumn(words.tr("Area of blanks")),
                    bill.weightColumn(words.tr("Weight of blanks")),
                    termColumn(words.tr("Cut from")),
                    bill.areaColumn(words.tr("Area of this thickness")),
                    bill.weightColumn(words.tr("Weight of this thickness"))},
                   std::move(rows));
}

Table stockTable(const Bill& bill, const std::vector<nesting::CuttingList>& plan)
{
    const Wording& words = bill.words;
    std::vector<Row> rows;
    std::size_t count = 0;
    std::size_t bound = 0;
    double stock = 0;
    double waste = 0;
    for (const nesting::CuttingList& list : plan) {
        std::map<double, std::size_t, std::greater<>> byLength;
        for (const nesting::Bars& bars : list.bars)
            byLength[bars.length] += bars.count;
        std::vector<std::string> order;
        for (const auto& [length, bars] : byLength)
            order.push_back(toText(bars) + " × " + figuresOf(length, isImperial(bill.unit)));
        std::vector<std::string> uncut;
        for (const Index piece : list.uncut)
            uncut.push_back(bill.account.pieces[piece].mark);
        rows.push_back({{list.section, textOf(list.grade), countOf(list.barCount()), countOf(list.lowerBound),
                         textOf(join(order, "; ")), bill.length(list.stockLength()), bill.length(list.waste()),
                         percentOf(list.waste(), list.stockLength()), textOf(join(uncut, "; "))}});
        count += list.barCount();
        bound += list.lowerBound;
        stock += list.stockLength();
        waste += list.waste();
    }
    rows.push_back({.cells = {words.tr("Total"),
                              {},
                              countOf(count),
                              countOf(bound),
                              {},
                              bill.length(stock),
                              bill.length(waste),
                              percentOf(waste, stock)},
                    .isTotal = true});
    return tableOf(words.tr("Stock"),
                   {{words.tr("Section")},
                    {words.tr("Grade")},
                    {words.tr("Bars"), 0},
                    {words.tr("Lower bound"), 0},
                    {words.tr("To order")},
                    bill.lengthColumn(words.tr("Total length")),
                    bill.lengthColumn(words.tr("Waste")),
                    {words.tr("Waste") + ", %", 1},
                    {words.tr("Longer than any bar")}},
                   std::move(rows));
}

Table cuttingTable(const Bill& bill, const std::vector<nesting::CuttingList>& plan)
{
    const Wording& words = bill.words;
    const auto lengthOrZero = [&](double length) { return length > 0.05 ? bill.length(length) : Cell(0.0); };
    std::vector<Row> rows;
    for (const nesting::CuttingList& list : plan) {
        for (const nesting::Bars& bars : list.bars)
            rows.push_back({{list.section, textOf(list.grade), countOf(bars.count), bill.length(bars.length),
                             cutsText(bars.pieces, bill.account, isImperial(bill.unit)), lengthOrZero(bars.sawn),
                             lengthOrZero(bars.offcut), percentOf(bars.sawn + bars.offcut, bars.length)}});
        for (const Index piece : list.uncut)
            rows.push_back({{list.section,
                             textOf(list.grade),
                             {},
                             words.tr("(no bar is long enough)"),
                             cutsText(Parts(bill.account.pieces[piece].parts.size(), piece), bill.account,
                                      isImperial(bill.unit))}});
    }
    return tableOf(words.tr("Cutting"),
                   {{words.tr("Section")},
                    {words.tr("Grade")},
                    {words.tr("Bars"), 0},
                    bill.lengthColumn(words.tr("Stock length")),
                    {words.tr("Pieces from each")},
                    bill.lengthColumn(words.tr("Kerf of each")),
                    bill.lengthColumn(words.tr("Offcut of each")),
                    {words.tr("Waste") + ", %", 1}},
                   std::move(rows));
}

} // namespace gusset::tables

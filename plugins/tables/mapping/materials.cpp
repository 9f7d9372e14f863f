// The steel by mark, section, assembly, zone and phase, and what is not steel.
#include "core/display/colouring.h"
#include "core/display/unit_text.h"
#include "plugins/tables/mapping/bill.h"

#include <utility>

namespace gusset::tables {
namespace {

constexpr Notice sharedMark{"table.shared-mark", Severity::Assumed,
                            translatable("the mark %1 is given to parts that differ."),
                            translatable("Each kind has a row of its own. Check which one the mark means.")};
constexpr Notice sharedAssemblyMark{"table.shared-assembly-mark", Severity::Note,
                                    translatable("the mark %1 is given to assemblies that differ."),
                                    translatable("Each kind has a row of its own.")};
constexpr Notice partOfAssembly{"table.part-assembly", Severity::Assumed,
                                translatable("the filter leaves only some parts of the assembly %1."),
                                translatable("Its row counts and weighs those alone. Do not ship by it.")};

constexpr Notice noDensity{"weight.no-density", Severity::Note,
                           translatable("it has no weight, since it is not steel and its density is not given."),
                           translatable("The totals lack it.")};

/// In the order in which they are listed.
constexpr std::array natureNames{translatable("steel"), translatable("guessed to be steel"),
                                 translatable("bought hardware")};

std::size_t natureOf(const steel::Piece& piece)
{
    return piece.substance.nature != Nature::Steel ? 2 : piece.substance.isStated ? 0 : 1;
}

/// What the file states of one of these parts, on the mean of those for which it does.
std::optional<double> statedWeightOf(const Bill& bill, const Parts& parts, double Part::*field)
{
    double sum = 0;
    double count = 0;
    for (const Index part : parts) {
        sum += bill.model.parts[part].*field;
        count += bill.model.parts[part].*field > 0 ? 1 : 0;
    }
    return count > 0 ? std::optional(sum / count) : std::nullopt;
}

Row rowOfPiece(const Bill& bill, const steel::Piece& piece)
{
    const steel::Blank& blank = piece.blank;
    const Parts& parts = piece.parts;
    Row row =
        bill.rowOf(parts,
                   {piece.mark, countOf(parts.size()), textOf(piece.section), textOf(piece.grade),
                    bill.length(blank.length), bill.weight(blank.gross), bill.weight(piece.net)},
                   {textOf(bill.words.term(steel::basisName(blank.basis))), bill.sharedText(parts, &Part::className),
                    bill.sharedText(parts, &Part::name), bill.length(blank.width()), bill.length(blank.thickness())});
    if (isImperial(bill.unit))
        row.cells.push_back(blank.length > 0 ? Cell(lengthText(blank.length, LengthUnit::Foot)) : Cell());
    row.cells.insert(row.cells.end(), {bill.area(piece.paintArea), bill.paintAreaOf(parts), textOf(piece.finish),
                                       bill.phaseOf(parts), bill.weight(statedWeightOf(bill, parts, &Part::weight)),
                                       bill.weight(statedWeightOf(bill, parts, &Part::netWeight)),
                                       bill.words.term(natureNames.at(natureOf(piece)))});
    return row;
}

std::string pathOf(const Model& model, Index zone)
{
    const Group& group = model.groups[zone];
    return group.parent == noIndex ? group.name : pathOf(model, group.parent) + " / " + group.name;
}

/// For each of Bill::others. It has one where its material gives a density.
std::vector<std::optional<double>> weightsOfOthers(const Bill& bill)
{
    std::vector<Shape> shapes;
    for (const Index i : bill.others)
        shapes.push_back(steel::densityOf(bill.model, bill.model.parts[i]) > 0 ? finishedShape(bill.model.parts[i])
                                                                               : Shape());
    const auto meshes = bill.context.kernel.meshes(shapes, bill.context.progress.share(1, 1));
    std::vector<std::optional<double>> weights(shapes.size());
    for (std::size_t i = 0; i < shapes.size(); ++i)
        if (const std::optional<double> volume = meshes[i]->volume; volume && shapes[i])
            weights[i] = *volume * steel::densityOf(bill.model, bill.model.parts[bill.others[i]]);
    return weights;
}

} // namespace

Table partsTable(const Bill& bill)
{
    const Wording& words = bill.words;
    std::vector<Row> rows;
    std::string_view reported;
    for (std::size_t nature = 0; nature < natureNames.size(); ++nature)
        for (const steel::Piece& piece : bill.account.pieces) {
            if (piece.parts.empty() || natureOf(piece) != nature)
                continue;
            if (piece.namesakes > 1 && std::exchange(reported, piece.mark) != piece.mark)
                bill.context.report.add(sharedMark, subjectOf(bill.model.parts[piece.parts.front()]), piece.mark);
            rows.push_back(rowOfPiece(bill, piece));
        }
    std::vector<Table::Column> columns{{words.tr("Mark")},
                                       {words.tr("Quantity"), 0},
                                       {words.tr("Section")},
                                       {words.tr("Grade")},
                                       bill.lengthColumn(words.tr("Length")),
                                       bill.weightColumn(words.tr("Gross weight each")),
                                       bill.weightColumn(words.tr("Net weight each")),
                                       bill.weightColumn(words.tr("Gross weight")),
                                       bill.weightColumn(words.tr("Net weight")),
                                       termColumn(words.tr("Gross from")),
                                       termColumn(words.tr("Class")),
                                       {words.tr("Name")},
                                       bill.lengthColumn(words.tr("Plate width")),
                                       {bill.lengthColumn(words.tr("Plate thickness")).title}};
    if (isImperial(bill.unit))
        columns.push_back({words.tr("Feet and inches")});
    columns.push_back(bill.areaColumn(words.tr("Paint area each")));
    Row& total = rows.emplace_back(bill.totalOf({countOf(bill.parts.size()), {}, {}, {}, {}, {}}));
    total.cells.resize(columns.size());
    total.cells.push_back(bill.paintAreaOf(bill.parts));
    columns.insert(columns.end(), {bill.areaColumn(words.tr("Paint area")),
                                   {words.tr("Finish")},
                                   {words.tr("Phase or lot")},
                                   bill.weightColumn(words.tr("File's gross weight each")),
                                   bill.weightColumn(words.tr("File's net weight each")),
                                   termColumn(words.tr("Counted as"))});
    return tableOf(words.tr("Parts"), std::move(columns), std::move(rows));
}

Table sectionsTable(const Bill& bill)
{
    const Wording& words = bill.words;
    ByWords<Parts> sections;
    for (const Index i : bill.parts)
        sections[{bill.pieceOf(i).section, bill.pieceOf(i).grade}].push_back(i);
    std::vector<Row> rows;
    for (const auto& [names, parts] : sections) {
        double total = 0;
        for (const Index i : parts)
            total += bill.pieceOf(i).blank.length;
        rows.push_back(bill.rowOf(parts,
                                  {names[0].empty() ? words.tr("(no section)") : names[0], textOf(names[1]),
                                   countOf(parts.size()), bill.length(total)},
                                  {bill.paintAreaOf(parts)}));
    }
    rows.push_back(bill.totalOf({{}, countOf(bill.parts.size()), {}}, {bill.paintAreaOf(bill.parts)}));
    return tableOf(words.tr("Sections"),
                   {{words.tr("Section")},
                    {words.tr("Grade")},
                    {words.tr("Quantity"), 0},
                    bill.lengthColumn(words.tr("Total length")),
                    bill.weightColumn(words.tr("Gross weight")),
                    bill.weightColumn(words.tr("Net weight")),
                    bill.areaColumn(words.tr("Paint area"))},
                   std::move(rows));
}

/// A part counts in the assembly that holds it directly, so that no weight counts twice.
Table assembliesTable(const Bill& bill)
{
    const Wording& words = bill.words;
    const steel::Account& account = bill.account;
    const auto subjectOfFirst = [&](const Parts& parts) { return subjectOf(bill.model.parts[parts.front()]); };
    std::vector<Row> rows;
    std::size_t count = 0;
    std::string_view reported;
    for (const steel::AssemblyMark& assembly : account.assemblies) {
        for (const steel::AssemblyMark::Copy& copy : assembly.copies)
            if (copy.isFiltered)
                bill.context.report.add(partOfAssembly, subjectOfFirst(copy.parts), assembly.mark);
        for (const auto& [one, all] : lotsOf(bill, assembly)) {
            if (assembly.namesakes > 1 && std::exchange(reported, assembly.mark) != assembly.mark)
                bill.context.report.add(sharedAssemblyMark, subjectOfFirst(one), assembly.mark);
            rows.push_back(bill.rowOf(all,
                                      {assembly.mark, countOf(all.size() / one.size()), countOf(all.size()),
                                       textOf(account.pieces[assembly.mainPiece].section),
                                       bill.weight(bill.weightsOf(one).gross), bill.weight(bill.weightsOf(one).net)},
                                      {bill.paintAreaOf(all), bill.finishOf(all), bill.phaseOf(all)}));
            count += all.size() / one.size();
        }
    }
    if (const Parts loose = bill.looseOf(bill.parts); !loose.empty())
        rows.push_back(bill.rowOf(loose, {words.tr("(no assembly)"), {}, countOf(loose.size()), {}, {}, {}},
                                  {bill.paintAreaOf(loose)}));
    rows.push_back(
        bill.totalOf({countOf(count), countOf(bill.parts.size()), {}, {}, {}}, {bill.paintAreaOf(bill.parts)}));
    return tableOf(words.tr("Assemblies"),
                   {{words.tr("Assembly")},
                    {words.tr("Quantity"), 0},
                    {words.tr("Parts"), 0},
                    {words.tr("Main section")},
                    bill.weightColumn(words.tr("Gross weight each")),
                    bill.weightColumn(words.tr("Net weight each")),
                    bill.weightColumn(words.tr("Gross weight")),
                    bill.weightColumn(words.tr("Net weight")),
                    bill.areaColumn(words.tr("Paint area")),
                    {words.tr("Finish")},
                    {words.tr("Phase or lot")}},
                   std::move(rows));
}

Table zonesTable(const Bill& bill)
{
    const Wording& words = bill.words;
    const std::vector<Index> zones = zonesOf(bill.model);
    std::map<Index, std::pair<Parts, std::size_t>> contents;
    for (const Index i : bill.parts)
        contents[zones[i]].first.push_back(i);
    for (const Index i : bill.bolts)
        ++contents[zones[i]].second;
    std::vector<Row> rows;
    for (const auto& [zone, content] : contents)
        rows.push_back(bill.rowOf(content.first, {zone == noIndex ? words.tr("(no zone)") : pathOf(bill.model, zone),
                                                  countOf(content.first.size()), countOf(content.second)}));
    rows.push_back(bill.totalOf({countOf(bill.parts.size()), countOf(bill.bolts.size())}));
    return tableOf(words.tr("Zones"),
                   {{words.tr("Zone")},
                    {words.tr("Parts"), 0},
                    {words.tr("Bolts"), 0},
                    bill.weightColumn(words.tr("Gross weight")),
                    bill.weightColumn(words.tr("Net weight"))},
                   std::move(rows));
}

Table phasesTable(const Bill& bill)
{
    const Wording& words = bill.words;
    ByWords<Parts> phases;
    for (const Index i : bill.parts)
        phases[{bill.phases[i], bill.pieceOf(i).finish}].push_back(i);
    std::vector<Row> rows;
    for (const auto& [names, parts] : phases)
        rows.push_back(bill.rowOf(
            parts, {names[0].empty() ? words.tr("(no phase)") : names[0], textOf(names[1]), countOf(parts.size())},
            {bill.paintAreaOf(parts)}));
    rows.push_back(bill.totalOf({{}, countOf(bill.parts.size())}, {bill.paintAreaOf(bill.parts)}));
    return tableOf(words.tr("Phases"),
                   {{words.tr("Phase or lot")},
                    {words.tr("Finish")},
                    {words.tr("Parts"), 0},
                    bill.weightColumn(words.tr("Gross weight")),
                    bill.weightColumn(words.tr("Net weight")),
                    bill.areaColumn(words.tr("Paint area"))},
                   std::move(rows));
}

Table otherTable(const Bill& bill)
{
    const Wording& words = bill.words;
    const std::vector<std::optional<double>> weights = weightsOfOthers(bill);
    ByWords<std::pair<Parts, std::optional<double>>> kinds;
    std::optional<double> total;
    for (std::size_t i = 0; i < weights.size(); ++i) {
        const Part& part = bill.model.parts[bill.others[i]];
        auto& [parts, sum] = kinds[{part.className, steel::gradeOf(bill.model, part), part.sectionName}];
        parts.push_back(bill.others[i]);
        addTo(sum, weights[i]);
        addTo(total, weights[i]);
        if (steel::densityOf(bill.model, part) <= 0)
            bill.context.report.add(noDensity, subjectOf(part));
    }
    std::vector<Row> rows;
    for (const auto& [names, kind] : kinds)
        rows.push_back({{names[0], textOf(names[1]), textOf(names[2]), bill.sharedText(kind.first, &Part::name),
                         countOf(kind.first.size()), bill.weight(kind.second)},
                        bill.guidsOf(kind.first)});
    rows.push_back(
        {.cells = {words.tr("Total"), {}, {}, {}, countOf(weights.size()), bill.weight(total)}, .isTotal = true});
    return tableOf(words.tr("Other"),
                   {termColumn(words.tr("Class")),
                    {words.tr("Material")},
                    {words.tr("Section")},
                    {words.tr("Name")},
                    {words.tr("Quantity"), 0},
                    bill.weightColumn(words.tr("Net weight"))},
                   std::move(rows));
}

Table totalsTable(const Bill& bill)
{
    const Wording& words = bill.words;
    std::array<Parts, natureNames.size()> byNature;
    for (const Index i : bill.parts)
        byNature.at(natureOf(bill.pieceOf(i))).push_back(i);
    std::vector<Row> rows;
    for (const Parts& parts : byNature) {
        std::optional<double> stated;
        std::size_t statedCount = 0;
        for (const Index i : parts)
            if (const double weight = bill.model.parts[i].weight; weight > 0) {
                addTo(stated, weight);
                ++statedCount;
            }
        rows.push_back(bill.rowOf(parts, {words.term(natureNames.at(rows.size())), countOf(parts.size())},
                                  {bill.paintAreaOf(parts), bill.weight(stated), countOf(statedCount)}));
    }
    std::optional<double> other;
    for (const std::optional<double> weight : weightsOfOthers(bill))
        addTo(other, weight);
    rows.push_back(
        {{words.tr("not steel"), countOf(bill.others.size()), {}, bill.weight(other)}, bill.guidsOf(bill.others)});
    return tableOf(words.tr("Totals"),
                   {termColumn(words.tr("Counted as")),
                    {words.tr("Parts"), 0},
                    bill.weightColumn(words.tr("Gross weight")),
                    bill.weightColumn(words.tr("Net weight")),
                    bill.areaColumn(words.tr("Paint area")),
                    bill.weightColumn(words.tr("File's gross weight")),
                    {words.tr("Parts that the file weighs"), 0}},
                   std::move(rows));
}

} // namespace gusset::tables

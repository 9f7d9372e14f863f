#include "plugins/drawing/shop/material_list.h"

#include "core/base/tenths.h"
#include "core/display/shop_words.h"
#include "core/model/unit_sizes.h"
#include "core/plugin/shop_options.h"
#include "core/steel/machining/planning.h"
#include "plugins/drawing/shop/fastener_marks.h"

#include <set>

namespace gusset::drawing {
namespace {

/// Rows that are counted where they repeat, in the order in which they first came.
class Tally {
public:
    void add(std::vector<std::string> cells, std::optional<double> weight = {})
    {
        const auto same = std::find_if(rows.begin(), rows.end(), [&](const Row& row) { return row.cells == cells; });
        Row& row = same == rows.end() ? rows.emplace_back(Row{std::move(cells)}) : *same;
        ++row.count;
        if (weight)
            row.weight = row.weight.value_or(0) + *weight;
    }

    struct Row {
        std::vector<std::string> cells;
        std::size_t count = 0;
        std::optional<double> weight;
    };
    std::vector<Row> rows;
};

std::string weightText(std::optional<double> kilograms, const Job& job)
{
    return kilograms ? toText(tenths(*kilograms / (job.isImperial ? kilogramsPerPound : 1))) : "";
}

/// The mark, section, grade and length. A bent plate has the sizes of its blank.
std::vector<std::string> cellsOf(const Solid& solid, const Job& job)
{
    const steel::Piece& piece = *solid.piece;
    const steel::Blank& blank = piece.blank;
    const auto plate = [&](double thickness, double width) {
        return "PL " + job.sizeText(thickness) + " × " + job.lengthText(width);
    };
    if (const auto flat =
            machining::unfoldedStockOf(job.model.parts[solid.part], piece, kFactorOf(job.context.options)))
        return {piece.mark,
                job.tr("%1, bent", plate(flat->web, flat->height)) +
                    (piece.section.empty() ? "" : " (" + piece.section + ")"),
                piece.grade, job.lengthText(flat->length)};
    const bool lacksWidth = piece.section.empty() || (piece.section.starts_with("PL") &&
                                                      piece.section.find_first_of("xX*") == std::string::npos);
    return {piece.mark,
            blank.pose.isFlat && lacksWidth ? plate(blank.thickness(), blank.width())
            : piece.section.empty()         ? job.tr("as drawn")
                                            : piece.section,
            piece.grade, job.lengthText(blank.length)};
}

std::string weldText(const steel::WeldSpec& spec, const Job& job)
{
    const auto sideText = [&](const steel::WeldSpec::Side& side) {
        return std::string(trimmed(weldKindText(side, job.words) + " " + weldSizeText(side, job.isImperial)));
    };
    std::vector<std::string> words{sideText(spec.arrow),
                                   !spec.other                ? ""
                                   : spec.other == spec.arrow ? job.tr("both sides")
                                                              : job.tr("%1 on the other side", sideText(*spec.other)),
                                   spec.pitch > 0 ? job.tr("intermittent") : "", placeText(spec.place, job.words)};
    std::erase(words, "");
    return join(words, ", ");
}

/// Shop bolts and welds first. What joins it to others is noted apart, since their sheets show it too.
void addFasteners(Tally& tally, std::vector<std::string>& notes, const Workpiece& piece, const Job& job)
{
    Tally joining;
    for (const bool takesSite : {false, true}) {
        for (const Workpiece::Bolt& bolt : piece.bolts)
            if ((bolt.item->place == Weld::Place::Site) == takesSite)
                (bolt.isOwn ? tally : joining).add({"", boltText(*bolt.item, job), "", ""});
        for (const Workpiece::Weld& weld : piece.welds)
            if ((weld.spec.place == Weld::Place::Site) == takesSite)
                (weld.isOwn ? tally : joining)
                    .add({"", weldText(weld.spec, job), "",
                          weld.spec.length > 0 ? job.lengthText(weld.spec.length) : ""});
    }
    std::vector<std::string> others;
    for (const Tally::Row& row : joining.rows)
        others.push_back("(" + toText(row.count) + ") " + row.cells[1]);
    if (!others.empty())
        notes.push_back(job.tr("At its joints, and not in this list: %1.", join(others, "; ")));
    if (std::ranges::any_of(piece.welds, [](const Workpiece::Weld& weld) { return weld.lines.empty(); }))
        notes.push_back(job.tr("The model does not say where all of its welds are."));
}

std::string finishText(const Workpiece& piece, const Job& job)
{
    std::map<std::string, std::set<std::string>> marks;
    for (const Solid& solid : piece.solids)
        if (solid.piece->substance.nature == Nature::Steel)
            marks[solid.piece->finish.empty() ? job.tr("not stated in the model") : solid.piece->finish].insert(
                solid.mark);
    std::vector<std::string> finishes;
    for (const auto& [finish, own] : marks)
        finishes.push_back(finish +
                           (marks.size() > 1 ? " (" + join(std::vector(own.begin(), own.end()), ", ") + ")" : ""));
    return job.tr("Finish: %1.", join(finishes, "; "));
}

void addAssemblyRows(Schedule& list, std::vector<std::string>& notes, const Workpiece& piece, const Job& job)
{
    list.columns = {{job.tr("Mark"), 0.13},
                    {job.tr("Qty"), 0.07, Across::Right},
                    {job.tr("Section"), 0.29},
                    {job.tr("Grade"), 0.16},
                    {job.tr("Length"), 0.11, Across::Right},
                    {job.tr("In one"), 0.07, Across::Right},
                    {job.tr("Weight in one") + (job.isImperial ? ", lb" : ", kg"), 0.17, Across::Right}};
    for (const auto& [mark, count] : piece.batches)
        list.add({mark, toText(count), job.tr("assembly"), "", "", "", ""}, true);
    Tally tally;
    std::optional<double> total = 0;
    for (const Solid& solid : piece.solids) {
        std::vector<std::string> cells = cellsOf(solid, job);
        if (&solid == &piece.solids.front() && piece.batches.size() > 1)
            cells.front() = job.tr("main part");
        const std::optional<double> weight = solid.piece->net;
        tally.add(std::move(cells), weight);
        total = total && weight ? std::optional(*total + *weight) : std::nullopt;
    }
    addFasteners(tally, notes, piece, job);
    for (const auto& [cells, count, weight] : tally.rows)
        list.add({cells[0], toText(count * piece.guids.size()), cells[1], cells[2], cells[3], toText(count),
                  weightText(weight, job)});
    list.add({"", "", job.tr("One assembly"), "", "", "", weightText(total, job)}, true);
}

void addPartRows(Schedule& list, const Workpiece& piece, const Job& job)
{
    list.columns = {{job.tr("Mark"), 0.19},
                    {job.tr("Qty"), 0.07, Across::Right},
                    {job.tr("Section"), 0.29},
                    {job.tr("Grade"), 0.16},
                    {job.tr("Length"), 0.11, Across::Right},
                    {job.tr("Weight of one") + (job.isImperial ? ", lb" : ", kg"), 0.18, Across::Right}};
    const std::vector<std::string> cells = cellsOf(piece.solids.front(), job);
    for (const auto& [mark, count] : piece.batches)
        list.add({mark, toText(count), cells[1], cells[2], cells[3], weightText(piece.solids.front().piece->net, job)});
}

} // namespace

Schedule materialListOf(const Workpiece& piece, const Job& job)
{
    Schedule list;
    for (const std::string& warning : piece.warnings)
        list.add({warning}, true);
    for (const Solid& solid : piece.solids)
        if (solid.piece->camber != 0)
            list.add({job.tr("Camber of %1: %2. It is drawn straight.", solid.mark, job.sizeText(solid.piece->camber))},
                     true);
    std::vector<std::string> notes{finishText(piece, job)};
    if (piece.isAssembly) {
        addAssemblyRows(list, notes, piece, job);
        notes.front() = job.tr("Main part: %1.", join(piece.mainMarks, ", ")) + " " + notes.front();
    } else {
        addPartRows(list, piece, job);
    }
    notes.insert(notes.end(), piece.notes.begin(), piece.notes.end());
    for (const std::string& note : notes)
        list.add({note});
    return list;
}

} // namespace gusset::drawing

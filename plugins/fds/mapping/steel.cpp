#include "plugins/fds/mapping/steel.h"

#include "core/base/tenths.h"
#include "core/steel/pieces/section_factor.h"

namespace gusset::fds {
namespace {

constexpr Notice encased{"fire.steel-covered", Severity::Note,
                         translatable("at cells of %1 m, other things cover this member, so it has no device."),
                         translatable("If it is exposed in the building, choose a smaller --cell.")};

/// EN 1993-1-2, 3.4.1.2, in kJ/(kg·K).
double specificHeatOfSteel(double celsius)
{
    const double joules = celsius < 600   ? 425 + celsius * (0.773 + celsius * (-1.69e-3 + celsius * 2.22e-6))
                          : celsius < 735 ? 666 + 13002 / (738 - celsius)
                          : celsius < 900 ? 545 + 17820 / (celsius - 731)
                                          : 650;
    return std::round(joules) / 1000;
}

bool isMember(const Plan& plan, std::size_t solid)
{
    const steel::Piece* piece = plan.pieces[solid];
    return piece && !plan.blockage.solids[solid].empty() && piece->blank.pose.form != steel::Form::Plate &&
           (!piece->blank.pose.isFlat || isMemberClass(plan.model.parts[plan.survey.solids[solid].part].className));
}

struct BareFace {
    Vec3 point;
    /// FDS's IOR: the axis from 1 to 3, with the sign of the way that it looks.
    int orientation = 0;
};

/// Whether steel shades a cell of gas from more sides than a step of a sloping member does, as between flanges.
bool isShaded(const Plan& plan, const Cell& gas, int axis, int sign)
{
    const int reach = static_cast<int>(std::ceil(0.5 / plan.lattice.size));
    const auto meetsSteel = [&](int way, int step) {
        for (int i = 1; i <= reach; ++i)
            if ((plan.blockage.filled[stepped(gas, way, i * step)] & Blockage::isOther) != 0)
                return true;
        return false;
    };
    const auto liesBetween = [&](int way) { return meetsSteel(way, -1) && meetsSteel(way, 1); };
    return meetsSteel(axis, sign) || liesBetween((axis + 1) % 3) || liesBetween((axis + 2) % 3);
}

std::optional<BareFace> bareFaceOf(const Plan& plan, std::size_t solid, const Cells& shared, Vec3 aim)
{
    std::optional<BareFace> best;
    std::tuple nearest(true, true, infinity);
    const auto tryFace = [&](const Cell& cell, int axis, int sign) {
        const Cell gas = stepped(cell, axis, sign);
        if (!plan.domain.box.contains(gas) || plan.isSolid(gas))
            return;
        const std::tuple rank(shared[cell] > 1, isShaded(plan, gas, axis, sign),
                              norm(plan.lattice.centreOf(gas) - aim));
        if (rank >= nearest)
            return;
        nearest = rank;
        // A hair into the gas, so that it belongs to that cell's mesh.
        best = {plan.lattice.centreOf(gas), sign * (axis + 1)};
        along(best->point, axis) -= sign * 0.49 * plan.lattice.size;
    };
    for (const CellBox& box : plan.blockage.solids[solid])
        box.forEach([&](const Cell& cell) {
            if (plan.blockage.filled[cell] == Blockage::isOther)
                for (const auto& [axis, sign] : {std::pair{2, -1}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {2, 1}})
                    tryFace(cell, axis, sign);
        });
    return best;
}

/// 1 for a cell of one member, and more for one of several, whose surface may be another's.
Cells cellsOfMembers(const Plan& plan)
{
    CellBox bounds;
    for (std::size_t i = 0; i < plan.pieces.size(); ++i)
        if (isMember(plan, i))
            bounds = bounds.with(boundsOf(plan.blockage.solids[i]));
    Cells cells(bounds);
    for (std::size_t i = 0; i < plan.pieces.size(); ++i)
        if (isMember(plan, i))
            for (const CellBox& box : plan.blockage.solids[i])
                box.forEach([&](const Cell& cell) { cells.mark(cell, cells[cell] == 0 ? 1 : 2); });
    return cells;
}

std::string padded(const std::string& text, std::size_t width)
{
    const std::string plain = asciiText(text);
    return plain + std::string(plain.size() < width ? width - plain.size() : 1, ' ');
}

} // namespace

bool isMemberClass(const std::string& className)
{
    return className.starts_with("Column") || className.starts_with("Beam") || className.starts_with("Member");
}

std::vector<const steel::Piece*> piecesOf(const Survey& survey, const steel::Account& account)
{
    std::vector<const steel::Piece*> pieces;
    for (const Solid& solid : survey.solids) {
        const Index piece = account.pieceOf[solid.part];
        const bool isSteel =
            solid.role == Role::Frame && piece != noIndex && account.pieces[piece].substance.nature == Nature::Steel;
        pieces.push_back(isSteel ? &account.pieces[piece] : nullptr);
    }
    return pieces;
}

Records carbonSteelOf(const Substance& substance)
{
    Records output;
    output.add("MATL", {entry("ID", substance.id), entry("FYI", substance.source), entry("DENSITY", substance.density),
                        entry("EMISSIVITY", 0.7), entry("CONDUCTIVITY_RAMP", "STEEL_K"),
                        entry("SPECIFIC_HEAT_RAMP", "STEEL_C")});
    output.addRamp("STEEL_K", {{20, 54 - 3.33e-2 * 20}, {800, 27.3}});
    std::vector<Vec2> heats;
    // Close together about the peak at which the steel changes its phase.
    for (const double celsius : {20,  100, 200, 300, 400, 500, 550, 600, 650, 680, 700, 715,
                                 725, 730, 733, 735, 737, 740, 745, 755, 770, 800, 850, 900})
        heats.push_back({celsius, specificHeatOfSteel(celsius)});
    output.addRamp("STEEL_C", heats);
    return output;
}

Records sectionFactorsOf(const Plan& plan)
{
    // The pieces lie in one list, in the order of their marks.
    std::map<const steel::Piece*, int> counts;
    for (std::size_t i = 0; i < plan.pieces.size(); ++i)
        if (isMember(plan, i))
            ++counts[plan.pieces[i]];
    Records output;
    const auto addRow = [&](const std::array<std::string, 5>& cells) {
        output.comment(padded(cells[0], 16) + padded(cells[1], 28) + padded(cells[2], 8) + padded(cells[3], 8) +
                       cells[4]);
    };
    if (!counts.empty())
        addRow({"Mark", "Section", "Count", "Am/V", "Box"});
    for (const auto& [piece, count] : counts) {
        const auto factor = steel::sectionFactorOf(*piece);
        addRow({piece->mark, piece->section.empty() ? "-" : piece->section, toText(count),
                factor ? toText(tenths(factor->contour)) : "-", factor ? toText(tenths(factor->box)) : "-"});
    }
    return output;
}

Records steelDevicesOf(const Plan& plan, const std::optional<Vec3>& fire, Ids& ids, Report& report)
{
    const Cells shared = cellsOfMembers(plan);
    Records output;
    for (std::size_t i = 0; i < plan.pieces.size(); ++i) {
        if (!isMember(plan, i))
            continue;
        const Solid& solid = plan.survey.solids[i];
        const Part& part = plan.model.parts[solid.part];
        // Flames rise, so a column is hottest well above the fire's base.
        const Vec3 middle = solid.body.box.centre();
        const Vec3 aim = fire ? Vec3{fire->x, fire->y, std::clamp(middle.z, fire->z, fire->z + 1.5)} : middle;
        if (const std::optional<BareFace> face = bareFaceOf(plan, i, shared, aim))
            output.add("DEVC",
                       {entry("ID", ids.make("AST " + plan.pieces[i]->mark)), entry("XYZ", face->point),
                        entry("IOR", face->orientation), entry("QUANTITY", "ADIABATIC SURFACE TEMPERATURE")},
                       describe(part.className, part) + " " + part.guid);
        else
            report.add(encased, subjectOf(part), plan.lattice.size);
    }
    return output;
}

} // namespace gusset::fds

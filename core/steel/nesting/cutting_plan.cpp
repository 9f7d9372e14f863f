#include "core/steel/nesting/cutting_plan.h"

#include "core/base/natural_order.h"
#include "core/base/parallel.h"
#include "core/base/tenths.h"
#include "core/steel/machining/planning.h"
#include "core/steel/nesting/packing.h"

#include <map>

namespace gusset::nesting {
namespace {

constexpr Notice noStock{"cutting.no-stock", Severity::Lost,
                         translatable("no stock length holds its %1 mm of %2, so no bar is planned for it."),
                         translatable("Give a longer one with --stock, or splice the piece.")};
constexpr Notice noSection{
    "cutting.no-section", Severity::Lost,
    translatable("it is no plate and no length of a named section, so no bar is planned for it."),
    translatable("Order its material by its sheet.")};

/// In the tenths of a millimetre in which the bill gives lengths.
Size sizeOf(double length)
{
    return std::llround(length * 10);
}

/// Each piece takes a kerf with it, but for the last one of a bar that it uses up.
void nest(CuttingList& list, const std::vector<Index>& pieces, const steel::Account& account, const Supply& supply,
          const Progress& progress)
{
    std::vector<double> lengths = supply.lengthsOf(list.section);
    std::ranges::sort(lengths);
    std::vector<Size> capacities;
    for (const double length : lengths)
        capacities.push_back(sizeOf(length) + sizeOf(supply.kerf));
    std::map<Size, std::vector<Index>, std::greater<>> bySize;
    for (const Index index : pieces) {
        const steel::Piece& piece = account.pieces[index];
        const Size size = std::max<Size>(sizeOf(piece.blank.length) + sizeOf(supply.kerf), 1);
        if (capacities.empty() || size > capacities.back())
            list.uncut.push_back(index);
        else
            bySize[size].insert(bySize[size].begin(), piece.parts.size(), index);
    }
    if (bySize.empty())
        return;
    std::vector<Demand> demands;
    for (const auto& [size, equal] : bySize)
        demands.push_back({size, equal.size()});
    const Packing packing = pack(demands, capacities, progress);
    list.lowerBound = packing.lowerBound;
    for (const Pattern& pattern : packing.patterns)
        for (std::size_t repeat = 0; repeat < pattern.repeats; ++repeat) {
            Bars bar{1, lengths[pattern.bin]};
            double rest = bar.length;
            for (std::size_t i = 0; i < demands.size(); ++i)
                for (std::size_t count = 0; count < pattern.counts[i]; ++count) {
                    std::vector<Index>& waiting = bySize[demands[i].size];
                    bar.pieces.push_back(waiting.back());
                    waiting.pop_back();
                    rest -= tenths(account.pieces[bar.pieces.back()].blank.length);
                }
            bar.sawn = std::clamp(supply.kerf * static_cast<double>(bar.pieces.size()), 0.0, std::max(rest, 0.0));
            bar.offcut = std::max(rest - bar.sawn, 0.0);
            if (!list.bars.empty() && list.bars.back().pieces == bar.pieces)
                ++list.bars.back().count;
            else
                list.bars.push_back(std::move(bar));
        }
}

template <typename Figure>
double sumOver(const std::vector<Bars>& all, Figure figure)
{
    double sum = 0;
    for (const Bars& bars : all)
        sum += static_cast<double>(bars.count) * figure(bars);
    return sum;
}

} // namespace

std::size_t CuttingList::barCount() const
{
    return static_cast<std::size_t>(sumOver(bars, [](const Bars&) { return 1; }));
}

double CuttingList::stockLength() const
{
    return sumOver(bars, [](const Bars& one) { return one.length; });
}

double CuttingList::waste() const
{
    return sumOver(bars, [](const Bars& one) { return one.sawn + one.offcut; });
}

bool isCutFromPlate(const steel::Piece& piece)
{
    const std::string name = upperCase(piece.section);
    const Vec3 size = piece.blank.pose.size;
    const bool isSlab = name.starts_with("OUTLINE ") && size.x < std::min(size.y, size.z);
    return isSlab || name.starts_with("PL") || name.starts_with("BL") || name.starts_with("BPL") ||
           (piece.blank.pose.isFlat && name.find_first_of("0123456789") == std::string::npos);
}

std::vector<CuttingList> cuttingPlanOf(const Model& model, const steel::Account& account, const Supply& supply,
                                       const steel::Work& work)
{
    std::map<std::pair<std::string, std::string>, std::vector<Index>> bySection;
    for (Index i = 0; i < account.pieces.size(); ++i) {
        const steel::Piece& piece = account.pieces[i];
        if (piece.parts.empty() || piece.substance.nature != Nature::Steel)
            continue;
        const Part& part = model.parts[piece.parts.front()];
        if (isCutFromPlate(piece) || (!piece.blank.pose.isFlat && machining::isPlate(part, piece)))
            continue;
        if (piece.section.empty() || !(piece.blank.length > 0))
            work.report.add(noSection, subjectOf(part));
        else
            bySection[{upperCase(piece.section), piece.grade}].push_back(i);
    }
    std::vector<const std::vector<Index>*> groups;
    std::vector<CuttingList> plan;
    for (const auto& [key, pieces] : bySection) {
        groups.push_back(&pieces);
        plan.push_back({account.pieces[pieces.front()].section, key.second});
    }
    parallelFor(plan.size(), work.threads,
                [&](std::size_t i) { nest(plan[i], *groups[i], account, supply, work.progress); });
    std::ranges::stable_sort(plan, isNaturallyBefore, &CuttingList::section);
    for (const CuttingList& list : plan)
        for (const Index index : list.uncut)
            work.report.add(noStock, subjectOf(model.parts[account.pieces[index].parts.front()]),
                            tenths(account.pieces[index].blank.length), list.section);
    return plan;
}

} // namespace gusset::nesting

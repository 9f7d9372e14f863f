#include "core/compare/piece_change.h"

#include "core/steel/machining/stock.h"
#include "core/steel/pieces/sameness.h"

#include <map>

namespace gusset {
namespace {

using steel::pieceTolerance;

SolidPiece solidPieceOf(const PieceInModel& side)
{
    const Index part = side.piece.parts.front();
    return {side.piece, {machining::plainShapeOf(side.model.parts[part]), side.account.poses[part].inverse()}};
}

std::string fromTo(const std::string& before, const std::string& after)
{
    return (before.empty() ? "-" : before) + " → " + (after.empty() ? "-" : after);
}

/// As in "2 × Ø22, 1 × Ø18".
std::string tallyText(const std::vector<std::string>& sizes)
{
    std::map<std::string, std::size_t> counts;
    for (const std::string& size : sizes)
        ++counts[size];
    std::vector<std::string> entries;
    entries.reserve(counts.size());
    for (const auto& [size, count] : counts)
        entries.push_back(toText(count) + " × " + size);
    return join(entries, ", ");
}

/// Returns whether drilling alone gives the later holes.
bool tellHoles(std::array<std::vector<steel::Hole>, 2> lone, std::vector<std::string>& phrases)
{
    std::vector<std::string> resized;
    std::vector<std::string> removed;
    std::vector<double> moves;
    bool isDrillable = true;
    std::erase_if(lone[0], [&](const steel::Hole& old) {
        const auto now = std::ranges::find_if(
            lone[1], [&](const steel::Hole& hole) { return isOnAxisOf(old, hole, pieceTolerance); });
        if (now == lone[1].end())
            return false;
        resized.push_back(fromTo(sizeTextOf(old), sizeTextOf(*now)));
        isDrillable = isDrillable && now->width >= old.width - 0.1 && now->length >= old.length - 0.1;
        lone[1].erase(now);
        return true;
    });
    for (const steel::Hole& old : lone[0]) {
        const auto distance = [&](const steel::Hole& hole) {
            return areParallel(hole.direction, old.direction) ? norm(hole.centre - old.centre) : infinity;
        };
        if (const auto now = std::ranges::min_element(lone[1], {}, distance);
            now != lone[1].end() && distance(*now) < infinity) {
            moves.push_back(distance(*now));
            lone[1].erase(now);
        } else {
            removed.push_back(sizeTextOf(old));
        }
    }
    std::vector<std::string> added;
    std::ranges::transform(lone[1], std::back_inserter(added), sizeTextOf);
    if (!added.empty())
        phrases.push_back(tr("holes added: %1", tallyText(added)));
    if (!removed.empty())
        phrases.push_back(tr("holes removed: %1", tallyText(removed)));
    if (!resized.empty())
        phrases.push_back(tr("holes of another size: %1", tallyText(resized)));
    if (!moves.empty())
        phrases.push_back(tr("holes moved: %1, by up to %2 mm", moves.size(), tenths(std::ranges::max(moves))));
    return isDrillable && lone[0].empty();
}

/// In mm³, with its holes filled in.
double undrilledVolumeOf(const SolidPiece& side, const Solids& solids)
{
    double volume = solids.meshOf(side.solid.shape).volume.value_or(0);
    for (const steel::Hole& hole : side.piece.holes)
        if (hole.form != steel::Hole::Form::Other)
            volume += hole.depth * hole.width * (hole.length - hole.width * (1 - pi / 4));
    return volume;
}

} // namespace

PieceChange changeOf(const PieceInModel& before, const PieceInModel& after, Kernel& kernel, const Progress& progress)
{
    const steel::Piece& old = before.piece;
    const steel::Piece& now = after.piece;
    std::vector<std::string> phrases;
    const auto differs = [](double a, double b) { return std::abs(a - b) > pieceTolerance; };
    const bool isOtherSection = upperCase(old.section) != upperCase(now.section);
    const bool isOtherLength = differs(old.blank.length, now.blank.length);
    if (isOtherLength)
        phrases.push_back(tr("%1 → %2 long", tenths(old.blank.length), tenths(now.blank.length)));
    if (isOtherSection)
        phrases.push_back(fromTo(old.section, now.section));
    if (differs(old.blank.width(), now.blank.width()) && old.blank.pose.isFlat && now.blank.pose.isFlat)
        phrases.push_back(tr("%1 → %2 wide", tenths(old.blank.width()), tenths(now.blank.width())));
    if (old.grade != now.grade)
        phrases.push_back(tr("grade %1", fromTo(old.grade, now.grade)));
    if (differs(old.camber, now.camber))
        phrases.push_back(tr("camber %1 → %2", old.camber, now.camber));
    if (old.threads != now.threads)
        phrases.push_back(tr("threaded holes: %1, not %2", now.threads, old.threads));
    bool isReworkable = phrases.empty();
    if (old.finish != now.finish)
        phrases.push_back(tr("finish %1", fromTo(old.finish, now.finish)));

    const SolidPiece left = solidPieceOf(before);
    const SolidPiece right = solidPieceOf(after);
    if (!left.solid.shape || !right.solid.shape || old.isFlawed || now.isFlawed) {
        phrases.push_back(tr("some of it could not be read"));
        return {join(phrases, "; ")};
    }
    const Solids solids(std::array{left.solid.shape, right.solid.shape}, kernel, pieceTolerance, progress);
    if (isReworkable && areHanded(left.solid, right.solid, solids, kernel, pieceTolerance, progress)) {
        phrases.push_back(tr("of the opposite hand"));
        return {join(phrases, "; ")};
    }
    const Overlay overlay = bestOverlayOf(left, right, solids, pieceTolerance);
    const std::size_t untold = phrases.size();
    // Holes keep their distance from the ends of a piece that changes its length, and their faces on another section.
    if (old.holes.size() != now.holes.size() || !(isOtherLength || isOtherSection))
        isReworkable = tellHoles(loneHolesOf(old, now, overlay.motion, pieceTolerance), phrases) && isReworkable;
    if (isOtherLength || isOtherSection)
        return {join(phrases, "; ")};

    constexpr double leastCut = 200;
    const double cut = undrilledVolumeOf(left, solids) - undrilledVolumeOf(right, solids);
    const bool isWithin = solids.isPartOf({right.solid.shape, overlay.motion * right.solid.transform}, left.solid);
    const bool hasOtherCuts =
        phrases.size() == untold ? overlay.deviation > pieceTolerance : std::abs(cut) > 10 * leastCut;
    const bool isCutFurther = isWithin && cut > -leastCut;
    if (hasOtherCuts)
        phrases.push_back(isCutFurther ? tr("copes or cuts added") : tr("copes or cuts changed"));
    return {join(phrases, "; "), isReworkable && isWithin && (!hasOtherCuts || isCutFurther)};
}

} // namespace gusset

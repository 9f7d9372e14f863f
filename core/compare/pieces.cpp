#include "core/compare/pieces.h"

#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/compare/kinds.h"
#include "core/compare/overlay.h"
#include "core/compare/parts.h"
#include "core/sections/catalogue.h"
#include "core/steel/machining/stock.h"
#include "core/steel/material_names.h"
#include "core/steel/pieces/sameness.h"

#include <map>

namespace gusset {
namespace {

using steel::Hole;
using steel::Piece;

/// In mm: machine files give hundredths.
constexpr double rounding = 0.02;

/// A piece, with the solid that stands for it in its pose.
struct Lot {
    const Piece* piece = nullptr;
    Placed solid;
    /// The same with its fillets. Beside a piece that is known by its faces alone, this one stands for it.
    Placed whole;
    bool isPrism = false;
    /// Those of its parts that have no partner yet, the last first.
    std::vector<Index> free;
};

std::vector<Lot> lotsOf(const ModelInPieces& side, unsigned threads)
{
    std::vector<Lot> lots;
    for (const Piece& piece : side.account.pieces)
        if (piece.substance.nature == Nature::Steel && !piece.parts.empty())
            lots.push_back({.piece = &piece, .free = {piece.parts.rbegin(), piece.parts.rend()}});
    parallelFor(lots.size(), threads, [&](std::size_t i) {
        const Index part = lots[i].piece->parts.front();
        lots[i].solid = {machining::plainShapeOf(side.worked.parts[part]), side.account.poses[part].inverse()};
        lots[i].whole = {finishedShape(side.worked.parts[part]), lots[i].solid.transform};
        lots[i].isPrism = lots[i].whole.shape && machining::rawOf(side.worked.parts[part]).prism;
    });
    return lots;
}

std::vector<Shape> shapesOf(const std::array<std::vector<Lot>, 2>& sides)
{
    std::vector<Shape> shapes;
    for (const std::vector<Lot>& lots : sides)
        for (const Lot& lot : lots)
            shapes.insert(shapes.end(), {lot.solid.shape, lot.whole.shape});
    return shapes;
}

std::string keyOfMark(const std::string& mark)
{
    return upperCase(trimmed(mark));
}

/// "S355J2" is "STEEL/S355J2", but not "S355".
bool isSameGrade(const std::string& a, const std::string& b)
{
    const auto lettersOf = [](const std::string& grade) {
        std::string letters = upperCase(steel::bareGrade(grade));
        std::erase_if(letters, [](char c) { return c == ' ' || c == '-' || c == '_'; });
        return letters.starts_with("ASTM") ? letters.substr(4) : letters;
    };
    return lettersOf(a) == lettersOf(b);
}

/// Of a plate or a web. A surface within the tolerance could hide twice as much in it. 0 where it is unknown.
double gaugeOf(const Piece& piece, const Part& part, const Transform& pose)
{
    if (piece.blank.pose.isFlat)
        return piece.blank.thickness();
    const std::optional<Extrusion> prism = machining::rawOf(part).prism;
    if (!prism || piece.blank.pose.form != steel::Form::Member)
        return 0;
    const machining::Workpiece work = machining::stockOf(*prism, pose).work;
    return work.stock == machining::StockKind::Special ? 0
           : work.flange > 0                           ? std::min(work.web, work.flange)
                                                       : work.web;
}

/// How two pieces compare.
struct Match {
    /// From the right one's pose to the left one's.
    Transform motion;
    Finding verdict;
};

class PieceComparer {
public:
    PieceComparer(const ModelInPieces& left, const ModelInPieces& right, Kernel& kernel,
                  const CompareSettings& settings, const Progress& progress)
        : sides_{&left, &right}, lots_{lotsOf(left, settings.threads), lotsOf(right, settings.threads)},
          opened_{pairedByGuid(left.worked, left.opened, Finding::Kind::Part),
                  pairedByGuid(right.worked, right.opened, Finding::Kind::Part)},
          kernel_(kernel), tolerance_(settings.tolerance + rounding), progress_(progress),
          solids_(shapesOf(lots_), kernel, tolerance_, progress.share(0, 0.3))
    {
    }

    Comparison compare() &&
    {
        std::multimap<std::string, Lot*> byMark;
        std::multimap<double, Lot*> byLength;
        for (Lot& lot : lots_[1]) {
            byMark.emplace(keyOfMark(lot.piece->mark), &lot);
            byLength.emplace(norm(lot.piece->blank.pose.size), &lot);
        }
        const auto namesakesOf = [&](const Lot& lot) { return byMark.equal_range(keyOfMark(lot.piece->mark)); };
        pairAll(namesakesOf, true,
                [](const Lot& left, const Lot& right) { return left.piece->threads == right.piece->threads; });
        // A mark that Gusset made up means nothing to another program.
        pairAll(namesakesOf, false, [&](const Lot& left, const Lot& right) {
            return !left.piece->isMarkMadeUp && !partners_.contains(&left) && !partners_.contains(&right);
        });
        const auto asLargeAs = [&](const Lot& lot) {
            const double size = norm(lot.piece->blank.pose.size);
            return std::pair(byLength.lower_bound(size * 0.8 - 5), byLength.upper_bound(size * 1.25 + 5));
        };
        pairAll(asLargeAs, true, [&](const Lot& left, const Lot& right) {
            const auto isLoose = [&](const Lot& lot) { return lot.piece->isMarkMadeUp || !isMetByMark(lot); };
            return isLoose(left) || isLoose(right);
        });
        for (const std::size_t side : {0, 1})
            addUnpaired(side);
        return std::move(comparison_);
    }

private:
    bool isMetByMark(const Lot& lot) const
    {
        return partners_.contains(&lot) && keyOfMark(partners_.at(&lot)->piece->mark) == keyOfMark(lot.piece->mark);
    }

    /// Gives each left lot parts of those of `candidatesFor` it that `mayPair` allows.
    void pairAll(const auto& candidatesFor, bool mustBeEqual, const auto& mayPair)
    {
        for (Lot& left : lots_[0]) {
            progress_.throwIfCancelled();
            const auto [first, last] = candidatesFor(left);
            for (auto candidate = first; candidate != last && !left.free.empty(); ++candidate) {
                Lot& right = *candidate->second;
                if (right.free.empty() || !mayPair(left, right))
                    continue;
                if (const std::optional<Transform> motion = motionOnto(left, right))
                    pair(left, right, {*motion});
                else if (!mustBeEqual)
                    pair(left, right, diagnosis(left, right));
            }
        }
    }

    static std::array<Placed, 2> solidsOf(const Lot& left, const Lot& right)
    {
        return left.isPrism && right.isPrism ? std::array{left.solid, right.solid}
                                             : std::array{left.whole, right.whole};
    }

    std::optional<Transform> motionOnto(const Lot& left, const Lot& right) const
    {
        const auto [own, other] = solidsOf(left, right);
        const auto volumeOf = [&](const Placed& solid) { return solids_.meshOf(solid.shape).volume.value_or(0); };
        if (!own.shape || !other.shape ||
            std::abs(volumeOf(own) - volumeOf(other)) > tolerance_ * left.piece->paintArea * 2)
            return std::nullopt;
        // A surface within the tolerance could still hide a drill that is a size out.
        const auto hasSameHoles = [&](const Transform& motion) {
            return std::ranges::all_of(loneHolesOf(*left.piece, *right.piece, motion, tolerance_),
                                       [](const auto& lone) { return lone.empty(); });
        };
        for (const Transform& turn : likelyTurns(*left.piece, *right.piece))
            if (hasSameHoles(turn) && solids_.coincide(own, {other.shape, turn * other.transform}))
                return turn;
        const std::optional<Transform> found = solids_.motionOnto(own.shape, other.shape);
        const Transform motion = own.transform * found.value_or(Transform()) * other.transform.inverse();
        return found && hasSameHoles(motion) ? std::optional(motion) : std::nullopt;
    }

    /// Those of its box. A plate or a round member may lie any way, so it is also turned hole on hole.
    static std::vector<Transform> likelyTurns(const Piece& left, const Piece& right)
    {
        std::vector<Transform> turns = steel::symmetriesOf(left.blank.pose.size);
        if (left.holes.empty())
            return turns;
        const bool isFlat = left.blank.pose.isFlat;
        const auto framesAt = [&](const Piece& piece, const Hole& hole) {
            const Vec3 middle{piece.blank.pose.size.x / 2, 0, 0};
            const Vec3 axis = isFlat ? Vec3{0, 1, 0} : Vec3{1, 0, 0};
            const Vec3 way =
                isFlat || norm(cross(hole.centre - middle, axis)) > 1 ? hole.centre - middle : hole.direction;
            return std::array{frameKeepingX(middle, axis, way), frameKeepingX(middle, -axis, way)};
        };
        const Hole& outermost = *std::ranges::max_element(left.holes, {}, [&](const Hole& hole) {
            return norm(hole.centre - Vec3{left.blank.pose.size.x / 2, 0, 0});
        });
        for (const Hole& hole : right.holes)
            for (const Transform& frame : framesAt(right, hole))
                if (const Transform turn = framesAt(left, outermost)[0] * frame.inverse();
                    norm(turn.point(hole.centre) - outermost.centre) < 1)
                    turns.push_back(turn);
        return turns;
    }

    void noteHoles(Finding& finding, std::array<std::vector<Hole>, 2> lone) const
    {
        constexpr std::size_t mostTold = 4;
        for (std::size_t i = 0; i < std::min(lone[0].size(), mostTold); ++i) {
            const Hole& own = lone[0][i];
            const auto other =
                std::ranges::min_element(lone[1], {}, [&](const Hole& hole) { return norm(hole.centre - own.centre); });
            const double x = std::round(own.centre.x);
            if (other == lone[1].end()) {
                finding.note(Verdict::Reshaped, "hole", tr("the hole %1 mm from its start is missing", x));
                continue;
            }
            finding.note(Verdict::Reshaped, "hole",
                         isOnAxisOf(own, *other, tolerance_) || own.form != other->form
                             ? tr("the hole %1 mm from its start is %2, not %3", x, sizeTextOf(*other), sizeTextOf(own))
                             : tr("the hole %1 mm from its start has moved by %2 mm", x,
                                  tenths(norm(other->centre - own.centre))));
            lone[1].erase(other);
        }
        if (lone[0].size() > mostTold)
            finding.note(Verdict::Reshaped, "hole", tr("holes that differ besides: %1", lone[0].size() - mostTold));
        else if (!lone[1].empty())
            finding.note(Verdict::Reshaped, "hole",
                         tr("extra holes: %1, the first %2 mm from its start", lone[1].size(),
                            std::round(lone[1].front().centre.x)));
    }

    /// For two that are not the same piece.
    Match diagnosis(const Lot& left, const Lot& right) const
    {
        Match match;
        const auto [own, other] = solidsOf(left, right);
        if (!own.shape || !other.shape) {
            match.verdict.note(Verdict::Unproven, "shape", tr("it has no body"));
            return match;
        }
        if (areHanded(own, other, solids_, kernel_, tolerance_, progress_.share(1, 1))) {
            match.verdict.note(Verdict::Reshaped, "hand", tr("it is of the wrong hand: a mirror image"));
            return match;
        }
        const Vec3 size = left.piece->blank.pose.size;
        const Vec3 otherSize = right.piece->blank.pose.size;
        const Overlay best = bestOverlayOf({*left.piece, own}, {*right.piece, other}, solids_, tolerance_);
        match.motion = best.motion;
        Finding& finding = match.verdict;
        finding.deviation = best.deviation;
        if (const double length = std::abs(match.motion.direction(otherSize).x); std::abs(length - size.x) > tolerance_)
            finding.note(Verdict::Reshaped, "length", tr("it is %1 mm long, not %2", tenths(length), tenths(size.x)));
        noteHoles(finding, loneHolesOf(*left.piece, *right.piece, match.motion, tolerance_));
        if (finding.verdict == Verdict::Equal)
            finding.note(Verdict::Reshaped, "shape",
                         tr("its section or its cuts differ by %1 mm", tenths(best.deviation)));
        return match;
    }

    Finding findingOf(std::size_t side, const Lot& lot, Index part) const
    {
        Finding finding = findingFor(sides_.at(side)->worked.parts[part]);
        finding.name = lot.piece->mark;
        (side == 0 ? finding.left : finding.right) = opened_.at(side)[part];
        finding.isInLeftFile = side == 0;
        return finding;
    }

    /// What a solid does not show.
    void noteMakeup(const Lot& left, const Lot& right, Finding& finding) const
    {
        const Piece& own = *left.piece;
        const Piece& other = *right.piece;
        const Part& ownPart = sides_[0]->worked.parts[own.parts.front()];
        const Part& otherPart = sides_[1]->worked.parts[other.parts.front()];
        if (!own.grade.empty() && !isSameGrade(own.grade, other.grade))
            finding.note(Verdict::Changed, "grade",
                         tr("its grade is %1, not %2", other.grade.empty() ? "-" : other.grade, own.grade));
        const auto ownSection = catalogue_.find(own.section);
        const auto otherSection = catalogue_.find(other.section);
        const double ownGauge = gaugeOf(own, ownPart, left.solid.transform.inverse());
        const double otherGauge = gaugeOf(other, otherPart, right.solid.transform.inverse());
        if (ownSection && otherSection && ownSection->massPerMetre > 0 && otherSection->massPerMetre > 0 &&
            std::abs(ownSection->massPerMetre / otherSection->massPerMetre - 1) > 0.02)
            finding.note(Verdict::Changed, "section", tr("its section is %1, not %2", other.section, own.section));
        else if (ownGauge > 0 && otherGauge > 0 && std::abs(ownGauge - otherGauge) > tolerance_ / 2)
            finding.note(Verdict::Changed, "section",
                         tr("it is %1 mm thick, not %2", tenths(otherGauge), tenths(ownGauge)));
        if (other.blank.beliesLength && std::abs(otherPart.length - ownPart.length) > tolerance_)
            finding.note(Verdict::Changed, "length",
                         tr("its file gives its length as %1 mm, not %2", otherPart.length, tenths(own.blank.length)));
        if (std::abs(own.camber - other.camber) > tolerance_)
            finding.note(Verdict::Changed, "camber", tr("its camber is %1 mm, not %2", other.camber, own.camber));
        if (own.threads != other.threads)
            finding.note(Verdict::Changed, "hole", tr("threaded holes: %1, not %2", other.threads, own.threads));
    }

    void pair(Lot& left, Lot& right, Match match)
    {
        const Piece& own = *left.piece;
        const Piece& other = *right.piece;
        if (own.isFlawed || other.isFlawed)
            match.verdict.note(Verdict::Unproven, "shape", tr("some of it could not be read"));
        noteMakeup(left, right, match.verdict);
        if (!own.isMarkMadeUp && keyOfMark(own.mark) != keyOfMark(other.mark))
            match.verdict.note(Verdict::Equal, {}, tr("found by its shape, under the mark %1", other.mark));
        partners_.try_emplace(&left, &right);
        partners_.try_emplace(&right, &left);
        for (; !left.free.empty() && !right.free.empty(); left.free.pop_back(), right.free.pop_back()) {
            const Index a = left.free.back();
            const Index b = right.free.back();
            Finding& finding = comparison_.findings.emplace_back(findingOf(0, left, a));
            finding.right = opened_[1][b];
            finding.verdict = match.verdict.verdict;
            finding.deviation = match.verdict.deviation;
            finding.differences = match.verdict.differences;
            finding.detail = match.verdict.detail;
            const Transform rightPose = steel::poseInWorld(sides_[1]->worked, sides_[1]->account, b);
            finding.overlay = steel::poseInWorld(sides_[0]->worked, sides_[0]->account, a) * match.motion *
                              rightPose.inverse() * sides_[1]->opened.parts[finding.right].placement;
        }
    }

    void addUnpaired(std::size_t side)
    {
        for (const Lot& lot : lots_.at(side))
            for (const Index part : lot.free) {
                Finding& finding = comparison_.findings.emplace_back(findingOf(side, lot, part));
                const std::size_t own = lot.piece->parts.size();
                const std::size_t others = own - lot.free.size();
                if (others > 0)
                    finding.note(side == 0 ? Verdict::Missing : Verdict::Extra, "quantity",
                                 tr("its quantity is %1, not %2", side == 0 ? others : own, side == 0 ? own : others));
                else
                    finding.note(side == 0 ? Verdict::Missing : Verdict::Extra, {},
                                 side == 0 ? tr("the second has no such piece") : tr("the first has no such piece"));
            }
        for (const LostPart& lost : sides_.at(side)->opened.lostParts)
            comparison_.findings.emplace_back(Finding{.isInLeftFile = side == 0, .name = lost.name})
                .note(Verdict::Unproven, {}, tr("it could not be read"));
    }

    std::array<const ModelInPieces*, 2> sides_;
    std::array<std::vector<Lot>, 2> lots_;
    /// For each worked part, the opened one.
    std::array<std::vector<Index>, 2> opened_;
    Kernel& kernel_;
    double tolerance_;
    const Progress& progress_;
    Solids solids_;
    SectionCatalogue catalogue_;
    /// The first that each lot was paired with.
    std::map<const Lot*, const Lot*> partners_;
    Comparison comparison_;
};

} // namespace

Comparison comparePieces(const ModelInPieces& left, const ModelInPieces& right, Kernel& kernel,
                         const CompareSettings& settings, const Progress& progress)
{
    return PieceComparer(left, right, kernel, settings, progress).compare();
}

} // namespace gusset

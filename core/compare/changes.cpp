#include "core/compare/changes.h"

#include "core/base/parallel.h"
#include "core/compare/kinds.h"
#include "core/compare/piece_change.h"
#include "core/model/edit.h"
#include "core/steel/machining/stock.h"
#include "core/steel/pieces/pieces.h"

#include <utility>

namespace gusset {
namespace {

using Heading = Change::Heading;
using Sides = std::array<const ModelInPieces*, 2>;

/// The pieces or the assemblies of one mark in one model. Each copy goes by its main part.
struct Batch {
    const steel::Marked* marked = nullptr;
    std::string mark;
    /// Those that are equal have the same, in both models.
    std::size_t kind = 0;
    double weight = 0;
    std::vector<Index> copies;
    /// Those that have no counterpart yet.
    std::set<Index> free;
    /// The batch of the other model that it lives on as.
    const Batch* heir = nullptr;
};

struct Pairing {
    Batch* before = nullptr;
    Batch* after = nullptr;
    std::array<std::vector<Index>, 2> copies;
};

/// What the comparison of parts says, by the indices of the worked models.
struct PartFates {
    /// For each later part.
    std::vector<Index> earlier;
    std::vector<bool> isMoved;
};

/// In the world. The origin for a part that is of no piece.
Vec3 middleOf(const ModelInPieces& side, Index part)
{
    if (part == noIndex || side.account.pieceOf[part] == noIndex)
        return {};
    const double length = side.account.pieces[side.account.pieceOf[part]].blank.pose.size.x;
    return steel::poseInWorld(side.worked, side.account, part).point({length / 2, 0, 0});
}

PartFates fatesOf(const Sides& sides, const Comparison& comparison)
{
    const std::vector<Index> left = pairedByGuid(sides[0]->opened, sides[0]->worked, Finding::Kind::Part);
    const std::vector<Index> right = pairedByGuid(sides[1]->opened, sides[1]->worked, Finding::Kind::Part);
    const std::size_t count = sides[1]->worked.parts.size();
    PartFates fates{std::vector(count, noIndex), std::vector(count, true)};
    for (const Finding& finding : comparison.findings)
        if (finding.kind == Finding::Kind::Part && finding.left != noIndex && finding.right != noIndex &&
            right[finding.right] != noIndex) {
            fates.earlier[right[finding.right]] = left[finding.left];
            fates.isMoved[right[finding.right]] =
                finding.verdict == Verdict::Moved ||
                (finding.verdict == Verdict::Reshaped &&
                 norm(middleOf(*sides[0], left[finding.left]) - middleOf(*sides[1], right[finding.right])) >
                     steel::sizeTolerance);
        }
    return fates;
}

/// Finds for each batch what it was before: the same under its mark, the same under another, or something else.
class BatchPairer {
public:
    BatchPairer(std::array<std::vector<Batch>, 2>& batches, const PartFates& fates) : batches_(batches), fates_(fates)
    {
        const auto isUnrenamed = [](const Batch& a, const Batch& b) {
            return a.marked->isMarkMadeUp == b.marked->isMarkMadeUp && (a.marked->isMarkMadeUp || a.mark == b.mark);
        };
        pairBy(&Batch::kind, isUnrenamed);
        pairBy(&Batch::kind, [](const Batch&, const Batch&) { return true; });
        pairBy(&Batch::mark, [](const Batch& a, const Batch& b) {
            return !a.marked->isMarkMadeUp && !b.marked->isMarkMadeUp && !b.heir;
        });
        pairByParts();
    }

    std::vector<Pairing> pairings;

private:
    template <typename Key>
    void pairBy(Key Batch::*key, const auto& mayPair)
    {
        std::multimap<Key, Batch*> earlier;
        for (Batch& batch : batches_[0])
            earlier.emplace(batch.*key, &batch);
        for (Batch& after : batches_[1])
            for (auto [found, last] = earlier.equal_range(after.*key); found != last; ++found)
                if (mayPair(*found->second, after))
                    pair(*found->second, after);
    }

    void pairByParts()
    {
        std::unordered_map<Index, Batch*> ofCopy;
        for (Batch& batch : batches_[0])
            for (const Index copy : batch.free)
                ofCopy.emplace(copy, &batch);
        for (Batch& after : batches_[1])
            for (const Index copy : after.heir ? std::vector<Index>() : after.copies)
                if (const auto before = ofCopy.find(fates_.earlier[copy]); before != ofCopy.end())
                    pair(*before->second, after);
    }

    void pair(Batch& before, Batch& after)
    {
        Pairing pairing{&before, &after};
        const auto take = [&](Index earlier, Index later) {
            pairing.copies[0].push_back(earlier);
            pairing.copies[1].push_back(later);
            before.free.erase(earlier);
            after.free.erase(later);
        };
        for (const Index copy : after.copies)
            if (after.free.contains(copy) && before.free.contains(fates_.earlier[copy]))
                take(fates_.earlier[copy], copy);
        while (!before.free.empty() && !after.free.empty())
            take(*before.free.begin(), *after.free.begin());
        if (pairing.copies[0].empty())
            return;
        before.heir = before.heir ? before.heir : &after;
        after.heir = after.heir ? after.heir : &before;
        pairings.push_back(std::move(pairing));
    }

    std::array<std::vector<Batch>, 2>& batches_;
    const PartFates& fates_;
};

class ChangeFinder {
public:
    ChangeFinder(const Sides& sides, const Comparison& parts, const steel::Work& work)
        : sides_(sides), work_(work), fates_(fatesOf(sides, parts)), both_(merged(sides)), maker_(both_)
    {
        // Sorted together, the pieces of two models are held to the one test of sameness.
        const steel::Account account = steel::accountOf(both_, steel::blanksOf(both_, work), {}, work);
        for (const Index piece : account.pieceOf)
            pieceKinds_.push_back(piece == noIndex ? 0 : account.pieces[piece].kind);
        assemblyKinds_.resize(pieceKinds_.size());
        for (const steel::AssemblyMark& assembly : account.assemblies)
            for (const steel::AssemblyMark::Copy& copy : assembly.copies)
                for (const Index part : copy.parts)
                    assemblyKinds_[part] = assembly.kind;
        for (const steel::Piece& piece : sides[0]->account.pieces)
            maker_.reserve(piece.mark);
        for (const steel::AssemblyMark& assembly : sides[0]->account.assemblies)
            maker_.reserve(assembly.mark);
    }

    Changes find() &&
    {
        for (const bool isAssembly : {false, true}) {
            std::array batches{batchesOf(0, isAssembly), batchesOf(1, isAssembly)};
            const std::vector<Pairing> pairings = BatchPairer(batches, fates_).pairings;
            std::vector<PieceChange> differences(pairings.size());
            parallelFor(pairings.size(), work_.threads,
                        [&](std::size_t i) { differences[i] = differenceOf(pairings[i], isAssembly); });
            for (std::size_t i = 0; i < pairings.size(); ++i)
                if (differences[i].what.empty() && !isAssembly)
                    takeAsEqual(pairings[i]);
            giveMarks(batches[1], isAssembly);
            for (std::size_t i = 0; i < pairings.size(); ++i)
                if (std::optional<Change> line = lineFor(pairings[i], differences[i], isAssembly))
                    add(std::move(*line));
            for (const std::size_t side : {0, 1})
                for (const Batch& batch : batches.at(side))
                    addRest(batch, side, isAssembly);
        }
        addBolts();
        std::ranges::stable_sort(changes_.list, {}, &Change::heading);
        return std::move(changes_);
    }

private:
    /// Without the fillets and tapers of sections, which are the mill's, and which programs draw as they please.
    static Model merged(const Sides& sides)
    {
        Model both = sides[0]->worked;
        mergeModel(both, sides[1]->worked);
        std::unordered_map<Shape, Shape, ShapeHash> plain;
        for (Part& part : both.parts)
            if (part.body && part.substance.nature == Nature::Steel) {
                const auto [entry, isNew] = plain.try_emplace(part.body);
                if (isNew)
                    entry->second = machining::plainShapeOf(Part{.body = part.body});
                part.body = entry->second;
            }
        return both;
    }

    const steel::Piece& pieceOf(std::size_t side, Index part) const
    {
        return sides_.at(side)->account.pieces[sides_.at(side)->account.pieceOf[part]];
    }

    std::size_t placeInBoth(std::size_t side, Index part) const { return side * sides_[0]->worked.parts.size() + part; }

    std::vector<Batch> batchesOf(std::size_t side, bool isAssembly)
    {
        const steel::Account& account = sides_.at(side)->account;
        std::vector<Batch> batches;
        for (std::size_t i = 0; i < (isAssembly ? account.assemblies.size() : account.pieces.size()); ++i) {
            Batch batch;
            if (!isAssembly) {
                batch.marked = &account.pieces[i];
                batch.copies = account.pieces[i].parts;
                batch.weight = account.pieces[i].net.value_or(0);
                changes_.weights.at(side) += batch.weight * static_cast<double>(batch.copies.size());
            } else if (const steel::AssemblyMark& assembly = account.assemblies[i]; !assembly.isBarePart) {
                batch.marked = &assembly;
                for (const steel::AssemblyMark::Copy& copy : assembly.copies) {
                    batch.copies.push_back(copy.parts.front());
                    copies_.at(side)[copy.parts.front()] = &copy;
                }
            }
            if (batch.copies.empty())
                continue;
            for (const Index part : isAssembly ? copies_.at(side)[batch.copies.front()]->parts : std::vector<Index>())
                batch.weight += pieceOf(side, part).net.value_or(0);
            batch.mark = batch.marked->mark;
            batch.kind = (isAssembly ? assemblyKinds_ : pieceKinds_)[placeInBoth(side, batch.copies.front())];
            batch.free = {batch.copies.begin(), batch.copies.end()};
            batches.push_back(std::move(batch));
        }
        return batches;
    }

    void giveMarks(std::vector<Batch>& later, bool isAssembly)
    {
        for (Batch& batch : later) {
            if (!batch.marked->isMarkMadeUp)
                continue;
            const Batch* before = batch.heir;
            const bool isHardware = pieceOf(1, batch.copies.front()).substance.nature != Nature::Steel;
            batch.mark = before && before->kind == batch.kind && before->marked->isMarkMadeUp && before->heir == &batch
                             ? before->mark
                             : maker_.next(isAssembly   ? "XA"
                                           : isHardware ? "H"
                                                        : "X");
            for (const Index copy : batch.copies)
                (isAssembly ? changes_.marks.ofAssembly : changes_.marks.ofPart)[sides_[1]->worked.parts[copy].guid] =
                    batch.mark;
        }
    }

    std::string markOf(std::size_t side, Index part) const
    {
        const auto given = changes_.marks.ofPart.find(sides_.at(side)->worked.parts[part].guid);
        return side == 1 && given != changes_.marks.ofPart.end() ? given->second : pieceOf(side, part).mark;
    }

    /// An assembly is made again with its main part, and is otherwise reworked.
    PieceChange assemblyChangeOf(const std::array<Index, 2>& mains) const
    {
        std::map<std::size_t, std::pair<int, std::string>> counts;
        std::array<std::size_t, 2> fasteners{};
        for (const std::size_t side : {0, 1}) {
            const steel::AssemblyMark::Copy& copy = *copies_.at(side).at(mains.at(side));
            fasteners.at(side) = copy.fasteners.size();
            for (const Index part : std::span(copy.parts).subspan(1)) {
                auto& [count, mark] = counts[pieceKinds_[placeInBoth(side, part)]];
                count += side == 0 ? -1 : 1;
                mark = markOf(side, part);
            }
        }
        std::vector<std::string> phrases;
        if (pieceKinds_[mains[0]] != pieceKinds_[placeInBoth(1, mains[1])])
            phrases.push_back(tr("its main part %1 has changed", markOf(1, mains[1])));
        for (const auto& [kind, fitting] : counts)
            if (fitting.first != 0)
                phrases.push_back(fitting.first > 0 ? tr("gains %1 × %2", fitting.first, fitting.second)
                                                    : tr("loses %1 × %2", -fitting.first, fitting.second));
        if (fasteners[0] != fasteners[1])
            phrases.push_back(tr("bolts and welds %1 → %2", fasteners[0], fasteners[1]));
        const std::vector<Index>& parts = copies_[1].at(mains[1])->parts;
        const bool isOnlyRedrawn = std::ranges::any_of(parts, [&](Index part) { return redrawn_.contains(part); }) &&
                                   std::ranges::none_of(parts, [&](Index part) { return bool(fates_.isMoved[part]); });
        if (phrases.empty() && !isOnlyRedrawn)
            phrases.push_back(tr("its fittings have moved, or its bolts or welds differ"));
        return {join(phrases, "; "), !remade_.contains(mains[1])};
    }

    PieceChange differenceOf(const Pairing& pairing, bool isAssembly) const
    {
        if (pairing.before->kind == pairing.after->kind)
            return {};
        const std::array mains{pairing.copies[0].front(), pairing.copies[1].front()};
        const auto inModel = [&](std::size_t side) {
            return PieceInModel{sides_.at(side)->worked, sides_.at(side)->account, pieceOf(side, mains.at(side))};
        };
        return isAssembly ? assemblyChangeOf(mains)
                          : changeOf(inModel(0), inModel(1), work_.kernel, work_.progress.share(1, 1));
    }

    /// Two programs may round one section so differently that its pieces do not weigh the same.
    void takeAsEqual(const Pairing& pairing)
    {
        if (std::exchange(pairing.after->kind, pairing.before->kind) == pairing.before->kind)
            return;
        for (const Index part : pairing.copies[1]) {
            pieceKinds_[placeInBoth(1, part)] = pairing.before->kind;
            redrawn_.insert(part);
        }
    }

    std::optional<Change> lineFor(const Pairing& pairing, const PieceChange& change, bool isAssembly) const
    {
        const Batch& before = *pairing.before;
        const Batch& after = *pairing.after;
        const std::size_t count = pairing.copies[0].size();
        Change line{Heading::Renamed,
                    isAssembly ? Change::Kind::Assembly : Change::Kind::Piece,
                    {before.mark, after.mark},
                    {count, count}};
        line.parts = pairing.copies;
        if (!change.what.empty()) {
            line.heading = change.isReworkable ? Heading::Rework : Heading::MakeAgain;
            line.what = change.what;
            line.weightChange = (after.weight - before.weight) * static_cast<double>(count);
        } else if (before.mark == after.mark) {
            line.heading = Heading::Moved;
            line.parts = {};
            for (std::size_t i = 0; i < count; ++i)
                if (fates_.isMoved[pairing.copies[1][i]] ||
                    fates_.earlier[pairing.copies[1][i]] != pairing.copies[0][i])
                    for (const std::size_t side : {0, 1})
                        line.parts.at(side).push_back(pairing.copies.at(side)[i]);
            line.quantities.fill(line.parts[0].size());
        }
        return line.parts[0].empty() ? std::nullopt : std::optional(line);
    }

    void addRest(const Batch& batch, std::size_t side, bool isAssembly)
    {
        if (batch.free.empty())
            return;
        Change line{batch.heir  ? Heading::Quantity
                    : side == 0 ? Heading::Scrap
                                : Heading::New,
                    isAssembly ? Change::Kind::Assembly : Change::Kind::Piece};
        line.marks.at(side) = batch.mark;
        line.marks.at(1 - side) = batch.heir ? batch.mark : "";
        line.quantities.at(side) = batch.copies.size();
        line.quantities.at(1 - side) = batch.copies.size() - batch.free.size();
        line.parts.at(side) = {batch.free.begin(), batch.free.end()};
        line.weightChange = (side == 0 ? -1 : 1) * batch.weight * static_cast<double>(batch.free.size());
        if (const steel::Piece& piece = pieceOf(side, batch.copies.front()); !batch.heir)
            line.what = tr("%1, %2 long", piece.section, tenths(piece.blank.length));
        add(std::move(line));
    }

    /// Bolts are bought, and one is as good as another of its kind.
    void addBolts()
    {
        std::map<std::string, std::array<std::vector<Index>, 2>> byName;
        for (const std::size_t side : {0, 1})
            for (const steel::BoltItem& item : sides_.at(side)->account.bolts) {
                const std::string size = toText(tenths(item.diameter)) + " × " + toText(tenths(item.length));
                std::ranges::copy(
                    item.bolts,
                    std::back_inserter(
                        byName[std::string(trimmed(join({{item.kind, size, item.grade, item.standard}}, " ")))].at(
                            side)));
            }
        for (auto& [name, bolts] : byName) {
            const std::array quantities{bolts[0].size(), bolts[1].size()};
            if (quantities[0] == quantities[1])
                continue;
            const std::size_t kept = std::ranges::min(quantities);
            for (std::vector<Index>& own : bolts)
                own.erase(own.begin(), own.begin() + static_cast<std::ptrdiff_t>(kept));
            const Heading heading = kept > 0 ? Heading::Quantity : quantities[0] == 0 ? Heading::New : Heading::Scrap;
            changes_.list.push_back({heading, Change::Kind::Bolts, {name, name}, quantities, {}, 0, bolts});
        }
    }

    void add(Change line)
    {
        if (!line.isAssembly() && line.needsWork() && line.heading != Heading::Rework)
            remade_.insert(line.parts[1].begin(), line.parts[1].end());
        for (const std::size_t side : {0, 1})
            for (const Index main : line.isAssembly() ? std::exchange(line.parts.at(side), {}) : std::vector<Index>())
                for (const auto* parts : {&copies_.at(side)[main]->parts, &copies_.at(side)[main]->fasteners})
                    std::ranges::copy(*parts, std::back_inserter(line.parts.at(side)));
        changes_.list.push_back(std::move(line));
    }

    Sides sides_;
    const steel::Work& work_;
    PartFates fates_;
    Model both_;
    steel::MarkMaker maker_;
    /// For each part of both.
    std::vector<std::size_t> pieceKinds_;
    std::vector<std::size_t> assemblyKinds_;
    /// By their main parts.
    std::array<std::unordered_map<Index, const steel::AssemblyMark::Copy*>, 2> copies_;
    /// The later parts that are cut from new stock.
    std::set<Index> remade_;
    /// Those that takeAsEqual() has met.
    std::set<Index> redrawn_;
    Changes changes_;
};

} // namespace

std::string Change::sentence() const
{
    const auto [before, after] = quantities;
    if (kind == Kind::Bolts)
        return marks[1] + ": " +
               (after > before ? tr("%1 → %2 off; order %3", before, after, after - before)
                               : tr("%1 → %2 off; %3 left over", before, after, before - after));
    std::string action;
    switch (heading) {
    case Heading::New:
        action = tr("make %1", after);
        break;
    case Heading::MakeAgain:
        action = tr("make %1 again", after);
        break;
    case Heading::Rework:
        action = tr("rework %1", after);
        break;
    case Heading::Scrap:
        action = tr("scrap %1", before);
        break;
    case Heading::Quantity:
        action = after > before ? tr("%1 → %2 off; make %3 more", before, after, after - before)
                                : tr("%1 → %2 off; %3 left over", before, after, before - after);
        break;
    case Heading::Renamed:
        action = tr("mark %1 anew", after);
        break;
    case Heading::Moved:
        action = tr("%1 in another place", after);
        break;
    }
    const std::string name = marks[0].empty() || marks[0] == marks[1] ? marks[1]
                             : marks[1].empty()                       ? marks[0]
                                                                      : marks[0] + " → " + marks[1];
    return (isAssembly() ? tr("assembly %1", name) : name) + ": " + (what.empty() ? action : what + "; " + action);
}

Changes changesBetween(const ModelInPieces& before, const ModelInPieces& after, const Comparison& parts,
                       const steel::Work& work)
{
    return ChangeFinder({&before, &after}, parts, work).find();
}

const char* headingName(Change::Heading heading)
{
    static constexpr std::array names{"new", "make-again", "rework", "scrap", "quantity", "renamed", "moved"};
    return names.at(static_cast<std::size_t>(heading));
}

const char* kindName(Change::Kind kind)
{
    static constexpr std::array names{"piece", "assembly", "bolts"};
    return names.at(static_cast<std::size_t>(kind));
}

const char* headingTitle(Change::Heading heading)
{
    static constexpr std::array titles{
        translatable("New"),       translatable("Make again"),       translatable("Can be reworked"),
        translatable("Scrap"),     translatable("Quantity changed"), translatable("Renamed"),
        translatable("Only moved")};
    return titles.at(static_cast<std::size_t>(heading));
}

} // namespace gusset

#include "core/steel/pieces/copies.h"

#include "core/geometry/box_tree.h"
#include "core/geometry/moved_box.h"
#include "core/geometry/solid/body.h"
#include "core/steel/bolts/groups.h"

#include <map>
#include <numeric>

namespace gusset::steel {
namespace {

using Copy = AssemblyMark::Copy;

/// A weld may bridge this, in mm.
constexpr double widestGap = 3;

template <typename Named>
const std::string& labelOf(const Named& item)
{
    return !item.mark.empty() ? item.mark : !item.name.empty() ? item.name : item.className;
}

bool isLooseShopWeld(const Part& part)
{
    return part.weld && part.weld->place != Weld::Place::Site && part.assembly == noIndex;
}

/// Finds the assemblies of parts that the file puts in none.
class Joiner {
public:
    Joiner(const Model& model, const Account& account) : model_(model), account_(account), leaders_(model.parts.size())
    {
        std::iota(leaders_.begin(), leaders_.end(), 0);
    }

    void joinByMarks()
    {
        std::map<std::string_view, std::vector<Index>> marked;
        for (Index i = 0; i < model_.parts.size(); ++i)
            if (isLoose(i) && !model_.parts[i].assemblyMark.empty())
                marked[model_.parts[i].assemblyMark].push_back(i);
        for (const auto& [mark, parts] : marked)
            joinThoseThatTouch(parts);
    }

    void joinByWelds()
    {
        const auto isShopWeld = [&](Index i) { return isLooseShopWeld(model_.parts[i]); };
        for (const Joint& joint : model_.joints) {
            std::vector<Index> parts = joint.connected;
            std::erase_if(parts, [&](Index i) { return !isLoose(i); });
            if (parts.empty() || std::ranges::none_of(joint.fasteners, isShopWeld))
                continue;
            for (const Index part : parts)
                if (model_.parts[part].assemblyMark == model_.parts[parts.front()].assemblyMark)
                    join(parts.front(), part);
            for (const Index weld : joint.fasteners)
                if (isShopWeld(weld))
                    welds_.try_emplace(weld, parts.front());
        }
    }

    /// A part with neither an assembly mark nor a weld to another is in none.
    std::vector<Copy> copies()
    {
        std::map<Index, Copy> byLeader;
        for (Index i = 0; i < model_.parts.size(); ++i)
            if (isLoose(i))
                byLeader[leaderOf(leaders_, i)].parts.push_back(i);
        for (const auto& [weld, part] : welds_)
            byLeader[leaderOf(leaders_, part)].fasteners.push_back(weld);
        std::vector<Copy> copies;
        for (auto& [leader, copy] : byLeader)
            if (copy.parts.size() > 1 || !model_.parts[leader].assemblyMark.empty())
                copies.push_back(std::move(copy));
        return copies;
    }

private:
    bool isLoose(Index part) const
    {
        return account_.pieceOf[part] != noIndex && model_.parts[part].assembly == noIndex;
    }

    void join(Index a, Index b)
    {
        const auto [first, second] = std::pair(leaderOf(leaders_, a), leaderOf(leaders_, b));
        leaders_[std::max(first, second)] = std::min(first, second);
    }

    /// Of the part, as `toFrame` sees the world.
    Box3 boxOf(Index part, const Transform& toFrame) const
    {
        return movedBox(account_.pieces[account_.pieceOf[part]].blank.pose.box(), toFrame * frameOf(part));
    }

    Transform frameOf(Index part) const { return poseInWorld(model_, account_, part); }

    bool touch(Index a, Index b) const
    {
        return std::ranges::all_of(std::array{a, b}, [&](Index part) {
            const Transform toFrame = frameOf(part).inverse();
            return thicknessOf(overlapOf(boxOf(a, toFrame), boxOf(b, toFrame))) > -widestGap;
        });
    }

    /// Two assemblies of one mark may touch as well. Each has a main part, so two of those are never joined, and what
    /// touches a main part goes with it before all else.
    void joinThoseThatTouch(const std::vector<Index>& parts)
    {
        std::vector<Box3> boxes;
        std::map<Index, std::size_t> counts;
        for (const Index part : parts) {
            boxes.push_back(boxOf(part, {}));
            ++counts[account_.pieceOf[part]];
        }
        std::size_t most = 0;
        for (const auto& [piece, count] : counts)
            most = std::gcd(most, count);
        const auto rank = [&](Index part) {
            const Index piece = account_.pieceOf[part];
            return std::tuple(model_.parts[part].isMainPart, counts[piece] == most, account_.pieces[piece].net);
        };
        const Index mainPiece = account_.pieceOf[*std::ranges::max_element(parts, {}, rank)];
        std::map<Index, bool> hasMain;
        for (const Index part : parts)
            hasMain[part] = account_.pieceOf[part] == mainPiece && counts[mainPiece] == most;
        const std::map<Index, bool> isMain = hasMain;

        const BoxTree tree(boxes);
        for (const bool takesMains : {true, false})
            for (std::size_t i = 0; i < parts.size(); ++i) {
                const auto apart = [&](const Box3& box) { return -thicknessOf(overlapOf(box, boxes[i])); };
                if (isMain.at(parts[i]) == takesMains)
                    tree.search(apart, widestGap, [&](std::uint32_t other) {
                        const bool own = hasMain[leaderOf(leaders_, parts[i])];
                        const bool theirs = hasMain[leaderOf(leaders_, parts[other])];
                        if (!(own && theirs) && touch(parts[i], parts[other])) {
                            join(parts[i], parts[other]);
                            hasMain[leaderOf(leaders_, parts[i])] = own || theirs;
                        }
                    });
            }
    }

    const Model& model_;
    const Account& account_;
    std::vector<Index> leaders_;
    /// Each weld, with a part that it joins.
    std::map<Index, Index> welds_;
};

} // namespace

std::vector<Copy> copiesIn(const Model& model, const Account& account)
{
    std::vector<Copy> copies(model.assemblies.size());
    for (Index i = 0; i < model.assemblies.size(); ++i) {
        copies[i].assembly = i;
        if (const Assembly& assembly = model.assemblies[i]; assembly.parent != noIndex)
            copies[assembly.parent].others.push_back(labelOf(assembly));
    }
    for (Index i = 0; i < model.parts.size(); ++i) {
        const Part& part = model.parts[i];
        if (part.assembly == noIndex || bolts::isHoleOnly(part))
            continue;
        Copy& copy = copies[part.assembly];
        if (part.isBolt() || part.isWeld())
            copy.fasteners.push_back(i);
        else if (account.pieceOf[i] != noIndex)
            copy.parts.push_back(i);
        else
            copy.others.push_back(labelOf(part));
    }
    // A file may give a shop weld to the parts that it joins, and not to their assembly.
    std::vector<bool> isTaken(model.parts.size());
    for (const Joint& joint : model.joints) {
        const Index assembly = joint.connected.empty() ? noIndex : model.parts[joint.connected.front()].assembly;
        if (assembly != noIndex &&
            std::ranges::all_of(joint.connected, [&](Index part) { return model.parts[part].assembly == assembly; }))
            for (const Index i : joint.fasteners)
                if (isLooseShopWeld(model.parts[i]) && !isTaken[i]) {
                    copies[assembly].fasteners.push_back(i);
                    isTaken[i] = true;
                }
    }
    std::erase_if(copies, [](const Copy& copy) { return copy.parts.empty(); });

    Joiner joiner(model, account);
    joiner.joinByMarks();
    joiner.joinByWelds();
    std::ranges::move(joiner.copies(), std::back_inserter(copies));
    for (Copy& copy : copies)
        std::ranges::stable_sort(copy.parts, std::greater(), [&](Index part) {
            const Index piece = account.pieceOf[part];
            return std::tuple(model.parts[part].isMainPart, account.pieces[piece].blank.gross, noIndex - piece);
        });
    return copies;
}

} // namespace gusset::steel

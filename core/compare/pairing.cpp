#include "core/compare/pairing.h"

#include "core/base/parallel.h"
#include "core/geometry/solid/body.h"

#include <numeric>
#include <unordered_map>

namespace gusset {
namespace {

/// These bound the work where thousands of things share a place or a label.
constexpr std::size_t mostNeighbours = 64;
constexpr std::size_t mostNamesakes = 500;

/// A thing is in about the same place if it lies within this share of its size, or this many mm.
constexpr double nearShare = 0.25;
constexpr double nearDistance = 100;

double separation(const Box3& a, const Box3& b)
{
    return a.isEmpty() || b.isEmpty() ? infinity : std::max(norm(a.min - b.min), norm(a.max - b.max));
}

/// A possible pair. The smallest is taken first.
struct Offer {
    bool labelsDiffer = false;
    double separation = 0;
    Index left = noIndex;
    Index right = noIndex;
    auto operator<=>(const Offer&) const = default;
};

using ByText = std::unordered_map<std::string_view, std::vector<Index>>;

ByText byLabel(const PairingSide& side)
{
    ByText groups;
    for (Index i = 0; i < side.identities.size(); ++i)
        groups[side.identities[i].label].push_back(i);
    return groups;
}

std::vector<Index> partnersByGuid(const PairingSide& left, const PairingSide& right)
{
    // A translation mostly keeps the order.
    const auto isSame = [](const Identity& a, const Identity& b) { return !a.guid.empty() && a.guid == b.guid; };
    if (std::ranges::equal(left.identities, right.identities, isSame))
        return pairedInOrder(right.identities.size());
    std::unordered_map<std::string_view, Index> free(right.identities.size());
    for (Index r = 0; r < right.identities.size(); ++r)
        if (!right.identities[r].guid.empty())
            free.try_emplace(right.identities[r].guid, r);
    std::vector<Index> partners;
    for (const Identity& identity : left.identities) {
        const auto found = free.find(identity.guid);
        partners.push_back(found == free.end() ? noIndex : std::exchange(found->second, noIndex));
    }
    return partners;
}

class Matchmaker {
public:
    Matchmaker(const PairingSide& left, const PairingSide& right, std::vector<Index>& partners, unsigned threads)
        : left_(left), right_(right), partners_(partners), threads_(threads), isFree_(right.identities.size()),
          leftBoxes_(partners.size())
    {
        for (const Index r : unpaired(partners, isFree_.size()))
            isFree_[r] = true;
        std::vector<Box3> boxes(isFree_.size());
        parallelFor(boxes.size(), threads, [&](std::size_t r) {
            if (isFree_[r])
                boxes[r] = right.boxOf(static_cast<Index>(r));
        });
        rightBoxes_ = BoxFinder(std::move(boxes));
        forEachSingle([&](Index l) { leftBoxes_[l] = left.boxOf(l); }, Progress());
    }

    void pairCoinciding(const PairingTests& tests, double tolerance, const Progress& progress)
    {
        pair([&](Index l) { return rightBoxes_.sameAs(leftBoxes_[l], tolerance); }, tests.coincide, progress);
    }

    void pairNeighbours(const Progress& progress)
    {
        const auto neighbours = [&](Index l) {
            return rightBoxes_.near(leftBoxes_[l], std::max(nearDistance, nearShare * norm(leftBoxes_[l].size())));
        };
        pair(
            neighbours, [&](Index l, Index r) { return areOfOneKind(l, r); }, progress);
    }

    void pairNamesakes(const PairingTests& tests, const Progress& progress)
    {
        const ByText leftGroups = byLabel(left_);
        const ByText rightGroups = byLabel(right_);
        ByText freeGroups = rightGroups;
        for (auto& [label, group] : freeGroups)
            std::erase_if(group, [&](Index r) { return !isFree_[r]; });
        const auto namesakes = [&](Index l) {
            const auto found = freeGroups.find(left_.identities[l].label);
            const bool isUsable = found != freeGroups.end() && found->second.size() <= mostNamesakes;
            return isUsable ? found->second : std::vector<Index>();
        };
        const auto belongTogether = [&](Index l, Index r) {
            const std::string_view label = left_.identities[l].label;
            const bool isUnique = leftGroups.at(label).size() == 1 && rightGroups.at(label).size() == 1;
            return !label.empty() && areOfOneKind(l, r) && (isUnique || tests.areAlike(l, r));
        };
        pair(namesakes, belongTogether, progress);
    }

private:
    bool areOfOneKind(Index l, Index r) const { return left_.identities[l].kind == right_.identities[r].kind; }

    void forEachSingle(const std::function<void(Index)>& work, const Progress& progress) const
    {
        parallelFor(partners_.size(), threads_, [&](std::size_t l) {
            progress.advance(l, partners_.size());
            if (partners_[l] == noIndex)
                work(static_cast<Index>(l));
        });
    }

    void pair(const std::function<std::vector<Index>(Index)>& candidatesOf,
              const std::function<bool(Index, Index)>& accepts, const Progress& progress)
    {
        std::vector<std::vector<Offer>> offersOf(partners_.size());
        const auto makeOffers = [&](Index l) {
            for (const Index r : candidatesOf(l))
                if (isFree_[r] && accepts(l, r))
                    offersOf[l].push_back({left_.identities[l].label != right_.identities[r].label,
                                           separation(leftBoxes_[l], rightBoxes_[r]), l, r});
        };
        forEachSingle(makeOffers, progress);

        std::vector<Offer> offers;
        for (const std::vector<Offer>& some : offersOf)
            offers.insert(offers.end(), some.begin(), some.end());
        std::sort(offers.begin(), offers.end());
        for (const Offer& offer : offers) {
            if (partners_[offer.left] == noIndex && isFree_[offer.right]) {
                partners_[offer.left] = offer.right;
                isFree_[offer.right] = false;
            }
        }
    }

    const PairingSide& left_;
    const PairingSide& right_;
    std::vector<Index>& partners_;
    unsigned threads_;
    std::vector<bool> isFree_;
    std::vector<Box3> leftBoxes_;
    BoxFinder rightBoxes_{{}};
};

} // namespace

std::vector<Index> pairUp(const PairingSide& left, const PairingSide& right, const PairingTests& tests,
                          const CompareSettings& settings, const Progress& progress)
{
    std::vector<Index> partners = partnersByGuid(left, right);
    if (std::ranges::find(partners, noIndex) == partners.end())
        return partners;
    Matchmaker matchmaker(left, right, partners, settings.threads);
    matchmaker.pairCoinciding(tests, settings.tolerance, progress.share(0, 0.8));
    matchmaker.pairNeighbours(progress.share(0.8, 0.9));
    matchmaker.pairNamesakes(tests, progress.share(0.9, 1));
    return partners;
}

std::vector<Index> pairedInOrder(std::size_t count)
{
    std::vector<Index> partners(count);
    std::iota(partners.begin(), partners.end(), Index{0});
    return partners;
}

std::vector<Index> unpaired(const std::vector<Index>& partners, std::size_t count)
{
    std::vector<bool> isTaken(count);
    for (const Index partner : partners)
        if (partner != noIndex)
            isTaken[partner] = true;
    std::vector<Index> rest;
    for (Index i = 0; i < count; ++i)
        if (!isTaken[i])
            rest.push_back(i);
    return rest;
}

double facetingReach(const Box3& box, double tolerance)
{
    // A circle of twelve sides lacks 1.7 % of its diameter on each side.
    return 2 * tolerance + 0.02 * norm(box.size()) + 0.01;
}

std::vector<Index> BoxFinder::near(const Box3& box, double reach) const
{
    std::vector<Index> found;
    double limit = box.isEmpty() ? 0 : reach;
    const auto remoteness = [&](const Box3& other) { return overhang(other, box); };
    tree_.search(remoteness, limit, [&](Index index) {
        if (separation(box, boxes_[index]) <= reach)
            found.push_back(index);
        if (found.size() == mostNeighbours)
            limit = 0;
    });
    return found;
}

std::vector<Index> BoxFinder::sameAs(const Box3& box, double tolerance) const
{
    return near(box, facetingReach(box, tolerance));
}

std::vector<Index> BoxFinder::within(const Box3& box, double tolerance) const
{
    const double reach = facetingReach(box, tolerance);
    std::vector<Index> found;
    tree_.search([&](const Box3& other) { return -thicknessOf(overlapOf(box, other)); }, reach,
                 [&](Index index) {
                     if (overhang(box, boxes_[index]) <= reach)
                         found.push_back(index);
                 });
    std::ranges::sort(found);
    return found;
}

} // namespace gusset

#include "core/compare/parts.h"

#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/compare/bolt_groups.h"
#include "core/compare/pairing.h"

#include <unordered_set>

namespace gusset {
namespace {

constexpr Attribute markAttribute{"mark", translatable("mark \"%1\" became \"%2\"")};
constexpr Attribute nameAttribute{"name", translatable("name \"%1\" became \"%2\"")};
constexpr Attribute classAttribute{"class", translatable("class \"%1\" became \"%2\"")};
constexpr Attribute guidAttribute{"guid", translatable("GUID %1 became %2")};

Finding::Kind kindOf(const Part& part)
{
    if (part.isBolt())
        return Finding::Kind::Bolt;
    return part.isWeld() ? Finding::Kind::Weld : Finding::Kind::Part;
}

/// How many of its holes are tapped. Empty unless its file describes some of them: a bare opening may have a thread.
std::optional<std::size_t> statedThreadsOf(const Part& part)
{
    std::optional<std::size_t> threads;
    for (const Feature& feature : part.features) {
        if (const auto* holes = std::get_if<Holes>(&feature.parameters)) {
            threads = threads.value_or(0) + (holes->threadPitch > 0 ? holes->layout.size() : 0);
            continue;
        }
        for (const SharedProperties& set : feature.properties) {
            const bool isOwn = !set->isForeign && set->name == "Cutout";
            const Property* stated = isOwn ? findProperty(set->properties, "Count") : nullptr;
            if (const auto* count = stated ? std::get_if<std::int64_t>(&stated->value) : nullptr; count && *count > 0)
                threads = threads.value_or(0) +
                          (findProperty(set->properties, "ThreadPitch") ? static_cast<std::size_t>(*count) : 0);
        }
    }
    return threads;
}

void compareThreads(const Part& a, const Part& b, Finding& finding)
{
    const std::optional<std::size_t> before = statedThreadsOf(a);
    const std::optional<std::size_t> after = statedThreadsOf(b);
    if (before && after && *before != *after)
        finding.note(Verdict::Changed, "hole", tr("threaded holes: %1, not %2", *after, *before));
}

/// One side of the comparison, with its solids.
struct Side {
    const ComparedParts& parts;
    const Solids& solids;

    const Part& part(Index i) const { return parts.model.parts[parts.list[i].index]; }
    const Placed& geometry(Index i) const { return parts.list[i].geometry; }
    const Measures& measures(Index i) const { return solids.measuresOf(geometry(i).shape); }
    bool isMeasurable(Index i) const { return !measures(i).points.empty(); }

    /// Why nothing can be proved of the part, as a phrase; empty if something can.
    std::string obstacle(Index i) const
    {
        const Outcome& outcome = measures(i).outcome;
        if (part(i).isIncomplete)
            return tr("some of its geometry could not be read");
        if (!part(i).body && !part(i).isWeld())
            return tr("it has no body");
        if (!geometry(i).shape)
            return {};
        if (outcome.status == Outcome::Status::Uncut)
            return tr("it could not be cut: %1", outcome.problem);
        if (outcome.status == Outcome::Status::Failed)
            return tr("its shape could not be made: %1", outcome.problem);
        return isMeasurable(i) ? std::string() : tr("nothing is left of its body");
    }

    /// With a null shape for all but the bolts that can be proved.
    Placed boltAt(Index i) const { return part(i).isBolt() && obstacle(i).empty() ? geometry(i) : Placed{}; }

    PairingSide forPairing(unsigned threads) const
    {
        PairingSide side;
        side.identities.resize(parts.list.size());
        parallelFor(side.identities.size(), threads, [&](std::size_t i) {
            const Part& one = part(static_cast<Index>(i));
            side.identities[i] = {one.guid, one.mark.empty() ? one.name : one.mark, kindOf(one)};
        });
        side.boxOf = [this](Index i) {
            const Vec3 origin = geometry(i).transform.origin;
            return isMeasurable(i) ? solids.boxOf(geometry(i)) : Box3{origin, origin};
        };
        return side;
    }
};

void noteDeparture(const Departure& departure, const Transform& placement, Finding& finding)
{
    finding.deviation = departure.deviation;
    const auto phrased = [&](const char* sentence) {
        return tr(sentence, inMillimetres(departure.deviation), inMillimetres(placement.point(departure.place)));
    };
    const auto moved = [&](const char* sentence) { finding.note(Verdict::Moved, "position", phrased(sentence)); };
    const auto reshaped = [&](const char* sentence) { finding.note(Verdict::Reshaped, "shape", phrased(sentence)); };
    switch (departure.kind) {
    case Departure::Kind::None:
        return;
    case Departure::Kind::Shifted:
        return moved(translatable("moved by %1"));
    case Departure::Kind::Turned:
        return moved(translatable("turned, so that it is up to %1 off"));
    case Departure::Kind::Reshaped:
        return reshaped(translatable("its shape differs by up to %1, at %2"));
    case Departure::Kind::Cut:
        return reshaped(translatable("its shape differs by up to %1: material is gone at %2"));
    case Departure::Kind::Grown:
        return reshaped(translatable("its shape differs by up to %1: material is added at %2"));
    case Departure::Kind::Unknown:
        return finding.note(Verdict::Unproven, {}, tr("its two solids could not be compared in time"));
    }
}

struct PartComparison {
    Side left;
    Side right;
    const AttributeCheck& attributes;

    bool areMeasurable(Index l, Index r) const { return left.isMeasurable(l) && right.isMeasurable(r); }

    bool coincide(Index l, Index r) const
    {
        return areMeasurable(l, r) && left.solids.coincide(left.geometry(l), right.geometry(r));
    }

    PairingTests pairingTests() const
    {
        return {.coincide = [this](Index l, Index r) { return coincide(l, r); },
                .areAlike =
                    [this](Index l, Index r) {
                        return areMeasurable(l, r) &&
                               left.solids.motionOnto(left.geometry(l).shape, right.geometry(r).shape).has_value();
                    }};
    }

    void compareGeometry(Index l, Index r, Finding& finding) const
    {
        const std::string ofLeft = left.obstacle(l);
        const std::string ofRight = right.obstacle(r);
        if (!ofLeft.empty() && ofLeft == ofRight)
            finding.note(Verdict::Unproven, {}, ofLeft);
        else if (!ofLeft.empty())
            finding.note(Verdict::Unproven, {}, attributes.isProof() ? ofLeft : tr("in the first file %1", ofLeft));
        else if (!ofRight.empty())
            finding.note(Verdict::Unproven, {},
                         attributes.isProof() ? tr("in the output %1", ofRight) : tr("in the second file %1", ofRight));
        else if (areMeasurable(l, r))
            noteDeparture(left.solids.compare(left.geometry(l), right.geometry(r)), left.geometry(l).transform,
                          finding);
        else if (left.isMeasurable(l) != right.isMeasurable(r))
            finding.note(Verdict::Reshaped, "shape", tr("only one file has its path"));
    }

    void compareMake(const Part& a, const Part& b, Finding& finding) const
    {
        attributes.section(a.sectionName, b.sectionName, finding);
        attributes.grade(gradeOf(left.parts.model, a.material), gradeOf(right.parts.model, b.material), finding);
        attributes.text(markAttribute, a.mark, b.mark, finding);
    }

    void compareIdentity(const Part& a, const Part& b, Finding& finding) const
    {
        if (attributes.isProof()) {
            attributes.text(nameAttribute, a.name, b.name, finding);
            attributes.text(classAttribute, a.className, b.className, finding);
            attributes.text(guidAttribute, a.guid, b.guid, finding);
        }
    }

    Finding judge(Index l, Index r) const
    {
        Finding finding = findingFor(left.part(l));
        finding.left = left.parts.list[l].index;
        if (r == noIndex) {
            attributes.noteMissing(finding);
            if (const std::string obstacle = left.obstacle(l); !obstacle.empty())
                finding.note(Verdict::Unproven, {}, obstacle);
            return finding;
        }
        finding.right = right.parts.list[r].index;
        compareGeometry(l, r, finding);
        compareMake(left.part(l), right.part(r), finding);
        // A translation may be asked to leave holes out.
        if (!attributes.isProof())
            compareThreads(left.part(l), right.part(r), finding);
        compareIdentity(left.part(l), right.part(r), finding);
        const std::string& guess = left.part(l).guess.empty() ? right.part(r).guess : left.part(l).guess;
        finding.isGuessed = !guess.empty();
        if (finding.isGuessed)
            finding.note(Verdict::Equal, {}, tr("its shape rests on a guess: %1", guess));
        return finding;
    }

    /// A group and its bolts cannot share a GUID, and need not share a name.
    Finding judge(Index l, const BoltGroup& group) const
    {
        Finding finding = findingFor(left.part(l));
        finding.left = left.parts.list[l].index;
        noteDeparture(group.departure, (group.isOnLeft ? left : right).geometry(group.whole).transform, finding);
        for (const Index r : group.isOnLeft ? group.members : std::vector{group.whole}) {
            if (finding.right == noIndex || finding.holds())
                compareMake(left.part(l), right.part(r), finding);
            if (finding.right == noIndex)
                finding.right = right.parts.list[r].index;
        }
        return finding;
    }

    std::vector<BoltGroup> boltGroups(const std::vector<Index>& partners, Kernel& kernel,
                                      const CompareSettings& settings, const Progress& progress) const
    {
        std::vector<Placed> onLeft(partners.size());
        std::vector<Placed> onRight(right.parts.list.size());
        for (const Index r : unpaired(partners, onRight.size()))
            onRight[r] = right.boltAt(r);
        parallelFor(partners.size(), settings.threads, [&](std::size_t i) {
            progress.throwIfCancelled();
            const auto l = static_cast<Index>(i);
            const Index r = partners[l];
            const bool isPaired = r != noIndex;
            if (isPaired && (!(left.part(l).isBolt() || right.part(r).isBolt()) || coincide(l, r)))
                return;
            onLeft[l] = left.boltAt(l);
            if (isPaired)
                onRight[r] = right.boltAt(r);
        });
        return findBoltGroups(std::move(onLeft), std::move(onRight), left.solids, kernel, settings, progress);
    }

    Finding extra(Index r) const
    {
        Finding finding = findingFor(right.part(r));
        finding.right = right.parts.list[r].index;
        attributes.noteExtra(finding);
        return finding;
    }
};

/// For each part on either side, the group that it is or belongs to, or null.
struct Membership {
    std::vector<const BoltGroup*> left;
    std::vector<const BoltGroup*> right;

    void add(const BoltGroup& group)
    {
        (group.isOnLeft ? left : right)[group.whole] = &group;
        for (const Index member : group.members)
            (group.isOnLeft ? right : left)[member] = &group;
    }
};

std::vector<Shape> shapesOf(const ComparedParts& parts)
{
    std::vector<Shape> shapes;
    std::unordered_set<const ShapeNode*> seen;
    for (const ComparedPart& compared : parts.list)
        if (seen.insert(compared.geometry.shape.operator->()).second)
            shapes.push_back(compared.geometry.shape);
    return shapes;
}

Solids solidsOf(const ComparedParts& left, const ComparedParts& right, bool isProof, Kernel& kernel,
                const CompareSettings& settings, const Progress& progress)
{
    std::vector<Shape> shapes = shapesOf(left);
    if (isProof)
        return {shapes, shapesOf(right), kernel, settings.tolerance, progress};
    // Two models go on to be sorted into pieces, which takes the meshes anyway.
    std::ranges::move(shapesOf(right), std::back_inserter(shapes));
    return {shapes, kernel, settings.tolerance, progress};
}

void addLostParts(const Model& model, bool isLeft, std::vector<Finding>& findings)
{
    for (const LostPart& lost : model.lostParts)
        findings.push_back({.verdict = Verdict::Unproven,
                            .isInLeftFile = isLeft,
                            .name = lost.name,
                            .detail = tr("#%1 on line %2 could not be read", lost.source.instance, lost.source.line)});
}

} // namespace

Placed geometryOf(const Part& part)
{
    return {part.body ? finishedShape(part) : part.axis, part.placement};
}

ComparedParts comparedPartsOf(const Model& model, unsigned threads)
{
    std::vector<ComparedPart> list(model.parts.size());
    parallelFor(list.size(), threads, [&](std::size_t i) {
        list[i] = {static_cast<Index>(i), geometryOf(model.parts[i])};
    });
    return {model, std::move(list)};
}

Finding findingFor(const Part& part)
{
    const std::string& fallback = part.mark.empty() ? part.guid : part.mark;
    return {.kind = kindOf(part), .name = part.name.empty() ? fallback : part.name};
}

std::vector<Finding> compareParts(const ComparedParts& left, const ComparedParts& right,
                                  const AttributeCheck& attributes, Kernel& kernel, const CompareSettings& settings,
                                  const Progress& progress)
{
    const Solids solids = solidsOf(left, right, attributes.isProof(), kernel, settings, progress.share(0, 0.7));
    const PartComparison comparison{{left, solids}, {right, solids}, attributes};

    std::vector<Index> partners =
        pairUp(comparison.left.forPairing(settings.threads), comparison.right.forPairing(settings.threads),
               comparison.pairingTests(), settings, progress.share(0.7, 0.8));
    const std::vector<BoltGroup> groups = comparison.boltGroups(partners, kernel, settings, progress.share(0.8, 0.8));
    Membership groupOf{std::vector<const BoltGroup*>(left.list.size()),
                       std::vector<const BoltGroup*>(right.list.size())};
    for (const BoltGroup& group : groups)
        groupOf.add(group);

    std::vector<Finding> findings(partners.size());
    const Progress judging = progress.share(0.8, 1);
    parallelFor(findings.size(), settings.threads, [&](std::size_t i) {
        judging.advance(i, findings.size());
        const auto l = static_cast<Index>(i);
        if (groupOf.left[l] || (partners[l] != noIndex && groupOf.right[partners[l]]))
            partners[l] = noIndex;
        findings[l] = groupOf.left[l] ? comparison.judge(l, *groupOf.left[l]) : comparison.judge(l, partners[l]);
    });
    for (const Index r : unpaired(partners, right.list.size()))
        if (!groupOf.right[r])
            findings.push_back(comparison.extra(r));
    addLostParts(left.model, true, findings);
    addLostParts(right.model, false, findings);
    return findings;
}

} // namespace gusset

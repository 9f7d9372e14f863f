#include "core/compare/parts.h"

#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/compare/pairing.h"
#include "core/compare/solids.h"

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

/// One side of the comparison, with its meshes.
struct Side {
    const Specimens& specimens;
    const Solids& solids;

    const Part& part(Index i) const { return specimens.model.parts[specimens.list[i].index]; }
    const Placed& geometry(Index i) const { return specimens.list[i].geometry; }
    const Mesh& mesh(Index i) const { return solids.meshOf(geometry(i).shape); }
    bool isMeasurable(Index i) const { return !mesh(i).points.empty(); }

    /// Why nothing can be proved of the part, as a phrase; empty if something can.
    std::string obstacle(Index i) const
    {
        const Outcome& outcome = mesh(i).outcome;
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

    PairingSide forPairing() const
    {
        PairingSide side;
        for (Index i = 0; i < specimens.list.size(); ++i)
            side.identities.push_back(
                {part(i).guid, part(i).mark.empty() ? part(i).name : part(i).mark, kindOf(part(i))});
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
    }
}

struct PartComparison {
    Side left;
    Side right;
    const AttributeCheck& attributes;

    bool areMeasurable(Index l, Index r) const { return left.isMeasurable(l) && right.isMeasurable(r); }

    PairingTests pairingTests() const
    {
        return {.coincide =
                    [this](Index l, Index r) {
                        return areMeasurable(l, r) && left.solids.coincide(left.geometry(l), right.geometry(r));
                    },
                .areAlike =
                    [this](Index l, Index r) {
                        return areMeasurable(l, r) &&
                               left.solids.areCongruent(left.geometry(l).shape, right.geometry(r).shape);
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

    void compareAttributes(const Part& a, const Part& b, Finding& finding) const
    {
        attributes.section(a.sectionName, b.sectionName, finding);
        attributes.grade(gradeOf(left.specimens.model, a.material), gradeOf(right.specimens.model, b.material),
                         finding);
        attributes.text(markAttribute, a.mark, b.mark, finding);
        if (attributes.isProof()) {
            attributes.text(nameAttribute, a.name, b.name, finding);
            attributes.text(classAttribute, a.className, b.className, finding);
            attributes.text(guidAttribute, a.guid, b.guid, finding);
        }
    }

    Finding judge(Index l, Index r) const
    {
        Finding finding = findingFor(left.part(l));
        finding.left = left.specimens.list[l].index;
        if (r == noIndex) {
            attributes.noteMissing(finding);
            if (const std::string obstacle = left.obstacle(l); !obstacle.empty())
                finding.note(Verdict::Unproven, {}, obstacle);
            return finding;
        }
        finding.right = right.specimens.list[r].index;
        compareGeometry(l, r, finding);
        compareAttributes(left.part(l), right.part(r), finding);
        return finding;
    }

    Finding extra(Index r) const
    {
        Finding finding = findingFor(right.part(r));
        finding.right = right.specimens.list[r].index;
        attributes.noteExtra(finding);
        return finding;
    }
};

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

Specimens specimensOf(const Model& model, unsigned threads)
{
    std::vector<Specimen> list(model.parts.size());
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

std::vector<Finding> compareParts(const Specimens& left, const Specimens& right, const AttributeCheck& attributes,
                                  Kernel& kernel, const CompareSettings& settings, const Progress& progress)
{
    std::vector<Shape> shapes;
    for (const Specimens* side : {&left, &right})
        for (const Specimen& specimen : side->list)
            shapes.push_back(specimen.geometry.shape);
    const Solids solids(shapes, kernel, settings.tolerance, progress.share(0, 0.7));
    const PartComparison comparison{{left, solids}, {right, solids}, attributes};

    const std::vector<Index> partners = pairUp(comparison.left.forPairing(), comparison.right.forPairing(),
                                               comparison.pairingTests(), settings, progress.share(0.7, 0.8));
    std::vector<Finding> findings(partners.size());
    const Progress judging = progress.share(0.8, 1);
    parallelFor(findings.size(), settings.threads, [&](std::size_t l) {
        judging.advance(static_cast<double>(l) / static_cast<double>(findings.size()));
        findings[l] = comparison.judge(static_cast<Index>(l), partners[l]);
    });
    for (const Index r : unpaired(partners, right.list.size()))
        findings.push_back(comparison.extra(r));
    addLostParts(left.model, true, findings);
    addLostParts(right.model, false, findings);
    return findings;
}

} // namespace gusset

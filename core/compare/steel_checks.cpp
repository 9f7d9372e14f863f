#include "core/compare/steel_checks.h"

#include "core/base/parallel.h"
#include "core/compare/pairing.h"
#include "core/compare/parts.h"
#include "core/compare/steel_notices.h"
#include "core/geometry/kernel.h"
#include "core/geometry/measure/solids.h"
#include "core/geometry/solid/operands.h"

namespace gusset {
namespace {

/// In mm and mm³.
constexpr double leastLength = 0.01;
constexpr double leastVolume = 1e-3;

/// One cut of a part, in the part's coordinates.
struct CheckedCut {
    /// Into Part::features; noIndex for a cut that is part of the body.
    Index feature = noIndex;
    std::vector<Placed> members;
};

/// A part taken apart into what it is cut from and what is cut from it.
struct CheckedPart {
    Placed blank;
    std::vector<CheckedCut> cuts;
    Shape finished;
};

/// As membersOf(), without null shapes, and only so many however deeply a file nests them.
std::vector<Placed> boundedMembersOf(const Placed& whole)
{
    constexpr std::size_t mostMembers = 100'000;
    std::vector<Placed> members{whole};
    for (std::size_t i = 0; i < members.size() && members.size() < mostMembers; ++i) {
        const Placed outer = members[i];
        if (const auto* compound = outer.shape.as<Compound>()) {
            members[i].shape = {};
            for (const Placed& member : compound->members)
                members.push_back({member.shape, outer.transform * member.transform});
        }
    }
    std::erase_if(members, [](const Placed& member) { return !member.shape; });
    return members;
}

CheckedPart checkedPartOf(const Part& part, const Shape& finished)
{
    const Peeled body = peeled(part.body);
    CheckedPart checked{.blank = body.solid, .finished = finished};
    for (Index i = 0; i < part.features.size(); ++i)
        if (part.features[i].tool)
            checked.cuts.push_back({i, boundedMembersOf({part.features[i].tool})});
    for (const Placed& tool : body.tools)
        checked.cuts.push_back({noIndex, boundedMembersOf(tool)});
    return checked;
}

class SteelCheck {
public:
    SteelCheck(const Model& model, std::span<const ComparedPart> batch, Kernel& kernel, const Progress& progress)
        : model_(model), solids_(shapesToMesh(batch), kernel, CompareSettings().tolerance, progress)
    {
    }

    void checkPart(const ComparedPart& compared, Report& report) const
    {
        const Part& part = model_.parts[compared.index];
        if (!part.body) {
            checkBodiless(part, report);
            return;
        }
        const CheckedPart checked = checkedPartOf(part, compared.geometry.shape);
        if (checkSolid(part, checked, report))
            for (const CheckedCut& cut : checked.cuts)
                checkCut(part, checked, cut, report);
    }

private:
    std::vector<Shape> shapesToMesh(std::span<const ComparedPart> batch) const
    {
        std::vector<Shape> shapes;
        for (const ComparedPart& compared : batch) {
            const CheckedPart checked = checkedPartOf(model_.parts[compared.index], compared.geometry.shape);
            shapes.insert(shapes.end(), {checked.blank.shape, checked.finished});
            for (const CheckedCut& cut : checked.cuts)
                for (const Placed& member : cut.members)
                    if (!member.shape.as<HalfSpace>())
                        shapes.push_back(member.shape);
        }
        return shapes;
    }

    void checkBodiless(const Part& part, Report& report) const
    {
        // A fire model's mesh is a box of lines.
        if (part.isWeld() || part.className == "Mesh")
            return;
        if (const Box3& box = solids_.meshOf(part.axis).box; !box.isEmpty() && norm(box.size()) < leastLength)
            report.add(steel::zeroLength, subjectOf(part));
        else if (!part.sectionName.empty() && !part.isIncomplete)
            report.add(steel::unknownSection, subjectOf(part), part.sectionName);
        else
            report.add(steel::noBody, subjectOf(part));
    }

    /// Whether there is a solid for the cuts to be checked against.
    bool checkSolid(const Part& part, const CheckedPart& checked, Report& report) const
    {
        const auto* extrusion = checked.blank.shape.as<Extrusion>();
        const Mesh& blank = solids_.meshOf(checked.blank.shape);
        const Mesh& finished = solids_.meshOf(checked.finished);
        const auto isNothing = [](const Mesh& mesh) {
            return mesh.points.empty() || mesh.volume.value_or(1) < leastVolume;
        };
        if (extrusion && std::abs(extrusion->length) < leastLength)
            report.add(steel::zeroLength, subjectOf(part));
        else if (blank.outcome.status != Outcome::Status::Done)
            report.add(steel::badBody, subjectOf(part), blank.outcome.problem);
        else if (isNothing(blank))
            report.add(steel::zeroVolume, subjectOf(part));
        else if (isNothing(finished))
            report.add(steel::nothingLeft, subjectOf(part));
        else if (finished.outcome.status != Outcome::Status::Done)
            report.add(steel::badBody, subjectOf(part), finished.outcome.problem);
        return !isNothing(blank) && !isNothing(finished) && blank.volume;
    }

    bool reaches(const Placed& member, const Placed& solid) const
    {
        const auto* halfSpace = member.shape.as<HalfSpace>();
        if (!halfSpace)
            return !solids_.meshOf(member.shape).volume || solids_.overlap(solid, member);
        // Detailing programs square a member off with a plane on its end face, so to touch is enough here.
        const Transform toMember = member.transform.inverse() * solid.transform;
        return std::ranges::any_of(solids_.meshOf(solid.shape).points, [&](Vec3 point) {
            return dot(toMember.point(point) - halfSpace->point, halfSpace->normal) > -leastLength;
        });
    }

    /// A hole in a cope drills nothing. One that drills has a wall, which the same hole made a little larger bites
    /// into.
    bool drills(const Placed& hole, const CheckedPart& checked) const
    {
        constexpr double larger = 1.05;
        const Vec3 centre = solids_.meshOf(hole.shape).box.centre();
        const Transform growth{centre * (1 - larger), {larger, 0, 0}, {0, larger, 0}, {0, 0, larger}};
        return reaches(hole, checked.blank) && reaches({hole.shape, hole.transform * growth}, {checked.finished});
    }

    void checkCut(const Part& part, const CheckedPart& checked, const CheckedCut& cut, Report& report) const
    {
        const Feature* feature = cut.feature == noIndex ? nullptr : &part.features[cut.feature];
        const Subject subject = feature ? subjectOf(*feature) : subjectOf(part);
        const bool isDrilled = feature && std::holds_alternative<Holes>(feature->parameters);
        // Nothing tells what an opening's members are, but several in one opening are a layout of holes.
        const bool isLayout =
            (!feature || std::holds_alternative<Opening>(feature->parameters)) && cut.members.size() > 1;
        if (!isDrilled && !isLayout) {
            if (std::ranges::none_of(cut.members, [&](const Placed& member) { return reaches(member, checked.blank); }))
                report.add(steel::cutMisses, subject, part.name);
            return;
        }
        for (const Placed& hole : cut.members) {
            if (hole.shape.as<HalfSpace>() || drills(hole, checked))
                continue;
            const Vec3 at = (part.placement * hole.transform).point(solids_.meshOf(hole.shape).box.centre());
            report.add(steel::holeMisses, subject, inMillimetres(at), part.name);
        }
    }

    const Model& model_;
    Solids solids_;
};

/// `reports` has one for each part.
void checkDuplicates(const ComparedParts& parts, const Solids& solids, std::vector<Report>& reports, unsigned threads,
                     const Progress& progress)
{
    const Model& model = parts.model;
    std::vector<Box3> boxes(model.parts.size());
    parallelFor(boxes.size(), threads, [&](std::size_t i) {
        if (model.parts[i].body)
            boxes[i] = solids.boxOf(parts.list[i].geometry);
    });
    const BoxFinder finder(std::move(boxes));
    std::vector<Index> originals(model.parts.size(), noIndex);
    parallelFor(originals.size(), threads, [&](std::size_t i) {
        progress.throwIfCancelled();
        for (const Index other : finder.sameAs(finder[static_cast<Index>(i)], CompareSettings().tolerance))
            if (other < std::min<std::size_t>(i, originals[i]) &&
                solids.coincide(parts.list[other].geometry, parts.list[i].geometry))
                originals[i] = other;
    });
    for (std::size_t i = 0; i < originals.size(); ++i)
        if (originals[i] != noIndex)
            reports[i].add(steel::duplicate, subjectOf(model.parts[i]), model.parts[originals[i]].source.instance,
                           model.parts[originals[i]].name);
}

/// Whether the finding holds against the file, whatever Gusset's reader and kernel can do.
bool isFault(const ReportEntry& finding, const Part& part)
{
    // IFC asks no element to have a shape.
    return part.substance.nature != Nature::Other && !part.isIncomplete &&
           std::string_view(finding.notice->code) != steel::badBody.code && (part.body || !isFromIfc(part));
}

} // namespace

void checkSteel(const Model& model, Kernel& kernel, Report& report, const Progress& progress, unsigned threads,
                Report* doubts)
{
    Report& unsure = doubts ? *doubts : report;
    for (const LostPart& lost : model.lostParts)
        unsure.add(steel::unreadPart, {lost.source, lost.name});

    const ComparedParts parts = comparedPartsOf(model, threads);
    std::vector<Shape> finished;
    for (const ComparedPart& compared : parts.list)
        finished.push_back(compared.geometry.shape);
    const Solids solids(finished, kernel, CompareSettings().tolerance, progress.share(0, 0.55));
    std::vector<Report> reports(model.parts.size());
    // The meshes of blanks and tools serve nothing else, and all at once would take as much room as the parts'.
    const std::size_t batchSize = std::max<std::size_t>(2000, reports.size() / 16);
    for (std::size_t first = 0; first < reports.size(); first += batchSize) {
        if (first > 0)
            kernel.forgetUnused();
        const std::span batch = std::span(parts.list).subspan(first, std::min(batchSize, reports.size() - first));
        const double done = 0.55 + 0.4 * static_cast<double>(first) / static_cast<double>(reports.size());
        progress.advance(done);
        const SteelCheck check(model, batch, kernel, progress.share(done, done));
        parallelFor(batch.size(), threads, [&](std::size_t i) {
            progress.throwIfCancelled();
            check.checkPart(batch[i], reports[first + i]);
        });
    }
    checkDuplicates(parts, solids, reports, threads, progress);
    for (std::size_t i = 0; i < reports.size(); ++i)
        for (const ReportEntry& entry : reports[i].entries())
            (isFault(entry, model.parts[i]) ? report : unsure).append(entry);
    progress.advance(1);
}

} // namespace gusset

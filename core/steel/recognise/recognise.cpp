#include "core/steel/recognise/recognise.h"

#include "core/base/parallel.h"
#include "core/geometry/path.h"
#include "core/geometry/plane/outline.h"
#include "core/geometry/solid/operands.h"
#include "core/geometry/watch.h"
#include "core/model/guid.h"
#include "core/steel/recognise/names.h"
#include "core/steel/recognise/rebuild.h"

#include <unordered_map>

namespace gusset::recognise {
namespace {

constexpr Notice summary{"recognise.summary", Severity::Note,
                         translatable("%1 of %2 distinct steel shapes are a standard section or a flat plate with "
                                      "named cuts, which makes %3 of %4 steel parts.")};
constexpr Notice notRecognised{
    "recognise.kept", Severity::Note,
    translatable("no section or plate with cuts gives the same solid, so it keeps its geometry.")};
constexpr Notice overdue{
    "recognise.overdue", Severity::Note,
    translatable("no section or plate with cuts was found for it in %1 s, so it keeps its geometry.")};
constexpr Notice asOutline{"recognise.outline", Severity::Note,
                           translatable("its section is no standard one, and is kept as an outline.")};
constexpr Notice unplacedThread{
    "recognise.thread", Severity::Lost,
    translatable("some of its holes of one size are tapped, and the file does not say which."),
    translatable("Use the original model, or export the IFC with its cutouts as openings.")};
constexpr Notice unnamedCut{"recognise.unnamed-cut", Severity::Note,
                            translatable("one of its cuts is of no named kind, and is kept as the solid it removes.")};
constexpr Notice idleCut{"recognise.idle-cut", Severity::Note,
                         translatable("an opening that only shortens the part, or misses it, is left out.")};
constexpr Notice renamed{"recognise.renamed", Severity::Assumed,
                         translatable("its section is called \"%1\", but is drawn as \"%2\"."),
                         translatable("The section is written as it is drawn. Check which is meant.")};
constexpr Notice misfit{
    "recognise.misfit", Severity::Assumed,
    translatable(
        "its section keeps the name \"%1\", but is drawn with other sizes: %2 mm² where the tables have %3 mm²."),
    translatable("The section is written as it is drawn. Check which is meant.")};

/// In processor time, for one shape.
constexpr std::chrono::seconds deadline(5);

/// Parts that are rebuilt alike.
struct Job {
    const Part* part = nullptr;
    Statement statement;
    bool isSteel = false;
    bool isOverdue = false;
    std::optional<Rebuilt> result;
};

void run(Job& job, const SolidJudge& judge)
{
    try {
        const Watch watch(deadline, judge.progress, Watch::Covers::InnerWatches);
        job.result = rebuild(*job.part, job.statement, judge);
    } catch (const Abandoned&) {
        job.isOverdue = true;
    }
}

/// IFC draws steel in any way. Other formats give its stock and cuts, unless they give only faces.
bool wantsRecognition(const Part& part)
{
    const auto isFaces = [](const Placed& member) {
        return member.shape.as<Faces>() || member.shape.as<CurvedFaces>();
    };
    if (part.isBolt() || part.isWeld() || !part.body || part.isIncomplete)
        return false;
    return isFromIfc(part) || (part.features.empty() && std::ranges::all_of(membersOf({part.body}), isFaces));
}

Digest keyOf(const Part& part, const Statement& statement)
{
    std::vector<Digest> digests{part.body.digest(), part.axis.digest(), statement.digest()};
    for (const Feature& feature : part.features)
        digests.push_back(feature.tool.digest());
    return digestOf({reinterpret_cast<const char*>(digests.data()), digests.size() * sizeof(Digest)});
}

Shape withName(const Shape& body, const std::string& name)
{
    const auto rename = [&](auto recipe) {
        recipe.profile.name = name;
        if (recipe.profile.sections.size() == 1)
            recipe.profile.sections.front().name = name;
        return makeShape(std::move(recipe));
    };
    return body.as<Sweep>() ? rename(*body.as<Sweep>()) : rename(*body.as<Extrusion>());
}

void setBody(Part& part, const Rebuilt& rebuilt, SectionNames& names, Report& report)
{
    const auto* prism = rebuilt.body.as<Extrusion>();
    const auto* sweep = rebuilt.body.as<Sweep>();
    const bool isPlate = rebuilt.form == Rebuilt::Form::Plate;
    const Profile& profile = prism ? prism->profile : sweep->profile;
    // A flat that is drawn across its length is no wide bar, unless its file says so.
    const Bar* bar = prism ? cutting::barOf(profile) : nullptr;
    const auto [thin, wide] = std::minmax({bar ? bar->width : 0, bar ? bar->depth : 0});
    const bool isDrawnAcross =
        bar && part.sectionName.empty() && part.length == 0 && prism->length < wide && prism->length > 2 * thin;
    const auto [name, isContradicted, isTabled, tabledArea] =
        isPlate || isDrawnAcross ? names.ofPlate(isPlate ? prism->length : thin, part) : names.ofMember(profile, part);
    if (tabledArea > 0)
        report.add(misfit, subjectOf(part), name, std::round(areaOf(profile)), std::round(tabledArea));
    if (isContradicted)
        report.add(renamed, subjectOf(part), part.sectionName, name);
    if ((isContradicted && isTabled) || part.sectionName.empty())
        part.sectionName = name;
    part.body = isPlate ? rebuilt.body : withName(rebuilt.body, name);
    part.memberColours.clear();

    const Transform toNew = rebuilt.frame.inverse();
    part.placement = part.placement * rebuilt.frame;
    part.box = placed(part.box, toNew);
    if (const auto* axis = part.axis.as<Curves>()) {
        Curves curves;
        for (const Path& path : axis->paths)
            curves.paths.push_back(moved(path, toNew));
        part.axis = makeShape(std::move(curves));
    }
}

/// A hole and the cone in its opening are one cut, where the opening says that it is countersunk.
std::vector<Cut> withStatedHoles(std::vector<Cut> cuts, const Part& part)
{
    for (Cut& cut : cuts) {
        auto* holes = std::get_if<Holes>(&cut.parameters);
        if (!holes || cut.origin == noIndex)
            continue;
        *holes = withStatedFacts(*holes, part.features[cut.origin]);
        if (holes->countersinkDepth == 0)
            continue;
        std::vector<Shape> tools;
        for (Cut& cone : cuts)
            if (cone.origin == cut.origin && !cone.isNamed() && cone.tool)
                tools.push_back(std::exchange(cone.tool, {}));
        if (tools.empty())
            holes->countersinkDepth = holes->countersinkAngle = 0;
        for (const Placed& bore : membersOf({cut.tool}))
            tools.push_back(placed(bore.shape, bore.transform));
        cut.tool = together(tools);
    }
    std::erase_if(cuts, [](const Cut& cut) { return !cut.tool && !cut.isNamed(); });
    return cuts;
}

/// The first cut that comes of an opening keeps that opening's identity.
void setFeatures(Part& part, const Rebuilt& rebuilt, Report& report)
{
    std::vector<bool> isKept(part.features.size());
    std::vector<Feature> features;
    for (const Cut& cut : withStatedHoles(rebuilt.cuts, part)) {
        Feature& feature = features.emplace_back();
        if (cut.origin != noIndex && !isKept[cut.origin]) {
            isKept[cut.origin] = true;
            feature = part.features[cut.origin];
        } else {
            feature.name = kindName(cut.parameters);
            feature.source = cut.origin == noIndex ? part.source : part.features[cut.origin].source;
            feature.guid = deriveGuid(part.guid, "cut " + toText(features.size()));
        }
        feature.parameters = cut.parameters;
        feature.tool = cut.tool;
        if (auto* holes = std::get_if<Holes>(&feature.parameters); holes && cut.origin == noIndex) {
            const std::optional<double> pitch = threadStatedOn(part, *holes);
            holes->threadPitch = pitch.value_or(0);
            if (!pitch && !std::exchange(part.isIncomplete, true))
                report.add(unplacedThread, subjectOf(part));
        }
        if (!std::holds_alternative<Opening>(cut.parameters))
            std::erase_if(feature.properties,
                          [](const SharedProperties& set) { return !set->isForeign && set->name == "Cutout"; });
        else
            report.add(unnamedCut, subjectOf(part));
    }
    for (std::size_t i = 0; i < isKept.size(); ++i)
        if (!part.features[i].tool)
            features.push_back(part.features[i]);
        else if (!isKept[i])
            report.add(idleCut, subjectOf(part));
    part.features = std::move(features);
}

} // namespace

std::optional<Model> recognised(const Model& model, const steel::Work& work)
{
    SectionNames names(work.catalogue, isImperial(model.sourceUnit));
    std::vector<Job> jobs;
    std::vector<std::pair<Index, std::size_t>> jobOfPart;
    std::unordered_map<Digest, std::size_t, DigestHash> known;
    std::size_t steelParts = 0;
    for (Index i = 0; i < model.parts.size(); ++i) {
        const Part& part = model.parts[i];
        steelParts += part.substance.nature == Nature::Steel && (isFromIfc(part) || wantsRecognition(part)) ? 1 : 0;
        if (part.substance.nature == Nature::Other || !wantsRecognition(part))
            continue;
        Statement statement = statementOf(part, names.statedFor(part));
        const auto [entry, isNew] = known.try_emplace(keyOf(part, statement), jobs.size());
        if (isNew)
            jobs.push_back({&part, std::move(statement)});
        jobs[entry->second].isSteel |= part.substance.nature == Nature::Steel;
        jobOfPart.emplace_back(i, entry->second);
    }
    if (jobs.empty())
        return std::nullopt;
    parallelFor(jobs.size(), work.threads, [&](std::size_t i) {
        const double done = static_cast<double>(i) / static_cast<double>(jobs.size());
        work.progress.advance(done);
        run(jobs[i], {work.kernel, work.progress.share(done, done)});
    });

    Model rebuilt = model;
    std::size_t parametricParts = 0;
    for (const auto& [index, job] : jobOfPart) {
        Part& part = rebuilt.parts[index];
        const std::optional<Rebuilt>& result = jobs[job].result;
        if (jobs[job].isOverdue)
            work.report.add(overdue, subjectOf(part), deadline.count());
        else if (!result)
            work.report.add(notRecognised, subjectOf(part));
        if (!result)
            continue;
        setBody(part, *result, names, work.report);
        setFeatures(part, *result, work.report);
        if (result->form == Rebuilt::Form::OutlineMember)
            work.report.add(asOutline, subjectOf(part));
        parametricParts += part.substance.nature == Nature::Steel && result->isParametric() ? 1 : 0;
    }
    const auto isParametric = [](const Job& job) { return job.isSteel && job.result && job.result->isParametric(); };
    work.report.add(summary, {}, std::ranges::count_if(jobs, isParametric), std::ranges::count_if(jobs, &Job::isSteel),
                    parametricParts, steelParts);
    return rebuilt;
}

} // namespace gusset::recognise

#include "app/gui/session/stages.h"

#include "app/gui/session/formats.h"
#include "app/gui/session/listings.h"
#include "app/gui/session/written.h"
#include "core/base/environment.h"
#include "core/base/nothing_to_write.h"
#include "core/geometry/kernel.h"
#include "core/plugin/interfaces.h"

#include <future>
#include <utility>

namespace gusset::gui {
namespace {

using Mode = Snapshot::Mode;

constexpr std::uint64_t mostReservedBytes = 1 << 28;

Side makeSide(std::shared_ptr<const OpenedFile> file, const std::shared_ptr<const Model>& model, Scene::Detail detail,
              const Transform& alignment, const Stage& stage, const Progress& progress)
{
    auto items = std::async(std::launch::async, [&] { return std::make_shared<ItemIndex>(*model); });
    std::vector<std::string> marked = markedClasses(stage.pipeline, *file);
    return {std::move(file), buildScene(model, stage.pipeline.kernel(), detail, alignment, progress),
            items.get(),     sketchOf(*model, alignment),
            nullptr,         std::move(marked)};
}

Side readSide(const std::filesystem::path& path, const Stage& stage, const Progress& progress,
              Scene::Detail detail = Scene::Detail::Members)
{
    stage.announce(tr("Reading %1", toUtf8(path.filename())));
    const auto file =
        std::make_shared<const OpenedFile>(stage.pipeline.open(path, stage.options, progress.share(0, 0.7)));
    return makeSide(file, file->model, detail, {}, stage, progress.share(0.7, 1));
}

void showAlone(Snapshot& snapshot, const Pipeline& pipeline)
{
    snapshot.remark = tr("nothing in it would go into %1", snapshot.target.name);
    snapshot.mode = Mode::Alone;
    snapshot.target = resultTarget(pipeline, snapshot.sides[leftSide].file->format);
    snapshot.sides[rightSide] = {};
}

bool isEmpty(const Model& model)
{
    return model.parts.empty() && model.lostParts.empty() && model.analysis.elements.empty();
}

void translate(Snapshot& snapshot, const Stage& stage, const Progress& progress)
{
    const Pipeline& pipeline = stage.pipeline;
    const Target target = snapshot.target;
    Side& left = snapshot.sides[leftSide];

    stage.announce(tr("Translating to %1", target.name));
    io::StringSink sink;
    // Room that is not used costs nothing, while growing copies all that has been written.
    sink.bytes.reserve(std::min<std::uint64_t>(2 * left.file->size, mostReservedBytes));
    const auto translation = std::make_shared<const Translation>(
        pipeline.translate(*left.file, target, stage.options, sink, progress.share(0, 0.35)));
    if (!snapshot.isResultChosen && isEmpty(*translation->intended) && !isEmpty(*translation->source)) {
        showAlone(snapshot, pipeline);
        return;
    }

    if (translation->fileCount == 0U)
        throw NothingToWrite(tr("%1: nothing was written. %2", left.file->name, translation->summary));

    stage.announce(tr("Reading the %1 back", target.name));
    const auto written = std::make_shared<const OpenedFile>(pipeline.open(
        io::Input::fromBytes(target.name, std::move(sink.bytes), target.isMany()), {}, progress.share(0.35, 0.6)));
    const Transform alignment = translation->source->sitePlacement * translation->intended->sitePlacement.inverse();
    if (const Side& before = snapshot.sides[rightSide])
        snapshot.change = describeChange(*before.file, *written);
    snapshot.sides[rightSide] =
        makeSide(written, written->model, stage.detail, alignment, stage, progress.share(0.6, 1));

    if (translation->source != left.scene->model) {
        left = makeSide(left.file, translation->source, stage.detail, {}, stage, progress.share(1, 1));
        left.tree = std::make_shared<Outline>(listModel(left.model()));
    }
    snapshot.translation = translation;
}

Proof prove(const Snapshot& snapshot, const Stage& stage, const Progress& progress)
{
    stage.announce(tr("Comparing the two"));
    const auto& [left, right] = snapshot.sides;
    Proof proof{
        snapshot.mode == Mode::Translate
            ? stage.pipeline.prove(*snapshot.translation, *right.file, CompareSettings().tolerance, progress)
            : stage.pipeline.compare(*left.file, *right.file, stage.options, CompareSettings().tolerance, progress)};
    proof.headline = proof.comparison.headline();
    proof.holds = proof.comparison.holds();
    proof.differenceCount = std::ranges::count_if(
        proof.comparison.findings, [](const Finding& finding) { return finding.verdict != Verdict::Equal; });
    proof.differences = std::make_shared<Outline>(listDifferences(proof.comparison, left.model(), right.model()));
    const bool isOfPieces =
        std::ranges::any_of(proof.comparison.findings, [](const Finding& one) { return one.overlay.has_value(); });
    if (snapshot.translation && !isOfPieces && stage.pipeline.registry().mapping(*snapshot.target.mapping).prover())
        return proof;
    for (const std::size_t side : {leftSide, rightSide}) {
        const std::size_t count = snapshot.sides.at(side).model().parts.size();
        proof.verdicts.at(side).assign(count, isOfPieces ? Verdict::NotSteel : Verdict::Unproven);
        proof.partners.at(side).assign(count, noIndex);
        for (const Finding& finding : proof.comparison.findings) {
            const std::array pair{finding.left, finding.right};
            if (finding.kind > Finding::Kind::Weld || pair.at(side) == noIndex)
                continue;
            proof.verdicts.at(side)[pair.at(side)] = finding.verdict;
            proof.partners.at(side)[pair.at(side)] = pair.at(1 - side);
        }
    }
    return proof;
}

/// Pieces that lie nowhere in particular are shown where their partners are, and the others beside the model.
void layOnPartners(Snapshot& snapshot, const Stage& stage)
{
    auto& [left, right] = snapshot.sides;
    const std::vector<Finding>& findings = snapshot.proof->comparison.findings;
    if (std::ranges::none_of(findings, [](const Finding& one) { return one.overlay.has_value(); }))
        return;
    auto laid = std::make_shared<Model>(*right.file->model);
    constexpr double gap = 1000;
    const Vec3 aside = left.scene->bounds.corner(1) - right.scene->bounds.min + Vec3{gap, 0, 0};
    for (Part& part : laid->parts)
        part.placement = Transform{aside} * part.placement;
    for (const Finding& finding : findings)
        if (finding.overlay && finding.right != noIndex)
            laid->parts[finding.right].placement = *finding.overlay;
    right = makeSide(right.file, laid, stage.detail, {}, stage, stage.progress.share(1, 1));
}

} // namespace

Snapshot readFiles(const Files& files, const Stage& stage)
{
    const double share = files.against.empty() ? 1 : 0.5;
    Snapshot snapshot;
    snapshot.sides[leftSide] = readSide(files.source, stage, stage.progress.share(0, share));
    snapshot.target = resultTarget(stage.pipeline, snapshot.sides[leftSide].file->format);
    if (!files.against.empty()) {
        snapshot.sides[rightSide] = readSide(files.against, stage, stage.progress.share(share, 1));
        snapshot.mode = Mode::Compare;
    } else if (const Target usual = usualResult(stage.pipeline, *snapshot.sides[leftSide].file); usual.mapping) {
        snapshot.mode = Mode::Translate;
        snapshot.target = usual;
    }
    snapshot.sides[leftSide].tree = std::make_shared<Outline>(listModel(snapshot.sides[leftSide].model()));
    snapshot.report = std::make_shared<Outline>(listReport(snapshot));
    return snapshot;
}

Side readAddedModel(const std::filesystem::path& path, const Stage& stage)
{
    Side side = readSide(path, stage, stage.progress, Scene::Detail::Full);
    side.tree = std::make_shared<Outline>(listModel(side.model()));
    return side;
}

Snapshot withResult(const Snapshot& snapshot, const Pipeline& pipeline, const std::string& format)
{
    const Side& left = snapshot.sides[leftSide];
    const Target target = resultTarget(pipeline, format.empty() ? left.file->format : format);
    return {.mode = format.empty() || !target.mapping ? Mode::Alone : Mode::Translate,
            .target = target,
            .isResultChosen = true,
            .sides = {left},
            .report = snapshot.report,
            .pieces = snapshot.pieces};
}

void completeSnapshot(Snapshot snapshot, const Stage& stage, const std::function<void(const Snapshot&)>& publish)
{
    const auto publishWithReport = [&] {
        snapshot.report = std::make_shared<Outline>(listReport(snapshot));
        publish(snapshot);
    };
    double done = 0;
    const auto nextShare = [&](double ofTheRest) {
        const double from = std::exchange(done, done + (1 - done) * ofTheRest);
        return stage.progress.share(from, done);
    };
    for (Side& side : snapshot.sides) {
        const bool isStale =
            &side == &snapshot.sides[rightSide] && snapshot.mode == Mode::Translate && !snapshot.translation;
        if (!side || isStale || side.scene->detail == stage.detail)
            continue;
        stage.announce(tr("Cutting copes and holes"));
        side.scene = buildScene(side.scene->model, stage.pipeline.kernel(), stage.detail, side.scene->alignment,
                                nextShare(snapshot.mode == Mode::Alone ? 1 : 0.4));
        publishWithReport();
    }
    if (snapshot.mode == Mode::Translate && !snapshot.translation)
        translate(snapshot, stage, nextShare(0.7));
    publishWithReport();
    if (snapshot.mode != Mode::Alone && !snapshot.proof) {
        snapshot.proof = std::make_shared<Proof>(prove(snapshot, stage, nextShare(0.8)));
        layOnPartners(snapshot, stage);
        publish(snapshot);
    }
    if (Side& right = snapshot.sides[rightSide]; right && !right.tree) {
        right.tree = std::make_shared<Outline>(listModel(right.model()));
        publish(snapshot);
    }
    if (!snapshot.pieces) {
        stage.announce(tr("Sorting the steel into pieces"));
        // The inspector tells of all that the left view shows.
        Options unfiltered = stage.options;
        unfiltered.set("only", "");
        snapshot.pieces = std::make_shared<PieceIndex>(
            stage.pipeline.piecesOf(*snapshot.sides[leftSide].file, unfiltered, nextShare(1)));
        publish(snapshot);
    }
}

} // namespace gusset::gui

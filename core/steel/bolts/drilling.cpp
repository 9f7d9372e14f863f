#include "core/steel/bolts/drilling.h"

#include "core/model/edit.h"
#include "core/steel/bolts/bores.h"

#include <map>

namespace gusset::bolts {
namespace {

constexpr Notice holesDrilled{
    "drill.holes", Severity::Assumed, translatable("holes drilled where the file has only bolts: %1, in %2 parts."),
    translatable("They are marked as derived. Check them before the steel is made, or turn this off with --no-drill.")};
constexpr Notice holesCut{
    "drill.stated", Severity::Note,
    translatable("holes that the file gives as fasteners are cut into their parts: %1, in %2 parts.")};
constexpr Notice standardHoles{
    "drill.clearance", Severity::Assumed, translatable("bolts for whose holes the file gives no size: %1."),
    translatable(
        "They get the standard clearance: that of EN 1090-2 for metric bolts, and of AISC 360 for inch bolts.")};
constexpr Notice slotsEverywhere{"drill.slots", Severity::Assumed,
                                 translatable("the file does not say which of this bolt's plies are slotted."),
                                 translatable("All of them are. Check which should have round holes.")};
constexpr Notice usualCountersink{
    "drill.countersink", Severity::Assumed, translatable("the bolt is countersunk, but its head is not drawn so."),
    translatable("Its hole is sunk at 90°, to twice the bolt's diameter. Check that against the bolt.")};
constexpr Notice partlyDrilled{
    "drill.partly", Severity::Assumed, translatable("the bolt has a hole in some of its plies, and none in \"%1\"."),
    translatable("That may be meant, so it is not drilled. Check the joint before the steel is made.")};
constexpr Notice endsInSteel{
    "drill.stuck", Severity::Assumed, translatable("the bolt runs into solid steel that it does not clamp."),
    translatable("That steel is not drilled. It may need a tapped hole, or the bolt another length.")};
constexpr Notice noAxis{"drill.no-axis", Severity::Assumed,
                        translatable("the fastener's body shows no straight shank, so nothing is drilled for it."),
                        translatable("Check that its parts have their holes.")};
constexpr Notice holeInNothing{"drill.no-steel", Severity::Assumed,
                               translatable("the fastener is only a hole, and meets no steel part."),
                               translatable("It is left out.")};
constexpr Notice holesLeaveList{"drill.hole-only", Severity::Note,
                                translatable("fasteners that are only holes, and so no bolts: %1.")};
constexpr Notice boltsInSteel{
    "bolts.undrilled", Severity::Note, translatable("bolts that run through solid steel: %1."),
    translatable("The file has no holes for them. --drill derives the holes from the bolts.")};
constexpr Notice holesUncut{"bolts.holes-uncut", Severity::Note,
                            translatable("holes that the file gives as fasteners, and does not cut: %1."),
                            translatable("--drill cuts them.")};

/// Says what is in doubt about one bolt, and whether its plies are to be drilled.
bool judge(const Model& model, const Passage& passage, Report& report)
{
    const Part& fastener = model.parts[passage.fastener];
    const auto tell = [&](bool isSo, const Notice& notice) {
        if (isSo)
            report.add(notice, subjectOf(fastener));
    };
    tell(!passage.shank, noAxis);
    tell(passage.isStuck, endsInSteel);
    if (!passage.shank)
        return false;
    const Shank& shank = *passage.shank;
    if (passage.solid.empty()) {
        tell(shank.isHoleOnly && !passage.hasHole, holeInNothing);
        return false;
    }
    if (passage.hasHole) {
        const Part& ply = model.parts[passage.solid.front().part];
        report.add(partlyDrilled, subjectOf(fastener), ply.mark.empty() ? ply.name : ply.mark);
        return false;
    }
    tell(shank.slot != Vec2{} && shank.slotted.empty(), slotsEverywhere);
    tell(shank.countersink && !shank.isConeDrawn, usualCountersink);
    return true;
}

} // namespace

std::size_t dropHoleOnly(Model& model)
{
    const auto count = static_cast<std::size_t>(std::ranges::count_if(model.parts, isHoleOnly));
    if (count == 0)
        return 0;
    // This is no selection, so the placeholders stay. They go along as parts to keep their references right.
    const auto placeholders = std::ssize(model.placeholders);
    std::ranges::move(model.placeholders, std::back_inserter(model.parts));
    model.placeholders.clear();
    std::vector<bool> keep(model.parts.size(), true);
    for (std::size_t i = 0; i + static_cast<std::size_t>(placeholders) < keep.size(); ++i)
        keep[i] = !isHoleOnly(model.parts[i]);
    keepParts(model, keep);
    std::move(model.parts.end() - placeholders, model.parts.end(), std::back_inserter(model.placeholders));
    model.parts.erase(model.parts.end() - placeholders, model.parts.end());
    return count;
}

std::optional<Model> drilled(const Model& model, const steel::Work& work, DrillFor which)
{
    cutting::Probe probe(&work.kernel);
    std::map<Index, std::vector<PlyHole>> bores;
    std::size_t standard = 0;
    bool hasHoleOnly = false;
    forEachPassage(model, probe, work.progress, work.threads, [&](const Passage& passage) {
        const bool isHole = isHoleOnly(model.parts[passage.fastener]);
        hasHoleOnly = hasHoleOnly || isHole;
        if ((which == DrillFor::HoleOnly && !isHole) || !judge(model, passage, work.report))
            return;
        standard += passage.shank->hasStandardHole ? 1 : 0;
        for (const Ply& ply : passage.solid)
            bores[ply.part].push_back(boreFor(model, passage, ply, probe));
    });
    if (bores.empty() && !hasHoleOnly)
        return std::nullopt;

    Model result = model;
    cutting::Driller driller(probe);
    std::size_t holes = 0;
    for (auto& [part, ofPart] : bores) {
        work.progress.throwIfCancelled();
        holes += addHoles(result.parts[part], std::move(ofPart), driller);
    }
    if (holes > 0)
        work.report.add(which == DrillFor::All ? holesDrilled : holesCut, {}, holes, bores.size());
    if (standard > 0)
        work.report.add(standardHoles, {}, standard);
    if (const std::size_t dropped = dropHoleOnly(result))
        work.report.add(holesLeaveList, {}, dropped);
    return result;
}

void reportUndrilled(const Model& model, Kernel& kernel, Report& report, const Progress& progress, unsigned threads)
{
    cutting::Probe probe(&kernel);
    std::size_t bolts = 0;
    std::size_t holes = 0;
    forEachPassage(model, probe, progress, threads, [&](const Passage& passage) {
        if (!passage.solid.empty() || passage.isStuck)
            ++(passage.shank->isHoleOnly ? holes : bolts);
    });
    if (bolts > 0)
        report.add(boltsInSteel, {}, bolts);
    if (holes > 0)
        report.add(holesUncut, {}, holes);
}

} // namespace gusset::bolts

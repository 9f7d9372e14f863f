#include "core/compare/pieces.h"
#include "core/geometry/plane/outline.h"
#include "core/plugin/qt_plugin.h"
#include "core/plugin/shop_options.h"
#include "core/plugin/steel_tools.h"
#include "core/steel/machining/marking.h"
#include "core/steel/machining/stock.h"
#include "core/steel/pieces/stated.h"
#include "core/steel/steelwork.h"
#include "plugins/machines/common/nc1.h"
#include "plugins/machines/common/piece_files.h"

namespace gusset::machines {
namespace {

using machining::StockKind;

constexpr Notice noStamp{"nc1.no-stamp", Severity::Note,
                         translatable("it has no room for its mark, which is not stamped.")};
constexpr Notice noScribes{
    "nc1.no-scribes", Severity::Note,
    translatable("its parts carry different fittings, and one file is for all of them, so nothing is scribed.")};

/// Those of its assembly, if it is the main part wherever it is used.
void addScribes(machining::Plan& plan, const PieceJob& job)
{
    const steel::Account& account = job.account;
    const Index first = job.piece.parts.front();
    const auto copyLedBy = [&](Index part) -> const steel::AssemblyMark::Copy* {
        if (account.assemblyOf[part] == noIndex)
            return nullptr;
        const auto& copies = account.assemblies[account.assemblyOf[part]].copies;
        const auto found = std::ranges::find_if(
            copies, [&](const auto& copy) { return !copy.parts.empty() && copy.parts.front() == part; });
        return found == copies.end() ? nullptr : &*found;
    };
    const auto leadsFittings = [&](Index part) { return copyLedBy(part) && copyLedBy(part)->parts.size() > 1; };
    if (std::ranges::none_of(job.piece.parts, leadsFittings))
        return;
    if (!std::ranges::all_of(job.piece.parts, [&](Index part) {
            return leadsFittings(part) && account.assemblyOf[part] == account.assemblyOf[first];
        })) {
        job.work.report.add(noScribes, job.subject());
        return;
    }
    const steel::AssemblyMark::Copy& copy = *copyLedBy(first);
    const Transform toWork = (job.part.placement * plan.frame).inverse();
    for (const Index index : std::span(copy.parts).subspan(1)) {
        const auto boltsIt = [&](const Joint& joint) {
            return std::ranges::count(joint.connected, index) > 0 && std::ranges::count(joint.connected, first) > 0 &&
                   !joint.fasteners.empty() && job.model.parts[joint.fasteners.front()].isBolt();
        };
        const Part& fitting = job.model.parts[index];
        if (!fitting.body || fitting.substance.nature != Nature::Steel ||
            std::ranges::any_of(job.model.joints, boltsIt))
            continue;
        const auto mesh = job.work.kernel.mesh(finishedShape(fitting), job.work.progress);
        std::ranges::move(machining::scribesFor(plan.work, *mesh, toWork * fitting.placement),
                          std::back_inserter(plan.work.scribes));
    }
}

/// The innermost zone that holds it or its assembly.
std::string zoneOf(const PieceJob& job)
{
    const Index part = job.piece.parts.front();
    for (auto zone = job.model.groups.rbegin(); zone != job.model.groups.rend(); ++zone)
        if (std::ranges::count(zone->assemblies, job.part.assembly) > 0 || std::ranges::count(zone->parts, part) > 0)
            return zone->name;
    return {};
}

Nc1File fileOf(const machining::Workpiece& work, const PieceJob& job, const std::string& phase)
{
    const steel::Piece& piece = job.piece;
    Nc1File file{job.model.project.name,
                 piece.mark,
                 phase.empty() ? zoneOf(job) : phase,
                 piece.mark,
                 piece.grade,
                 piece.parts.size(),
                 piece.section.empty() && work.stock == StockKind::Plate ? "PL" + toText(work.web) : piece.section};
    if (work.stock == StockKind::Plate) {
        file.weight = work.web * steelPerArea * 1000;
        file.paintArea = 2 + 2 * work.web * (1 / work.length + 1 / work.height);
    } else {
        const Profile profile = machining::profileOf(work);
        file.weight = piece.blank.gross && piece.blank.length > 0 ? *piece.blank.gross / piece.blank.length * 1000
                                                                  : areaOf(profile) * steelPerArea;
        for (const Region& region : regionsOf(profile))
            file.paintArea += perimeterOf(profileOf(Region{region.outer})) / 1000;
    }
    file.remarks = job.warnings;
    if (!work.bends.empty())
        file.remarks.push_back(std::string(kFactorRemark) + toText(work.kFactor));
    if (work.stock == StockKind::LippedChannel)
        file.remarks.push_back(std::string(lipRemark) + fixed(work.lip, 2));
    if (work.camber != 0 && file.remarks.size() < 4)
        file.remarks.push_back("CAMBER " + fixed(work.camber, 1));
    file.work = work;
    return file;
}

std::string provedTextOf(const PieceJob& job, const std::string& phase, double kFactor, const Options& options)
{
    machining::Plan plan = machining::planOf(job.part, job.piece, job.pose, kFactor, job.work);
    if (options.isOn("scribe"))
        addScribes(plan, job);
    if (const auto stamp = options.isOn("stamp") ? machining::stampFor(plan.work, job.piece.mark) : std::nullopt)
        plan.work.stamps.push_back(*stamp);
    const std::string text = nc1Text(fileOf(plan.work, job, phase));
    const Nc1File readBack = parseNc1(text).front();
    machining::proveWorkpiece(plan, readBack.work, job.work);
    if (readBack.quantity != job.piece.parts.size())
        throw BadData(tr("its sizes do not read back as they were written"));
    if (options.isOn("stamp") && plan.work.stamps.empty())
        job.work.report.add(noStamp, job.subject());
    reportBends(plan.work, job);
    return text;
}

} // namespace

class Nc1Mapping : public QObject, public Mapping, public Prover {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "gusset.Mapping" FILE "plugin.json")
    Q_INTERFACES(gusset::Mapping)

public:
    Document map(const Model& model, Context& context) const override
    {
        const double kFactor = kFactorOf(context.options);
        const std::vector<std::string> phases = steel::phasesOf(model);
        const auto write = [&](const PieceJob& job) {
            return provedTextOf(job, phases[job.piece.parts.front()], kFactor, context.options);
        };
        return filesOfPieces(model, {.extension = "nc1", .write = write}, context);
    }

    const Prover* prover() const override { return this; }

    Comparison prove(const Model& source, const Model& intended, const Model& written, Context& context) const override
    {
        const SteelTools tools(context);
        const auto accountOf = [&](const Model& model) {
            return steel::Steelwork({std::shared_ptr<const Model>(), &model}, context.options.isOn("drill"))
                .accountFor(model, tools);
        };
        return comparePieces({source, intended, accountOf(intended)}, {written, written, accountOf(written)},
                             context.kernel, {.threads = context.threads}, context.progress);
    }
};

} // namespace gusset::machines

#include "plugin.moc"

#include "core/base/parallel.h"
#include "core/plugin/qt_check.h"
#include "core/steel/pieces/account.h"
#include "plugins/checks/bolts/seating.h"

#include <QRegularExpression>

namespace gusset::checks {
namespace {

constexpr Notice noHolesAtAll{
    "check.bolt-no-hole", Severity::Lost, translatable("the model has bolts and no holes for them. Bolts: %1."),
    translatable(
        "Export it with its holes. Gusset drills them for its own sheets and machine files, and checks those.")};
constexpr Notice unchecked{"check.bolt-unchecked", Severity::Lost,
                           translatable("this bolt is not checked, since its body shows no axis."),
                           translatable("Look at it in the window.")};
constexpr Notice noLimits{
    "check.no-limits", Severity::Lost,
    translatable("the table has no limits for a bolt of Ø%1 under %2, so its holes are not checked."),
    translatable("Add a row for it.")};

std::string codeOf(const steel::BoltItem& item, const Model& model, const Options& options)
{
    static const QRegularExpression american("A ?(307|325|449|490)|F ?(1554|1852|2280|3125)|ASTM");
    static const QRegularExpression european(R"(\b(EN|ISO|DIN|BS)(\b|\d)|\b([4568]\.[68]|1[02]\.9))");
    if (options.text("code") != "auto")
        return options.text("code");
    const QString words = QString::fromStdString(upperCase(item.standard + " " + item.grade));
    const bool isInInches = item.diameter > 0 ? bolts::isInchSize(item.diameter) : isImperial(model.sourceUnit);
    return words.contains(american) || (isInInches && !words.contains(european)) ? "aisc" : "eurocode";
}

std::vector<Seating> seatingsOf(Inspection& inspection, const LimitTable& table, Context& context)
{
    cutting::Probe probe(&context.kernel);
    bolts::Shanks shanks(probe);
    std::vector<Seating> seatings;
    for (const steel::BoltItem& item : inspection.account.bolts) {
        const std::string code = codeOf(item, inspection.model, context.options);
        for (const Index index : item.bolts) {
            const Part& bolt = inspection.model.parts[index];
            if (!bolts::needsHoles(bolt))
                continue;
            const bolts::Shanks::Found& found = shanks.of(bolt);
            if (found.unclear > 0)
                context.report.add(unchecked, subjectOf(bolt));
            for (const bolts::Shank& shank : found.shanks) {
                seatings.push_back({index, shank, bolt.placement * shank.frame, table.find(code, shank.diameter)});
                if (!seatings.back().limits)
                    inspection.add(noLimits, {index}, seatings.back().pointAt(0), shank.diameter, code);
            }
        }
    }
    return seatings;
}

/// Says so once, if no bolt has a hole and some need one.
bool checkAnyHoles(const std::vector<Seating>& seatings, Inspection& inspection)
{
    const auto hasPlies = [](const Seating& seating) { return std::ranges::any_of(seating.plies, &Ply::isSolid); };
    const auto first = std::ranges::find_if(seatings, hasPlies);
    const auto hasHole = [](const Seating& seating) { return std::ranges::any_of(seating.plies, &Ply::isDrilled); };
    if (first == seatings.end() || std::ranges::any_of(seatings, hasHole))
        return true;
    inspection.add(noHolesAtAll, {first->bolt, first->plies.front().part}, first->plies.front().hole.centre,
                   std::ranges::count_if(seatings, hasPlies));
    return false;
}

} // namespace

class BoltCheck : public QObject, public Check {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "gusset.Check" FILE "plugin.json")
    Q_INTERFACES(gusset::Check)

public:
    void inspect(Inspection& inspection, Context& context) const override
    {
        const LimitTable table(context);
        std::vector<Seating> seatings = seatingsOf(inspection, table, context);
        if (seatings.empty())
            return;
        const Bodies bodies(inspection.model, context);
        parallelFor(seatings.size(), context.threads, [&](std::size_t i) {
            context.progress.share(0.2, 0.5).advance(i, seatings.size());
            findPlies(seatings[i], bodies, inspection);
        });
        const bool lacksAllHoles = !checkAnyHoles(seatings, inspection);
        std::vector<std::vector<Fault>> faults(seatings.size());
        parallelFor(seatings.size(), context.threads, [&](std::size_t i) {
            context.progress.share(0.5, 1).advance(i, seatings.size());
            Inspection own{inspection.model, inspection.ownCount, inspection.account};
            if (checkFit(seatings[i], bodies, lacksAllHoles, own) && seatings[i].limits)
                checkHoles(seatings[i], bodies, own);
            faults[i] = std::move(own.faults);
        });
        for (std::vector<Fault>& own : faults)
            std::ranges::move(own, std::back_inserter(inspection.faults));
        checkSpacing(seatings, inspection);
    }
};

} // namespace gusset::checks

#include "plugin.moc"

#include "core/compare/piece_change.h"
#include "core/model/edit.h"
#include "core/plugin/qt_check.h"
#include "core/plugin/steel_tools.h"
#include "core/steel/bolts/drilling.h"
#include "core/steel/steelwork.h"

#include <set>

namespace gusset::checks {
namespace {

constexpr const char* renumber = translatable("Number the model again.");
constexpr Notice sharedByPieces{"check.mark", Severity::Lost, translatable("the mark %1 is on pieces that differ: %2."),
                                renumber};
constexpr Notice sharedByAssemblies{"check.mark", Severity::Lost,
                                    translatable("the mark %1 is on assemblies that differ."), renumber};
constexpr Notice equalPieces{"check.mark", Severity::Note,
                             translatable("these equal pieces have %1 marks between them."),
                             translatable("Number the model again, unless they are kept apart on purpose.")};

/// The model's own marks, by one of their fields, where that is shared.
template <typename Item, typename Key>
std::vector<std::vector<const Item*>> sharing(const std::vector<Item>& items, Key steel::Marked::*key)
{
    std::map<Key, std::vector<const Item*>> byKey;
    for (const Item& item : items)
        if (!item.isMarkMadeUp)
            byKey[item.*key].push_back(&item);
    std::vector<std::vector<const Item*>> groups;
    for (auto& [shared, group] : byKey)
        if (group.size() > 1)
            groups.push_back(std::move(group));
    return groups;
}

/// Without the models that `--with` names, whose bolts drill nothing and whose marks are their own.
std::optional<Model> drilledAlone(const Inspection& inspection, const steel::Work& work)
{
    if (inspection.ownCount == inspection.model.parts.size())
        return bolts::drilled(inspection.model, work);
    std::vector<bool> isOwn(inspection.ownCount, true);
    isOwn.resize(inspection.model.parts.size());
    Model own = inspection.model;
    keepParts(own, isOwn);
    return bolts::drilled(own, work);
}

} // namespace

class MarkCheck : public QObject, public Check {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "gusset.Check" FILE "plugin.json")
    Q_INTERFACES(gusset::Check)

public:
    void inspect(Inspection& inspection, Context& context) const override
    {
        if (std::ranges::all_of(inspection.account.pieces, &steel::Marked::isMarkMadeUp) &&
            std::ranges::all_of(inspection.account.assemblies, &steel::Marked::isMarkMadeUp))
            return;
        // Pieces may differ by nothing but the holes that their bolts need, unless those bolts are at fault.
        const bool hasStrayHoles = std::ranges::any_of(inspection.faults, [&](const Fault& fault) {
            const std::string_view code = fault.entry.notice->code;
            return (code == "check.bolt-no-hole" || code == "check.bolt-off-hole") &&
                   !inspection.model.parts[fault.parts.front()].isBolt();
        });
        Report unasked;
        Context quiet{context.options, unasked, context.kernel, context.progress, context.threads};
        const SteelTools tools(quiet);
        std::optional<Model> drilled = hasStrayHoles ? std::nullopt : drilledAlone(inspection, tools);
        const Model& model = drilled ? *drilled : inspection.model;
        std::optional<steel::Account> ofDrilled;
        if (drilled)
            ofDrilled = steel::Steelwork({std::shared_ptr<const Model>(), &model}, true).accountFor(model, tools);
        const steel::Account& account = ofDrilled ? *ofDrilled : inspection.account;
        const auto add = [&](const Notice& notice, const std::vector<Index>& parts, const auto&... arguments) {
            const Index first = parts.front();
            const Vec3 middle{account.pieces[account.pieceOf[first]].blank.pose.size.x / 2, 0, 0};
            inspection.add(notice, parts, steel::poseInWorld(model, account, first).point(middle), arguments...);
        };
        const auto firstsOf = [](const std::vector<const steel::Piece*>& pieces) {
            std::vector<Index> parts(pieces.size());
            std::ranges::transform(pieces, parts.begin(),
                                   [](const steel::Piece* piece) { return piece->parts.front(); });
            return parts;
        };
        std::set<std::string> told;
        for (const auto& pieces : sharing(account.pieces, &steel::Marked::mark)) {
            told.insert(pieces[0]->mark);
            for (const steel::Piece* other : std::span(pieces).subspan(1)) {
                const PieceChange change =
                    changeOf({model, account, *pieces[0]}, {model, account, *other}, context.kernel, context.progress);
                if (!change.what.empty()) {
                    add(sharedByPieces, firstsOf(pieces), other->mark, change.what);
                    break;
                }
            }
        }
        for (const auto& assemblies : sharing(account.assemblies, &steel::Marked::mark)) {
            std::vector<Index> mains;
            for (const steel::AssemblyMark* assembly : assemblies)
                mains.push_back(assembly->copies.front().parts.front());
            const auto isTold = [&](Index part) { return told.contains(account.pieces[account.pieceOf[part]].mark); };
            const auto isAsFirst = [&](const steel::AssemblyMark* one) { return one->kind == assemblies[0]->kind; };
            if (!std::ranges::all_of(assemblies, isAsFirst) &&
                std::ranges::none_of(assemblies[0]->copies.front().parts, isTold))
                add(sharedByAssemblies, mains, assemblies[0]->mark);
        }
        for (const auto& pieces : sharing(account.pieces, &steel::Marked::kind))
            add(equalPieces, firstsOf(pieces), pieces.size());
    }
};

} // namespace gusset::checks

#include "plugin.moc"

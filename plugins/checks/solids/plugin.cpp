#include "core/base/parallel.h"
#include "core/compare/overlay.h"
#include "core/compare/steel_notices.h"
#include "core/plugin/qt_check.h"
#include "core/steel/bolts/shanks.h"
#include "plugins/checks/solids/contact.h"

#include <set>

namespace gusset::checks {
namespace {

constexpr Notice clash{"check.clash", Severity::Lost, translatable("they overlap by %1 mm."),
                       translatable("Cut one of them back, or move it.")};
constexpr Notice castIn{"check.clash", Severity::Note, translatable("steel lies %1 mm deep in what is not steel."),
                        translatable("That is right where it is cast in, or where the other is fitted round it.")};
constexpr Notice tooNear{"check.clash", Severity::Lost, translatable("they are %1 mm apart, and %2 are asked for."),
                         translatable("Cut one of them back, or move it.")};
constexpr Notice loosePart{"check.unconnected", Severity::Lost, translatable("the part touches nothing."),
                           translatable("Connect it, or delete it.")};
constexpr Notice looseAssembly{"check.unconnected", Severity::Lost,
                               translatable("the assembly %1 falls apart: these parts do not touch the rest of it."),
                               translatable("Move them, or give them to the assembly that they are welded to.")};
constexpr Notice openBody{"check.open-body", Severity::Lost,
                          translatable("it is not checked for clashes, since its solid is open or lacks cuts."),
                          translatable("Look at it in the window.")};

/// In mm: a weld bridges such a gap, and a bolt's hole is no wider than that.
constexpr double weldGap = 3.3;

class SolidChecker {
public:
    SolidChecker(const Inspection& inspection, const Context& context)
        : inspection_(inspection), parts_(inspection.model.parts), bodies_(inspection.model, context),
          tolerance_(lengthOf(context.options, "tolerance")), clearance_(lengthOf(context.options, "clearance"))
    {
        for (const Fault& fault : inspection.faults) {
            if (std::string_view(fault.entry.notice->code) == steel::duplicate.code)
                duplicates_.insert(fault.parts.begin(), fault.parts.end());
            for (const Index a : fault.parts)
                for (const Index b : fault.parts)
                    told_.emplace(a, b);
        }
    }

    const Bodies& bodies() const { return bodies_; }

    /// Against the parts after it.
    void checkClashes(Index own, Inspection& found) const
    {
        if (!isSolid(own))
            return;
        for (const Index other : bodies_.near(bodies_.boxOf(own), clearance_)) {
            if (other <= own || !isSolid(other) || !mayClash(own, other) || told_.contains({own, other}))
                continue;
            const bool isForeign = other >= inspection_.ownCount;
            const auto isNoSteel = [&](Index part) {
                return parts_[part].substance.nature == Nature::Other && parts_[part].substance.isStated;
            };
            if (std::optional<Overlap> shared = overlapOf(bodies_, own, other, tolerance_)) {
                Fault& fault = found.add(!isForeign && (isNoSteel(own) || isNoSteel(other)) ? castIn : clash,
                                         {own, other}, shared->at, tenths(shared->depth));
                fault.depth = shared->depth;
                fault.lines = std::move(shared->lines);
            } else if (clearance_ > 0 && (isForeign || mustKeepClear(own, other))) {
                checkGap(own, other, isForeign ? -1 : weldGap, found);
            }
        }
    }

    bool isLoose(Index part) const
    {
        return parts_[part].substance.nature == Nature::Steel && !bodies_.boxOf(part).isEmpty() &&
               std::ranges::none_of(bodies_.near(bodies_.boxOf(part), weldGap),
                                    [&](Index other) { return other != part && touch(bodies_, part, other, weldGap); });
    }

    /// Those that neither touch the main part, nor anything of the assembly that does. Bolts and welds join too.
    std::vector<Index> detachedOf(std::vector<Index> rest) const
    {
        std::vector<Index> joined{rest.front()};
        std::set<Index> seen{rest.front()};
        std::set<Index> left(rest.begin() + 1, rest.end());
        for (std::size_t i = 0; i < joined.size() && !left.empty(); ++i)
            for (const Index other : bodies_.near(bodies_.boxOf(joined[i]), weldGap))
                if ((left.contains(other) || parts_[other].substance.nature == Nature::Hardware) &&
                    !seen.contains(other) && touch(bodies_, joined[i], other, weldGap)) {
                    joined.push_back(other);
                    seen.insert(other);
                    left.erase(other);
                }
        return {left.begin(), left.end()};
    }

private:
    static double lengthOf(const Options& options, const char* key)
    {
        const double length = options.number(key).value_or(0);
        if (length < 0)
            throw UsageError(tr("--%1 cannot be negative.", key));
        return length;
    }

    bool isSolid(Index part) const
    {
        return bodies_.isSound(part) && !parts_[part].isWeld() && !duplicates_.contains(part);
    }

    /// A bolt and its steel are for the check of bolts. A stud is welded through decking.
    bool mayClash(Index own, Index other) const
    {
        const Part& a = parts_[own];
        const Part& b = parts_[other];
        if (other >= inspection_.ownCount)
            return a.substance.nature != Nature::Other;
        const bool areChecked = a.isBolt() || b.isBolt()
                                    ? bolts::needsHoles(a) && bolts::needsHoles(b)
                                    : a.substance.nature == Nature::Steel || b.substance.nature == Nature::Steel;
        return areChecked && !isThreadedOn(own, other) && !isThreadedOn(other, own);
    }

    /// A nut is drawn without its bore, or with one as narrow as its thread's core. The rod runs through its middle.
    bool isThreadedOn(Index nut, Index rod) const
    {
        const Box3& box = bodies_.meshOf(nut).box;
        if (parts_[nut].substance.nature != Nature::Hardware ||
            norm(box.size()) > norm(bodies_.meshOf(rod).box.size()) * 0.9)
            return false;
        const Transform toRod = parts_[rod].placement.inverse() * parts_[nut].placement;
        const auto isInRod = [&](Vec3 point) { return bodies_.indexOf(rod).contains(toRod.point(point)); };
        return isInRod(box.centre()) && std::ranges::none_of(std::array{0, 1, 2, 3, 4, 5, 6, 7},
                                                             [&](int corner) { return isInRod(box.corner(corner)); });
    }

    bool mustKeepClear(Index a, Index b) const
    {
        return inspection_.ownCount == parts_.size() && !parts_[a].isBolt() &&
               (parts_[a].assembly == noIndex || parts_[a].assembly != parts_[b].assembly);
    }

    /// Parts that come within `joined` of each other are meant to.
    void checkGap(Index a, Index b, double joined, Inspection& found) const
    {
        const std::optional<Segment> gap = gapOf(bodies_, a, b, clearance_ - 0.01, std::max(joined, 0.0));
        if (const double size = gap ? norm((*gap)[1] - (*gap)[0]) : joined; size > joined)
            found.add(tooNear, {a, b}, ((*gap)[0] + (*gap)[1]) / 2, tenths(size), clearance_).lines = {*gap};
    }

    const Inspection& inspection_;
    const std::vector<Part>& parts_;
    Bodies bodies_;
    double tolerance_;
    double clearance_;
    std::set<Index> duplicates_;
    std::set<std::pair<Index, Index>> told_;
};

/// The members of a design or an analysis model stop short of each other on purpose.
bool isDetailed(const Inspection& inspection)
{
    const steel::Account& account = inspection.account;
    const auto isBuiltUp = [](const steel::AssemblyMark& one) {
        return !one.copies.empty() && one.copies.front().parts.size() > 1;
    };
    const std::span own = std::span(inspection.model.parts).first(inspection.ownCount);
    return std::ranges::count(own, Nature::Steel, [](const Part& part) { return part.substance.nature; }) > 1 &&
           (std::ranges::any_of(account.assemblies, isBuiltUp) ||
            std::ranges::any_of(own, [](const Part& part) { return part.isBolt() || part.isWeld(); }));
}

} // namespace

class SolidCheck : public QObject, public Check {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "gusset.Check" FILE "plugin.json")
    Q_INTERFACES(gusset::Check)

public:
    void inspect(Inspection& inspection, Context& context) const override
    {
        const SolidChecker checker(inspection, context);
        const Bodies& bodies = checker.bodies();
        const bool isToBeConnected = isDetailed(inspection);
        std::vector<const steel::AssemblyMark::Copy*> ofMainPart(inspection.ownCount);
        for (const steel::AssemblyMark& assembly : inspection.account.assemblies)
            for (const steel::AssemblyMark::Copy& copy : assembly.copies)
                ofMainPart[copy.parts.front()] = copy.parts.size() > 1 && copy.others.empty() ? &copy : nullptr;
        std::vector<std::vector<Fault>> faults(inspection.ownCount);
        parallelFor(faults.size(), context.threads, [&](std::size_t i) {
            context.progress.share(0.2, 1).advance(i, faults.size());
            const auto part = static_cast<Index>(i);
            Inspection own{inspection.model, inspection.ownCount, inspection.account};
            checker.checkClashes(part, own);
            const bool isLoose = isToBeConnected && checker.isLoose(part);
            if (isLoose)
                own.add(loosePart, {part}, bodies.boxOf(part).centre());
            if (ofMainPart[i] && !isLoose && !bodies.boxOf(part).isEmpty()) {
                std::vector<Index> detached = checker.detachedOf(ofMainPart[i]->parts);
                // Hardware may be shipped loose with its assembly.
                std::erase_if(detached, [&](Index other) {
                    return inspection.model.parts[other].substance.nature != Nature::Steel ||
                           bodies.boxOf(other).isEmpty() || checker.isLoose(other);
                });
                if (!detached.empty())
                    own.add(looseAssembly, detached, bodies.boxOf(detached.front()).centre(),
                            inspection.account.assemblies[inspection.account.assemblyOf[i]].mark);
            }
            faults[i] = std::move(own.faults);
        });
        for (std::vector<Fault>& own : faults)
            std::ranges::move(own, std::back_inserter(inspection.faults));
        for (Index i = 0; i < inspection.model.parts.size(); ++i)
            if (const Part& part = inspection.model.parts[i]; part.body && !part.isWeld() && !bodies.isSound(i))
                context.report.add(openBody, subjectOf(part));
    }
};

} // namespace gusset::checks

#include "plugin.moc"

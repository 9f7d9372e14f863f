#include "core/steel/recognise/rebuild.h"

#include "core/geometry/path.h"
#include "core/geometry/plane/outline.h"
#include "core/geometry/solid/operands.h"
#include "core/steel/recognise/bends.h"
#include "core/steel/recognise/rank.h"
#include "core/steel/recognise/sections.h"

namespace gusset::recognise {
namespace {

using Form = Rebuilt::Form;

/// Cuts take no more than this from stock that nothing names. An I is no thick plate with two grooves.
constexpr double mostWaste = 0.6;

bool isOutline(const PlacedSection& piece)
{
    return std::holds_alternative<Region>(piece.section);
}

/// No stock gives a section that changes along a bend, unless it is a bar and so may be a plate.
bool isCurvedTaper(const Loft& loft)
{
    if (loft.stations.size() < 3)
        return false;
    const Station& first = loft.stations.front();
    const Station& last = loft.stations.back();
    const std::vector<Region> regions = regionsOf(first.profile);
    return !regions.empty() && regions.front().outer.size() > 4 && !areParallel(first.position.z, last.position.z) &&
           std::abs(perimeterOf(first.profile) - perimeterOf(last.profile)) > 4;
}

Rebuilt uncut(const Stock& stock)
{
    return {stock.isPlate      ? Form::Plate
            : stock.isSimple() ? Form::Member
                               : Form::OutlineMember,
            stock.frame, stock.body()};
}

/// With its start at the origin of its axes, and their X along it.
Rebuilt uncut(Sweep sweep, const Transform& frame)
{
    const std::vector<Region> regions = regionsOf(sweep.profile);
    for (std::size_t i = 0; i < regions.size(); ++i)
        if (PlacedSection& piece = sweep.profile.sections[i]; isOutline(piece))
            piece = fitSection(figureOf(regions[i])).value_or(piece);
    const Form form = std::ranges::any_of(sweep.profile.sections, isOutline) ? Form::OutlineMember : Form::Member;
    const Vec3 tangent = startTangent(sweep.path);
    const Transform start =
        frameKeepingZ(sweep.path.front().point, tangent, sweep.reference) * acrossPartAxis.inverse();
    return {form, frame * start, makeShape(Sweep{sweep.profile, moved(sweep.path, start.inverse()), {0, 1, 0}})};
}

class Rebuilder {
public:
    Rebuilder(const Part& part, Statement statement, const SolidJudge& judge)
        : part_(part), statement_(std::move(statement)), judge_(judge), whole_(finishedShape(part))
    {
        const Peeled body = peeled(part.body);
        base_ = body.solid;
        for (const Placed& tool : body.tools)
            for (const Placed& member : membersOf(tool))
                tools_.push_back({member});
        bodyTools_ = tools_.size();
        for (Index i = 0; i < part.features.size(); ++i)
            if (part.features[i].tool)
                for (const Placed& member : membersOf({part.features[i].tool}))
                    tools_.push_back({member, i});
        if (const auto* axis = part.axis.as<Curves>(); axis && !axis->paths.empty() && !axis->paths[0].empty())
            anchors_.push_back(axis->paths[0][0].point);
        anchors_.emplace_back();
    }

    std::optional<Rebuilt> rebuild()
    {
        if (const auto* loft = base_.shape.as<Loft>(); loft && isCurvedTaper(*loft))
            return std::nullopt;
        const std::optional<Extrusion> prism = rightPrismOf(base_);
        const auto* sweep = base_.shape.as<Sweep>();
        if (prism) {
            fromPrism(*prism);
        } else if (sweep && base_.transform.isRigid() && judge_.soundMeshOf(base_.shape)) {
            const Rebuilt rebuilt = uncut(*sweep, base_.transform);
            Cutter cutter = cutterOf(rebuilt, nullptr);
            if (acceptWith(rebuilt, tools_, cutter))
                return best_;
        }
        const std::span<const Tool> openings = std::span(tools_).subspan(bodyTools_);
        if (!best_ || !isSettledByRecipe())
            fromFaces(part_.body, openings);
        if (best_ && best_->isOverlong && rankOf(*best_, statement_).misfit > 0 && !openings.empty() && !prism)
            fromFaces(whole_, {});
        if (!best_ || (!prism && !rankOf(*best_, statement_).isPlain()))
            fromBends(openings);
        return best_;
    }

private:
    Cutter cutterOf(const Rebuilt& rebuilt, const Stock* stock) const
    {
        return {rebuilt.body, rebuilt.frame, stock, statement_, judge_};
    }

    /// The faces may show a simpler part than the recipe does, since a plate's cuts are in its outline; or a bar that
    /// runs the way that the file says.
    bool isSettledByRecipe() const
    {
        const bool isStatedPlate = best_->form == Form::Plate && statement_.isPlate &&
                                   (statement_.section.sections.empty() || isAsNamed(*best_, statement_));
        if (isStatedPlate && bodyTools_ == 0 && !best_->isOverlong)
            return true;
        if (rankOf(*best_, statement_).misfit > 0 && (!statement_.isRolled() || best_->isOverlong))
            return false;
        if (best_->form == Form::Plate && !statement_.isPlate && (statement_.bar() || statement_.length > 0))
            return false;
        return (bodyTools_ == 0 && best_->form != Form::OutlineMember) ||
               (best_->isParametric() && best_->form == Form::Member);
    }

    bool isBetter(const Rebuilt& rebuilt) const
    {
        return !best_ || rankOf(rebuilt, statement_) < rankOf(*best_, statement_);
    }

    /// Adds the source's tools to the cuts. If the solid then differs, each tool must prove its name, or stays as it
    /// is.
    bool acceptWith(Rebuilt rebuilt, std::span<const Tool> tools, Cutter& cutter)
    {
        const std::vector<Cut> own = rebuilt.cuts;
        std::vector<std::vector<Cut>> ofTool;
        for (const Tool& tool : tools)
            ofTool.push_back(cutter.named(tool));
        for (const bool provesEach : {false, true}) {
            std::vector<Cut> cuts = own;
            for (std::size_t i = 0; i < tools.size(); ++i) {
                std::vector<Cut>& named = ofTool[i];
                if (const Cut plain = provesEach ? cutter.unnamed(tools[i]) : Cut();
                    plain.tool &&
                    !judge_.isSame(shapeOf(rebuilt.body, {plain}), {shapeOf(rebuilt.body, cutter.finished(named))}))
                    named = {plain};
                cuts.insert(cuts.end(), named.begin(), named.end());
            }
            rebuilt.cuts = cutter.finished(cuts);
            if (!isBetter(rebuilt))
                return true;
            if (judge_.isSame(whole_, {shapeOf(rebuilt.body, rebuilt.cuts), rebuilt.frame})) {
                best_ = std::move(rebuilt);
                return true;
            }
            if (tools.empty())
                break;
        }
        return false;
    }

    /// The same stock, cut back to the steel that is left of it; empty if nothing is to spare.
    std::optional<Stock> trimmed(Stock stock) const
    {
        const auto mesh = tools_.empty() ? nullptr : judge_.soundMeshOf(whole_);
        return mesh && trim(stock, *mesh) ? std::optional(std::move(stock)) : std::nullopt;
    }

    void fromPrism(const Extrusion& prism)
    {
        for (const bool fitsSections : {true, false}) {
            const Stock stock = stockOf(prism, anchors_, statement_, fitsSections);
            // The profile that a member is drawn with says more than its name.
            if (const Statement drawn{stock.profile}; !stock.isPlate && stock.isSimple() && drawn.isRolled())
                statement_.section = stock.profile;
            const bool isUnchanged = stock.holes.empty() && (stock.isPlate || !fitsSections ||
                                                             std::ranges::none_of(prism.profile.sections, isOutline));
            if (tools_.empty() && isUnchanged) {
                best_ = uncut(stock);
                return;
            }
            // Programs draw a member too long and cut it back, or give the length from which its cuts are measured.
            const std::optional<Stock> shorter = trimmed(stock);
            bool isAccepted = acceptCutFrom(stock, shorter.has_value());
            if (shorter)
                isAccepted = acceptCutFrom(*shorter, false) || isAccepted;
            if (isAccepted || isUnchanged)
                return;
        }
    }

    bool acceptCutFrom(const Stock& stock, bool isOverlong)
    {
        Rebuilt rebuilt = uncut(stock);
        rebuilt.isOverlong = isOverlong;
        Cutter cutter = cutterOf(rebuilt, &stock);
        rebuilt.cuts = cutter.ownHoles();
        return acceptWith(rebuilt, tools_, cutter);
    }

    void fromFaces(const Shape& solid, std::span<const Tool> tools)
    {
        const auto mesh = judge_.soundMeshOf(solid);
        if (!mesh)
            return;
        const std::vector<Stock> stocks = stocksOf(*mesh, anchors_, statement_);
        struct Trial {
            const Stock* stock;
            Rebuilt rebuilt;
            Rank rank;
        };
        std::vector<Trial> trials;
        for (const Stock& stock : stocks) {
            Rebuilt rebuilt = uncut(stock);
            if (!isBetter(rebuilt) ||
                (*mesh->volume < (1 - mostWaste) * stock.volume() && !isAsNamed(rebuilt, statement_)))
                continue;
            if (auto cuts = cutterOf(rebuilt, &stock).cutsLeaving(*mesh)) {
                rebuilt.cuts = std::move(*cuts);
                rebuilt.isOverlong = !tools.empty() && trimmed(stock);
                trials.push_back({&stock, rebuilt, rankOf(rebuilt, statement_)});
            }
        }
        std::ranges::stable_sort(trials, {}, &Trial::rank);
        for (const Trial& trial : trials) {
            Cutter cutter = cutterOf(trial.rebuilt, trial.stock);
            if (acceptWith(trial.rebuilt, tools, cutter))
                return;
        }
    }

    void fromBends(std::span<const Tool> tools)
    {
        const auto mesh = judge_.soundMeshOf(part_.body);
        for (const Sweep& sweep : mesh ? sweepsOf(*mesh, anchors_) : std::vector<Sweep>()) {
            Rebuilt rebuilt = uncut(sweep, {});
            // A bent plate is a sweep of a bar too, but is not made as one.
            const Statement drawn{rebuilt.body.as<Sweep>()->profile};
            if (drawn.bar() && best_ && std::ranges::all_of(best_->cuts, &Cut::isNamed) &&
                (statement_.isPlate || !isAsNamed(rebuilt, statement_)))
                continue;
            Cutter cutter = cutterOf(rebuilt, nullptr);
            if (auto holes = judge_.soundMeshOf(rebuilt.body) ? cutter.cutsLeaving(*mesh) : std::nullopt) {
                rebuilt.cuts = std::move(*holes);
                if (acceptWith(rebuilt, tools, cutter))
                    return;
            }
        }
    }

    const Part& part_;
    Statement statement_;
    const SolidJudge& judge_;
    Shape whole_;
    Placed base_;
    /// Those in the body come before those of the features.
    std::vector<Tool> tools_;
    std::size_t bodyTools_ = 0;
    std::vector<Vec3> anchors_;
    std::optional<Rebuilt> best_;
};

} // namespace

bool Rebuilt::isParametric() const
{
    return form != Form::OutlineMember && std::ranges::all_of(cuts, &Cut::isNamed);
}

std::optional<Rebuilt> rebuild(const Part& part, Statement statement, const SolidJudge& judge)
{
    try {
        std::optional<Rebuilt> rebuilt = Rebuilder(part, statement, judge).rebuild();
        if (statement.cutouts.empty() || (rebuilt && rebuilt->isParametric()))
            return rebuilt;
        // A stated cutout that is nearly right may have hidden the true one.
        statement.cutouts.clear();
        std::optional<Rebuilt> measured = Rebuilder(part, statement, judge).rebuild();
        return !rebuilt || (measured && measured->isParametric()) ? measured : rebuilt;
    } catch (const Error&) {
        return std::nullopt;
    }
}

} // namespace gusset::recognise

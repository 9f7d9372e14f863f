#include "core/steel/pieces/pieces.h"

#include "core/base/parallel.h"
#include "core/geometry/plane/outline.h"
#include "core/geometry/solid/body.h"
#include "core/geometry/solid/compose.h"
#include "core/steel/pieces/assemblies.h"
#include "core/steel/pieces/bolt_list.h"
#include "core/steel/pieces/sameness.h"

namespace gusset::steel {
namespace {

Face faceOf(const Feature& feature, const Box3& box, const Pose& pose)
{
    const FeatureParameters& cut = feature.parameters;
    const Vec3 size = box.size();
    const bool takesWholeEnd = size.y > pose.size.y - sizeTolerance && size.z > pose.size.z - sizeTolerance;
    if (std::holds_alternative<Mitre>(cut) || (takesWholeEnd && !pose.isFlat))
        return box.centre().x < pose.size.x / 2 ? Face::Start : Face::End;
    if (pose.isFlat || std::max(box.max.z, -box.min.z) < pose.size.z / 2 - sizeTolerance)
        return Face::Front;
    if (size.z > pose.size.z - sizeTolerance)
        return box.centre().y > 0 ? Face::Back : Face::Front;
    return box.centre().z > 0 ? Face::Top : Face::Bottom;
}

/// `holes` are in the pose. A feature that made one of them is no cut.
std::vector<Cut> cutsOf(const Part& part, const Pose& pose, const std::vector<Hole>& holes, Kernel& kernel)
{
    const Box3 whole = pose.box();
    std::vector<Cut> cuts;
    for (const Feature& feature : part.features) {
        const auto* drilled = std::get_if<Holes>(&feature.parameters);
        if (!feature.tool || (drilled && drilled->layout.size() != 1))
            continue;
        const auto tool = kernel.mesh(feature.tool);
        const Box3 box = tool->box.isEmpty() ? whole : overlapOf(whole, boxOf(*tool, pose.frame.inverse()));
        const bool isNamedCut = !drilled && !std::holds_alternative<Opening>(feature.parameters);
        const auto isWithin = [&](const Hole& hole) { return distanceTo(box, hole.centre) < sizeTolerance; };
        if (thicknessOf(box) > 0 && (isNamedCut || std::ranges::none_of(holes, isWithin)))
            cuts.push_back({feature.parameters, faceOf(feature, box, pose), box});
    }
    return cuts;
}

std::size_t threadsIn(const Part& part)
{
    std::size_t count = 0;
    for (const Feature& feature : part.features)
        if (const auto* holes = std::get_if<Holes>(&feature.parameters); holes && holes->threadPitch > 0)
            count += holes->layout.size();
    return count;
}

/// Of the inside of a hollow member, in mm².
double innerAreaOf(const Part& part, const Specimen& specimen)
{
    const Shape stock = uncutSolidOf(part).shape;
    const Profile* profile = stock.as<Extrusion>()    ? &stock.as<Extrusion>()->profile
                             : stock.as<Sweep>()      ? &stock.as<Sweep>()->profile
                             : stock.as<Revolution>() ? &stock.as<Revolution>()->profile
                                                      : nullptr;
    if (!profile || specimen.blank->pose.isFlat || specimen.volume <= 0)
        return 0;
    double girth = 0;
    for (const Region& region : regionsOf(*profile))
        for (const Loop& hollow : region.holes)
            girth += perimeterOf(profileOf(makeRegion(hollow)));
    return girth * specimen.volume / areaOf(*profile);
}

/// The pieces that share a signature and a number of holes. Only these can be equal, or mirror each other.
struct Family {
    std::vector<std::size_t> pieces;
    Lots<int> kinds;
};

class PieceSorter {
public:
    PieceSorter(const Model& model, const Blanks& blanks, const Work& work)
        : model_(model), blanks_(blanks), work_(work), specimenOf_(model.parts.size(), noIndex),
          shapes_(distinctShapes()), solids_(shapes_, work.kernel, pieceTolerance, work.progress.share(0, 0.4)),
          specimens_(shapes_.size())
    {
        parallelFor(shapes_.size(), work.threads, [&](std::size_t i) {
            work.progress.share(0.4, 0.8).advance(i, shapes_.size());
            const Index part = firstParts_[i];
            specimens_[i].emplace(model.parts[part], shapes_[i], solids_.meshOf(shapes_[i]), *blanks[part]);
        });
    }

    Account sort(const GivenMarks& given) &&
    {
        gather(given);
        MarkMaker marks(model_);
        for (Piece& piece : account_.pieces)
            if (piece.mark.empty())
                piece.mark = marks.next(piece.substance.nature == Nature::Steel ? "X" : "H");
        std::ranges::stable_sort(account_.pieces, std::greater(),
                                 [](const Piece& piece) { return std::round(piece.blank.length); });
        sortByMark(account_.pieces);
        parallelFor(account_.pieces.size(), work_.threads, [&](std::size_t i) {
            work_.progress.throwIfCancelled();
            describe(account_.pieces[i]);
        });
        findKindsAndHands();
        account_.pieceOf.assign(model_.parts.size(), noIndex);
        for (Index i = 0; i < account_.pieces.size(); ++i)
            for (const Index part : account_.pieces[i].parts)
                account_.pieceOf[part] = i;

        std::vector<const Specimen*> ofPart;
        for (const Index specimen : specimenOf_)
            ofPart.push_back(specimen == noIndex ? nullptr : &*specimens_[specimen]);
        addAssemblies(account_, {model_, ofPart, solids_, work_.progress}, given, marks);
        account_.bolts = boltListOf(model_);
        return std::move(account_);
    }

private:
    /// Parts that share a blank have the same solid.
    std::vector<Shape> distinctShapes()
    {
        std::unordered_map<const Blank*, Index> known;
        std::vector<Shape> shapes;
        for (Index i = 0; i < blanks_.size(); ++i) {
            if (!blanks_[i])
                continue;
            const auto [entry, isNew] = known.try_emplace(blanks_[i].get(), shapes.size());
            specimenOf_[i] = entry->second;
            if (isNew) {
                shapes.push_back(finishedShape(model_.parts[i]));
                firstParts_.push_back(i);
            }
        }
        return shapes;
    }

    const Specimen& specimenOf(const Piece& piece) const { return *specimens_[specimenOf_[piece.parts.front()]]; }

    /// All but its solid that makes a piece what it is.
    static std::string signatureOf(const Piece& piece, const Blank& blank)
    {
        // PL10 and FL100X10 are two names for one plate, and both may be Gusset's own.
        const bool isPlate = blank.pose.isFlat && (piece.section.starts_with("PL") || piece.section.starts_with("FL"));
        return join({{isPlate ? "PL " + std::string(blank.length < blank.width() - sizeTolerance ? "across" : "along")
                              : upperCase(piece.section),
                      piece.grade, piece.finish, toText(std::round(piece.camber * 10)), toText(piece.threads),
                      piece.substance.nature == Nature::Steel ? "steel" : "", piece.isFlawed ? "flawed" : ""}},
                    "\n");
    }

    Piece pieceOf(Index index, const GivenMarks& given) const
    {
        const Part& part = model_.parts[index];
        const auto madeUp = given.ofPart.find(part.guid);
        Piece piece{
            {.mark = madeUp == given.ofPart.end() ? part.mark : madeUp->second, .isMarkMadeUp = part.mark.empty()}};
        piece.substance = part.substance;
        piece.section = part.sectionName;
        piece.grade = gradeOf(model_, part);
        piece.finish =
            part.finish.empty() && part.assembly != noIndex ? model_.assemblies[part.assembly].finish : part.finish;
        piece.camber = part.camber;
        piece.threads = threadsIn(part);
        piece.outcome = solids_.meshOf(shapes_[specimenOf_[index]]).outcome;
        piece.isFlawed = part.isIncomplete || piece.outcome.status != Outcome::Status::Done;
        return piece;
    }

    void gather(const GivenMarks& given)
    {
        std::vector<Piece>& pieces = account_.pieces;
        account_.poses.resize(model_.parts.size());
        Lots<std::string> lots;
        // For each key and solid, the first part that had them.
        std::map<std::pair<std::string, Index>, std::pair<std::size_t, Index>> met;
        for (Index i = 0; i < specimenOf_.size(); ++i) {
            if (specimenOf_[i] == noIndex)
                continue;
            work_.progress.share(0.8, 0.9).advance(i, specimenOf_.size());
            Piece own = pieceOf(i, given);
            const std::string key = own.mark + '\n' + signatureOf(own, *blanks_[i]);
            const auto [entry, isNew] = met.try_emplace({key, specimenOf_[i]}, pieces.size(), i);
            auto& [lot, twin] = entry->second;
            const Specimen& specimen = *specimens_[specimenOf_[i]];
            const auto fits = [&](std::size_t other) {
                const std::optional<Transform> motion = motionOnto(specimenOf(pieces[other]), specimen, solids_);
                if (motion)
                    account_.poses[i] = motion->inverse() * pieces[other].blank.pose.frame;
                return motion.has_value();
            };
            if (isNew)
                lot = lots.place(key, specimen.figure, pieces.size(), fits);
            else
                account_.poses[i] = account_.poses[twin];
            if (lot == pieces.size()) {
                own.blank = *blanks_[i];
                account_.poses[i] = own.blank.pose.frame = asErected(own.blank.pose, model_.parts[i].placement);
                pieces.push_back(std::move(own));
            }
            pieces[lot].parts.push_back(i);
            if (pieces[lot].guess.empty())
                pieces[lot].guess = model_.parts[i].guess;
            pieces[lot].substance.isStated &= model_.parts[i].substance.isStated;
        }
    }

    void describe(Piece& piece) const
    {
        const Part& part = model_.parts[piece.parts.front()];
        const Specimen& specimen = specimenOf(piece);
        const Pose& pose = piece.blank.pose;
        for (const Hole& hole : specimen.holes)
            piece.holes.push_back(moved(hole, pose.frame.inverse()));
        std::ranges::stable_sort(piece.holes, {}, [&](const Hole& hole) {
            const auto step = [](double value) { return std::lround(value * 10); };
            return std::tuple(faceOf(hole, pose), step(hole.centre.x), step(hole.centre.z), step(hole.centre.y));
        });
        piece.cuts = cutsOf(part, pose, piece.holes, work_.kernel);
        if (specimen.volume > 0)
            piece.net = specimen.volume * piece.blank.density;
        piece.paintArea = specimen.area - innerAreaOf(part, specimen);
    }

    void findKindsAndHands()
    {
        std::vector<Piece>& pieces = account_.pieces;
        std::map<std::pair<std::string, std::size_t>, Family> families;
        std::vector<const Family*> familyOf;
        for (std::size_t i = 0; i < pieces.size(); ++i) {
            Family& family = families[{signatureOf(pieces[i], pieces[i].blank), specimenOf(pieces[i]).holes.size()}];
            family.pieces.push_back(i);
            familyOf.push_back(&family);
        }
        std::vector<Family*> list;
        for (auto& [key, family] : families)
            list.push_back(&family);
        parallelFor(list.size(), work_.threads, [&](std::size_t i) { findKinds(*list[i]); });

        std::vector<std::optional<std::size_t>> opposites(pieces.size());
        parallelFor(pieces.size(), work_.threads, [&](std::size_t i) {
            work_.progress.throwIfCancelled();
            const Specimen& specimen = specimenOf(pieces[i]);
            if (pieces[i].kind == i)
                opposites[i] = familyOf[i]->kinds.find(0, specimen.figure, [&](std::size_t other) {
                    return other < i && isMirrorImage(specimenOf(pieces[other]), specimen, work_);
                });
        });
        for (std::size_t i = 0; i < pieces.size(); ++i)
            if (const std::optional<std::size_t> right = opposites[i]) {
                std::tie(pieces[i].hand, pieces[i].opposite) = std::pair(Hand::Left, pieces[*right].mark);
                std::tie(pieces[*right].hand, pieces[*right].opposite) = std::pair(Hand::Right, pieces[i].mark);
            }
        for (Piece& piece : pieces) {
            const Piece& first = pieces[piece.kind];
            std::tie(piece.hand, piece.opposite) = std::pair(first.hand, first.opposite);
        }
    }

    void findKinds(Family& family)
    {
        std::vector<Piece>& pieces = account_.pieces;
        for (const std::size_t i : family.pieces) {
            work_.progress.throwIfCancelled();
            const Specimen& specimen = specimenOf(pieces[i]);
            pieces[i].kind = family.kinds.place(0, specimen.figure, i, [&](std::size_t other) {
                return motionOnto(specimenOf(pieces[other]), specimen, solids_).has_value();
            });
        }
    }

    const Model& model_;
    const Blanks& blanks_;
    const Work& work_;
    /// For each part; noIndex unless it is of a piece.
    std::vector<Index> specimenOf_;
    /// For each specimen.
    std::vector<Index> firstParts_;
    std::vector<Shape> shapes_;
    Solids solids_;
    std::vector<std::optional<Specimen>> specimens_;
    Account account_;
};

} // namespace

Account accountOf(const Model& model, const Blanks& blanks, const GivenMarks& given, const Work& work)
{
    return PieceSorter(model, blanks, work).sort(given);
}

} // namespace gusset::steel

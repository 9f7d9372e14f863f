#include "core/steel/pieces/assemblies.h"

#include "core/steel/pieces/copies.h"

namespace gusset::steel {
namespace {

using Copy = AssemblyMark::Copy;

class AssemblySorter {
public:
    AssemblySorter(const Account& account, const Specimens& specimens)
        : account_(account), specimens_(specimens), model_(specimens.model)
    {
    }

    /// All but the places of its parts, and its main part's mark, that makes an assembly what it is.
    std::string signatureOf(const Copy& copy) const
    {
        std::vector<std::string> entries = copy.others;
        for (const Index part : std::span(copy.parts).subspan(1))
            entries.push_back(toText(pieceOf(part).kind));
        for (const Index index : copy.fasteners) {
            const Part& part = model_.parts[index];
            // The file marks its assembly without regard to a weld that is not in it, whose bead may be drawn any way.
            const double length = part.assembly == copy.assembly ? part.length : 0;
            if (part.bolt)
                entries.push_back(join({{part.bolt->kind, toText(std::round(part.bolt->diameter * 10)),
                                         toText(std::round(part.bolt->length)), gradeOf(model_, part)}},
                                       "\t"));
            else if (part.weld)
                entries.push_back(join(
                    {{part.weld->type, toText(std::round(part.weld->size * 10)), toText(std::round(length))}}, "\t"));
            else
                entries.push_back(part.name);
        }
        std::ranges::sort(entries);
        return toText(pieceOf(copy.parts.front()).kind) + '\n' + join(entries, "\n");
    }

    /// As Specimen::figure.
    double figureOf(const Copy& copy) const
    {
        double sum = 0;
        for (const Index part : copy.parts)
            sum += norm(centreOf(part) - centreOf(copy.parts.front()));
        return sum / static_cast<double>(copy.parts.size());
    }

    /// For two of one signature: whether one can be laid on the other, part on part.
    bool areEqual(const Copy& a, const Copy& b) const
    {
        const auto fits = [&](const Transform& motion) { return liesOn(a, b, motion); };
        const Index main = a.parts.front();
        for (const Index other : b.parts)
            for (const Transform& turn :
                 isTwin(main, other) ? symmetriesOf(pieceOf(main).blank.pose.size) : std::vector<Transform>())
                if (fits(frameOf(main) * turn * frameOf(other).inverse()))
                    return true;
        // A round main part may be turned by any angle, which its furthest fitting tells.
        const auto offAxis = [&](Index part) { return norm(cross(centreOf(part) - centreOf(main), frameOf(main).x)); };
        const Index furthest = *std::ranges::max_element(a.parts, {}, offAxis);
        const auto frameAt = [&](Index axis, Index aside, double sense) {
            return frameKeepingX(centreOf(axis), frameOf(axis).x * sense, centreOf(aside) - centreOf(axis));
        };
        for (const Index other : b.parts)
            for (const double sense : {1, -1}) {
                if (isTwin(furthest, other) &&
                    fits(frameAt(main, furthest, 1) * frameAt(b.parts.front(), other, sense).inverse()))
                    return true;
            }
        // Or its fittings lie on its axis, as end plates do.
        const Index last = a.parts.back();
        for (const Index other : b.parts)
            for (const Transform& turn : last != main && isTwin(last, other)
                                             ? symmetriesOf(pieceOf(last).blank.pose.size)
                                             : std::vector<Transform>())
                if (fits(frameOf(last) * turn * frameOf(other).inverse()))
                    return true;
        return false;
    }

private:
    const Piece& pieceOf(Index part) const { return account_.pieces[account_.pieceOf[part]]; }
    bool isTwin(Index a, Index b) const { return pieceOf(a).kind == pieceOf(b).kind; }
    Transform frameOf(Index part) const { return poseInWorld(model_, account_, part); }
    Vec3 centreOf(Index part) const { return model_.parts[part].placement.point(specimens_.ofPart[part]->centroid); }

    bool liesOn(const Copy& a, const Copy& b, const Transform& motion) const
    {
        specimens_.progress.throwIfCancelled();
        const auto isNear = [&](Index own, Index other) {
            return isTwin(own, other) && norm(motion.point(centreOf(other)) - centreOf(own)) < 4 * pieceTolerance;
        };
        const auto coincides = [&](Index own, Index other) {
            const Shape& shape = specimens_.ofPart[own]->shape;
            // A nut may be turned by any angle.
            const bool isLoose = !shape || pieceOf(own).substance.nature == Nature::Hardware;
            return isNear(own, other) &&
                   (isLoose || specimens_.solids.coincide(
                                   {shape, model_.parts[own].placement},
                                   {specimens_.ofPart[other]->shape, motion * model_.parts[other].placement}));
        };
        const auto holdsForAll = [&](const auto& test) {
            return std::ranges::all_of(a.parts, [&](Index own) {
                return std::ranges::any_of(b.parts, [&](Index other) { return test(own, other); });
            });
        };
        return holdsForAll(isNear) && holdsForAll(coincides);
    }

    const Account& account_;
    const Specimens& specimens_;
    const Model& model_;
};

/// Its own, or that on its parts. One part on its own goes by the mark of its piece.
Marked markOf(const Copy& copy, const Model& model, const Account& account, const GivenMarks& given)
{
    const Part& main = model.parts[copy.parts.front()];
    const std::string& stated = copy.assembly == noIndex || model.assemblies[copy.assembly].mark.empty()
                                    ? main.assemblyMark
                                    : model.assemblies[copy.assembly].mark;
    if (!stated.empty())
        return {stated};
    const Piece& piece = account.pieces[account.pieceOf[copy.parts.front()]];
    if (copy.parts.size() == 1 && copy.fasteners.empty() && copy.others.empty())
        return {piece.mark, piece.isMarkMadeUp};
    const auto madeUp = given.ofAssembly.find(main.guid);
    return {madeUp == given.ofAssembly.end() ? "" : madeUp->second, true};
}

} // namespace

void addAssemblies(Account& account, const Specimens& specimens, const GivenMarks& given, MarkMaker& marks)
{
    const AssemblySorter sorter(account, specimens);
    std::vector<AssemblyMark>& assemblies = account.assemblies;
    const auto place = [&](Lots<std::string>& lots, const std::string& prefix, const Copy& copy, std::size_t fresh) {
        return lots.place(prefix + '\n' + sorter.signatureOf(copy), sorter.figureOf(copy), fresh,
                          [&](std::size_t other) { return sorter.areEqual(assemblies[other].copies.front(), copy); });
    };
    Lots<std::string> ofMark;
    for (Copy& copy : copiesIn(specimens.model, account)) {
        Marked marked = markOf(copy, specimens.model, account, given);
        const Index main = account.pieceOf[copy.parts.front()];
        const std::size_t lot = place(ofMark, marked.mark + '\n' + toText(main), copy, assemblies.size());
        if (lot == assemblies.size()) {
            const bool isBare = copy.parts.size() == 1 && copy.fasteners.empty() && copy.others.empty() &&
                                marked.mark == account.pieces[main].mark;
            if (marked.mark.empty())
                marked.mark = marks.next("XA");
            assemblies.push_back({std::move(marked), {}, isBare});
        }
        assemblies[lot].copies.push_back(std::move(copy));
    }
    sortByMark(assemblies);

    Lots<std::string> ofAnyMark;
    for (std::size_t i = 0; i < assemblies.size(); ++i)
        assemblies[i].kind = place(ofAnyMark, "", assemblies[i].copies.front(), i);
}

} // namespace gusset::steel

#include "app/gui/session/snapshot.h"

namespace gusset::gui {

PieceIndex::PieceIndex(PieceList pieces) : list_(std::move(pieces))
{
    for (const steel::Piece& piece : list_.account.pieces)
        for (const Index part : piece.parts)
            parts_.emplace(list_.model->parts[part].guid, part);
}

const steel::Piece* PieceIndex::pieceOf(const std::string& guid) const
{
    const auto part = parts_.find(guid);
    return part == parts_.end() ? nullptr : &list_.account.pieces[list_.account.pieceOf[part->second]];
}

std::string PieceIndex::assemblyOf(const std::string& guid) const
{
    const auto part = parts_.find(guid);
    const Index assembly = part == parts_.end() ? noIndex : list_.account.assemblyOf[part->second];
    return assembly == noIndex ? "" : list_.account.assemblies[assembly].mark;
}
namespace {

Index partnerOf(const Snapshot& snapshot, std::size_t side, Index part)
{
    if (snapshot.proof && part < snapshot.proof->partners.at(side).size())
        return snapshot.proof->partners.at(side)[part];
    const Side& other = snapshot.sides.at(1 - side);
    const auto namesake =
        other ? other.items->withGuid(snapshot.sides.at(side).model().parts[part].guid) : std::nullopt;
    return namesake && namesake->kind == ItemRef::Kind::Part ? namesake->index : noIndex;
}

} // namespace

std::optional<ItemRef> Snapshot::find(std::size_t side, const std::string& guid) const
{
    if (!sides.at(side))
        return std::nullopt;
    if (const auto own = sides.at(side).items->withGuid(guid))
        return own;
    const Side& other = sides.at(1 - side);
    const auto there = other ? other.items->withGuid(guid) : std::nullopt;
    if (!there || (there->kind != ItemRef::Kind::Part && there->kind != ItemRef::Kind::Feature))
        return std::nullopt;
    const Index partner = partnerOf(*this, 1 - side, there->index);
    return partner != noIndex ? std::optional(ItemRef{ItemRef::Kind::Part, partner}) : std::nullopt;
}

std::array<std::vector<bool>, 2> Snapshot::partsOf(const std::vector<std::string>& guids) const
{
    std::array<std::vector<bool>, 2> flags;
    for (const std::size_t side : {leftSide, rightSide}) {
        if (!sides.at(side))
            continue;
        std::vector<ItemRef> refs;
        for (const std::string& guid : guids)
            if (const auto ref = sides.at(side).items->withGuid(guid))
                refs.push_back(*ref);
        flags.at(side).resize(sides.at(side).model().parts.size());
        if (!refs.empty())
            flagParts(sides.at(side).model(), refs, flags.at(side));
    }
    if (guids.empty())
        return flags;
    for (const std::size_t side : {leftSide, rightSide})
        for (Index part = 0; part < flags.at(side).size(); ++part)
            if (const Index partner = flags.at(side)[part] ? partnerOf(*this, side, part) : noIndex; partner != noIndex)
                flags.at(1 - side)[partner] = true;
    return flags;
}

const std::string& Snapshot::guidOf(std::size_t side, Index part) const
{
    const Index partner = side == rightSide ? partnerOf(*this, side, part) : noIndex;
    return partner != noIndex ? sides[leftSide].model().parts[partner].guid : sides.at(side).model().parts[part].guid;
}

} // namespace gusset::gui

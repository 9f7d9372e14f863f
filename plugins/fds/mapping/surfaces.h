#pragma once

#include "plugins/fds/mapping/materials.h"
#include "plugins/fds/mapping/own_lines.h"
#include "plugins/fds/mapping/plan.h"
#include "plugins/fds/mapping/records.h"

namespace gusset::fds {

/// Two of FDS's pressure zones, the lower first. 0 is the open air, and two that are equal make no path.
using LeakPath = std::pair<int, int>;

/// Makes a surface for each build-up that obstructions have.
class Surfaces {
public:
    Surfaces(const Plan& plan, const OwnLines& own, Context& context);

    /// Of one of Survey::solids: SURF_ID, or SURF_ID6 where the two sides show the layers in opposite orders.
    const FireRecord::Entry& of(std::size_t solid);
    std::string ofLeaf(const Aperture& aperture);
    /// The ID of a surface like that one, through which the path's air goes.
    std::string leaking(const std::string& id, LeakPath path);
    /// The MATL and SURF records of all that were asked for.
    Records output() const;
    /// A sentence on how much of them is of an unknown material. Empty if none is.
    std::string unknownShare() const;

private:
    struct Layer {
        const Substance* substance = nullptr;
        double thickness = 0;
    };
    using Layers = std::vector<Layer>;

    std::string usualClassOf(Index part) const;
    const Substance* substanceOf(Index material);
    FireRecord::Entry entryFor(const Solid& solid, const steel::Piece* piece);
    /// A member's is heated all round, so it stands for the steel behind one face, and loses no heat at its back.
    enum class Kind : std::uint8_t { Plain, Clear, Member };
    std::string idOf(const Layers& layers, Kind kind = Kind::Plain);
    void addMaterial(const Substance& substance);

    const Plan& plan_;
    const OwnLines& own_;
    Context& context_;
    Substances substances_;
    Ids ids_;
    std::map<std::string, std::string> known_;
    std::map<std::size_t, FireRecord::Entry> ofSolids_;
    std::map<std::pair<std::string, LeakPath>, std::string> leaking_;
    /// In m²: of all elements, and of those whose material is unknown, by what it is taken as.
    double area_ = 0;
    std::map<std::string, double> unknownAreas_;
    std::set<std::string> written_;
    std::set<std::string> matches_;
    Records materials_;
    Records surfaces_;
};

} // namespace gusset::fds

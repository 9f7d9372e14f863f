#pragma once

#include "core/geometry/measure/solids.h"
#include "core/steel/pieces/account.h"

#include <map>

// The one test of whether two parts are the same piece.
namespace gusset::steel {

/// Solids that can be laid on each other this closely are one, in mm.
inline constexpr double pieceTolerance = 0.5;

/// A distinct solid, with what tells it from most others at a glance.
struct Specimen {
    Specimen(const Part& part, const Shape& finished, const Mesh& mesh, const Blank& itsBlank);

    Shape shape;
    const Blank* blank;
    /// These are in the shape's coordinates.
    std::vector<Hole> holes;
    Vec3 centroid;
    /// 0 for an open shell.
    double volume = 0;
    double area = 0;
    /// By how much the volume may differ within the tolerance.
    double leeway = 0;
    bool hasArcs = false;
    /// Each hole's distance from the centroid, in rising order.
    std::vector<double> holeDistances;
    /// A length that no turn or mirror changes, and that equal solids nearly share.
    double figure = 0;
};

/// Sorts things that have such a figure into lots of equal ones, without holding each to all the others.
template <typename Key>
class Lots {
public:
    /// The first lot of this key that `fits`, or else `fresh`, which begins a new one.
    template <typename Fits>
    std::size_t place(const Key& key, double figure, std::size_t fresh, const Fits& fits)
    {
        const std::optional<std::size_t> lot = find(key, figure, fits);
        if (!lot)
            lots_[key].emplace(figure, fresh);
        return lot.value_or(fresh);
    }

    template <typename Fits>
    std::optional<std::size_t> find(const Key& key, double figure, const Fits& fits) const
    {
        constexpr double window = 3 * pieceTolerance;
        const auto ofKey = lots_.find(key);
        if (ofKey == lots_.end())
            return std::nullopt;
        const std::multimap<double, std::size_t>& lots = ofKey->second;
        for (auto lot = lots.lower_bound(figure - window); lot != lots.end() && lot->first <= figure + window; ++lot)
            if (fits(lot->second))
                return lot->second;
        return std::nullopt;
    }

private:
    std::map<Key, std::multimap<double, std::size_t>> lots_;
};

/// The turn and shift that lay `b` on `a`; empty if they are not the same piece. `solids` has both shapes.
std::optional<Transform> motionOnto(const Specimen& a, const Specimen& b, const Solids& solids);

/// Whether `b` is the same piece as the mirror image of `a`.
bool isMirrorImage(const Specimen& a, const Specimen& b, const Work& work);

inline constexpr Transform mirrorInY{{}, {1, 0, 0}, {0, -1, 0}, {0, 0, 1}};

} // namespace gusset::steel

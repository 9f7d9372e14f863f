#pragma once

#include "plugins/cis2/reader/steel/cutting.h"
#include "plugins/cis2/reader/steel/part_definition.h"

namespace gusset::cis2 {

/// A part, as far as its cuts depend on it.
struct Host {
    const PartDefinition* definition = nullptr;
    Transform placement;
    /// Its coordinate system, if it has one.
    std::optional<Instance> system;
};

/// Reads the parameters of features, and makes their tools. It shares nothing, so several can work side by side.
class Cutter {
public:
    /// What the schema leaves open is no guess in a file that Gusset wrote.
    Cutter(const Units& units, Log& log, bool isOwnFile)
        : log_(log), units_(units, log), geometry_(units_, log), isOwnFile_(isOwnFile)
    {
    }

    /// These throw BadData. The tool is null where nothing is cut.
    Feature cut(const Instance& located, const Instance& definition, const Host& host);
    Feature castellations(const Instance& definition, const PartDefinition& part);
    /// Once all cuts of a part are made: moves `cutout` onto the cut face, if the file measures it from there.
    void measureFromCutFace(Feature& cutout, const Instance& located, const std::vector<Feature>& all,
                            const PartDefinition& part);

private:
    void assume(const Notice& convention, const Instance& feature, const char* guess);
    Transform frameOf(const Instance& located, const Host& host);
    Feature cutout(const Instance& feature, const PartDefinition& part);
    Feature holes(const Instance& feature, const Instance& located, const Transform& frame, const PartDefinition& part);
    Feature cuttingPlane(const Instance& feature, const Transform& frame, const PartDefinition& part);
    Feature edgeChamfer(const Instance& feature, const Transform& frame, const PartDefinition& part);
    Feature explicitVolume(const Instance& feature, const Transform& frame);
    std::vector<Vec3> layoutOf(const Instance& feature);

    Log& log_;
    Units units_;
    Geometry geometry_;
    bool isOwnFile_;
    Probe probe_;
    Driller driller_{probe_};
};

} // namespace gusset::cis2

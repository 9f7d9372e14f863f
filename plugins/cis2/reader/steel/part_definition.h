#pragma once

#include "plugins/cis2/reader/steel/sections.h"

#include <array>

namespace gusset::cis2 {

/// One end of a member, from which cutouts are measured.
struct MemberEnd {
    /// On the axis, with X running from the start towards the end.
    Transform frame;
    std::shared_ptr<const SectionUse> section;
};

/// A CIS/2 `part`: the steel before it is placed and cut.
struct PartDefinition {
    Shape body;
    /// Only where the section is unknown.
    Shape axis;
    /// Without sections for what is not a member.
    std::array<MemberEnd, 2> ends;
    std::string sectionName;
    double length = 0;
    /// The file gives a sheet's outline, and not which way it runs.
    bool isLengthStated = true;
    /// As the file states it, or else 0.
    double weight = 0;
    bool isPlate = false;
    /// The file asks for more than the body shows.
    bool isIncomplete = false;
    /// As Log::guess().
    const char* guess = nullptr;
    Index material = noIndex;
    /// The part, and those that it is made from.
    std::vector<Instance> lineage;

    const SectionUse* section() const { return ends[0].section.get(); }
};

/// Throws BadData.
PartDefinition readPartDefinition(const Instance& part, Reading& reading, Sections& sections);

/// A member through these sections, each on the X axis of its frame. It is straight where they are all the same.
PartDefinition memberThrough(const std::vector<MemberEnd>& stations, const Instance& owner, Log& log);
/// A member along a curve, with `up` for the Z of its first section. Its sections must all be the same.
PartDefinition memberAlong(const Path& path, Vec3 up, const std::vector<MemberEnd>& stations, const Instance& owner);
/// A flat plate, its thickness centred on its outline.
PartDefinition plateOf(const FlatArea& area, double thickness);
/// A part_sheet of any kind.
PartDefinition readSheet(const Instance& part, Reading& reading);

/// Gives the part the definition's shape, size and material.
void applyDefinition(Part& part, const PartDefinition& definition);

/// The frame at `origin` whose X is `along` and whose Z an orientation_select gives. An angle counts from `up`.
Transform orientedFrame(Vec3 origin, Vec3 along, const Value& orientation, const Instance& owner, Reading& reading,
                        Vec3 up = {0, 0, 1});

} // namespace gusset::cis2

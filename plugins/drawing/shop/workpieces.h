#pragma once

#include "core/steel/pieces/weld_spec.h"
#include "plugins/drawing/general/setting_out.h"
#include "plugins/drawing/selection.h"

namespace gusset::drawing {

/// What one shop sheet details: a part or an assembly, and all that are like it.
struct Workpiece {
    struct Weld {
        steel::WeldSpec spec;
        /// A single point where the model gives no line; none where it does not say where the weld is.
        std::vector<std::vector<Vec3>> lines;
        /// Else it is a site weld of no assembly, to one of these parts.
        bool isOwn = true;
    };
    struct Bolt {
        /// Its head, shank, a nut or a washer.
        struct Step {
            Interval along;
            double radius = 0;
        };
        const steel::BoltItem* item = nullptr;
        /// X is its axis.
        Transform frame;
        std::vector<Step> steps;
        /// It ships with the assembly. Else it only passes through one of its holes.
        bool isOwn = true;

        Vec3 middle() const { return frame.point({(steps.front().along.from + steps.front().along.to) / 2, 0, 0}); }
    };
    struct Batch {
        std::string mark;
        std::size_t count = 0;
    };

    bool isAssembly = false;
    Serial serial;
    /// In the natural order of their marks.
    std::vector<Batch> batches;
    std::vector<std::string> guids;
    /// Those of the main parts of assemblies, each once.
    std::vector<std::string> mainMarks;
    /// The main part first. They and all that follows are placed in the frame of its Pose.
    std::vector<Solid> solids;
    bool isFlat = false;
    /// That of a bent bar, whose longest straight lies along X; otherwise empty.
    Path centreLine;
    std::vector<Weld> welds;
    std::vector<Bolt> bolts;
    /// What the left and the right end of an assembly are called; may be empty.
    std::array<std::string, 2> ends;
    /// Sentences that its sheet must carry.
    std::vector<std::string> warnings;
    std::vector<std::string> notes;
};

/// The wanted assemblies, then the wanted parts. Bought hardware has no sheet of its own.
std::vector<Workpiece> workpiecesOf(const Job& job, const SettingOut& settingOut, Selection& selection);

} // namespace gusset::drawing

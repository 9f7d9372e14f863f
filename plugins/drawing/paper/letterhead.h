#pragma once

#include "core/model/drafting.h"

#include <filesystem>

namespace gusset::drawing {

/// What the user's file puts in the title block.
struct Letterhead {
    struct Revision {
        std::string mark;
        std::string date;
        std::string description;
        std::string by;
        /// Patterns for the numbers or the marks of the sheets that it is on; none for all.
        std::vector<std::string> sheets;
    };
    /// In mm of paper.
    static constexpr Vec2 logoRoom{44, 14};

    std::string company;
    std::string address;
    std::string project;
    std::string job;
    std::string client;
    std::string status;
    std::string drawnBy;
    std::string checkedBy;
    /// Within `logoRoom` from the origin.
    std::vector<drafting::Area> logo;
    /// From the oldest on.
    std::vector<Revision> revisions;
};

/// Throws FileError.
Letterhead readLetterhead(const std::filesystem::path& file);

} // namespace gusset::drawing

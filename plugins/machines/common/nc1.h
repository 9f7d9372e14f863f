#pragma once

#include "core/model/unit_sizes.h"
#include "core/steel/machining/workpiece.h"

// DSTV NC1: one text for each piece, in millimetres and degrees.
namespace gusset::machines {

struct Nc1File {
    std::string order;
    std::string drawing;
    std::string phase;
    std::string mark;
    std::string grade;
    std::size_t quantity = 1;
    std::string section;
    /// In kg and m², for each metre of a section or each square metre of a plate.
    double weight = 0;
    double paintArea = 0;
    /// At most four.
    std::vector<std::string> remarks;
    machining::Workpiece work;

    /// Where it begins.
    std::uint64_t line = 0;
    /// The header's, where `work` has that of the contours.
    double statedLength = 0;
    /// The blocks that were read and are not in `work`, each with its line.
    std::vector<std::pair<std::string, std::uint64_t>> skipped;
};

/// In the order of machining::StockKind.
inline constexpr std::array stockCodes{"I", "U", "C", "L", "M", "T", "B", "RO", "RU", "SO"};
/// In the order of steel::Face.
inline constexpr std::string_view faceLetters = "vhou";
/// Remarks that begin so give what the format has no field for.
inline constexpr std::string_view kFactorRemark = "K-FACTOR ";
inline constexpr std::string_view lipRemark = "LIP ";
/// In kg/m for each mm² of section, or in kg/m² for each µm of plate.
inline constexpr double steelPerArea = steelDensity * 1000;

/// 1 where (x, q) is as the face is seen from outside, and -1 where it is the mirror image.
inline double handOf(steel::Face face)
{
    return face == steel::Face::Front || face == steel::Face::Bottom ? 1 : -1;
}

std::string nc1Text(const Nc1File& file);

/// Mostly one. Throws BadData, with the line.
std::vector<Nc1File> parseNc1(std::string_view text);

} // namespace gusset::machines

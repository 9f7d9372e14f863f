#pragma once

#include "core/base/progress.h"
#include "core/model/model.h"

#include <optional>
#include <string>
#include <vector>

// Figures about a model, for the shells to show.
namespace gusset {

class Kernel;
class Report;
struct OpenedFile;
struct Translation;

struct Tally {
    /// Stable, for JSON: "parts", "bolts", "nodes".
    const char* key;
    std::size_t count;
    /// As in "3 bolts".
    std::string text;
};

/// How many of each kind of thing the model holds, zeros included.
std::vector<Tally> tallyOf(const Model& model);
/// As in "3 parts, 2 bolts, 1 weld".
std::string describeContents(const std::vector<Tally>& tallies);
/// The same for what was written; or as in "12 files".
std::string describeContents(const Translation& translation, const std::vector<Tally>& written);
/// As in "1.2 MB".
std::string describeSize(std::uint64_t bytes);
/// The same; or as in "12 files".
std::string describeSize(const OpenedFile& file);

struct PartMeasures {
    Index part = noIndex;
    /// In world coordinates; empty if the solid could not be made.
    Box3 box;
    /// After all cuts; empty for an open shell.
    std::optional<double> volume;
};

/// Measures every part that has a body. A solid that could not be made or cut gets a line in the report.
std::vector<PartMeasures> measureParts(const Model& model, Kernel& kernel, Report& report, unsigned threads,
                                       const Progress& progress = Progress());

} // namespace gusset

#pragma once

#include "core/base/progress.h"
#include "core/model/item.h"
#include "core/model/vec.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace gusset {

struct Model;
class Kernel;

/// What became of one thing. Where several apply, the later one in this list is the verdict.
enum class Verdict : std::uint8_t {
    Equal,
    AsAsked,  ///< differs from the source, or is left out, just as an option asked
    NotSteel, ///< left out of a format for steel alone
    NotHeld,  ///< the output's schema has no place for it, or for some of it
    Changed,  ///< in anything but its shape and place
    Moved,
    Reshaped,
    Extra,
    Missing,
    Unproven, ///< skipped, without a body, or not fully cut
};

struct Finding {
    enum class Kind : std::uint8_t {
        Part,
        Bolt,
        Weld,
        Node,
        Member,
        Load,
        Result,
        Room,
        Opening,
        Assembly,
        Joint,
        Zone,
        Storey,
        Grid,
        Space,
        Placeholder,
        Facility,
        Annotation,
        AnalysisModel,
        LoadCase,
        Combination,
        ResultSet,
        Project
    };
    Kind kind = Kind::Part;
    Verdict verdict = Verdict::Equal;
    /// Into the two models' lists of this kind; noIndex where it is absent. The first three kinds index
    /// Model::parts, and so does an opening, by its door or else its wall. A room indexes Model::spaces.
    Index left = noIndex;
    Index right = noIndex;
    /// False for what only the right model's file holds. A part that could not be read has no index on either side.
    bool isInLeftFile = true;
    std::string name;
    /// The largest distance between the two beyond the faceting of arcs, in mm.
    double deviation = 0;
    /// Stable words for what differs, such as "position", "shape", "section", "grade", "mark" or "value".
    std::vector<std::string> differences;
    /// A phrase for the user; empty where equal, unless there are figures.
    std::string detail;
    /// What was measured, under stable names such as "volumeBefore". Such a finding is listed even where it is equal.
    std::vector<std::pair<std::string, double>> figures;
    /// Its shape rests on a guess, which `detail` names. Such a finding is listed even where it is equal.
    bool isGuessed = false;
    /// Where pieces are compared, which may lie anywhere: the placement that lays the right part on the left one.
    std::optional<Transform> overlay;

    /// Adds one more thing that is so. The gravest verdict stands, and `difference` may be empty.
    void note(Verdict found, const std::string& difference, const std::string& phrase);
    bool holds() const { return verdict <= Verdict::NotSteel; }
    bool isWorthListing() const { return verdict != Verdict::Equal || isGuessed || !figures.empty(); }
};

struct Comparison {
    /// One for each thing in either model, the equal ones too.
    std::vector<Finding> findings;

    std::size_t count(Finding::Kind kind, Verdict verdict) const;
    /// How many of this kind the left model's file holds.
    std::size_t total(Finding::Kind kind) const;
    /// Whether every finding holds, and not all that there was is left out.
    bool holds() const;
    /// As in "2,316 of 2,316 parts match". Other kinds are named where they do not all match.
    std::string headline() const;
};

struct CompareSettings {
    /// In mm. The faceting of arcs is allowed on top.
    double tolerance = 0.5;
    unsigned threads = 0;
};

/// Pairs by GUID, or failing that by geometry.
Comparison compareModels(const Model& left, const Model& right, Kernel& kernel, const CompareSettings& settings = {},
                         const Progress& progress = Progress());

/// One model at each step of a translation.
struct TranslationSteps {
    const Model& source;
    /// Recognised, drilled and placed, but not yet filtered.
    const Model& whole;
    /// Less what the options leave out.
    const Model& asked;
    /// Less what the output cannot hold.
    const Model& intended;
    /// The output, read back.
    const Model& written;
};

/// Findings index the source on the left and the output on the right.
Comparison proveTranslation(const TranslationSteps& steps, Kernel& kernel, const CompareSettings& settings = {},
                            const Progress& progress = Progress());

/// What a finding of this kind indexes.
const Item& itemOf(const Model& model, Finding::Kind kind, Index index);

/// "equal", "as-asked", "not-steel", "not-held", "changed", "moved", "reshaped", "extra", "missing" or "unproven".
const char* verdictName(Verdict verdict);
/// As in "part" or "load-case".
const char* kindName(Finding::Kind kind);

} // namespace gusset

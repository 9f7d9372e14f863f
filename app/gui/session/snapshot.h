#pragma once

#include "app/gui/scene/scene.h"
#include "app/gui/scene/sketch.h"
#include "app/gui/session/items.h"
#include "app/gui/session/outline.h"
#include "core/pipeline/piece_list.h"
#include "core/pipeline/pipeline.h"

#include <array>
#include <memory>
#include <unordered_map>

namespace gusset::gui {

inline constexpr std::size_t leftSide = 0;
inline constexpr std::size_t rightSide = 1;

/// What one view shows.
struct Side {
    std::shared_ptr<const OpenedFile> file;
    /// Its model is the file's, with any merged into it.
    std::shared_ptr<const Scene> scene;
    std::shared_ptr<const ItemIndex> items;
    std::shared_ptr<const Sketch> sketch;
    /// That of the right side is null until the proof is done.
    std::shared_ptr<const Outline> tree;
    /// See markedClasses().
    std::vector<std::string> marked;

    explicit operator bool() const { return scene != nullptr; }
    const Model& model() const { return *scene->model; }
};

struct Proof {
    Comparison comparison;
    std::string headline;
    bool holds = false;
    std::size_t differenceCount = 0;
    /// For each side and part: its verdict, and its partner on the other side or noIndex.
    /// Both are empty where the format's proof is not about parts.
    std::array<std::vector<Verdict>, 2> verdicts;
    std::array<std::vector<Index>, 2> partners;
    std::shared_ptr<const Outline> differences;
};

/// The left file's pieces, by the GUIDs of their parts.
struct PieceIndex {
    explicit PieceIndex(PieceList pieces);
    PieceIndex(const PieceIndex&) = delete;

    /// Null for what is not steel, or is filtered out.
    const steel::Piece* pieceOf(const std::string& guid) const;
    /// The mark of the assembly that holds that part; may be empty.
    std::string assemblyOf(const std::string& guid) const;

private:
    PieceList list_;
    std::unordered_map<std::string_view, Index> parts_;
};

/// All that the window knows of the open files at one moment. It is cheap to copy, and what it points to never changes.
struct Snapshot {
    enum class Mode : std::uint8_t { Alone, Translate, Compare };
    Mode mode = Mode::Alone;
    /// The format of the result, and of the main export even while no result is shown.
    Target target;
    /// False while the result is only what such a file usually becomes, which is dropped if it would be empty.
    bool isResultChosen = false;
    /// Why the file is shown alone, unless the user wanted that.
    std::string remark;
    std::array<Side, 2> sides;
    /// Null while the right side does not show the present options.
    std::shared_ptr<const Translation> translation;
    std::shared_ptr<const Proof> proof;
    /// How the result differs from the one before it in this format. Empty for the first.
    std::string change;
    std::shared_ptr<const Outline> report;
    /// Null until they are worked out for the present options.
    std::shared_ptr<const PieceIndex> pieces;

    /// The item with this GUID on one side, or the part that the proof pairs with it.
    std::optional<ItemRef> find(std::size_t side, const std::string& guid) const;
    /// For each side, the parts that these items are or hold, and their partners.
    std::array<std::vector<bool>, 2> partsOf(const std::vector<std::string>& guids) const;
    /// The GUID that selects a part: that of its partner on the left, if it has one.
    const std::string& guidOf(std::size_t side, Index part) const;
};

} // namespace gusset::gui

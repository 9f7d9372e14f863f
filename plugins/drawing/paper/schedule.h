#pragma once

#include "plugins/drawing/paper/canvas.h"

namespace gusset::drawing {

/// Rows of text above the title block, and as wide as that.
struct Schedule {
    struct Column {
        std::string title;
        /// Of the whole width.
        double share = 0;
        Across across = Across::Left;
    };
    /// A row of a single cell spans all columns.
    struct Row {
        std::vector<std::string> cells;
        bool isBold = false;
        /// It holds what the row above has no room for.
        bool isContinued = false;
    };
    static constexpr double rowHeight = 4.5;
    std::vector<Column> columns;
    std::vector<Row> rows;

    Pen pen = Pen::MaterialList;

    /// In as many rows as its longest cell takes.
    void add(const std::vector<std::string>& cells, bool isBold = false);
    /// Its heading and these of its rows, from the top left corner down.
    void draw(Canvas& canvas, Vec2 corner, std::size_t first, std::size_t count) const;
};

inline constexpr double titleBlockWidth = 170;
/// Between a text and the border of its cell.
inline constexpr double cellPadding = 1.2;

/// Made smaller to fit the width, and shortened if that is not enough. A text that was shortened counts as homeless.
void writeFitted(Canvas& canvas, drafting::Text text, double width, Pen pen);

} // namespace gusset::drawing

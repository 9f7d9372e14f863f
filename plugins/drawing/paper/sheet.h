#pragma once

#include "core/document/drawing.h"
#include "plugins/drawing/job.h"
#include "plugins/drawing/paper/schedule.h"

// Papers, scales, and what every sheet has.
namespace gusset::drawing {

struct Paper {
    /// As in the option "paper".
    std::string_view key;
    std::string_view name;
    /// Landscape.
    Vec2 size;
    /// Of the title block with its revision block.
    double blockHeight = 0;

    /// Within the border.
    Box2 inside() const;
    Box2 titleBlock() const;
};

/// The one that was asked for, or else those to try, from the smallest up.
std::vector<Paper> papersFor(const Job& job);
/// From full size down.
std::vector<double> standardScales(bool isImperial);
/// The same after the one that was asked for, and without any larger than that.
std::vector<double> scalesFor(const Job& job);
/// As in "1:20" or 3/4" = 1'-0".
std::string scaleText(double scale, bool isImperial);

/// A sheet before it has its border.
struct Draft {
    Paper paper;
    std::string title;
    /// As in "Plan" or "Assembly".
    std::string kind;
    /// 0 where nothing on it is drawn to scale.
    double scale = 0;
    std::vector<drafting::Graphic> graphics;
    std::vector<std::string> guids;
    std::vector<std::string> homeless;
    bool isOverfull = false;
    Serial serial;
    /// Of what it details. Only then does the title block show the projection.
    std::vector<std::string> marks;

    void add(const Canvas& canvas, Vec2 shift);
};

/// As in "A-07".
std::string numberOf(char series, Serial serial);

/// Gives each its number, border and title block, and reports what did not fit. One that has the serial of the one
/// before it goes on from that, as M-07.2 does from M-07.
void addSheets(std::vector<Draft> drafts, char series, const Job& job, std::vector<Sheet>& sheets);

/// Its rows from `first` on, in columns on as many copies of `blank` as they take.
std::vector<Draft> fillSheets(const Schedule& schedule, const Draft& blank, std::size_t first);

} // namespace gusset::drawing

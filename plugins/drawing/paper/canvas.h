#pragma once

#include "core/model/drafting.h"
#include "plugins/drawing/view/lines.h"

#include <unordered_map>

namespace gusset::drawing {

/// Each is a layer with its line style. Later ones are drawn on top.
enum class Pen : std::uint8_t {
    Hatch,
    Grid,
    Levels,
    CentreLines,
    Hidden,
    Building,
    Outline,
    Cut,
    ShopBolts,
    SiteBolts,
    Welds,
    WeldSymbols,
    Dimensions,
    Marks,
    SectionNames,
    Notes,
    MaterialList,
    TitleBlock,
    Border,
};

/// In the order of the pens, with sizes on paper.
const std::vector<drafting::Layer>& standardLayers();

/// For the model's own annotation, where it names no layer.
inline constexpr const char* annotationLayer = "Annotation";

inline constexpr double textHeight = 2.5;
inline constexpr double smallTextHeight = 2;

using Across = drafting::Text::Across;
using Upright = drafting::Text::Upright;

/// On one line, whatever `words` holds. It reads along the unit vector `along`.
drafting::Text textAt(std::string words, Vec2 point, double height = textHeight, Across across = Across::Centre,
                      Upright upright = Upright::Middle, Vec2 along = {1, 0});
drafting::Stroke strokeOf(const Line& line, Pen pen);
Line rectangle(const Box2& box);
drafting::Symbol arrowAt(Vec2 tip, Vec2 pointing);

/// The corners of a text's box, in order.
using Quad = std::array<Vec2, 4>;
Quad quadOf(const drafting::Text& text);
Quad quadOf(const Box2& box);

/// One way to set a label.
struct Spot {
    std::vector<drafting::Text> texts;
    /// From the text to what it is about; may be empty.
    Line leader;
    /// Against other spots, in millimetres of line that might as well run through the text.
    double cost = 0;
    /// What it takes beyond its texts, as a symbol does.
    std::optional<Quad> room;
};

/// Graphics in millimetres of paper, which keeps its labels apart.
class Canvas {
public:
    void draw(const Line& line, Pen pen);
    /// Whatever the pen's own dashes.
    void drawDashed(const Line& line, Pen pen, std::vector<double> dashes);
    void drawSolid(const Line& line, Pen pen) { drawDashed(line, pen, {}); }
    /// Outlined and hatched. One too thin for its hatching to show is filled too.
    void drawCut(const Region& region, bool isSteel, bool leansBack);
    void fill(const Loop& loop, Pen pen);
    /// For a text whose place is certain.
    void write(drafting::Text text, Pen pen);
    void add(drafting::Graphic graphic);
    void add(drafting::Callout callout, Pen pen);

    /// Of the spots that touch no label, the one that the fewest lines cross.
    /// Null if there is none.
    const Spot* choose(std::span<const Spot> spots) const;
    /// Spots at growing distances around a point, each with a leader to it.
    static std::vector<Spot> spotsAround(Vec2 target, const std::vector<std::string>& lines, double height);
    /// Writes at the best spot, each text with its pen. False if there is no room.
    bool label(std::span<const Spot> spots, const std::vector<Pen>& pens);
    /// Keeps labels off this room.
    void reserve(const Quad& quad);
    /// Keeps later labels within this box.
    void confine(const Box2& box) { limits_ = box; }
    bool isFree(const Quad& quad) const;

    const Box2& bounds() const { return bounds_; }
    /// Moved by `shift`. Grid lines, extension lines and the like are broken where they would cross a label.
    std::vector<drafting::Graphic> finish(Vec2 shift) const;

    /// The labels that found no room.
    std::vector<std::string> homeless;

private:
    struct Segment {
        Vec2 from;
        Vec2 to;
    };
    struct Cell {
        std::vector<std::uint32_t> quads;
        std::vector<Segment> segments;
    };

    void note(const drafting::Stroke& stroke);
    double clutterIn(const Quad& quad) const;
    std::vector<std::uint32_t> quadsNear(const Box2& box) const;
    std::vector<drafting::Stroke> brokenAtLabels(const drafting::Stroke& stroke) const;

    std::vector<drafting::Graphic> graphics_;
    std::vector<Quad> quads_;
    std::unordered_map<std::int64_t, Cell> cells_;
    Box2 bounds_;
    Box2 limits_{{-infinity, -infinity}, {infinity, infinity}};
};

} // namespace gusset::drawing

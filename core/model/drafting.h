#pragma once

#include "core/model/item.h"
#include "core/model/shape.h"

#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace gusset {

/// In sRGB, from 0 to 1.
struct Colour {
    float red = 0;
    float green = 0;
    float blue = 0;
    float opacity = 1;
    bool operator==(const Colour&) const = default;
};

// What is drawn rather than built. Every size, a line's width too, is in millimetres of the space that holds it: the
// model's for an annotation, the paper's for a sheet. What has no colour takes its layer's, or else the ink's.
namespace drafting {

struct LineStyle {
    std::optional<Colour> colour;
    /// 0 for the thinnest line.
    double width = 0;
    /// Drawn and blank in turn; empty for a continuous line.
    std::vector<double> dashes;
    bool operator==(const LineStyle&) const = default;
};

struct Bezier {
    std::vector<Vec3> points;
    /// Empty, or one per point.
    std::vector<double> weights;
};

/// A closed path ends on its first point.
struct Stroke {
    std::variant<Path, Bezier> curve;
    LineStyle style;
};

struct TextStyle {
    /// The family; empty for a plain one without serifs.
    std::string font;
    /// Of a capital letter.
    double height = 2.5;
    bool isBold = false;
    bool isItalic = false;
    std::optional<Colour> colour;
    bool operator==(const TextStyle&) const = default;
};

/// It reads along the X of its rigid frame, with Y up. A line feed begins a new line.
struct Text {
    enum class Across : std::uint8_t { Left, Centre, Right };
    /// Bottom is the last baseline, and Top is the top of the first line's capitals.
    enum class Upright : std::uint8_t { Bottom, Middle, Top };
    std::string text;
    Transform frame;
    /// The point of the text that lies at the frame's origin.
    Across across = Across::Left;
    Upright upright = Upright::Bottom;
    TextStyle style;
    /// The box that the source gives it; zero where there is none.
    Vec2 extent;
};

struct Graphic;

/// A symbol or a marker in the XY plane of `frame`, which also scales it.
struct Symbol {
    /// Without content, one of IFC's predefined names, such as "filled arrow" or "asterisk". Those are one unit in
    /// size, and an arrow has its tip at the origin and points along +X.
    std::string name;
    Transform frame;
    std::optional<Colour> colour;
    std::vector<Graphic> content;
};

/// Parallel lines, in the plane of their area. One passes through `start`.
struct Hatch {
    LineStyle line;
    double angle = 0;
    /// Square to the lines.
    double spacing = 0;
    Vec2 start;
};

/// Copies of the symbols at every whole number of both steps, in the plane of their area.
struct Tiling {
    Vec2 firstStep;
    Vec2 secondStep;
    std::vector<Symbol> tile;
};

/// It lies in the XY plane of its rigid frame. Its border is not drawn.
struct Area {
    Region region;
    Transform frame;
    std::optional<Colour> fill;
    std::vector<Hatch> hatches;
    std::vector<Tiling> tilings;
};

/// A dimension or a leader, as it is drawn. It does not follow what it measures.
struct Callout {
    enum class Kind : std::uint8_t { Linear, Angular, Radius, Diameter, Leader };
    Kind kind = Kind::Linear;
    /// The dimension line or the leader first.
    std::vector<Stroke> lines;
    std::vector<Stroke> extensionLines;
    std::vector<Symbol> terminators;
    std::vector<Text> texts;

    struct Measurement {
        /// Where the extension lines begin.
        Vec3 from;
        Vec3 to;
        /// What the text says, in the model's millimetres, however the view is scaled or broken.
        double length = 0;
    };
    /// Of a linear dimension on a sheet, for the formats that have dimensions of their own.
    std::optional<Measurement> measurement;
};

struct Graphic {
    std::variant<Stroke, Text, Symbol, Area, Callout> figure;
    /// A layer's name; may be empty.
    std::string layer;
};

struct Layer {
    std::string name;
    std::string description;
    bool isOn = true;
    LineStyle style;
};

} // namespace drafting

/// Drafting that stands in the model's space.
struct Annotation : Item {
    /// The source's word for its kind, such as "Plan". May be empty.
    std::string kind;
    Transform placement;
    std::vector<drafting::Graphic> graphics;
    /// 100 where it is meant to be printed at 1:100; 0 where unknown.
    double scale = 0;
    Index storey = noIndex;
    /// Into Model::parts, where it is one of a part's own representations, such as a door's swing.
    Index part = noIndex;
};

} // namespace gusset

#pragma once

#include "core/document/drawing.h"
#include "plugins/drawing/view/lines.h"

// What the writers of all three formats need.
namespace gusset::drawing {

/// On paper, for a line that has no width of its own.
inline constexpr double thinnestLine = 0.1;

/// The sheet's strokes, texts of one line, and areas, for each of the document's layers. An area is plainly filled.
/// `isForCad` lets it keep its hatching, and leaves dimensions whole.
std::vector<std::vector<drafting::Graphic>> plotOf(const DrawingDocument& document, const Sheet& sheet,
                                                   bool isForCad = false);
/// Appends the strokes, lines of text and plain areas of one graphic.
void addPlain(const drafting::Graphic& graphic, std::vector<drafting::Graphic>& plot);

/// As they lie on the paper. The borders are closed.
Line traceOf(const drafting::Stroke& stroke);
std::vector<Line> tracesOf(const drafting::Area& area);
bool isClosed(const Line& line);
/// The unit vector along which it reads on the paper.
Vec2 directionOf(const drafting::Text& text);

/// Its own colour, or else its layer's, or else black.
Colour inkOf(const std::optional<Colour>& own, const drafting::Layer& layer);
/// As 0xRRGGBB.
std::uint32_t rgbOf(const Colour& colour);

/// With a point, and without an exponent or trailing zeros.
std::string decimal(double value, int places = 3);
/// Capitals, filled with zeros to this many digits.
std::string hexadecimal(std::uint32_t value, std::size_t digits = 1);
/// Control characters become spaces, and what is no character becomes U+FFFD.
std::u32string charactersOf(std::string_view text);
std::string utf8Of(std::u32string_view characters);

/// For a format without pages: the top left corners of these sizes, in rows that make about a square. Y runs down.
std::vector<Vec2> tiled(const std::vector<Vec2>& sizes);

} // namespace gusset::drawing

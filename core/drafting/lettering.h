#pragma once

#include "core/model/drafting.h"

// How much room text takes, without a font: by the widths of Helvetica, which Arial and Liberation Sans share.
namespace gusset::drafting {

/// A font's size, per height of its capitals.
inline constexpr double emPerHeight = 1 / 0.718;
/// From one baseline to the next, per height of the capitals.
inline constexpr double linePitch = 1.6;

/// Of one line.
double widthOf(std::string_view line, const TextStyle& style);

/// In lines no wider than `width`, broken at spaces where it has any. There is at least one.
std::vector<std::string> wrapped(const std::string& text, double width, const TextStyle& style);

/// In the text's own frame, with room for descenders.
Box2 boxOf(const Text& text);

/// Each line as a text of its own, on its baseline. They keep Text::across.
std::vector<Text> linesOf(const Text& text);

} // namespace gusset::drafting

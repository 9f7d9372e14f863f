#include "core/drafting/lettering.h"

#include "core/base/text.h"

#include <array>

namespace gusset::drafting {
namespace {

/// From the space to the tilde, in thousandths of an em: Adobe's metrics of Helvetica and Helvetica-Bold.
constexpr std::array<short, 95> plainWidths{
    278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333,  278, 278, 556, 556, 556,
    556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667,
    611, 778, 722, 278, 500, 667, 556, 833, 722, 778, 667, 778, 722, 667,  611, 722, 667, 944, 667,
    667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278,  556, 556, 222, 222, 500,
    222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500,  500, 334, 260, 334, 584};
constexpr std::array<short, 95> boldWidths{
    278, 333, 474, 556, 556, 889, 722, 238, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556,
    556, 556, 556, 556, 556, 556, 556, 333, 333, 584, 584, 584, 611, 975, 722, 722, 722, 722, 667,
    611, 778, 722, 278, 556, 722, 611, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667,
    667, 611, 333, 278, 333, 584, 556, 333, 556, 611, 556, 611, 556, 333, 611, 611, 278, 278, 556,
    278, 889, 611, 611, 611, 611, 389, 556, 333, 611, 556, 778, 556, 556, 500, 389, 280, 389, 584};

/// Per height of the capitals.
constexpr double descent = 0.3;

/// By the first bytes of a character beyond ASCII. It errs on the wide side.
int widthBeyondAscii(std::string_view rest)
{
    if (rest.starts_with("′") || rest.starts_with("″") || rest.starts_with("°") || rest.starts_with("·"))
        return 400;
    constexpr unsigned char firstOfThreeBytes = 0xE0;
    return static_cast<unsigned char>(rest.front()) >= firstOfThreeBytes ? 1000 : 780;
}

double shareLeftOfOrigin(Text::Across across)
{
    return across == Text::Across::Left ? 0 : across == Text::Across::Centre ? 0.5 : 1;
}

/// The height of the first line's baseline in the text's frame.
double firstBaseline(const Text& text, std::size_t lineCount)
{
    const double rise = static_cast<double>(lineCount - 1) * linePitch * text.style.height;
    if (text.upright == Text::Upright::Bottom)
        return rise;
    return text.upright == Text::Upright::Top ? -text.style.height : (rise - text.style.height) / 2;
}

std::vector<std::string> splitLines(const Text& text)
{
    std::vector<std::string> lines = split(text.text, '\n');
    for (std::string& line : lines)
        std::erase(line, '\r');
    return lines;
}

} // namespace

double widthOf(std::string_view line, const TextStyle& style)
{
    const auto& widths = style.isBold ? boldWidths : plainWidths;
    double thousandths = 0;
    for (std::size_t i = 0; i < line.size(); ++i) {
        const auto byte = static_cast<unsigned char>(line[i]);
        if (byte >= ' ' && byte <= '~')
            thousandths += widths.at(byte - ' ');
        else if (byte >= 0xC0)
            thousandths += widthBeyondAscii(line.substr(i));
    }
    return thousandths / 1000 * style.height * emPerHeight;
}

std::vector<std::string> wrapped(const std::string& text, double width, const TextStyle& style)
{
    std::vector<std::string> lines(1);
    for (const std::string& word : split(text, ' ')) {
        const bool isLong = widthOf(word, style) > width;
        if (!lines.back().empty() && !isLong && widthOf(lines.back() + " " + word, style) > width)
            lines.emplace_back();
        lines.back() += lines.back().empty() ? "" : " ";
        for (const char byte : word) {
            const bool beginsCharacter = (static_cast<unsigned char>(byte) & 0xC0) != 0x80;
            if (isLong && beginsCharacter && !lines.back().empty() &&
                widthOf(lines.back(), style) > width - style.height * emPerHeight)
                lines.emplace_back();
            lines.back() += byte;
        }
    }
    return lines;
}

Box2 boxOf(const Text& text)
{
    const std::vector<std::string> lines = splitLines(text);
    double width = 0;
    for (const std::string& line : lines)
        width = std::max(width, widthOf(line, text.style));
    const double height = text.style.height;
    const double first = firstBaseline(text, lines.size());
    const double last = first - static_cast<double>(lines.size() - 1) * linePitch * height;
    const double left = -width * shareLeftOfOrigin(text.across);
    return {{left, last - descent * height}, {left + width, first + height}};
}

std::vector<Text> linesOf(const Text& text)
{
    std::vector<std::string> lines = splitLines(text);
    std::vector<Text> texts;
    double baseline = firstBaseline(text, lines.size());
    for (std::string& line : lines) {
        if (!line.empty())
            texts.push_back({.text = std::move(line),
                             .frame = text.frame * Transform{{0, baseline, 0}},
                             .across = text.across,
                             .style = text.style});
        baseline -= linePitch * text.style.height;
    }
    return texts;
}

} // namespace gusset::drafting

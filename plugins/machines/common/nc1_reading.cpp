#include "core/geometry/plane/contour.h"
#include "plugins/machines/common/nc1.h"

#include <charconv>
#include <utility>

namespace gusset::machines {
namespace {

using namespace machining;
using machining::Face;

/// In mm. No piece is larger.
constexpr double largestPiece = 200'000;
constexpr std::size_t mostLines = 20'000;

struct Line {
    std::string_view text;
    std::uint64_t number = 0;

    [[noreturn]] void fail(const std::string& cause) const { throw BadData(cause, {.line = number}); }
};

struct Block {
    Line head;
    std::vector<Line> lines;
};

/// Of a data line. Each number may have a letter behind it.
struct Fields {
    std::vector<double> numbers;
    std::string letters;
    /// What follows the numbers that were wanted.
    std::string_view rest;

    double at(std::size_t i) const { return i < numbers.size() ? numbers[i] : 0; }
    char letterAfter(std::size_t i) const { return i < letters.size() ? letters[i] : ' '; }
};

Fields fieldsOf(const Line& line, std::string_view text, std::size_t least, std::size_t most = 16)
{
    Fields fields;
    for (text = trimmed(text); !text.empty() && fields.numbers.size() < most; text = trimmed(text)) {
        const bool isLetter = text.front() >= 'a' && text.front() <= 'z';
        if (isLetter && !fields.letters.empty() && fields.letters.back() == ' ') {
            fields.letters.back() = text.front();
            text.remove_prefix(1);
            continue;
        }
        text.remove_prefix(text.front() == '+' && text.size() > 1 ? 1 : 0);
        double number = 0;
        const auto [end, error] =
            std::from_chars(text.data(), text.data() + text.size(), number, std::chars_format::fixed);
        if (error != std::errc() || !std::isfinite(number) || (end != text.data() + text.size() && *end == '.'))
            line.fail(text.front() == ',' ? tr("its numbers have a decimal comma, where the format has a point")
                                          : tr("a number must stand where it has \"%1\"",
                                               text.substr(0, std::min<std::size_t>(text.find(' '), 20))));
        fields.numbers.push_back(number);
        fields.letters += ' ';
        text.remove_prefix(static_cast<std::size_t>(end - text.data()));
    }
    if (fields.numbers.size() < least)
        line.fail(tr("the line has too few numbers: %1 of %2", fields.numbers.size(), least));
    fields.rest = text;
    return fields;
}

void checkSize(const Line& line, std::initializer_list<double> sizes)
{
    if (std::ranges::any_of(sizes, [](double size) { return std::abs(size) > largestPiece; }))
        line.fail(tr("it has a size of more than %1 m", largestPiece / 1000));
}

double radiansOf(double degrees)
{
    return degrees * pi / 180;
}

double bulgeOf(Vec2 from, Vec2 to, double radius)
{
    const double half = norm(to - from) / 2;
    if (radius == 0 || half == 0)
        return 0;
    // Rounding must not flatten a half circle.
    return std::copysign(std::abs(radius) < half + 0.011 ? 1 : std::tan(std::asin(half / std::abs(radius)) / 2),
                         radius);
}

bool isBlockCode(std::string_view text)
{
    const auto isCapital = [](char c) { return c >= 'A' && c <= 'Z'; };
    return text.size() == 2 && isCapital(text[0]) && (isCapital(text[1]) || (text[1] >= '0' && text[1] <= '9'));
}

class Nc1Parser {
public:
    Nc1Parser(const std::vector<Block>& blocks, std::string_view comments)
        : comments_(comments), hasPlainRadii_(comments.find("Steel Detailer") != std::string_view::npos)
    {
        readHeader(blocks.front());
        for (const Block& block : std::span(blocks).subspan(1))
            readBlock(block);
        if (work_.stock == StockKind::Special && work_.section.empty())
            blocks.front().head.fail(tr("it is a special profile, and has no block PR to give its section"));
        fitToContours();
    }

    Nc1File file;

private:
    static std::string textOf(const Line& line)
    {
        const std::string_view text = trimmed(line.text);
        return text == "-" || text == "NA" ? "" : std::string(text);
    }

    void readHeader(const Block& header)
    {
        const std::vector<Line>& lines = header.lines;
        constexpr std::size_t fieldCount = 20;
        if (lines.size() < fieldCount)
            header.head.fail(tr("its header has %1 lines, and needs %2", lines.size(), fieldCount));
        const auto code = std::ranges::find(stockCodes, upperCase(trimmed(lines[7].text)));
        if (code == stockCodes.end())
            lines[7].fail(tr("\"%1\" is no code of a profile", trimmed(lines[7].text).substr(0, 20)));
        const auto number = [&](std::size_t i) {
            const std::string_view text = trimmed(lines[i].text);
            // A saw length may follow the length.
            const double value = fieldsOf(lines[i], i == 8 ? text.substr(0, text.find(',')) : text, 1).at(0);
            if (i < 16 ? value < 0 : std::abs(value) > 89)
                lines[i].fail(tr("no piece can have the value %1 there", value));
            checkSize(lines[i], {value});
            return value;
        };
        if (number(5) < 1 || number(5) != std::floor(number(5)))
            lines[5].fail(tr("its quantity must be a whole number, 1 or more"));
        file = {textOf(lines[0]), textOf(lines[1]), textOf(lines[2]),
                textOf(lines[3]), textOf(lines[4]), static_cast<std::size_t>(number(5)),
                textOf(lines[6]), number(14),       number(15)};
        file.line = header.head.number;
        work_ = {static_cast<StockKind>(code - stockCodes.begin()),
                 number(8),
                 number(9),
                 number(10),
                 number(11),
                 number(12),
                 number(13)};
        for (const std::size_t end : {0, 1}) {
            work_.webSlopes.at(end) = std::tan(radiansOf(number(16 + end)));
            work_.flangeSlopes.at(end) = std::tan(radiansOf(number(18 + end)));
        }
        for (const Line& line : std::span(lines).subspan(fieldCount))
            if (const std::string remark = textOf(line); !remark.empty())
                file.remarks.push_back(remark);
        // Programs put the mark in any of three fields. Tekla names it in a comment.
        const auto isNamed = [&](const std::string& mark) {
            return !mark.empty() && comments_.find(" " + mark + ".nc") != std::string_view::npos;
        };
        for (const std::string& other : {file.phase, file.drawing})
            if (file.mark.empty() || (!isNamed(file.mark) && isNamed(other)))
                file.mark = other;
        completeSizes();
        if (std::min({work_.length, work_.height, work_.width}) <= 0 && work_.stock != StockKind::Special)
            lines[8].fail(tr("its length, height or thickness is zero"));
    }

    std::optional<double> remarked(std::string_view label) const
    {
        for (const std::string& remark : file.remarks)
            if (remark.starts_with(label))
                return parseNumber(std::string_view(remark).substr(label.size()));
        return std::nullopt;
    }

    void completeSizes()
    {
        if (work_.web == 0 || (work_.flange == 0 && work_.stock != StockKind::Plate))
            work_.web = work_.flange = std::max(work_.web, work_.flange);
        if (work_.stock == StockKind::Plate)
            work_.width = work_.web;
        if (work_.isRound() || (work_.width == 0 && work_.stock != StockKind::Plate))
            work_.width = work_.height;
        work_.kFactor = std::clamp(remarked(kFactorRemark).value_or(0), 0.0, 1.0);
        work_.lip = std::clamp(remarked(lipRemark).value_or(0), 0.0, largestPiece);
    }

    /// Takes the face from the start of the line, if it is there.
    Fields placedFieldsOf(const Line& line, std::size_t least, std::size_t most = 16)
    {
        std::string_view text = trimmed(line.text);
        if (const std::size_t face = faceLetters.find(text.front()); face != std::string_view::npos) {
            face_ = static_cast<Face>(face);
            text.remove_prefix(1);
        }
        return fieldsOf(line, text, least, most);
    }

    void readBlock(const Block& block)
    {
        const std::string_view code = trimmed(block.head.text);
        if (code == "AK" || code == "IK")
            return readContours(block, code == "IK");
        if (code == "PR")
            return readSection(block);
        for (const Line& line : block.lines) {
            if (code == "BO")
                readBore(line);
            else if (code == "KA")
                readBend(line);
            else if (code == "SC")
                readSawCut(line);
            else if (code == "UE")
                work_.camber = std::max(work_.camber, std::abs(placedFieldsOf(line, 2).at(1)));
            else if (&line == &block.lines.front())
                file.skipped.emplace_back(code, block.head.number);
        }
    }

    void readBore(const Line& line)
    {
        const Fields fields = placedFieldsOf(line, 2);
        const char kind = fields.letterAfter(1);
        if (kind == 'm') {
            file.skipped.emplace_back("KO", line.number);
            return;
        }
        checkSize(line, {fields.at(0), fields.at(1), fields.at(2), fields.at(3), fields.at(4), fields.at(5)});
        if (fields.at(2) < 0.1 || std::min({fields.at(3), fields.at(4), fields.at(5)}) < 0)
            line.fail(tr("the hole has no diameter, or a negative size"));
        DrilledHole bore{face_,
                         {fields.at(0), fields.at(1)},
                         fields.at(2),
                         fields.at(3),
                         {fields.at(4), fields.at(5)},
                         radiansOf(fields.at(6)) * handOf(face_),
                         kind == 's'                  ? DrilledHole::Kind::Countersink
                         : kind == 'g' || kind == 'l' ? DrilledHole::Kind::Threaded
                                                      : DrilledHole::Kind::Plain};
        if (bore.run.x == 0 && bore.run.y > 0)
            std::tie(bore.run, bore.turn) = std::pair(Vec2{bore.run.y, 0}, bore.turn + pi / 2);
        // Some programs give a wall's holes on both of its faces.
        const std::vector<Wall> walls = wallsOf(work_);
        const auto isSame = [&](const DrilledHole& other) {
            const auto hasBoth = [&](const Wall& wall) {
                return wall.has(other.face) && wall.has(bore.face) && bore.depth == 0;
            };
            return other.at == bore.at && other.diameter == bore.diameter && other.depth == bore.depth &&
                   other.run == bore.run && other.kind == bore.kind &&
                   (other.face == bore.face || std::ranges::any_of(walls, hasBoth));
        };
        if (std::ranges::none_of(work_.bores, isSame))
            work_.bores.push_back(bore);
    }

    /// `radii` go with its edges. It has the steel on its left when it is done, and is empty if it has no area.
    static std::optional<Contour> closed(Contour contour, const std::vector<double>& radii, const Line& line)
    {
        for (std::size_t i = 0; i < contour.edges.size(); ++i)
            contour.edges[i].bulge = bulgeOf(contour.edges[i].point, contour.endOf(i), radii[i]);
        const double area = contour.edges.size() < 2 ? 0 : signedArea(contour.loop());
        if (std::abs(area) < 0.01)
            return std::nullopt;
        if (crossesItself(contour.loop()))
            line.fail(tr("the contour crosses itself"));
        return (area < 0) == contour.isInner ? contour : reversed(contour);
    }

    /// Calls `take` with each loop of these points. A point that repeats the first one ends it.
    static void forEachLoop(const std::vector<std::tuple<Line, Edge, double>>& points, const Contour& blank,
                            const auto& take)
    {
        Contour contour = blank;
        std::vector<double> radii;
        for (const auto& [line, edge, radius] : points) {
            checkSize(line, {edge.point.x, edge.point.y});
            const auto isAt = [&, &edge = edge](const Edge& other) { return norm(other.point - edge.point) < 0.011; };
            if (contour.edges.size() > 1 && isAt(contour.edges.front())) {
                if (const auto done = closed(std::exchange(contour, blank), std::exchange(radii, {}), line))
                    take(*done);
                continue;
            }
            if (!contour.edges.empty() && isAt(contour.edges.back())) {
                contour.edges.pop_back();
                radii.pop_back();
            }
            contour.edges.push_back(edge);
            radii.push_back(radius);
        }
        if (contour.edges.size() > 1)
            std::get<Line>(points.back()).fail(tr("the contour does not return to its first point"));
    }

    void readContours(const Block& block, bool isInner)
    {
        std::vector<std::tuple<Line, Edge, double>> points;
        const auto flush = [&](Face face) {
            forEachLoop(std::exchange(points, {}), {face, isInner},
                        [&](const Contour& contour) { work_.contours.push_back(contour); });
        };
        for (const Line& line : block.lines) {
            const Face before = face_;
            const Fields fields = placedFieldsOf(line, 2);
            if (face_ != before)
                flush(before);
            // Such a line describes a notch's corner, whose arc the points beside it have already.
            if (fields.letterAfter(1) == 't' || fields.letterAfter(1) == 'w')
                continue;
            Edge edge{{{fields.at(0), fields.at(1)}}};
            for (const std::size_t first : {3, 5}) {
                if (std::abs(fields.at(first)) > 89)
                    line.fail(tr("no piece can have the value %1 there", fields.at(first)));
                checkSize(line, {fields.at(first + 1)});
                if (fields.at(first) != 0)
                    edge.bevels.push_back({radiansOf(fields.at(first)), fields.at(first + 1)});
            }
            points.emplace_back(line, edge, fields.at(2) * (hasPlainRadii_ ? 1 : handOf(face_)));
        }
        flush(face_);
    }

    void readSection(const Block& block)
    {
        std::array<std::vector<std::tuple<Line, Edge, double>>, 2> points;
        for (const Line& line : block.lines) {
            const std::string_view text = trimmed(line.text);
            if (text.front() != '+' && text.front() != '-')
                line.fail(tr("a point of a section must begin with + or -"));
            const Fields fields = fieldsOf(line, text.substr(1), 2);
            points.at(text.front() == '+' ? 0 : 1)
                .emplace_back(line, Edge{{{fields.at(0), fields.at(1)}}}, fields.at(2));
        }
        forEachLoop(points[0], {}, [&](const Contour& contour) { work_.section.push_back({contour.loop()}); });
        forEachLoop(points[1], {.isInner = true}, [&](const Contour& contour) {
            const auto holder = std::ranges::find_if(
                work_.section, [&](const Region& region) { return contains(region, contour.edges[0].point); });
            if (holder == work_.section.end())
                block.head.fail(tr("a void lies outside the section"));
            holder->holes.push_back(contour.loop());
        });
    }

    void readBend(const Line& line)
    {
        const Fields fields = fieldsOf(line, line.text, 5);
        checkSize(line, {fields.at(0), fields.at(1), fields.at(2), fields.at(3), fields.at(5)});
        if (std::abs(fields.at(4)) >= 360 || fields.at(5) < 0 || work_.stock != StockKind::Plate)
            line.fail(tr("no piece can have this bend"));
        if (fields.at(4) != 0)
            work_.bends.push_back(
                {{fields.at(0), fields.at(1)}, {fields.at(2), fields.at(3)}, radiansOf(fields.at(4)), fields.at(5)});
    }

    void readSawCut(const Line& line)
    {
        const Fields fields = fieldsOf(line, line.text, 6);
        checkSize(line, {fields.at(0), fields.at(1), fields.at(2), fields.at(3), fields.at(4), fields.at(5)});
        const Vec3 normal{fields.at(3), fields.at(4), fields.at(5)};
        if (norm(normal) < 1e-6)
            line.fail(tr("the saw cut has no direction"));
        work_.sawCuts.push_back({{fields.at(0), fields.at(1), fields.at(2)}, normal});
    }

    /// Where the header and the contours disagree, the contours are right.
    void fitToContours()
    {
        if (!work_.sawCuts.empty())
            work_.webSlopes = work_.flangeSlopes = {};
        if (const Box2 box = boundsOf(work_.section); work_.stock == StockKind::Special) {
            for (Region& region : work_.section)
                region = transformed(region, {-box.min});
            std::tie(work_.height, work_.width) = std::pair(box.size().x, box.size().y);
        }
        file.statedLength = work_.length;
        fitToOutlines(work_);
    }

    Workpiece& work_ = file.work;
    std::string_view comments_;
    /// Its writer signs radii in plain (x, q) on every face.
    bool hasPlainRadii_;
    Face face_ = Face::Front;
};

} // namespace

std::vector<Nc1File> parseNc1(std::string_view text)
{
    std::vector<Nc1File> files;
    std::vector<Block> blocks;
    std::string comments;
    Line line;
    std::size_t count = 0;
    while (!text.empty() && text.front() != '\x1a') {
        const std::size_t end = std::min(text.find_first_of("\r\n"), text.size());
        line = {text.substr(0, end), line.number + 1};
        text.remove_prefix(std::min(end + (text.substr(end).starts_with("\r\n") ? 2 : 1), text.size()));
        const std::string_view content = trimmed(line.text);
        // A grade or a profile's code may look like a block's.
        const bool isInHeader = blocks.size() == 1 && blocks.front().lines.size() < 20;
        const bool isRemark = blocks.size() == 1 && blocks.front().lines.size() < 24 && line.text.starts_with(' ');
        if (content.starts_with("**")) {
            comments.append(content).append("\n");
        } else if (blocks.empty() && !content.empty()) {
            if (content != "ST")
                line.fail(files.empty() ? tr("it does not begin with ST") : tr("it goes on after EN"));
            blocks.push_back({line});
        } else if (content == "EN" && !isInHeader && !(isRemark && !trimmed(text).empty())) {
            files.push_back(Nc1Parser(std::exchange(blocks, {}), std::exchange(comments, {})).file);
            count = 0;
        } else if (isBlockCode(content) && !isInHeader && !isRemark) {
            if (content == "ST")
                line.fail(tr("a second piece begins before the first has ended with EN"));
            blocks.push_back({line});
        } else if (!blocks.empty() && (blocks.size() == 1 || !content.empty())) {
            blocks.back().lines.push_back(line);
        }
        if (++count > mostLines)
            line.fail(tr("it has more than %1 lines, the limit for one piece", mostLines));
    }
    if (!blocks.empty() || files.empty())
        line.fail(blocks.empty() ? tr("it does not begin with ST")
                                 : tr("it is cut off: it ends without EN, and may lack holes"));
    return files;
}

} // namespace gusset::machines

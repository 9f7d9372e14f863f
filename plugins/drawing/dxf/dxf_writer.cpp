#include "core/document/document.h"
#include "core/drafting/lettering.h"
#include "core/geometry/plane/contour.h"
#include "core/plugin/qt_plugin.h"
#include "plugins/drawing/dxf/dxf_file.h"
#include "plugins/drawing/plot/plot.h"

namespace gusset::drawing {
namespace {

using namespace drafting;

constexpr double degree = pi / 180;

/// So that nothing in it is taken for one of DXF's codes: %%d, ^J or \U+00B0.
std::string literal(std::string_view words)
{
    const std::string text = utf8Of(charactersOf(words));
    const bool hasPercentCode = text.find("%%") != std::string::npos;
    std::string result;
    for (std::size_t i = 0; i < text.size(); ++i)
        if (text[i] == '%' && hasPercentCode)
            result += "%%%";
        else if (text[i] == '^')
            result += "^ ";
        else if (text[i] == '\\' && i + 2 < text.size() && text[i + 2] == '+')
            result += "\\U+005C";
        else
            result += text[i];
    return result;
}

/// Puts the figures of one layer of a sheet into model space, enlarged by the sheet's scale.
class Plotter {
public:
    Plotter(DxfFile& file, std::size_t layer, Vec2 origin, double scale, double step)
        : file_(file), layer_(layer), origin_(origin), scale_(scale), step_(step)
    {
    }

    void add(const Graphic& graphic)
    {
        if (const auto* stroke = std::get_if<Stroke>(&graphic.figure)) {
            add(*stroke);
        } else if (const auto* area = std::get_if<Area>(&graphic.figure)) {
            if (area->fill)
                add(*area, nullptr);
            for (const Hatch& hatch : area->hatches)
                if (hatch.spacing != 0)
                    add(*area, &hatch);
        } else if (const auto* callout = std::get_if<Callout>(&graphic.figure)) {
            add(*callout, graphic);
        } else {
            add(std::get<Text>(graphic.figure));
        }
    }

private:
    Vec2 place(Vec2 point) const { return origin_ + point * scale_; }

    Tags& begin(const char* type, const std::optional<Colour>& colour)
    {
        Tags& tags = file_.addEntity(type, layer_);
        // Black is left to the layer, whose colour shows on a dark screen too.
        if (colour && rgbOf(*colour) != 0)
            tags.add(420, rgbOf(*colour));
        if (colour && colour->opacity < 1)
            tags.add(440, 0x02000000 + std::round(std::max(colour->opacity, 0.F) * 255.0));
        return tags;
    }

    void add(const Stroke& stroke)
    {
        Line line = traceOf(stroke);
        const bool isLoop = isClosed(line);
        if (isLoop)
            line.pop_back();
        const std::optional<Arc> circle = isLoop ? wholeCircleOf(line) : std::nullopt;
        const bool isSegment = !isLoop && line.size() == 2 && line[0].bulge == 0;
        Tags& tags = begin(circle ? "CIRCLE" : isSegment ? "LINE" : "LWPOLYLINE", stroke.style.colour);
        if (!stroke.style.dashes.empty())
            tags.add(6, file_.lineType(stroke.style.dashes)).add(48, scale_);
        tags.add(370, lineWeightOf(stroke.style.width));
        if (circle) {
            tags.add(100, "AcDbCircle").add(10, place(circle->centre)).add(40, circle->radius * scale_);
        } else if (isSegment) {
            tags.add(100, "AcDbLine").add(10, place(line[0].point)).add(11, place(line[1].point));
        } else {
            constexpr int dashesRunOn = 128;
            tags.add(100, "AcDbPolyline")
                .add(90, static_cast<double>(line.size()))
                .add(70, dashesRunOn + (isLoop ? 1 : 0));
            for (const Vertex& vertex : line)
                if (tags.add(10, place(vertex.point)); vertex.bulge != 0)
                    tags.add(42, vertex.bulge);
        }
    }

    /// Its fill, or one of its hatchings.
    void add(const Area& area, const Hatch* hatch)
    {
        const std::vector<Line> borders = tracesOf(area);
        if (borders.empty())
            return;
        Tags& tags = begin("HATCH", hatch ? hatch->line.colour : area.fill);
        tags.add(100, "AcDbHatch")
            .add(10, Vec2{})
            .add(30, 0)
            .add(210, Vec2{})
            .add(230, 1)
            .add(2, hatch ? "_USER" : "SOLID");
        tags.add(70, hatch ? 0 : 1).add(71, 0).add(91, static_cast<double>(borders.size()));
        for (const Line& border : borders) {
            constexpr int polyline = 2;
            tags.add(92, polyline + (&border == &borders.front() ? 1 : 0)).add(72, 1).add(73, 1);
            tags.add(93, static_cast<double>(border.size() - 1));
            for (std::size_t i = 0; i + 1 < border.size(); ++i)
                tags.add(10, place(border[i].point)).add(42, border[i].bulge);
            tags.add(97, 0);
        }
        tags.add(75, 0).add(76, hatch ? 0 : 1);
        if (hatch) {
            const double angle = hatch->angle + std::atan2(area.frame.x.y, area.frame.x.x);
            const Vec2 start = place(flat(area.frame.point(lifted(hatch->start))));
            const Vec2 step = Vec2{-std::sin(angle), std::cos(angle)} * (hatch->spacing * scale_);
            tags.add(52, angle / degree).add(41, norm(step)).add(77, 0).add(78, 1).add(53, angle / degree);
            tags.add(43, start.x).add(44, start.y).add(45, step.x).add(46, step.y).add(79, 0);
        }
        tags.add(98, 0);
    }

    /// A rotated dimension, whose block holds its picture.
    void add(const Callout& callout, const Graphic& graphic)
    {
        std::vector<Graphic> picture;
        addPlain(graphic, picture);
        const std::string block = file_.beginDimensionBlock();
        for (const Graphic& piece : picture)
            add(piece);
        file_.endBlock();

        const auto [from, to, length] = callout.measurement.value();
        const Line line = traceOf(callout.lines.front());
        const Vec2 along = normalized(line.back().point - line.front().point);
        const double drawn = std::abs(dot(flat(to - from), along)) * scale_;
        // The program's own figure follows an edit. A break, a detail or the rounding of a chain may need another.
        const bool isAsDrawn = std::abs(drawn - length) < 0.49 * step_;
        const Text* figures = callout.texts.empty() ? nullptr : &callout.texts.front();
        constexpr int ownsBlock = 32;
        constexpr int placesText = 128;
        constexpr int middleCentre = 5;
        Tags& tags = begin("DIMENSION", {}).add(100, "AcDbDimension").add(2, block).add(10, place(line.back().point));
        tags.add(11, place(figures ? flat(figures->frame.point(lifted(boxOf(*figures).centre()))) : line.back().point));
        tags.add(70, ownsBlock + placesText).add(71, middleCentre).add(42, drawn);
        tags.add(1, isAsDrawn ? "<>" : figures ? figures->text : " ").add(3, file_.dimensionStyle(scale_));
        tags.add(100, "AcDbAlignedDimension").add(13, place(flat(from))).add(14, place(flat(to)));
        tags.add(50, std::atan2(along.y, along.x) / degree).add(100, "AcDbRotatedDimension");
    }

    void add(const Text& text)
    {
        const Vec2 at = place(flat(text.frame.origin));
        const Vec2 along = directionOf(text);
        const int across = static_cast<int>(text.across);
        const Vec2 start = at - along * (widthOf(text.text, text.style) * scale_ * across / 2);
        Tags& tags =
            begin("TEXT", text.style.colour).add(100, "AcDbText").add(10, start).add(40, text.style.height * scale_);
        tags.add(1, literal(text.text))
            .add(50, std::atan2(along.y, along.x) / degree)
            .add(7, DxfFile::textStyle(text.style));
        tags.add(72, across).add(11, at).add(100, "AcDbText");
    }

    DxfFile& file_;
    std::size_t layer_;
    Vec2 origin_;
    double scale_;
    double step_;
};

} // namespace

/// The sheets lie side by side in model space, where what they show has its true size. Each has a layout to print.
class DxfWriter : public QObject, public Writer {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "gusset.Writer" FILE "plugin.json")
    Q_INTERFACES(gusset::Writer)

public:
    void write(const Document& document, io::Sink& sink, Context& context) const override
    {
        const auto& drawing = std::get<DrawingDocument>(document);
        std::vector<Vec2> sizes;
        for (const Sheet& sheet : drawing.sheets)
            sizes.push_back(sheet.paperSize * sheet.scale);
        const std::vector<Vec2> corners = tiled(sizes);
        DxfFile file(drawing);
        for (std::size_t i = 0; i < sizes.size(); ++i) {
            context.progress.throwIfCancelled();
            const Sheet& sheet = drawing.sheets[i];
            const Vec2 origin{corners[i].x, sizes.front().y - corners[i].y - sizes[i].y};
            file.addLayout(sheet.number, sheet.paperSize, {origin, origin + sizes[i]});
            const auto plot = plotOf(drawing, sheet, true);
            for (std::size_t layer = 0; layer < plot.size(); ++layer)
                for (const Graphic& graphic : plot[layer])
                    Plotter(file, layer, origin, sheet.scale, drawing.step).add(graphic);
        }
        file.write(sink);
    }
};

} // namespace gusset::drawing

#include "dxf_writer.moc"

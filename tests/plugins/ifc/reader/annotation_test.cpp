#include "core/drafting/flatten.h"
#include "core/geometry/plane/outline.h"
#include "core/step/schema/conformance.h"
#include "tests/plugins/ifc/reader/inline_ifc.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

#include <set>

namespace gusset::test {
namespace {

using namespace drafting;

OpenedFile openKind(const std::string& kind)
{
    OpenedFile file = openPath(projectFile("tests/cases/annotation/" + kind + ".ifc"));
    EXPECT_EQ(codesOf(file), "") << kind;
    return file;
}

template <typename Figure>
std::vector<Figure> allOf(const OpenedFile& file)
{
    std::vector<Figure> figures;
    for (const Annotation& annotation : file.model->annotations)
        for (const Graphic& graphic : annotation.graphics)
            if (const Graphic placed = transformed(graphic, annotation.placement);
                std::holds_alternative<Figure>(placed.figure))
                figures.push_back(std::get<Figure>(placed.figure));
    return figures;
}

double lengthOf(const Stroke& stroke)
{
    const std::vector<Vec3> points = pointsOf(stroke, 0.01);
    double length = 0;
    for (std::size_t i = 1; i < points.size(); ++i)
        length += norm(points[i] - points[i - 1]);
    return length;
}

std::string spell(const std::optional<Colour>& colour)
{
    return colour ? toText(colour->red) + '/' + toText(colour->green) + '/' + toText(colour->blue) : "ink";
}

/// What is drawn, to the millimetre, whichever graphics draw it.
std::multiset<std::string> pictureOf(const Model& model)
{
    std::multiset<std::string> picture;
    for (const Annotation& annotation : model.annotations)
        for (const Graphic& piece : flatten(annotation.graphics)) {
            const Box3 box = boundsOf(transformed(piece, annotation.placement));
            std::string line = piece.layer;
            for (const double value : {box.min.x, box.min.y, box.min.z, box.max.x, box.max.y, box.max.z})
                line += ' ' + toText(std::lround(value + 0.123));
            if (const auto* stroke = std::get_if<Stroke>(&piece.figure)) {
                line += " line " + spell(stroke->style.colour) + ' ' + toText(stroke->style.width);
                for (const double dash : stroke->style.dashes)
                    line += ' ' + toText(dash);
            } else if (const auto* text = std::get_if<Text>(&piece.figure)) {
                line += " text " + text->text + text->style.font + spell(text->style.colour) +
                        (text->style.isItalic ? "i" : "");
            } else {
                line += " area " + spell(std::get<Area>(piece.figure).fill);
            }
            picture.insert(line);
        }
    return picture;
}

TEST(IfcAnnotation, CurvesKeepTheirArcsAndControlPoints)
{
    const std::vector<Stroke> curves = allOf<Stroke>(openKind("curves"));
    EXPECT_EQ(lengthOf(curves.at(0)), 3000 + 4000);
    EXPECT_NEAR(lengthOf(curves.at(1)), 2 * pi * 500, 0.5);
    EXPECT_NEAR(lengthOf(curves.at(2)), pi / 2 * 1000, 0.5);
    EXPECT_EQ(std::get<Path>(curves[0].curve).front().point.z, 3000);

    const std::vector<Stroke> beziers = allOf<Stroke>(openKind("bezier-curves"));
    EXPECT_NEAR(boundsOf({beziers.at(0)}).max.y, 0.75 * 2000, 0.1);
    EXPECT_EQ(std::get<Bezier>(beziers.at(1).curve).weights.size(), 3);
    EXPECT_NEAR(lengthOf(beziers[1]), pi / 2 * 1000, 0.5);
}

TEST(IfcAnnotation, LinesHaveColourWidthAndDashes)
{
    const std::vector<Stroke> lines = allOf<Stroke>(openKind("curve-styles"));
    EXPECT_EQ(lines.at(0).style, (LineStyle{Colour{1, 0, 0}, 35}));
    // 4 mm and 1.5 mm on paper, at 1:50.
    EXPECT_EQ(lines.at(1).style, (LineStyle{Colour{0, 0, 1}, 18, {200, 75}}));
    EXPECT_EQ(lines.at(2).style, (LineStyle{{}, 18, {300, 100, 20, 100}}));
    EXPECT_EQ(lines.at(3).style.dashes, (std::vector<double>{600, 200, 40, 200}));
}

TEST(IfcAnnotation, TextHasItsFontAndAlignment)
{
    const std::vector<Text> texts = allOf<Text>(openKind("text"));
    EXPECT_EQ(texts.at(0).style, (TextStyle{"Arial", 125}));
    EXPECT_EQ(texts.at(1).text, "Träger\nB12");
    EXPECT_EQ(texts[1].style, (TextStyle{"Times New Roman", 250, true, true, Colour{1, 0, 0}}));
    EXPECT_EQ(std::pair(texts[1].across, texts[1].upright), std::pair(Text::Across::Right, Text::Upright::Top));
    EXPECT_EQ(std::pair(texts.at(2).across, texts[2].upright), std::pair(Text::Across::Centre, Text::Upright::Middle));
    EXPECT_EQ(texts[2].frame.x, (Vec3{0, 1, 0}));
}

TEST(IfcAnnotation, SymbolsAreNamedOrDrawn)
{
    const std::vector<Symbol> symbols = allOf<Symbol>(openKind("symbols"));
    EXPECT_EQ(symbols.at(0).name, "asterisk");
    EXPECT_EQ(symbols[0].colour, (Colour{1, 0, 0}));
    EXPECT_EQ(norm(symbols[0].frame.x), 200);
    // Twice the size, and its point turned to the left.
    EXPECT_LT(distance(boundsOf({symbols.at(4)}), {2000 - 800, 1000 - 400, 0}, {2000 + 400, 1000 + 400, 0}), 0.5);
}

TEST(IfcAnnotation, AreasAreFilledHatchedOrTiled)
{
    const Area filled = allOf<Area>(openKind("filled-area")).at(0);
    EXPECT_NEAR(areaOf(profileOf(filled.region)), 2000 * 1000 - pi * 250 * 250, 1e-3);
    EXPECT_EQ(filled.fill, (Colour{1, 1, 0}));

    const std::vector<Hatch> hatches = allOf<Area>(openKind("hatched-area")).at(0).hatches;
    EXPECT_EQ(hatches.at(0).spacing, 100);
    EXPECT_EQ(hatches[0].start, (Vec2{0, 50}));
    EXPECT_NEAR(hatches.at(1).spacing, 200 * std::sin(pi / 4), 1e-6);

    const Tiling tiling = allOf<Area>(openKind("tiled-area")).at(0).tilings.at(0);
    EXPECT_EQ(tiling.secondStep, (Vec2{0, 200}));
    EXPECT_EQ(norm(tiling.tile.at(0).frame.x), 2 * 50);
}

TEST(IfcAnnotation, DimensionsAndLeadersKeepTheirKindAndPieces)
{
    struct Case {
        const char* file;
        Callout::Kind kind;
        double length;
        std::size_t extensions;
        std::size_t arrows;
        const char* text;
    };
    using enum Callout::Kind;
    for (const Case& c : {Case{"linear-dimension", Linear, 3000, 2, 2, "3000"},
                          {"angular-dimension", Angular, pi / 2 * 1500, 2, 2, "90°"},
                          {"radius-dimension", Radius, 1000, 0, 1, "R1000"},
                          {"diameter-dimension", Diameter, 2000, 0, 2, "Ø2000"},
                          {"leader", Leader, 1000 + 1200, 0, 1, "Site weld"}}) {
        const OpenedFile source = openKind(c.file);
        for (const OpenedFile& file : {source, roundTrip(source, "ifc2x2").read, roundTrip(source, "ifc2x3").read}) {
            const Callout callout = allOf<Callout>(file).at(0);
            EXPECT_EQ(callout.kind, c.kind);
            EXPECT_NEAR(lengthOf(callout.lines.at(0)), c.length, 0.5);
            EXPECT_EQ(callout.extensionLines.size(), c.extensions);
            EXPECT_EQ(callout.terminators.size(), c.arrows);
            EXPECT_EQ(callout.texts.at(0).text, c.text);
        }
    }
}

TEST(IfcAnnotation, LayersLendTheirStyle)
{
    const OpenedFile source = openKind("layers");
    for (const OpenedFile& file : {source, roundTrip(source, "ifc2x2").read, roundTrip(source, "ifc4").read}) {
        EXPECT_EQ(file.model->layers.at(0).style, (LineStyle{Colour{1, 0, 0}, 25, {400, 100}}));
        EXPECT_FALSE(file.model->layers.at(1).isOn);
    }
    EXPECT_EQ(source.model->annotations.at(0).graphics.at(0).layer, "Outline");
    EXPECT_EQ(allOf<Stroke>(source).at(1).style, (LineStyle{{}, 25, {400, 100}}));
}

TEST(IfcAnnotation, AnElementKeepsItsColoursAxisAndBox)
{
    const OpenedFile window = openKind("surface-styles");
    const OpenedFile wall = openKind("representations");
    for (const char* schema : {"ifc2x2", "ifc2x3", "ifc4"}) {
        EXPECT_EQ(roundTrip(window, schema).read.model->parts.at(0).memberColours,
                  (std::vector<std::optional<Colour>>{Colour{0.5, 0.25, 0}, Colour{0, 0.5, 1, 0.25}}));
        const OpenedFile file = roundTrip(wall, schema).read;
        const Part& part = file.model->parts.at(0);
        EXPECT_EQ(part.axis, lineShape({}, {2800, 0, 0}));
        EXPECT_LT(distance(measure({.body = part.box}).box, {0, -100, 0}, {2800, 100, 2500}), 1e-6);
        EXPECT_EQ(file.model->annotations.at(0).kind, "FootPrint");
        EXPECT_EQ(file.model->annotations[0].part, 0);
    }
}

TEST(IfcAnnotation, LooksTheSameAfterWritingInEverySchemaThatHasIt)
{
    std::size_t kinds = 0;
    for (const auto& entry : std::filesystem::directory_iterator(projectFile("tests/cases/annotation"))) {
        const OpenedFile source = openPath(entry.path());
        ASSERT_FALSE(pictureOf(*source.model).empty()) << entry.path();
        for (const std::string schema : {"ifc2x", "ifc2x2", "ifc2x3", "ifc4", "ifc4x3"}) {
            const OpenedFile written = roundTrip(source, schema).read;
            Report faults;
            schema::checkConformance(*written.instances, faults);
            EXPECT_EQ(faults.entries().size(), 0) << entry.path() << schema;
            EXPECT_EQ(written.model->parts.size(), source.model->parts.size()) << entry.path() << schema;
            if (schema != "ifc2x") {
                EXPECT_EQ(pictureOf(*written.model), pictureOf(*source.model)) << entry.path() << schema;
            }
        }
        ++kinds;
    }
    EXPECT_GT(kinds, 0);
}

TEST(IfcAnnotation, ABadGraphicOrACycleCostsOnlyItself)
{
    const OpenedFile file = openIfc(
        "#1=IfcAnnotation(ID,'note',$,$,$,IfcProductDefinitionShape($,$,(#2)));"
        "#2=IfcShapeRepresentation(#99999,'Annotation','Annotation2D',(IfcPolyline((P(0,0),P(5,0))),#77,#3));"
        "#3=IfcMappedItem(IfcRepresentationMap(AT(0,0,0),#2),IfcCartesianTransformationOperator3D($,$,P(1,0,0)));");
    EXPECT_EQ(codesOf(file), "ifc.annotation.unreadable");
    EXPECT_EQ(file.model->annotations.at(0).graphics.size(), 1);
}

} // namespace
} // namespace gusset::test

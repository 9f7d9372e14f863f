#include "plugins/drawing/dxf/dxf_file.h"

#include "core/base/text.h"
#include "plugins/drawing/plot/plot.h"

#include <set>

namespace gusset::drawing {
namespace {

/// By bold and italic: the name of a text style, and its font.
constexpr std::array<std::array<const char*, 2>, 4> textStyles{
    {{"Standard", "arial.ttf"}, {"Bold", "arialbd.ttf"}, {"Italic", "ariali.ttf"}, {"Bold italic", "arialbi.ttf"}}};

/// Without the characters that DXF forbids in a name, and unlike those taken, whatever their case.
std::string uniqueName(std::string_view wanted, std::set<std::string>& taken)
{
    constexpr std::size_t longest = 200;
    std::u32string characters = charactersOf(wanted).substr(0, longest);
    for (char32_t& character : characters)
        if (std::u32string_view(U"<>/\\\":;?*|=,`^").find(character) != std::u32string_view::npos)
            character = '_';
    const std::string base(trimmed(utf8Of(characters)));
    std::string name = base;
    for (int count = 2; name.empty() || !taken.insert(lowerCase(name)).second; ++count)
        name = base + '_' + toText(count);
    return name;
}

void addLayerValues(Tags& tags, const drafting::Layer& layer)
{
    constexpr int foreground = 7;
    tags.add(62, layer.isOn ? foreground : -foreground);
    if (layer.style.colour)
        tags.add(420, rgbOf(*layer.style.colour));
    tags.add(6, "Continuous").add(370, lineWeightOf(layer.style.width));
}

void addLineTypeValues(Tags& tags, const std::vector<double>& dashes)
{
    double length = 0;
    for (const double dash : dashes)
        length += dash;
    tags.add(3, "").add(72, 'A').add(73, static_cast<double>(dashes.size())).add(40, length);
    for (std::size_t i = 0; i < dashes.size(); ++i)
        tags.add(49, i % 2 == 0 ? dashes[i] : -dashes[i]).add(74, 0);
}

/// So that a dimension which is edited is drawn and rounded as Gusset's are.
void addDimensionStyleValues(Tags& tags, double scale, bool isImperial, double step)
{
    enum Variable : std::uint16_t {
        OverallScale = 40,
        ArrowSize = 41,
        ExtensionOffset = 42,
        ExtensionOvershoot = 44,
        TextLevelInside = 73,
        TextLevelOutside = 74,
        TextAbove = 77,
        ZerosDropped = 78,
        TextHeight = 140,
        TickSize = 142,
        LengthFactor = 144,
        TextGap = 147,
        Precision = 271,
        FractionForm = 276,
        LengthUnits = 277,
        DecimalSign = 278,
    };
    constexpr double inch = 25.4;
    constexpr int decimal = 2;
    constexpr int architectural = 4;
    constexpr int zeroFeet = 3;
    constexpr int trailingZeros = 8;
    constexpr int notStacked = 2;
    tags.add(OverallScale, scale).add(ArrowSize, 2).add(ExtensionOffset, 0.8).add(ExtensionOvershoot, 1.2);
    tags.add(TextLevelInside, 0)
        .add(TextLevelOutside, 0)
        .add(TextAbove, 1)
        .add(ZerosDropped, isImperial ? zeroFeet : trailingZeros);
    tags.add(TextHeight, 2.2)
        .add(TickSize, 0.7)
        .add(LengthFactor, isImperial ? "0.03937007874015748" : "1")
        .add(TextGap, 1);
    tags.add(Precision, std::round(isImperial ? std::log2(inch / step) : std::log10(1 / step)) + 0.0);
    tags.add(FractionForm, notStacked).add(LengthUnits, isImperial ? architectural : decimal).add(DecimalSign, '.');
}

} // namespace

Tags& Tags::add(int code, std::string_view value)
{
    text.append(code < 10 ? "  " : code < 100 ? " " : "").append(toText(code)).append("\n").append(value).append("\n");
    return *this;
}

Tags& Tags::add(int code, double value)
{
    return add(code, decimal(value, 6));
}

Tags& Tags::add(int code, Vec2 point)
{
    return add(code, decimal(point.x, 4)).add(code + 10, decimal(point.y, 4));
}

int lineWeightOf(double width)
{
    constexpr std::array weights{9,  13, 15, 18, 20,  25,  30,  35,  40,  50,  53,
                                 60, 70, 80, 90, 100, 106, 120, 140, 158, 200, 211};
    return *std::ranges::min_element(weights, {}, [&](int weight) { return std::abs(weight - width * 100); });
}

DxfFile::DxfFile(const DrawingDocument& drawing)
    : layers_(drawing.layers), isImperial_(drawing.isImperial), step_(drawing.step)
{
    std::set<std::string> taken{"0"};
    for (drafting::Layer& layer : layers_)
        layer.name = uniqueName(layer.name, taken);
    layers_.push_back({"0"});
    layouts_.push_back({"Model", "*Model_Space", nextHandle(), nextHandle(), {420, 297}});
}

std::string DxfFile::nextHandle()
{
    return hexadecimal(++handles_);
}

std::string DxfFile::begin(Tags& tags, const char* type, const std::string& owner)
{
    std::string handle = nextHandle();
    tags.add(0, type).add(std::string_view(type) == "DIMSTYLE" ? 105 : 5, handle).add(330, owner);
    return handle;
}

Tags& DxfFile::addEntity(const char* type, std::size_t layer)
{
    Tags& tags = isInBlock_ ? dimensionPictures_ : entities_;
    begin(tags, type, isInBlock_ ? dimensionBlocks_.back() : layouts_.front().block);
    return tags.add(100, "AcDbEntity").add(8, layers_[layer].name);
}

std::string DxfFile::beginDimensionBlock()
{
    dimensionBlocks_.push_back(nextHandle());
    std::string name = "*D" + toText(dimensionBlocks_.size());
    beginBlock(dimensionPictures_, name, dimensionBlocks_.back(), true);
    isInBlock_ = true;
    return name;
}

void DxfFile::endBlock()
{
    endBlock(dimensionPictures_, dimensionBlocks_.back());
    isInBlock_ = false;
}

void DxfFile::beginBlock(Tags& tags, const std::string& name, const std::string& record, bool isAnonymous)
{
    begin(tags, "BLOCK", record);
    tags.add(100, "AcDbEntity").add(8, "0").add(100, "AcDbBlockBegin").add(2, name).add(70, isAnonymous ? 1 : 0);
    tags.add(10, Vec2{}).add(30, 0).add(3, name).add(1, "");
}

void DxfFile::endBlock(Tags& tags, const std::string& record)
{
    begin(tags, "ENDBLK", record);
    tags.add(100, "AcDbEntity").add(8, "0").add(100, "AcDbBlockEnd");
}

std::string DxfFile::dimensionStyle(double scale)
{
    return dimensionStyles_.try_emplace(scale, "Gusset 1 to " + toText(scale)).first->second;
}

std::string DxfFile::lineType(const std::vector<double>& dashes)
{
    constexpr std::size_t mostDashes = 12;
    std::vector<double> pattern;
    // An odd number repeats, with drawn and blank changed over.
    for (std::size_t i = 0; i < std::min(dashes.size() * (1 + dashes.size() % 2), mostDashes); ++i)
        pattern.push_back(std::max(0.01, std::round(std::abs(dashes[i % dashes.size()]) * 100) / 100));
    return lineTypes_.try_emplace(pattern, "Dashes " + toText(lineTypes_.size() + 1)).first->second;
}

std::string DxfFile::textStyle(const drafting::TextStyle& style)
{
    return textStyles.at((style.isBold ? 1 : 0) + (style.isItalic ? 2 : 0))[0];
}

void DxfFile::addLayout(const std::string& name, Vec2 paperSize, const Box2& shown)
{
    const std::string blockName = "*Paper_Space" + (layouts_.size() == 1 ? "" : toText(layouts_.size() - 2));
    layouts_.push_back({name, blockName, nextHandle(), nextHandle(), paperSize, shown});
    layouts_.front().shown = united(layouts_.front().shown, shown);
}

void DxfFile::addTables(Tags& tags, const std::string& plotStyle)
{
    std::string owner;
    const auto table = [&](const char* name, std::size_t count) {
        if (!owner.empty())
            tags.add(0, "ENDTAB");
        owner = nextHandle();
        tags.add(0, "TABLE")
            .add(2, name)
            .add(5, owner)
            .add(330, "0")
            .add(100, "AcDbSymbolTable")
            .add(70, static_cast<double>(count));
    };
    const auto entry = [&](const char* type, const std::string& kind, std::string_view name) -> Tags& {
        begin(tags, type, owner);
        return tags.add(100, "AcDbSymbolTableRecord").add(100, "AcDb" + kind + "TableRecord").add(2, name).add(70, 0);
    };
    const Box2& first = layouts_.at(1).shown;
    table("VPORT", 1);
    entry("VPORT", "Viewport", "*Active").add(10, Vec2{}).add(11, Vec2{1, 1}).add(12, first.centre());
    tags.add(16, Vec2{}).add(36, 1).add(40, first.size().y).add(41, first.size().x / first.size().y);
    table("LTYPE", lineTypes_.size() + 3);
    for (const char* name : {"ByBlock", "ByLayer", "Continuous"})
        addLineTypeValues(entry("LTYPE", "Linetype", name), {});
    for (const auto& [dashes, name] : lineTypes_)
        addLineTypeValues(entry("LTYPE", "Linetype", name), dashes);
    table("LAYER", layers_.size());
    for (const drafting::Layer& layer : layers_) {
        addLayerValues(entry("LAYER", "Layer", layer.name), layer);
        tags.add(390, plotStyle);
    }
    table("STYLE", textStyles.size());
    for (const auto& [name, font] : textStyles)
        entry("STYLE", "TextStyle", name)
            .add(40, 0)
            .add(41, 1)
            .add(50, 0)
            .add(71, 0)
            .add(42, 2.5)
            .add(3, font)
            .add(4, "");
    table("VIEW", 0);
    table("UCS", 0);
    table("APPID", 1);
    entry("APPID", "RegApp", "ACAD");
    table("DIMSTYLE", dimensionStyles_.size() + 1);
    tags.add(100, "AcDbDimStyleTable");
    entry("DIMSTYLE", "DimStyle", "Standard");
    for (const auto& [scale, name] : dimensionStyles_)
        addDimensionStyleValues(entry("DIMSTYLE", "DimStyle", name), scale, isImperial_, step_);
    table("BLOCK_RECORD", layouts_.size() + dimensionBlocks_.size());
    for (const Layout& layout : layouts_) {
        tags.add(0, "BLOCK_RECORD").add(5, layout.block).add(330, owner).add(100, "AcDbSymbolTableRecord");
        tags.add(100, "AcDbBlockTableRecord").add(2, layout.blockName).add(340, layout.handle);
    }
    for (std::size_t i = 0; i < dimensionBlocks_.size(); ++i) {
        tags.add(0, "BLOCK_RECORD").add(5, dimensionBlocks_[i]).add(330, owner).add(100, "AcDbSymbolTableRecord");
        tags.add(100, "AcDbBlockTableRecord").add(2, "*D" + toText(i + 1)).add(340, "0");
    }
    tags.add(0, "ENDTAB");
}

/// The first viewport of a layout is the paper itself.
void DxfFile::addViewports(Tags& tags, const Layout& layout)
{
    const Vec2 size = layout.paperSize;
    int number = 0;
    for (const Box2& shown : {Box2{{0, 0}, size}, layout.shown}) {
        ++number;
        begin(tags, "VIEWPORT", layout.block);
        tags.add(100, "AcDbEntity").add(67, 1).add(8, "0").add(100, "AcDbViewport").add(10, size / 2).add(40, size.x);
        tags.add(41, size.y).add(68, number).add(69, number).add(12, shown.centre()).add(16, Vec2{}).add(36, 1);
        tags.add(45, shown.size().y).add(90, 0);
    }
}

void DxfFile::addBlocks(Tags& tags)
{
    for (std::size_t i = 0; i < layouts_.size(); ++i) {
        const Layout& layout = layouts_[i];
        beginBlock(tags, layout.blockName, layout.block, false);
        // What the first paper layout holds belongs among the entities.
        if (i > 0)
            addViewports(i == 1 ? entities_ : tags, layout);
        endBlock(tags, layout.block);
    }
    tags.text += dimensionPictures_.text;
}

void DxfFile::addObjects(Tags& tags, const std::string& plotStyle)
{
    const std::string root = begin(tags, "DICTIONARY", "0");
    const std::string groups = nextHandle();
    const std::string layouts = nextHandle();
    const std::string plotStyles = nextHandle();
    tags.add(100, "AcDbDictionary").add(281, 1).add(3, "ACAD_GROUP").add(350, groups);
    tags.add(3, "ACAD_LAYOUT").add(350, layouts).add(3, "ACAD_PLOTSTYLENAME").add(350, plotStyles);
    const auto dictionary = [&](const char* type, const std::string& handle) -> Tags& {
        return tags.add(0, type).add(5, handle).add(330, root).add(100, "AcDbDictionary").add(281, 1);
    };
    dictionary("DICTIONARY", groups);
    dictionary("DICTIONARY", layouts);
    for (const Layout& layout : layouts_)
        tags.add(3, layout.name).add(350, layout.handle);
    dictionary("ACDBDICTIONARYWDFLT", plotStyles).add(3, "Normal").add(350, plotStyle);
    tags.add(100, "AcDbDictionaryWithDefault").add(340, plotStyle);
    tags.add(0, "ACDBPLACEHOLDER").add(5, plotStyle).add(330, plotStyles);
    double order = 0;
    for (const Layout& layout : layouts_) {
        constexpr int inMillimetres = 1;
        constexpr int plotsLayout = 5;
        const int flags = order == 0 ? 1712 : 688;
        tags.add(0, "LAYOUT").add(5, layout.handle).add(330, layouts).add(100, "AcDbPlotSettings").add(1, "");
        tags.add(2, "none_device").add(4, "").add(6, "").add(40, 0).add(41, 0).add(42, 0).add(43, 0);
        tags.add(44, layout.paperSize.x).add(45, layout.paperSize.y).add(142, 1).add(143, 1).add(70, flags);
        tags.add(72, inMillimetres).add(73, 0).add(74, plotsLayout).add(7, "").add(75, 16).add(147, 1);
        tags.add(100, "AcDbLayout").add(1, layout.name).add(70, 0).add(71, order++).add(10, Vec2{});
        tags.add(11, layout.paperSize).add(330, layout.block);
    }
}

void DxfFile::write(io::Sink& sink)
{
    const std::string plotStyle = nextHandle();
    Tags before;
    before.add(0, "SECTION").add(2, "CLASSES");
    for (const auto& [name, className] : {std::pair{"ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault"},
                                          {"ACDBPLACEHOLDER", "AcDbPlaceHolder"},
                                          {"LAYOUT", "AcDbLayout"}})
        before.add(0, "CLASS")
            .add(1, name)
            .add(2, className)
            .add(3, "ObjectDBX Classes")
            .add(90, 0)
            .add(91, 0)
            .add(280, 0)
            .add(281, 0);
    addTables(before.add(0, "ENDSEC").add(0, "SECTION").add(2, "TABLES"), plotStyle);
    addBlocks(before.add(0, "ENDSEC").add(0, "SECTION").add(2, "BLOCKS"));
    before.add(0, "ENDSEC").add(0, "SECTION").add(2, "ENTITIES");
    Tags after;
    addObjects(after.add(0, "ENDSEC").add(0, "SECTION").add(2, "OBJECTS"), plotStyle);
    after.add(0, "ENDSEC").add(0, "EOF");

    constexpr int millimetres = 4;
    const Box2& extent = layouts_.front().shown;
    Tags header;
    header.add(0, "SECTION")
        .add(2, "HEADER")
        .add(9, "$ACADVER")
        .add(1, "AC1021")
        .add(9, "$DWGCODEPAGE")
        .add(3, "ANSI_1252");
    header.add(9, "$EXTMIN").add(10, extent.min).add(30, 0).add(9, "$EXTMAX").add(10, extent.max).add(30, 0);
    header.add(9, "$INSUNITS").add(70, millimetres).add(9, "$MEASUREMENT").add(70, 1).add(9, "$PSLTSCALE").add(70, 0);
    header.add(9, "$HANDSEED").add(5, nextHandle()).add(0, "ENDSEC");
    for (const Tags* tags : {&header, &before, &entities_, &after})
        sink.write(tags->text);
}

} // namespace gusset::drawing

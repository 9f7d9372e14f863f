#pragma once

#include "core/document/drawing.h"
#include "core/io/sink.h"

#include <map>

namespace gusset::drawing {

/// Group codes and their values.
struct Tags {
    Tags& add(int code, std::string_view value);
    Tags& add(int code, double value);
    /// With its Y under `code` + 10.
    Tags& add(int code, Vec2 point);

    std::string text;
};

/// A DXF file in the form of AutoCAD 2007, which is in UTF-8: the tables, blocks and objects around its entities.
class DxfFile {
public:
    explicit DxfFile(const DrawingDocument& drawing);

    /// Until endBlock(), entities go into a block for the picture of one dimension. Returns its name.
    std::string beginDimensionBlock();
    void endBlock();
    /// Begins an entity in that block or else in model space, on one of the layers. The caller adds the rest.
    Tags& addEntity(const char* type, std::size_t layer);
    /// The names of table entries, which are made on first need.
    std::string lineType(const std::vector<double>& dashes);
    std::string dimensionStyle(double scale);
    static std::string textStyle(const drafting::TextStyle& style);
    /// A paper layout whose one viewport shows this box of model space.
    void addLayout(const std::string& name, Vec2 paperSize, const Box2& shown);

    void write(io::Sink& sink);

private:
    struct Layout {
        std::string name;
        std::string blockName;
        std::string block;
        std::string handle;
        Vec2 paperSize;
        Box2 shown;
    };

    std::string nextHandle();
    std::string begin(Tags& tags, const char* type, const std::string& owner);
    void addTables(Tags& tags, const std::string& plotStyle);
    void addViewports(Tags& tags, const Layout& layout);
    void beginBlock(Tags& tags, const std::string& name, const std::string& record, bool isAnonymous);
    void endBlock(Tags& tags, const std::string& record);
    void addBlocks(Tags& tags);
    void addObjects(Tags& tags, const std::string& plotStyle);

    std::vector<drafting::Layer> layers_;
    std::map<std::vector<double>, std::string> lineTypes_;
    bool isImperial_;
    double step_;
    /// By the scale of their sheets.
    std::map<double, std::string> dimensionStyles_;
    /// The handles of the records of *D1, *D2 and so on, and what those blocks hold.
    std::vector<std::string> dimensionBlocks_;
    Tags dimensionPictures_;
    bool isInBlock_ = false;
    /// Model space first.
    std::vector<Layout> layouts_;
    Tags entities_;
    std::uint32_t handles_ = 0;
};

/// In hundredths of a millimetre: the nearest of the weights that DXF allows.
int lineWeightOf(double width);

} // namespace gusset::drawing

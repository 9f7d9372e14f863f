#include "plugins/ifc/mapping/annotations.h"

#include "core/base/reflect.h"
#include "core/drafting/flatten.h"
#include "plugins/ifc/mapping/attributes.h"
#include "plugins/ifc/mapping/curves.h"
#include "plugins/ifc/mapping/figures.h"
#include "plugins/ifc/mapping/site.h"
#include "plugins/ifc/standard/identifiers.h"

namespace gusset::ifc {
namespace {

using namespace drafting;

/// Appends bytes that are equal for equal graphics.
template <typename Value>
void addFingerprint(std::string& bytes, const Value& value)
{
    const auto add = [&](const auto&... held) { (addFingerprint(bytes, held), ...); };
    if constexpr (std::is_scalar_v<Value>) {
        bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
    } else if constexpr (isA<Value, std::vector> || std::is_same_v<Value, std::string>) {
        add(value.size());
        for (const auto& item : value)
            add(item);
    } else if constexpr (isA<Value, std::optional>) {
        add(value.has_value());
        if (value)
            add(*value);
    } else if constexpr (isA<Value, std::variant>) {
        add(value.index());
        std::visit(add, value);
    } else {
        std::apply(add, tieFields(value));
    }
}

std::string_view viewOf(const Annotation& annotation)
{
    if (annotation.part != noIndex)
        return annotation.kind == "Profile" ? "ELEVATION_VIEW" : "PLAN_VIEW";
    if (annotation.kind == "Section")
        return "SECTION_VIEW";
    return std::abs(annotation.placement.z.z) < 0.5 ? "ELEVATION_VIEW" : "PLAN_VIEW";
}

Ref writeOperator(Output& out, const Transform& frame)
{
    const auto scaleOf = [&](Vec3 axis) { return out.units.significant(norm(axis), Measure::Ratio); };
    const Vec3 normal = normalized(cross(frame.x, frame.y));
    const bool isEven = scaleOf(frame.x) == scaleOf(frame.y);
    return out.writer.shared(isEven ? Name("IfcCartesianTransformationOperator3D")
                                    : Name("IfcCartesianTransformationOperator3DnonUniform"),
                             {{"Axis1", out.direction(normalized(frame.x))},
                              {"Axis2", out.direction(normalized(frame.y))},
                              {"LocalOrigin", out.point(frame.origin)},
                              {"Scale", scaleOf(frame.x)},
                              {"Axis3", out.direction(dot(normal, frame.z) < 0 ? -normal : normal)},
                              ifPresent("Scale2", scaleOf(frame.y))});
}

/// The lines that a flattened graphic shows, in chords where they are Bézier curves or the borders of areas.
std::vector<Stroke> linesIn(const Graphic& piece)
{
    const auto* stroke = std::get_if<Stroke>(&piece.figure);
    if (stroke && std::holds_alternative<Path>(stroke->curve))
        return {*stroke};
    const double tolerance = std::max(norm(boundsOf(piece).size()) * 1e-3, 1e-6);
    std::vector<std::vector<Vec3>> runs;
    if (stroke)
        runs = {pointsOf(*stroke, tolerance)};
    const auto* area = std::get_if<Area>(&piece.figure);
    if (area)
        runs = bordersOf(*area, tolerance);
    std::vector<Stroke> lines;
    for (const std::vector<Vec3>& run : runs) {
        Path path;
        for (const Vec3 point : run)
            path.push_back({point});
        if (area && !run.empty())
            path.push_back({run.front()});
        lines.push_back({std::move(path), stroke ? stroke->style : LineStyle{area->fill}});
    }
    return lines;
}

PropertySet textsIn(const Annotation& annotation)
{
    PropertySet set{"Texts"};
    for (const Graphic& piece : flatten(annotation.graphics))
        if (const auto* text = std::get_if<Text>(&piece.figure))
            set.properties.push_back({"Text" + toText(set.properties.size() + 1), text->text});
    return set;
}

} // namespace

/// The items of one representation.
class Annotations::Representation {
public:
    Representation(Annotations& owner, Ref context, std::string_view identifier)
        : owner_(owner), out_(owner.out_), context_(context), identifier_(identifier)
    {
    }

    void add(std::span<const Graphic> graphics)
    {
        for (const Graphic& graphic : graphics) {
            try {
                std::visit([&](const auto& figure) { add(figure, graphic); }, graphic.figure);
            } catch (const BadData& fault) {
                out_.report(notice::badGraphic, fault.what());
            }
        }
    }

    /// Null where it has no items.
    Ref finish()
    {
        const bool isCurves = items_.empty() && (identifier_ != "Annotation" || !isFlat_);
        for (const auto& [key, curves] : curves_) {
            const auto& [layer, style, isFlat] = key;
            const Ref set = out_.writer.add("IfcGeometricCurveSet", {{"Elements", Datum::list(curves)}});
            applyStyle(out_, set, Ref{style});
            keep(set, layer, items_);
        }
        const auto plain = [&] {
            return out_.representation("IfcShapeRepresentation", context_, identifier_,
                                       isCurves ? "GeometricCurveSet" : "Annotation2D", items_);
        };
        if (mapped_.empty())
            return items_.empty() ? Ref() : plain();
        // IFC2x2 allows a mapped representation one item, and sets no rule for annotation. Later ones allow no mix.
        if (!out_.since(Schema::Ifc2x3)) {
            items_.insert(items_.end(), mapped_.begin(), mapped_.end());
            return out_.representation("IfcShapeRepresentation", context_, identifier_, "Annotation2D", items_);
        }
        if (!items_.empty())
            mapped_.insert(mapped_.begin(), writeMappedItem(writeMap(plain()), {}));
        return out_.representation("IfcShapeRepresentation", context_, identifier_, "MappedRepresentation", mapped_);
    }

private:
    void keep(Ref item, const std::string& layer, std::vector<Ref>& list)
    {
        list.push_back(item);
        owner_.layers_.addItem(layer, item);
    }

    void addFlattened(const Graphic& graphic, std::size_t& count)
    {
        ++count;
        add(flatten({&graphic, 1}));
    }

    /// What needs a plane of its own is drawn in the XY plane, and mapped to its place.
    void addInPlane(const Graphic& graphic, const Transform& frame)
    {
        const Transform plane = frameKeepingX(frame.origin, frame.x, cross(frame.x, frame.y));
        addMapped({.frame = plane, .content = {transformed(graphic, plane.inverse())}}, graphic.layer);
    }

    Ref writeMap(Ref representation)
    {
        return out_.writer.add("IfcRepresentationMap",
                               {{"MappingOrigin", out_.origin()}, {"MappedRepresentation", representation}});
    }

    Ref writeMappedItem(Ref map, const Transform& frame)
    {
        return out_.writer.add("IfcMappedItem",
                               {{"MappingSource", map}, {"MappingTarget", writeOperator(out_, frame)}});
    }

    void addMapped(const Symbol& symbol, const std::string& layer)
    {
        std::string fingerprint;
        addFingerprint(fingerprint, context_.id);
        addFingerprint(fingerprint, symbol.content);
        Ref& map = owner_.maps_[digestOf(fingerprint)];
        if (!map) {
            Representation content(owner_, context_, identifier_);
            content.add(symbol.content);
            const Ref representation = content.finish();
            if (!representation)
                return;
            map = writeMap(representation);
        }
        const Ref item = writeMappedItem(map, symbol.frame);
        if (symbol.colour || !symbol.name.empty())
            applyStyle(out_, item, writeLineStyle(out_, {symbol.colour}), "IfcStyledItem",
                       {{"Name", out_.label(symbol.name)}});
        keep(item, layer, mapped_);
    }

    void add(const Stroke& stroke, const Graphic& graphic)
    {
        if (!lastStyleRef_ || stroke.style != lastStyle_) {
            lastStyleRef_ = writeLineStyle(out_, stroke.style);
            lastStyle_ = stroke.style;
        }
        const Ref curve = writeCurve(out_, stroke);
        const bool liesFlat = isFlat(stroke);
        curves_[{graphic.layer, lastStyleRef_.id, liesFlat}].push_back(curve);
        isFlat_ = isFlat_ && liesFlat;
    }

    void add(const Text& text, const Graphic& graphic) { keep(writeText(out_, text).item, graphic.layer, items_); }

    void add(const Symbol& symbol, const Graphic& graphic)
    {
        if (areParallel(symbol.frame.x, symbol.frame.y))
            throw BadData(tr("a symbol has no size"));
        if (isSkew(symbol.frame) || (symbol.content.empty() && out_.since(Schema::Ifc4)))
            addFlattened(graphic, owner_.symbols_);
        else if (!symbol.content.empty())
            addMapped(symbol, graphic.layer);
        else if (!isFlat(symbol.frame))
            addInPlane(graphic, symbol.frame);
        else
            keep(writeDefinedSymbol(out_, symbol).item, graphic.layer, items_);
    }

    void add(const Area& area, const Graphic& graphic)
    {
        if (!isFlat(area.frame))
            return addInPlane(graphic, area.frame);
        const auto isHeld = [&](const Tiling& tiling) {
            return !tiling.tile.empty() &&
                   (out_.since(Schema::Ifc4) || std::ranges::all_of(tiling.tile, isDefinedSymbol));
        };
        if (!std::ranges::all_of(area.tilings, isHeld)) {
            if (area.fill || !area.hatches.empty())
                add(Area{area.region, area.frame, area.fill, area.hatches}, graphic);
            return addFlattened({Area{area.region, area.frame, {}, {}, area.tilings}, graphic.layer}, owner_.tilings_);
        }
        for (const Styled& written : writeArea(out_, area))
            keep(written.item, graphic.layer, items_);
    }

    void add(const Callout& callout, const Graphic& graphic)
    {
        if (out_.since(Schema::Ifc4))
            return addFlattened(graphic, owner_.callouts_);
        const std::vector<Symbol>& symbols = callout.terminators;
        if (!symbols.empty() && !isFlat(symbols[0].frame) && !isSkew(symbols[0].frame))
            return addInPlane(graphic, symbols[0].frame);
        Callout held{callout.kind, callout.lines, callout.extensionLines, {}, callout.texts};
        for (const Symbol& symbol : symbols) {
            if (isDefinedSymbol(symbol))
                held.terminators.push_back(symbol);
            else
                addFlattened({symbol, graphic.layer}, owner_.symbols_);
        }
        keep(writeCallout(out_, held), graphic.layer, items_);
    }

    Annotations& owner_;
    Output& out_;
    Ref context_;
    std::string_view identifier_;
    std::vector<Ref> items_;
    std::vector<Ref> mapped_;
    /// By layer, style and whether they are flat. Each list becomes one styled set, which keeps the file small.
    std::map<std::tuple<std::string, std::uint64_t, bool>, std::vector<Ref>> curves_;
    LineStyle lastStyle_;
    Ref lastStyleRef_;
    bool isFlat_ = true;
};

Annotations::Annotations(Output& out, Layers& layers) : out_(out), layers_(layers)
{
    for (const Annotation& annotation : out.model.annotations)
        if (annotation.part != noIndex)
            ofParts_[annotation.part].push_back(&annotation);
}

void Annotations::addRepresentations(Index part, std::vector<Ref>& representations)
{
    const auto found = ofParts_.find(part);
    if (found == ofParts_.end())
        return;
    const Transform& own = out_.model.parts[part].placement;
    for (const Annotation* annotation : found->second) {
        std::vector<Graphic> graphics;
        for (const Graphic& graphic : annotation->graphics)
            graphics.push_back(
                annotation->placement == own ? graphic : transformed(graphic, own.inverse() * annotation->placement));
        representations.push_back(represent(*annotation, graphics));
    }
}

PropertySet Annotations::leftoverOf(Index part)
{
    PropertySet set{"AnnotationKind"};
    if (const auto found = ofParts_.find(part); found != ofParts_.end())
        for (const Annotation* annotation : found->second)
            if (identifierOf(*annotation) != annotation->kind)
                addText(set, "Kind", annotation->kind);
    return set;
}

std::string_view Annotations::identifierOf(const Annotation& annotation)
{
    if (annotation.part == noIndex || annotation.kind.empty() || annotation.kind == "Body")
        return "Annotation";
    if (ifc_standard::isStandardIdentifier(out_.writer.dictionary(), annotation.kind))
        return out_.label(annotation.kind);
    out_.reportOnce(notice::plainAnnotation, annotation.kind, out_.schemaName());
    return "Annotation";
}

Ref Annotations::represent(const Annotation& annotation, std::span<const Graphic> graphics)
{
    const std::string_view identifier = identifierOf(annotation);
    if (!out_.since(Schema::Ifc2x2))
        return representInIfc2x(identifier, graphics);
    Representation representation(*this, out_.context(identifier, viewOf(annotation), annotation.scale), identifier);
    representation.add(graphics);
    return representation.finish();
}

Ref Annotations::representInIfc2x(std::string_view identifier, std::span<const Graphic> graphics)
{
    out_.reportOnce(notice::onlyCurves, {});
    std::vector<Stroke> lines;
    for (const Graphic& piece : flatten(graphics))
        std::ranges::move(linesIn(piece), std::back_inserter(lines));
    const bool areFlat = std::ranges::all_of(lines, [](const Stroke& line) { return isFlat(line); });
    std::vector<Ref> curves;
    for (const Stroke& line : lines) {
        try {
            curves.push_back(writePath(out_, std::get<Path>(line.curve), {.isFlat = areFlat, .isOwn = true}).ref);
        } catch (const BadData& fault) {
            out_.report(notice::badGraphic, fault.what());
        }
    }
    if (curves.empty())
        return {};
    const std::array set{out_.writer.add("IfcGeometricSet", {{"Elements", Datum::list(curves)}})};
    return out_.representation("IfcShapeRepresentation", out_.context(), identifier, "GeometricSet", set);
}

void Annotations::write(const Annotation& annotation, const Site& site, Attachments& attachments)
{
    const bool isProxy = !out_.since(Schema::Ifc2x2);
    const Parent& parent = site.containerOf({}, annotation.storey);
    const Ref axes = out_.axes(parent.fromWorld * annotation.placement);
    const Ref representation = represent(annotation, annotation.graphics);

    const schema::Entity& entity = *out_.entity(isProxy ? Name("IfcProxy") : Name("IfcAnnotation"));
    Attributes attributes(out_, entity, annotation);
    attributes.offer("ObjectType", isProxy && annotation.kind.empty() ? "Annotation" : out_.label(annotation.kind));
    const Identity identity = identityOr(annotation, isProxy ? "Annotation" : "");
    const Ref written = out_.root(Name::of(entity.name()), identity, attributes.take(),
                                  {{"ObjectPlacement", out_.placement(axes, parent.placement)},
                                   {"Representation", out_.productShape(representation)}});
    // A building of IFC2x holds elements only.
    if (!isProxy)
        out_.relate(Relation::Contains, parent.owner, written);
    attachments.attach(written, annotation, {attributes.leftover, isProxy ? textsIn(annotation) : PropertySet()});
}

void Annotations::write(const Site& site, Attachments& attachments, const Progress& progress)
{
    const std::vector<Annotation>& all = out_.model.annotations;
    for (std::size_t i = 0; i < all.size(); ++i) {
        progress.advance(i, all.size());
        if (all[i].part == noIndex)
            out_.attempt(all[i], [&] { write(all[i], site, attachments); });
    }
    for (const auto& [notice, count] : {std::pair{&notice::dimensionsDrawn, callouts_},
                                        {&notice::symbolsDrawn, symbols_},
                                        {&notice::tilesDrawn, tilings_}})
        if (count > 0)
            out_.report(*notice, out_.schemaName(), count);
}

} // namespace gusset::ifc

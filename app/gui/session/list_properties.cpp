#include "app/gui/session/listings.h"
#include "app/gui/session/section_fields.h"
#include "app/gui/session/terms.h"
#include "app/gui/session/written.h"
#include "core/base/environment.h"
#include "core/display/class_label.h"
#include "core/display/colouring.h"
#include "core/display/unit_text.h"
#include "core/display/written_form.h"
#include "core/model/unit_sizes.h"

namespace gusset::gui {
namespace {

std::string shownText(const PropertyValue& value)
{
    const bool* truth = std::get_if<bool>(&value);
    if (std::holds_alternative<Quantity>(value))
        return withLocalDecimals(displayText(value));
    return !truth ? displayText(value) : *truth ? tr("yes") : tr("no");
}

using Kind = ItemRef::Kind;

class PropertyLister {
public:
    /// `pieces` may be null; what the file states is shown then.
    PropertyLister(const Model& model, const PieceIndex* pieces, LengthUnit unit)
        : model_(model), pieces_(pieces), unit_(unit)
    {
    }

    const steel::Piece* pieceOf(const Part& part) const { return pieces_ ? pieces_->pieceOf(part.guid) : nullptr; }
    double grossWeightOf(const Part& part) const
    {
        const steel::Piece* piece = pieceOf(part);
        return piece ? piece->blank.gross.value_or(0) : part.weight;
    }

    void begin(const std::string& heading) { heading_ = outline.add(Outline::root, {.text = heading}); }

    void add(const std::string& name, const std::string& value)
    {
        if (!value.empty())
            outline.add(heading_, {.text = name, .detail = value});
    }

    void addWeight(const std::string& name, double kilograms)
    {
        if (kilograms > 0)
            add(name, isImperial(unit_) ? localText(rounded(kilograms / kilogramsPerPound, 4)) + " lb"
                                        : localText(rounded(kilograms, 4)) + " kg");
    }

    void addSizes(const Part& part)
    {
        const Section* drawn = writtenFormOf(part).section;
        if (!drawn || part.isBolt() || kindOf(*drawn) < 0)
            return;
        Section section = *drawn;
        begin(tr("Section sizes"));
        for (const SectionField& field : fieldsOf(section))
            add(field.label, length(*field.value / field.factor));
    }

    /// With `file`, the heading says which of two it is in.
    void addItem(ItemRef ref, const OpenedFile* file)
    {
        const Item& item = itemAt(model_, ref);
        const std::string where = !file ? "" : file->path.empty() ? tr("Result") : toUtf8(file->path.filename());
        begin((item.name.empty() ? tr("Unnamed") : item.name) + (file ? " · " + where : ""));
        addOwn(ref);
        add(tr("Description"), item.description);
        add(tr("GUID"), item.guid);
        if (item.source.instance != 0)
            add(tr("Instance"), tr("#%1, line %2", item.source.instance, item.source.line));
        for (const Index document : item.documents)
            add(tr("Document"), model_.documents[document].name);
    }

    void addSets(ItemRef ref)
    {
        if (ref.kind == Kind::Feature) {
            const PropertySet cutout = describe(model_.parts[ref.index].features[ref.feature].parameters);
            addSet(cutout.name, cutout.properties);
        }
        for (const SharedProperties& set : itemAt(model_, ref).properties)
            addSet(set->name, set->properties);
        if (ref.kind != Kind::Part)
            return;
        const Part& part = model_.parts[ref.index];
        if (part.material != noIndex)
            addSet(tr("Material"), model_.materials[part.material].properties);
        if (part.sectionData != noIndex)
            addSet(tr("Section"), model_.sectionData[part.sectionData].properties);
    }

    Outline outline;

private:
    template <typename Named>
    static std::string nameAt(const std::vector<Named>& list, Index index)
    {
        return index == noIndex ? std::string() : list[index].name;
    }

    std::string length(double millimetres) const { return millimetres > 0 ? localLengthText(millimetres, unit_) : ""; }

    std::string position(Vec3 point) const
    {
        return tr("%1, %2, %3", localLengthText(point.x, unit_), localLengthText(point.y, unit_),
                  localLengthText(point.z, unit_));
    }

    void addSet(const std::string& name, const std::vector<Property>& properties)
    {
        if (!properties.empty())
            begin(name);
        for (const Property& property : singleValues(properties)) {
            const auto* quantity = std::get_if<Quantity>(&property.value);
            const bool isLength = quantity && quantity->measure == Measure::Length;
            outline.add(heading_,
                        {.text = property.name,
                         .detail = isLength ? localLengthText(quantity->value, unit_) : shownText(property.value)});
        }
    }

    void addRestraint(const std::string& name, const std::optional<Restraint>& restraint)
    {
        constexpr std::array directions{"X", "Y", "Z", "RX", "RY", "RZ"};
        std::vector<std::string> held;
        for (std::size_t i = 0; restraint && i < directions.size(); ++i)
            if (const double stiffness = restraint->stiffness.at(i).value_or(0); stiffness > 0)
                held.emplace_back(stiffness == infinity ? directions.at(i) : tr("%1 by a spring", directions.at(i)));
        if (restraint)
            add(name, held.empty() ? tr("free") : tr("holds %1", join(held, ", ")));
    }

    void addPart(const Part& part)
    {
        const steel::Piece* piece = pieceOf(part);
        add(tr("Class"), classLabel(part.className));
        add(tr("IFC class"), "Ifc" + part.className + (part.role.empty() ? "" : " (" + part.role + ")"));
        add(tr("Piece mark"), !piece ? part.mark : piece->isMarkMadeUp ? tr("%1 (made up)", piece->mark) : piece->mark);
        add(tr("Guessed shape"), part.guess);
        add(tr("Section"), piece ? piece->section : part.sectionName);
        add(tr("Grade"), nameAt(model_.materials, part.material));
        add(tr("Length"), length(piece ? piece->blank.length : part.bolt ? part.bolt->length : part.length));
        if (part.bolt) {
            add(tr("Diameter"), length(part.bolt->diameter));
            add(tr("Kind"), kindLabel(part.bolt->kind));
        }
        addWeight(tr("Gross weight"), grossWeightOf(part));
        if (piece)
            addPiece(*piece, part);
        else if (part.substance.nature == Nature::Other)
            add(tr("Steel"), tr("no"));
        const std::string assembly = nameAt(model_.assemblies, part.assembly);
        add(tr("Assembly"), part.isMainPart && !assembly.empty() ? tr("%1 (main part)", assembly) : assembly);
        add(tr("Storey"), nameAt(model_.storeys, part.storey));
        add(tr("Type"), part.typeName);
        add(tr("Layer"), part.layer);
        add(tr("Origin"), position(part.placement.origin));
    }

    void addPiece(const steel::Piece& piece, const Part& part)
    {
        addWeight(tr("Net weight"), piece.net.value_or(0));
        add(tr("Quantity"), toText(piece.parts.size()));
        add(tr("Opposite hand"), piece.opposite);
        const auto derived = std::ranges::count(piece.holes, true, &steel::Hole::isDerived);
        if (!piece.holes.empty())
            add(tr("Holes"), derived > 0 ? tr("%1, of which %2 from bolts", piece.holes.size(), derived)
                                         : toText(piece.holes.size()));
        add(tr("Finish"), piece.finish);
        add(tr("Steel"), part.substance.isStated ? "" : tr("guessed"));
        add(tr("Assembly mark"), pieces_->assemblyOf(part.guid));
    }

    void addElement(const Element& element)
    {
        add(tr("Section"), element.sectionName);
        add(tr("Thickness"), length(element.thickness));
        add(tr("Grade"), nameAt(model_.materials, element.material));
        for (const ElementEnd& end : element.ends) {
            add(tr("Node"), nameAt(model_.analysis.nodes, end.node));
            addRestraint(tr("Release"), end.release);
        }
    }

    void addAction(const Action& action)
    {
        add(tr("Axes"), action.inLocalAxes ? tr("local") : tr("global"));
        for (const Action::Sample& sample : action.samples) {
            add(tr("At"), position(sample.point));
            constexpr std::array names{"X", "Y", "Z", "RX", "RY", "RZ"};
            for (std::size_t i = 0; i < names.size(); ++i)
                if (const double value = sample.values.at(i).value_or(0); value != 0)
                    add(names.at(i), withLocalDecimals(loadText({value, measureOf(action.kind, i >= 3)}, unit_)));
        }
    }

    void addAnnotation(const Annotation& annotation)
    {
        add(tr("Kind"), annotation.kind);
        add(tr("Scale"), annotation.scale > 0 ? "1:" + toText(annotation.scale) : "");
        add(tr("Storey"), nameAt(model_.storeys, annotation.storey));
        add(tr("Part"), nameAt(model_.parts, annotation.part));
        add(tr("Graphics"), toText(annotation.graphics.size()));
    }

    void addOwn(ItemRef ref)
    {
        switch (ref.kind) {
        case Kind::Part:
            return addPart(model_.parts[ref.index]);
        case Kind::Feature:
            return add(tr("Part"), model_.parts[ref.index].name);
        case Kind::Assembly:
            return add(tr("Assembly mark"), model_.assemblies[ref.index].mark);
        case Kind::Joint:
            for (const Index part : model_.joints[ref.index].connected)
                add(tr("Connects"), model_.parts[part].name);
            return;
        case Kind::Group:
            return add(tr("Kind"), kindLabel(model_.groups[ref.index].kind));
        case Kind::Node:
            add(tr("Position"), position(model_.analysis.nodes[ref.index].position));
            return addRestraint(tr("Support"), model_.analysis.nodes[ref.index].support);
        case Kind::Element:
            return addElement(model_.analysis.elements[ref.index]);
        case Kind::Load:
            return addAction(model_.analysis.loads[ref.index]);
        case Kind::Result:
            return addAction(model_.analysis.results[ref.index]);
        case Kind::Space:
            return addPart(model_.spaces[ref.index]);
        case Kind::Annotation:
            return addAnnotation(model_.annotations[ref.index]);
        }
    }

    const Model& model_;
    const PieceIndex* pieces_;
    LengthUnit unit_;
    Index heading_ = Outline::root;
};

void addTotals(PropertyLister& lister, const Model& model, const std::vector<bool>& parts)
{
    double weight = 0;
    std::size_t pieces = 0;
    std::size_t bolts = 0;
    std::size_t welds = 0;
    std::size_t unweighed = 0;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (!parts[i])
            continue;
        const Part& part = model.parts[i];
        ++(part.isBolt() ? bolts : part.isWeld() ? welds : pieces);
        weight += lister.grossWeightOf(part);
        unweighed += !part.isBolt() && !part.isWeld() && lister.grossWeightOf(part) <= 0 ? 1 : 0;
    }
    const auto addCount = [&](const std::string& name, std::size_t count) {
        if (count > 0)
            lister.add(name, toText(count));
    };
    addCount(tr("Parts"), pieces);
    addCount(tr("Bolts"), bolts);
    addCount(tr("Welds"), welds);
    lister.addWeight(tr("Gross weight"), weight);
    // A sum that lacks some parts must say so.
    addCount(tr("Not weighed"), weight > 0 ? unweighed : 0);
}

/// How the part stands in its file and in the result, and what the view shows of it.
void addForms(PropertyLister& lister, const Snapshot& snapshot, std::size_t side, const std::string& guid)
{
    const Scene& scene = *snapshot.sides.at(side).scene;
    const Index part = snapshot.find(side, guid).value().index;
    lister.addSizes(scene.model->parts[part]);
    lister.begin(tr("How it is written"));
    for (const std::size_t each : {leftSide, rightSide})
        if (const auto ref = snapshot.find(each, guid); ref && ref->kind == Kind::Part)
            lister.add(snapshot.sides.at(each).file->formatName,
                       describeForm(snapshot.sides.at(each).model(), ref->index));
    if (scene.bodies[part].form == noIndex)
        return;
    const Scene::Form& form = scene.forms[scene.bodies[part].form];
    lister.add(tr("Shown"), form.isDerived         ? tr("derived from its body")
                            : form.isByOpenCascade ? tr("as OpenCASCADE meshes it")
                                                   : tr("by the built-in mesher"));
    lister.add(tr("The meshers disagree"), form.disagreement);
}

} // namespace

Outline listProperties(const Snapshot& snapshot, const std::vector<std::string>& selection, LengthUnit unit,
                       std::size_t wanted)
{
    if (selection.empty() || !snapshot.sides[leftSide])
        return {};
    const std::size_t other = snapshot.sides[rightSide] ? 1 - wanted : leftSide;
    const std::size_t side = snapshot.find(wanted, selection.front()) ? wanted : other;
    const Model& model = snapshot.sides.at(side).model();
    PropertyLister lister(model, side == leftSide ? snapshot.pieces.get() : nullptr, unit);
    if (selection.size() > 1) {
        lister.begin(tr("%1 selected", selection.size()));
        addTotals(lister, model, snapshot.partsOf(selection).at(side));
    } else if (const auto ref = snapshot.find(side, selection.front())) {
        lister.addItem(*ref, snapshot.sides[rightSide] ? snapshot.sides.at(side).file.get() : nullptr);
        if (ref->kind == Kind::Assembly || ref->kind == Kind::Group || ref->kind == Kind::Joint)
            addTotals(lister, model, snapshot.partsOf(selection).at(side));
        if (ref->kind == Kind::Part && snapshot.proof && !snapshot.proof->verdicts.at(side).empty())
            lister.add(tr("Proof"), verdictText(snapshot.proof->verdicts.at(side)[ref->index]));
        if (ref->kind == Kind::Part)
            addForms(lister, snapshot, side, selection.front());
        lister.addSets(*ref);
    }
    return std::move(lister.outline);
}

} // namespace gusset::gui

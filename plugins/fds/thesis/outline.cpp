#include "plugins/fds/thesis/outline.h"

#include "core/base/environment.h"
#include "core/geometry/kernel.h"
#include "core/geometry/solid/compose.h"

namespace gusset::fds {
namespace {

constexpr Notice notHeld{
    "outline.left-out", Severity::Lost,
    translatable("%2 × %1 left out: this format holds only walls, their openings, slabs and furniture."),
    translatable("To keep the building as it is, convert its IFC file straight to FDS.")};
constexpr Notice noBody{"outline.no-body", Severity::Lost, translatable("this has no body, and is left out."),
                        translatable("Give it a solid body in the program that wrote the file, and export again.")};
constexpr Notice boxed{"outline.boxed", Severity::Assumed,
                       translatable("this wall is curved, sloped or pierced, and is given as the box around it."),
                       translatable("To keep the building as it is, convert its IFC file straight to FDS.")};

std::string idOf(const Source& source)
{
    return "#" + toText(source.instance);
}

void addNumber(Element& element, const char* name, double millimetres)
{
    element.attributes.emplace_back(name, toText(std::round(millimetres * 1000) / 1000 + 0.0));
}

void addPosition(Element& element, Vec3 point)
{
    addNumber(element, "pos_x", point.x);
    addNumber(element, "pos_y", point.y);
    addNumber(element, "pos_z", point.z);
}

class Outliner {
public:
    Outliner(const Model& model, Context& context) : model_(model), context_(context) {}

    Element run()
    {
        Element root{"STEPParser-data-construction",
                     {{"version", "0.2"},
                      {"author", "Gusset " + std::string(version())},
                      {"organisation", ""},
                      {"created", isoTime(timeStamp())}}};
        root.children.push_back(named("project", model_.project));
        root.children.front().children.push_back({"units", {{"id", "#0"}, {"length", "MILLIMETRE"}}});
        for (const Storey& storey : model_.storeys)
            root.children.push_back(named("storey", storey));
        if (model_.storeys.empty())
            root.children.push_back(named("storey", {}));
        std::map<std::string, int> others;
        for (const Part& part : model_.parts) {
            const std::string& kind = part.className;
            const bool isFurniture = kind.starts_with("Furni") || kind == "SystemFurnitureElement";
            if (!kind.starts_with("Wall") && !kind.starts_with("Slab") && !isFurniture) {
                ++others[kind];
                continue;
            }
            if (meshOf(part.body)->box.isEmpty()) {
                context_.report.add(noBody, subjectOf(part));
                continue;
            }
            Element element = kind.starts_with("Wall") ? wall(part, others)
                              : isFurniture            ? furniture(part)
                                                       : slab(part);
            root.children[1 + (part.storey == noIndex ? 0 : part.storey)].children.push_back(std::move(element));
        }
        for (const auto& [className, count] : others)
            if (count > 0)
                context_.report.add(notHeld, {}, className, count);
        return root;
    }

private:
    static Element named(const char* name, const Item& item)
    {
        return {name, {{"id", idOf(item.source)}, {"name", item.name}}};
    }

    std::shared_ptr<const Mesh> meshOf(const Shape& shape) const { return context_.kernel.meshes({&shape, 1}).front(); }

    Box3 boxIn(const Transform& frame, const Part& part, const Shape& shape) const
    {
        return boxOf(*meshOf(shape), frame.inverse() * part.placement);
    }

    /// Upright, with x along the wall: the way of its placement, or else of one of its edges.
    Transform frameOf(const Part& part) const
    {
        const auto mesh = meshOf(part.body);
        std::vector<Vec3> directions{part.placement.x, part.placement.y};
        for (const auto& [from, to] : mesh->edges)
            if (directions.size() < 100)
                directions.push_back(part.placement.direction(mesh->points[to] - mesh->points[from]));
        Transform best;
        double thinnest = infinity;
        for (const Vec3& direction : directions) {
            const Transform frame = frameKeepingZ({}, {0, 0, 1}, direction);
            if (const double thickness = boxIn(frame, part, part.body).size().y; thickness < thinnest - 0.1) {
                thinnest = thickness;
                best = frame;
            }
        }
        return best;
    }

    Element wall(const Part& part, std::map<std::string, int>& others) const
    {
        const Transform frame = frameOf(part);
        const Box3 box = boxIn(frame, part, part.body);
        const Vec3 size = box.size();
        // Mitres at the two ends take less than a square of its thickness.
        if (meshOf(part.body)->volume.value_or(0) < 0.99 * (size.x - std::min(size.y, size.x / 10)) * size.y * size.z)
            context_.report.add(boxed, subjectOf(part));
        Element wall = named("wall", part);
        addNumber(wall, "length_x", frame.x.x * size.x);
        addNumber(wall, "length_y", frame.x.y * size.x);
        addNumber(wall, "height", size.z);
        addPosition(wall, frame.point({box.min.x, box.centre().y, box.min.z}));
        for (const Feature& feature : part.features) {
            const Box3 cut = boxIn(frame, part, feature.tool);
            if (cut.isEmpty()) {
                context_.report.add(noBody, subjectOf(feature));
                continue;
            }
            const std::string filling = feature.filling == noIndex ? "" : model_.parts[feature.filling].className;
            const char* kind = filling.starts_with("Door")     ? "door"
                               : filling.starts_with("Window") ? "window"
                                                               : "opening";
            const bool isFilled = kind[0] != 'o';
            others[filling] -= isFilled ? 1 : 0;
            Element& opening = wall.children.emplace_back(
                named(kind, isFilled ? static_cast<const Item&>(model_.parts[feature.filling]) : feature));
            addNumber(opening, "width_x", frame.x.x * cut.size().x);
            addNumber(opening, "width_y", frame.x.y * cut.size().x);
            addNumber(opening, "height", cut.size().z);
            if (kind[0] != 'd')
                addNumber(opening, "sill", cut.min.z - box.min.z);
            addNumber(opening, "soffit", cut.max.z - box.min.z);
            addPosition(opening, frame.point({cut.min.x, box.centre().y, cut.min.z}));
        }
        wall.children.push_back(materials(part, size.y));
        return wall;
    }

    Element slab(const Part& part) const
    {
        const Box3 box = boxIn({}, part, part.body);
        Element slab = named("slab", part);
        slab.attributes.emplace_back("type", part.role.empty() || part.role == "NOTDEFINED" ? "UNDEFINED" : part.role);
        addPosition(slab, box.min);
        const Vec3 own = meshOf(part.body)->box.size();
        slab.children.push_back(materials(part, std::min({own.x, own.y, own.z})));
        return slab;
    }

    Element furniture(const Part& part) const
    {
        const Box3 box = boxIn({}, part, part.body);
        Element item = named("furniture", part);
        addPosition(item, {box.centre().x, box.centre().y, box.min.z});
        return item;
    }

    /// The format gives a thickness only by layers, so the layers are used only where they add up to it.
    Element materials(const Part& part, double thickness) const
    {
        const Makeup makeup = part.makeup == noIndex ? Makeup() : model_.makeups[part.makeup];
        double sum = 0;
        for (const Ingredient& layer : makeup.ingredients)
            sum += layer.thickness;
        Element all{"materials", {{"id", idOf(makeup.source)}}};
        for (const Ingredient& layer :
             std::abs(sum - thickness) < 1 ? makeup.ingredients : std::vector{Ingredient{part.material, thickness}}) {
            const Material material = layer.material == noIndex ? Material{"$"} : model_.materials[layer.material];
            addNumber(all.children.emplace_back(
                          Element{"material", {{"id", idOf(material.source)}, {"description", material.name}}}),
                      "thickness", layer.thickness);
        }
        return all;
    }

    const Model& model_;
    Context& context_;
};

} // namespace

std::string Element::text(std::string_view attribute) const
{
    for (const auto& [key, value] : attributes)
        if (key == attribute)
            return value;
    return {};
}

Element outlineOf(const Model& model, Context& context)
{
    return Outliner(model, context).run();
}

} // namespace gusset::fds

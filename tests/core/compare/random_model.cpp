#include "tests/core/compare/random_model.h"

#include "core/base/text.h"
#include "tests/core/compare/steelwork.h"

namespace gusset::test {
namespace {

class ModelDrawer {
public:
    explicit ModelDrawer(std::mt19937& random) : random_(random) {}

    Model draw()
    {
        Model model{item(), item(), item(), "Some detailing program"};
        model.georeference = Georeference{word(), point(), 0.3, 0.9996, properties()};
        model.trueNorth = Vec2{0.6, 0.8};
        model.terrain = solid();
        model.layers = {{word(), word(), true, {Colour{}, size(), {size(), size()}}}};
        for (Index i = 0; i < 3; ++i) {
            addLibraries(model);
            addBuilding(model, i);
            addAnalysis(model.analysis, i);
        }
        return model;
    }

private:
    double size() { return std::round(20 + upTo(200, random_)); }
    Vec3 point() { return {10 * size(), 10 * size(), 10 * size()}; }
    std::string word() { return "w" + toText(++words_) + "-" + toText(random_() % 1000); }
    Shape solid() { return block({}, {size(), size(), size()}); }
    std::vector<Property> properties() { return {{word(), word()}, {word(), Quantity{size(), Measure::Length}}}; }
    SharedProperties set() { return std::make_shared<const PropertySet>(PropertySet{word(), properties(), true}); }
    Six six() { return {size(), size(), size(), size(), size(), size()}; }
    Item item() { return {word(), word(), word(), {}, {set()}, {0}, nullptr, set()}; }

    void addLibraries(Model& model)
    {
        model.materials.push_back({word(), word(), properties(), {}, Colour{}, word()});
        model.makeups.push_back({Makeup::Kind::Layers, word(), {{0, size(), word()}}, Makeup::Usage{1, true, size()}});
        model.sectionData.push_back({word(), properties(), {}, profileOf(Bar{size(), size()}), 5});
        model.documents.push_back({word(), word(), word(), word(), {}, word()});
        model.types.push_back({item(), word(), 0, 0});
    }

    Part part(Index i)
    {
        Part part{item(), "Beam", word(), word(), word(), word(), {point()}, solid(), lineShape({}, point()), solid()};
        part.features = {{item(), Holes{.layout = {{}}, .depth = 100, .height = 6}, drill({10, 10}, 6), 0}};
        part.bolt = Bolt{word(), size(), size(), solid(), size(), {point(), point()}, size()};
        part.weld = Weld{word(), size(), size(), size(), Weld::Place::Shop};
        part.length = part.weight = part.netWeight = part.camber = size();
        part.material = part.sectionData = part.assembly = part.storey = part.type = part.makeup = part.host = i;
        part.colour = Colour{};
        part.memberColours = {Colour{}};
        part.layer = part.finish = part.assemblyMark = word();
        return part;
    }

    void addBuilding(Model& model, Index i)
    {
        const Index parent = i == 0 ? noIndex : 0;
        for (std::vector<Part>* list : {&model.parts, &model.spaces, &model.placeholders})
            list->push_back(part(i));
        model.assemblies.push_back(
            {item(), word(), {point()}, noIndex, i, Weld::Place::Shop, word(), word(), i, i, i, i, {}, word()});
        model.joints.push_back({item(), {i}, {i}});
        model.groups.push_back({item(), word(), parent, {i}, {i}, {i}});
        model.storeys.push_back({item(), 3000.0 * i});
        model.grids.push_back(
            {item(), {point()}, {{word(), {0, 0}, {size(), 0}}, {word(), {0, 0}, {0, size()}, 1}}, i});
        model.facilities.push_back({item(), word(), {point()}, solid()});
        const drafting::Text text{word(), {point()}};
        model.annotations.push_back({item(), word(), {point()}, {{text, word()}}, 100, i, i});
    }

    void addAnalysis(Analysis& analysis, Index i)
    {
        analysis.models.push_back({item()});
        for (int node = 0; node < 3; ++node)
            analysis.nodes.push_back({item(), i, point(), Restraint{word(), six()}});
        const auto end = [&](Index node) { return ElementEnd{3 * i + node, point() / 100, Restraint{word(), six()}}; };
        const Vec3 along = analysis.nodes[3 * i + 1].position - analysis.nodes[3 * i].position;
        analysis.elements.push_back({item(),
                                     false,
                                     i,
                                     {end(0), end(1)},
                                     frameKeepingX({}, along, point()).z,
                                     profileOf(Bar{size(), size()}),
                                     word(),
                                     i,
                                     size(),
                                     i,
                                     {i},
                                     point(),
                                     {end(2)}});
        analysis.loadCases.push_back({item(), LoadCase::Nature::Permanent, word(), 1.35, Vec3{0, 0, -1}});
        analysis.combinations.push_back({item(), {{i, 1.5}, {(i + 1) % 3, 0.7}}});
        analysis.resultSets.push_back({item(), i, i, word()});
        for (std::vector<Action>* list : {&analysis.loads, &analysis.results})
            list->push_back(
                {item(), Action::Kind::LineForce, i, i, i, i, false, false, {{point(), six()}, {point(), six()}}});
    }

    std::mt19937& random_;
    int words_ = 0;
};

} // namespace

Model randomModel(std::mt19937& random)
{
    return ModelDrawer(random).draw();
}

} // namespace gusset::test

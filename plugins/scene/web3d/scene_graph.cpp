#include "plugins/scene/web3d/scene_graph.h"

#include "core/base/environment.h"
#include "core/base/text.h"
#include "core/drafting/lettering.h"
#include "plugins/scene/pose.h"

#include <charconv>
#include <utility>

namespace gusset::scene {
namespace {

constexpr std::size_t chunkSize = 1 << 20;
/// Faces that meet at less than this are shaded as one curved face.
constexpr double creaseAngle = 0.5;

/// To a micrometre or a microradian.
void append(std::string& text, std::initializer_list<double> numbers)
{
    for (const double number : numbers) {
        std::array<char, 32> digits{};
        const double rounded = std::round(number * 1e6) / 1e6 + 0.0;
        if (!text.empty())
            text += ' ';
        text.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), rounded).ptr);
    }
}

std::string spell(std::initializer_list<double> numbers)
{
    std::string text;
    append(text, numbers);
    return text;
}

std::string inMetres(std::span<const Vec3> points)
{
    std::string text;
    for (const Vec3 point : points)
        append(text, {point.x * metresPerMillimetre, point.y * metresPerMillimetre, point.z * metresPerMillimetre});
    return text;
}

/// An axis and an angle; empty for no turn.
std::string spellTurn(const Transform& placement)
{
    const auto [vector, w] = turnOf(placement);
    if (norm(vector) < 1e-7)
        return {};
    const Vec3 axis = normalized(vector);
    return spell({axis.x, axis.y, axis.z, 2 * std::atan2(norm(vector), w)});
}

template <typename Corners>
std::string spellIndices(const std::vector<Corners>& figures)
{
    std::string text;
    for (const Corners& corners : figures) {
        for (const std::uint32_t corner : corners)
            text.append(toText(corner)).append(1, ' ');
        text += "-1 ";
    }
    text.pop_back();
    return text;
}

/// As much of the name as both formats allow. The number makes it unique, and keeps it from being a keyword.
std::string identifierOf(const std::string& name, Index index)
{
    const auto isLetter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
    std::string identifier = name.substr(0, 60);
    std::replace_if(
        identifier.begin(), identifier.end(), [&](char c) { return !isLetter(c) && (c < '0' || c > '9'); }, '_');
    return (!identifier.empty() && isLetter(identifier.front()) ? "" : "_") + identifier + "_" + toText(index);
}

class GraphWriter {
public:
    GraphWriter(const SceneDocument& scene, Encoding& out, io::Sink& sink, const Progress& progress)
        : scene_(scene), out_(out), sink_(sink), progress_(progress), isMeshWritten_(scene.meshes.size()),
          isLookWritten_(2 * scene.colours.size())
    {
    }

    void write()
    {
        out_.open("", "WorldInfo");
        out_.string("title", scene_.nodes.front().name);
        out_.strings("info", std::array{"Written by Gusset " + std::string(version())});
        out_.close();
        out_.open("", "NavigationInfo");
        out_.strings("type", std::array<std::string, 2>{"EXAMINE", "ANY"});
        out_.close();
        out_.open("", "Background");
        out_.numbers("skyColor", "1 1 1", true);
        out_.close();
        for (const SceneDocument::Viewpoint& viewpoint : scene_.viewpoints) {
            out_.open("", "Viewpoint");
            out_.string("description", viewpoint.name);
            place(toYUp * viewpoint.frame, "position", "orientation");
            out_.numbers("fieldOfView", spell({viewpoint.fieldOfView}));
            out_.close();
        }
        writeTree();
        sink_.write(std::exchange(out_.text, {}));
    }

private:
    void place(const Transform& placement, std::string_view shiftField, std::string_view turnField)
    {
        out_.numbers(shiftField, inMetres({&placement.origin, 1}));
        if (const std::string turn = spellTurn(placement); !turn.empty())
            out_.numbers(turnField, turn);
    }

    /// Assemblies may nest deeper than the stack goes.
    void writeTree()
    {
        std::vector<Index> pending{0};
        std::size_t done = 0;
        while (!pending.empty()) {
            const Index index = pending.back();
            pending.pop_back();
            if (index == noIndex) {
                out_.close();
                continue;
            }
            openNode(index);
            pending.push_back(noIndex);
            pending.insert(pending.end(), scene_.nodes[index].children.rbegin(), scene_.nodes[index].children.rend());
            progress_.advance(++done, scene_.nodes.size());
            if (out_.text.size() > chunkSize)
                sink_.write(std::exchange(out_.text, {}));
        }
    }

    void openNode(Index index)
    {
        const SceneDocument::Node& node = scene_.nodes[index];
        out_.open(index == 0 ? "" : "children", "Transform", identifierOf(node.name, index));
        place(index == 0 ? toYUp * node.placement : node.placement, "translation", "rotation");
        if (!node.facts.empty())
            out_.describe(node.name, node.facts);
        if (node.letterHeight > 0)
            writeLetters(node);
        if (node.mesh == noIndex)
            return;
        out_.open("children", "Shape");
        writeLook(node.colour, scene_.meshes[node.mesh]->triangles.empty());
        writeMesh(node.mesh);
        out_.close();
    }

    /// Lines are not lit, so their colour has to glow.
    void writeLook(Index colour, bool isForLines)
    {
        const std::size_t look = 2 * static_cast<std::size_t>(colour) + (isForLines ? 1 : 0);
        const std::string name = "Look" + toText(look);
        if (isLookWritten_[look])
            return out_.use("appearance", "Appearance", name);
        isLookWritten_[look] = true;
        writeAppearance(name, scene_.colours[colour], isForLines ? "emissiveColor" : "diffuseColor");
    }

    void writeAppearance(const std::string& name, Rgba colour, std::string_view field)
    {
        out_.open("appearance", "Appearance", name);
        out_.open("material", "Material");
        out_.numbers(field, spell({colour.red / 255.0, colour.green / 255.0, colour.blue / 255.0}));
        if (colour.alpha < 255)
            out_.numbers("transparency", spell({1 - colour.alpha / 255.0}));
        out_.close();
        out_.close();
    }

    void writeMesh(Index index)
    {
        const Mesh& mesh = *scene_.meshes[index];
        const char* type = mesh.triangles.empty() ? "IndexedLineSet" : "IndexedFaceSet";
        const std::string name = "Form" + toText(index);
        if (isMeshWritten_[index])
            return out_.use("geometry", type, name);
        isMeshWritten_[index] = true;
        out_.open("geometry", type, name);
        if (!mesh.triangles.empty()) {
            out_.flag("solid", mesh.volume.has_value());
            out_.numbers("creaseAngle", spell({creaseAngle}));
        }
        out_.numbers("coordIndex", mesh.triangles.empty() ? spellIndices(mesh.edges) : spellIndices(mesh.triangles),
                     true);
        out_.open("coord", "Coordinate");
        out_.numbers("point", inMetres(mesh.points), true);
        out_.close();
        out_.close();
    }

    void writeLetters(const SceneDocument::Node& node)
    {
        out_.open("children", "Billboard");
        out_.numbers("axisOfRotation", "0 0 0");
        out_.open("children", "Shape");
        writeAppearance({}, rgb(0x202020), "diffuseColor");
        out_.open("geometry", "Text");
        out_.strings("string", {&node.name, 1});
        out_.open("fontStyle", "FontStyle");
        out_.strings("family", std::array<std::string, 1>{"SANS"});
        out_.strings("justify", std::array<std::string, 1>{"MIDDLE"});
        out_.numbers("size", spell({node.letterHeight * drafting::emPerHeight * metresPerMillimetre}));
        for (int depth = 0; depth < 4; ++depth)
            out_.close();
    }

    const SceneDocument& scene_;
    Encoding& out_;
    io::Sink& sink_;
    const Progress& progress_;
    std::vector<bool> isMeshWritten_;
    std::vector<bool> isLookWritten_;
};

} // namespace

void writeSceneGraph(const SceneDocument& scene, Encoding& encoding, io::Sink& sink, const Progress& progress)
{
    GraphWriter(scene, encoding, sink, progress).write();
}

std::string quoted(std::string_view text)
{
    std::string spelled = "\"";
    for (const char c : text) {
        if (c == '"' || c == '\\')
            spelled += '\\';
        spelled += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
    }
    return spelled + '"';
}

std::string quotedList(std::span<const std::string> texts)
{
    std::vector<std::string> spelled;
    for (const std::string& text : texts)
        spelled.push_back(scene::quoted(text));
    return join(spelled, " ");
}

} // namespace gusset::scene

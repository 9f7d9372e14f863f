#pragma once

#include "core/base/progress.h"
#include "core/document/scene.h"
#include "core/io/sink.h"

#include <span>

// VRML97 and X3D have the same nodes, in two spellings.
namespace gusset::scene {

/// Spells nodes into `text`. A node's plain fields come before the nodes in it.
class Encoding {
public:
    virtual ~Encoding() = default;

    /// `field` is the one of its parent that holds it, and empty at the top. With a `name`, it can be used again.
    virtual void open(std::string_view field, std::string_view type, std::string_view name = {}) = 0;
    virtual void close() = 0;
    virtual void use(std::string_view field, std::string_view type, std::string_view name) = 0;

    virtual void numbers(std::string_view field, std::string_view spelled, bool isList = false) = 0;
    virtual void flag(std::string_view field, bool isOn) = 0;
    virtual void string(std::string_view field, std::string_view value) = 0;
    virtual void strings(std::string_view field, std::span<const std::string> values) = 0;
    /// Gives the open Transform its true name and its facts.
    virtual void describe(const std::string& name, const SceneDocument::Facts& facts) = 0;

    std::string text;
};

/// Hands the text on to the sink as it grows, and at the end.
void writeSceneGraph(const SceneDocument& scene, Encoding& encoding, io::Sink& sink, const Progress& progress);

/// In double quotes, with a backslash before each of those and each backslash.
std::string quoted(std::string_view text);
/// Each of them so, with spaces between.
std::string quotedList(std::span<const std::string> texts);

} // namespace gusset::scene

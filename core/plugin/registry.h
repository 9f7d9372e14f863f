#pragma once

#include "core/plugin/options.h"

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

namespace gusset {

class Check;
class Reader;
class ModelTransform;
class Mapping;
class Writer;

/// Something that a mapping asks for by name. docs/developing/plugins.md lists the names.
struct Need {
    std::string what;
    /// If given, it is needed only while this option has one of `values`.
    std::string key;
    std::vector<std::string> values;
};

/// A plugin's metadata, which is read without loading it.
struct PluginInfo {
    enum class Role : std::uint8_t { Reader, Transform, Mapping, Writer, Check };
    Role role = Role::Reader;
    std::string id;
    /// What the user calls it; for a reader or a mapping, the format's name.
    std::string name;
    std::filesystem::path file;
    /// Readers and mappings: the format's short name, as in `--to ifc`.
    std::string format;
    /// The usual one first. A mapping without any takes those of the writers of its kind of document.
    std::vector<std::string> extensions;
    /// Mappings: the extensions that ask for a zip archive.
    std::vector<std::string> zippedExtensions;
    /// Readers: the beginnings of the FILE_SCHEMA names that it reads.
    std::vector<std::string> schemas;
    /// Readers of other than Part 21 files: texts of which such a file has one near its beginning, in any case.
    std::vector<std::string> signatures;
    /// Readers: each file holds a piece that lies nowhere in particular. It also takes a folder or a zip archive of
    /// such files, and they are compared with a model piece by piece.
    bool readsPieces = false;
    /// Mappings and writers: the kind of Document that it makes or takes.
    std::string document;
    /// Mappings: what must be made ready for it.
    std::vector<Need> needs;
    /// Transforms: it is only for the mappings that have one of these needs. Empty for all.
    std::vector<std::string> serves;
    /// Transforms run by rising order: if one of their options is not at its default, or always.
    /// Mappings are listed by it, and checks run by it.
    int order = 0;
    bool runsAlways = false;
    /// Transforms: it only leaves things out or adds what is no steel, so the pieces stay those of the model before it.
    bool keepsPieces = false;
    /// Transforms: the only formats from which and to which they run. Empty for all.
    /// Mappings: `from` holds the formats whose files the window shows beside this result at first.
    std::vector<std::string> from;
    std::vector<std::string> to;
    /// Mappings: the classes of parts that it is meant for, by which the window chooses among several.
    std::vector<std::string> classes;
    std::vector<OptionSpec> options;
    /// Readers: the options of `gusset validate`.
    std::vector<OptionSpec> checks;

    /// Under some options or all.
    bool mayNeed(std::string_view what) const;
    bool hasNeed(std::string_view what, const Options& given) const;
};

/// For a transform's `from` and `to`, of which an empty one admits every format.
bool admits(const std::vector<std::string>& formats, const std::string& format);

/// "reader", "transform", "mapping", "writer" or "check".
const char* roleName(PluginInfo::Role role);

struct PluginFailure {
    std::filesystem::path file;
    std::string reason;
};

/// A sentence for the user.
std::string describe(const PluginFailure& failure);

/// Finds the plugins, and loads each on first use. Safe from several threads.
class Registry {
public:
    /// Looks in the folders of GUSSET_PLUGIN_PATH, then in the installation's own.
    Registry();
    explicit Registry(const std::vector<std::filesystem::path>& folders);
    ~Registry();

    const std::vector<PluginInfo>& plugins() const;
    std::vector<const PluginInfo*> plugins(PluginInfo::Role role) const;
    /// The files that are no usable plugins, as far as is known without loading more.
    std::vector<PluginFailure> failures() const;
    /// Loads every plugin, so that failures() is complete.
    void loadAll() const;

    /// These throw FileError, with the plugin's file and the reason, if it does not load.
    const Reader& reader(const PluginInfo& plugin) const;
    const ModelTransform& transform(const PluginInfo& plugin) const;
    const Mapping& mapping(const PluginInfo& plugin) const;
    const Writer& writer(const PluginInfo& plugin) const;
    const Check& check(const PluginInfo& plugin) const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace gusset

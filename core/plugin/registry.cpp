#include "core/plugin/registry.h"

#include "core/base/catalogues.h"
#include "core/base/environment.h"
#include "core/base/qt_path.h"
#include "core/plugin/metadata.h"
#include "core/plugin/qt_check.h"

#include <QDir>
#include <QJsonObject>
#include <QLibrary>
#include <QPluginLoader>
#include <spdlog/spdlog.h>

#include <algorithm>
#include <map>
#include <mutex>

namespace gusset {
namespace {

std::vector<std::filesystem::path> defaultFolders()
{
    std::vector<std::filesystem::path> folders;
    // An empty entry would mean the working folder, from which no plugin may be loaded.
    for (const QString& folder :
         qEnvironmentVariable("GUSSET_PLUGIN_PATH").split(QDir::listSeparator(), Qt::SkipEmptyParts))
        folders.push_back(toPath(folder));
    folders.push_back(installRoot() / "lib" / "gusset" / "plugins");
    return folders;
}

bool implementsRole(QObject* object, PluginInfo::Role role)
{
    switch (role) {
    case PluginInfo::Role::Reader:
        return qobject_cast<Reader*>(object) != nullptr;
    case PluginInfo::Role::Transform:
        return qobject_cast<ModelTransform*>(object) != nullptr;
    case PluginInfo::Role::Mapping:
        return qobject_cast<Mapping*>(object) != nullptr;
    case PluginInfo::Role::Writer:
        return qobject_cast<Writer*>(object) != nullptr;
    case PluginInfo::Role::Check:
        return qobject_cast<Check*>(object) != nullptr;
    }
    return false;
}

} // namespace

struct Registry::State {
    struct Loaded {
        QObject* object = nullptr;
        std::string failure;
    };
    std::vector<PluginInfo> plugins;
    std::mutex mutex;
    std::vector<PluginFailure> failures;
    std::map<std::string, Loaded> loaded;

    void inspect(const QString& file)
    {
        const std::filesystem::path path = pathFromUtf8(file.toStdString());
        try {
            const QPluginLoader loader(file);
            const QJsonObject metadata = loader.metaData();
            if (metadata.isEmpty())
                throw Error(loader.errorString().toStdString());
            if (!metadata.value("IID").toString().startsWith("gusset."))
                throw Error(tr("it is a plugin for another program"));
            PluginInfo info = readPluginMetadata(metadata.value("MetaData").toObject());
            info.file = path;
            for (const PluginInfo& earlier : plugins)
                if (earlier.id == info.id)
                    throw Error(tr("%1 has the same id and is used instead", toUtf8(earlier.file)));
            plugins.push_back(std::move(info));
            addCatalogueBeside(path);
        } catch (const Error& error) {
            failures.push_back({path, error.what()});
        }
    }

    const Loaded& load(const PluginInfo& plugin)
    {
        const std::lock_guard lock(mutex);
        if (const auto known = loaded.find(plugin.id); known != loaded.end())
            return known->second;
        spdlog::debug("loading {}", toUtf8(plugin.file));
        // Never unloaded: reports point to the plugin's notices.
        QPluginLoader loader(pathText(plugin.file));
        QObject* object = loader.instance();
        if (!object) {
            // Qt calls a plugin invalid where it only lacks the memory to map it. This then throws std::bad_alloc.
            constexpr std::size_t ampleForAPlugin = 64 << 20;
            ::operator delete(::operator new(ampleForAPlugin));
        }
        Loaded& result = loaded[plugin.id];
        if (object && implementsRole(object, plugin.role)) {
            result.object = object;
        } else {
            result.failure = object ? tr("it does not do what its metadata says") : loader.errorString().toStdString();
            failures.push_back({plugin.file, result.failure});
        }
        return result;
    }

    template <typename Interface>
    const Interface& get(const PluginInfo& plugin)
    {
        const Loaded& result = load(plugin);
        if (const auto* implementation = qobject_cast<Interface*>(result.object))
            return *implementation;
        throw FileError(describe(PluginFailure{plugin.file, result.failure}));
    }
};

bool admits(const std::vector<std::string>& formats, const std::string& format)
{
    return formats.empty() || std::ranges::count(formats, format) > 0;
}

std::string describe(const PluginFailure& failure)
{
    return tr("%1: this plugin is not used: %2", toUtf8(failure.file), failure.reason);
}

Registry::Registry() : Registry(defaultFolders()) {}

Registry::Registry(const std::vector<std::filesystem::path>& folders) : state_(std::make_unique<State>())
{
    for (const std::filesystem::path& folder : folders) {
        const QDir directory(pathText(folder));
        for (const QString& name : directory.entryList(QDir::Files, QDir::Name))
            if (QLibrary::isLibrary(name))
                state_->inspect(directory.absoluteFilePath(name));
    }
    std::stable_sort(state_->plugins.begin(), state_->plugins.end(), [](const PluginInfo& a, const PluginInfo& b) {
        return std::tie(a.role, a.order) < std::tie(b.role, b.order);
    });
}

Registry::~Registry() = default;

const std::vector<PluginInfo>& Registry::plugins() const
{
    return state_->plugins;
}

std::vector<const PluginInfo*> Registry::plugins(PluginInfo::Role role) const
{
    std::vector<const PluginInfo*> found;
    for (const PluginInfo& plugin : state_->plugins)
        if (plugin.role == role)
            found.push_back(&plugin);
    return found;
}

std::vector<PluginFailure> Registry::failures() const
{
    const std::lock_guard lock(state_->mutex);
    return state_->failures;
}

void Registry::loadAll() const
{
    for (const PluginInfo& plugin : state_->plugins)
        state_->load(plugin);
}

const Reader& Registry::reader(const PluginInfo& plugin) const
{
    return state_->get<Reader>(plugin);
}

const ModelTransform& Registry::transform(const PluginInfo& plugin) const
{
    return state_->get<ModelTransform>(plugin);
}

const Mapping& Registry::mapping(const PluginInfo& plugin) const
{
    return state_->get<Mapping>(plugin);
}

const Writer& Registry::writer(const PluginInfo& plugin) const
{
    return state_->get<Writer>(plugin);
}

const Check& Registry::check(const PluginInfo& plugin) const
{
    return state_->get<Check>(plugin);
}

} // namespace gusset

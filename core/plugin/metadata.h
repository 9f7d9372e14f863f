#pragma once

#include "core/plugin/registry.h"

class QJsonObject;

namespace gusset {

/// Reads a plugin.json. Throws Error with what is wrong in it.
PluginInfo readPluginMetadata(const QJsonObject& metadata);

} // namespace gusset

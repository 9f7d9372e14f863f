#pragma once

#include "core/plugin/interfaces.h"

#include <QObject>
#include <QtPlugin>

// Include this in the one file of a plugin that Qt's moc sees:
//
//     class Cis2Reader : public QObject, public gusset::Reader {
//         Q_OBJECT
//         Q_PLUGIN_METADATA(IID "gusset.Reader" FILE "plugin.json")
//         Q_INTERFACES(gusset::Reader)
//
// docs/developing/plugins.md describes plugin.json.
Q_DECLARE_INTERFACE(gusset::Reader, "gusset.Reader")
Q_DECLARE_INTERFACE(gusset::ModelTransform, "gusset.ModelTransform")
Q_DECLARE_INTERFACE(gusset::Mapping, "gusset.Mapping")
Q_DECLARE_INTERFACE(gusset::Writer, "gusset.Writer")

# The headers that plugins from outside may include, and the only ones that are installed.
set(GUSSET_PLUGIN_API
    base/digest.h base/error.h base/progress.h base/text.h
    compare/comparison.h
    display/rgba.h
    document/document.h document/drawing.h document/fire.h document/scene.h document/table.h
    geometry/hidden_lines/hidden_lines.h geometry/kernel.h geometry/mesh.h
    io/input.h io/sink.h
    model/analysis.h model/bolt.h model/curved_faces.h model/drafting.h model/feature.h model/item.h model/model.h
    model/profile.h model/property.h model/shape.h model/spline.h model/vec.h
    plugin/check.h plugin/interfaces.h plugin/options.h plugin/qt_check.h plugin/qt_plugin.h
    report/report.h
    step/file.h step/header.h step/schema/dictionary.h step/schema/name.h step/text_buffer.h step/writer.h)

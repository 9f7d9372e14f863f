find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets 3DCore 3DRender)
include(${PROJECT_SOURCE_DIR}/cmake/embed.cmake)

# The window's logic, which needs no Qt.
add_library(gusset_scene STATIC
    scene/atlas.cpp scene/camera.cpp scene/draw_list.cpp scene/explosion.cpp scene/landmarks.cpp scene/measuring.cpp
    scene/picking.cpp scene/refinement.cpp scene/scene.cpp scene/section_box.cpp scene/sketch.cpp scene/sketch_list.cpp
    scene/snapping.cpp scene/stand_ins.cpp
    session/connection.cpp session/formats.cpp session/instance_page.cpp session/items.cpp session/list_findings.cpp
    session/list_model.cpp session/list_properties.cpp session/outline.cpp session/presentation.cpp
    session/result_tables.cpp session/section_fields.cpp session/snapshot.cpp session/stages.cpp
    session/table_order.cpp session/terms.cpp session/written.cpp)
target_link_libraries(gusset_scene PUBLIC gusset_core)

# The whole window, as a library, so that tests drive the real thing.
add_library(gusset_window STATIC
    session/preview.cpp session/refiner.cpp session/session.cpp session/view_state.h session/worker.cpp
    view/canvas.cpp view/letterer.cpp view/overlay.cpp view/render_nodes.cpp view/sheet_view.cpp
    view/view_cube.cpp view/viewport.cpp view/viewport_input.cpp
    panels/controls.cpp panels/display_panel.cpp panels/drawing_page.cpp panels/export_dialog.cpp
    panels/instance_panel.cpp panels/list_panels.cpp panels/option_panel.cpp panels/outline_view.cpp
    panels/section_dialog.cpp panels/table_panel.cpp
    window/banner.cpp window/check_commands.cpp window/commands.cpp window/export_commands.cpp
    window/file_commands.cpp window/habits.cpp window/icon_painter.cpp window/issue_list.cpp window/issue_panels.cpp
    window/main_window.cpp window/result_bar.cpp window/start_page.cpp window/status.cpp window/theme.cpp window/unattended.cpp
    window/view_commands.cpp)
target_link_libraries(gusset_window
    PUBLIC gusset_scene gusset_shell Qt6::Widgets
    PRIVATE Qt6::3DCore Qt6::3DRender spdlog::spdlog)
# The moc of Qt 6.4 cannot parse libstdc++'s <concepts> or <filesystem>, so it is told that it has seen them.
set_target_properties(gusset_window PROPERTIES AUTOMOC ON AUTOMOC_MOC_OPTIONS "-D_GLIBCXX_CONCEPTS;-D_GLIBCXX_FILESYSTEM")
set(resources ${PROJECT_SOURCE_DIR}/resources)
gusset_embed(gusset_window gusset::gui::resource ${resources}/icons/icons.svg
    ${resources}/shaders/backdrop.frag ${resources}/shaders/chunk.vert ${resources}/shaders/colour.frag
    ${resources}/shaders/line.vert ${resources}/shaders/overlay.frag ${resources}/shaders/screen.vert)

gusset_add_program(gusset-gui main.cpp)
set_target_properties(gusset-gui PROPERTIES WIN32_EXECUTABLE ON)
target_link_libraries(gusset-gui PRIVATE gusset_window)
gusset_use_mimalloc(gusset-gui)
gusset_add_header_set(window <QAction> <QApplication> <QBoxLayout> <QComboBox> <QLabel> <QLineEdit> <QMainWindow>
    <QPainter> <QPushButton> <QToolButton> <QTreeView>)
target_link_libraries(gusset_window_headers PRIVATE Qt6::Widgets)
set_target_properties(gusset_window gusset-gui PROPERTIES GUSSET_HEADERS window)
if(NOT MSVC)
    # Widgets are wiring, in which optimising gains nothing and doubles the time to compile.
    foreach(target gusset_window gusset-gui gusset_window_headers)
        target_compile_options(${target} PRIVATE -O0)
    endforeach()
endif()
add_dependencies(gusset-gui gusset_plugins gusset-kernel)
configure_file(${resources}/examples/frame.stp ${PROJECT_BINARY_DIR}/share/gusset/examples/frame.stp COPYONLY)
# The Help menu finds the guide where an installation has it. Without the right to make links, only that has it.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/doc/gusset)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/docs ${PROJECT_BINARY_DIR}/share/doc/gusset/docs RESULT linked SYMBOLIC)

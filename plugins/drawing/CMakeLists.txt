find_package(Qt6 REQUIRED COMPONENTS Gui)
find_package(ZLIB REQUIRED)
pkg_check_modules(fonts REQUIRED IMPORTED_TARGET fontconfig harfbuzz)

# What several of the plugins here are made of. Each takes only the files that it needs.
file(GLOB shared_sources CONFIGURE_DEPENDS cutting/*.cpp general/*.cpp paper/*.cpp plot/*.cpp shop/*.cpp view/*.cpp)
add_library(drawing_parts STATIC job.cpp selection.cpp ${shared_sources})
target_link_libraries(drawing_parts PUBLIC gusset_core PRIVATE Qt6::Core)
set_target_properties(drawing_parts PROPERTIES CXX_VISIBILITY_PRESET hidden)

gusset_add_plugin(drawing_mapping mapping/drawing_mapping.cpp mapping/letterhead.cpp mapping/logo.cpp)
target_link_libraries(drawing_mapping PRIVATE drawing_parts Qt6::Gui)

gusset_add_plugin(drawing_annotate annotate/annotate.cpp)
target_link_libraries(drawing_annotate PRIVATE drawing_parts)

gusset_add_plugin(pdf_writer pdf/pdf_writer.cpp pdf/pdf_file.cpp pdf/typesetter.cpp)
target_link_libraries(pdf_writer PRIVATE drawing_parts PkgConfig::fonts ZLIB::ZLIB)

gusset_add_plugin(svg_writer svg/svg_writer.cpp)
target_link_libraries(svg_writer PRIVATE drawing_parts)

gusset_add_plugin(dxf_writer dxf/dxf_writer.cpp dxf/dxf_file.cpp)
target_link_libraries(dxf_writer PRIVATE drawing_parts)

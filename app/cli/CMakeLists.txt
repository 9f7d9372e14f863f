gusset_add_program(gusset main.cpp check.cpp convert.cpp inspect.cpp meter.cpp)
target_link_libraries(gusset PRIVATE gusset_shell Qt6::Core)
add_dependencies(gusset gusset_plugins gusset-kernel)
gusset_use_mimalloc(gusset)
set_source_files_properties(${PROJECT_SOURCE_DIR}/app/shell/allocator.cpp PROPERTIES COMPILE_DEFINITIONS GUSSET_LARGE_PAGES)
if(NOT MSVC)
    # Parsing flags is wiring, in which optimising further gains nothing.
    target_compile_options(gusset PRIVATE -O1)
endif()

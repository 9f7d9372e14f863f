gusset_add_program(gusset main.cpp check.cpp convert.cpp inspect.cpp meter.cpp)
target_link_libraries(gusset PRIVATE gusset_shell Qt6::Core)
add_dependencies(gusset gusset_plugins gusset-kernel)
gusset_use_mimalloc(gusset)
if(NOT MSVC)
    # Parsing flags is wiring, in which optimising further gains nothing.
    target_compile_options(gusset PRIVATE -O1)
endif()

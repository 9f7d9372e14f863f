# Builds every plugin. The shells depend on this target, and link none of them.
add_custom_target(gusset_plugins)

# gusset_add_library_plugin(NAME): the plugin NAME of this folder's plugin.cpp, over the library NAME-library, which has
# the other sources in and below this folder. Tests can link that.
function(gusset_add_library_plugin name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
    list(REMOVE_ITEM sources plugin.cpp)
    add_library(${name}-library STATIC ${sources})
    target_link_libraries(${name}-library PUBLIC gusset_core PRIVATE Qt6::Core)
    set_target_properties(${name}-library PROPERTIES CXX_VISIBILITY_PRESET hidden)
    gusset_add_plugin(${name} plugin.cpp)
    target_link_libraries(${name} PRIVATE ${name}-library)
endfunction()

# gusset_add_test(NAME SOURCE...): a GoogleTest program in build/tests.
function(gusset_add_test name)
    gusset_add_program(${name} ${ARGN})
    target_link_libraries(${name} PRIVATE gusset_test_main)
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)
endfunction()

# gusset_add_subfolders(): each folder here that has a CMakeLists.txt, so that a new one needs no list.
function(gusset_add_subfolders)
    file(GLOB lists CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */CMakeLists.txt)
    foreach(list IN LISTS lists)
        cmake_path(GET list PARENT_PATH folder)
        add_subdirectory(${folder})
    endforeach()
endfunction()

# gusset_add_script_test(NAME FILE): a Python unittest that runs the command line, which it finds in $GUSSET.
function(gusset_add_script_test name file)
    # Debian's own Python comes first, since it is the one that sees Debian's modules.
    find_program(GUSSET_PYTHON python3 HINTS /usr/bin REQUIRED)
    add_test(NAME ${name} COMMAND ${GUSSET_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/${file})
    set_tests_properties(${name} PROPERTIES
        ENVIRONMENT "GUSSET=$<TARGET_FILE:gusset>;PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/support;GUSSET_LANGUAGE=en")
endfunction()

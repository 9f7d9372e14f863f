gusset_add_script_test(Packaging.Installation installation_test.py)
set_property(TEST Packaging.Installation APPEND PROPERTY ENVIRONMENT GUSSET_BUILD=${PROJECT_BINARY_DIR})
set_tests_properties(Packaging.Installation PROPERTIES FIXTURES_SETUP example_plugin)

if(GUSSET_BUILD_GUI)
    gusset_add_script_test(Packaging.Archive archive_test.py)
    set_property(TEST Packaging.Archive APPEND PROPERTY ENVIRONMENT GUSSET_BUILD=${PROJECT_BINARY_DIR})
endif()

# Also compiled here, for the project's warnings and clang-tidy.
add_library(example_plugin OBJECT ${PROJECT_SOURCE_DIR}/examples/cutting-list/plugin.cpp)
target_link_libraries(example_plugin PRIVATE gusset_core Qt6::Core)
set_target_properties(example_plugin PROPERTIES AUTOMOC ON GUSSET_HEADERS none)

set(sources files.cpp system_posix.cpp system_windows.cpp)
gusset_keep_own_system(sources)
add_library(gusset_test_support STATIC ${sources})
target_link_libraries(gusset_test_support PUBLIC gusset_core GTest::gtest PRIVATE Qt6::Core)
set_source_files_properties(files.cpp PROPERTIES COMPILE_DEFINITIONS GUSSET_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

add_library(gusset_test_main STATIC main.cpp)
target_link_libraries(gusset_test_main PUBLIC gusset_test_support PRIVATE Qt6::Core)

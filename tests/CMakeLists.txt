find_package(GTest REQUIRED)
include(GoogleTest)

# The tests' own code is not worth optimising; the product under test is built as shipped.
if(NOT MSVC)
    add_compile_options(-O0)
endif()

gusset_add_header_set(test <gtest/gtest.h>)
target_link_libraries(gusset_test_headers PRIVATE GTest::gtest)

# The folders app, core and plugins mirror the source.
add_subdirectory(support)
file(GLOB_RECURSE lists CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CMakeLists.txt)
list(REMOVE_ITEM lists CMakeLists.txt support/CMakeLists.txt)
if(NOT GUSSET_BUILD_GUI)
    list(REMOVE_ITEM lists app/gui/CMakeLists.txt)
endif()
foreach(list IN LISTS lists)
    cmake_path(GET list PARENT_PATH folder)
    add_subdirectory(${folder})
endforeach()

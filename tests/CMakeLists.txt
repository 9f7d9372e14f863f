find_package(GTest REQUIRED)
include(GoogleTest)

# The tests' own code is not worth optimising; the product under test is built as shipped.
if(NOT MSVC)
    add_compile_options(-O0)
endif()

add_subdirectory(support)
foreach(folder model step schema sections geometry compare pipeline cis2 ifc_mapping ifc_reader cli)
    add_subdirectory(${folder})
endforeach()
if(GUSSET_BUILD_GUI)
    add_subdirectory(gui)
endif()

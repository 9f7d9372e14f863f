include(${PROJECT_SOURCE_DIR}/cmake/opencascade.cmake)

add_library(gusset_kernel_library STATIC
    answers.cpp booleans.cpp curved_faces.cpp curves.cpp exact_solids.cpp faceting.cpp hidden_lines.cpp primitives.cpp
    recipes.cpp)
target_link_libraries(gusset_kernel_library PUBLIC gusset_core)
gusset_link_opencascade(gusset_kernel_library
    TKernel TKMath TKG2d TKG3d TKGeomBase TKBRep TKGeomAlgo TKTopAlgo TKPrim TKShHealing TKBO TKMesh TKHLR
    TKXSBase TKSTEPBase TKSTEP)

add_executable(gusset-kernel main.cpp)
target_link_libraries(gusset-kernel PRIVATE gusset_kernel_library)
set_target_properties(gusset-kernel PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${GUSSET_KERNEL_FOLDER})

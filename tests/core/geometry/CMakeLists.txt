gusset_add_test(geometry_test absurd_test.cpp booleans_test.cpp faces_test.cpp hidden_lines_test.cpp outline_test.cpp
    punch_test.cpp random_shapes.cpp shapes_test.cpp shortcuts_test.cpp solids.cpp)
add_dependencies(geometry_test gusset-kernel)
gusset_add_script_test(Kernels.Cases cases_test.py)

add_executable(faulty_worker faulty_worker.cpp)
target_link_libraries(faulty_worker PRIVATE gusset_kernel_library Qt6::Core)
set_target_properties(faulty_worker PROPERTIES GUSSET_HEADERS none RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
gusset_add_test(workers_test solids.cpp workers_test.cpp)
target_link_libraries(workers_test PRIVATE Qt6::Core)
target_compile_definitions(workers_test PRIVATE FAULTY_WORKER="$<TARGET_FILE_NAME:faulty_worker>")
add_dependencies(workers_test faulty_worker gusset-kernel)

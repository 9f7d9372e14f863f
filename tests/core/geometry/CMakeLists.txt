gusset_add_test(geometry_test absurd_test.cpp booleans_test.cpp faces_test.cpp outline_test.cpp random_shapes.cpp
    shapes_test.cpp shortcuts_test.cpp hidden_lines_test.cpp solids.cpp workers_test.cpp)
add_dependencies(geometry_test gusset-kernel)
gusset_add_script_test(Kernels.Cases cases_test.py)

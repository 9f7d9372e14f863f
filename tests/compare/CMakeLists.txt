gusset_add_test(compare_test models_test.cpp shapes_test.cpp)
add_dependencies(compare_test gusset-kernel)

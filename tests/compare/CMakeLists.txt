gusset_add_test(compare_test files_test.cpp ifc_text.cpp models_test.cpp shapes_test.cpp)
add_dependencies(compare_test gusset-kernel gusset_plugins)

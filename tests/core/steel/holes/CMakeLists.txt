gusset_add_test(holes_test arcs_test.cpp holes_test.cpp ../../geometry/solids.cpp)
add_dependencies(holes_test gusset-kernel)
gusset_add_script_test(HoleLabels labels_test.py)

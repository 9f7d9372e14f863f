gusset_add_test(compare_test fields_test.cpp files_test.cpp ifc_text.cpp models_test.cpp random_model.cpp
    shapes_test.cpp)
add_dependencies(compare_test gusset-kernel gusset_plugins)
gusset_add_script_test(Proof.WholeModel whole_model_test.py)

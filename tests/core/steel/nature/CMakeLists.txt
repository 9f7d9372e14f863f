gusset_add_script_test(Steel.Nature nature_test.py)

gusset_add_test(stated_test stated_test.cpp ${PROJECT_SOURCE_DIR}/tests/plugins/ifc/reader/inline_ifc.cpp)
add_dependencies(stated_test gusset_plugins gusset-kernel)
gusset_add_script_test(Nature.Doubts materials_test.py)

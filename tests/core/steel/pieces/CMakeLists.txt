gusset_add_script_test(Pieces.Account account_test.py)
gusset_add_script_test(Pieces.Assemblies assemblies_test.py)
gusset_add_script_test(Pieces.OutputsAgree outputs_agree_test.py)
set_tests_properties(Pieces.Account PROPERTIES ENVIRONMENT_MODIFICATION
    "PYTHONPATH=path_list_append:${PROJECT_SOURCE_DIR}/tests/robustness")
gusset_add_test(packing_test packing_test.cpp)

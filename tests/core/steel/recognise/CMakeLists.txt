foreach(name bends copes deadline statements)
    gusset_add_script_test(Recognition.${name} ${name}_test.py)
    set_tests_properties(Recognition.${name} PROPERTIES ENVIRONMENT_MODIFICATION
        "PYTHONPATH=path_list_append:${PROJECT_SOURCE_DIR}/tests/plugins/cis2/mapping:${PROJECT_SOURCE_DIR}/tests/robustness")
endforeach()

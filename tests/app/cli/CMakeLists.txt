gusset_add_test(cli_test cli_test.cpp)
target_link_libraries(cli_test PRIVATE Qt6::Core)
add_dependencies(cli_test gusset)

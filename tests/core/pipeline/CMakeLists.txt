gusset_add_test(pipeline_test pipeline_test.cpp)
add_dependencies(pipeline_test gusset_plugins gusset-kernel)
target_compile_definitions(pipeline_test PRIVATE MODULE_SUFFIX="${CMAKE_SHARED_MODULE_SUFFIX}")

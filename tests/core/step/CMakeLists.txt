gusset_add_test(step_tests reader_test.cpp threads_test.cpp writer_test.cpp)

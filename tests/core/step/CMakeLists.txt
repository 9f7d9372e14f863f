gusset_add_test(step_tests io_test.cpp reader_test.cpp threads_test.cpp writer_test.cpp)

gusset_add_test(sections_test outline_test.cpp)

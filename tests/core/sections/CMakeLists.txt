gusset_add_test(sections_test catalogue_test.cpp outline_test.cpp user_table_test.cpp)

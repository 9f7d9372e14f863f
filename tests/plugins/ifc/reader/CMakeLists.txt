gusset_add_test(ifc_reader_test annotation_test.cpp data_test.cpp files_test.cpp inline_ifc.cpp shapes_test.cpp)
add_dependencies(ifc_reader_test gusset_plugins gusset-kernel)
find_package(nlohmann_json REQUIRED)
target_link_libraries(ifc_reader_test PRIVATE nlohmann_json::nlohmann_json)

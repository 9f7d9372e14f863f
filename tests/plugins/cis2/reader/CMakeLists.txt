find_package(nlohmann_json 3.10 REQUIRED)

gusset_add_test(cis2_test draft.cpp analysis_test.cpp cases_test.cpp curved_faces_test.cpp fabrication_test.cpp
    faults_test.cpp shapes_test.cpp structure_test.cpp)
target_link_libraries(cis2_test PRIVATE nlohmann_json::nlohmann_json)
add_dependencies(cis2_test gusset_plugins gusset-kernel)

find_package(nlohmann_json 3.10 REQUIRED)

add_executable(gusset main.cpp convert.cpp inspect.cpp json_output.cpp)
target_link_libraries(gusset PRIVATE gusset_shell nlohmann_json::nlohmann_json Qt6::Core)
add_dependencies(gusset gusset_plugins gusset-kernel)

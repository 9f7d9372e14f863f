find_package(CLI11 REQUIRED)
find_package(nlohmann_json 3.10 REQUIRED)

# What the command line and the window share: flags, exit statuses, messages and JSON.
find_package(PNG REQUIRED)

add_library(gusset_shell STATIC bcf_reading.cpp bcf_writing.cpp issue_painter.cpp json_output.cpp messages.cpp
    option_flags.cpp outputs.cpp)
target_link_libraries(gusset_shell PUBLIC gusset_core CLI11::CLI11
    PRIVATE PNG::PNG Qt6::Core nlohmann_json::nlohmann_json spdlog::spdlog)
set_source_files_properties(option_flags.cpp PROPERTIES COMPILE_OPTIONS $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O1>)

function(gusset_use_mimalloc program)
    # A sanitizer brings its own allocator.
    if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize")
        find_package(mimalloc REQUIRED)
        target_sources(${program} PRIVATE ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/allocator.cpp)
        target_link_libraries(${program} PRIVATE mimalloc)
    endif()
endfunction()

# gusset_embed(TARGET NAMESPACE::FUNCTION FILE...) builds files into a target. It defines
#
#     std::string_view FUNCTION(std::string_view fileName);
#
# which gives the bytes of the file of that name (without its folder), or nothing. Declare it where you use it.
if(NOT CMAKE_SCRIPT_MODE_FILE)
    include_guard(GLOBAL)
    function(gusset_embed target function)
        string(REPLACE "::" "_" stem ${function})
        set(output ${CMAKE_CURRENT_BINARY_DIR}/${stem}.cpp)
        add_custom_command(OUTPUT ${output}
            COMMAND ${CMAKE_COMMAND} -DFUNCTION=${function} "-DFILES=${ARGN}" -DOUTPUT=${output}
                    -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
            DEPENDS ${ARGN} ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
            WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR} VERBATIM)
        target_sources(${target} PRIVATE ${output})
    endfunction()
    return()
endif()

# The build runs the rest as a script.
string(REGEX MATCH "^(.+)::([^:]+)$" ignored ${FUNCTION})
file(WRITE ${OUTPUT} "#include <string_view>\n\nnamespace ${CMAKE_MATCH_1} {\n\n"
                     "std::string_view ${CMAKE_MATCH_2}(std::string_view fileName)\n{\n")
foreach(path IN LISTS FILES)
    cmake_path(GET path FILENAME name)
    file(READ ${path} hex HEX)
    string(REGEX REPLACE "(..)" "0x\\1," bytes "${hex}")
    file(APPEND ${OUTPUT} "    if (fileName == \"${name}\") {\n"
                          "        static const unsigned char bytes[] = {${bytes}0};\n"
                          "        return {reinterpret_cast<const char*>(bytes), sizeof bytes - 1};\n    }\n")
endforeach()
file(APPEND ${OUTPUT} "    return {};\n}\n\n}\n")

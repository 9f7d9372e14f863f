# Read after each project() in OpenCASCADE, which has one for each toolkit. Most of its 4,000 sources are short, and
# the compiler would spend its time on the same headers again and again.
function(gusset_quicken_toolkit)
    if(NOT TARGET ${PROJECT_NAME})
        return()
    endif()
    if(PROJECT_NAME MATCHES "^TKSTEP(Base|Attr|209)$")
        # A class for each STEP entity. They can be compiled in batches, but for those whose private names might clash.
        get_target_property(sources ${PROJECT_NAME} SOURCES)
        foreach(source IN LISTS sources)
            file(STRINGS ${source} private_names REGEX "^[ \t]*static ")
            if(private_names)
                set_source_files_properties(${source} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
            endif()
        endforeach()
        set_target_properties(${PROJECT_NAME} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 40)
    elseif(NOT PROJECT_NAME MATCHES "^TK(ernel|Service)$")
        # Those two must see <windows.h> before any header of their own.
        set(headers Standard_Type TCollection_AsciiString NCollection_Sequence NCollection_List gp_Ax3 gp_Ax22d)
        list(TRANSFORM headers REPLACE ".+" "$<$<COMPILE_LANGUAGE:CXX>:<\\0.hxx$<ANGLE-R>>")
        target_precompile_headers(${PROJECT_NAME} PRIVATE ${headers})
    endif()
endfunction()
cmake_language(DEFER CALL gusset_quicken_toolkit)

# What differs between systems.

# gusset_keep_own_system(LIST): drops the sources of the other system, which end in _posix.cpp or _windows.cpp.
function(gusset_keep_own_system list)
    if(WIN32)
        list(FILTER ${list} EXCLUDE REGEX "_posix\\.cpp$")
        set(own ${${list}})
        list(FILTER own INCLUDE REGEX "_windows\\.cpp$")
        # The macros of windows.h must reach no other source.
        set_source_files_properties(${own} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
    else()
        list(FILTER ${list} EXCLUDE REGEX "_windows\\.cpp$")
    endif()
    set(${list} ${${list}} PARENT_SCOPE)
endfunction()

if(WIN32)
    # A program finds its libraries only in its own folder.
    set(GUSSET_KERNEL_FOLDER bin)
    add_compile_options(-Wa,-mbig-obj)
    # Qt's macros change the standard headers, so those are precompiled with them too.
    add_compile_definitions($<TARGET_PROPERTY:Qt6::Platform,INTERFACE_COMPILE_DEFINITIONS>)
    # The limits on nesting count on the stack that Linux gives.
    add_link_options(LINKER:--stack,8388608)

    enable_language(RC)
    set(icons)
    foreach(size 16 24 32 48 256)
        list(APPEND icons ${PROJECT_BINARY_DIR}/gusset-${size}.png)
        execute_process(COMMAND rsvg-convert -w ${size} -o ${PROJECT_BINARY_DIR}/gusset-${size}.png
            ${PROJECT_SOURCE_DIR}/packaging/linux/org.gusset.Gusset.svg COMMAND_ERROR_IS_FATAL ANY)
    endforeach()
    execute_process(COMMAND icotool -c -o ${PROJECT_BINARY_DIR}/gusset.ico ${icons} COMMAND_ERROR_IS_FATAL ANY)
    configure_file(${PROJECT_SOURCE_DIR}/packaging/windows/gusset.rc.in gusset.rc @ONLY)
else()
    set(GUSSET_KERNEL_FOLDER libexec/gusset)
endif()

# gusset_add_program(NAME SOURCE...): on Windows it gets the icon, and the manifest that makes all its text UTF-8.
function(gusset_add_program name)
    add_executable(${name} ${ARGN})
    if(WIN32)
        target_sources(${name} PRIVATE ${PROJECT_BINARY_DIR}/gusset.rc)
    endif()
endfunction()

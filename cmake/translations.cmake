# gusset_add_translations(TARGET FILE.ts... [FOLDER dir DESTINATION dir]): compiles Qt catalogues whenever TARGET is built,
# and installs them. By default they go beside the plugins, where NAME_de.qm serves the plugin NAME. Part of the plugin kit.
function(gusset_add_translations target)
    cmake_parse_arguments(arg "" "FOLDER;DESTINATION" "" ${ARGN})
    if(NOT arg_FOLDER)
        set(arg_FOLDER ${GUSSET_PLUGIN_DIR})
        set(arg_DESTINATION lib/gusset/plugins)
    endif()
    find_program(LRELEASE NAMES lrelease lrelease-qt6 REQUIRED
        HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} ${QT_HOST_PATH}/lib/qt6/bin)
    set(catalogues)
    foreach(source IN LISTS arg_UNPARSED_ARGUMENTS)
        cmake_path(ABSOLUTE_PATH source)
        cmake_path(GET source STEM LAST_ONLY name)
        add_custom_command(OUTPUT ${arg_FOLDER}/${name}.qm DEPENDS ${source}
            COMMAND ${CMAKE_COMMAND} -E make_directory ${arg_FOLDER}
            COMMAND ${LRELEASE} -silent ${source} -qm ${arg_FOLDER}/${name}.qm VERBATIM)
        list(APPEND catalogues ${arg_FOLDER}/${name}.qm)
    endforeach()
    add_custom_target(${target}_translations ALL DEPENDS ${catalogues})
    add_dependencies(${target} ${target}_translations)
    install(FILES ${catalogues} DESTINATION ${arg_DESTINATION} COMPONENT cli)
endfunction()

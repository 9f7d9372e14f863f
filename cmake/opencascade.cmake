# No version is asked for, since OpenCASCADE's package takes none but its own.
find_package(OpenCASCADE REQUIRED COMPONENTS FoundationClasses ModelingData ModelingAlgorithms
    OPTIONAL_COMPONENTS Visualization ApplicationFramework DataExchange)

# gusset_link_opencascade(TARGET TOOLKIT...): the toolkits go by their names in version 7.6.
function(gusset_link_opencascade target)
    set(toolkits ${ARGN})
    if(OpenCASCADE_VERSION VERSION_GREATER_EQUAL 7.8)
        list(TRANSFORM toolkits REPLACE "^TK(STEP|STEPBase|XDESTEP)$" TKDESTEP)
    endif()
    target_link_libraries(${target} PRIVATE ${toolkits})
    # Its targets carry no include path, and its headers use M_PI.
    target_include_directories(${target} SYSTEM PRIVATE ${OpenCASCADE_INCLUDE_DIR})
    target_compile_definitions(${target} PRIVATE _USE_MATH_DEFINES)
    set_target_properties(${target} PROPERTIES GUSSET_HEADERS none)
endfunction()

include(layers.cmake)
include(plugin_api.cmake)

find_package(FastFloat REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(polyclipping REQUIRED IMPORTED_TARGET polyclipping)
pkg_check_modules(xxhash REQUIRED IMPORTED_TARGET libxxhash)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
gusset_keep_own_system(sources)
add_library(gusset_core SHARED ${sources})
add_library(Gusset::core ALIAS gusset_core)
set_target_properties(gusset_core PROPERTIES EXPORT_NAME core)
target_compile_features(gusset_core PUBLIC cxx_std_20)
target_include_directories(gusset_core
    PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<INSTALL_INTERFACE:include/gusset>)
target_link_libraries(gusset_core
    PRIVATE FastFloat::fast_float PkgConfig::libzip PkgConfig::polyclipping PkgConfig::xxhash Qt6::Core
    spdlog::spdlog Threads::Threads ZLIB::ZLIB)
target_compile_definitions(gusset_core PRIVATE QT_NO_KEYWORDS)
target_sources(gusset_core PUBLIC FILE_SET HEADERS BASE_DIRS ${PROJECT_SOURCE_DIR} FILES ${GUSSET_PLUGIN_API})
set_source_files_properties(base/environment.cpp PROPERTIES COMPILE_DEFINITIONS GUSSET_VERSION="${PROJECT_VERSION}")
set_source_files_properties(geometry/workers/worker_pool.cpp PROPERTIES
    COMPILE_DEFINITIONS GUSSET_KERNEL="${GUSSET_KERNEL_FOLDER}/gusset-kernel${CMAKE_EXECUTABLE_SUFFIX}")

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB dictionaries ${resources}/dictionaries/*.txt)
gusset_embed(gusset_core gusset::schema::embeddedDictionary ${dictionaries})
gusset_embed(gusset_core gusset::sections::embeddedTable ${resources}/sections/american.tsv ${resources}/sections/metric.tsv)

if(WIN32)
    target_link_options(gusset_core PRIVATE LINKER:--export-all-symbols)
elseif(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # Reading spends its time in small functions that these files call in one another.
    set_source_files_properties(step/file.cpp step/instance.cpp step/layout.cpp step/scanner.cpp step/syntax.cpp
        step/strings.cpp step/datum.cpp step/writer.cpp
        PROPERTIES SKIP_PRECOMPILE_HEADERS ON COMPILE_OPTIONS "$<$<CONFIG:Release>:-flto;-O3>")
    target_link_options(gusset_core PRIVATE -flto=auto)
endif()
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    # Calls within the library need not go through its table of symbols.
    target_link_options(gusset_core PRIVATE LINKER:-Bsymbolic-functions)
endif()

file(GLOB_RECURSE checked CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/app/*.h ${PROJECT_SOURCE_DIR}/app/*.cpp *.h *.cpp
    ${PROJECT_SOURCE_DIR}/plugins/*.h ${PROJECT_SOURCE_DIR}/plugins/*.cpp)
set(check ${PROJECT_SOURCE_DIR}/cmake/check_layers.cmake)
add_custom_command(OUTPUT layers.stamp DEPENDS ${checked} ${check} layers.cmake plugin_api.cmake
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -P ${check}
    COMMAND ${CMAKE_COMMAND} -E touch layers.stamp
    COMMENT "Checking the layers" VERBATIM)
add_custom_target(gusset_layers ALL DEPENDS layers.stamp)

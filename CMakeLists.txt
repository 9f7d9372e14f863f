cmake_minimum_required(VERSION 3.25)
project(Gusset VERSION 0.1.0 DESCRIPTION "Translator and viewer for structural steel models" LANGUAGES C CXX)

option(GUSSET_BUILD_GUI "Build the window, gusset-gui" ON)
option(BUILD_TESTING "Build the tests" ON)

include(cmake/settings.cmake)
include(cmake/system.cmake)
include(cmake/embed.cmake)
include(cmake/plugin.cmake)
include(cmake/quick_build.cmake)
include(cmake/targets.cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core)
find_package(spdlog REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)

gusset_add_header_set(model)
gusset_add_header_set(plugin <QObject> <QtPlugin>)
target_link_libraries(gusset_plugin_headers PRIVATE Qt6::Core)

add_subdirectory(core)
add_subdirectory(plugins)
add_subdirectory(app)
add_subdirectory(translations)
add_subdirectory(packaging)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()

gusset_quicken_build(${PROJECT_SOURCE_DIR})

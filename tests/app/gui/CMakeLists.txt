gusset_add_test(gui_scene_test scene_test.cpp listing_test.cpp sketch_test.cpp)
target_link_libraries(gui_scene_test PRIVATE gusset_scene)
add_dependencies(gui_scene_test gusset-kernel)

# These drive the real window, so they need a display: one Xvfb for all of them.
find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
gusset_add_program(gui_window_test window_driver.cpp checking_test.cpp connection_test.cpp files_test.cpp formats_test.cpp
    issues_test.cpp seeing_test.cpp)
target_link_libraries(gui_window_test PRIVATE gusset_window gusset_test_support Qt6::Test)
set_target_properties(gui_window_test PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)

add_dependencies(gui_window_test gusset-gui gusset)

find_program(XVFB_RUN xvfb-run)
if(XVFB_RUN)
    set(display ${XVFB_RUN} --auto-servernum "--server-args=-screen 0 1280x800x24")
endif()
add_test(NAME Window COMMAND ${display} $<TARGET_FILE:gui_window_test>)
set_tests_properties(Window PROPERTIES RUN_SERIAL ON)

add_test(NAME Window.ForeignPlugin COMMAND ${display} $<TARGET_FILE:gui_window_test> --gtest_filter=*ForeignPlugin*)
set_tests_properties(Window.ForeignPlugin PROPERTIES RUN_SERIAL ON FIXTURES_REQUIRED example_plugin
    ENVIRONMENT GUSSET_PLUGIN_PATH=${PROJECT_BINARY_DIR}/example-plugin)

add_test(NAME Window.German COMMAND ${display} $<TARGET_FILE:gui_window_test> --gtest_filter=*InGerman)
set_tests_properties(Window.German PROPERTIES RUN_SERIAL ON ENVIRONMENT GUSSET_LANGUAGE=de)

gusset_add_script_test(Window.Locale locale_test.py)

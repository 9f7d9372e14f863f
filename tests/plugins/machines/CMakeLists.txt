gusset_add_test(marking_test marking_test.cpp)
gusset_add_script_test(Machines.Reading reading_test.py)
gusset_add_script_test(Machines.Writing writing_test.py)
gusset_add_script_test(Machines.Folders folders_test.py)
gusset_add_script_test(Machines.Comparing comparing_test.py)
gusset_add_script_test(Machines.Plates plates_test.py)
gusset_add_script_test(Machines.Step step_test.py)

# OpenCASCADE's reader, which shares nothing with the way in which the files are put together.
include(${PROJECT_SOURCE_DIR}/cmake/opencascade.cmake)
add_executable(step_reader step_reader.cpp)
gusset_link_opencascade(step_reader TKernel TKMath TKG3d TKBRep TKTopAlgo TKLCAF TKXCAF TKXSBase TKXDESTEP)
set_target_properties(step_reader PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)

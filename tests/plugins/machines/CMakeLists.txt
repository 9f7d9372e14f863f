gusset_add_test(marking_test marking_test.cpp)
gusset_add_script_test(Machines.Reading reading_test.py)
gusset_add_script_test(Machines.Writing writing_test.py)
gusset_add_script_test(Machines.Folders folders_test.py)
gusset_add_script_test(Machines.Comparing comparing_test.py)
gusset_add_script_test(Machines.Plates plates_test.py)
gusset_add_script_test(Machines.Step step_test.py)

# OpenCASCADE's reader, which shares nothing with the way in which the files are put together.
find_package(OpenCASCADE REQUIRED COMPONENTS FoundationClasses ModelingData ModelingAlgorithms)
add_executable(step_reader step_reader.cpp)
target_include_directories(step_reader SYSTEM PRIVATE ${OpenCASCADE_INCLUDE_DIR})
target_link_libraries(step_reader PRIVATE TKernel TKMath TKG3d TKBRep TKTopAlgo TKLCAF TKXCAF TKXSBase TKXDESTEP)
set_target_properties(step_reader PROPERTIES GUSSET_HEADERS none RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)

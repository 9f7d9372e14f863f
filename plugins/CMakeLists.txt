add_subdirectory(cis2)
add_subdirectory(ifc)
add_subdirectory(part21)
add_subdirectory(transforms)

add_subdirectory(mapping)
add_subdirectory(reader)

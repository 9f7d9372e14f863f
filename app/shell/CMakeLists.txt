find_package(CLI11 REQUIRED)

# What the command line and the window share: flags, exit statuses and messages.
add_library(gusset_shell STATIC option_flags.cpp messages.cpp)
target_link_libraries(gusset_shell PUBLIC gusset_core CLI11::CLI11)

target_sources(gusset_core PRIVATE compare/comparison.cpp)
